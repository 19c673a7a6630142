//! Sending work to a looper from any thread.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use super::queue::{Pending, Queue, When};
use super::target::Target;
use crate::{HandlerBuilder, Looper, LooperError, Message, MessageId};

/// Sends closures and [`Message`]s to one [`Looper`], from any thread.
///
/// Messages run on the looper's thread, never within the call that sends them: in order of their due time,
/// and in the order sent if that is the same. Sending gives `None` once the looper has quit.
///
/// A clone is the same handler. [`builder`](Self::builder) makes a separate one, whose messages only it can
/// see and remove.
#[derive(Clone)]
pub struct Handler {
    pub(super) queue: Arc<Queue>,
    pub(super) target: Arc<Target>,
}

impl Handler {
    pub(super) fn on(queue: Arc<Queue>) -> Self {
        Self { queue, target: Arc::default() }
    }

    /// A new handler for [this thread's looper](Looper::my_looper).
    pub fn for_current_thread() -> Result<Self, LooperError> {
        Ok(Looper::my_looper().ok_or(LooperError::NotPrepared)?.handler().builder().build())
    }

    /// Starts making another handler for the same looper.
    pub fn builder(&self) -> HandlerBuilder {
        HandlerBuilder { queue: Arc::clone(&self.queue), target: Target::default() }
    }

    /// Whether the handler's looper is [this thread's](Looper::my_looper).
    #[doc(alias = "isCurrentThread")]
    pub fn is_current_thread(&self) -> bool {
        Looper::my_looper().is_some_and(|looper| Arc::ptr_eq(&looper.handler().queue, &self.queue))
    }

    /// Runs `work` after the messages that are due already.
    pub fn post(&self, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        self.send(Message::from_fn(work))
    }

    /// Runs `work` no sooner than after `delay`.
    #[doc(alias = "postDelayed")]
    pub fn post_delayed(&self, delay: Duration, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        self.send_delayed(delay, Message::from_fn(work))
    }

    /// Runs `work` no sooner than at `time` on the looper's clock.
    #[doc(alias = "postAtTime")]
    pub fn post_at(&self, time: Duration, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        self.send_at(time, Message::from_fn(work))
    }

    /// Runs `work` before everything that is queued.
    #[doc(alias = "postAtFrontOfQueue")]
    pub fn post_at_front(&self, work: impl FnOnce() + Send + 'static) -> Option<MessageId> {
        self.send_at_front(Message::from_fn(work))
    }

    /// Delivers `message` after those that are due already.
    #[doc(alias = "sendMessage")]
    pub fn send(&self, message: Message) -> Option<MessageId> {
        self.send_delayed(Duration::ZERO, message)
    }

    /// Delivers `message` no sooner than after `delay`.
    #[doc(alias = "sendMessageDelayed")]
    pub fn send_delayed(&self, delay: Duration, message: Message) -> Option<MessageId> {
        self.push(When::After(delay), message)
    }

    /// Delivers `message` no sooner than at `time` on the looper's clock.
    #[doc(alias = "sendMessageAtTime")]
    pub fn send_at(&self, time: Duration, message: Message) -> Option<MessageId> {
        self.push(When::At(time), message)
    }

    /// Delivers `message` before everything that is queued.
    #[doc(alias = "sendMessageAtFrontOfQueue")]
    pub fn send_at_front(&self, message: Message) -> Option<MessageId> {
        self.push(When::Front, message)
    }

    fn push(&self, when: When, message: Message) -> Option<MessageId> {
        self.queue.push(when, Pending { target: Arc::clone(&self.target), message })
    }

    fn owns(&self, pending: &Pending) -> bool {
        Arc::ptr_eq(&pending.target, &self.target)
    }

    /// Whether this handler's `message` is still waiting.
    #[doc(alias = "hasCallbacks")]
    pub fn has(&self, message: MessageId) -> bool {
        self.queue.lock().get(message).is_some_and(|pending| self.owns(pending))
    }

    /// Whether a message of this handler with the code `what` is waiting.
    #[doc(alias = "hasMessages")]
    pub fn has_messages(&self, what: i32) -> bool {
        self.has_any(|message| message.code() == Some(what))
    }

    /// Whether a message of this handler with this [token](Message::with_token) is waiting.
    pub fn has_token(&self, token: u64) -> bool {
        self.has_any(|message| message.token == Some(token))
    }

    fn has_any(&self, wanted: impl Fn(&Message) -> bool) -> bool {
        self.queue.lock().iter().any(|(_, pending)| self.owns(pending) && wanted(&pending.message))
    }

    /// Withdraws one of this handler's messages, and returns whether it was still waiting.
    #[doc(alias = "removeCallbacks")]
    pub fn remove(&self, message: MessageId) -> bool {
        let state = self.queue.lock();
        let owned = state.get(message).is_some_and(|pending| self.owns(pending));
        owned && self.queue.withdraw(state, &[message]) == 1
    }

    /// Withdraws this handler's messages with the code `what`, and counts them.
    #[doc(alias = "removeMessages")]
    pub fn remove_messages(&self, what: i32) -> usize {
        self.remove_where(|message| message.code() == Some(what))
    }

    /// Withdraws this handler's messages with this [token](Message::with_token), and counts them.
    #[doc(alias = "removeCallbacksAndMessages")]
    pub fn remove_by_token(&self, token: u64) -> usize {
        self.remove_where(|message| message.token == Some(token))
    }

    /// Withdraws all this handler's messages, and counts them.
    pub fn remove_all(&self) -> usize {
        self.remove_where(|_| true)
    }

    fn remove_where(&self, unwanted: impl Fn(&Message) -> bool) -> usize {
        let state = self.queue.lock();
        let chosen = state.iter().filter(|(_, pending)| self.owns(pending) && unwanted(&pending.message));
        let ids: Vec<_> = chosen.map(|(id, _)| id).collect();
        self.queue.withdraw(state, &ids)
    }

    /// Holds back every handler's ordinary messages that are not due yet, until the barrier is dropped.
    #[doc(alias = "postSyncBarrier")]
    pub fn post_sync_barrier(&self) -> SyncBarrier {
        let mut state = self.queue.lock();
        let id = self.queue.place(&mut state, When::After(Duration::ZERO));
        if !state.quitting {
            state.barriers.insert(id);
        }
        SyncBarrier { handler: self.clone(), id }
    }

    /// Ends the looper's current or next [`wait`](Looper::wait), without a message.
    pub fn wake(&self) {
        self.queue.wake(self.queue.lock());
    }

    /// Ends the loop, and drops every message that is waiting. Fails for the main looper.
    pub fn quit(&self) -> Result<(), LooperError> {
        self.quittable().map(|queue| queue.quit(false))
    }

    /// Ends the loop once the messages that are already due have run, barrier or not. The others are dropped.
    /// Fails for the main looper.
    #[doc(alias = "quitSafely")]
    pub fn quit_safely(&self) -> Result<(), LooperError> {
        self.quittable().map(|queue| queue.quit(true))
    }

    fn quittable(&self) -> Result<&Queue, LooperError> {
        if self.queue.is_main { Err(LooperError::MainCannotQuit) } else { Ok(&self.queue) }
    }
}

impl fmt::Debug for Handler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Handler").field("name", &self.target.name).finish_non_exhaustive()
    }
}

/// While it lives, only [asynchronous](Message::asynchronous) messages and those ahead of it run.
#[derive(Debug)]
#[must_use = "dropping the barrier removes it"]
#[doc(alias = "removeSyncBarrier")]
pub struct SyncBarrier {
    handler: Handler,
    id: MessageId,
}

impl Drop for SyncBarrier {
    fn drop(&mut self) {
        let mut state = self.handler.queue.lock();
        state.barriers.remove(&self.id);
        self.handler.queue.wake(state);
    }
}
