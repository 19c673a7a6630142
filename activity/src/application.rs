//! The one value that lives as long as the app does.

use std::rc::Rc;

use viewloom_view::Cx;

use crate::hosted::Hosted;
use crate::runtime::{Event, Subsystem};
use crate::stage::Stage;
use crate::{ConfigChanges, Result, TrimLevel};

/// State that all of an app's components share, and reach with [`application`](crate::AppCx::application).
///
/// It is created after the content providers and before any activity. Its timers, poster and subscriptions
/// last as long as the app. If one of its own callbacks fails or panics, the app ends with that error.
#[allow(unused_variables)]
pub trait Application: Sized + 'static {
    /// The app is starting.
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        Ok(())
    }

    /// The configuration has changed, and the context has the new one.
    fn on_configuration_changed(&mut self, cx: &mut Cx<Self>, changes: ConfigChanges) {}

    /// It should give back what memory it can.
    fn on_trim_memory(&mut self, cx: &mut Cx<Self>, level: TrimLevel) {}

    /// Memory has all but run out.
    fn on_low_memory(&mut self, cx: &mut Cx<Self>) {}

    /// The last activity has been destroyed, and the app is ending.
    fn on_terminate(&mut self, cx: &mut Cx<Self>) {}
}

pub(crate) struct Running<T>(pub(crate) Hosted<T>);

pub(crate) fn create<T: Application>(stage: &mut Stage, value: T) {
    // A provider that it may need has failed.
    if stage.scene.is_quitting {
        return;
    }
    let hosted = Hosted::new(stage, value);
    stage.runtime.install(Running(hosted.clone()));
    hosted.create_or_abort(stage, T::on_create);
}

impl<T: Application> Subsystem for Running<T> {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        let (app, ui) = (&self.0, &mut stage.ui);
        match event {
            Event::Reconfigured(changes) => {
                app.reconfigure(ui);
                app.call(ui, "on_configuration_changed", |app, cx| app.on_configuration_changed(cx, changes))
            }
            Event::Trim(level) => app.call(ui, "on_trim_memory", |app, cx| app.on_trim_memory(cx, level)),
            Event::LowMemory => app.call(ui, "on_low_memory", T::on_low_memory),
            Event::Ended => app.call(ui, "on_terminate", T::on_terminate),
            _ => None,
        };
    }

    fn claim_panic(self: Rc<Self>, stage: &mut Stage, message: &str) -> bool {
        // Once it has crashed, it hears of nothing more.
        if stage.ui.has_crashed(self.0.owner) {
            stage
                .runtime
                .subsystems
                .borrow_mut()
                .retain(|other| !std::ptr::addr_eq(Rc::as_ptr(other), Rc::as_ptr(&self)));
        }
        self.0.abort_if_crashed(stage, message)
    }
}
