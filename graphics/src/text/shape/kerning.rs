//! Pair kerning. fontdue reads only the old `kern` table, which Roboto and most current fonts lack.

use ttf_parser::gpos::{PairAdjustment, PositioningSubtable};
use ttf_parser::{Face, GlyphId, Tag};

/// The font units to add to the advance of `left` when `right` follows it.
pub(super) fn between(face: &Face<'_>, left: GlyphId, right: GlyphId) -> i16 {
    from_gpos(face, left, right).or_else(|| from_kern(face, left, right)).unwrap_or(0)
}

fn from_gpos(face: &Face<'_>, left: GlyphId, right: GlyphId) -> Option<i16> {
    let gpos = face.tables().gpos?;
    // Fonts list a feature for each script; the first that knows the pair is the pair's.
    gpos.features.into_iter().filter(|feature| feature.tag == Tag::from_bytes(b"kern")).find_map(|feature| {
        let lookups = feature.lookup_indices.into_iter().filter_map(|index| gpos.lookups.get(index));
        let adjustments = lookups.filter_map(|lookup| {
            lookup
                .subtables
                .into_iter::<PositioningSubtable<'_>>()
                .find_map(|table| adjustment(table, left, right))
        });
        adjustments.reduce(i16::saturating_add)
    })
}

fn adjustment(table: PositioningSubtable<'_>, left: GlyphId, right: GlyphId) -> Option<i16> {
    let PositioningSubtable::Pair(pairs) = table else { return None };
    let index = pairs.coverage().get(left)?;
    let (first, _) = match pairs {
        PairAdjustment::Format1 { sets, .. } => sets.get(index)?.get(right)?,
        PairAdjustment::Format2 { classes, matrix, .. } => {
            matrix.get((classes.0.get(left), classes.1.get(right)))?
        }
    };
    Some(first.x_advance)
}

fn from_kern(face: &Face<'_>, left: GlyphId, right: GlyphId) -> Option<i16> {
    let mut tables = face.tables().kern?.subtables.into_iter();
    tables.find_map(|table| {
        table.glyphs_kerning(left, right).filter(|_| table.horizontal && !table.has_cross_stream)
    })
}
