//! Android's UI framework in Rust, for Linux boards with a framebuffer and no GPU.
//!
//! An app is an [`App`] with an [`Activity`](activity::Activity). Its layouts usually come from an Android
//! `res/` folder, which [`include_resources!`] turns into a typed `R`; this one builds its views in code.
//!
//! ```
//! use viewloom::prelude::*;
//!
//! #[derive(Default)]
//! struct Counter {
//!     count: u32,
//! }
//!
//! impl Activity for Counter {
//!     fn on_create(&mut self, cx: &mut Cx<Self>, _saved: Option<&Bundle>) -> Result<()> {
//!         let button = cx.create::<Button>();
//!         cx.edit(button).set_text("Tap me");
//!         cx.on_click(button, move |this, cx| {
//!             this.count += 1;
//!             cx.edit(button).set_text(format!("Tapped {}", this.count));
//!         });
//!         Ok(cx.set_content(button)?)
//!     }
//! }
//!
//! // `run()` would show it on a display; a test drives it in memory.
//! let mut app = App::without_resources().activity::<Counter>().test()?;
//! app.click("Tap me");
//! assert_eq!(app.update(|counter: &mut Counter, _| counter.count), 1);
//! # Ok::<(), viewloom::Error>(())
//! ```
//!
//! Each module is a crate of its own, which can be used without those above it.

#![forbid(unsafe_code)]

mod app;
pub mod prelude;
pub mod testing;

pub use app::App;
pub use viewloom_activity::{self as activity, Error, Result};
pub use viewloom_context as context;
pub use viewloom_graphics as graphics;
pub use viewloom_input as input;
pub use viewloom_resources::{self as resources, android};
pub use viewloom_system::{Options, remote};
pub use viewloom_view as view;
pub use viewloom_widget::{self as widget, include_resources};
pub use viewloom_window as window;
pub use viewloom_wm as wm;

/// What the generated `R` refers to.
#[doc(hidden)]
pub mod __r {
    pub use viewloom_widget::__r::*;
    pub use viewloom_window::SurfaceView;
}
