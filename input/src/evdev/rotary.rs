//! Rotary encoders. Each step is a press of Tab, with Shift if it is backwards, which walks the focus.

use super::codes::*;
use super::device::{AxisRange, DeviceInfo};
use super::{Emit, Record};
use crate::{KeyAction, KeyCode, KeyEvent, Modifiers};

/// More steps than this in one record are a fault, not a hand.
const MAX_STEPS: u64 = 32;

#[derive(Debug)]
pub(super) struct Rotary {
    /// The axis and its range, if it counts instead of reporting steps.
    counter: Option<(u16, AxisRange)>,
    count: Option<i32>,
}

impl Rotary {
    pub(super) fn new(device: &DeviceInfo) -> Self {
        Self { counter: device.counter().map(|code| (code, device.range(code))), count: None }
    }

    pub(super) fn read(&mut self, record: Record, emit: Emit<'_>) {
        let steps = match (record.kind, record.code, self.counter) {
            // A wheel counts upwards when the focus should go back.
            (EV_REL, REL_WHEEL, None) => -i64::from(record.value),
            (EV_REL, code, None) if ROTARY_AXES.contains(&code) => record.value.into(),
            (EV_ABS, code, Some((axis, range))) if code == axis => {
                self.count.replace(record.value).map_or(0, |last| range.shortest_turn(last, record.value))
            }
            _ => return,
        };
        let modifiers = if steps < 0 { Modifiers::SHIFT } else { Modifiers::empty() };
        for _ in 0..steps.unsigned_abs().min(MAX_STEPS) {
            for action in [KeyAction::Down, KeyAction::Up] {
                emit(KeyEvent::new(action, KeyCode::Tab, record.time).with_modifiers(modifiers).into());
            }
        }
    }

    pub(super) fn restore(&mut self, record: Record) {
        if record.kind == EV_ABS && self.counter.is_some_and(|(axis, _)| axis == record.code) {
            self.count = Some(record.value);
        }
    }
}
