//! Work for when a looper has nothing else to do.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::Looper;

/// Names an idle handler, so that it can be [removed](Looper::remove_idle_handler).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct IdleId(u64);

pub(super) struct Idler<F: ?Sized = dyn FnMut() -> bool> {
    /// How many messages had been dispatched when it last ran.
    ran_after: Cell<Option<u64>>,
    work: RefCell<F>,
}

impl Looper {
    /// Runs `work` when no message is due and no barrier stands, once until another message has run. It stays
    /// for as long as it returns true.
    #[doc(alias("addIdleHandler", "IdleHandler"))]
    pub fn add_idle_handler(&self, work: impl FnMut() -> bool + 'static) -> IdleId {
        let id = IdleId(super::unique_number());
        let idler = Idler { ran_after: Cell::new(None), work: RefCell::new(work) };
        self.0.idlers.borrow_mut().insert(id, Rc::new(idler));
        id
    }

    /// Removes an idle handler, and returns whether it was there.
    #[doc(alias = "removeIdleHandler")]
    pub fn remove_idle_handler(&self, id: IdleId) -> bool {
        let removed = self.0.idlers.borrow_mut().remove(&id);
        removed.is_some()
    }

    fn is_owed_a_run(&self, idler: &Idler) -> bool {
        idler.ran_after.get() != Some(self.0.dispatched.get())
    }

    pub(super) fn has_idle_work(&self) -> bool {
        self.0.idlers.borrow().values().any(|idler| self.is_owed_a_run(idler))
    }

    pub(super) fn run_idle_handlers(&self) {
        let ids: Vec<_> = self.0.idlers.borrow().keys().copied().collect();
        for id in ids {
            let idler = self.0.idlers.borrow().get(&id).cloned();
            let Some(idler) = idler.filter(|idler| self.is_owed_a_run(idler)) else { continue };
            idler.ran_after.set(Some(self.0.dispatched.get()));
            super::keep_if(&mut *idler.work.borrow_mut(), || self.remove_idle_handler(id));
        }
    }
}
