//! Bringing an app to the front. The one that was there is asked to pause, but never waited for long.

use std::time::{Duration, Instant};

use viewloom_activity::Result;
use viewloom_context::Intent;
use viewloom_system::remote::lifecycle::Order;
use viewloom_wm::{StartingWindow, Token, TransitionKind, WindowServer};

use crate::state::State;

const PAUSE_TIMEOUT: Duration = Duration::from_millis(500);
/// An app that has drawn by then needs no placeholder.
const PLACEHOLDER_DELAY: Duration = Duration::from_millis(250);

#[derive(Clone, Debug)]
pub(crate) enum Goal {
    /// One of the app's tasks, by its own id.
    Task(u32),
    /// An activity, and the ticket for its result.
    Start(Box<Intent>, Option<u64>),
}

/// A change of the app in front that is under way.
pub(crate) struct Switch {
    serial: u64,
    goals: Vec<Goal>,
    /// How many of those the app has been told.
    told: usize,
    pausing: Option<String>,
    placeholder: Option<Token>,
}

impl Switch {
    /// Gives its serial and its goals.
    pub(super) fn abandon(self, windows: &WindowServer) -> (u64, Vec<Goal>) {
        self.placeholder.into_iter().for_each(|token| windows.remove_token(token));
        (self.serial, self.goals)
    }
}

impl State {
    pub(crate) fn bring_or_log(&mut self, package: &str, goal: Goal) {
        if let Err(error) = self.bring(package, goal) {
            log::error!("{error}");
        }
    }

    pub(crate) fn bring(&mut self, package: &str, goal: Goal) -> Result<()> {
        let serial = self.serial();
        self.ensure_running(package)?.last_used = serial;
        self.history(package).is_bad = false;
        self.board.status.close_requests = self.board.status.close_requests.wrapping_add(1);
        if !self.is_front(package) {
            self.begin_switch(package, &goal, serial);
        }
        let fresh = || Switch { serial, goals: Vec::new(), told: 0, pausing: None, placeholder: None };
        let switch = self.switch.get_or_insert_with(fresh);
        // An app that never answers must not make this grow.
        if switch.goals.len() < 16 {
            switch.goals.push(goal);
        }
        self.advance_switch();
        Ok(())
    }

    fn begin_switch(&mut self, package: &str, goal: &Goal, serial: u64) {
        let kind = match goal {
            Goal::Start(intent, _) if intent.has_category(Intent::CATEGORY_HOME) => {
                TransitionKind::TaskToBack
            }
            Goal::Start(..) => TransitionKind::TaskOpen,
            Goal::Task(_) => TransitionKind::TaskToFront,
        };
        self.windows.prepare_transition(kind, &self.style);
        if let Some(earlier) = self.switch.take() {
            earlier.goals[earlier.told..].iter().for_each(|goal| self.cancel_goal(goal));
            earlier.abandon(&self.windows);
        }
        let left = self.front.replace(package.to_owned());
        let mut pausing = None;
        if let Some(process) = left.as_deref().and_then(|left| self.process_mut(left)) {
            process.display.set_in_front(false);
            (process.ordered, process.left_at) = (serial, Some(Instant::now()));
            process.order(Order::StepBack(serial));
            pausing = left.clone().filter(|_| process.app.is_some());
        }
        self.previous = left.filter(|left| !self.has_home_task(left)).or(self.previous.take());
        self.windows.set_focused_activity(None);
        self.switch = Some(Switch { serial, goals: Vec::new(), told: 0, pausing, placeholder: None });
        self.after(PAUSE_TIMEOUT, move |state| {
            state
                .switch
                .iter_mut()
                .filter(|switch| switch.serial == serial)
                .for_each(|switch| switch.pausing = None);
            state.advance_switch();
        });
        if kind != TransitionKind::TaskToBack {
            self.after(PLACEHOLDER_DELAY, move |state| state.show_placeholder(serial));
        }
    }

    /// The app in front is told what to show once it is there and the one before it has paused.
    pub(crate) fn advance_switch(&mut self) {
        let Some((front, switch)) =
            self.front.as_ref().zip(self.switch.as_mut()).filter(|(_, it)| it.pausing.is_none())
        else {
            return;
        };
        let Some(process) = self.processes.iter_mut().find(|it| it.package == *front && it.app.is_some())
        else {
            return;
        };
        if std::mem::replace(&mut process.clipboard, self.clipboard.0) != self.clipboard.0 {
            process.order(Order::Clipboard(self.clipboard.1.clone()));
        }
        for goal in &switch.goals[std::mem::replace(&mut switch.told, switch.goals.len())..] {
            self.last_serial += 1;
            process.ordered = self.last_serial;
            process.display.set_in_front(true);
            process.order(match goal.clone() {
                Goal::Task(task) => Order::Show(process.ordered, task),
                Goal::Start(intent, ticket) => Order::Start(process.ordered, intent, ticket),
            });
        }
    }

    /// Hears that an app has carried out its orders up to `serial`.
    pub(super) fn note_paused(&mut self, package: &str, serial: u64) {
        if let Some(switch) = self.switch.as_mut().filter(|switch| serial >= switch.serial) {
            switch.pausing.take_if(|pausing| pausing == package);
        }
        self.advance_switch();
    }

    /// Returns false if the app in front has yet to be told what to show.
    pub(super) fn finish_switch(&mut self) -> bool {
        if let Some(switch) = self.switch.take_if(|switch| switch.told == switch.goals.len()) {
            self.windows.execute_transition();
            switch.abandon(&self.windows);
        }
        self.switch.is_none()
    }

    fn show_placeholder(&mut self, serial: u64) {
        let Some(switch) = self.switch.as_mut().filter(|switch| switch.serial == serial) else { return };
        let Some(package) =
            self.front.as_ref().and_then(|front| self.packages.get(front)).filter(|it| !it.is_system_ui)
        else {
            return;
        };
        let mut look = StartingWindow::default();
        (look.label, look.icon) = (package.manifest.label.as_str().into(), package.manifest.icon.clone());
        (look.background, look.label_color) =
            package.manifest.colors.unwrap_or((look.background, look.label_color));
        let token = *switch.placeholder.insert(self.windows.add_activity());
        // One that is refused is no loss.
        let _ = self.windows.show_starting_window(token, look);
        self.windows.execute_transition();
    }

    /// Shows what lies beneath a task that has gone, or gone to the back.
    pub(super) fn show_next(&mut self, left: &str, task: Option<u64>) {
        match self
            .tasks
            .last()
            .filter(|top| Some(top.key) != task)
            .map(|top| (top.package.clone(), top.report.id))
        {
            Some((package, task)) => self.bring_or_log(&package, Goal::Task(task)),
            // A Home that cannot show itself is not asked again at once.
            None if self.home().is_some_and(|home| home.package() == left) => {
                self.windows.execute_transition()
            }
            None => self.go_home(),
        }
    }
}
