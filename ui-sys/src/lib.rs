//! The kernel boundary of viewloom: the framebuffer, DRM, the console, backlights, input device nodes, mapped files, shared memory and signals.
//! With the `desktop` feature, also a window on X11 or Wayland that stands in for a panel.
//!
//! Everything that needs `unsafe` to talk to Linux is here, behind safe types.
//!
//! ```
//! use std::path::Path;
//! use viewloom_ui_sys::{Framebuffer, Panel, Picture, PictureFormat, Region};
//!
//! fn paint_white(device: &Path) -> Result<(), viewloom_ui_sys::DeviceError> {
//!     let mut panel = Framebuffer::open(device, &Default::default())?;
//!     let (width, height) = panel.size();
//!     let white = vec![0xff; width as usize * height as usize * 4];
//!     if let Some(picture) = Picture::new(&white, width, height, PictureFormat::Xrgb8888) {
//!         panel.present(&picture, &[Region { x: 0, y: 0, width, height }]);
//!     }
//!     Ok(())
//! }
//!
//! let error = paint_white(Path::new("/no/such/fb0")).unwrap_err();
//! assert!(error.to_string().starts_with("/no/such/fb0 does not exist"));
//! ```

#![allow(unsafe_code, reason = "this crate is the boundary to the kernel")]

mod backlight;
mod blit;
mod console;
#[cfg(feature = "desktop")]
mod desktop;
mod drm;
mod error;
mod fbdev;
mod input;
mod ioctl;
mod layout;
mod mapping;
mod panel;
mod picture;
mod shared_memory;
mod signals;
mod time;
mod transpose;

pub use backlight::Backlight;
pub use console::Console;
#[cfg(feature = "desktop")]
pub use desktop::{DesktopEvent, DesktopWindow};
pub use drm::DrmOutput;
pub use error::DeviceError;
pub use fbdev::Framebuffer;
pub use input::{InputDevice, InputHandler, InputMonitor};
pub use mapping::{MappedFile, release_freed_memory};
pub use panel::{Panel, PanelOptions};
pub use picture::{Picture, PictureFormat, Region};
pub use shared_memory::{SharedReader, SharedWriter};
pub use signals::on_termination;
pub use time::{Alarm, monotonic_now};

/// Locks a mutex whose contents stay valid if a holder panics.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
