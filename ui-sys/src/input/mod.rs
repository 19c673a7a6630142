//! Input device nodes, and watching for them without udev.

mod device;
mod monitor;
mod uevents;

pub use device::InputDevice;
pub use monitor::{InputHandler, InputMonitor};
