//! Why something could not be stored or read.

use std::io;
use std::path::PathBuf;

use crate::encoding;

/// Why something could not be stored or read.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum StorageError {
    /// The context has no [`Storage`](crate::Storage).
    #[error("the app has no data folder; set VIEWLOOM_DATA")]
    NoDataFolder,
    /// The name is not that of one entry of a folder.
    #[error("{name:?} cannot name a file: {rule}")]
    #[non_exhaustive]
    InvalidName {
        /// The name, or the start of a long one.
        name: String,
        /// The rule that it breaks.
        rule: &'static str,
    },
    /// A link, a device, or a folder where a file should be, or the other way round.
    #[error("{path:?} is not a plain {expected}, and links are not followed; move it away")]
    #[non_exhaustive]
    WrongKind {
        /// Where it is.
        path: PathBuf,
        /// "file" or "folder".
        expected: &'static str,
    },
    /// The disk, a quota or the process's limit on file sizes is exhausted.
    #[error("there is no room to write {path:?}; free some space: {source}")]
    #[non_exhaustive]
    Full {
        /// What was being written. It is as it was before.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
    /// The value or file is beyond a stated limit.
    #[error("{path:?} would take more than {limit} bytes of memory; stream large data with Folder::open")]
    #[non_exhaustive]
    TooLarge {
        /// The file.
        path: PathBuf,
        /// The limit.
        limit: usize,
    },
    /// The value cannot be serialized.
    #[error("cannot store the value for {path:?}: {}", encoding::REFUSAL)]
    #[non_exhaustive]
    Unencodable {
        /// The file.
        path: PathBuf,
    },
    /// Any other refusal by the system.
    #[error("cannot {action} {path:?}: {source}")]
    #[non_exhaustive]
    Io {
        /// What was tried, such as "read".
        action: &'static str,
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        source: io::Error,
    },
}

impl StorageError {
    pub(super) fn io(action: &'static str, path: PathBuf, source: impl Into<io::Error>) -> Self {
        use io::ErrorKind::{FileTooLarge, QuotaExceeded, StorageFull};
        let source = source.into();
        match source.kind() {
            StorageFull | QuotaExceeded | FileTooLarge => Self::Full { path, source },
            _ => Self::Io { action, path, source },
        }
    }
}

pub(super) type Result<T> = std::result::Result<T, StorageError>;
