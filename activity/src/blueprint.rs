//! Activities of any type, behind one interface.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use viewloom_context::{Bundle, Context};
use viewloom_input::{KeyCode, KeyEvent, MotionEvent};
use viewloom_view::{KeyResponse, Owner, Ui};
use viewloom_window::{WindowCallback, WindowCx};

use crate::{Activity, Result};

/// How to make an activity, as often as it has to be created.
#[derive(Clone)]
pub struct Blueprint {
    name: &'static str,
    make: Rc<Make>,
}

type Make = dyn Fn(&mut Ui, Context) -> Box<dyn Instance>;

impl Blueprint {
    /// An activity whose value comes from `make`.
    pub fn of<A: Activity>(make: impl Fn() -> A + 'static) -> Self {
        let path = std::any::type_name::<A>().split('<').next().unwrap_or_default();
        Self {
            name: path.rsplit("::").next().unwrap_or(path),
            make: Rc::new(move |ui, context| Box::new(Typed(ui.add_owner(make(), context)))),
        }
    }

    /// The name of its type, by which the manifest's `<activity>` is found.
    pub(crate) fn name(&self) -> &'static str {
        self.name
    }

    pub(crate) fn instantiate(&self, ui: &mut Ui, context: Context) -> Box<dyn Instance> {
        (self.make)(ui, context)
    }
}

impl fmt::Debug for Blueprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Blueprint").field(&self.name).finish()
    }
}

/// The lifecycle calls that take nothing and give nothing.
#[derive(Clone, Copy)]
pub(crate) enum Step {
    Start,
    Restart,
    Resume,
    Pause,
    Stop,
    Destroy,
}

pub(crate) trait Instance: Any {
    fn create(&self, ui: &mut Ui, saved: Option<&Bundle>) -> Result<()>;
    fn step(&self, ui: &mut Ui, step: Step);
    fn save(&self, ui: &mut Ui) -> Bundle;
    fn show_window(&self, ui: &mut Ui) -> Result<()>;
    fn has_crashed(&self, ui: &Ui) -> bool;
    /// Drops the value and its views.
    fn remove(&self, ui: &mut Ui);
}

pub(crate) struct Typed<A>(pub(crate) Owner<A>);

impl<A: Activity> Instance for Typed<A> {
    fn create(&self, ui: &mut Ui, saved: Option<&Bundle>) -> Result<()> {
        ui.update(self.0, |activity, cx| activity.on_create(cx, saved)).unwrap_or(Ok(()))
    }

    fn step(&self, ui: &mut Ui, step: Step) {
        ui.update(self.0, |activity, cx| match step {
            Step::Start => activity.on_start(cx),
            Step::Restart => activity.on_restart(cx),
            Step::Resume => activity.on_resume(cx),
            Step::Pause => activity.on_pause(cx),
            Step::Stop => activity.on_stop(cx),
            Step::Destroy => activity.on_destroy(cx),
        });
    }

    fn save(&self, ui: &mut Ui) -> Bundle {
        let mut state = Bundle::default();
        ui.update(self.0, |activity, cx| activity.on_save_instance_state(cx, &mut state));
        state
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

impl<A: Activity> WindowCallback for Typed<A> {
    fn on_user_interaction(&self, ui: &mut Ui) {
        ui.update(self.0, |activity, cx| activity.on_user_interaction(cx));
    }

    fn on_key_down(&self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        match ui.update(self.0, |activity, cx| activity.on_key_down(cx, event)).unwrap_or_default() {
            // Acting on the release means that holding Back closes only one activity.
            KeyResponse::Ignored if event.code() == KeyCode::Back => KeyResponse::Tracked,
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
        ui.update(self.0, |activity, cx| activity.on_touch_event(cx, event));
    }

    fn on_window_focus_changed(&self, ui: &mut Ui, focused: bool) {
        ui.update(self.0, |activity, cx| activity.on_window_focus_changed(cx, focused));
    }
}
