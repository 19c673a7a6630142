//! The loops for any CPU. Those over long rows have no branches, so that the compiler can vectorise them.

use super::{Block, Fill, Overlay, Plane, Stencil, Wash, fill};
use crate::PixelFormat;
use crate::pixel::{OPAQUE, fade, mix, multiply, to_565, weight};

pub(crate) trait Scalar: Copy {
    fn scalar(self, block: Block<'_>);
}

impl Scalar for Fill {
    fn scalar(self, block: Block<'_>) {
        fill::fill::<16>(block, self.0);
    }
}

impl Scalar for Wash {
    fn scalar(self, mut block: Block<'_>) {
        let (color, weight) = (self.0.to_argb() | OPAQUE, weight(self.0.alpha().into()));
        for y in 0..block.height {
            if block.format == PixelFormat::Rgb565 {
                for pixel in block.row(y).as_chunks_mut().0 {
                    *pixel = mix_565(u16::from_le_bytes(*pixel), to_565(color), weight as u16).to_le_bytes();
                }
            } else {
                for pixel in block.row(y).as_chunks_mut::<4>().0 {
                    *pixel = mix(u32::from_le_bytes(*pixel), color, weight).to_le_bytes();
                }
            }
        }
    }
}

impl Scalar for Stencil<'_> {
    fn scalar(self, block: Block<'_>) {
        match self.color.alpha() {
            u8::MAX => stencil(block, self, weight),
            alpha => stencil(block, self, |coverage| weight(multiply(coverage, alpha.into()))),
        }
    }
}

#[inline(always)]
fn stencil(block: Block<'_>, job: Stencil<'_>, weight_of: impl Fn(u32) -> u32) {
    let color = job.color.to_argb() | OPAQUE;
    if block.format == PixelFormat::Rgb565 {
        zip_pixels(block, job.coverage, |pixel, [coverage]| {
            if coverage != 0 {
                let weight = weight_of(coverage.into()) as u16;
                *pixel = mix_565(u16::from_le_bytes(*pixel), to_565(color), weight).to_le_bytes();
            }
        });
    } else {
        zip_pixels(block, job.coverage, |pixel, [coverage]| {
            if coverage != 0 {
                *pixel = mix(u32::from_le_bytes(*pixel), color, weight_of(coverage.into())).to_le_bytes();
            }
        });
    }
}

impl Scalar for Overlay<'_> {
    fn scalar(self, block: Block<'_>) {
        let forced = if self.opaque { OPAQUE } else { 0 };
        match self.alpha {
            u8::MAX => overlay(block, self.colors, |color| color | forced),
            alpha => overlay(block, self.colors, |color| fade(color | forced, weight(alpha.into()))),
        }
    }
}

#[inline(always)]
fn overlay(block: Block<'_>, colors: Plane<'_>, prepare: impl Fn(u32) -> u32) {
    if block.format == PixelFormat::Rgb565 {
        zip_pixels(block, colors, |pixel, color| {
            *pixel = over_565(u16::from_le_bytes(*pixel), prepare(u32::from_le_bytes(color))).to_le_bytes();
        });
    } else {
        zip_pixels(block, colors, |pixel, color| {
            let color = prepare(u32::from_le_bytes(color));
            let beneath = fade(u32::from_le_bytes(*pixel), 256 - weight(color >> 24));
            *pixel = color.wrapping_add(beneath).to_le_bytes();
        });
    }
}

#[inline(always)]
fn zip_pixels<const PIXEL: usize, const INPUT: usize>(
    block: Block<'_>,
    input: Plane<'_>,
    visit: impl Fn(&mut [u8; PIXEL], [u8; INPUT]),
) {
    for y in 0..block.height {
        let pixels = block.bytes[y * block.stride..][..block.width * PIXEL].as_chunks_mut().0;
        let inputs = input.bytes[y * input.stride..][..block.width * INPUT].as_chunks().0;
        pixels.iter_mut().zip(inputs).for_each(|(pixel, &input)| visit(pixel, input));
    }
}

#[inline(always)]
fn mix_565(from: u16, to: u16, weight: u16) -> u16 {
    let channel = |shift: u16, max: u16| {
        ((from >> shift & max) * (256 - weight) + (to >> shift & max) * weight + 128) >> 8 << shift
    };
    channel(11, 31) | channel(5, 63) | channel(0, 31)
}

/// Rounds in proportion to what shows through, so that an opaque colour is stored exactly as a fill stores it.
#[inline(always)]
fn over_565(beneath: u16, color: u32) -> u16 {
    let (low, high) = (color as u16, (color >> 16) as u16);
    let rest = 256 - (high >> 8) - (high >> 15);
    let channel = |value: u16, shift: u16, bits: u16| {
        let max = (1 << bits) - 1;
        (((value << bits) + (beneath >> shift & max) * rest + (rest >> 1)) >> 8 & max) << shift
    };
    channel(high & 255, 11, 5) | channel(low >> 8, 5, 6) | channel(low & 255, 0, 5)
}
