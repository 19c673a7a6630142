//! Why a device cannot be used.

use std::io;
use std::path::{Path, PathBuf};

/// Why a device cannot be used.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DeviceError {
    /// There is no such device node.
    #[error("{} does not exist; check the path, and that the kernel has a driver for the device", .0.display())]
    Missing(PathBuf),
    /// The device node may not be opened.
    #[error("no permission to open {}; add this user to the group that owns it (`video` or `input`)", .0.display())]
    Permission(PathBuf),
    /// The node answers no request of its supposed kind.
    #[error("{} is not {expected}", path.display())]
    WrongKind {
        /// The node.
        path: PathBuf,
        /// What it should have been, such as "a framebuffer".
        expected: &'static str,
    },
    /// The display is in a mode that cannot be drawn.
    #[error("{} cannot be used: {cause}", path.display())]
    Mode {
        /// The node.
        path: PathBuf,
        /// What is wrong with the mode, and the cure.
        cause: String,
    },
    /// A system call failed.
    #[error("{} cannot be used: {cause}", path.display())]
    Io {
        /// The node.
        path: PathBuf,
        /// The kernel's answer.
        cause: io::Error,
    },
    /// No desktop window could be opened.
    #[error("no window could be opened: {0}")]
    Desktop(String),
}

impl DeviceError {
    pub(crate) fn new(path: &Path, expected: &'static str, cause: io::Error) -> Self {
        let path = path.to_owned();
        match cause.kind() {
            io::ErrorKind::NotFound => Self::Missing(path),
            io::ErrorKind::PermissionDenied => Self::Permission(path),
            _ if rustix::io::Errno::from_io_error(&cause) == Some(rustix::io::Errno::NOTTY) => {
                Self::WrongKind { path, expected }
            }
            _ => Self::Io { path, cause },
        }
    }
}

/// Whether a request failed because its device was unplugged.
pub(crate) fn is_gone(error: &io::Error) -> bool {
    rustix::io::Errno::from_io_error(error) == Some(rustix::io::Errno::NODEV)
}
