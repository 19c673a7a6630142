//! What all of an app's components share, and how each reaches it from its context.

use std::any::Any;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::VecDeque;
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::{Context, Looper};
use viewloom_resources::{Resources, StyleId};
use viewloom_view::{Cx, LayoutInflater, Owner, Ui};
use viewloom_widget::framework;
use viewloom_window::Windows;

use crate::record::Record;
use crate::resolve::Directory;
use crate::stage::Stage;
use crate::subscription::Subscriptions;
use crate::tasks::Tasks;
use crate::{Call, ConfigChanges, GuestHost, Host, Instrumentation, TrimLevel};

/// Work that waits for the next turn, so that it never interrupts app code.
pub(crate) type Job = Box<dyn FnOnce(&mut Stage)>;

/// What a [`Subsystem`] hears of.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Event {
    /// The first activity is on screen, and the thread has nothing to do.
    Booted,
    /// The activities are about to be moved to the states that their places call for.
    Settling,
    /// The one in front, if any, has been drawn, and any that was has been paused.
    Shown,
    /// The activities have reached the states that their places call for.
    Settled,
    /// The user touched an activity or pressed a key in it.
    Interaction,
    /// A component was destroyed, and its subscriptions have ended.
    ComponentGone,
    Reconfigured(ConfigChanges),
    Screen(bool),
    Trim(TrimLevel),
    LowMemory,
    /// The app is being closed from outside, and its activities are about to finish.
    Quitting,
    /// No activity is left.
    Ended,
}

/// A part that exists, and is linked into the app, only if the app uses it.
#[allow(unused_variables)]
pub(crate) trait Subsystem: Any {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {}

    /// Whether it is a service that has been started.
    fn is_started(&self) -> bool {
        false
    }

    /// Deals with a panic that came from its component, and returns whether it did come from there.
    fn claim_panic(self: Rc<Self>, stage: &mut Stage, message: &str) -> bool {
        false
    }
}

pub(crate) struct Runtime {
    pub(crate) package: &'static str,
    pub(crate) looper: Looper,
    /// Owns the framework's own timers.
    pub(crate) timekeeper: Owner<()>,
    pub(crate) inflater: Rc<LayoutInflater>,
    pub(crate) directory: Directory,
    pub(crate) instrumentation: Option<Box<dyn Instrumentation>>,
    pub(crate) data_dir: Option<PathBuf>,
    /// The context that every component's belongs to.
    pub(crate) application: RefCell<Context>,
    /// Holds the views while the looper runs, once a descriptor has been watched.
    pub(crate) lent_ui: OnceCell<RefCell<Ui>>,
    pub(crate) host: Rc<dyn Host>,
    /// The system that the app is one of several in.
    pub(crate) guest_host: Option<Box<dyn GuestHost>>,
    pub(crate) windows: Rc<Windows>,
    pub(crate) back_quits: bool,
    pub(crate) ctrl_c_quits: bool,
    pub(crate) tasks: RefCell<Tasks>,
    pub(crate) subscriptions: Subscriptions,
    pub(crate) subsystems: RefCell<Vec<Rc<dyn Subsystem>>>,
    pub(crate) jobs: RefCell<VecDeque<Job>>,
    /// The tasks have changed since the activities were last moved to match them.
    pub(crate) unsettled: Cell<bool>,
    pub(crate) instances: Cell<u64>,
}

impl Runtime {
    pub(crate) fn later(&self, job: impl FnOnce(&mut Stage) + 'static) {
        self.jobs.borrow_mut().push_back(Box::new(job));
    }

    pub(crate) fn announce_later(&self, event: Event) {
        for subsystem in self.subsystems.borrow().iter().cloned() {
            self.later(move |stage| subsystem.hear(stage, event));
        }
    }

    /// Queues `job` after `delay`, whichever components have gone by then.
    pub(crate) fn after(
        self: &Rc<Self>,
        ui: &mut Ui,
        delay: Duration,
        job: impl FnOnce(&mut Stage) + 'static,
    ) -> Option<viewloom_view::TaskId> {
        let runtime = Rc::clone(self);
        ui.update(self.timekeeper, |_, cx| cx.post_delayed(delay, move |_, _| runtime.later(job)))
    }

    pub(crate) fn change_tasks<R>(&self, change: impl FnOnce(&mut Tasks) -> R) -> R {
        self.unsettled.set(true);
        change(&mut self.tasks.borrow_mut())
    }

    /// A copy, since the callbacks of those that it lists may change the tasks.
    pub(crate) fn records(&self) -> Vec<Rc<Record>> {
        self.tasks.borrow().records.clone()
    }

    pub(crate) fn resources(&self) -> Resources {
        self.application.borrow().resources().clone()
    }

    pub(crate) fn find<T: Subsystem>(&self) -> Option<Rc<T>> {
        let subsystems = self.subsystems.borrow();
        subsystems.iter().find_map(|subsystem| (Rc::clone(subsystem) as Rc<dyn Any>).downcast().ok())
    }

    pub(crate) fn install<T: Subsystem>(&self, subsystem: T) -> Rc<T> {
        let subsystem = Rc::new(subsystem);
        self.subsystems.borrow_mut().push(subsystem.clone());
        subsystem
    }

    pub(crate) fn subsystem<T: Subsystem + Default>(&self) -> Rc<T> {
        self.find().unwrap_or_else(|| self.install(T::default()))
    }

    /// The link for a component that is about to be created.
    pub(crate) fn link(self: &Rc<Self>, name: &'static str, record: Option<Rc<Record>>) -> Rc<Link> {
        self.instances.set(self.instances.get() + 1);
        Rc::new(Link { runtime: Rc::clone(self), name, instance: self.instances.get(), record })
    }
}

/// The service by which a context knows its component.
pub(crate) struct Link {
    pub(crate) runtime: Rc<Runtime>,
    pub(crate) name: &'static str,
    pub(crate) instance: u64,
    /// Only an activity has one.
    pub(crate) record: Option<Rc<Record>>,
}

impl Link {
    pub(crate) fn context(self: &Rc<Self>, theme: Option<StyleId>) -> Context {
        framework::context(&self.runtime.resources(), theme, Rc::clone(&self.runtime.inflater))
            .with_application(&self.runtime.application.borrow())
            .with_service(Rc::clone(self))
    }

    /// Makes a lifecycle call, unless the instrumentation leaves it out.
    pub(crate) fn instrument(&self, callback: &'static str, proceed: &mut dyn FnMut()) {
        match &self.runtime.instrumentation {
            Some(instrumentation) => instrumentation
                .on_call(Call { component: self.name, instance: self.instance, callback }, proceed),
            None => proceed(),
        }
    }
}

#[allow(private_interfaces, unreachable_pub, reason = "nothing outside the crate can name the trait")]
pub trait Linked {
    /// The component that this context belongs to.
    fn link(&self) -> Rc<Link>;
}

#[allow(private_interfaces, reason = "nothing outside the crate can name the trait")]
impl<A: 'static> Linked for Cx<'_, A> {
    fn link(&self) -> Rc<Link> {
        self.context()
            .service()
            .expect("a component's context is made by its ActivityThread, or from that one")
    }
}

/// The name of a type, without its path or parameters.
pub(crate) fn short_name(type_name: &'static str) -> &'static str {
    let path = type_name.split('<').next().unwrap_or_default();
    path.rsplit(':').next().unwrap_or(path)
}
