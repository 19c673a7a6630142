//! Work that runs later: queued callbacks, and timers.

use std::any::Any;
use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::Duration;

use viewloom_input::MotionEvent;

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::owner::OwnerKey;
use crate::poster::Mailbox;
use crate::{Cx, Ui};

/// Callbacks that run in one go, beyond those already queued. Listeners that keep setting each other off
/// then carry on in the next turn of the loop, so that input and drawing do too.
const CALLBACKS_PER_TURN: usize = 100_000;

pub(crate) enum Callback {
    Event(ViewKey, Box<dyn Any>),
    /// A touch for a view that was running when it was sent.
    Touch(ViewKey, Box<MotionEvent>),
    EditorAction(ViewKey, crate::text_input::EditorAction),
}

/// A view's own timers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Alarm {
    Tap,
    LongPress,
    Click,
    Release,
    Widget,
}

enum Timer {
    View(ViewKey, Alarm),
    App(OwnerKey, Box<dyn FnOnce(&mut Ui)>),
}

/// Names work posted with [`Cx::post_delayed`], so that it can be [cancelled](Ui::cancel).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TaskId {
    due: Duration,
    sequence: u64,
}

#[derive(Default)]
pub(crate) struct Tasks {
    pub(crate) callbacks: VecDeque<Callback>,
    pub(crate) mailbox: Arc<Mailbox>,
    pub(crate) removed_owners: Vec<OwnerKey>,
    timers: BTreeMap<TaskId, Timer>,
    next_sequence: u64,
}

impl Tasks {
    fn schedule(&mut self, due: Duration, timer: Timer) -> TaskId {
        let id = TaskId { due, sequence: self.next_sequence };
        self.next_sequence += 1;
        self.timers.insert(id, timer);
        id
    }
}

impl<A: 'static> Cx<'_, A> {
    /// Runs `work` in a later turn of the loop, after any pending layout.
    pub fn post(&mut self, work: impl FnOnce(&mut A, &mut Cx<'_, A>) + 'static) -> TaskId {
        self.post_delayed(Duration::ZERO, work)
    }

    /// Runs `work` after `delay`, unless the owner has gone by then.
    #[doc(alias = "postDelayed")]
    pub fn post_delayed(
        &mut self,
        delay: Duration,
        work: impl FnOnce(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> TaskId {
        let (due, owner) = (self.now().saturating_add(delay), self.owner.key);
        self.ui.tasks.schedule(due, Timer::App(owner, Box::new(move |ui| _ = ui.with_owner(owner, work))))
    }
}

impl Ui {
    /// Withdraws posted work, and returns whether it was still waiting.
    #[doc(alias = "removeCallbacks")]
    pub fn cancel(&mut self, task: TaskId) -> bool {
        self.tasks.timers.remove(&task).is_some()
    }

    /// How many timers and posted jobs are waiting.
    pub fn task_count(&self) -> usize {
        self.tasks.timers.len()
    }

    /// When [`run_due`](Self::run_due) next has something to do.
    pub fn next_deadline(&self) -> Option<Duration> {
        if !self.tasks.callbacks.is_empty() || self.has_mail() {
            return Some(Duration::ZERO);
        }
        self.tasks.timers.first_key_value().map(|(id, _)| id.due)
    }

    /// Runs what other threads have posted and the timers that are due. Work that these post waits for
    /// the next call.
    pub fn run_due(&mut self) {
        let horizon = self.tasks.next_sequence;
        self.enter(|_| ());
        self.run_mailbox();
        if self.tasks.timers.is_empty() {
            return;
        }
        let now = self.now();
        while let Some(first) = self.tasks.timers.first_entry()
            && first.key().due <= now
            && first.key().sequence < horizon
        {
            let timer = first.remove();
            self.enter(|ui| match timer {
                Timer::View(key, alarm) => ui.ring(key, alarm),
                Timer::App(_, job) => job(ui),
            });
        }
    }

    /// Wraps every way into the arena. When the outermost one returns, queued callbacks run and removed
    /// views are freed; until then every key on the stack stays valid.
    #[inline]
    pub(crate) fn enter<R>(&mut self, run: impl FnOnce(&mut Ui) -> R) -> R {
        self.depth += 1;
        let result = run(self);
        self.leave();
        result
    }

    #[inline]
    pub(crate) fn leave(&mut self) {
        let pending = self.tasks.callbacks.len() + self.removed.len() + self.tasks.removed_owners.len();
        if self.depth == 1 && pending > 0 {
            self.settle();
        }
        self.depth -= 1;
    }

    fn settle(&mut self) {
        self.run_callbacks();
        if !self.tasks.callbacks.is_empty() {
            return;
        }
        for owner in std::mem::take(&mut self.tasks.removed_owners) {
            self.tasks.timers.retain(|_, timer| !matches!(timer, Timer::App(by, _) if *by == owner));
            self.free_views_of(owner);
            self.owners.remove(owner);
        }
        if !self.removed.is_empty() {
            self.free_removed();
        }
    }

    /// Must not be called while an owner or a view is lifted.
    pub(crate) fn run_callbacks(&mut self) {
        for _ in 0..self.tasks.callbacks.len() + CALLBACKS_PER_TURN {
            match self.tasks.callbacks.pop_front() {
                Some(Callback::Event(key, event)) => _ = self.run_listener(key, &*event),
                Some(Callback::Touch(key, event)) => _ = self.touch(key, &event),
                Some(Callback::EditorAction(key, action)) => self.run_editor_action(key, action),
                None => return,
            }
        }
    }

    pub(crate) fn set_alarm(&mut self, key: ViewKey, alarm: Alarm, delay: Duration) {
        self.nodes[key].flags.insert(Flags::HAS_TIMERS);
        let due = self.now().saturating_add(delay);
        self.tasks.schedule(due, Timer::View(key, alarm));
    }

    pub(crate) fn clear_alarms(&mut self, key: ViewKey, which: impl Fn(Alarm) -> bool) {
        if !self.nodes[key].has(Flags::HAS_TIMERS) {
            return;
        }
        let mut any_left = false;
        self.tasks.timers.retain(|_, timer| match timer {
            Timer::View(view, alarm) if *view == key => {
                any_left |= !which(*alarm);
                !which(*alarm)
            }
            _ => true,
        });
        self.nodes[key].flags.set(Flags::HAS_TIMERS, any_left);
    }
}
