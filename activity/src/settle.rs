//! Moving every activity to the state that its place in the tasks calls for.

use std::rc::Rc;
use std::time::Duration;

use viewloom_context::Intent;
use viewloom_wm::Token;

use crate::instance::Step;
use crate::record::Record;
use crate::runtime::Event;
use crate::stage::Stage;
use crate::tasks::Handover;
use crate::{ActivityState, Change};

/// How long hidden activities wait for a busy thread before they are stopped all the same.
const IDLE_TIMEOUT: Duration = Duration::from_secs(10);
/// More than this many do not wait at all.
const MAX_WAITING: usize = 3;

fn is_leaving(record: &Record) -> bool {
    record.is_finishing() || !record.is_visible.get() && record.state.get() > ActivityState::Stopped
}

impl Stage {
    /// Pauses the activity that was in front, resumes the top one, and starts those that show through it. The
    /// rest are left for [`retire_if_due`](Self::retire_if_due).
    pub(crate) fn settle(&mut self) {
        self.fall_back_on_home();
        self.runtime.unsettled.set(false);
        self.scene.leaving_since.get_or_insert(self.ui.now());
        let handover = std::mem::take(&mut self.runtime.tasks.borrow_mut().handover);
        let records = self.runtime.records();
        if self.scene.is_quitting {
            records.iter().for_each(|record| record.finish());
        }
        self.announce(Event::Settling);
        let top = self.runtime.top_to_show().filter(|_| !self.scene.is_asleep);
        for record in &records {
            if record.state.get() == ActivityState::Resumed
                && top.as_ref().is_none_or(|top| !Rc::ptr_eq(top, record))
            {
                if handover.by_user && !record.is_finishing() {
                    self.call(record, Step::Interaction);
                    self.call(record, Step::LeaveHint);
                }
                self.lower(record, ActivityState::Paused);
                self.deliver_mail(record);
            }
        }
        match &top {
            Some(top) if !self.show(top, &records, handover) => return self.discard_destroyed(),
            Some(_) => {}
            None => records.iter().for_each(|record| self.hide(record)),
        }
        self.scene.front = top;
        self.execute_transition();
        self.draw();
        self.scene.previewed = None;
        self.discard_destroyed();
        self.announce(Event::Shown);
    }

    /// When the last activity finishes, Home takes its place, unless it was Home.
    fn fall_back_on_home(&mut self) {
        let tasks = self.runtime.tasks.borrow();
        let needs_home = tasks.top().is_none()
            && !tasks.records.is_empty()
            && tasks.records.iter().all(|record| !record.target.intent.has_category(Intent::CATEGORY_HOME));
        drop(tasks);
        if needs_home && !self.scene.is_quitting && self.runtime.guest_host.is_none() {
            self.runtime.go_home();
        }
    }

    /// Returns false if an activity finished on the way, so that all has to be worked out again.
    fn show(&mut self, top: &Rc<Record>, records: &[Rc<Record>], handover: Handover) -> bool {
        let is_new = self.scene.front.as_ref().is_none_or(|front| !Rc::ptr_eq(front, top));
        if is_new || records.iter().any(|record| record.is_finishing() && record.is_visible.get()) {
            self.prepare_transition(top, handover);
        }
        let token = self.reveal(top, records);
        self.host.change(Change::Focus(Some(token)));
        self.runtime.tasks.borrow_mut().touch(top.task.get());
        self.preview(top, token, records);
        records.iter().filter(|record| record.is_finishing()).for_each(|record| self.hide(record));
        self.follow_display();

        let mut is_covered = false;
        for record in records.iter().rev().skip_while(|record| !Rc::ptr_eq(record, top)) {
            if is_covered && record.has_no_history() && !record.is_finishing() {
                self.runtime.change_tasks(|_| record.finish());
            }
            if is_covered || record.is_finishing() && !Rc::ptr_eq(record, top) {
                self.hide(record);
                continue;
            }
            let is_top = Rc::ptr_eq(record, top);
            let token = if is_top { token } else { self.reveal(record, records) };
            self.host.change(Change::PauseInput(token, !is_top));
            self.raise(record, if is_top { ActivityState::Resumed } else { ActivityState::Paused });
            if record.is_finishing() {
                self.runtime.unsettled.set(true);
                return false;
            }
            is_covered = record.live().is_some_and(|live| !live.window.is_see_through());
        }
        true
    }

    pub(crate) fn token(&self, record: &Record) -> Token {
        let token = record.token.get().unwrap_or_else(|| self.host.add_activity());
        record.token.set(Some(token));
        token
    }

    /// Tells the window manager that the activity is to be seen, and where among the others that are.
    fn reveal(&mut self, record: &Record, records: &[Rc<Record>]) -> Token {
        let token = self.token(record);
        if !record.is_visible.replace(true) {
            self.host.change(Change::Visible(token, true));
        }
        let seen = records.iter().filter(|record| record.is_visible.get() || record.is_finishing());
        let tokens: Vec<_> = seen.filter_map(|record| record.token.get()).collect();
        if tokens.len() > 1 {
            self.host.change(Change::ToTop(tokens));
        }
        self.host.change(Change::Orientation(token, record.orientation.get()));
        token
    }

    pub(crate) fn hide(&self, record: &Record) {
        if let Some(token) = record.token.get().filter(|_| record.is_visible.replace(false)) {
            self.host.change(Change::Visible(token, false));
        }
    }

    /// Stops the activities that are hidden and destroys those that have finished, once the one in front has
    /// been drawn and the thread has nothing else to do.
    pub(crate) fn retire_if_due(&mut self, since: Duration) {
        let now = self.ui.now();
        let deadlines = [self.ui.next_deadline(), self.runtime.looper.next_deadline()];
        let is_unsettled = self.runtime.unsettled.get();
        let is_busy =
            is_unsettled || self.has_jobs() || deadlines.into_iter().flatten().any(|due| due <= now);
        let mut leaving = self.runtime.records();
        // What has been asked for since may uncover one that is hidden now, or need a picture of one that goes.
        leaving.retain(|record| {
            is_leaving(record) && !record.is_visible.get() && (!is_unsettled || record.is_finishing())
        });
        let is_overdue = now >= since + IDLE_TIMEOUT
            || leaving.len() > MAX_WAITING
            || self.scene.front.is_none() && !is_unsettled;
        if is_busy && !is_overdue {
            return;
        }
        self.scene.leaving_since = None;
        let mut failures = Vec::new();
        for record in leaving.iter().rev() {
            self.lower(record, ActivityState::Stopped);
            if record.is_finishing() {
                self.close(record);
                failures.extend(record.failure.take());
            }
        }
        if self.runtime.tasks.borrow().records.is_empty() && self.failure.is_none() {
            self.failure = failures.pop();
        }
        failures.iter().for_each(|failure| log::error!("{failure}"));
        if is_unsettled {
            return;
        }
        if !std::mem::replace(&mut self.scene.has_booted, true) && self.runtime.guest_host.is_none() {
            self.runtime.announce_later(Event::Booted);
        }
        self.announce(Event::Settled);
    }

    fn close(&mut self, record: &Rc<Record>) {
        self.destroy(record);
        self.discard_destroyed();
        record.token.take().inspect(|token| self.host.change(Change::Remove(*token)));
        self.runtime.tasks.borrow_mut().records.retain(|other| !Rc::ptr_eq(other, record));
    }
}
