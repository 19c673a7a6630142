//! How a display stores a pixel, and the conversion to that.

use crate::PictureFormat;

/// Bayer's matrix: the order in which the pixels of a tile round up.
const THRESHOLDS: [[u8; 4]; 4] = [[0, 8, 2, 10], [12, 4, 14, 6], [3, 11, 1, 9], [15, 7, 13, 5]];

/// Where one colour lies in a pixel. It has at most 16 bits, all within the low 32.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Channel {
    pub(crate) offset: u32,
    pub(crate) length: u32,
}

impl Channel {
    #[inline(always)]
    fn pack(self, value: u8) -> u32 {
        (u32::from(value) * 0x101) >> (16 - self.length) << self.offset
    }

    /// Black and white stay pure, and an area's mean stays true.
    #[inline(always)]
    fn dither(self, value: u8, threshold: u8) -> u32 {
        let steps = (u32::from(value) * 0x101 + 1) * ((1 << self.length) - 1);
        (steps + (u32::from(threshold) << 12) + 0x800) >> 16 << self.offset
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelLayout {
    /// 2, 3 or 4; or 1 for grey.
    pub(crate) bytes: usize,
    /// Red, green and blue.
    pub(crate) channels: [Channel; 3],
    /// The bits of the alpha channel, which are always set.
    pub(crate) opaque: u32,
}

impl PixelLayout {
    pub(crate) fn of(format: PictureFormat) -> Self {
        let channels = match format {
            PictureFormat::Rgb565 => [(11, 5), (5, 6), (0, 5)],
            PictureFormat::Xrgb8888 => [(16, 8), (8, 8), (0, 8)],
        };
        Self {
            bytes: format as usize,
            channels: channels.map(|(offset, length)| Channel { offset, length }),
            opaque: 0,
        }
    }

    /// What a depth means when the driver says no more.
    pub(crate) fn usual(bits: u32) -> Self {
        let format = if bits == 16 { PictureFormat::Rgb565 } else { PictureFormat::Xrgb8888 };
        Self { bytes: bits as usize / 8, ..Self::of(format) }
    }

    pub(crate) fn convert(&self, format: PictureFormat, source: &[u8], target: &mut [u8]) {
        match format {
            PictureFormat::Rgb565 => self.store(source.as_chunks().0.iter().map(widen_565), target),
            PictureFormat::Xrgb8888 => self.store(colors(source), target),
        }
    }

    /// Converts a row of `Xrgb8888` that begins at `(x, y)` to 16 bits. The pattern is fixed to the panel, so parts
    /// that are copied at different times join.
    pub(crate) fn dither(&self, (x, y): (u32, u32), source: &[u8], target: &mut [u8]) {
        let (Self { channels: [red, green, blue], opaque, .. }, row) = (*self, THRESHOLDS[y as usize % 4]);
        let words = colors(source).zip(x as usize..).map(|([r, g, b], x)| {
            let threshold = row[x % 4];
            red.dither(r, threshold) | green.dither(g, threshold) | blue.dither(b, threshold) | opaque
        });
        store_words::<2>(words, target);
    }

    fn store(&self, colors: impl Iterator<Item = [u8; 3]>, target: &mut [u8]) {
        let Self { channels: [red, green, blue], opaque, .. } = *self;
        let pack = |[r, g, b]: [u8; 3]| red.pack(r) | green.pack(g) | blue.pack(b) | opaque;
        match self.bytes {
            1 => store_words::<1>(colors.map(luma), target),
            2 => store_words::<2>(colors.map(pack), target),
            3 => store_words::<3>(colors.map(pack), target),
            _ => store_words::<4>(colors.map(pack), target),
        }
    }
}

fn colors(source: &[u8]) -> impl Iterator<Item = [u8; 3]> {
    source.as_chunks().0.iter().map(|&[blue, green, red, _]| [red, green, blue])
}

/// With the weights of BT.601.
fn luma(color: [u8; 3]) -> u32 {
    let [red, green, blue] = color.map(u32::from);
    (77 * red + 150 * green + 29 * blue + 128) >> 8
}

fn widen_565(pixel: &[u8; 2]) -> [u8; 3] {
    let pixel = u16::from_le_bytes(*pixel);
    let (red, green, blue) = ((pixel >> 11) as u8, (pixel >> 5 & 0x3f) as u8, (pixel & 0x1f) as u8);
    [red << 3 | red >> 2, green << 2 | green >> 4, blue << 3 | blue >> 2]
}

fn store_words<const BYTES: usize>(words: impl Iterator<Item = u32>, target: &mut [u8]) {
    for (pixel, word) in target.as_chunks_mut::<BYTES>().0.iter_mut().zip(words) {
        pixel.copy_from_slice(&word.to_le_bytes()[..BYTES]);
    }
}
