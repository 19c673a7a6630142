//! The window server's interface.
//!
//! A client names its windows and tokens by numbers of its own, which the server looks up for that client alone. So
//! another app's cannot even be said.

use serde::{Deserialize, Serialize};
use viewloom_activity::Change;
use viewloom_context::binder::Fd;
use viewloom_input::InputEvent;
use viewloom_wm::{
    Added, DisplayInfo, StartingWindow, SurfaceShape, SystemEvent, Token, WindowError, WindowFrame, WindowId,
    WindowParams, WindowType,
};

/// What has happened since a client last asked.
#[derive(Debug, Serialize, Deserialize)]
pub enum News {
    /// To one of its windows.
    Window(WindowId, Event),
    /// To the display.
    System(SystemEvent),
}

/// A [`WindowEvent`](viewloom_wm::WindowEvent) on its way.
#[derive(Debug, Serialize, Deserialize)]
#[expect(missing_docs, reason = "they are those of WindowEvent")]
pub enum Event {
    Resized(WindowFrame),
    Moved(i32, i32),
    Focus(bool),
    TouchMode(bool),
    AppVisibility(bool),
    Input(InputEvent),
    Removed,
}

/// Where a window's pixels are after a relayout.
#[derive(Debug, Serialize, Deserialize)]
pub enum Pixels {
    /// It has no surface.
    None,
    /// Where they were.
    Same,
    /// In this sealed memory, which has to be drawn in full.
    New(SurfaceShape, Fd),
}

viewloom_context::interface! {
    /// Rung once when a client has news, and not again until it has fetched them.
    pub trait Bell as BellProxy = "viewloom.Bell" {
        /// There is news.
        fn ring();
    }
}

viewloom_context::interface! {
    /// One client's share of the window server. The methods are those of `WindowManager` and `Host`.
    pub trait Windows as WindowsProxy = "viewloom.Windows" {
        /// Says what to ring.
        fn listen(bell: BellProxy) -> ();
        /// Acknowledges the oldest input of each of `done`, and fetches the news.
        fn news(done: Vec<WindowId>) -> Vec<News>;
        /// Adds a window.
        fn add(window: WindowId, params: WindowParams) -> Result<Added, WindowError>;
        /// Changes its parameters.
        fn update(window: WindowId, params: WindowParams) -> Result<(), WindowError>;
        /// Places it.
        fn relayout(window: WindowId, measured: [i32; 2], visible: bool) -> Result<(WindowFrame, Pixels), WindowError>;
        /// Shows these rectangles of its memory. Gives whether there is news, or `None` if the surface has changed.
        fn post(window: WindowId, shape: SurfaceShape, damage: Vec<[i32; 4]>) -> Option<bool>;
        /// Removes it.
        fn remove(window: WindowId) -> ();
        /// Enters or leaves touch mode, and gives the mode.
        fn touch_mode(wanted: Option<bool>) -> bool;
        /// The displays that the client may use, the default one first.
        fn displays() -> Vec<DisplayInfo>;
        /// The client's window that has the keys.
        fn focused_window() -> Option<WindowId>;
        /// Registers a token: an activity's, or one for windows of this type.
        fn add_token(token: Token, window_type: Option<WindowType>) -> ();
        /// Carries out a request, as far as the client may.
        fn change(change: Change) -> ();
        /// Shows a placeholder.
        fn show_starting_window(token: Token, look: StartingWindow) -> bool;
        /// Hands one over.
        fn transfer_starting_window(from: Token, to: Token) -> bool;
        /// Says whether the client holds a wake lock.
        fn keep_awake(wanted: bool) -> ();
        /// The backlight's brightness.
        fn brightness() -> Option<f32>;
        /// Whether a keyboard with letters is plugged in.
        fn has_keyboard() -> bool;
    }
}
