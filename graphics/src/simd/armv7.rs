//! NEON on 32-bit ARM, which stable Rust reaches only through `asm!`. A CPU may lack it, so the kernel is asked.
//!
//! Each kernel paints groups of eight pixels along one row.

use std::arch::asm;
use std::ffi::c_ulong;

use super::scalar::Scalar;
use super::{Block, Fill, Overlay, Plane, SCALAR, Stencil, Wash};
use crate::pixel::{OPAQUE, to_565, weight};
use crate::{Color, PixelFormat};

const NEON: u8 = SCALAR + 1;
const GROUP: usize = 8;

pub(super) fn best_level() -> u8 {
    const AT_HWCAP: c_ulong = 16;
    const HWCAP_NEON: c_ulong = 1 << 12;
    unsafe extern "C" {
        safe fn getauxval(kind: c_ulong) -> c_ulong;
    }
    if getauxval(AT_HWCAP) & HWCAP_NEON == 0 { SCALAR } else { NEON }
}

pub(crate) trait Job: Scalar {
    /// # Safety
    /// The CPU must have NEON.
    unsafe fn neon(self, block: Block<'_>);
}

/// # Safety
/// `level` must not be above [`best_level`].
#[inline(always)]
pub(super) unsafe fn run(level: u8, job: impl Job, block: Block<'_>) {
    // SAFETY: the caller has seen that the CPU has NEON.
    if level == NEON { unsafe { job.neon(block) } } else { job.scalar(block) }
}

/// Runs the lines of `each` for `groups` groups, which must not be 0. They move `r0` along the pixels and `r1` along
/// the input. `r2` and `r3` hold two values for `first`.
macro_rules! kernel {
    ($pixels:expr, $input:expr, $groups:expr, [$a:expr, $b:expr], [$($first:literal)*], [$($each:literal)*]) => {
        asm!(
            ".fpu neon", $($first,)* "2:", $($each,)* "subs r12, r12, #1", "bne 2b",
            inout("r0") $pixels => _, inout("r1") $input => _, inout("r2") $a => _, inout("r3") $b => _,
            inout("r12") $groups => _, clobber_abi("C"), options(nostack),
        )
    };
}

/// Gives `paint` the whole groups of each row, and returns the columns that are left and where they start.
#[inline(always)]
fn by_groups<'a>(mut block: Block<'a>, mut paint: impl FnMut(&mut [u8], usize, usize)) -> (Block<'a>, usize) {
    let (groups, pixel) = (block.width / GROUP, block.format.bytes_per_pixel());
    for y in 0..if groups > 0 { block.height } else { 0 } {
        paint(block.row(y), y, groups);
    }
    let done = groups * GROUP;
    (Block { bytes: &mut block.bytes[done * pixel..], width: block.width - done, ..block }, done)
}

impl Job for Fill {
    unsafe fn neon(self, block: Block<'_>) {
        let is_narrow = block.format == PixelFormat::Rgb565;
        let word = if is_narrow { u32::from(to_565(self.0)) * 0x0001_0001 } else { self.0 };
        let (rest, _) = by_groups(block, |row, _, groups| {
            let vectors = if is_narrow { groups } else { 2 * groups };
            // SAFETY: the caller has seen NEON, and the row holds this many vectors.
            unsafe {
                kernel!(
                    row.as_mut_ptr(),
                    0,
                    vectors,
                    [word, 0],
                    ["vdup.32 q0, r2"],
                    ["vst1.8 {{d0-d1}}, [r0]!"]
                )
            }
        });
        self.scalar(rest);
    }
}

/// Mixes `color` into `groups` groups of `pixels`, through coverage that moves on by `step` bytes for each.
///
/// # Safety
/// The CPU must have NEON, `groups` must not be 0, and both slices must hold that many.
#[inline(always)]
unsafe fn stencil(
    pixels: &mut [u8],
    format: PixelFormat,
    (coverage, step): (&[u8], usize),
    groups: usize,
    color: Color,
) {
    let (pixels, coverage, alpha) = (pixels.as_mut_ptr(), coverage.as_ptr(), u32::from(color.alpha()) << 24);
    // SAFETY: the caller's promises are those that the kernels need.
    unsafe {
        if format == PixelFormat::Rgb565 {
            kernel!(pixels, coverage, groups, [alpha | u32::from(to_565(color.to_argb())), step], [
                "vdup.16 q0, r2" "lsr r2, r2, #24" "vdup.8 d7, r2"
                "vmov.i16 q11, #256" "vmov.i16 q15, #31" "vshr.u16 q12, q0, #11" "vand q14, q0, q15"
                "vshl.i16 q13, q0, #5" "vshr.u16 q13, q13, #10"
            ], [
                "vld1.8 {{d4}}, [r1], r3" "vld1.8 {{d0-d1}}, [r0]"
                // The weight goes in q8, and what is left of 256 in q9.
                "vmull.u8 q8, d4, d7" "vrshr.u16 q9, q8, #8" "vraddhn.i16 d4, q8, q9"
                "vmovl.u8 q8, d4" "vsra.u16 q8, q8, #7" "vsub.i16 q9, q11, q8"
                "vshr.u16 q1, q0, #11" "vshl.i16 q2, q0, #5" "vand q0, q0, q15" "vshr.u16 q2, q2, #10"
                "vmul.i16 q1, q1, q9" "vmul.i16 q0, q0, q9" "vmul.i16 q2, q2, q9"
                "vmla.i16 q1, q12, q8" "vmla.i16 q0, q14, q8" "vmla.i16 q2, q13, q8"
                "vrshr.u16 q1, q1, #8" "vrshr.u16 q0, q0, #8" "vrshr.u16 q2, q2, #8"
                "vsli.16 q0, q2, #5" "vsli.16 q0, q1, #11" "vst1.8 {{d0-d1}}, [r0]!"
            ]);
        } else {
            kernel!(pixels, coverage, groups, [color.to_argb(), step], [
                "vdup.8 d0, r2" "lsr r2, r2, #8" "vdup.8 d1, r2" "lsr r2, r2, #8" "vdup.8 d2, r2"
                "lsr r2, r2, #8" "vdup.8 d7, r2" "vmov.i16 q11, #256"
                "vmovl.u8 q12, d0" "vmovl.u8 q13, d1" "vmovl.u8 q14, d2" "vmov.i16 q15, #255"
            ], [
                "vld1.8 {{d4}}, [r1], r3" "vld4.8 {{d0-d3}}, [r0]"
                "vmull.u8 q8, d4, d7" "vrshr.u16 q9, q8, #8" "vraddhn.i16 d4, q8, q9"
                "vmovl.u8 q8, d4" "vsra.u16 q8, q8, #7" "vsub.i16 q9, q11, q8"
                "vmovl.u8 q10, d0" "vmovl.u8 q2, d1" "vmul.i16 q10, q10, q9" "vmul.i16 q2, q2, q9"
                "vmla.i16 q10, q12, q8" "vmla.i16 q2, q13, q8" "vrshrn.i16 d0, q10, #8" "vrshrn.i16 d1, q2, #8"
                "vmovl.u8 q10, d2" "vmovl.u8 q2, d3" "vmul.i16 q10, q10, q9" "vmul.i16 q2, q2, q9"
                "vmla.i16 q10, q14, q8" "vmla.i16 q2, q15, q8" "vrshrn.i16 d2, q10, #8" "vrshrn.i16 d3, q2, #8"
                "vst4.8 {{d0-d3}}, [r0]!"
            ]);
        }
    }
}

impl Job for Wash {
    unsafe fn neon(self, block: Block<'_>) {
        let format = block.format;
        // SAFETY: the caller has seen NEON, the row holds the groups, and the coverage stays where it is.
        let paint = |row: &mut [u8], _, groups| unsafe {
            stencil(row, format, (&[u8::MAX; GROUP], 0), groups, self.0)
        };
        self.scalar(by_groups(block, paint).0);
    }
}

impl Job for Stencil<'_> {
    unsafe fn neon(self, block: Block<'_>) {
        let (format, width) = (block.format, block.width);
        let (rest, done) = by_groups(block, |row, y, groups| {
            let coverage = &self.coverage.skip(0, y).bytes[..width];
            // SAFETY: the caller has seen NEON, and the row and its coverage hold the groups.
            unsafe { stencil(row, format, (coverage, GROUP), groups, self.color) }
        });
        // Most glyphs are mostly this last group. It may overhang the row, where no coverage changes nothing.
        for y in 0..if rest.width > 0 { rest.height } else { 0 } {
            let (coverage, bytes) = (self.coverage.skip(done, y), &mut rest.bytes[y * rest.stride..]);
            match coverage
                .bytes
                .first_chunk::<GROUP>()
                .filter(|_| bytes.len() >= GROUP * format.bytes_per_pixel())
            {
                Some(group) => {
                    let within = (u64::from_le_bytes(*group) & ((1 << (8 * rest.width)) - 1)).to_le_bytes();
                    // SAFETY: as above, for the one group that both slices were just seen to hold.
                    unsafe { stencil(bytes, format, (&within, 0), 1, self.color) }
                }
                None => Self { coverage, ..self }.scalar(Block { bytes, height: 1, ..rest }),
            }
        }
    }
}

impl Job for Overlay<'_> {
    unsafe fn neon(self, block: Block<'_>) {
        let (format, width) = (block.format, block.width);
        let (forced, fading) = (if self.opaque { OPAQUE } else { 0 }, weight(self.alpha.into()));
        let (rest, done) = by_groups(block, |row, y, groups| {
            let (pixels, colors) = (row.as_mut_ptr(), self.colors.skip(0, y).bytes[..4 * width].as_ptr());
            // SAFETY: the caller has seen NEON, and the row and its colours hold the groups.
            unsafe {
                if format == PixelFormat::Rgb565 {
                    kernel!(pixels, colors, groups, [forced >> 24, fading], [
                        "vdup.8 d7, r2" "vdup.16 q15, r3" "vmov.i16 q14, #256" "vmov.i16 q13, #31"
                    ], [
                        "vld4.8 {{d0-d3}}, [r1]!" "vld1.8 {{d24-d25}}, [r0]" "vorr d3, d3, d7"
                        // Blue, green, red and alpha, faded.
                        "vmovl.u8 q8, d0" "vmovl.u8 q9, d1" "vmovl.u8 q10, d2" "vmovl.u8 q11, d3"
                        "vmul.i16 q8, q8, q15" "vmul.i16 q9, q9, q15" "vmul.i16 q10, q10, q15" "vmul.i16 q11, q11, q15"
                        "vrshr.u16 q8, q8, #8" "vrshr.u16 q9, q9, #8" "vrshr.u16 q10, q10, #8" "vrshr.u16 q11, q11, #8"
                        "vsra.u16 q11, q11, #7" "vsub.i16 q11, q14, q11"
                        "vshl.i16 q8, q8, #5" "vshl.i16 q9, q9, #6" "vshl.i16 q10, q10, #5"
                        "vsra.u16 q8, q11, #1" "vsra.u16 q9, q11, #1" "vsra.u16 q10, q11, #1"
                        "vand q0, q12, q13" "vshl.i16 q1, q12, #5" "vshr.u16 q2, q12, #11" "vshr.u16 q1, q1, #10"
                        "vmla.i16 q8, q0, q11" "vmla.i16 q9, q1, q11" "vmla.i16 q10, q2, q11"
                        "vshr.u16 q8, q8, #8" "vshr.u16 q9, q9, #8" "vshr.u16 q10, q10, #8"
                        "vsli.16 q8, q9, #5" "vsli.16 q8, q10, #11" "vst1.8 {{d16-d17}}, [r0]!"
                    ]);
                } else {
                    kernel!(pixels, colors, 2 * groups, [forced, fading], [
                        "vdup.32 q12, r2" "vdup.16 q15, r3" "vmov.i16 q14, #256" "vmov.i16 q13, #255"
                    ], [
                        "vld1.8 {{d0-d1}}, [r1]!" "vld1.8 {{d2-d3}}, [r0]" "vorr q0, q0, q12"
                        // The even and the odd bytes of four colours, faded.
                        "vand q8, q0, q13" "vshr.u16 q9, q0, #8" "vmul.i16 q8, q8, q15" "vmul.i16 q9, q9, q15"
                        "vrshr.u16 q8, q8, #8" "vrshr.u16 q9, q9, #8" "vsli.16 q8, q9, #8"
                        "vshr.u32 q2, q9, #16" "vsli.32 q2, q2, #16" "vsra.u16 q2, q2, #7" "vsub.i16 q2, q14, q2"
                        "vand q10, q1, q13" "vshr.u16 q11, q1, #8" "vmul.i16 q10, q10, q2" "vmul.i16 q11, q11, q2"
                        "vrshr.u16 q10, q10, #8" "vrshr.u16 q11, q11, #8" "vsli.16 q10, q11, #8"
                        "vadd.i32 q8, q8, q10" "vst1.8 {{d16-d17}}, [r0]!"
                    ]);
                }
            }
        });
        Self { colors: Plane { bytes: &self.colors.bytes[4 * done..], ..self.colors }, ..self }.scalar(rest);
    }
}
