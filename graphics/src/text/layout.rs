use std::ops::Range;

use super::font::Font;
use super::lines::{Breaker, Line, find_opportunities};
use super::shape::{Glyph, Role, Run};
use super::{LineOptions, TextAlign, TextStyle, UNIT, ceil_pixels, glyph_cache, typeface};
use crate::Rect;

/// Text that has been shaped and broken into lines, ready to measure and draw. Reuse one to reuse its memory.
///
/// Positions are pixels from the top left of its box. Asking about a line that does not exist gives zero or nothing.
///
/// ```
/// use viewloom_graphics::{LineOptions, TextLayout, TextStyle};
///
/// let mut layout = TextLayout::default();
/// layout.set_text("Restart the system?", &TextStyle::new(16.0));
/// let mut options = LineOptions::default();
/// (options.width, options.wrap) = (100, true);
/// layout.break_lines(&options);
/// assert_eq!(&layout.text()[layout.line_range(1)], "system?");
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias = "StaticLayout")]
pub struct TextLayout {
    text: String,
    /// The style that was shaped with, and how many fallback fonts there were.
    shaped_with: Option<(TextStyle, usize)>,
    run: Run,
    /// Found only once some paragraph has to wrap.
    opportunities: Vec<bool>,
    options: LineOptions,
    lines: Vec<Line>,
    /// The pixels from the baseline to the font's highest ink, ascent, descent and lowest ink, downwards.
    heights: [i32; 4],
    natural_width: i32,
    width: i32,
}

impl TextLayout {
    /// Shapes `text`, unless it and `style` are unchanged. New text has one line per paragraph until it is broken.
    pub fn set_text(&mut self, text: &str, style: &TextStyle) {
        let fallbacks = typeface::fallback_count();
        if self.text == text
            && self.shaped_with.as_ref().is_some_and(|old| old.0 == *style && old.1 == fallbacks)
        {
            return;
        }
        text.clone_into(&mut self.text);
        self.shaped_with = Some((style.clone(), fallbacks));
        self.run.shape(text, style);
        self.opportunities.clear();
        let font = &self.run.fonts[0];
        let [top, ascent, descent, bottom] =
            font.face.heights.map(|height| -f32::from(height) * font.scale());
        self.heights =
            [top.floor(), (ascent + 0.5).floor(), (descent + 0.5).floor(), bottom.ceil()].map(|y| y as i32);
        self.arrange(LineOptions::default());
        self.natural_width = self.width;
    }

    /// The text that was set.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The width of the widest paragraph, unwrapped.
    #[doc(alias = "getDesiredWidth", alias = "measureText")]
    pub fn natural_width(&self) -> i32 {
        self.natural_width
    }

    /// Arranges the glyphs in lines, unless `options` are unchanged.
    pub fn break_lines(&mut self, options: &LineOptions) {
        if *options == self.options || self.shaped_with.is_none() {
            return;
        }
        if options.wrap && options.width < self.natural_width && self.opportunities.is_empty() {
            find_opportunities(&self.text, &self.run.glyphs, &mut self.opportunities);
        }
        self.arrange(*options);
    }

    fn arrange(&mut self, options: LineOptions) {
        self.options = options;
        Breaker { run: &self.run, opportunities: &self.opportunities, options: &options }
            .fill(&mut self.lines);
        let [highest, ascent, descent, lowest] = self.heights;
        let (last, mut top) = (self.lines.len() - 1, 0i32);
        self.width = 0;
        for (index, line) in self.lines.iter_mut().enumerate() {
            let above = if index == 0 && options.include_font_padding { highest } else { ascent };
            let below = if index == last && options.include_font_padding { lowest } else { descent };
            let extra = if index == last { 0 } else { extra_spacing(&options, below - above) };
            line.baseline = top.saturating_sub(above);
            line.bottom = line.baseline.saturating_add(below).saturating_add(extra).max(top);
            top = line.bottom;
            let width = ceil_pixels(line.width);
            let spare = options.width.saturating_sub(width).max(0);
            line.left = match options.align {
                TextAlign::Left => 0,
                TextAlign::Center => spare / 2,
                TextAlign::Right => spare,
            };
            self.width = self.width.max(width);
        }
    }

    /// The width of the widest line.
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The height of all lines.
    pub fn height(&self) -> i32 {
        self.lines.last().map_or(0, |line| line.bottom)
    }

    /// The distance between the baselines of lines in the middle of the text.
    pub fn line_height(&self) -> i32 {
        let natural = self.heights[2] - self.heights[1];
        natural.saturating_add(extra_spacing(&self.options, natural)).max(0)
    }

    /// How many lines there are. Empty text has one, and so does the nothing after a final newline.
    pub fn line_count(&self) -> usize {
        self.lines.len()
    }

    /// The bytes from the first to the last character that line `index` shows, without its newline or the spaces at
    /// which it wraps.
    pub fn line_range(&self, index: usize) -> Range<usize> {
        let offset = |glyph: usize| self.run.glyphs.get(glyph).map_or(self.text.len(), |glyph| glyph.offset);
        self.lines.get(index).map_or(0..0, |line| {
            let last = line.tail.as_ref().filter(|tail| !tail.is_empty()).unwrap_or(&line.head);
            offset(line.head.start)..offset(last.end)
        })
    }

    /// Whether line `index` shows "…" in place of some text.
    pub fn line_is_ellipsized(&self, index: usize) -> bool {
        self.lines.get(index).is_some_and(|line| line.tail.is_some())
    }

    /// The y of the baseline of line `index`.
    pub fn line_baseline(&self, index: usize) -> i32 {
        self.lines.get(index).map_or(0, |line| line.baseline)
    }

    /// The y at which line `index` ends and the next begins.
    pub fn line_bottom(&self, index: usize) -> i32 {
        self.lines.get(index).map_or(0, |line| line.bottom)
    }

    /// A rectangle around every pixel that drawing may change. It can reach outside the box.
    pub fn ink_bounds(&self) -> Rect {
        let inked = self.lines.iter().filter(|line| !line.head.is_empty() || line.tail.is_some());
        inked.map(|line| self.ink_of(line)).fold(Rect::EMPTY, Rect::union)
    }

    fn ink_of(&self, line: &Line) -> Rect {
        let overhang = self.run.overhang;
        let right = overhang.right.saturating_add(ceil_pixels(line.width));
        Rect { right, ..overhang }.offset(line.left, line.baseline)
    }

    /// Whether the glyphs are small enough to keep as masks.
    pub(crate) fn is_cacheable(&self) -> bool {
        self.run.fonts.iter().all(|font| font.size <= glyph_cache::MAX_SIZE)
    }

    /// Gives the font, glyph, pen and baseline of each glyph that may show in `visible` when the box is at (`x`, `y`).
    /// Both `x` and the pens are in text units.
    #[inline]
    pub(crate) fn for_each_glyph(
        &self,
        x: i64,
        y: i32,
        visible: Rect,
        mut visit: impl FnMut(&Font, u16, i64, i32),
    ) {
        let Run { glyphs, ellipsis, fonts, overhang } = &self.run;
        let below_top =
            |line: &Line| line.baseline.saturating_add(y).saturating_add(overhang.bottom) > visible.top;
        // Kerning can pull the next pen back, but by less than an em.
        let slack = fonts.first().map_or(0, |font| font.size as i64 + 1);
        let first_pen = (i64::from(visible.left) - i64::from(overhang.right) - slack) * UNIT;
        let last_pen = (i64::from(visible.right) - i64::from(overhang.left)) * UNIT;
        for line in &self.lines[self.lines.partition_point(|line| !below_top(line))..] {
            let baseline = line.baseline.saturating_add(y);
            if baseline.saturating_add(overhang.top) >= visible.bottom || visible.is_empty() {
                break;
            }
            let mut pen = x + i64::from(line.left) * UNIT;
            let parts: [&[Glyph]; 3] = match line.tail.clone() {
                None => [&glyphs[line.head.clone()], &[], &[]],
                Some(tail) => [&glyphs[line.head.clone()], std::slice::from_ref(ellipsis), &glyphs[tail]],
            };
            for part in parts {
                for glyph in part {
                    if pen > last_pen {
                        break;
                    }
                    let next = pen + i64::from(glyph.advance);
                    if next >= first_pen && matches!(glyph.role, Role::Letter | Role::Mark) {
                        visit(&fonts[usize::from(glyph.font)], glyph.id, pen, baseline);
                    }
                    pen = next;
                }
            }
        }
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        let glyphs = self.run.glyphs.capacity() * size_of::<Glyph>();
        self.text.capacity() + glyphs + self.lines.capacity() * size_of::<Line>()
    }
}

fn extra_spacing(options: &LineOptions, height: i32) -> i32 {
    let extra = height as f32 * (options.spacing_multiplier - 1.0) + options.spacing_extra;
    (extra + 0.5f32.copysign(extra)) as i32
}
