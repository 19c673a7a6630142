//! Reading a bitmap through a transform.

use super::TileMode;
use crate::pixel::mix;
use crate::{Bitmap, Matrix, PixelFormat, Rect};

/// Positions are fixed-point with this many bits of fraction, so that a pixel's does not depend on where its row starts.
const FRACTION: u32 = 24;
/// How many pixels of an upright picture are sampled at a time.
const RUN: usize = 128;
const LOW_BYTES: u64 = 0x00FF_00FF_00FF_00FF;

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
        let share = |position: i64| (position >> (FRACTION - 8)) as u32 & 255;
        if self.filter && dv == 0 && (1..2 << FRACTION).contains(&du) && self.tiles[0] == TileMode::Clamp {
            // An upright picture: the two source rows are mixed once, in a loop that vectorises.
            let line = (v >> FRACTION) as i32;
            let [top, bottom] = [line, line.wrapping_add(1)]
                .map(|line| &pixels[self.tiles[1].fold(line, height) * pitch * format.bytes_per_pixel()..]);
            let mut mixed = [0; 2 * RUN + 2];
            for run in row.chunks_mut(RUN) {
                let column_at =
                    |position: i64| (position >> FRACTION).clamp(0, i64::from(width) - 1) as usize;
                let (first, last) =
                    (column_at(u), column_at(u.saturating_add(du * run.len() as i64 + (1 << FRACTION))));
                let count = (last - first + 1).min(mixed.len());
                let [top, bottom] = [top, bottom]
                    .map(|row| &row[first * format.bytes_per_pixel()..][..count * format.bytes_per_pixel()]);
                for (index, color) in mixed[..count].iter_mut().enumerate() {
                    *color = mix(format.load(top, index), format.load(bottom, index), share(v));
                }
                for pixel in run {
                    let [left, right] = [u, u.saturating_add(1 << FRACTION)]
                        .map(|at| mixed[(column_at(at) - first).min(count - 1)]);
                    *pixel = narrow(mix_wide(widen(left), widen(right), share(u))).to_le_bytes();
                    u = u.saturating_add(du);
                }
            }
            return;
        }
        for pixel in row {
            let (column, line) = ((u >> FRACTION) as i32, (v >> FRACTION) as i32);
            let left = || self.tiles[0].fold(column, width);
            let top = || self.tiles[1].fold(line, height) * pitch;
            let color = if self.filter {
                let is_inside = (column as u32) < width as u32 - 1 && (line as u32) < height as u32 - 1;
                let corners = if is_inside {
                    let at = line as usize * pitch + column as usize;
                    [at, at + pitch, at + 1, at + pitch + 1]
                } else {
                    let (right, bottom) = (
                        self.tiles[0].fold(column.wrapping_add(1), width),
                        self.tiles[1].fold(line.wrapping_add(1), height) * pitch,
                    );
                    [top() + left(), bottom + left(), top() + right, bottom + right]
                };
                let [a, b, c, d] = corners.map(|at| widen(format.load(pixels, at)));
                narrow(mix_wide(mix_wide(a, b, share(v)), mix_wide(c, d, share(v)), share(u)))
            } else {
                format.load(pixels, top() + left())
            };
            *pixel = color.to_le_bytes();
            (u, v) = (u.wrapping_add(du), v.wrapping_add(dv));
        }
    }
}

/// Gives each channel 16 bits, so that one multiplication serves all four.
#[inline(always)]
fn widen(color: u32) -> u64 {
    (u64::from(color) | u64::from(color) << 24) & LOW_BYTES
}

#[inline(always)]
fn narrow(color: u64) -> u32 {
    (color | color >> 24) as u32
}

/// As [`mix`], on wide colours.
#[inline(always)]
fn mix_wide(from: u64, to: u64, weight: u32) -> u64 {
    let change = to.wrapping_sub(from).wrapping_mul(weight.into());
    (from << 8).wrapping_add(change).wrapping_add(0x0080_0080_0080_0080) >> 8 & LOW_BYTES
}
