//! How far along an animation is at a given time.

use std::time::Duration;

use viewloom_graphics::motion::Interpolator;

#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub(super) duration: Duration,
    pub(super) delay: Duration,
    pub(super) interpolator: Interpolator,
    /// `None` is endless.
    pub(super) repeats: Option<u32>,
    pub(super) reverses: bool,
}

impl Default for Timing {
    fn default() -> Self {
        Self {
            duration: Duration::from_millis(300),
            delay: Duration::ZERO,
            interpolator: Interpolator::default(),
            repeats: Some(0),
            reverses: false,
        }
    }
}

impl Timing {
    /// The fraction of the change at `played` after the delay, and whether that is its end.
    pub(super) fn sample(&self, played: Duration) -> (f32, bool) {
        let (played, length) = (played.as_nanos(), self.duration.as_nanos());
        let is_over = |play: u128| self.repeats.is_some_and(|repeats| play > repeats.into());
        let (play, t, ended) = match played.checked_div(length).filter(|play| !is_over(*play)) {
            Some(play) => (play, ((played % length) as f64 / length as f64) as f32, false),
            None => (self.repeats.unwrap_or(0).into(), 1.0, true),
        };
        let fraction =
            self.interpolator.interpolate(if self.reverses && play % 2 == 1 { 1.0 - t } else { t });
        // Curves miss their ends by a rounding error, which would leave a view not quite opaque or in place.
        let lands = ended && (fraction - fraction.round()).abs() < 1e-3;
        (if lands { fraction.round() } else { fraction }, ended)
    }
}
