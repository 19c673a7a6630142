//! Services that are made when they are first asked for.

use std::any::{Any, TypeId, type_name};
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use crate::{Context, Finally};

/// A second service of one type was registered.
#[derive(Debug, thiserror::Error)]
#[error("a service of type {0} is registered already; wrap one of the two in a type of its own")]
pub struct ServiceError(&'static str);

/// An app's services, one of each type. Clones share them.
///
/// ```
/// use viewloom_context::Context;
///
/// struct Scale {
///     tare: f32,
/// }
///
/// let context = Context::default();
/// context.registry().register(|_| Scale { tare: 12.5 })?;
/// assert_eq!(context.service::<Scale>().map(|scale| scale.tare), Some(12.5));
/// # Ok::<(), viewloom_context::ServiceError>(())
/// ```
#[derive(Clone, Default)]
#[doc(alias("ServiceManager", "SystemServiceRegistry"))]
pub struct ServiceRegistry(Rc<Services>);

#[derive(Default)]
struct Services {
    factories: RefCell<Vec<Rc<Factory>>>,
    /// In the order made, so each comes after those that it needs.
    instances: RefCell<Vec<Rc<dyn Any>>>,
}

struct Factory<F: ?Sized = dyn Fn(&Context) -> Rc<dyn Any>> {
    makes: TypeId,
    name: &'static str,
    running: Cell<bool>,
    make: F,
}

pub(crate) fn find<S: Any>(services: &[Rc<dyn Any>]) -> Option<Rc<S>> {
    Rc::clone(services.iter().rfind(|service| service.is::<S>())?).downcast().ok()
}

impl ServiceRegistry {
    /// Offers the service that `make` returns. It is called when the service is first
    /// [asked for](Context::service), with the application's context, from which it may get other services.
    #[doc(alias = "addService")]
    pub fn register<S: Any>(&self, make: impl Fn(&Context) -> S + 'static) -> Result<(), ServiceError> {
        let name = type_name::<S>();
        if self.factory::<S>().is_some() {
            return Err(ServiceError(name));
        }
        let make = move |context: &Context| Rc::new(make(context)) as Rc<dyn Any>;
        let factory = Factory { makes: TypeId::of::<S>(), name, running: Cell::new(false), make };
        self.0.factories.borrow_mut().push(Rc::new(factory));
        Ok(())
    }

    /// Forgets every service, and drops them from the newest to the oldest.
    ///
    /// A service that keeps a context keeps the registry alive too, so this is how an app that ends frees them.
    pub fn clear(&self) {
        self.0.factories.take();
        let newest = || self.0.instances.borrow_mut().pop();
        std::iter::from_fn(newest).for_each(drop);
    }

    fn factory<S: Any>(&self) -> Option<Rc<Factory>> {
        self.0.factories.borrow().iter().find(|factory| factory.makes == TypeId::of::<S>()).cloned()
    }

    pub(crate) fn get<S: Any>(&self, context: &Context) -> Option<Rc<S>> {
        if let Some(service) = find(&self.0.instances.borrow()) {
            return Some(service);
        }
        let factory = self.factory::<S>()?;
        if factory.running.replace(true) {
            log::error!("the service {} is needed to make itself; break the circle", factory.name);
            return None;
        }
        let _done = Finally(|| factory.running.set(false));
        let service = (factory.make)(context);
        self.0.instances.borrow_mut().push(Rc::clone(&service));
        service.downcast().ok()
    }
}

impl fmt::Debug for ServiceRegistry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.0.factories.borrow().iter().map(|factory| factory.name)).finish()
    }
}
