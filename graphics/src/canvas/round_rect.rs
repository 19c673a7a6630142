//! Rounded rectangles. On the pixel grid they are four cached corner masks, and plain fills that never overlap.

use super::Canvas;
use super::painter::{Painter, crop};
use super::transform::{finite, whole};
use crate::cache::MaskCache;
use crate::paint::Brush;
use crate::simd::Plane;
use crate::{
    BlendMode, Color, CornerRadii, FillRule, Insets, Join, Matrix, Paint, Path, Point, PointF, Rect, RectF,
};

/// Larger radii and borders are drawn as paths.
const MAX_CORNER: i32 = 128;

pub(super) type Corners = MaskCache<CornerKey, { 256 << 10 }>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct CornerKey {
    radius_bits: u32,
    border: i32,
    /// The border's opacity in quarters, which is fine enough for a seam and keeps a fade to a few masks.
    border_quarters: u8,
}

/// A rounded rectangle in device pixels.
struct Frame {
    area: Rect,
    radii: [f32; 4],
    /// The pixels that each corner's mask paints.
    corners: [Rect; 4],
    border: i32,
}

impl Canvas<'_> {
    /// Fills or strokes a rectangle with round corners. Radii that do not fit are shrunk in proportion.
    #[doc(alias = "drawRoundRect")]
    pub fn draw_round_rect(&mut self, rect: RectF, radii: impl Into<CornerRadii>, paint: &Paint) {
        let rect = finite(rect);
        let radii = radii.into().fit(rect);
        if radii == CornerRadii::ZERO && !paint.stroked {
            self.cover_rect(rect, &self.brush(paint));
        } else if rect.width() >= 0.0 && rect.height() >= 0.0 && !self.draw_from_corners(rect, radii, paint) {
            self.with_path(|canvas, path| canvas.draw_path(path.add_round_rect(rect, radii), paint));
        }
    }

    /// Draws a rectangle with round corners: a border just inside its edge, and a fill inside that.
    pub fn draw_bordered_round_rect(
        &mut self,
        rect: RectF,
        radii: impl Into<CornerRadii>,
        fill: Color,
        border_width: f32,
        border: Color,
    ) {
        let (rect, width) = (finite(rect), border_width.max(0.0));
        if rect.is_empty() {
            return;
        }
        let radii = radii.into().fit(rect);
        let [fill_brush, border_brush] = [fill, border].map(|color| Brush::solid(color, BlendMode::SrcOver));
        if let Some(frame) = self.frame(rect, radii, width) {
            let (mut painter, tools) = self.split();
            return frame.paint(&mut painter, &mut tools.corners, &fill_brush, border);
        }
        let inset = |path: &mut Path, by: f32| {
            if !rect.inset(by, by).is_empty() {
                path.add_round_rect(rect.inset(by, by), radii.to_array().map(|radius| radius - by));
            }
        };
        self.with_path(|canvas, path| {
            // A solid border hides the edge of the fill, so that no background shows in the seam.
            inset(path, if border.is_opaque() { width / 2.0 } else { width });
            canvas.cover_path(path, Matrix::IDENTITY, &fill_brush);
            if width > 0.0 {
                inset(path.clear().set_fill_rule(FillRule::EvenOdd).add_round_rect(rect, radii), width);
                canvas.cover_path(path, Matrix::IDENTITY, &border_brush);
            }
        });
    }

    /// Draws with the cached corners, if the shape and the paint allow it.
    pub(super) fn draw_from_corners(&mut self, rect: RectF, radii: CornerRadii, paint: &Paint) -> bool {
        let (brush, stroke) = (self.brush(paint), &paint.stroke);
        let (frame, fill, border) = match brush.plain_color() {
            _ if !paint.stroked => (self.frame(rect, radii, 0.0), brush, Color::TRANSPARENT),
            Some(color)
                if stroke.width > 0.0
                    && stroke.dash.is_empty()
                    && stroke.join == Join::Miter
                    && stroke.miter >= 1.5 =>
            {
                let half = stroke.width / 2.0;
                let outer = radii.to_array().map(|radius| if radius > 0.0 { radius + half } else { 0.0 });
                let frame = self.frame(rect.inset(-half, -half), outer.into(), stroke.width);
                (frame, Brush::solid(Color::TRANSPARENT, BlendMode::SrcOver), color)
            }
            _ => return false,
        };
        let (mut painter, tools) = self.split();
        frame.map(|frame| frame.paint(&mut painter, &mut tools.corners, &fill, border)).is_some()
    }

    fn frame(&self, rect: RectF, radii: CornerRadii, border: f32) -> Option<Frame> {
        let transform = &self.state.transform;
        let area = transform.exact(rect).filter(|_| transform.aligned)?;
        let (border, radii) = (whole(border)?, radii.to_array());
        let shorter = area.width().min(area.height());
        let sides = radii.map(|radius| mask_side(radius, border));
        if border > shorter / 2 || sides.iter().any(|&side| side > MAX_CORNER || side > shorter - shorter / 2)
        {
            return None;
        }
        // On an odd side, two masks can reach the middle row or column, and the later one gives it up.
        let Rect { left, top, right, bottom } = area;
        let (far_x, far_y) = (area.width() / 2, area.height() / 2);
        let [a, b, c, d] = sides;
        let corners = [
            Rect::new(left, top, left + a, top + a),
            Rect::new(right - b.min(far_x), top, right, top + b),
            Rect::new(right - c.min(far_x), bottom - c.min(far_y), right, bottom),
            Rect::new(left, bottom - d.min(far_y), left + d, bottom),
        ];
        Some(Frame { area, radii, corners, border })
    }
}

impl Frame {
    fn paint(&self, painter: &mut Painter<'_>, cache: &mut Corners, fill: &Brush<'_>, border: Color) {
        if !self.area.intersects(painter.clip) {
            return;
        }
        let plain = fill.plain_color();
        let mut paint_fill =
            |painter: &mut Painter<'_>, area: Rect, coverage: Option<Plane<'_>>| match (plain, coverage) {
                (Some(color), None) => painter.fill(area, color),
                (Some(color), Some(coverage)) => painter.stencil(area, coverage, color),
                (None, _) => painter.paint(area, coverage, fill),
            };
        self.paint_bands(painter, &mut paint_fill, border);
        for (index, (corner, radius)) in self.corners.into_iter().zip(self.radii).enumerate() {
            if !corner.intersects(painter.clip) {
                continue;
            }
            let key = CornerKey {
                radius_bits: radius.to_bits(),
                border: self.border,
                border_quarters: border.alpha().saturating_add(32) / 63,
            };
            let (bounds, masks) = cache.get(key, |bytes| key.render(bytes));
            let full = bounds.width();
            let x = if matches!(index, 0 | 3) { 0 } else { full - corner.width() };
            let y = if index < 2 { 0 } else { full - corner.height() };
            let inside = crop(masks, 1, Point::ZERO, Rect::from_xywh(x, y, 0, 0));
            paint_fill(painter, corner, Some(inside));
            if self.border > 0 {
                painter.stencil(corner, inside.skip(0, full as usize), border);
            }
        }
    }

    /// Paints all but the corners, in horizontal bands within which nothing changes.
    fn paint_bands(
        &self,
        painter: &mut Painter<'_>,
        paint_fill: &mut impl FnMut(&mut Painter<'_>, Rect, Option<Plane<'_>>),
        border: Color,
    ) {
        let [a, b, c, d] = self.corners;
        let inner = self.area.inset(Insets::all(self.border));
        let mut top = self.area.top;
        let mut bottoms = [inner.top, a.bottom, b.bottom, c.top, d.top, inner.bottom, self.area.bottom];
        bottoms.sort_unstable();
        for bottom in bottoms {
            if bottom == top {
                continue;
            }
            let span = |left, right| Rect::new(left, top, right, bottom);
            let beside = |upper: Rect, lower: Rect| {
                (top < upper.bottom).then_some(upper).or((top >= lower.top).then_some(lower))
            };
            let (left_corner, right_corner) = (beside(a, d), beside(b, c));
            let middle = span(
                left_corner.map_or(inner.left, |c| c.right),
                right_corner.map_or(inner.right, |c| c.left),
            );
            if top < inner.top || top >= inner.bottom {
                painter.fill(middle, border);
            } else {
                paint_fill(painter, middle, None);
            }
            if left_corner.is_none() {
                painter.fill(span(self.area.left, inner.left), border);
            }
            if right_corner.is_none() {
                painter.fill(span(inner.right, self.area.right), border);
            }
            top = bottom;
        }
    }
}

fn mask_side(radius: f32, border: i32) -> i32 {
    let down = radius as i32;
    down.saturating_add(i32::from((down as f32) < radius)).max(border)
}

impl CornerKey {
    /// Appends a square that is all four corners: once for the fill and, below it, once for the border.
    fn render(self, bytes: &mut Vec<u8>) -> Rect {
        let (radius, border) = (f32::from_bits(self.radius_bits), self.border as f32);
        let full = 2 * mask_side(radius, self.border);
        let square = RectF::from(Rect::new(0, 0, full, full));
        let planes = if self.border > 0 { 2 } else { 1 };
        for y in 0..planes * full {
            bytes.extend((0..full).map(|x| {
                let at = PointF::new(x as f32 + 0.5, (y % full) as f32 + 0.5);
                let covered = |rect, radius| (0.5 - distance_outside(rect, radius, at)).clamp(0.0, 1.0);
                let inner = covered(square.inset(border, border), (radius - border).max(0.0));
                let ring = (covered(square, radius) - inner).max(0.0);
                let coverage = match y < full {
                    // The border then covers its share of the fill, which leaves exactly `inner`.
                    true if inner > 0.0 => inner / (1.0 - ring * f32::from(self.border_quarters) / 4.0),
                    true => 0.0,
                    false => ring,
                };
                (coverage * 255.0 + 0.5) as u8
            }));
        }
        Rect::new(0, 0, full, planes * full)
    }
}

/// How far `point` is from the edge of a rounded rectangle; negative inside.
#[inline]
pub(super) fn distance_outside(rect: RectF, radius: f32, point: PointF) -> f32 {
    let x = (rect.left - point.x).max(point.x - rect.right) + radius;
    let y = (rect.top - point.y).max(point.y - rect.bottom) + radius;
    (if x > 0.0 && y > 0.0 { (x * x + y * y).sqrt() } else { x.max(y) }) - radius
}
