use super::Typeface;

/// How characters become glyphs.
#[derive(Clone, Debug, PartialEq)]
#[doc(alias = "TextPaint")]
#[non_exhaustive]
pub struct TextStyle {
    /// The fonts, weight and slant.
    pub typeface: Typeface,
    /// The height of an em in pixels, held within 0 to 16,384.
    pub size: f32,
    /// Extra room after each character, in ems.
    pub letter_spacing: f32,
    /// Whether the font may move pairs such as "AV" closer together.
    pub kerning: bool,
    /// Whether glyphs may start between pixels. If not, each advance is rounded to a pixel.
    pub subpixel: bool,
}

impl TextStyle {
    /// Regular Roboto of `size` pixels, kerned and placed between pixels.
    pub fn new(size: f32) -> Self {
        Self { typeface: Typeface::default(), size, letter_spacing: 0.0, kerning: true, subpixel: true }
    }

    pub(super) fn usable_size(&self) -> f32 {
        if self.size > 0.0 { self.size.min(16_384.0) } else { 0.0 }
    }
}

impl Default for TextStyle {
    fn default() -> Self {
        Self::new(14.0)
    }
}

/// Which part of a line that does not fit gives way to "…".
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[doc(alias = "TruncateAt")]
pub enum Ellipsize {
    /// The beginning.
    Start,
    /// The middle.
    Middle,
    /// The end.
    End,
}

/// Where lines go across their box. A line wider than the box starts at its left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TextAlign {
    /// At the left.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// At the right.
    Right,
}

/// How glyphs are arranged in lines. By default each paragraph is one line, with the font's own spacing and padding.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct LineOptions {
    /// The width of the box to wrap, ellipsize and align in.
    pub width: i32,
    /// Whether a paragraph wider than the box goes on in further lines.
    pub wrap: bool,
    /// The most lines to show; at least one is.
    pub max_lines: Option<u32>,
    /// How to mark text that is left out, by `max_lines` or because an unwrapped line is too wide.
    pub ellipsize: Option<Ellipsize>,
    /// Where lines go across the box.
    pub align: TextAlign,
    /// Scales the height of every line but the last.
    pub spacing_multiplier: f32,
    /// Pixels added below every line but the last.
    pub spacing_extra: f32,
    /// Whether the first and last lines leave room for the font's tallest and deepest glyphs.
    pub include_font_padding: bool,
}

impl Default for LineOptions {
    fn default() -> Self {
        Self {
            width: 0,
            wrap: false,
            max_lines: None,
            ellipsize: None,
            align: TextAlign::Left,
            spacing_multiplier: 1.0,
            spacing_extra: 0.0,
            include_font_padding: true,
        }
    }
}
