//! Listeners that last until they are withdrawn or their component is destroyed.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use viewloom_view::{Cx, Ui};

use crate::runtime::Link;

/// Names a receiver, an observer or a watched descriptor, so that it can be
/// [withdrawn](crate::AppCx::unsubscribe) before its component is destroyed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Subscription(u64);

/// The instance that subscribed, and what with.
type Entry = (u64, Rc<dyn Any>);

/// In the order in which they were made.
#[derive(Default)]
pub(crate) struct Subscriptions {
    entries: RefCell<BTreeMap<Subscription, Entry>>,
    made: Cell<u64>,
}

impl Subscriptions {
    pub(crate) fn add(&self, by: &Link, entry: Rc<dyn Any>) -> Subscription {
        let id = Subscription(self.made.replace(self.made.get() + 1));
        self.entries.borrow_mut().insert(id, (by.instance, entry));
        id
    }

    pub(crate) fn remove(&self, id: Subscription) -> bool {
        let removed = self.entries.borrow_mut().remove(&id);
        removed.is_some()
    }

    pub(crate) fn contains(&self, id: Subscription) -> bool {
        self.entries.borrow().contains_key(&id)
    }

    /// Ends those of one component, or with `None` all. Returns whether there were any.
    pub(crate) fn end(&self, of: Option<&Link>) -> bool {
        let mut ended = Vec::new();
        self.entries.borrow_mut().retain(|_, (by, entry)| {
            let ends = of.is_none_or(|link| link.instance == *by);
            ended.extend(ends.then(|| Rc::clone(entry)));
            !ends
        });
        !ended.is_empty()
    }

    /// The entries of type `T`: those of one component, or with `None` all.
    pub(crate) fn list<T: Any>(&self, of: Option<&Link>) -> Vec<(Subscription, Rc<T>)> {
        let entries = self.entries.borrow();
        let wanted = entries.iter().filter(|(_, (by, _))| of.is_none_or(|link| link.instance == *by));
        wanted.filter_map(|(id, (_, entry))| Some((*id, Rc::clone(entry).downcast().ok()?))).collect()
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
