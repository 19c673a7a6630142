//! What a view may do while it is drawn.

use std::fmt;
use std::ops::Deref;
use std::time::Duration;

use viewloom_graphics::{Canvas, Rect};

use crate::drawable::Drawable;
use crate::handle::ViewKey;
use crate::ui::expect;
use crate::{Handle, Ui, ViewNode};

/// What a view may do while it is drawn. It derefs to the view's own [`ViewNode`].
pub struct DrawCx<'a> {
    pub(super) ui: &'a mut Ui,
    pub(super) key: ViewKey,
}

/// Draws `drawable` as it looks at `now`, and returns when it next looks different.
#[inline]
pub(super) fn paint(
    drawable: &mut dyn Drawable,
    canvas: &mut Canvas<'_>,
    bounds: Rect,
    now: Duration,
) -> Option<Duration> {
    let next = drawable.animate(now);
    drawable.draw(canvas, bounds);
    next
}

impl DrawCx<'_> {
    /// A child's frame and parameters.
    ///
    /// # Panics
    /// If that view has been removed.
    #[track_caller]
    pub fn child<T>(&self, child: Handle<T>) -> &ViewNode {
        expect(self.ui.try_view(child))
    }

    /// The time that this whole frame shows.
    #[doc(alias = "getDrawingTime")]
    pub fn frame_time(&self) -> Duration {
        self.ui.frame_time
    }

    /// Draws a drawable, and this view again whenever the drawable's own animation moves on.
    pub fn draw_drawable(&mut self, canvas: &mut Canvas<'_>, drawable: &mut dyn Drawable, bounds: Rect) {
        if let Some(due) = paint(drawable, canvas, bounds, self.frame_time()) {
            self.redraw_at(due);
        }
    }

    /// Draws this view again in the first frame at or after `due`.
    #[doc(alias("postInvalidateDelayed", "postInvalidateOnAnimation"))]
    pub fn redraw_at(&mut self, due: Duration) {
        self.ui.redraw_at(self.key, None, due);
    }

    /// As [`redraw_at`](Self::redraw_at), for a part of this view in the coordinates that `on_draw` uses.
    pub fn redraw_rect_at(&mut self, area: Rect, due: Duration) {
        let scroll = self.scroll();
        self.ui.redraw_at(self.key, Some(area.offset(-scroll.x, -scroll.y)), due);
    }
}

impl Deref for DrawCx<'_> {
    type Target = ViewNode;

    #[inline]
    fn deref(&self) -> &ViewNode {
        &self.ui.nodes[self.key]
    }
}

impl fmt::Debug for DrawCx<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("DrawCx").field(&**self).finish()
    }
}
