//! Being one app of several.
//!
//! The app still orders its own activities. The system orders everyone's tasks, says when this app is in front, and
//! keeps what is needed to bring its tasks back after the process has been killed.

use std::cell::{Cell, RefCell};
use std::fmt::Debug;
use std::rc::{Rc, Weak};

use serde::{Deserialize, Serialize};
use viewloom_context::{Intent, IntentFlags};

use crate::persistence::{self, Snapshot};
use crate::record::Record;
use crate::result::{Reply, Request};
use crate::runtime::{Event, Runtime, Subsystem};
use crate::stage::Stage;
use crate::{ActivityResult, ActivityState, ActivityThread, StartError, TrimLevel};

/// What an app asks of the system that it is one of several in.
pub trait GuestHost: Debug {
    /// Starts another app's activity. With a `ticket`, its result goes to [`Guest::deliver_result`].
    fn start_activity(&self, intent: &Intent, ticket: Option<u64>) -> Result<(), StartError>;
    /// Whether the app, which is not in front, may bring an activity there.
    fn may_come_forward(&self) -> bool;
    /// Shows Home, and returns whether it does.
    fn go_home(&self) -> bool;
    /// The app is about to hide its last activity without having been told to.
    fn leaving(&self);
    /// How things stand now.
    fn report(&self, report: Report);
    /// What would bring the tasks back. It is given whenever all activities have stopped.
    fn keep(&self, tasks: SavedTasks);
}

/// How things stand in an app.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// That of the last order which has been carried out.
    pub serial: u64,
    /// The task that is, or wants to be, in front.
    pub front: Option<u32>,
    /// Those that have activities, from bottom to top.
    pub tasks: Vec<TaskReport>,
    /// Whether a service has been started and not stopped.
    pub has_started_service: bool,
}

/// One task of a [`Report`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TaskReport {
    /// Its id within the app.
    pub id: u32,
    /// Its label, unless it is not to be among the recent ones.
    pub label: Option<String>,
    /// Whether it is Home.
    pub is_home: bool,
    /// The name and state of each activity, from bottom to top.
    pub activities: Vec<(String, ActivityState)>,
}

/// The declared activities of some tasks, with their saved state.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct SavedTasks(Snapshot, Vec<u32>);

#[derive(Default)]
struct Stay {
    serial: Cell<u64>,
    reported: RefCell<Option<Report>>,
    was_in_front: Cell<bool>,
    awaited: RefCell<Vec<(u64, Reply)>>,
    last_ticket: Cell<u64>,
}

impl Stay {
    fn report(&self, runtime: &Runtime) {
        let (Some(system), tasks) = (&runtime.guest_host, runtime.tasks.borrow()) else { return };
        let (recents, staying): (_, Vec<_>) = (tasks.recents(), tasks.staying().collect());
        let describe = |members: &[&Rc<Record>]| {
            let id = members[0].task.get();
            TaskReport {
                id,
                label: recents.iter().find(|task| task.id == id).map(|task| task.label.clone()),
                is_home: tasks.is_home(id),
                activities: members.iter().map(|record| (record.name().into(), record.state.get())).collect(),
            }
        };
        let report = Report {
            serial: self.serial.get(),
            front: runtime.top_to_show().map(|top| top.task.get()),
            tasks: staying.chunk_by(|below, above| below.task == above.task).map(describe).collect(),
            has_started_service: runtime.subsystems.borrow().iter().any(|subsystem| subsystem.is_started()),
        };
        if self.reported.replace(Some(report.clone())).as_ref() != Some(&report) {
            system.report(report);
        }
    }
}

impl Subsystem for Stay {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        let runtime = Rc::clone(&stage.runtime);
        let (Some(system), is_in_front) = (&runtime.guest_host, runtime.top_to_show().is_some()) else {
            return;
        };
        match event {
            Event::Settling if self.was_in_front.replace(is_in_front) && !is_in_front => {
                runtime.tasks.borrow_mut().raised.clear();
                system.leaving();
            }
            Event::Shown => self.report(&runtime),
            Event::Settled => {
                if stage.scene.front.is_none() {
                    let is_declared = |runtime: &Runtime, record: &Record| {
                        runtime
                            .directory
                            .named(record.name())
                            .is_some_and(|it| it.kind == record.target.blueprint.kind)
                    };
                    let (snapshot, ids) = persistence::snapshot(stage, &is_declared);
                    system.keep(SavedTasks(snapshot, ids));
                }
                self.report(&runtime);
            }
            _ => {}
        }
    }
}

impl Runtime {
    /// The top activity, unless another app is in front of it.
    pub(crate) fn top_to_show(&self) -> Option<Rc<Record>> {
        let tasks = self.tasks.borrow();
        tasks.top().filter(|top| self.guest_host.is_none() || tasks.raised.contains(&top.task.get()))
    }

    pub(crate) fn launch_elsewhere(
        &self,
        source: Option<&Rc<Record>>,
        intent: &Intent,
        request: Option<Request>,
    ) -> Result<(), StartError> {
        let (Some(system), stay) = (&self.guest_host, self.subsystem::<Stay>()) else { return Ok(()) };
        let reply = source.zip(request).map(|(source, request)| Reply {
            to: Rc::downgrade(source),
            request,
            elsewhere: None,
        });
        let ticket = stay.last_ticket.replace(stay.last_ticket.get() + 1);
        system.start_activity(intent, reply.as_ref().map(|_| ticket))?;
        stay.awaited.borrow_mut().extend(reply.map(|reply| (ticket, reply)));
        Ok(())
    }
}

/// The orders that a system gives to an app. Each takes effect in the next turn, and is followed by a [`Report`].
#[derive(Debug)]
pub struct Guest<'a>(&'a mut ActivityThread);

impl ActivityThread {
    /// For an app that has a [`GuestHost`].
    pub fn as_guest(&mut self) -> Guest<'_> {
        Guest(self)
    }
}

impl Guest<'_> {
    fn order(&mut self, serial: u64, order: impl FnOnce(&mut Stage) + 'static) {
        self.0.stage.runtime.later(move |stage| {
            stage.runtime.subsystem::<Stay>().serial.set(serial);
            stage.runtime.unsettled.set(true);
            order(stage);
        });
    }

    /// Brings back those of `saved` that are `wanted`, unless the app has brought back tasks of its own.
    pub fn restore(&mut self, saved: SavedTasks, wanted: Vec<u32>) {
        self.order(0, move |stage| {
            if stage.runtime.tasks.borrow().records.is_empty() {
                let kept = saved.0.into_iter().zip(saved.1).filter(|(_, id)| wanted.contains(id));
                let (snapshot, ids): (Snapshot, Vec<u32>) = kept.unzip();
                persistence::restore(&stage.runtime, &snapshot, &ids);
                stage.runtime.tasks.borrow_mut().last_id = wanted.into_iter().max().unwrap_or(0);
            }
        });
    }

    /// Shows a task. If there is no such task, opens the app as a launcher would.
    pub fn show(&mut self, serial: u64, task: u32) {
        self.order(serial, move |stage| {
            if !stage.runtime.resume_task(task) {
                _ = stage.runtime.open().inspect_err(|error| log::error!("{error}"));
            }
        });
    }

    /// Starts the declared activity that `intent` names, in a task of this app. `on_result` is always called.
    pub fn start(&mut self, serial: u64, intent: Intent, on_result: Option<Box<dyn FnOnce(ActivityResult)>>) {
        self.order(serial, move |stage| {
            let runtime = &stage.runtime;
            let own_task =
                if on_result.is_some() { IntentFlags::MULTIPLE_TASK } else { IntentFlags::empty() };
            let reply = on_result.map(|send| Reply {
                to: Weak::new(),
                request: Request::Code(0),
                elsewhere: Some(send),
            });
            let class = intent.component().map(|name| name.class().to_owned()).unwrap_or_default();
            match runtime.directory.named(&class).filter(|_| runtime.tasks.borrow().room() > 0) {
                Some(blueprint) => {
                    let target = runtime
                        .target(blueprint.clone(), intent.with_flags(IntentFlags::NEW_TASK | own_task));
                    runtime.tasks.borrow_mut().place(None, target, reply);
                }
                None => {
                    log::error!("{class} is in the manifest but cannot be started; give it to App::declare");
                    reply.into_iter().for_each(|reply| reply.send(None));
                }
            }
        });
    }

    /// Pauses and stops the activities, because another app is coming to the front.
    pub fn step_back(&mut self, serial: u64) {
        self.order(serial, |stage| {
            stage.runtime.subsystem::<Stay>().was_in_front.set(false);
            stage.runtime.change_tasks(|tasks| (tasks.raised, tasks.handover.by_user) = (Vec::new(), true));
            stage.settle();
            stage.runtime.later(|stage| stage.trim_memory(TrimLevel::UiHidden));
        });
    }

    /// Finishes a task's activities.
    pub fn remove_task(&mut self, task: u32) {
        self.0
            .stage
            .runtime
            .later(move |stage| _ = stage.runtime.change_tasks(|tasks| tasks.remove_task(task)));
    }

    /// Hands over the result of an activity that was started in another app.
    pub fn deliver_result(&mut self, ticket: u64, result: ActivityResult) {
        let stay = self.0.stage.runtime.subsystem::<Stay>();
        for (_, reply) in stay.awaited.borrow_mut().extract_if(.., |entry| entry.0 == ticket) {
            reply.send(Some(Box::new(result.clone())));
        }
        self.0.stage.runtime.unsettled.set(true);
    }

    /// Reports a service that has been started or stopped since the last report.
    pub fn report_services(&mut self) {
        let runtime = &self.0.stage.runtime;
        let (stay, is_started) =
            (runtime.subsystem::<Stay>(), runtime.subsystems.borrow().iter().any(|it| it.is_started()));
        let is_news =
            stay.reported.borrow().as_ref().is_some_and(|last| last.has_started_service != is_started);
        if is_news && !runtime.unsettled.get() {
            stay.report(runtime);
        }
    }
}
