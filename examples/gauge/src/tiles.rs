//! A layout of equal squares, as large as they can be.

use viewloom::graphics::{LayoutDirection, Size};
use viewloom::view::{Attributes, FromAttributes, LayoutCx, MeasureCx, MeasureSpec, Measured, View};

use crate::R;

/// Puts its children in a centred grid with whichever number of columns makes them largest.
#[derive(Debug)]
pub(crate) struct Tiles {
    gap: i32,
}

impl Tiles {
    /// The number of columns for `count` tiles in `room`, and the side of a tile.
    fn arrange(&self, count: i32, room: Size) -> (i32, i32) {
        let fit = |length: i32, tiles: i32| (length + self.gap) / tiles - self.gap;
        let side =
            |columns: i32| fit(room.width, columns).min(fit(room.height, (count + columns - 1) / columns));
        (1..=count).map(|columns| (columns, side(columns))).max_by_key(|(_, side)| *side).unwrap_or((1, 0))
    }
}

impl FromAttributes for Tiles {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { gap: attrs.pixel_size(R::attr::gap).unwrap_or(0) }
    }
}

impl View for Tiles {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        Measured::new(width.fill(cx.minimum_size().width), height.fill(cx.minimum_size().height))
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let shown: Vec<_> = cx.children().filter(|child| !cx.child(*child).is_gone()).collect();
        let (room, count) = (cx.content_bounds(), shown.len() as i32);
        let (columns, side) = self.arrange(count, room.size());
        let step = side + self.gap;
        let left = room.left + (room.width() + self.gap - columns * step) / 2;
        let top = room.top + (room.height() + self.gap - (count + columns - 1) / columns * step) / 2;
        for (index, child) in (0..).zip(shown) {
            let column = match cx.layout_direction() {
                LayoutDirection::Ltr => index % columns,
                LayoutDirection::Rtl => columns - 1 - index % columns,
            };
            cx.measure(child, MeasureSpec::Exactly(side), MeasureSpec::Exactly(side));
            cx.place(child, left + column * step, top + index / columns * step);
        }
    }
}
