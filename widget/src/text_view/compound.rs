//! Drawables beside, above and below a text view's text.

use viewloom_graphics::{Canvas, Insets, LayoutDirection, Rect, Size};
use viewloom_view::drawable::Drawable;
use viewloom_view::{DrawCx, MAX_SIZE, ViewNode};

/// Where a drawable goes next to text. Start and end take the place of left and right.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// To the left.
    Left,
    /// Above.
    Top,
    /// To the right.
    Right,
    /// Below.
    Bottom,
    /// Where the layout starts.
    Start,
    /// Where the layout ends.
    End,
}

#[derive(Debug, Default)]
pub(super) struct CompoundDrawables {
    by_side: [Option<Box<dyn Drawable>>; 6],
    pub(super) gap: i32,
}

impl CompoundDrawables {
    pub(super) fn set(&mut self, side: Side, drawable: Option<Box<dyn Drawable>>) {
        self.by_side[side as usize] = drawable;
    }

    /// Gives the drawables the view's state and direction, and returns whether any looks different.
    pub(super) fn follow(&mut self, view: &ViewNode) -> bool {
        self.by_side.iter_mut().flatten().fold(false, |differs, drawable| {
            differs
                | drawable.set_state(view.state())
                | drawable.set_layout_direction(view.layout_direction())
        })
    }

    /// The sides that show at the left, top, right and bottom.
    fn shown(&self, direction: LayoutDirection) -> [Side; 4] {
        let relative = self.size(Side::Start).or(self.size(Side::End)).is_some();
        match (relative, direction) {
            (false, _) => [Side::Left, Side::Top, Side::Right, Side::Bottom],
            (true, LayoutDirection::Ltr) => [Side::Start, Side::Top, Side::End, Side::Bottom],
            (true, LayoutDirection::Rtl) => [Side::End, Side::Top, Side::Start, Side::Bottom],
        }
    }

    fn size(&self, side: Side) -> Option<Size> {
        let size = self.by_side[side as usize].as_ref()?.intrinsic_size().unwrap_or_default();
        Some(Size::new(size.width.clamp(0, MAX_SIZE), size.height.clamp(0, MAX_SIZE)))
    }

    /// `padding`, with the drawables and their gaps.
    pub(super) fn insets(&self, view: &ViewNode, padding: Insets) -> Insets {
        let [left, top, right, bottom] = self.shown(view.layout_direction()).map(|side| self.size(side));
        let wide = |size: Option<Size>| size.map_or(0, |size| size.width + self.gap);
        let tall = |size: Option<Size>| size.map_or(0, |size| size.height + self.gap);
        Insets::new(
            padding.left + wide(left),
            padding.top + tall(top),
            padding.right + wide(right),
            padding.bottom + tall(bottom),
        )
    }

    /// The text's box is at least as wide as what is above and below it, and as tall as what is beside it.
    pub(super) fn least_text_size(&self) -> Size {
        let [left, top, right, bottom] =
            self.shown(LayoutDirection::Ltr).map(|side| self.size(side).unwrap_or_default());
        Size::new(top.width.max(bottom.width), left.height.max(right.height))
    }

    pub(super) fn draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>, padding: Insets) {
        let (outer, text) = (cx.bounds().inset(padding), cx.bounds().inset(self.insets(cx, padding)));
        for (place, side) in self.shown(cx.layout_direction()).into_iter().enumerate() {
            let (Some(Size { width, height }), Some(drawable)) =
                (self.size(side), &mut self.by_side[side as usize])
            else {
                continue;
            };
            let (center_x, center_y) =
                ((text.left + text.right - width) / 2, (text.top + text.bottom - height) / 2);
            let (x, y) = [
                (outer.left, center_y),
                (center_x, outer.top),
                (outer.right - width, center_y),
                (center_x, outer.bottom - height),
            ][place];
            let bounds = Rect::from_xywh(x, y, width, height).offset(cx.scroll().x, cx.scroll().y);
            cx.draw_drawable(canvas, &mut **drawable, bounds);
        }
    }
}
