//! The UI thread's loop.

use std::any::Any;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use viewloom_context::{Handler, Looper};
use viewloom_view::{Cx, Handle, Ui};
use viewloom_widget::framework;
use viewloom_window::Windows;
use viewloom_wm::{Permissions, WindowServer};

use crate::activity_cx::{Application, Request};
use crate::record::{Record, Stage};
use crate::stack::Stack;
use crate::{Activity, ActivityInfo, Blueprint, Result, Setup};

/// Runs an app's activities, views and windows on the thread that made it.
///
/// The loop is [`turn`](Self::turn) and [`wait`](Self::wait), until [`outcome`](Self::outcome) has one.
pub struct ActivityThread {
    looper: Looper,
    stage: Stage,
    stack: Stack,
}

impl ActivityThread {
    /// An app on `server`'s display, with no activity yet.
    pub fn new(server: WindowServer, setup: Setup) -> Result<Self> {
        let looper = Looper::new(setup.clock.clone())?;
        let handler = looper.handler().clone();
        let wake = move || handler.wake();
        let mut ui = Ui::new(setup.clock);
        ui.set_waker(wake.clone());
        ui.set_touch_mode(server.is_in_touch_mode());
        let table = setup.package.map(|package| package.table()).transpose()?;
        let resources = framework::resources(table, setup.configuration)?;
        let stage = Stage {
            ui,
            windows: Rc::new(Windows::new(
                Arc::new(server.open_session(Permissions::SYSTEM_ALERT_WINDOW)),
                Arc::new(wake),
            )),
            server,
            resources: setup
                .overlays
                .into_iter()
                .fold(resources, |resources, overlay| resources.with_overlay(overlay)),
            inflater: Rc::new(framework::inflater(setup.package.map_or(&[], |package| package.classes()))),
            application: Rc::new(Application {
                back_quits: setup.back_quits,
                data_dir: setup.data_dir,
                ..Application::default()
            }),
        };
        Ok(Self { looper, stage, stack: Stack::default() })
    }

    /// Posts work to this thread, or wakes it, from any other.
    pub fn handler(&self) -> &Handler {
        self.looper.handler()
    }

    /// Starts an activity over the others, in the next turn.
    pub fn start(&mut self, activity: Blueprint) {
        self.stage.application.request(Request::Start(activity));
    }

    /// Finishes every activity, in the next turn.
    pub fn quit(&mut self) {
        self.stage.application.requests.take();
        self.stack.records.iter().for_each(|record| record.link.finishing.set(true));
        self.stage.application.unsettled.set(true);
    }

    /// Does all that is due: messages, input, frames, timers and lifecycle changes.
    pub fn turn(&mut self) {
        self.guard(|thread| {
            thread.looper.run_due();
            let Stage { ui, windows, .. } = &mut thread.stage;
            windows.dispatch_events(ui);
            ui.run_due();
            if thread.stage.application.unsettled.get() {
                thread.stack.settle(&mut thread.stage);
            }
            thread.stage.windows.draw_due(&mut thread.stage.ui);
        });
    }

    /// Takes turns until what has been asked for so far is on screen, without waiting for a frame's time.
    pub fn flush(&mut self) {
        // An app that always has more to do still gets an answer.
        for _ in 0..32 {
            self.turn();
            self.guard(|thread| thread.stage.draw());
            if self.next_work().is_none_or(|due| due > self.stage.ui.now()) {
                return;
            }
        }
    }

    fn next_work(&self) -> Option<Duration> {
        let unsettled = self.stage.application.unsettled.get().then_some(Duration::ZERO);
        [unsettled, self.stage.ui.next_deadline(), self.looper.next_deadline()].into_iter().flatten().min()
    }

    /// When a window next needs a frame.
    pub fn next_frame(&self) -> Option<Duration> {
        self.stage.windows.next_frame(&self.stage.ui)
    }

    /// When the next turn is due, unless input or another thread asks for one sooner.
    pub fn next_deadline(&self) -> Option<Duration> {
        self.next_work().into_iter().chain(self.next_frame()).min()
    }

    /// Sleeps until a turn is due. With nothing to do, that is for ever.
    pub fn wait(&self) {
        self.looper.wait(self.next_deadline());
    }

    /// How the app ended, once it has no activity left: with an error if the last one failed.
    pub fn outcome(&mut self) -> Option<Result<()>> {
        let ended = self.stack.records.is_empty() && !self.stage.application.unsettled.get();
        ended.then(|| self.stack.last_failure.take().map_or(Ok(()), Err))
    }

    /// Runs `change` on the topmost activity of type `A`, if there is one. A panic in it is not caught.
    pub fn update<A: Activity, R>(&mut self, change: impl FnOnce(&mut A, &mut Cx<'_, A>) -> R) -> Option<R> {
        let owner = self.stack.records.iter().rev().find_map(Record::owner)?;
        self.stage.ui.update(owner, change)
    }

    /// Every view.
    pub fn ui(&self) -> &Ui {
        &self.stage.ui
    }

    /// The root view of the window that gets the keys.
    pub fn focused_root(&self) -> Option<Handle> {
        let focused = self.stage.server.windows().into_iter().find(|window| window.focused)?;
        Some(self.stage.windows.find(focused.id)?.view()).filter(|view| self.stage.ui.contains(*view))
    }

    /// The activities, from bottom to top.
    pub fn activities(&self) -> Vec<ActivityInfo> {
        self.stack.records.iter().map(Record::info).collect()
    }

    /// Turns a panic into the failure of the activity that it came from.
    fn guard(&mut self, work: impl FnOnce(&mut Self)) {
        let Err(panic) = catch_unwind(AssertUnwindSafe(|| work(self))) else { return };
        self.stage.ui.recover_from_panic();
        self.stage.application.unsettled.set(true);
        let (records, ui) = (&mut self.stack.records, &self.stage.ui);
        // A panic outside any owner's callback, such as in a constructor, is put down to the top activity.
        let crashed = records.iter().rposition(|record| record.failure.is_none() && record.has_crashed(ui));
        if let Some(index) = crashed.or_else(|| records.iter().rposition(|record| record.failure.is_none())) {
            records[index].fail(format_args!("it panicked: {}", panic_message(&*panic)));
        }
    }
}

fn panic_message(panic: &(dyn Any + Send)) -> &str {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or("no message")
}

impl fmt::Debug for ActivityThread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ActivityThread").field("activities", &self.activities()).finish_non_exhaustive()
    }
}
