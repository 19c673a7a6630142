//! The UI thread's loop.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use viewloom_context::{Context, Handler, Intent, IntentFlags, Looper};
use viewloom_input::Rotation;
use viewloom_resources::Theme;
use viewloom_view::{Cx, Handle, Ui};
use viewloom_widget::framework;
use viewloom_window::Windows;
use viewloom_wm::{DisplaySpec, WindowServer};

use crate::hosted::Hosted;
use crate::runtime::{Event, Runtime};
use crate::stage::{Scene, Stage};
use crate::tasks::Tasks;
use crate::{Activity, ActivityInfo, Components, Host, Launch, Result, Setup, StartError};

/// Runs an app's components, views and windows on the thread that made it.
///
/// The loop is [`turn`](Self::turn) and [`wait`](Self::wait), until [`outcome`](Self::outcome) has one. The
/// first turn creates the providers and the application, and opens the app.
pub struct ActivityThread {
    pub(crate) stage: Stage,
    /// The server has no thread of its own, so its animations and timeouts run in this one's turns.
    driven: Option<WindowServer>,
    has_ended: bool,
    outsider: Option<Hosted<()>>,
}

impl ActivityThread {
    /// An app on `server`'s display, which becomes the server's listener.
    pub fn new(server: WindowServer, setup: Setup) -> Result<Self> {
        let mut thread = Self::with_host(Rc::new(server.clone()), setup)?;
        thread.drive(server);
        Ok(thread)
    }

    /// If the display of `server` is in memory, has its animations and timeouts follow this thread's clock and turns.
    pub fn drive(&mut self, server: WindowServer) {
        let clock = self.stage.runtime.looper.clock().clone();
        server.set_clock(move || clock.now());
        self.driven = matches!(server.display().spec, DisplaySpec::Headless(..)).then_some(server);
    }

    /// An app whose display is reached through `host`, as one in another process is.
    pub fn with_host(host: Rc<dyn Host>, setup: Setup) -> Result<Self> {
        let Setup { clock, package, components, .. } = setup;
        let Components {
            directory, early, application, persistence, instrumentation, on_not_responding, ..
        } = components;
        let looper = Looper::prepare_main(clock.clone())?;
        let handler = looper.handler().clone();
        let wake = move || handler.wake();
        let mut ui = Ui::new(clock);
        ui.set_waker(wake.clone());
        ui.set_touch_mode(host.is_in_touch_mode());
        let windows = Rc::new(Windows::new(host.window_manager(), Arc::new(wake)));
        let is_guest = setup.guest_host.is_some();

        let name = package.map_or("app", |package| package.name());
        let table = package.map(|package| package.table()).transpose()?;
        let resources = framework::resources(table, setup.configuration)?;
        let resources =
            setup.overlays.into_iter().fold(resources, |resources, overlay| resources.with_overlay(overlay));
        let context = Context::new(Theme::new(&resources)).with_package_name(name);
        let context = setup.data_dir.iter().fold(context, |context, folder| context.with_data_dir(folder));
        let runtime = Rc::new(Runtime {
            package: name,
            looper,
            timekeeper: ui.add_owner((), context.clone()),
            inflater: Rc::new(framework::inflater(package.map_or(&[], |package| package.classes()))),
            directory,
            instrumentation,
            data_dir: setup.data_dir,
            application: RefCell::new(context),
            lent_ui: Default::default(),
            host: Rc::clone(&host),
            guest_host: setup.guest_host,
            windows: Rc::clone(&windows),
            back_quits: setup.back_quits,
            ctrl_c_quits: setup.ctrl_c_quits,
            tasks: RefCell::new(Tasks::new(setup.max_recent_tasks)),
            subscriptions: Default::default(),
            subsystems: Default::default(),
            jobs: RefCell::new(early.into_iter().chain(application).chain(persistence).collect()),
            unsettled: Cell::new(true),
            instances: Cell::new(0),
        });
        if !is_guest {
            runtime.later(Stage::open_unless_restored);
        }

        let display = host.display();
        let is_in_memory = matches!(display.spec, DisplaySpec::Headless(..));
        let mut stage = Stage {
            ui,
            windows,
            runtime,
            host,
            report_not_responding: Arc::new(move |name| {
                log::warn!("{name} is not responding; move long work to another thread");
                on_not_responding.as_ref().inspect(|report| report(name));
            }),
            scene: Scene {
                previews_first: !is_in_memory && !is_guest,
                display_size: display.size,
                ..Scene::default()
            },
            destroyed: Vec::new(),
            suspect: None,
            last_low_memory: None,
            failure: None,
        };
        let link = stage.runtime.link("the framework", None);
        let poster = stage.ui.update(stage.runtime.timekeeper, |_, cx| {
            cx.set_context(cx.context().with_service(link));
            cx.poster()
        });
        poster.into_iter().for_each(|poster| stage.listen_to_server(poster));
        Ok(Self { stage, driven: None, has_ended: false, outsider: None })
    }

    /// Gives a display in memory a thread for its animations and timeouts, as a real one has. Until then they
    /// follow this thread's clock and turns.
    pub fn run_server_in_real_time(&mut self) -> Result<()> {
        Ok(self.driven.take().map_or(Ok(()), |server| server.run_in_real_time())?)
    }

    /// Posts work to this thread, or wakes it, from any other.
    pub fn handler(&self) -> &Handler {
        self.stage.runtime.looper.handler()
    }

    /// The app's package name.
    pub fn package(&self) -> &'static str {
        self.stage.runtime.package
    }

    /// Starts an activity from outside the app, so with [`IntentFlags::NEW_TASK`]. It is shown in the next turn.
    pub fn start(&mut self, launch: impl Into<Launch>) -> Result<(), StartError> {
        self.stage.runtime.launch(None, launch.into().with_flags(IntentFlags::NEW_TASK), None)
    }

    /// As [`start`](Self::start), for the declared activity with this class name. With none, does what a tap
    /// on the app's icon would.
    pub fn start_by_name(&mut self, class: Option<&str>) -> Result<(), StartError> {
        let Some(class) = class else { return self.stage.runtime.open() };
        let blueprint = self.stage.runtime.directory.named(class).cloned();
        let blueprint = blueprint.ok_or_else(|| StartError::NotFound(format!("the name {class:?}")))?;
        self.start(Launch::explicit(blueprint, Intent::default()))
    }

    /// Turns the display, for activities that ask for no orientation.
    pub fn rotate(&mut self, rotation: Rotation) {
        self.stage.runtime.later(move |stage| stage.rotate(rotation));
    }

    /// Finishes every activity, in the next turn.
    pub fn quit(&mut self) {
        self.stage.guard(&mut Stage::quit);
    }

    /// Does all that is due: messages, input, timers, lifecycle changes and frames.
    pub fn turn(&mut self) {
        let driven = self.driven.as_ref();
        self.stage.guard(&mut |stage| {
            if let Some(server) = driven {
                if server.next_timer().is_some_and(|due| due <= stage.ui.now()) {
                    server.run_timers(stage.ui.now());
                }
                stage.host.catch_up();
            }
            stage.run_looper();
            stage.windows.dispatch_events(&mut stage.ui);
            stage.ui.run_due();
            if stage.has_jobs() {
                stage.run_jobs();
            }
            if stage.runtime.unsettled.get() {
                stage.settle();
            }
            stage.windows.draw_due(&mut stage.ui);
            if let Some(since) = stage.scene.leaving_since {
                stage.retire_if_due(since);
            }
        });
    }

    /// Takes turns until what has been asked for so far is on screen, without waiting for a frame's time.
    pub fn flush(&mut self) {
        // An app that always has more to do still gets an answer.
        for _ in 0..32 {
            self.turn();
            self.stage.guard(&mut Stage::draw);
            if self.next_work().is_none_or(|due| due > self.stage.ui.now()) {
                return;
            }
        }
    }

    fn next_work(&self) -> Option<Duration> {
        let Stage { ui, runtime, scene, .. } = &self.stage;
        if runtime.unsettled.get() || self.stage.has_jobs() || scene.leaving_since.is_some() {
            return Some(Duration::ZERO);
        }
        ui.next_deadline().into_iter().chain(runtime.looper.next_deadline()).min()
    }

    fn next_server_timer(&self) -> Option<Duration> {
        self.driven.as_ref()?.next_timer()
    }

    /// When the picture next changes: a window's frame, or a step of an animation that this thread drives.
    pub fn next_frame(&self) -> Option<Duration> {
        let animation =
            self.next_server_timer().filter(|_| self.driven.as_ref().is_some_and(WindowServer::is_animating));
        self.stage.windows.next_frame(&self.stage.ui).into_iter().chain(animation).min()
    }

    /// When the next turn is due, unless input or another thread asks for one sooner.
    pub fn next_deadline(&self) -> Option<Duration> {
        let frame = self.stage.windows.next_frame(&self.stage.ui);
        [self.next_work(), frame, self.next_server_timer()].into_iter().flatten().min()
    }

    /// Sleeps until a turn is due. With nothing to do, that is for ever.
    pub fn wait(&self) {
        self.stage.runtime.looper.wait(self.next_deadline());
    }

    /// How the app ended, once it has no activity left: with an error if the last one failed. The first such call
    /// destroys the services and tells the application.
    pub fn outcome(&mut self) -> Option<Result<()>> {
        let is_over = |stage: &Stage| {
            let is_cached =
                stage.runtime.guest_host.is_some() && !stage.scene.is_quitting && stage.failure.is_none();
            stage.runtime.tasks.borrow().records.is_empty() && !stage.runtime.unsettled.get() && !is_cached
        };
        if is_over(&self.stage) && !self.has_ended {
            // What the last activity sent as it went is still delivered, and may start another.
            self.stage.guard(&mut Stage::run_jobs);
            if is_over(&self.stage) {
                self.has_ended = true;
                self.stage.announce(Event::Ended);
                self.stage.scene.is_quitting = true;
            }
        }
        self.has_ended.then(|| self.stage.failure.take().map_or(Ok(()), Err))
    }

    /// Runs `change` on the topmost activity of type `A`, if there is one. A panic in it is not caught.
    pub fn update<A: Activity, R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> Option<R> {
        let tasks = self.stage.runtime.tasks.borrow();
        let owner =
            tasks.records.iter().rev().find_map(|record| record.live.borrow().as_ref()?.instance.owner());
        drop(tasks);
        self.stage.ui.update(owner?, change)
    }

    /// Runs `act` with a context that belongs to no component, and lasts as long as the app. Gives `None` once
    /// one of its callbacks has panicked.
    pub fn with_cx<R>(&mut self, act: impl FnOnce(&mut Cx<'_, ()>) -> R) -> Option<R> {
        let outsider = self.outsider.get_or_insert_with(|| Hosted::new(&mut self.stage, ()));
        outsider.reconfigure(&mut self.stage.ui);
        self.stage.ui.update(outsider.owner, |_, cx| act(cx))
    }

    /// Makes `service` something that every component's context has.
    pub fn add_service<S: 'static>(&mut self, service: Rc<S>) {
        self.stage.runtime.application.replace_with(|context| context.with_service(service));
    }

    /// Every view.
    pub fn ui(&self) -> &Ui {
        &self.stage.ui
    }

    /// The root view of the window that gets the keys.
    pub fn focused_root(&self) -> Option<Handle> {
        let focused = self.stage.host.focused_window()?;
        Some(self.stage.windows.find(focused)?.view()).filter(|view| self.stage.ui.contains(*view))
    }

    /// The activities, from bottom to top.
    pub fn activities(&self) -> Vec<ActivityInfo> {
        self.stage.runtime.tasks.borrow().records.iter().map(|record| record.info()).collect()
    }
}

impl Stage {
    fn open_unless_restored(&mut self) {
        let is_empty = self.runtime.tasks.borrow().records.is_empty();
        if is_empty
            && self.runtime.directory.all().next().is_some()
            && let Err(error) = self.runtime.open()
        {
            self.abort(error.into());
        }
    }
}

/// Contexts lead back to the runtime, so whatever of it holds one is emptied by hand.
impl Drop for ActivityThread {
    fn drop(&mut self) {
        let runtime = &self.stage.runtime;
        runtime.tasks.replace(Tasks::new(0)).records.iter().for_each(|record| drop(record.live.take()));
        runtime.subscriptions.end(None);
        runtime.subsystems.take();
        runtime.jobs.take();
        runtime.application.borrow().registry().clear();
    }
}

impl fmt::Debug for ActivityThread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ActivityThread").field("activities", &self.activities()).finish_non_exhaustive()
    }
}
