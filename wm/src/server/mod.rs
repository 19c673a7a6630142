//! The default window manager.

mod admission;
mod layout;
mod placement;
mod session;
mod shared;
mod stack;
mod tokens;
mod window;

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use viewloom_graphics::{Bitmap, Rect};
use viewloom_input::{InputEvent, KeyEvent};

pub use session::Session;
pub(crate) use shared::Inlet;
use shared::Shared;
pub(crate) use stack::Stack;
pub(crate) use window::Window;
pub use window::{DrawState, WindowInfo};

use crate::compositor::Compositor;
use crate::dispatch::DeviceId;
use crate::display::{self, Output, Reader};
use crate::ids::next_serial;
use crate::{
    DefaultPolicy, DisplayError, DisplayInfo, DisplayOptions, DisplaySpec, Permissions, SurfaceError,
    WindowId, WindowPolicy, lock,
};

/// Something for the system to deal with, rather than a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SystemEvent {
    /// The user closed the desktop window, or pressed Ctrl+Alt+Backspace on a board.
    CloseRequested,
    /// A key that the policy kept from applications, such as Home.
    Key(KeyEvent),
    /// A window left input unacknowledged for too long. Its input is dropped until it has caught up.
    #[doc(alias = "ANR")]
    NotResponding(WindowId),
}

/// Owns a display and its input, and manages the windows on it. Clones are the same server.
///
/// Requests are carried out on the calling thread, and their effect is on screen when they return. A real display
/// has a thread that reads input; a headless one has none. The display and the console are given back when the last
/// clone and the last [`Session`] are dropped.
#[derive(Clone)]
#[doc(alias = "WindowManagerService")]
pub struct WindowServer(Arc<Owner>);

/// Surfaces keep the shared state alive, but only this keeps the display open.
struct Owner {
    shared: Arc<Shared>,
    inlet: Inlet,
    display: DisplayInfo,
    reader: Option<Reader>,
}

impl Drop for Owner {
    fn drop(&mut self) {
        self.reader = None;
        lock(&self.shared.state).compositor.output = Output::Nowhere;
    }
}

impl WindowServer {
    /// Opens the display that `options` describe, with Android's policy.
    pub fn open(options: &DisplayOptions) -> Result<Self, DisplayError> {
        Self::with_policy(options, DefaultPolicy)
    }

    /// Opens the display that `options` describe, with another policy.
    pub fn with_policy(
        options: &DisplayOptions,
        policy: impl WindowPolicy + 'static,
    ) -> Result<Self, DisplayError> {
        let inlet = Inlet::default();
        let (display, output) = display::open(options, &inlet)?;
        let frame =
            Bitmap::new(display.size, display.format).map_err(|_| DisplayError::InvalidSize(display.size))?;
        let stack = Stack::new(Rect::from_size(display.size), Box::new(policy));
        let shared = Arc::new(Shared::new(stack, Compositor::new(frame, output)));
        inlet.connect(&shared);
        let reader = match display.spec {
            DisplaySpec::Headless(..) => None,
            _ => Some(Reader::start(&display, options, inlet.clone()).map_err(DisplayError::Input)?),
        };
        shared.transact(|state| {
            state.dispatcher.alarm = reader.as_ref().map(|reader| reader.alarm.clone());
            state.stack.touch_mode = state.pointing_devices > 0 || state.key_devices == 0;
        });
        Ok(Self(Arc::new(Owner { shared, inlet, display, reader })))
    }

    /// The display's size, density and format.
    pub fn display(&self) -> &DisplayInfo {
        &self.0.display
    }

    /// Connects a client that may add the system windows which `permissions` allow.
    #[doc(alias = "openSession")]
    pub fn open_session(&self, permissions: Permissions) -> Session {
        let id = next_serial();
        lock(&self.0.shared.state).stack.sessions.push(id);
        Session { server: self.clone(), id, permissions }
    }

    /// Sets who hears of [`SystemEvent`]s, beginning with the last 64 that nobody has heard. It runs on any thread.
    ///
    /// A listener that holds a clone of the server keeps the display open for ever.
    pub fn set_listener(&self, listener: impl Fn(SystemEvent) + Send + Sync + 'static) {
        self.0.shared.transact(|state| state.listener.replace(Arc::new(listener)));
    }

    /// Every window, from bottom to top.
    pub fn windows(&self) -> Vec<WindowInfo> {
        let state = lock(&self.0.shared.state);
        let describe = |window: &Window| WindowInfo {
            id: window.id(),
            title: window.params.title.clone(),
            window_type: window.params.window_type,
            frame: window.frame,
            focused: state.stack.focus == Some(window.id()),
            shown: window.is_shown(),
            draw_state: window.draw_state,
        };
        state.stack.windows.iter().map(describe).collect()
    }

    /// The picture, upright, with [`SECURE`](crate::WindowFlags::SECURE) windows in black.
    ///
    /// It waits up to 5 seconds for a draw that is under way, and then fails as busy.
    pub fn screenshot(&self) -> Result<Bitmap, SurfaceError> {
        self.0.shared.with_buffers(|compositor| compositor.screenshot())
    }

    /// Lends the bytes of the display's lasting buffer: unpadded rows of the size and format in
    /// [`display`](Self::display). This is how a headless server's picture gets to a display of your own.
    ///
    /// What `access` changes stays until that part is drawn again. It must not call the server. Waiting is as for
    /// [`screenshot`](Self::screenshot).
    pub fn with_pixels<R>(&self, access: impl FnOnce(&mut [u8]) -> R) -> Result<R, SurfaceError> {
        let mut access = Some(access);
        self.0.shared.with_buffers(|compositor| {
            let frame = compositor.frame_mut()?;
            access.take().map(|access| access(frame.bytes_mut()))
        })
    }

    fn change<R>(&self, change: impl FnOnce(&mut Stack) -> R) -> R {
        self.0.shared.transact(|state| {
            let result = change(&mut state.stack);
            state.settle();
            result
        })
    }
}

/// Input.
impl WindowServer {
    /// Dispatches an event as if a device had sent it. Positions are in the upright picture.
    #[doc(alias = "injectInputEvent")]
    pub fn inject(&self, event: impl Into<InputEvent>) {
        self.0.inlet.send(DeviceId::INJECTED, event.into());
    }

    /// Whether all input so far has been acknowledged or dropped.
    pub fn is_input_idle(&self) -> bool {
        let state = lock(&self.0.shared.state);
        state.dispatcher.is_idle(&state.stack)
    }

    /// Turns input on or off. Turning it off cancels what is held, and drops all input until it is on again.
    #[doc(alias = "setEventDispatching")]
    pub fn set_input_enabled(&self, enabled: bool) {
        self.0.shared.transact(|state| state.dispatcher.set_enabled(&mut state.stack, enabled));
    }

    /// When [`run_timers`](Self::run_timers) next has something to do.
    pub fn next_timer(&self) -> Option<Duration> {
        let state = lock(&self.0.shared.state);
        state.dispatcher.deadline(&state.stack)
    }

    /// Repeats a held key and reports unresponsive windows. A real display does this by itself; on a headless one,
    /// time passes only through this call and the times of injected events.
    pub fn run_timers(&self, now: Duration) {
        self.0.inlet.run_timers(now);
    }

    /// Whether the user last used touch rather than keys. It starts true unless keys are the only input.
    #[doc(alias = "isInTouchMode")]
    pub fn is_in_touch_mode(&self) -> bool {
        lock(&self.0.shared.state).stack.touch_mode
    }

    /// Whether a touch panel or a mouse is plugged in. Desktop and headless displays always count as having one.
    pub fn has_touch_device(&self) -> bool {
        !matches!(self.0.display.spec, DisplaySpec::Fbdev(_))
            || lock(&self.0.shared.state).pointing_devices > 0
    }
}

impl fmt::Debug for WindowServer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WindowServer").field("display", &self.0.display).finish_non_exhaustive()
    }
}
