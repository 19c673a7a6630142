//! Between bytes and the UTF-16 units in which input methods count.

use std::ops::Range;

pub(super) fn length(text: &str) -> usize {
    // In this form, a block at a time, the compiler uses vector instructions.
    let units = |byte: &u8| u16::from(byte & 0xC0 != 0x80) + u16::from(*byte >= 0xF0);
    let block = |bytes: &[u8]| {
        if bytes.is_ascii() { bytes.len() } else { bytes.iter().map(units).sum::<u16>().into() }
    };
    text.as_bytes().chunks(8192).map(block).sum()
}

pub(super) fn range(text: &str, bytes: Range<usize>) -> Range<usize> {
    let start = length(&text[..bytes.start]);
    start..start + length(&text[bytes])
}

/// The bytes of the `characters` that `units` covers. Half of a pair counts for the whole, or for nothing.
fn bytes_of(characters: impl Iterator<Item = char>, mut units: usize, rounds_up: bool) -> usize {
    let covered = characters.take_while(|character| {
        let is_covered = units >= if rounds_up { 1 } else { character.len_utf16() };
        units = units.saturating_sub(character.len_utf16());
        is_covered
    });
    covered.map(char::len_utf8).sum()
}

/// The offset `units` after `from`, or the end.
pub(super) fn forwards(text: &str, from: usize, units: usize, rounds_up: bool) -> usize {
    from + bytes_of(text[from..].chars(), units, rounds_up)
}

/// The offset `units` before `from`, or the start.
pub(super) fn backwards(text: &str, from: usize, units: usize, rounds_up: bool) -> usize {
    from - bytes_of(text[..from].chars().rev(), units, rounds_up)
}
