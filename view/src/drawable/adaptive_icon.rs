//! `<adaptive-icon>`.

use viewloom_graphics::{Canvas, Insets, Rect, RectF, Size};
use viewloom_resources::Diagnostic;

use super::attrs::Attrs;
use super::forward::forward;
use super::loader::Loader;
use super::{Drawable, LayerDrawable};

/// The corner radius, as a share of the shorter side.
const ROUNDNESS: f32 = 0.3;

/// The middle two thirds of a background and a foreground, in a rounded square.
#[derive(Debug)]
pub(super) struct AdaptiveIconDrawable {
    layers: LayerDrawable,
}

impl AdaptiveIconDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut parts = [None, None];
        loader.each(attrs, &["background", "foreground"], |loader, part| {
            parts[usize::from(part.tag() == "foreground")] = Some(loader.content(part)?);
            Ok(())
        })?;
        let stack = |layers: LayerDrawable, part| layers.with_layer(part, Insets::ZERO);
        Ok(Self { layers: parts.into_iter().flatten().fold(LayerDrawable::stacked(), stack) })
    }
}

fn corner_radius(bounds: Rect) -> f32 {
    bounds.width().min(bounds.height()) as f32 * ROUNDNESS
}

impl Drawable for AdaptiveIconDrawable {
    forward!(layers: set_state, set_level, set_layout_direction, set_alpha, set_tint, set_hotspot, animate);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if canvas.quick_reject(bounds) {
            return;
        }
        let (x, y, count) = (bounds.width() / 4, bounds.height() / 4, canvas.save());
        canvas.clip_round_rect(bounds.into(), corner_radius(bounds));
        // Cutting the layers as one leaves no fringe of the background around the foreground.
        canvas.save_layer(bounds, u8::MAX);
        self.layers.draw(canvas, bounds.inset(Insets::new(-x, -y, -x, -y)));
        canvas.restore_to_count(count);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        let seen = |side: i32| if side < 0 { side } else { side - side / 3 };
        self.layers.intrinsic_size().map(|size| Size::new(seen(size.width), seen(size.height)))
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        Some((bounds.into(), corner_radius(bounds)))
    }
}
