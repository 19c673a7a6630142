//! Brief messages, which take turns on the screen.

mod queue;

use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::Context;
use viewloom_graphics::{Gravity, Point};
use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, FrameLayout, Handle, InflateError};
use viewloom_widget::Text;
use viewloom_widget::framework::R;

use self::queue::Queue;

/// How long a [`Toast`] stays, once its turn has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ToastLength {
    /// Two seconds.
    #[default]
    #[doc(alias = "LENGTH_SHORT")]
    Short,
    /// Three and a half.
    #[doc(alias = "LENGTH_LONG")]
    Long,
}

impl ToastLength {
    fn duration(self) -> Duration {
        Duration::from_millis(if self == Self::Long { 3500 } else { 2000 })
    }
}

type Fill = dyn Fn(&mut Cx<'_, ()>, Handle<FrameLayout>) -> Result<(), InflateError>;

/// A message that shows for a moment, takes no input, and outlives the activity that shows it. Clones are the
/// same toast.
///
/// ```
/// # use viewloom_view::Cx;
/// # use viewloom_window::{Toast, ToastLength};
/// # fn report(cx: &mut Cx<()>) {
/// Toast::text(cx, "Saved").length(ToastLength::Long).show(cx);
/// # }
/// ```
#[derive(Clone)]
#[must_use = "nothing appears until it is shown"]
pub struct Toast {
    context: Context,
    /// Builds its views when its turn comes. Its address is the toast's identity.
    fill: Rc<Fill>,
    is_custom: bool,
    length: ToastLength,
    gravity: Gravity,
    offset: Point,
}

impl Toast {
    /// The most toasts that an app can have waiting or showing. Further ones are logged and dropped.
    pub const MAX_QUEUED: usize = 5;

    fn new(context: &Context, is_custom: bool, fill: Rc<Fill>) -> Self {
        let above_bottom = context.dp(64.0).min(context.resources().configuration().height_px() as i32 / 10);
        let (gravity, offset) = (Gravity::BOTTOM | Gravity::CENTER_HORIZONTAL, Point::new(0, above_bottom));
        Self { context: context.clone(), fill, is_custom, length: ToastLength::Short, gravity, offset }
    }

    /// A toast of up to six lines of text, at the bottom of the screen.
    #[doc(alias = "makeText")]
    pub fn text<'t, A: 'static>(cx: &Cx<'_, A>, text: impl Into<Text<'t>>) -> Self {
        let text = text.into().resolve(cx.context());
        let fill = move |cx: &mut Cx<'_, ()>, frame| {
            let label = cx.inflate(R::layout::toast, frame)?.message;
            cx.edit(label).set_text(&text);
            Ok(())
        };
        Self::new(cx.context(), false, Rc::new(fill))
    }

    /// A toast of a layout, which `bind` fills in. It is dropped if the app has nothing else on screen.
    #[doc(alias = "setView")]
    pub fn custom<A: 'static, B: Binding + 'static>(
        cx: &Cx<'_, A>,
        layout: LayoutId<B>,
        bind: impl Fn(&mut Cx<'_, ()>, B) + 'static,
    ) -> Self {
        let fill = move |cx: &mut Cx<'_, ()>, frame| {
            let views = cx.inflate(layout, frame)?.into_views();
            bind(cx, views);
            Ok(())
        };
        Self::new(cx.context(), true, Rc::new(fill))
    }

    /// Sets how long it stays.
    #[doc(alias = "setDuration")]
    pub fn length(self, length: ToastLength) -> Self {
        Self { length, ..self }
    }

    /// Places it by `gravity`, and then `x` and `y` pixels away from the edges that names.
    #[doc(alias = "setGravity")]
    pub fn gravity(self, gravity: Gravity, x: i32, y: i32) -> Self {
        Self { gravity, offset: Point::new(x, y), ..self }
    }

    /// Puts it in the queue. If it is there already, only its length changes, and if it is on screen its time
    /// starts again. A failure is logged.
    pub fn show<A: 'static>(&self, cx: &mut Cx<'_, A>) {
        Queue::of(&self.context).into_iter().for_each(|queue| queue.add(cx, self));
    }

    /// Takes it off the screen or out of the queue.
    pub fn cancel<A: 'static>(&self, cx: &mut Cx<'_, A>) {
        Queue::of(&self.context).into_iter().for_each(|queue| queue.remove(cx, self));
    }

    fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.fill, &other.fill)
    }
}

impl fmt::Debug for Toast {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Toast").field("length", &self.length).finish_non_exhaustive()
    }
}
