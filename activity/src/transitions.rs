//! What the user sees while one activity gives way to another.

use std::rc::Rc;

use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{DrawableId, DrawableSource, Theme};
use viewloom_view::drawable;
use viewloom_widget::framework;
use viewloom_window::animations;
use viewloom_wm::{StartingWindow, Token, TransitionKind, TransitionStyle, WindowFlags};

use crate::record::Record;
use crate::stage::Stage;
use crate::tasks::Handover;
use crate::{ActivityState, Change};

fn kind(from: &Record, to: &Record, to_back: bool) -> TransitionKind {
    let is_fresh = to.state.get() == ActivityState::Created;
    match (from.task == to.task, is_fresh, from.is_finishing()) {
        (true, false, true) => TransitionKind::ActivityClose,
        (true, ..) => TransitionKind::ActivityOpen,
        (false, true, _) => TransitionKind::TaskOpen,
        (false, false, true) => TransitionKind::TaskClose,
        (false, false, false) if to_back => TransitionKind::TaskToBack,
        (false, false, false) => TransitionKind::TaskToFront,
    }
}

impl Stage {
    fn theme_of(&self, record: &Record) -> Theme {
        let runtime = &self.runtime;
        let (declared, chosen) = match record.live() {
            Some(live) => live.themes.borrow().clone(),
            None => (record.target.declaration.theme, Vec::new()),
        };
        let context = framework::context(&runtime.resources(), declared, Rc::clone(&runtime.inflater));
        chosen.into_iter().fold(context, |context, theme| context.with_theme(theme)).theme().clone()
    }

    /// From here to [`execute_transition`](Self::execute_transition) the picture stays as it is.
    pub(crate) fn prepare_transition(&mut self, to: &Rc<Record>, handover: Handover) {
        let Some(from) = self.scene.front.clone() else { return };
        self.scene.has_transition = true;
        if handover.skips_animation || Rc::ptr_eq(&from, to) {
            return self
                .host
                .change(Change::PrepareTransition(TransitionKind::None, TransitionStyle::default()));
        }
        let kind = kind(&from, to, handover.to_back);
        let uncovers = matches!(
            kind,
            TransitionKind::ActivityClose | TransitionKind::TaskClose | TransitionKind::TaskToBack
        );
        // The theme of the upper one decides.
        let theme = self.theme_of(if uncovers { &from } else { to });
        self.host.change(Change::PrepareTransition(kind, animations::transition_style(&theme)));
        if let Some(chosen) = handover.animations {
            let load = |id| animations::load(&theme, id).inspect_err(|fault| log::warn!("{fault}")).ok();
            let [enter, exit] = chosen.map(|id| id.and_then(load));
            self.host.change(Change::OverrideTransition(TransitionStyle::default().with(
                TransitionKind::None,
                enter,
                exit,
            )));
        }
    }

    pub(crate) fn execute_transition(&mut self) {
        if std::mem::take(&mut self.scene.has_transition) {
            self.host.change(Change::ExecuteTransition);
        }
    }

    /// Shows a starting window for an activity that begins a task, without waiting for it to be created.
    pub(crate) fn preview(&mut self, record: &Rc<Record>, token: Token, records: &[Rc<Record>]) {
        if record.live().is_some() {
            return;
        }
        if self.scene.previewed.is_some_and(|earlier| self.host.transfer_starting_window(earlier, token)) {
            self.scene.previewed = Some(token);
            return;
        }
        let front = self.scene.front.as_ref();
        if !front.map_or(self.scene.previews_first, |front| front.task != record.task) {
            return;
        }
        let declared = &record.target.declaration;
        let label = declared.label.as_deref().unwrap_or(record.name());
        let look = starting_window(&self.theme_of(record), label, declared.icon, self.scene.display_size);
        // One that is refused is no loss.
        if self.host.show_starting_window(token, look) {
            self.scene.previewed = Some(token);
            records.iter().filter(|other| !Rc::ptr_eq(other, record)).for_each(|other| self.hide(other));
            self.execute_transition();
        }
    }
}

/// As large as a starting window draws it.
const ICON_DP: f32 = 72.0;

fn starting_window(theme: &Theme, label: &str, icon: Option<DrawableId>, screen: Size) -> StartingWindow {
    let attrs = theme.obtain(None, None, None);
    let is = |attr| attrs.bool(attr) == Some(true);
    let color = |attr| attrs.color(attr).map(Color::from_argb);
    let mut look = StartingWindow::default();
    look.label = label.into();
    look.label_color = color(attr::textColorPrimary).unwrap_or(look.label_color);
    look.background = color(attr::colorBackground).unwrap_or(look.background);
    look.flags.set(WindowFlags::FULLSCREEN, is(attr::windowFullscreen));
    look.flags.set(WindowFlags::SHOW_WALLPAPER, is(attr::windowShowWallpaper));
    (look.translucent, look.floating) = (is(attr::windowIsTranslucent), is(attr::windowIsFloating));
    look.disable_preview = is(attr::windowDisablePreview);
    match attrs.drawable(attr::windowBackground) {
        Some(DrawableSource::Color(colors)) => look.background = Color::from_argb(colors.default_color()),
        Some(picture) if !(look.translucent || look.floating || look.disable_preview) => {
            look.picture = render(theme, picture, screen);
        }
        _ => {}
    }
    let side = (ICON_DP * theme.resources().configuration().density()) as i32;
    look.icon = icon.and_then(|icon| render(theme, theme.drawable(icon), Size::new(side, side)));
    look
}

/// Faults are reported when the activity itself draws the same thing.
fn render(theme: &Theme, source: DrawableSource, size: Size) -> Option<Bitmap> {
    let mut bitmap = Bitmap::new(size, PixelFormat::Argb8888).ok()?;
    drawable::load(theme, source, &mut Vec::new()).draw(&mut Canvas::new(&mut bitmap), Rect::from_size(size));
    Some(bitmap)
}
