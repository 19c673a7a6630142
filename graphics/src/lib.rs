//! The software renderer of viewloom.

mod bitmap;
mod color;
mod geometry;
mod pixel;

pub use bitmap::{Bitmap, ImageError};
pub use color::Color;
pub use geometry::*;
pub use pixel::PixelFormat;
