//! Copies regions of a picture to a display's memory, turning and converting them on the way.

use crate::layout::PixelLayout;
use crate::mapping::PixelSink;
use crate::transpose::{TILE, transposed};
use crate::{Picture, PictureFormat, Region};

/// The rows that are turned together, so that each cache line of the picture is fetched once and not for every row.
const BAND: usize = 16;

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
    pub(crate) dither: bool,
    turned: Vec<u8>,
    converted: Vec<u8>,
}

impl Blitter {
    pub(crate) fn new(page: Page) -> Self {
        Self { page, dither: false, turned: Vec::new(), converted: vec![0; page.size.0 as usize * 4] }
    }

    pub(crate) fn preferred_format(&self) -> PictureFormat {
        if self.page.layout.bytes == 2 && !self.dither {
            PictureFormat::Rgb565
        } else {
            PictureFormat::Xrgb8888
        }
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
        let (length, is_native) = (width * source_bytes, layout == PixelLayout::of(picture.format));
        let dithers = self.dither && layout.bytes == 2 && picture.format == PictureFormat::Xrgb8888;
        for (index, y) in (area.y..area.y + area.height).enumerate() {
            let mut row = if picture.quarter_turns == 0 {
                &picture.bytes[picture.walk_from(area.x, y).0 * source_bytes..]
            } else {
                if index % BAND == 0 {
                    let band = Region { y, height: (area.y + area.height - y).min(BAND as u32), ..area };
                    self.turned.resize(self.turned.len().max(BAND * length), 0);
                    match picture.format {
                        PictureFormat::Rgb565 => turn::<2>(picture, band, &mut self.turned),
                        PictureFormat::Xrgb8888 => turn::<4>(picture, band, &mut self.turned),
                    }
                }
                &self.turned[index % BAND * length..]
            };
            if !is_native {
                let converted = &mut self.converted[..width * layout.bytes];
                if dithers {
                    layout.dither((area.x, y), row, converted);
                } else {
                    layout.convert(picture.format, row, converted);
                }
                row = converted;
            }
            memory.write(
                origin + y as usize * stride + area.x as usize * layout.bytes,
                &row[..width * layout.bytes],
            );
        }
        area
    }
}

/// Fills `target` with the rows of a turned picture that are shown in `band`.
fn turn<const BYTES: usize>(picture: &Picture<'_>, band: Region, target: &mut [u8]) {
    let (pixels, width) = (picture.bytes.as_chunks::<BYTES>().0, band.width as usize);
    let target = &mut target.as_chunks_mut::<BYTES>().0[..width * band.height as usize];
    if picture.quarter_turns == 2 {
        for (y, row) in (band.y..).zip(target.chunks_exact_mut(width)) {
            let source = pixels[..=picture.walk_from(band.x, y).0].iter().rev();
            row.iter_mut().zip(source).for_each(|(pixel, source)| *pixel = *source);
        }
        return;
    }
    let (height, is_backwards) = (band.height as usize, picture.quarter_turns == 3);
    let (whole_width, whole_height) = (width - width % TILE, height - height % TILE);
    for left in (0..whole_width).step_by(TILE) {
        for top in (0..whole_height).step_by(TILE) {
            // A column of the tile on the panel is a piece of a row of the picture.
            let (start, step) = picture.walk_from(
                band.x + left as u32,
                band.y + (top + if is_backwards { TILE - 1 } else { 0 }) as u32,
            );
            let columns: [[[u8; BYTES]; TILE]; TILE] = std::array::from_fn(|x| {
                pixels[start.wrapping_add_signed(step * x as isize)..]
                    .first_chunk()
                    .copied()
                    .unwrap_or([[0; BYTES]; TILE])
            });
            for (y, row) in transposed(columns).into_iter().enumerate() {
                let y = top + if is_backwards { TILE - 1 - y } else { y };
                target[y * width + left..][..TILE].copy_from_slice(&row);
            }
        }
    }
    for (y, row) in target.chunks_exact_mut(width).enumerate() {
        let done = if y < whole_height { whole_width } else { 0 };
        for (x, pixel) in row.iter_mut().enumerate().skip(done) {
            *pixel = pixels[picture.walk_from(band.x + x as u32, band.y + y as u32).0];
        }
    }
}
