//! Elevation shadows: a faint one all round, and a stronger one cast downwards.

use super::Canvas;
use super::painter::Painter;
use super::round_rect::distance_outside;
use super::transform::{Transform, finite};
use crate::cache::MaskCache;
use crate::simd::Plane;
use crate::{Color, Insets, PointF, Rect, RectF, Size};

const MAX_ELEVATION: f32 = 256.0;
const AMBIENT_ALPHA: f32 = 0.10;
const CAST_ALPHA: f32 = 0.24;
/// A shadow whose mask would be larger is computed as it is drawn.
const MAX_MASK_PIXELS: u64 = 128 << 10;

/// Keyed by the size of the caster and the bits of its radius and elevation.
pub(super) type Shadows = MaskCache<(Size, u32, u32), { 256 << 10 }>;

#[derive(Clone, Copy)]
struct Shadow {
    caster: RectF,
    radius: f32,
    elevation: f32,
}

impl Canvas<'_> {
    /// How far the shadow of `elevation` reaches past each edge of its caster.
    pub fn shadow_reach(elevation: f32) -> Insets {
        let elevation = if elevation > 0.0 { elevation.min(MAX_ELEVATION) } else { 0.0 };
        let [side, top, bottom] = [1.0, 0.6, 1.5].map(|factor| (elevation * factor).ceil() as i32);
        Insets::new(side, top, side, bottom)
    }

    /// Draws the soft shadow of a rounded rectangle that floats `elevation` pixels (at most 256) above the canvas.
    ///
    /// Draw the rectangle itself afterwards. The area that it covers is left as it is.
    pub fn draw_shadow(&mut self, rect: RectF, radius: f32, elevation: f32) {
        let (caster, transform) = (finite(rect), self.state.transform);
        if caster.is_empty() || elevation.is_nan() || elevation <= 0.0 {
            return;
        }
        let radius = radius.max(0.0).min(caster.width().min(caster.height()) / 2.0);
        let shadow = Shadow { caster, radius, elevation: elevation.min(MAX_ELEVATION) };
        let (mut painter, tools) = self.split();
        let device = transform.exact(caster).filter(|_| transform.aligned);
        if !device.is_some_and(|device| shadow.paint_stretched(&mut painter, &mut tools.shadows, device)) {
            shadow.paint_pixels(&mut painter, transform);
        }
    }
}

impl Shadow {
    fn bounds(self) -> Rect {
        let reach = Canvas::shadow_reach(self.elevation);
        self.caster.round_out().inset(Insets::new(-reach.left, -reach.top, -reach.right, -reach.bottom))
    }

    fn alpha(self, at: PointF) -> u8 {
        let distance = distance_outside(self.caster, self.radius, at);
        // The shadow goes on under the caster's anti-aliased edge.
        if distance < -0.75 {
            return 0;
        }
        let falloff = |distance: f32, reach: f32| {
            let lit = (0.5 - 0.5 * distance / reach).clamp(0.0, 1.0);
            lit * lit * (3.0 - 2.0 * lit)
        };
        let ambient = AMBIENT_ALPHA * falloff(distance, self.elevation * 0.6);
        let below = distance_outside(self.caster.offset(0.0, self.elevation / 2.0), self.radius, at);
        let cast = CAST_ALPHA * falloff(below, self.elevation);
        ((ambient + cast - ambient * cast) * 255.0 + 0.5) as u8
    }

    /// Paints from the cached shadow of a small caster, repeating its middle row and column.
    fn paint_stretched(self, painter: &mut Painter<'_>, cache: &mut Shadows, device: Rect) -> bool {
        let margin = (self.radius + self.elevation / 2.0).min(4096.0) as i32 + 2;
        let small = Size::new(device.width().min(2 * margin + 1), device.height().min(2 * margin + 1));
        let model = Self { caster: Rect::from_size(small).into(), ..self };
        let bounds = model.bounds();
        if bounds.area() > MAX_MASK_PIXELS || small.is_empty() {
            return false;
        }
        let (_, mask) = cache.get((small, self.radius.to_bits(), self.elevation.to_bits()), |bytes| {
            for y in bounds.top..bounds.bottom {
                bytes.extend(
                    (bounds.left..bounds.right)
                        .map(|x| model.alpha(PointF::new(x as f32 + 0.5, y as f32 + 0.5))),
                );
            }
            bounds
        });
        let columns = slices([bounds.left, small.width, bounds.right], device.left, device.right);
        let rows = slices([bounds.top, small.height, bounds.bottom], device.top, device.bottom);
        for (row, (y, top, bottom)) in rows.into_iter().enumerate() {
            for (column, (x, left, right)) in columns.into_iter().enumerate() {
                let (area, coverage) = (Rect::new(left, top, right, bottom), mask.skip(x, y));
                match (row, column) {
                    (1, 1) => {}
                    (1, _) => painter.stencil(area, Plane { stride: 0, ..coverage }, Color::BLACK),
                    (_, 1) => {
                        for (index, top) in (top..bottom).enumerate() {
                            let alpha = coverage.skip(0, index).bytes[0];
                            painter
                                .fill(Rect { top, bottom: top + 1, ..area }, Color::BLACK.with_alpha(alpha));
                        }
                    }
                    _ => painter.stencil(area, coverage, Color::BLACK),
                }
            }
        }
        true
    }

    fn paint_pixels(self, painter: &mut Painter<'_>, transform: Transform) {
        const RUN: usize = 16;
        let Some(inverse) = transform.matrix.invert() else { return };
        let area = transform.touched(self.bounds().into()).intersect(painter.clip);
        let local = |device: i32, origin: i32| device.saturating_sub(origin) as f32 + 0.5;
        for y in area.top..area.bottom {
            for left in (area.left..area.right).step_by(RUN) {
                // The caster is convex, so a run whose ends it covers is covered all along.
                let is_covered = |x: i32| {
                    let at = inverse
                        .map_point(PointF::new(local(x, transform.origin.x), local(y, transform.origin.y)));
                    distance_outside(self.caster, self.radius, at) < -1.0
                };
                if is_covered(left) && is_covered(left + RUN as i32) {
                    continue;
                }
                let bytes: [u8; RUN] = std::array::from_fn(|step| {
                    let at = PointF::new(
                        local(left + step as i32, transform.origin.x),
                        local(y, transform.origin.y),
                    );
                    self.alpha(inverse.map_point(at))
                });
                let run = Rect::from_xywh(left, y, RUN as i32, 1).intersect(area);
                painter.stencil(run, Plane { bytes: &bytes, stride: 0 }, Color::BLACK);
            }
        }
    }
}

/// The three slices of one axis: where each starts in the mask, and where it starts and ends on the device.
///
/// The mask runs from `first` to `last`, around a model caster from 0 to `length`.
fn slices([first, length, last]: [i32; 3], start: i32, end: i32) -> [(usize, i32, i32); 3] {
    let middle = length / 2;
    let (near, far) = (start + middle, end - (length - middle));
    let split = (middle - first) as usize;
    [
        (0, start.saturating_add(first), near),
        (split, near, far),
        (split, far, end.saturating_add(last - length)),
    ]
}
