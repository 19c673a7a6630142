//! Reading a bitmap through a transform.

use super::TileMode;
use crate::pixel::mix;
use crate::{Bitmap, Matrix, PixelFormat, Rect};

/// Positions are fixed-point with this many bits of fraction, so that a pixel's does not depend on where its row starts.
const FRACTION: u32 = 24;

#[derive(Clone, Copy)]
pub(crate) struct Sampler<'a> {
    pub(crate) bitmap: &'a Bitmap,
    /// The pixels that may be read: inside the bitmap, and not empty.
    pub(crate) area: Rect,
    pub(crate) tiles: [TileMode; 2],
    pub(crate) filter: bool,
}

impl Sampler<'_> {
    /// Fills `row` with the colours of the pixels from (`x`, `y`) rightwards, which `inverse` maps into `area`.
    pub(super) fn shade(&self, inverse: Matrix, x: i32, y: i32, row: &mut [[u8; 4]]) {
        match self.bitmap.format() {
            PixelFormat::Rgb565 => self.shade_from(PixelFormat::Rgb565, inverse, x, y, row),
            PixelFormat::Xrgb8888 => self.shade_from(PixelFormat::Xrgb8888, inverse, x, y, row),
            PixelFormat::Argb8888 => self.shade_from(PixelFormat::Argb8888, inverse, x, y, row),
        }
    }

    #[inline(always)]
    fn shade_from(&self, format: PixelFormat, inverse: Matrix, x: i32, y: i32, row: &mut [[u8; 4]]) {
        let fixed = |value: f64| (value * f64::from(1 << FRACTION)) as i64;
        // A filter measures from pixel centres.
        let bias = if self.filter { 0.5 } else { 0.0 };
        let axis = |per_x: f32, per_y: f32, shift: f32| {
            let at_zero =
                f64::from(per_x) * 0.5 + f64::from(per_y) * (f64::from(y) + 0.5) + f64::from(shift) - bias;
            let step = fixed(per_x.into());
            (fixed(at_zero).wrapping_add(step.wrapping_mul(x.into())), step)
        };
        let (mut u, du) = axis(inverse.sx, inverse.kx, inverse.tx);
        let (mut v, dv) = axis(inverse.ky, inverse.sy, inverse.ty);

        let pitch = self.bitmap.size().width as usize;
        let first = self.area.top as usize * pitch + self.area.left as usize;
        let pixels = &self.bitmap.bytes()[first * format.bytes_per_pixel()..];
        let (width, height) = (self.area.width(), self.area.height());
        // When enlarging, neighbours fall between the same two columns, which are then read only once.
        let mut known = None;
        for pixel in row {
            let (column, line) = ((u >> FRACTION) as i32, (v >> FRACTION) as i32);
            let left = || self.tiles[0].fold(column, width);
            let top = || self.tiles[1].fold(line, height) * pitch;
            let (across, down) = ((u >> (FRACTION - 8)) as u32 & 255, (v >> (FRACTION - 8)) as u32 & 255);
            let color = match known {
                _ if !self.filter || across | down == 0 => format.load(pixels, top() + left()),
                Some((at, first, second)) if at == (column, v) => mix(first, second, across),
                _ => {
                    let (left, right) = (left(), self.tiles[0].fold(column.wrapping_add(1), width));
                    let (top, bottom) = (top(), self.tiles[1].fold(line.wrapping_add(1), height) * pitch);
                    let first =
                        mix(format.load(pixels, top + left), format.load(pixels, bottom + left), down);
                    let second =
                        mix(format.load(pixels, top + right), format.load(pixels, bottom + right), down);
                    known = Some(((column, v), first, second));
                    mix(first, second, across)
                }
            };
            *pixel = color.to_le_bytes();
            (u, v) = (u.wrapping_add(du), v.wrapping_add(dv));
        }
    }
}
