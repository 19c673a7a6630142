//! Running under `viewloom serve`, as one app of several.
//!
//! An app needs none of this to run there. [`SystemCx`] is how it reaches the other apps and the system's services,
//! and [`RemoteWindows`] is the window manager that it gets. [`DisplayClient`] is the server's end of that.

mod display;
mod exports;
mod guest;
pub mod lifecycle;
mod services;
mod system_cx;
mod windows;

pub use display::{DisplayClient, Rights, SurfaceBudget};
pub use exports::{Exports, RemoteService};
pub use guest::{SERVER_VARIABLE, run_as_guest};
pub use services::*;
pub use system_cx::{Binding, SystemCx, SystemServices};
pub use windows::{RemoteWindows, protocol};
