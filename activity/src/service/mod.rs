//! Components that work without a window.

mod host;

use std::cell::Cell;
use std::rc::Rc;

use viewloom_view::Cx;

use self::host::{Client, Host};
use crate::runtime::{Linked, Runtime};
use crate::subscription::Listener;
use crate::{ConfigChanges, Result, TrimLevel};

/// Work that outlives any one activity. At most one value of each type exists.
///
/// It is created when it is first [started](ServiceCx::start_service) or [bound](ServiceCx::bind_service), and
/// destroyed once it is neither. Its callbacks run on the UI thread, so slow work belongs on a thread that
/// reports back through the service's poster.
#[allow(unused_variables)]
pub trait Service: Default + 'static {
    /// What it is started with.
    type Command: Clone + 'static;

    /// It has been made. An error counts as a crash.
    fn on_create(&mut self, cx: &mut Cx<Self>) -> Result<()> {
        Ok(())
    }

    /// It was started. Each start has a higher `id`. There is no command when it is restarted after a crash
    /// as [`Restart::Sticky`].
    fn on_start_command(&mut self, cx: &mut Cx<Self>, command: Option<Self::Command>, id: u64) -> Restart {
        Restart::Sticky
    }

    /// Its first client has bound. Later ones cause no call.
    fn on_bind(&mut self, cx: &mut Cx<Self>) {}

    /// Its last client has unbound. Returning true asks for [`on_rebind`](Self::on_rebind).
    fn on_unbind(&mut self, cx: &mut Cx<Self>) -> bool {
        false
    }

    /// A client has bound after all had gone.
    fn on_rebind(&mut self, cx: &mut Cx<Self>) {}

    /// It is about to be dropped.
    fn on_destroy(&mut self, cx: &mut Cx<Self>) {}

    /// The configuration has changed, and the context has the new one.
    fn on_configuration_changed(&mut self, cx: &mut Cx<Self>, changes: ConfigChanges) {}

    /// It should give back what memory it can.
    fn on_trim_memory(&mut self, cx: &mut Cx<Self>, level: TrimLevel) {}

    /// Memory has all but run out.
    fn on_low_memory(&mut self, cx: &mut Cx<Self>) {}
}

/// What becomes of a started service a second after it has crashed.
///
/// One that crashes twice within a minute is left alone until it is next started or bound.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Restart {
    /// It stays stopped.
    #[default]
    #[doc(alias = "START_NOT_STICKY")]
    Never,
    /// It is started with no command.
    #[doc(alias = "START_STICKY")]
    Sticky,
    /// It is started with each command that it has not [finished](ServiceCx::stop_self_after).
    #[doc(alias = "START_REDELIVER_INTENT")]
    Redeliver,
}

/// Whether a binding keeps its service alive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Bind {
    /// The service is created if need be, and lives at least until the binding ends.
    #[doc(alias = "BIND_AUTO_CREATE")]
    AutoCreate,
    /// The binding connects whenever something else keeps the service alive.
    WhileRunning,
}

/// How a component of type `A` uses services. The service hears of it after the present callback has returned.
pub trait ServiceCx<A>: Linked {
    /// Starts `S`. Returns false if the manifest disables it.
    #[doc(alias = "startService")]
    fn start_service<S: Service>(&mut self, command: S::Command) -> bool {
        start::<S>(&self.link().runtime, command)
    }

    /// Ends the started state of `S`, however often it was started, and returns whether it was in it.
    #[doc(alias("stopService", "stopSelf"))]
    fn stop_service<S: Service>(&mut self) -> bool {
        let runtime = &self.link().runtime;
        runtime.subsystem::<Host<S>>().stop(runtime, None)
    }

    /// Marks this service's starts up to `id` as finished, and stops it unless there has been a later one.
    /// Returns whether it stopped.
    #[doc(alias = "stopSelfResult")]
    fn stop_self_after(&mut self, id: u64) -> bool
    where
        A: Service,
    {
        let runtime = &self.link().runtime;
        runtime.subsystem::<Host<A>>().stop(runtime, Some(id))
    }

    /// Binds this component to `S`, in place of any earlier binding to it, until it unbinds or is destroyed.
    /// `on_connection` gets true when the service can be [used](Self::with_service), and false if it is lost.
    /// Returns false if the manifest disables the service.
    #[doc(alias("bindService", "ServiceConnection"))]
    fn bind_service<S: Service>(
        &mut self,
        bind: Bind,
        on_connection: impl FnMut(&mut A, &mut Cx<'_, A>, bool) + 'static,
    ) -> bool;

    /// Ends the binding to `S`, and returns whether there was one.
    #[doc(alias = "unbindService")]
    fn unbind_service<S: Service>(&mut self) -> bool {
        Host::<S>::unbind(&self.link())
    }

    /// Runs `call` on a service at once. Gives `None` unless this component is connected to it, and if one of
    /// the service's own callbacks is running.
    fn with_service<S: Service, R>(&mut self, call: impl FnOnce(&mut S, &mut Cx<'_, S>) -> R) -> Option<R>;
}

impl<A: 'static> ServiceCx<A> for Cx<'_, A> {
    fn bind_service<S: Service>(
        &mut self,
        bind: Bind,
        mut on_connection: impl FnMut(&mut A, &mut Cx<'_, A>, bool) + 'static,
    ) -> bool {
        let listener =
            Listener::new(self, move |this, cx, connected: &mut bool| on_connection(this, cx, *connected));
        let client = Client::<S> { bind, listener, connected: Cell::new(false), service: Default::default() };
        Host::bind(&self.link(), Rc::new(client))
    }

    fn with_service<S: Service, R>(&mut self, call: impl FnOnce(&mut S, &mut Cx<'_, S>) -> R) -> Option<R> {
        Host::<S>::connected_to(&self.link())?.lend(self, call)
    }
}

pub(crate) fn start<S: Service>(runtime: &Runtime, command: S::Command) -> bool {
    Host::<S>::start(runtime, command)
}
