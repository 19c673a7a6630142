//! A menu that drops from a view.

use std::cell::RefCell;
use std::fmt;

use viewloom_view::{Cx, Handle};

use super::listeners::{Listeners, OnChoice};
use super::presenter::{self, Look};
use super::{Menu, MenuItem, MenuSource};
use crate::error::logged;
use crate::keeper::Slot;
use crate::{Placement, Popup, ShowError};

/// Builds a menu that drops from a view.
///
/// ```
/// # use viewloom_view::{Cx, Handle};
/// # use viewloom_window::PopupMenu;
/// # fn sort(cx: &mut Cx<String>, button: Handle, menu: viewloom_resources::MenuId) {
/// PopupMenu::new(cx, menu, |this, _, item| *this = item.title.clone()).show(cx, button);
/// # }
/// ```
#[must_use = "nothing appears until it is shown"]
pub struct PopupMenu<A> {
    menu: Result<Menu, ShowError>,
    listener: Slot<OnChoice<A>>,
}

impl<A: 'static> PopupMenu<A> {
    /// A menu whose choices go to `listener`.
    #[doc(alias = "setOnMenuItemClickListener")]
    pub fn new(
        cx: &Cx<'_, A>,
        menu: impl MenuSource,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, &MenuItem) + 'static,
    ) -> Self {
        let popup_menu = Self { menu: menu.into_menu(cx.context()), listener: Slot::default() };
        popup_menu.listener.set(Box::new(listener));
        popup_menu
    }

    /// Changes the items, as to check the one that is in force.
    #[doc(alias = "getMenu")]
    pub fn edit(mut self, change: impl FnOnce(&mut Menu)) -> Self {
        if let Ok(menu) = &mut self.menu {
            change(menu);
        }
        self
    }

    /// Shows the menu below `anchor`. It gives `None` if no item is visible, or on a failure, which is logged.
    pub fn show<T>(self, cx: &mut Cx<'_, A>, anchor: Handle<T>) -> Option<Popup> {
        logged("show a menu", self.try_show(cx, Placement::below(anchor))).flatten()
    }

    /// As [`show`](Self::show), at any place, and a failure is returned.
    pub fn try_show(self, cx: &mut Cx<'_, A>, placement: Placement) -> Result<Option<Popup>, ShowError> {
        let (menu, listeners) = (self.menu?, Listeners::of(cx));
        let marks = RefCell::new(menu.clone());
        let choose = move |this: &mut A, cx: &mut Cx<'_, A>, key| {
            let item = marks.borrow_mut().choose(key);
            item.into_iter().for_each(|item| listeners.offer(this, cx, &item, &self.listener));
        };
        presenter::open(cx, menu, Look::List, placement, Box::new(choose))
    }
}

impl<A> fmt::Debug for PopupMenu<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PopupMenu").field("menu", &self.menu).finish_non_exhaustive()
    }
}
