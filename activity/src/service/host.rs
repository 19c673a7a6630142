//! The life of one type of service.

use std::any::type_name;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use viewloom_view::Cx;

use super::{Bind, Restart, Service};
use crate::hosted::Hosted;
use crate::manifest::Entry;
use crate::runtime::{Event, Link, Runtime, Subsystem, short_name};
use crate::stage::Stage;
use crate::subscription::Listener;

const RESTART_DELAY: Duration = Duration::from_secs(1);
const CRASH_MEMORY: Duration = Duration::from_secs(60);
const CALLBACK_LIMIT: Duration = Duration::from_secs(20);

/// Commands kept for redelivery. A service that never marks one as finished loses the oldest.
const MAX_UNFINISHED: usize = 1024;

pub(super) struct Client<S> {
    pub(super) bind: Bind,
    pub(super) listener: Listener<bool>,
    pub(super) connected: Cell<bool>,
    pub(super) service: PhantomData<S>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Binding {
    #[default]
    Never,
    Bound,
    Unbound {
        wants_rebind: bool,
    },
}

pub(super) struct Host<S: Service> {
    live: RefCell<Option<Hosted<S>>>,
    unfinished: RefCell<VecDeque<(u64, S::Command)>>,
    state: State,
}

#[derive(Default)]
struct State {
    started: Cell<bool>,
    latest_start: Cell<u64>,
    restart: Cell<Restart>,
    binding: Cell<Binding>,
    /// Its value is being made, so a panic is its own although it has no owner yet.
    making: Cell<bool>,
    last_crash: Cell<Option<Duration>>,
    /// It has crashed, and a binding that was made before that does not bring it back yet.
    held_back: Cell<bool>,
}

impl<S: Service> Default for Host<S> {
    fn default() -> Self {
        Self { live: RefCell::default(), unfinished: RefCell::default(), state: State::default() }
    }
}

/// What components ask for.
impl<S: Service> Host<S> {
    fn name() -> &'static str {
        short_name(type_name::<S>())
    }

    fn if_enabled(runtime: &Runtime) -> Option<Rc<Self>> {
        let entry = Entry::find(&runtime.resources(), "service", Self::name());
        let host = entry.is_none_or(|entry| entry.is_enabled()).then(|| runtime.subsystem::<Self>())?;
        host.state.held_back.set(false);
        Some(host)
    }

    pub(super) fn start(runtime: &Runtime, command: S::Command) -> bool {
        let Some(host) = Self::if_enabled(runtime) else { return false };
        let id = host.next_start();
        let mut unfinished = host.unfinished.borrow_mut();
        if unfinished.len() == MAX_UNFINISHED {
            unfinished.pop_front();
        }
        unfinished.push_back((id, command.clone()));
        host.queue_command(runtime, Some(command), id);
        true
    }

    fn next_start(&self) -> u64 {
        self.state.started.set(true);
        self.state.latest_start.set(self.state.latest_start.get() + 1);
        self.state.latest_start.get()
    }

    pub(super) fn stop(self: Rc<Self>, runtime: &Runtime, after: Option<u64>) -> bool {
        let latest = self.state.latest_start.get();
        let finished = after.unwrap_or(latest);
        self.unfinished.borrow_mut().retain(|(id, _)| *id > finished);
        let stops = finished == latest && self.state.started.replace(false);
        runtime.later(move |stage| self.reconcile(stage));
        stops
    }

    pub(super) fn bind(by: &Link, client: Rc<Client<S>>) -> bool {
        let Some(host) = Self::if_enabled(&by.runtime) else { return false };
        Self::unbind(by);
        by.runtime.subscriptions.add(by, client);
        by.runtime.later(move |stage| host.reconcile(stage));
        true
    }

    pub(super) fn unbind(by: &Link) -> bool {
        let Some((id, _)) = by.runtime.subscriptions.list::<Client<S>>(Some(by)).pop() else { return false };
        let host = by.runtime.subsystem::<Self>();
        by.runtime.later(move |stage| host.reconcile(stage));
        by.runtime.subscriptions.remove(id)
    }

    pub(super) fn connected_to(client: &Link) -> Option<Hosted<S>> {
        let (_, binding) = client.runtime.subscriptions.list::<Client<S>>(Some(client)).pop()?;
        client.runtime.find::<Self>()?.live().filter(|_| binding.connected.get())
    }
}

/// What then happens, in jobs.
impl<S: Service> Host<S> {
    fn live(&self) -> Option<Hosted<S>> {
        self.live.borrow().clone()
    }

    fn call<R>(
        &self,
        stage: &mut Stage,
        callback: &'static str,
        method: impl FnOnce(&mut S, &mut Cx<'_, S>) -> R,
    ) -> Option<R> {
        let service = self.live()?;
        stage.within(CALLBACK_LIMIT, Self::name(), |stage| service.call(&mut stage.ui, callback, method))
    }

    fn create(self: &Rc<Self>, stage: &mut Stage) {
        if self.live().is_some() || self.state.held_back.get() {
            return;
        }
        self.state.making.set(true);
        let value = S::default();
        self.state.making.set(false);
        self.live.replace(Some(Hosted::new(stage, value)));
        if let Some(Err(error)) = self.call(stage, "on_create", S::on_create) {
            self.crash(stage, &error.to_string());
        }
    }

    fn queue_command(self: &Rc<Self>, runtime: &Runtime, command: Option<S::Command>, id: u64) {
        let host = Rc::clone(self);
        runtime.later(move |stage| {
            host.create(stage);
            let start = |service: &mut S, cx: &mut Cx<'_, S>| service.on_start_command(cx, command, id);
            if let Some(restart) = host.call(stage, "on_start_command", start) {
                host.state.restart.set(restart);
                if restart != Restart::Redeliver {
                    host.unfinished.borrow_mut().retain(|(kept, _)| *kept != id);
                }
            }
            // A stop that is queued behind other starts has its own turn.
            if host.state.started.get() {
                host.reconcile(stage);
            }
        });
    }

    /// Creates, connects, unbinds or destroys the service, as its starts and bindings now call for.
    fn reconcile(self: &Rc<Self>, stage: &mut Stage) {
        let clients = stage.runtime.subscriptions.list::<Client<S>>(None);
        let is_held = clients.iter().any(|(_, client)| client.bind == Bind::AutoCreate);
        if is_held {
            self.create(stage);
        }
        if self.live().is_none() {
            return;
        }
        if !is_held && !self.state.started.get() {
            return self.destroy(stage);
        }
        if clients.is_empty() {
            return self.lose_last_client(stage);
        }
        match self.state.binding.replace(Binding::Bound) {
            Binding::Never => self.call(stage, "on_bind", S::on_bind),
            Binding::Unbound { wants_rebind: true } => self.call(stage, "on_rebind", S::on_rebind),
            _ => None,
        };
        self.tell_clients(&stage.runtime, true);
    }

    fn lose_last_client(&self, stage: &mut Stage) {
        if self.state.binding.get() == Binding::Bound {
            let wants_rebind = self.call(stage, "on_unbind", S::on_unbind).unwrap_or(false);
            self.state.binding.set(Binding::Unbound { wants_rebind });
        }
    }

    /// Each in a job of its own, so that one client's panic costs no other its news.
    fn tell_clients(&self, runtime: &Runtime, mut connected: bool) {
        for (id, client) in runtime.subscriptions.list::<Client<S>>(None) {
            runtime.later(move |stage| {
                if stage.runtime.subscriptions.contains(id)
                    && client.connected.replace(connected) != connected
                {
                    client.listener.call(&mut stage.ui, &mut connected);
                }
            });
        }
    }

    fn destroy(&self, stage: &mut Stage) {
        self.lose_last_client(stage);
        self.call(stage, "on_destroy", S::on_destroy);
        self.remove(stage);
    }

    fn remove(&self, stage: &mut Stage) {
        self.state.binding.take();
        self.tell_clients(&stage.runtime, false);
        if let Some(service) = self.live.take() {
            service.remove(stage);
        }
    }

    fn crash(self: &Rc<Self>, stage: &mut Stage, cause: &str) {
        log::error!("the service {} failed: {cause}", Self::name());
        self.remove(stage);
        self.state.held_back.set(true);
        let now = stage.ui.now();
        if self.state.last_crash.replace(Some(now)).is_some_and(|last| now < last + CRASH_MEMORY) {
            self.state.started.set(false);
            self.unfinished.take();
        } else {
            let host = Rc::clone(self);
            stage.runtime.after(&mut stage.ui, RESTART_DELAY, move |stage| host.restart(stage));
        }
    }

    fn restart(self: &Rc<Self>, stage: &mut Stage) {
        if !self.state.held_back.replace(false) {
            return;
        }
        let unfinished = self.unfinished.borrow().clone();
        match self.state.restart.get() {
            Restart::Sticky if self.state.started.get() => {
                self.unfinished.take();
                self.queue_command(&stage.runtime, None, self.next_start());
            }
            Restart::Redeliver if !unfinished.is_empty() => {
                for (id, command) in unfinished {
                    self.queue_command(&stage.runtime, Some(command), id);
                }
            }
            _ => {
                self.state.started.set(false);
                self.unfinished.take();
                self.reconcile(stage);
            }
        }
    }
}

impl<S: Service> Subsystem for Host<S> {
    fn is_started(&self) -> bool {
        self.state.started.get()
    }

    fn hear(self: Rc<Self>, stage: &mut Stage, event: Event) {
        match event {
            // In a job, by when an activity that was only being created again has bound anew.
            Event::ComponentGone => stage.runtime.later(move |stage| self.reconcile(stage)),
            Event::Reconfigured(changes) => {
                self.live().inspect(|service| service.reconfigure(&mut stage.ui));
                self.call(stage, "on_configuration_changed", |it, cx| {
                    it.on_configuration_changed(cx, changes)
                });
            }
            Event::Trim(level) => {
                _ = self.call(stage, "on_trim_memory", |it, cx| it.on_trim_memory(cx, level))
            }
            Event::LowMemory => _ = self.call(stage, "on_low_memory", S::on_low_memory),
            Event::Ended => {
                self.state.held_back.set(true);
                self.destroy(stage);
            }
            _ => {}
        }
    }

    fn claim_panic(self: Rc<Self>, stage: &mut Stage, message: &str) -> bool {
        let crashed =
            self.state.making.take() || self.live().is_some_and(|it| stage.ui.has_crashed(it.owner));
        if crashed {
            self.crash(stage, &format!("it panicked: {message}"));
        }
        crashed
    }
}
