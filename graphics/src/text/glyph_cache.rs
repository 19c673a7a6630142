//! Glyph masks, made by fontdue for the bundled ASCII and from outlines for everything else.

use std::cell::RefCell;

use super::UNIT;
use super::font::{Font, STRETCH_UNIT};
use crate::cache::MaskCache;
use crate::path::Rasterizer;
use crate::simd::Plane;
use crate::{Matrix, Path, Point, Rect};

/// Larger text is drawn as paths.
pub(super) const MAX_SIZE: f32 = 256.0;
/// Up to this size a glyph has a mask for each third of a pixel, and fontdue's flattened curves look smooth.
const SMALL: f32 = 40.0;
const PHASES: i64 = 3;
/// The part of a glyph that is kept, which only a faulty font exceeds.
const WINDOW: Rect = Rect::new(0, 0, 2048, 2048);

thread_local! {
    static CACHE: RefCell<GlyphCache> = RefCell::default();
}

pub(super) fn trim() {
    CACHE.take();
}

#[derive(Default)]
pub(crate) struct GlyphCache {
    /// Keyed by face and size, and by glyph, phase and synthetic styles.
    masks: MaskCache<(u64, u32), { 1 << 20 }>,
    makers: Makers,
}

#[derive(Default)]
struct Makers {
    ascii: Vec<AsciiFont>,
    rasterizer: Rasterizer,
    path: Path,
}

struct AsciiFont {
    face: u32,
    font: fontdue::Font,
    /// The glyph in the whole face of each character from the space on.
    glyphs: Vec<u16>,
}

impl GlyphCache {
    pub(crate) fn with(use_cache: impl FnOnce(&mut Self)) {
        CACHE.with_borrow_mut(use_cache);
    }

    /// The pixel column for `pen`, and the glyph's mask with its bounds from that column and the baseline.
    #[inline(always)]
    pub(crate) fn get(&mut self, font: &Font, glyph: u16, pen: i64) -> (i32, Rect, Plane<'_>) {
        let (column, phase) = if font.subpixel && font.size <= SMALL {
            let rounded = pen + UNIT / PHASES / 2;
            (rounded.div_euclid(UNIT), (rounded.rem_euclid(UNIT) * PHASES / UNIT) as u8)
        } else {
            ((pen + UNIT / 2).div_euclid(UNIT), 0)
        };
        let variant = u32::from(font.stretch) << 4
            | u32::from(phase) << 2
            | u32::from(font.slanted) << 1
            | u32::from(font.thickened);
        let key = (
            u64::from(font.face.id) << 32 | u64::from(font.size.to_bits()),
            variant << 16 | u32::from(glyph),
        );
        let (bounds, coverage) = self.masks.get(key, |bytes| {
            let makers = &mut self.makers;
            makers
                .with_fontdue(font, glyph, phase, bytes)
                .unwrap_or_else(|| makers.with_outline(font, glyph, phase, bytes))
        });
        (column as i32, bounds, coverage)
    }
}

impl Makers {
    /// fontdue can neither shift a glyph nor distort it.
    fn with_fontdue(&mut self, font: &Font, glyph: u16, phase: u8, bytes: &mut Vec<u8>) -> Option<Rect> {
        let is_upright = !font.slanted && !font.thickened && font.stretch == STRETCH_UNIT;
        let data =
            font.face.ascii.filter(|_| phase == 0 && is_upright && (1.0..=SMALL).contains(&font.size))?;
        if !self.ascii.iter().any(|known| known.face == font.face.id) {
            let tables = font.face.tables()?;
            let glyphs =
                (' '..='~').map(|character| tables.glyph_index(character).unwrap_or_default().0).collect();
            let settings =
                fontdue::FontSettings { scale: SMALL, load_substitutions: false, ..Default::default() };
            self.ascii.push(AsciiFont {
                face: font.face.id,
                font: fontdue::Font::from_bytes(data, settings).ok()?,
                glyphs,
            });
        }
        let ascii = self.ascii.iter().find(|known| known.face == font.face.id)?;
        let character = char::from(b' ' + ascii.glyphs.iter().position(|&known| known == glyph)? as u8);
        let (metrics, coverage) = ascii.font.rasterize(character, font.size);
        bytes.extend(coverage);
        let height = metrics.height as i32;
        Some(Rect::from_xywh(metrics.xmin, -metrics.ymin - height, metrics.width as i32, height))
    }

    fn with_outline(&mut self, font: &Font, glyph: u16, phase: u8, bytes: &mut Vec<u8>) -> Rect {
        font.outline(glyph, self.path.clear());
        let pen = Point::new(WINDOW.right / 2, WINDOW.bottom / 2);
        let shift = Matrix::translate(f32::from(phase) / PHASES as f32, 0.0);
        self.rasterizer.fill(&self.path, shift, pen, WINDOW).map_or(Rect::EMPTY, |(area, coverage)| {
            bytes.extend_from_slice(&coverage.bytes[..area.area() as usize]);
            area.offset(-pen.x, -pen.y)
        })
    }
}
