//! Answers from font files that are kept between texts.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use ttf_parser::GlyphId;

use super::kerning;
use crate::RectF;
use crate::text::face::Face;
use crate::text::installed::{self, Wish};
use crate::text::{color, typeface};

/// Each table starts again at this many entries, which keeps them all within 1 MiB.
const MAX_ENTRIES: usize = 7000;

/// In font units, with y upwards.
#[derive(Clone, Copy, Default)]
pub(super) struct Metrics {
    pub(super) id: u16,
    pub(super) advance: u16,
    pub(super) is_picture: bool,
    ink: [i16; 4],
}

impl Metrics {
    fn read(face: &Face, id: impl FnOnce(&ttf_parser::Face<'_>) -> GlyphId) -> Self {
        let Some(tables) = face.tables() else { return Self::default() };
        let id = id(&tables);
        let picture = face.has_color.then(|| color::bounds(&tables, id)).flatten();
        let ink = picture.or_else(|| tables.glyph_bounding_box(id));
        Self {
            id: id.0,
            advance: tables.glyph_hor_advance(id).unwrap_or(0),
            is_picture: picture.is_some(),
            ink: ink.map_or([0; 4], |ink| [ink.x_min, ink.y_min, ink.x_max, ink.y_max]),
        }
    }

    pub(super) fn ink(&self) -> RectF {
        let [left, low, right, high] = self.ink.map(f32::from);
        RectF::new(left, low, right, high)
    }
}

#[derive(Default)]
pub(super) struct Lookups {
    characters: FxHashMap<(u32, char), Metrics>,
    pairs: FxHashMap<(u32, u16, u16), i16>,
    #[cfg(feature = "complex-text")]
    glyphs: FxHashMap<(u32, u16), Metrics>,
    installed: FxHashMap<(usize, char, Wish), Option<Arc<Face>>>,
}

#[inline]
fn remembered<K: Hash + Eq, V: Clone>(map: &mut FxHashMap<K, V>, key: K, find: impl FnOnce() -> V) -> V {
    if let Some(known) = map.get(&key) {
        return known.clone();
    }
    if map.len() >= MAX_ENTRIES {
        map.clear();
    }
    map.entry(key).or_insert_with(find).clone()
}

impl Lookups {
    /// Glyph 0, the font's box, stands for a character that it lacks.
    #[inline]
    pub(super) fn character(&mut self, face: &Face, character: char) -> Metrics {
        remembered(&mut self.characters, (face.id, character), || {
            Metrics::read(face, |tables| tables.glyph_index(character).unwrap_or_default())
        })
    }

    #[cfg(feature = "complex-text")]
    pub(super) fn glyph(&mut self, face: &Face, id: u16) -> Metrics {
        remembered(&mut self.glyphs, (face.id, id), || Metrics::read(face, |_| GlyphId(id)))
    }

    #[inline]
    pub(super) fn kerning(&mut self, face: &Face, left: u16, right: u16) -> i16 {
        remembered(&mut self.pairs, (face.id, left, right), || {
            face.tables().map_or(0, |tables| kerning::between(&tables, GlyphId(left), GlyphId(right)))
        })
    }

    pub(super) fn installed(&mut self, character: char, wish: Wish) -> Option<Arc<Face>> {
        let key = (typeface::generation(), character, wish);
        remembered(&mut self.installed, key, || installed::fallback(character, wish))
    }
}
