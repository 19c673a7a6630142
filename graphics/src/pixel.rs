//! How pixels are stored, and the arithmetic that defines every blend.
//!
//! Inside the crate a colour is a premultiplied `0xAARRGGBB`.

/// The layout of one pixel in memory. Pixels are little-endian words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PixelFormat {
    /// 16 bits: 5 of red at the top, 6 of green and 5 of blue.
    Rgb565,
    /// 32 bits, `0xXXRRGGBB`. The top byte means nothing.
    Xrgb8888,
    /// 32 bits, `0xAARRGGBB`, with the colour already multiplied by alpha.
    Argb8888,
}

impl PixelFormat {
    /// How many bytes one pixel takes.
    pub const fn bytes_per_pixel(self) -> usize {
        match self {
            Self::Rgb565 => 2,
            Self::Xrgb8888 | Self::Argb8888 => 4,
        }
    }

    /// Reads the pixel at `index` of a row.
    #[inline(always)]
    pub(crate) fn load(self, row: &[u8], index: usize) -> u32 {
        match self {
            Self::Rgb565 => from_565(u16::from_le_bytes(row.as_chunks().0[index])),
            Self::Xrgb8888 => u32::from_le_bytes(row.as_chunks().0[index]) | OPAQUE,
            Self::Argb8888 => u32::from_le_bytes(row.as_chunks().0[index]),
        }
    }

    /// Writes the pixel at `index` of a row.
    #[inline(always)]
    pub(crate) fn store(self, row: &mut [u8], index: usize, color: u32) {
        match self {
            Self::Rgb565 => row.as_chunks_mut().0[index] = to_565(color).to_le_bytes(),
            Self::Xrgb8888 | Self::Argb8888 => row.as_chunks_mut().0[index] = color.to_le_bytes(),
        }
    }
}

pub(crate) const OPAQUE: u32 = 0xFF00_0000;
const EVEN_BYTES: u32 = 0x00FF_00FF;

/// `a · b / 255`, rounded to the nearest, for values up to 255.
#[inline(always)]
pub(crate) const fn multiply(a: u32, b: u32) -> u32 {
    let product = a * b + 128;
    (product + (product >> 8)) >> 8
}

/// [`multiply`] on all four channels, two at a time.
#[inline(always)]
pub(crate) const fn scale(color: u32, factor: u32) -> u32 {
    let even = (color & EVEN_BYTES) * factor + 0x0080_0080;
    let odd = (color >> 8 & EVEN_BYTES) * factor + 0x0080_0080;
    (even + (even >> 8 & EVEN_BYTES)) >> 8 & EVEN_BYTES | (odd + (odd >> 8 & EVEN_BYTES)) & !EVEN_BYTES
}

/// Stretches an alpha of 0 to 255 to a weight of 0 to 256, with which a blend divides by shifting.
#[inline(always)]
pub(crate) const fn weight(alpha: u32) -> u32 {
    alpha + (alpha >> 7)
}

/// Goes `weight` 256ths of the way from one colour to another.
#[inline(always)]
pub(crate) const fn mix(from: u32, to: u32, weight: u32) -> u32 {
    let rest = 256 - weight;
    let even = (from & EVEN_BYTES) * rest + (to & EVEN_BYTES) * weight + 0x0080_0080;
    let odd = (from >> 8 & EVEN_BYTES) * rest + (to >> 8 & EVEN_BYTES) * weight + 0x0080_0080;
    even >> 8 & EVEN_BYTES | odd & !EVEN_BYTES
}

/// Keeps `weight` 256ths of a colour.
#[inline(always)]
pub(crate) const fn fade(color: u32, weight: u32) -> u32 {
    mix(0, color, weight)
}

#[inline(always)]
pub(crate) const fn to_565(color: u32) -> u16 {
    (color >> 8 & 0xF800 | color >> 5 & 0x07E0 | color >> 3 & 0x001F) as u16
}

/// Widens each channel by repeating its top bits, so that white stays white and [`to_565`] undoes it.
#[inline(always)]
pub(crate) const fn from_565(pixel: u16) -> u32 {
    let pixel = pixel as u32;
    let red_blue = (pixel & 0xF800) << 8 | (pixel & 0x001F) << 3;
    let green = (pixel & 0x07E0) << 5;
    OPAQUE | red_blue | red_blue >> 5 & 0x0007_0007 | green | green >> 6 & 0x0300
}
