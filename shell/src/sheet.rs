//! A rounded window over a dimmed screen, and the rows in it.

use std::rc::Rc;
use std::time::Duration;

use viewloom::graphics::motion::{Length, Tween};
use viewloom::input::KeyAction;
use viewloom::prelude::*;
use viewloom::remote::Entry;
use viewloom::resources::LayoutId;
use viewloom::view::{Binding, Poster, Ui};
use viewloom::window::{ViewRoot, WindowCallback};
use viewloom::wm::{Extent, WindowAnimations, WindowFlags, WindowParams, WindowType};

use crate::R;
use crate::icons::Icons;
use crate::shell::{Shell, shown_if};

type Close = fn(&mut Shell, &mut Cx<Shell>);

pub(crate) struct Sheet<B> {
    window: ViewRoot,
    pub(crate) views: B,
}

/// Hears Back, Escape and a touch outside.
struct Closer(Poster<Shell>, Close);

impl WindowCallback for Closer {
    fn on_key_up(&self, _: &mut Ui, key: &KeyEvent) -> bool {
        let closes = matches!(key.code(), KeyCode::Back | KeyCode::Escape)
            && key.action() == KeyAction::Up
            && !key.is_canceled();
        closes && self.0.post(self.1)
    }

    fn on_touch_event(&self, _: &mut Ui, touch: &MotionEvent) {
        if touch.action() == MotionAction::Up {
            self.0.post(self.1);
        }
    }
}

impl<B: Binding> Sheet<B> {
    pub(crate) fn show(
        cx: &mut Cx<Shell>,
        layout: LayoutId<B>,
        (title, window_type): (&str, WindowType),
        gravity: Gravity,
        close: Close,
    ) -> Result<Self> {
        let (frame, margin) = (cx.create::<FrameLayout>(), cx.dp(8.0));
        let inflated = cx.inflate(layout, frame)?;
        cx.edit(frame).set_padding(Insets::new(margin, margin, margin, margin));
        // Only what misses the sheet reaches the closer.
        cx.edit(inflated.root()).set_clickable(true);
        cx.edit(inflated.root()).set_focusable(false);
        let mut params = WindowParams::new(window_type).with_flags(WindowFlags::DIM_BEHIND);
        let screen = cx.context().resources().configuration().width_px() as i32;
        (params.width, params.height) = (Extent::Pixels(cx.dp(440.0).min(screen)), Extent::WrapContent);
        (params.title, params.gravity, params.translucent, params.dim_amount) =
            (title.into(), gravity, true, 0.5);
        let away =
            [Length::ZERO, Length::Pixels(cx.dp(if gravity == Gravity::TOP { -24.0 } else { 24.0 }) as f32)];
        let glide = |from, to, alpha: f32| {
            Tween::set([Tween::translate(from, to), Tween::alpha(1.0 - alpha, alpha)])
                .with_duration(Duration::from_millis(150))
        };
        params.animations =
            WindowAnimations::new(glide(away, [Length::ZERO; 2], 1.0), glide([Length::ZERO; 2], away, 0.0));
        let closer = Rc::new(Closer(cx.poster(), close));
        Ok(Self {
            window: cx.windows().add_with_callback(cx, frame, params, closer)?,
            views: inflated.into_views(),
        })
    }

    pub(crate) fn close(self, cx: &mut Cx<Shell>) {
        self.window.remove(cx);
        cx.remove_view(self.window.view());
    }
}

/// Adds a row with an app's icon, and gives it with its close button.
pub(crate) fn add_row<T>(
    cx: &mut Cx<Shell>,
    icons: &mut Icons,
    rows: Handle<LinearLayout>,
    entry: &Entry<T>,
    [title, text]: [&str; 2],
) -> Result<(Handle, Handle<ImageButton>)> {
    let row = cx.inflate(R::layout::entry, rows)?;
    icons.show(cx, row.icon, &entry.package, &entry.app);
    cx.edit(row.title).set_text(title);
    cx.edit(row.text).set_text(text);
    cx.edit(row.text).set_visibility(shown_if(!text.is_empty() && text != title));
    Ok((row.root(), row.close))
}
