//! The objects that an app calls. Each belongs to one connection, so the caller is known without being asked.

mod activities;
mod lifecycle;
mod system_ui;

use std::sync::Weak;

use serde::Serialize;
use viewloom_context::binder::{Binder, Error, Parcel, Result};
use viewloom_system::remote::lifecycle::{ApplicationProxy, LifecycleProxy, Registry, VERSION, Welcome};
use viewloom_system::remote::{ActivitiesProxy, PackagesProxy, StatusBarProxy};

use crate::packages::permissions::STATUS_BAR_SERVICE;
use crate::state::{Core, State};

const OWN_SERVICES: [&str; 5] = ["activity", "lifecycle", "package", "statusbar", "window"];
const MAX_SERVICES: usize = 256;

#[derive(Clone)]
pub(crate) struct Client {
    pub(crate) core: Weak<Core>,
    pub(crate) process: u64,
}

impl Client {
    /// Serves a call, with the caller's package.
    fn with<T>(&self, serve: impl FnOnce(&mut State, &str) -> Result<T>) -> Result<T> {
        let core = self.core.upgrade().ok_or(Error::DeadObject)?;
        core.with(|state| serve(state, &state.package_of(self.process).ok_or(Error::DeadObject)?))
    }

    /// The same, for one that cannot fail.
    fn ask<T>(&self, serve: impl FnOnce(&mut State, &str) -> T) -> Result<T> {
        self.with(|state, package| Ok(serve(state, package)))
    }
}

/// Refuses what is too large to keep, or to pass on to another app.
fn at_most(kibibytes: usize, value: &impl Serialize) -> Result<()> {
    (Parcel::default().with(value)?.size() <= kibibytes << 10).then_some(()).ok_or(Error::TooLarge)
}

impl Registry for Client {
    fn attach(&self, version: u32, app: ApplicationProxy) -> Result<Welcome> {
        if version != VERSION {
            return Err(Error::Failed(format!(
                "the app speaks version {version} and the server {VERSION}; build both alike"
            )));
        }
        self.with(|state, package| state.attach(package, app).map_err(Error::failed))
    }

    fn service(&self, name: String) -> Result<Option<Binder>> {
        self.with(|state, package| {
            Ok(match name.as_str() {
                "activity" => Some(ActivitiesProxy::new(self.clone()).into()),
                "lifecycle" => Some(LifecycleProxy::new(self.clone()).into()),
                "package" => Some(PackagesProxy::new(self.clone()).into()),
                "statusbar" => Some(
                    state
                        .require(package, STATUS_BAR_SERVICE)
                        .map(|()| StatusBarProxy::new(self.clone()))?
                        .into(),
                ),
                "window" => state.process(package).map(|process| process.display.proxy().into()),
                _ => state.services.iter().find(|service| service.0 == name).map(|service| service.2.clone()),
            })
        })
    }

    fn add_service(&self, name: String, service: Binder) -> Result<()> {
        at_most(1, &name)?;
        self.with(|state, package| {
            if !state.packages.get(package).is_some_and(|package| package.is_system) {
                return Err(Error::Denied(
                    "only a system package may add a service; export one instead".into(),
                ));
            }
            let is_taken = OWN_SERVICES.contains(&name.as_str())
                || state.services.iter().any(|service| service.0 == name);
            if is_taken || state.services.len() >= MAX_SERVICES {
                return Err(Error::Failed(format!(
                    "there is a service {name:?} already, or there are too many"
                )));
            }
            state.services.push((name, self.process, service));
            Ok(())
        })
    }
}
