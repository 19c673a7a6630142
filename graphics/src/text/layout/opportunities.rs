//! Where a line may start.

use std::ops::Range;

use crate::text::glyph::Glyph;
use crate::text::shape::context_of;

/// Marks the `glyphs` of `window` that may start a line.
pub(super) fn mark(text: &str, window: Range<usize>, glyphs: &mut [Glyph]) {
    let context = context_of(text, window.clone());
    let near = &text[context.clone()];
    let offsets = unicode_linebreak::linebreaks(near).map(|(offset, _)| offset);
    // A break at a soft hyphen would have to show the hyphen.
    let offsets = offsets.filter(|&offset| !near[..offset].ends_with('\u{AD}'));
    mark_at(offsets, window.start - context.start, glyphs);
    #[cfg(feature = "word-breaks")]
    mark_at(unspaced_words(near), window.start - context.start, glyphs);
}

fn mark_at(offsets: impl Iterator<Item = usize>, mut at: usize, glyphs: &mut [Glyph]) {
    let mut offsets = offsets.peekable();
    for glyph in glyphs.iter_mut().filter(|glyph| glyph.bytes > 0) {
        while offsets.next_if(|&offset| offset < at).is_some() {}
        glyph.may_start_line |= offsets.peek() == Some(&at);
        at += glyph.bytes as usize;
    }
}

/// The starts of words inside runs of the scripts that are written without spaces.
#[cfg(feature = "word-breaks")]
fn unspaced_words(text: &str) -> impl Iterator<Item = usize> {
    use unicode_linebreak::{BreakClass, break_property};
    let is_unspaced = |character: char| break_property(character.into()) == BreakClass::ComplexContext;
    let runs = text.split(move |character| !is_unspaced(character)).filter(|run| !run.is_empty());
    runs.flat_map(move |run| {
        let start = run.as_ptr().addr() - text.as_ptr().addr();
        let words = icu_segmenter::LineSegmenter::new_lstm(Default::default()).segment_str(run);
        words.filter(move |at| (1..run.len()).contains(at)).map(move |at| start + at)
    })
}
