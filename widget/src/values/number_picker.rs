//! One wheel of numbers or names.

use std::fmt::{self, Write};

use viewloom_context::Bundle;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, EventCx, FromAttributes, View, ViewNode};

use super::HasValue;
use super::wheels::{Model, Wheels};

type Formatter = Box<dyn Fn(i32) -> String>;

struct Number {
    min: i32,
    max: i32,
    value: i32,
    wraps: bool,
    formatter: Option<Formatter>,
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in {}..={}", self.value, self.min, self.max)
    }
}

impl Model for Number {
    type Value = i32;

    fn value(&self) -> i32 {
        self.value
    }

    fn wheels(&self) -> usize {
        1
    }

    fn range(&self, _: usize) -> (i32, i32, bool) {
        (self.min, self.max, self.wraps && self.max.abs_diff(self.min) >= 3)
    }

    fn get(&self, _: usize) -> i32 {
        self.value
    }

    fn set(&mut self, _: usize, number: i32) {
        self.value = number;
    }

    fn label(&self, _: usize, number: i32, out: &mut String) {
        match &self.formatter {
            Some(format) => out.push_str(&format(number)),
            None => _ = write!(out, "{number}"),
        }
    }
}

/// A wheel that is dragged, flung, tapped above or below its middle, turned with Up and Down, or typed into.
///
/// Listen with [`on_value_change`](crate::ValueCx::on_value_change).
#[derive(Debug)]
pub struct NumberPicker(Wheels<Number>);

impl HasValue for NumberPicker {
    type Value = i32;
}

impl NumberPicker {
    /// The number in the middle.
    #[doc(alias = "getValue")]
    pub fn value(&self) -> i32 {
        self.0.model.value
    }

    /// Turns to a number, or to the nearest in the range.
    #[doc(alias = "setValue")]
    pub fn set_value(&mut self, value: i32) {
        self.0.model.value = value.clamp(self.0.model.min, self.0.model.max);
    }

    /// Sets the least and the greatest number. A `max` below `min` is raised to it.
    #[doc(alias("setMinValue", "setMaxValue"))]
    pub fn set_range(&mut self, min: i32, max: i32) {
        (self.0.model.min, self.0.model.max) = (min, max.max(min));
        self.set_value(self.value());
    }

    /// Whether the least number follows the greatest, as by default if there are over three.
    #[doc(alias = "setWrapSelectorWheel")]
    pub fn set_wrap_selector_wheel(&mut self, wraps: bool) {
        self.0.model.wraps = wraps;
    }

    /// Sets how a number is written.
    #[doc(alias = "setFormatter")]
    pub fn set_formatter(&mut self, format: impl Fn(i32) -> String + 'static) {
        self.0.model.formatter = Some(Box::new(format));
    }

    /// Shows these names, whose numbers count from 0.
    #[doc(alias = "setDisplayedValues")]
    pub fn set_displayed_values(&mut self, names: impl IntoIterator<Item = impl Into<String>>) {
        let names: Vec<String> = names.into_iter().map(Into::into).collect();
        self.set_range(0, i32::try_from(names.len()).unwrap_or(i32::MAX) - 1);
        self.set_formatter(move |number| names.get(number as usize).cloned().unwrap_or_default());
    }
}

impl FromAttributes for NumberPicker {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::numberPickerStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let [min, max, value] = [attr::min, attr::max, attr::value].map(|attr| attrs.int(attr).unwrap_or(0));
        let max = max.max(min);
        Self(Wheels::new(
            Number { min, max, value: value.clamp(min, max), wraps: true, formatter: None },
            attrs,
        ))
    }
}

impl View for NumberPicker {
    base!(0);

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("value", self.value());
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.set_value(state.get("value").unwrap_or(self.value()));
    }
}
