//! Scrolling with keys, and keeping the focus on something that can be seen.

use viewloom_input::{KeyAction, KeyCode, KeyEvent, Modifiers};

use super::ScrollView;
use crate::handle::ViewKey;
use crate::{EventCx, FocusDirection};

impl ScrollView {
    pub(super) fn scroll_for_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        if event.action() != KeyAction::Down || self.range(cx) == 0 {
            return false;
        }
        let (back, on) = self
            .axis
            .pick((FocusDirection::Left, FocusDirection::Right), (FocusDirection::Up, FocusDirection::Down));
        let page = self.viewport_length(cx);
        let distance = match (FocusDirection::of_key(event), event.code()) {
            (Some(direction), _) if direction == back => return self.step(cx, back, -page / 2),
            (Some(direction), _) if direction == on => return self.step(cx, on, page / 2),
            (_, KeyCode::Space) if cx.is_focused() && event.modifiers().contains(Modifiers::SHIFT) => -page,
            (_, KeyCode::Space) if cx.is_focused() => page,
            (_, KeyCode::PageUp) => -page,
            (_, KeyCode::PageDown) => page,
            (_, KeyCode::MoveHome) => i32::MIN,
            (_, KeyCode::MoveEnd) => i32::MAX,
            _ => return false,
        };
        self.glance(cx, distance)
    }

    /// Moves the focus if its next view is within `reach` of what shows, and otherwise scrolls by `reach`.
    fn step(&mut self, cx: &mut EventCx<'_>, direction: FocusDirection, reach: i32) -> bool {
        let own = cx.key;
        let from = cx.ui.focused_in(own).unwrap_or(own);
        let next = cx.ui.search_within(own, from, direction).filter(|next| *next != own && *next != from);
        let Some(next) = next.filter(|next| self.gap_to(cx, *next) <= reach.abs()) else {
            return self.glance(cx, reach);
        };
        self.stop();
        self.scroll_by(cx, self.distance_to(cx, cx.ui.frame_in(next, own)));
        cx.ui.take_focus(next, direction, None)
    }

    /// Scrolls, and takes the focus from a descendant that has gone out of sight.
    fn glance(&mut self, cx: &mut EventCx<'_>, distance: i32) -> bool {
        self.stop();
        let moved = self.scroll_by(cx, distance);
        if moved && cx.ui.focused_in(cx.key).is_some_and(|focused| self.gap_to(cx, focused) >= 0) {
            cx.ui.focus_own(cx.key, FocusDirection::Down, None);
        }
        moved
    }

    /// How far a descendant is outside what shows; negative if part of it shows.
    fn gap_to(&self, cx: &EventCx<'_>, descendant: ViewKey) -> i32 {
        let (start, end) = self.ends(cx.ui.frame_in(descendant, cx.key));
        let (first, last) = self.ends(cx.ui.frame_in(cx.key, cx.key));
        start.saturating_sub(last).max(first.saturating_sub(end))
    }
}
