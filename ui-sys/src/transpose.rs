//! Swapping the rows and columns of a small square of pixels, in vector registers where there are any.

pub(crate) const TILE: usize = 8;

type Tile<const BYTES: usize> = [[[u8; BYTES]; TILE]; TILE];

/// Three perfect shuffles of the rows transpose eight of them, and each step is one interleaving instruction.
#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little")))]
#[inline(always)]
pub(crate) fn transposed<const BYTES: usize>(tile: Tile<BYTES>) -> Tile<BYTES> {
    shuffled(shuffled(shuffled(tile)))
}

#[cfg(not(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little"))))]
#[inline(always)]
pub(crate) fn transposed<const BYTES: usize>(tile: Tile<BYTES>) -> Tile<BYTES> {
    std::array::from_fn(|y| std::array::from_fn(|x| tile[x][y]))
}

#[cfg(any(target_arch = "x86_64", all(target_arch = "aarch64", target_endian = "little")))]
#[inline(always)]
fn shuffled<const BYTES: usize>(tile: Tile<BYTES>) -> Tile<BYTES> {
    let mut result = tile;
    for index in 0..TILE / 2 {
        let (a, b) = (tile[index].as_flattened(), tile[index + TILE / 2].as_flattened());
        let both = result[2 * index..2 * index + 2].as_flattened_mut().as_flattened_mut();
        for at in (0..TILE * BYTES).step_by(16) {
            both[2 * at..][..32]
                .copy_from_slice(interleaved::<BYTES>(&a[at..][..16], &b[at..][..16]).as_flattened());
        }
    }
    result
}

/// The pixels of two vectors of 16 bytes, by turns.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn interleaved<const BYTES: usize>(a: &[u8], b: &[u8]) -> [[u8; 16]; 2] {
    use std::arch::x86_64::*;
    // SAFETY: SSE2 is part of x86-64, both slices are cut to the 16 bytes that are read, and any bits are bytes.
    unsafe {
        let (a, b) = (_mm_loadu_si128(a[..16].as_ptr().cast()), _mm_loadu_si128(b[..16].as_ptr().cast()));
        let halves = match BYTES {
            2 => [_mm_unpacklo_epi16(a, b), _mm_unpackhi_epi16(a, b)],
            _ => [_mm_unpacklo_epi32(a, b), _mm_unpackhi_epi32(a, b)],
        };
        std::mem::transmute::<[__m128i; 2], [[u8; 16]; 2]>(halves)
    }
}

#[cfg(all(target_arch = "aarch64", target_endian = "little"))]
#[inline(always)]
fn interleaved<const BYTES: usize>(a: &[u8], b: &[u8]) -> [[u8; 16]; 2] {
    use std::arch::aarch64::*;
    use std::mem::transmute;
    // SAFETY: NEON is part of AArch64, both slices are cut to the 16 bytes that are read, and any bits are bytes.
    unsafe {
        let (a, b) = (vld1q_u8(a[..16].as_ptr()), vld1q_u8(b[..16].as_ptr()));
        match BYTES {
            2 => transmute::<uint16x8x2_t, [[u8; 16]; 2]>(vzipq_u16(
                vreinterpretq_u16_u8(a),
                vreinterpretq_u16_u8(b),
            )),
            _ => transmute::<uint32x4x2_t, [[u8; 16]; 2]>(vzipq_u32(
                vreinterpretq_u32_u8(a),
                vreinterpretq_u32_u8(b),
            )),
        }
    }
}

#[cfg(test)]
mod tests {
    use std::array::from_fn;

    use super::*;

    fn check<const BYTES: usize>() {
        let pixel = |x: usize, y: usize| from_fn(|byte| (4 * (TILE * y + x) + byte) as u8);
        let tile: Tile<BYTES> = from_fn(|y| from_fn(|x| pixel(x, y)));
        assert_eq!(transposed(tile), from_fn(|y| from_fn(|x| pixel(y, x))));
    }

    #[test]
    fn rows_become_columns() {
        check::<2>();
        check::<4>();
    }
}
