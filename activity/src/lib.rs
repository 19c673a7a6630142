//! Activities: an app's screens, their lifecycle, and the thread that runs them.
//!
//! ```
//! use viewloom_activity::{Activity, ActivityThread, Blueprint, Result, Setup};
//! use viewloom_context::{Bundle, Clock};
//! use viewloom_view::Cx;
//! use viewloom_widget::TextView;
//! use viewloom_window::WindowCx;
//! use viewloom_wm::{DisplayOptions, WindowServer};
//!
//! #[derive(Default)]
//! struct Hello;
//!
//! impl Activity for Hello {
//!     fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
//!         let label = cx.create::<TextView>();
//!         cx.edit(label).set_text("Hello");
//!         Ok(cx.set_content(label)?)
//!     }
//! }
//!
//! let mut display = DisplayOptions::default();
//! display.spec = Some("headless".parse()?);
//! let server = WindowServer::open(&display)?;
//! let mut thread = ActivityThread::new(server.clone(), Setup::new(Clock::system(), Default::default()))?;
//! thread.start(Blueprint::of(Hello::default));
//! thread.turn();
//! assert_eq!(server.windows().len(), 1);
//! # Ok::<(), viewloom_activity::Error>(())
//! ```

#![forbid(unsafe_code)]

mod activity;
mod activity_cx;
mod blueprint;
mod error;
mod record;
mod setup;
mod stack;
mod thread;

pub use activity::{Activity, Start};
pub use activity_cx::ActivityCx;
pub use blueprint::Blueprint;
pub use error::{Error, Result};
pub use record::{ActivityInfo, ActivityState};
pub use setup::Setup;
pub use thread::ActivityThread;
