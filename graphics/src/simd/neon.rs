//! NEON, which every aarch64 CPU that runs Linux has.

use std::arch::aarch64::*;

pub(crate) use super::vector::Job;
use super::vector::{Lanes, intrinsics};
use super::{Block, SCALAR};

pub(super) fn best_level() -> u8 {
    SCALAR + 1
}

/// # Safety
/// Any level is safe here; the signature is that of the other architectures.
pub(super) unsafe fn run(level: u8, job: impl Job, block: Block<'_>) {
    if level == SCALAR { job.scalar(block) } else { job.vector(Neon, block) }
}

#[derive(Clone, Copy)]
struct Neon;

impl Lanes for Neon {
    type Vector = uint16x8_t;
    const BYTES: usize = 16;

    intrinsics! {
        load(bytes: &[u8]) => vreinterpretq_u16_u8(vld1q_u8(bytes[..16].as_ptr()));
        load_bytes(bytes: &[u8]) => vmovl_u8(vld1_u8(bytes[..8].as_ptr()));
        load_bytes_twice(bytes: &[u8]) => {
            let four = vcreate_u8(u32::from_le_bytes(bytes.as_chunks().0[0]).into());
            vmovl_u8(vzip1_u8(four, four))
        };
        spread_high(a: uint16x8_t) => vtrn2q_u16(a, a);
        splat32(value: u32) => vreinterpretq_u16_u32(vdupq_n_u32(value));
        add32(a: uint16x8_t, b: uint16x8_t) => {
            vreinterpretq_u16_u32(vaddq_u32(vreinterpretq_u32_u16(a), vreinterpretq_u32_u16(b)))
        };
        add(a: uint16x8_t, b: uint16x8_t) => vaddq_u16(a, b);
        sub(a: uint16x8_t, b: uint16x8_t) => vsubq_u16(a, b);
        mul(a: uint16x8_t, b: uint16x8_t) => vmulq_u16(a, b);
        and(a: uint16x8_t, b: uint16x8_t) => vandq_u16(a, b);
        or(a: uint16x8_t, b: uint16x8_t) => vorrq_u16(a, b);
        xor(a: uint16x8_t, b: uint16x8_t) => veorq_u16(a, b);
        step(from: uint16x8_t, to: uint16x8_t, weight: uint16x8_t) => {
            let (difference, factor) = (Neon.sub(from, to), Neon.negative_q15(weight));
            vreinterpretq_u16_s16(vqrdmulhq_s16(vreinterpretq_s16_u16(difference), vreinterpretq_s16_u16(factor)))
        };
        shl<N>(a: uint16x8_t) => vshlq_n_u16::<N>(a);
        shr<N>(a: uint16x8_t) => vshrq_n_u16::<N>(a);
    }

    #[inline(always)]
    fn store(self, bytes: &mut [u8], value: uint16x8_t) {
        // SAFETY: the slice is cut to the length of the store, which needs no alignment.
        unsafe { vst1q_u8(bytes[..16].as_mut_ptr(), vreinterpretq_u8_u16(value)) }
    }

    #[inline(always)]
    fn unzip(self, first: uint16x8_t, second: uint16x8_t) -> (uint16x8_t, uint16x8_t) {
        // SAFETY: NEON is part of the target.
        unsafe { (vuzp1q_u16(first, second), vuzp2q_u16(first, second)) }
    }
}
