//! From spans, which may overlap, to stretches of one style.

use std::collections::BTreeSet;
use std::ops::Range;

use viewloom_graphics::{Color, TextStyle};

use super::{AutoLink, TextView};
use crate::Span;
use crate::span::Spans;

/// Where more spans than this overlap, only the last ones count.
const MAX_OVERLAP: usize = 64;

#[derive(Default)]
pub(super) struct Rich {
    pub(super) spans: Spans,
    /// They cover the text as it is shown, in order.
    pub(super) stretches: Vec<Stretch>,
    pub(super) runs: Vec<(Range<usize>, TextStyle)>,
    pub(super) auto_link: AutoLink,
    pub(super) ignores_taps: bool,
    /// The span of the link that a finger is on.
    pub(super) pressed: Option<usize>,
}

/// How a part of the shown text is painted.
#[derive(Clone, Default)]
pub(super) struct Stretch {
    pub(super) bytes: Range<usize>,
    pub(super) size: f32,
    pub(super) rise: i32,
    pub(super) color: Option<Color>,
    pub(super) background: Option<Color>,
    pub(super) underline: bool,
    pub(super) strike: bool,
    /// The index of its link's span.
    pub(super) link: Option<usize>,
}

impl TextView {
    /// The text's spans, with those of [auto-links](Self::set_auto_link).
    pub fn spans(&self) -> &[(Range<usize>, Span)] {
        self.rich.as_ref().map_or(&[], |rich| &rich.spans)
    }

    pub(super) fn set_spans(&mut self, spans: Spans) {
        if self.rich.is_some() || !spans.is_empty() {
            let rich = self.rich.get_or_insert_default();
            (rich.spans, rich.pressed) = (spans, None);
            rich.stretches.clear();
            rich.runs.clear();
        }
    }

    pub(super) fn shape_with_spans(&mut self, shown: &mut String) {
        let Some(mut rich) = self.rich.take() else { return };
        rich.flatten(self.text.len(), &self.style, |part| {
            self.transform(&self.text[part], shown);
            shown.len()
        });
        self.layout.set_styled_text(shown, &self.style, &rich.runs);
        self.rich = Some(rich);
    }
}

impl Rich {
    /// `show` takes each part of the text in turn, and says where it ends as it is shown.
    pub(super) fn flatten(
        &mut self,
        length: usize,
        base: &TextStyle,
        mut show: impl FnMut(Range<usize>) -> usize,
    ) {
        let ends = self
            .spans
            .iter()
            .enumerate()
            .flat_map(|(index, (range, _))| [(range.start, index), (range.end, index)]);
        let mut ends: Vec<(usize, usize)> = ends.chain([(length, usize::MAX)]).collect();
        ends.sort_unstable();
        self.stretches.clear();
        self.runs.clear();
        let (mut open, mut start, mut shown_start) = (BTreeSet::new(), 0, 0);
        for (offset, index) in ends {
            if offset > start {
                let bytes = shown_start..show(start..offset);
                (start, shown_start) = (offset, bytes.end);
                let (mut stretch, mut style) = (Stretch { bytes, ..Stretch::default() }, base.clone());
                let counted: Vec<usize> = open.iter().rev().take(MAX_OVERLAP).copied().collect();
                counted
                    .into_iter()
                    .rev()
                    .for_each(|index: usize| apply(index, &self.spans[index].1, &mut style, &mut stretch));
                (stretch.size, stretch.rise) = (style.size, style.baseline_shift.into());
                match self.runs.last_mut() {
                    Some((run, known)) if run.end == stretch.bytes.start && *known == style => {
                        run.end = stretch.bytes.end
                    }
                    _ if style != *base => self.runs.push((stretch.bytes.clone(), style)),
                    _ => {}
                }
                self.stretches.push(stretch);
            }
            if !open.remove(&index) {
                open.insert(index);
            }
        }
    }

    /// Moves the spans as `replaced` gives way to `inserted` bytes. Only a span on both sides takes those in.
    pub(super) fn follow_edit(&mut self, replaced: Range<usize>, inserted: usize) {
        let after = |offset: usize| offset.max(replaced.end) - replaced.len() + inserted;
        self.spans.retain_mut(|(range, _)| {
            let start = if range.start < replaced.start { range.start } else { after(range.start) };
            let end = if range.end > replaced.end { after(range.end) } else { range.end.min(replaced.start) };
            *range = start..end;
            start < end
        });
        self.pressed = None;
    }
}

fn apply(index: usize, span: &Span, style: &mut TextStyle, stretch: &mut Stretch) {
    let half_ascent = (style.size * 0.46) as i16;
    match span {
        Span::Bold => style.typeface = style.typeface.with_weight(style.typeface.weight().max(700)),
        Span::Italic => style.typeface = style.typeface.with_italic(true),
        Span::Typeface(other) => {
            let (weight, italic) = (style.typeface.weight(), style.typeface.is_italic());
            let weight = if other.weight() == 400 { weight } else { other.weight() };
            style.typeface = other.with_weight(weight).with_italic(italic || other.is_italic());
        }
        Span::Size(pixels) => style.size = *pixels,
        Span::RelativeSize(factor) => style.size *= factor,
        Span::Superscript => style.baseline_shift = style.baseline_shift.saturating_add(half_ascent),
        Span::Subscript => style.baseline_shift = style.baseline_shift.saturating_sub(half_ascent),
        Span::Underline => stretch.underline = true,
        Span::Strikethrough => stretch.strike = true,
        Span::Color(color) => stretch.color = Some(*color),
        Span::Background(color) => stretch.background = Some(*color),
        Span::Link(_) => (stretch.link, stretch.underline, stretch.color) = (Some(index), true, None),
    }
}
