//! What the server knows of one window.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_graphics::motion::Pose;

use super::order::Order;
use crate::animation::Playing;
use crate::compositor::SurfaceId;
use crate::{
    DisplayId, Occasion, StartingWindow, Token, Waker, WindowChannel, WindowFlags, WindowFrame, WindowId,
    WindowParams, WindowType,
};

/// How far a window is on its way to the screen. What has not been drawn is never shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum DrawState {
    /// It has not been laid out as visible.
    NoSurface,
    /// Its client has yet to draw.
    DrawPending,
    /// It waits for its activity to be visible, for the activity's other windows to be drawn, or for a transition.
    ReadyToShow,
    /// It has been shown.
    HasDrawn,
}

/// One entry of [`WindowServer::windows`](crate::WindowServer::windows).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct WindowInfo {
    /// Its name in requests.
    pub id: WindowId,
    /// Its title.
    pub title: Arc<str>,
    /// Its kind.
    pub window_type: WindowType,
    /// The display that it is on.
    pub display: DisplayId,
    /// Its place and insets.
    pub frame: WindowFrame,
    /// Whether keys go to it.
    pub focused: bool,
    /// Whether it is part of the picture, covered or not.
    pub shown: bool,
    /// How far it is on its way to the screen.
    pub draw_state: DrawState,
}

/// The top-level window by which a window is judged and stacked: its parent, or itself.
#[derive(Clone, Copy, Debug)]
pub(super) struct Root {
    pub(super) id: WindowId,
    pub(super) window_type: WindowType,
    pub(super) token: Option<Token>,
    pub(super) display: DisplayId,
    pub(super) serial: u64,
}

/// For a window that has no client.
pub(super) fn unheard_channel() -> WindowChannel {
    WindowChannel::new(Arc::new(|| {}))
}

pub(crate) struct Window {
    pub(crate) channel: WindowChannel,
    pub(crate) params: WindowParams,
    pub(crate) frame: WindowFrame,
    /// Run by the client for each input event that it has dealt with.
    pub(crate) acknowledge: Waker,
    /// When each input event that is not yet acknowledged was sent.
    pub(crate) unacknowledged: VecDeque<Duration>,
    pub(crate) is_unresponsive: bool,
    /// How much longer than usual the policy lets the oldest of them wait.
    pub(crate) extension: Duration,
    /// Whether its input has to wait.
    pub(super) is_paused: bool,
    pub(super) session: u64,
    pub(super) root: Root,
    pub(super) serial: u64,
    pub(super) order: Order,
    pub(super) measured: Size,
    /// What the client last asked for; nothing until its first relayout.
    pub(super) client_visible: Option<bool>,
    /// Whether its activity is visible or, for a wallpaper, whether a window asks for it.
    pub(super) app_visible: bool,
    /// Whether the client has been told `app_visible` once.
    pub(super) is_announced: bool,
    /// Whether nothing hides it: not its client, its parent, its activity or the policy.
    pub(super) is_visible: bool,
    /// Whether it is part of the picture as soon as it has been drawn.
    pub(super) may_show: bool,
    pub(super) surface: Option<SurfaceId>,
    pub(super) draw_state: DrawState,
    /// The frame that the client knows of.
    pub(super) reported: Option<WindowFrame>,
    /// Whether the policy hides it.
    pub(super) is_banned: bool,
    /// Whether its activity is in the picture only for a transition.
    pub(super) is_closing: bool,
    /// Whether it is only the last picture of a window that was removed or hidden, kept for an animation.
    pub(super) is_ghost: bool,
    /// The animation to play when it is next shown.
    pub(super) entrance: Option<Occasion>,
    pub(super) animation: Option<Playing>,
    /// The pose to which its animation is added.
    pub(super) rest: Pose,
    /// What the server draws in it, if it has no client.
    pub(super) placeholder: Option<Box<StartingWindow>>,
}

impl Window {
    pub(super) fn new(channel: WindowChannel, params: WindowParams, session: u64, root: Root) -> Self {
        Self {
            channel,
            params,
            frame: WindowFrame::default(),
            acknowledge: Arc::new(|| {}),
            unacknowledged: VecDeque::new(),
            is_unresponsive: false,
            extension: Duration::ZERO,
            is_paused: false,
            session,
            root,
            serial: crate::ids::next_serial(),
            order: Order::default(),
            measured: Size::default(),
            client_visible: None,
            app_visible: true,
            is_announced: false,
            is_visible: false,
            may_show: false,
            surface: None,
            draw_state: DrawState::NoSurface,
            reported: None,
            is_banned: false,
            is_closing: false,
            is_ghost: false,
            entrance: Some(Occasion::Enter),
            animation: None,
            rest: Pose::REST,
            placeholder: None,
        }
    }

    /// Moves its surface into a ghost that has the same place.
    pub(super) fn take_ghost(&mut self) -> Self {
        let channel = unheard_channel();
        let root = if self.is_sub_window() { self.root } else { Root { id: channel.id(), ..self.root } };
        let ghost = Self {
            frame: self.frame,
            serial: self.serial,
            order: self.order,
            measured: self.measured,
            surface: self.surface,
            draw_state: self.draw_state,
            is_ghost: true,
            ..Self::new(channel, self.params.clone(), self.session, root)
        };
        self.destroy_surface();
        ghost
    }

    pub(crate) fn display(&self) -> DisplayId {
        self.root.display
    }

    pub(crate) fn id(&self) -> WindowId {
        self.channel.id()
    }

    pub(crate) fn has(&self, flags: WindowFlags) -> bool {
        self.params.flags.contains(flags)
    }

    /// Whether it has a place on the screen, even if it has not been drawn yet.
    pub(crate) fn is_on_screen(&self) -> bool {
        self.is_visible && self.surface.is_some()
    }

    /// Whether it is visible, and here to stay.
    pub(super) fn takes_input(&self) -> bool {
        self.is_visible && !self.is_closing
    }

    pub(super) fn is_drawn(&self) -> bool {
        self.draw_state >= DrawState::ReadyToShow
    }

    pub(crate) fn is_touchable(&self) -> bool {
        self.is_on_screen() && !self.is_closing && !self.has(WindowFlags::NOT_TOUCHABLE)
    }

    pub(crate) fn is_shown(&self) -> bool {
        self.may_show && self.draw_state == DrawState::HasDrawn
    }

    /// A ghost is of no type, so that it is not in the way of its successor.
    pub(crate) fn is(&self, window_type: WindowType) -> bool {
        self.params.window_type == window_type && !self.is_ghost
    }

    pub(super) fn is_starting(&self) -> bool {
        self.root.window_type == WindowType::APPLICATION_STARTING
    }

    pub(super) fn is_input_method(&self) -> bool {
        matches!(self.root.window_type, WindowType::INPUT_METHOD | WindowType::INPUT_METHOD_DIALOG)
    }

    pub(super) fn is_sub_window(&self) -> bool {
        self.root.id != self.id()
    }

    /// The token of the activity that it belongs to.
    pub(super) fn activity(&self) -> Option<Token> {
        self.root.token.filter(|_| self.root.window_type.is_application())
    }

    pub(super) fn give_surface(&mut self) {
        if self.surface.is_none() {
            (self.surface, self.draw_state) = (Some(SurfaceId::unique()), DrawState::DrawPending);
        }
    }

    pub(super) fn destroy_surface(&mut self) {
        (self.surface, self.draw_state, self.animation) = (None, DrawState::NoSurface, None);
    }
}
