//! Dragging, flinging and the wheel.

use viewloom_graphics::{Point, Rect};
use viewloom_input::{MotionAction, MotionEvent, Pointer, VelocityTracker};

use super::ScrollView;
use crate::EventCx;

const WHEEL_STEP_DP: f32 = 64.0;

#[derive(Debug, Default)]
pub(super) struct Drag {
    /// The finger being followed, and where along the axis it was last.
    finger: Option<(u8, i32)>,
    /// It has passed the touch slop.
    under_way: bool,
    velocity: VelocityTracker,
}

impl ScrollView {
    fn sample(&self, pointer: &Pointer) -> (u8, i32) {
        (pointer.id, self.axis.pick(pointer.x, pointer.y) as i32)
    }

    /// How far the content would scroll to keep up with the finger.
    fn pull(&self, event: &MotionEvent) -> Option<(i32, (u8, i32))> {
        let (id, last) = self.drag.finger?;
        let now = self.sample(event.pointers().iter().find(|pointer| pointer.id == id)?);
        Some((last.saturating_sub(now.1), now))
    }

    fn touch_down(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        self.drag.finger = event.pointers().first().map(|pointer| self.sample(pointer));
        self.drag.velocity.clear();
        self.drag.velocity.add_movement(event);
        // A finger that lands on moving content catches it, and clicks nothing.
        self.drag.under_way = self.scroller.compute_scroll_offset(cx.now()) && !self.scroller.is_finished();
    }

    fn start_drag(&mut self, cx: &mut EventCx<'_>) {
        self.drag.under_way = true;
        let own = cx.handle();
        cx.ui().request_disallow_intercept_touch_event(own, true);
    }

    /// If the finger being followed lifts, another takes over.
    fn finger_up(&mut self, event: &MotionEvent, index: usize) {
        let lifted = event.pointers().get(index).map(|pointer| pointer.id);
        if self.drag.finger.map(|(id, _)| id) == lifted {
            let other = event.pointers().iter().find(|pointer| Some(pointer.id) != lifted);
            self.drag.finger = other.map(|pointer| self.sample(pointer));
            self.drag.velocity.clear();
        }
    }

    pub(super) fn intercept(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        match event.action() {
            MotionAction::Down => self.touch_down(cx, event),
            MotionAction::Move if !self.drag.under_way && self.range(cx) > 0 => {
                self.drag.velocity.add_movement(event);
                let slop = cx.view_configuration().touch_slop();
                if let Some((_, now)) = self.pull(event).filter(|(pull, _)| pull.saturating_abs() > slop) {
                    self.drag.finger = Some(now);
                    self.start_drag(cx);
                }
            }
            MotionAction::PointerUp(index) => self.finger_up(event, index),
            MotionAction::Up | MotionAction::Cancel => {
                (self.drag.finger, self.drag.under_way) = (None, false)
            }
            _ => {}
        }
        self.drag.under_way
    }

    pub(super) fn follow(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        match event.action() {
            MotionAction::Down if cx.children().len() == 0 => return false,
            MotionAction::Down => {
                self.touch_down(cx, event);
                self.scroller.force_finished();
                if self.drag.under_way {
                    self.start_drag(cx);
                }
            }
            MotionAction::Move => self.drag_to(cx, event),
            MotionAction::PointerDown(index) => {
                self.drag.finger = event.pointers().get(index).map(|new| self.sample(new))
            }
            MotionAction::PointerUp(index) => self.finger_up(event, index),
            MotionAction::Up | MotionAction::Cancel => {
                if event.action() == MotionAction::Up && self.drag.under_way {
                    self.drag.velocity.add_movement(event);
                    self.fling(cx);
                }
                (self.drag.finger, self.drag.under_way) = (None, false);
            }
            _ => {}
        }
        true
    }

    fn drag_to(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        self.drag.velocity.add_movement(event);
        let Some((mut pull, now)) = self.pull(event) else { return };
        let slop = cx.view_configuration().touch_slop();
        if !self.drag.under_way && pull.saturating_abs() > slop {
            // Without the slop, so that the content does not jump when it starts to move.
            pull -= slop * pull.signum();
            self.start_drag(cx);
        }
        if self.drag.under_way {
            self.drag.finger = Some(now);
            self.scroll_by(cx, pull);
        }
    }

    fn fling(&mut self, cx: &mut EventCx<'_>) {
        let Some((id, _)) = self.drag.finger else { return };
        let (limits, (x, y)) = (cx.view_configuration(), self.drag.velocity.velocity(id));
        let speed = -self.axis.pick(x, y).clamp(-limits.max_fling_velocity(), limits.max_fling_velocity());
        if speed.abs() > limits.min_fling_velocity() {
            let end = self.point(self.range(cx));
            let (start, velocity) = (self.point(self.position(cx)), self.point(speed as i32));
            self.scroller.fling(start, velocity, Rect::new(0, 0, end.x, end.y), Point::default(), cx.now());
            cx.request_frame();
        }
    }

    pub(super) fn turn_wheel(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let (right, away) = event.scroll();
        let distance = self.axis.pick(right, -away) * cx.context().dp(WHEEL_STEP_DP) as f32;
        let moved = !self.drag.under_way && self.scroll_by(cx, distance as i32);
        if moved {
            self.scroller.force_finished();
        }
        moved
    }
}
