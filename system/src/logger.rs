//! The log of an app that has set up none of its own.

use std::io::Write;

use log::{LevelFilter, Log, Metadata, Record};

struct Stderr;

impl Log for Stderr {
    fn enabled(&self, metadata: &Metadata<'_>) -> bool {
        metadata.level() <= log::max_level()
    }

    fn log(&self, record: &Record<'_>) {
        let level = match record.level() {
            log::Level::Warn => "warning".to_owned(),
            other => other.as_str().to_lowercase(),
        };
        // There is nowhere to report that standard error is closed.
        let _ = writeln!(std::io::stderr(), "{level}: {}", printable(&record.args().to_string()));
    }

    fn flush(&self) {}
}

/// Keeps text from files and users from steering the terminal, or passing for a line of the log.
pub fn printable(message: &str) -> String {
    let mut safe = String::with_capacity(message.len());
    for character in message.chars() {
        match character {
            '\n' => safe.push_str("\n    "),
            _ if character.is_control() => safe.extend(character.escape_default()),
            _ => safe.push(character),
        }
    }
    safe
}

/// Sends warnings and errors to standard error, unless a logger is installed already.
///
/// `VIEWLOOM_LOG` chooses another level: `off`, `error`, `warn`, `info` or `debug`.
pub fn log_to_stderr() {
    if log::set_logger(&Stderr).is_err() {
        return;
    }
    let wanted = std::env::var("VIEWLOOM_LOG").ok().filter(|level| !level.is_empty());
    let level = wanted.as_deref().map_or(Ok(LevelFilter::Warn), |level| level.trim().parse());
    log::set_max_level(*level.as_ref().unwrap_or(&LevelFilter::Warn));
    if level.is_err() {
        log::warn!(
            "VIEWLOOM_LOG: {:?} is not a level; use off, error, warn, info or debug",
            wanted.unwrap_or_default()
        );
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn text_cannot_forge_a_line_or_steer_the_terminal() {
        assert_eq!(super::printable("a\nerror: b\u{1b}[2J"), "a\n    error: b\\u{1b}[2J");
    }
}
