//! One activity's place in a task, which outlasts the values that are created for it.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use viewloom_context::{Bundle, Intent, IntentFlags};
use viewloom_resources::{Configuration, StyleId};
use viewloom_window::Window;
use viewloom_wm::{ScreenOrientation, Token};

use crate::instance::Instance;
use crate::result::{Outcome, Reply, Request};
use crate::runtime::Link;
use crate::{ActivityResult, Blueprint, Declaration, Error};

/// How far an activity is through its lifecycle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ActivityState {
    /// Not yet seen.
    #[default]
    Created,
    /// Hidden.
    Stopped,
    /// Seen, but not in front.
    Paused,
    /// In front.
    Resumed,
}

/// An activity, as tools list it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ActivityInfo {
    /// The name of its type.
    pub name: &'static str,
    /// The id of its task.
    pub task: u32,
    /// Its state.
    pub state: ActivityState,
}

/// What an intent has been resolved to.
#[derive(Clone)]
pub(crate) struct Target {
    pub(crate) blueprint: Blueprint,
    pub(crate) intent: Intent,
    pub(crate) declaration: Rc<Declaration>,
}

/// What waits for an activity to be started.
pub(crate) enum Mail {
    Result(Request, Outcome),
    Intent(Box<Target>),
}

/// An activity's value and window.
pub(crate) struct Live {
    pub(crate) instance: Rc<dyn Instance>,
    pub(crate) window: Rc<Window>,
    pub(crate) link: Rc<Link>,
    /// The declared theme, and then those that it has set.
    pub(crate) themes: RefCell<(Option<StyleId>, Vec<StyleId>)>,
    pub(crate) configuration: RefCell<Configuration>,
}

#[derive(Clone, Default)]
pub(crate) struct SavedState {
    pub(crate) own: Bundle,
    pub(crate) views: Bundle,
}

pub(crate) struct Record {
    pub(crate) target: Target,
    pub(crate) task: Cell<u32>,
    pub(crate) state: Cell<ActivityState>,
    /// The window manager hears of it when it is first shown.
    pub(crate) token: Cell<Option<Token>>,
    pub(crate) orientation: Cell<ScreenOrientation>,
    pub(crate) live: RefCell<Option<Rc<Live>>>,
    pub(crate) saved: RefCell<Option<SavedState>>,
    pub(crate) inbox: RefCell<VecDeque<Mail>>,
    pub(crate) reply: RefCell<Option<Reply>>,
    pub(crate) outcome: RefCell<Outcome>,
    /// Whether its place lets it be seen, as of the last time that the tasks were settled.
    pub(crate) is_visible: Cell<bool>,
    /// It has asked to be created again.
    pub(crate) is_outdated: Cell<bool>,
    /// A press began after it had given up its place in front.
    pub(crate) ignores_input: Cell<bool>,
    finishing: Cell<bool>,
    /// Why it gets no further calls, if it has failed.
    pub(crate) failure: RefCell<Option<Error>>,
}

impl Record {
    pub(crate) fn new(target: Target, task: u32, reply: Option<Reply>) -> Rc<Self> {
        Rc::new(Self {
            orientation: Cell::new(target.declaration.screen_orientation),
            target,
            task: Cell::new(task),
            state: Cell::default(),
            token: Cell::default(),
            live: RefCell::default(),
            saved: RefCell::default(),
            inbox: RefCell::default(),
            reply: RefCell::new(reply),
            outcome: RefCell::default(),
            is_visible: Cell::default(),
            is_outdated: Cell::default(),
            ignores_input: Cell::default(),
            finishing: Cell::default(),
            failure: RefCell::default(),
        })
    }

    pub(crate) fn name(&self) -> &'static str {
        self.target.blueprint.name
    }

    pub(crate) fn info(&self) -> ActivityInfo {
        ActivityInfo { name: self.name(), task: self.task.get(), state: self.state.get() }
    }

    pub(crate) fn live(&self) -> Option<Rc<Live>> {
        self.live.borrow().clone()
    }

    pub(crate) fn is_finishing(&self) -> bool {
        self.finishing.get()
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.failure.borrow().is_some()
    }

    pub(crate) fn has_no_history(&self) -> bool {
        self.target.declaration.no_history || self.target.intent.flags().contains(IntentFlags::NO_HISTORY)
    }

    /// Marks it to be closed, and leaves its result to be forwarded or sent.
    pub(crate) fn step_aside(&self) {
        self.finishing.set(true);
    }

    /// Sends its result on its way, and marks it to be closed.
    pub(crate) fn finish(&self) {
        self.finishing.set(true);
        if let Some(reply) = self.reply.take() {
            reply.send(self.outcome.take());
        }
    }

    /// Finishes it with no result and no further calls.
    pub(crate) fn fail(&self, cause: &str) {
        let error = Error::msg(format_args!("the activity {} failed: {cause}", self.name()));
        self.failure.borrow_mut().get_or_insert(error);
        self.outcome.take();
        self.finish();
    }
}

impl Reply {
    pub(crate) fn send(self, outcome: Outcome) {
        if let Some(send) = self.elsewhere {
            send(ActivityResult::from_outcome(outcome));
        } else if let Some(caller) = self.to.upgrade() {
            caller.inbox.borrow_mut().push_back(Mail::Result(self.request, outcome));
        }
    }
}
