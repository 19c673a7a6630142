//! Between offsets in the text and places in the box.

use std::ops::{ControlFlow, Range};

use unicode_segmentation::UnicodeSegmentation;

use super::TextLayout;
use super::lines::Line;
use crate::Rect;
use crate::text::{UNIT, round_pixels};

/// What users see as one character. Distances are in text units, from the box's left.
struct Cell {
    bytes: Range<usize>,
    leading: i64,
    trailing: i64,
    level: u8,
}

impl TextLayout {
    /// The line that has the caret at `offset`. Where a paragraph wraps, that is the later line.
    #[doc(alias = "getLineForOffset")]
    pub fn line_at_offset(&self, offset: usize) -> usize {
        self.lines.partition_point(|line| line.start.byte <= offset).saturating_sub(1)
    }

    /// The line at `y`, or the nearest.
    #[doc(alias = "getLineForVertical")]
    pub fn line_at_y(&self, y: i32) -> usize {
        self.lines.partition_point(|line| line.bottom <= y).min(self.lines.len().saturating_sub(1))
    }

    /// The first and the last offset at which the caret is on line `index`.
    #[doc(alias("getLineStart", "getLineEnd"))]
    pub fn line_carets(&self, index: usize) -> (usize, usize) {
        let mut ends = None;
        self.for_each_stop(index, |offset, _| {
            ends = Some((ends.map_or(offset, |(first, _)| first), offset));
            ControlFlow::Continue(())
        });
        ends.unwrap_or_default()
    }

    /// Where the caret at `offset` is drawn. Between runs of two directions, it keeps to the paragraph's own.
    #[doc(alias = "getPrimaryHorizontal")]
    pub fn caret_x(&self, offset: usize) -> i32 {
        let mut found = 0;
        self.for_each_stop(self.line_at_offset(offset), |stop, x| {
            if stop <= offset {
                found = x;
            }
            if stop < offset { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        round_pixels(found)
    }

    /// The offset on line `index` whose caret is nearest to `x`.
    #[doc(alias = "getOffsetForHorizontal")]
    pub fn offset_at(&self, index: usize, x: i32) -> usize {
        let mut nearest = (u64::MAX, 0);
        self.for_each_stop(index, |offset, stop| {
            nearest = nearest.min((stop.abs_diff(i64::from(x) * UNIT), offset));
            ControlFlow::Continue(())
        });
        nearest.1
    }

    /// The offset whose caret is next to the right or left on the screen, going on to the neighbouring line.
    /// At the end of the text it is `offset` itself.
    #[doc(alias("getOffsetToLeftOf", "getOffsetToRightOf"))]
    pub fn offset_beside(&self, offset: usize, to_the_right: bool) -> usize {
        let index = self.line_at_offset(offset);
        let mut stops = Vec::new();
        self.for_each_stop(index, |offset, x| {
            stops.push((x, offset));
            ControlFlow::Continue(())
        });
        let is_rtl = self.line_is_rtl(index);
        // Of stops at one x, the later offset lies further along the paragraph's direction.
        stops.sort_by_key(|&(x, stop)| (x, if is_rtl { !stop } else { stop }));
        let here = stops
            .iter()
            .enumerate()
            .min_by_key(|(_, (_, stop))| stop.abs_diff(offset))
            .map_or(0, |(at, _)| at);
        let next = if to_the_right { Some(here + 1) } else { here.checked_sub(1) };
        match next.and_then(|next| stops.get(next)) {
            Some((_, stop)) => *stop,
            None if to_the_right != is_rtl => {
                self.lines.get(index + 1).map_or(offset, |line| line.start.byte)
            }
            None => index.checked_sub(1).map_or(offset, |above| self.line_carets(above).1),
        }
    }

    /// Gives the line and the rectangle of each unbroken stretch of `range` on the lines that reach into `rows`.
    #[doc(alias = "getSelectionPath")]
    pub fn for_each_rect(&self, range: Range<usize>, rows: Range<i32>, mut visit: impl FnMut(usize, Rect)) {
        let first = self.line_at_offset(range.start).max(self.line_at_y(rows.start));
        let last = self.line_at_offset(range.end).min(self.line_at_y(rows.end));
        for (index, line) in self.lines.iter().enumerate().take(last + 1).skip(first) {
            let mut finish = |(left, right): (i64, i64)| {
                visit(
                    index,
                    Rect { left: round_pixels(left), right: round_pixels(right), ..self.line_bounds(index) },
                );
            };
            let mut open = None;
            self.for_each_cell(line, |cell| {
                if range.contains(&cell.bytes.start) {
                    let (left, right) = (cell.leading.min(cell.trailing), cell.leading.max(cell.trailing));
                    match &mut open {
                        Some((from, to)) if left <= *to && right >= *from => {
                            (*from, *to) = (left.min(*from), right.max(*to))
                        }
                        _ => open.replace((left, right)).into_iter().for_each(&mut finish),
                    }
                }
                if cell.bytes.end < range.end { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            open.into_iter().for_each(finish);
        }
    }

    /// Gives each offset at which the caret can be on the line, in order, with its x in text units.
    fn for_each_stop(&self, index: usize, mut visit: impl FnMut(usize, i64) -> ControlFlow<()>) {
        let Some(line) = self.lines.get(index) else { return };
        let (left, base) = (i64::from(line.left) * UNIT, u8::from(line.is_rtl));
        let advance = if line.tail.is_some() { line.width } else { line.advance };
        // The line's two ends count as text in the paragraph's direction.
        let (start, end) = if line.is_rtl {
            (left + line.width, left + line.width - advance)
        } else {
            (left, left + advance)
        };
        let (mut before, mut is_done) = ((start, base), false);
        self.for_each_cell(line, |cell| {
            let flow = visit(cell.bytes.start, if before.1 < cell.level { before.0 } else { cell.leading });
            (before, is_done) = ((cell.trailing, cell.level), flow.is_break());
            flow
        });
        if !is_done && (line.ends_paragraph || index + 1 == self.lines.len()) {
            _ = visit(line.end.byte, if before.1 > base { end } else { before.0 });
        }
    }

    /// In the order of the text. A ligature is shared evenly among its characters.
    fn for_each_cell(&self, line: &Line, mut visit: impl FnMut(Cell) -> ControlFlow<()>) {
        let left = i64::from(line.left) * UNIT;
        for piece in self.pieces(line) {
            let (mut byte, mut distance) = (piece.byte, 0);
            for cluster in piece.glyphs.chunk_by(|_, next| next.bytes == 0) {
                let text = &self.text[byte..byte + cluster[0].bytes as usize];
                let width: i64 = cluster.iter().map(|glyph| i64::from(glyph.advance)).sum();
                let count = if text.chars().nth(1).is_none() {
                    text.len().min(1)
                } else {
                    text.graphemes(true).count()
                };
                let mut parts = text.graphemes(true);
                for share in 0..count as i64 {
                    let bytes = if count == 1 { text.len() } else { parts.next().map_or(0, str::len) };
                    let [leading, trailing] = [share, share + 1]
                        .map(|shares| left + piece.x_at(distance + width * shares / count as i64));
                    if visit(Cell { bytes: byte..byte + bytes, leading, trailing, level: piece.level })
                        .is_break()
                    {
                        return;
                    }
                    byte += bytes;
                }
                distance += width;
            }
        }
    }
}
