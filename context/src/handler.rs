//! Sending work to a looper from any thread.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use crate::queue::Queue;

/// Names a posted message, so that it can be [removed](Handler::remove).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MessageId {
    pub(crate) due: Duration,
    pub(crate) sequence: u64,
}

/// Posts closures to one [`Looper`](crate::Looper), from any thread.
///
/// Messages run in order of their due time, and in the order sent if that is the same. Posting gives `None`
/// once the looper has quit.
#[derive(Clone)]
pub struct Handler {
    pub(crate) queue: Arc<Queue>,
}

impl Handler {
    /// Runs `work` on the looper's thread, never within this call.
    pub fn post(&self, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        self.post_delayed(Duration::ZERO, work)
    }

    /// Runs `work` on the looper's thread, no sooner than after `delay`.
    #[doc(alias = "postDelayed")]
    pub fn post_delayed(&self, delay: Duration, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        let message = Box::new(work);
        let mut state = self.queue.lock();
        if state.quitting {
            return None;
        }
        let id = MessageId { due: self.queue.clock.now().saturating_add(delay), sequence: state.sent };
        state.sent += 1;
        state.messages.insert(id, message);
        if state.messages.first_key_value().is_some_and(|(first, _)| *first == id) {
            self.queue.wake(state);
        }
        Some(id)
    }

    /// Withdraws a message, and returns whether it was still waiting.
    #[doc(alias = "removeCallbacks")]
    pub fn remove(&self, message: MessageId) -> bool {
        let removed = self.queue.lock().messages.remove(&message);
        removed.is_some()
    }

    /// Ends the looper's current or next [`wait`](crate::Looper::wait), without a message.
    pub fn wake(&self) {
        self.queue.wake(self.queue.lock());
    }

    /// Ends the loop once the messages that are already due have run. The others are dropped.
    #[doc(alias = "quitSafely")]
    pub fn quit(&self) {
        let mut state = self.queue.lock();
        state.quitting = true;
        let horizon = MessageId { due: self.queue.clock.now(), sequence: u64::MAX };
        // Dropped after the lock is released, in case one of them posts as it goes.
        let _late = state.messages.split_off(&horizon);
        self.queue.wake(state);
    }
}

impl fmt::Debug for Handler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Handler").finish_non_exhaustive()
    }
}
