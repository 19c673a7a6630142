//! The ends of characters and words, as users see them. Each looks only at the text nearby.

use std::ops::Range;

use unicode_segmentation::{GraphemeCursor, UnicodeSegmentation};

/// A word is looked for within this many bytes of the caret.
const WORD_REACH: usize = 512;

fn char_floor(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rfind(|at| text.is_char_boundary(*at)).unwrap_or(0)
}

fn cursor(text: &str, offset: usize) -> GraphemeCursor {
    GraphemeCursor::new(offset, text.len(), true)
}

pub(crate) fn previous(text: &str, offset: usize) -> usize {
    cursor(text, offset).prev_boundary(text, 0).ok().flatten().unwrap_or(0)
}

pub(crate) fn next(text: &str, offset: usize) -> usize {
    cursor(text, offset).next_boundary(text, 0).ok().flatten().unwrap_or(text.len())
}

pub(crate) fn floor(text: &str, offset: usize) -> usize {
    let offset = char_floor(text, offset);
    if cursor(text, offset).is_boundary(text, 0) == Ok(true) { offset } else { previous(text, offset) }
}

pub(crate) fn ceil(text: &str, offset: usize) -> usize {
    let floor = floor(text, offset);
    if floor == offset { floor } else { next(text, floor) }
}

/// Where Backspace deletes to. An emoji or a line break goes whole; a letter loses its marks one at a time.
pub(crate) fn backspace(text: &str, offset: usize) -> usize {
    let start = previous(text, offset);
    let binds = |character: char| {
        matches!(character, '\r' | '\u{20E3}' | '\u{2190}'..='\u{2BFF}' | '\u{FE00}'..='\u{FE0F}')
            || matches!(character, '\u{1F000}'..='\u{1FAFF}' | '\u{E0000}'..='\u{E01EF}')
    };
    let cluster = &text[start..offset];
    if cluster.contains(binds) {
        start
    } else {
        offset - cluster.chars().next_back().map_or(0, char::len_utf8)
    }
}

/// The words and the gaps between them around `offset`, and whether each is a word.
fn segments(text: &str, offset: usize) -> impl DoubleEndedIterator<Item = (Range<usize>, bool)> {
    let (start, end) = (floor(text, offset.saturating_sub(WORD_REACH)), ceil(text, offset + WORD_REACH));
    text[start..end].split_word_bound_indices().map(move |(at, part)| {
        (
            start + at..start + at + part.len(),
            !part.chars().all(|c| c.is_whitespace() || c.is_ascii_punctuation()),
        )
    })
}

/// The word that `offset` is in or next to.
pub(crate) fn word_at(text: &str, offset: usize) -> Option<Range<usize>> {
    let words = segments(text, offset)
        .filter(|(range, is_word)| *is_word && (range.start..=range.end).contains(&offset));
    words.map(|(range, _)| range).next_back()
}

/// The far end of the next word in that direction.
pub(crate) fn past_word(text: &str, offset: usize, forwards: bool) -> usize {
    let mut words = segments(text, offset).filter(|(_, is_word)| *is_word).map(|(range, _)| range);
    if forwards {
        words
            .map(|word| word.end)
            .find(|end| *end > offset)
            .unwrap_or_else(|| ceil(text, offset + WORD_REACH))
    } else {
        let start = words.rfind(|word| word.start < offset).map(|word| word.start);
        start.unwrap_or_else(|| floor(text, offset.saturating_sub(WORD_REACH)))
    }
}

pub(crate) fn paragraph_at(text: &str, offset: usize) -> Range<usize> {
    let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
    start..text[offset..].find(['\r', '\n']).map_or(text.len(), |at| offset + at)
}
