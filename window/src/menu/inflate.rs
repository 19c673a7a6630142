//! Reading a menu from its XML.

use viewloom_context::Context;
use viewloom_input::Modifiers;
use viewloom_resources::{Diagnostic, Element, MenuId, TypedArray, android::attr};
use viewloom_view::InflateError;

use super::{Checkable, Menu, MenuItem, ShowAsAction};
use crate::ShowError;

/// A [`Menu`], or the id of one in the resources.
pub trait MenuSource {
    /// The menu, with its texts in `context`'s language.
    #[doc(alias = "MenuInflater")]
    fn into_menu(self, context: &Context) -> Result<Menu, ShowError>;
}

impl MenuSource for Menu {
    fn into_menu(self, _: &Context) -> Result<Menu, ShowError> {
        Ok(self)
    }
}

impl MenuSource for MenuId {
    fn into_menu(self, context: &Context) -> Result<Menu, ShowError> {
        let root = context.resources().xml(self).map_err(InflateError::from)?;
        let mut reader = Reader { context, faults: Vec::new() };
        let menu = reader.menu(&root, false);
        let (errors, warnings): (Vec<_>, Vec<_>) = reader.faults.into_iter().partition(Diagnostic::is_error);
        warnings.iter().for_each(|warning| log::warn!("{warning}"));
        if errors.is_empty() { Ok(menu) } else { Err(InflateError::Faults(errors).into()) }
    }
}

struct Reader<'a> {
    context: &'a Context,
    faults: Vec<Diagnostic>,
}

impl Reader<'_> {
    fn refuse(&mut self, element: &Element, cause: String) {
        self.faults.push(Diagnostic::error(element.location(), cause));
    }

    fn read(&mut self, element: &Element, read: impl FnOnce(&TypedArray)) {
        let attrs = self.context.theme().obtain_attributes(element);
        read(&attrs);
        self.faults.extend(attrs.take_diagnostics().into_iter().chain(attrs.unread()));
    }

    fn menu(&mut self, element: &Element, is_submenu: bool) -> Menu {
        let mut menu = Menu::default();
        if element.name() != "menu" {
            self.refuse(element, format!("expected <menu>, not <{}>", element.name()));
            return menu;
        }
        let plain = MenuItem::new(MenuItem::NO_ID, "");
        for child in element.children() {
            let (mut model, mut members) = (plain.clone(), vec![child.clone()]);
            if child.name() == "group" {
                self.read(&child, |attrs| read_group(attrs, &mut model));
                members = child.children().collect();
            }
            for member in members {
                if menu.items.len() == Menu::MAX_ITEMS {
                    self.refuse(&member, ShowError::TooManyItems.to_string());
                    return menu;
                }
                menu.add(self.item(&member, model.clone(), is_submenu));
            }
        }
        menu
    }

    fn item(&mut self, element: &Element, mut item: MenuItem, in_submenu: bool) -> MenuItem {
        if element.name() != "item" {
            self.refuse(element, format!("expected <item>, not <{}>", element.name()));
            return item;
        }
        self.read(element, |attrs| read_item(attrs, &mut item));
        for child in element.children() {
            if in_submenu && child.name() == "menu" {
                self.refuse(&child, "submenus do not nest; move these items up a level".to_owned());
            } else {
                let submenu = self.menu(&child, true);
                item.submenu.get_or_insert_default().append(submenu);
            }
        }
        item
    }
}

/// What both a group and an item can say.
fn read_common(attrs: &TypedArray, item: &mut MenuItem) {
    item.visible = attrs.bool(attr::visible).unwrap_or(item.visible);
    item.enabled = attrs.bool(attr::enabled).unwrap_or(item.enabled);
    // Items with no category come first, then the alternative, secondary, container and system ones.
    let rank = attrs.int(attr::menuCategory).map(|category| match category >> 16 {
        4 => 1,
        3 => 2,
        1 => 3,
        2 => 4,
        _ => 0,
    });
    let within = attrs.int(attr::orderInCategory).unwrap_or(item.order & 0xffff).clamp(0, 0xffff);
    item.order = rank.unwrap_or(item.order >> 16) << 16 | within;
}

fn read_group(attrs: &TypedArray, model: &mut MenuItem) {
    read_common(attrs, model);
    // A group with no id still keeps its choices apart from another's.
    model.group = Some(attrs.id(attr::id).unwrap_or_else(viewloom_resources::Id::generate));
    model.checkable = match attrs.int(attr::checkableBehavior) {
        Some(1) => Checkable::Toggle,
        Some(2) => Checkable::Exclusive,
        _ => Checkable::No,
    };
}

fn read_item(attrs: &TypedArray, item: &mut MenuItem) {
    read_common(attrs, item);
    item.id = attrs.id(attr::id).unwrap_or(MenuItem::NO_ID);
    item.title = attrs.string(attr::title).unwrap_or_default();
    item.icon = attrs.resource(attr::icon);
    item.checked = attrs.bool(attr::checked).unwrap_or(false);
    item.checkable = match (attrs.bool(attr::checkable), item.checkable) {
        (Some(false), _) => Checkable::No,
        (Some(true), Checkable::No) => Checkable::Toggle,
        (_, of_group) => of_group,
    };
    let action = attrs.int(attr::showAsAction).unwrap_or(0);
    item.with_text = action & 4 != 0;
    item.show_as_action = match action & 3 {
        0 => ShowAsAction::Never,
        1 => ShowAsAction::IfRoom,
        _ => ShowAsAction::Always,
    };
    let first = |attr| attrs.string(attr).and_then(|text| text.chars().next());
    (item.shortcut, item.numeric_shortcut) = (first(attr::alphabeticShortcut), first(attr::numericShortcut));
    if let Some(bits) = attrs.int(attr::alphabeticModifiers) {
        let keys = [
            (1, Modifiers::SHIFT),
            (2, Modifiers::ALT),
            (0x1000, Modifiers::CTRL),
            (0x1_0000, Modifiers::META),
        ];
        item.shortcut_modifiers = keys.into_iter().filter(|key| bits & key.0 != 0).map(|key| key.1).collect();
    }
}
