//! What follows when a process ends.

use std::os::unix::process::ExitStatusExt;
use std::process::ExitStatus;
use std::time::{Duration, Instant};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use viewloom_system::remote::Question;
use viewloom_wm::TransitionKind;

use crate::state::State;

const CRASH_MEMORY: Duration = Duration::from_secs(60);
const FAREWELL: Duration = Duration::from_secs(3);
/// Each quick death doubles the wait before the next start, within these.
const RESTART_DELAYS: (Duration, Duration) = (Duration::from_millis(100), Duration::from_secs(5));

impl State {
    /// Sends SIGKILL to a process and its group, if it has not been reaped.
    pub(crate) fn signal(&self, serial: u64) {
        for pid in self
            .children
            .iter()
            .filter(|child| child.0 == serial)
            .filter_map(|child| Pid::from_raw(child.1 as i32))
        {
            // These fail only if there is nothing left to kill.
            let _ = (kill_process(pid, Signal::KILL), kill_process_group(pid, Signal::KILL));
        }
    }

    /// Ends a package's process with no callbacks. Its tasks stay, unless one is in front.
    pub(crate) fn kill(&mut self, package: &str) {
        if let Some(serial) = self.process(package).map(|process| process.serial) {
            self.signal(serial);
            self.forget(serial, false);
        }
    }

    /// As [`kill`](Self::kill), and its tasks, saved state and notifications go too.
    pub(crate) fn force_stop(&mut self, package: &str) {
        self.tasks.retain(|task| task.package != package);
        self.board.notifications.retain(|posted| posted.entry.package != package);
        self.kill(package);
        self.history.remove(package);
    }

    pub(crate) fn on_exit(&mut self, serial: u64, status: Option<ExitStatus>) {
        let Some(package) = self.package_of(serial) else { return };
        let is_told = |signal| [Signal::KILL, Signal::TERM].iter().any(|told| told.as_raw() == signal);
        let crash = status
            .filter(|status| !status.success() && !status.signal().is_some_and(is_told) && !self.is_quitting);
        if let Some(status) = crash {
            log::error!("{package} has stopped: {status}");
            let history = self.history(&package);
            history.is_bad |=
                history.last_crash.replace(Instant::now()).is_some_and(|last| last.elapsed() < CRASH_MEMORY);
        }
        // An app whose last activity has panicked leaves the front before it exits.
        let has_just_left =
            self.process(&package).and_then(|it| it.left_at).is_some_and(|at| at.elapsed() < FAREWELL);
        let is_system_ui = self.packages.get(&package).is_some_and(|it| it.is_system_ui);
        let was_seen = (self.is_front(&package) || has_just_left) && !is_system_ui;
        self.forget(serial, true);
        if crash.is_some() && was_seen {
            self.ask(&package, Question::Crashed, None);
        }
    }

    fn forget(&mut self, serial: u64, is_unexpected: bool) {
        let Some(index) = self.processes.iter().position(|process| process.serial == serial) else { return };
        let package = self.processes[index].package.clone();
        let was_front = self.front.take_if(|front| *front == package).is_some();
        if was_front {
            self.windows.prepare_transition(TransitionKind::TaskClose, &self.style);
        }
        let lived = self.processes.remove(index).started.elapsed();
        self.services.retain(|service| service.1 != serial);
        self.board.forget(serial, &package);
        self.drop_bindings_of(serial);
        self.cancel_results(serial, &package);
        if self.history(&package).saved.is_none() {
            self.tasks.retain(|task| task.package != package);
        }
        self.tasks.iter_mut().filter(|task| task.package == package).for_each(|task| task.note_stopped());
        if self.is_quitting {
            return;
        }
        self.restart_later(&package, lived);
        // By then its last picture has left the screen.
        self.after(Duration::from_secs(1), |_| viewloom_ui_sys::release_freed_memory());
        match self.switch.take_if(|_| was_front).map(|switch| switch.abandon(&self.windows)) {
            // It was dying already when it was asked for.
            Some((began, goals)) if is_unexpected && serial < began => {
                goals.into_iter().for_each(|goal| self.bring_or_log(&package, goal))
            }
            _ if was_front => {
                let shown = self
                    .tasks
                    .iter()
                    .rposition(|task| task.package == package)
                    .map(|index| self.tasks.remove(index));
                self.show_next(&package, shown.map(|task| task.key));
            }
            _ => self.note_paused(&package, u64::MAX),
        }
    }

    /// Until then, nothing but the user starts it.
    fn restart_later(&mut self, package: &str, lived: Duration) {
        let (history, (least, most)) = (self.history(package), RESTART_DELAYS);
        history.restart_delay =
            if lived > most { least } else { (history.restart_delay * 2).clamp(least, most) };
        history.is_held_back = true;
        let (delay, package) = (history.restart_delay, package.to_owned());
        self.after(delay, move |state| {
            state.history.get_mut(&package).into_iter().for_each(|history| history.is_held_back = false);
            state.start_persistent();
            if state.front.is_none() {
                state.go_home();
            }
        });
    }

    pub(crate) fn start_persistent(&mut self) {
        let persistent =
            self.packages.enabled().filter(|package| package.is_persistent() && !self.is_quitting);
        for name in persistent.map(|package| package.manifest.name.clone()).collect::<Vec<_>>() {
            if !self.history(&name).is_held_back {
                _ = self.ensure_running(&name).inspect_err(|error| log::error!("{error}"));
            }
        }
    }
}
