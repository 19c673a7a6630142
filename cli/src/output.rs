//! Writing results.

use std::io::{self, Write};
use std::path::Path;

use viewloom::{Error, Result};

/// Writes to standard output. A reader that has had enough, as `head` has, is no failure.
pub(crate) fn print(bytes: impl AsRef<[u8]>) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes.as_ref()).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::msg(format_args!("cannot print: {error}")))
        }
        _ => Ok(()),
    }
}

pub(crate) fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    std::fs::write(path, bytes).map_err(|error| Error::msg(format_args!("cannot write {path:?}: {error}")))
}
