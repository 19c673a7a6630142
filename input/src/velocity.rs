//! Finger speed, from a curve fitted to recent positions.

use std::time::Duration;

use crate::{MotionAction, MotionEvent, Pointer};

const MAX_SAMPLES: usize = 20;
/// Samples this much older than the newest are left out of the fit.
const HORIZON: Duration = Duration::from_millis(100);
/// Devices report nothing for a resting finger, so a gap this long means that it stopped.
const STOPPED: Duration = Duration::from_millis(40);

/// Estimates how fast each pointer moves, by a least-squares parabola through its last 100 ms.
#[derive(Clone, Debug, Default)]
pub struct VelocityTracker {
    /// Oldest first.
    samples: Vec<(Duration, Pointer)>,
}

impl VelocityTracker {
    /// Takes in an event with its history. A down starts afresh.
    #[doc(alias = "addMovement")]
    pub fn add_movement(&mut self, event: &MotionEvent) {
        let time = event.event_time();
        match event.action() {
            MotionAction::Down | MotionAction::HoverEnter | MotionAction::PointerDown(_) => {
                if !matches!(event.action(), MotionAction::PointerDown(_)) {
                    self.clear();
                }
                if let Some(&landed) = event.action_pointer() {
                    self.samples.retain(|(_, pointer)| pointer.id != landed.id);
                    self.add(time, landed);
                }
            }
            MotionAction::Move | MotionAction::HoverMove => {
                for (time, pointer) in
                    event.history().chain(event.pointers().iter().map(|pointer| (time, *pointer)))
                {
                    self.add(time, pointer);
                }
            }
            // A lift only repeats the last position, which would look like braking.
            MotionAction::Up | MotionAction::PointerUp(_) => self.forget_if_stopped(time),
            _ => {}
        }
    }

    /// The pointer's velocity along x and y in pixels per second; zero if it is unknown or at rest.
    #[doc(alias = "computeCurrentVelocity", alias = "getXVelocity", alias = "getYVelocity")]
    pub fn velocity(&self, id: u8) -> (f32, f32) {
        let newest_first = self.samples.iter().rev().filter(|(_, pointer)| pointer.id == id);
        let Some(&(now, _)) = newest_first.clone().next() else { return (0.0, 0.0) };
        let recent = newest_first
            .map(|(time, pointer)| (now.saturating_sub(*time), pointer))
            .take_while(|(age, _)| *age <= HORIZON);
        let along = |axis: fn(&Pointer) -> f32| {
            slope_at_zero(recent.clone().map(|(age, pointer)| (-age.as_secs_f64(), f64::from(axis(pointer)))))
        };
        (along(|pointer| pointer.x), along(|pointer| pointer.y))
    }

    /// Forgets all movement.
    pub fn clear(&mut self) {
        self.samples.clear();
    }

    fn forget_if_stopped(&mut self, now: Duration) {
        if self.samples.last().is_some_and(|(time, _)| now.saturating_sub(*time) >= STOPPED) {
            self.clear();
        }
    }

    fn add(&mut self, time: Duration, pointer: Pointer) {
        self.forget_if_stopped(time);
        let mut own = self.samples.iter().enumerate().filter(|(_, sample)| sample.1.id == pointer.id);
        if let Some((oldest, _)) = own.next()
            && own.count() + 1 >= MAX_SAMPLES
        {
            self.samples.remove(oldest);
        }
        self.samples.push((time, pointer));
    }
}

/// The slope at `t = 0` of the best parabola through the points, or of the best line if they fix no parabola.
fn slope_at_zero(points: impl Iterator<Item = (f64, f64)>) -> f32 {
    // Sums of the powers of t, and of the value times the powers of t.
    let (mut t, mut v) = ([0.0; 5], [0.0; 3]);
    for (time, value) in points {
        t.iter_mut().zip(0..).for_each(|(sum, power)| *sum += time.powi(power));
        v.iter_mut().zip(0..).for_each(|(sum, power)| *sum += value * time.powi(power));
    }
    let covariance = |joint: f64, a: f64, b: f64| joint - a * b / t[0];
    let (tt, tq, qq) =
        (covariance(t[2], t[1], t[1]), covariance(t[3], t[1], t[2]), covariance(t[4], t[2], t[2]));
    let (tv, qv) = (covariance(v[1], t[1], v[0]), covariance(v[2], t[2], v[0]));
    let determinant = tt * qq - tq * tq;
    let slope = if determinant > 1e-9 * tt * qq { (tv * qq - qv * tq) / determinant } else { tv / tt };
    if (slope as f32).is_finite() { slope as f32 } else { 0.0 }
}
