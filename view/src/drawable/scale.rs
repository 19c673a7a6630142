//! `<scale>`.

use viewloom_graphics::{Canvas, LayoutDirection, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Diagnostic};

use super::attrs::Attrs;
use super::forward::forward;
use super::gauge::Gauge;
use super::loader::Loader;
use super::{Drawable, MAX_LEVEL, metrics};

/// Gives its content more room as the level rises.
#[derive(Debug)]
pub(super) struct ScaleDrawable {
    content: Box<dyn Drawable>,
    room: Gauge,
    keeps_intrinsic_size: bool,
}

impl ScaleDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let loss = [percentage(attrs, attr::scaleWidth)?, percentage(attrs, attr::scaleHeight)?];
        let mut scale = Self {
            room: Gauge::new(loss, attrs.gravity(attr::scaleGravity)),
            keeps_intrinsic_size: attrs.bool(attr::useIntrinsicSizeAsMinimum).unwrap_or(false),
            content: loader.content(attrs)?,
        };
        if let Some(level) = attrs.int(attr::level) {
            scale.set_level(level.clamp(0, MAX_LEVEL.into()) as u16);
        }
        Ok(scale)
    }

    fn place(&self, bounds: Rect) -> Rect {
        let least = self.keeps_intrinsic_size.then(|| self.content.intrinsic_size()).flatten();
        self.room.part(bounds, metrics::larger(least.unwrap_or_default(), Size::ZERO))
    }
}

/// Android declares these attributes as strings.
fn percentage(attrs: &Attrs, name: AttrId) -> Result<f32, Diagnostic> {
    let Some(text) = attrs.string(name) else { return Ok(0.0) };
    match text.trim().strip_suffix('%').and_then(|number| number.parse::<f32>().ok()) {
        Some(percent) if percent.is_finite() => Ok(percent.max(0.0) / 100.0),
        _ => Err(Diagnostic::error(
            attrs.location(name),
            format!("{text:?} is not a percentage, such as \"100%\""),
        )),
    }
}

impl Drawable for ScaleDrawable {
    forward!(content: intrinsic_size, padding, set_state, set_alpha, set_tint, set_hotspot, animate);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let place = self.place(bounds);
        if !place.is_empty() {
            self.content.draw(canvas, place);
        }
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.content.opaque_rect(self.place(bounds))
    }

    fn set_level(&mut self, level: u16) -> bool {
        self.room.set_level(level) | self.content.set_level(level)
    }

    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        self.room.set_layout_direction(direction) | self.content.set_layout_direction(direction)
    }
}
