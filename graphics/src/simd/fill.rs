//! Plain fills. Arrays of a fixed size compile to the widest stores of the calling function's instruction set.

use super::Block;
use crate::{PixelFormat, pixel};

/// Fills `block` with stores of up to `WIDEST` bytes.
#[inline(always)]
pub(super) fn fill<const WIDEST: usize>(mut block: Block<'_>, color: u32) {
    let word = match block.format {
        PixelFormat::Rgb565 => u32::from(pixel::to_565(color)) * 0x0001_0001,
        _ => color,
    };
    if block.stride == block.row_bytes() {
        (block.width, block.height) = (block.width * block.height, 1);
    }
    match block.row_bytes() {
        len if len > 4 * WIDEST => wide::<WIDEST>(block, word),
        65.. => narrow::<64>(block, word),
        32.. => narrow::<32>(block, word),
        16.. => narrow::<16>(block, word),
        8.. => narrow::<8>(block, word),
        4.. => narrow::<4>(block, word),
        2.. => narrow::<2>(block, word),
        _ => {}
    }
}

#[inline(always)]
fn repeated<const N: usize>(word: u32) -> [u8; N] {
    let mut pattern = [word as u8; N];
    for part in pattern.chunks_mut(4) {
        part.copy_from_slice(&word.to_le_bytes()[..part.len()]);
    }
    pattern
}

/// Rows of `N` to `2 * N` bytes take two stores, which may overlap.
#[inline(always)]
fn narrow<const N: usize>(block: Block<'_>, word: u32) {
    let pattern = repeated::<N>(word);
    let len = block.row_bytes().max(N);
    let Some(last_row) = block.height.checked_sub(1) else { return };
    let end = last_row.saturating_mul(block.stride).saturating_add(len);
    let first = block.bytes[..end].as_mut_ptr();
    for y in 0..block.height {
        // SAFETY: both stores lie within the row, and the last row ends at `end`, which is within the slice.
        unsafe {
            let row = first.add(y * block.stride);
            row.cast::<[u8; N]>().write(pattern);
            row.add(len - N).cast::<[u8; N]>().write(pattern);
        }
    }
}

/// Longer rows take aligned stores between their ends.
#[inline(always)]
fn wide<const N: usize>(mut block: Block<'_>, word: u32) {
    let pattern = repeated::<N>(word);
    let whole_pixels = !(block.format.bytes_per_pixel() - 1);
    for y in 0..block.height {
        let row = block.row(y);
        store_ends(row, pattern);
        let skipped = (N - row.as_ptr().addr() % N) & whole_pixels;
        row[skipped..].as_chunks_mut().0.fill(pattern);
    }
}

#[inline(always)]
fn store_ends<const N: usize>(row: &mut [u8], pattern: [u8; N]) {
    if let Some(first) = row.first_chunk_mut() {
        *first = pattern;
    }
    if let Some(last) = row.last_chunk_mut() {
        *last = pattern;
    }
}
