//! A stopwatch or a countdown, as text.

use std::time::Duration;

use viewloom_context::Bundle;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, View, ViewNode};

use super::Presence;
use crate::TextView;
use crate::events::Ticked;

/// A [`TextView`] that counts seconds, as `MM:SS` or `H:MM:SS`, and reports [`Ticked`].
///
/// Unlike Android's, it carries on from where it was stopped.
#[derive(Debug)]
pub struct Chronometer {
    label: TextView,
    format: Option<String>,
    counts_down: bool,
    running: bool,
    /// What it showed, in milliseconds, at `since`.
    millis: i64,
    /// Set while it counts.
    since: Option<Duration>,
    shown: Option<i64>,
    presence: Presence,
}

deref!(Chronometer.label: TextView);

impl Chronometer {
    /// Starts counting.
    pub fn start(&mut self) {
        self.running = true;
    }

    /// Stops counting.
    pub fn stop(&mut self) {
        self.running = false;
    }

    /// Whether it has been started and not stopped.
    pub fn is_running(&self) -> bool {
        self.running
    }

    /// Sets the time that it shows now.
    #[doc(alias = "setBase")]
    pub fn set_time(&mut self, time: Duration) {
        (self.millis, self.since) = (time.as_millis().min(1 << 60) as i64, None);
    }

    /// The time at its last tick or change; zero once a countdown is over.
    pub fn time(&self) -> Duration {
        Duration::from_millis(self.millis.max(0).unsigned_abs())
    }

    /// Whether it counts down. Past zero it goes on, with a minus sign.
    #[doc(alias = "setCountDown")]
    pub fn set_count_down(&mut self, down: bool) {
        self.counts_down = down;
    }

    /// Sets a text in which the time takes the place of `%s`.
    pub fn set_format(&mut self, format: Option<&str>) {
        (self.format, self.shown) = (format.map(str::to_owned), None);
    }

    fn tick(&mut self, cx: &mut EventCx<'_>) {
        // Whole milliseconds, so that nothing is lost from tick to tick.
        let now = Duration::from_millis(cx.now().as_millis() as u64);
        let passed = self.since.map_or(0, |since| now.saturating_sub(since).as_millis() as i64);
        self.millis += if self.counts_down { -passed } else { passed };
        self.since = self.running.then_some(now);
        // A countdown shows a second until all of it is over.
        let seconds =
            if self.counts_down { -(-self.millis).div_euclid(1000) } else { self.millis.div_euclid(1000) };
        if self.shown.replace(seconds) != Some(seconds) {
            let (sign, all) = (if seconds < 0 { "−" } else { "" }, seconds.unsigned_abs());
            let hours = if all >= 3600 { format!("{}:", all / 3600) } else { String::new() };
            let time = format!("{sign}{hours}{:02}:{:02}", all / 60 % 60, all % 60);
            self.label.set_text(
                self.format.as_deref().unwrap_or("%s").replace("%1$s", "%s").replacen("%s", &time, 1),
            );
            if self.running {
                cx.emit(Ticked { seconds });
            }
        }
        self.label.on_edited(cx);
        let into = if self.counts_down { -self.millis } else { self.millis }.rem_euclid(1000);
        let wait =
            (self.running && self.presence.shows(cx)).then(|| Duration::from_millis(1000 - into as u64));
        cx.set_timer(wait);
    }
}

impl FromAttributes for Chronometer {
    const DEFAULT_STYLE: Option<AttrId> = TextView::DEFAULT_STYLE;

    fn from_attributes(attrs: &Attributes) -> Self {
        Self {
            label: TextView::from_attributes(attrs),
            format: attrs.string(attr::format),
            counts_down: attrs.bool(attr::countDown).unwrap_or(false),
            running: false,
            millis: 0,
            since: None,
            shown: None,
            presence: Presence::default(),
        }
    }
}

impl View for Chronometer {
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

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("millis", self.millis);
        state.put("running", self.running);
        state.put("down", self.counts_down);
        self.since.into_iter().for_each(|since| state.put("since", since.as_millis() as u64));
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.millis = state.get("millis").unwrap_or(self.millis).clamp(-(1 << 60), 1 << 60);
        self.running = state.get("running").unwrap_or(self.running);
        self.counts_down = state.get("down").unwrap_or(self.counts_down);
        self.since = state.get("since").map(Duration::from_millis);
    }
}
