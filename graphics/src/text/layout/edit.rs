//! Changing a part of the text, at a cost that does not depend on the rest.

use std::ops::Range;

use super::lines::{Line, Place};
use super::{TextLayout, opportunities};
use crate::TextStyle;
use crate::text::glyph::{Glyph, Role};
use crate::text::{ceil_pixels, shape, typeface};

/// A paragraph is shaped again to its end if that is within this many bytes of the edit.
const REACH: usize = 512;
/// Otherwise it is shaped again about this far.
const MARGIN: usize = 192;

impl TextLayout {
    /// Replaces `range` with `text`, shapes only what is near, and keeps the lines' options. `runs` are the styles
    /// afterwards, and may differ only in the new text. Returns the rows of pixels that now look different.
    ///
    /// A range that is not in the text, or that splits a `char`, changes nothing.
    pub fn replace(
        &mut self,
        range: Range<usize>,
        text: &str,
        runs: &[(Range<usize>, TextStyle)],
    ) -> Range<i32> {
        if self.text.get(range.clone()).is_none() {
            return 0..0;
        }
        runs.clone_into(&mut self.styles.runs);
        let (options, old_ink) = (self.options, self.height().saturating_add(self.overhang.bottom));
        let is_local = self.generation == Some(typeface::generation())
            && options.max_lines.is_none()
            && options.ellipsize.is_none();
        let changed = if is_local {
            self.replace_locally(range, text)
        } else {
            self.text.replace_range(range, text);
            None
        };
        let (top, bottom) = changed.unwrap_or_else(|| {
            self.shape_all();
            self.break_lines(&options);
            (0, None)
        });
        let all = old_ink.max(self.height().saturating_add(self.overhang.bottom));
        top.saturating_add(self.overhang.top)..bottom.map_or(all, |y| y.saturating_add(self.overhang.bottom))
    }

    /// Gives a y at or above the baselines of the lines that changed, and one at or below them unless the later lines
    /// have moved. If a paragraph's direction has changed beyond what was shaped, only the text is right and it gives `None`.
    fn replace_locally(&mut self, range: Range<usize>, text: &str) -> Option<(i32, Option<i32>)> {
        let first_line =
            self.line_at_offset(range.start.saturating_sub(usize::from(self.follows_return(range.start))));
        let paragraph =
            self.lines[..first_line].iter().rposition(|line| line.ends_paragraph).map_or(0, |at| at + 1);
        // A tab's width depends on all that precedes it in its paragraph.
        let reach = if self.text.contains('\t') || text.contains('\t') { self.text.len() } else { REACH };
        let (start, end) =
            (self.window_start(paragraph, range.start, reach), self.window_end(range.end, reach));
        if self.options.wrap {
            self.find_opportunities();
        }
        self.text.replace_range(range.clone(), text);
        let window = start.byte..end.byte + text.len() - range.len();

        let mut scratch = self.scratch.take().unwrap_or_default();
        let (glyphs, lines) = &mut *scratch;
        let paragraph_start = self.lines[paragraph].start.byte;
        shape::shape(&self.text, window.clone(), paragraph_start, &self.styles, &mut self.palette, glyphs);
        self.note_shaping(window.len());
        let agree = |before: Option<&Glyph>, after: Option<&Glyph>| {
            before
                .zip(after)
                .is_none_or(|(a, b)| a.role == Role::Newline || a.in_rtl_paragraph == b.in_rtl_paragraph)
        };
        let previous = start.glyph.checked_sub(1).and_then(|at| self.glyphs.get(at));
        if !agree(previous, glyphs.first()) || !agree(glyphs.last(), self.glyphs.get(end.glyph)) {
            return None;
        }
        if self.has_opportunities {
            opportunities::mark(&self.text, window.clone(), glyphs);
        }
        let new_end = Place { glyph: start.glyph + glyphs.len(), byte: window.end };
        let first = self.line_at_offset(start.byte).saturating_sub(1).max(paragraph);
        self.glyphs.splice(start.to(end), glyphs);
        self.glyphs.gather_from(self.lines[first].start.glyph);

        let old_height = self.height();
        let last = self.break_until_in_step(first, end, new_end, lines);
        let changed = self.differing(&self.lines[first..last], lines, range, text.len());
        for line in &mut self.lines[last..] {
            for place in [&mut line.start, &mut line.shown, &mut line.end] {
                *place = shifted(*place, end, new_end);
            }
        }
        self.lines.splice(first..last, lines.drain(..));
        // A paste of megabytes must not leave its glyphs here twice.
        glyphs.clear();
        glyphs.shrink_to(4 * REACH);
        self.scratch = Some(scratch);
        self.is_unbroken = false;
        self.place_lines();
        let paragraphs = self.lines.split_inclusive(|line| line.ends_paragraph);
        let widths = paragraphs.map(|lines| lines.iter().map(|line| line.advance).sum::<i64>());
        self.natural_width = ceil_pixels(widths.max().unwrap_or(0));

        let bottom = (self.height() == old_height).then(|| self.line_bounds(first + changed.end - 1).bottom);
        let top = first + changed.start;
        let is_steady = self.palette.fonts.len() == 1;
        Some((if is_steady { self.line_baseline(top) } else { self.line_bounds(top).top }, bottom))
    }

    /// A line feed that comes to stand here would join the carriage return before it.
    fn follows_return(&self, offset: usize) -> bool {
        self.text[..offset].ends_with('\r')
    }

    fn window_start(&self, paragraph: usize, edit: usize, reach: usize) -> Place {
        let start = self.lines[paragraph].start;
        if edit - start.byte <= reach { start } else { self.place_before(edit - MARGIN) }
    }

    fn window_end(&self, edit: usize, reach: usize) -> Place {
        let mut later = self.lines[self.line_at_offset(edit)..].iter();
        let last = later.find(|line| line.ends_paragraph || line.end.byte > edit + reach);
        let near =
            last.filter(|line| line.end.byte > edit + reach).map(|_| self.place_before(edit + 2 * MARGIN));
        // One cluster can be longer than any margin.
        near.filter(|place| place.byte > edit + MARGIN / 2).unwrap_or_else(|| {
            let last = self.lines[self.line_at_offset(edit)..].iter().find(|line| line.ends_paragraph);
            last.map_or(Place::default(), |line| {
                self.glyphs.get(line.end.glyph).map_or(line.end, |end| line.end.after(end))
            })
        })
    }

    /// A place between clusters at or a little before `offset`, after a space if one is near.
    fn place_before(&self, offset: usize) -> Place {
        let line = &self.lines[self.line_at_offset(offset)];
        let (mut at, mut cluster, mut word, mut after_space) = (line.start, line.start, line.start, false);
        for glyph in self.glyphs.slice(line.start.to(line.end)) {
            if at.byte > offset {
                break;
            }
            if glyph.bytes > 0 {
                cluster = at;
                word = if after_space { at } else { word };
            }
            (at, after_space) = (at.after(glyph), glyph.role == Role::Space);
        }
        if offset - word.byte < MARGIN { word } else { cluster }
    }

    /// Makes `lines` from line `first` on, until one would start where an old one does. Returns that one's index.
    fn break_until_in_step(
        &self,
        first: usize,
        old_end: Place,
        new_end: Place,
        lines: &mut Vec<Line>,
    ) -> usize {
        let (breaker, mut next) = (self.breaker(), Some(self.lines[first].start));
        while let Some(start) = next {
            if start.glyph >= new_end.glyph && !lines.is_empty() {
                let was = shifted(start, new_end, old_end);
                let old = self.line_at_offset(was.byte);
                if self.lines[old].start == was && old > first {
                    return old;
                }
            }
            let line = breaker.line(start, self.options.wrap);
            next = breaker.after(&line);
            lines.push(line);
        }
        self.lines.len()
    }

    /// Which of the `new` lines may look other than the `old` ones did. It is never empty.
    fn differing(&self, old: &[Line], new: &[Line], replaced: Range<usize>, inserted: usize) -> Range<usize> {
        // A change of direction or font can reach beyond the line.
        if self.palette.has_rtl || self.palette.fonts.len() > 1 {
            return 0..new.len();
        }
        let is_before = |(old, new): &(&Line, &Line)| old.end == new.end && new.end.byte < replaced.start;
        let is_after = |(old, new): &(&Line, &Line)| {
            old.start.byte > replaced.end && old.start.byte - replaced.len() + inserted == new.start.byte
        };
        let before = old.iter().zip(new).take_while(is_before).count().min(new.len() - 1);
        let after = old.iter().rev().zip(new.iter().rev()).take_while(is_after).count();
        before..(new.len() - after).max(before + 1)
    }
}

/// Where `place` goes when `from`, which is not after it, moves to `to`.
fn shifted(place: Place, from: Place, to: Place) -> Place {
    Place { glyph: place.glyph - from.glyph + to.glyph, byte: place.byte - from.byte + to.byte }
}
