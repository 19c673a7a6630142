//! Every app's tasks in one order, as the apps report them.

use viewloom_activity::{ActivityState, Report, TaskReport};
use viewloom_context::Intent;
use viewloom_system::remote::lifecycle::Order;

use super::Goal;
use crate::packages::permissions::{RECEIVE_BOOT_COMPLETED, SYSTEM_ALERT_WINDOW};
use crate::state::State;
use crate::status::shorten;

const MAX_TASKS: usize = 48;
const MAX_ACTIVITIES: usize = 100;

pub(crate) struct Task {
    pub(crate) key: u64,
    pub(crate) package: String,
    pub(crate) report: TaskReport,
}

impl Task {
    pub(super) fn note_stopped(&mut self) {
        self.report.activities.iter_mut().for_each(|activity| activity.1 = ActivityState::Stopped);
    }
}

impl State {
    pub(super) fn has_home_task(&self, package: &str) -> bool {
        self.tasks.iter().any(|task| task.package == package && task.report.is_home)
    }

    pub(crate) fn may_come_forward(&self, package: &str) -> bool {
        let is_system = self.packages.get(package).is_some_and(|package| package.is_system);
        self.is_front(package) || is_system || self.packages.holds(package, SYSTEM_ALERT_WINDOW)
    }

    pub(crate) fn take_report(&mut self, package: &str, report: Report) {
        let shown = self.tasks.last().filter(|task| task.package == package).map(|task| task.key);
        self.take_tasks(package, report.tasks);
        let Some(process) = self.process_mut(package) else { return };
        let since = process.serving_since.unwrap_or_else(std::time::Instant::now);
        process.serving_since = report.has_started_service.then_some(since);
        if report.serial < process.ordered {
            return;
        }
        let wanted = self
            .tasks
            .iter()
            .position(|task| task.package == package && Some(task.report.id) == report.front);
        match wanted {
            _ if self.is_quitting => {}
            Some(index) if self.is_front(package) => {
                self.tasks[index..].rotate_left(1);
                if self.finish_switch() && !std::mem::replace(&mut self.has_booted, true) {
                    self.broadcast(
                        None,
                        &Intent::new(Intent::ACTION_BOOT_COMPLETED),
                        Some(RECEIVE_BOOT_COMPLETED),
                    );
                }
            }
            None if self.is_front(package) => {
                if self.finish_switch() {
                    self.send_to_back(package, shown);
                }
            }
            Some(index) if self.may_come_forward(package) => {
                self.bring_or_log(package, Goal::Task(self.tasks[index].report.id))
            }
            Some(_) => {
                let serial = self.serial();
                self.process_mut(package).into_iter().for_each(|process| {
                    process.ordered = serial;
                    process.order(Order::StepBack(serial));
                });
            }
            None => self.note_paused(package, report.serial),
        }
    }

    fn send_to_back(&mut self, package: &str, task: Option<u64>) {
        if let Some(index) = self.tasks.iter().position(|known| Some(known.key) == task) {
            self.tasks[..=index].rotate_right(1);
        }
        self.show_next(package, task);
    }

    /// A new task lies at the bottom until it is reported to be in front.
    fn take_tasks(&mut self, package: &str, mut reports: Vec<TaskReport>) {
        reports.drain(..reports.len().saturating_sub(MAX_TASKS));
        self.tasks.retain(|task| {
            task.package != package || reports.iter().any(|report| report.id == task.report.id)
        });
        let can_be_home = self.homes().iter().any(|home| home.package() == package);
        for mut report in reports.into_iter().rev() {
            report.activities.drain(..report.activities.len().saturating_sub(MAX_ACTIVITIES));
            report.activities.shrink_to_fit();
            report
                .activities
                .iter_mut()
                .map(|activity| &mut activity.0)
                .chain(&mut report.label)
                .for_each(shorten);
            report.is_home &= can_be_home;
            match self.tasks.iter_mut().find(|task| task.package == package && task.report.id == report.id) {
                Some(task) => task.report = report,
                None => {
                    let key = self.serial();
                    self.tasks.insert(0, Task { key, package: package.into(), report });
                }
            }
        }
    }

    /// Finishes a task for the user. An app with nothing else to do is killed, so that this also ends a stuck one.
    pub(crate) fn remove_task(&mut self, key: u64) {
        let Some(index) = self.tasks.iter().position(|task| task.key == key && !task.report.is_home) else {
            return;
        };
        let Task { package, report, .. } = self.tasks.remove(index);
        let is_needed = self.tasks.iter().any(|task| task.package == package)
            || self.packages.get(&package).is_some_and(|package| package.is_persistent());
        let Some(process) = self.process_mut(&package) else { return };
        process.order(Order::RemoveTask(report.id));
        if !is_needed && process.serving_since.is_none() && process.bound.is_empty() {
            let (serial, last_used) = (process.serial, process.last_used);
            self.after(std::time::Duration::from_secs(1), move |state| {
                if state.process(&package).is_some_and(|it| (it.serial, it.last_used) == (serial, last_used))
                {
                    state.kill(&package);
                }
            });
        }
    }
}
