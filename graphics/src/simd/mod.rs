//! The inner loops. Each call paints a whole 2-D block with the widest vectors that the CPU has.
//!
//! `scalar` defines every result, and `vector` gives the same bits on any `Lanes`, as `armv7` does in assembly.
#![allow(unsafe_code)]

#[cfg(all(target_arch = "arm", target_abi = "eabihf", target_os = "linux", target_endian = "little"))]
mod armv7;
mod fill;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
mod neon;
mod scalar;
#[cfg(test)]
mod tests;
#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little")))]
mod vector;
#[cfg(target_arch = "x86_64")]
mod x86;

use std::sync::atomic::{AtomicU8, Ordering};

#[cfg(all(target_arch = "arm", target_abi = "eabihf", target_os = "linux", target_endian = "little"))]
use armv7 as native;
#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
use neon as native;
#[cfg(target_arch = "x86_64")]
use x86 as native;

use crate::{Color, PixelFormat};

#[cfg(not(any(
    target_arch = "x86_64",
    all(target_arch = "aarch64", target_endian = "little"),
    all(target_arch = "arm", target_abi = "eabihf", target_os = "linux", target_endian = "little")
)))]
mod native {
    pub(crate) use super::scalar::Scalar as Job;

    pub(super) fn best_level() -> u8 {
        super::SCALAR
    }

    pub(super) unsafe fn run(_level: u8, job: impl Job, block: super::Block<'_>) {
        job.scalar(block);
    }
}

/// Spare bytes after a mask or a row of colours that let a vector read its last pixels.
pub(crate) const PADDING: usize = 64;

/// Pixels to paint. `bytes` starts at the first of them and may run on past the last.
///
/// A vector that overhangs a row writes back what it read there, so no other pixel changes.
pub(crate) struct Block<'a> {
    pub(crate) bytes: &'a mut [u8],
    pub(crate) stride: usize,
    pub(crate) width: usize,
    pub(crate) height: usize,
    pub(crate) format: PixelFormat,
}

impl Block<'_> {
    #[inline(always)]
    pub(crate) fn row_bytes(&self) -> usize {
        self.width * self.format.bytes_per_pixel()
    }

    #[inline(always)]
    pub(crate) fn row(&mut self, y: usize) -> &mut [u8] {
        let len = self.row_bytes();
        &mut self.bytes[y * self.stride..][..len]
    }
}

/// Rows to read, of coverage or of colours. A stride of 0 repeats the first.
#[derive(Clone, Copy)]
pub(crate) struct Plane<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) stride: usize,
}

impl Plane<'_> {
    /// The plane from `x` bytes into row `y` onwards.
    #[inline(always)]
    pub(crate) fn skip(self, x: usize, y: usize) -> Self {
        Self { bytes: &self.bytes[y * self.stride + x..], ..self }
    }
}

/// Replaces the pixels with a premultiplied colour.
#[derive(Clone, Copy)]
pub(crate) struct Fill(pub(crate) u32);

/// Blends one colour over the pixels.
#[derive(Clone, Copy)]
pub(crate) struct Wash(pub(crate) Color);

/// Blends one colour over the pixels, through a byte of coverage for each.
#[derive(Clone, Copy)]
pub(crate) struct Stencil<'a> {
    pub(crate) coverage: Plane<'a>,
    pub(crate) color: Color,
}

/// Blends premultiplied 32-bit colours over the pixels.
#[derive(Clone, Copy)]
pub(crate) struct Overlay<'a> {
    pub(crate) colors: Plane<'a>,
    /// The top byte of each colour is to be read as 255.
    pub(crate) opaque: bool,
    pub(crate) alpha: u8,
}

const UNKNOWN: u8 = 0;
const SCALAR: u8 = 1;
/// Never above `native::best_level()`.
static LEVEL: AtomicU8 = AtomicU8::new(UNKNOWN);

/// Chooses between the vector loops and the scalar ones for the whole process. Both draw the same pixels.
///
/// Until this is called, vectors are used unless the environment has `VIEWLOOM_SIMD=off`.
pub fn set_simd_enabled(enabled: bool) {
    LEVEL.store(if enabled { native::best_level() } else { SCALAR }, Ordering::Relaxed);
}

#[cold]
fn choose_level() -> u8 {
    set_simd_enabled(
        !std::env::var_os("VIEWLOOM_SIMD").is_some_and(|value| value.eq_ignore_ascii_case("off")),
    );
    LEVEL.load(Ordering::Relaxed)
}

/// Paints `block` with a [`Fill`], [`Wash`], [`Stencil`] or [`Overlay`].
#[inline(always)]
pub(crate) fn paint(block: Block<'_>, job: impl native::Job) {
    let level = match LEVEL.load(Ordering::Relaxed) {
        UNKNOWN => choose_level(),
        level => level,
    };
    // SAFETY: `LEVEL` only ever holds the scalar level or the best one detected.
    unsafe { native::run(level, job, block) }
}
