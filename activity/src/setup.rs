//! What an app is made of.

use std::path::PathBuf;

use viewloom_context::Clock;
use viewloom_resources::{Configuration, Table};
use viewloom_view::Package;

/// What an [`ActivityThread`](crate::ActivityThread) needs besides a display.
#[derive(Debug)]
#[non_exhaustive]
pub struct Setup {
    /// The time for timers, animations and frames.
    pub clock: Clock,
    /// The configuration to start in.
    pub configuration: Configuration,
    /// The app's resources, unless it builds everything in code.
    pub package: Option<Package>,
    /// Tables that replace the app's resources by type and name. A later one wins.
    pub overlays: Vec<Table>,
    /// The folder for what the app stores.
    pub data_dir: Option<PathBuf>,
    /// Whether Back on the last activity ends the app.
    pub back_quits: bool,
}

impl Setup {
    /// An app with no resources and no storage, which Back does not end.
    pub fn new(clock: Clock, configuration: Configuration) -> Self {
        Self { clock, configuration, package: None, overlays: Vec::new(), data_dir: None, back_quits: false }
    }
}
