//! Resizing with a tent filter that widens when shrinking, so that every source pixel counts.

use super::{Bitmap, ImageError};
use crate::Size;

impl Bitmap {
    /// A smooth copy at another size, in the same format.
    #[doc(alias = "createScaledBitmap")]
    pub fn scaled(&self, size: Size) -> Result<Self, ImageError> {
        if size == self.size {
            return Ok(self.clone());
        }
        let mut scaled = Self::new(size, self.format)?;
        if size.is_empty() || self.size.is_empty() {
            return Ok(scaled);
        }
        let columns: Vec<_> = (0..size.width).map(|x| Taps::new(x, size.width, self.size.width)).collect();
        let mut blended_row = vec![[0.0f32; 4]; self.size.width as usize];
        let stride = scaled.stride();
        for (y, output) in (0..).zip(scaled.bytes_mut().chunks_exact_mut(stride)) {
            let rows = Taps::new(y, size.height, self.size.height);
            blended_row.fill([0.0; 4]);
            for (row, &weight) in self.pixels.chunks_exact(self.stride()).skip(rows.first).zip(&rows.weights)
            {
                for (x, sum) in blended_row.iter_mut().enumerate() {
                    accumulate(sum, self.format.load(row, x).to_le_bytes().map(f32::from), weight);
                }
            }
            for (x, taps) in columns.iter().enumerate() {
                let mut sum = [0.5; 4];
                for (&color, &weight) in blended_row[taps.first..].iter().zip(&taps.weights) {
                    accumulate(&mut sum, color, weight);
                }
                self.format.store(output, x, u32::from_le_bytes(sum.map(|channel| channel as u8)));
            }
        }
        Ok(scaled)
    }
}

fn accumulate(sum: &mut [f32; 4], color: [f32; 4], weight: f32) {
    for (sum, channel) in sum.iter_mut().zip(color) {
        *sum += channel * weight;
    }
}

/// The source pixels behind one output pixel, along one axis. The weights add up to 1.
struct Taps {
    first: usize,
    weights: Vec<f32>,
}

impl Taps {
    fn new(index: i32, output_len: i32, source_len: i32) -> Self {
        let step = source_len as f32 / output_len as f32;
        let (center, reach) = ((index as f32 + 0.5) * step, step.max(1.0));
        let first = (center - reach + 0.5) as usize;
        let end = ((center + reach + 0.5) as usize).min(source_len as usize);
        let mut weights: Vec<f32> =
            (first..end).map(|i| (reach - (i as f32 + 0.5 - center).abs()).max(0.0)).collect();
        let total: f32 = weights.iter().sum();
        weights.iter_mut().for_each(|weight| *weight /= total);
        Self { first, weights }
    }
}
