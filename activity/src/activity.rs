//! The traits that an app's screens implement.

use viewloom_context::{Bundle, Intent};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_view::{Cx, KeyResponse};

use crate::{ActivityCx, ActivityResult, ConfigChanges, Declaration, Result, TrimLevel};

/// One screen of an app. The value is the screen's state, which its listeners get as `&mut`.
///
/// | What happens | Calls, in order |
/// |---|---|
/// | It is started | `on_create`, `on_start`, `on_post_create`, `on_resume`, `on_post_resume` |
/// | Another covers part of it | `on_pause` |
/// | Another hides it | `on_pause`, `on_stop`, `on_save_instance_state` |
/// | It is shown again | `on_restart`, `on_start`, `on_resume`, `on_post_resume` |
/// | It finishes | `on_pause`, `on_stop`, `on_destroy` |
///
/// When the configuration changes it is stopped, saved and destroyed, and a new value is created from what
/// was saved. If a callback panics, the activity is closed with no further calls, and the one below resumes.
#[allow(unused_variables)]
pub trait Activity: Sized + 'static {
    /// Says in code what an `<activity>` of the manifest would. `declaration` holds what the manifest does say.
    fn declare(declaration: &mut Declaration) {}

    /// Sets the content and its listeners. An error closes the activity.
    fn on_create(&mut self, cx: &mut Cx<Self>, saved: Option<&Bundle>) -> Result<()>;

    /// It is about to be seen.
    fn on_start(&mut self, cx: &mut Cx<Self>) {}

    /// It was made from saved state, and its views have got theirs back.
    fn on_restore_instance_state(&mut self, cx: &mut Cx<Self>, saved: &Bundle) {}

    /// This value has been started for the first time, and restored.
    fn on_post_create(&mut self, cx: &mut Cx<Self>) {}

    /// It is about to be seen again, after being stopped.
    fn on_restart(&mut self, cx: &mut Cx<Self>) {}

    /// It was started again, and its launch mode or the flags chose this value over a new one.
    fn on_new_intent(&mut self, cx: &mut Cx<Self>, intent: &Intent) {}

    /// An activity that it [started with this code](ActivityCx::start_activity_for_result) has finished.
    fn on_activity_result(&mut self, cx: &mut Cx<Self>, request_code: u32, result: ActivityResult) {}

    /// It is in front, and gets input.
    fn on_resume(&mut self, cx: &mut Cx<Self>) {}

    /// Follows each `on_resume`.
    fn on_post_resume(&mut self, cx: &mut Cx<Self>) {}

    /// The user is leaving it for another activity, without finishing it.
    fn on_user_leave_hint(&mut self, cx: &mut Cx<Self>) {}

    /// It is no longer in front.
    fn on_pause(&mut self, cx: &mut Cx<Self>) {}

    /// It can no longer be seen.
    fn on_stop(&mut self, cx: &mut Cx<Self>) {}

    /// Saves what a new value would need to carry on from here. Views with ids, and the focus, save themselves.
    fn on_save_instance_state(&mut self, cx: &mut Cx<Self>, state: &mut Bundle) {}

    /// It is about to be dropped, with its views.
    fn on_destroy(&mut self, cx: &mut Cx<Self>) {}

    /// The configuration changed only in ways that it [handles](Declaration::config_changes). Its context has
    /// the new one; its views are as they were.
    fn on_configuration_changed(&mut self, cx: &mut Cx<Self>, changes: ConfigChanges) {}

    /// It should give back what memory it can.
    fn on_trim_memory(&mut self, cx: &mut Cx<Self>, level: TrimLevel) {}

    /// Memory has all but run out.
    fn on_low_memory(&mut self, cx: &mut Cx<Self>) {}

    /// Back was pressed and released. The default is [`go_back`](ActivityCx::go_back).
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

    /// A key event or the start of a touch is about to be delivered, or the user is leaving.
    fn on_user_interaction(&mut self, cx: &mut Cx<Self>) {}

    /// Its window gained or lost the keys.
    fn on_window_focus_changed(&mut self, cx: &mut Cx<Self>, focused: bool) {}
}

/// An activity that another can [start](ActivityCx::start).
#[allow(unused_variables)]
pub trait Start: Activity {
    /// What it is started with. A copy is kept, to create it again after a change of configuration.
    type Args: Clone + 'static;

    /// Makes the value on which [`on_create`](Activity::on_create) is then called.
    fn new(args: Self::Args) -> Self;

    /// Follows [`on_new_intent`](Activity::on_new_intent), if that start had arguments.
    fn on_new_args(&mut self, cx: &mut Cx<Self>, args: Self::Args) {}
}

/// An activity that can be [started for a result](ActivityCx::start_for_result).
pub trait Returns: Activity {
    /// What it [finishes with](ActivityCx::finish_with).
    type Output: 'static;
}
