//! Wheels for an hour and a minute.

use std::fmt::Write;

use viewloom_context::Bundle;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, View, ViewNode};

use super::names::Names;
use super::{TimeOfDay, WallClock};
use crate::HasValue;
use crate::values::wheels::{Model, Wheels};

#[derive(Debug)]
struct Clock {
    time: TimeOfDay,
    is_24_hour: bool,
    names: Names,
}

impl Model for Clock {
    type Value = TimeOfDay;

    fn value(&self) -> TimeOfDay {
        self.time
    }

    fn wheels(&self) -> usize {
        if self.is_24_hour { 2 } else { 3 }
    }

    fn range(&self, wheel: usize) -> (i32, i32, bool) {
        [if self.is_24_hour { (0, 23, true) } else { (1, 12, true) }, (0, 59, true), (0, 1, false)][wheel]
    }

    fn get(&self, wheel: usize) -> i32 {
        let hour = self.time.hour();
        [if self.is_24_hour { hour } else { (hour + 11) % 12 + 1 }, self.time.minute(), hour / 12][wheel]
            as i32
    }

    fn set(&mut self, wheel: usize, number: i32) {
        let (number, hour, minute) = (number.unsigned_abs(), self.time.hour(), self.time.minute());
        self.time = match wheel {
            0 if self.is_24_hour => TimeOfDay::new(number, minute),
            0 => TimeOfDay::new(number % 12 + hour / 12 * 12, minute),
            1 => TimeOfDay::new(hour, number),
            _ => TimeOfDay::new(hour % 12 + number * 12, minute),
        };
    }

    fn label(&self, wheel: usize, number: i32, out: &mut String) {
        match wheel {
            0 if !self.is_24_hour => _ = write!(out, "{number}"),
            0 | 1 => _ = write!(out, "{number:02}"),
            _ => out.push_str(self.names.half(number == 1)),
        }
    }
}

/// Picks a time of day on wheels, as a [`NumberPicker`](crate::NumberPicker) picks a number. It starts at the
/// [present time](WallClock).
///
/// Listen with [`on_value_change`](crate::ValueCx::on_value_change).
#[derive(Debug)]
pub struct TimePicker {
    wheels: Wheels<Clock>,
    clock: WallClock,
}

impl HasValue for TimePicker {
    type Value = TimeOfDay;
}

impl TimePicker {
    /// The time that it shows.
    #[doc(alias("getHour", "getMinute"))]
    pub fn time(&self) -> TimeOfDay {
        self.wheels.model.time
    }

    /// Turns to a time.
    #[doc(alias("setHour", "setMinute"))]
    pub fn set_time(&mut self, time: TimeOfDay) {
        self.wheels.model.time = time;
    }

    /// Whether its hours count to 24, or a third wheel has the half of the day.
    #[doc(alias = "setIs24HourView")]
    pub fn set_is_24_hour_view(&mut self, is_24_hour: bool) {
        self.wheels.model.is_24_hour = is_24_hour;
    }
}

impl FromAttributes for TimePicker {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::timePickerStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        if attrs.int(attr::timePickerMode) == Some(2) {
            attrs.warn(attr::timePickerMode, "there is no clock face to pick from, so it shows wheels");
        }
        let (clock, names) = (WallClock::of(attrs.context()), Names::of(attrs.context()));
        let model = Clock { time: TimeOfDay::default(), is_24_hour: clock.is_24_hour(&names), names };
        Self { wheels: Wheels::new(model, attrs), clock }
    }
}

impl View for TimePicker {
    base!(wheels);

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Inflated {
            self.set_time(self.clock.date_and_time(cx.now()).1);
            self.wheels.on_edited(cx);
        }
        self.wheels.on_change(cx, change);
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("time", vec![self.time().hour(), self.time().minute()]);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        if let Some(&[hour, minute]) = state.get::<Vec<u32>>("time").as_deref() {
            self.set_time(TimeOfDay::new(hour, minute));
        }
    }
}
