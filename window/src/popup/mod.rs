//! A view in a window of its own, attached to another window.

mod builder;
mod placement;
mod showing;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_input::{KeyEvent, MotionAction, MotionEvent};
use viewloom_view::events::{AttachChanged, GlobalLayout};
use viewloom_view::{Cx, FrameLayout, Handle, KeyResponse, PlainView, Ui, Visibility};
use viewloom_wm::WindowAnimations;

pub use self::builder::{PopupOptions, PopupWindow};
pub use self::placement::Placement;
use self::showing::{PopupRoot, Showing, Site};
use crate::callback::{completes_press, is_back};
use crate::keeper::{Dismissed, Keeper, Kept, Released};
use crate::{ShowError, WindowCallback, Windows, card};

/// A popup that a [`PopupWindow`] or a [`PopupMenu`](crate::PopupMenu) has built.
///
/// Like a [`Handle`], it is only a name. The popup and its views are freed once it has been dismissed, unless
/// it is [kept](Self::keep), and at the latest with its activity. After that, [`show`](Self::show) fails and
/// the other methods do nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Popup(Handle<Keeper<State>>);

struct State {
    context: Context,
    windows: Rc<Windows>,
    root: Handle<PopupRoot>,
    card: Handle,
    animations: WindowAnimations,
    options: Cell<PopupOptions>,
    kept: Cell<bool>,
    is_menu: Cell<bool>,
    /// A menu's keys, which come before the popup's own.
    keys: RefCell<Rc<dyn WindowCallback>>,
    showing: RefCell<Option<Rc<Showing>>>,
}

impl State {
    fn showing(&self) -> Option<Rc<Showing>> {
        self.showing.borrow().clone()
    }

    fn keys(&self) -> Rc<dyn WindowCallback> {
        Rc::clone(&self.keys.borrow())
    }
}

impl Kept for State {
    fn leak(&self) -> Option<String> {
        // An open menu is not the app's to close.
        (self.showing().is_some() && !self.is_menu.get()).then(|| "a popup".to_owned())
    }
}

impl Popup {
    fn build<A: 'static>(cx: &mut Cx<'_, A>, plan: PopupWindow<A>) -> Result<Self, ShowError> {
        let windows = cx.context().service().ok_or(ShowError::NoWindow)?;
        let (root, card) = (cx.adopt(PopupRoot::default()), cx.adopt(FrameLayout::default()).any());
        cx.add_view(root, card)?;
        cx.add_view(card, plan.content).inspect_err(|_| cx.remove_view(root))?;
        if let Some(background) = plan.background {
            cx.edit(card).set_background(background);
            card::raise(cx, root.any(), card, plan.elevation);
        }
        let popup = Self(cx.adopt(Keeper(Rc::new(State {
            context: cx.context().clone(),
            windows,
            root,
            card,
            animations: plan.animations,
            options: Cell::new(plan.options),
            kept: Cell::new(false),
            is_menu: Cell::new(false),
            keys: RefCell::new(Rc::new(())),
            showing: RefCell::default(),
        }))));
        cx.on_event(popup.0, move |_, cx, _: &Released| {
            if popup.state(cx).is_some_and(|state| state.showing().is_none() && !state.kept.get()) {
                cx.remove_view(root);
                cx.remove_view(popup.0);
            }
        });
        cx.on_event(root, move |_, cx, _: &GlobalLayout| popup.place(cx));
        // The window manager takes the window away with its parent.
        cx.on_event(root, move |_, cx, _: &AttachChanged| {
            if popup
                .state(cx)
                .and_then(|state| state.showing())
                .is_some_and(|shown| shown.window.is_removed())
            {
                popup.dismiss(cx);
            }
        });
        Ok(popup)
    }

    /// A view that lives as long as the popup, to carry events for it.
    pub(crate) fn name(self) -> Handle {
        self.0.any()
    }

    fn state(self, ui: &Ui) -> Option<Rc<State>> {
        Keeper::state(ui, self.0)
    }

    /// Makes it the window of a menu, which gets its keys first.
    pub(crate) fn serve_menu(self, ui: &Ui, keys: Rc<dyn WindowCallback>) {
        if let Some(state) = self.state(ui) {
            state.is_menu.set(true);
            state.keys.replace(keys);
        }
    }

    /// Keeps the popup after it is dismissed, to be shown again, until it is [removed](Self::remove).
    pub fn keep(self, ui: &Ui) -> Self {
        self.state(ui).into_iter().for_each(|state| state.kept.set(true));
        self
    }

    /// Dismisses the popup and frees it, even if it is kept or was never shown.
    pub fn remove(self, ui: &mut Ui) {
        self.state(ui).into_iter().for_each(|state| state.kept.set(false));
        self.dismiss(ui);
        ui.send(self.0, Released);
    }

    /// Puts it on screen, unless it is there already. The placement's view must be in a window, and the popup
    /// is dismissed if that view leaves it.
    pub fn show<A: 'static>(self, cx: &mut Cx<'_, A>, placement: Placement) -> Result<(), ShowError> {
        let state = self.state(cx).ok_or(ShowError::Gone)?;
        if state.showing().is_some() {
            return Ok(());
        }
        let site = Site::find(cx, &state, placement)?;
        let direction = cx.view(placement.view).layout_direction();
        cx.try_edit(state.root.any())?.set_layout_direction(direction);
        site.limit(cx, &state);
        let window =
            state.windows.add_with_callback(cx, state.root, site.params(&state), Rc::new(Input(self)))?;
        let watcher = self.watch(cx, &site);
        let may_scroll = Cell::new(!state.is_menu.get());
        state.showing.replace(Some(Rc::new(Showing { site, window, watcher, may_scroll })));
        Ok(())
    }

    /// Has the popup placed again before each frame of the host. A view has one listener of each kind, and
    /// the anchor's is the app's to set, so this takes a view of its own.
    fn watch<A: 'static>(self, cx: &mut Cx<'_, A>, site: &Site) -> Handle {
        let watcher = cx.adopt(PlainView::default()).any();
        cx.edit(watcher).set_visibility(Visibility::Gone);
        cx.on_pre_draw(watcher, move |_, cx| {
            self.place(cx);
            true
        });
        // A root that takes no children is the anchor itself, and does not move in its window.
        let _ = cx.add_view(site.host.view(), watcher);
        watcher
    }

    fn place(self, ui: &mut Ui) {
        let Some(state) = self.state(ui).filter(|state| ui.contains(state.root)) else { return };
        let Some(showing) = state.showing() else { return };
        if ui.try_view(showing.site.placement.view).is_ok_and(|view| view.is_attached()) {
            showing.place(ui, &state);
        } else {
            self.dismiss(ui);
        }
    }

    /// Changes its size or what it does with input, whether or not it is showing.
    pub fn update(self, ui: &mut Ui, change: impl FnOnce(&mut PopupOptions)) {
        if let Some(state) = self.state(ui) {
            let mut options = state.options.get();
            change(&mut options);
            state.options.set(options);
            self.place(ui);
        }
    }

    /// Moves a popup that is showing. The placement's view must be in the same window as before.
    pub fn move_to(self, ui: &mut Ui, placement: Placement) -> Result<(), ShowError> {
        let state = self.state(ui).ok_or(ShowError::Gone)?;
        let Some(old) = state.showing() else { return Ok(()) };
        let site = Site::find(ui, &state, placement)?;
        if site.host.id() != old.site.host.id() {
            return Err(viewloom_wm::WindowError::IdentityChanged.into());
        }
        let moved =
            Showing { site, window: old.window.clone(), watcher: old.watcher, may_scroll: Cell::new(false) };
        state.showing.replace(Some(Rc::new(moved)));
        self.place(ui);
        Ok(())
    }

    /// Whether it is on screen.
    #[doc(alias = "isShowing")]
    pub fn is_showing(self, ui: &Ui) -> bool {
        self.state(ui).is_some_and(|state| state.showing().is_some())
    }

    /// Takes it off the screen, if it is there, and queues the dismiss listener.
    pub fn dismiss(self, ui: &mut Ui) {
        let Some(showing) = self.state(ui).and_then(|state| state.showing.take()) else { return };
        showing.window.remove(ui);
        ui.remove_view(showing.watcher);
        ui.send(self.0, Dismissed);
        ui.send(self.0, Released);
    }

    /// Calls `listener` after it has closed for any reason. Its views can still be read then.
    #[doc(alias = "setOnDismissListener")]
    pub fn on_dismiss<A: 'static>(
        self,
        cx: &mut Cx<'_, A>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) {
        if cx.contains(self.0) {
            cx.on_event(self.0, move |this, cx, _: &Dismissed| listener(this, cx));
        }
    }
}

/// What a popup does with the input that its views leave.
struct Input(Popup);

impl WindowCallback for Input {
    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        match self.0.state(ui) {
            _ if is_back(event) => KeyResponse::Tracked,
            Some(state) => state.keys().on_key_down(ui, event),
            None => KeyResponse::Ignored,
        }
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let consumed = self.0.state(ui).is_some_and(|state| state.keys().on_key_up(ui, event));
        if !consumed && is_back(event) && completes_press(event) {
            self.0.dismiss(ui);
        }
        consumed || is_back(event)
    }

    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {
        let Some(state) = self.0.state(ui) else { return };
        let options = state.options.get();
        let is_outside = match event.action() {
            MotionAction::Down => card::is_outside(ui, state.card, event),
            action => action == MotionAction::Outside,
        };
        if is_outside && (options.focusable || options.outside_touchable) {
            self.0.dismiss(ui);
        }
    }
}
