//! A window's options menu: in its action bar, or on the Menu key.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::{Rc, Weak};

use viewloom_graphics::Gravity;
use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_resources::android::attr;
use viewloom_view::{Cx, Handle, KeyResponse, Owner, Ui};

use super::actions::{self, Actions};
use super::listeners::{Listeners, OnChoice};
use super::presenter::{self, Look};
use super::{Menu, MenuKind};
use crate::callback::completes_press;
use crate::decor::{action_bar, bar_context};
use crate::error::logged;
use crate::keeper::Slot;
use crate::{Placement, Popup, PopupWindow, ShowError, Window, WindowCallback, WindowCx};

type Prepare<A> = dyn FnMut(&mut A, &mut Cx<'_, A>, &mut Menu) -> bool;

/// What an open menu shows of the whole.
#[derive(Clone, Copy)]
enum Part {
    All,
    Overflow,
    Submenu(usize),
}

pub(super) struct Options<A> {
    owner: Owner<A>,
    window: Weak<Window>,
    /// The menu as it was set, and as it is now.
    pub(super) original: RefCell<Menu>,
    pub(super) menu: RefCell<Menu>,
    pub(super) on_choice: Slot<OnChoice<A>>,
    pub(super) on_prepare: Slot<Prepare<A>>,
    /// The app's own view, which is shown in place of the menu.
    panel: Cell<Option<Popup>>,
    actions: OnceCell<Actions>,
    open: Cell<Option<Popup>>,
    part: Cell<Part>,
    /// While the Menu key is down: whether its release is to open the menu.
    menu_key: Cell<Option<bool>>,
}

impl<A: 'static> Options<A> {
    pub(super) fn of(cx: &Cx<'_, A>) -> Result<Rc<Self>, ShowError> {
        let window = cx.window()?;
        let options = window.part(|| {
            Rc::new(Self {
                owner: cx.owner(),
                window: Rc::downgrade(&window),
                original: RefCell::default(),
                menu: RefCell::default(),
                on_choice: Slot::default(),
                on_prepare: Slot::default(),
                panel: Cell::default(),
                actions: OnceCell::new(),
                open: Cell::default(),
                part: Cell::new(Part::All),
                menu_key: Cell::default(),
            })
        });
        window.menu_keys.get_or_init(|| Rc::new(Keys(Rc::clone(&options))));
        Ok(options)
    }

    fn window(&self) -> Result<Rc<Window>, ShowError> {
        self.window.upgrade().ok_or(ShowError::NoWindow)
    }

    pub(super) fn set_panel(&self, cx: &mut Cx<'_, A>, view: Handle) -> Result<(), ShowError> {
        let panel = PopupWindow::styled(cx, view, attr::popupMenuStyle).focusable(true).create(cx)?.keep(cx);
        panel.serve_menu(cx, Rc::new(ClosesOnMenuKey(panel)));
        self.panel.replace(Some(panel)).into_iter().for_each(|old| old.remove(cx));
        Ok(())
    }

    fn items_of(&self, cx: &Cx<'_, A>, part: Part) -> Menu {
        let menu = self.menu.borrow();
        match part {
            Part::All => menu.clone(),
            Part::Overflow => actions::divide(&menu, cx.context()).1,
            Part::Submenu(key) => menu
                .items
                .iter()
                .find(|item| item.key == key)
                .and_then(|item| item.submenu.clone())
                .unwrap_or_default(),
        }
    }

    /// Brings the action bar, if there is one, and the open menu in line with the menu.
    pub(super) fn show_actions(self: &Rc<Self>, cx: &mut Cx<'_, A>) -> Result<(), ShowError> {
        if let Some(popup) = self.open.get().filter(|popup| popup.is_showing(cx)) {
            let edited = presenter::Edited(self.items_of(cx, self.part.get()));
            cx.send(popup.name(), edited);
        }
        let actions = match (self.actions.get(), action_bar(cx, &*self.window()?)) {
            (Some(actions), _) => actions,
            (None, Err(ShowError::NoActionBar)) => return Ok(()),
            (None, bar) => {
                let context = bar_context(cx.context());
                let (actions, options) = (Actions::add_to(cx, bar?.row, context)?, Rc::clone(self));
                cx.on_click(actions.overflow, move |this, cx| options.prepare_and_open(this, cx));
                self.actions.get_or_init(|| actions)
            }
        };
        let menu = self.menu.borrow().clone();
        for (button, key) in actions.show(cx, &menu)? {
            let options = Rc::clone(self);
            cx.on_click(button, move |this, cx| options.press_action(this, cx, key));
        }
        Ok(())
    }

    /// Lets the app adjust the menu, and returns whether it may open.
    pub(super) fn prepare(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>) -> bool {
        if self.panel.get().is_some() {
            return true;
        }
        let mut menu = self.menu.borrow().clone();
        let Some(allowed) = self.on_prepare.call(|prepare| prepare(this, cx, &mut menu)) else { return true };
        self.menu.replace(menu);
        logged("show the actions", self.show_actions(cx));
        allowed
    }

    pub(super) fn prepare_and_open(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>) {
        if !self.open.get().is_some_and(|popup| popup.is_showing(cx)) && self.prepare(this, cx) {
            logged("show the options menu", self.open(this, cx));
        }
    }

    pub(super) fn close(&self, ui: &mut Ui) {
        self.open.take().into_iter().for_each(|popup| popup.dismiss(ui));
    }

    fn open(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>) -> Result<(), ShowError> {
        let bottom = Placement::on_screen(self.window()?.decor(cx)?.root, Gravity::BOTTOM);
        if let Some(panel) = self.panel.get() {
            return self.present(this, cx, |cx| panel.show(cx, bottom).map(|()| Some(panel)));
        }
        match self.actions.get().filter(|actions| cx.try_view(actions.bar).is_ok_and(|bar| bar.is_visible()))
        {
            Some(actions) => {
                self.present_menu(this, cx, Part::Overflow, Look::List, under_bar(cx, actions.overflow))
            }
            None => self.present_menu(this, cx, Part::All, Look::Grid, bottom),
        }
    }

    fn present_menu(
        self: &Rc<Self>,
        this: &mut A,
        cx: &mut Cx<'_, A>,
        part: Part,
        look: Look,
        placement: Placement,
    ) -> Result<(), ShowError> {
        let menu = self.items_of(cx, part);
        self.part.set(part);
        if menu.shown().is_empty() {
            return Ok(());
        }
        let options = Rc::clone(self);
        let choose = move |this: &mut A, cx: &mut Cx<'_, A>, key| options.choose(this, cx, key);
        self.present(this, cx, |cx| presenter::open(cx, menu, look, placement, Box::new(choose)))
    }

    fn present(
        &self,
        this: &mut A,
        cx: &mut Cx<'_, A>,
        show: impl FnOnce(&mut Cx<'_, A>) -> Result<Option<Popup>, ShowError>,
    ) -> Result<(), ShowError> {
        let listeners = Listeners::of(cx);
        listeners.opened.call(|listener| listener(this, cx, MenuKind::Options));
        if let Some(popup) = show(cx)? {
            popup.on_dismiss(cx, move |this, cx| {
                _ = listeners.closed.call(|listener| listener(this, cx, MenuKind::Options))
            });
            self.open.set(Some(popup));
        }
        Ok(())
    }

    fn choose(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>, key: usize) {
        let Some(item) = self.menu.borrow_mut().choose(key) else { return };
        Listeners::of(cx).offer(this, cx, &item, &self.on_choice);
    }

    fn press_action(self: &Rc<Self>, this: &mut A, cx: &mut Cx<'_, A>, key: usize) {
        self.choose(this, cx, key);
        let has_submenu =
            self.menu.borrow().items.iter().any(|item| item.key == key && item.submenu.is_some());
        if !has_submenu || !self.prepare(this, cx) {
            return;
        }
        if let Some(button) = self.actions.get().and_then(|actions| actions.button(cx, key)) {
            logged(
                "show a submenu",
                self.present_menu(this, cx, Part::Submenu(key), Look::List, under_bar(cx, button)),
            );
        }
    }

    /// Chooses the item whose shortcut the key is, and returns whether there is one.
    fn try_shortcut(self: &Rc<Self>, ui: &mut Ui, event: &KeyEvent, bare: bool) -> bool {
        let find = || self.menu.borrow().shortcut(event, bare).map(|item| item.key);
        // The Menu key has prepared the menu already; any other shortcut must, in case the item is disabled.
        let might_match = bare || self.menu.borrow().all().any(|item| item.answers_to(event, false));
        might_match
            && ui.update(self.owner, |this, cx| {
                let key = if bare || self.prepare(this, cx) { find() } else { None };
                key.inspect(|key| self.choose(this, cx, *key)).is_some()
            }) == Some(true)
    }
}

/// A button is less tall than the bar.
fn under_bar<A: 'static>(cx: &Cx<'_, A>, button: Handle) -> Placement {
    Placement::below_end(button).offset(0, cx.dp(8.0))
}

struct Keys<A>(Rc<Options<A>>);

impl<A: 'static> WindowCallback for Keys<A> {
    fn on_intercept_key(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let options = &self.0;
        if event.code() == KeyCode::Menu {
            // A new press starts afresh, even if someone else consumed the last release.
            if event.action() == KeyAction::Down && event.repeat_count() == 0 {
                options.menu_key.set(None);
            }
            return false;
        }
        let is_chord = options.menu_key.get().is_some() && event.action() == KeyAction::Down;
        let chosen = is_chord && options.try_shortcut(ui, event, true);
        if chosen {
            options.menu_key.set(Some(false));
        }
        chosen
    }

    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        let options = &self.0;
        if event.code() != KeyCode::Menu {
            return if options.try_shortcut(ui, event, false) {
                KeyResponse::Consumed
            } else {
                KeyResponse::Ignored
            };
        }
        if event.repeat_count() == 0 {
            options.menu_key.set(ui.update(options.owner, |this, cx| options.prepare(this, cx)));
        }
        KeyResponse::Tracked
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let options = &self.0;
        let is_menu = event.code() == KeyCode::Menu;
        if is_menu && options.menu_key.take() == Some(true) && completes_press(event) {
            ui.update(options.owner, |this, cx| logged("show the options menu", options.open(this, cx)));
        }
        is_menu
    }

    fn on_window_focus_changed(&self, _: &mut Ui, _: bool) {
        self.0.menu_key.set(None);
    }
}

struct ClosesOnMenuKey(Popup);

impl WindowCallback for ClosesOnMenuKey {
    fn on_key_down(&self, _: &mut Ui, event: &KeyEvent) -> KeyResponse {
        if event.code() == KeyCode::Menu { KeyResponse::Tracked } else { KeyResponse::Ignored }
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let closes = event.code() == KeyCode::Menu && completes_press(event);
        if closes {
            self.0.dismiss(ui);
        }
        closes
    }
}
