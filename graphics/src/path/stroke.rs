//! Turns a stroke into an outline to fill.

use super::{Measure, Path, Segment};
use crate::paint::Stroke;
use crate::{Cap, Join, Matrix, PointF};

/// A pattern that would make more dashes than this is drawn solid.
const MAX_DASHES: f32 = 20_000.0;
/// A dash is at least this many pixels long, so that its caps know which way to face.
const SHORTEST_DASH: f32 = 0.05;
/// Strokes that reach further than this many pixels are not drawn: squares of lengths must stay finite.
const MAX_REACH: f32 = 1e15;

/// Buffers for stroking.
#[derive(Default)]
pub(crate) struct Stroker {
    scaled: Path,
    dashed: Path,
    outline: Path,
    measure: Measure,
    commands: Vec<zeno::Command>,
    scratch: zeno::Scratch,
}

impl Stroker {
    /// The outline of `path` stroked under `matrix`, and the matrix with which to fill it.
    pub(crate) fn outline(&mut self, path: &Path, stroke: &Stroke, matrix: Matrix) -> (&Path, Matrix) {
        // zeno's tolerances are absolute, so it is given the path at about the size that it has on the screen.
        let zoom = matrix.sx.hypot(matrix.ky).max(matrix.kx.hypot(matrix.sy));
        let width = if stroke.width == 0.0 { 1.0 } else { stroke.width * zoom };
        self.outline.clear();
        self.scaled.clear().add_path(path, Matrix::scale(zoom, zoom));
        let reachable = |point: PointF| point.x.abs() < MAX_REACH && point.y.abs() < MAX_REACH;
        if width > 0.0 && width < MAX_REACH && self.scaled.points().all(reachable) {
            let centre_line = if self.dash(stroke, zoom) { &self.dashed } else { &self.scaled };
            self.commands.clear();
            self.commands.extend(centre_line.segments.iter().map(|&segment| to_zeno(segment)));
            self.scratch.apply(&self.commands, style(stroke, width), None, &mut Sink(&mut self.outline));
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
        paths + self.measure.heap_bytes() + self.commands.capacity() * size_of::<zeno::Command>()
    }
}

fn style(stroke: &Stroke, width: f32) -> zeno::Stroke<'static> {
    let mut style = zeno::Stroke::new(width);
    style.miter_limit(stroke.miter.max(1.0));
    style.cap(match stroke.cap {
        Cap::Butt => zeno::Cap::Butt,
        Cap::Round => zeno::Cap::Round,
        Cap::Square => zeno::Cap::Square,
    });
    style.join(match stroke.join {
        Join::Miter => zeno::Join::Miter,
        Join::Round => zeno::Join::Round,
        Join::Bevel => zeno::Join::Bevel,
    });
    style
}

fn to_zeno(segment: Segment) -> zeno::Command {
    let point = |point: PointF| zeno::Point::new(point.x, point.y);
    match segment {
        Segment::Move(to) => zeno::Command::MoveTo(point(to)),
        Segment::Line(to) => zeno::Command::LineTo(point(to)),
        Segment::Cubic([b, c, to]) => zeno::Command::CurveTo(point(b), point(c), point(to)),
        Segment::Close => zeno::Command::Close,
    }
}

struct Sink<'a>(&'a mut Path);

impl Sink<'_> {
    fn push(&mut self, segment: Segment) -> &mut Self {
        self.0.push(segment);
        self
    }
}

fn from_zeno(point: impl Into<zeno::Point>) -> PointF {
    let point = point.into();
    PointF::new(point.x, point.y)
}

impl zeno::PathBuilder for Sink<'_> {
    fn current_point(&self) -> zeno::Point {
        zeno::Point::new(self.0.current.x, self.0.current.y)
    }

    fn move_to(&mut self, to: impl Into<zeno::Point>) -> &mut Self {
        self.push(Segment::Move(from_zeno(to)))
    }

    fn line_to(&mut self, to: impl Into<zeno::Point>) -> &mut Self {
        self.push(Segment::Line(from_zeno(to)))
    }

    fn quad_to(&mut self, control: impl Into<zeno::Point>, to: impl Into<zeno::Point>) -> &mut Self {
        let (control, to) = (from_zeno(control), from_zeno(to));
        self.0.quad_to(control.x, control.y, to.x, to.y);
        self
    }

    fn curve_to(
        &mut self,
        b: impl Into<zeno::Point>,
        c: impl Into<zeno::Point>,
        to: impl Into<zeno::Point>,
    ) -> &mut Self {
        self.push(Segment::Cubic([from_zeno(b), from_zeno(c), from_zeno(to)]))
    }

    fn close(&mut self) -> &mut Self {
        self.0.close();
        self
    }
}
