//! Turning the wheels by touch and with keys.

use viewloom_input::{KeyCode, KeyEvent, MotionAction, MotionEvent};
use viewloom_view::{EventCx, FocusDirection};

use super::{Model, Wheels};
use crate::glide::Glide;
use crate::values::report;

impl<M: Model> Wheels<M> {
    pub(super) fn choose(&mut self, cx: &mut EventCx<'_>, number: i32) {
        self.model.set(self.active, number);
        report(cx, &mut self.reported, self.model.value(), true);
        cx.invalidate();
    }

    /// Moves the active wheel's number on, and returns whether it could.
    fn shift(&mut self, cx: &mut EventCx<'_>, rows: i32) -> bool {
        let before = self.model.get(self.active);
        self.typed = None;
        self.neighbour(self.active, rows).into_iter().for_each(|number| self.choose(cx, number));
        self.model.get(self.active) != before
    }

    /// As [`shift`](Self::shift), with the wheel gliding after.
    pub(super) fn step(&mut self, cx: &mut EventCx<'_>, rows: i32) -> bool {
        let moved = self.shift(cx, rows);
        if moved {
            self.gesture.stop();
            self.turn = Glide::at((self.turn.value - rows as f32).clamp(-2.0, 2.0));
            self.turn.aim(cx, 0.0);
        }
        moved
    }

    fn turn_by(&mut self, cx: &mut EventCx<'_>, pixels: i32) {
        let mut turn = (self.turn.value + pixels as f32 / self.row_height.max(1) as f32).clamp(-100.0, 100.0);
        while turn.abs() > 0.5 {
            if self.shift(cx, turn.signum() as i32) {
                turn -= turn.signum();
            } else {
                turn = 0.5 * turn.signum();
                self.gesture.stop();
            }
        }
        self.turn = Glide::at(turn);
        cx.invalidate();
    }

    pub(super) fn spin(&mut self, cx: &mut EventCx<'_>) {
        if self.gesture.is_flinging() {
            let distance = self.gesture.glide(cx);
            self.turn_by(cx, distance);
            // The last of a fling is too slow to wait for.
            if self.gesture.remaining().abs() < self.row_height / 2 {
                self.gesture.stop();
            }
        } else if !self.gesture.is_dragging() {
            self.turn.aim(cx, 0.0);
            self.turn.advance(cx);
            cx.invalidate();
        }
    }

    pub(super) fn activate(&mut self, cx: &mut EventCx<'_>, wheel: usize) {
        if std::mem::replace(&mut self.active, wheel) != wheel {
            self.gesture.stop();
            (self.turn, self.typed) = (Glide::default(), None);
            cx.invalidate();
        }
    }

    pub(super) fn point_at(&mut self, cx: &mut EventCx<'_>, x: f32) {
        let wheel = (0..self.model.wheels()).rfind(|wheel| self.column(cx, *wheel).left as f32 <= x);
        self.activate(cx, wheel.unwrap_or(0));
    }

    pub(super) fn follow(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if event.action() == MotionAction::Down {
            if !cx.is_enabled() {
                return false;
            }
            self.point_at(cx, event.x());
            let view = cx.handle();
            cx.ui().request_disallow_intercept_touch_event(view, true);
        }
        let was_dragging = self.gesture.is_dragging();
        let distance = self.gesture.follow(cx, event, cx.is_enabled());
        if distance != 0 {
            self.turn_by(cx, distance);
        }
        if event.action() == MotionAction::Up && !was_dragging && cx.is_enabled() {
            let (middle, y) = (self.middle(cx.content_bounds()), event.y() as i32);
            match i32::from(y >= middle.bottom) - i32::from(y < middle.top) {
                0 => self.ask_for_digits(cx),
                rows => _ = self.step(cx, rows),
            }
        }
        if matches!(event.action(), MotionAction::Up | MotionAction::Cancel) {
            cx.request_frame();
        }
        true
    }

    pub(super) fn press(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let has_next = self.active + 1 < self.model.wheels();
        match (event.code(), event.character().and_then(|key| key.to_digit(10))) {
            (KeyCode::DpadUp, _) => return self.step(cx, -1),
            (KeyCode::DpadDown, _) => return self.step(cx, 1),
            (KeyCode::DpadLeft, _) if self.active > 0 => self.activate(cx, self.active - 1),
            (code, _) if has_next && (code == KeyCode::DpadRight || code.is_confirm()) => {
                self.activate(cx, self.active + 1)
            }
            // A wheel that goes round never gives up Down, so this is the way on.
            (code, _) if code.is_confirm() => cx.move_focus(FocusDirection::Down),
            (_, Some(digit)) => self.type_digit(cx, digit),
            _ => return false,
        }
        true
    }
}
