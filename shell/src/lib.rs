//! The system UI of `viewloom serve`: wallpaper, status and navigation bars, launcher, recents, the panel with
//! volume, brightness and notifications, the lock screen, and the system's questions.
//!
//! It is an ordinary app that uses only the public API, so a copy of this crate is the way to begin one's own.
//!
//! ```no_run
//! viewloom_shell::app().run()?;
//! # Ok::<(), viewloom::Error>(())
//! ```

#![forbid(unsafe_code)]

mod bars;
mod icons;
mod launcher;
mod lock_screen;
mod panel;
mod questions;
mod recents;
mod sheet;
mod shell;

use viewloom::resources::Table;
use viewloom::{App, Result};

mod generated {
    viewloom::include_resources!();
}

use generated::R;

/// The app.
pub fn app() -> App {
    App::new(R::PACKAGE).application(shell::Shell::default()).declare::<launcher::Launcher>()
}

/// Its resources and manifest, for a server that has it built in.
pub fn resources() -> Result<Table> {
    Ok(R::PACKAGE.table()?)
}
