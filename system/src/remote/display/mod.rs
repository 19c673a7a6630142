//! The server's side of one client's windows. Nothing that the client says is trusted.

mod checks;
mod news;
mod requests;
mod surfaces;

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard};

use viewloom_context::binder::{self, Error};
use viewloom_graphics::Size;
use viewloom_wm::{
    Permissions, ReceivedInput, Session, SystemEvent, Token, WakeLock, WindowChannel, WindowId,
    WindowManager, WindowServer,
};

pub use surfaces::SurfaceBudget;

use super::windows::protocol::WindowsProxy;
use crate::lock;
use news::Doorbell;
use surfaces::Memory;

/// What a client may do with the display.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Rights {
    /// The kinds of system window that it may add.
    pub windows: Permissions,
    /// Whether it may turn the display, and set the screen's power and brightness.
    pub settings: bool,
    /// Whether it may hold wake locks.
    pub wake_lock: bool,
}

struct Window {
    /// The client's name for it.
    name: WindowId,
    channel: WindowChannel,
    /// Handed to the client, and not yet acknowledged.
    input: VecDeque<ReceivedInput>,
    memory: Option<Memory>,
    /// It lies above all apps, and so may be seen only while its own is in front.
    is_keyboard: bool,
}

struct Owned {
    name: Token,
    token: Token,
    /// For an activity: whether the client wants it seen.
    is_visible: Option<bool>,
}

struct State {
    session: Session,
    windows: Vec<Window>,
    /// Activities are in the order in which they lie.
    tokens: Vec<Owned>,
    focus: Option<Token>,
    is_in_front: bool,
    is_closed: bool,
    wake_lock: Option<WakeLock>,
}

struct Shared {
    server: WindowServer,
    rights: Mutex<Rights>,
    budget: Arc<SurfaceBudget>,
    bell: Arc<Doorbell>,
    state: Mutex<State>,
}

/// One client's share of a [`WindowServer`]. Its activities are seen only while it is [in front](Self::set_in_front).
///
/// Dropping it removes all that the client had, whatever references the client still holds.
pub struct DisplayClient(Arc<Shared>);

impl DisplayClient {
    /// A client with nothing yet, which is not in front.
    pub fn new(server: &WindowServer, rights: Rights, budget: Arc<SurfaceBudget>) -> Self {
        let state = State {
            session: server.open_session(rights.windows | Permissions::SYSTEM_ALERT_WINDOW),
            windows: Vec::new(),
            tokens: Vec::new(),
            focus: None,
            is_in_front: false,
            is_closed: false,
            wake_lock: None,
        };
        let shared = Arc::new(Shared {
            server: server.clone(),
            rights: Mutex::new(rights),
            budget,
            bell: Arc::default(),
            state: Mutex::new(state),
        });
        shared.budget.enrol(&shared);
        Self(shared)
    }

    /// What to hand to the client, for its [`RemoteWindows`](super::RemoteWindows).
    pub fn proxy(&self) -> WindowsProxy {
        WindowsProxy::new(Arc::downgrade(&self.0))
    }

    /// Shows the activities that the client wants seen, or hides them all, without waiting for it.
    pub fn set_in_front(&self, in_front: bool) {
        let (server, mut state) = (&self.0.server, lock(&self.0.state));
        state.is_in_front = in_front;
        for keyboard in state.windows.iter().filter(|window| window.is_keyboard && !in_front) {
            drop(state.session.relayout(keyboard.channel.id(), Size::default(), false));
        }
        let wanted: Vec<_> =
            state.tokens.iter().filter(|it| it.is_visible == Some(true)).map(|it| it.token).collect();
        wanted.iter().for_each(|&token| server.set_activity_visible(token, in_front));
        if in_front && !wanted.is_empty() {
            server.move_activities_to_top(&wanted);
            server.set_focused_activity(state.focus);
        }
    }

    /// Changes what it may do from now on. It cannot become, or cease to be, the system.
    pub fn set_rights(&self, rights: Rights) {
        *lock(&self.0.rights) = rights;
    }

    /// What passes a [`SystemEvent`] on to the client, from any thread.
    pub fn teller(&self) -> impl Fn(SystemEvent) + Send + Sync + use<> {
        let bell = Arc::clone(&self.0.bell);
        move |event| bell.tell(event)
    }

    /// Whether one of the server's windows or tokens is this client's.
    pub fn owns(&self, token: impl Into<Token>) -> bool {
        let (token, state) = (token.into(), lock(&self.0.state));
        state.tokens.iter().any(|it| it.token == token)
            || state.windows.iter().any(|it| token == it.channel.id().into())
    }

    /// The bytes of shared memory that its surfaces hold.
    pub fn surface_bytes(&self) -> usize {
        lock(&self.0.state).surface_bytes()
    }
}

impl Drop for DisplayClient {
    fn drop(&mut self) {
        let mut state = lock(&self.0.state);
        (state.is_closed, state.wake_lock) = (true, None);
        // First, so that a transition can keep the last picture.
        state.tokens.drain(..).for_each(|owned| self.0.server.remove_token(owned.token));
        state.session.close();
        state.windows.clear();
    }
}

impl std::fmt::Debug for DisplayClient {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_tuple("DisplayClient").field(&self.0.rights).finish()
    }
}

impl Shared {
    fn state(&self) -> binder::Result<MutexGuard<'_, State>> {
        Some(lock(&self.state)).filter(|state| !state.is_closed).ok_or(Error::DeadObject)
    }
}

impl State {
    fn window(&mut self, name: WindowId) -> Option<&mut Window> {
        self.windows.iter_mut().find(|window| window.name == name)
    }

    fn id(&mut self, name: WindowId) -> Option<WindowId> {
        self.window(name).map(|window| window.channel.id())
    }

    /// The server's token for one of the client's tokens or windows.
    fn token(&self, name: Token) -> Option<Token> {
        let of_window =
            || self.windows.iter().find(|window| name == window.name.into()).map(|it| it.channel.id().into());
        self.tokens.iter().find(|owned| owned.name == name).map(|owned| owned.token).or_else(of_window)
    }
}
