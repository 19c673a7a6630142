//! The services and providers that an app offers to others.

use std::any::type_name;

use serde::Serialize;
use serde::de::DeserializeOwned;
use viewloom_activity::{Bind, ContentCx, ContentProvider, Service, ServiceCx};
use viewloom_context::Uri;
use viewloom_context::binder::{Binder, Error, Parcel, Result};
use viewloom_view::Cx;

use super::Access;
use super::lifecycle::{Lifecycle, LifecycleProxy};

/// A service that other apps can [bind](super::SystemCx::bind_remote) to. The manifest must export it too.
pub trait RemoteService: Service {
    /// What its clients call: a proxy made with [`interface!`](viewloom_context::interface), turned `into` a
    /// binder. Calls run on a pool of threads, from which the service's poster leads back to it.
    #[doc(alias = "onBind")]
    fn binder(&mut self, cx: &mut Cx<Self>) -> Binder;
}

type Bound = fn(&mut Cx<'_, ()>, String, Option<LifecycleProxy>);
type Served = fn(&mut Cx<'_, ()>, Access, &Uri, Parcel) -> viewloom_activity::Result<Parcel>;

/// What an app offers to others. The manifest says who may use each.
#[derive(Debug, Default)]
pub struct Exports {
    services: Vec<(&'static str, Bound)>,
    providers: Vec<(&'static str, Served)>,
}

impl Exports {
    /// Offers the service whose `<service>` has the name of its type.
    pub fn add_service<S: RemoteService>(&mut self) {
        self.services.push((simple_name(type_name::<S>()), bind::<S>));
    }

    /// Offers the provider whose `<provider>` has its authority.
    pub fn add_provider<P: ContentProvider<Row: Serialize + DeserializeOwned>>(&mut self) {
        self.providers.push((P::AUTHORITY, serve::<P::Row>));
    }

    /// With no server to publish it to, the service is let go.
    pub(super) fn bind(&self, cx: &mut Cx<'_, ()>, class: String, server: Option<LifecycleProxy>) {
        match self.services.iter().find(|(name, _)| *name == simple_name(&class)) {
            Some((_, bind)) => bind(cx, class, server),
            None => {
                log::error!("{class} is in the manifest but cannot be bound; give it to App::export_service")
            }
        }
    }

    pub(super) fn content(
        &self,
        cx: &mut Cx<'_, ()>,
        access: Access,
        uri: &Uri,
        row: Parcel,
    ) -> Result<Parcel> {
        let found =
            self.providers.iter().find(|(authority, _)| uri.authority().as_deref() == Some(authority));
        let (_, serve) = found
            .ok_or_else(|| Error::failed("its app has not given that provider to App::export_provider"))?;
        serve(cx, access, uri, row).map_err(Error::failed)
    }
}

fn simple_name(path: &str) -> &str {
    path.rsplit([':', '.']).next().unwrap_or(path)
}

fn bind<S: RemoteService>(cx: &mut Cx<'_, ()>, class: String, server: Option<LifecycleProxy>) {
    let Some(server) = server else {
        cx.unbind_service::<S>();
        return;
    };
    cx.bind_service::<S>(Bind::AutoCreate, move |(), cx, _| {
        // A server that has gone has no clients.
        let _ = server.publish(class.clone(), cx.with_service::<S, _>(S::binder));
    });
}

fn serve<Row: Serialize + DeserializeOwned + 'static>(
    cx: &mut Cx<'_, ()>,
    access: Access,
    uri: &Uri,
    mut row: Parcel,
) -> viewloom_activity::Result<Parcel> {
    let answer = Parcel::default();
    Ok(match access {
        Access::Query => answer.with(&cx.query::<Row>(uri)?),
        Access::Insert => answer.with(cx.insert_row::<Row>(uri, row.read()?)?.as_str()),
        Access::Update => answer.with(&cx.update_rows::<Row>(uri, row.read()?)?),
        Access::Delete => answer.with(&cx.delete_rows(uri)?),
    }?)
}
