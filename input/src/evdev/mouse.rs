//! Relative and absolute mice. The main button acts as a finger.

use std::time::Duration;

use super::codes::*;
use super::device::{AxisRange, DeviceInfo, Pointing};
use super::fingers::{Contact, Fingers};
use super::{Emit, Record};
use crate::{MotionAction, MotionEvent, Pointer, Source, Viewport};

#[derive(Debug)]
pub(super) struct Mouse {
    pub(super) viewport: Viewport,
    /// The ranges of x and y, for a mouse that reports absolute positions.
    ranges: Option<(AxisRange, AxisRange)>,
    raw: (i32, i32),
    position: (f32, f32),
    moved: bool,
    pressed: bool,
    hovering: bool,
    wheel: (f32, f32),
    fingers: Fingers,
}

impl Mouse {
    pub(super) fn new(device: &DeviceInfo, viewport: Viewport) -> Self {
        let (width, height) = viewport.picture_size();
        Self {
            viewport,
            ranges: (device.pointing() == Pointing::AbsoluteMouse)
                .then(|| (device.range(ABS_X), device.range(ABS_Y))),
            raw: (0, 0),
            position: (width / 2.0, height / 2.0),
            moved: false,
            pressed: false,
            hovering: false,
            wheel: (0.0, 0.0),
            fingers: Fingers::new(Source::Mouse),
        }
    }

    pub(super) fn read(&mut self, record: Record, emit: Emit<'_>) {
        let amount = record.value as f32;
        match (record.kind, record.code) {
            (EV_SYN, SYN_REPORT) => self.commit(record.time, emit),
            (EV_KEY, BTN_LEFT | BTN_TOUCH) => self.pressed = record.value != 0,
            (EV_REL, REL_HWHEEL) => self.wheel.0 += amount,
            (EV_REL, REL_WHEEL) => self.wheel.1 += amount,
            // The user sees the turned picture upright, so relative movement is not turned.
            (EV_REL, REL_X) => (self.position.0, self.moved) = (self.position.0 + amount, true),
            (EV_REL, REL_Y) => (self.position.1, self.moved) = (self.position.1 + amount, true),
            (EV_ABS, ABS_X | ABS_Y) => {
                self.restore(record);
                self.moved = true;
            }
            _ => {}
        }
    }

    pub(super) fn restore(&mut self, record: Record) {
        match (record.kind, record.code) {
            (EV_ABS, ABS_X) => self.raw.0 = record.value,
            (EV_ABS, ABS_Y) => self.raw.1 = record.value,
            _ => {}
        }
    }

    pub(super) fn cancel(&mut self, time: Duration, emit: Emit<'_>) {
        self.fingers.cancel(time, emit);
        if std::mem::take(&mut self.hovering) {
            emit(self.event(MotionAction::HoverExit, time).into());
        }
        (self.pressed, self.moved, self.wheel) = (false, false, (0.0, 0.0));
    }

    fn commit(&mut self, time: Duration, emit: Emit<'_>) {
        let (width, height) = self.viewport.panel_size();
        self.position = match self.ranges {
            Some((x, y)) => {
                self.viewport.locate(x.position(self.raw.0, width), y.position(self.raw.1, height))
            }
            None => self.viewport.confine(self.position.0, self.position.1),
        };
        let moved = std::mem::take(&mut self.moved);
        let was_pressed = !self.fingers.down().is_empty();
        let contact = [Contact { key: 0, pointer: Pointer::new(0, self.position.0, self.position.1) }];
        if self.pressed || was_pressed {
            self.fingers.update(&contact, time, emit);
            self.hovering = false;
        }
        if !self.pressed && (moved || was_pressed) {
            self.fingers.update(&[], time, emit);
            self.hovering = true;
            emit(self.event(MotionAction::HoverMove, time).into());
        }
        let (horizontal, vertical) = std::mem::take(&mut self.wheel);
        if horizontal != 0.0 || vertical != 0.0 {
            emit(self.event(MotionAction::Scroll, time).with_scroll(horizontal, vertical).into());
        }
    }

    fn event(&self, action: MotionAction, time: Duration) -> MotionEvent {
        let (x, y) = self.viewport.confine(self.position.0, self.position.1);
        let pointer = Pointer { pressure: 0.0, ..Pointer::new(0, x, y) };
        MotionEvent::new(action, Duration::ZERO, time, &[pointer]).with_source(Source::Mouse)
    }
}
