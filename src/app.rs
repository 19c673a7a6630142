//! Describing an app, and running it.

use serde::Serialize;
use serde::de::DeserializeOwned;
use viewloom_activity::{
    Activity, Application, Blueprint, Components, ContentProvider, Error, Instrumentation, Receiver, Result,
};
use viewloom_context::Clock;
use viewloom_system::remote::{Exports, RemoteService, SERVER_VARIABLE, run_as_guest};
use viewloom_system::{Options, System};
use viewloom_view::Package;
use viewloom_window::ime::InputMethod;

use crate::testing::TestApp;

/// An app: its resources, its components, and where it runs.
#[derive(Debug)]
#[must_use = "an app does nothing until it is run"]
pub struct App {
    package: Option<Package>,
    components: Components,
    exports: Exports,
    options: Options,
}

impl App {
    /// An app with the resources of `R::PACKAGE`.
    pub fn new(package: Package) -> Self {
        Self { package: Some(package), ..Self::without_resources() }
    }

    /// An app that builds every view in code, and has only the framework's resources.
    pub fn without_resources() -> Self {
        Self {
            package: None,
            components: Components::default(),
            exports: Exports::default(),
            options: Options::default(),
        }
    }

    /// Sets the activity that the app opens with.
    pub fn activity<A: Activity + Default>(self) -> Self {
        self.activity_with(A::default)
    }

    /// As [`activity`](Self::activity), for one that needs something from `main`. `make` is called again
    /// whenever the activity has to be created anew.
    pub fn activity_with<A: Activity>(self, make: impl Fn() -> A + 'static) -> Self {
        self.with(|components| components.set_main(Blueprint::of(make)))
    }

    /// Lets intents, `viewloom start` and a [restored task](Self::persist_tasks) find another activity. One that
    /// is only started by its type need not be declared.
    pub fn declare<A: Activity + Default>(self) -> Self {
        self.declare_with(A::default)
    }

    /// As [`declare`](Self::declare), for an activity whose value comes from `make`.
    pub fn declare_with<A: Activity>(self, make: impl Fn() -> A + 'static) -> Self {
        self.with(|components| components.declare(Blueprint::of(make)))
    }

    /// Sets the state that all components share.
    pub fn application(self, application: impl Application) -> Self {
        self.with(|components| components.set_application(application))
    }

    /// Adds a content provider.
    pub fn provider(self, provider: impl ContentProvider) -> Self {
        self.with(|components| components.add_provider(provider))
    }

    /// Adds a content provider that other apps can reach too, as far as its `<provider>` in the manifest allows.
    pub fn export_provider<P: ContentProvider<Row: Serialize + DeserializeOwned>>(
        mut self,
        provider: P,
    ) -> Self {
        self.exports.add_provider::<P>();
        self.provider(provider)
    }

    /// Lets other apps bind to a service, as far as its `<service>` in the manifest allows.
    pub fn export_service<S: RemoteService>(mut self) -> Self {
        self.exports.add_service::<S>();
        self
    }

    /// Adds a receiver of broadcasts.
    pub fn receiver<R: Receiver>(self) -> Self {
        self.with(Components::add_receiver::<R>)
    }

    /// Adds an input method, which is used in place of the soft keyboard until the user chooses another.
    pub fn input_method<M: InputMethod + Default>(self) -> Self {
        self.with(Components::add_input_method::<M>)
    }

    /// Keeps the declared activities' places and saved state in the data folder, so that after a power cut or a
    /// shutdown the app comes back where it was.
    pub fn persist_tasks(self) -> Self {
        self.with(Components::persist_tasks)
    }

    /// Passes every lifecycle call through `instrumentation`, such as a [`Journal`](crate::testing::Journal).
    pub fn instrument(self, instrumentation: impl Instrumentation) -> Self {
        self.with(|components| components.set_instrumentation(instrumentation))
    }

    /// Sets what is called, besides a warning in the log, when the app leaves input unanswered for 5 seconds or a
    /// receiver or service takes too long. For input that is on another thread, so it can end a stuck app.
    pub fn on_not_responding(self, report: impl Fn(&str) + Send + Sync + 'static) -> Self {
        self.with(|components| components.on_not_responding(report))
    }

    fn with(mut self, change: impl FnOnce(&mut Components)) -> Self {
        change(&mut self.components);
        self
    }

    /// Changes where and how the app runs. When it is [run](Self::run), the environment has the last word.
    pub fn configure(mut self, change: impl FnOnce(&mut Options)) -> Self {
        change(&mut self.options);
        self
    }

    /// Shows the app, and returns when its last activity has closed. Under `viewloom serve` it returns when the
    /// server says so.
    ///
    /// Warnings go to standard error unless a logger is installed.
    pub fn run(mut self) -> Result<()> {
        viewloom_system::log_to_stderr();
        if let Some(server) = std::env::var(SERVER_VARIABLE).ok().filter(|name| !name.is_empty()) {
            return run_as_guest(&server, self.options, self.package, self.components, &self.exports);
        }
        self.options = self.options.with_env()?;
        self.start(System::start, Clock::system())?.run()
    }

    /// Starts the app in memory, on a clock that moves only when told to. Unless a display has been
    /// [configured](Self::configure) the screen is 800 by 480.
    ///
    /// The environment is ignored, except that with `VIEWLOOM_TEST_REMOTE=on` the app reaches its window server as it
    /// would under `viewloom serve`.
    pub fn test(mut self) -> Result<TestApp> {
        if self.options.display.spec.is_none() {
            self.options.display.spec = Some("headless".parse()?);
        }
        let clock = Clock::manual();
        let is_remote = std::env::var_os("VIEWLOOM_TEST_REMOTE").is_some_and(|value| value == "on");
        TestApp::new(
            self.start(if is_remote { System::start_remote } else { System::start }, clock.clone())?,
            clock,
        )
    }

    fn start(
        self,
        start: fn(Options, Option<Package>, Components, Clock) -> Result<System>,
        clock: Clock,
    ) -> Result<System> {
        if !self.components.has_activities() {
            return Err(Error::msg("the app has no activity; call `activity` on it"));
        }
        start(self.options, self.package, self.components, clock)
    }
}
