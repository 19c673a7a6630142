//! One entry of a menu.

use std::sync::atomic::{AtomicUsize, Ordering};

use viewloom_input::{KeyEvent, Modifiers};
use viewloom_resources::{DrawableId, Id};
use viewloom_view::ContextMenuRequest;
use viewloom_widget::framework::R;

use super::Menu;

/// What choosing an item does to its check mark, before any listener hears of it.
#[doc(alias = "checkableBehavior")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checkable {
    /// It has no mark.
    #[default]
    No,
    /// It is checked or unchecked.
    Toggle,
    /// It is checked, and the others of its group are unchecked.
    Exclusive,
}

/// Whether an item of the options menu is a button in the action bar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ShowAsAction {
    /// It is in the overflow menu.
    #[default]
    Never,
    /// It is a button if the screen is wide enough.
    IfRoom,
    /// It is a button.
    Always,
}

/// One entry of a [`Menu`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct MenuItem {
    /// What a listener tells it by: `match item.id { R::id::save => … }`.
    pub id: Id,
    /// The group that it is in.
    pub group: Option<Id>,
    /// Items are shown by rising order, and then as they were added.
    pub order: i32,
    /// Its text.
    pub title: String,
    /// Its picture. A context menu shows none.
    pub icon: Option<DrawableId>,
    /// Whether it is shown.
    pub visible: bool,
    /// Whether it can be chosen.
    pub enabled: bool,
    /// Whether it has a check mark.
    pub checkable: Checkable,
    /// Whether the mark is on.
    pub checked: bool,
    /// Whether it is a button in the action bar.
    pub show_as_action: ShowAsAction,
    /// Whether that button has the title beside the icon, on a screen at least 480dp wide.
    pub with_text: bool,
    /// A letter that chooses it while the menu is open, Menu is held or `shortcut_modifiers` are.
    pub shortcut: Option<char>,
    /// Control, by default.
    pub shortcut_modifiers: Modifiers,
    /// A digit that chooses it while the menu is open or Menu is held.
    pub numeric_shortcut: Option<char>,
    /// What opens when it is chosen. An item of a submenu opens none of its own.
    pub submenu: Option<Menu>,
    /// In a context menu, what the menu was opened for.
    #[doc(alias = "getMenuInfo")]
    pub request: Option<ContextMenuRequest>,
    /// Tells it from every other item of its menu, as the id may not.
    pub(super) key: usize,
}

pub(super) fn fresh_key() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    NEXT.fetch_add(1, Ordering::Relaxed)
}

impl MenuItem {
    /// The id of an item that has been given none.
    #[doc(alias = "NONE")]
    pub const NO_ID: Id = R::id::no_id;

    /// A plain item. [`Id::generate`] makes an id that is not in the resources.
    pub fn new(id: Id, title: impl Into<String>) -> Self {
        Self {
            id,
            group: None,
            order: 0,
            title: title.into(),
            icon: None,
            visible: true,
            enabled: true,
            checkable: Checkable::No,
            checked: false,
            show_as_action: ShowAsAction::Never,
            with_text: false,
            shortcut: None,
            shortcut_modifiers: Modifiers::CTRL,
            numeric_shortcut: None,
            submenu: None,
            request: None,
            key: 0,
        }
    }

    /// In the context menu of a list, the position of the row that was held.
    pub fn position(&self) -> Option<usize> {
        self.request?.position
    }

    /// Whether the key is its shortcut. `bare` says that no modifier is needed.
    pub(super) fn answers_to(&self, event: &KeyEvent, bare: bool) -> bool {
        // With Control held, a key may type nothing.
        let name = event.code().name();
        let name = name.strip_prefix("NUMPAD_").unwrap_or(name);
        let Some(typed) = event.character().filter(|typed| !typed.is_control()).or(name.parse().ok()) else {
            return false;
        };
        let is =
            |shortcut: Option<char>| shortcut.is_some_and(|own| own.to_lowercase().eq(typed.to_lowercase()));
        let has_modifiers = event.modifiers() - Modifiers::CAPS_LOCK == self.shortcut_modifiers;
        (is(self.shortcut) && (bare || has_modifiers)) || (bare && is(self.numeric_shortcut))
    }
}
