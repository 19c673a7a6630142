//! The default window manager.

mod admission;
mod board;
mod dim;
mod displays;
mod layout;
mod motion;
mod order;
mod placeholders;
mod placement;
mod power;
mod rotation;
mod scene;
mod screen;
mod session;
mod shared;
mod stack;
mod timing;
mod tokens;
mod transitions;
mod visibility;
mod window;

use std::sync::{Arc, OnceLock};
use std::{fmt, mem};

use serde::{Deserialize, Serialize};
use viewloom_input::{InputEvent, KeyEvent};

pub use power::{ScreenState, ScreenTimeouts, WakeLock};
use screen::Screen;
pub use session::Session;
pub(crate) use shared::Inlet;
use shared::Shared;
pub(crate) use stack::Stack;
pub(crate) use window::Window;
pub use window::{DrawState, WindowInfo};

use crate::dispatch::DeviceId;
use crate::display::{self, Output, Reader};
use crate::ids::next_serial;
use crate::{
    DefaultPolicy, DisplayError, DisplayId, DisplayOptions, DisplaySpec, Permissions, Token, WindowId,
    WindowPolicy, lock,
};

/// Something for the system to deal with, rather than a window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum SystemEvent {
    /// The user closed the desktop window, or pressed Ctrl+Alt+Backspace on a board.
    CloseRequested,
    /// A key that the policy kept from applications, such as Home.
    Key(KeyEvent),
    /// A window left input unacknowledged for too long. Its input is dropped until it has caught up.
    #[doc(alias = "ANR")]
    NotResponding(WindowId),
    /// A key waited too long for the focused activity to add a window, and was dropped.
    NoWindow(Token),
    /// Home was pressed and released: show the home activity.
    GoHome,
    /// Home is being held. No [`GoHome`](Self::GoHome) follows its release.
    HomeHeld,
    /// The screen went off, or came on again.
    Screen {
        /// Which of the two.
        on: bool,
    },
    /// A display was added.
    DisplayAdded(DisplayId),
    /// A display was turned, or has another size. Its picture and input are frozen until its windows have redrawn.
    DisplayChanged(DisplayId),
    /// A display was removed.
    DisplayRemoved(DisplayId),
    /// An activity was removed with its private display, and should be destroyed.
    ActivityEvicted(Token),
}

/// Owns displays and their input, and manages the windows on them. Clones are the same server.
///
/// Requests are carried out on the calling thread, and their effect is on screen when they return. A real display
/// has a thread that reads input and runs animations; a headless one has none. The display and the console are given back when the last
/// clone and the last [`Session`] are dropped.
#[derive(Clone)]
#[doc(alias = "WindowManagerService")]
pub struct WindowServer(Arc<Owner>);

/// Surfaces keep the shared state alive, but only this keeps the display open.
struct Owner {
    shared: Arc<Shared>,
    inlet: Inlet,
    reader: OnceLock<Reader>,
}

impl Drop for Owner {
    fn drop(&mut self) {
        self.reader.take();
        let mut state = lock(&self.shared.state);
        state.power.release();
        state
            .compositors
            .iter_mut()
            .filter_map(|each| each.output.device())
            .for_each(|device| device.set_off(false));
        let outputs: Vec<_> = state
            .compositors
            .iter_mut()
            .map(|each| mem::replace(&mut each.output, Output::Nowhere))
            .collect();
        drop(state);
        // The console is left as the first of them found it.
        outputs.into_iter().rev().for_each(drop);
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
        let (display, compositor) = display::open_composed(options, &inlet)?;
        let is_real = !matches!(display.spec, DisplaySpec::Headless(..));
        let shared = Arc::new(Shared::new(
            Stack::new(Screen::new(display, None), Box::new(policy)),
            compositor,
            options,
        ));
        inlet.connect(&shared);
        let server = Self(Arc::new(Owner { shared, inlet, reader: OnceLock::new() }));
        if is_real {
            server.start_reader(options)?;
        }
        if matches!(server.display().spec, DisplaySpec::Drm(_)) {
            server.0.inlet.follow_displays();
        }
        server.0.shared.transact(|state| {
            state.stack.touch_mode = state.pointing_devices > 0 || state.key_devices == 0;
            state.restart_screen_timeouts();
            state.power.light();
        });
        Ok(server)
    }

    /// Connects a client that may add the system windows which `permissions` allow.
    #[doc(alias = "openSession")]
    pub fn open_session(&self, permissions: Permissions) -> Session {
        let id = next_serial();
        lock(&self.0.shared.state).stack.sessions.push(id);
        Session { server: self.clone(), id, permissions, toast_token: Default::default() }
    }

    /// Sets who hears of [`SystemEvent`]s, beginning with the last 64 that nobody has heard. It runs on any thread.
    ///
    /// A listener that holds a clone of the server keeps the display open for ever.
    pub fn set_listener(&self, listener: impl Fn(SystemEvent) + Send + Sync + 'static) {
        self.0.shared.transact(|state| state.listener.replace(Arc::new(listener)));
    }

    /// Every window, display by display and from bottom to top.
    pub fn windows(&self) -> Vec<WindowInfo> {
        let state = lock(&self.0.shared.state);
        let describe = |window: &Window| WindowInfo {
            id: window.id(),
            title: window.params.title.clone(),
            window_type: window.params.window_type,
            display: window.display(),
            frame: window.frame,
            focused: state.stack.focus == Some(window.id()),
            shown: window.is_shown(),
            draw_state: window.draw_state,
        };
        state.stack.windows.iter().filter(|window| !window.is_ghost).map(describe).collect()
    }

    /// The window that the soft keyboard serves, on the display that has the keys.
    pub fn input_method_target(&self) -> Option<WindowId> {
        let stack = &lock(&self.0.shared.state).stack;
        let display = stack.focus.and_then(|id| stack.window(id)).map(Window::display);
        stack.input_method_target(display.unwrap_or_default()).map(Window::id)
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

    /// As [`inject`](Self::inject), for a touch on any display. Keys go to the display that was last touched or
    /// given the focused activity.
    pub fn inject_on(&self, display: DisplayId, event: impl Into<InputEvent>) {
        self.0.inlet.of(display).send(DeviceId::INJECTED, event.into());
    }

    /// Whether all input so far has been acknowledged, dropped or given up on.
    pub fn is_input_idle(&self) -> bool {
        let state = lock(&self.0.shared.state);
        state.dispatcher.is_idle(&state.stack)
    }

    /// Turns input on or off. Turning it off cancels what is held, and drops all input until it is on again.
    #[doc(alias = "setEventDispatching")]
    pub fn set_input_enabled(&self, enabled: bool) {
        self.0.shared.transact(|state| state.dispatcher.set_enabled(&mut state.stack, enabled));
    }

    /// Whether the user last used touch rather than keys. It starts true unless keys are the only input.
    #[doc(alias = "isInTouchMode")]
    pub fn is_in_touch_mode(&self) -> bool {
        lock(&self.0.shared.state).stack.touch_mode
    }

    /// Whether a keyboard with letters is plugged in. A desktop always has one, and a headless display never.
    pub fn has_keyboard(&self) -> bool {
        matches!(self.display().spec, crate::DisplaySpec::Desktop(..))
            || lock(&self.0.shared.state).keyboards > 0
    }

    /// Whether a touch panel or a mouse is plugged in. Desktop and headless displays always count as having one.
    pub fn has_touch_device(&self) -> bool {
        !self.display().spec.is_device() || lock(&self.0.shared.state).pointing_devices > 0
    }
}

impl fmt::Debug for WindowServer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WindowServer").field("displays", &self.displays()).finish_non_exhaustive()
    }
}
