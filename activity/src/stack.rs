//! The stack of activities, and the order in which their lifecycles move.

use crate::activity_cx::Request;
use crate::record::{Record, Stage};
use crate::{ActivityState, Error};

/// An app that starts activities without end is stopped here, before it runs out of memory.
const MAX_ACTIVITIES: usize = 1000;

/// Bottom to top.
#[derive(Default)]
pub(crate) struct Stack {
    pub(crate) records: Vec<Record>,
    /// Why the activity that closed last did, if it failed.
    pub(crate) last_failure: Option<Error>,
}

impl Stack {
    /// Carries out one waiting request, and moves every activity to the state that its place calls for.
    pub(crate) fn settle(&mut self, stage: &mut Stage) {
        let request = stage.application.requests.borrow_mut().pop_front();
        stage.application.unsettled.set(!stage.application.requests.borrow().is_empty());
        match request {
            Some(Request::Start(blueprint)) if self.records.len() == MAX_ACTIVITIES => {
                log::error!(
                    "{blueprint:?} was not started: {MAX_ACTIVITIES} activities are open; finish some"
                );
            }
            Some(Request::Start(blueprint)) => self.records.push(Record::new(blueprint, stage)),
            Some(Request::Reconfigure(change)) => {
                let configuration = change(stage.resources.configuration().clone());
                if configuration != *stage.resources.configuration() {
                    stage.resources = stage.resources.with_configuration(configuration);
                    self.records.iter().for_each(|record| record.link.outdated.set(true));
                }
            }
            None => {}
        }
        self.count(stage);
        if let Some(lowest_seen) = self.raise_visible(stage) {
            // What is leaving stays on screen until what replaces it has been drawn.
            stage.draw();
            self.lower_the_rest(stage, lowest_seen);
        }
    }

    fn count(&self, stage: &Stage) {
        stage
            .application
            .activity_count
            .set(self.records.iter().filter(|record| !record.is_finishing()).count());
    }

    /// Pauses the activity that was in front, resumes the top one, and starts those that show through it.
    /// Returns the index of the lowest that can be seen, or `None` if one finished on the way.
    fn raise_visible(&mut self, stage: &mut Stage) -> Option<usize> {
        let top = self.records.iter().rposition(|record| !record.is_finishing());
        for (_, record) in self.records.iter_mut().enumerate().filter(|(index, _)| Some(*index) != top) {
            record.lower(stage, ActivityState::Paused);
            stage.server.set_activity_input_paused(record.token, true);
        }
        if let Some(top) = top.map(|top| self.records[top].token) {
            stage.server.set_focused_activity(Some(top));
            stage.server.set_activity_input_paused(top, false);
        }
        for (index, record) in
            self.records.iter_mut().enumerate().rev().filter(|(_, record)| !record.is_finishing())
        {
            record.raise(
                stage,
                if Some(index) == top { ActivityState::Resumed } else { ActivityState::Paused },
            );
            if record.is_finishing() {
                return None;
            }
            if !record.is_see_through() {
                return Some(index);
            }
        }
        Some(0)
    }

    fn lower_the_rest(&mut self, stage: &mut Stage, lowest_seen: usize) {
        // One that began to finish while the rest were drawn waits, so that the one below is raised first.
        for index in (0..self.records.len()).rev() {
            let record = &mut self.records[index];
            if record.is_finishing() && record.state != ActivityState::Resumed {
                record.close(stage);
                self.last_failure = self.records.remove(index).failure;
                if let Some(failure) = self.last_failure.as_ref().filter(|_| !self.records.is_empty()) {
                    log::error!("{failure}");
                }
            } else if index < lowest_seen && record.state > ActivityState::Stopped {
                record.lower(stage, ActivityState::Stopped);
                stage.server.set_activity_visible(record.token, false);
            }
        }
        self.count(stage);
    }
}
