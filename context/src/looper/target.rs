//! What a handler does with the messages that have a code.

use std::fmt;
use std::sync::{Arc, Mutex};

use super::queue::Queue;
use crate::{Handler, Message, lock};

type Callback = Box<dyn FnMut(&mut Message) -> bool + Send>;
type Receiver = Box<dyn FnMut(Message) + Send>;

/// A handler's identity and behaviour. Only the looper's thread takes the locks.
#[derive(Default)]
pub(super) struct Target {
    pub(super) name: String,
    pub(super) asynchronous: bool,
    callback: Option<Mutex<Callback>>,
    receiver: Option<Mutex<Receiver>>,
}

impl Target {
    pub(super) fn deliver(&self, mut message: Message) {
        let handled = self.callback.as_ref().is_some_and(|callback| lock(callback)(&mut message));
        if let Some(receiver) = self.receiver.as_ref().filter(|_| !handled) {
            lock(receiver)(message);
        }
    }
}

/// Makes another handler for a looper. [`Handler::builder`] starts one.
///
/// ```
/// use viewloom_context::{HandlerThread, Message};
///
/// const ADD: i32 = 1;
/// let worker = HandlerThread::start("adder")?;
/// let (report, totals) = std::sync::mpsc::channel();
/// let mut total = 0;
/// let adder = worker.handler().builder().handle_message(move |message| {
///     total += message.arg1();
///     _ = report.send(total);
/// });
/// adder.build().send(Message::new(ADD).with_args(5, 0));
/// assert_eq!(totals.recv()?, 5);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use = "call `build` to get the handler"]
pub struct HandlerBuilder {
    pub(super) queue: Arc<Queue>,
    pub(super) target: Target,
}

impl HandlerBuilder {
    /// Names the handler for the looper's [logger](crate::Looper::set_logger).
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.target.name = name.into();
        self
    }

    /// Sees each message with a code first, and returns true to keep it from
    /// [`handle_message`](Self::handle_message).
    pub fn callback(mut self, callback: impl FnMut(&mut Message) -> bool + Send + 'static) -> Self {
        self.target.callback = Some(Mutex::new(Box::new(callback)));
        self
    }

    /// Receives the messages that have a code. Without it they are dropped.
    #[doc(alias = "handleMessage")]
    pub fn handle_message(mut self, receiver: impl FnMut(Message) + Send + 'static) -> Self {
        self.target.receiver = Some(Mutex::new(Box::new(receiver)));
        self
    }

    /// Lets all the handler's messages pass a [`SyncBarrier`](crate::SyncBarrier).
    #[doc(alias = "createAsync")]
    pub fn asynchronous(mut self) -> Self {
        self.target.asynchronous = true;
        self
    }

    /// The handler.
    pub fn build(self) -> Handler {
        Handler { queue: self.queue, target: Arc::new(self.target) }
    }
}

impl fmt::Debug for HandlerBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HandlerBuilder").field("name", &self.target.name).finish_non_exhaustive()
    }
}
