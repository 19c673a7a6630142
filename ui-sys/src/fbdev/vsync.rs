//! Waiting for the vertical blank on a thread of its own, since on some drivers that never returns.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, SyncSender};

use super::driver::Driver;
use crate::panel::FLIP_PATIENCE;

#[derive(Debug)]
pub(super) struct Vsync {
    requests: SyncSender<()>,
    blanks: Receiver<()>,
    is_pending: bool,
}

impl Vsync {
    pub(super) fn start(driver: Arc<dyn Driver>) -> Option<Self> {
        let ((requests, asked), (answers, blanks)) = (mpsc::sync_channel(1), mpsc::sync_channel(1));
        let serve = move || {
            while asked.recv().is_ok() && driver.wait_for_vsync().is_ok() && answers.send(()).is_ok() {}
        };
        std::thread::Builder::new().name("vsync".into()).spawn(serve).ok()?;
        Some(Self { requests, blanks, is_pending: false })
    }

    /// Asks for the next blank.
    pub(super) fn request(&mut self) {
        self.is_pending = true;
        // A thread that has ended is noticed by the wait.
        let _ = self.requests.try_send(());
    }

    /// Waits for the blank that was asked for, and returns whether the driver is worth asking again.
    pub(super) fn wait(&mut self) -> bool {
        !std::mem::take(&mut self.is_pending) || self.blanks.recv_timeout(FLIP_PATIENCE).is_ok()
    }
}
