//! The go-between of a thread's editors and its input method.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use viewloom_context::Context;
use viewloom_input::{KeyAction, KeyEvent};
use viewloom_view::text_input::ShowMode;
use viewloom_view::{Handle, Ui};
use viewloom_wm::{Token, WindowId};

use super::panel::Panel;
use super::registry::{Bound, Call};
use super::serving::Served;
use super::{InputConnection, InputMethods};
use crate::Windows;
use crate::callback::is_back;

/// After this many panics in a row, an input method gives way to the first one.
const MAX_CRASHES: u32 = 3;

/// What input methods need of whatever runs the thread.
pub trait InputMethodHost {
    /// The context in which an input method is made.
    fn context(&self) -> Context;

    /// A new token for the input method's window, if the window manager asks for one.
    fn token(&self) -> Option<Token>;

    /// Whether a keyboard with letters is plugged in.
    fn has_hardware_keyboard(&self) -> bool;

    /// Another input method has been chosen.
    fn on_switched(&self, id: &str);
}

/// What should be on the screen.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Wish {
    pub(super) keys: Option<ShowMode>,
    pub(super) candidates: bool,
}

/// Starts input for the focused view, shows and hides the input method, and switches between several. Get it with
/// [`of`](Self::of). To show or hide the keyboard, see [`Ui::show_soft_input`].
///
/// Nothing here stays borrowed while an input method runs, since that may call back.
pub struct InputMethodManager {
    pub(super) me: Weak<Self>,
    pub(super) host: Box<dyn InputMethodHost>,
    pub(super) methods: RefCell<InputMethods>,
    /// The index of the input method that should be in use, once the stored choice has been read.
    pub(super) choice: Cell<Option<usize>>,
    pub(super) bound: RefCell<Option<(usize, Rc<dyn Bound>)>>,
    pub(super) served: RefCell<Option<Served>>,
    pub(super) window: Cell<Option<WindowId>>,
    pub(super) panel: RefCell<Option<Rc<Panel>>>,
    pub(super) token: Cell<Option<Token>>,
    pub(super) wish: Cell<Wish>,
    /// A request from a view whose window has yet to get the keys.
    pub(super) waiting: Cell<Option<(Handle, ShowMode)>>,
    pub(super) is_dirty: Cell<bool>,
    /// The input view has been started for the served view.
    pub(super) is_showing: Cell<bool>,
    pub(super) crashes: Cell<u32>,
    is_back_down: Cell<bool>,
}

impl InputMethodManager {
    /// A manager for [`Windows::set_input_method_manager`].
    pub fn new(methods: InputMethods, host: impl InputMethodHost + 'static) -> Rc<Self> {
        Rc::new_cyclic(|me| Self {
            me: me.clone(),
            host: Box::new(host),
            methods: RefCell::new(methods),
            choice: Cell::default(),
            bound: RefCell::default(),
            served: RefCell::default(),
            window: Cell::default(),
            panel: RefCell::default(),
            token: Cell::default(),
            wish: Cell::default(),
            waiting: Cell::default(),
            is_dirty: Cell::default(),
            is_showing: Cell::default(),
            crashes: Cell::default(),
            is_back_down: Cell::default(),
        })
    }

    /// The manager of the thread, from the context of an activity or an input method.
    pub fn of(context: &Context) -> Option<Rc<Self>> {
        context
            .service::<Weak<Self>>()
            .map_or_else(|| context.service::<Windows>()?.input_method_manager(), |own| own.upgrade())
    }

    /// Whether the input method's keys are on the screen.
    pub fn is_showing(&self) -> bool {
        self.is_showing.get()
    }

    /// The root of the input method's views, while its window is on the screen.
    pub fn view(&self) -> Option<Handle> {
        self.panel.borrow().as_ref().filter(|panel| panel.is_open()).map(|panel| panel.column.any())
    }

    /// For the host, after a change of configuration: the input method's views are made again if they need to be.
    pub fn reconfigure(&self) {
        self.is_dirty.set(true);
    }

    /// For the host, after a panic: if that was the input method's, it is replaced and this returns true.
    pub fn recover(&self, ui: &mut Ui) -> bool {
        let Some((_, crashed)) = self.bound.borrow_mut().take_if(|(_, bound)| bound.has_crashed(ui)) else {
            return false;
        };
        self.discard(ui, &*crashed);
        self.crashes.set(self.crashes.get() + 1);
        if self.crashes.get() >= MAX_CRASHES && self.choice.replace(Some(0)) != Some(0) {
            self.crashes.set(0);
        }
        true
    }

    /// Forgets the input method and all that it had. Input starts again in the next turn.
    pub(super) fn discard(&self, ui: &mut Ui, bound: &dyn Bound) {
        self.panel.take().inspect(|panel| panel.remove(ui));
        self.served.take().inspect(|served| served.close(ui));
        self.is_showing.set(false);
        self.wish(|wish| wish.candidates = false);
        self.is_dirty.set(true);
        bound.remove(ui);
    }

    pub(super) fn context(&self) -> Context {
        self.host.context().with_service(Rc::new(self.me.clone()))
    }

    pub(super) fn connection(&self) -> InputConnection {
        self.served.borrow().as_ref().map(|served| served.connection.clone()).unwrap_or_default()
    }

    pub(super) fn wish(&self, change: impl FnOnce(&mut Wish)) {
        let mut wish = self.wish.get();
        change(&mut wish);
        self.is_dirty.set(self.is_dirty.get() | (self.wish.replace(wish) != wish));
    }

    pub(super) fn call(&self, ui: &mut Ui, call: Call<'_>) -> bool {
        let bound = self.bound.borrow().clone();
        bound.is_some_and(|(_, bound)| bound.call(ui, call))
    }

    /// Makes the chosen input method, unless it exists or keeps panicking.
    pub(super) fn bind(&self, ui: &mut Ui) {
        if self.bound.borrow().is_some() || self.crashes.get() >= MAX_CRASHES {
            return;
        }
        let choice = self.chosen();
        let make = Rc::clone(&self.methods.borrow().makers[choice]);
        self.bound.replace(Some((choice, make(ui, self.context()))));
        self.call(ui, Call::Create);
        self.call(ui, Call::BindInput);
    }

    pub(crate) fn has_work(&self, ui: &Ui) -> bool {
        self.is_dirty.get() || ui.has_input_requests()
    }

    /// Catches up with the focus, the editor and what has been asked for.
    pub(crate) fn update(&self, ui: &mut Ui, windows: &Windows) {
        let was_dirty = self.is_dirty.take();
        if was_dirty {
            self.switch_if_chosen(ui);
        }
        let has_moved = self.follow_focus(ui, windows);
        for (view, request) in ui.take_input_requests() {
            self.answer(ui, windows, view, request);
        }
        if self.is_dirty.take() || was_dirty || has_moved {
            self.arrange_panel(ui, windows);
        }
        self.report_selection(ui);
    }

    /// Returns whether the key is consumed.
    pub(crate) fn offer_key(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let is_editing = self.served.borrow().as_ref().is_some_and(|served| served.is_editor);
        if (is_editing || self.is_showing()) && self.call(ui, Call::Key(event)) {
            return true;
        }
        match event.action() {
            _ if !is_back(event) => false,
            KeyAction::Down if event.repeat_count() > 0 => self.is_back_down.get(),
            KeyAction::Down => {
                self.is_back_down.set(self.is_showing());
                self.is_showing()
            }
            KeyAction::Up => {
                if self.is_back_down.get() && !event.is_canceled() {
                    self.wish(|wish| *wish = Wish::default());
                }
                self.is_back_down.take()
            }
        }
    }
}

impl fmt::Debug for InputMethodManager {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("InputMethodManager").field("methods", &self.methods).finish_non_exhaustive()
    }
}
