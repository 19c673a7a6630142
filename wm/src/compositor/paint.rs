//! Blends layers, leaving out whatever an opaque one covers.

use viewloom_graphics::{Canvas, Color, Paint, Rect};

use super::layer::Layer;

/// Composes `area` from `layers`, which run from bottom to top. With `censor`, secure layers are black.
pub(super) fn compose(canvas: &mut Canvas<'_>, layers: &[Layer], area: Rect, censor: bool) {
    compose_below(canvas, layers, layers.len(), area, censor);
}

/// No layer from `limit` upwards is opaque within `area`.
fn compose_below(canvas: &mut Canvas<'_>, layers: &[Layer], limit: usize, area: Rect, censor: bool) {
    let Some(base) = layers[..limit].iter().rposition(|layer| layer.opaque_extent().intersects(area)) else {
        canvas.fill_rect(area, Color::BLACK);
        return blend(canvas, layers, area, censor);
    };
    let covered = layers[base].opaque_extent().intersect(area);
    draw(canvas, &layers[base], covered, censor);
    blend(canvas, &layers[base + 1..], covered, censor);
    for rest in area.subtract(covered) {
        compose_below(canvas, layers, base, rest, censor);
    }
}

fn blend(canvas: &mut Canvas<'_>, layers: &[Layer], area: Rect, censor: bool) {
    for layer in layers {
        if layer.placement.dim > 0 {
            canvas.fill_rect(area, Color::BLACK.with_alpha(layer.placement.dim));
        }
        draw(canvas, layer, layer.extent().intersect(area), censor);
    }
}

fn draw(canvas: &mut Canvas<'_>, layer: &Layer, area: Rect, censor: bool) {
    let placement = &layer.placement;
    match &layer.bitmap {
        _ if area.is_empty() => {}
        _ if censor && placement.secure => canvas.fill_rect(area, Color::BLACK),
        Some(bitmap) => {
            let saved = canvas.save();
            canvas.clip_rect(area);
            let paint = Paint::default().with_alpha(placement.alpha);
            let (frame, whole) = (placement.frame, Rect::from_size(bitmap.size()));
            let place =
                if placement.stretched.is_some() { frame } else { whole.offset(frame.left, frame.top) };
            if !placement.matrix.is_identity() {
                canvas.concat(placement.matrix);
                if layer.cropped() != place {
                    canvas.clip_rect(layer.cropped());
                }
            }
            if place.size() == whole.size() {
                canvas.draw_bitmap(bitmap, place.left, place.top, &paint);
            } else {
                canvas.draw_bitmap_rect(bitmap, whole, place.into(), &paint);
            }
            canvas.restore_to_count(saved);
        }
        // The layer that draws straight into the display's buffer is there already.
        None => {}
    }
}
