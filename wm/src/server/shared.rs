//! The server's one lock, and the ways in for surfaces and input threads.

use std::mem;
use std::sync::{Arc, Condvar, Mutex, MutexGuard, OnceLock, PoisonError, Weak};
use std::time::Duration;

use viewloom_graphics::{Bitmap, Canvas, Damage};
use viewloom_input::InputEvent;

use super::board::Board;
use super::power::Power;
use super::stack::Stack;
use super::timing::Timing;
use super::window::DrawState;
use crate::compositor::{Compositor, Loan, Placement, SurfaceId};
use crate::dispatch::{DeviceId, Dispatcher};
use crate::{DisplayId, DisplayOptions, SurfaceBackend, SurfaceError, SystemEvent, lock};

/// How long a reader of the display's buffer waits for a draw to finish.
const PATIENCE: Duration = Duration::from_secs(5);
/// The most events that are kept for a listener that has not been set.
const MAX_UNHEARD: usize = 64;

pub(super) type Listener = Arc<dyn Fn(SystemEvent) + Send + Sync>;

pub(super) struct State {
    pub(super) stack: Stack,
    pub(super) dispatcher: Dispatcher,
    /// One for each of the stack's screens, in the same order.
    pub(super) compositors: Vec<Compositor>,
    pub(super) timing: Timing,
    pub(super) board: Board,
    pub(super) power: Power,
    /// Kept for its capacity.
    scene: Vec<(SurfaceId, Placement)>,
    pub(super) listener: Option<Listener>,
    pub(super) pointing_devices: isize,
    pub(super) keyboards: isize,
    pub(super) key_devices: isize,
    /// Threads that wait for a buffer to come back. Notifying none would still cost a system call.
    waiting: usize,
}

impl State {
    /// Brings windows, input and picture into line after a change, as one transaction.
    pub(super) fn settle(&mut self) {
        loop {
            self.stack.place();
            for (index, compositor) in self.compositors.iter_mut().enumerate() {
                let screen = &mut self.stack.screens[index];
                screen.rotation.current = screen.info.rotation;
                if compositor.turn_to(&screen.info) {
                    self.dispatcher.forget_touches(&mut self.stack, compositor.display);
                    self.board.aim_at(&self.stack.screens[0].info);
                }
                self.stack.scene(index, &mut self.scene);
                compositor.set_scene(&self.scene);
            }
            if !self.draw_placeholders() {
                break;
            }
        }
        for (index, compositor) in self.compositors.iter_mut().enumerate() {
            self.stack.thaw_if_drawn(index, compositor);
            compositor.flush();
        }
        self.dispatcher.windows_changed(&mut self.stack);
        self.follow_wake_locks();
    }

    pub(super) fn compositor(&mut self, display: DisplayId) -> Result<&mut Compositor, SurfaceError> {
        self.compositors.iter_mut().find(|compositor| compositor.display == display).ok_or(SurfaceError::Lost)
    }
}

pub(super) struct Shared {
    pub(super) state: Mutex<State>,
    buffer_returned: Condvar,
}

impl Shared {
    pub(super) fn new(stack: Stack, compositor: Compositor, options: &DisplayOptions) -> Self {
        let display = &stack.screens[0].info;
        let (board, power) = (Board::new(display, options), Power::new(options, display.spec.is_device()));
        let dispatcher = Dispatcher::default();
        let state = State {
            stack,
            dispatcher,
            compositors: vec![compositor],
            timing: Timing::Named,
            board,
            power,
            scene: Vec::new(),
            listener: None,
            pointing_devices: 0,
            keyboards: 0,
            key_devices: 0,
            waiting: 0,
        };
        Self { state: Mutex::new(state), buffer_returned: Condvar::new() }
    }

    /// Runs `change` under the lock, and then the callbacks that it caused without it.
    pub(super) fn transact<R>(&self, change: impl FnOnce(&mut State) -> R) -> R {
        Self::transact_locked(lock(&self.state), change)
    }

    fn transact_locked<R>(mut guard: MutexGuard<'_, State>, change: impl FnOnce(&mut State) -> R) -> R {
        let state = &mut *guard;
        state.read_clock();
        let result = change(state);
        state.arm();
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
        display: DisplayId,
        mut read: impl FnMut(&mut Compositor) -> Option<R>,
    ) -> Result<R, SurfaceError> {
        let mut result = None;
        let mut state = lock(&self.state);
        state.waiting += 1;
        let waited = self.buffer_returned.wait_timeout_while(state, PATIENCE, |state| {
            result = state.compositor(display).map(&mut read).transpose();
            result.is_none()
        });
        waited.unwrap_or_else(PoisonError::into_inner).0.waiting -= 1;
        result.unwrap_or(Err(SurfaceError::Busy))
    }

    /// Only a surface's first drawing at each size concerns more than the compositor.
    fn post(&self, surface: &ServerSurface, loan: Loan, finished: bool) {
        let mut state = lock(&self.state);
        if state.waiting > 0 {
            self.buffer_returned.notify_all();
        }
        let Ok(compositor) = state.compositor(surface.display) else { return };
        if !compositor.take_back(loan, finished) {
            return compositor.flush();
        }
        Self::transact_locked(state, |state| {
            if let Some(window) =
                state.stack.windows.iter_mut().find(|window| window.surface == Some(surface.id))
            {
                window.draw_state = window.draw_state.max(DrawState::ReadyToShow);
            }
            state.settle();
        });
    }
}

/// The server's side of a [`Surface`](crate::Surface).
pub(super) struct ServerSurface {
    pub(super) shared: Arc<Shared>,
    pub(super) display: DisplayId,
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
            self.surface.shared.post(self.surface, loan, self.finished);
        }
    }
}

impl ServerSurface {
    pub(super) fn fill(&self, loan: Option<Loan>, fill: impl FnOnce(&mut Bitmap, &Damage)) {
        let mut drawing = Drawing { surface: self, loan, finished: false };
        if let Some(loan) = &mut drawing.loan {
            fill(&mut loan.bitmap, &loan.damage);
        }
        drawing.finished = true;
    }
}

impl SurfaceBackend for ServerSurface {
    fn draw(
        &self,
        damage: &Damage,
        paint: &mut dyn FnMut(&mut Canvas<'_>, &Damage),
    ) -> Result<(), SurfaceError> {
        let loan = lock(&self.shared.state).compositor(self.display)?.lend(self.id, damage)?;
        self.fill(loan, |bitmap, damage| paint(&mut Canvas::new(bitmap), damage));
        Ok(())
    }
}

/// Where a display's input threads deliver. It does nothing before the server exists or after it has gone.
#[derive(Clone, Default)]
pub(crate) struct Inlet {
    shared: Arc<OnceLock<Weak<Shared>>>,
    pub(crate) display: DisplayId,
}

impl Inlet {
    pub(super) fn connect(&self, shared: &Arc<Shared>) {
        self.shared.get_or_init(|| Arc::downgrade(shared));
    }

    /// The inlet of another display of the same server.
    pub(super) fn of(&self, display: DisplayId) -> Self {
        Self { display, ..self.clone() }
    }

    pub(crate) fn send(&self, device: DeviceId, event: InputEvent) {
        self.transact(|state| state.take_input(device, self.display, event));
    }

    #[cfg(feature = "desktop")]
    pub(crate) fn report(&self, event: SystemEvent) {
        self.transact(|state| state.stack.outbox.system.push(event));
    }

    pub(crate) fn run_timers(&self, now: Duration) {
        self.transact(|state| state.run_timers(now));
    }

    /// Makes a decoder give positions in the picture as it is turned now.
    #[cfg(feature = "desktop")]
    pub(crate) fn align(&self, decoder: &mut viewloom_input::evdev::Decoder) {
        if let Some(shared) = self.shared() {
            let stack = &lock(&shared.state).stack;
            if let Some(index) = stack.screen_index(self.display) {
                decoder.set_rotation(stack.screens[index].info.rotation);
            }
        }
    }

    pub(super) fn transact(&self, change: impl FnOnce(&mut State)) {
        if let Some(shared) = self.shared() {
            shared.transact(change);
        }
    }

    fn shared(&self) -> Option<Arc<Shared>> {
        self.shared.get()?.upgrade()
    }
}
