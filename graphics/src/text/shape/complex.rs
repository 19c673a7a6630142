//! The Unicode bidirectional algorithm, and OpenType shaping by `harfrust`.

use std::ops::Range;

use harfrust::{Buffer, Direction, Feature, Script, ShapeOptions, ShapePlan, ShapePlanKey, ShaperFont, Tag};
use smallvec::SmallVec;
use unicode_bidi::{BidiClass, Level, ParagraphBidiInfo};

use super::items::Item;
use super::{Shaper, context_of};
use crate::TextStyle;
use crate::text::face::Face;
use crate::text::glyph::Glyph;

/// How many fonts keep their tables ready, and how many plans each keeps.
const KEPT: usize = 16;

#[derive(Default)]
pub(super) struct Shapers {
    fonts: Vec<Prepared>,
    buffer: Option<Buffer>,
}

struct Prepared {
    face: u32,
    font: harfrust::Font,
    plans: Vec<ShapePlan>,
}

/// The embedding level of each byte of `range`, or nothing if all are 0.
pub(super) fn levels(text: &str, range: Range<usize>, rtl: bool) -> Vec<u8> {
    use BidiClass::{AL, AN, FSI, R, RLE, RLI, RLO};
    let context = context_of(text, range.clone());
    let reverses = |character: char| {
        character >= '\u{590}'
            && matches!(unicode_bidi::bidi_class(character), R | AL | AN | RLE | RLO | RLI | FSI)
    };
    if !rtl && !text[context.clone()].chars().any(reverses) {
        return Vec::new();
    }
    let resolved =
        ParagraphBidiInfo::new(&text[context.clone()], Some(if rtl { Level::rtl() } else { Level::ltr() }));
    resolved.levels[range.start - context.start..][..range.len()].iter().map(Level::number).collect()
}

pub(super) fn script_of(character: char) -> Option<[u8; 4]> {
    let code = harfrust::unicode::script(character.into()).tag().to_be_bytes();
    (![b"Zyyy", b"Zinh", b"Zzzz"].contains(&&code)).then_some(code)
}

impl Shapers {
    /// Leaves the item's glyphs in `buffer`, in the order of their characters.
    fn shape(&mut self, face: &Face, text: &str, item: &Item<'_>, buffer: &mut Buffer) -> Option<()> {
        let direction =
            if item.level.is_multiple_of(2) { Direction::LeftToRight } else { Direction::RightToLeft };
        let script = item.script.and_then(|code| Script::from_iso15924_tag(Tag::new(&code)));
        let language = harfrust::Language::new(match item.script.as_ref() {
            Some(b"Hani") => item.style.language.han().0,
            _ => item.style.language.as_str(),
        });
        let features = features_of(item);
        let Prepared { font, plans, .. } = self.prepare(face)?;
        let key = ShapePlanKey::new(font, script, direction).language(language.as_ref()).features(&features);
        let plan = plans.iter().position(|plan| key.matches(plan)).unwrap_or_else(|| {
            plans.truncate(KEPT - 1);
            plans.insert(0, ShapePlan::new(font, direction, script, language.as_ref(), &features));
            0
        });
        buffer.clear();
        buffer.push_str(&text[item.range.clone()]);
        // Letters join across a change of style.
        buffer.set_pre_context(&text[..item.range.start]);
        buffer.set_post_context(&text[item.range.end..]);
        buffer.set_direction(direction);
        buffer.set_script(script);
        buffer.set_language(language);
        buffer.set_flags(harfrust::BufferFlags::REMOVE_DEFAULT_IGNORABLES);
        let options = ShapeOptions::new().plan(Some(&plans[plan])).features(&features);
        harfrust::shape(&ShaperFont::new(font), buffer, options).ok()?;
        if direction == Direction::RightToLeft {
            buffer.reverse();
        }
        let clusters = buffer.glyph_infos().iter().map(|glyph| glyph.cluster);
        (buffer.allocation_successful() && !buffer.is_empty() && clusters.is_sorted()).then_some(())
    }

    fn prepare(&mut self, face: &Face) -> Option<&mut Prepared> {
        if !self.fonts.iter().any(|known| known.face == face.id) {
            let mut font = harfrust::Font::new(face.data.clone(), face.index)?;
            if !face.variations.is_empty() {
                let places = face.variations.iter().map(|(axis, value)| (Tag::new(axis), *value));
                font = font.instance_builder().variations(places).build();
            }
            self.fonts.truncate(KEPT - 1);
            self.fonts.insert(0, Prepared { face: face.id, font, plans: Vec::new() });
        }
        self.fonts.iter_mut().find(|known| known.face == face.id)
    }
}

/// Spacing would tear apart the scripts whose letters touch.
fn letter_spacing(item: &Item<'_>) -> f32 {
    let joined = [b"Arab", b"Syrc", b"Mong", b"Nkoo", b"Deva", b"Beng", b"Guru"];
    if item.script.is_some_and(|script| joined.contains(&&script)) { 0.0 } else { item.style.letter_spacing }
}

fn features_of(item: &Item<'_>) -> SmallVec<[Feature; 4]> {
    let TextStyle { kerning, features, .. } = item.style;
    let is_spaced = letter_spacing(item).abs() > 0.03;
    let off =
        [(b"kern", !kerning), (b"liga", is_spaced), (b"clig", is_spaced)].into_iter().filter(|(_, off)| *off);
    let chosen = features.iter().flat_map(|list| list.split(',')).filter_map(|one| one.trim().parse().ok());
    off.map(|(tag, _)| Feature::new(Tag::new(tag), 0, ..)).chain(chosen).collect()
}

impl Shaper<'_> {
    /// Returns false, having added nothing, if the font's rules cannot be followed.
    pub(super) fn shape_with_rules(&mut self, item: &Item<'_>) -> bool {
        let face = self.palette.fonts[usize::from(item.font)].face.clone();
        let mut buffer = self.caches.shapers.buffer.take().unwrap_or_default();
        let is_shaped = self.caches.shapers.shape(&face, self.text, item, &mut buffer).is_some();
        if is_shaped {
            let (infos, spacing) = (buffer.glyph_infos(), letter_spacing(item));
            let (mut start, mut is_spaced) = (0, false);
            for (index, (info, position)) in infos.iter().zip(buffer.glyph_positions()).enumerate() {
                let mut bytes = 0;
                if index == 0 || infos[index - 1].cluster != info.cluster {
                    let next = infos[index..].iter().find(|later| later.cluster != info.cluster);
                    let end = next.map_or(item.range.len() as u32, |next| next.cluster);
                    (bytes, start, is_spaced) = (end - start, end, false);
                }
                let offset =
                    [position.x_offset, position.y_offset].map(|by| by.clamp(-32_000, 32_000) as i16);
                let metrics = self.caches.lookups.glyph(&face, info.glyph_id as u16);
                let blank = Glyph { bytes, font: item.font, offset, ..Glyph::default() };
                let spacing = if is_spaced { 0.0 } else { spacing };
                let glyph = self.sized(blank, metrics, position.x_advance as f32, spacing, item.style);
                is_spaced |= position.x_advance != 0;
                self.glyphs.push(glyph);
            }
        }
        self.caches.shapers.buffer = Some(buffer);
        is_shaped
    }
}
