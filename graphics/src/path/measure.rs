//! Distances along a path, for trimming and dashing.

use super::{Path, Segment, split_cubic};
use crate::PointF;

const STEPS: usize = 16;

/// One line or curve of a contour.
struct Piece {
    /// A line uses only the first and the last.
    points: [PointF; 4],
    curved: bool,
    /// The distance from the start of the contour, at equal steps of the curve's parameter.
    distances: [f32; STEPS + 1],
}

impl Piece {
    fn parameter_at(&self, distance: f32) -> f32 {
        let step = self.distances[1..STEPS].partition_point(|&passed| passed < distance);
        let (from, to) = (self.distances[step], self.distances[step + 1]);
        let within = if to > from { ((distance - from) / (to - from)).clamp(0.0, 1.0) } else { 1.0 };
        (step as f32 + within) / STEPS as f32
    }

    fn point(&self, t: f32) -> PointF {
        if self.curved { split_cubic(self.points, t)[2] } else { self.points[0].lerp(self.points[3], t) }
    }

    fn between(&self, from: f32, to: f32) -> Segment {
        if !self.curved || from >= to {
            return Segment::Line(self.point(to));
        }
        let [b, c, end, ..] = split_cubic(self.points, to);
        let [.., b, c] = split_cubic([self.points[0], b, c, end], from / to);
        Segment::Cubic([b, c, end])
    }
}

/// The lengths along one contour at a time.
#[derive(Default)]
pub(crate) struct Measure {
    pieces: Vec<Piece>,
    closed: bool,
}

impl Measure {
    /// Measures each contour of `path` that has any length, and shows it to `visit`.
    pub(crate) fn for_each_contour(&mut self, path: &Path, mut visit: impl FnMut(&Self)) {
        for contour in path.contours() {
            let start = contour[0].points()[0];
            let mut from = start;
            self.pieces.clear();
            self.closed = contour.last() == Some(&Segment::Close);
            for &segment in &contour[1..] {
                let to = segment.points().last().copied().unwrap_or(start);
                match segment {
                    Segment::Cubic([b, c, _]) => self.add([from, b, c, to], true),
                    _ => self.add([from, from, to, to], false),
                }
                from = to;
            }
            if self.length() > 0.0 {
                visit(self);
            }
        }
    }

    fn add(&mut self, points: [PointF; 4], curved: bool) {
        let mut piece = Piece { points, curved, distances: [self.length(); STEPS + 1] };
        let mut previous = points[0];
        for step in 1..=STEPS {
            let point = piece.point(step as f32 / STEPS as f32);
            piece.distances[step] = piece.distances[step - 1] + previous.distance(point);
            previous = point;
        }
        if piece.distances[STEPS] > piece.distances[0] {
            self.pieces.push(piece);
        }
    }

    pub(crate) fn length(&self) -> f32 {
        self.pieces.last().map_or(0.0, |piece| piece.distances[STEPS])
    }

    /// Adds the stretch between two distances to `out`. With `joined`, it continues the contour that is open there.
    pub(crate) fn extract(&self, from: f32, to: f32, joined: bool, out: &mut Path) {
        let first = self.pieces.partition_point(|piece| piece.distances[STEPS] <= from);
        for (index, piece) in
            self.pieces[first..].iter().take_while(|piece| piece.distances[0] < to).enumerate()
        {
            let start = piece.parameter_at(from);
            if index == 0 && !joined {
                out.push(Segment::Move(piece.point(start)));
            }
            out.push(piece.between(start, piece.parameter_at(to)));
        }
        if self.closed && from <= 0.0 && to >= self.length() {
            out.close();
        }
    }

    pub(super) fn point_at(&self, distance: f32) -> Option<PointF> {
        let index = self.pieces.partition_point(|piece| piece.distances[STEPS] < distance);
        let piece = self.pieces.get(index).or(self.pieces.last())?;
        Some(piece.point(piece.parameter_at(distance)))
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.pieces.capacity() * size_of::<Piece>()
    }
}

impl Path {
    /// The length of all contours together.
    #[doc(alias = "PathMeasure")]
    pub fn length(&self) -> f32 {
        let mut total = 0.0;
        Measure::default().for_each_contour(self, |contour| total += contour.length());
        total
    }

    /// The part between two fractions of the whole length. If `start` is past `end`, the part wraps around.
    #[must_use]
    #[doc(alias = "trimPathStart", alias = "trimPathEnd", alias = "getSegment")]
    pub fn trim(&self, start: f32, end: f32) -> Self {
        let total = self.length();
        let (start, end) = (start.clamp(0.0, 1.0) * total, end.clamp(0.0, 1.0) * total);
        let stretches: &[_] = if start > end { &[(start, total), (0.0, end)] } else { &[(start, end)] };
        let mut trimmed = Self { fill_rule: self.fill_rule, ..Self::new() };
        for (index, &(from, to)) in stretches.iter().enumerate().filter(|(_, (from, to))| from < to) {
            let mut passed = 0.0;
            Measure::default().for_each_contour(self, |contour| {
                let joined = index == 1 && contour.closed && contour.length() == total && trimmed.is_open();
                contour.extract(from - passed, to - passed, joined, &mut trimmed);
                passed += contour.length();
            });
        }
        trimmed
    }
}
