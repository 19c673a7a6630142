//! Which looper is a thread's, and which is the main one.

use std::cell::RefCell;
use std::rc::{self, Rc};
use std::sync::{Arc, Mutex, Weak};

use super::Inner;
use super::queue::Queue;
use crate::{Clock, Handler, Looper, LooperError, lock};

// Both are lists because one process, and even one thread, may host several apps, as tests do.
thread_local!(static PREPARED: RefCell<Vec<rc::Weak<Inner>>> = const { RefCell::new(Vec::new()) });
static MAIN: Mutex<Vec<Weak<Queue>>> = Mutex::new(Vec::new());

impl Looper {
    /// Gives this thread its looper, until the last clone of it is dropped. Fails if it has one.
    pub fn prepare(clock: Clock) -> Result<Self, LooperError> {
        match Self::my_looper() {
            Some(_) => Err(LooperError::AlreadyPrepared),
            None => Ok(Self::new(clock)?.bind_to_thread()),
        }
    }

    /// Makes the looper of an app's UI thread, which no handler can quit. The framework calls this.
    ///
    /// If the thread or the process has one already, the new one hides it for as long as it lives.
    #[doc(alias = "prepareMainLooper")]
    pub fn prepare_main(clock: Clock) -> Result<Self, LooperError> {
        let queue = Queue::new(clock, true)?;
        let mut all = lock(&MAIN);
        all.retain(|queue| queue.strong_count() > 0);
        all.push(Arc::downgrade(&queue));
        Ok(Self::serving(Handler::on(queue)).bind_to_thread())
    }

    pub(super) fn bind_to_thread(self) -> Self {
        PREPARED.with_borrow_mut(|all| {
            all.retain(|looper| looper.strong_count() > 0);
            all.push(Rc::downgrade(&self.0));
        });
        self
    }

    /// This thread's looper, if it has been [prepared](Self::prepare).
    #[doc(alias = "myLooper")]
    pub fn my_looper() -> Option<Self> {
        PREPARED.try_with(|all| all.borrow().iter().rev().find_map(rc::Weak::upgrade)).ok()?.map(Self)
    }

    /// A new handler for the main looper, from any thread. There is none before an app starts or after it ends.
    #[doc(alias = "getMainLooper")]
    pub fn main_handler() -> Option<Handler> {
        let own = Self::my_looper().map(|looper| Arc::clone(&looper.handler().queue));
        let newest =
            || lock(&MAIN).iter().rev().filter_map(Weak::upgrade).find(|queue| !queue.lock().quitting);
        own.filter(|queue| queue.is_main).or_else(newest).map(Handler::on)
    }
}
