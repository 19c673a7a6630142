//! The date and the time of day.

use std::time::{Duration, SystemTime};

use jiff::civil::DateTime;
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp};
use viewloom_context::Context;

use super::names::Names;
use super::{Date, TimeOfDay};

/// The service of a context that clocks and pickers take the time from. Without one they use the system's clock,
/// its time zone (`TZ` or `/etc/localtime`), and the language's habit for hours.
///
/// ```
/// # use std::rc::Rc;
/// # use viewloom_widget::WallClock;
/// # fn prefer_24_hours(cx: &mut viewloom_view::Cx<()>) {
/// cx.set_context(cx.context().with_service(Rc::new(WallClock::default().with_24_hour(true))));
/// # }
/// ```
#[derive(Clone, Debug, Default)]
pub struct WallClock {
    /// What it shows at a time on the views' clock, if it does not follow the system's.
    set: Option<(DateTime, Duration)>,
    is_24_hour: Option<bool>,
}

impl WallClock {
    /// A clock in UTC that shows this date and time at `now` on the views' clock, and runs on with that. It is
    /// for tests, and for a board that gets the time from elsewhere.
    pub fn set_to(date: Date, time: TimeOfDay, now: Duration) -> Self {
        Self { set: Some((date.0.at(time.hour() as i8, time.minute() as i8, 0, 0), now)), is_24_hour: None }
    }

    /// Sets whether hours count to 24.
    #[must_use]
    #[doc(alias = "is24HourFormat")]
    pub fn with_24_hour(self, is_24_hour: bool) -> Self {
        Self { is_24_hour: Some(is_24_hour), ..self }
    }

    /// The context's clock.
    pub fn of(context: &Context) -> Self {
        context.service::<Self>().map(|clock| (*clock).clone()).unwrap_or_default()
    }

    /// The date and time at `now` on the views' clock.
    pub fn date_and_time(&self, now: Duration) -> (Date, TimeOfDay) {
        let local = self.local(now, None);
        let (hour, minute) = (local.hour().unsigned_abs(), local.minute().unsigned_abs());
        (Date(local.date()), TimeOfDay::new(hour.into(), minute.into()))
    }

    pub(super) fn is_24_hour(&self, names: &Names) -> bool {
        self.is_24_hour.unwrap_or(names.is_24_hour)
    }

    pub(super) fn local(&self, now: Duration, zone: Option<&TimeZone>) -> DateTime {
        let Some((shown, since)) = self.set else {
            let now = Timestamp::try_from(SystemTime::now()).unwrap_or_default();
            return zone
                .cloned()
                .or_else(|| TimeZone::try_system().ok())
                .unwrap_or(TimeZone::UTC)
                .to_datetime(now);
        };
        let utc =
            shown.saturating_add(SignedDuration::try_from(now.saturating_sub(since)).unwrap_or_default());
        zone.zip(TimeZone::UTC.to_timestamp(utc).ok()).map_or(utc, |(zone, moment)| zone.to_datetime(moment))
    }
}

/// The zone with a name such as `Asia/Tokyo` or `GMT+05:30`.
pub(super) fn zone(name: &str) -> Result<TimeZone, String> {
    let fixed = || {
        let offset = name.strip_prefix("GMT").or(name.strip_prefix("UTC"))?;
        let (hours, minutes) = offset.split_once(':').unwrap_or((offset, "0"));
        let hours: i8 = if hours.is_empty() { 0 } else { hours.parse().ok()? };
        let minutes = i32::from(minutes.parse::<u8>().ok()?) * if offset.starts_with('-') { -1 } else { 1 };
        jiff::tz::Offset::from_seconds((i32::from(hours) * 60 + minutes) * 60).ok().map(TimeZone::fixed)
    };
    fixed().or_else(|| TimeZone::get(name).ok()).ok_or_else(|| {
        format!("there is no time zone {name:?} in /usr/share/zoneinfo, so the system's is used")
    })
}

/// How long it is from `now` to the next whole second or minute.
pub(super) fn until_tick(now: DateTime, of_seconds: bool) -> Duration {
    let seconds = if of_seconds { 1 } else { 60 - u64::from(now.second().unsigned_abs()) };
    Duration::from_secs(seconds) - Duration::from_nanos(now.subsec_nanosecond().unsigned_abs().into())
}
