//! Taps, presses, scrolls and flings.

use std::time::Duration;

use smallvec::SmallVec;

use crate::motion::distance;
use crate::{MotionAction, MotionEvent, VelocityTracker, ViewConfiguration};

/// A second tap that comes sooner than this is the panel bouncing.
const DOUBLE_TAP_MIN_TIME: Duration = Duration::from_millis(40);

/// What a [`GestureDetector`] recognised. Positions are in the events' coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the fields are described with their variants")]
pub enum Gesture {
    /// A finger landed.
    Down { x: f32, y: f32 },
    /// The finger has rested long enough to be shown as a press.
    ShowPress { x: f32, y: f32 },
    /// The finger lifted without having moved; a double tap may yet follow.
    SingleTapUp { x: f32, y: f32 },
    /// The tap was not the first half of a double tap.
    SingleTapConfirmed { x: f32, y: f32 },
    /// A second tap landed; the position is that of the first.
    DoubleTap { x: f32, y: f32 },
    /// The finger has rested for the long-press timeout. No scroll, tap or fling follows.
    LongPress { x: f32, y: f32 },
    /// The fingers dragged. The distance is the earlier position minus the present one: what to scroll by.
    Scroll { dx: f32, dy: f32 },
    /// The finger lifted while moving, in pixels per second.
    Fling { velocity_x: f32, velocity_y: f32 },
}

type Found = SmallVec<[Gesture; 4]>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Phase {
    #[default]
    Idle,
    /// Down, and still within the touch slop.
    Resting,
    Scrolling,
    LongPressed,
    /// The second tap of a double tap is down.
    SecondTap,
}

/// Recognises [`Gesture`]s in a view's touch events.
///
/// It owns no timer: after each call, arrange to call [`on_timeout`](Self::on_timeout) at the
/// [`deadline`](Self::deadline).
#[derive(Clone, Debug, Default)]
pub struct GestureDetector {
    configuration: ViewConfiguration,
    ignores_long_press: bool,
    ignores_double_tap: bool,
    phase: Phase,
    down: (f32, f32),
    last_focus: (f32, f32),
    last_up_time: Duration,
    show_press_at: Option<Duration>,
    long_press_at: Option<Duration>,
    confirm_tap_at: Option<Duration>,
    /// The double-tap timeout passed with the finger still down.
    confirm_on_up: bool,
    velocity: VelocityTracker,
}

impl GestureDetector {
    /// A detector of every gesture.
    pub fn new(configuration: ViewConfiguration) -> Self {
        Self { configuration, ..Self::default() }
    }

    /// Turns long presses on or off. Without them, a finger can rest and then scroll.
    #[must_use]
    #[doc(alias = "setIsLongpressEnabled")]
    pub fn with_long_press(self, enabled: bool) -> Self {
        Self { ignores_long_press: !enabled, ..self }
    }

    /// Turns double taps, and the confirming of single ones, on or off. Without them, every tap is a single tap.
    #[must_use]
    #[doc(alias = "setOnDoubleTapListener")]
    pub fn with_double_tap(self, enabled: bool) -> Self {
        Self { ignores_double_tap: !enabled, ..self }
    }

    /// When [`on_timeout`](Self::on_timeout) next has something to do.
    pub fn deadline(&self) -> Option<Duration> {
        [self.show_press_at, self.confirm_tap_at, self.long_press_at].into_iter().flatten().min()
    }

    /// The gestures that the passing of time has completed.
    pub fn on_timeout(&mut self, now: Duration) -> impl Iterator<Item = Gesture> + use<> {
        self.overdue(now).into_iter()
    }

    /// The gestures that `event` completes, after any whose deadline it has passed.
    #[doc(alias = "onTouchEvent")]
    pub fn on_touch_event(&mut self, event: &MotionEvent) -> impl Iterator<Item = Gesture> + use<> {
        let mut found = self.overdue(event.event_time());
        self.velocity.add_movement(event);
        match event.action() {
            MotionAction::Down => self.on_down(event, &mut found),
            _ if self.phase == Phase::Idle => {}
            MotionAction::Move => found.extend(self.on_move(event.focus())),
            MotionAction::Up => self.on_up(event, &mut found),
            MotionAction::Cancel => self.leave_taps(Phase::Idle),
            MotionAction::PointerDown(_) => {
                self.last_focus = event.focus();
                self.leave_taps(Phase::Scrolling);
            }
            MotionAction::PointerUp(_) => {
                self.last_focus = event.focus();
                self.forget_pinch(event);
            }
            _ => {}
        }
        found.into_iter()
    }

    fn overdue(&mut self, now: Duration) -> Found {
        let (x, y) = self.down;
        let is_due = |timer: &mut Option<Duration>| timer.take_if(|at| *at <= now).is_some();
        let mut found = Found::new();
        if is_due(&mut self.show_press_at) {
            found.push(Gesture::ShowPress { x, y });
        }
        if is_due(&mut self.confirm_tap_at) {
            self.confirm_on_up = self.phase != Phase::Idle;
            found.extend((!self.confirm_on_up).then_some(Gesture::SingleTapConfirmed { x, y }));
        }
        if is_due(&mut self.long_press_at) {
            self.leave_taps(Phase::LongPressed);
            found.push(Gesture::LongPress { x, y });
        }
        found
    }

    fn leave_taps(&mut self, phase: Phase) {
        self.phase = phase;
        (self.show_press_at, self.long_press_at, self.confirm_tap_at) = (None, None, None);
        self.confirm_on_up = false;
    }

    fn on_down(&mut self, event: &MotionEvent, found: &mut Found) {
        let (time, (x, y)) = (event.event_time(), event.focus());
        let is_second_tap = self.phase == Phase::Idle
            && self.confirm_tap_at.is_some()
            && time.saturating_sub(self.last_up_time) >= DOUBLE_TAP_MIN_TIME
            && distance(self.down, (x, y)) < self.configuration.double_tap_slop() as f32;
        self.leave_taps(if is_second_tap { Phase::SecondTap } else { Phase::Resting });
        if is_second_tap {
            found.push(Gesture::DoubleTap { x: self.down.0, y: self.down.1 });
        } else if !self.ignores_double_tap {
            self.confirm_tap_at = time.checked_add(ViewConfiguration::DOUBLE_TAP_TIMEOUT);
        }
        self.show_press_at = time.checked_add(ViewConfiguration::TAP_TIMEOUT);
        if !self.ignores_long_press {
            self.long_press_at = time.checked_add(ViewConfiguration::LONG_PRESS_TIMEOUT);
        }
        (self.down, self.last_focus) = ((x, y), (x, y));
        found.push(Gesture::Down { x, y });
    }

    fn on_move(&mut self, focus: (f32, f32)) -> Option<Gesture> {
        let (dx, dy) = (self.last_focus.0 - focus.0, self.last_focus.1 - focus.1);
        match self.phase {
            Phase::Resting if dx.trunc().hypot(dy.trunc()) > self.configuration.touch_slop() as f32 => {
                self.leave_taps(Phase::Scrolling);
            }
            Phase::Scrolling if dx.abs() >= 1.0 || dy.abs() >= 1.0 => {}
            _ => return None,
        }
        self.last_focus = focus;
        Some(Gesture::Scroll { dx, dy })
    }

    fn on_up(&mut self, event: &MotionEvent, found: &mut Found) {
        let (x, y) = event.focus();
        match self.phase {
            Phase::Resting => {
                found.push(Gesture::SingleTapUp { x, y });
                found.extend(self.confirm_on_up.then_some(Gesture::SingleTapConfirmed { x, y }));
            }
            Phase::Scrolling => found.extend(self.fling(event)),
            _ => {}
        }
        let confirm_tap_at = self.confirm_tap_at;
        self.leave_taps(Phase::Idle);
        (self.confirm_tap_at, self.last_up_time) = (confirm_tap_at, event.event_time());
    }

    fn fling(&self, event: &MotionEvent) -> Option<Gesture> {
        let (x, y) = self.velocity.velocity(event.action_pointer()?.id);
        let max = self.configuration.max_fling_velocity();
        (x.abs().max(y.abs()) > self.configuration.min_fling_velocity())
            .then(|| Gesture::Fling { velocity_x: x.clamp(-max, max), velocity_y: y.clamp(-max, max) })
    }

    /// Fingers that move against each other are pinching, which must not end in a fling.
    fn forget_pinch(&mut self, event: &MotionEvent) {
        let Some(lifted) = event.action_pointer() else { return };
        let (x, y) = self.velocity.velocity(lifted.id);
        if event
            .staying()
            .map(|other| self.velocity.velocity(other.id))
            .any(|other| x * other.0 + y * other.1 < 0.0)
        {
            self.velocity.clear();
        }
    }
}
