//! All windows and tokens, and the messages that changes to them cause.

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use smallvec::SmallVec;

use super::screen::Screen;
use super::transitions::Transition;
use super::window::Window;
use crate::{
    DisplayId, ScreenOrientation, SystemEvent, Token, WindowChannel, WindowEvent, WindowId, WindowPolicy,
    WindowType,
};

/// The session of the windows that the server draws itself.
pub(super) const OWN_SESSION: u64 = 0;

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

/// An activity's part in the transition.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    Still,
    Opening,
    /// It counts as visible until the transition has run.
    Closing,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Activity {
    pub(super) token: Token,
    pub(super) display: DisplayId,
    pub(super) orientation: ScreenOrientation,
    pub(super) phase: Phase,
    /// It was removed, and only keeps the place of its ghosts.
    pub(super) is_gone: bool,
    pub(super) is_visible: bool,
    pub(super) is_exiting: bool,
    pub(super) is_paused: bool,
    /// Whether its windows have been shown since it was last hidden.
    pub(super) has_drawn: bool,
}

pub(crate) struct Stack {
    /// Display by display, from bottom to top.
    pub(crate) windows: Vec<Window>,
    pub(crate) focus: Option<WindowId>,
    pub(crate) policy: Box<dyn WindowPolicy>,
    pub(crate) outbox: Outbox,
    /// The time of the request that is being carried out.
    pub(crate) now: Duration,
    /// The default one first.
    pub(super) screens: Vec<Screen>,
    pub(super) focused_display: DisplayId,
    pub(super) transition: Transition,
    pub(super) window_scale: f64,
    pub(super) transition_scale: f64,
    /// When animations are next moved on.
    pub(super) next_frame: Option<Duration>,
    /// From bottom to top.
    pub(super) activities: Vec<Activity>,
    pub(super) focused_activity: Option<Token>,
    pub(super) service_tokens: Vec<(Token, WindowType)>,
    pub(super) sessions: Vec<u64>,
    pub(super) touch_mode: bool,
}

impl Stack {
    pub(super) fn new(screen: Screen, policy: Box<dyn WindowPolicy>) -> Self {
        Self {
            windows: Vec::new(),
            focus: None,
            policy,
            outbox: Outbox::default(),
            now: Duration::ZERO,
            screens: vec![screen],
            focused_display: DisplayId::default(),
            transition: Transition::Idle,
            window_scale: 1.0,
            transition_scale: 1.0,
            next_frame: None,
            activities: Vec::new(),
            focused_activity: None,
            service_tokens: Vec::new(),
            sessions: vec![OWN_SESSION],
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

    pub(super) fn parent(&self, window: &Window) -> Option<&Window> {
        window.is_sub_window().then(|| self.window(window.root.id))?
    }

    pub(super) fn windows_on(&self, display: DisplayId) -> impl DoubleEndedIterator<Item = &Window> {
        self.windows.iter().filter(move |window| window.display() == display)
    }

    /// The indices of a display's windows, once they are sorted.
    pub(crate) fn range_of(&self, display: DisplayId) -> Range<usize> {
        self.windows.partition_point(|window| window.display().0 < display.0)
            ..self.windows.partition_point(|window| window.display().0 <= display.0)
    }

    pub(super) fn screen_index(&self, display: DisplayId) -> Option<usize> {
        self.screens.iter().position(|screen| screen.info.id == display)
    }

    pub(super) fn is_frozen(&self, display: DisplayId) -> bool {
        self.screens.iter().any(|screen| screen.info.id == display && screen.frozen_until.is_some())
    }

    /// Whether a window's input has to wait.
    pub(crate) fn is_held(&self, window: &Window) -> bool {
        window.is_paused || self.is_frozen(window.display())
    }

    /// The focused activity, if it has yet to add a window.
    pub(crate) fn awaited_activity(&self) -> Option<Token> {
        let token = self.activity(self.focused_activity).filter(|activity| activity.is_visible)?.token;
        let is_own =
            |window: &Window| window.activity() == Some(token) && !window.is_starting() && !window.is_ghost;
        (!self.windows.iter().any(is_own)).then_some(token)
    }

    pub(super) fn phase(&self, window: &Window) -> Phase {
        self.activity(window.activity()).map_or(Phase::Still, |activity| activity.phase)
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
        self.activities.iter_mut().find(|activity| activity.token == token && !activity.is_gone)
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
