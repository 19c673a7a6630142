//! What an app's thread needs of the window server, wherever that is.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use viewloom_input::Rotation;
use viewloom_wm::{
    DisplayInfo, Permissions, ScreenOrientation, ScreenTimeouts, StartingWindow, SystemEvent, Token,
    TransitionKind, TransitionStyle, WakeLock, WindowId, WindowManager, WindowServer, WindowType,
};

/// A request that has no answer, as data, so that it can be sent and checked. [`apply`](Self::apply) shows the
/// method of [`WindowServer`] that each stands for.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Change {
    /// Removes a token.
    Remove(Token),
    /// Shows or hides an activity.
    Visible(Token, bool),
    /// Moves activities above all others.
    ToTop(Vec<Token>),
    /// Names the activity that should have the keys.
    Focus(Option<Token>),
    /// Makes an activity's input wait, or not.
    PauseInput(Token, bool),
    /// Sets the way up that an activity asks for.
    Orientation(Token, ScreenOrientation),
    /// Begins a transition.
    PrepareTransition(TransitionKind, TransitionStyle),
    /// Replaces its animations.
    OverrideTransition(TransitionStyle),
    /// Lets it run.
    ExecuteTransition,
    /// Turns the display.
    Rotate(Rotation),
    /// Turns the screen on or off.
    ScreenOn(bool),
    /// Sets when the screen dims and goes off.
    Timeouts(ScreenTimeouts),
    /// Sets the backlight.
    Brightness(f32),
}

impl Change {
    /// Carries it out.
    pub fn apply(self, server: &WindowServer) {
        match self {
            Self::Remove(token) => server.remove_token(token),
            Self::Visible(token, visible) => server.set_activity_visible(token, visible),
            Self::ToTop(tokens) => server.move_activities_to_top(&tokens),
            Self::Focus(token) => server.set_focused_activity(token),
            Self::PauseInput(token, paused) => server.set_activity_input_paused(token, paused),
            Self::Orientation(token, orientation) => server.set_activity_orientation(token, orientation),
            Self::PrepareTransition(kind, style) => server.prepare_transition(kind, &style),
            Self::OverrideTransition(style) => server.override_pending_style(&style),
            Self::ExecuteTransition => server.execute_transition(),
            Self::Rotate(rotation) => server.set_user_rotation(rotation),
            Self::ScreenOn(on) => server.set_screen_on(on),
            Self::Timeouts(timeouts) => server.set_screen_timeouts(timeouts),
            Self::Brightness(brightness) => server.set_brightness(brightness),
        }
    }
}

/// The window server as an [`ActivityThread`](crate::ActivityThread) sees it: a [`WindowServer`], whose methods
/// these mirror, or a connection to one in another process.
pub trait Host {
    /// The app's way to add windows. It is asked for once.
    fn window_manager(&self) -> Arc<dyn WindowManager>;
    /// Sets who hears of [`SystemEvent`]s, on any thread.
    fn set_listener(&self, listener: Box<dyn Fn(SystemEvent) + Send + Sync>);
    /// Returns once all that the server has sent so far has arrived.
    fn catch_up(&self) {}
    /// The default display.
    fn display(&self) -> DisplayInfo;
    /// Whether the user last used touch rather than keys.
    fn is_in_touch_mode(&self) -> bool;
    /// Whether a keyboard with letters is plugged in.
    fn has_keyboard(&self) -> bool;
    /// The window that has the keys, at least if it is this app's.
    fn focused_window(&self) -> Option<WindowId>;
    /// Registers an activity.
    fn add_activity(&self) -> Token;
    /// Registers a token for windows of one type.
    fn add_token(&self, window_type: WindowType) -> Token;
    /// Carries out a request.
    fn change(&self, change: Change);
    /// Shows a placeholder, and returns whether it did.
    fn show_starting_window(&self, token: Token, look: StartingWindow) -> bool;
    /// Hands one over, and returns whether it did.
    fn transfer_starting_window(&self, from: Token, to: Token) -> bool;
    /// Keeps the screen on.
    fn wake_lock(&self) -> WakeLock;
    /// The backlight's brightness, if there is one.
    fn brightness(&self) -> Option<f32>;
}

impl Host for WindowServer {
    fn window_manager(&self) -> Arc<dyn WindowManager> {
        Arc::new(self.open_session(Permissions::SYSTEM_ALERT_WINDOW))
    }

    fn set_listener(&self, listener: Box<dyn Fn(SystemEvent) + Send + Sync>) {
        self.set_listener(listener);
    }

    fn display(&self) -> DisplayInfo {
        self.display()
    }

    fn is_in_touch_mode(&self) -> bool {
        self.is_in_touch_mode()
    }

    fn has_keyboard(&self) -> bool {
        self.has_keyboard()
    }

    fn focused_window(&self) -> Option<WindowId> {
        self.windows().into_iter().find(|window| window.focused).map(|window| window.id)
    }

    fn add_activity(&self) -> Token {
        self.add_activity()
    }

    fn add_token(&self, window_type: WindowType) -> Token {
        self.add_token(window_type)
    }

    fn change(&self, change: Change) {
        change.apply(self);
    }

    fn show_starting_window(&self, token: Token, look: StartingWindow) -> bool {
        self.show_starting_window(token, look).unwrap_or(false)
    }

    fn transfer_starting_window(&self, from: Token, to: Token) -> bool {
        self.transfer_starting_window(from, to)
    }

    fn wake_lock(&self) -> WakeLock {
        self.wake_lock()
    }

    fn brightness(&self) -> Option<f32> {
        self.brightness()
    }
}
