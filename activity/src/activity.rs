//! The trait that an app's screens implement.

use viewloom_context::Bundle;
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_view::{Cx, KeyResponse};

use crate::{ActivityCx, Result};

/// One screen of an app. The value is the screen's state, which its listeners get as `&mut`.
///
/// | What happens | Calls, in order |
/// |---|---|
/// | It is started | `on_create`, `on_start`, `on_resume` |
/// | Another covers part of it | `on_pause` |
/// | Another hides it | `on_pause`, `on_stop`, `on_save_instance_state` |
/// | It is shown again | `on_restart`, `on_start`, `on_resume` |
/// | It finishes | `on_pause`, `on_stop`, `on_destroy` |
///
/// When the configuration changes it is stopped, saved and destroyed, and a new value is created from what
/// was saved. If a callback panics, the activity is closed with no further calls, and the one below resumes.
#[allow(unused_variables)]
pub trait Activity: Sized + 'static {
    /// Sets the content and its listeners. An error closes the activity.
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()>;

    /// It is about to be seen.
    fn on_start(&mut self, cx: &mut Cx<Self>) {}

    /// It is about to be seen again, after being stopped.
    fn on_restart(&mut self, cx: &mut Cx<Self>) {}

    /// It is in front, and gets input.
    fn on_resume(&mut self, cx: &mut Cx<Self>) {}

    /// It is no longer in front.
    fn on_pause(&mut self, cx: &mut Cx<Self>) {}

    /// It can no longer be seen.
    fn on_stop(&mut self, cx: &mut Cx<Self>) {}

    /// Saves what a new value would need to carry on from here.
    fn on_save_instance_state(&mut self, cx: &mut Cx<Self>, state: &mut Bundle) {}

    /// It is about to be dropped, with its views.
    fn on_destroy(&mut self, cx: &mut Cx<Self>) {}

    /// Back was pressed and released. By default the activity finishes, unless it is the last on a board.
    fn on_back_pressed(&mut self, cx: &mut Cx<Self>) {
        cx.go_back();
    }

    /// A key went down, and no view consumed it.
    fn on_key_down(&mut self, cx: &mut Cx<Self>, event: &KeyEvent) -> KeyResponse {
        KeyResponse::Ignored
    }

    /// A key that it tracks is held. If this returns true, the release arrives cancelled.
    fn on_key_long_press(&mut self, cx: &mut Cx<Self>, event: &KeyEvent) -> bool {
        false
    }

    /// A key came up, and no view consumed it.
    fn on_key_up(&mut self, cx: &mut Cx<Self>, event: &KeyEvent) -> bool {
        false
    }

    /// No view consumed this touch.
    fn on_touch_event(&mut self, cx: &mut Cx<Self>, event: &MotionEvent) {}

    /// A key event or the start of a touch is about to be delivered.
    fn on_user_interaction(&mut self, cx: &mut Cx<Self>) {}

    /// Its window gained or lost the keys.
    fn on_window_focus_changed(&mut self, cx: &mut Cx<Self>, focused: bool) {}
}

/// An activity that another can [start](ActivityCx::start).
pub trait Start: Activity {
    /// What it is started with. A copy is kept, to create it again after a change of configuration.
    type Args: Clone + 'static;

    /// Makes the value on which [`on_create`](Activity::on_create) is then called.
    fn new(args: Self::Args) -> Self;
}
