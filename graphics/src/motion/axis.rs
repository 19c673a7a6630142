//! One axis of an over-scroller: it glides, overshoots an edge, and springs back.

use super::glide::{self, Friction};
use super::moved;

/// The pull back to an edge, in pixels per second squared.
const PULL: f32 = 2000.0;

#[derive(Clone, Copy, Debug, Default)]
enum Phase {
    #[default]
    Rest,
    /// The whole glide, of which an edge may leave only the first part.
    Glide {
        distance: i32,
        duration: i32,
    },
    Overshoot {
        velocity: f32,
        acceleration: f32,
    },
    SpringBack,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Axis {
    phase: Phase,
    /// Where and when (in milliseconds) the phase starts, and where and how much later it ends.
    start: i32,
    started: i64,
    pub(super) end: i32,
    duration: i32,
    /// How far it may overshoot.
    over: i32,
    pub(super) position: i32,
    pub(super) velocity: f32,
}

impl Axis {
    pub(super) fn at_rest(position: i32) -> Self {
        Self { start: position, end: position, position, ..Self::default() }
    }

    pub(super) fn is_at_rest(&self) -> bool {
        matches!(self.phase, Phase::Rest)
    }

    pub(super) fn spring_back(start: i32, (min, max): (i32, i32), now: i64) -> Self {
        let mut axis = Self { started: now, ..Self::at_rest(start) };
        if start < min || start > max {
            axis.spring(start, if start < min { min } else { max });
        }
        axis
    }

    pub(super) fn fling(
        start: i32,
        velocity: i32,
        (min, max): (i32, i32),
        over: i32,
        friction: Friction,
        now: i64,
    ) -> Self {
        let mut axis =
            Self { started: now, over: over.max(0), velocity: velocity as f32, ..Self::at_rest(start) };
        let (duration, reach) = if velocity == 0 { (0, 0.0) } else { friction.glide(velocity as f32) };
        let edge = if start > max { max } else { start.max(min) };
        let beyond = start.saturating_sub(edge);
        if beyond != 0 && beyond.signum() * velocity.signum() >= 0 {
            axis.rejoin_overshoot(edge, beyond, velocity as f32);
        } else if beyond != 0 && reach as i32 <= beyond.saturating_abs() {
            axis.spring(start, edge);
        } else {
            let distance = reach.copysign(velocity.into()) as i32;
            let free_end = start.saturating_add(distance);
            axis.end = free_end.max(min.min(start)).min(max.max(start));
            let share = (axis.end.saturating_sub(start) as f32 / distance as f32).abs();
            axis.duration = if axis.end == free_end {
                duration
            } else {
                (duration as f32 * glide::time_to_cover(share)) as i32
            };
            axis.phase = Phase::Glide { distance, duration };
        }
        axis
    }

    /// Carries on as if it had left `edge` earlier, just fast enough to be `beyond` it now at `velocity`.
    fn rejoin_overshoot(&mut self, edge: i32, beyond: i32, velocity: f32) {
        let height = velocity * velocity / 2.0 / PULL + (beyond as f32).abs();
        let seconds_to_apex = (2.0 * f64::from(height) / f64::from(PULL)).sqrt() as f32;
        self.started -= i64::from((1000.0 * (seconds_to_apex - velocity.abs() / PULL)) as i32);
        self.overshoot(edge, (PULL * seconds_to_apex).copysign(beyond as f32).trunc());
    }

    fn overshoot(&mut self, edge: i32, velocity: f32) {
        let (mut height, mut pull) = (velocity * velocity / (2.0 * PULL), PULL);
        if height > self.over as f32 {
            height = self.over as f32;
            pull = velocity * velocity / (2.0 * height);
        }
        self.phase = Phase::Overshoot { velocity, acceleration: -pull.copysign(velocity) };
        (self.start, self.position) = (edge, edge);
        self.end = edge.saturating_add(height.copysign(velocity) as i32);
        self.duration = (1000.0 * velocity.abs() / pull) as i32;
    }

    fn spring(&mut self, from: i32, edge: i32) {
        (self.phase, self.start, self.position, self.end) = (Phase::SpringBack, from, from, edge);
        self.duration = (1000.0 * (2.0 * f64::from(from.abs_diff(edge)) / f64::from(PULL)).sqrt()) as i32;
    }

    /// Moves on to `now`, by at most one phase.
    pub(super) fn advance(&mut self, now: i64) {
        if self.is_at_rest() || self.sample(now) {
            return;
        }
        self.started += i64::from(self.duration);
        match self.phase {
            Phase::Glide { duration, .. } if self.duration < duration => {
                self.overshoot(self.end, self.velocity.trunc())
            }
            Phase::Overshoot { .. } => self.spring(self.end, self.start),
            _ => return *self = Self::at_rest(self.end),
        }
        self.sample(now);
    }

    /// Sets the position and velocity for `now`, or returns false if the phase is over by then.
    fn sample(&mut self, now: i64) -> bool {
        let elapsed = now - self.started;
        if elapsed <= 0 || elapsed > self.duration.into() {
            return elapsed <= 0 && self.duration > 0;
        }
        let (travelled, velocity) = match self.phase {
            Phase::Rest => (0.0, 0.0),
            Phase::Glide { distance, duration } => {
                let (share, slope) = glide::progress(elapsed as f32 / duration as f32);
                (share * distance as f32, slope * distance as f32 / duration as f32 * 1000.0)
            }
            Phase::Overshoot { velocity, acceleration } => {
                let seconds = elapsed as f32 / 1000.0;
                (
                    velocity * seconds + acceleration * seconds * seconds / 2.0,
                    velocity + acceleration * seconds,
                )
            }
            Phase::SpringBack => {
                let (t, span) =
                    (elapsed as f32 / self.duration as f32, self.end.saturating_sub(self.start) as f32);
                (
                    span * (3.0 * (t * t) - 2.0 * t * (t * t)),
                    span * 6000.0 * (t - t * t) / self.duration as f32,
                )
            }
        };
        (self.position, self.velocity) = (moved(self.start, travelled), velocity);
        true
    }
}
