//! All that the server knows, behind one lock. Nothing that holds the lock waits for an app.

use std::collections::BTreeMap;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use viewloom_context::Handler;
use viewloom_context::binder::{self, Binder, Error, Parcel};
use viewloom_system::remote::SurfaceBudget;
use viewloom_wm::{TransitionStyle, WindowServer};

use crate::ServerOptions;
use crate::apps::{Awaited, Binding, Process, Switch, Task};
use crate::packages::Packages;
use crate::status::Board;

/// What outlives a package's processes.
#[derive(Default)]
pub(crate) struct History {
    /// What would bring its tasks back.
    pub(crate) saved: Option<Parcel>,
    pub(crate) last_crash: Option<Instant>,
    /// It has crashed twice in a minute, and is started only for the user.
    pub(crate) is_bad: bool,
    /// How long it waits before it is started again by itself.
    pub(crate) restart_delay: Duration,
    pub(crate) is_held_back: bool,
}

pub(crate) struct State {
    pub(crate) core: Weak<Core>,
    pub(crate) options: ServerOptions,
    /// That of the socket.
    pub(crate) name: String,
    pub(crate) windows: WindowServer,
    pub(crate) budget: Arc<SurfaceBudget>,
    pub(crate) style: TransitionStyle,
    pub(crate) timers: Handler,
    pub(crate) packages: Packages,
    /// One for each package at most.
    pub(crate) processes: Vec<Process>,
    /// The serials and ids of those that have not been reaped, and so can be signalled safely.
    pub(crate) children: Vec<(u64, u32)>,
    pub(crate) history: BTreeMap<String, History>,
    /// Every app's, from bottom to top.
    pub(crate) tasks: Vec<Task>,
    /// The package whose activities are seen.
    pub(crate) front: Option<String>,
    pub(crate) previous: Option<String>,
    pub(crate) switch: Option<Switch>,
    pub(crate) awaited: Vec<Awaited>,
    pub(crate) bindings: Vec<Binding>,
    /// The name, owner and object of each service that a system package has added.
    pub(crate) services: Vec<(String, u64, Binder)>,
    pub(crate) board: Board,
    /// A serial, and what was copied last.
    pub(crate) clipboard: (u64, String),
    pub(crate) last_serial: u64,
    pub(crate) has_booted: bool,
    pub(crate) is_quitting: bool,
}

pub(crate) struct Core {
    state: Mutex<State>,
    changed: Condvar,
}

impl Core {
    pub(crate) fn new(state: State) -> Self {
        Self { state: Mutex::new(state), changed: Condvar::new() }
    }

    /// Makes a change, and brings all that follows from it into line.
    pub(crate) fn with<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        let mut state = self.lock();
        let result = change(&mut state);
        state.reconcile_bindings();
        state.rank();
        state.publish_status();
        self.changed.notify_all();
        result
    }

    /// Waits until `look` finds something, or `patience` has run out.
    pub(crate) fn wait_for<T>(
        &self,
        patience: Duration,
        mut look: impl FnMut(&State) -> Option<T>,
    ) -> Option<T> {
        let mut found = None;
        drop(self.changed.wait_timeout_while(self.lock(), patience, |state| {
            found = look(state);
            found.is_none()
        }));
        found
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Has a change made on the timers' thread, as callbacks must that may run while the lock is held.
pub(crate) fn post(
    core: &Weak<Core>,
    timers: &Handler,
    delay: Duration,
    change: impl FnOnce(&mut State) + Send + 'static,
) {
    let core = core.clone();
    timers.post_delayed(delay, move || _ = core.upgrade().map(|core| core.with(change)));
}

impl State {
    pub(crate) fn after(&self, delay: Duration, change: impl FnOnce(&mut Self) + Send + 'static) {
        post(&self.core, &self.timers, delay, change);
    }

    /// A number that names one process, switch, task or entry.
    pub(crate) fn serial(&mut self) -> u64 {
        self.last_serial += 1;
        self.last_serial
    }

    pub(crate) fn process(&self, package: &str) -> Option<&Process> {
        self.processes.iter().find(|process| process.package == package)
    }

    pub(crate) fn process_mut(&mut self, package: &str) -> Option<&mut Process> {
        self.processes.iter_mut().find(|process| process.package == package)
    }

    pub(crate) fn package_of(&self, process: u64) -> Option<String> {
        self.processes.iter().find(|known| known.serial == process).map(|known| known.package.clone())
    }

    pub(crate) fn is_front(&self, package: &str) -> bool {
        self.front.as_deref() == Some(package)
    }

    pub(crate) fn history(&mut self, package: &str) -> &mut History {
        self.history.entry(package.to_owned()).or_default()
    }

    pub(crate) fn require(&self, package: &str, permission: &str) -> binder::Result<()> {
        let refusal = || Error::Denied(format!("that needs the permission {permission}"));
        self.packages.holds(package, permission).then_some(()).ok_or_else(refusal)
    }
}
