//! What the server knows of one window.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

use viewloom_graphics::Size;

use crate::compositor::SurfaceId;
use crate::{Token, Waker, WindowChannel, WindowFlags, WindowFrame, WindowId, WindowParams, WindowType};

/// How far a window is on its way to the screen. What has not been drawn is never shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum DrawState {
    /// It has not been laid out as visible.
    NoSurface,
    /// Its client has yet to draw.
    DrawPending,
    /// It waits for its activity to be visible and for the activity's other windows to be drawn.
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
    pub(super) serial: u64,
}

/// A window's place in the stack; the fields are compared in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Order {
    pub(super) layer: u8,
    pub(super) activity: usize,
    pub(super) role: u8,
    pub(super) root_serial: u64,
    pub(super) sub_layer: i8,
    pub(super) tie: u64,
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
    /// Whether its input has to wait.
    pub(crate) is_paused: bool,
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
}

impl Window {
    pub(super) fn new(
        channel: WindowChannel,
        params: WindowParams,
        session: u64,
        root: Root,
        acknowledge: Waker,
    ) -> Self {
        Self {
            channel,
            params,
            frame: WindowFrame::default(),
            acknowledge,
            unacknowledged: VecDeque::new(),
            is_unresponsive: false,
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
        }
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

    pub(crate) fn is_touchable(&self) -> bool {
        self.is_on_screen() && !self.has(WindowFlags::NOT_TOUCHABLE)
    }

    pub(crate) fn is_shown(&self) -> bool {
        self.may_show && self.draw_state == DrawState::HasDrawn
    }

    pub(super) fn is(&self, window_type: WindowType) -> bool {
        self.params.window_type == window_type
    }

    pub(super) fn is_sub_window(&self) -> bool {
        self.root.id != self.id()
    }

    /// The token of the activity that it belongs to.
    pub(super) fn activity(&self) -> Option<Token> {
        self.root.token.filter(|_| self.root.window_type.is_application())
    }

    pub(super) fn destroy_surface(&mut self) {
        (self.surface, self.draw_state) = (None, DrawState::NoSurface);
    }
}
