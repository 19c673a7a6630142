//! A value that moves between 0 and 1 on the frame clock.

use std::time::Duration;

use viewloom_graphics::{Canvas, Rect};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Fade {
    value: f32,
    from: f32,
    to: f32,
    duration: Duration,
    /// Setters do not know the time, so a move starts with the next frame.
    started: Option<Duration>,
}

impl Fade {
    pub(super) fn at(value: f32) -> Self {
        Self { value, from: value, to: value, ..Self::default() }
    }

    /// A move from the present value to `to`, at the pace of the whole way in `duration`.
    #[must_use]
    pub(super) fn towards(self, to: f32, duration: Duration) -> Self {
        let seconds = duration.as_secs_f64() * f64::from((to - self.value).abs());
        let duration = Duration::try_from_secs_f64(seconds).unwrap_or(duration);
        if duration.is_zero() {
            Self::at(to)
        } else {
            Self { from: self.value, to, duration, started: None, ..self }
        }
    }

    pub(super) fn value(self) -> f32 {
        self.value
    }

    pub(super) fn target(self) -> f32 {
        self.to
    }

    pub(super) fn animate(&mut self, now: Duration) -> Option<Duration> {
        let elapsed = now.saturating_sub(*self.started.get_or_insert(now));
        if elapsed >= self.duration {
            *self = Self::at(self.to);
            return None;
        }
        self.value = self.from + (self.to - self.from) * elapsed.div_duration_f32(self.duration);
        Some(now)
    }
}

/// The sooner of two answers of `animate`.
pub(super) fn sooner(a: Option<Duration>, b: Option<Duration>) -> Option<Duration> {
    a.into_iter().chain(b).min()
}

/// Shows what `draw` paints within `bounds` as one picture with `opacity`, from 0 to 1.
pub(super) fn draw_faded(
    canvas: &mut Canvas<'_>,
    bounds: Rect,
    opacity: f32,
    draw: impl FnOnce(&mut Canvas<'_>),
) {
    match (opacity * 255.0 + 0.5) as u8 {
        0 => {}
        u8::MAX => draw(canvas),
        alpha => {
            let count = canvas.save_layer(bounds, alpha);
            draw(canvas);
            canvas.restore_to_count(count);
        }
    }
}
