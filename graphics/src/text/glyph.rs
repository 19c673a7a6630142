//! Shaped glyphs, in the order of their characters.

use std::ops::Range;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Role {
    /// Drawn in the text's colour.
    #[default]
    Ink,
    /// Drawn in colours of its own.
    Picture,
    /// Takes no room at the end of a line.
    Space,
    /// Takes no room and is not drawn.
    Hidden,
    /// Ends a paragraph.
    Newline,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Glyph {
    /// In text units, and never negative.
    pub(super) advance: i32,
    /// How much text a cluster stands for, on its first glyph; 0 on the others. Nothing may part a cluster.
    pub(super) bytes: u32,
    pub(super) id: u16,
    pub(super) font: u16,
    /// How far right and up from its pen it is drawn, in font units.
    pub(super) offset: [i16; 2],
    /// Its bidirectional embedding level: odd runs from right to left.
    pub(super) level: u8,
    pub(super) in_rtl_paragraph: bool,
    pub(super) may_start_line: bool,
    pub(super) role: Role,
}

/// A gap buffer, so that typing in a long text moves only the glyphs near the caret. The gap lies between lines.
#[derive(Clone, Debug, Default)]
pub(super) struct Glyphs {
    slots: Vec<Glyph>,
    gap: Range<usize>,
}

impl Glyphs {
    /// Empties the buffer, to be filled again.
    pub(super) fn cleared(&mut self) -> &mut Vec<Glyph> {
        self.slots.clear();
        self.gap = 0..0;
        &mut self.slots
    }

    pub(super) fn len(&self) -> usize {
        self.slots.len() - self.gap.len()
    }

    /// `range` must not reach across the gap.
    #[inline]
    pub(super) fn slice(&self, range: Range<usize>) -> &[Glyph] {
        let skip = if range.start >= self.gap.start { self.gap.len() } else { 0 };
        &self.slots[range.start + skip..range.end + skip]
    }

    pub(super) fn get(&self, index: usize) -> Option<&Glyph> {
        (index < self.len()).then(|| &self.slice(index..index + 1)[0])
    }

    /// Moves the gap to `start`, and gives all that follows.
    pub(super) fn gather_from(&mut self, start: usize) -> &mut [Glyph] {
        let length = self.gap.len();
        if length > 0 && start < self.gap.start {
            self.slots.copy_within(start..self.gap.start, start + length);
        } else if length > 0 {
            self.slots.copy_within(self.gap.end..start + length, self.gap.start);
        }
        self.gap = start..start + length;
        &mut self.slots[start + length..]
    }

    /// Leaves the gap at the start of `range`.
    pub(super) fn splice(&mut self, range: Range<usize>, glyphs: &[Glyph]) {
        self.gather_from(range.start);
        self.gap.end += range.len();
        if self.gap.len() < glyphs.len() {
            let more = glyphs.len() - self.gap.len() + self.slots.len() / 8 + 16;
            self.slots.splice(self.gap.end..self.gap.end, std::iter::repeat_n(Glyph::default(), more));
            self.gap.end += more;
        }
        self.gap.end -= glyphs.len();
        self.slots[self.gap.end..][..glyphs.len()].copy_from_slice(glyphs);
    }

    pub(super) fn heap_bytes(&self) -> usize {
        self.slots.capacity() * size_of::<Glyph>()
    }
}
