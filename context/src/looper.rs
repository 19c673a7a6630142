//! A thread's message loop.

use std::io;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, poll};

use crate::queue::{Message, Queue};
use crate::{Clock, Handler};

/// Why a looper could not be started.
#[derive(Debug, thiserror::Error)]
#[error("cannot start a message loop: {0}")]
pub struct LooperError(#[from] io::Error);

/// Runs the messages that [`Handler`]s post, one at a time, on the thread that made it.
///
/// [`run`](Self::run) is the whole loop. A thread with other work of its own, as the UI thread has, calls
/// [`run_due`](Self::run_due) and [`wait`](Self::wait) in turn instead.
#[derive(Debug)]
pub struct Looper {
    handler: Handler,
    stays_on_its_thread: PhantomData<*const ()>,
}

impl Looper {
    /// A looper whose due times follow `clock`.
    #[doc(alias = "prepare")]
    pub fn new(clock: Clock) -> Result<Self, LooperError> {
        Ok(Self::with_handler(Self::unserved_handler(clock)?))
    }

    pub(crate) fn unserved_handler(clock: Clock) -> Result<Handler, LooperError> {
        Ok(Handler { queue: Arc::new(Queue::new(clock)?) })
    }

    pub(crate) fn with_handler(handler: Handler) -> Self {
        Self { handler, stays_on_its_thread: PhantomData }
    }

    /// What posts to this looper.
    pub fn handler(&self) -> &Handler {
        &self.handler
    }

    /// Runs messages until a handler [quits](Handler::quit).
    #[doc(alias = "loop")]
    pub fn run(&self) {
        while self.run_due() {
            self.wait(None);
        }
    }

    /// Runs the messages that are due; those that they post wait for the next call. Returns false once the
    /// looper has quit.
    pub fn run_due(&self) -> bool {
        let queue = &self.handler.queue;
        let horizon = {
            let state = queue.lock();
            if state.messages.is_empty() {
                return !state.quitting;
            }
            state.sent
        };
        while let Some(message) = self.take_due(horizon) {
            message();
        }
        let state = queue.lock();
        !(state.quitting && state.messages.is_empty())
    }

    fn take_due(&self, horizon: u64) -> Option<Message> {
        let mut state = self.handler.queue.lock();
        let first = state.messages.first_entry()?;
        (first.key().sequence < horizon && first.key().due <= self.handler.queue.clock.now())
            .then(|| first.remove())
    }

    /// When the earliest message is due.
    pub fn next_deadline(&self) -> Option<Duration> {
        self.handler.queue.lock().messages.first_key_value().map(|(id, _)| id.due)
    }

    /// Sleeps until a message is due, `deadline` comes or a handler [wakes](Handler::wake) it.
    pub fn wait(&self, deadline: Option<Duration>) {
        let queue = &self.handler.queue;
        let mut state = queue.lock();
        let earliest =
            state.messages.first_key_value().map(|(id, _)| id.due).into_iter().chain(deadline).min();
        let timeout = earliest.map(|due| due.saturating_sub(queue.clock.now()));
        if std::mem::take(&mut state.woken) || state.quitting || timeout == Some(Duration::ZERO) {
            return;
        }
        state.sleeping = true;
        drop(state);
        // An interrupted sleep is only a short one, and a time too far off to express is never.
        let timeout = timeout.and_then(|timeout| timeout.try_into().ok());
        let _ = poll(&mut [PollFd::new(&queue.bell, PollFlags::IN)], timeout.as_ref());
        let _ = rustix::io::read(&queue.bell, &mut [0; 8]);
        let mut state = queue.lock();
        (state.sleeping, state.woken) = (false, false);
    }
}

impl Drop for Looper {
    fn drop(&mut self) {
        let mut state = self.handler.queue.lock();
        state.quitting = true;
        let _unrun = std::mem::take(&mut state.messages);
        drop(state);
    }
}
