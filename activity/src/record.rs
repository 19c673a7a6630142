//! One activity on the stack, and its way through the lifecycle.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use viewloom_context::Bundle;
use viewloom_resources::Resources;
use viewloom_view::{LayoutInflater, Owner, Ui};
use viewloom_widget::framework;
use viewloom_window::{Window, Windows};
use viewloom_wm::{Token, WindowParams, WindowServer, WindowType};

use crate::activity_cx::{Application, Link};
use crate::blueprint::{Instance, Step, Typed};
use crate::{Activity, Blueprint, Error};

/// How far an activity is through its lifecycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum ActivityState {
    /// Not yet seen.
    Created,
    /// Hidden.
    Stopped,
    /// Seen, but not in front.
    Paused,
    /// In front.
    Resumed,
}

/// An activity, as tools list it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActivityInfo {
    /// The name of its type.
    pub name: &'static str,
    /// Its state.
    pub state: ActivityState,
}

/// What an activity's lifecycle acts on.
pub(crate) struct Stage {
    pub(crate) ui: Ui,
    pub(crate) server: WindowServer,
    pub(crate) windows: Rc<Windows>,
    pub(crate) resources: Resources,
    pub(crate) inflater: Rc<LayoutInflater>,
    pub(crate) application: Rc<Application>,
}

pub(crate) struct Record {
    blueprint: Blueprint,
    pub(crate) token: Token,
    pub(crate) link: Rc<Link>,
    pub(crate) state: ActivityState,
    live: Option<(Box<dyn Instance>, Rc<Window>)>,
    saved: Option<Bundle>,
    /// Why it must be closed, if it must.
    pub(crate) failure: Option<Error>,
}

impl Record {
    pub(crate) fn new(blueprint: Blueprint, stage: &Stage) -> Self {
        let link = Link {
            application: Rc::clone(&stage.application),
            finishing: Cell::new(false),
            outdated: Cell::new(false),
        };
        Self {
            blueprint,
            token: stage.server.add_activity(),
            link: Rc::new(link),
            state: ActivityState::Created,
            live: None,
            saved: None,
            failure: None,
        }
    }

    pub(crate) fn info(&self) -> ActivityInfo {
        ActivityInfo { name: self.blueprint.name(), state: self.state }
    }

    pub(crate) fn owner<A: Activity>(&self) -> Option<Owner<A>> {
        let instance: &dyn Any = &*self.live.as_ref()?.0;
        instance.downcast_ref::<Typed<A>>().map(|typed| typed.0)
    }

    pub(crate) fn is_finishing(&self) -> bool {
        self.link.finishing.get()
    }

    pub(crate) fn is_see_through(&self) -> bool {
        self.live.as_ref().is_some_and(|(_, window)| window.is_see_through())
    }

    pub(crate) fn has_crashed(&self, ui: &Ui) -> bool {
        self.live.as_ref().is_some_and(|(instance, _)| instance.has_crashed(ui))
    }

    /// Marks the activity to be closed, with no further calls to it.
    pub(crate) fn fail(&mut self, cause: impl std::fmt::Display) {
        self.failure.get_or_insert_with(|| {
            Error::msg(format_args!("the activity {} failed: {cause}", self.blueprint.name()))
        });
        self.link.finishing.set(true);
        self.link.application.unsettled.set(true);
    }

    fn step(&mut self, stage: &mut Stage, step: Step, state: ActivityState) {
        self.state = state;
        if let Some((instance, _)) = self.live.as_ref().filter(|_| self.failure.is_none()) {
            instance.step(&mut stage.ui, step);
        }
    }

    fn create(&mut self, stage: &mut Stage) {
        let (manifest, name) = (stage.resources.manifest(), self.blueprint.name());
        let declared =
            manifest.activities().find(|activity| activity.name().rsplit('.').next() == Some(name));
        let (theme, label) = declared.map_or((None, None), |declared| (declared.theme(), declared.label()));
        let mut params = WindowParams::new(WindowType::BASE_APPLICATION).with_token(self.token);
        params.title = label.or_else(|| manifest.label()).as_deref().unwrap_or(name).into();
        let window = Rc::new(Window::new(Rc::clone(&stage.windows), params));
        let context = framework::context(&stage.resources, theme, Rc::clone(&stage.inflater))
            .with_service(Rc::clone(&stage.windows))
            .with_service(Rc::clone(&window))
            .with_service(Rc::clone(&self.link));
        self.link.outdated.set(false);
        self.state = ActivityState::Created;
        let (instance, _) = self.live.insert((self.blueprint.instantiate(&mut stage.ui, context), window));
        if let Err(error) = instance.create(&mut stage.ui, self.saved.take().as_ref()) {
            self.fail(error);
        }
    }

    /// Brings the activity up to `target`, creating it first if it has no value or an outdated one. It stops
    /// short if it finishes on the way.
    pub(crate) fn raise(&mut self, stage: &mut Stage, target: ActivityState) {
        let mut replaced = None;
        if self.link.outdated.get() && self.live.is_some() {
            self.lower(stage, ActivityState::Stopped);
            replaced = self.destroy(stage);
        }
        if self.live.is_none() {
            self.create(stage);
        }
        if self.state == ActivityState::Stopped && !self.is_finishing() {
            self.step(stage, Step::Restart, ActivityState::Stopped);
        }
        if self.state < ActivityState::Paused && !self.is_finishing() {
            self.step(stage, Step::Start, ActivityState::Paused);
        }
        if self.state < target && !self.is_finishing() {
            self.step(stage, Step::Resume, ActivityState::Resumed);
        }
        if let Some((instance, _)) = self.live.as_ref().filter(|_| !self.is_finishing()) {
            stage.server.set_activity_visible(self.token, true);
            if let Err(error) = instance.show_window(&mut stage.ui) {
                self.fail(error);
            }
        }
        if let Some(old) = replaced {
            // The old window stays until the new one is drawn, so the screen never goes blank.
            stage.draw();
            discard(stage, old);
        }
    }

    /// Takes the activity down to `target`: paused or stopped.
    pub(crate) fn lower(&mut self, stage: &mut Stage, target: ActivityState) {
        if self.state == ActivityState::Resumed {
            self.step(stage, Step::Pause, ActivityState::Paused);
        }
        if self.state > target {
            self.step(stage, Step::Stop, ActivityState::Stopped);
            if let Some((instance, _)) = self.live.as_ref().filter(|_| !self.is_finishing()) {
                self.saved = Some(instance.save(&mut stage.ui));
            }
        }
    }

    fn destroy(&mut self, stage: &mut Stage) -> Option<(Box<dyn Instance>, Rc<Window>)> {
        self.step(stage, Step::Destroy, ActivityState::Stopped);
        self.live.take()
    }

    /// Ends the activity for good.
    pub(crate) fn close(&mut self, stage: &mut Stage) {
        self.lower(stage, ActivityState::Stopped);
        if let Some(live) = self.destroy(stage) {
            discard(stage, live);
        }
        stage.server.remove_token(self.token);
    }
}

fn discard(stage: &mut Stage, (instance, window): (Box<dyn Instance>, Rc<Window>)) {
    window.close(&mut stage.ui);
    instance.remove(&mut stage.ui);
}

impl Stage {
    /// Puts every change on screen now.
    pub(crate) fn draw(&mut self) {
        self.windows.dispatch_events(&mut self.ui);
        self.windows.draw_now(&mut self.ui);
    }
}
