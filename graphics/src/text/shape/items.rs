//! Dividing a paragraph into items, each with one style, font, script and direction.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::Shaper;
use super::characters::role_of;
use crate::TextStyle;
use crate::text::Role;

/// An item ends after this many bytes, so that shaping takes linear time whatever the text.
const LONGEST: usize = 4096;

pub(super) struct Item<'a> {
    pub(super) range: Range<usize>,
    pub(super) style: &'a TextStyle,
    pub(super) font: u16,
    pub(super) level: u8,
    /// An ISO 15924 code, unless all its characters belong to any script.
    pub(super) script: Option<[u8; 4]>,
    /// Spaces and invisible characters keep to items of their own.
    role: Role,
}

impl Shaper<'_> {
    pub(super) fn shape_by_items(&mut self, range: Range<usize>, rtl: bool) {
        let (text, styles, levels) = (self.text, self.styles, levels(self.text, range.clone(), rtl));
        let (mut style, mut until) = styles.at(range.start);
        let (mut primary, mut open) = (style.typeface.primary(), None::<Item<'_>>);
        for (at, cluster) in text[range.clone()].grapheme_indices(true) {
            let start = range.start + at;
            if start >= until {
                (style, until) = styles.at(start);
                primary = style.typeface.primary();
            }
            let face = self.caches.lookups.face_for(cluster, &primary, style);
            let same_font = open.as_ref().filter(|item| {
                std::ptr::eq(item.style, style) && self.palette.fonts[usize::from(item.font)].face == face
            });
            let mut characters = cluster.chars();
            let (first, is_alone) = (characters.next().unwrap_or(' '), characters.next().is_none());
            let next = Item {
                range: start..start + cluster.len(),
                style,
                font: same_font.map(|item| item.font).unwrap_or_else(|| self.font(&face, &primary, style)),
                level: levels.get(at).copied().unwrap_or(0),
                script: script_of(first),
                role: if is_alone { role_of(first) } else { Role::Ink },
            };
            if !open.as_mut().is_some_and(|item| item.absorb(&next))
                && let Some(finished) = open.replace(next)
            {
                self.shape_item(&finished);
            }
        }
        if let Some(last) = open {
            self.shape_item(&last);
        }
    }

    fn shape_item(&mut self, item: &Item<'_>) {
        let (first, text) = (self.glyphs.len(), &self.text[item.range.clone()]);
        let is_plain = item.level.is_multiple_of(2) && self.is_plain(text, item.font, item.style);
        if item.role != Role::Ink || is_plain || !self.shape_with_rules(item) {
            self.look_up(item.range.clone(), item.font, item.style);
        }
        self.palette.has_rtl |= item.level > 0;
        // A cluster that starts inside what users see as one character joins the cluster before it.
        let mut boundaries = text.grapheme_indices(true).map(|(at, _)| at).peekable();
        let (mut offset, mut leader) = (0, first);
        for index in first..self.glyphs.len() {
            let bytes = self.glyphs[index].bytes;
            while boundaries.next_if(|at| *at < offset).is_some() {}
            if bytes > 0 && boundaries.peek() == Some(&offset) {
                leader = index;
            } else if bytes > 0 {
                self.glyphs[index].bytes = 0;
                self.glyphs[leader].bytes += bytes;
            }
            self.glyphs[index].level = item.level;
            offset += bytes as usize;
        }
    }

    #[cfg(not(feature = "complex-text"))]
    fn shape_with_rules(&mut self, _: &Item<'_>) -> bool {
        false
    }
}

impl Item<'_> {
    fn absorb(&mut self, next: &Self) -> bool {
        let fits = std::ptr::eq(self.style, next.style)
            && (self.font, self.level, self.role) == (next.font, next.level, next.role)
            && self.script.zip(next.script).is_none_or(|(own, other)| own == other)
            && self.range.len() < LONGEST;
        if fits {
            (self.range.end, self.script) = (next.range.end, self.script.or(next.script));
        }
        fits
    }
}

#[cfg(feature = "complex-text")]
use super::complex::{levels, script_of};

#[cfg(not(feature = "complex-text"))]
fn levels(_: &str, _: Range<usize>, _: bool) -> Vec<u8> {
    Vec::new()
}

#[cfg(not(feature = "complex-text"))]
fn script_of(_: char) -> Option<[u8; 4]> {
    None
}
