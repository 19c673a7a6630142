//! The services that every app may use.

use std::time::Duration;

use viewloom_context::Intent;
use viewloom_context::binder::{self, Error, Parcel, Result};
use viewloom_system::remote::lifecycle::{Application, Query};
use viewloom_system::remote::protocol::{Bell, BellProxy};
use viewloom_system::remote::{
    Access, Activities, Icon, Launchable, Notification, Packages, ProcessInfo, Question,
    ServiceConnectionProxy,
};

use super::{Client, at_most};
use crate::packages::permissions::KILL_BACKGROUND_PROCESSES;
use crate::state::State;
use crate::status::Sequel;

const PROVIDER_PATIENCE: Duration = Duration::from_secs(20);
const MAX_SMALL_KIB: usize = 16;

impl State {
    pub(crate) fn process_infos(&self) -> Vec<ProcessInfo> {
        let describe = |it: &crate::apps::Process| ProcessInfo {
            package: it.package.clone(),
            pid: it.pid,
            score: it.score.unwrap_or(0),
        };
        self.processes.iter().map(describe).collect()
    }
}

impl Activities for Client {
    fn send_broadcast(&self, intent: Intent) -> Result<()> {
        at_most(MAX_SMALL_KIB, &intent)?;
        self.with(|state, package| state.send_broadcast(package, &intent))
    }

    fn bind_service(&self, intent: Intent, connection: ServiceConnectionProxy) -> Result<bool> {
        self.with(|state, package| state.bind(package, self.process, &intent, connection))
    }

    fn unbind_service(&self, connection: ServiceConnectionProxy) -> Result<()> {
        self.ask(|state, _| {
            state.bindings.retain(|it| it.client != self.process || it.connection != connection)
        })
    }

    fn content(&self, access: Access, uri: String, row: Parcel) -> Result<Parcel> {
        let host = self.with(|state, package| state.begin_content(package, access, &uri.as_str().into()))?;
        let core = self.core.upgrade().ok_or(Error::DeadObject)?;
        let app = core.wait_for(PROVIDER_PATIENCE, |state| {
            state.process(&host).map_or(Some(None), |it| it.app.clone().map(Some))
        });
        let answer = app
            .flatten()
            .map(|app| binder::within(PROVIDER_PATIENCE, || app.query(Query::Content(access, uri, row))));
        self.ask(|state, package| state.end_content(package, &host))?;
        answer.unwrap_or(Err(Error::DeadObject))
    }

    fn processes(&self) -> Result<Vec<ProcessInfo>> {
        self.ask(|state, _| state.process_infos())
    }

    fn kill_background_process(&self, target: String) -> Result<()> {
        self.with(|state, package| {
            state.require(package, KILL_BACKGROUND_PROCESSES)?;
            if !state.is_perceptible(&target) {
                state.kill(&target);
            }
            Ok(())
        })
    }

    fn notify(&self, id: u32, notification: Notification) -> Result<()> {
        at_most(MAX_SMALL_KIB, &notification.intent)?;
        self.with(|state, package| state.notify(package, id, notification))
    }

    fn cancel_notification(&self, id: u32) -> Result<()> {
        self.ask(|state, package| state.board.cancel(package, id))
    }

    fn volume(&self) -> Result<u8> {
        self.ask(|state, _| state.board.status.volume)
    }
}

impl Packages for Client {
    fn launchable(&self) -> Result<Vec<Launchable>> {
        self.ask(|state, _| state.launchable())
    }

    fn icon(&self, package: String) -> Result<Option<Icon>> {
        self.ask(|state, _| {
            let icon = state.packages.get(&package)?.manifest.icon.as_ref()?;
            Some(Icon { side: icon.size().width as u16, pixels: icon.bytes().to_vec() })
        })
    }

    fn has_permission(&self, permission: String) -> Result<bool> {
        self.ask(|state, package| state.packages.holds(package, &permission))
    }

    fn request_permission(&self, permission: String, settled: BellProxy) -> Result<()> {
        self.with(|state, package| {
            let is_open = state.packages.can_be_granted(package, &permission)
                && !state.packages.holds(package, &permission);
            if !is_open || !state.is_front(package) {
                return settled.ring();
            }
            state.ask(package, Question::Permission(permission), Some(Sequel::Ring(settled)));
            Ok(())
        })
    }

    fn has_feature(&self, name: String) -> Result<bool> {
        self.ask(|state, _| state.packages.has_feature(&name))
    }
}
