//! What a widget's setters have made out of date.

use viewloom_view::EventCx;

/// Each level includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stale {
    #[default]
    Nothing,
    Pixels,
    Layout,
}

impl Stale {
    pub(crate) fn raise(&mut self, to: Stale) {
        *self = to.max(*self);
    }

    /// Asks for the work, and starts afresh.
    pub(crate) fn request(&mut self, cx: &mut EventCx<'_>) {
        if *self >= Self::Layout {
            cx.request_layout();
        }
        if std::mem::take(self) >= Self::Pixels {
            cx.invalidate();
        }
    }
}
