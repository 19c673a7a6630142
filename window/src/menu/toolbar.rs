//! A menu in a toolbar.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_view::{Cx, Handle};
use viewloom_widget::Toolbar;

use super::actions::{self, Actions};
use super::listeners::{Listeners, OnChoice};
use super::presenter::{self, Look};
use super::{Menu, MenuItem};
use crate::error::logged;
use crate::keeper::Slot;
use crate::{Placement, ShowError};

struct ToolbarMenu<A> {
    menu: RefCell<Menu>,
    actions: Actions,
    listener: Slot<OnChoice<A>>,
}

pub(super) fn set<A: 'static>(
    cx: &mut Cx<'_, A>,
    toolbar: Handle<Toolbar>,
    menu: Menu,
    listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
) -> Result<(), ShowError> {
    let (row, context) = cx.try_get(toolbar)?.action_row().ok_or(ShowError::NoActionBar)?;
    let context = context.clone();
    cx.remove_children(row);
    let actions = Actions::add_to(cx, row, context)?;
    let buttons = actions.show(cx, &menu)?;
    let state = Rc::new(ToolbarMenu { menu: RefCell::new(menu), actions, listener: Slot::default() });
    state.listener.set(Box::new(listener));
    for (button, key) in buttons {
        let state = Rc::clone(&state);
        cx.on_click(button, move |this, cx| {
            state.choose(this, cx, key);
            let submenu = state
                .menu
                .borrow()
                .items
                .iter()
                .find(|item| item.key == key)
                .and_then(|item| item.submenu.clone());
            submenu.into_iter().for_each(|submenu| state.open(cx, submenu, button));
        });
    }
    cx.on_click(state.actions.overflow, move |_, cx| {
        let rest = actions::divide(&state.menu.borrow(), cx.context()).1;
        state.open(cx, rest, state.actions.overflow);
    });
    Ok(())
}

impl<A: 'static> ToolbarMenu<A> {
    fn choose(&self, this: &mut A, cx: &mut Cx<'_, A>, key: usize) {
        let Some(item) = self.menu.borrow_mut().choose(key) else { return };
        Listeners::of(cx).offer(this, cx, &item, &self.listener);
    }

    fn open(self: &Rc<Self>, cx: &mut Cx<'_, A>, menu: Menu, button: Handle) {
        let state = Rc::clone(self);
        let choose = move |this: &mut A, cx: &mut Cx<'_, A>, key| state.choose(this, cx, key);
        logged(
            "show a menu",
            presenter::open(cx, menu, Look::List, Placement::below_end(button), Box::new(choose)),
        );
    }
}
