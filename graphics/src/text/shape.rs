//! From characters to glyphs with advances: one glyph for each character, left to right.
//!
//! Lines and drawing see only the glyphs, their fonts and the byte at which each starts, so they do not depend on
//! that being one to one.

use std::cell::RefCell;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use ttf_parser::GlyphId;
use unicode_linebreak::{BreakClass, break_property};

use super::face::Face;
use super::font::Font;
use super::{TextStyle, UNIT, kerning};
use crate::{Rect, RectF};

/// Each table of look-ups starts again at this many entries, which keeps the two within 512 KiB.
const MAX_LOOKUPS: usize = 7000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Role {
    #[default]
    Letter,
    /// Drawn, but inseparable from the glyph before it.
    Mark,
    /// Takes no room at the end of a line.
    Space,
    /// Takes no room and is not drawn.
    Hidden,
    /// Ends a paragraph.
    Newline,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Glyph {
    /// The byte of the text at which its characters start.
    pub(super) offset: usize,
    /// In text units, and never negative.
    pub(super) advance: i32,
    pub(super) id: u16,
    pub(super) font: u8,
    pub(super) role: Role,
}

/// Shaped text.
#[derive(Clone, Debug, Default)]
pub(super) struct Run {
    pub(super) glyphs: Vec<Glyph>,
    pub(super) ellipsis: Glyph,
    /// The primary font first.
    pub(super) fonts: SmallVec<[Font; 1]>,
    /// Holds the ink of any glyph, in pixels: left from its pen, right from the next pen, and around the baseline.
    pub(super) overhang: Rect,
}

#[derive(Clone, Copy)]
struct Metrics {
    id: u16,
    advance: u16,
    ink: ttf_parser::Rect,
}

#[derive(Default)]
struct Lookups {
    characters: FxHashMap<(u32, char), Metrics>,
    pairs: FxHashMap<(u32, u16, u16), i16>,
}

thread_local! {
    static LOOKUPS: RefCell<Lookups> = RefCell::default();
}

pub(super) fn trim() {
    LOOKUPS.take();
}

#[inline]
fn remembered<K: std::hash::Hash + Eq, V: Copy>(
    map: &mut FxHashMap<K, V>,
    key: K,
    find: impl FnOnce() -> V,
) -> V {
    if let Some(&known) = map.get(&key) {
        return known;
    }
    if map.len() >= MAX_LOOKUPS {
        map.clear();
    }
    *map.entry(key).or_insert_with(find)
}

impl Lookups {
    /// Glyph 0, the font's box, stands for a character that it lacks.
    fn metrics(&mut self, face: &Face, character: char) -> Metrics {
        remembered(&mut self.characters, (face.id, character), || {
            let tables = face.tables();
            let id = tables.as_ref().and_then(|tables| tables.glyph_index(character)).unwrap_or_default();
            let advance = tables.as_ref().and_then(|tables| tables.glyph_hor_advance(id)).unwrap_or(0);
            let blank = ttf_parser::Rect { x_min: 0, y_min: 0, x_max: 0, y_max: 0 };
            Metrics {
                id: id.0,
                advance,
                ink: tables.and_then(|tables| tables.glyph_bounding_box(id)).unwrap_or(blank),
            }
        })
    }

    fn kerning(&mut self, face: &Face, left: u16, right: u16) -> i16 {
        remembered(&mut self.pairs, (face.id, left, right), || {
            face.tables().map_or(0, |tables| kerning::between(&tables, GlyphId(left), GlyphId(right)))
        })
    }
}

impl Run {
    pub(super) fn shape(&mut self, text: &str, style: &TextStyle) {
        self.glyphs.clear();
        self.fonts.clear();
        self.fonts.push(Font::new(style.typeface.primary(), style));
        LOOKUPS.with_borrow_mut(|lookups| {
            let mut shaper = Shaper { lookups, style, fonts: &mut self.fonts, overhang: RectF::EMPTY };
            let mut characters = text.char_indices().peekable();
            while let Some((offset, character)) = characters.next() {
                if character == '\r' {
                    characters.next_if(|&(_, next)| next == '\n');
                }
                let glyph = shaper.glyph(character, offset);
                if let Some(previous) = self.glyphs.last_mut().filter(|_| style.kerning) {
                    shaper.kern(previous, glyph);
                }
                self.glyphs.push(glyph);
            }
            self.ellipsis = shaper.glyph('…', 0);
            // Placing a glyph on the pixel grid can move it by up to half a pixel.
            self.overhang = shaper.overhang.inset(-0.5, 0.0).round_out();
        });
    }
}

struct Shaper<'a> {
    lookups: &'a mut Lookups,
    style: &'a TextStyle,
    fonts: &'a mut SmallVec<[Font; 1]>,
    overhang: RectF,
}

impl Shaper<'_> {
    fn glyph(&mut self, character: char, offset: usize) -> Glyph {
        let role = role_of(character);
        if matches!(role, Role::Hidden | Role::Newline) {
            return Glyph { offset, role, ..Glyph::default() };
        }
        let (index, metrics) = self.find(if character == '\t' { ' ' } else { character });
        let font = &self.fonts[usize::from(index)];
        let spacing = if metrics.advance == 0 {
            0.0
        } else {
            self.style.letter_spacing * font.size + font.thickening()
        };
        let advance = self.units(f32::from(metrics.advance) * font.scale() + spacing).max(0);
        let ttf_parser::Rect { x_min, y_min, x_max, y_max } = metrics.ink;
        let ink = font.ink(RectF::new(x_min.into(), y_min.into(), x_max.into(), y_max.into()));
        let (known, past_advance) = (self.overhang, ink.right - advance as f32 / UNIT as f32);
        self.overhang = RectF::new(
            known.left.min(ink.left),
            known.top.min(ink.top),
            known.right.max(past_advance),
            known.bottom.max(ink.bottom),
        );
        Glyph { offset, advance, id: metrics.id, font: index, role }
    }

    /// The first font that has `character`, and its glyph there.
    fn find(&mut self, character: char) -> (u8, Metrics) {
        let primary = self.lookups.metrics(&self.fonts[0].face, character);
        if primary.id != 0 {
            return (0, primary);
        }
        let fallback = self.style.typeface.find_in_fallbacks(|face| {
            let metrics = Some(self.lookups.metrics(face, character)).filter(|metrics| metrics.id != 0)?;
            let known = self.fonts.iter().position(|font| font.face == *face);
            let index = u8::try_from(known.unwrap_or(self.fonts.len())).ok()?;
            if known.is_none() {
                self.fonts.push(Font::new(face, self.style));
            }
            Some((index, metrics))
        });
        fallback.unwrap_or((0, primary))
    }

    fn kern(&mut self, left: &mut Glyph, right: Glyph) {
        if left.font == right.font && left.advance > 0 && right.advance > 0 {
            let font = &self.fonts[usize::from(left.font)];
            let pixels = f32::from(self.lookups.kerning(&font.face, left.id, right.id)) * font.scale();
            left.advance = left.advance.saturating_add(self.units(pixels)).max(0);
        }
    }

    fn units(&self, pixels: f32) -> i32 {
        let nearest = |value: f32| (value + 0.5f32.copysign(value)) as i32;
        if self.style.subpixel {
            nearest(pixels * UNIT as f32)
        } else {
            nearest(pixels).saturating_mul(UNIT as i32)
        }
    }
}

fn role_of(character: char) -> Role {
    match character {
        '!'..='~' => Role::Letter,
        ' ' | '\t' | '\u{2000}'..='\u{2006}' | '\u{2008}'..='\u{200A}' | '\u{3000}' => Role::Space,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Role::Newline,
        '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{FEFF}' => Role::Hidden,
        '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{206F}' => Role::Hidden,
        '\u{FE00}'..='\u{FE0F}' | '\u{E0000}'..='\u{E0FFF}' => Role::Hidden,
        _ if character.is_control() => Role::Hidden,
        _ if break_property(character.into()) == BreakClass::CombiningMark => Role::Mark,
        _ => Role::Letter,
    }
}
