//! One app's use of another's services and providers.

use viewloom_context::binder::{Binder, Error, Result};
use viewloom_context::{ComponentName, Intent, Uri};
use viewloom_system::remote::lifecycle::Order;
use viewloom_system::remote::{Access, ServiceConnection, ServiceConnectionProxy};

use crate::packages::{Declared, Kind};
use crate::state::State;

const MAX_BINDINGS: usize = 64;

pub(crate) struct Binding {
    pub(crate) client: u64,
    pub(crate) service: ComponentName,
    pub(crate) connection: ServiceConnectionProxy,
    /// What the client was last given.
    given: Option<Binder>,
}

impl State {
    pub(crate) fn bind(
        &mut self,
        caller: &str,
        client: u64,
        intent: &Intent,
        connection: ServiceConnectionProxy,
    ) -> Result<bool> {
        let found = self
            .packages
            .resolver(Kind::Service, &|_| true)
            .resolve_service(intent)
            .map_err(Error::failed)?;
        let Some(declared) = found.and_then(|name| self.packages.declared(Kind::Service, &name)) else {
            return Ok(false);
        };
        self.packages.check_access(caller, declared, declared.permission.as_ref()).map_err(Error::Denied)?;
        if self.bindings.iter().filter(|binding| binding.client == client).count() >= MAX_BINDINGS {
            return Err(Error::Failed(format!("an app has at most {MAX_BINDINGS} bindings")));
        }
        self.bindings.push(Binding {
            client,
            service: declared.component.name().clone(),
            connection,
            given: None,
        });
        Ok(true)
    }

    pub(super) fn drop_bindings_of(&mut self, client: u64) {
        self.bindings.retain(|binding| binding.client != client);
    }

    /// Starts the services that are bound, lets the others go, and tells each client how things stand.
    pub(crate) fn reconcile_bindings(&mut self) {
        for index in 0..self.bindings.len() {
            let Some(service) = self.bindings.get(index).map(|binding| binding.service.clone()) else {
                break;
            };
            let is_there = self
                .packages
                .enabled()
                .any(|package| package.manifest.find(Kind::Service, &service).is_some());
            let host = is_there.then(|| self.start_in_background(service.package()).ok()).flatten();
            let published = host.and_then(|host| {
                if !host.bound.contains_key(service.class()) {
                    host.order(Order::Bind(service.class().into(), true));
                }
                host.bound.entry(service.class().into()).or_default().clone()
            });
            if let Some(binding) =
                self.bindings.get_mut(index).filter(|it| it.service == service && it.given != published)
            {
                // A client that cannot be reached is on its way out.
                let _ = binding.connection.changed(published.clone());
                binding.given = published;
            }
        }
        for host in &mut self.processes {
            let is_wanted = |class: &&String| {
                self.bindings
                    .iter()
                    .any(|it| (it.service.package(), it.service.class()) == (&host.package, class))
            };
            for class in host.bound.keys().filter(|class| !is_wanted(class)).cloned().collect::<Vec<_>>() {
                host.bound.remove(&class);
                host.order(Order::Bind(class, false));
            }
        }
    }

    /// Starts the app whose provider serves `uri`, if `caller` may use it, and gives its package.
    pub(crate) fn begin_content(&mut self, caller: &str, access: Access, uri: &Uri) -> Result<String> {
        let authority = uri.authority().filter(|_| uri.scheme() == Some("content")).unwrap_or_default();
        let serves = |it: &&Declared| {
            it.component.is_enabled() && it.authorities.iter().any(|known| *known == authority)
        };
        let provider = self.packages.enabled().flat_map(|package| &package.manifest.components).find(serves);
        let provider = provider
            .ok_or_else(|| Error::Failed(format!("no installed provider has the authority {authority:?}")))?;
        let permission =
            if access == Access::Query { &provider.permission } else { &provider.write_permission };
        self.packages.check_access(caller, provider, permission.as_ref()).map_err(Error::Denied)?;
        let package = provider.component.name().package().to_owned();
        if package == caller {
            return Err(Error::failed("that provider is this app's own; reach it through ContentCx"));
        }
        self.start_in_background(&package).map_err(Error::failed)?;
        self.process_mut(caller).into_iter().for_each(|client| client.uses.push(package.clone()));
        Ok(package)
    }

    pub(crate) fn end_content(&mut self, caller: &str, package: &str) {
        if let Some(client) = self.process_mut(caller) {
            client.uses.iter().position(|used| used == package).map(|index| client.uses.swap_remove(index));
        }
    }
}
