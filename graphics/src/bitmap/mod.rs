//! Images in memory.

mod codec;
mod resample;

use std::sync::Arc;

use crate::{Color, PixelFormat, Rect, Size};

/// Why a bitmap could not be made, read or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ImageError {
    /// A side is negative, or the size is past the limits of [`Bitmap`].
    #[error(
        "an image cannot be {width}x{height}: keep each side within 0 to {} and the area within {} pixels",
        Bitmap::MAX_SIDE,
        Bitmap::MAX_PIXELS
    )]
    BadSize {
        /// The width asked for.
        width: i64,
        /// The height asked for.
        height: i64,
    },
    /// The pixels given do not fit the size given.
    #[error(
        "the image needs a buffer of {needed} bytes, but it has {given}; check its size, stride and format"
    )]
    BadBuffer {
        /// The bytes that the size calls for.
        needed: usize,
        /// The bytes there are.
        given: usize,
    },
    /// Rows are closer together than one row is long.
    #[error("a stride of {stride} bytes is too small for rows of {row} bytes; give it in bytes, not pixels")]
    BadStride {
        /// The stride given.
        stride: usize,
        /// The bytes in one row.
        row: usize,
    },
    /// The data is in no format that is known.
    #[error("the data is not a PNG, JPEG, WebP or GIF image; save it in one of these formats")]
    UnknownFormat,
    /// The format is known, but its decoder was not built in.
    #[error("{feature} images are not built in; turn on the `{feature}` feature or save the image as PNG")]
    FormatDisabled {
        /// The Cargo feature that adds the decoder.
        feature: &'static str,
    },
    /// The data is damaged or cut short.
    #[error("the image cannot be read ({0}); export it again")]
    Decode(String),
    /// The PNG could not be written.
    #[error("the image cannot be written as PNG: {0}")]
    Encode(String),
}

/// A rectangle of pixels. Clones share their memory until one of them is changed.
#[derive(Clone)]
pub struct Bitmap {
    pixels: Arc<Vec<u8>>,
    size: Size,
    format: PixelFormat,
}

impl Bitmap {
    /// The greatest width or height.
    pub const MAX_SIDE: i32 = 16_384;
    /// The greatest number of pixels.
    pub const MAX_PIXELS: u64 = 1 << 26;

    /// A bitmap of zeros: transparent, or black if the format has no alpha.
    #[doc(alias = "createBitmap")]
    pub fn new(size: Size, format: PixelFormat) -> Result<Self, ImageError> {
        let area = checked_area(size.width.into(), size.height.into())?;
        Ok(Self { pixels: Arc::new(vec![0; area * format.bytes_per_pixel()]), size, format })
    }

    /// A bitmap from red, green, blue and straight alpha bytes, row by row.
    ///
    /// Its format is `Xrgb8888` if every pixel is opaque, else `Argb8888`.
    pub fn from_rgba(size: Size, rgba: &[u8]) -> Result<Self, ImageError> {
        let needed = checked_area(size.width.into(), size.height.into())? * 4;
        if rgba.len() != needed {
            return Err(ImageError::BadBuffer { needed, given: rgba.len() });
        }
        Ok(Self::premultiplying(size, rgba.to_vec()))
    }

    fn premultiplying(size: Size, mut rgba: Vec<u8>) -> Self {
        let mut opaque = true;
        for pixel in rgba.as_chunks_mut().0 {
            let [red, green, blue, alpha] = *pixel;
            opaque &= alpha == u8::MAX;
            *pixel =
                Color::from_argb(u32::from_be_bytes([alpha, red, green, blue])).premultiplied().to_le_bytes();
        }
        let format = if opaque { PixelFormat::Xrgb8888 } else { PixelFormat::Argb8888 };
        Self { pixels: Arc::new(rgba), size, format }
    }

    /// The width and height.
    pub fn size(&self) -> Size {
        self.size
    }

    /// How its pixels are stored.
    pub fn format(&self) -> PixelFormat {
        self.format
    }

    /// Whether its format has no alpha.
    pub fn is_opaque(&self) -> bool {
        self.format != PixelFormat::Argb8888
    }

    /// The colour at (`x`, `y`), or `None` outside.
    #[doc(alias = "getPixel")]
    pub fn pixel(&self, x: i32, y: i32) -> Option<Color> {
        let index = || y as usize * self.size.width as usize + x as usize;
        let inside = Rect::from_size(self.size).contains(x, y);
        inside.then(|| Color::from_premultiplied(self.format.load(&self.pixels, index())))
    }

    /// The pixels, row by row from the top.
    pub fn bytes(&self) -> &[u8] {
        &self.pixels
    }

    /// The pixels, to change. They are copied first if a clone shares them.
    pub fn bytes_mut(&mut self) -> &mut [u8] {
        Arc::make_mut(&mut self.pixels).as_mut_slice()
    }

    /// The bytes from one row to the next. Rows have no padding.
    #[doc(alias = "getRowBytes")]
    pub fn stride(&self) -> usize {
        self.size.width as usize * self.format.bytes_per_pixel()
    }

    /// Every pixel as premultiplied ARGB, row by row.
    fn colors(&self) -> impl Iterator<Item = u32> {
        self.pixels.chunks_exact(self.format.bytes_per_pixel()).map(|pixel| self.format.load(pixel, 0))
    }
}

/// The number of pixels in an image of this size, if the size is within the limits.
pub(crate) fn checked_area(width: i64, height: i64) -> Result<usize, ImageError> {
    let sides = 0..=i64::from(Bitmap::MAX_SIDE);
    if sides.contains(&width) && sides.contains(&height) && (width * height) as u64 <= Bitmap::MAX_PIXELS {
        Ok((width * height) as usize)
    } else {
        Err(ImageError::BadSize { width, height })
    }
}

/// Bitmaps are equal if their sizes, formats and colours are.
impl PartialEq for Bitmap {
    fn eq(&self, other: &Self) -> bool {
        (self.size, self.format) == (other.size, other.format)
            && (Arc::ptr_eq(&self.pixels, &other.pixels)
                || self.pixels == other.pixels
                || self.colors().eq(other.colors()))
    }
}

impl std::fmt::Debug for Bitmap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Bitmap({}x{}, {:?})", self.size.width, self.size.height, self.format)
    }
}
