//! The server's one lock, and the ways in for surfaces and input threads.

use std::mem;
use std::sync::{Arc, Condvar, Mutex, OnceLock, PoisonError, Weak};
use std::time::Duration;

use viewloom_graphics::{Canvas, Damage};
use viewloom_input::InputEvent;
use viewloom_input::evdev::DeviceInfo;

use super::stack::Stack;
use super::window::DrawState;
use crate::compositor::{Compositor, Loan, SurfaceId};
use crate::dispatch::{DeviceId, Dispatcher};
use crate::{SurfaceBackend, SurfaceError, SystemEvent, lock};

/// How long a reader of the display's buffer waits for a draw to finish.
const PATIENCE: Duration = Duration::from_secs(5);
/// The most events that are kept for a listener that has not been set.
const MAX_UNHEARD: usize = 64;

pub(super) type Listener = Arc<dyn Fn(SystemEvent) + Send + Sync>;

pub(super) struct State {
    pub(super) stack: Stack,
    pub(super) dispatcher: Dispatcher,
    pub(super) compositor: Compositor,
    pub(super) listener: Option<Listener>,
    pub(super) pointing_devices: isize,
    pub(super) key_devices: isize,
    /// Threads that wait for a buffer to come back. Notifying none would still cost a system call.
    waiting: usize,
}

impl State {
    /// Brings windows, input and picture into line after a change, as one transaction.
    pub(super) fn settle(&mut self) {
        self.stack.place();
        self.dispatcher.windows_changed(&mut self.stack);
        self.compositor.set_scene(self.stack.scene());
        self.compositor.flush();
    }
}

pub(super) struct Shared {
    pub(super) state: Mutex<State>,
    buffer_returned: Condvar,
}

impl Shared {
    pub(super) fn new(stack: Stack, compositor: Compositor) -> Self {
        let dispatcher = Dispatcher::default();
        let state = State {
            stack,
            dispatcher,
            compositor,
            listener: None,
            pointing_devices: 0,
            key_devices: 0,
            waiting: 0,
        };
        Self { state: Mutex::new(state), buffer_returned: Condvar::new() }
    }

    /// Runs `change` under the lock, and then the callbacks that it caused without it.
    pub(super) fn transact<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        let mut guard = lock(&self.state);
        let state = &mut *guard;
        let result = change(state);
        state.dispatcher.arm(&state.stack);
        let mut outbox = mem::take(&mut state.stack.outbox);
        let listener = if outbox.system.is_empty() { None } else { state.listener.clone() };
        if listener.is_none() {
            outbox.system.drain(..outbox.system.len().saturating_sub(MAX_UNHEARD));
            state.stack.outbox.system = mem::take(&mut outbox.system);
        }
        drop(guard);
        outbox.to_wake.iter().for_each(|channel| channel.wake());
        if let Some(listener) = listener {
            outbox.system.into_iter().for_each(|event| listener(event));
        }
        result
    }

    /// Tries `read` until it finds the buffers that it needs, which another thread may be drawing on.
    pub(super) fn with_buffers<R>(
        &self,
        mut read: impl FnMut(&mut Compositor) -> Option<R>,
    ) -> Result<R, SurfaceError> {
        let mut result = None;
        let mut state = lock(&self.state);
        state.waiting += 1;
        let waited = self.buffer_returned.wait_timeout_while(state, PATIENCE, |state| {
            result = read(&mut state.compositor);
            result.is_none()
        });
        waited.unwrap_or_else(PoisonError::into_inner).0.waiting -= 1;
        result.ok_or(SurfaceError::Busy)
    }

    fn post(&self, surface: SurfaceId, loan: Loan, finished: bool) {
        let mut state = lock(&self.state);
        let is_first = state.compositor.take_back(loan, finished);
        let window =
            is_first.then(|| state.stack.windows.iter_mut().find(|window| window.surface == Some(surface)));
        if let Some(window) = window.flatten() {
            window.draw_state = window.draw_state.max(DrawState::ReadyToShow);
            state.settle();
        } else {
            state.compositor.flush();
        }
        if state.waiting > 0 {
            self.buffer_returned.notify_all();
        }
        drop(state);
        if is_first {
            self.transact(|_| ());
        }
    }
}

/// The server's side of a [`Surface`](crate::Surface).
pub(super) struct ServerSurface {
    pub(super) shared: Arc<Shared>,
    pub(super) id: SurfaceId,
}

/// Gives the buffer back even if the client panics.
struct Drawing<'a> {
    surface: &'a ServerSurface,
    loan: Option<Loan>,
    finished: bool,
}

impl Drop for Drawing<'_> {
    fn drop(&mut self) {
        if let Some(loan) = self.loan.take() {
            self.surface.shared.post(self.surface.id, loan, self.finished);
        }
    }
}

impl SurfaceBackend for ServerSurface {
    fn draw(
        &self,
        damage: &Damage,
        paint: &mut dyn FnMut(&mut Canvas<'_>, &Damage),
    ) -> Result<(), SurfaceError> {
        let loan = lock(&self.shared.state).compositor.lend(self.id, damage)?;
        let mut drawing = Drawing { surface: self, loan, finished: false };
        if let Some(loan) = &mut drawing.loan {
            paint(&mut Canvas::new(&mut loan.bitmap), &loan.damage);
        }
        drawing.finished = true;
        Ok(())
    }
}

/// Where input threads deliver. It does nothing before the server exists or after it has gone.
#[derive(Clone, Default)]
pub(crate) struct Inlet(Arc<OnceLock<Weak<Shared>>>);

impl Inlet {
    pub(super) fn connect(&self, shared: &Arc<Shared>) {
        self.0.get_or_init(|| Arc::downgrade(shared));
    }

    pub(crate) fn send(&self, device: DeviceId, event: InputEvent) {
        self.transact(|state| state.dispatcher.enqueue(&mut state.stack, device, event));
    }

    pub(crate) fn report(&self, event: SystemEvent) {
        self.transact(|state| state.stack.outbox.system.push(event));
    }

    pub(crate) fn run_timers(&self, now: Duration) {
        self.transact(|state| state.dispatcher.run_timers(&mut state.stack, now));
    }

    /// Counts a device that came (1) or went (-1).
    pub(crate) fn count_device(&self, device: &DeviceInfo, change: isize) {
        self.transact(|state| {
            state.pointing_devices += change * isize::from(device.is_pointer());
            state.key_devices += change * isize::from(device.has_keys());
        });
    }

    pub(super) fn transact(&self, change: impl FnOnce(&mut State)) {
        if let Some(shared) = self.0.get().and_then(Weak::upgrade) {
            shared.transact(change);
        }
    }
}
