//! Greedy line breaking and ellipses. No glyph is looked at more than a few times.

use std::ops::Range;

use crate::text::glyph::{Glyph, Glyphs, Role};
use crate::text::shape::Palette;
use crate::text::{Ellipsize, LineOptions, UNIT};

/// A place between clusters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Place {
    pub(super) glyph: usize,
    pub(super) byte: usize,
}

impl Place {
    #[inline]
    pub(super) fn after(self, glyph: &Glyph) -> Self {
        Self { glyph: self.glyph + 1, byte: self.byte + glyph.bytes as usize }
    }

    pub(super) fn to(self, end: Self) -> Range<usize> {
        self.glyph..end.glyph
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Line {
    pub(super) start: Place,
    /// The end of what is shown; if some is left out, of what comes before the ellipsis.
    pub(super) shown: Place,
    /// After any spaces that take no room, and before any newline.
    pub(super) end: Place,
    /// The start of what follows the ellipsis, if there is one. It goes on to `end`.
    pub(super) tail: Option<Place>,
    /// Of what is shown, in text units.
    pub(super) width: i64,
    /// The width with the spaces at its end.
    pub(super) advance: i64,
    /// As [`Font::heights`](crate::text::font::Font::heights), for all its fonts.
    pub(super) heights: [i32; 4],
    pub(super) is_rtl: bool,
    pub(super) ends_paragraph: bool,
    pub(super) left: i32,
    pub(super) baseline: i32,
    pub(super) bottom: i32,
}

/// A place, and how far along its line it is.
#[derive(Clone, Copy)]
struct Pen {
    at: Place,
    x: i64,
}

impl Pen {
    #[inline]
    fn after(self, glyph: &Glyph) -> Self {
        Self { at: self.at.after(glyph), x: self.x + i64::from(glyph.advance) }
    }
}

/// The glyphs from the first line that it is asked for must lie together.
pub(super) struct Breaker<'a> {
    pub(super) glyphs: &'a Glyphs,
    pub(super) palette: &'a Palette,
    pub(super) options: &'a LineOptions,
    /// The direction of an empty last paragraph.
    pub(super) ends_rtl: bool,
}

impl Breaker<'_> {
    pub(super) fn fill(&self, lines: &mut Vec<Line>) {
        let most = self.options.max_lines.map_or(usize::MAX, |most| most.max(1) as usize);
        lines.clear();
        let mut next = Some(Place::default());
        while let Some(start) = next.filter(|_| lines.len() < most) {
            let mut line = self.line(start, self.options.wrap);
            next = self.after(&line);
            let cut_short = lines.len() + 1 == most && line.end.glyph < self.glyphs.len();
            if let Some(place) = self.options.ellipsize
                && (cut_short || (!self.options.wrap && line.width > self.room()))
            {
                line = self.ellipsized(self.line(start, false), place);
            }
            lines.push(line);
        }
    }

    /// Where the line after `line` starts, if there is one.
    pub(super) fn after(&self, line: &Line) -> Option<Place> {
        if line.ends_paragraph {
            Some(line.end.after(self.glyphs.get(line.end.glyph)?))
        } else {
            Some(line.end)
        }
    }

    fn room(&self) -> i64 {
        i64::from(self.options.width.max(0)) * UNIT
    }

    pub(super) fn line(&self, start: Place, wrap: bool) -> Line {
        let (glyphs, room) = (self.glyphs.slice(start.glyph..self.glyphs.len()), self.room());
        let mut pen = Pen { at: start, x: 0 };
        // Each candidate for the end comes with the end of the ink before it.
        let (mut inked, mut opportunity, mut cluster, mut ends_paragraph) = (pen, None, None, true);
        for glyph in glyphs.iter().take_while(|glyph| glyph.role != Role::Newline) {
            if wrap && glyph.bytes > 0 && pen.at != start {
                cluster = Some((pen, inked));
                if glyph.may_start_line {
                    opportunity = cluster;
                }
            }
            pen = pen.after(glyph);
            if glyph.role != Role::Space {
                if let Some(end) = opportunity.or(cluster).filter(|_| pen.x > room && glyph.advance > 0) {
                    ((pen, inked), ends_paragraph) = (end, false);
                    break;
                }
                inked = pen;
            }
        }
        // Spaces at the end are dropped, unless they end a paragraph and fit or nothing is being fitted.
        let fitting = self.options.wrap || self.options.ellipsize.is_some();
        let shown = if !ends_paragraph || (fitting && pen.x > room) { inked } else { pen };
        let with_newline = (pen.at.glyph - start.glyph + usize::from(ends_paragraph)).min(glyphs.len());
        Line {
            start,
            shown: shown.at,
            end: pen.at,
            width: shown.x,
            advance: pen.x,
            heights: self.heights(&glyphs[..with_newline]),
            is_rtl: glyphs.first().map_or(self.ends_rtl, |glyph| glyph.in_rtl_paragraph),
            ends_paragraph,
            ..Line::default()
        }
    }

    fn heights(&self, glyphs: &[Glyph]) -> [i32; 4] {
        let fonts = &self.palette.fonts;
        if fonts.len() == 1 {
            return fonts[0].heights;
        }
        let each = glyphs.chunk_by(|a, b| a.font == b.font).map(|run| {
            let font = &fonts[usize::from(run[0].font)];
            if self.options.fallback_line_spacing { font.own_heights() } else { font.heights }
        });
        let widest =
            |a: [i32; 4], b: [i32; 4]| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])];
        each.reduce(widest).unwrap_or(fonts[0].heights)
    }

    /// Shortens a line that holds the whole rest of its paragraph.
    fn ellipsized(&self, whole: Line, place: Ellipsize) -> Line {
        let (glyphs, ellipsis) =
            (self.glyphs.slice(whole.start.to(whole.end)), i64::from(self.palette.ellipsis.advance));
        let room = self.room() - ellipsis;
        let tail_room = match place {
            // If the paragraph fits, what is missing comes after it.
            _ if whole.advance <= room => None,
            Ellipsize::Start => Some(room),
            Ellipsize::Middle => Some(room / 2),
            Ellipsize::End => None,
        };
        let (start, end) = (Pen { at: whole.start, x: 0 }, Pen { at: whole.end, x: whole.advance });
        // The end of each cluster, and whether it is a space.
        let ends = || {
            glyphs.chunk_by(|_, next| next.bytes == 0).scan(start, |pen, cluster| {
                *pen = cluster.iter().fold(*pen, Pen::after);
                Some((*pen, cluster[0].role == Role::Space))
            })
        };
        let tail = tail_room
            .and_then(|room| ends().find(|(pen, _)| end.x - pen.x <= room))
            .map_or(end, |(pen, _)| pen);
        let head_room =
            if place == Ellipsize::Start && tail_room.is_some() { -1 } else { room - (end.x - tail.x) };
        let fitting = ends().take_while(|(pen, _)| pen.x <= head_room && pen.at.glyph <= tail.at.glyph);
        let head = fitting.filter(|(_, is_space)| !is_space).last().map_or(start, |(pen, _)| pen);
        Line { shown: head.at, tail: Some(tail.at), width: head.x + ellipsis + end.x - tail.x, ..whole }
    }
}
