//! Shaped text in lines.

mod caret;
mod edit;
mod lines;
mod opportunities;
mod order;

use std::ops::Range;

use self::lines::{Breaker, Line};
use super::glyph::{Glyph, Glyphs};
use super::shape::{self, Palette, Styles};
use super::{LineOptions, TextAlign, TextStyle, ceil_pixels, glyph_cache, typeface};
use crate::Rect;

/// Text that has been shaped and broken into lines, ready to measure and draw. Reuse one to reuse its memory.
///
/// Positions are pixels from the top left of its box, and offsets count bytes. Asking about a line that does not
/// exist gives zero or nothing.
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
#[doc(alias("StaticLayout", "DynamicLayout"))]
pub struct TextLayout {
    text: String,
    styles: Styles,
    /// Which fallback fonts it was shaped with, once it has been.
    generation: Option<usize>,
    glyphs: Glyphs,
    palette: Palette,
    /// They are found only once some paragraph has to wrap.
    has_opportunities: bool,
    options: LineOptions,
    lines: Vec<Line>,
    /// Each line is a whole paragraph, and none is left out.
    is_unbroken: bool,
    /// Holds the ink of any glyph, as the palette's does, in whole pixels.
    overhang: Rect,
    natural_width: i32,
    width: i32,
    shaped_bytes: u64,
    /// Where an edit's glyphs and lines are made.
    scratch: Option<Box<(Vec<Glyph>, Vec<Line>)>>,
}

impl TextLayout {
    /// Shapes `text`, unless it and `style` are unchanged. New text has one line per paragraph until it is broken.
    pub fn set_text(&mut self, text: &str, style: &TextStyle) {
        self.set_styled_text(text, style, &[]);
    }

    /// As [`set_text`](Self::set_text), with other styles for some ranges, which are in order and do not overlap.
    pub fn set_styled_text(&mut self, text: &str, style: &TextStyle, runs: &[(Range<usize>, TextStyle)]) {
        let is_styled_alike = self.styles.base == *style && self.styles.runs == runs;
        if is_styled_alike && self.text == text && self.generation == Some(typeface::generation()) {
            return;
        }
        if !is_styled_alike {
            self.styles.base.clone_from(style);
            runs.clone_into(&mut self.styles.runs);
        }
        text.clone_into(&mut self.text);
        self.shape_all();
    }

    fn shape_all(&mut self) {
        (self.generation, self.has_opportunities) = (Some(typeface::generation()), false);
        self.palette.fonts.clear();
        self.palette = Palette { fonts: std::mem::take(&mut self.palette.fonts), ..Palette::default() };
        shape::shape(
            &self.text,
            0..self.text.len(),
            0,
            &self.styles,
            &mut self.palette,
            self.glyphs.cleared(),
        );
        self.note_shaping(self.text.len());
        self.options = LineOptions::default();
        self.rebreak();
        self.place_lines();
        self.natural_width = self.width;
    }

    fn note_shaping(&mut self, bytes: usize) {
        self.shaped_bytes += bytes as u64;
        // Placing a glyph on the pixel grid can move it by up to half a pixel.
        self.overhang = self.palette.overhang.inset(-0.5, -0.5).round_out();
    }

    /// The text that was set.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// How many bytes it has shaped since it was made, which is most of what text costs.
    pub fn shaped_bytes(&self) -> u64 {
        self.shaped_bytes
    }

    /// The width of the widest paragraph, unwrapped.
    #[doc(alias = "getDesiredWidth", alias = "measureText")]
    pub fn natural_width(&self) -> i32 {
        self.natural_width
    }

    /// Arranges the glyphs in lines, unless `options` are unchanged.
    pub fn break_lines(&mut self, options: &LineOptions) {
        if *options == self.options || self.generation.is_none() {
            return;
        }
        let keeps_lines = self.is_unbroken
            && options.width >= self.natural_width
            && options.max_lines.is_none_or(|most| most as usize >= self.lines.len())
            && (options.fallback_line_spacing == self.options.fallback_line_spacing
                || self.palette.fonts.len() == 1);
        self.options = *options;
        if !keeps_lines {
            if options.wrap && options.width < self.natural_width {
                self.find_opportunities();
            }
            self.rebreak();
        }
        self.place_lines();
    }

    fn find_opportunities(&mut self) {
        if !std::mem::replace(&mut self.has_opportunities, true) {
            opportunities::mark(&self.text, 0..self.text.len(), self.glyphs.gather_from(0));
        }
    }

    fn breaker(&self) -> Breaker<'_> {
        let ends_rtl = shape::runs_right_to_left("", self.styles.base.direction);
        Breaker { glyphs: &self.glyphs, palette: &self.palette, options: &self.options, ends_rtl }
    }

    fn rebreak(&mut self) {
        self.glyphs.gather_from(0);
        let mut lines = std::mem::take(&mut self.lines);
        self.breaker().fill(&mut lines);
        let is_whole = |line: &Line| line.ends_paragraph && line.shown == line.end && line.tail.is_none();
        self.is_unbroken =
            lines.iter().all(is_whole) && lines[lines.len() - 1].end.glyph == self.glyphs.len();
        self.lines = lines;
    }

    fn place_lines(&mut self) {
        let (options, last, mut top, mut widest) = (&self.options, self.lines.len() - 1, 0i32, 0);
        let is_spaced = options.spacing_multiplier != 1.0 || options.spacing_extra != 0.0;
        for (index, line) in self.lines.iter_mut().enumerate() {
            let [highest, ascent, descent, lowest] = line.heights;
            let above = if index == 0 && options.include_font_padding { highest } else { ascent };
            let below = if index == last && options.include_font_padding { lowest } else { descent };
            let extra = if index == last || !is_spaced { 0 } else { extra_spacing(options, below - above) };
            line.baseline = top.saturating_sub(above);
            line.bottom = line.baseline.saturating_add(below).saturating_add(extra).max(top);
            top = line.bottom;
            let width = ceil_pixels(line.width);
            // Text with no box starts at 0, whichever way it runs.
            let spare = if options.width > 0 { options.width.saturating_sub(width) } else { 0 };
            line.left = match (if spare < 0 { TextAlign::Start } else { options.align }, line.is_rtl) {
                (TextAlign::Center, _) => spare / 2,
                (TextAlign::Left, _) | (TextAlign::Start, false) | (TextAlign::End, true) => 0,
                (TextAlign::Right, _) | (TextAlign::Start, true) | (TextAlign::End, false) => spare,
            };
            widest = widest.max(width);
        }
        self.width = widest;
    }

    /// The width of the widest line.
    pub fn width(&self) -> i32 {
        self.width
    }

    /// The height of all lines.
    pub fn height(&self) -> i32 {
        self.lines.last().map_or(0, |line| line.bottom)
    }

    /// The distance between the baselines of lines in the base style, in the middle of the text.
    pub fn line_height(&self) -> i32 {
        let natural = self.font_height();
        natural.saturating_add(extra_spacing(&self.options, natural)).max(0)
    }

    /// The base style's ascent and descent together.
    pub fn font_height(&self) -> i32 {
        self.palette.fonts.first().map_or(0, |font| font.heights[2] - font.heights[1])
    }

    /// Whether any of it runs from right to left.
    pub fn has_rtl(&self) -> bool {
        self.palette.has_rtl
    }

    /// How many lines there are. Empty text has one, and so does the nothing after a final newline.
    pub fn line_count(&self) -> usize {
        self.lines.len()
    }

    /// The bytes from the first to the last character that line `index` shows, without its newline or the spaces at
    /// which it wraps.
    pub fn line_range(&self, index: usize) -> Range<usize> {
        self.lines.get(index).map_or(0..0, |line| match line.tail.filter(|tail| *tail != line.end) {
            Some(tail) if line.shown == line.start => tail.byte..line.end.byte,
            Some(_) => line.start.byte..line.end.byte,
            None => line.start.byte..line.shown.byte,
        })
    }

    /// The bytes of line `index` that give way to "…", if it shows one.
    #[doc(alias("getEllipsisStart", "getEllipsisCount"))]
    pub fn line_ellipsis(&self, index: usize) -> Option<Range<usize>> {
        self.lines.get(index).and_then(|line| Some(line.shown.byte..line.tail?.byte))
    }

    /// Whether the paragraph of line `index` runs from right to left.
    #[doc(alias = "getParagraphDirection")]
    pub fn line_is_rtl(&self, index: usize) -> bool {
        self.lines.get(index).is_some_and(|line| line.is_rtl)
    }

    /// The y of the baseline of line `index`.
    pub fn line_baseline(&self, index: usize) -> i32 {
        self.lines.get(index).map_or(0, |line| line.baseline)
    }

    /// The room that line `index` takes. Its bottom is the top of the next.
    #[doc(alias("getLineTop", "getLineBottom", "getLineLeft", "getLineRight"))]
    pub fn line_bounds(&self, index: usize) -> Rect {
        self.lines.get(index).map_or(Rect::EMPTY, |line| {
            let top = index.checked_sub(1).map_or(0, |above| self.lines[above].bottom);
            Rect::new(line.left, top, line.left.saturating_add(ceil_pixels(line.width)), line.bottom)
        })
    }

    /// A rectangle around every pixel that drawing may change. It can reach outside the box.
    pub fn ink_bounds(&self) -> Rect {
        let inked = self.lines.iter().filter(|line| line.shown != line.start || line.tail.is_some());
        inked.map(|line| self.ink_of(line)).fold(Rect::EMPTY, Rect::union)
    }

    fn ink_of(&self, line: &Line) -> Rect {
        let right = self.overhang.right.saturating_add(ceil_pixels(line.width));
        Rect { right, ..self.overhang }.offset(line.left, line.baseline)
    }

    /// Whether the glyphs are small enough to keep as masks.
    pub(crate) fn is_cacheable(&self) -> bool {
        self.palette.fonts.iter().all(|font| font.size <= glyph_cache::MAX_SIZE)
    }

    pub(crate) fn has_pictures(&self) -> bool {
        self.palette.has_pictures
    }

    pub(crate) fn heap_bytes(&self) -> usize {
        self.text.capacity() + self.glyphs.heap_bytes() + self.lines.capacity() * size_of::<Line>()
    }
}

fn extra_spacing(options: &LineOptions, height: i32) -> i32 {
    let extra = height as f32 * (options.spacing_multiplier - 1.0) + options.spacing_extra;
    (extra + 0.5f32.copysign(extra)) as i32
}
