//! Where all drawing ends: colours meet coverage, the clip and the target. Coordinates are device pixels.
//!
//! Which route a pixel takes can depend on the clip, so the direct and the row-by-row route must give the same bits.

use super::clip::ClipMask;
use crate::paint::{Brush, Source};
use crate::simd::{self, Block, Fill, Overlay, PADDING, Plane, Stencil, Wash};
use crate::{BlendMode, Color, PixelFormat, Point, Rect, pixel};

/// Room for one row of work.
#[derive(Default)]
pub(super) struct Rows {
    coverage: Vec<u8>,
    colors: Vec<[u8; 4]>,
}

pub(super) struct Painter<'a> {
    pub(super) bytes: &'a mut [u8],
    pub(super) stride: usize,
    pub(super) format: PixelFormat,
    /// The device position of the first pixel of `bytes`.
    pub(super) corner: Point,
    pub(super) clip: Rect,
    pub(super) mask: Option<&'a ClipMask>,
    pub(super) rows: &'a mut Rows,
}

impl Painter<'_> {
    /// Blends `color` over `area`.
    #[inline]
    pub(super) fn fill(&mut self, area: Rect, color: Color) {
        let visible = area.intersect(self.clip);
        if visible.is_empty() || color.alpha() == 0 {
            return;
        }
        if self.mask.is_some() {
            self.paint(area, None, &Brush::solid(color, BlendMode::SrcOver));
        } else {
            self.fill_unmasked(visible, color);
        }
    }

    /// Blends `color` over `area`, through coverage that starts at its corner.
    #[inline(always)]
    pub(super) fn stencil(&mut self, area: Rect, coverage: Plane<'_>, color: Color) {
        let visible = area.intersect(self.clip);
        if visible.is_empty() || color.alpha() == 0 {
            return;
        }
        if self.mask.is_some() {
            self.paint(area, Some(coverage), &Brush::solid(color, BlendMode::SrcOver));
        } else {
            simd::paint(
                self.block(visible),
                Stencil { coverage: crop(coverage, 1, area.origin(), visible), color },
            );
        }
    }

    /// Paints `area` with any brush, through any coverage that starts at its corner.
    pub(super) fn paint(&mut self, area: Rect, coverage: Option<Plane<'_>>, brush: &Brush<'_>) {
        let visible = area.intersect(self.clip);
        let coverage_of = |part| coverage.map(|plane| crop(plane, 1, area.origin(), part));
        let open = self.mask.map_or(visible, |mask| mask.open.intersect(visible));
        if !open.is_empty() && !self.paint_directly(open, coverage_of(open), brush) {
            self.paint_rows(open, coverage_of(open), None, brush);
        }
        if let Some(mask) = self.mask {
            for part in visible.subtract(open) {
                self.paint_rows(part, coverage_of(part), Some(mask.within(part)), brush);
            }
        }
    }

    /// Paints the whole block in one call, if there is a loop for this brush.
    fn paint_directly(&mut self, area: Rect, coverage: Option<Plane<'_>>, brush: &Brush<'_>) -> bool {
        match (brush.source, brush.mode, coverage) {
            (Source::Solid(color), BlendMode::SrcOver, None) => self.fill_unmasked(area, color),
            (Source::Solid(color), BlendMode::SrcOver, Some(coverage)) => {
                simd::paint(self.block(area), Stencil { coverage, color });
            }
            (Source::Solid(color), BlendMode::Src, None) => {
                simd::paint(self.block(area), Fill(color.premultiplied()))
            }
            (Source::Pixels(whole, format), mode, None) if brush.tint.is_none() => {
                let colors = crop(whole, format.bytes_per_pixel(), brush.origin, area);
                let (opaque, alpha) = (format != PixelFormat::Argb8888, brush.alpha);
                let replaces = mode == BlendMode::Src || (mode == BlendMode::SrcOver && opaque);
                if replaces && alpha == u8::MAX && format == self.format {
                    copy(self.block(area), colors);
                } else if mode == BlendMode::SrcOver && format != PixelFormat::Rgb565 {
                    simd::paint(self.block(area), Overlay { colors, opaque, alpha });
                } else {
                    return false;
                }
            }
            _ => return false,
        }
        true
    }

    #[inline]
    fn fill_unmasked(&mut self, area: Rect, color: Color) {
        if color.is_opaque() {
            simd::paint(self.block(area), Fill(color.to_argb()));
        } else {
            simd::paint(self.block(area), Wash(color));
        }
    }

    fn paint_rows(
        &mut self,
        area: Rect,
        shape: Option<Plane<'_>>,
        mask: Option<Plane<'_>>,
        brush: &Brush<'_>,
    ) {
        let width = area.width() as usize;
        let Rows { mut coverage, mut colors } = std::mem::take(self.rows);
        coverage.resize(coverage.len().max(width + PADDING), 0);
        colors.resize(colors.len().max(width + PADDING / 4), [0; 4]);
        for (index, y) in (area.top..area.bottom).enumerate() {
            let line = Rect { top: y, bottom: y + 1, ..area };
            let combined =
                match (shape.map(|plane| plane.skip(0, index)), mask.map(|plane| plane.skip(0, index))) {
                    (Some(shape), Some(mask)) => {
                        multiply_rows(&mut coverage[..width], shape.bytes, mask.bytes);
                        Some(coverage.as_slice())
                    }
                    (shape, mask) => shape.or(mask).map(|plane| plane.bytes),
                };
            match (combined, brush.plain_color()) {
                (None, _) => self.paint_run(line, None, brush, &mut colors),
                (Some(bytes), Some(color)) => {
                    simd::paint(self.block(line), Stencil { coverage: Plane { bytes, stride: 0 }, color });
                }
                (Some(bytes), None) => {
                    let mut left = area.left;
                    for run in bytes[..width].chunk_by(|&a, &b| (a == 0) == (b == 0)) {
                        let right = left + run.len() as i32;
                        if run[0] != 0 {
                            self.paint_run(Rect { left, right, ..line }, Some(run), brush, &mut colors);
                        }
                        left = right;
                    }
                }
            }
        }
        *self.rows = Rows { coverage, colors };
    }

    fn paint_run(&mut self, run: Rect, coverage: Option<&[u8]>, brush: &Brush<'_>, colors: &mut [[u8; 4]]) {
        let (format, width) = (self.format, run.width() as usize);
        brush.shade(run.left, run.top, format, &mut colors[..width]);
        let mut block = self.block(run);
        if brush.mode == BlendMode::SrcOver {
            for (color, &covered) in colors.iter_mut().zip(coverage.unwrap_or_default()) {
                *color = pixel::scale(u32::from_le_bytes(*color), covered.into()).to_le_bytes();
            }
            let colors = Plane { bytes: colors.as_flattened(), stride: 0 };
            return simd::paint(block, Overlay { colors, opaque: false, alpha: brush.alpha });
        }
        let row = block.row(0);
        for (x, &color) in colors[..width].iter().enumerate() {
            let beneath = format.load(row, x);
            let blended =
                brush.mode.apply(pixel::scale(u32::from_le_bytes(color), brush.alpha.into()), beneath);
            let weight = coverage.map_or(256, |coverage| pixel::weight(coverage[x].into()));
            format.store(row, x, pixel::mix(beneath, blended, weight));
        }
    }

    /// `area` must be inside the clip and not empty.
    #[inline(always)]
    fn block(&mut self, area: Rect) -> Block<'_> {
        let (x, y) = ((area.left - self.corner.x) as usize, (area.top - self.corner.y) as usize);
        Block {
            bytes: &mut self.bytes[y * self.stride + x * self.format.bytes_per_pixel()..],
            stride: self.stride,
            width: (area.right - area.left) as usize,
            height: (area.bottom - area.top) as usize,
            format: self.format,
        }
    }
}

/// The part of a plane whose first value belongs to `corner` that starts at the corner of `part`.
#[inline(always)]
pub(super) fn crop(plane: Plane<'_>, bytes_per_value: usize, corner: Point, part: Rect) -> Plane<'_> {
    plane.skip(part.left.abs_diff(corner.x) as usize * bytes_per_value, part.top.abs_diff(corner.y) as usize)
}

pub(super) fn multiply_rows(product: &mut [u8], a: &[u8], b: &[u8]) {
    for ((product, &a), &b) in product.iter_mut().zip(a).zip(b) {
        *product = pixel::multiply(a.into(), b.into()) as u8;
    }
}

fn copy(mut block: Block<'_>, source: Plane<'_>) {
    let len = block.row_bytes();
    for y in 0..block.height {
        block.row(y).copy_from_slice(&source.skip(0, y).bytes[..len]);
    }
}
