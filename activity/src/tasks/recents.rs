//! The tasks that the user has been in.

use viewloom_context::IntentFlags;
use viewloom_resources::DrawableId;

use super::{Task, Tasks};
use crate::record::Target;

/// A task, as a list of recent ones shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TaskInfo {
    /// What names it in requests.
    pub id: u32,
    /// The label of the activity that it was started with, or else that activity's name.
    pub label: String,
    /// That activity's icon.
    pub icon: Option<DrawableId>,
    /// The names of its activities, from bottom to top. A task that has finished has none.
    pub activities: Vec<&'static str>,
}

impl Tasks {
    /// Most recent first.
    pub(crate) fn recents(&self) -> Vec<TaskInfo> {
        let front = self.top().map(|record| record.task.get());
        let is_listed = |task: &&Task| {
            let is_excluded = task.base.declaration.exclude_from_recents
                || task.base.intent.flags().contains(IntentFlags::EXCLUDE_FROM_RECENTS);
            !task.is_home() && (!is_excluded || front == Some(task.id))
        };
        let describe = |task: &Task| TaskInfo {
            id: task.id,
            label: task.base.declaration.label.as_deref().unwrap_or(task.base.blueprint.name).to_owned(),
            icon: task.base.declaration.icon,
            activities: self.members(task.id).map(|record| record.name()).collect(),
        };
        self.history.iter().rev().filter(is_listed).take(self.max_recents).map(describe).collect()
    }

    /// Makes room for a task that starts with `base`, which also replaces any finished one that did.
    pub(super) fn forget_old_tasks(&mut self, base: &Target) {
        let mut excess = (self.history.len() + 1).saturating_sub(self.max_recents);
        let records = &self.records;
        self.history.retain(|task| {
            let is_empty = records.iter().all(|record| record.task.get() != task.id);
            let goes = is_empty && (excess > 0 || task.base.blueprint.kind == base.blueprint.kind);
            excess = excess.saturating_sub(goes.into());
            !goes
        });
    }

    pub(crate) fn remove_task(&mut self, id: u32) -> bool {
        self.finish_task(id);
        let index = self.history.iter().position(|task| task.id == id);
        index.map(|index| self.history.remove(index)).is_some()
    }
}
