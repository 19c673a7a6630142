//! The pass that follows every change: order, visibility, frames, showing and focus.

use std::mem;

use super::stack::{Phase, Stack};
use super::window::{DrawState, Window};
use crate::{DisplayId, WindowEvent, WindowFlags, WindowFrame, WindowId};

/// However often the policy asks for more.
const MAX_LAYOUTS: usize = 4;

impl Stack {
    pub(super) fn place(&mut self) {
        loop {
            self.finish_transition_if_over();
            self.sweep();
            self.sort();
            (0..self.screens.len()).for_each(|screen| self.update_visibility(screen));
            self.place_input_method();
            if (0..self.screens.len()).any(|screen| self.update_rotation(screen)) {
                continue;
            }
            self.update_frames();
            if self.start_transition_if_ready() {
                continue;
            }
            self.show_what_is_ready();
            if !self.remove_replaced_placeholder() {
                break;
            }
        }
        (0..self.screens.len()).for_each(|screen| self.update_dim(screen));
        self.report_frames();
        self.update_focus();
        self.schedule_frame();
    }

    fn update_frames(&mut self) {
        for _ in 0..MAX_LAYOUTS {
            (0..self.screens.len()).for_each(|screen| self.lay_out(screen));
            let placed = self.windows.iter().filter(|window| window.is_visible);
            if !self.policy.repeats_layout(&mut placed.map(|window| (&window.params, window.frame))) {
                break;
            }
        }
    }

    fn report_frames(&mut self) {
        for window in &mut self.windows {
            let Some(known) = window.reported.as_mut().filter(|known| **known != window.frame) else {
                continue;
            };
            let frame = window.frame;
            let only_moved =
                known.rect.size() == frame.rect.size() && WindowFrame { rect: frame.rect, ..*known } == frame;
            *known = frame;
            let event = if only_moved {
                WindowEvent::Moved(frame.rect.origin())
            } else {
                WindowEvent::Resized(frame)
            };
            self.outbox.send(&window.channel, event);
        }
    }

    /// An activity's windows first appear together.
    fn show_what_is_ready(&mut self) {
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            let waits_for_parent = self.parent(window).is_some_and(|parent| !parent.is_drawn());
            let waits_for_transition = self.transition.is_pending() && self.phase(window) == Phase::Opening;
            let waits_for_activity = !window.is_starting()
                && self.activity(window.activity()).is_some_and(|activity| !activity.has_drawn)
                && self.windows.iter().any(|other| {
                    other.activity() == window.activity()
                        && other.id() != window.id()
                        && other.is_on_screen()
                        && !other.is_starting()
                        && !other.is_drawn()
                });
            let window = &mut self.windows[index];
            window.may_show =
                window.is_visible && !waits_for_parent && !waits_for_transition && !waits_for_activity;
            if window.may_show && window.is_drawn() {
                window.draw_state = DrawState::HasDrawn;
                let token = window.activity().filter(|_| !window.is_starting());
                if let Some(occasion) = window.entrance.take() {
                    self.windows[index].animation = self.play(&self.windows[index], occasion);
                }
                if let Some(activity) = token.and_then(|token| self.activity_mut(token)) {
                    activity.has_drawn = true;
                }
            }
        }
    }

    /// Sends the keys to a display that the user has touched.
    pub(crate) fn focus_display(&mut self, display: DisplayId) {
        if mem::replace(&mut self.focused_display, display) != display {
            self.update_focus();
        }
    }

    fn focus_on(&self, display: DisplayId) -> Option<WindowId> {
        let lowest =
            self.rank(self.focused_activity).filter(|&rank| self.activities[rank].display == display);
        self.windows_on(display)
            .rfind(|window| window.takes_input() && !window.has(WindowFlags::NOT_FOCUSABLE))
            .filter(|top| self.rank(top.activity()).is_none_or(|rank| Some(rank) >= lowest))
            .map(Window::id)
    }

    fn update_focus(&mut self) {
        let focus = self.focus_on(self.focused_display).or_else(|| self.focus_on(DisplayId::default()));
        let earlier = mem::replace(&mut self.focus, focus);
        if earlier != focus {
            for (id, focused) in [(earlier, false), (focus, true)] {
                if let Some(index) = id.and_then(|id| self.index_of(id)) {
                    self.outbox.send(&self.windows[index].channel, WindowEvent::Focus(focused));
                }
            }
        }
    }
}
