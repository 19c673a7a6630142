//! Turning a finger's drag and fling into distances to scroll.

use std::time::Duration;

use viewloom_graphics::motion::OverScroller;
use viewloom_graphics::{Point, Rect};
use viewloom_input::{MotionAction, MotionEvent, VelocityTracker};
use viewloom_view::{EventCx, MAX_SIZE};

#[derive(Clone, Copy, Debug)]
struct Finger {
    id: u8,
    /// The height that has been scrolled to keep up with so far.
    followed: f32,
    dragging: bool,
}

#[derive(Debug)]
pub(super) struct Motion {
    finger: Option<Finger>,
    velocity: VelocityTracker,
    /// Each fling runs from 0 with no ends: the list stops it when it runs out of rows.
    scroller: OverScroller,
}

impl Motion {
    pub(super) fn new(density: f32) -> Self {
        Self { finger: None, velocity: VelocityTracker::default(), scroller: OverScroller::new(density) }
    }

    pub(super) fn is_dragging(&self) -> bool {
        self.finger.is_some_and(|finger| finger.dragging)
    }

    pub(super) fn is_flinging(&self) -> bool {
        !self.scroller.is_finished()
    }

    pub(super) fn stop(&mut self) {
        self.scroller.force_finished();
    }

    /// How far the fling has gone since the last call.
    pub(super) fn glide(&mut self, now: Duration) -> i32 {
        let before = self.scroller.position().y;
        self.scroller.compute_scroll_offset(now);
        self.scroller.position().y - before
    }

    /// Follows a gesture, and returns how far this event scrolls. No drag starts unless `scrollable`.
    pub(super) fn follow(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, scrollable: bool) -> i32 {
        if event.action() == MotionAction::Down {
            self.velocity.clear();
        }
        self.velocity.add_movement(event);
        let (was_dragging, mut distance) = (self.is_dragging(), 0);
        let finger_at = |index: usize, dragging: bool| {
            event.pointers().get(index).map(|pointer| Finger {
                id: pointer.id,
                followed: pointer.y,
                dragging,
            })
        };
        match (event.action(), self.finger) {
            // A finger that lands on moving rows catches them, and clicks nothing.
            (MotionAction::Down, _) => {
                self.finger = finger_at(0, self.is_flinging());
                self.stop();
            }
            (MotionAction::PointerDown(index), Some(_)) => self.finger = finger_at(index, was_dragging),
            (MotionAction::PointerUp(index), Some(finger))
                if finger_at(index, false).is_some_and(|up| up.id == finger.id) =>
            {
                self.finger = finger_at(usize::from(index == 0), was_dragging);
            }
            (MotionAction::Move, _) if scrollable => {
                distance = self.drag(event, cx.view_configuration().touch_slop())
            }
            (MotionAction::Up, Some(finger)) if finger.dragging => self.fling(cx, finger.id),
            _ => {}
        }
        if matches!(event.action(), MotionAction::Up | MotionAction::Cancel) {
            self.finger = None;
        } else if self.is_dragging() && !was_dragging {
            let list = cx.handle();
            cx.ui().request_disallow_intercept_touch_event(list, true);
        }
        distance
    }

    fn drag(&mut self, event: &MotionEvent, slop: i32) -> i32 {
        let Some(finger) = &mut self.finger else { return 0 };
        let Some(pointer) = event.pointers().iter().find(|pointer| pointer.id == finger.id) else { return 0 };
        let pull = finger.followed - pointer.y;
        if !finger.dragging && pull.abs() > slop as f32 {
            // The slop is left out, so that the rows do not jump as they start to move.
            finger.followed -= (slop as f32).copysign(pull);
            finger.dragging = true;
        }
        let distance = if finger.dragging { (finger.followed - pointer.y) as i32 } else { 0 };
        finger.followed -= distance as f32;
        distance
    }

    fn fling(&mut self, cx: &mut EventCx<'_>, finger: u8) {
        let (speed, limits) = (-self.velocity.velocity(finger).1, cx.view_configuration());
        if speed.abs() > limits.min_fling_velocity() {
            let speed = Point::new(0, speed.abs().min(limits.max_fling_velocity()).copysign(speed) as i32);
            let (origin, anywhere) = (Point::default(), Rect::new(0, -MAX_SIZE, 0, MAX_SIZE));
            self.scroller.fling(origin, speed, anywhere, origin, cx.now());
            cx.request_frame();
        }
    }
}
