//! Glyphs with colours of their own, such as emoji: embedded images and painted layers.

mod layers;

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use ttf_parser::{Face, GlyphId, RasterGlyphImage, RasterImageFormat};

use super::font::Font;
use crate::{Bitmap, Canvas, PixelFormat, Rect, RectF, Size};

/// Past this many bytes of pictures, the cache starts again.
const BUDGET: usize = 1 << 20;
/// The longest side of a picture that is kept. A larger glyph is stretched from it.
const MAX_SIDE: i32 = 384;

/// A glyph's pixels, and where they go from the pen.
type Picture = Option<(Rc<Bitmap>, Rect)>;

#[derive(Default)]
struct Cache {
    pictures: FxHashMap<(u32, u32, u16, u16), Picture>,
    bytes: usize,
}

thread_local! {
    static CACHE: RefCell<Cache> = RefCell::default();
}

pub(super) fn trim() {
    CACHE.take();
}

fn image<'a>(face: &'a Face<'_>, glyph: GlyphId) -> Option<RasterGlyphImage<'a>> {
    let image = face.glyph_raster_image(glyph, u16::MAX)?;
    (image.format == RasterImageFormat::PNG && image.pixels_per_em > 0).then_some(image)
}

/// Where a colour glyph is, in font units; `None` for any other glyph.
pub(super) fn bounds(face: &Face<'_>, glyph: GlyphId) -> Option<ttf_parser::Rect> {
    if face.is_color_glyph(glyph) {
        let whole = face.global_bounding_box();
        let advance = i16::try_from(face.glyph_hor_advance(glyph)?).ok()?;
        let (y_min, y_max) = (whole.y_min.min(face.descender()), whole.y_max.max(face.ascender()));
        return Some(ttf_parser::Rect { x_min: 0, y_min, x_max: advance, y_max });
    }
    let image = image(face, glyph)?;
    let units = |pixels: i32| {
        (pixels as f32 * f32::from(face.units_per_em()) / f32::from(image.pixels_per_em)) as i16
    };
    let (x, y) = (i32::from(image.x), i32::from(image.y));
    let [x_min, y_min, x_max, y_max] =
        [x, y, x + i32::from(image.width), y + i32::from(image.height)].map(units);
    Some(ttf_parser::Rect { x_min, y_min, x_max, y_max })
}

/// The pixels of a colour glyph and where they go from the pen, unless the font is damaged.
pub(crate) fn picture(font: &Font, glyph: u16) -> Picture {
    CACHE.with_borrow_mut(|cache| {
        let key = (font.face.id, font.size.to_bits(), font.stretch, glyph);
        if let Some(known) = cache.pictures.get(&key) {
            return known.clone();
        }
        if cache.bytes > BUDGET {
            *cache = Cache::default();
        }
        let picture = paint(font, GlyphId(glyph)).map(|(bitmap, area)| (Rc::new(bitmap), area));
        cache.bytes += 64 + picture.as_ref().map_or(0, |(bitmap, _)| bitmap.bytes().len());
        cache.pictures.entry(key).or_insert(picture).clone()
    })
}

fn paint(font: &Font, glyph: GlyphId) -> Option<(Bitmap, Rect)> {
    let face = font.face.tables()?;
    let ttf_parser::Rect { x_min, y_min, x_max, y_max } = bounds(&face, glyph)?;
    let area = font.ink(RectF::new(x_min.into(), y_min.into(), x_max.into(), y_max.into())).round();
    if area.is_empty() {
        return None;
    }
    let size = Size::new(area.width().min(MAX_SIDE), area.height().min(MAX_SIDE));
    if !face.is_color_glyph(glyph) {
        return Some((Bitmap::decode(image(&face, glyph)?.data).ok()?.scaled(size).ok()?, area));
    }
    let mut bitmap = Bitmap::new(size, PixelFormat::Argb8888).ok()?;
    let to_bitmap =
        font.matrix().then(crate::Matrix::rect_to_rect(area.into(), Rect::from_size(size).into()));
    layers::paint(&face, glyph, Canvas::new(&mut bitmap), to_bitmap)?;
    Some((bitmap, area))
}
