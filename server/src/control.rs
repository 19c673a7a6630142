//! The commands of the control socket.

use std::path::Path;
use std::time::Duration;

use serde_json::json;
use viewloom_activity::{Error, Result};
use viewloom_context::binder;
use viewloom_system::control::{Ask, Command, Row, Subject, activity_row, dump_rows, dump_windows};
use viewloom_system::remote::lifecycle::{Application, Query};
use viewloom_wm::Token;

use crate::apps::Process;
use crate::state::{Core, State};

/// An app that takes longer is taken to be stuck, and the command returns without its part of the effect.
const APP_PATIENCE: Duration = Duration::from_secs(3);
const START_PATIENCE: Duration = Duration::from_secs(15);

pub(crate) fn answer(core: &Core, ask: Ask) -> Result<String> {
    let answer = match ask {
        Ask::Nothing => String::new(),
        Ask::Command(Command::Dump(Subject::Views, as_json)) => return views(core, as_json),
        Ask::Command(Command::Dump(subject, as_json)) => {
            return core.with(|state| state.dump(subject, as_json));
        }
        Ask::Command(Command::Install(folder)) => install(core, &folder)? + "\n",
        Ask::Command(command) => core.with(|state| state.carry_out(command)).map(|()| String::new())?,
    };
    settle(core);
    Ok(answer)
}

/// One that SIGSTOP or a debugger holds is not worth waiting for.
fn is_frozen(process: &Process) -> bool {
    let status = std::fs::read_to_string(format!("/proc/{}/stat", process.pid)).unwrap_or_default();
    status.rsplit_once(") ").is_some_and(|(_, fields)| fields.starts_with(['T', 't']))
}

/// Waits until the app in front and the system UI have shown all that they were asked to.
fn settle(core: &Core) {
    for _ in 0..4 {
        // What the window server has reported goes through the timers' queue.
        let (done, passed) = std::sync::mpsc::channel();
        core.with(|state| state.timers.post(move || _ = done.send(())));
        let _ = passed.recv_timeout(APP_PATIENCE);
        let seen = core.wait_for(START_PATIENCE, |state| {
            let front = state.front.as_ref().and_then(|front| state.process(front));
            let is_switching =
                front.map_or(!state.is_quitting, |front| state.switch.is_some() && !is_frozen(front));
            let ui = state.process(&state.packages.all[0].manifest.name);
            let apps =
                front.into_iter().chain(ui).filter(|it| !is_frozen(it)).filter_map(|it| it.app.clone());
            (!is_switching).then(|| (apps.collect::<Vec<_>>(), state.last_serial))
        });
        let Some((apps, serial)) = seen else { return };
        let is_stuck = apps.iter().any(|app| {
            binder::within(APP_PATIENCE, || app.query(Query::Flush))
                .is_err_and(|it| it == binder::Error::TimedOut)
        });
        if is_stuck || core.with(|state| state.last_serial == serial) {
            return;
        }
    }
}

fn views(core: &Core, as_json: bool) -> Result<String> {
    let app = core.with(|state| {
        let focused = state.windows.windows().into_iter().find(|window| window.focused)?;
        state.owner(focused.id.into())?.app.clone()
    });
    let app = app.ok_or_else(|| Error::msg("no window has the focus"))?;
    Ok(binder::within(START_PATIENCE, || app.query(Query::Views(as_json)))?.read()?)
}

fn install(core: &Core, folder: &Path) -> Result<String> {
    let staging = core.with(|state| state.packages.stage())?;
    let package = staging.fill(folder)?;
    let name = package.manifest.name.clone();
    core.with(|state| state.change_package(&name, |state| state.packages.install(staging, package)))?;
    Ok(name)
}

impl State {
    pub(crate) fn owner(&self, token: Token) -> Option<&Process> {
        self.processes.iter().find(|process| process.display.owns(token))
    }

    fn carry_out(&mut self, command: Command) -> Result<()> {
        match command {
            Command::Start(name) => {
                let (package, class) = name
                    .split_once('/')
                    .map_or((name.as_str(), None), |(package, class)| (package, Some(class)));
                self.dismiss_questions();
                Ok(self.open(package, class)?)
            }
            Command::Uninstall(name) => {
                self.packages.check_removable(&name)?;
                // First, so that it writes nothing into its data while that is removed.
                self.force_stop(&name);
                self.change_package(&name, |state| state.packages.uninstall(&name))
            }
            Command::Enable(name, _) if self.packages.expect(&name)?.is_system_ui => {
                Err(Error::msg("the system UI is always enabled"))
            }
            Command::Enable(name, enabled) => self.change_package(&name, |state| {
                state.packages.commit(|registry| {
                    registry.packages.get_mut(&name).into_iter().for_each(|it| it.enabled = enabled)
                })?;
                Ok(false)
            }),
            Command::Grant(name, permission, granted) => self.set_granted(&name, &permission, granted),
            _ => Err(Error::msg("the server does not know that command")),
        }
    }

    /// Makes a change, which says whether it replaced the package, and stops and tells the apps that it concerns.
    fn change_package(&mut self, name: &str, change: impl FnOnce(&mut Self) -> Result<bool>) -> Result<()> {
        let target =
            |state: &Self| state.packages.get(name).and_then(|package| package.manifest.overlay_of.clone());
        let earlier_target = target(self);
        let is_replacing = change(self)?;
        self.force_stop(name);
        // An overlay's target starts again with the new resources, and with its tasks.
        earlier_target.into_iter().chain(target(self)).for_each(|target| self.kill(&target));
        let is_there = self.packages.enabled().any(|package| package.manifest.name == name);
        self.announce_package(name, is_there, is_replacing);
        self.start_persistent();
        Ok(())
    }

    fn dump(&self, subject: Subject, as_json: bool) -> Result<String> {
        let rows: Vec<Row> = match subject {
            Subject::Windows => {
                let pid =
                    |id| self.owner(Token::from(id)).map_or_else(std::process::id, |process| process.pid);
                return Ok(dump_windows(
                    self.windows
                        .windows()
                        .into_iter()
                        .map(|window| (window.clone(), pid(window.id)))
                        .collect(),
                    as_json,
                ));
            }
            Subject::Activities => {
                let rows = self.tasks.iter().flat_map(|task| {
                    let pid = self.process(&task.package).map(|process| process.pid);
                    task.report
                        .activities
                        .iter()
                        .map(move |(name, state)| activity_row(&task.package, name, task.key, *state, pid))
                });
                rows.collect()
            }
            Subject::Processes => {
                let rows = self.process_infos().into_iter();
                rows.map(|it| {
                    vec![("package", json!(it.package)), ("pid", json!(it.pid)), ("score", json!(it.score))]
                })
                .collect()
            }
            Subject::Packages => {
                let rows = self.packages.all.iter().map(|package| {
                    let record = self.packages.record(package);
                    vec![
                        ("package", json!(package.manifest.name)),
                        ("version", json!(record.version)),
                        ("uid", json!(record.uid)),
                        ("system", json!(package.is_system)),
                        ("enabled", json!(record.enabled)),
                        ("grants", json!(record.grants)),
                    ]
                });
                rows.collect()
            }
            _ => return Err(Error::msg("the server cannot list that")),
        };
        Ok(dump_rows(rows, as_json))
    }
}
