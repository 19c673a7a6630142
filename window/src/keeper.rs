//! Keeping a dialog's or a popup's state among its owner's views.
//!
//! That makes its name a `Copy` handle, gives its listeners somewhere to live, and frees it with its owner.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_view::{Cx, Handle, Ui, View};

pub(crate) type Listener<A> = Box<dyn FnMut(&mut A, &mut Cx<'_, A>)>;

pub(crate) trait Kept: 'static {
    /// What to call it in the log, if the app should have dismissed it by now.
    fn leak(&self) -> Option<String>;
}

/// A view that is never shown.
pub(crate) struct Keeper<S: Kept>(pub(crate) Rc<S>);

impl<S: Kept> Keeper<S> {
    pub(crate) fn state(ui: &Ui, keeper: Handle<Self>) -> Option<Rc<S>> {
        ui.contains(keeper).then(|| Rc::clone(&ui.get(keeper).0))
    }
}

impl<S: Kept> View for Keeper<S> {}

impl<S: Kept> Drop for Keeper<S> {
    fn drop(&mut self) {
        if let Some(what) = self.0.leak() {
            log::warn!("{what} has leaked: it was still showing when its activity was destroyed");
        }
    }
}

/// It has left the screen.
pub(crate) struct Dismissed;

/// Its dismiss listener has run, so it can be freed unless it is still wanted.
pub(crate) struct Released;

/// A listener, which may replace itself while it runs.
pub(crate) struct Slot<F: ?Sized>(RefCell<Option<Box<F>>>);

impl<F: ?Sized> Default for Slot<F> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<F: ?Sized> Slot<F> {
    pub(crate) fn set(&self, listener: Box<F>) {
        self.0.replace(Some(listener));
    }

    /// Gives `None` if there is no listener, or it is running.
    pub(crate) fn call<R>(&self, call: impl FnOnce(&mut F) -> R) -> Option<R> {
        let mut listener = self.0.take()?;
        let result = call(&mut *listener);
        self.0.borrow_mut().get_or_insert(listener);
        Some(result)
    }
}
