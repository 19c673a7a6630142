//! All windows and tokens, and the messages that changes to them cause.

use std::collections::VecDeque;

use smallvec::SmallVec;
use viewloom_graphics::Rect;

use super::window::Window;
use crate::{SystemEvent, Token, WindowChannel, WindowEvent, WindowId, WindowPolicy, WindowType};

/// What must wait until the server is unlocked, because it runs other people's code.
#[derive(Default)]
pub(crate) struct Outbox {
    pub(super) to_wake: SmallVec<[WindowChannel; 4]>,
    /// Dropping input acknowledges it.
    pub(super) to_drop: Vec<VecDeque<WindowEvent>>,
    pub(crate) system: SmallVec<[SystemEvent; 1]>,
}

impl Outbox {
    pub(crate) fn send(&mut self, channel: &WindowChannel, event: WindowEvent) {
        channel.push(event);
        if self.to_wake.iter().all(|known| known.id() != channel.id()) {
            self.to_wake.push(channel.clone());
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Activity {
    pub(super) token: Token,
    pub(super) is_visible: bool,
    pub(super) is_exiting: bool,
    pub(super) is_paused: bool,
    /// Whether its windows have been shown since it was last hidden.
    pub(super) has_drawn: bool,
}

pub(crate) struct Stack {
    /// From bottom to top.
    pub(crate) windows: Vec<Window>,
    pub(crate) focus: Option<WindowId>,
    pub(crate) policy: Box<dyn WindowPolicy>,
    pub(crate) outbox: Outbox,
    pub(super) screen: Rect,
    /// From bottom to top.
    pub(super) activities: Vec<Activity>,
    pub(super) focused_activity: Option<Token>,
    pub(super) service_tokens: Vec<(Token, WindowType)>,
    pub(super) sessions: Vec<u64>,
    pub(super) touch_mode: bool,
}

impl Stack {
    pub(super) fn new(screen: Rect, policy: Box<dyn WindowPolicy>) -> Self {
        Self {
            windows: Vec::new(),
            focus: None,
            policy,
            outbox: Outbox::default(),
            screen,
            activities: Vec::new(),
            focused_activity: None,
            service_tokens: Vec::new(),
            sessions: Vec::new(),
            touch_mode: true,
        }
    }

    pub(crate) fn index_of(&self, id: WindowId) -> Option<usize> {
        self.windows.iter().position(|window| window.id() == id)
    }

    pub(crate) fn window(&self, id: WindowId) -> Option<&Window> {
        self.index_of(id).map(|index| &self.windows[index])
    }

    pub(crate) fn window_mut(&mut self, id: WindowId) -> Option<&mut Window> {
        self.windows.iter_mut().find(|window| window.id() == id)
    }

    /// How high an activity lies among the others.
    pub(super) fn rank(&self, token: Option<Token>) -> Option<usize> {
        let token = token?;
        self.activities.iter().position(|activity| activity.token == token)
    }

    pub(super) fn activity(&self, token: Option<Token>) -> Option<Activity> {
        self.rank(token).map(|rank| self.activities[rank])
    }

    pub(super) fn activity_mut(&mut self, token: Token) -> Option<&mut Activity> {
        self.activities.iter_mut().find(|activity| activity.token == token)
    }

    /// Removes the windows that are `doomed`, with their sub-windows, and closes their channels.
    pub(super) fn remove_where(&mut self, doomed: impl Fn(&Window) -> bool) {
        let ids: SmallVec<[WindowId; 4]> =
            self.windows.iter().filter(|window| doomed(window)).map(Window::id).collect();
        for window in
            self.windows.extract_if(.., |window| ids.contains(&window.id()) || ids.contains(&window.root.id))
        {
            self.outbox.to_drop.push(window.channel.take_all());
            self.outbox.send(&window.channel, WindowEvent::Removed);
        }
    }

    pub(crate) fn set_touch_mode(&mut self, touch_mode: bool) {
        if std::mem::replace(&mut self.touch_mode, touch_mode) != touch_mode {
            for window in &self.windows {
                self.outbox.send(&window.channel, WindowEvent::TouchMode(touch_mode));
            }
        }
    }
}
