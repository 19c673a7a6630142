//! Dragging, flinging and the wheel.

use viewloom_input::{MotionAction, MotionEvent};

use super::ScrollView;
use crate::EventCx;

const WHEEL_STEP_DP: f32 = 64.0;

impl ScrollView {
    /// Scrolls as far as the content allows, and returns how far that was.
    pub(super) fn take(&self, cx: &mut EventCx<'_>, distance: i32) -> i32 {
        let from = self.position(cx);
        self.scroll_by(cx, distance);
        self.position(cx) - from
    }

    pub(super) fn push(&mut self, cx: &mut EventCx<'_>, distance: i32) {
        if distance != 0 {
            let (left, scrolls) = (distance - self.take(cx, distance), self.range(cx) > 0);
            self.gesture.overflow(cx, left, scrolls);
        }
    }

    pub(super) fn stop(&mut self) {
        self.scroller.force_finished();
        self.gesture.stop();
    }

    pub(super) fn intercept(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if event.action() == MotionAction::Down {
            self.scroller.force_finished();
        }
        // As on Android, the move that takes a gesture from a child scrolls nothing.
        if event.action() != MotionAction::Move || self.range(cx) > 0 {
            self.gesture.intercept(cx, event, self.range(cx) > 0);
        }
        self.gesture.is_dragging()
    }

    pub(super) fn follow(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        // The first event has been seen already, on its way to the child.
        if event.action() == MotionAction::Down {
            return cx.children().len() > 0;
        }
        let distance = self.gesture.follow(cx, event, true);
        self.push(cx, distance);
        true
    }

    pub(super) fn turn_wheel(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let (right, away) = event.scroll();
        let distance = self.axis.pick(right, -away) * cx.context().dp(WHEEL_STEP_DP) as f32;
        let moved = !self.gesture.is_dragging() && self.scroll_by(cx, distance as i32);
        if moved {
            self.stop();
        }
        moved
    }
}
