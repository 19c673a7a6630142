//! The backlight, dimming and turning off after a time, and waking.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use viewloom_graphics::Rect;
use viewloom_input::{InputEvent, KeyAction, KeyCode, MotionAction};
use viewloom_ui_sys::Backlight;

use super::WindowServer;
use super::shared::{Inlet, State};
use crate::dispatch::DeviceId;
use crate::{DisplayId, DisplayOptions, SystemEvent, WindowFlags, lock};

/// A dimmed screen has this share of its brightness.
const DIMMED: f32 = 0.2;

/// How brightly the screen is lit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScreenState {
    /// At the brightness that was set.
    On,
    /// At a fifth of that, for want of input.
    Dim,
    /// Dark. The input that wakes it reaches no window.
    Off,
}

/// How long after the last input the screen dims and goes off. By default it does neither.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ScreenTimeouts {
    /// Until it dims.
    pub dim: Option<Duration>,
    /// Until it goes off.
    pub off: Option<Duration>,
}

pub(super) struct Power {
    screen: ScreenState,
    timeouts: ScreenTimeouts,
    /// When the user was last there, or something last kept the screen on.
    since: Option<Duration>,
    wake_locks: usize,
    is_held_on: bool,
    is_away: bool,
    brightness: f32,
    backlight: Option<Backlight>,
}

impl Power {
    pub(super) fn new(options: &DisplayOptions, is_board: bool) -> Self {
        let folder = if is_board { options.backlight_folder() } else { options.backlight.clone() };
        let backlight = folder.and_then(|folder| {
            let is_needed = options.backlight.is_some() || options.timeouts != ScreenTimeouts::default();
            let level = if is_needed { log::Level::Warn } else { log::Level::Info };
            Backlight::open(&folder)
                .inspect_err(|error| log::log!(level, "the backlight is left alone: {error}"))
                .ok()
        });
        Self {
            screen: ScreenState::On,
            timeouts: options.timeouts,
            since: None,
            wake_locks: 0,
            is_held_on: false,
            is_away: false,
            brightness: backlight.as_ref().map(Backlight::level).filter(|level| *level > 0.0).unwrap_or(1.0),
            backlight,
        }
    }

    pub(super) fn deadline(&self) -> Option<Duration> {
        let dim = self.timeouts.dim.filter(|_| self.screen == ScreenState::On);
        let off = self.timeouts.off.filter(|_| self.screen != ScreenState::Off);
        self.since.filter(|_| !self.is_held_on)?.checked_add(dim.into_iter().chain(off).min()?)
    }

    /// Puts the backlight back as it was found.
    pub(super) fn release(&mut self) {
        self.backlight = None;
    }

    pub(super) fn light(&mut self) {
        let share = match self.screen {
            ScreenState::On => 1.0,
            ScreenState::Dim => DIMMED,
            ScreenState::Off => 0.0,
        };
        if let Some(Err(error)) =
            self.backlight.as_mut().map(|light| light.set_level(self.brightness * share))
        {
            log::warn!("the backlight was not set: {error}");
        }
    }
}

impl State {
    pub(super) fn take_input(&mut self, device: DeviceId, display: DisplayId, event: InputEvent) {
        self.note_event_time(event.event_time());
        let (is_press, is_power_key) = match &event {
            InputEvent::Key(key) => (key.action() == KeyAction::Down, key.code() == KeyCode::Power),
            InputEvent::Motion(motion) => (
                matches!(
                    motion.action(),
                    MotionAction::Down | MotionAction::HoverMove | MotionAction::Scroll
                ),
                false,
            ),
        };
        let is_off = self.power.screen == ScreenState::Off;
        // What Power means is the listener's to say.
        if !is_off || (is_press && !is_power_key) {
            self.set_screen(ScreenState::On);
        }
        // The dispatcher drops the rest of a gesture or a press whose beginning it has not seen.
        if !is_off || is_power_key {
            self.dispatcher.enqueue(&mut self.stack, device, display, event);
        }
    }

    pub(super) fn set_away_from_user(&mut self, away: bool) {
        self.power.is_away = away;
        self.set_screen(ScreenState::On);
        self.follow_wake_locks();
    }

    /// The time counts from when the last thing that kept the screen on let go.
    pub(super) fn follow_wake_locks(&mut self) {
        let is_asked = self
            .stack
            .windows
            .iter()
            .any(|window| window.has(WindowFlags::KEEP_SCREEN_ON) && window.is_shown());
        let is_held = is_asked || self.power.wake_locks > 0 || self.power.is_away;
        if std::mem::replace(&mut self.power.is_held_on, is_held) != is_held
            && self.power.screen != ScreenState::Off
        {
            self.set_screen(ScreenState::On);
        }
    }

    /// Starts the count again, as when the clock has been replaced.
    pub(super) fn restart_screen_timeouts(&mut self) {
        self.read_clock();
        self.power.since = Some(self.stack.now);
    }

    pub(super) fn run_screen_timeouts(&mut self) {
        if self.power.deadline().is_some_and(|due| due <= self.stack.now) {
            let idle = self.stack.now.saturating_sub(self.power.since.unwrap_or_default());
            let goes_off = self.power.timeouts.off.is_some_and(|off| off <= idle);
            self.set_screen(if goes_off { ScreenState::Off } else { ScreenState::Dim });
        }
    }

    fn set_screen(&mut self, screen: ScreenState) {
        if screen == ScreenState::On {
            self.power.since = Some(self.stack.now);
        }
        let earlier = std::mem::replace(&mut self.power.screen, screen);
        if earlier == screen {
            return;
        }
        let is_off = screen == ScreenState::Off;
        if is_off {
            self.power.light();
            self.dispatcher.cancel_all(&mut self.stack);
        }
        if is_off || earlier == ScreenState::Off {
            for (compositor, screen) in self.compositors.iter_mut().zip(&self.stack.screens) {
                let Some(device) = compositor.output.device() else { continue };
                device.set_off(is_off);
                compositor.present_again(Rect::from_size(screen.info.size));
                compositor.flush();
            }
            self.stack.outbox.system.push(SystemEvent::Screen { on: !is_off });
        }
        self.power.light();
    }
}

/// Keeps the screen from dimming or going off until it is dropped. It does not wake a screen that is off.
#[must_use = "the screen is kept on only while this lives"]
pub struct WakeLock(Option<Box<dyn FnOnce() + Send + Sync>>);

impl WakeLock {
    /// A lock that runs `release` when it is dropped. For those who stand in for a [`WindowServer`].
    pub fn new(release: impl FnOnce() + Send + Sync + 'static) -> Self {
        Self(Some(Box::new(release)))
    }
}

impl Drop for WakeLock {
    fn drop(&mut self) {
        self.0.take().into_iter().for_each(|release| release());
    }
}

impl std::fmt::Debug for WakeLock {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("WakeLock")
    }
}

fn count_wake_lock(inlet: &Inlet, change: isize) {
    inlet.transact(|state| {
        state.power.wake_locks = state.power.wake_locks.saturating_add_signed(change);
        state.follow_wake_locks();
    });
}

/// Power.
impl WindowServer {
    /// How brightly the screen is lit.
    pub fn screen_state(&self) -> ScreenState {
        lock(&self.0.shared.state).power.screen
    }

    /// Turns the panels and the backlight on or off, whatever the wake locks say.
    #[doc(alias = "goToSleep", alias = "wakeUp")]
    pub fn set_screen_on(&self, on: bool) {
        self.0.shared.transact(|state| state.set_screen(if on { ScreenState::On } else { ScreenState::Off }));
    }

    /// Sets when the screen dims and goes off, counted from now.
    pub fn set_screen_timeouts(&self, timeouts: ScreenTimeouts) {
        self.0.shared.transact(|state| {
            state.power.timeouts = timeouts;
            state.restart_screen_timeouts();
        });
    }

    /// Keeps the screen on. [`WindowFlags::KEEP_SCREEN_ON`] does so for as long as a window is shown.
    #[doc(alias = "newWakeLock")]
    pub fn wake_lock(&self) -> WakeLock {
        let inlet = self.0.inlet.clone();
        count_wake_lock(&inlet, 1);
        WakeLock::new(move || count_wake_lock(&inlet, -1))
    }

    /// The brightness while the screen is on, from 0 to 1, or `None` if there is no backlight to set.
    pub fn brightness(&self) -> Option<f32> {
        let power = &lock(&self.0.shared.state).power;
        power.backlight.as_ref().map(|_| power.brightness)
    }

    /// Sets that. The least is the backlight's lowest step, not darkness.
    pub fn set_brightness(&self, brightness: f32) {
        self.0.shared.transact(|state| {
            state.power.brightness = if brightness > 1e-6 { brightness.min(1.0) } else { 1e-6 };
            state.power.light();
        });
    }
}
