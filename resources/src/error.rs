//! The errors of the run time.

use crate::{Diagnostic, Location};

/// Why a resource could not be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ResourceError {
    /// No loaded table defines it.
    #[error("{0} is not defined; define it, or load the package that does")]
    NotFound(String),
    /// It is one of Android's public resources that the loaded framework lacks.
    #[error("{0} is not among viewloom's framework resources; use a resource of your own instead")]
    NotInFramework(String),
    /// Every variant is for some other configuration.
    #[error("{0} has no variant for this configuration; add one in a folder without qualifiers")]
    NoVariant(String),
    /// It is of another type than was asked for.
    #[error("expected {expected}, but found {found}")]
    WrongType {
        /// What was asked for.
        expected: &'static str,
        /// What is there.
        found: String,
    },
    /// A `?attr` reference has no value.
    #[error("the theme has no value for {0}; set it in the theme, or use a theme that does")]
    NotInTheme(String),
    /// References or parents lead on without end.
    #[error("{0} leads through too many references; break the cycle or shorten the chain")]
    TooDeep(String),
    /// References lead back to where they began.
    #[error("a cycle of references: {0}; give one of them a value")]
    Cycle(String),
    /// A format string and its arguments disagree.
    #[error("cannot format {name}: {cause}")]
    Format {
        /// The string's name.
        name: String,
        /// How they disagree.
        cause: String,
    },
    /// The compiler found a fault in its source.
    #[error(transparent)]
    Faulty(#[from] Diagnostic),
    /// The table's bytes are not as the compiler wrote them.
    #[error("the resource table is damaged; compile it again")]
    Damaged,
}

impl ResourceError {
    /// The error as a diagnostic at `location`. A compiler's fault keeps its own location.
    pub fn at(self, location: Location) -> Diagnostic {
        match self {
            Self::Faulty(diagnostic) => diagnostic,
            other => Diagnostic::error(location, other.to_string()),
        }
    }
}

impl From<ResourceError> for Diagnostic {
    fn from(error: ResourceError) -> Self {
        error.at(Location::default())
    }
}

/// Why bytes are not a usable [`Table`](crate::Table).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TableError {
    /// They do not start as a table does.
    #[error("not a viewloom resource table")]
    NotATable,
    /// Another release of viewloom wrote them.
    #[error("the resource table has format version {0}, which this viewloom does not read; compile it again")]
    Version(u16),
    /// Their length is not the one recorded.
    #[error("the resource table is truncated or padded; compile it again")]
    Length,
}

/// Why a locale or a list of qualifiers was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ConfigError {
    /// Not a locale.
    #[error("{0:?} is not a locale; write one such as fr, pt-BR, sr-Latn-RS or de_DE.UTF-8")]
    Locale(String),
    /// Not a qualifier.
    #[error("{0:?} is not a resource qualifier")]
    UnknownQualifier(String),
    /// A qualifier is repeated or out of place.
    #[error("the qualifier {0:?} cannot follow {1:?}; give each kind once, in Android's order")]
    Order(String, String),
}
