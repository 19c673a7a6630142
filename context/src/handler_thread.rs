//! A thread that only runs a looper.

use std::thread::{Builder, JoinHandle};

use crate::{Clock, Handler, Looper, LooperError};

/// A background thread that runs what is posted to it, in order.
///
/// Dropping it lets the messages that are due finish, and waits for that.
#[derive(Debug)]
pub struct HandlerThread {
    handler: Handler,
    thread: Option<JoinHandle<()>>,
}

impl HandlerThread {
    /// Starts the thread. Its `name` shows in panics and debuggers.
    pub fn start(name: &str) -> Result<Self, LooperError> {
        let handler = Looper::unserved_handler(Clock::system())?;
        let served = handler.clone();
        let thread =
            Builder::new().name(name.replace('\0', " ")).spawn(move || Looper::with_handler(served).run())?;
        Ok(Self { handler, thread: Some(thread) })
    }

    /// What posts to the thread.
    pub fn handler(&self) -> &Handler {
        &self.handler
    }
}

impl Drop for HandlerThread {
    fn drop(&mut self) {
        self.handler.quit();
        let other = self.thread.take().filter(|thread| thread.thread().id() != std::thread::current().id());
        if other.is_some_and(|thread| thread.join().is_err()) {
            log::error!("a handler thread ended in a panic");
        }
    }
}
