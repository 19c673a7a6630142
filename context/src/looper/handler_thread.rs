//! A thread that only runs a looper.

use std::thread::{Builder, JoinHandle};

use super::queue::Queue;
use crate::{Clock, Handler, Looper, LooperError};

/// A background thread that runs what is posted to it, in order. There, [`Looper::my_looper`] gives its looper.
///
/// Dropping it lets the messages that are due finish, and waits for that. A panic in a message ends the
/// thread, and sending fails from then on.
#[derive(Debug)]
pub struct HandlerThread {
    handler: Handler,
    thread: Option<JoinHandle<()>>,
}

impl HandlerThread {
    /// Starts the thread. Its `name` shows in panics and debuggers.
    pub fn start(name: &str) -> Result<Self, LooperError> {
        let queue = Queue::new(Clock::system(), false)?;
        let handler = Handler::on(queue).builder().name(name).build();
        let served = handler.clone();
        let thread = Builder::new()
            .name(name.replace('\0', " "))
            .spawn(move || Looper::serving(served).bind_to_thread().run())?;
        Ok(Self { handler, thread: Some(thread) })
    }

    /// What posts to the thread. It works at once, even if the thread has yet to be scheduled.
    #[doc(alias = "getLooper")]
    pub fn handler(&self) -> &Handler {
        &self.handler
    }
}

impl Drop for HandlerThread {
    fn drop(&mut self) {
        self.handler.queue.quit(true);
        let other = self.thread.take().filter(|thread| thread.thread().id() != std::thread::current().id());
        if other.is_some_and(|thread| thread.join().is_err()) {
            log::error!("the handler thread {:?} ended in a panic", self.handler.target.name);
        }
    }
}
