//! How the server runs.

use std::ffi::OsString;
use std::path::PathBuf;

use viewloom_resources::Table;
use viewloom_system::Options;

/// The app that draws the bars, the lock screen and the system's dialogs. It holds every permission, runs as the
/// server's user, and is started again whenever it ends.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum SystemUi {
    /// The package in this folder.
    Package(PathBuf),
    /// This program, run again with these arguments, is an app with these resources.
    OwnProgram(Vec<OsString>, Table),
}

/// How the server runs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ServerOptions {
    /// The display, the locale, the data folder and the control socket.
    pub system: Options,
    /// The system UI.
    pub system_ui: SystemUi,
    /// A folder with the system's own packages, one in each folder, and perhaps a `platform.json`.
    pub system_packages: Option<PathBuf>,
    /// The most processes that are kept with nothing to do.
    pub max_cached: usize,
    /// With fewer bytes than this available, processes are killed. With none: a tenth of all, and 256 MiB at most.
    pub low_memory: Option<u64>,
}

impl ServerOptions {
    /// No system packages, and 32 cached processes.
    pub fn new(system: Options, system_ui: SystemUi) -> Self {
        Self { system, system_ui, system_packages: None, max_cached: 32, low_memory: None }
    }
}
