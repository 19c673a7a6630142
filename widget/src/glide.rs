//! A number that eases to its target.

use std::time::Duration;

use viewloom_graphics::motion::Interpolator;
use viewloom_view::EventCx;

const DURATION: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Glide {
    pub(crate) value: f32,
    /// Where it came from, where it goes, and since when.
    way: Option<(f32, f32, Duration)>,
}

impl Glide {
    pub(crate) fn at(value: f32) -> Self {
        Self { value, way: None }
    }

    pub(crate) fn is_moving(&self) -> bool {
        self.way.is_some()
    }

    /// Sets out for `to`. The view must call [`advance`](Self::advance) in `on_frame`.
    pub(crate) fn aim(&mut self, cx: &mut EventCx<'_>, to: f32) {
        if !cx.is_attached() || cx.size().is_empty() {
            *self = Self::at(to);
        } else if self.way.map_or(self.value, |way| way.1) != to {
            self.way = Some((self.value, to, cx.now()));
            cx.request_frame();
        }
    }

    /// Returns whether it has moved.
    pub(crate) fn advance(&mut self, cx: &mut EventCx<'_>) -> bool {
        let Some((from, to, since)) = self.way else { return false };
        let t = cx.now().saturating_sub(since).div_duration_f32(DURATION);
        if t < 1.0 {
            self.value = from + (to - from) * Interpolator::Decelerate { factor: 1.5 }.interpolate(t);
            cx.request_frame();
        } else {
            *self = Self::at(to);
        }
        true
    }
}
