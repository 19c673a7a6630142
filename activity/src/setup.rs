//! What an app is made of.

use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use viewloom_context::Clock;
use viewloom_resources::{Configuration, Table};
use viewloom_view::Package;

use crate::resolve::{self, Directory};
use crate::runtime::Job;
use crate::{
    Application, Blueprint, ContentProvider, GuestHost, Instrumentation, Receiver, application, broadcast,
    persistence, provider,
};

/// What an [`ActivityThread`](crate::ActivityThread) needs besides a display.
#[derive(Debug)]
#[non_exhaustive]
pub struct Setup {
    /// The time for timers, animations and frames.
    pub clock: Clock,
    /// The configuration to start in.
    pub configuration: Configuration,
    /// The app's resources, unless it builds everything in code.
    pub package: Option<Package>,
    /// The app's components.
    pub components: Components,
    /// Tables that replace the app's resources by type and name. A later one wins.
    pub overlays: Vec<Table>,
    /// The folder for what the app stores.
    pub data_dir: Option<PathBuf>,
    /// Whether Back on the last activity ends the app.
    pub back_quits: bool,
    /// Whether a Ctrl+C that no view or activity consumes ends the app.
    pub ctrl_c_quits: bool,
    /// The system in which the app is one of several. It then shows nothing until its
    /// [`Guest`](crate::Guest) is told to, and does not end with its last activity.
    pub guest_host: Option<Box<dyn GuestHost>>,
    /// How many tasks are listed as recent.
    pub max_recent_tasks: usize,
}

impl Setup {
    /// An app with no resources, components or storage, which Back does not end.
    pub fn new(clock: Clock, configuration: Configuration) -> Self {
        Self {
            clock,
            configuration,
            package: None,
            components: Components::default(),
            overlays: Vec::new(),
            data_dir: None,
            back_quits: false,
            ctrl_c_quits: false,
            guest_host: None,
            max_recent_tasks: 48,
        }
    }
}

pub(crate) type Report = Arc<dyn Fn(&str) + Send + Sync>;

/// The parts of an app that the framework has to know of beforehand. Services, and activities that are only
/// started by their type, are not among them.
#[derive(Default)]
pub struct Components {
    pub(crate) directory: Directory,
    /// Providers and receivers, which come before the application.
    pub(crate) early: Vec<Job>,
    pub(crate) input_methods: Vec<crate::ime::Addition>,
    pub(crate) application: Option<Job>,
    pub(crate) persistence: Option<Job>,
    pub(crate) instrumentation: Option<Box<dyn Instrumentation>>,
    pub(crate) on_not_responding: Option<Report>,
}

impl Components {
    /// Sets the activity that the app opens with, and declares it.
    pub fn set_main(&mut self, activity: Blueprint) {
        self.directory.main = Some(activity);
    }

    /// Lets intents, tools and a restored task find an activity. Without a main one, the app opens with the first
    /// whose filter has the category `LAUNCHER`, or else with Home.
    pub fn declare(&mut self, activity: Blueprint) {
        self.directory.activities.retain(|other| other.kind != activity.kind);
        self.directory.activities.push(activity);
        self.directory.resolve = Some(resolve::resolve);
    }

    /// Whether any activity is declared.
    pub fn has_activities(&self) -> bool {
        self.directory.all().next().is_some()
    }

    /// Sets the application.
    pub fn set_application<T: Application>(&mut self, value: T) {
        self.application = Some(Box::new(|stage| application::create(stage, value)));
    }

    /// Adds a content provider.
    pub fn add_provider<P: ContentProvider>(&mut self, value: P) {
        self.early.push(Box::new(|stage| provider::create(stage, value)));
    }

    /// Adds a receiver.
    pub fn add_receiver<R: Receiver>(&mut self) {
        self.early.push(Box::new(broadcast::declare::<R>));
    }

    /// Keeps the tasks and their saved state in the data folder, so that the app comes back where it was.
    pub fn persist_tasks(&mut self) {
        self.persistence = Some(Box::new(persistence::start));
    }

    /// Sets what every lifecycle call passes through.
    pub fn set_instrumentation(&mut self, instrumentation: impl Instrumentation) {
        self.instrumentation = Some(Box::new(instrumentation));
    }

    /// Sets what is called, with the name of the window or component, when the app is not responding. For input
    /// that is on another thread, while the UI thread is still stuck.
    #[doc(alias = "ANR")]
    pub fn on_not_responding(&mut self, report: impl Fn(&str) + Send + Sync + 'static) {
        self.on_not_responding = Some(Arc::new(report));
    }
}

impl fmt::Debug for Components {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.directory.all()).finish_non_exhaustive()
    }
}
