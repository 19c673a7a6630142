//! Keeping the tasks and their saved state through a power cut.

use std::any::TypeId;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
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
pub(crate) type Snapshot = Vec<(Named, Vec<Entry>)>;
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
    /// The last write failed, so the file does not hold what `written` does.
    has_failed: Arc<AtomicBool>,
    /// The types of activity that cannot be kept, and have been warned of.
    left_out: RefCell<Vec<TypeId>>,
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
    restore(&stage.runtime, &snapshot, &[]);
    stage.runtime.install(Persistence {
        store,
        writer: RefCell::new(Some(HandlerThread::start("tasks")?)),
        written: RefCell::new(snapshot),
        has_failed: Arc::default(),
        left_out: RefCell::default(),
        is_due: Cell::new(false),
        is_frozen: Cell::new(stage.scene.is_quitting),
    });
    Ok(())
}

/// A task ends below the first activity that this build of the app does not declare. Those with an entry in `ids`
/// get that one.
pub(crate) fn restore(runtime: &Runtime, snapshot: &Snapshot, ids: &[u32]) {
    let target = |(name, intent): &Named| {
        let target = runtime.target(runtime.directory.named(name)?.clone(), intent.clone());
        target.declaration.enabled.then_some(target)
    };
    for (index, (base, entries)) in snapshot.iter().enumerate() {
        ids.get(index).inspect(|id| runtime.tasks.borrow_mut().last_id = id.wrapping_sub(1));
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
                Some(Reply { to: Rc::downgrade(records.get(*caller as usize)?), request, elsewhere: None })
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

/// With the id of each task.
pub(crate) fn snapshot(
    stage: &mut Stage,
    can_keep: &dyn Fn(&Runtime, &Record) -> bool,
) -> (Snapshot, Vec<u32>) {
    let runtime = Rc::clone(&stage.runtime);
    let staying: Vec<_> = runtime.tasks.borrow().staying().cloned().collect();
    let (mut snapshot, mut ids) = (Snapshot::new(), Vec::new());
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
        let entries: Vec<_> =
            members.iter().take_while(|record| can_keep(&runtime, record)).map(entry).collect();
        if !entries.is_empty() {
            ids.push(task.id);
            snapshot.push(((task.base.blueprint.name.to_owned(), task.base.intent), entries));
        }
    }
    (snapshot, ids)
}

impl Persistence {
    fn write(&self, stage: &mut Stage) {
        if !self.is_frozen.get() {
            self.write_even_if_frozen(stage);
        }
    }

    fn write_even_if_frozen(&self, stage: &mut Stage) {
        let (snapshot, _) = snapshot(stage, &|runtime, record| self.can_keep(runtime, record));
        let differs = snapshot != *self.written.borrow() || self.has_failed.load(Ordering::Relaxed);
        if let Some(writer) = self.writer.borrow().as_ref().filter(|_| differs) {
            self.written.replace(snapshot.clone());
            let (store, has_failed) = (self.store.clone(), Arc::clone(&self.has_failed));
            writer.handler().post(move || {
                let saved = store.save(&snapshot);
                has_failed.store(saved.is_err(), Ordering::Relaxed);
                if let Err(error) = saved {
                    log::error!("the tasks were not kept: {error}");
                }
            });
        }
    }

    /// Whether the activity's name, which is all that the file has, leads back to its type. Warns once if not.
    fn can_keep(&self, runtime: &Runtime, record: &Record) -> bool {
        let (name, kind) = (record.name(), record.target.blueprint.kind);
        let cure = match runtime.directory.named(name) {
            Some(declared) if declared.kind == kind => return true,
            Some(_) => "another declared activity has that name, so rename one, and declare both",
            None => "give it to App::declare or App::declare_with",
        };
        if !self.left_out.borrow().contains(&kind) {
            self.left_out.borrow_mut().push(kind);
            log::warn!("the activity {name}, and those above it, will not come back after a restart; {cure}");
        }
        false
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
            // Frozen first, since an activity may panic when it is asked for its state.
            Event::Quitting if !self.is_frozen.replace(true) => self.write_even_if_frozen(stage),
            Event::Ended => {
                self.write(stage);
                // This waits for the disk.
                self.writer.take();
            }
            _ => {}
        }
    }
}
