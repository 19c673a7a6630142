//! A thread's message loop.

mod current;
mod handler;
mod handler_thread;
mod idle;
mod message;
mod queue;
mod target;
mod watch;

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::os::fd::AsFd;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;
use std::{fmt, io};

pub use handler::{Handler, SyncBarrier};
pub use handler_thread::HandlerThread;
pub use idle::IdleId;
use message::Body;
pub use message::{Dispatch, Message, MessageId};
use queue::{Pending, Queue, State};
pub use target::HandlerBuilder;
pub use watch::{FdEvents, WatchId};

use crate::{Clock, Finally};

/// Why a looper refused.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum LooperError {
    /// The system has no more file descriptors or threads.
    #[error("the system refused what a message loop needs: {0}")]
    System(#[from] io::Error),
    /// A second [`Looper::prepare`] on one thread.
    #[error("this thread has a looper already; use Looper::my_looper")]
    AlreadyPrepared,
    /// The thread has no looper.
    #[error("this thread has no looper; call Looper::prepare first, or use a HandlerThread")]
    NotPrepared,
    /// A handler tried to quit the main looper.
    #[error("the main looper cannot be quit; finish the app's activities instead")]
    MainCannotQuit,
}

/// Runs the messages that [`Handler`]s send, one at a time, on the thread that made it.
///
/// [`run`](Self::run) is the whole loop. A thread with other work of its own, as the UI thread has, calls
/// [`run_due`](Self::run_due) and [`wait`](Self::wait) in turn instead.
///
/// A clone is the same looper. It quits when the last one is dropped, so a lasting callback should get it from
/// [`my_looper`](Self::my_looper) rather than keep a clone.
#[derive(Clone)]
#[must_use = "a looper quits when it is dropped"]
#[doc(alias = "MessageQueue")]
pub struct Looper(Rc<Inner>);

type Logger = Rc<RefCell<dyn FnMut(&Dispatch<'_>)>>;

/// What stays on the looper's thread. No cell is borrowed while a callback runs or is dropped.
struct Inner {
    handler: Handler,
    closures: RefCell<BTreeMap<MessageId, Box<dyn FnOnce()>>>,
    idlers: RefCell<BTreeMap<IdleId, Rc<idle::Idler>>>,
    watches: RefCell<BTreeMap<WatchId, Rc<watch::Watch>>>,
    logger: RefCell<Option<Logger>>,
    dispatched: Cell<u64>,
    dispatching: Cell<bool>,
}

impl Looper {
    /// A looper whose due times follow `clock`. Unlike [`prepare`](Self::prepare), it does not become
    /// [the thread's looper](Self::my_looper), so a thread may have many.
    pub fn new(clock: Clock) -> Result<Self, LooperError> {
        Ok(Self::serving(Handler::on(Queue::new(clock, false)?)))
    }

    fn serving(handler: Handler) -> Self {
        Self(Rc::new(Inner {
            handler,
            closures: RefCell::default(),
            idlers: RefCell::default(),
            watches: RefCell::default(),
            logger: RefCell::default(),
            dispatched: Cell::new(0),
            dispatching: Cell::new(false),
        }))
    }

    fn queue(&self) -> &Queue {
        &self.0.handler.queue
    }

    /// What posts to this looper.
    pub fn handler(&self) -> &Handler {
        &self.0.handler
    }

    /// The clock that due times follow.
    pub fn clock(&self) -> &Clock {
        &self.queue().clock
    }

    /// Posts work that is not `Send`. It is a message of [`handler`](Self::handler) like any other.
    pub fn post_local(&self, work: impl FnOnce() + 'static) -> Option<MessageId> {
        self.post_local_delayed(Duration::ZERO, work)
    }

    /// Posts work that is not `Send`, to run no sooner than after `delay`.
    pub fn post_local_delayed(&self, delay: Duration, work: impl FnOnce() + 'static) -> Option<MessageId> {
        let id = self.handler().send_delayed(delay, Message::of(Body::Local))?;
        self.0.closures.borrow_mut().insert(id, Box::new(work));
        Some(id)
    }

    /// Calls `logger` just before and just after each message, in place of any other logger.
    #[doc(alias = "setMessageLogging")]
    pub fn set_logger(&self, logger: impl FnMut(&Dispatch<'_>) + 'static) {
        self.0.logger.replace(Some(Rc::new(RefCell::new(logger))));
    }

    /// Removes the logger.
    pub fn clear_logger(&self) {
        self.0.logger.take();
    }

    /// Runs messages until a handler [quits](Handler::quit). Within a callback of this looper it does nothing.
    #[doc(alias = "loop")]
    pub fn run(&self) {
        while !self.0.dispatching.get() && self.run_due() {
            self.wait(None);
        }
    }

    /// Serves the watched descriptors that are ready, the messages that are due, and then the idle handlers.
    /// Messages that these post wait for the next call. Returns false once the looper has quit.
    ///
    /// With nothing queued or watched it takes one lock and makes no system call. Within a callback of this
    /// looper it runs nothing. If a callback panics, what remains runs in the next call.
    pub fn run_due(&self) -> bool {
        let mut state = self.queue().lock();
        let watching = !state.quitting && !self.0.watches.borrow().is_empty();
        let has_work =
            watching || state.next().is_some() || !state.withdrawn.is_empty() || self.has_idle_work();
        if !has_work || self.0.dispatching.replace(true) {
            return !state.has_ended();
        }
        let _done = Finally(|| self.0.dispatching.set(false));
        let (last, withdrawn) = (state.sent, std::mem::take(&mut state.withdrawn));
        drop(state);

        withdrawn.into_iter().for_each(|id| drop(self.take_closure(id)));
        if watching {
            self.serve_watches();
        }
        while let Some((id, pending)) = self.take_due(last) {
            self.dispatch(id, pending);
        }
        if self.has_idle_work() && self.is_idle() {
            self.run_idle_handlers();
        }
        !self.queue().lock().has_ended()
    }

    fn take_closure(&self, id: MessageId) -> Option<Box<dyn FnOnce()>> {
        self.0.closures.borrow_mut().remove(&id)
    }

    fn take_due(&self, last: i64) -> Option<(MessageId, Pending)> {
        let mut state = self.queue().lock();
        let id = state.next().filter(|id| id.order.abs() <= last && id.due <= self.clock().now())?;
        Some((id, state.take(id)?))
    }

    fn dispatch(&self, id: MessageId, Pending { target, message }: Pending) {
        self.0.dispatched.set(self.0.dispatched.get() + 1);
        let (logger, what) = (self.0.logger.borrow().clone(), message.code());
        let log = |finished| {
            if let Some(logger) = &logger {
                logger.borrow_mut()(&Dispatch { handler: &target.name, message: id, what, finished });
            }
        };
        log(false);
        match message.body {
            Body::Closure(work) => work(),
            Body::Local => self.take_closure(id).into_iter().for_each(|work| work()),
            Body::Data { .. } => target.deliver(message),
        }
        log(true);
    }

    fn is_idle(&self) -> bool {
        let state = self.queue().lock();
        state.allows_idling() && state.next().is_none_or(|id| id.due > self.clock().now())
    }

    /// When [`run_due`](Self::run_due) next has a message or an idle handler to run.
    pub fn next_deadline(&self) -> Option<Duration> {
        self.deadline(&self.queue().lock())
    }

    fn deadline(&self, state: &State) -> Option<Duration> {
        let idle_now = state.allows_idling() && self.has_idle_work();
        if idle_now { Some(Duration::ZERO) } else { state.next().map(|id| id.due) }
    }

    /// Sleeps until a message is due, a watched descriptor is ready, `deadline` comes or a handler
    /// [wakes](Handler::wake) it.
    pub fn wait(&self, deadline: Option<Duration>) {
        let queue = self.queue();
        let mut state = queue.lock();
        let earliest = self.deadline(&state).into_iter().chain(deadline).min();
        let timeout = earliest.map(|due| due.saturating_sub(queue.clock.now()));
        if std::mem::take(&mut state.woken) || state.quitting || timeout == Some(Duration::ZERO) {
            return;
        }
        state.sleeping = true;
        drop(state);
        self.sleep(queue.bell.as_fd(), timeout);
        let _ = rustix::io::read(&queue.bell, &mut [0; 8]);
        let mut state = queue.lock();
        (state.sleeping, state.woken) = (false, false);
    }
}

/// Ids are unique in the process, so one looper's never names anything in another.
fn unique_number() -> u64 {
    static NEXT: AtomicU64 = AtomicU64::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

/// Calls `remove` unless `callback` returns true. So one that panics is removed, and does not do so for ever.
fn keep_if(callback: impl FnOnce() -> bool, remove: impl Fn() -> bool) {
    let keep = Cell::new(false);
    let _removal = Finally(|| _ = keep.get() || remove());
    keep.set(callback());
}

impl Drop for Inner {
    fn drop(&mut self) {
        self.handler.queue.quit(false);
    }
}

impl fmt::Debug for Looper {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Looper").field("next_deadline", &self.next_deadline()).finish_non_exhaustive()
    }
}
