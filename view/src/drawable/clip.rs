//! `<clip>`.

use viewloom_graphics::{Canvas, LayoutDirection, Rect, Size};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::Drawable;
use super::attrs::Attrs;
use super::forward::forward;
use super::gauge::Gauge;
use super::loader::Loader;

/// Uncovers its content as the level rises.
#[derive(Debug)]
pub(super) struct ClipDrawable {
    content: Box<dyn Drawable>,
    window: Gauge,
}

impl ClipDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let orientation = attrs.int(attr::clipOrientation).unwrap_or(1);
        let loss = [1, 2].map(|axis| f32::from(orientation & axis != 0));
        Ok(Self { window: Gauge::new(loss, attrs.gravity(attr::gravity)), content: loader.content(attrs)? })
    }
}

impl Drawable for ClipDrawable {
    forward!(content: intrinsic_size, padding, outline, set_state, set_alpha, set_tint, set_hotspot, animate);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let count = canvas.save();
        canvas.clip_rect(self.window.part(bounds, Size::ZERO));
        self.content.draw(canvas, bounds);
        canvas.restore_to_count(count);
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.content.opaque_rect(bounds).intersect(self.window.part(bounds, Size::ZERO))
    }

    fn set_level(&mut self, level: u16) -> bool {
        self.window.set_level(level) | self.content.set_level(level)
    }

    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        self.window.set_layout_direction(direction) | self.content.set_layout_direction(direction)
    }
}
