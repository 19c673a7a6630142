//! Turning a finger's drag and fling into distances to scroll.

use viewloom_graphics::motion::OverScroller;
use viewloom_graphics::{Point, Rect};
use viewloom_input::{MotionAction, MotionEvent, Pointer, VelocityTracker};
use viewloom_resources::android::attr;

use super::EdgeEffect;
use crate::{Attributes, Axis, EventCx, MAX_SIZE};

#[derive(Clone, Copy, Debug)]
struct Finger {
    id: u8,
    /// The place along the axis that has been scrolled to keep up with so far.
    followed: f32,
    /// Where it landed across the axis.
    landed: f32,
    dragging: bool,
}

/// Follows drags and flings along one axis, for a view that scrolls.
///
/// Show it every touch with [`follow`](Self::follow), and while it [flings](Self::is_flinging) call
/// [`glide`](Self::glide) in each frame. Scroll by what they return, and give what is left at an end to
/// [`overflow`](Self::overflow). Distances are positive towards the right or bottom end of the content.
#[derive(Debug)]
pub struct ScrollGesture {
    axis: Axis,
    finger: Option<Finger>,
    velocity: VelocityTracker,
    /// Each fling runs from 0 with no ends, until it overflows.
    scroller: OverScroller,
    nested: bool,
    /// How far ancestors have scrolled the view during this gesture.
    carried: f32,
    edges: EdgeEffect,
}

impl ScrollGesture {
    /// Reads `nestedScrollingEnabled`, and what an [`EdgeEffect`] does.
    pub fn new(axis: Axis, attrs: &Attributes) -> Self {
        Self {
            axis,
            finger: None,
            velocity: VelocityTracker::default(),
            scroller: OverScroller::new(attrs.context().density()),
            nested: attrs.bool(attr::nestedScrollingEnabled).unwrap_or(false),
            carried: 0.0,
            edges: EdgeEffect::from_attributes(attrs),
        }
    }

    /// Sets the axis, and ends any fling.
    pub fn set_axis(&mut self, axis: Axis) {
        (self.axis, self.finger) = (axis, None);
        self.stop();
    }

    /// Whether ancestors that scroll the same way leave the gesture to this view, and take what it cannot scroll.
    #[doc(alias = "setNestedScrollingEnabled")]
    pub fn set_nested(&mut self, nested: bool) {
        self.nested = nested;
    }

    /// The glow, which the view must draw.
    pub fn edges(&mut self) -> &mut EdgeEffect {
        &mut self.edges
    }

    /// Whether a finger has passed the touch slop, or has caught a fling.
    pub fn is_dragging(&self) -> bool {
        self.finger.is_some_and(|finger| finger.dragging)
    }

    /// Whether a fling is under way.
    pub fn is_flinging(&self) -> bool {
        !self.scroller.is_finished()
    }

    /// How far the fling has yet to go.
    pub fn remaining(&self) -> i32 {
        if self.is_flinging() { self.scroller.final_position().y - self.scroller.position().y } else { 0 }
    }

    /// Ends the fling.
    pub fn stop(&mut self) {
        self.scroller.force_finished();
    }

    /// How far the fling has gone since the last call. It asks for the next frame.
    pub fn glide(&mut self, cx: &mut EventCx<'_>) -> i32 {
        let before = self.scroller.position().y;
        self.scroller.compute_scroll_offset(cx.now());
        cx.request_frame();
        self.offer_first(cx, self.scroller.position().y - before)
    }

    fn offer_first(&mut self, cx: &mut EventCx<'_>, distance: i32) -> i32 {
        let taken = if self.nested { cx.nested_pre_scroll(self.axis, distance) } else { 0 };
        self.carried += taken as f32;
        distance - taken
    }

    /// Takes a distance that the view could not scroll. Ancestors get it, or else it glows and ends a fling.
    pub fn overflow(&mut self, cx: &mut EventCx<'_>, distance: i32, content_scrolls: bool) {
        if distance == 0 {
            return self.edges.release(cx);
        }
        let taken = if self.nested { cx.nested_scroll(self.axis, distance) } else { 0 };
        self.carried += taken as f32;
        if taken == distance {
            return;
        }
        match self.edges.applies(content_scrolls) {
            true if self.is_dragging() => self.edges.pull(cx, self.axis, distance - taken),
            true => {
                self.edges.absorb(cx, self.axis, self.scroller.velocity().y.abs().copysign(distance as f32))
            }
            false => {}
        }
        self.stop();
    }

    /// Along the axis, as if no ancestor had moved the view, and across it.
    fn place(&self, pointer: &Pointer) -> (f32, f32) {
        let (along, across) = self.axis.orient(pointer.x, pointer.y);
        (along - self.carried, across)
    }

    /// Follows a gesture, and returns how far this event scrolls. No drag starts unless the view is `scrollable`,
    /// or has something else to do with the distance.
    pub fn follow(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, scrollable: bool) -> i32 {
        if event.action() == MotionAction::Down {
            self.velocity.clear();
            self.carried = 0.0;
            if self.nested && scrollable {
                cx.start_nested_scroll(self.axis);
            }
        }
        let (dx, dy) = self.axis.orient(self.carried, 0.0);
        self.velocity.add_movement(&event.mapped(|x, y| (x - dx, y - dy)));
        let (was_dragging, mut distance) = (self.is_dragging(), 0);
        let finger_at = |index: usize, dragging: bool| {
            let pointer = event.pointers().get(index)?;
            let (followed, landed) = self.place(pointer);
            Some(Finger { id: pointer.id, followed, landed, dragging })
        };
        match (event.action(), self.finger) {
            // A finger that lands on moving content catches it, and clicks nothing.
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
            (MotionAction::Move, _) if scrollable || (cx.is_enabled() && self.edges.applies(false)) => {
                distance = self.drag(event, cx.view_configuration().touch_slop() as f32);
                distance = self.offer_first(cx, distance);
            }
            (MotionAction::Up, Some(finger)) if finger.dragging => self.fling(cx, finger.id),
            _ => {}
        }
        if matches!(event.action(), MotionAction::Up | MotionAction::Cancel) {
            self.finger = None;
            self.edges.release(cx);
        } else if self.is_dragging() && !was_dragging {
            let view = cx.handle();
            cx.ui().request_disallow_intercept_touch_event(view, true);
        }
        distance
    }

    /// As [`follow`](Self::follow), for a touch on its way to a child. No drag starts while a descendant shares
    /// its own along the same axis.
    pub fn intercept(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, scrollable: bool) -> i32 {
        if event.action() == MotionAction::Move && cx.has_nested_scroll(self.axis) {
            0
        } else {
            self.follow(cx, event, scrollable)
        }
    }

    /// Whether a touch on its way to a child would start a drag that a descendant has a use for. A pager leaves
    /// such a touch alone.
    pub fn belongs_to_descendant(&self, cx: &EventCx<'_>, event: &MotionEvent) -> bool {
        let finger = self.finger.filter(|finger| !finger.dragging && event.action() == MotionAction::Move);
        let pull = finger.and_then(|finger| Some(finger.followed - self.place(event.pointer(finger.id)?).0));
        pull.is_some_and(|pull| cx.touched_descendant_can_scroll(self.axis, pull as i32))
    }

    fn drag(&mut self, event: &MotionEvent, slop: f32) -> i32 {
        let place =
            self.finger.and_then(|finger| event.pointer(finger.id)).map(|pointer| self.place(pointer));
        let (Some(finger), Some((along, across))) = (&mut self.finger, place) else { return 0 };
        let pull = finger.followed - along;
        // Sideways scrolling leaves a slanting drag to the content, which mostly scrolls up and down.
        let is_meant = self.axis == Axis::Vertical || pull.abs() > (across - finger.landed).abs();
        if !finger.dragging && pull.abs() > slop && is_meant {
            // The slop is left out, so that the content does not jump as it starts to move.
            finger.followed -= slop.copysign(pull);
            finger.dragging = true;
        }
        let distance = if finger.dragging { (finger.followed - along) as i32 } else { 0 };
        finger.followed -= distance as f32;
        distance
    }

    fn fling(&mut self, cx: &mut EventCx<'_>, finger: u8) {
        let ((x, y), limits) = (self.velocity.velocity(finger), cx.view_configuration());
        let speed = -self.axis.pick(x, y);
        if speed.abs() > limits.min_fling_velocity() {
            let speed = Point::new(0, speed.abs().min(limits.max_fling_velocity()).copysign(speed) as i32);
            let anywhere = Rect::new(0, -MAX_SIZE, 0, MAX_SIZE);
            self.scroller.fling(Point::ZERO, speed, anywhere, Point::ZERO, cx.now());
            cx.request_frame();
        }
    }
}
