use std::time::Duration;

use super::glide::{self, Friction};
use super::{Interpolator, between, millis, moved};
use crate::{Point, Rect};

/// Works out the positions of a smooth scroll or a fling that stays within its limits.
#[derive(Clone, Debug)]
pub struct Scroller {
    interpolator: Interpolator,
    friction: Friction,
    /// Present for a fling.
    limits: Option<Rect>,
    start: Point,
    end: Point,
    position: Point,
    started: i64,
    duration: i64,
    finished: bool,
}

impl Scroller {
    /// A scroller at rest, for a screen of `density` (1.0 is 160 dpi).
    pub fn new(density: f32) -> Self {
        Self {
            interpolator: Interpolator::ViscousFluid,
            friction: Friction::new(density),
            limits: None,
            start: Point::ZERO,
            end: Point::ZERO,
            position: Point::ZERO,
            started: 0,
            duration: 0,
            finished: true,
        }
    }

    /// Sets the curve of [`start_scroll`](Self::start_scroll).
    #[must_use]
    pub fn with_interpolator(self, interpolator: Interpolator) -> Self {
        Self { interpolator, ..self }
    }

    /// Sets how quickly flings slow down. The default is 0.015.
    pub fn set_friction(&mut self, friction: f32) {
        self.friction.coefficient = friction;
    }

    /// Starts to move by `delta` over `duration`.
    #[doc(alias = "startScroll")]
    pub fn start_scroll(&mut self, start: Point, delta: Point, duration: Duration, now: Duration) {
        let end = Point::new(start.x.saturating_add(delta.x), start.y.saturating_add(delta.y));
        self.begin(start, end, None, millis(duration), now);
    }

    /// Starts to glide at `velocity` pixels a second. Positions stay within `limits`, all four edges included.
    pub fn fling(&mut self, start: Point, velocity: Point, limits: Rect, now: Duration) {
        let speed = f64::from(velocity.x).hypot(velocity.y.into()) as f32;
        let (duration, distance) = self.friction.glide(speed);
        let along = |start, part: i32| moved(start, distance * f64::from(part as f32 / speed.max(1.0)));
        let end = confine(Point::new(along(start.x, velocity.x), along(start.y, velocity.y)), limits);
        self.begin(start, end, Some(limits), duration.into(), now);
    }

    fn begin(&mut self, start: Point, end: Point, limits: Option<Rect>, duration: i64, now: Duration) {
        *self = Self {
            start,
            end,
            position: start,
            limits,
            duration,
            started: millis(now),
            finished: false,
            ..*self
        };
    }

    /// Moves on to `now`. Returns false if the motion had finished already.
    #[doc(alias = "computeScrollOffset")]
    pub fn compute_scroll_offset(&mut self, now: Duration) -> bool {
        if self.finished {
            return false;
        }
        let elapsed = (millis(now) - self.started).max(0);
        let at = |share| {
            Point::new(between(self.start.x, self.end.x, share), between(self.start.y, self.end.y, share))
        };
        if elapsed >= self.duration {
            self.abort_animation();
        } else if let Some(limits) = self.limits {
            self.position = confine(at(glide::progress(elapsed as f32 / self.duration as f32).0), limits);
            self.finished = self.position == self.end;
        } else {
            self.position =
                at(self.interpolator.interpolate(elapsed as f32 * (self.duration as f32).recip()));
        }
        true
    }

    /// The position at the last time given.
    #[doc(alias = "getCurrX", alias = "getCurrY")]
    pub fn position(&self) -> Point {
        self.position
    }

    /// Where the motion ends.
    #[doc(alias = "getFinalX", alias = "getFinalY")]
    pub fn final_position(&self) -> Point {
        self.end
    }

    /// Whether it is at rest.
    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// Stops where it is.
    pub fn force_finished(&mut self) {
        self.finished = true;
    }

    /// Jumps to the end and stops.
    pub fn abort_animation(&mut self) {
        (self.position, self.finished) = (self.end, true);
    }
}

fn confine(point: Point, limits: Rect) -> Point {
    Point::new(point.x.min(limits.right).max(limits.left), point.y.min(limits.bottom).max(limits.top))
}
