//! The commands that talk to a running app.

use std::path::PathBuf;

use clap::{Subcommand, ValueEnum};
use viewloom::{Error, Result};
use viewloom_system::control::{self, Command, Subject};

use crate::output;

#[derive(Debug, Subcommand)]
pub(crate) enum Drive {
    /// Saves the screen of the app at $VIEWLOOM_CONTROL
    Screenshot {
        /// The PNG file to write
        file: PathBuf,
    },
    /// Sends a touch or keys to the app at $VIEWLOOM_CONTROL
    #[command(subcommand)]
    Input(Input),
    /// Lists the views, windows or activities of the app at $VIEWLOOM_CONTROL
    Dump {
        /// What to list
        what: Listing,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Opens the app at $VIEWLOOM_CONTROL as a launcher would, or starts one of its declared activities
    Start {
        /// Such as org.viewloom.notes or org.viewloom.notes/.Settings
        #[arg(value_name = "PACKAGE[/ACTIVITY]")]
        name: String,
    },
    /// Installs or updates a package on the server at $VIEWLOOM_CONTROL
    Install {
        /// What `viewloom package` made
        dir: PathBuf,
    },
    /// Removes a package and its data
    Uninstall { package: String },
    /// Lets a package that was disabled run again
    Enable { package: String },
    /// Stops a package and hides it, but keeps its data
    Disable { package: String },
    /// Gives a package a dangerous permission that it requests
    Grant { package: String, permission: String },
    /// Takes such a permission away
    Revoke { package: String, permission: String },
}

#[derive(Debug, Subcommand)]
pub(crate) enum Input {
    /// Touches a point, in pixels
    #[command(allow_negative_numbers = true)]
    Tap {
        #[arg(value_parser = coordinate)]
        x: f32,
        #[arg(value_parser = coordinate)]
        y: f32,
    },
    /// Drags a finger; with the same two points, a long press
    #[command(allow_negative_numbers = true)]
    Swipe {
        #[arg(value_parser = coordinate)]
        x1: f32,
        #[arg(value_parser = coordinate)]
        y1: f32,
        #[arg(value_parser = coordinate)]
        x2: f32,
        #[arg(value_parser = coordinate)]
        y2: f32,
        /// How long it takes, in milliseconds
        #[arg(default_value_t = 300)]
        ms: u32,
    },
    /// Presses and releases a key
    Key {
        /// Android's name for it, such as BACK, ENTER or DPAD_DOWN
        name: String,
    },
    /// Types some text
    Text {
        #[arg(allow_hyphen_values = true)]
        text: String,
    },
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum Listing {
    /// The views of the focused window
    Views,
    /// The windows, from bottom to top
    Windows,
    /// The activities, from bottom to top
    Activities,
    /// A server's processes, with their scores
    Processes,
    /// What a server has installed
    Packages,
}

fn coordinate(text: &str) -> Result<f32, &'static str> {
    text.parse().ok().filter(|number: &f32| number.is_finite()).ok_or("expected a number of pixels")
}

fn send(command: Command) -> Result<Vec<u8>> {
    let socket = std::env::var_os("VIEWLOOM_CONTROL").filter(|path| !path.is_empty()).map(PathBuf::from);
    let socket = socket.ok_or_else(|| {
        Error::msg("VIEWLOOM_CONTROL is not set; set it to one socket path, here and for the app")
    })?;
    Ok(control::send(&socket, &command)?)
}

impl Drive {
    pub(crate) fn run(self) -> Result<()> {
        let command = match self {
            Self::Screenshot { file } => return output::save(&file, &send(Command::Screenshot)?),
            Self::Input(Input::Tap { x, y }) => Command::Tap([x, y]),
            Self::Input(Input::Swipe { x1, y1, x2, y2, ms }) => Command::Swipe([x1, y1], [x2, y2], ms),
            Self::Input(Input::Key { name }) => Command::Key(name),
            Self::Input(Input::Text { text }) => Command::Text(text),
            Self::Start { name } => Command::Start(name),
            // The server has another working folder.
            Self::Install { dir } => Command::Install(std::path::absolute(dir)?),
            Self::Uninstall { package } => Command::Uninstall(package),
            Self::Enable { package } => Command::Enable(package, true),
            Self::Disable { package } => Command::Enable(package, false),
            Self::Grant { package, permission } => Command::Grant(package, permission, true),
            Self::Revoke { package, permission } => Command::Grant(package, permission, false),
            Self::Dump { what: Listing::Processes, json } => Command::Dump(Subject::Processes, json),
            Self::Dump { what: Listing::Packages, json } => Command::Dump(Subject::Packages, json),
            Self::Dump { what: Listing::Views, json } => Command::Dump(Subject::Views, json),
            Self::Dump { what: Listing::Windows, json } => Command::Dump(Subject::Windows, json),
            Self::Dump { what: Listing::Activities, json } => Command::Dump(Subject::Activities, json),
        };
        output::print(send(command)?)
    }
}
