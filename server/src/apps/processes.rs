//! Starting an app's process, and taking its connection.

use std::collections::BTreeMap;
use std::fs::{DirBuilder, File};
use std::os::fd::AsRawFd;
use std::os::unix::fs::DirBuilderExt;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, Stdio};
use std::sync::Arc;
use std::time::{Duration, Instant};

use rustix::process::{Pid, WaitId, WaitIdOptions, geteuid, waitid};
use viewloom_activity::{Error, Result};
use viewloom_context::binder::{self, Binder, Connection, DeathLink, Fd, Peer};
use viewloom_system::remote::lifecycle::{Application, ApplicationProxy, Order, RegistryProxy, Welcome};
use viewloom_system::remote::{DisplayClient, Rights, SERVER_VARIABLE};
use viewloom_wm::Permissions;

use crate::SystemUi;
use crate::packages::permissions::*;
use crate::services::Client;
use crate::state::{Core, State, post};

const ATTACH_TIMEOUT: Duration = Duration::from_secs(10);
/// How long a process that has hung up gets to exit by itself, so that its status tells why.
const EXIT_PATIENCE: Duration = Duration::from_secs(1);
const MAX_WAITING_ORDERS: usize = 256;
/// All that an app inherits of the server's environment.
const INHERITED: [&str; 7] =
    ["LANG", "LD_LIBRARY_PATH", "PATH", "RUST_BACKTRACE", "TZ", "VIEWLOOM_LOG", "VIEWLOOM_SIMD"];

pub(crate) struct Process {
    pub(crate) serial: u64,
    pub(crate) package: String,
    pub(crate) pid: u32,
    pub(crate) started: Instant,
    pub(crate) display: DisplayClient,
    pub(crate) app: Option<ApplicationProxy>,
    /// For when it has attached.
    waiting: Vec<Order>,
    has_knocked: bool,
    connection: Option<Connection>,
    watch: Option<DeathLink>,
    /// That of the last order to come forward or step back. Earlier reports say nothing about that.
    pub(crate) ordered: u64,
    /// The serial of the last switch that brought it forward.
    pub(crate) last_used: u64,
    /// When it last left the front.
    pub(crate) left_at: Option<Instant>,
    /// Since when it has had a started service.
    pub(crate) serving_since: Option<Instant>,
    /// Until when it counts as being at work on a broadcast.
    pub(crate) busy_until: Instant,
    /// When this second's broadcasts began, and how many it has sent.
    pub(crate) broadcasts: (Instant, u32),
    /// The services that it has been told to bind, with what each has published.
    pub(crate) bound: BTreeMap<String, Option<Binder>>,
    /// The packages whose providers it is waiting for.
    pub(crate) uses: Vec<String>,
    /// The serial of the last clipboard text that it has.
    pub(crate) clipboard: u64,
    pub(crate) score: Option<i32>,
}

impl Process {
    /// One that has left a whole buffer of orders unread is killed, unless it is only missing a broadcast.
    pub(crate) fn order(&mut self, order: Order) {
        let may_be_lost = matches!(order, Order::Broadcast(_) | Order::Trim(_));
        match &self.app {
            Some(app) if app.order(order.clone()) == Err(binder::Error::TooLarge) && !may_be_lost => {
                self.connection = None
            }
            None if self.waiting.len() < MAX_WAITING_ORDERS => self.waiting.push(order),
            _ => {}
        }
    }
}

impl State {
    pub(crate) fn rights(&self, package: &str) -> Rights {
        let (holds, mut rights) = (|permission| self.packages.holds(package, permission), Rights::default());
        rights.windows.set(Permissions::SYSTEM_ALERT_WINDOW, holds(SYSTEM_ALERT_WINDOW));
        rights.windows.set(Permissions::INTERNAL_SYSTEM_WINDOW, holds(INTERNAL_SYSTEM_WINDOW));
        (rights.settings, rights.wake_lock) = (holds(WRITE_SETTINGS), holds(WAKE_LOCK));
        rights
    }

    /// As [`ensure_running`](Self::ensure_running), when it is not the user who asks.
    pub(crate) fn start_in_background(&mut self, package: &str) -> Result<&mut Process> {
        let history = self.history(package);
        if (history.is_bad || history.is_held_back) && self.process(package).is_none() {
            return Err(Error::msg(format_args!("{package} has crashed, and is not started again yet")));
        }
        self.ensure_running(package)
    }

    /// A package's process. Requests that come while it starts share that start.
    pub(crate) fn ensure_running(&mut self, package: &str) -> Result<&mut Process> {
        if self.process(package).is_none() {
            self.relieve_memory();
            let child = self
                .spawn(package)
                .map_err(|error| Error::msg(format_args!("{package} cannot be started: {error}")))?;
            let (serial, pid, now) = (self.serial(), child.id(), Instant::now());
            self.reap_later(serial, child)?;
            self.children.push((serial, pid));
            self.processes.push(Process {
                serial,
                package: package.into(),
                pid,
                started: now,
                display: DisplayClient::new(&self.windows, self.rights(package), Arc::clone(&self.budget)),
                app: None,
                waiting: Vec::new(),
                has_knocked: false,
                connection: None,
                watch: None,
                ordered: 0,
                last_used: serial,
                left_at: None,
                serving_since: None,
                busy_until: now,
                broadcasts: (now, 0),
                bound: BTreeMap::new(),
                uses: Vec::new(),
                clipboard: 0,
                score: None,
            });
            self.after(ATTACH_TIMEOUT, move |state| {
                if let Some(process) =
                    state.processes.iter().find(|it| it.serial == serial && it.app.is_none())
                {
                    log::error!(
                        "{} did not report within {ATTACH_TIMEOUT:?}; is it a viewloom app?",
                        process.package
                    );
                    state.kill(&process.package.clone());
                }
            });
        }
        self.process_mut(package).ok_or_else(|| Error::msg("the process has gone"))
    }

    fn spawn(&self, name: &str) -> Result<Child> {
        let (package, data) = (self.packages.expect(name)?, self.packages.data_folder(name));
        if self.is_quitting || !self.packages.record(package).enabled {
            return Err(Error::msg("it is disabled, or the server is ending"));
        }
        DirBuilder::new().recursive(true).mode(0o700).create(&data)?;
        // Both are reached through descriptors, since the app's user may be unable to pass through the folders above.
        let through = |folder: &File| format!("/proc/self/fd/{}", folder.as_raw_fd());
        let (home, code) =
            (File::open(&data)?, package.folder.as_ref().map(|it| File::open(&it.path)).transpose()?);
        let mut command = match (package.folder.as_ref().zip(code.as_ref()), &self.options.system_ui) {
            (Some((folder, code)), _) => {
                let program = folder.executable().ok_or_else(|| Error::msg("it has no program"))?;
                let mut command = Command::new(format!("{}/{program}", through(code)));
                command.arg0(folder.path.join(program));
                command
            }
            (None, ui) => {
                let mut command = Command::new(
                    std::env::current_exe().ok().filter(|it| it.exists()).unwrap_or("/proc/self/exe".into()),
                );
                command.args(if let SystemUi::OwnProgram(arguments, _) = ui { &arguments[..] } else { &[] });
                command
            }
        };
        if geteuid().is_root() && !package.is_system_ui {
            let uid = self.packages.record(package).uid;
            std::os::unix::fs::fchown(&home, Some(uid), Some(uid))?;
            command.uid(uid).gid(uid);
        }
        command.env_clear().envs(INHERITED.iter().filter_map(|name| Some((name, std::env::var_os(name)?))));
        command.env(SERVER_VARIABLE, &self.name).env("HOME", &data).current_dir(through(&home));
        Ok(command.stdin(Stdio::null()).process_group(0).spawn()?)
    }

    /// The child is reaped under the lock, so that its id is never signalled after another process may have it.
    fn reap_later(&self, serial: u64, mut child: Child) -> Result<()> {
        let core = self.core.clone();
        let reap = move || {
            let ended = || {
                waitid(WaitId::Pid(Pid::from_child(&child)), WaitIdOptions::EXITED | WaitIdOptions::NOWAIT)
            };
            let _ = rustix::io::retry_on_intr(ended);
            let Some(core) = core.upgrade() else { return };
            core.with(|state| {
                // Whatever it started goes with it.
                state.signal(serial);
                state.children.retain(|child| child.0 != serial);
                state.on_exit(serial, child.wait().ok());
            });
        };
        Ok(std::thread::Builder::new().name("reaper".into()).spawn(reap).map(drop)?)
    }

    pub(crate) fn attach(&mut self, name: &str, app: ApplicationProxy) -> Result<Welcome> {
        let (package, data, system) =
            (self.packages.expect(name)?, self.packages.data_folder(name), &self.options.system);
        let wanted =
            self.tasks.iter().filter(|task| task.package == name).map(|task| task.report.id).collect();
        let welcome = Welcome {
            locale: system.locale.unwrap_or_default().to_string(),
            night: system.night,
            font_scale: system.font_scale,
            font_folders: system.font_folders.clone(),
            soft_keyboard_languages: system.soft_keyboard_languages.clone(),
            overlays: self
                .packages
                .overlays_of(package)
                .map(|it| it.resources().map(Fd::new))
                .collect::<Result<_>>()?,
            saved: self
                .history
                .get(name)
                .and_then(|history| history.saved.clone())
                .map(|saved| (saved, wanted)),
            data: (data.clone(), Fd::new(File::open(data)?)),
        };
        let (core, timers) = (self.core.clone(), self.timers.clone());
        let process = self
            .process_mut(name)
            .filter(|process| process.app.is_none())
            .ok_or_else(|| Error::msg("a process attaches once"))?;
        let serial = process.serial;
        process.watch =
            Some(app.as_ref().link_to_death(move || {
                post(&core, &timers, EXIT_PATIENCE, move |state| state.signal(serial))
            }));
        process.app = Some(app);
        std::mem::take(&mut process.waiting).into_iter().for_each(|order| process.order(order));
        self.advance_switch();
        Ok(welcome)
    }
}

/// Lets in a process that the server has started, once, and refuses any other.
pub(crate) fn admit(core: &Arc<Core>, peer: Peer) {
    let expected = core.with(|state| {
        let process = state.processes.iter_mut().find(|it| it.pid == peer.caller().pid && !it.has_knocked)?;
        process.has_knocked = true;
        Some(process.serial)
    });
    let Some(process) = expected else {
        return log::info!("process {} was refused: the server did not start it", peer.caller().pid);
    };
    let core = Arc::downgrade(core);
    let greet = move || {
        let connection = peer.admit(RegistryProxy::new(Client { core: core.clone(), process }).into());
        let connection = connection.inspect_err(|error| log::error!("an app was refused: {error}")).ok();
        core.upgrade().inspect(|core| {
            core.with(|state| {
                state
                    .processes
                    .iter_mut()
                    .find(|it| it.serial == process)
                    .map(|it| it.connection = connection)
            });
        });
    };
    if let Err(error) = std::thread::Builder::new().name("greeter".into()).spawn(greet) {
        log::error!("an app was refused: {error}");
    }
}
