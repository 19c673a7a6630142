//! Which activities there are, and in what order. Nothing here calls app code.

mod placement;
mod recents;

use std::rc::Rc;

use viewloom_context::Intent;
use viewloom_resources::AnimId;

pub use self::recents::TaskInfo;
use crate::record::{Record, Target};

/// An app that starts activities without end is stopped here, before it runs out of memory.
pub(crate) const MAX_ACTIVITIES: usize = 1000;

#[derive(Clone)]
pub(crate) struct Task {
    pub(crate) id: u32,
    /// What it was started with.
    pub(crate) base: Target,
}

impl Task {
    fn affinity(&self) -> &str {
        &self.base.declaration.task_affinity
    }

    fn is_home(&self) -> bool {
        self.base.intent.has_category(Intent::CATEGORY_HOME)
    }

    fn takes_others(&self) -> bool {
        self.base.declaration.launch_mode != crate::LaunchMode::SingleInstance
    }
}

/// How the next change of the activity in front comes about.
#[derive(Clone, Copy, Default)]
pub(crate) struct Handover {
    /// The user is leaving the activity that is in front.
    pub(crate) by_user: bool,
    pub(crate) to_back: bool,
    pub(crate) skips_animation: bool,
    /// Enter and exit.
    pub(crate) animations: Option<[Option<AnimId>; 2]>,
}

pub(crate) struct Tasks {
    /// Bottom to top, each task's together. Those that are finishing stay until they are destroyed.
    pub(crate) records: Vec<Rc<Record>>,
    /// From least to most recently in front, with those that have finished.
    pub(crate) history: Vec<Task>,
    pub(crate) handover: Handover,
    /// Those that have been brought forward since another app was last in front.
    pub(crate) raised: Vec<u32>,
    max_recents: usize,
    pub(crate) last_id: u32,
}

impl Tasks {
    pub(crate) fn new(max_recents: usize) -> Self {
        Self {
            records: Vec::new(),
            history: Vec::new(),
            handover: Handover::default(),
            raised: Vec::new(),
            max_recents,
            last_id: 0,
        }
    }

    /// The activities that are not finishing, from bottom to top.
    pub(crate) fn staying(&self) -> impl DoubleEndedIterator<Item = &Rc<Record>> {
        self.records.iter().filter(|record| !record.is_finishing())
    }

    pub(crate) fn members(&self, task: u32) -> impl DoubleEndedIterator<Item = &Rc<Record>> {
        self.staying().filter(move |record| record.task.get() == task)
    }

    /// How many more activities may be started.
    pub(crate) fn room(&self) -> usize {
        MAX_ACTIVITIES.saturating_sub(self.staying().count())
    }

    pub(crate) fn top(&self) -> Option<Rc<Record>> {
        self.staying().next_back().cloned()
    }

    pub(crate) fn task(&self, id: u32) -> Option<&Task> {
        self.history.iter().find(|task| task.id == id)
    }

    pub(crate) fn is_active(&self, task: u32) -> bool {
        self.members(task).next().is_some()
    }

    pub(crate) fn is_root(&self, record: &Rc<Record>) -> bool {
        self.members(record.task.get()).next().is_some_and(|root| Rc::ptr_eq(root, record))
    }

    pub(crate) fn is_home(&self, task: u32) -> bool {
        self.task(task).is_some_and(Task::is_home)
    }

    pub(crate) fn add_task(&mut self, base: Target) -> u32 {
        self.forget_old_tasks(&base);
        self.last_id = self.last_id.wrapping_add(1);
        self.history.push(Task { id: self.last_id, base });
        self.last_id
    }

    pub(crate) fn move_to_front(&mut self, task: u32) {
        self.move_to_top(&|record| record.task.get() == task);
        self.raised.retain(|raised| *raised != task && self.history.iter().any(|known| known.id == *raised));
        self.raised.push(task);
        self.handover.by_user = true;
    }

    pub(crate) fn move_to_back(&mut self, task: u32) {
        self.move_to_top(&|record| record.task.get() != task);
        self.raised.retain(|raised| *raised != task);
        (self.handover.by_user, self.handover.to_back) = (true, true);
    }

    fn move_to_top(&mut self, moves: &dyn Fn(&Rc<Record>) -> bool) {
        let moved: Vec<_> = self.records.extract_if(.., |record| moves(record)).collect();
        self.records.extend(moved);
    }

    /// Notes that the task is in front, for the list of recent ones.
    pub(crate) fn touch(&mut self, task: u32) {
        if let Some(index) = self.history.iter().position(|entry| entry.id == task) {
            let task = self.history.remove(index);
            self.history.push(task);
        }
    }

    pub(crate) fn finish_task(&self, task: u32) {
        self.members(task).for_each(|record| record.finish());
    }
}
