//! Where a LinearLayout puts its measured children.

use viewloom_graphics::{Gravity, LayoutDirection, Rect};

use super::{LinearLayout, ShowDividers, Variant, add};
use crate::layouts::align::Align;
use crate::{Axis, LayoutCx, LayoutSize, ViewNode};

impl LinearLayout {
    pub(in crate::layouts) fn place(&self, cx: &mut LayoutCx<'_>, variant: &impl Variant) {
        let (axis, room, direction) = (self.axis, cx.content_bounds(), cx.layout_direction());
        let align = axis.pick(Align::horizontal(self.gravity, direction), Align::vertical(self.gravity));
        let length = axis.pick(cx.size().width, cx.size().height);
        let mut position =
            axis.pick(room.left, room.top) + align.place((0, length), self.content_length, (0, 0));

        // A right-to-left row is placed from its last child, so its dividers come in reverse too.
        let backwards = axis == Axis::Horizontal && direction == LayoutDirection::Rtl;
        let mut divider = if backwards { ShowDividers::END } else { ShowDividers::BEGINNING };
        let children = cx.children();
        let children = children.as_slice();
        for step in 0..children.len() {
            let index = if backwards { children.len() - 1 - step } else { step };
            let (child, placing) = (children[index], variant.placing(index));
            let node = cx.child(child);
            if node.is_gone() {
                position = add(position, placing.gap);
                continue;
            }
            let (gap_before, gap_after) = if backwards { (0, placing.gap) } else { (placing.gap, 0) };
            let (size, margins) = (node.measured(), node.margins());
            let gravity = node.layout_params().gravity().unwrap_or(self.gravity);
            position = add(
                position,
                gap_before + self.divider_length(divider) + axis.pick(margins.left, margins.top),
            );
            divider = ShowDividers::MIDDLE;
            let (x, y) = match axis {
                Axis::Horizontal => (position + placing.offset, self.top_in_row(node, gravity, room)),
                Axis::Vertical => {
                    let align = Align::horizontal(gravity, direction);
                    (
                        align.place((room.left, room.right), size.width(), (margins.left, margins.right)),
                        position,
                    )
                }
            };
            cx.place(child, x, y);
            let length = axis.pick(size.width() + margins.right, size.height() + margins.bottom);
            position = add(position, length + placing.slack + gap_after);
        }
        if self.dividers.is_some() {
            cx.invalidate();
        }
    }

    fn top_in_row(&self, child: &ViewNode, gravity: Gravity, room: Rect) -> i32 {
        let (size, margins) = (child.measured(), child.margins());
        let aligned = self.baseline_aligned && child.layout_params().height() != LayoutSize::MatchParent;
        let top = Align::vertical(gravity).place(
            (room.top, room.bottom),
            size.height(),
            (margins.top, margins.bottom),
        );
        match (gravity.vertical(), size.baseline().filter(|_| aligned)) {
            (Gravity::TOP, Some(baseline)) => top + self.baselines.ascent_at_top - baseline,
            (Gravity::BOTTOM, Some(baseline)) => {
                top - (self.baselines.descent_at_bottom - (size.height() - baseline))
            }
            (Gravity::TOP | Gravity::CENTER_VERTICAL | Gravity::BOTTOM, _) => top,
            // A gravity that says nothing about the vertical loses even the margin, as on Android.
            _ => room.top,
        }
    }
}
