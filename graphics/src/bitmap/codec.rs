//! Reading and writing image files. Each codec is named directly, so that no other is linked.

use std::io::Cursor;

use image::codecs::png::{PngDecoder, PngEncoder};
use image::{ColorType, ExtendedColorType, ImageDecoder, ImageEncoder, ImageFormat, Limits};

use super::{Bitmap, ImageError, checked_area};
use crate::{Color, Size};

impl Bitmap {
    /// Reads a PNG or, with the feature of that name, a JPEG, WebP or GIF (its first frame).
    ///
    /// An image past [`MAX_SIDE`](Self::MAX_SIDE) or [`MAX_PIXELS`](Self::MAX_PIXELS) is refused before its pixels
    /// are allocated. Colour profiles and EXIF orientation are ignored.
    #[doc(alias = "decodeByteArray")]
    pub fn decode(data: &[u8]) -> Result<Self, ImageError> {
        let source = Cursor::new(data);
        match image::guess_format(data) {
            Ok(ImageFormat::Png) => read(PngDecoder::with_limits(source, Limits::default())),
            #[cfg(feature = "jpeg")]
            Ok(ImageFormat::Jpeg) => read(image::codecs::jpeg::JpegDecoder::new(source)),
            #[cfg(feature = "webp")]
            Ok(ImageFormat::WebP) => read(image::codecs::webp::WebPDecoder::new(source)),
            #[cfg(feature = "gif")]
            Ok(ImageFormat::Gif) => read(image::codecs::gif::GifDecoder::new(source)),
            other => Err(match other {
                Ok(ImageFormat::Jpeg) => ImageError::FormatDisabled { feature: "jpeg" },
                Ok(ImageFormat::WebP) => ImageError::FormatDisabled { feature: "webp" },
                Ok(ImageFormat::Gif) => ImageError::FormatDisabled { feature: "gif" },
                _ => ImageError::UnknownFormat,
            }),
        }
    }

    /// The bitmap as a PNG file: RGB if it is opaque, else RGBA.
    #[doc(alias = "compress")]
    pub fn encode_png(&self) -> Result<Vec<u8>, ImageError> {
        if self.size.is_empty() {
            return Err(ImageError::Encode("it has no pixels".into()));
        }
        let (channels, kind) =
            if self.is_opaque() { (3, ExtendedColorType::Rgb8) } else { (4, ExtendedColorType::Rgba8) };
        let mut samples = Vec::with_capacity(self.size.width as usize * self.size.height as usize * channels);
        for color in self.colors().map(Color::from_premultiplied) {
            samples.extend_from_slice(&color.to_argb().rotate_left(8).to_be_bytes()[..channels]);
        }
        let mut file = Vec::new();
        PngEncoder::new(&mut file)
            .write_image(&samples, self.size.width as u32, self.size.height as u32, kind)
            .map_err(|error| ImageError::Encode(error.to_string()))?;
        Ok(file)
    }
}

fn read(decoder: image::ImageResult<impl ImageDecoder>) -> Result<Bitmap, ImageError> {
    let damaged = |error: image::ImageError| ImageError::Decode(error.to_string());
    let mut decoder = decoder.map_err(damaged)?;
    let (width, height) = decoder.dimensions();
    checked_area(width.into(), height.into())?;
    decoder.set_limits(Limits::default()).map_err(damaged)?;
    let kind = decoder.color_type();
    let mut samples = vec![0; decoder.total_bytes() as usize];
    decoder.read_image(&mut samples).map_err(damaged)?;
    Ok(Bitmap::premultiplying(Size::new(width as i32, height as i32), to_rgba(samples, kind)))
}

fn to_rgba(mut samples: Vec<u8>, kind: ColorType) -> Vec<u8> {
    if kind.bytes_per_pixel() == 2 * kind.channel_count() {
        samples = samples.as_chunks().0.iter().map(|&wide| (u16::from_ne_bytes(wide) >> 8) as u8).collect();
    }
    match kind.channel_count() {
        1 => samples.iter().flat_map(|&grey| [grey, grey, grey, u8::MAX]).collect(),
        2 => samples.as_chunks().0.iter().flat_map(|&[grey, alpha]| [grey, grey, grey, alpha]).collect(),
        3 => {
            samples.as_chunks().0.iter().flat_map(|&[red, green, blue]| [red, green, blue, u8::MAX]).collect()
        }
        _ => samples,
    }
}
