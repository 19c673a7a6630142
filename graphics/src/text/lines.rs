//! Greedy line breaking and ellipses. No glyph is looked at more than a few times.

use std::ops::Range;

use super::shape::{Glyph, Role, Run};
use super::{Ellipsize, LineOptions, UNIT};

#[derive(Clone, Debug, Default)]
pub(super) struct Line {
    /// The glyphs shown; if some are left out, those before the ellipsis.
    pub(super) head: Range<usize>,
    /// The glyphs after the ellipsis, if there is one.
    pub(super) tail: Option<Range<usize>>,
    /// In text units.
    pub(super) width: i64,
    pub(super) left: i32,
    pub(super) baseline: i32,
    pub(super) bottom: i32,
}

/// Sets `opportunities[i]` to whether a line may start at glyph `i`.
pub(super) fn find_opportunities(text: &str, glyphs: &[Glyph], opportunities: &mut Vec<bool>) {
    // A break at a soft hyphen would have to show the hyphen.
    let offsets = unicode_linebreak::linebreaks(text).map(|(offset, _)| offset);
    let mut offsets = offsets.filter(|&offset| !text[..offset].ends_with('\u{AD}')).peekable();
    opportunities.clear();
    opportunities.extend(glyphs.iter().map(|glyph| {
        while offsets.next_if(|&offset| offset < glyph.offset).is_some() {}
        offsets.peek() == Some(&glyph.offset)
    }));
}

pub(super) struct Breaker<'a> {
    pub(super) run: &'a Run,
    /// May be empty if no paragraph has to wrap.
    pub(super) opportunities: &'a [bool],
    pub(super) options: &'a LineOptions,
}

impl Breaker<'_> {
    pub(super) fn fill(&self, lines: &mut Vec<Line>) {
        let most = self.options.max_lines.map_or(usize::MAX, |most| most.max(1) as usize);
        lines.clear();
        let mut start = 0;
        for glyphs in self.run.glyphs.split(|glyph| glyph.role == Role::Newline) {
            let end = start + glyphs.len();
            loop {
                let next = if self.options.wrap { self.line_end(start..end) } else { end };
                let is_last = lines.len() + 1 == most;
                let mut line = self.line(start..next, next == end);
                let cut_short = is_last && next < self.run.glyphs.len();
                if let Some(place) = self.options.ellipsize
                    && (cut_short || (!self.options.wrap && line.width > self.room()))
                {
                    line = self.ellipsized(start..end, place);
                }
                lines.push(line);
                if is_last {
                    return;
                }
                start = next;
                if start == end {
                    break;
                }
            }
            start += 1;
        }
    }

    fn room(&self) -> i64 {
        i64::from(self.options.width.max(0)) * UNIT
    }

    fn width(&self, glyphs: Range<usize>) -> i64 {
        self.run.glyphs[glyphs].iter().map(|glyph| i64::from(glyph.advance)).sum()
    }

    /// Where the next line starts, for a line that starts the rest of a paragraph.
    fn line_end(&self, rest: Range<usize>) -> usize {
        let (room, mut width, mut opportunity) = (self.room(), 0, None);
        for (index, glyph) in rest.clone().zip(&self.run.glyphs[rest.clone()]) {
            width += i64::from(glyph.advance);
            if index > rest.start {
                if self.opportunities.get(index) == Some(&true) {
                    opportunity = Some(index);
                }
                if width > room && glyph.role == Role::Letter {
                    return opportunity.unwrap_or(index);
                }
            }
        }
        rest.end
    }

    /// Spaces at the end are dropped, unless they end a paragraph and fit or nothing is being fitted.
    fn line(&self, mut head: Range<usize>, ends_paragraph: bool) -> Line {
        let mut width = self.width(head.clone());
        let fitting = self.options.wrap || self.options.ellipsize.is_some();
        if !ends_paragraph || (fitting && width > self.room()) {
            while !head.is_empty() && self.run.glyphs[head.end - 1].role == Role::Space {
                head.end -= 1;
                width -= i64::from(self.run.glyphs[head.end].advance);
            }
        }
        Line { head, width, ..Line::default() }
    }

    fn ellipsized(&self, rest: Range<usize>, place: Ellipsize) -> Line {
        let ellipsis = i64::from(self.run.ellipsis.advance);
        let room = self.room() - ellipsis;
        // If the paragraph fits, what is missing comes after it.
        let place = if self.width(rest.clone()) <= room { Ellipsize::End } else { place };
        let glyphs = &self.run.glyphs;
        let mut tail = rest.end..rest.end;
        if place != Ellipsize::End {
            tail.start -= fitting(
                glyphs[rest.clone()].iter().rev(),
                if place == Ellipsize::Start { room } else { room / 2 },
            );
            tail.start += glyphs[tail.clone()].iter().take_while(|glyph| glyph.role == Role::Mark).count();
        }
        let tail_width = self.width(tail.clone());
        let head = match place {
            Ellipsize::Start => tail.start..tail.start,
            _ => rest.start..rest.start + fitting(glyphs[rest.start..tail.start].iter(), room - tail_width),
        };
        let line = self.line(head, false);
        Line { width: line.width + ellipsis + tail_width, tail: Some(tail), ..line }
    }
}

/// How many of the first glyphs fit in `room`.
fn fitting<'a>(glyphs: impl Iterator<Item = &'a Glyph>, mut room: i64) -> usize {
    let fits = |glyph: &&Glyph| {
        room -= i64::from(glyph.advance);
        room >= 0
    };
    glyphs.take_while(fits).count()
}
