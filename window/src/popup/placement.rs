//! Where a popup goes.

use viewloom_graphics::{Gravity, LayoutDirection, Point, Rect, Size};
use viewloom_view::Handle;

/// Where a [`Popup`](crate::Popup) is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub(super) view: Handle,
    pub(super) kind: Kind,
    offset: Point,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Below {
        at_end: bool,
    },
    /// As if below a point of the view's window.
    Point(Point),
    InWindow(Gravity),
    /// An attached dialog, which the window manager places.
    OnScreen(Gravity),
}

impl Placement {
    fn new<T>(view: Handle<T>, kind: Kind) -> Self {
        Self { view: view.any(), kind, offset: Point::ZERO }
    }

    /// Under `anchor`, with their start edges in line; above it if there is no room. The popup follows it.
    #[doc(alias = "showAsDropDown")]
    pub fn below<T>(anchor: Handle<T>) -> Self {
        Self::new(anchor, Kind::Below { at_end: false })
    }

    /// As [`below`](Self::below), with their end edges in line.
    pub fn below_end<T>(anchor: Handle<T>) -> Self {
        Self::new(anchor, Kind::Below { at_end: true })
    }

    /// By `gravity` in the window that holds `view`.
    #[doc(alias = "showAtLocation")]
    pub fn at<T>(view: Handle<T>, gravity: Gravity) -> Self {
        Self::new(view, Kind::InWindow(gravity))
    }

    pub(crate) fn at_point(view: Handle, point: Point) -> Self {
        Self::new(view, Kind::Point(point))
    }

    pub(crate) fn on_screen(view: Handle, gravity: Gravity) -> Self {
        Self::new(view, Kind::OnScreen(gravity))
    }

    /// Moves it by pixels away from the edges that it is aligned to, or right and down from a centre.
    #[must_use]
    pub fn offset(self, x: i32, y: i32) -> Self {
        let [x, y] = [x, y].map(|distance| distance.clamp(-(1 << 20), 1 << 20));
        Self { offset: Point::new(x, y), ..self }
    }

    /// How much of `room` there is below and above `anchor`.
    pub(super) fn space(self, anchor: Rect, room: Rect) -> (i32, i32) {
        (
            room.bottom.saturating_sub(anchor.bottom).saturating_sub(self.offset.y),
            anchor.top.saturating_sub(room.top).saturating_sub(self.offset.y),
        )
    }

    /// Where a popup of `size` goes. `anchor` is the view, point or window that it is placed by.
    pub(super) fn rect(self, size: Size, anchor: Rect, room: Rect, direction: LayoutDirection) -> Rect {
        let away = |distance: i32, from_far_edge: bool| if from_far_edge { -distance } else { distance };
        if let Kind::InWindow(gravity) | Kind::OnScreen(gravity) = self.kind {
            let gravity = gravity.absolute(direction);
            return gravity.apply(size, anchor, direction).offset(
                away(self.offset.x, gravity.horizontal() == Gravity::RIGHT),
                away(self.offset.y, gravity.vertical() == Gravity::BOTTOM),
            );
        }
        let at_right = (self.kind == Kind::Below { at_end: true }) != (direction == LayoutDirection::Rtl);
        let left = if at_right { anchor.right.saturating_sub(size.width) } else { anchor.left };
        let (below, above) = self.space(anchor, room);
        let goes_above = size.height > below && above > below;
        let top = if goes_above { anchor.top.saturating_sub(size.height) } else { anchor.bottom };
        Rect::from_size(size)
            .offset(left, top)
            .offset(away(self.offset.x, at_right), away(self.offset.y, goes_above))
    }
}

/// Shifts `rect` into `room`.
pub(super) fn keep_within(rect: Rect, room: Rect) -> Rect {
    let left = rect.left.min(room.right - rect.width()).max(room.left);
    let top = rect.top.min(room.bottom - rect.height()).max(room.top);
    Rect::from_size(rect.size()).offset(left, top)
}
