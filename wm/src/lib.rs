//! The window manager, compositor and input dispatcher of viewloom.
//!
//! A [`WindowServer`] owns the displays. Each client opens a [`Session`], which is a [`WindowManager`]: it adds a
//! window, lays it out to get a [`Surface`], and draws. What happens to the window arrives on its
//! [`WindowChannel`]. Nothing here knows of views or loopers.
//!
//! ```
//! use std::sync::Arc;
//! use viewloom_graphics::{Color, Damage, Gravity, PixelFormat, Size};
//! use viewloom_wm::*;
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! // `DisplayOptions::default().with_env()?` would find a real screen.
//! let server = WindowServer::open(&DisplayOptions::headless(Size::new(320, 240), PixelFormat::Rgb565))?;
//! let session = server.open_session(Permissions::SYSTEM_ALERT_WINDOW);
//!
//! let mut params = WindowParams::new(WindowType::APPLICATION_OVERLAY);
//! params.height = Extent::Pixels(40);
//! params.gravity = Gravity::BOTTOM;
//! let window = WindowChannel::new(Arc::new(|| { /* wake the thread that reads the channel */ }));
//! session.add(&window, &params)?;
//!
//! let layout = session.relayout(window.id(), Size::default(), true)?;
//! let surface = layout.surface.ok_or("a visible window has a surface")?;
//! surface.draw(&Damage::default(), |canvas, _damage| canvas.clear(Color::WHITE))?;
//!
//! assert_eq!(server.screenshot()?.pixel(160, 220), Some(Color::WHITE));
//! assert!(matches!(window.receive(), Some(WindowEvent::Focus(true))));
//! # Ok(())
//! # }
//! ```

#![forbid(unsafe_code)]

mod animation;
mod channel;
mod compositor;
mod dispatch;
mod display;
mod error;
mod ids;
mod manager;
mod orientation;
mod params;
mod policy;
mod recording;
mod server;
mod starting;
mod surface;
mod transition;
mod window_type;
mod wire;

pub use animation::{Occasion, WindowAnimations};
pub use channel::{ReceivedInput, Waker, WindowChannel, WindowEvent};
pub use display::{Diagnosis, DisplayError, DisplayInfo, DisplayOptions, DisplaySpec, load_calibration};
pub use error::{MAX_WINDOW_SIDE, MAX_WINDOWS, MAX_WINDOWS_PER_SESSION, WindowError};
pub use ids::{DisplayId, Token, WindowId};
pub use manager::{Added, Relayout, WindowFrame, WindowManager};
pub use orientation::{RotationState, ScreenOrientation};
pub use params::{Extent, SoftInputAdjust, WindowFlags, WindowParams};
pub use policy::{DefaultPolicy, LayoutBounds, Permissions, WindowPolicy};
pub use server::{
    DrawState, ScreenState, ScreenTimeouts, Session, SystemEvent, WakeLock, WindowInfo, WindowServer,
};
pub use starting::StartingWindow;
pub use surface::{Surface, SurfaceBackend, SurfaceError, SurfaceShape};
pub use transition::{TransitionKind, TransitionState, TransitionStyle};
pub use viewloom_ui_sys::{monotonic_now, on_termination};
pub use window_type::WindowType;

/// Locks a mutex even if a holder panicked: one client's fault must not take the screen from the others.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
