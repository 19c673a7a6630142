//! Coverage of a path that does not depend on the window through which it is seen.
//!
//! zeno walks lines in 24.8 fixed point, so it gives the same coverage wherever a whole-pixel shift puts them, provided
//! that no rounding happens on the way. So curves are flattened, cut to a fixed guard box and snapped to that grid
//! here, all without looking at the window.

use super::{FillRule, Path, Segment};
use crate::simd::{PADDING, Plane};
use crate::{Bitmap, Matrix, Point, PointF, Rect};

/// How far, in pixels, a flattened curve may stray.
const TOLERANCE: f64 = 0.04;
const MAX_CURVE_STEPS: f64 = 256.0;
/// Within this range a coordinate on the grid, less a window's corner, is exact as an `f32`.
const GUARD: (f64, f64) = (-4096.0, Bitmap::MAX_SIDE as f64 + 4096.0);
/// Longer lines would overflow zeno's 32-bit products.
const LONGEST_LINE: f64 = 4096.0;
const GRID: f64 = 256.0;

type Position = [f64; 2];

/// Buffers for filling paths.
#[derive(Default)]
pub(crate) struct Rasterizer {
    polygon: Polygon,
    scratch: zeno::Scratch,
    coverage: Vec<u8>,
}

impl Rasterizer {
    /// The part of `window` that `path` may touch when transformed and then moved to `origin`, and its coverage.
    pub(crate) fn fill(
        &mut self,
        path: &Path,
        matrix: Matrix,
        origin: Point,
        window: Rect,
    ) -> Option<(Rect, Plane<'_>)> {
        let area = matrix.map_rect(path.bounds()).round_out().offset(origin.x, origin.y).intersect(window);
        if area.is_empty() || !path.points().all(|point| matrix.map_point(point).is_finite()) {
            return None;
        }
        self.polygon.trace(path, matrix, origin, area);
        self.coverage.clear();
        self.coverage.resize(area.area() as usize + PADDING, 0);
        let rule =
            if path.fill_rule == FillRule::EvenOdd { zeno::Fill::EvenOdd } else { zeno::Fill::NonZero };
        zeno::Mask::with_scratch(&self.polygon.commands, &mut self.scratch)
            .style(rule)
            .size(area.width() as u32, area.height() as u32)
            .render_into(&mut self.coverage, None);
        Some((area, Plane { bytes: &self.coverage, stride: area.width() as usize }))
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.coverage.capacity() + self.polygon.commands.capacity() * size_of::<zeno::Command>()
    }
}

/// Closed contours of short lines, relative to the corner of a window.
#[derive(Default)]
struct Polygon {
    commands: Vec<zeno::Command>,
    corner: Position,
    /// Where the path has got to, and where its image in the guard box has.
    current: Position,
    guarded: Position,
}

impl Polygon {
    fn trace(&mut self, path: &Path, matrix: Matrix, origin: Point, window: Rect) {
        self.commands.clear();
        self.corner = [window.left.into(), window.top.into()];
        let place = |point: PointF| {
            let point = matrix.map_point(point);
            [f64::from(point.x) + f64::from(origin.x), f64::from(point.y) + f64::from(origin.y)]
        };
        for contour in path.contours() {
            let start = place(contour[0].points()[0]);
            (self.current, self.guarded) = (start, guard(start));
            self.commands.push(zeno::Command::MoveTo(self.snap(self.guarded)));
            for &segment in &contour[1..] {
                match segment {
                    Segment::Line(to) => self.line_to(place(to)),
                    Segment::Cubic(points) => self.cubic_to(points.map(place)),
                    Segment::Move(_) | Segment::Close => {}
                }
            }
            self.line_to(start);
        }
    }

    fn cubic_to(&mut self, [b, c, d]: [Position; 3]) {
        let a = self.current;
        let bend = |p: Position, q: Position, r: Position| {
            (p[0] - 2.0 * q[0] + r[0]).powi(2) + (p[1] - 2.0 * q[1] + r[1]).powi(2)
        };
        let steps =
            (bend(a, b, c).max(bend(b, c, d)).sqrt() * 0.75 / TOLERANCE).sqrt().ceil().min(MAX_CURVE_STEPS);
        for step in 1..steps as u32 {
            let t = f64::from(step) / steps;
            let middle = lerp(b, c, t);
            self.line_to(lerp(lerp(lerp(a, b, t), middle, t), lerp(middle, lerp(c, d, t), t), t));
        }
        self.line_to(d);
    }

    /// What lies outside the guard box is pressed onto its sides, which keeps the winding of every point inside.
    fn line_to(&mut self, to: Position) {
        let from = std::mem::replace(&mut self.current, to);
        if self.guarded != from || guard(to) != to {
            let crossing = |axis: usize, side: f64| {
                let t = (side - from[axis]) / (to[axis] - from[axis]);
                let mut point = lerp(from, to, t);
                point[axis] = side;
                (t, point)
            };
            let mut crossings =
                [crossing(0, GUARD.0), crossing(0, GUARD.1), crossing(1, GUARD.0), crossing(1, GUARD.1)];
            crossings.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
            for (_, point) in crossings.into_iter().filter(|(t, _)| (0.0..=1.0).contains(t)) {
                self.guarded_line_to(guard(point));
            }
        }
        self.guarded_line_to(guard(to));
    }

    fn guarded_line_to(&mut self, to: Position) {
        let from = std::mem::replace(&mut self.guarded, to);
        let cuts = ((to[0] - from[0]).abs().max((to[1] - from[1]).abs()) / LONGEST_LINE) as u32;
        for cut in 1..=cuts {
            let point = lerp(from, to, f64::from(cut) / f64::from(cuts + 1));
            self.commands.push(zeno::Command::LineTo(self.snap(point)));
        }
        self.commands.push(zeno::Command::LineTo(self.snap(to)));
    }

    fn snap(&self, point: Position) -> zeno::Point {
        let on_grid = |axis: usize| {
            // Counted from the guard's side the value is positive, so the cast rounds down.
            let steps = ((point[axis] - GUARD.0) * GRID + 0.5) as i32;
            (f64::from(steps) / GRID + GUARD.0 - self.corner[axis]) as f32
        };
        zeno::Point::new(on_grid(0), on_grid(1))
    }
}

fn guard(point: Position) -> Position {
    point.map(|value| value.clamp(GUARD.0, GUARD.1))
}

fn lerp(from: Position, to: Position, t: f64) -> Position {
    [from[0] + (to[0] - from[0]) * t, from[1] + (to[1] - from[1]) * t]
}
