//! The date or time as text.

use jiff::tz::TimeZone;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, View};

use super::names::Names;
use super::wall_clock::{until_tick, zone};
use super::{Presence, WallClock, pattern};
use crate::TextView;

/// A [`TextView`] that shows the [date or time](WallClock). It wakes once a minute, or once a second if it shows
/// seconds, and not at all while it is hidden.
#[derive(Debug)]
pub struct TextClock {
    label: TextView,
    /// For clocks of 12 hours, and of 24.
    formats: [Option<String>; 2],
    zone: Option<TimeZone>,
    clock: WallClock,
    names: Names,
    presence: Presence,
    text: String,
}

/// The older name of a [`TextClock`].
pub type DigitalClock = TextClock;

deref!(TextClock.label: TextView);

impl TextClock {
    /// Sets the patterns for a clock of 12 hours and for one of 24. If one is `None` the other serves for both.
    ///
    /// The letters are `y`, `M`, `L`, `d`, `E`, `c`, `H`, `k`, `h`, `K`, `m`, `s` and `a`, as in `EEE h:mm a`.
    #[doc(alias("setFormat12Hour", "setFormat24Hour"))]
    pub fn set_formats(&mut self, twelve: Option<&str>, twenty_four: Option<&str>) {
        self.formats = [twelve, twenty_four].map(|format| format.map(str::to_owned));
    }

    /// Sets a zone such as `Asia/Tokyo` or `GMT+2`, or with `None` the system's. An unknown one is logged.
    #[doc(alias = "setTimeZone")]
    pub fn set_time_zone(&mut self, name: Option<&str>) {
        self.zone = name.and_then(|name| zone(name).inspect_err(|fault| log::warn!("{fault}")).ok());
    }

    fn tick(&mut self, cx: &mut EventCx<'_>) {
        let (now, wanted) =
            (self.clock.local(cx.now(), self.zone.as_ref()), usize::from(self.clock.is_24_hour(&self.names)));
        let format = self.formats[wanted].as_deref().or(self.formats[1 - wanted].as_deref());
        let format = format.unwrap_or(["h:mm a", "HH:mm"][wanted]);
        self.text.clear();
        pattern::format(format, now, &self.names, &mut self.text);
        self.label.set_text(&self.text);
        self.label.on_edited(cx);
        let wait = self.presence.shows(cx).then(|| until_tick(now, pattern::has_seconds(format)));
        cx.set_timer(wait);
    }
}

impl FromAttributes for TextClock {
    const DEFAULT_STYLE: Option<AttrId> = TextView::DEFAULT_STYLE;

    fn from_attributes(attrs: &Attributes) -> Self {
        Self {
            label: TextView::from_attributes(attrs),
            formats: [attr::format12Hour, attr::format24Hour].map(|attr| attrs.string(attr)),
            zone: attrs
                .string(attr::timeZone)
                .and_then(|name| zone(&name).map_err(|fault| attrs.warn(attr::timeZone, fault)).ok()),
            clock: WallClock::of(attrs.context()),
            names: Names::of(attrs.context()),
            presence: Presence::default(),
            text: String::new(),
        }
    }
}

impl View for TextClock {
    base!(label);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.tick(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        self.label.on_change(cx, change);
        if self.presence.hears(change) {
            self.tick(cx);
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.tick(cx);
    }
}
