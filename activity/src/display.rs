//! The configuration, the display's rotation, sleep, and what the window server reports.

use std::rc::Rc;

use viewloom_input::{KeyAction, KeyCode, Rotation};
use viewloom_resources::{Configuration, Theme};
use viewloom_view::Poster;
use viewloom_wm::SystemEvent;

use crate::runtime::{Event, Linked};
use crate::stage::Stage;
use crate::{Change, ConfigChanges, TrimLevel};

impl Stage {
    pub(crate) fn reconfigure(&mut self, configuration: Configuration) {
        let resources = self.runtime.resources();
        let changes = ConfigChanges::between(resources.configuration(), &configuration);
        if !changes.is_empty() {
            let theme = Theme::new(&resources.with_configuration(configuration));
            self.runtime.application.replace_with(|context| context.with_base_theme(theme));
            self.runtime.unsettled.set(true);
            self.announce(Event::Reconfigured(changes));
        }
    }

    /// Takes on the display's size, if it has been turned since that was last done.
    pub(crate) fn follow_display(&mut self) {
        let size = self.host.display().size;
        if std::mem::replace(&mut self.scene.display_size, size) != size {
            let old = self.runtime.resources().configuration().clone();
            let dpi = old.dpi();
            self.reconfigure(old.with_screen(size.width.unsigned_abs(), size.height.unsigned_abs(), dpi));
        }
    }

    pub(crate) fn rotate(&mut self, rotation: Rotation) {
        self.host.change(Change::Rotate(rotation));
        self.follow_display();
    }

    pub(crate) fn set_screen_on(&mut self, on: bool) {
        self.host.change(Change::ScreenOn(on));
        self.follow_screen(on);
    }

    pub(crate) fn follow_screen(&mut self, on: bool) {
        if std::mem::replace(&mut self.scene.is_asleep, !on) == on {
            self.settle();
            self.runtime.announce_later(Event::Screen(on));
            if !on {
                self.host.change(Change::Focus(None));
                self.retire_if_due(self.ui.now());
                self.runtime.later(|stage| stage.trim_memory(TrimLevel::UiHidden));
            }
        }
    }

    /// Has the server's news brought to this thread.
    pub(crate) fn listen_to_server(&self, poster: Poster<()>) {
        let (report, package) = (self.report_not_responding.clone(), self.runtime.package);
        self.host.set_listener(Box::new(move |event| match event {
            // From whichever thread noticed, since this one is stuck.
            SystemEvent::NotResponding(_) | SystemEvent::NoWindow(_) => report(package),
            _ => {
                _ = poster
                    .post(move |_, cx| cx.link().runtime.later(move |stage| stage.on_system_event(event)))
            }
        }));
    }

    fn on_system_event(&mut self, event: SystemEvent) {
        match event {
            SystemEvent::CloseRequested => self.quit(),
            SystemEvent::Screen { on } => self.follow_screen(on),
            SystemEvent::DisplayChanged(_) => self.follow_display(),
            SystemEvent::GoHome if !self.scene.is_asleep => _ = Rc::clone(&self.runtime).go_home(),
            SystemEvent::Key(key)
                if key.code() == KeyCode::Power && key.action() == KeyAction::Up && !key.is_canceled() =>
            {
                self.set_screen_on(self.scene.is_asleep);
            }
            _ => {}
        }
    }
}
