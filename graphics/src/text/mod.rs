//! Fonts and text. A string is shaped into glyphs once, broken into lines as often as its box changes, and drawn from
//! cached masks.

mod color;
mod face;
mod font;
mod glyph;
mod glyph_cache;
mod installed;
mod layout;
mod shape;
mod style;
mod typeface;

pub(crate) use color::picture;
pub use face::{FontData, FontError};
pub(crate) use glyph::Role;
pub(crate) use glyph_cache::GlyphCache;
pub use installed::set_font_folders;
pub use layout::TextLayout;
pub use style::{Ellipsize, Language, LineOptions, TextAlign, TextDirection, TextStyle};
pub use typeface::{Typeface, add_fallback_font};

/// Horizontal positions in text are whole numbers of this fraction of a pixel, so that sums are exact.
pub(crate) const UNIT: i64 = 256;

fn ceil_pixels(units: i64) -> i32 {
    (units + UNIT - 1).div_euclid(UNIT).clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

fn round_pixels(units: i64) -> i32 {
    ceil_pixels(units - UNIT / 2)
}

pub(crate) fn trim() {
    color::trim();
    glyph_cache::trim();
    shape::trim();
}
