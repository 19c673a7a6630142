//! Elliptical arcs, as cubics of at most a quarter turn.

use std::f64::consts::{FRAC_PI_2, TAU};

use super::{Path, Segment};
use crate::{PointF, RectF};

#[derive(Clone, Copy)]
struct Ellipse {
    center: (f64, f64),
    radii: (f64, f64),
    /// The sine and cosine of the angle of its first axis.
    tilt: (f64, f64),
}

impl Ellipse {
    fn inside(oval: RectF) -> Self {
        let center = (oval.center().x.into(), oval.center().y.into());
        Self {
            center,
            radii: (f64::from(oval.width()) / 2.0, f64::from(oval.height()) / 2.0),
            tilt: (0.0, 1.0),
        }
    }

    /// The point at `angle`, moved `ahead` radians' worth along its tangent.
    fn point(self, angle: f64, ahead: f64) -> PointF {
        let (sin, cos) = angle.sin_cos();
        let (x, y) = (self.radii.0 * (cos - ahead * sin), self.radii.1 * (sin + ahead * cos));
        let (sin, cos) = self.tilt;
        PointF::new((self.center.0 + x * cos - y * sin) as f32, (self.center.1 + x * sin + y * cos) as f32)
    }
}

impl Path {
    /// Adds an arc of the ellipse in `oval`, joined to the open contour by a line. The sweep is cut to one turn.
    pub fn arc_to(&mut self, oval: RectF, start: f32, sweep: f32) -> &mut Self {
        self.oval_arc(oval, start, sweep, self.is_open())
    }

    /// Adds an arc of the ellipse in `oval` as a new contour. The sweep is cut to one turn.
    pub fn add_arc(&mut self, oval: RectF, start: f32, sweep: f32) -> &mut Self {
        self.oval_arc(oval, start, sweep, false)
    }

    fn oval_arc(&mut self, oval: RectF, start: f32, sweep: f32, joined: bool) -> &mut Self {
        let (ellipse, start) = (Ellipse::inside(oval), f64::from(start).to_radians());
        let first = ellipse.point(start, 0.0);
        self.push(if joined { Segment::Line(first) } else { Segment::Move(first) });
        self.follow(ellipse, start, f64::from(sweep).to_radians().clamp(-TAU, TAU))
    }

    fn follow(&mut self, ellipse: Ellipse, start: f64, sweep: f64) -> &mut Self {
        let pieces = (sweep.abs() / FRAC_PI_2 - 1e-9).ceil();
        let step = sweep / pieces;
        let handle = 4.0 / 3.0 * (step / 4.0).tan();
        for piece in 0..pieces as u8 {
            let from = start + step * f64::from(piece);
            let to = from + step;
            self.push(Segment::Cubic([
                ellipse.point(from, handle),
                ellipse.point(to, -handle),
                ellipse.point(to, 0.0),
            ]));
        }
        self
    }

    /// SVG's arc, which names its end and leaves the centre to be found.
    pub(super) fn arc_between(&mut self, radii: PointF, tilt: f32, large: bool, clockwise: bool, to: PointF) {
        let from = self.current;
        if from == to {
            return;
        }
        let (rx, ry) = (f64::from(radii.x.abs()), f64::from(radii.y.abs()));
        if rx == 0.0 || ry == 0.0 {
            self.push(Segment::Line(to));
            return;
        }
        // Half the chord, in the frame where the ellipse is the unit circle.
        let (sin, cos) = f64::from(tilt).to_radians().sin_cos();
        let (dx, dy) =
            ((f64::from(to.x) - f64::from(from.x)) / 2.0, (f64::from(to.y) - f64::from(from.y)) / 2.0);
        let (x, y) = ((dx * cos + dy * sin) / rx, (dy * cos - dx * sin) / ry);
        let growth = x.hypot(y).max(1.0);
        let small = 2.0 * (x.hypot(y) / growth).asin();
        let turn = if clockwise { 1.0 } else { -1.0 };
        let sweep = turn * if large { TAU - small } else { small };
        // Halfway along the arc, the tangent runs with the chord.
        let start = y.atan2(x) - turn * FRAC_PI_2 - sweep / 2.0;
        let mut ellipse = Ellipse { center: (0.0, 0.0), radii: (rx * growth, ry * growth), tilt: (sin, cos) };
        let spoke = ellipse.point(start, 0.0);
        ellipse.center = (f64::from(from.x) - f64::from(spoke.x), f64::from(from.y) - f64::from(spoke.y));
        let before = self.segments.len();
        self.follow(ellipse, start, sweep);
        if let Some(Segment::Cubic([.., end])) = self.segments[before..].last_mut() {
            (*end, self.current) = (to, to);
        } else {
            self.push(Segment::Line(to));
        }
    }
}
