//! Decides which window gets each input event, and when.

mod keys;
mod pointer;

use std::collections::VecDeque;
use std::time::Duration;

use viewloom_input::InputEvent;
use viewloom_ui_sys::{Alarm, monotonic_now};

use crate::server::{Stack, Window};
use crate::{ReceivedInput, SystemEvent, WindowEvent, WindowId};
use keys::Keys;
use pointer::Pointers;

/// Keeps the gestures of two devices apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct DeviceId(u64);

impl DeviceId {
    pub(crate) const INJECTED: Self = Self(0);

    pub(crate) fn unique() -> Self {
        Self(crate::ids::next_serial())
    }
}

/// What became of the event at the head of the queue.
#[derive(Debug, PartialEq)]
enum Outcome {
    Done,
    Wait,
}

/// The windows, and the time at which input is being sent to them.
struct Post<'a> {
    stack: &'a mut Stack,
    now: Duration,
}

impl Post<'_> {
    fn deliver(&mut self, id: WindowId, event: InputEvent) {
        let Some(index) = self.stack.index_of(id) else { return };
        let window = &mut self.stack.windows[index];
        if !matches!(&event, InputEvent::Motion(motion) if window.channel.merge(motion)) {
            window.unacknowledged.push_back(self.now);
            let input = ReceivedInput::new(event, window.acknowledge.clone());
            self.stack.outbox.send(&window.channel, WindowEvent::Input(input));
        }
    }
}

#[derive(Default)]
pub(crate) struct Dispatcher {
    /// With one, time is the real clock's; without, it is the latest that the caller has named.
    pub(crate) alarm: Option<Alarm>,
    armed_for: Option<Duration>,
    named_time: Duration,
    is_disabled: bool,
    queue: VecDeque<(DeviceId, InputEvent)>,
    keys: Keys,
    pointers: Pointers,
}

impl Dispatcher {
    pub(crate) fn enqueue(&mut self, stack: &mut Stack, device: DeviceId, event: InputEvent) {
        self.named_time = self.named_time.max(event.event_time());
        let mut post = self.post(stack);
        match event {
            InputEvent::Key(key) if post.stack.policy.intercepts_before_queueing(&key) => {
                post.stack.outbox.system.push(SystemEvent::Key(key));
            }
            _ if self.is_disabled => {}
            InputEvent::Key(key) => {
                let key = self.keys.note(key, post.now, !self.queue.is_empty());
                self.queue.extend(key.map(|key| (device, key.into())));
            }
            motion => self.queue.push_back((device, motion)),
        }
        self.pump(&mut post);
    }

    pub(crate) fn acknowledge(&mut self, stack: &mut Stack, id: WindowId) {
        if let Some(window) = stack.window_mut(id) {
            window.unacknowledged.pop_front();
            window.is_unresponsive &= !window.unacknowledged.is_empty();
            let mut post = self.post(stack);
            self.pump(&mut post);
        }
    }

    /// Withdraws keys and gestures from windows that can no longer have them, and retries what was waiting.
    pub(crate) fn windows_changed(&mut self, stack: &mut Stack) {
        let mut post = self.post(stack);
        let focus = post.stack.focus;
        self.keys.cancel(&mut post, |window| Some(window.id()) != focus || window.is_unresponsive);
        self.pointers.cancel(&mut post, |window| !window.is_touchable() || window.is_unresponsive);
        self.pump(&mut post);
    }

    pub(crate) fn set_enabled(&mut self, stack: &mut Stack, enabled: bool) {
        self.is_disabled = !enabled;
        if !enabled {
            let mut post = self.post(stack);
            self.queue.clear();
            self.keys.cancel(&mut post, |_| true);
            self.keys.stop_repeating();
            self.pointers.cancel(&mut post, |_| true);
        }
    }

    pub(crate) fn run_timers(&mut self, stack: &mut Stack, now: Duration) {
        (self.named_time, self.armed_for) = (self.named_time.max(now), None);
        let timeout = stack.policy.dispatch_timeout();
        for window in &mut stack.windows {
            if gives_up_at(window, timeout).is_some_and(|deadline| deadline <= now) {
                window.is_unresponsive = true;
                stack.outbox.system.push(SystemEvent::NotResponding(window.id()));
            }
        }
        let repeat = self.keys.repeat_if_due(now, !self.queue.is_empty());
        self.queue.extend(repeat.map(|key| (DeviceId::INJECTED, key.into())));
        self.windows_changed(stack);
    }

    pub(crate) fn deadline(&self, stack: &Stack) -> Option<Duration> {
        let timeouts =
            stack.windows.iter().filter_map(|window| gives_up_at(window, stack.policy.dispatch_timeout()));
        timeouts.chain(self.keys.deadline()).min()
    }

    /// Sets the alarm for the next deadline, or clears it, so that no timer outlives its cause.
    pub(crate) fn arm(&mut self, stack: &Stack) {
        if let Some(alarm) = &self.alarm {
            let deadline = self.deadline(stack);
            if std::mem::replace(&mut self.armed_for, deadline) != deadline {
                alarm.set(deadline);
            }
        }
    }

    pub(crate) fn is_idle(&self, stack: &Stack) -> bool {
        self.queue.is_empty() && stack.windows.iter().all(|window| window.unacknowledged.is_empty())
    }

    fn post<'a>(&self, stack: &'a mut Stack) -> Post<'a> {
        Post { stack, now: if self.alarm.is_some() { monotonic_now() } else { self.named_time } }
    }

    fn pump(&mut self, post: &mut Post<'_>) {
        while let Some((device, event)) = self.queue.front() {
            let outcome = match event {
                InputEvent::Key(key) => self.keys.route(post, *key),
                InputEvent::Motion(motion) => self.pointers.route(post, *device, motion),
            };
            if outcome == Outcome::Wait {
                break;
            }
            self.queue.pop_front();
        }
    }
}

fn gives_up_at(window: &Window, timeout: Duration) -> Option<Duration> {
    window.unacknowledged.front().filter(|_| !window.is_unresponsive)?.checked_add(timeout)
}
