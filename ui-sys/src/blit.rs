//! Copies regions of a picture to a display's memory, turning and converting them on the way.

use crate::mapping::PixelSink;
use crate::{Picture, PictureFormat, Region};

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
}

/// How a display stores a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelLayout {
    /// 2, 3 or 4.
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

    fn convert(&self, format: PictureFormat, source: &[u8], target: &mut [u8]) {
        match format {
            PictureFormat::Rgb565 => self.store(source.as_chunks().0.iter().map(widen_565), target),
            PictureFormat::Xrgb8888 => {
                self.store(
                    source.as_chunks().0.iter().map(|&[blue, green, red, _]| [red, green, blue]),
                    target,
                );
            }
        }
    }

    fn store(&self, colors: impl Iterator<Item = [u8; 3]>, target: &mut [u8]) {
        let Self { channels: [red, green, blue], opaque, .. } = *self;
        let words = colors.map(|[r, g, b]| red.pack(r) | green.pack(g) | blue.pack(b) | opaque);
        match self.bytes {
            2 => store_words::<2>(words, target),
            3 => store_words::<3>(words, target),
            _ => store_words::<4>(words, target),
        }
    }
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

fn gather<const BYTES: usize>(source: &[u8], (mut index, step): (usize, isize), target: &mut [u8]) {
    let pixels = source.as_chunks::<BYTES>().0;
    for pixel in target.as_chunks_mut::<BYTES>().0 {
        *pixel = pixels[index];
        index = index.wrapping_add_signed(step);
    }
}

/// Where a display's visible pixels lie in its memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Page {
    pub(crate) size: (u32, u32),
    /// The offset of the top left pixel.
    pub(crate) origin: usize,
    pub(crate) stride: usize,
    pub(crate) layout: PixelLayout,
}

/// Rows are prepared in ordinary memory, so that the display sees only long writes.
#[derive(Debug)]
pub(crate) struct Blitter {
    pub(crate) page: Page,
    turned: Vec<u8>,
    converted: Vec<u8>,
}

impl Blitter {
    pub(crate) fn new(page: Page) -> Self {
        let row = vec![0; page.size.0 as usize * 4];
        Self { page, turned: row.clone(), converted: row }
    }

    /// Copies one region of the picture, and returns where it landed.
    pub(crate) fn copy(
        &mut self,
        picture: &Picture<'_>,
        region: Region,
        memory: &mut dyn PixelSink,
    ) -> Region {
        let Page { size, origin, stride, layout } = self.page;
        let area = picture.on_panel(region).within(size);
        if area.width == 0 {
            return area;
        }
        let (width, source_bytes) = (area.width as usize, picture.format as usize);
        let is_native = layout == PixelLayout::of(picture.format);
        for y in area.y..area.y + area.height {
            let walk = picture.walk_from(area.x, y);
            let mut row = &picture.bytes[walk.0 * source_bytes..];
            if walk.1 != 1 {
                let turned = &mut self.turned[..width * source_bytes];
                match picture.format {
                    PictureFormat::Rgb565 => gather::<2>(picture.bytes, walk, turned),
                    PictureFormat::Xrgb8888 => gather::<4>(picture.bytes, walk, turned),
                }
                row = turned;
            }
            if !is_native {
                layout.convert(picture.format, row, &mut self.converted[..width * layout.bytes]);
                row = &self.converted;
            }
            memory.write(
                origin + y as usize * stride + area.x as usize * layout.bytes,
                &row[..width * layout.bytes],
            );
        }
        area
    }
}
