//! A paint, resolved against a transform into a colour for each device pixel.

use super::gradient::{self, Gradient};
use super::shader::Pattern;
use super::{BlendMode, Paint, Sampler};
use crate::simd::Plane;
use crate::{Color, Matrix, PixelFormat, Point, Rect, pixel};

/// The matrices lead from pixels, counted from the brush's origin, to the source's own space.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Solid(Color),
    /// Pixel for pixel, the first at the origin. Nothing outside them may be painted.
    Pixels(Plane<'a>, PixelFormat),
    Sampled(Sampler<'a>, Matrix),
    Gradient(&'a Gradient, Matrix),
}

pub(crate) struct Brush<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) origin: Point,
    /// A solid colour has its alpha and tint applied already.
    pub(crate) alpha: u8,
    pub(crate) tint: Option<(Color, BlendMode)>,
    pub(crate) mode: BlendMode,
}

impl<'a> Brush<'a> {
    #[inline]
    pub(crate) fn solid(color: Color, mode: BlendMode) -> Self {
        Self { source: Source::Solid(color), origin: Point::ZERO, alpha: u8::MAX, tint: None, mode }
    }

    /// The colours of `source`, with the alpha, tint and blend mode of `paint`.
    pub(crate) fn with_source(paint: &Paint, source: Source<'a>, origin: Point) -> Self {
        Self { source, origin, alpha: paint.color.alpha(), tint: paint.tint, mode: paint.blend_mode }
    }

    pub(crate) fn new(paint: &'a Paint, matrix: Matrix, origin: Point) -> Self {
        let Some(shader) = &paint.shader else { return Self::flat(paint, paint.color) };
        let source = match (&shader.pattern, shader.matrix.then(matrix).invert()) {
            (Pattern::Gradient(gradient), Some(inverse)) => Source::Gradient(gradient, inverse),
            (Pattern::Gradient(gradient), None) => {
                return Self::flat(
                    paint,
                    gradient.last_color().scale_alpha(f32::from(paint.color.alpha()) / 255.0),
                );
            }
            (&Pattern::Bitmap(ref bitmap, tiles), Some(inverse)) if !bitmap.size().is_empty() => {
                let area = Rect::from_size(bitmap.size());
                Source::Sampled(Sampler { bitmap, area, tiles, filter: paint.filter }, inverse)
            }
            (Pattern::Bitmap(..), _) => return Self::flat(paint, Color::TRANSPARENT),
        };
        Self::with_source(paint, source, origin)
    }

    fn flat(paint: &Paint, color: Color) -> Self {
        let tinted = |(tint, mode): (Color, BlendMode)| {
            Color::from_premultiplied(mode.apply(tint.premultiplied(), color.premultiplied()))
        };
        Self::solid(paint.tint.map_or(color, tinted), paint.blend_mode)
    }

    /// The colour, if the brush does no more than blend one over what is beneath.
    #[inline]
    pub(crate) fn plain_color(&self) -> Option<Color> {
        match self.source {
            Source::Solid(color) if self.mode == BlendMode::SrcOver => Some(color),
            _ => None,
        }
    }

    /// Fills `row` with the tinted colours of the device pixels from (`x`, `y`) rightwards. Alpha is not applied.
    pub(crate) fn shade(&self, x: i32, y: i32, target: PixelFormat, row: &mut [[u8; 4]]) {
        let (x, y) = (x.wrapping_sub(self.origin.x), y.wrapping_sub(self.origin.y));
        match self.source {
            Source::Solid(color) => row.fill(color.premultiplied().to_le_bytes()),
            Source::Pixels(plane, format) => {
                read_row(plane.skip(x as usize * format.bytes_per_pixel(), y as usize).bytes, format, row);
            }
            Source::Sampled(sampler, inverse) => sampler.shade(inverse, x, y, row),
            Source::Gradient(gradient, inverse) => gradient.shade(inverse, x, y, row),
        }
        match self.tint.map(|(color, mode)| (color.premultiplied(), mode)) {
            None => {}
            Some((tint, BlendMode::SrcIn)) => recolor(row, |color| pixel::scale(tint, color >> 24)),
            Some((tint, mode)) => recolor(row, |color| mode.apply(tint, color)),
        }
        if target == PixelFormat::Rgb565 && matches!(self.source, Source::Gradient(..)) {
            gradient::dither(x, y, row);
        }
    }
}

#[inline(always)]
fn recolor(row: &mut [[u8; 4]], change: impl Fn(u32) -> u32) {
    for pixel in row {
        *pixel = change(u32::from_le_bytes(*pixel)).to_le_bytes();
    }
}

fn read_row(bytes: &[u8], format: PixelFormat, row: &mut [[u8; 4]]) {
    if format == PixelFormat::Rgb565 {
        for (pixel, &narrow) in row.iter_mut().zip(bytes.as_chunks().0) {
            *pixel = pixel::from_565(u16::from_le_bytes(narrow)).to_le_bytes();
        }
        return;
    }
    row.copy_from_slice(&bytes.as_chunks().0[..row.len()]);
    if format == PixelFormat::Xrgb8888 {
        recolor(row, |color| color | pixel::OPAQUE);
    }
}
