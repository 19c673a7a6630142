//! Starts an app on a display, and lets tools drive it.
//!
//! [`Options`] says where and how an app runs, in code or from the environment. [`System`] opens the display
//! and runs the app's thread. [`control`] is the socket through which `viewloom screenshot`, `input`,
//! `dump` and `start` reach it. [`remote`] runs it under a server instead.
//!
//! ```
//! use viewloom_context::Clock;
//! use viewloom_system::{Options, System};
//!
//! let mut options = Options::default();
//! options.display.spec = Some("headless:320x240".parse()?);
//! let system = System::start(options, None, Default::default(), Clock::system())?;
//! assert_eq!(system.server().display().size.width, 320);
//! # Ok::<(), viewloom_activity::Error>(())
//! ```

#![forbid(unsafe_code)]

mod calibration;
pub mod control;
mod fonts;
mod json;
mod keyboard;
mod logger;
mod options;
pub mod remote;
mod system;
mod watchdog;

pub use calibration::calibrate;
pub use fonts::{system_font_folders, use_font_folders};
pub use json::views_to_json;
pub use logger::{log_to_stderr, printable};
pub use options::Options;
pub use system::System;
pub use watchdog::Supervisor;

/// One client's fault must not take what it shares from the others.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
