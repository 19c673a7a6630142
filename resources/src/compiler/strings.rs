//! Escapes, quotes, white space and markup in strings, as aapt2 treats them.

use super::xml::{Child, Node};
use crate::Span;

pub(super) fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t'..='\r')
}

#[derive(Default)]
pub(super) struct Text {
    pub(super) text: String,
    pub(super) spans: Vec<Span>,
    is_quoted: bool,
    follows_space: bool,
}

enum Piece<'a> {
    Text(&'a str),
    Open(&'a Node),
    Close,
}

impl Text {
    /// The content of a `<string>` or an `<item>`.
    pub(super) fn of_element(node: &Node) -> Result<Self, &'static str> {
        let mut pieces = Vec::new();
        flatten(node, &mut pieces);
        // Only text without markup loses the white space at its ends.
        if pieces.iter().all(|piece| matches!(piece, Piece::Text(_))) {
            if let Some(Piece::Text(first)) = pieces.first_mut() {
                *first = first.trim_start_matches(is_space);
            }
            if let Some(Piece::Text(last)) = pieces.last_mut() {
                *last = last.trim_end_matches(is_space);
            }
        }
        let (mut built, mut open) = (Self::default(), Vec::new());
        for piece in pieces {
            match piece {
                Piece::Text(text) => {
                    built.push_text(text)?;
                    continue;
                }
                Piece::Open(tag) => {
                    let attributes =
                        tag.attributes.iter().map(|a| (a.name.clone(), a.value.clone())).collect();
                    open.push(built.spans.len());
                    built.spans.push(Span { tag: tag.name.clone(), attributes, range: built.text.len()..0 });
                }
                Piece::Close => built.spans[open.pop().unwrap_or_default()].range.end = built.text.len(),
            }
            (built.is_quoted, built.follows_space) = (false, false);
        }
        Ok(built)
    }

    /// An attribute's value, where only escapes are special.
    pub(super) fn of_attribute(value: &str) -> Result<Self, &'static str> {
        let mut built = Self::default();
        let mut chars = value.chars();
        while let Some(c) = chars.next() {
            built.text.extend(if c == '\\' { unescape(&mut chars)? } else { Some(c) });
        }
        Ok(built)
    }

    fn push_text(&mut self, text: &str) -> Result<(), &'static str> {
        let mut chars = text.chars();
        while let Some(c) = chars.next() {
            let collapses = is_space(c) && !self.is_quoted;
            match c {
                _ if collapses && self.follows_space => {}
                _ if collapses => self.text.push(' '),
                '\\' => self.text.extend(unescape(&mut chars)?),
                '"' => self.is_quoted = !self.is_quoted,
                '\'' if !self.is_quoted => {
                    return Err("an apostrophe must be written \\' or be inside double quotes");
                }
                _ => self.text.push(c),
            }
            self.follows_space = collapses;
        }
        Ok(())
    }
}

fn flatten<'a>(node: &'a Node, pieces: &mut Vec<Piece<'a>>) {
    for child in &node.content {
        match child {
            Child::Text(text) => pieces.push(Piece::Text(text)),
            // `xliff:g` and its like speak to translators, and leave no span.
            Child::Element(tag) if !tag.namespace.is_empty() => flatten(tag, pieces),
            Child::Element(tag) => {
                pieces.push(Piece::Open(tag));
                flatten(tag, pieces);
                pieces.push(Piece::Close);
            }
        }
    }
}

/// Reads what follows a backslash.
fn unescape(chars: &mut std::str::Chars<'_>) -> Result<Option<char>, &'static str> {
    Ok(match chars.next() {
        Some('n') => Some('\n'),
        Some('t') => Some('\t'),
        Some('u') => {
            let mut units = vec![code_unit(chars)?];
            // A character beyond the basic plane is written as two escapes.
            if let (0xd800..0xdc00, Some(rest)) = (units[0], chars.as_str().strip_prefix("\\u")) {
                *chars = rest.chars();
                units.push(code_unit(chars)?);
            }
            char::decode_utf16(units)
                .next()
                .transpose()
                .map_err(|_| "a \\u escape is half of a surrogate pair")?
        }
        other => other,
    })
}

fn code_unit(chars: &mut std::str::Chars<'_>) -> Result<u16, &'static str> {
    let unit = chars.take(4).try_fold(0, |unit, digit| Some(unit << 4 | digit.to_digit(16)? as u16));
    unit.ok_or("\\u must be followed by four hexadecimal digits")
}
