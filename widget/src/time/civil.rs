//! Days and times as people name them.

use std::fmt;

use jiff::civil;

/// A day of the Gregorian calendar, in the years 1 to 9999. It displays as `2031-05-24`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(pub(super) civil::Date);

impl Date {
    /// The day, if there is one. Unlike on Android, January is month 1.
    pub fn new(year: i32, month: u32, day: u32) -> Option<Self> {
        let date = civil::Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?);
        date.ok().filter(|_| year > 0).map(Self)
    }

    /// The day that is nearest to these numbers, without leaving their year and month.
    pub(super) fn nearest(year: i32, month: i32, day: i32) -> Self {
        let first = civil::date(year.clamp(1, 9999) as i16, month.clamp(1, 12) as i8, 1);
        Self(civil::date(first.year(), first.month(), day.clamp(1, first.days_in_month().into()) as i8))
    }

    /// Its year.
    pub fn year(self) -> i32 {
        self.0.year().into()
    }

    /// Its month, from 1.
    pub fn month(self) -> u32 {
        self.0.month().unsigned_abs().into()
    }

    /// Its day of the month, from 1.
    pub fn day(self) -> u32 {
        self.0.day().unsigned_abs().into()
    }

    /// Its day of the week, from 1 for Monday to 7 for Sunday.
    pub fn weekday(self) -> u32 {
        self.0.weekday().to_monday_one_offset().unsigned_abs().into()
    }

    pub(super) fn parts(self) -> [i32; 3] {
        [self.year(), self.0.month().into(), self.0.day().into()]
    }

    pub(super) fn plus_days(self, days: i32) -> Self {
        Self(self.0.saturating_add(jiff::SignedDuration::from_hours(24 * i64::from(days))))
    }

    pub(super) fn plus_months(self, months: i32) -> Self {
        let [year, month, day] = self.parts();
        let months = (year * 12 + month - 1 + months).clamp(12, 9999 * 12 + 11);
        Self::nearest(months / 12, months % 12 + 1, day)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year(), self.month(), self.day())
    }
}

/// An hour and a minute. It displays as `07:30`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TimeOfDay {
    hour: u8,
    minute: u8,
}

impl TimeOfDay {
    /// The time, with an hour above 23 or a minute above 59 lowered to that.
    pub fn new(hour: u32, minute: u32) -> Self {
        Self { hour: hour.min(23) as u8, minute: minute.min(59) as u8 }
    }

    /// Its hour, from 0 to 23.
    pub fn hour(self) -> u32 {
        self.hour.into()
    }

    /// Its minute.
    pub fn minute(self) -> u32 {
        self.minute.into()
    }
}

impl fmt::Display for TimeOfDay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}", self.hour, self.minute)
    }
}
