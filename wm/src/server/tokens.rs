//! What an activity manager and the system's services ask of the server.

use super::WindowServer;
use super::stack::{Activity, Phase, Stack};
use super::window::Window;
use crate::{DisplayId, Occasion, ScreenOrientation, Token, WindowError, WindowType};

/// Tokens. A request that names an unknown one is ignored.
impl WindowServer {
    /// Registers a visible activity above all others, and returns the token for its windows.
    #[doc(alias = "addAppToken")]
    pub fn add_activity(&self) -> Token {
        self.change(|stack| stack.add_activity(DisplayId::default()))
    }

    /// As [`add_activity`](Self::add_activity), for one that is not to be seen yet.
    pub fn add_hidden_activity(&self) -> Token {
        self.change(|stack| {
            let token = stack.add_activity(DisplayId::default());
            stack.hide_activity(stack.activities.len() - 1);
            token
        })
    }

    /// As [`add_activity`](Self::add_activity), on any display. The activity's windows all go there.
    pub fn add_activity_on(&self, display: DisplayId) -> Result<Token, WindowError> {
        self.change(|stack| {
            stack.screen_index(display).ok_or(WindowError::InvalidDisplay(display))?;
            Ok(stack.add_activity(display))
        })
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
            let is_pending = stack.transition.is_pending();
            if let Some(activity) = stack.activity_mut(token) {
                if is_pending && activity.is_visible && activity.phase == Phase::Still {
                    activity.phase = Phase::Closing;
                }
                activity.is_gone = true;
            }
            stack.focused_activity.take_if(|focused| *focused == token);
            stack.service_tokens.retain(|entry| entry.0 != token);
            let is_own = |window: &Window| window.root.token == Some(token) && !window.is_ghost;
            let parents = stack.windows.iter().filter(|window| is_own(window) && !window.is_sub_window());
            for id in parents.map(Window::id).collect::<Vec<_>>() {
                stack.leave_ghost(id, Occasion::Exit);
            }
            stack.remove_where(is_own);
        });
    }

    /// Moves activities above all others, in one step and in this order, as when their task comes to the front.
    #[doc(alias = "moveTaskToFront")]
    pub fn move_activities_to_top(&self, tokens: &[Token]) {
        self.change(|stack| {
            stack.activities.sort_by_key(|activity| tokens.iter().position(|&token| token == activity.token));
        });
    }

    /// Shows or hides an activity's windows, and tells them. Hidden ones lose their surfaces, which waits until a
    /// [pending transition](Self::prepare_transition) has run.
    #[doc(alias = "setAppVisibility")]
    pub fn set_activity_visible(&self, token: Token, visible: bool) {
        self.change(|stack| {
            let Some(rank) = stack.rank(Some(token)).filter(|&rank| !stack.activities[rank].is_gone) else {
                return;
            };
            let (is_pending, activity) = (stack.transition.is_pending(), &mut stack.activities[rank]);
            match (visible, activity.is_visible, activity.phase) {
                (true, _, Phase::Closing) => activity.phase = Phase::Still,
                (true, false, _) => stack.show_activity(rank),
                (false, true, Phase::Still) if is_pending => activity.phase = Phase::Closing,
                (false, true, Phase::Still | Phase::Opening) => stack.hide_activity(rank),
                _ => {}
            }
        });
    }

    /// Names the activity that should have the keys. Windows of activities beneath it then get no focus.
    #[doc(alias = "setFocusedApp")]
    pub fn set_focused_activity(&self, token: Option<Token>) {
        self.change(|stack| {
            stack.focused_activity = token;
            stack.focused_display =
                stack.activity(token).map_or(stack.focused_display, |activity| activity.display);
        });
    }

    /// Marks an activity as finishing: it keeps its windows, but can add no more.
    pub fn set_activity_exiting(&self, token: Token) {
        self.change_activity(token, |activity| activity.is_exiting = true);
    }

    /// Makes input for an activity wait, with all input behind it, until it is resumed or goes to another window.
    #[doc(alias = "pauseKeyDispatching")]
    pub fn set_activity_input_paused(&self, token: Token, paused: bool) {
        self.change_activity(token, |activity| activity.is_paused = paused);
    }

    pub(super) fn change_activity(&self, token: Token, change: impl FnOnce(&mut Activity)) {
        self.change(|stack| stack.activity_mut(token).map(change));
    }
}

impl Stack {
    fn add_activity(&mut self, display: DisplayId) -> Token {
        let token = Token::unique();
        self.activities.push(Activity {
            token,
            display,
            orientation: ScreenOrientation::default(),
            phase: Phase::Still,
            is_visible: false,
            is_exiting: false,
            is_gone: false,
            is_paused: false,
            has_drawn: false,
        });
        self.show_activity(self.activities.len() - 1);
        token
    }

    fn show_activity(&mut self, rank: usize) {
        let activity = &mut self.activities[rank];
        activity.is_visible = true;
        activity.phase = if self.transition.is_pending() { Phase::Opening } else { Phase::Still };
    }

    pub(super) fn hide_activity(&mut self, rank: usize) {
        let activity = &mut self.activities[rank];
        (activity.is_visible, activity.has_drawn, activity.phase) = (false, false, Phase::Still);
        let token = Some(activity.token);
        self.remove_where(|window| window.activity() == token && window.placeholder.is_some());
        self.windows.iter_mut().filter(|window| window.activity() == token).for_each(Window::destroy_surface);
    }
}
