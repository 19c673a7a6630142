//! What animations need of paths: shapes between two others, and points along one.

use super::{Measure, Path, Segment};
use crate::PointF;

impl Path {
    /// The shape a `fraction` of the way to `other`, if both are made of the same kinds of segment.
    #[doc(alias = "canMorph")]
    pub fn morph(&self, other: &Self, fraction: f32) -> Option<Self> {
        if self.segments.len() != other.segments.len() {
            return None;
        }
        let mut between = self.clone();
        for (segment, goal) in between.segments.iter_mut().zip(&other.segments) {
            *segment = match (*segment, *goal) {
                (Segment::Move(from), Segment::Move(to)) => Segment::Move(from.lerp(to, fraction)),
                (Segment::Line(from), Segment::Line(to)) => Segment::Line(from.lerp(to, fraction)),
                (Segment::Cubic(from), Segment::Cubic(to)) => {
                    Segment::Cubic([0, 1, 2].map(|index| from[index].lerp(to[index], fraction)))
                }
                (Segment::Close, Segment::Close) => Segment::Close,
                _ => return None,
            };
        }
        between.start = self.start.lerp(other.start, fraction);
        between.current = self.current.lerp(other.current, fraction);
        Some(between)
    }

    /// The ends of `steps` equally long parts of the first contour, after its start. Empty if it has no length.
    #[doc(alias("approximate", "getPosTan"))]
    pub fn sample(&self, steps: usize) -> Vec<PointF> {
        let mut points = Vec::new();
        Measure::default().for_each_contour(self, |contour| {
            if points.is_empty() {
                let distance = |step: usize| contour.length() * step as f32 / steps.max(1) as f32;
                points.extend((0..=steps).filter_map(|step| contour.point_at(distance(step))));
            }
        });
        points
    }
}
