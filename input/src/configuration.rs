//! The timeouts and distances that tell gestures apart.

use std::time::Duration;

/// The standard timeouts, and the distances for one screen density.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewConfiguration {
    density: f32,
}

impl ViewConfiguration {
    /// How long a finger rests before it counts as a press rather than the start of a scroll.
    pub const TAP_TIMEOUT: Duration = Duration::from_millis(100);
    /// How long a press lasts before it is a long press, and a key is held before it repeats.
    pub const LONG_PRESS_TIMEOUT: Duration = Duration::from_millis(500);
    /// How long a quick tap is shown as pressed.
    pub const PRESSED_STATE_DURATION: Duration = Duration::from_millis(64);
    /// The longest pause within a double tap.
    pub const DOUBLE_TAP_TIMEOUT: Duration = Duration::from_millis(300);
    /// The time between the later repeats of a held key.
    pub const KEY_REPEAT_DELAY: Duration = Duration::from_millis(50);

    /// The distances for a screen of this density, where 1.0 is 160 dpi. A density that is not positive counts as 1.
    pub fn new(density: f32) -> Self {
        Self { density: if density > 0.0 && density.is_finite() { density } else { 1.0 } }
    }

    /// How many pixels a finger may wander before it is scrolling.
    #[doc(alias = "getScaledTouchSlop")]
    pub fn touch_slop(&self) -> i32 {
        self.pixels(8.0) as i32
    }

    /// How many pixels apart the taps of a double tap may be.
    #[doc(alias = "getScaledDoubleTapSlop")]
    pub fn double_tap_slop(&self) -> i32 {
        self.pixels(100.0) as i32
    }

    /// How many pixels apart two fingers must be to scale.
    #[doc(alias = "getScaledMinimumScalingSpan")]
    pub fn min_scaling_span(&self) -> i32 {
        self.pixels(170.0) as i32
    }

    /// The slowest fling, in pixels per second.
    #[doc(alias = "getScaledMinimumFlingVelocity")]
    pub fn min_fling_velocity(&self) -> f32 {
        self.pixels(50.0)
    }

    /// The fastest fling, in pixels per second.
    #[doc(alias = "getScaledMaximumFlingVelocity")]
    pub fn max_fling_velocity(&self) -> f32 {
        self.pixels(8000.0)
    }

    fn pixels(&self, dp: f32) -> f32 {
        (dp * self.density).round().max(1.0)
    }
}

impl Default for ViewConfiguration {
    fn default() -> Self {
        Self::new(1.0)
    }
}
