use std::sync::Arc;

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
    /// Stretches glyphs across, held within 1/16 to 16.
    pub scale_x: f32,
    /// How many pixels the glyphs are raised above the baseline.
    pub baseline_shift: i16,
    /// Chooses among fallback fonts, and among a font's forms of a character.
    pub language: Language,
    /// OpenType features in the syntax of CSS, such as `tnum, 'liga' off`. They need the feature `complex-text`.
    #[doc(alias = "setFontFeatureSettings")]
    pub features: Option<Arc<str>>,
    /// Which way paragraphs run. That of a layout's base style counts.
    pub direction: TextDirection,
}

impl TextStyle {
    /// Regular Roboto of `size` pixels, kerned and placed between pixels.
    pub fn new(size: f32) -> Self {
        Self {
            typeface: Typeface::default(),
            size,
            letter_spacing: 0.0,
            kerning: true,
            subpixel: true,
            scale_x: 1.0,
            baseline_shift: 0,
            language: Language::default(),
            features: None,
            direction: TextDirection::default(),
        }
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

/// A BCP 47 tag such as `zh-Hant`, of which 12 bytes are kept. The default is no language.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Language([u8; 12]);

impl Language {
    /// Reads a tag up to the first character that cannot be part of one, so `pt_BR.UTF-8` is `pt-br`.
    pub fn new(tag: &str) -> Self {
        let mut bytes = [0; 12];
        let valid = tag.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(byte));
        for (slot, byte) in bytes.iter_mut().zip(valid) {
            *slot = if byte == b'_' { b'-' } else { byte.to_ascii_lowercase() };
        }
        Self(bytes)
    }

    /// The tag, in lower case.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default().trim_end_matches('\0')
    }

    /// The language whose forms of Han characters its readers expect, and how font files abbreviate that.
    pub(super) fn han(&self) -> (&'static str, &'static str) {
        let has = |subtag: &str| self.as_str().split('-').any(|part| part == subtag);
        match self.as_str().split('-').next() {
            Some("ja") => ("ja", "jp"),
            Some("ko") => ("ko", "kr"),
            Some("zh" | "yue") if has("hans") => ("zh-hans", "sc"),
            Some("zh" | "yue") if has("hk") || has("mo") => ("zh-hk", "hk"),
            Some("zh") if has("hant") || has("tw") => ("zh-hant", "tc"),
            _ => ("zh-hans", "sc"),
        }
    }
}

impl std::fmt::Debug for Language {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.as_str().fmt(f)
    }
}

/// How a paragraph gets its direction.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "TextDirectionHeuristic")]
#[non_exhaustive]
pub enum TextDirection {
    /// From its first letter; with none, left to right.
    #[default]
    FirstStrongLtr,
    /// From its first letter; with none, right to left.
    FirstStrongRtl,
    /// Left to right.
    Ltr,
    /// Right to left.
    Rtl,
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

/// Where lines go across their box. A line wider than the box starts on the side where its paragraph does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum TextAlign {
    /// On the side where the paragraph starts.
    #[default]
    Start,
    /// On the side where the paragraph ends.
    End,
    /// At the left.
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
    /// Whether a line grows to hold the ascent and descent of the fallback fonts in it.
    pub fallback_line_spacing: bool,
}

impl Default for LineOptions {
    fn default() -> Self {
        Self {
            width: 0,
            wrap: false,
            max_lines: None,
            ellipsize: None,
            align: TextAlign::Start,
            spacing_multiplier: 1.0,
            spacing_extra: 0.0,
            include_font_padding: true,
            fallback_line_spacing: false,
        }
    }
}
