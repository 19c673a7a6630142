//! The blends of `scalar`, written once for vectors of 16-bit lanes.

use super::scalar::Scalar;
use super::{Block, Fill, Overlay, Plane, Stencil, Wash, fill};
use crate::PixelFormat;
use crate::pixel::{OPAQUE, to_565, weight};

/// An instruction set. Holding a value proves that the CPU has it.
///
/// Arithmetic wraps, and works on 16-bit lanes unless its name says 32.
pub(crate) trait Lanes: Copy {
    type Vector: Copy;
    const BYTES: usize;

    fn load(self, bytes: &[u8]) -> Self::Vector;
    fn store(self, bytes: &mut [u8], value: Self::Vector);
    /// Widens each byte to a 16-bit lane.
    fn load_bytes(self, bytes: &[u8]) -> Self::Vector;
    /// Puts each byte in both halves of a 32-bit lane.
    fn load_bytes_twice(self, bytes: &[u8]) -> Self::Vector;
    /// The low halves and the high halves of the 32-bit lanes of two vectors.
    fn unzip(self, first: Self::Vector, second: Self::Vector) -> (Self::Vector, Self::Vector);
    /// Copies the high half of each 32-bit lane to its low half.
    fn spread_high(self, a: Self::Vector) -> Self::Vector;
    fn splat32(self, value: u32) -> Self::Vector;
    fn add32(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn shl<const N: i32>(self, a: Self::Vector) -> Self::Vector;
    fn shr<const N: i32>(self, a: Self::Vector) -> Self::Vector;

    #[inline(always)]
    fn splat(self, value: u32) -> Self::Vector {
        self.splat32(value * 0x0001_0001)
    }

    #[inline(always)]
    fn keep(self, a: Self::Vector, bits: u32) -> Self::Vector {
        self.and(a, self.splat(bits))
    }

    #[inline(always)]
    fn weight(self, alpha: Self::Vector) -> Self::Vector {
        self.add(alpha, self.shr::<7>(alpha))
    }

    #[inline(always)]
    fn multiply(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
        let product = self.add(self.mul(a, b), self.splat(128));
        self.shr::<8>(self.add(product, self.shr::<8>(product)))
    }

    /// What to add to a channel to mix it with another. It may be negative.
    #[inline(always)]
    fn step(self, from: Self::Vector, to: Self::Vector, weight: Self::Vector) -> Self::Vector {
        let mixed =
            self.add(self.mul(self.sub(to, from), weight), self.add(self.shl::<8>(from), self.splat(128)));
        self.sub(self.shr::<8>(mixed), from)
    }

    /// -128 times a weight. Unlike 128 times, it fits a signed lane, so a rounding Q15 multiply can take a step.
    #[inline(always)]
    fn negative_q15(self, weight: Self::Vector) -> Self::Vector {
        self.mul(weight, self.splat(0xFF80))
    }

    #[inline(always)]
    fn mix(self, from: Self::Vector, to: Self::Vector, weight: Self::Vector) -> Self::Vector {
        let even = self.step(self.keep(from, 255), self.keep(to, 255), weight);
        let odd = self.step(self.shr::<8>(from), self.shr::<8>(to), weight);
        self.add(self.add(from, even), self.shl::<8>(odd))
    }

    #[inline(always)]
    fn fade(self, color: Self::Vector, weight: Self::Vector) -> Self::Vector {
        self.mix(self.splat(0), color, weight)
    }

    #[inline(always)]
    fn split_565(self, pixels: Self::Vector) -> [Self::Vector; 3] {
        [self.shr::<11>(pixels), self.keep(self.shr::<5>(pixels), 63), self.keep(pixels, 31)]
    }

    /// Packs channels that are 256 times too large.
    #[inline(always)]
    fn join_565(self, red: Self::Vector, green: Self::Vector, blue: Self::Vector) -> Self::Vector {
        let red_green =
            self.or(self.keep(self.shl::<3>(red), 0xF800), self.keep(self.shr::<3>(green), 0x07E0));
        self.or(red_green, self.keep(self.shr::<8>(blue), 31))
    }

    #[inline(always)]
    fn mix_565(self, from: Self::Vector, to: Self::Vector, weight: Self::Vector) -> Self::Vector {
        let (old, new) = (self.split_565(from), self.split_565(to));
        let red = self.shl::<11>(self.step(old[0], new[0], weight));
        let green = self.shl::<5>(self.step(old[1], new[1], weight));
        self.add(self.add(from, self.step(old[2], new[2], weight)), self.add(red, green))
    }

    #[inline(always)]
    fn over(self, beneath: Self::Vector, color: Self::Vector) -> Self::Vector {
        let rest = self.sub(self.splat(256), self.weight(self.spread_high(self.shr::<8>(color))));
        self.add32(color, self.fade(beneath, rest))
    }

    #[inline(always)]
    fn over_565(self, beneath: Self::Vector, first: Self::Vector, second: Self::Vector) -> Self::Vector {
        let (low, high) = self.unzip(first, second);
        let rest = self.sub(self.splat(256), self.weight(self.shr::<8>(high)));
        let ([red, green, blue], half) = (self.split_565(beneath), self.shr::<1>(rest));
        self.join_565(
            self.add(self.add(self.shl::<5>(self.keep(high, 255)), half), self.mul(red, rest)),
            self.add(self.add(self.shl::<6>(self.shr::<8>(low)), half), self.mul(green, rest)),
            self.add(self.add(self.shl::<5>(self.keep(low, 255)), half), self.mul(blue, rest)),
        )
    }
}

/// Implements methods of [`Lanes`] as one intrinsic each.
macro_rules! intrinsics {
    ($($name:ident$(<$shift:ident>)?($($argument:ident: $type:ty),*) => $body:expr;)*) => {$(
        #[inline(always)]
        fn $name$(<const $shift: i32>)?(self, $($argument: $type),*) -> Self::Vector {
            // SAFETY: `self` proves that the CPU has the instructions, and a load is from a slice cut to its length.
            unsafe { $body }
        }
    )*};
}
pub(super) use intrinsics;

pub(crate) trait Job: Scalar {
    fn vector<L: Lanes>(self, lanes: L, block: Block<'_>);
}

impl Job for Fill {
    #[inline(always)]
    fn vector<L: Lanes>(self, _: L, block: Block<'_>) {
        if L::BYTES == 32 { fill::fill::<32>(block, self.0) } else { fill::fill::<16>(block, self.0) }
    }
}

/// Replaces each vector of `block` by what `blend` makes of it and of its `input_bytes` bytes of `input`.
///
/// Rows whose last vector would overhang a buffer are left to `finish`, with the input that goes with them.
#[inline(always)]
fn for_each_vector<'a, L: Lanes>(
    lanes: L,
    block: Block<'_>,
    (input, input_bytes): (Plane<'a>, usize),
    blend: impl Fn(L::Vector, &[u8]) -> L::Vector,
    finish: impl FnOnce(Block<'_>, Plane<'a>),
) {
    const ONES_THEN_ZEROS: &[u8] = [[u8::MAX; 32], [0; 32]].as_flattened();
    let Some(last_byte) = block.row_bytes().checked_sub(1) else { return };
    let last = last_byte / L::BYTES;
    let inside = lanes.load(&ONES_THEN_ZEROS[31 - last_byte % L::BYTES..]);
    let mut rows = block.height;
    while rows > 0
        && !(fits(block.bytes.len(), block.stride, rows - 1, (last + 1) * L::BYTES)
            && fits(input.bytes.len(), input.stride, rows - 1, (last + 1).saturating_mul(input_bytes)))
    {
        rows -= 1;
    }
    // The last vectors of the rows get a loop of their own, which is the only one that most glyphs need.
    // An attribute on a closure is allowed only where it is an argument.
    let mut visit = std::convert::identity(
        #[inline(always)]
        |y: usize, x: usize, is_last: bool| {
            let (at, input_at) = (y * block.stride + x * L::BYTES, y * input.stride + x * input_bytes);
            // SAFETY: `fits` has shown that vector `last` of the last of the `rows` ends within both slices.
            let (pixels, input) = unsafe {
                (
                    block.bytes.get_unchecked_mut(at..at + L::BYTES),
                    input.bytes.get_unchecked(input_at..input_at + input_bytes),
                )
            };
            let old = lanes.load(pixels);
            let new = blend(old, input);
            lanes.store(
                pixels,
                if is_last { lanes.xor(old, lanes.and(lanes.xor(old, new), inside)) } else { new },
            );
        },
    );
    for y in 0..if last > 0 { rows } else { 0 } {
        for x in 0..last {
            visit(y, x, false);
        }
    }
    for y in 0..rows {
        visit(y, last, true);
    }
    if rows < block.height {
        let rest =
            Block { bytes: &mut block.bytes[rows * block.stride..], height: block.height - rows, ..block };
        finish(rest, input.skip(0, rows));
    }
}

#[inline(always)]
fn fits(len: usize, stride: usize, row: usize, row_bytes: usize) -> bool {
    row.saturating_mul(stride).saturating_add(row_bytes) <= len
}

/// Calls [`for_each_vector`] with a closure that is sure to be compiled for the caller's instruction set.
macro_rules! blend {
    ($lanes:ident, $block:ident, $input:expr, $finish:expr, |$old:ident, $bytes:pat_param| $new:expr) => {
        for_each_vector(
            $lanes,
            $block,
            $input,
            #[inline(always)]
            |$old, $bytes| $new,
            $finish,
        )
    };
}

impl Job for Wash {
    #[inline(always)]
    fn vector<L: Lanes>(self, l: L, block: Block<'_>) {
        let (color, weight) = (self.0.to_argb() | OPAQUE, l.splat(weight(self.0.alpha().into())));
        let nothing = (Plane { bytes: &[], stride: 0 }, 0);
        let finish = |rest: Block<'_>, _| self.scalar(rest);
        if block.format == PixelFormat::Rgb565 {
            blend!(l, block, nothing, finish, |old, _| l.mix_565(old, l.splat(to_565(color).into()), weight));
        } else {
            blend!(l, block, nothing, finish, |old, _| l.mix(old, l.splat32(color), weight));
        }
    }
}

impl Job for Stencil<'_> {
    #[inline(always)]
    fn vector<L: Lanes>(self, l: L, block: Block<'_>) {
        if self.color.is_opaque() {
            stencil::<L, true>(l, block, self)
        } else {
            stencil::<L, false>(l, block, self)
        }
    }
}

#[inline(always)]
fn stencil<L: Lanes, const OPAQUE_COLOR: bool>(l: L, block: Block<'_>, job: Stencil<'_>) {
    let (color, alpha) = (job.color.to_argb() | OPAQUE, l.splat(job.color.alpha().into()));
    let finish = |rest: Block<'_>, coverage| Stencil { coverage, ..job }.scalar(rest);
    if block.format == PixelFormat::Rgb565 {
        blend!(l, block, (job.coverage, L::BYTES / 2), finish, |old, bytes| {
            let coverage = l.load_bytes(bytes);
            let alpha = if OPAQUE_COLOR { coverage } else { l.multiply(coverage, alpha) };
            l.mix_565(old, l.splat(to_565(color).into()), l.weight(alpha))
        });
    } else {
        blend!(l, block, (job.coverage, L::BYTES / 4), finish, |old, bytes| {
            let coverage = l.load_bytes_twice(bytes);
            let alpha = if OPAQUE_COLOR { coverage } else { l.multiply(coverage, alpha) };
            l.mix(old, l.splat32(color), l.weight(alpha))
        });
    }
}

impl Job for Overlay<'_> {
    #[inline(always)]
    fn vector<L: Lanes>(self, l: L, block: Block<'_>) {
        if self.alpha == u8::MAX {
            overlay::<L, false>(l, block, self)
        } else {
            overlay::<L, true>(l, block, self)
        }
    }
}

#[inline(always)]
fn overlay<L: Lanes, const FADED: bool>(l: L, block: Block<'_>, job: Overlay<'_>) {
    let finish = |rest: Block<'_>, colors| Overlay { colors, ..job }.scalar(rest);
    if block.format == PixelFormat::Rgb565 {
        blend!(l, block, (job.colors, L::BYTES * 2), finish, |old, bytes| {
            l.over_565(
                old,
                load_colors::<L, FADED>(l, bytes, job),
                load_colors::<L, FADED>(l, &bytes[L::BYTES..], job),
            )
        });
    } else {
        blend!(l, block, (job.colors, L::BYTES), finish, |old, bytes| l
            .over(old, load_colors::<L, FADED>(l, bytes, job)));
    }
}

#[inline(always)]
fn load_colors<L: Lanes, const FADED: bool>(l: L, bytes: &[u8], job: Overlay<'_>) -> L::Vector {
    let colors = l.or(l.load(bytes), l.splat32(if job.opaque { OPAQUE } else { 0 }));
    if FADED { l.fade(colors, l.splat(weight(job.alpha.into()))) } else { colors }
}
