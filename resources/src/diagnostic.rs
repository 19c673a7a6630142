//! Faults and warnings, with the place in the source that they concern.

use std::fmt::{self, Write};
use std::sync::Arc;

/// A place in a source file. The default is nowhere.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    file: Option<Arc<str>>,
    line: u32,
    column: u32,
}

impl Location {
    /// Lines and columns count from 1; line 0 means the file as a whole.
    pub fn new(file: impl Into<Arc<str>>, line: u32, column: u32) -> Self {
        Self { file: Some(file.into()), line, column }
    }

    /// The file, such as `res/layout/main.xml`.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The line, or 0 if there is none.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// The column in characters, or 0 if there is none.
    pub fn column(&self) -> u32 {
        self.column
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(file) = self.file() else { return Ok(()) };
        write_plain(f, file)?;
        if self.line > 0 {
            write!(f, ":{}:{}", self.line, self.column)?;
        }
        Ok(())
    }
}

/// An error or a warning. It displays on one line, as `file:line:column: cause (hint)`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Diagnostic {
    location: Location,
    cause: String,
    hint: Option<String>,
    is_error: bool,
}

impl Diagnostic {
    /// Something that cannot work.
    pub fn error(location: Location, cause: impl Into<String>) -> Self {
        Self { location, cause: cause.into(), hint: None, is_error: true }
    }

    /// Something that is accepted but has no effect, or not the full one.
    pub fn warning(location: Location, cause: impl Into<String>) -> Self {
        Self::error(location, cause).into_warning()
    }

    /// Adds the cure.
    #[must_use]
    pub fn with_hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// The same as a warning.
    #[must_use]
    pub fn into_warning(self) -> Self {
        Self { is_error: false, ..self }
    }

    /// The same as an error.
    #[must_use]
    pub fn into_error(self) -> Self {
        Self { is_error: true, ..self }
    }

    /// Whether this is an error rather than a warning.
    pub fn is_error(&self) -> bool {
        self.is_error
    }

    /// Where the cause is.
    pub fn location(&self) -> &Location {
        &self.location
    }

    /// What is wrong.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// How to put it right.
    pub fn hint(&self) -> Option<&str> {
        self.hint.as_deref()
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.location.file.is_some() {
            write!(f, "{}: ", self.location)?;
        }
        write_plain(f, &self.cause)?;
        if let Some(hint) = &self.hint {
            f.write_str(" (")?;
            write_plain(f, hint)?;
            f.write_char(')')?;
        }
        Ok(())
    }
}

impl std::error::Error for Diagnostic {}

/// Escapes control characters, so that quoted input cannot steer a terminal or give cargo an instruction.
fn write_plain(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    text.chars()
        .try_for_each(|c| if c.is_control() { write!(f, "{}", c.escape_default()) } else { f.write_char(c) })
}
