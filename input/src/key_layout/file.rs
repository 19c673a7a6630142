//! The text form of a key layout.

use std::str::FromStr;

use super::{KeyLayout, Symbol};
use crate::ParseError;

const HEADER: &str = "viewloom-keys";
const HIGHEST_SCAN_CODE: u16 = 0x2ff;

/// Reads a layout file, which lists how a keyboard differs from a US one.
///
/// ```
/// use viewloom_input::{KeyCode, KeyLayout, Modifiers};
///
/// let text = "viewloom-keys 1
///     key 59 BACK               # F1 is wired to the Back button
///     key 39 SEMICOLON ñ Ñ      # plain, Shift, AltGr, Shift+AltGr
///     key 40 APOSTROPHE dead:´ dead:¨
///     compose ´ g ǵ";
/// let layout: KeyLayout = text.parse()?;
/// assert_eq!(layout.character(KeyCode::Semicolon, Modifiers::SHIFT), Some('Ñ'));
/// # Ok::<(), viewloom_input::ParseError>(())
/// ```
impl FromStr for KeyLayout {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let mut layout = None;
        for (index, line) in text.trim_start_matches('\u{feff}').lines().enumerate() {
            let words: Vec<_> =
                line.split_ascii_whitespace().take_while(|word| !word.starts_with('#')).take(9).collect();
            read_line(&mut layout, &words)
                .map_err(|cause| ParseError::KeyLayout { line: index + 1, cause })?;
        }
        layout.ok_or_else(|| ParseError::KeyLayout { line: 1, cause: no_header() })
    }
}

fn no_header() -> String {
    format!("a key layout begins with `{HEADER} 1`")
}

fn read_line(layout: &mut Option<KeyLayout>, words: &[&str]) -> Result<(), String> {
    match (words, layout.as_mut()) {
        ([], _) => {}
        ([HEADER, "1"], None) => *layout = Some(KeyLayout::default()),
        ([HEADER, version], None) => {
            return Err(format!("version {version:?} is unknown; this build reads 1"));
        }
        (_, None) => return Err(no_header()),
        (["base", name], Some(layout)) if *layout == KeyLayout::default() => {
            *layout = KeyLayout::built_in(name).ok_or(format!("{name:?} is not one of us, uk, de and fr"))?;
        }
        (["base", _], _) => return Err("`base` must come before every other rule".into()),
        (["key", scan_code, code, typed @ ..], Some(layout)) if typed.len() <= 4 => {
            let code = code.parse().map_err(|error: ParseError| error.to_string())?;
            layout.keys.insert(number(scan_code)?, code);
            if !typed.is_empty() {
                let mut levels = [None; 4];
                for (level, word) in levels.iter_mut().zip(typed) {
                    *level = symbol(word)?;
                }
                layout.symbols.insert(code, levels);
            }
        }
        (["compose", accent, letter, result], Some(layout)) => {
            layout.compositions.insert((character(accent)?, character(letter)?), character(result)?);
        }
        _ => {
            return Err(
                "expected `key SCAN_CODE KEY [up to four characters]`, `compose ACCENT LETTER RESULT` or \
                        `base LAYOUT`"
                    .into(),
            );
        }
    }
    Ok(())
}

fn number(word: &str) -> Result<u16, String> {
    let parsed = word.strip_prefix("0x").map_or_else(|| word.parse(), |hex| u16::from_str_radix(hex, 16));
    let in_range = parsed.ok().filter(|number| *number <= HIGHEST_SCAN_CODE);
    in_range.ok_or_else(|| format!("{word:?} is not a scan code from 0 to {HIGHEST_SCAN_CODE}"))
}

fn symbol(word: &str) -> Result<Option<Symbol>, String> {
    Ok(match word.strip_prefix("dead:") {
        Some(accent) => Some(Symbol::Dead(character(accent)?)),
        None if word == "none" => None,
        None => Some(Symbol::Typed(character(word)?)),
    })
}

fn character(word: &str) -> Result<char, String> {
    let numbered = || char::from_u32(u32::from_str_radix(word.strip_prefix("U+")?, 16).ok()?);
    let found = word.parse().ok().or_else(numbered).filter(|character: &char| !character.is_control());
    found.ok_or_else(|| format!("{word:?} is not one printable character, as itself or as U+20AC"))
}
