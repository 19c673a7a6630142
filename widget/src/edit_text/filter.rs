//! What a field lets in.

use unicode_segmentation::UnicodeSegmentation;
use viewloom_view::text_input::{InputClass, InputType};

type Filter = Box<dyn Fn(&str, &mut String, &str)>;

#[derive(Default)]
pub(super) struct Filters {
    /// In UTF-16 units, as on Android.
    pub(super) max_length: Option<usize>,
    /// In place of those that the input type allows.
    pub(super) allowed: Option<String>,
    pub(super) own: Vec<Filter>,
}

fn units(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { text.chars().map(char::len_utf16).sum() }
}

impl Filters {
    /// What is left of `text`, to go between `before` and `after`.
    pub(super) fn apply(&self, kind: InputType, before: &str, text: &str, after: &str) -> String {
        let mut kept = String::with_capacity(text.len());
        let has_lines = kind.has(InputType::MULTI_LINE);
        // A line that is pasted with its end does not gain a space.
        let text = if has_lines { text } else { text.trim_end_matches(['\r', '\n']) };
        let mut has_point =
            kind.has(InputType::DECIMAL) && [before, after].iter().any(|part| part.contains('.'));
        let mut characters = text.chars().peekable();
        while let Some(character) = characters.next() {
            let character = match character {
                '\r' if characters.peek() == Some(&'\n') => continue,
                '\r' | '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                    if has_lines {
                        '\n'
                    } else {
                        ' '
                    }
                }
                // A decimal comma is stored as a point, so that the text always parses.
                ',' if kind.has(InputType::DECIMAL) && self.allowed.is_none() => '.',
                other => other,
            };
            let is_allowed = match (&self.allowed, kind.class()) {
                (Some(allowed), _) => allowed.contains(character),
                (_, InputClass::Number) => {
                    let precedes_sign = after.starts_with(['+', '-']);
                    !precedes_sign
                        && match character {
                            '+' | '-' => kind.has(InputType::SIGNED) && before.is_empty() && kept.is_empty(),
                            '.' => kind.has(InputType::DECIMAL) && !std::mem::replace(&mut has_point, true),
                            _ => character.is_ascii_digit(),
                        }
                }
                (_, InputClass::Phone) => character.is_ascii_digit() || "+-*#().,;/N ".contains(character),
                (_, InputClass::DateTime) => {
                    character.is_ascii_digit()
                        || match kind.kind() {
                            InputType::DATE => "/-.".contains(character),
                            InputType::TIME => ": apmAPM".contains(character),
                            _ => "/-.: apmAPM".contains(character),
                        }
                }
                _ => !character.is_control() || matches!(character, '\n' | '\t' | '\u{1D}' | '\u{1E}'),
            };
            kept.extend(is_allowed.then_some(character));
        }
        self.own.iter().for_each(|filter| filter(before, &mut kept, after));
        kept.truncate(self.fitting(before, &kept, after));
        kept
    }

    /// How many bytes of `text` there is room for, in whole characters.
    pub(super) fn fitting(&self, before: &str, text: &str, after: &str) -> usize {
        let Some(most) = self.max_length.filter(|most| before.len() + text.len() + after.len() > *most)
        else {
            return text.len();
        };
        let mut room = most.saturating_sub(units(before) + units(after));
        let overflows = |(_, character): &(usize, &str)| {
            room.checked_sub(units(character)).map(|left| room = left).is_none()
        };
        text.grapheme_indices(true).find(overflows).map_or(text.len(), |(at, _)| at)
    }
}
