//! Android's patterns for dates and times, such as `EEE h:mm a`.

use std::fmt::Write;

use jiff::civil::DateTime;

use super::Date;
use super::names::Names;

/// Calls `visit` with each run of one letter and its length, and with each literal character and 0.
fn scan(pattern: &str, mut visit: impl FnMut(char, usize)) {
    let (mut characters, mut quoted) = (pattern.chars().peekable(), false);
    while let Some(character) = characters.next() {
        if character == '\'' && characters.next_if_eq(&'\'').is_none() {
            quoted = !quoted;
        } else if quoted || !character.is_ascii_alphabetic() {
            visit(character, 0);
        } else {
            visit(character, 1 + std::iter::from_fn(|| characters.next_if_eq(&character)).count());
        }
    }
}

pub(super) fn has_seconds(pattern: &str) -> bool {
    let mut found = false;
    scan(pattern, |letter, length| found |= letter == 's' && length > 0);
    found
}

/// A letter that stands for nothing is written as it is.
pub(super) fn format(pattern: &str, now: DateTime, names: &Names, out: &mut String) {
    let (date, hour) = (Date(now.date()), i32::from(now.hour()));
    scan(pattern, |letter, length| {
        let number = match (letter, length) {
            (_, 0) => return out.push(letter),
            ('M' | 'L', 3..) => return out.push_str(names.month(date.month(), length == 3)),
            ('E' | 'c', _) => return out.push_str(names.weekday(date.weekday(), length < 4)),
            ('a' | 'A', _) => return out.push_str(names.half(hour >= 12)),
            ('y', 2) => date.year() % 100,
            ('y', _) => date.year(),
            ('M' | 'L', _) => now.month().into(),
            ('d', _) => now.day().into(),
            ('H' | 'k', _) => hour,
            ('h', _) => (hour + 11) % 12 + 1,
            ('K', _) => hour % 12,
            ('m', _) => now.minute().into(),
            ('s', _) => now.second().into(),
            _ => return out.extend(std::iter::repeat_n(letter, length)),
        };
        _ = write!(out, "{number:0width$}", width = length.min(9));
    });
}
