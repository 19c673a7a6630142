//! The system that runs several apps, each in a process of its own, so that one which crashes or hangs does not take
//! the screen down. `viewloom serve` is [`serve`] with the usual system UI.
//!
//! ```no_run
//! use viewloom_server::{ServerOptions, SystemUi, serve};
//!
//! let system_ui = SystemUi::Package("/usr/share/panel/bars".into());
//! serve(ServerOptions::new(viewloom_system::Options::default().with_env()?, system_ui))?;
//! # Ok::<(), viewloom_activity::Error>(())
//! ```

#![forbid(unsafe_code)]

mod apps;
mod control;
mod options;
mod packages;
mod serve;
mod services;
mod state;
mod status;

pub use options::{ServerOptions, SystemUi};
pub use packages::write_package;
pub use serve::serve;
