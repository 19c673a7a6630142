//! Where along its line each glyph goes.

use std::ops::Range;

use smallvec::SmallVec;

use super::TextLayout;
use super::lines::{Line, Place};
use crate::Rect;
use crate::text::UNIT;
use crate::text::font::Font;
use crate::text::glyph::{Glyph, Role};

/// Glyphs of one line that run the same way. Distances are in text units, from the line's left.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub(super) glyphs: &'a [Glyph],
    pub(super) byte: usize,
    pub(super) level: u8,
    pub(super) left: i64,
    pub(super) width: i64,
}

impl Piece<'_> {
    pub(super) fn is_rtl(&self) -> bool {
        self.level % 2 == 1
    }

    /// The x that lies `distance` from the side on which it starts.
    pub(super) fn x_at(&self, distance: i64) -> i64 {
        if self.is_rtl() { self.left + self.width - distance } else { self.left + distance }
    }
}

fn width_of(glyphs: &[Glyph]) -> i64 {
    glyphs.iter().map(|glyph| i64::from(glyph.advance)).sum()
}

impl TextLayout {
    /// The pieces of `line`, in the order of their characters. Spaces that take no room hang past its end.
    pub(super) fn pieces(&self, line: &Line) -> SmallVec<[Piece<'_>; 8]> {
        let (mut pieces, base) = (SmallVec::<[Piece<'_>; 8]>::new(), u8::from(line.is_rtl));
        let add = |pieces: &mut SmallVec<_>, start: Place, end: Place| {
            let mut byte = start.byte;
            for glyphs in self.glyphs.slice(start.to(end)).chunk_by(|a, b| a.level == b.level) {
                pieces.push(Piece { glyphs, byte, level: glyphs[0].level, left: 0, width: width_of(glyphs) });
                byte += glyphs.iter().map(|glyph| glyph.bytes as usize).sum::<usize>();
            }
        };
        add(&mut pieces, line.start, line.shown);
        if let Some(tail) = line.tail {
            let glyphs = std::slice::from_ref(&self.palette.ellipsis);
            let level = pieces.last().filter(|_| tail != line.end).map_or(base, |before| before.level);
            pieces.push(Piece { glyphs, byte: line.shown.byte, level, left: 0, width: width_of(glyphs) });
            add(&mut pieces, tail, line.end);
        }
        // From the highest level down, each stretch at that level or above is reversed.
        let mut order: SmallVec<[usize; 8]> = (0..pieces.len()).collect();
        for level in (1..=pieces.iter().map(|piece| piece.level).max().unwrap_or(0)).rev() {
            order.split_mut(|index| pieces[*index].level < level).for_each(<[usize]>::reverse);
        }
        order.into_iter().fold(0, |left, index| {
            pieces[index].left = left;
            left + pieces[index].width
        });
        if line.tail.is_none() && line.shown != line.end {
            let (glyphs, width) = (self.glyphs.slice(line.shown.to(line.end)), line.advance - line.width);
            let left = if line.is_rtl { -width } else { line.width };
            pieces.push(Piece { glyphs, byte: line.shown.byte, level: base, left, width });
        }
        pieces
    }

    /// Gives the font, glyph, pen and baseline of each glyph of `bytes` that has `role` and may show in `visible`
    /// when the box is at (`x`, `y`). Both `x` and the pens are in text units.
    #[inline]
    pub(crate) fn for_each_glyph(
        &self,
        (x, y): (i64, i32),
        visible: Rect,
        (bytes, role): (Range<usize>, Role),
        mut visit: impl FnMut(&Font, u16, i64, i32),
    ) {
        let (fonts, overhang) = (&*self.palette.fonts, self.overhang);
        let is_passed = |line: &Line| {
            line.baseline.saturating_add(y).saturating_add(overhang.bottom) <= visible.top
                || line.end.byte < bytes.start
        };
        // Kerning can pull the next pen back, but by less than an em.
        let slack =
            fonts.iter().map(|font| (font.scale_x() * font.face.units_per_em) as i64 + 1).max().unwrap_or(0);
        let first_pen = (i64::from(visible.left) - i64::from(overhang.right) - slack) * UNIT;
        let last_pen = (i64::from(visible.right) - i64::from(overhang.left)) * UNIT;
        for line in &self.lines[self.lines.partition_point(is_passed)..] {
            let baseline = line.baseline.saturating_add(y);
            if baseline.saturating_add(overhang.top) >= visible.bottom
                || visible.is_empty()
                || line.start.byte > bytes.end
            {
                break;
            }
            let (alone, several);
            let pieces: &[Piece<'_>] = if self.palette.has_rtl || line.tail.is_some() {
                several = self.pieces(line);
                &several
            } else {
                let glyphs = self.glyphs.slice(line.start.to(line.shown));
                alone = [Piece { glyphs, byte: line.start.byte, level: 0, left: 0, width: line.width }];
                &alone
            };
            for piece in pieces {
                let (is_rtl, mut edge) = (piece.is_rtl(), x + i64::from(line.left) * UNIT + piece.x_at(0));
                let (mut cluster, mut next_cluster) = (piece.byte, piece.byte);
                for glyph in piece.glyphs {
                    let advance = i64::from(glyph.advance);
                    let pen = if is_rtl { edge - advance } else { edge };
                    edge = if is_rtl { pen } else { pen + advance };
                    if glyph.bytes > 0 {
                        (cluster, next_cluster) = (next_cluster, next_cluster + glyph.bytes as usize);
                    }
                    if pen > last_pen || pen + advance < first_pen {
                        if (pen > last_pen) == is_rtl {
                            continue;
                        }
                        break;
                    }
                    if glyph.role == role && bytes.contains(&cluster) {
                        let font = &fonts[usize::from(glyph.font)];
                        let (right, up) =
                            if glyph.offset == [0; 2] { (0, 0) } else { font.shift(glyph.offset) };
                        visit(font, glyph.id, pen + right, baseline.saturating_sub(font.rise + up));
                    }
                }
            }
        }
    }
}
