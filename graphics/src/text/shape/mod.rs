//! From characters to glyphs with advances, a paragraph at a time.
//!
//! Latin, Greek and Cyrillic in a font that substitutes nothing are looked up in tables. Other text is first divided
//! by font, script and direction.

mod characters;
#[cfg(feature = "complex-text")]
mod complex;
mod fallback;
mod items;
mod kerning;
mod lookups;

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;

pub(super) use self::characters::{is_newline, runs_right_to_left};
use self::characters::{is_simple, role_of};
use self::lookups::{Lookups, Metrics};
use super::face::Face;
use super::font::Font;
use super::glyph::{Glyph, Role};
use super::{TextStyle, UNIT};
use crate::RectF;

/// How far beyond a part of a paragraph its direction and line breaks are looked for, in bytes.
const CONTEXT: usize = 256;
/// The distance between tab stops, in pixels.
const TAB_STOP: i64 = 20;

#[derive(Default)]
struct Caches {
    lookups: Lookups,
    #[cfg(feature = "complex-text")]
    shapers: complex::Shapers,
}

thread_local! {
    static CACHES: RefCell<Caches> = RefCell::default();
}

pub(super) fn trim() {
    CACHES.take();
}

/// A style, and the ranges of text that have another.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Styles {
    pub(super) base: TextStyle,
    pub(super) runs: Vec<(Range<usize>, TextStyle)>,
}

impl Styles {
    /// The style at `offset`, and how far it goes.
    fn at(&self, offset: usize) -> (&TextStyle, usize) {
        match self.runs.get(self.runs.partition_point(|(range, _)| range.end <= offset)) {
            Some((range, style)) if range.start <= offset => (style, range.end.max(offset + 1)),
            next => (&self.base, next.map_or(usize::MAX, |(range, _)| range.start)),
        }
    }
}

/// What a text's glyphs have in common. Edits only add to it.
#[derive(Clone, Debug, Default)]
pub(super) struct Palette {
    /// The base style's first font comes first.
    pub(super) fonts: SmallVec<[Font; 1]>,
    pub(super) ellipsis: Glyph,
    /// Holds the ink of any glyph, in pixels: left from its pen, right from the next pen, and around the baseline.
    pub(super) overhang: RectF,
    pub(super) has_rtl: bool,
    pub(super) has_pictures: bool,
}

/// The text around `part` that can affect it, within its paragraphs.
pub(super) fn context_of(text: &str, part: Range<usize>) -> Range<usize> {
    let within = |character: &char| !is_newline(*character);
    let bytes = |characters: &mut dyn Iterator<Item = char>| -> usize {
        characters.take(CONTEXT).take_while(within).map(char::len_utf8).sum()
    };
    part.start - bytes(&mut text[..part.start].chars().rev())..part.end + bytes(&mut text[part.end..].chars())
}

/// Appends the glyphs of `window`, which starts in the paragraph that begins at `paragraph`.
pub(super) fn shape(
    text: &str,
    window: Range<usize>,
    paragraph: usize,
    styles: &Styles,
    palette: &mut Palette,
    glyphs: &mut Vec<Glyph>,
) {
    CACHES.with_borrow_mut(|caches| {
        let mut shaper = Shaper { text, styles, caches, palette, glyphs };
        if shaper.palette.fonts.is_empty() {
            shaper.prepare();
        }
        shaper.paragraphs(window, paragraph);
    });
}

struct Shaper<'a> {
    text: &'a str,
    styles: &'a Styles,
    caches: &'a mut Caches,
    palette: &'a mut Palette,
    glyphs: &'a mut Vec<Glyph>,
}

impl Shaper<'_> {
    fn prepare(&mut self) {
        let style = &self.styles.base;
        let primary = style.typeface.primary();
        let mut font = self.font(&primary, &primary, style);
        if self.caches.lookups.character(&primary, '…').id == 0 {
            font = self.font(Face::bundled(style.typeface.weight()), &primary, style);
        }
        self.palette.ellipsis = Glyph { bytes: 0, ..self.glyph_of('…', font, style) };
    }

    fn paragraphs(&mut self, window: Range<usize>, mut paragraph: usize) {
        let mut start = window.start;
        while start < window.end {
            let end = self.text[start..window.end].find(is_newline).map_or(window.end, |at| start + at);
            let rtl = runs_right_to_left(&self.text[paragraph..], self.styles.base.direction);
            let first = self.glyphs.len();
            if rtl || !self.shape_simply(start..end) {
                self.glyphs.truncate(first);
                self.shape_by_items(start..end, rtl);
            }
            if self.text[start..end].contains('\t') {
                self.widen_tabs(first, start);
            }
            let rest = &self.text[end..window.end];
            let bytes =
                if rest.starts_with("\r\n") { 2 } else { rest.chars().next().map_or(0, char::len_utf8) };
            if bytes > 0 {
                let (font, level) = (self.primary_font(self.styles.at(end).0), rtl.into());
                self.glyphs.push(Glyph {
                    bytes: bytes as u32,
                    font,
                    level,
                    role: Role::Newline,
                    ..Glyph::default()
                });
            }
            if rtl {
                self.palette.has_rtl = true;
                self.glyphs[first..].iter_mut().for_each(|glyph| glyph.in_rtl_paragraph = true);
            }
            start = end + bytes;
            paragraph = start;
        }
    }

    /// Returns false, part of the way, if the text or a font is not simple.
    fn shape_simply(&mut self, range: Range<usize>) -> bool {
        let (text, mut start) = (self.text, range.start);
        while start < range.end {
            let (style, until) = self.styles.at(start);
            let end =
                (until.min(range.end)..=range.end).find(|at| text.is_char_boundary(*at)).unwrap_or(range.end);
            let font = self.primary_font(style);
            if !self.is_plain(&text[start..end], font, style) || !self.look_up(start..end, font, style) {
                return false;
            }
            start = end;
        }
        true
    }

    fn is_plain(&self, text: &str, font: u16, style: &TextStyle) -> bool {
        self.palette.fonts[usize::from(font)].face.is_plain
            && style.features.is_none()
            && (text.is_ascii() || text.chars().all(is_simple))
    }

    /// Appends one glyph for each character, and returns whether the font has them all.
    fn look_up(&mut self, range: Range<usize>, font: u16, style: &TextStyle) -> bool {
        let (first, mut has_all) = (self.glyphs.len(), true);
        for character in self.text[range].chars() {
            let glyph = self.glyph_of(character, font, style);
            has_all &= glyph.id != 0 || glyph.role == Role::Hidden;
            // As on Android, nothing is kerned against a space.
            if let Some(left) = self.glyphs[first..].last_mut()
                && style.kerning
                && (left.role, glyph.role) == (Role::Ink, Role::Ink)
                && left.advance > 0
                && glyph.advance > 0
            {
                let font = &self.palette.fonts[usize::from(font)];
                let pixels =
                    f32::from(self.caches.lookups.kerning(&font.face, left.id, glyph.id)) * font.scale_x();
                left.advance = left.advance.saturating_add(units(pixels, style)).max(0);
            }
            self.glyphs.push(glyph);
        }
        has_all
    }

    #[inline]
    fn glyph_of(&mut self, character: char, font: u16, style: &TextStyle) -> Glyph {
        let blank =
            Glyph { bytes: character.len_utf8() as u32, font, role: role_of(character), ..Glyph::default() };
        if blank.role == Role::Hidden {
            return blank;
        }
        let face = &self.palette.fonts[usize::from(font)].face;
        let metrics = self.caches.lookups.character(face, if character == '\t' { ' ' } else { character });
        self.sized(blank, metrics, metrics.advance.into(), style.letter_spacing, style)
    }

    /// Completes `glyph` for an advance in font units and a spacing in ems, and notes how far its ink reaches.
    #[inline]
    fn sized(
        &mut self,
        glyph: Glyph,
        metrics: Metrics,
        advance: f32,
        spacing: f32,
        style: &TextStyle,
    ) -> Glyph {
        let font = &self.palette.fonts[usize::from(glyph.font)];
        let extra = if advance == 0.0 { 0.0 } else { spacing * font.size + font.thickening() };
        let advance = units(advance * font.scale_x() + extra, style).max(0);
        let [right, up] = glyph.offset.map(f32::from);
        let (ink, known) =
            (font.ink(metrics.ink().offset(right, up)).offset(0.0, -font.rise as f32), self.palette.overhang);
        self.palette.overhang = RectF::new(
            known.left.min(ink.left),
            known.top.min(ink.top),
            known.right.max(ink.right - advance as f32 / UNIT as f32),
            known.bottom.max(ink.bottom),
        );
        self.palette.has_pictures |= metrics.is_picture;
        let role = if metrics.is_picture && glyph.role == Role::Ink { Role::Picture } else { glyph.role };
        Glyph { advance, id: metrics.id, role, ..glyph }
    }

    /// Stretches each tab to the next stop, counted from the glyph at `first`.
    fn widen_tabs(&mut self, first: usize, mut offset: usize) {
        let mut pen = 0;
        for glyph in &mut self.glyphs[first..] {
            if glyph.bytes > 0 && self.text.as_bytes()[offset] == b'\t' {
                glyph.advance = (TAB_STOP * UNIT - pen % (TAB_STOP * UNIT)) as i32;
            }
            pen += i64::from(glyph.advance);
            offset += glyph.bytes as usize;
        }
    }

    fn primary_font(&mut self, style: &TextStyle) -> u16 {
        if std::ptr::eq(style, &self.styles.base) {
            return 0;
        }
        let primary = style.typeface.primary();
        self.font(&primary, &primary, style)
    }

    /// The index of `face` in `style`. Past the limit, it is the first font.
    fn font(&mut self, face: &Arc<Face>, primary: &Face, style: &TextStyle) -> u16 {
        const MAX_FONTS: usize = 1024;
        let (font, fonts) = (Font::new(face, primary, style), &mut self.palette.fonts);
        let index = fonts.iter().position(|known| *known == font).unwrap_or(fonts.len());
        if index == fonts.len() && index < MAX_FONTS {
            fonts.push(font);
        }
        (index % MAX_FONTS) as u16
    }
}

fn units(pixels: f32, style: &TextStyle) -> i32 {
    let nearest = |value: f32| (value + 0.5f32.copysign(value)) as i32;
    if style.subpixel { nearest(pixels * UNIT as f32) } else { nearest(pixels).saturating_mul(UNIT as i32) }
}
