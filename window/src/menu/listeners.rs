//! The listeners that all of a window's menus share.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use viewloom_resources::Id;
use viewloom_view::Cx;

use super::MenuItem;
use crate::WindowCx;
use crate::keeper::Slot;

/// Which of a window's menus has opened or closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MenuKind {
    /// The options menu, or the overflow or a submenu of the action bar.
    Options,
    /// A context menu.
    Context,
}

pub(super) type OnChoice<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, &MenuItem);
type OnKind<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, MenuKind);

pub(super) struct Listeners<A> {
    by_id: RefCell<HashMap<Id, Rc<Slot<OnChoice<A>>>>>,
    pub(super) opened: Slot<OnKind<A>>,
    pub(super) closed: Slot<OnKind<A>>,
}

impl<A: 'static> Listeners<A> {
    pub(super) fn of(cx: &Cx<'_, A>) -> Rc<Self> {
        let make =
            || Rc::new(Self { by_id: RefCell::default(), opened: Slot::default(), closed: Slot::default() });
        cx.window().map_or_else(|_| make(), |window| window.part(make))
    }

    pub(super) fn set_own(&self, id: Id, listener: Box<OnChoice<A>>) {
        Rc::clone(self.by_id.borrow_mut().entry(id).or_default()).set(listener);
    }

    /// Gives a choice to the item's own listener, or if it has none to its menu's.
    pub(super) fn offer(
        &self,
        this: &mut A,
        cx: &mut Cx<'_, A>,
        item: &MenuItem,
        of_menu: &Slot<OnChoice<A>>,
    ) {
        let own = self.by_id.borrow().get(&item.id).cloned();
        own.as_deref().unwrap_or(of_menu).call(|listener| listener(this, cx, item));
    }
}
