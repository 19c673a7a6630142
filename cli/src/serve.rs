//! Running several apps.

use std::path::PathBuf;

use viewloom::{Options, Result};
use viewloom_server::{ServerOptions, SystemUi};

/// The hidden command by which the server runs the built-in system UI.
pub(crate) const SHELL: &str = "shell";

#[derive(Debug, clap::Args)]
pub(crate) struct Serve {
    /// A package to use in place of the built-in bars, launcher and dialogs
    #[arg(long, value_name = "DIR")]
    system_ui: Option<PathBuf>,
    /// A folder of packages that are part of the system, and perhaps a platform.json
    #[arg(long, value_name = "DIR")]
    system: Option<PathBuf>,
    /// The most processes that are kept with nothing to do
    #[arg(long, value_name = "COUNT", default_value_t = 32)]
    max_cached: usize,
    /// Kill apps when less than this is available [default: a tenth of all memory, and 256 at most]
    #[arg(long, value_name = "MIB")]
    low_memory: Option<u32>,
}

impl Serve {
    pub(crate) fn run(self) -> Result<()> {
        let system_ui = match self.system_ui {
            Some(folder) => SystemUi::Package(folder),
            None => SystemUi::OwnProgram(vec![SHELL.into()], viewloom_shell::resources()?),
        };
        let mut options = ServerOptions::new(Options::default().with_env()?, system_ui);
        (options.system_packages, options.max_cached) = (self.system, self.max_cached);
        options.low_memory = self.low_memory.map(|mebibytes| u64::from(mebibytes) << 20);
        viewloom_server::serve(options)
    }
}
