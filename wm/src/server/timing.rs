//! How the server learns the time, and what it does as time passes.

use std::time::Duration;

use viewloom_ui_sys::{Alarm, monotonic_now};

use super::WindowServer;
use super::shared::State;
use crate::display::Reader;
use crate::{DisplayError, DisplayOptions, lock};

/// A slower animation than this is no longer seen to move.
const MAX_SCALE: f32 = 100.0;

/// Where the time comes from.
pub(super) enum Timing {
    /// The times of injected events and of calls to `run_timers`.
    Named,
    Clock(Box<dyn Fn() -> Duration + Send>),
    /// The monotonic clock, with a thread that is woken at each deadline.
    Real {
        alarm: Alarm,
        armed_for: Option<Duration>,
    },
}

impl State {
    pub(super) fn read_clock(&mut self) {
        self.stack.now = match &self.timing {
            Timing::Named => self.stack.now,
            Timing::Clock(now) => self.stack.now.max(now()),
            Timing::Real { .. } => monotonic_now(),
        };
    }

    pub(super) fn note_event_time(&mut self, time: Duration) {
        if matches!(self.timing, Timing::Named) {
            self.stack.now = self.stack.now.max(time);
        }
    }

    pub(super) fn run_timers(&mut self, now: Duration) {
        match &mut self.timing {
            Timing::Real { armed_for, .. } => *armed_for = None,
            _ => self.stack.now = self.stack.now.max(now),
        }
        if self.stack.deadline().is_some() {
            self.settle();
        }
        self.dispatcher.run_timers(&mut self.stack);
        self.run_screen_timeouts();
    }

    fn deadline(&self) -> Option<Duration> {
        self.dispatcher
            .deadline(&self.stack)
            .into_iter()
            .chain(self.stack.deadline())
            .chain(self.power.deadline())
            .min()
    }

    /// Sets the alarm for the next deadline, or clears it, so that no timer outlives its cause.
    pub(super) fn arm(&mut self) {
        let deadline = self.deadline();
        if let Timing::Real { alarm, armed_for } = &mut self.timing
            && std::mem::replace(armed_for, deadline) != deadline
        {
            alarm.set(deadline);
        }
    }
}

/// Time. Animations, key repeat and timeouts run by themselves on a real display. On a headless one, either:
///
/// - call [`run_in_real_time`](Self::run_in_real_time) once, and they do so there too; or
/// - drive them: call [`run_timers`](Self::run_timers) whenever [`next_timer`](Self::next_timer) is reached, after
///   giving your clock to [`set_clock`](Self::set_clock) so that requests in between start at the right time. No
///   thread is involved, and the same calls at the same times give the same pictures.
impl WindowServer {
    /// Makes time pass by itself, on a thread that sleeps while nothing is due. It changes nothing on a real
    /// display.
    pub fn run_in_real_time(&self) -> Result<(), DisplayError> {
        self.start_reader(&DisplayOptions::default())
    }

    pub(super) fn start_reader(&self, options: &DisplayOptions) -> Result<(), DisplayError> {
        if self.0.reader.get().is_none() {
            let viewport =
                self.display().spec.is_device().then(|| lock(&self.0.shared.state).board.viewport.clone());
            let reader =
                Reader::start(viewport, options, self.0.inlet.clone()).map_err(DisplayError::Input)?;
            let alarm = self.0.reader.get_or_init(|| reader).alarm.clone();
            self.0.shared.transact(|state| {
                state.timing = Timing::Real { alarm, armed_for: None };
                state.restart_screen_timeouts();
            });
        }
        Ok(())
    }

    /// Has the time read from `now`, which runs with the server locked. Without a clock, it is the latest that an
    /// injected event or [`run_timers`](Self::run_timers) has named. A server that runs in real time ignores this.
    pub fn set_clock(&self, now: impl Fn() -> Duration + Send + 'static) {
        self.0.shared.transact(|state| {
            if !matches!(state.timing, Timing::Real { .. }) {
                state.timing = Timing::Clock(Box::new(now));
                state.restart_screen_timeouts();
            }
        });
    }

    /// When [`run_timers`](Self::run_timers) next has something to do. At rest, that is never.
    pub fn next_timer(&self) -> Option<Duration> {
        lock(&self.0.shared.state).deadline()
    }

    /// Moves animations on to `now`, repeats a held key, and ends the waits that have run out. A server that runs
    /// in real time goes by its own clock.
    pub fn run_timers(&self, now: Duration) {
        self.0.inlet.run_timers(now);
    }

    /// Whether the picture has yet to come to rest: an animation, a transition or a rotation is under way.
    pub fn is_animating(&self) -> bool {
        lock(&self.0.shared.state).stack.deadline().is_some()
    }

    /// Multiplies the length of the window animations and of the app transitions that start from now on. Both
    /// start as 1, and are kept within 0, which turns them off, and 100.
    #[doc(alias = "setAnimationScale")]
    pub fn set_animation_scales(&self, window: f32, transition: f32) {
        let checked = |scale: f32| if scale > 0.0 { f64::from(scale.min(MAX_SCALE)) } else { 0.0 };
        self.change(|stack| {
            (stack.window_scale, stack.transition_scale) = (checked(window), checked(transition))
        });
    }
}
