use std::time::Duration;

use super::axis::Axis;
use super::glide::Friction;
use super::{Interpolator, between, millis};
use crate::{Point, PointF, Rect};

#[derive(Clone, Copy, Debug)]
struct Scroll {
    start: Point,
    started: i64,
    duration: i64,
}

/// Works out the positions of a smooth scroll, or of a fling that may pass its limits and spring back.
///
/// Limits are rectangles with all four edges included: `left..=right` and `top..=bottom`.
#[derive(Clone, Debug)]
pub struct OverScroller {
    interpolator: Interpolator,
    friction: Friction,
    /// While this runs, it moves the axes, which are at rest.
    scroll: Option<Scroll>,
    x: Axis,
    y: Axis,
}

impl OverScroller {
    /// A scroller at rest, for a screen of `density` (1.0 is 160 dpi).
    pub fn new(density: f32) -> Self {
        let (interpolator, rest) = (Interpolator::ViscousFluid, Axis::default());
        Self { interpolator, friction: Friction::new(density), scroll: None, x: rest, y: rest }
    }

    /// Sets the curve of [`start_scroll`](Self::start_scroll).
    #[must_use]
    pub fn with_interpolator(mut self, interpolator: Interpolator) -> Self {
        self.interpolator = interpolator;
        self
    }

    /// Sets how quickly flings slow down. The default is 0.015.
    pub fn set_friction(&mut self, friction: f32) {
        self.friction.coefficient = friction;
    }

    /// Starts to move by `delta` over `duration`.
    #[doc(alias = "startScroll")]
    pub fn start_scroll(&mut self, start: Point, delta: Point, duration: Duration, now: Duration) {
        self.rest_at(start);
        (self.x.end, self.y.end) = (start.x.saturating_add(delta.x), start.y.saturating_add(delta.y));
        self.scroll = Some(Scroll { start, started: millis(now), duration: millis(duration) });
    }

    /// Starts to glide at `velocity` pixels a second, passing `limits` by at most `over`.
    ///
    /// A fling in the direction of one that is still running gains its velocity.
    pub fn fling(&mut self, start: Point, mut velocity: Point, limits: Rect, over: Point, now: Duration) {
        let carried = Point::new(self.x.velocity as i32, self.y.velocity as i32);
        if (carried.x.signum(), carried.y.signum()) == (velocity.x.signum(), velocity.y.signum()) {
            velocity = Point::new(velocity.x.saturating_add(carried.x), velocity.y.saturating_add(carried.y));
        }
        self.scroll = None;
        self.x =
            Axis::fling(start.x, velocity.x, (limits.left, limits.right), over.x, self.friction, millis(now));
        self.y =
            Axis::fling(start.y, velocity.y, (limits.top, limits.bottom), over.y, self.friction, millis(now));
    }

    /// Starts to return to `limits`. Returns false if `start` is within them already.
    #[doc(alias = "springBack")]
    pub fn spring_back(&mut self, start: Point, limits: Rect, now: Duration) -> bool {
        self.scroll = None;
        self.x = Axis::spring_back(start.x, (limits.left, limits.right), millis(now));
        self.y = Axis::spring_back(start.y, (limits.top, limits.bottom), millis(now));
        !self.is_finished()
    }

    /// Moves on to `now`. Returns false if the motion had finished already.
    #[doc(alias = "computeScrollOffset")]
    pub fn compute_scroll_offset(&mut self, now: Duration) -> bool {
        let (running, now) = (!self.is_finished(), millis(now));
        match self.scroll {
            Some(scroll) if now - scroll.started >= scroll.duration => self.abort_animation(),
            Some(Scroll { start, started, duration }) => {
                let share =
                    self.interpolator.interpolate((now - started).max(0) as f32 / duration.max(1) as f32);
                self.x.position = between(start.x, self.x.end, share);
                self.y.position = between(start.y, self.y.end, share);
            }
            None => {
                self.x.advance(now);
                self.y.advance(now);
            }
        }
        running
    }

    /// The position at the last time given.
    #[doc(alias = "getCurrX", alias = "getCurrY")]
    pub fn position(&self) -> Point {
        Point::new(self.x.position, self.y.position)
    }

    /// Where the present phase of the motion ends.
    #[doc(alias = "getFinalX", alias = "getFinalY")]
    pub fn final_position(&self) -> Point {
        Point::new(self.x.end, self.y.end)
    }

    /// The velocity of a fling or a spring, in pixels a second.
    #[doc(alias = "getCurrVelocity")]
    pub fn velocity(&self) -> PointF {
        PointF::new(self.x.velocity, self.y.velocity)
    }

    /// Whether nothing is moving.
    pub fn is_finished(&self) -> bool {
        self.scroll.is_none() && self.x.is_at_rest() && self.y.is_at_rest()
    }

    /// Stops at the present position.
    pub fn force_finished(&mut self) {
        self.rest_at(self.position());
    }

    /// Jumps to the final position and stops.
    pub fn abort_animation(&mut self) {
        self.rest_at(self.final_position());
    }

    fn rest_at(&mut self, position: Point) {
        (self.scroll, self.x, self.y) = (None, Axis::at_rest(position.x), Axis::at_rest(position.y));
    }
}
