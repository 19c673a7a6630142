//! Outlines made of lines and curves.

mod arc;
mod measure;
mod morph;
mod parse;
mod raster;
mod stroke;

pub(crate) use measure::Measure;
pub use parse::PathError;
pub(crate) use raster::Rasterizer;
pub(crate) use stroke::Stroker;

use crate::{CornerRadii, Matrix, PointF, RectF};

/// Which points count as inside a path that crosses or encloses itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "FillType")]
pub enum FillRule {
    /// Those that the outline winds around more often one way than the other.
    #[default]
    #[doc(alias = "WINDING")]
    NonZero,
    /// Those that the outline winds around an odd number of times.
    EvenOdd,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Segment {
    Move(PointF),
    Line(PointF),
    Cubic([PointF; 3]),
    Close,
}

impl Segment {
    fn points(&self) -> &[PointF] {
        match self {
            Self::Move(to) | Self::Line(to) => std::slice::from_ref(to),
            Self::Cubic(points) => points,
            Self::Close => &[],
        }
    }

    fn map(self, change: impl Fn(PointF) -> PointF) -> Self {
        match self {
            Self::Move(to) => Self::Move(change(to)),
            Self::Line(to) => Self::Line(change(to)),
            Self::Cubic(points) => Self::Cubic(points.map(change)),
            Self::Close => Self::Close,
        }
    }
}

/// Contours of lines and curves, to fill, stroke or clip with. Angles are in degrees, clockwise from 3 o'clock.
///
/// A path with an infinite or NaN coordinate draws nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Path {
    /// Every contour opens with a `Move`.
    segments: Vec<Segment>,
    start: PointF,
    current: PointF,
    fill_rule: FillRule,
}

impl Path {
    /// An empty path.
    pub fn new() -> Self {
        Self::default()
    }

    /// Empties the path, but keeps its memory.
    #[doc(alias = "reset", alias = "rewind")]
    pub fn clear(&mut self) -> &mut Self {
        self.segments.clear();
        (self.start, self.current, self.fill_rule) = Default::default();
        self
    }

    /// Whether nothing has been added.
    pub fn is_empty(&self) -> bool {
        self.segments.is_empty()
    }

    /// Which points count as inside.
    pub fn fill_rule(&self) -> FillRule {
        self.fill_rule
    }

    /// Sets which points count as inside.
    #[doc(alias = "setFillType")]
    pub fn set_fill_rule(&mut self, rule: FillRule) -> &mut Self {
        self.fill_rule = rule;
        self
    }

    /// Starts a contour at (`x`, `y`).
    pub fn move_to(&mut self, x: f32, y: f32) -> &mut Self {
        self.push(Segment::Move(PointF::new(x, y)))
    }

    /// Adds a line to (`x`, `y`).
    pub fn line_to(&mut self, x: f32, y: f32) -> &mut Self {
        self.push(Segment::Line(PointF::new(x, y)))
    }

    /// Adds a quadratic curve to (`x`, `y`), pulled towards (`x1`, `y1`).
    pub fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) -> &mut Self {
        let (control, to) = (PointF::new(x1, y1), PointF::new(x, y));
        self.push(Segment::Cubic([self.current.lerp(control, 2.0 / 3.0), to.lerp(control, 2.0 / 3.0), to]))
    }

    /// Adds a cubic curve to (`x`, `y`), pulled towards (`x1`, `y1`) and then (`x2`, `y2`).
    pub fn cubic_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) -> &mut Self {
        self.push(Segment::Cubic([PointF::new(x1, y1), PointF::new(x2, y2), PointF::new(x, y)]))
    }

    /// Ends the contour with a line to where it began.
    pub fn close(&mut self) -> &mut Self {
        if self.is_open() { self.push(Segment::Close) } else { self }
    }

    /// Adds a closed, clockwise rectangle.
    pub fn add_rect(&mut self, rect: RectF) -> &mut Self {
        self.add_round_rect(rect, CornerRadii::ZERO)
    }

    /// Adds a closed, clockwise rectangle with round corners.
    pub fn add_round_rect(&mut self, rect: RectF, radii: impl Into<CornerRadii>) -> &mut Self {
        /// How far a quarter circle's control points lie from its ends towards the corner.
        const HANDLE: f32 = 0.552_284_8;
        const HEADINGS: [(f32, f32); 5] = [(0.0, -1.0), (1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)];
        let radii = radii.into().fit(rect).to_array();
        for (index, (corner, radius)) in rect.corners().into_iter().zip(radii).enumerate() {
            let along = |(dx, dy): (f32, f32), by: f32| PointF::new(corner.x + dx * by, corner.y + dy * by);
            let (from, to) = (along(HEADINGS[index], -radius), along(HEADINGS[index + 1], radius));
            self.push(if index == 0 { Segment::Move(from) } else { Segment::Line(from) });
            if radius > 0.0 {
                self.push(Segment::Cubic([from.lerp(corner, HANDLE), to.lerp(corner, HANDLE), to]));
            }
        }
        self.close()
    }

    /// Adds the closed, clockwise ellipse that fits in `oval`.
    pub fn add_oval(&mut self, oval: RectF) -> &mut Self {
        self.add_arc(oval, 0.0, 360.0).close()
    }

    /// Adds a closed, clockwise circle.
    pub fn add_circle(&mut self, center: PointF, radius: f32) -> &mut Self {
        self.add_oval(RectF::around([center]).inset(-radius, -radius))
    }

    /// Adds the contours of `other`, transformed by `matrix`.
    pub fn add_path(&mut self, other: &Self, matrix: Matrix) -> &mut Self {
        for segment in &other.segments {
            self.push(segment.map(|point| matrix.map_point(point)));
        }
        self
    }

    /// Transforms every point.
    pub fn transform(&mut self, matrix: Matrix) -> &mut Self {
        for segment in &mut self.segments {
            *segment = segment.map(|point| matrix.map_point(point));
        }
        (self.start, self.current) = (matrix.map_point(self.start), matrix.map_point(self.current));
        self
    }

    /// A rectangle around all points, control points included.
    #[doc(alias = "computeBounds")]
    pub fn bounds(&self) -> RectF {
        RectF::around(self.points())
    }

    fn points(&self) -> impl Iterator<Item = PointF> {
        self.segments.iter().flat_map(Segment::points).copied()
    }

    fn contours(&self) -> impl Iterator<Item = &[Segment]> {
        self.segments.chunk_by(|_, next| !matches!(next, Segment::Move(_)))
    }

    fn is_open(&self) -> bool {
        !matches!(self.segments.last(), None | Some(Segment::Close))
    }

    fn push(&mut self, segment: Segment) -> &mut Self {
        if let Segment::Move(to) = segment {
            self.start = to;
        } else if !self.is_open() {
            self.segments.push(Segment::Move(self.start));
        }
        self.current = segment.points().last().copied().unwrap_or(self.start);
        self.segments.push(segment);
        self
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.segments.capacity() * size_of::<Segment>()
    }
}

/// The points that split a cubic at `t`: the last two of the first part, the split, and the first two of the second.
fn split_cubic([a, b, c, d]: [PointF; 4], t: f32) -> [PointF; 5] {
    let (ab, bc, cd) = (a.lerp(b, t), b.lerp(c, t), c.lerp(d, t));
    let (abc, bcd) = (ab.lerp(bc, t), bc.lerp(cd, t));
    [ab, abc, abc.lerp(bcd, t), bcd, cd]
}
