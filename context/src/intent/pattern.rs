//! How a filter compares a path.

/// A test for a URI's path or scheme-specific part.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[doc(alias = "PatternMatcher")]
pub enum Pattern {
    /// The whole text: the manifest's `path`.
    Literal(String),
    /// Its start: `pathPrefix`.
    Prefix(String),
    /// Android's simple glob: `pathPattern`. `.` is any character, `x*` any number of `x`, `.*` anything, and
    /// `\*` a star.
    ///
    /// It never backtracks: `.*` ends at the first occurrence of the next character, so `.*\.pdf` does not
    /// match `/a.b.pdf`.
    Glob(String),
}

impl Pattern {
    /// Whether `text` passes.
    pub fn matches(&self, text: &str) -> bool {
        match self {
            Self::Literal(whole) => text == whole,
            Self::Prefix(start) => text.starts_with(start.as_str()),
            Self::Glob(glob) => matches_glob(glob, text),
        }
    }
}

/// Takes one character off `glob`, without the backslash that it may have.
fn take_symbol(glob: &mut &str) -> char {
    let mut rest = glob.strip_prefix('\\').unwrap_or(glob).chars();
    let symbol = rest.next().unwrap_or_default();
    *glob = rest.as_str();
    symbol
}

fn matches_glob(mut glob: &str, mut text: &str) -> bool {
    loop {
        if glob == ".*" {
            return true;
        }
        if glob.is_empty() || text.is_empty() {
            return glob == text;
        }
        let skips = glob.starts_with(".*");
        glob = glob.strip_prefix(".*").unwrap_or(glob);
        let symbol = take_symbol(&mut glob);
        let rest = if skips {
            text.split_once(symbol).map(|(_, rest)| rest)
        } else if let Some(after_star) = glob.strip_prefix('*') {
            glob = after_star;
            Some(text.trim_start_matches(symbol))
        } else {
            text.strip_prefix(|found| symbol == '.' || symbol == found)
        };
        let Some(rest) = rest else { return false };
        text = rest;
    }
}
