//! Listeners that last until they are withdrawn or their component is destroyed.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_view::{Cx, Ui};

use crate::runtime::Link;

/// Names a receiver, an observer or a watched descriptor, so that it can be
/// [withdrawn](crate::AppCx::unsubscribe) before its component is destroyed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Subscription(u64);

struct Entry {
    id: Subscription,
    /// The instance that subscribed.
    by: u64,
    value: Rc<dyn Any>,
}

impl Entry {
    fn is_of(&self, component: Option<&Link>) -> bool {
        component.is_none_or(|link| link.instance == self.by)
    }
}

/// In the order in which they were made. An entry is dropped only after it has been taken out, since that
/// may end others.
#[derive(Default)]
pub(crate) struct Subscriptions {
    entries: RefCell<Vec<Entry>>,
    made: Cell<u64>,
}

impl Subscriptions {
    pub(crate) fn add(&self, by: &Link, value: Rc<dyn Any>) -> Subscription {
        let id = Subscription(self.made.replace(self.made.get() + 1));
        self.entries.borrow_mut().push(Entry { id, by: by.instance, value });
        id
    }

    fn position(&self, id: Subscription) -> Option<usize> {
        self.entries.borrow().binary_search_by_key(&id, |entry| entry.id).ok()
    }

    pub(crate) fn remove(&self, id: Subscription) -> bool {
        self.position(id).map(|index| self.entries.borrow_mut().remove(index)).is_some()
    }

    pub(crate) fn contains(&self, id: Subscription) -> bool {
        self.position(id).is_some()
    }

    /// Ends those of one component, or with `None` all. Returns whether there were any.
    pub(crate) fn end(&self, of: Option<&Link>) -> bool {
        let ended: Vec<_> = self.entries.borrow_mut().extract_if(.., |entry| entry.is_of(of)).collect();
        !ended.is_empty()
    }

    /// The entries of type `T`: those of one component, or with `None` all.
    pub(crate) fn list<T: Any>(&self, of: Option<&Link>) -> Vec<(Subscription, Rc<T>)> {
        let entries = self.entries.borrow();
        let wanted = entries.iter().filter(|entry| entry.is_of(of));
        wanted.filter_map(|entry| Some((entry.id, Rc::clone(&entry.value).downcast().ok()?))).collect()
    }
}

type Erased<E> = Box<dyn FnMut(&mut Ui, &mut E)>;

/// App code that takes an `E`, bound to its component.
pub(crate) struct Listener<E>(RefCell<Erased<E>>);

impl<E> Listener<E> {
    pub(crate) fn new<A: 'static>(
        cx: &Cx<'_, A>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, &mut E) + 'static,
    ) -> Self {
        let owner = cx.owner();
        Self(RefCell::new(Box::new(move |ui, event| {
            _ = ui.update(owner, |this, cx| listener(this, cx, event))
        })))
    }

    /// Only jobs call this, and they never nest.
    pub(crate) fn call(&self, ui: &mut Ui, event: &mut E) {
        (self.0.borrow_mut())(ui, event);
    }
}
