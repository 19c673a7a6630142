//! Routing and repeating keys.

use std::time::Duration;

use viewloom_input::{KeyAction, KeyCode, KeyEvent, KeyFlags, ViewConfiguration};

use super::{Outcome, deliver};
use crate::server::{Stack, Window};
use crate::{SystemEvent, Token, WindowId};

/// The most recently pressed key, while it is held.
#[derive(Debug)]
struct Repeating {
    /// Its latest down.
    key: KeyEvent,
    /// Never, once the driver is seen to send repeats of its own.
    due: Option<Duration>,
}

impl Repeating {
    fn next(&mut self, time: Duration) -> KeyEvent {
        let count = self.key.repeat_count().saturating_add(1);
        let flags = if count == 1 { KeyFlags::LONG_PRESS } else { KeyFlags::empty() };
        self.key = self.key.with_repeat_count(count).with_flags(flags).with_event_time(time);
        self.key
    }
}

#[derive(Debug, Default)]
pub(super) struct Keys {
    /// Each key whose down a window has had, but not its up.
    held: Vec<(WindowId, KeyEvent)>,
    repeating: Option<Repeating>,
    /// Whether Home is down, and releasing it would go home.
    is_home_armed: bool,
    /// Since when and until when a key waits for the focused activity to add a window.
    waiting: Option<(Duration, Duration)>,
    /// The activity that was waited for in vain.
    given_up: Option<Token>,
}

fn is_same_key(a: &KeyEvent, b: &KeyEvent) -> bool {
    (a.code(), a.scan_code()) == (b.code(), b.scan_code())
}

impl Keys {
    /// Notes a key as it arrives, and returns what to queue. Repeats are left out while input is backed up.
    pub(super) fn note(&mut self, key: KeyEvent, now: Duration, is_backed_up: bool) -> Option<KeyEvent> {
        if key.action() == KeyAction::Up {
            self.repeating = None;
            return Some(key);
        }
        if key.repeat_count() == 0 {
            self.repeating =
                Some(Repeating { key, due: now.checked_add(ViewConfiguration::LONG_PRESS_TIMEOUT) });
            return Some(key);
        }
        let repeating = self.repeating.as_mut().filter(|repeating| is_same_key(&repeating.key, &key))?;
        repeating.due = None;
        // Drivers begin to repeat after about 250 ms, which is too soon to be a long press.
        let held_for = key.event_time().saturating_sub(repeating.key.down_time());
        let is_due = held_for >= ViewConfiguration::LONG_PRESS_TIMEOUT;
        (key.is_long_press() || (is_due && !is_backed_up)).then(|| repeating.next(key.event_time()))
    }

    pub(super) fn deadline(&self) -> Option<Duration> {
        let repeat = self.repeating.as_ref().and_then(|repeating| repeating.due);
        repeat.into_iter().chain(self.waiting.map(|(_, until)| until)).min()
    }

    pub(super) fn stop_waiting(&mut self) {
        self.waiting = None;
    }

    pub(super) fn repeat_if_due(&mut self, now: Duration, is_backed_up: bool) -> Option<KeyEvent> {
        let repeating =
            self.repeating.as_mut().filter(|repeating| repeating.due.is_some_and(|due| due <= now))?;
        repeating.due = now.checked_add(ViewConfiguration::KEY_REPEAT_DELAY);
        (!is_backed_up).then(|| repeating.next(now))
    }

    pub(super) fn stop_repeating(&mut self) {
        self.repeating = None;
    }

    pub(super) fn route(&mut self, stack: &mut Stack, key: KeyEvent) -> Outcome {
        if stack.policy.intercepts_before_dispatch(&key) {
            stack.outbox.system.push(SystemEvent::Key(key));
            if key.code() == KeyCode::Home {
                self.interpret_home(stack, &key);
            }
            return Outcome::Done;
        }
        match stack.awaited_activity().filter(|_| stack.focus.is_none()) {
            Some(token) if self.given_up != Some(token) => return self.wait_for_window(stack, token),
            _ => self.stop_waiting(),
        }
        let focused = stack.focus.and_then(|id| stack.window(id));
        let Some(window) = focused.filter(|window| !window.is_unresponsive) else { return Outcome::Done };
        // Earlier input may yet move the focus.
        if stack.is_held(window) || !window.unacknowledged.is_empty() {
            return Outcome::Wait;
        }
        let id = window.id();
        match (key.action(), self.held.iter().position(|(_, down)| is_same_key(down, &key))) {
            (KeyAction::Down, None) if key.repeat_count() == 0 => self.held.push((id, key)),
            (KeyAction::Down, Some(_)) => {}
            (KeyAction::Up, Some(index)) => drop(self.held.remove(index)),
            (_, None) => return Outcome::Done,
        }
        deliver(stack, id, key.into());
        Outcome::Done
    }

    fn interpret_home(&mut self, stack: &mut Stack, key: &KeyEvent) {
        let meaning = match key.action() {
            KeyAction::Down if key.repeat_count() == 0 => return self.is_home_armed = true,
            KeyAction::Down => SystemEvent::HomeHeld,
            KeyAction::Up => SystemEvent::GoHome,
        };
        let focused = stack.focus.and_then(|id| stack.window(id));
        let is_blocked = focused.is_some_and(|window| stack.policy.blocks_home(&window.params));
        if std::mem::take(&mut self.is_home_armed) && !is_blocked && !key.is_canceled() {
            stack.outbox.system.push(meaning);
        }
    }

    fn wait_for_window(&mut self, stack: &mut Stack, token: Token) -> Outcome {
        let now = stack.now;
        let (since, until) =
            self.waiting.get_or_insert((now, now.saturating_add(stack.policy.dispatch_timeout())));
        if *until <= now {
            *until = now.saturating_add(stack.policy.not_responding(None, now - *since));
        }
        if *until > now {
            return Outcome::Wait;
        }
        self.given_up = Some(token);
        stack.outbox.system.push(SystemEvent::NoWindow(token));
        Outcome::Done
    }

    /// Cancels the keys that are held in a window which can no longer have them.
    pub(super) fn follow_focus(&mut self, stack: &mut Stack) {
        let focus = stack.focus;
        self.cancel(stack, |window| Some(window.id()) != focus || window.is_unresponsive);
    }

    /// Sends a cancelled up for each key held in a window that `loses` it, and forgets those of removed windows.
    pub(super) fn cancel(&mut self, stack: &mut Stack, loses: impl Fn(&Window) -> bool) {
        self.held.retain(|(id, down)| {
            let is_lost = stack.window(*id).is_none_or(&loses);
            if is_lost {
                let canceled = down.to_canceled(stack.now);
                deliver(stack, *id, canceled.into());
                self.repeating.take_if(|repeating| is_same_key(&repeating.key, down));
            }
            !is_lost
        });
    }
}
