//! Key and motion events, the decoder that makes them from Linux input records, and gesture detectors.
//!
//! Nothing here opens a device, starts a thread or reads a clock. Times are [`Duration`](std::time::Duration)s of
//! `CLOCK_MONOTONIC` that the caller passes in, so everything can be driven from a recording.
//!
//! ```
//! use std::time::Duration;
//! use viewloom_input::{Gesture, GestureDetector, MotionAction, MotionEvent, Pointer, ViewConfiguration};
//!
//! let mut detector = GestureDetector::new(ViewConfiguration::new(1.0));
//! let finger = [Pointer::new(0, 40.0, 20.0)];
//! let down = MotionEvent::new(MotionAction::Down, Duration::ZERO, Duration::ZERO, &finger);
//! let up = MotionEvent::new(MotionAction::Up, Duration::ZERO, Duration::from_millis(60), &finger);
//!
//! assert!(detector.on_touch_event(&down).eq([Gesture::Down { x: 40.0, y: 20.0 }]));
//! assert!(detector.on_touch_event(&up).eq([Gesture::SingleTapUp { x: 40.0, y: 20.0 }]));
//! ```

#![forbid(unsafe_code)]

mod calibration;
mod configuration;
pub mod evdev;
mod gesture;
mod key;
mod key_code;
mod key_layout;
mod motion;
mod scale;
mod velocity;
mod viewport;

pub use calibration::Calibration;
pub use configuration::ViewConfiguration;
pub use gesture::{Gesture, GestureDetector};
pub use key::{KeyAction, KeyEvent, KeyFlags, Modifiers};
pub use key_code::KeyCode;
pub use key_layout::KeyLayout;
pub use motion::{MotionAction, MotionEvent, Pointer, Source};
pub use scale::{ScaleGesture, ScaleGestureDetector};
pub use velocity::VelocityTracker;
pub use viewport::{Rotation, Viewport};

/// Anything that a user did with an input device.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub enum InputEvent {
    /// A key went down, repeated or came up.
    Key(KeyEvent),
    /// A finger or a mouse did something.
    Motion(MotionEvent),
}

impl InputEvent {
    /// When it happened.
    pub fn event_time(&self) -> std::time::Duration {
        match self {
            Self::Key(key) => key.event_time(),
            Self::Motion(motion) => motion.event_time(),
        }
    }
}

impl From<KeyEvent> for InputEvent {
    fn from(event: KeyEvent) -> Self {
        Self::Key(event)
    }
}

impl From<MotionEvent> for InputEvent {
    fn from(event: MotionEvent) -> Self {
        Self::Motion(event)
    }
}

/// Text that does not spell the value asked for.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ParseError {
    /// Not a [`KeyCode`].
    #[error("{0:?} is not a key; use a name such as BACK, ENTER, DPAD_UP or A")]
    KeyCode(String),
    /// Not a [`KeyLayout`].
    #[error("line {line}: {cause}")]
    KeyLayout {
        /// Counted from 1.
        line: usize,
        /// What is wrong there.
        cause: String,
    },
    /// Not a [`Rotation`].
    #[error("{0:?} is not a rotation; use 0, 90, 180 or 270")]
    Rotation(String),
    /// Not a [`Calibration`].
    #[error(
        "{0:?} is not a calibration; give six numbers that keep the axes apart, such as \"1 0 0 0 1 0\", or those of a pointercal"
    )]
    Calibration(String),
}
