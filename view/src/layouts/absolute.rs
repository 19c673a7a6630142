//! Children at fixed positions.

use viewloom_graphics::Size;
use viewloom_resources::android::attr;

use crate::spec::clamp_offset;
use crate::{
    Attributes, FromAttributes, LayoutCx, LayoutParams, MeasureCx, MeasureSpec, Measured, View, ViewNode,
};

/// Where a child of an [`AbsoluteLayout`] goes: the [extra](LayoutParams::with_extra) of its parameters.
#[doc(alias("layout_x", "layout_y"))]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AbsolutePosition {
    x: i32,
    y: i32,
}

impl AbsolutePosition {
    /// Pixels from the top left of the layout's padded area, also in a right-to-left layout.
    pub fn new(x: i32, y: i32) -> Self {
        Self { x: clamp_offset(x), y: clamp_offset(y) }
    }

    fn of(child: &ViewNode) -> Self {
        child.layout_params().extra().copied().unwrap_or_default()
    }
}

/// Puts each child at its [`AbsolutePosition`]. Margins have no effect.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct AbsoluteLayout;

impl FromAttributes for AbsoluteLayout {
    fn from_attributes(_: &Attributes) -> Self {
        Self
    }
}

impl View for AbsoluteLayout {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        let [x, y] = [attr::layout_x, attr::layout_y].map(|attr| attrs.pixel_offset(attr).unwrap_or(0));
        LayoutParams::size_from_attributes(attrs).with_extra(AbsolutePosition::new(x, y))
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (padding, minimum) = (cx.padding(), cx.minimum_size());
        let mut reach = Size::default();
        for child in cx.children() {
            let node = cx.child(child);
            if node.is_gone() {
                continue;
            }
            let (position, params) = (AbsolutePosition::of(node), node.layout_params());
            let across = width.for_child(padding.horizontal(), params.width());
            let down = height.for_child(padding.vertical(), params.height());
            let size = cx.measure(child, across, down);
            reach.width = reach.width.max(position.x + size.width());
            reach.height = reach.height.max(position.y + size.height());
        }
        Measured::new(
            width.resolve((reach.width + padding.horizontal()).max(minimum.width)),
            height.resolve((reach.height + padding.vertical()).max(minimum.height)),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let padding = cx.padding();
        for child in cx.children() {
            let node = cx.child(child);
            if !node.is_gone() {
                let position = AbsolutePosition::of(node);
                cx.place(child, padding.left + position.x, padding.top + position.y);
            }
        }
    }
}
