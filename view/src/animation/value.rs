//! The types that can be animated.

use viewloom_graphics::{Color, PointF};

/// A value that has others between any two.
#[doc(alias = "TypeEvaluator")]
pub trait Animatable: Copy + 'static {
    /// The value that is `self` at a `fraction` of 0 and `to` at 1. Some interpolators go beyond both.
    fn between(self, to: Self, fraction: f32) -> Self;
}

impl Animatable for f64 {
    fn between(self, to: Self, fraction: f32) -> Self {
        self * (1.0 - f64::from(fraction)) + to * f64::from(fraction)
    }
}

impl Animatable for f32 {
    fn between(self, to: Self, fraction: f32) -> Self {
        f64::from(self).between(to.into(), fraction) as f32
    }
}

impl Animatable for i32 {
    fn between(self, to: Self, fraction: f32) -> Self {
        f64::from(self).between(to.into(), fraction).round() as i32
    }
}

impl Animatable for PointF {
    fn between(self, to: Self, fraction: f32) -> Self {
        Self::new(self.x.between(to.x, fraction), self.y.between(to.y, fraction))
    }
}

/// Each channel moves on its own.
impl Animatable for Color {
    fn between(self, to: Self, fraction: f32) -> Self {
        let (from, to) = (self.to_argb().to_be_bytes(), to.to_argb().to_be_bytes());
        let channel = |index: usize| f64::from(from[index]).between(to[index].into(), fraction).round() as u8;
        Self::from_argb(u32::from_be_bytes(std::array::from_fn(channel)))
    }
}
