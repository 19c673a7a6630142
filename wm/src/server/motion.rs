//! Starting and ending window animations, and the pictures that outlive their windows to play them.

use std::time::Duration;

use smallvec::SmallVec;

use super::stack::{Phase, Stack};
use super::window::Window;
use crate::animation::Playing;
use crate::recording::Motion;
use crate::{Occasion, WindowId, WindowType};

/// Beyond this many pictures of departed windows, a further one goes without its animation.
const MAX_GHOSTS: usize = 16;

impl Stack {
    pub(super) fn play(&self, window: &Window, occasion: Occasion) -> Option<Playing> {
        let tween = self.policy.animation(&window.params, occasion).map(Motion::Tween);
        let tween = tween.or_else(|| window.params.animations.recorded(occasion));
        Playing::start(tween.filter(|_| !self.is_frozen(window.display())), self.now, self.window_scale)
    }

    /// Hands the surface of a window that is about to lose it to a ghost, if there is an animation to play.
    pub(super) fn leave_ghost(&mut self, id: WindowId, occasion: Occasion) {
        let Some(index) = self.index_of(id) else { return };
        let window = &self.windows[index];
        let has_room = self.windows.iter().filter(|window| window.is_ghost).count() < MAX_GHOSTS;
        if !window.is_shown() || !has_room || self.is_frozen(window.display()) {
            return;
        }
        let animation = self.play(window, occasion);
        if animation.is_none() && !self.is_held_by_transition(window) {
            return;
        }
        let (serial, mut ghost) = (window.serial, self.take_ghost(index));
        ghost.animation = animation;
        for index in 0..self.windows.len() {
            let child = &self.windows[index];
            if occasion == Occasion::Exit && child.is_sub_window() && child.root.id == id && child.is_shown()
            {
                let mut child = self.take_ghost(index);
                child.root.id = ghost.id();
                self.windows.push(child);
            }
        }
        self.windows.retain(|earlier| !earlier.is_ghost || earlier.serial != serial);
        self.windows.push(ghost);
    }

    /// It starts from wherever an unfinished entrance has brought the window.
    fn take_ghost(&mut self, index: usize) -> Window {
        let rest = self.own_pose(&self.windows[index]);
        Window { rest, ..self.windows[index].take_ghost() }
    }

    /// Whether the window's picture must stay until a transition has taken it away.
    fn is_held_by_transition(&self, window: &Window) -> bool {
        let is_main = window.params.window_type == WindowType::BASE_APPLICATION;
        self.phase(window) == Phase::Closing || (self.transition.is_pending() && is_main)
    }

    fn lingers(&self, ghost: &Window) -> bool {
        let is_playing = ghost.animation.as_ref().is_some_and(|animation| self.now < animation.end);
        let is_carried = self.parent(ghost).is_some_and(|parent| parent.is_ghost && self.lingers(parent));
        let is_orphan = ghost.is_sub_window() && self.parent(ghost).is_none();
        (is_playing || is_carried || self.is_held_by_transition(ghost))
            && !is_orphan
            && !self.is_frozen(ghost.display())
            && self.activity(ghost.activity()).is_none_or(|activity| activity.is_visible)
    }

    /// Clears away the animations that are over, and what was kept only for them.
    pub(super) fn sweep(&mut self) {
        let ghosts = self.windows.iter().filter(|window| window.is_ghost);
        let spent: SmallVec<[WindowId; 4]> =
            ghosts.filter(|ghost| !self.lingers(ghost)).map(Window::id).collect();
        self.windows.retain(|window| !spent.contains(&window.id()));
        for window in self.windows.iter_mut().filter(|window| !window.is_ghost) {
            window.animation.take_if(|animation| animation.end <= self.now);
        }
        self.activities.retain(|activity| {
            !activity.is_gone || self.windows.iter().any(|window| window.activity() == Some(activity.token))
        });
    }

    pub(super) fn schedule_frame(&mut self) {
        let windows = self.windows.iter().filter_map(|window| Some(window.animation.as_ref()?.end));
        let ends =
            windows.chain(self.screens.iter().map(|screen| screen.dim.end)).chain(self.transition.end());
        let next = self.now.saturating_add(self.screens[0].info.refresh_interval);
        self.next_frame = ends.filter(|end| *end > self.now).min().map(|end| end.min(next));
    }

    /// When the picture next changes by itself, or a wait for clients runs out.
    pub(super) fn deadline(&self) -> Option<Duration> {
        let thaws = self.screens.iter().filter_map(|screen| screen.frozen_until);
        thaws.chain(self.next_frame).chain(self.transition.deadline(self.now)).min()
    }
}
