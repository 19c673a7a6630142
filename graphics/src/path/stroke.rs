//! Turns a stroke into an outline to fill.

use kurbo::PathEl;

use super::{Measure, Path, Segment};
use crate::paint::Stroke;
use crate::{Cap, Join, Matrix, PointF};

/// A pattern that would make more dashes than this is drawn solid.
const MAX_DASHES: f32 = 20_000.0;
/// A dash is at least this many pixels long, so that its caps know which way to face.
const SHORTEST_DASH: f32 = 0.05;
/// Strokes that reach further than this many pixels are not drawn: squares of lengths must stay finite.
const MAX_REACH: f32 = 1e15;
/// How far, in pixels, the outline may stray.
const TOLERANCE: f64 = 0.02;

/// Buffers for stroking.
#[derive(Default)]
pub(crate) struct Stroker {
    scaled: Path,
    dashed: Path,
    outline: Path,
    measure: Measure,
    context: kurbo::StrokeCtx,
}

impl Stroker {
    /// The outline of `path` stroked under `matrix`, and the matrix with which to fill it.
    pub(crate) fn outline(&mut self, path: &Path, stroke: &Stroke, matrix: Matrix) -> (&Path, Matrix) {
        // Tolerances are in pixels, so the path is stroked at about the size that it has on the screen.
        let zoom = matrix.sx.hypot(matrix.ky).max(matrix.kx.hypot(matrix.sy));
        let width = if stroke.width == 0.0 { 1.0 } else { stroke.width * zoom };
        self.outline.clear();
        self.scaled.clear().add_path(path, Matrix::scale(zoom, zoom));
        let reachable = |point: PointF| point.x.abs() < MAX_REACH && point.y.abs() < MAX_REACH;
        if width > 0.0 && width < MAX_REACH && self.scaled.points().all(reachable) {
            let centre_line = if self.dash(stroke, zoom) { &self.dashed } else { &self.scaled };
            let elements = centre_line.contours().flat_map(to_kurbo);
            // A wider tolerance for enormous strokes bounds the number of curves.
            let tolerance = TOLERANCE.max(f64::from(width) * 1e-5);
            kurbo::stroke_with(
                elements,
                &style(stroke, width),
                &Default::default(),
                tolerance,
                &mut self.context,
            );
            self.context.output().iter().for_each(|element| append(&mut self.outline, element));
        }
        (&self.outline, Matrix::scale(zoom.recip(), zoom.recip()).then(matrix))
    }

    /// Cuts `scaled` into `dashed`, unless the stroke is solid.
    fn dash(&mut self, stroke: &Stroke, zoom: f32) -> bool {
        // An odd list is repeated, as in SVG, so that every dash has its gap.
        let count = stroke.dash.len() * (1 + stroke.dash.len() % 2);
        let intervals = || stroke.dash.iter().cycle().map(|&interval| f64::from(interval * zoom));
        let period: f64 = intervals().take(count).sum();
        if !(period > 0.0 && period.is_finite() && stroke.dash.iter().all(|&interval| interval >= 0.0)) {
            return false;
        }
        let phase = f64::from(stroke.dash_phase * zoom).rem_euclid(period).max(0.0);
        let mut dashes = 0.0;
        self.dashed.clear();
        self.measure.for_each_contour(&self.scaled, |contour| {
            dashes += (contour.length() / period as f32 + 1.0) * (count / 2) as f32;
            let mut at = -phase;
            for (index, interval) in intervals().enumerate() {
                if dashes > MAX_DASHES || at >= contour.length().into() {
                    break;
                }
                if index % 2 == 0 && (at + interval > 0.0 || at == 0.0) {
                    contour.extract(
                        at as f32,
                        at as f32 + SHORTEST_DASH.max(interval as f32),
                        false,
                        &mut self.dashed,
                    );
                }
                at += interval;
            }
        });
        dashes <= MAX_DASHES
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        let paths = self.scaled.heap_bytes() + self.dashed.heap_bytes() + self.outline.heap_bytes();
        paths + self.measure.heap_bytes() + size_of_val(self.context.output().elements())
    }
}

fn style(stroke: &Stroke, width: f32) -> kurbo::Stroke {
    let cap = match stroke.cap {
        Cap::Butt => kurbo::Cap::Butt,
        Cap::Round => kurbo::Cap::Round,
        Cap::Square => kurbo::Cap::Square,
    };
    let join = match stroke.join {
        Join::Miter => kurbo::Join::Miter,
        Join::Round => kurbo::Join::Round,
        Join::Bevel => kurbo::Join::Bevel,
    };
    kurbo::Stroke::new(width.into())
        .with_caps(cap)
        .with_join(join)
        .with_miter_limit(stroke.miter.max(1.0).into())
}

/// A contour of no length becomes a line too short to see, so that its caps make a dot.
fn to_kurbo(contour: &[Segment]) -> impl Iterator<Item = PathEl> {
    let start = contour[0].points()[0];
    let is_dot = contour.len() > 1 && contour.iter().flat_map(Segment::points).all(|&point| point == start);
    let point = |point: PointF| kurbo::Point::new(point.x.into(), point.y.into());
    let elements =
        contour[..if is_dot { 1 } else { contour.len() }].iter().map(move |&segment| match segment {
            Segment::Move(to) => PathEl::MoveTo(point(to)),
            Segment::Line(to) => PathEl::LineTo(point(to)),
            Segment::Cubic([b, c, to]) => PathEl::CurveTo(point(b), point(c), point(to)),
            Segment::Close => PathEl::ClosePath,
        });
    elements.chain(is_dot.then(|| PathEl::LineTo(point(start) + (1e-3, 0.0))))
}

fn append(path: &mut Path, element: PathEl) {
    match element {
        PathEl::MoveTo(to) => path.move_to(to.x as f32, to.y as f32),
        PathEl::LineTo(to) => path.line_to(to.x as f32, to.y as f32),
        PathEl::QuadTo(b, to) => path.quad_to(b.x as f32, b.y as f32, to.x as f32, to.y as f32),
        PathEl::CurveTo(b, c, to) => {
            path.cubic_to(b.x as f32, b.y as f32, c.x as f32, c.y as f32, to.x as f32, to.y as f32)
        }
        PathEl::ClosePath => path.close(),
    };
}
