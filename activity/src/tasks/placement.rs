//! Where a started activity goes: launch modes, flags and affinities.

use std::rc::Rc;

use viewloom_context::{Intent, IntentFlags};

use super::{Task, Tasks};
use crate::LaunchMode;
use crate::record::{Mail, Record, Target};
use crate::result::Reply;

/// What starting an activity in a task comes to.
enum Placement {
    Push,
    Reuse(Rc<Record>),
    AsItWas,
}

impl Target {
    fn is_single(&self) -> bool {
        matches!(self.declaration.launch_mode, LaunchMode::SingleTask | LaunchMode::SingleInstance)
    }
}

impl Tasks {
    /// Brings the right task forward, with `target` on top unless the rules leave the task as it was.
    pub(crate) fn place(&mut self, source: Option<&Rc<Record>>, target: Target, mut reply: Option<Reply>) {
        let flags = target.intent.flags();
        let own_task = source
            .filter(|_| !target.is_single() && !flags.contains(IntentFlags::NEW_TASK))
            .map(|source| source.task.get())
            .filter(|task| self.task(*task).is_some_and(Task::takes_others));
        let found = own_task.or_else(|| self.find_task(&target));
        let task = found.unwrap_or_else(|| self.add_task(target.clone()));
        self.move_to_front(task);
        self.handover.by_user = !flags.contains(IntentFlags::NO_USER_ACTION);
        self.handover.skips_animation = flags.contains(IntentFlags::NO_ANIMATION);

        let resets = own_task.is_none() && flags.contains(IntentFlags::RESET_TASK_IF_NEEDED);
        if resets {
            self.reset(task);
        }
        match found.map_or(Placement::Push, |task| self.fit(task, &target, own_task.is_none())) {
            Placement::Push => self.records.push(Record::new(target, task, reply.take())),
            Placement::Reuse(record) => record.inbox.borrow_mut().push_back(Mail::Intent(target.into())),
            Placement::AsItWas => {}
        }
        if let Some(unanswerable) = reply {
            unanswerable.send(None);
        }
        if resets {
            self.gather(task);
        }
    }

    /// The active task that an activity belongs in, if it is not to join its caller's.
    fn find_task(&self, target: &Target) -> Option<u32> {
        let kind = target.blueprint.kind;
        let wants_its_own = if target.is_single() {
            if let Some(record) = self.staying().find(|record| record.target.blueprint.kind == kind) {
                return Some(record.task.get());
            }
            target.declaration.launch_mode == LaunchMode::SingleInstance
        } else {
            target.intent.flags().contains(IntentFlags::NEW_TASK | IntentFlags::MULTIPLE_TASK)
        };
        if wants_its_own {
            return None;
        }
        let is_home = target.intent.has_category(Intent::CATEGORY_HOME);
        self.find_active(&|task| task.base.blueprint.kind == kind)
            .or_else(|| self.find_by_affinity(&target.declaration.task_affinity, is_home))
    }

    fn find_active(&self, wanted: &dyn Fn(&Task) -> bool) -> Option<u32> {
        self.history.iter().rev().find(|task| wanted(task) && self.is_active(task.id)).map(|task| task.id)
    }

    /// Home has tasks of its own, although it shares its package's affinity.
    fn find_by_affinity(&self, affinity: &str, is_home: bool) -> Option<u32> {
        self.find_active(&|task| {
            !affinity.is_empty()
                && task.affinity() == affinity
                && task.is_home() == is_home
                && task.takes_others()
        })
    }

    /// Clears or reorders the task in front as the flags and launch mode ask.
    fn fit(&mut self, task: u32, target: &Target, was_selected: bool) -> Placement {
        let (flags, kind) = (target.intent.flags(), target.blueprint.kind);
        if flags.contains(IntentFlags::NEW_TASK | IntentFlags::CLEAR_TASK) {
            self.finish_task(task);
            self.history
                .iter_mut()
                .filter(|entry| entry.id == task)
                .for_each(|entry| entry.base = target.clone());
            return Placement::Push;
        }
        let reuses =
            target.declaration.launch_mode != LaunchMode::Standard || flags.contains(IntentFlags::SINGLE_TOP);
        let existing = self.members(task).rfind(|record| record.target.blueprint.kind == kind).cloned();
        if let Some(record) = &existing {
            if target.is_single() || flags.contains(IntentFlags::CLEAR_TOP) {
                let above = self.members(task).rev().take_while(|above| !Rc::ptr_eq(above, record));
                above.for_each(|above| above.finish());
                if !reuses {
                    record.finish();
                    return Placement::Push;
                }
            }
            if reuses && self.top().is_some_and(|top| Rc::ptr_eq(&top, record)) {
                return Placement::Reuse(Rc::clone(record));
            }
        }
        let is_reopened = flags.contains(IntentFlags::RESET_TASK_IF_NEEDED)
            || !target.is_single()
                && !flags.contains(IntentFlags::CLEAR_TOP)
                && self.task(task).is_some_and(|task| task.base.intent.filter_equals(&target.intent));
        match existing {
            _ if was_selected && is_reopened => Placement::AsItWas,
            Some(record) if flags.contains(IntentFlags::REORDER_TO_FRONT) => {
                self.move_to_top(&|other| Rc::ptr_eq(other, &record));
                Placement::Reuse(record)
            }
            _ => Placement::Push,
        }
    }

    /// The affinity of an activity that may leave its task for one that has it.
    fn stray_affinity<'a>(&self, record: &'a Rc<Record>) -> Option<&'a str> {
        let declared = &record.target.declaration;
        let affinity = declared.task_affinity.as_str();
        let strays = declared.allow_task_reparenting
            && !affinity.is_empty()
            && self.task(record.task.get())?.affinity() != affinity
            && !self.is_root(record);
        strays.then_some(affinity)
    }

    /// Finishes or sends away what a launcher is not to find in the task in front.
    fn reset(&mut self, task: u32) {
        let members: Vec<_> = self.members(task).cloned().collect();
        let Some((root, rest)) = members.split_first() else { return };
        for record in rest {
            if let Some(affinity) = self.stray_affinity(record) {
                let own = self.find_by_affinity(affinity, false);
                let own = own.unwrap_or_else(|| self.add_task(record.target.clone()));
                self.reparent(record, own);
            } else if root.target.declaration.clear_task_on_launch
                || record.target.declaration.finish_on_task_launch
            {
                record.finish();
            }
        }
    }

    /// Takes in the activities of other tasks that have this one's affinity and may move.
    fn gather(&mut self, task: u32) {
        let Some(host) = self.task(task).filter(|task| task.takes_others()) else { return };
        let strays = self.staying().filter(|record| self.stray_affinity(record) == Some(host.affinity()));
        for record in strays.cloned().collect::<Vec<_>>() {
            self.reparent(&record, task);
        }
    }

    /// Puts an activity on top of another task, which goes at the bottom if it is new.
    fn reparent(&mut self, record: &Rc<Record>, task: u32) {
        self.records.retain(|other| !Rc::ptr_eq(other, record));
        let place = self.records.iter().rposition(|other| other.task.get() == task).map_or(0, |top| top + 1);
        record.task.set(task);
        self.records.insert(place, Rc::clone(record));
    }
}
