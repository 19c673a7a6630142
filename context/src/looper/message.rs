//! What a handler sends.

use std::any::Any;
use std::fmt;
use std::time::Duration;

/// Names a message that was sent, so that it can be [removed](crate::Handler::remove).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MessageId {
    pub(super) due: Duration,
    /// The count of messages sent, negated for the front of the queue so that the latest comes first.
    pub(super) order: i64,
}

pub(super) enum Body {
    Data {
        what: i32,
        payload: Option<Box<dyn Any + Send>>,
    },
    Closure(Box<dyn FnOnce() + Send>),
    /// The closure is not `Send`, so the looper keeps it.
    Local,
}

/// A code with two numbers and a payload, or a closure. Sending moves it, so it cannot be queued twice.
pub struct Message {
    pub(super) body: Body,
    args: (i64, i64),
    pub(super) token: Option<u64>,
    pub(super) asynchronous: bool,
}

impl Message {
    pub(super) fn of(body: Body) -> Self {
        Self { body, args: (0, 0), token: None, asynchronous: false }
    }

    /// A message with the code `what`, for the handler's [`handle_message`](crate::HandlerBuilder::handle_message).
    #[doc(alias("obtain", "obtainMessage"))]
    pub fn new(what: i32) -> Self {
        Self::of(Body::Data { what, payload: None })
    }

    /// A message that only runs `work`.
    pub fn from_fn(work: impl FnOnce() + Send + 'static) -> Self {
        Self::of(Body::Closure(Box::new(work)))
    }

    /// Sets the two numbers.
    pub fn with_args(self, arg1: i64, arg2: i64) -> Self {
        Self { args: (arg1, arg2), ..self }
    }

    /// Sets the payload. A message that runs a closure has none, and drops it.
    #[doc(alias = "obj")]
    pub fn with_payload(mut self, value: impl Any + Send) -> Self {
        if let Body::Data { payload, .. } = &mut self.body {
            *payload = Some(Box::new(value));
        }
        self
    }

    /// Marks the message, so that all with this mark can be [removed](crate::Handler::remove_by_token) at once.
    pub fn with_token(self, token: u64) -> Self {
        Self { token: Some(token), ..self }
    }

    /// Lets the message pass a [`SyncBarrier`](crate::SyncBarrier).
    #[doc(alias = "setAsynchronous")]
    pub fn asynchronous(self) -> Self {
        Self { asynchronous: true, ..self }
    }

    pub(super) fn code(&self) -> Option<i32> {
        match self.body {
            Body::Data { what, .. } => Some(what),
            Body::Closure(_) | Body::Local => None,
        }
    }

    /// The code; 0 for a closure.
    pub fn what(&self) -> i32 {
        self.code().unwrap_or(0)
    }

    /// The first number.
    pub fn arg1(&self) -> i64 {
        self.args.0
    }

    /// The second number.
    pub fn arg2(&self) -> i64 {
        self.args.1
    }

    /// The payload, if it is a `T`.
    pub fn payload<T: Any>(&self) -> Option<&T> {
        let Body::Data { payload, .. } = &self.body else { return None };
        payload.as_ref()?.downcast_ref()
    }

    /// Takes the payload out, if it is a `T`.
    pub fn take_payload<T: Any>(&mut self) -> Option<T> {
        let Body::Data { payload, .. } = &mut self.body else { return None };
        payload.take_if(|payload| payload.is::<T>())?.downcast().ok().map(|payload| *payload)
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Message")
            .field("what", &self.code())
            .field("args", &self.args)
            .finish_non_exhaustive()
    }
}

/// What a looper's [logger](crate::Looper::set_logger) hears before and after each message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Dispatch<'a> {
    /// The [name](crate::HandlerBuilder::name) of the message's handler.
    pub handler: &'a str,
    /// What sending the message returned.
    pub message: MessageId,
    /// The message's code, unless it is a closure.
    pub what: Option<i32>,
    /// False before the message runs, and true after.
    pub finished: bool,
}

impl fmt::Display for Dispatch<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.finished { "finished" } else { "starts" };
        write!(f, "{:?} {verb} message {}", self.handler, self.message.order.unsigned_abs())?;
        self.what.map_or(Ok(()), |what| write!(f, " (code {what})"))
    }
}
