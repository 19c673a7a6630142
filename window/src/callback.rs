//! What a window tells its activity or dialog.

use std::cell::OnceCell;
use std::rc::Rc;

use viewloom_input::{InputEvent, KeyCode, KeyEvent, MotionEvent};
use viewloom_view::{KeyHandler, KeyResponse, Ui};

use crate::ime::InputMethodManager;

/// Hears of a window's input and focus, around the views. Every method does nothing by default.
#[doc(alias = "Window.Callback")]
#[allow(unused_variables)]
pub trait WindowCallback {
    /// Asked before anything else hears of an event. Returning true drops it.
    fn ignores_input(&self, ui: &mut Ui, event: &InputEvent) -> bool {
        false
    }

    /// A key event or the start of a touch is about to be delivered.
    fn on_user_interaction(&self, ui: &mut Ui) {}

    /// Sees a key before the focused view does. Returning true consumes it.
    #[doc(alias = "dispatchKeyEvent")]
    fn on_intercept_key(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        false
    }

    /// A key went down, and no view consumed it.
    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        KeyResponse::Ignored
    }

    /// A key that this callback tracks is held.
    fn on_key_long_press(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        false
    }

    /// A key came up, and no view consumed it.
    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        false
    }

    /// No view consumed this touch.
    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {}

    /// The window gained or lost the keys.
    fn on_window_focus_changed(&self, ui: &mut Ui, focused: bool) {}
}

/// A plain view tree has no behaviour of its own.
impl WindowCallback for () {}

pub(crate) struct Keys<'a>(pub(crate) &'a dyn WindowCallback, pub(crate) Option<&'a InputMethodManager>);

impl KeyHandler for Keys<'_> {
    fn on_input_method_key(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.1.is_some_and(|manager| manager.offer_key(ui, event))
    }

    fn on_intercept_key(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.0.on_intercept_key(ui, event)
    }

    fn on_key_down(&mut self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        self.0.on_key_down(ui, event)
    }

    fn on_key_long_press(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.0.on_key_long_press(ui, event)
    }

    fn on_key_up(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.0.on_key_up(ui, event)
    }
}

/// Whether the key asks to leave a dialog, a popup or a menu.
pub(crate) fn is_back(event: &KeyEvent) -> bool {
    matches!(event.code(), KeyCode::Back | KeyCode::Escape)
}

/// Whether this release completes a press that the same window has seen.
pub(crate) fn completes_press(event: &KeyEvent) -> bool {
    event.is_tracking() && !event.is_canceled()
}

/// Where a window's options menu, once it has one, puts its handling of keys.
pub(crate) type MenuKeys = Rc<OnceCell<Rc<dyn WindowCallback>>>;

/// An activity's or a dialog's callback, with the window's own keys around it.
pub(crate) struct WithDefaults {
    pub(crate) owner: Rc<dyn WindowCallback>,
    pub(crate) menu: MenuKeys,
}

impl WithDefaults {
    fn menu(&self) -> &dyn WindowCallback {
        self.menu.get().map_or(&(), |menu| &**menu)
    }
}

impl WindowCallback for WithDefaults {
    fn ignores_input(&self, ui: &mut Ui, event: &InputEvent) -> bool {
        self.owner.ignores_input(ui, event)
    }

    fn on_user_interaction(&self, ui: &mut Ui) {
        self.owner.on_user_interaction(ui);
    }

    fn on_intercept_key(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.menu().on_intercept_key(ui, event) || self.owner.on_intercept_key(ui, event)
    }

    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        match self.owner.on_key_down(ui, event) {
            KeyResponse::Ignored => self.menu().on_key_down(ui, event),
            response => response,
        }
    }

    fn on_key_long_press(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.owner.on_key_long_press(ui, event)
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        self.owner.on_key_up(ui, event) || self.menu().on_key_up(ui, event)
    }

    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {
        self.owner.on_touch_event(ui, event);
    }

    fn on_window_focus_changed(&self, ui: &mut Ui, focused: bool) {
        self.menu().on_window_focus_changed(ui, focused);
        self.owner.on_window_focus_changed(ui, focused);
    }
}
