//! Asking for an activity to be started.

use std::rc::Rc;

use viewloom_context::{ComponentName, Intent, IntentFlags};

use crate::record::{Record, Target};
use crate::resolve::{Resolve, resolve};
use crate::result::{Reply, Request};
use crate::runtime::Runtime;
use crate::tasks::MAX_ACTIVITIES;
use crate::{Blueprint, Start};

/// What to start: an activity's type and arguments, or an [`Intent`].
///
/// ```
/// # use viewloom_activity::*;
/// # use viewloom_context::IntentFlags;
/// # fn back_to<Main: Start<Args = ()>>(cx: &mut viewloom_view::Cx<impl Activity>) -> Result<()> {
/// cx.start_activity(Launch::of::<Main>(()).with_flags(IntentFlags::CLEAR_TOP))?;
/// # Ok(()) }
/// ```
#[derive(Clone, Debug)]
pub struct Launch {
    goal: Goal,
    pub(crate) intent: Intent,
}

#[derive(Clone, Debug)]
enum Goal {
    Known(Blueprint),
    Unknown(Resolve),
}

impl Launch {
    /// An activity of type `B`, made from `args`.
    pub fn of<B: Start>(args: B::Args) -> Self {
        Blueprint::with_args::<B>(args).into()
    }

    /// The same, with these flags as well.
    #[must_use]
    pub fn with_flags(self, flags: IntentFlags) -> Self {
        Self { intent: self.intent.with_flags(flags), ..self }
    }

    pub(crate) fn explicit(blueprint: Blueprint, intent: Intent) -> Self {
        Self { goal: Goal::Known(blueprint), intent }
    }

    pub(crate) fn implicit(intent: Intent, resolve: Resolve) -> Self {
        Self { goal: Goal::Unknown(resolve), intent }
    }
}

impl From<Intent> for Launch {
    fn from(intent: Intent) -> Self {
        Self::implicit(intent, resolve)
    }
}

impl From<Blueprint> for Launch {
    fn from(blueprint: Blueprint) -> Self {
        Self::explicit(blueprint, Intent::default())
    }
}

/// Why an activity was not started. The tasks are as they were.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StartError {
    /// No declared activity has that name, or a filter that matches.
    #[error("no activity matches {0}; declare one to the app, with a filter that has the category DEFAULT")]
    #[doc(alias = "ActivityNotFoundException")]
    NotFound(String),
    /// Its declaration turns it off.
    #[error("the activity {0} is not enabled; change its declaration")]
    Disabled(&'static str),
    /// Only an activity has a task to start another in.
    #[error("{0} is not an activity, so it needs the flag NEW_TASK to start one")]
    NeedsNewTask(&'static str),
    /// A result can go to only one caller.
    #[error("an activity started with FORWARD_RESULT answers an earlier caller; ask for no result")]
    ForwardsResult,
    /// It belongs to another app, which has not exported it or asks for a permission.
    #[error("{0}")]
    #[doc(alias = "SecurityException")]
    Denied(String),
    /// There is a limit, which an app reaches only by starting activities without end.
    #[error("{MAX_ACTIVITIES} activities are open; finish some")]
    TooMany,
}

impl Runtime {
    pub(crate) fn launch(
        self: &Rc<Self>,
        source: Option<&Rc<Record>>,
        Launch { goal, intent }: Launch,
        request: Option<Request>,
    ) -> Result<(), StartError> {
        let (blueprint, intent) = match goal {
            Goal::Known(blueprint) => (blueprint, intent),
            Goal::Unknown(resolve) => match resolve(self, intent.clone()) {
                Err(StartError::NotFound(_)) if self.guest_host.is_some() => {
                    return self.launch_elsewhere(source, &intent, request);
                }
                found => found?,
            },
        };
        let target = self.target(blueprint, intent);
        let (name, flags) = (target.blueprint.name, target.intent.flags());
        if !target.declaration.enabled {
            return Err(StartError::Disabled(name));
        }
        if request.is_some() && flags.contains(IntentFlags::FORWARD_RESULT) {
            return Err(StartError::ForwardsResult);
        }
        if self
            .guest_host
            .as_ref()
            .is_some_and(|system| self.top_to_show().is_none() && !system.may_come_forward())
        {
            log::warn!("{name} was not started, since the app is in the background");
            return Ok(());
        }
        if self.tasks.borrow().room() == 0 {
            return Err(StartError::TooMany);
        }
        let mut reply = source.and_then(|source| match request {
            Some(request) => Some(Reply { to: Rc::downgrade(source), request, elsewhere: None }),
            None => source.reply.borrow_mut().take_if(|_| flags.contains(IntentFlags::FORWARD_RESULT)),
        });
        self.unsettled.set(true);
        let stand_in = self.instrumentation.as_ref().and_then(|it| it.intercept_start(name, &target.intent));
        let is_intercepted = stand_in.is_some();
        if let Some(reply) = reply.take_if(|_| is_intercepted || flags.contains(IntentFlags::NEW_TASK)) {
            reply.send(stand_in);
        }
        if !is_intercepted {
            self.tasks.borrow_mut().place(source, target, reply);
        }
        Ok(())
    }

    /// What Back does to an activity that leaves it to the framework.
    pub(crate) fn go_back(self: &Rc<Self>, record: &Rc<Record>) {
        let (task, tasks) = (record.task.get(), self.tasks.borrow());
        let (is_root, is_home, is_last) =
            (tasks.is_root(record), tasks.is_home(task), tasks.staying().count() == 1);
        let is_alone = tasks.members(task).count() == 1;
        drop(tasks);
        let is_launchers = is_root && record.target.intent.has_category(Intent::CATEGORY_LAUNCHER);
        let is_last = is_last && self.guest_host.is_none();
        if is_last && !is_home && self.go_home() {
            if !is_launchers {
                record.finish();
            }
        } else if is_last && !self.back_quits || is_root && is_home && !is_last {
            // There is nowhere to go.
        } else if is_launchers && is_alone && !is_last {
            self.change_tasks(|tasks| tasks.move_to_back(task));
        } else {
            self.change_tasks(|_| record.finish());
        }
    }

    pub(crate) fn target(&self, blueprint: Blueprint, intent: Intent) -> Target {
        Target {
            intent: intent.with_component(ComponentName::new(self.package, blueprint.name)),
            declaration: Rc::new(blueprint.declaration(self)),
            blueprint,
        }
    }
}
