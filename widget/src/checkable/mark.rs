//! A picture beside a label that shows whether it is checked.

use viewloom_graphics::{Canvas, Gravity, Rect, Size};
use viewloom_resources::AttrId;
use viewloom_view::drawable::Drawable;
use viewloom_view::{Attributes, DrawCx, EventCx, MAX_SIZE, MeasureCx, MeasureSpec, Measured, View};

use crate::TextView;

#[derive(Debug)]
pub(super) struct Mark {
    drawable: Option<Box<dyn Drawable>>,
    replaced: bool,
}

impl Mark {
    pub(super) fn from_attributes(attrs: &Attributes, [drawable, tint, mode]: [AttrId; 3]) -> Self {
        Self { drawable: attrs.tinted_drawable(drawable, tint, mode), replaced: false }
    }

    pub(super) fn set(&mut self, drawable: Option<Box<dyn Drawable>>) {
        *self = Self { drawable, replaced: true };
    }

    /// A side is 0 where it has no size of its own.
    pub(super) fn size(&self) -> Size {
        let size = self.drawable.as_ref().and_then(|drawable| drawable.intrinsic_size()).unwrap_or_default();
        Size::new(size.width.clamp(0, MAX_SIZE), size.height.clamp(0, MAX_SIZE))
    }

    /// Takes on the view's state, and asks for whatever that or a new drawable has made stale.
    pub(super) fn follow(&mut self, cx: &mut EventCx<'_>) {
        let size = self.size();
        let restyled = self.drawable.as_mut().is_some_and(|drawable| {
            drawable.set_state(cx.state()) | drawable.set_layout_direction(cx.layout_direction())
        });
        if self.replaced || size != self.size() {
            cx.request_layout();
        }
        if std::mem::take(&mut self.replaced) || restyled {
            cx.invalidate();
        }
    }

    pub(super) fn draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>, bounds: Rect) {
        if let Some(drawable) = self.drawable.as_deref_mut() {
            cx.draw_drawable(canvas, drawable, bounds);
        }
    }
}

/// Where something of `size` goes at one `side` of `room`, level with the label.
pub(super) fn beside(label: &TextView, cx: &DrawCx<'_>, size: Size, side: Gravity, room: Rect) -> Rect {
    (side | label.gravity().vertical())
        .apply(size, room, cx.layout_direction())
        .offset(cx.scroll().x, cx.scroll().y)
}

/// Measures a label that must be at least `least` pixels tall.
pub(super) fn measure_label(
    label: &mut TextView,
    cx: &mut MeasureCx<'_>,
    (width, height): (MeasureSpec, MeasureSpec),
    least: i32,
) -> Measured {
    match label.on_measure(cx, width, height) {
        short if short.height() < height.resolve(least) => {
            label.on_measure(cx, width, MeasureSpec::Exactly(height.resolve(least)))
        }
        tall_enough => tall_enough,
    }
}
