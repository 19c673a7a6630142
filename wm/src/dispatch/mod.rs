//! Decides which window gets each input event, and when.

mod keys;
mod pointer;

use std::collections::VecDeque;
use std::time::Duration;

use viewloom_input::InputEvent;

use crate::server::{Stack, Window};
use crate::{DisplayId, ReceivedInput, SystemEvent, WindowEvent, WindowId};
use keys::Keys;
use pointer::Pointers;

/// Input that has waited this long is dropped.
const STALE_AGE: Duration = Duration::from_secs(10);
/// How long a key such as Home waits behind other input.
const SYSTEM_KEY_PATIENCE: Duration = Duration::from_millis(500);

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

fn deliver(stack: &mut Stack, id: WindowId, event: InputEvent) {
    let Some(index) = stack.index_of(id) else { return };
    let window = &mut stack.windows[index];
    if !matches!(&event, InputEvent::Motion(motion) if window.channel.merge(motion)) {
        window.unacknowledged.push_back(stack.now);
        let input = ReceivedInput::new(event, window.acknowledge.clone());
        stack.outbox.send(&window.channel, WindowEvent::Input(input));
    }
}

struct Queued {
    device: DeviceId,
    display: DisplayId,
    event: InputEvent,
    since: Duration,
}

#[derive(Default)]
pub(crate) struct Dispatcher {
    is_disabled: bool,
    queue: VecDeque<Queued>,
    /// When the input that is ahead of a system key is dropped.
    system_key_due: Option<Duration>,
    keys: Keys,
    pointers: Pointers,
}

impl Dispatcher {
    pub(crate) fn enqueue(
        &mut self,
        stack: &mut Stack,
        device: DeviceId,
        display: DisplayId,
        event: InputEvent,
    ) {
        let event = match event {
            InputEvent::Key(key) if stack.policy.intercepts_before_queueing(&key) => {
                return stack.outbox.system.push(SystemEvent::Key(key));
            }
            _ if self.is_disabled => None,
            InputEvent::Key(key) => {
                if stack.policy.intercepts_before_dispatch(&key) {
                    self.system_key_due.get_or_insert(stack.now.saturating_add(SYSTEM_KEY_PATIENCE));
                }
                self.keys.note(key, stack.now, !self.queue.is_empty()).map(InputEvent::from)
            }
            InputEvent::Motion(motion) => {
                // The bars must answer though the app beneath them does not.
                if !self.queue.is_empty() && pointer::lands_on_bar(stack, display, &motion) {
                    self.drop_oldest(stack, self.queue.len());
                }
                Some(motion.into())
            }
        };
        self.queue.extend(event.map(|event| Queued { device, display, event, since: stack.now }));
        self.pump(stack);
    }

    pub(crate) fn acknowledge(&mut self, stack: &mut Stack, id: WindowId) {
        if let Some(window) = stack.window_mut(id) {
            window.unacknowledged.pop_front();
            window.extension = Duration::ZERO;
            window.is_unresponsive &= !window.unacknowledged.is_empty();
            self.pump(stack);
        }
    }

    /// Withdraws keys and gestures from windows that can no longer have them, and retries what was waiting.
    pub(crate) fn windows_changed(&mut self, stack: &mut Stack) {
        self.keys.follow_focus(stack);
        self.pointers.cancel(stack, |window| !window.is_touchable() || window.is_unresponsive);
        self.pump(stack);
    }

    /// Ends the touches on a display that has been turned, since their positions no longer mean anything.
    pub(crate) fn forget_touches(&mut self, stack: &mut Stack, display: DisplayId) {
        self.queue.retain(|queued| queued.display != display || matches!(queued.event, InputEvent::Key(_)));
        self.pointers.cancel(stack, |window| window.display() == display);
    }

    pub(crate) fn set_enabled(&mut self, stack: &mut Stack, enabled: bool) {
        self.is_disabled = !enabled;
        if !enabled {
            self.cancel_all(stack);
        }
    }

    /// Drops what is waiting, and cancels what is held.
    pub(crate) fn cancel_all(&mut self, stack: &mut Stack) {
        self.drop_oldest(stack, self.queue.len());
        self.keys.stop_repeating();
        self.pump(stack);
    }

    /// What was held is cancelled, since its end may be among what is dropped.
    fn drop_oldest(&mut self, stack: &mut Stack, count: usize) {
        self.queue.drain(..count);
        self.keys.cancel(stack, |_| true);
        self.keys.stop_waiting();
        self.pointers.cancel(stack, |_| true);
    }

    pub(crate) fn run_timers(&mut self, stack: &mut Stack) {
        let (now, timeout) = (stack.now, stack.policy.dispatch_timeout());
        for window in &mut stack.windows {
            let is_overdue = gives_up_at(window, timeout).is_some_and(|deadline| deadline <= now);
            let Some(&sent) = window.unacknowledged.front().filter(|_| is_overdue) else { continue };
            match stack.policy.not_responding(Some(&window.params), now - sent) {
                Duration::ZERO => {
                    window.is_unresponsive = true;
                    stack.outbox.system.push(SystemEvent::NotResponding(window.id()));
                }
                more => window.extension = (now - sent - timeout).saturating_add(more),
            }
        }
        let stale = self.queue.partition_point(|queued| queued.since.saturating_add(STALE_AGE) <= now);
        let is_system_key = |queued: &Queued| matches!(&queued.event, InputEvent::Key(key) if stack.policy.intercepts_before_dispatch(key));
        let is_overdue = self.system_key_due.is_some_and(|due| due <= now);
        let in_the_way = self.queue.iter().position(is_system_key).filter(|_| is_overdue);
        if let count @ 1.. = stale.max(in_the_way.unwrap_or(0)) {
            self.drop_oldest(stack, count);
        }
        if is_overdue {
            // Its release may be further back.
            self.system_key_due = in_the_way.and(now.checked_add(SYSTEM_KEY_PATIENCE));
        }
        let repeat = self.keys.repeat_if_due(now, !self.queue.is_empty());
        let (device, display) = (DeviceId::INJECTED, DisplayId::default());
        self.queue.extend(repeat.map(|key| Queued { device, display, event: key.into(), since: now }));
        self.windows_changed(stack);
    }

    pub(crate) fn deadline(&self, stack: &Stack) -> Option<Duration> {
        let timeouts =
            stack.windows.iter().filter_map(|window| gives_up_at(window, stack.policy.dispatch_timeout()));
        let stale = self.queue.front().and_then(|oldest| oldest.since.checked_add(STALE_AGE));
        timeouts.chain(self.keys.deadline()).chain(stale).chain(self.system_key_due).min()
    }

    pub(crate) fn is_idle(&self, stack: &Stack) -> bool {
        let is_done = |window: &Window| window.unacknowledged.is_empty() || window.is_unresponsive;
        self.queue.is_empty() && stack.windows.iter().all(is_done)
    }

    fn pump(&mut self, stack: &mut Stack) {
        while let Some(Queued { device, display, event, .. }) = self.queue.front() {
            let focus = stack.focus;
            let outcome = match event {
                InputEvent::Key(key) => self.keys.route(stack, *key),
                InputEvent::Motion(motion) => self.pointers.route(stack, *device, *display, motion),
            };
            if outcome == Outcome::Wait {
                return;
            }
            if stack.focus != focus {
                self.keys.follow_focus(stack);
            }
            self.queue.pop_front();
            self.keys.stop_waiting();
        }
        self.system_key_due = None;
    }
}

fn gives_up_at(window: &Window, timeout: Duration) -> Option<Duration> {
    let sent = window.unacknowledged.front().filter(|_| !window.is_unresponsive)?;
    sent.checked_add(timeout)?.checked_add(window.extension)
}
