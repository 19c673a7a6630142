//! What lifecycles and jobs act on, and what becomes of a panic.

use std::any::Any;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;
use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_view::Ui;
use viewloom_window::Windows;
use viewloom_wm::Token;

use crate::record::{Live, Record};
use crate::runtime::{Event, Link, Runtime};
use crate::setup::Report;
use crate::{Error, Host};

/// Jobs that run in one turn beyond those that were waiting, so that ones which keep queueing others leave time
/// for input and frames.
const EXTRA_JOBS_PER_TURN: usize = 1000;

pub(crate) struct Stage {
    pub(crate) ui: Ui,
    pub(crate) windows: Rc<Windows>,
    pub(crate) runtime: Rc<Runtime>,
    pub(crate) host: Rc<dyn Host>,
    pub(crate) report_not_responding: Report,
    pub(crate) scene: Scene,
    /// Values that have been destroyed, whose windows stay until what replaces them is ready.
    pub(crate) destroyed: Vec<Rc<Live>>,
    /// The activity whose value is being made or dropped, and so has no owner to crash.
    pub(crate) suspect: Option<Rc<Record>>,
    pub(crate) last_low_memory: Option<Duration>,
    /// Why the app is ending, or why the activity that closed last did, if that is a failure.
    pub(crate) failure: Option<Error>,
}

/// What is on the screen, and on its way there.
#[derive(Default)]
pub(crate) struct Scene {
    pub(crate) front: Option<Rc<Record>>,
    /// Since when activities that are hidden or finishing have been waiting for the thread to be idle.
    pub(crate) leaving_since: Option<Duration>,
    /// The activity with a starting window that it has not yet replaced.
    pub(crate) previewed: Option<Token>,
    /// Nobody is looking at a display in memory before its first frame.
    pub(crate) previews_first: bool,
    /// As the configuration has it.
    pub(crate) display_size: Size,
    pub(crate) has_transition: bool,
    pub(crate) is_asleep: bool,
    pub(crate) has_booted: bool,
    pub(crate) is_quitting: bool,
}

impl Stage {
    /// Puts every change on screen now.
    pub(crate) fn draw(&mut self) {
        self.windows.dispatch_events(&mut self.ui);
        self.windows.draw_now(&mut self.ui);
    }

    pub(crate) fn has_jobs(&self) -> bool {
        !self.runtime.jobs.borrow().is_empty()
    }

    pub(crate) fn run_jobs(&mut self) {
        let waiting = self.runtime.jobs.borrow().len();
        for _ in 0..waiting + EXTRA_JOBS_PER_TURN {
            let Some(job) = self.runtime.jobs.borrow_mut().pop_front() else { return };
            job(self);
        }
    }

    /// Tells each subsystem now, the newest first, so that the application hears of its end after the services.
    pub(crate) fn announce(&mut self, event: Event) {
        let subsystems = self.runtime.subsystems.borrow().clone();
        for subsystem in subsystems.into_iter().rev() {
            self.guard(&mut |stage| Rc::clone(&subsystem).hear(stage, event));
        }
    }

    /// Ends what a component left registered, bound or watched.
    pub(crate) fn release(&mut self, component: &Link) {
        if self.runtime.subscriptions.end(Some(component)) {
            self.runtime.announce_later(Event::ComponentGone);
        }
    }

    /// Finishes every activity, and any that is started from now on.
    pub(crate) fn quit(&mut self) {
        if !std::mem::replace(&mut self.scene.is_quitting, true) {
            self.announce(Event::Quitting);
        }
        self.runtime.unsettled.set(true);
    }

    pub(crate) fn abort(&mut self, cause: Error) {
        if self.scene.is_quitting && self.failure.is_some() {
            log::error!("{cause}");
        } else {
            self.failure = Some(cause);
        }
        self.quit();
    }

    /// Runs `work`, which nothing that has borrowed a view or an owner may be calling. Gives a panic's message.
    #[inline]
    pub(crate) fn contain(&mut self, work: impl FnOnce(&mut Self)) -> Result<(), String> {
        catch_unwind(AssertUnwindSafe(|| work(self))).map_err(|panic| {
            self.ui.recover_from_panic();
            panic_message(&*panic).to_owned()
        })
    }

    /// Turns a panic into the failure of the component that it came from.
    #[inline]
    pub(crate) fn guard(&mut self, work: &mut dyn FnMut(&mut Self)) {
        if let Err(message) = self.contain(work) {
            self.blame(&message);
            self.guard(&mut Self::discard_destroyed);
        }
    }

    #[cold]
    fn blame(&mut self, message: &str) {
        self.runtime.unsettled.set(true);
        let cause = format!("it panicked: {message}");
        let mut guilty = self.runtime.records();
        guilty.retain(|record| {
            !record.has_failed() && record.live().is_some_and(|it| it.instance.has_crashed(&self.ui))
        });
        guilty.extend(self.suspect.take());
        guilty.iter().for_each(|record| record.fail(&cause));
        let mut is_claimed = !guilty.is_empty();
        let subsystems = self.runtime.subsystems.borrow().clone();
        for subsystem in subsystems {
            // Removing what has crashed drops more of the app's values.
            let outcome = self.contain(|stage| is_claimed |= subsystem.claim_panic(stage, message));
            is_claimed |= outcome.is_err();
        }
        if !is_claimed {
            // One in a message or a frame is put down to the activity in front.
            let top = self.runtime.tasks.borrow().top();
            match top.filter(|top| top.live().is_some()) {
                Some(top) => top.fail(&cause),
                None => self.abort(Error::msg(format_args!("the app panicked: {message}"))),
            }
        }
    }
}

fn panic_message(panic: &(dyn Any + Send)) -> &str {
    let formatted = panic.downcast_ref::<String>().map(String::as_str);
    formatted.or_else(|| panic.downcast_ref::<&str>().copied()).unwrap_or("no message")
}
