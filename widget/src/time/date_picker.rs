//! Picking a date, from a calendar or on wheels.

use std::fmt::Write;

use viewloom_context::Bundle;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, View, ViewNode};

use super::names::Names;
use super::{CalendarView, Date, WallClock};
use crate::HasValue;
use crate::values::wheels::{Model, Wheels};

/// A date within limits.
#[derive(Debug)]
pub(super) struct Choice {
    pub(super) date: Date,
    pub(super) min: Date,
    pub(super) max: Date,
    pub(super) names: Names,
}

impl Choice {
    pub(super) fn read(attrs: &Attributes) -> Self {
        let limit = |attr, year: AttrId, default: i32, [month, day]: [i32; 2]| {
            let of_year = Date::nearest(attrs.int(year).unwrap_or(default), month, day);
            let Some(text) = attrs.string(attr) else { return of_year };
            let date = match text.split('/').map(|part| part.trim().parse().ok()).collect::<Vec<_>>()[..] {
                [Some(month), Some(day), Some(year)] => Date::new(year as i32, month, day),
                _ => None,
            };
            date.unwrap_or_else(|| {
                attrs.warn(attr, format!("{text:?} is not a date such as 12/31/2040, so it is ignored"));
                of_year
            })
        };
        let min = limit(attr::minDate, attr::startYear, 1900, [1, 1]);
        Self {
            date: min,
            min,
            max: limit(attr::maxDate, attr::endYear, 2100, [12, 31]).max(min),
            names: Names::of(attrs.context()),
        }
    }

    pub(super) fn choose(&mut self, date: Date) {
        self.date = date.clamp(self.min, self.max);
    }

    pub(super) fn limit(&mut self, min: Date, max: Date) {
        (self.min, self.max) = (min, max.max(min));
        self.choose(self.date);
    }

    pub(super) fn save(&self, state: &mut Bundle) {
        state.put("date", self.date.parts().to_vec());
    }

    pub(super) fn restore(&mut self, state: &Bundle) {
        if let Some(&[year, month, day]) = state.get::<Vec<i32>>("date").as_deref() {
            self.choose(Date::nearest(year, month, day));
        }
    }
}

impl Model for Choice {
    type Value = Date;

    fn value(&self) -> Date {
        self.date
    }

    fn wheels(&self) -> usize {
        3
    }

    fn range(&self, wheel: usize) -> (i32, i32, bool) {
        let (part, own) = (self.names.order[wheel], self.date.parts());
        let whole = [(1, 9999), (1, 12), (1, self.date.0.days_in_month().into())][part];
        // A limit binds a wheel while all the greater parts are at that limit.
        let bound = |limit: Date| {
            Some(limit.parts()).filter(|limit| limit[..part] == own[..part]).map(|limit| limit[part])
        };
        let range = (bound(self.min).unwrap_or(whole.0), bound(self.max).unwrap_or(whole.1));
        (range.0, range.1, part > 0 && range == whole)
    }

    fn get(&self, wheel: usize) -> i32 {
        self.date.parts()[self.names.order[wheel]]
    }

    fn set(&mut self, wheel: usize, number: i32) {
        let mut parts = self.date.parts();
        parts[self.names.order[wheel]] = number;
        self.choose(Date::nearest(parts[0], parts[1], parts[2]));
    }

    fn label(&self, wheel: usize, number: i32, out: &mut String) {
        match self.names.order[wheel] {
            1 => out.push_str(self.names.month(number.unsigned_abs(), true)),
            _ => _ = write!(out, "{number}"),
        }
    }
}

#[derive(Debug)]
enum Face {
    Calendar(Box<CalendarView>),
    Wheels(Box<Wheels<Choice>>, WallClock),
}

/// Picks a date from a [`CalendarView`], or with `android:datePickerMode="spinner"` on wheels. It starts at
/// [today](WallClock).
///
/// Listen with [`on_value_change`](crate::ValueCx::on_value_change).
#[derive(Debug)]
pub struct DatePicker(Face);

impl HasValue for DatePicker {
    type Value = Date;
}

impl DatePicker {
    fn choice(&self) -> &Choice {
        match &self.0 {
            Face::Calendar(calendar) => &calendar.choice,
            Face::Wheels(wheels, _) => &wheels.model,
        }
    }

    fn choice_mut(&mut self) -> &mut Choice {
        match &mut self.0 {
            Face::Calendar(calendar) => &mut calendar.choice,
            Face::Wheels(wheels, _) => &mut wheels.model,
        }
    }

    /// The chosen date.
    #[doc(alias("getYear", "getMonth", "getDayOfMonth"))]
    pub fn date(&self) -> Date {
        self.choice().date
    }

    /// Chooses a date, or the nearest within the range.
    #[doc(alias = "updateDate")]
    pub fn set_date(&mut self, date: Date) {
        self.choice_mut().choose(date);
    }

    /// Sets the first and the last date that can be chosen. A `max` before `min` is moved to it.
    #[doc(alias("setMinDate", "setMaxDate"))]
    pub fn set_range(&mut self, min: Date, max: Date) {
        self.choice_mut().limit(min, max);
    }
}

impl FromAttributes for DatePicker {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::datePickerStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        Self(match attrs.int(attr::datePickerMode) {
            Some(1) => Face::Wheels(
                Box::new(Wheels::new(Choice::read(attrs), attrs)),
                WallClock::of(attrs.context()),
            ),
            _ => Face::Calendar(Box::new(CalendarView::from_attributes(attrs))),
        })
    }
}

impl View for DatePicker {
    fn base(&self) -> Option<&dyn View> {
        match &self.0 {
            Face::Calendar(calendar) => Some(&**calendar),
            Face::Wheels(wheels, _) => Some(&**wheels),
        }
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        match &mut self.0 {
            Face::Calendar(calendar) => Some(&mut **calendar),
            Face::Wheels(wheels, _) => Some(&mut **wheels),
        }
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if let (Face::Wheels(wheels, clock), Change::Inflated) = (&mut self.0, change) {
            wheels.model.choose(clock.date_and_time(cx.now()).0);
            wheels.on_edited(cx);
        }
        self.base_mut().into_iter().for_each(|face| face.on_change(cx, change));
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        self.choice().save(state);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.choice_mut().restore(state);
    }
}
