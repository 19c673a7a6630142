//! Everything that moves a list: drags, flings, snapping and gliding to a row. Distances are in flow coordinates.

use std::time::Duration;

use viewloom_graphics::Rect;
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_view::EventCx;

use super::arrangement::Snap;
use super::{ListView, Target, column};

/// In this time a glide covers about two thirds of what is left of its way.
const EASING: Duration = Duration::from_millis(60);
const FIRST_STEP: Duration = Duration::from_millis(16);

/// A glide to a row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Seek {
    pub(super) row: usize,
    last_step: Option<Duration>,
}

impl ListView {
    /// Scrolls in the next layout, and returns whether there is anywhere to go.
    pub(super) fn scroll(&mut self, cx: &mut EventCx<'_>, distance: i32) -> bool {
        let moves = distance != 0 && (self.pending_scroll != 0 || self.can_scroll(distance));
        if moves {
            self.pending_scroll = self.pending_scroll.saturating_add(distance);
            cx.request_layout();
        }
        moves
    }

    pub(super) fn stop(&mut self) {
        self.gesture.stop();
        self.seek = None;
    }

    pub(super) fn seek(&mut self, row: usize) {
        self.gesture.stop();
        self.seek = Some(Seek { row, last_step: None });
        if self.arrangement.snap != Snap::None {
            self.selected = Some(row);
        }
    }

    fn scrolls(&self) -> bool {
        self.can_scroll(1) || self.can_scroll(-1)
    }

    /// Scrolls by a gesture's distance, which is in the list's own coordinates.
    fn push(&mut self, cx: &mut EventCx<'_>, distance: i32) {
        if distance != 0 {
            let left = if self.scroll(cx, self.flow.along(distance)) { 0 } else { distance };
            self.gesture.overflow(cx, left, self.scrolls());
        }
    }

    pub(super) fn drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, intercepts: bool) {
        let scrollable = cx.is_enabled() && self.scrolls();
        let distance = match intercepts {
            true => self.gesture.intercept(cx, event, scrollable),
            false => self.gesture.follow(cx, event, scrollable),
        };
        self.push(cx, distance);
        match (event.action(), self.arrangement.snap) {
            (MotionAction::Down, _) => (self.seek, self.touched) = (None, true),
            (MotionAction::Up, Snap::Page) if self.gesture.is_flinging() => {
                let onwards = self.flow.along(self.gesture.remaining()) > 0;
                self.touched = false;
                self.seek(if onwards { self.visible.end.saturating_sub(1) } else { self.visible.start });
            }
            (MotionAction::Up | MotionAction::Cancel, snap) => {
                self.touched = false;
                if snap != Snap::None {
                    cx.request_frame();
                }
            }
            _ => {}
        }
    }

    /// The scroll that puts `cell` in the middle.
    fn distance_to_middle(&self, cell: Rect) -> i32 {
        cell.top - self.content.top - self.arrangement.leads(self.content, cell.height()).0
    }

    pub(super) fn select_middle(&mut self) {
        if self.arrangement.snap != Snap::None && self.seek.is_none() {
            let nearest =
                self.recycler.rows.iter().min_by_key(|slot| self.distance_to_middle(slot.cell).abs());
            self.selected = nearest.map(|slot| slot.position);
        }
    }

    pub(super) fn move_on(&mut self, cx: &mut EventCx<'_>) {
        if self.gesture.is_flinging() {
            let distance = self.gesture.glide(cx);
            return self.push(cx, distance);
        }
        if self.arrangement.snap != Snap::None
            && self.seek.is_none()
            && !self.touched
            && self.target.is_none()
        {
            self.seek = self.selected.map(|row| Seek { row, last_step: None });
        }
        let Some(Seek { row, last_step }) = self.seek.take().filter(|_| self.count > 0) else { return };
        let (row, now) = (row.min(self.count - 1), cx.now());
        if self.recycler.rows.is_empty() {
            (self.target, self.pending_scroll) = (Some(Target::Top(row, 0)), 0);
            return cx.request_layout();
        }
        let elapsed = last_step.map_or(FIRST_STEP, |last| now.saturating_sub(last));
        let share = 1.0 - (-elapsed.div_duration_f32(EASING)).exp();
        if self.step_towards(cx, row, share) {
            self.seek = Some(Seek { row, last_step: Some(now) });
            cx.request_frame();
        }
    }

    /// Returns whether it is still on its way.
    fn step_towards(&mut self, cx: &mut EventCx<'_>, row: usize, share: f32) -> bool {
        let near = 2 * self.visible.len().max(1);
        let pitch = column::pitch(&self.recycler.rows, self.lanes.count, self.divider_height);
        let lines = |rows: usize| ((rows / self.lanes.count + 1) as i32).saturating_mul(pitch);
        let distance = match self.recycler.row(row) {
            Some(slot) if self.arrangement.snap != Snap::None => self.distance_to_middle(slot.cell),
            Some(slot) => column::distance_to(self.content, slot.cell),
            // Only the last of a long way is shown.
            None if row.abs_diff(self.visible.start) > 2 * near => {
                let start = if row > self.visible.start { row - near } else { row + near };
                self.pending_scroll = 0;
                cx.request_layout();
                return self.target.replace(Target::Top(start, 0)).is_none() || cx.is_visible();
            }
            None if row < self.visible.start => -lines(self.visible.start - row),
            None => lines(row + 1 - self.visible.end.min(row + 1)),
        };
        let distance = distance.saturating_sub(self.pending_scroll);
        self.scroll(cx, (distance as f32 * share).abs().ceil().max(1.0) as i32 * distance.signum())
    }
}
