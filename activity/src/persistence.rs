//! Keeping the tasks and their saved state through a power cut.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use viewloom_context::{Bundle, HandlerThread, Intent, Store};

use crate::record::{Record, SavedState};
use crate::result::{Reply, Request};
use crate::runtime::{Event, Runtime, Subsystem};
use crate::stage::Stage;
use crate::{ActivityState, Result};

const FILE: &str = "tasks";
const VERSION: u32 = 1;

/// How long after input the state is written. This bounds both what is lost and the wear on flash memory.
const DELAY: Duration = Duration::from_secs(2);

/// Version 1 of the file, from bottom to top: each task's base and its activities.
type Snapshot = Vec<(Named, Vec<Entry>)>;
/// The name of an activity's type, and its intent.
type Named = (String, Intent);
/// An activity, its own and its views' state, and who awaits its result.
type Entry = (Named, Option<(Bundle, Bundle)>, Option<Awaited>);
/// The caller's position in the task; and its request code, or the name of the type that it asked for.
type Awaited = (u32, std::result::Result<u32, String>);

struct Persistence {
    store: Store,
    /// Syncing a file can take longer than many frames.
    writer: RefCell<Option<HandlerThread>>,
    written: RefCell<Snapshot>,
    is_due: Cell<bool>,
    /// The app is being shut down, which is not the user finishing its activities.
    is_frozen: Cell<bool>,
}

pub(crate) fn start(stage: &mut Stage) {
    if let Err(error) = try_start(stage) {
        log::error!("the tasks are not kept: {error}");
    }
}

fn try_start(stage: &mut Stage) -> Result<()> {
    let store = Store::new(stage.runtime.application.borrow().storage()?.state()?, FILE, VERSION)?;
    let snapshot: Snapshot = store.load()?.found().unwrap_or_default();
    restore(&stage.runtime, &snapshot);
    stage.runtime.install(Persistence {
        store,
        writer: RefCell::new(Some(HandlerThread::start("tasks")?)),
        written: RefCell::new(snapshot),
        is_due: Cell::new(false),
        is_frozen: Cell::new(stage.scene.is_quitting),
    });
    Ok(())
}

/// A task ends below the first activity that this build of the app does not declare.
fn restore(runtime: &Runtime, snapshot: &Snapshot) {
    let target = |(name, intent): &Named| {
        let target = runtime.target(runtime.directory.named(name)?.clone(), intent.clone());
        target.declaration.enabled.then_some(target)
    };
    for (base, entries) in snapshot {
        let targets: Vec<_> = entries.iter().map_while(|entry| target(&entry.0)).collect();
        let Some(root) = targets.first() else { continue };
        let base = target(base).unwrap_or_else(|| root.clone());
        let task = runtime.change_tasks(|tasks| tasks.add_task(base));
        let mut records: Vec<Rc<Record>> = Vec::new();
        for (target, (_, state, awaited)) in targets.into_iter().zip(entries) {
            let reply = awaited.as_ref().and_then(|(caller, request)| {
                let request = match request {
                    Ok(code) => Request::Code(*code),
                    Err(name) => {
                        runtime.directory.named(name).map(|asked| Request::Typed(asked.kind, asked.name))?
                    }
                };
                Some(Reply { to: Rc::downgrade(records.get(*caller as usize)?), request })
            });
            let record = Record::new(target, task, reply);
            record.state.set(ActivityState::Stopped);
            record.saved.replace(state.clone().map(|(own, views)| SavedState { own, views }));
            records.push(record);
        }
        records.truncate(runtime.tasks.borrow().room());
        runtime.change_tasks(|tasks| tasks.records.extend(records));
    }
}

fn snapshot(stage: &mut Stage) -> Snapshot {
    let runtime = Rc::clone(&stage.runtime);
    let staying: Vec<_> = runtime.tasks.borrow().staying().cloned().collect();
    let is_declared =
        |record: &&Rc<Record>| runtime.directory.all().any(|it| it.kind == record.target.blueprint.kind);
    let mut snapshot = Snapshot::new();
    for members in staying.chunk_by(|below, above| below.task == above.task) {
        let Some(task) = runtime.tasks.borrow().task(members[0].task.get()).cloned() else { continue };
        let entry = |record: &Rc<Record>| {
            let state = (record.state.get() > ActivityState::Stopped).then(|| stage.save(record)).flatten();
            let state = state.or_else(|| record.saved.borrow().clone());
            let awaited = record.reply.borrow().as_ref().and_then(|reply| {
                let caller = members.iter().position(|member| Rc::as_ptr(member) == reply.to.as_ptr())?;
                let request = match reply.request {
                    Request::Code(code) => Ok(code),
                    Request::Typed(_, name) => Err(name.to_owned()),
                };
                Some((caller as u32, request))
            });
            let named = (record.name().to_owned(), record.target.intent.clone());
            (named, state.map(|state| (state.own, state.views)), awaited)
        };
        let entries: Vec<_> = members.iter().take_while(is_declared).map(entry).collect();
        if !entries.is_empty() {
            snapshot.push(((task.base.blueprint.name.to_owned(), task.base.intent), entries));
        }
    }
    snapshot
}

impl Persistence {
    fn write(&self, stage: &mut Stage) {
        if self.is_frozen.get() {
            return;
        }
        let snapshot = snapshot(stage);
        if let Some(writer) = self.writer.borrow().as_ref().filter(|_| snapshot != *self.written.borrow()) {
            self.written.replace(snapshot.clone());
            let store = self.store.clone();
            writer.handler().post(move || {
                if let Err(error) = store.save(&snapshot) {
                    log::error!("the tasks were not kept: {error}");
                }
            });
        }
    }
}

impl Subsystem for Persistence {
    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        match event {
            Event::Settled => self.write(stage),
            Event::Interaction if !self.is_due.replace(true) => {
                stage.runtime.after(&mut stage.ui, DELAY, move |stage| {
                    self.is_due.set(false);
                    self.write(stage);
                });
            }
            Event::Quitting => {
                self.write(stage);
                self.is_frozen.set(true);
            }
            Event::Ended => {
                self.write(stage);
                // This waits for the disk.
                self.writer.take();
            }
            _ => {}
        }
    }
}
