//! What an activity manager and the system's services ask of the server.

use super::WindowServer;
use super::stack::Activity;
use crate::{Token, WindowType};

/// Tokens. A request that names an unknown one is ignored.
impl WindowServer {
    /// Registers a visible activity above all others, and returns the token for its windows.
    #[doc(alias = "addAppToken")]
    pub fn add_activity(&self) -> Token {
        let token = Token::unique();
        let activity =
            Activity { token, is_visible: true, is_exiting: false, is_paused: false, has_drawn: false };
        self.change(|stack| stack.activities.push(activity));
        token
    }

    /// Registers a token for a service's windows of one type, such as toasts or the wallpaper.
    #[doc(alias = "addWindowToken")]
    pub fn add_token(&self, window_type: WindowType) -> Token {
        let token = Token::unique();
        self.change(|stack| stack.service_tokens.push((token, window_type)));
        token
    }

    /// Removes a token of either kind, with any windows that it still has.
    #[doc(alias = "removeWindowToken", alias = "removeAppToken")]
    pub fn remove_token(&self, token: Token) {
        self.change(|stack| {
            stack.activities.retain(|activity| activity.token != token);
            stack.service_tokens.retain(|entry| entry.0 != token);
            stack.remove_where(|window| window.root.token == Some(token));
        });
    }

    /// Moves activities above all others, in one step and in this order, as when their task comes to the front.
    #[doc(alias = "moveTaskToFront")]
    pub fn move_activities_to_top(&self, tokens: &[Token]) {
        self.change(|stack| {
            stack.activities.sort_by_key(|activity| tokens.iter().position(|&token| token == activity.token));
        });
    }

    /// Shows or hides an activity's windows, and tells them. Hidden ones lose their surfaces.
    #[doc(alias = "setAppVisibility")]
    pub fn set_activity_visible(&self, token: Token, visible: bool) {
        self.change(|stack| {
            let Some(activity) = stack.activity_mut(token).filter(|activity| activity.is_visible != visible)
            else {
                return;
            };
            activity.is_visible = visible;
            if !visible {
                activity.has_drawn = false;
                let windows = stack.windows.iter_mut().filter(|window| window.activity() == Some(token));
                windows.for_each(|window| window.destroy_surface());
            }
        });
    }

    /// Names the activity that should have the keys. Windows of activities beneath it then get no focus.
    #[doc(alias = "setFocusedApp")]
    pub fn set_focused_activity(&self, token: Option<Token>) {
        self.change(|stack| stack.focused_activity = token);
    }

    /// Marks an activity as finishing: it keeps its windows, but can add no more.
    pub fn set_activity_exiting(&self, token: Token) {
        self.change(|stack| {
            stack.activity_mut(token).into_iter().for_each(|activity| activity.is_exiting = true)
        });
    }

    /// Makes input for an activity wait, with all input behind it, until it is resumed or goes to another window.
    #[doc(alias = "pauseKeyDispatching")]
    pub fn set_activity_input_paused(&self, token: Token, paused: bool) {
        self.change(|stack| {
            stack.activity_mut(token).into_iter().for_each(|activity| activity.is_paused = paused)
        });
    }
}
