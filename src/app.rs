//! Describing an app, and running it.

use viewloom_activity::{Activity, Blueprint, Error, Result};
use viewloom_context::Clock;
use viewloom_system::{Options, System};
use viewloom_view::Package;

use crate::testing::TestApp;

/// An app: its resources, the activity that it opens with, and where it runs.
#[derive(Debug)]
#[must_use = "an app does nothing until it is run"]
pub struct App {
    package: Option<Package>,
    first: Option<Blueprint>,
    options: Options,
}

impl App {
    /// An app with the resources of `R::PACKAGE`.
    pub fn new(package: Package) -> Self {
        Self { package: Some(package), ..Self::without_resources() }
    }

    /// An app that builds every view in code, and has only the framework's resources.
    pub fn without_resources() -> Self {
        Self { package: None, first: None, options: Options::default() }
    }

    /// Sets the activity that the app opens with.
    pub fn activity<A: Activity + Default>(self) -> Self {
        self.activity_with(A::default)
    }

    /// As [`activity`](Self::activity), for one that needs something from `main`. `make` is called again
    /// whenever the activity has to be created anew.
    pub fn activity_with<A: Activity>(self, make: impl Fn() -> A + 'static) -> Self {
        Self { first: Some(Blueprint::of(make)), ..self }
    }

    /// Changes where and how the app runs. When it is [run](Self::run), the environment has the last word.
    pub fn configure(mut self, change: impl FnOnce(&mut Options)) -> Self {
        change(&mut self.options);
        self
    }

    /// Shows the app, and returns when its last activity has closed.
    ///
    /// Warnings go to standard error unless a logger is installed.
    pub fn run(mut self) -> Result<()> {
        viewloom_system::log_to_stderr();
        self.options = self.options.with_env()?;
        self.start(Clock::system())?.run()
    }

    /// Starts the app in memory, on a clock that moves only when told to. The environment is ignored, and
    /// unless a display has been [configured](Self::configure) the screen is 800 by 480.
    pub fn test(mut self) -> Result<TestApp> {
        if self.options.display.spec.is_none() {
            self.options.display.spec = Some("headless".parse()?);
        }
        let clock = Clock::manual();
        TestApp::new(self.start(clock.clone())?, clock)
    }

    fn start(self, clock: Clock) -> Result<System> {
        let first = self.first.ok_or_else(|| Error::msg("the app has no activity; call `activity` on it"))?;
        let mut system = System::start(self.options, self.package, clock)?;
        system.thread_mut().start(first);
        Ok(system)
    }
}
