//! Driving a running app through a Unix socket.
//!
//! A client sends one [`Command`] as a line of JSON. The answer is a line with `ok` and the length of the
//! bytes that follow, or `error` and the cause.

mod app;
mod dumps;
mod gestures;
mod listener;

use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::net::UnixStream;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

pub(crate) use self::app::AppListener;
pub(crate) use self::dumps::dump_views;
pub use self::dumps::{Row, activity_row, dump_rows, dump_windows};
pub use self::gestures::{key_events, key_of, touch_event};
pub use self::listener::{Ask, Listener};

/// The longest command, in bytes.
const MAX_COMMAND: u64 = 1 << 20;

/// The longest swipe.
const MAX_SWIPE: Duration = Duration::from_secs(60);

/// How long the app may take to show the effect of a command.
const PATIENCE: Duration = Duration::from_secs(30);

/// What a tool can ask of an app. Each is answered once its effect is on screen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Command {
    /// Answers with a PNG of the screen.
    Screenshot,
    /// Touches a point and lets go.
    Tap([f32; 2]),
    /// Drags a finger from one point to another over some milliseconds.
    Swipe([f32; 2], [f32; 2], u32),
    /// Presses and releases the key with this name, such as `BACK`.
    Key(String),
    /// Types each character.
    Text(String),
    /// Answers with a listing, as JSON if the flag is set.
    Dump(Subject, bool),
    /// Opens `PACKAGE` as a launcher would, or starts `PACKAGE/ACTIVITY`.
    Start(String),
    /// For a server: installs or updates the package in this folder, and answers with its name.
    Install(PathBuf),
    /// For a server: removes a package with its data.
    Uninstall(String),
    /// For a server: turns a package on or off.
    Enable(String, bool),
    /// For a server: grants a package a dangerous permission, or revokes it.
    Grant(String, String, bool),
}

/// What can be listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Subject {
    /// The views of the focused window.
    Views,
    /// The windows, from bottom to top.
    Windows,
    /// The activities, from bottom to top.
    Activities,
    /// For a server: the apps' processes, with their scores.
    Processes,
    /// For a server: what is installed.
    Packages,
}

/// Why the socket could not be opened, or a command failed.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ControlError {
    /// The app could not make its socket.
    #[error("cannot listen at {path:?}: {cause}")]
    Listen {
        /// The socket.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// The tool could not reach the app.
    #[error("no app answers at {path:?}: {cause}; start one with the same VIEWLOOM_CONTROL")]
    Unreachable {
        /// The socket.
        path: PathBuf,
        /// What went wrong.
        cause: io::Error,
    },
    /// The app could not do it.
    #[error("{0}")]
    Refused(String),
}

/// Sends a command to the app that listens at `path`, and returns its answer.
pub fn send(path: &Path, command: &Command) -> Result<Vec<u8>, ControlError> {
    exchange(path, command)
        .map_err(|cause| ControlError::Unreachable { path: path.to_owned(), cause })?
        .map_err(ControlError::Refused)
}

fn exchange(path: &Path, command: &Command) -> io::Result<Result<Vec<u8>, String>> {
    let mut stream = UnixStream::connect(path)?;
    stream.set_read_timeout(Some(MAX_SWIPE + 2 * PATIENCE))?;
    stream.write_all((serde_json::to_string(command)? + "\n").as_bytes())?;
    let mut reader = BufReader::new(stream);
    let mut status = String::new();
    reader.by_ref().take(MAX_COMMAND).read_line(&mut status)?;
    let cut_short = || io::Error::new(io::ErrorKind::UnexpectedEof, "the answer was cut short");
    match status.trim_end().split_once(' ') {
        Some(("error", cause)) => Ok(Err(cause.to_owned())),
        Some(("ok", length)) => {
            let (length, mut answer) = (length.parse().map_err(|_| cut_short())?, Vec::new());
            let read = reader.take(length).read_to_end(&mut answer)?;
            if read as u64 == length { Ok(Ok(answer)) } else { Err(cut_short()) }
        }
        _ => Err(cut_short()),
    }
}
