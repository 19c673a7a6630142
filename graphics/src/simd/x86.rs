//! SSE2, which every x86-64 CPU has, and AVX2.

use std::arch::x86_64::*;

pub(crate) use super::vector::Job;
use super::vector::{Lanes, intrinsics};
use super::{Block, SCALAR};

const SSE2: u8 = SCALAR + 1;
const AVX2: u8 = SCALAR + 2;

pub(super) fn best_level() -> u8 {
    if is_x86_feature_detected!("avx2") { AVX2 } else { SSE2 }
}

/// # Safety
/// `level` must not be above [`best_level`].
#[inline(always)]
pub(super) unsafe fn run(level: u8, job: impl Job, block: Block<'_>) {
    match level {
        // SAFETY: the caller has seen that the CPU has AVX2.
        AVX2 => unsafe { run_avx2(job, block) },
        SSE2 => run_sse2(job, block),
        _ => job.scalar(block),
    }
}

#[target_feature(enable = "avx2")]
fn run_avx2(job: impl Job, block: Block<'_>) {
    job.vector(Avx2, block);
}

#[inline(never)]
fn run_sse2(job: impl Job, block: Block<'_>) {
    job.vector(Sse2, block);
}

#[derive(Clone, Copy)]
struct Sse2;

impl Lanes for Sse2 {
    type Vector = __m128i;
    const BYTES: usize = 16;

    intrinsics! {
        load(bytes: &[u8]) => _mm_loadu_si128(bytes[..16].as_ptr().cast());
        load_bytes(bytes: &[u8]) => _mm_unpacklo_epi8(_mm_loadu_si64(bytes[..8].as_ptr()), _mm_setzero_si128());
        load_bytes_twice(bytes: &[u8]) => {
            let wide = _mm_unpacklo_epi8(_mm_loadu_si32(bytes[..4].as_ptr()), _mm_setzero_si128());
            _mm_unpacklo_epi16(wide, wide)
        };
        spread_high(a: __m128i) => _mm_shufflehi_epi16::<0xF5>(_mm_shufflelo_epi16::<0xF5>(a));
        splat32(value: u32) => _mm_set1_epi32(value as i32);
        add32(a: __m128i, b: __m128i) => _mm_add_epi32(a, b);
        add(a: __m128i, b: __m128i) => _mm_add_epi16(a, b);
        sub(a: __m128i, b: __m128i) => _mm_sub_epi16(a, b);
        mul(a: __m128i, b: __m128i) => _mm_mullo_epi16(a, b);
        and(a: __m128i, b: __m128i) => _mm_and_si128(a, b);
        or(a: __m128i, b: __m128i) => _mm_or_si128(a, b);
        xor(a: __m128i, b: __m128i) => _mm_xor_si128(a, b);
        shl<N>(a: __m128i) => _mm_slli_epi16::<N>(a);
        shr<N>(a: __m128i) => _mm_srli_epi16::<N>(a);
    }

    #[inline(always)]
    fn store(self, bytes: &mut [u8], value: __m128i) {
        // SAFETY: the slice is cut to the length of the store, which needs no alignment.
        unsafe { _mm_storeu_si128(bytes[..16].as_mut_ptr().cast(), value) }
    }

    #[inline(always)]
    fn unzip(self, first: __m128i, second: __m128i) -> (__m128i, __m128i) {
        // SAFETY: SSE2 is part of x86-64.
        unsafe {
            // Sign-extended halves pass through the saturating pack unchanged.
            let high_halves = |a, b| _mm_packs_epi32(_mm_srai_epi32::<16>(a), _mm_srai_epi32::<16>(b));
            (
                high_halves(_mm_slli_epi32::<16>(first), _mm_slli_epi32::<16>(second)),
                high_halves(first, second),
            )
        }
    }
}

/// Made only in [`run_avx2`] and in its own methods.
#[derive(Clone, Copy)]
struct Avx2;

impl Lanes for Avx2 {
    type Vector = __m256i;
    const BYTES: usize = 32;

    intrinsics! {
        load(bytes: &[u8]) => _mm256_loadu_si256(bytes[..32].as_ptr().cast());
        load_bytes(bytes: &[u8]) => _mm256_cvtepu8_epi16(Sse2.load(bytes));
        load_bytes_twice(bytes: &[u8]) => {
            let eight = _mm_loadu_si64(bytes[..8].as_ptr());
            _mm256_cvtepu8_epi16(_mm_unpacklo_epi8(eight, eight))
        };
        spread_high(a: __m256i) => _mm256_shufflehi_epi16::<0xF5>(_mm256_shufflelo_epi16::<0xF5>(a));
        splat32(value: u32) => _mm256_set1_epi32(value as i32);
        add32(a: __m256i, b: __m256i) => _mm256_add_epi32(a, b);
        add(a: __m256i, b: __m256i) => _mm256_add_epi16(a, b);
        sub(a: __m256i, b: __m256i) => _mm256_sub_epi16(a, b);
        mul(a: __m256i, b: __m256i) => _mm256_mullo_epi16(a, b);
        and(a: __m256i, b: __m256i) => _mm256_and_si256(a, b);
        or(a: __m256i, b: __m256i) => _mm256_or_si256(a, b);
        xor(a: __m256i, b: __m256i) => _mm256_xor_si256(a, b);
        step(from: __m256i, to: __m256i, weight: __m256i) => {
            _mm256_mulhrs_epi16(Avx2.sub(from, to), Avx2.negative_q15(weight))
        };
        shl<N>(a: __m256i) => _mm256_slli_epi16::<N>(a);
        shr<N>(a: __m256i) => _mm256_srli_epi16::<N>(a);
    }

    #[inline(always)]
    fn store(self, bytes: &mut [u8], value: __m256i) {
        // SAFETY: `self` proves AVX2, and the slice is cut to the length of the store, which needs no alignment.
        unsafe { _mm256_storeu_si256(bytes[..32].as_mut_ptr().cast(), value) }
    }

    #[inline(always)]
    fn unzip(self, first: __m256i, second: __m256i) -> (__m256i, __m256i) {
        let low = self.splat32(0xFFFF);
        // SAFETY: `self` proves AVX2.
        unsafe {
            let lows = _mm256_packus_epi32(self.and(first, low), self.and(second, low));
            let highs = _mm256_packus_epi32(_mm256_srli_epi32::<16>(first), _mm256_srli_epi32::<16>(second));
            // The pack works within 128-bit halves, which leaves the middle quarters swapped.
            (_mm256_permute4x64_epi64::<0xD8>(lows), _mm256_permute4x64_epi64::<0xD8>(highs))
        }
    }
}
