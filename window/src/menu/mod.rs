//! Menus: what they hold, and the three ways of showing one.

mod actions;
mod context;
mod extension;
mod inflate;
mod item;
mod listeners;
mod options;
mod popup_menu;
mod presenter;
mod rows;
mod toolbar;

use viewloom_input::KeyEvent;
use viewloom_resources::Id;

pub use self::extension::MenuCx;
pub use self::inflate::MenuSource;
pub use self::item::{Checkable, MenuItem, ShowAsAction};
pub use self::listeners::MenuKind;
pub use self::popup_menu::PopupMenu;

/// The items of a popup, options or context menu. It usually comes from a file in `res/menu`.
///
/// ```
/// use viewloom_resources::Id;
/// use viewloom_window::{Checkable, Menu, MenuItem};
///
/// let (grid, mut menu) = (Id::generate(), Menu::default());
/// menu.add(MenuItem::new(grid, "Show the grid")).checkable = Checkable::Toggle;
/// menu.set_checked(grid, true);
/// assert!(menu.find(grid).is_some_and(|item| item.checked));
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Menu {
    items: Vec<MenuItem>,
    header: String,
    group_dividers: bool,
}

impl Menu {
    /// The most items that a menu can show, not counting those of its submenus.
    pub const MAX_ITEMS: usize = 1000;

    /// Adds an item, and returns it to be changed.
    pub fn add(&mut self, mut item: MenuItem) -> &mut MenuItem {
        item.key = item::fresh_key();
        item.submenu
            .iter_mut()
            .flat_map(|submenu| &mut submenu.items)
            .for_each(|inner| inner.key = item::fresh_key());
        let index = self.items.len();
        self.items.push(item);
        &mut self.items[index]
    }

    /// Adds the items of another menu, and takes on its header and dividers if it has any.
    pub fn append(&mut self, other: Self) {
        other.items.into_iter().for_each(|item| _ = self.add(item));
        self.group_dividers |= other.group_dividers;
        if !other.header.is_empty() {
            self.header = other.header;
        }
    }

    /// The items, as they were added.
    pub fn items(&self) -> &[MenuItem] {
        &self.items
    }

    /// The first item with `id`, here or in a submenu.
    #[doc(alias = "findItem")]
    pub fn find(&self, id: Id) -> Option<&MenuItem> {
        self.all().find(|item| item.id == id)
    }

    /// As [`find`](Self::find), to change it.
    pub fn find_mut(&mut self, id: Id) -> Option<&mut MenuItem> {
        let (level, index) = self.level_of(self.find(id)?.key)?;
        Some(&mut level.items[index])
    }

    /// Removes the items with `id`, here and in submenus.
    #[doc(alias = "removeItem")]
    pub fn remove(&mut self, id: Id) {
        self.items.retain(|item| item.id != id);
        self.items.iter_mut().flat_map(|item| &mut item.submenu).for_each(|submenu| submenu.remove(id));
    }

    /// Checks or unchecks an item. Checking an exclusive one unchecks the rest of its group.
    pub fn set_checked(&mut self, id: Id, checked: bool) {
        if let Some(key) = self.find(id).map(|item| item.key) {
            self.check(key, checked);
        }
    }

    /// Changes each item of a group, here and in submenus.
    #[doc(alias("setGroupVisible", "setGroupEnabled", "setGroupCheckable"))]
    pub fn edit_group(&mut self, group: Id, mut change: impl FnMut(&mut MenuItem)) {
        self.visit(|item| {
            if item.group == Some(group) {
                change(item);
            }
        });
    }

    /// Sets a heading, which every menu but the options menu's icon grid shows.
    #[doc(alias = "setHeaderTitle")]
    pub fn set_header(&mut self, header: impl Into<String>) {
        self.header = header.into();
    }

    /// Whether a line is drawn between items of different groups. By default none is.
    #[doc(alias = "setGroupDividerEnabled")]
    pub fn set_group_dividers(&mut self, dividers: bool) {
        self.group_dividers = dividers;
    }

    /// The items, each followed by those of its submenu.
    fn all(&self) -> impl Iterator<Item = &MenuItem> {
        self.items
            .iter()
            .flat_map(|item| [item].into_iter().chain(item.submenu.iter().flat_map(|inner| &inner.items)))
    }

    fn visit(&mut self, mut visit: impl FnMut(&mut MenuItem)) {
        for item in &mut self.items {
            visit(item);
            item.submenu.iter_mut().flat_map(|submenu| &mut submenu.items).for_each(&mut visit);
        }
    }

    /// The menu or submenu that holds an item, and its index there.
    fn level_of(&mut self, key: usize) -> Option<(&mut Self, usize)> {
        let index_in = |menu: &Self| menu.items.iter().position(|item| item.key == key);
        if let Some(index) = index_in(self) {
            return Some((self, index));
        }
        let mut submenus = self.items.iter_mut().flat_map(|item| &mut item.submenu);
        submenus.find_map(|submenu| index_in(submenu).map(|index| (submenu, index)))
    }

    fn check(&mut self, key: usize, checked: bool) {
        let Some((level, index)) = self.level_of(key) else { return };
        let (group, checkable) = (level.items[index].group, level.items[index].checkable);
        if checked && checkable == Checkable::Exclusive {
            let rivals =
                level.items.iter_mut().filter(|item| (item.group, item.checkable) == (group, checkable));
            rivals.for_each(|item| item.checked = false);
        }
        level.items[index].checked = checked;
    }

    /// Moves an item's mark as choosing it does, and gives the item unless it cannot be chosen.
    fn choose(&mut self, key: usize) -> Option<MenuItem> {
        // An open menu may still show an item that has since been disabled or hidden, or whose submenu has.
        let is_usable = |item: &&MenuItem| item.visible && item.enabled;
        let outer = self.items.iter().filter(is_usable);
        let inner = outer.clone().flat_map(|item| &item.submenu).flat_map(|submenu| &submenu.items);
        let item = outer.chain(inner.filter(is_usable)).find(|item| item.key == key)?;
        match item.checkable {
            Checkable::No => {}
            Checkable::Toggle => self.check(key, !item.checked),
            Checkable::Exclusive => self.check(key, true),
        }
        self.all().find(|item| item.key == key).cloned()
    }

    /// The visible items, in order.
    fn shown(&self) -> Vec<&MenuItem> {
        let mut shown: Vec<&MenuItem> = self.items.iter().filter(|item| item.visible).collect();
        shown.sort_by_key(|item| item.order);
        shown
    }

    /// The item that a key press chooses. `bare` says that no modifier is needed.
    fn shortcut(&self, event: &KeyEvent, bare: bool) -> Option<&MenuItem> {
        let usable = || self.items.iter().filter(|item| item.visible && item.enabled);
        let own = usable().find(|item| item.submenu.is_none() && item.answers_to(event, bare));
        let found = own.or_else(|| usable().find_map(|item| item.submenu.as_ref()?.shortcut(event, bare)));
        found.filter(|_| event.repeat_count() == 0)
    }
}
