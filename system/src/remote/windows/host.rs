//! The requests that an app's thread makes for its activities.

use std::sync::Arc;

use viewloom_activity::{Change, Host};
use viewloom_context::binder;
use viewloom_wm::{
    DisplayInfo, StartingWindow, SystemEvent, Token, WakeLock, WindowId, WindowManager, WindowType,
};

use super::protocol::Windows;
use super::{Link, RemoteWindows};
use crate::lock;

impl Link {
    fn count_wake_lock(&self, change: isize) {
        let mut count = lock(&self.wake_locks);
        *count = count.saturating_add_signed(change);
        if let Err(binder::Error::Denied(cause)) = self.server.keep_awake(*count > 0) {
            log::warn!("{cause}");
        }
    }
}

/// Answers that the server cannot give any more do not matter, since the app is then about to end.
impl Host for RemoteWindows {
    fn window_manager(&self) -> Arc<dyn WindowManager> {
        Arc::new(self.clone())
    }

    fn set_listener(&self, listener: Box<dyn Fn(SystemEvent) + Send + Sync>) {
        self.0.listener.get_or_init(|| listener);
    }

    fn catch_up(&self) {
        self.0.fetch(Vec::new());
    }

    fn display(&self) -> DisplayInfo {
        let (now, mut known) = (self.displays().into_iter().next(), lock(&self.0.display));
        now.into_iter().for_each(|now| *known = now);
        known.clone()
    }

    fn is_in_touch_mode(&self) -> bool {
        self.0.server.touch_mode(None).unwrap_or(true)
    }

    fn has_keyboard(&self) -> bool {
        self.0.server.has_keyboard().unwrap_or(false)
    }

    fn focused_window(&self) -> Option<WindowId> {
        self.0.server.focused_window().ok()?
    }

    fn add_activity(&self) -> Token {
        self.new_token(None)
    }

    fn add_token(&self, window_type: WindowType) -> Token {
        self.new_token(Some(window_type))
    }

    fn change(&self, change: Change) {
        if let Err(binder::Error::Denied(cause)) = self.0.then_fetch(self.0.server.change(change)) {
            log::warn!("{cause}");
        }
    }

    fn show_starting_window(&self, token: Token, look: StartingWindow) -> bool {
        self.0.then_fetch(self.0.server.show_starting_window(token, look)).unwrap_or(false)
    }

    fn transfer_starting_window(&self, from: Token, to: Token) -> bool {
        self.0.then_fetch(self.0.server.transfer_starting_window(from, to)).unwrap_or(false)
    }

    fn wake_lock(&self) -> WakeLock {
        let link = Arc::clone(&self.0);
        link.count_wake_lock(1);
        WakeLock::new(move || link.count_wake_lock(-1))
    }

    fn brightness(&self) -> Option<f32> {
        self.0.server.brightness().ok()?
    }
}
