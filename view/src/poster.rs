//! Reaching the UI thread from other threads.

use std::collections::VecDeque;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

use crate::{Cx, Owner, Ui};

type SentJob = Box<dyn FnOnce(&mut Ui) + Send>;

#[derive(Default)]
pub(crate) struct Mailbox(Mutex<Inbox>);

#[derive(Default)]
struct Inbox {
    jobs: VecDeque<SentJob>,
    waker: Option<Arc<dyn Fn() + Send + Sync>>,
}

impl Mailbox {
    fn lock(&self) -> MutexGuard<'_, Inbox> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Lets any thread or async task run code on an owner's thread.
#[doc(alias = "runOnUiThread")]
pub struct Poster<A> {
    mailbox: Weak<Mailbox>,
    owner: Owner<A>,
    owner_alive: Weak<()>,
}

impl<A: 'static> Poster<A> {
    /// Queues `work`, in order with this thread's earlier posts. Returns false once the owner has gone,
    /// which tells a worker to stop.
    pub fn post(&self, work: impl FnOnce(&mut A, &mut Cx<'_, A>) + Send + 'static) -> bool {
        let Some(mailbox) = self.mailbox.upgrade().filter(|_| self.owner_alive.strong_count() > 0) else {
            return false;
        };
        let owner = self.owner;
        let mut inbox = mailbox.lock();
        inbox.jobs.push_back(Box::new(move |ui| _ = ui.update(owner, work)));
        let waker = inbox.waker.clone().filter(|_| inbox.jobs.len() == 1);
        drop(inbox);
        if let Some(wake) = waker {
            wake();
        }
        true
    }
}

impl<A> Clone for Poster<A> {
    fn clone(&self) -> Self {
        Self { mailbox: self.mailbox.clone(), owner: self.owner, owner_alive: self.owner_alive.clone() }
    }
}

impl<A> fmt::Debug for Poster<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Poster").field(&self.owner).finish()
    }
}

impl<A: 'static> Cx<'_, A> {
    /// A way back to this owner that can be sent to other threads.
    pub fn poster(&self) -> Poster<A> {
        Poster {
            mailbox: Arc::downgrade(&self.tasks.mailbox),
            owner: self.owner,
            owner_alive: Arc::downgrade(&self.owners[self.owner.key].alive),
        }
    }
}

impl Ui {
    /// Sets what a [`Poster`] calls, on its own thread, when [`run_due`](Self::run_due) has work.
    pub fn set_waker(&mut self, wake: impl Fn() + Send + Sync + 'static) {
        self.tasks.mailbox.lock().waker = Some(Arc::new(wake));
    }

    pub(crate) fn has_mail(&self) -> bool {
        !self.tasks.mailbox.lock().jobs.is_empty()
    }

    /// Takes jobs one at a time, so that a panic in one loses no other.
    pub(crate) fn run_mailbox(&mut self) {
        let waiting = self.tasks.mailbox.lock().jobs.len();
        for _ in 0..waiting {
            let job = self.tasks.mailbox.lock().jobs.pop_front();
            if let Some(job) = job {
                job(self);
            }
        }
    }
}
