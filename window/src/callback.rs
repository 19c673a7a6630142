//! What a window tells its activity or dialog.

use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_view::{KeyHandler, KeyResponse, Ui};

/// Hears of a window's input and focus, around the views. Every method does nothing by default.
#[doc(alias = "Window.Callback")]
#[allow(unused_variables)]
pub trait WindowCallback {
    /// A key event or the start of a touch is about to be delivered.
    fn on_user_interaction(&self, ui: &mut Ui) {}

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

pub(crate) struct Keys<'a>(pub(crate) &'a dyn WindowCallback);

impl KeyHandler for Keys<'_> {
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
