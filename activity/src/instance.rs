//! Activities of any type, behind one interface.

use std::any::Any;
use std::rc::Rc;

use viewloom_context::{Bundle, Context, Intent};
use viewloom_input::{InputEvent, KeyAction, KeyCode, KeyEvent, Modifiers, MotionAction, MotionEvent};
use viewloom_view::{KeyResponse, Owner, Ui};
use viewloom_window::{WindowCallback, WindowCx};

use crate::runtime::{Event, Link, Linked};
use crate::stage::Stage;
use crate::{Activity, ActivityCx, ActivityResult, ConfigChanges, Result, TrimLevel};

/// A lifecycle call, with what it takes.
pub(crate) enum Step<'a> {
    Create(Option<&'a Bundle>),
    Start,
    Restore(&'a Bundle),
    PostCreate,
    Restart,
    NewIntent(&'a Intent),
    Result(u32, &'a ActivityResult),
    Resume,
    PostResume,
    Interaction,
    LeaveHint,
    Pause,
    Stop,
    Save(&'a mut Bundle),
    Destroy,
    Reconfigured(&'a Context, ConfigChanges),
    Trim(TrimLevel),
    LowMemory,
}

impl Step<'_> {
    pub(crate) fn callback(&self) -> &'static str {
        match self {
            Self::Create(_) => "on_create",
            Self::Start => "on_start",
            Self::Restore(_) => "on_restore_instance_state",
            Self::PostCreate => "on_post_create",
            Self::Restart => "on_restart",
            Self::NewIntent(_) => "on_new_intent",
            Self::Result(..) => "on_activity_result",
            Self::Resume => "on_resume",
            Self::PostResume => "on_post_resume",
            Self::Interaction => "on_user_interaction",
            Self::LeaveHint => "on_user_leave_hint",
            Self::Pause => "on_pause",
            Self::Stop => "on_stop",
            Self::Save(_) => "on_save_instance_state",
            Self::Destroy => "on_destroy",
            Self::Reconfigured(..) => "on_configuration_changed",
            Self::Trim(_) => "on_trim_memory",
            Self::LowMemory => "on_low_memory",
        }
    }
}

pub(crate) trait Instance: Any {
    fn step(&self, ui: &mut Ui, step: &mut Step<'_>) -> Result<()>;
    fn show_window(&self, ui: &mut Ui) -> Result<()>;
    fn has_crashed(&self, ui: &Ui) -> bool;
    /// Drops the value and its views.
    fn remove(&self, ui: &mut Ui);
}

impl dyn Instance {
    #[inline]
    pub(crate) fn owner<A: Activity>(&self) -> Option<Owner<A>> {
        (self as &dyn Any).downcast_ref::<Typed<A>>().map(|typed| typed.0)
    }
}

pub(crate) struct Typed<A>(pub(crate) Owner<A>);

impl<A: Activity> Instance for Typed<A> {
    fn step(&self, ui: &mut Ui, step: &mut Step<'_>) -> Result<()> {
        let outcome = ui.update(self.0, |activity, cx| {
            match step {
                Step::Create(saved) => return activity.on_create(cx, *saved),
                Step::Start => activity.on_start(cx),
                Step::Restore(saved) => activity.on_restore_instance_state(cx, saved),
                Step::PostCreate => activity.on_post_create(cx),
                Step::Restart => activity.on_restart(cx),
                Step::NewIntent(intent) => activity.on_new_intent(cx, intent),
                Step::Result(code, result) => {
                    activity.on_activity_result(cx, *code, ActivityResult::clone(result))
                }
                Step::Resume => activity.on_resume(cx),
                Step::PostResume => activity.on_post_resume(cx),
                Step::Interaction => activity.on_user_interaction(cx),
                Step::LeaveHint => activity.on_user_leave_hint(cx),
                Step::Pause => activity.on_pause(cx),
                Step::Stop => activity.on_stop(cx),
                Step::Save(state) => activity.on_save_instance_state(cx, state),
                Step::Destroy => activity.on_destroy(cx),
                Step::Reconfigured(context, changes) => {
                    cx.set_context(Context::clone(context));
                    activity.on_configuration_changed(cx, *changes);
                }
                Step::Trim(level) => activity.on_trim_memory(cx, *level),
                Step::LowMemory => activity.on_low_memory(cx),
            }
            Ok(())
        });
        outcome.unwrap_or(Ok(()))
    }

    fn show_window(&self, ui: &mut Ui) -> Result<()> {
        Ok(ui.update(self.0, |_, cx| cx.window()?.show(cx, Rc::new(Typed(self.0)))).unwrap_or(Ok(()))?)
    }

    fn has_crashed(&self, ui: &Ui) -> bool {
        ui.has_crashed(self.0)
    }

    fn remove(&self, ui: &mut Ui) {
        ui.remove_owner(self.0);
    }
}

impl Link {
    /// An activity that is about to be paused sees a press to its end, but no new one. Otherwise a double tap that
    /// has waited for a busy thread would start another activity twice, or act again after a finish.
    fn ignores_input(&self, event: &InputEvent) -> bool {
        let Some(record) = &self.record else { return false };
        let is_leaving = self.runtime.tasks.borrow().top().is_none_or(|top| !Rc::ptr_eq(&top, record));
        let is_new_press = match event {
            InputEvent::Key(key) => key.action() == KeyAction::Down && key.repeat_count() == 0,
            InputEvent::Motion(motion) => motion.action() == MotionAction::Down,
        };
        record.ignores_input.set(is_leaving && (is_new_press || record.ignores_input.get()));
        record.ignores_input.get()
    }
}

impl<A: Activity> WindowCallback for Typed<A> {
    fn ignores_input(&self, ui: &mut Ui, event: &InputEvent) -> bool {
        ui.update(self.0, |_, cx| cx.link()).is_some_and(|link| link.ignores_input(event))
    }

    fn on_user_interaction(&self, ui: &mut Ui) {
        ui.update(self.0, |activity, cx| {
            cx.link().runtime.announce_later(Event::Interaction);
            activity.on_user_interaction(cx);
        });
    }

    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        match ui.update(self.0, |activity, cx| activity.on_key_down(cx, event)).unwrap_or_default() {
            // Acting on the release means that holding Back closes only one activity.
            KeyResponse::Ignored if event.code() == KeyCode::Back => KeyResponse::Tracked,
            KeyResponse::Ignored
                if event.code() == KeyCode::C && event.modifiers().contains(Modifiers::CTRL) =>
            {
                let link = ui.update(self.0, |_, cx| cx.link());
                link.filter(|link| link.runtime.ctrl_c_quits).inspect(|link| link.runtime.later(Stage::quit));
                KeyResponse::Ignored
            }
            response => response,
        }
    }

    fn on_key_long_press(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        ui.update(self.0, |activity, cx| activity.on_key_long_press(cx, event)).unwrap_or(false)
    }

    fn on_key_up(&self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let goes_back = event.code() == KeyCode::Back && event.is_tracking() && !event.is_canceled();
        let handled = ui.update(self.0, |activity, cx| {
            let consumed = activity.on_key_up(cx, event);
            if goes_back && !consumed {
                activity.on_back_pressed(cx);
            }
            consumed || goes_back
        });
        handled.unwrap_or(false)
    }

    fn on_touch_event(&self, ui: &mut Ui, event: &MotionEvent) {
        ui.update(self.0, |activity, cx| {
            activity.on_touch_event(cx, event);
            if cx.window().is_ok_and(|window| window.should_close_on_touch(cx, event)) {
                cx.go_back();
            }
        });
    }

    fn on_window_focus_changed(&self, ui: &mut Ui, focused: bool) {
        ui.update(self.0, |activity, cx| activity.on_window_focus_changed(cx, focused));
    }
}
