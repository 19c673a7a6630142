//! Easing curves and scrolling physics, with the same numbers as Android's.
//!
//! Nothing here reads a clock: every call that needs the time is given it, from any one monotonic clock.
//!
//! ```
//! use std::time::Duration;
//! use viewloom_graphics::motion::OverScroller;
//! use viewloom_graphics::{Point, Rect};
//!
//! let mut scroller = OverScroller::new(1.0);
//! let mut now = Duration::ZERO;
//! scroller.fling(Point::ZERO, Point::new(0, 4000), Rect::new(0, 0, 0, 500), Point::ZERO, now);
//! while scroller.compute_scroll_offset(now) {
//!     now += Duration::from_millis(16);
//! }
//! assert_eq!(scroller.position(), Point::new(0, 500));
//! ```

mod axis;
mod glide;
mod interpolator;
mod over_scroller;
mod scroller;
mod tween;

use std::time::Duration;

pub use interpolator::{Interpolator, SampledCurve};
pub use over_scroller::OverScroller;
pub use scroller::Scroller;
pub use tween::{Length, Pose, Tween};

fn millis(time: Duration) -> i64 {
    time.as_millis().min(1 << 60) as i64
}

/// `start` moved by `distance` to the nearest pixel; halves go up.
fn moved(start: i32, distance: impl Into<f64>) -> i32 {
    start.saturating_add((distance.into() + 0.5).floor() as i32)
}

/// The pixel a fraction of the way between two others.
fn between(start: i32, end: i32, fraction: f32) -> i32 {
    moved(start, fraction * end.saturating_sub(start) as f32)
}
