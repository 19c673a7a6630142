//! How an app reaches the other apps and the system's services.

use std::rc::Rc;
use std::sync::Mutex;

use serde::Serialize;
use serde::de::DeserializeOwned;
use viewloom_context::binder::{Binder, Error, Parcel, Result};
use viewloom_context::{Intent, Uri};
use viewloom_view::Cx;

use super::lifecycle::{Registry, RegistryProxy};
use super::protocol::{Bell, BellProxy};
use super::{Access, Activities, ActivitiesProxy, PackagesProxy, ServiceConnection, ServiceConnectionProxy};
use crate::lock;

/// The server that an app runs under. Clones may go to any thread.
#[derive(Clone, Debug)]
pub struct SystemServices(pub(super) RegistryProxy);

impl SystemServices {
    /// The service with this name, as the proxy `P`. The server has `activity`, `package` and `statusbar`.
    #[doc(alias = "getSystemService")]
    pub fn service<P: From<Binder>>(&self, name: &str) -> Result<P> {
        self.0
            .service(name.into())?
            .map(P::from)
            .ok_or_else(|| Error::Failed(format!("there is no service {name:?}")))
    }

    /// Offers a service to every app, for as long as this one runs. Only a system package may.
    pub fn add_service(&self, name: &str, service: impl Into<Binder>) -> Result<()> {
        self.0.add_service(name.into(), service.into())
    }

    /// Other apps and their components, notifications and the volume.
    pub fn activities(&self) -> Result<ActivitiesProxy> {
        self.service("activity")
    }

    /// What is installed, and permissions.
    pub fn packages(&self) -> Result<PackagesProxy> {
        self.service("package")
    }

    /// The rows of another app's provider. This waits for that app, and starts it if need be.
    pub fn query<Row: DeserializeOwned>(&self, uri: &Uri) -> Result<Vec<Row>> {
        self.content(Access::Query, uri, &())
    }

    /// Adds a row there, and returns the row's URI.
    pub fn insert_row(&self, uri: &Uri, row: &impl Serialize) -> Result<Uri> {
        self.content::<String>(Access::Insert, uri, row).map(|uri| uri.as_str().into())
    }

    /// Replaces rows there, and returns how many.
    pub fn update_rows(&self, uri: &Uri, row: &impl Serialize) -> Result<usize> {
        self.content(Access::Update, uri, row)
    }

    /// Removes rows there, and returns how many.
    pub fn delete_rows(&self, uri: &Uri) -> Result<usize> {
        self.content(Access::Delete, uri, &())
    }

    fn content<T: DeserializeOwned>(&self, access: Access, uri: &Uri, row: &impl Serialize) -> Result<T> {
        self.activities()?.content(access, uri.as_str().into(), Parcel::default().with(row)?)?.read()
    }
}

/// Keeps another app's service alive until it is dropped.
#[derive(Debug)]
#[must_use = "dropping the binding ends it"]
pub struct Binding(ActivitiesProxy, ServiceConnectionProxy);

impl Drop for Binding {
    fn drop(&mut self) {
        // A server that has gone has no bindings.
        let _ = self.0.unbind_service(self.1.clone());
    }
}

/// Takes a call from a pool thread to a component's own.
struct Relay<T>(Mutex<Box<dyn FnMut(T) + Send>>);

impl ServiceConnection for Relay<Option<Binder>> {
    fn changed(&self, service: Option<Binder>) -> Result<()> {
        lock(&self.0)(service);
        Ok(())
    }
}

impl Bell for Relay<()> {
    fn ring(&self) -> Result<()> {
        lock(&self.0)(());
        Ok(())
    }
}

/// What a component of type `A` can ask of the system that runs it.
pub trait SystemCx<A> {
    /// The server. It is an error if the app runs alone.
    fn system(&self) -> Result<Rc<SystemServices>>;

    /// Binds to the exported service that `intent` names by its component or package. `listener` gets its proxy
    /// whenever it can be called, and `None` when it is lost; it is then started again.
    #[doc(alias = "bindService")]
    fn bind_remote<P: From<Binder> + 'static>(
        &mut self,
        intent: Intent,
        listener: fn(&mut A, &mut Cx<'_, A>, Option<P>),
    ) -> Result<Binding>;

    /// A bell that runs `listener` on this component, for the methods that ring one.
    fn bell(&mut self, listener: fn(&mut A, &mut Cx<'_, A>)) -> BellProxy;
}

impl<A: 'static> SystemCx<A> for Cx<'_, A> {
    fn system(&self) -> Result<Rc<SystemServices>> {
        self.context()
            .service()
            .ok_or_else(|| Error::failed("the app runs alone; install it under `viewloom serve`"))
    }

    fn bind_remote<P: From<Binder> + 'static>(
        &mut self,
        intent: Intent,
        listener: fn(&mut A, &mut Cx<'_, A>, Option<P>),
    ) -> Result<Binding> {
        let (activities, poster) = (self.system()?.activities()?, self.poster());
        let relay = move |service: Option<Binder>| {
            _ = poster.post(move |this, cx| listener(this, cx, service.map(P::from)))
        };
        let connection = ServiceConnectionProxy::new(Relay(Mutex::new(Box::new(relay))));
        match activities.bind_service(intent, connection.clone())? {
            true => Ok(Binding(activities, connection)),
            false => Err(Error::failed("no installed service matches the intent")),
        }
    }

    fn bell(&mut self, listener: fn(&mut A, &mut Cx<'_, A>)) -> BellProxy {
        let poster = self.poster();
        BellProxy::new(Relay(Mutex::new(Box::new(move |()| _ = poster.post(listener)))))
    }
}
