//! Input methods, as components of an app.

use std::any::type_name;
use std::rc::Rc;

use viewloom_context::{Context, Intent};
use viewloom_resources::android::attr;
use viewloom_window::ime::{InputMethod, InputMethodHost, InputMethodManager, InputMethods};
use viewloom_wm::{Token, WindowType};

use crate::Components;
use crate::broadcast::Delivery;
use crate::manifest::Entry;
use crate::runtime::{Event, Link, Runtime, Subsystem, short_name};
use crate::stage::Stage;

const ACTION: &str = "android.view.InputMethod";
const PERMISSION: &str = "android.permission.BIND_INPUT_METHOD";

/// Adds one of the app's own input methods.
pub(crate) type Addition = fn(&mut InputMethods, &mut Host);

pub(crate) struct Host {
    link: Rc<Link>,
    /// Only an app with a choice of input methods links this.
    broadcast: Option<fn(&Rc<Runtime>, Intent)>,
}

impl Components {
    /// Adds an input method. If the manifest lists a service of its name, that gives its label, and must have the
    /// action `android.view.InputMethod` and the permission `BIND_INPUT_METHOD`.
    pub fn add_input_method<M: InputMethod + Default>(&mut self) {
        self.input_methods.push(add::<M>);
    }

    /// Gives the app's editors these input methods, and after them those that have been added so far.
    pub fn set_input_methods(&mut self, mut methods: InputMethods) {
        let additions = std::mem::take(&mut self.input_methods);
        self.early.push(Box::new(move |stage| {
            let link = stage.runtime.link("the input method", None);
            let mut host = Host { link, broadcast: None };
            additions.into_iter().for_each(|add| add(&mut methods, &mut host));
            let manager = InputMethodManager::new(methods, host);
            stage.windows.set_input_method_manager(Rc::clone(&manager));
            stage.runtime.install(Watcher(manager));
        }));
    }
}

fn add<M: InputMethod + Default>(methods: &mut InputMethods, host: &mut Host) {
    let (runtime, name) = (&host.link.runtime, short_name(type_name::<M>()));
    let entry = Entry::find(&runtime.resources(), "service", name);
    let text = |attr| entry.as_ref()?.attributes().string(attr);
    let is_guarded =
        |entry: &Entry| entry.has_action(ACTION) && text(attr::permission).as_deref() == Some(PERMISSION);
    if entry.as_ref().is_some_and(|entry| !is_guarded(entry)) {
        return log::warn!(
            "{name} is not used as an input method: its <service> needs the action {ACTION} and the permission {PERMISSION}"
        );
    }
    methods.add(
        &format!("{}/{name}", runtime.package),
        &text(attr::label).unwrap_or_else(|| name.into()),
        M::default,
    );
    host.broadcast = Some(|runtime, intent| Delivery::send(runtime, intent, None));
}

impl InputMethodHost for Host {
    fn context(&self) -> Context {
        self.link.context(None)
    }

    fn token(&self) -> Option<Token> {
        Some(self.link.runtime.host.add_token(WindowType::INPUT_METHOD))
    }

    fn has_hardware_keyboard(&self) -> bool {
        self.link.runtime.host.has_keyboard()
    }

    fn on_switched(&self, id: &str) {
        let intent = Intent::new(Intent::ACTION_INPUT_METHOD_CHANGED).with_extra("input_method_id", id);
        self.broadcast.inspect(|send| send(&self.link.runtime, intent));
    }
}

struct Watcher(Rc<InputMethodManager>);

impl Subsystem for Watcher {
    fn hear(self: Rc<Self>, _: &mut Stage, event: Event) {
        if matches!(event, Event::Reconfigured(_)) {
            self.0.reconfigure();
        }
    }

    fn claim_panic(self: Rc<Self>, stage: &mut Stage, message: &str) -> bool {
        let has_crashed = self.0.recover(&mut stage.ui);
        if has_crashed {
            log::error!("the input method panicked, and is started again: {message}");
        }
        has_crashed
    }
}
