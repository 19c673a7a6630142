//! The software renderer of viewloom: a [`Canvas`] that draws shapes, images and text straight into RGB565, XRGB8888
//! or premultiplied ARGB pixels, with no GPU.
//!
//! ```
//! use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, PointF, RectF, Size, TextStyle};
//!
//! let mut bitmap = Bitmap::new(Size::new(200, 80), PixelFormat::Xrgb8888)?;
//! let mut canvas = Canvas::new(&mut bitmap);
//! canvas.clear(Color::WHITE);
//! let (card, blue) = (RectF::new(10.0, 10.0, 190.0, 66.0), Color::rgb(0x1E88E5));
//! canvas.draw_shadow(card, 12.0, 6.0);
//! canvas.draw_bordered_round_rect(card, 12.0, blue, 1.0, Color::BLACK);
//! canvas.draw_text("21.5 °C", PointF::new(24.0, 48.0), &TextStyle::new(28.0), Color::WHITE);
//!
//! assert_eq!(bitmap.pixel(170, 40), Some(blue));
//! let png: Vec<u8> = bitmap.encode_png()?;
//! # Ok::<(), viewloom_graphics::ImageError>(())
//! ```
//!
//! PNG is always built in. The features `jpeg`, `webp` and `gif` add those formats to [`Bitmap::decode`]. The default
//! feature `complex-text` shapes and reorders text, and `word-breaks` finds the words of Thai and its neighbours.

mod bitmap;
mod cache;
mod canvas;
mod color;
mod geometry;
pub mod motion;
mod paint;
mod path;
mod pixel;
mod simd;
mod text;

pub use bitmap::{Bitmap, ImageError};
pub use cache::trim_caches;
pub use canvas::{Canvas, RestoreError};
pub use color::Color;
pub use geometry::*;
pub use paint::{BlendMode, Cap, Join, Paint, Shader, TileMode};
pub use path::{FillRule, Path, PathError};
pub use pixel::PixelFormat;
pub use simd::set_simd_enabled;
pub use text::{
    Ellipsize, FontData, FontError, Language, LineOptions, TextAlign, TextDirection, TextLayout, TextStyle,
    Typeface, add_fallback_font, set_font_folders,
};
