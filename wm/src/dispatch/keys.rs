//! Routing and repeating keys.

use std::time::Duration;

use viewloom_input::{KeyAction, KeyEvent, KeyFlags, ViewConfiguration};

use super::{Outcome, Post};
use crate::server::Window;
use crate::{SystemEvent, WindowId};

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
        self.repeating.as_ref()?.due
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

    pub(super) fn route(&mut self, post: &mut Post<'_>, key: KeyEvent) -> Outcome {
        if post.stack.policy.intercepts_before_dispatch(&key) {
            post.stack.outbox.system.push(SystemEvent::Key(key));
            return Outcome::Done;
        }
        let focused = post.stack.focus.and_then(|id| post.stack.window(id));
        let Some(window) = focused.filter(|window| !window.is_unresponsive) else { return Outcome::Done };
        // Earlier input may yet move the focus.
        if window.is_paused || !window.unacknowledged.is_empty() {
            return Outcome::Wait;
        }
        let id = window.id();
        match (key.action(), self.held.iter().position(|(_, down)| is_same_key(down, &key))) {
            (KeyAction::Down, None) if key.repeat_count() == 0 => self.held.push((id, key)),
            (KeyAction::Down, Some(_)) => {}
            (KeyAction::Up, Some(index)) => drop(self.held.remove(index)),
            (_, None) => return Outcome::Done,
        }
        post.deliver(id, key.into());
        Outcome::Done
    }

    /// Sends a cancelled up for each key held in a window that `loses` it, and forgets those of removed windows.
    pub(super) fn cancel(&mut self, post: &mut Post<'_>, loses: impl Fn(&Window) -> bool) {
        self.held.retain(|(id, down)| {
            let is_lost = post.stack.window(*id).is_none_or(&loses);
            if is_lost {
                post.deliver(*id, down.to_canceled(post.now).into());
                self.repeating.take_if(|repeating| is_same_key(&repeating.key, down));
            }
            !is_lost
        });
    }
}
