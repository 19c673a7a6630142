//! A face at one size and style.

use std::sync::Arc;

use super::TextStyle;
use super::face::Face;
use crate::{Matrix, Path, RectF};

/// How far a synthetic italic leans per unit of height: 12 degrees.
const SLANT: f32 = 0.21;
/// How much wider a synthetic bold makes each stem, in ems.
const THICKENING: f32 = 1.0 / 24.0;
pub(super) const STRETCH_UNIT: u16 = 128;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Font {
    pub(super) face: Arc<Face>,
    pub(super) size: f32,
    /// The stretch across, in steps of `1 / STRETCH_UNIT`.
    pub(super) stretch: u16,
    pub(super) slanted: bool,
    pub(super) thickened: bool,
    pub(super) subpixel: bool,
    pub(super) rise: i32,
    /// The pixels from the line's baseline down to the highest ink, ascent, descent and lowest ink of the style's
    /// first font, for which this one may stand in.
    pub(super) heights: [i32; 4],
}

impl Font {
    pub(super) fn new(face: &Arc<Face>, primary: &Face, style: &TextStyle) -> Self {
        let (weight, size, rise) =
            (style.typeface.weight(), style.usable_size(), style.baseline_shift.into());
        let scale_x = if style.scale_x.is_nan() { 1.0 } else { style.scale_x.clamp(0.0625, 16.0) };
        Self {
            face: face.clone(),
            size,
            stretch: (scale_x * f32::from(STRETCH_UNIT) + 0.5) as u16,
            slanted: style.typeface.is_italic() && !face.italic && !face.has_color,
            thickened: weight >= 600 && weight - 200 >= face.weight && !face.has_color,
            subpixel: style.subpixel,
            rise,
            heights: primary.pixel_heights(size).map(|height| height - rise),
        }
    }

    /// As `heights`, but large enough for this font's own ascent and descent.
    pub(super) fn own_heights(&self) -> [i32; 4] {
        if self.face.has_color {
            return self.heights;
        }
        let [_, ascent, descent, _] = self.face.pixel_heights(self.size).map(|height| height - self.rise);
        let [top, above, below, bottom] = self.heights;
        if ascent >= above && descent <= below {
            return self.heights;
        }
        [top.min(ascent), above.min(ascent), below.max(descent), bottom.max(descent)]
    }

    /// Pixels per font unit, across.
    pub(super) fn scale_x(&self) -> f32 {
        self.scale() * (f32::from(self.stretch) / f32::from(STRETCH_UNIT))
    }

    /// Pixels per font unit.
    pub(super) fn scale(&self) -> f32 {
        self.size / self.face.units_per_em
    }

    /// The pixels that synthetic bold adds to the width of a glyph.
    pub(super) fn thickening(&self) -> f32 {
        if self.thickened { self.size * THICKENING } else { 0.0 }
    }

    /// From font units to pixels from the pen, with y downwards.
    pub(super) fn matrix(&self) -> Matrix {
        let scale = self.scale();
        Matrix::new(self.scale_x(), 0.0, if self.slanted { scale * SLANT } else { 0.0 }, -scale, 0.0, 0.0)
    }

    /// An offset in font units, as text units to the right and whole pixels upwards.
    pub(super) fn shift(&self, [right, up]: [i16; 2]) -> (i64, i32) {
        let to = self.matrix().map_point(crate::PointF::new(right.into(), up.into()));
        ((to.x * super::UNIT as f32) as i64, -to.y.round() as i32)
    }

    /// Where ink that lies within `units` of the font goes, in pixels from the pen.
    pub(super) fn ink(&self, units: RectF) -> RectF {
        let ink = self.matrix().map_rect(units);
        RectF { right: ink.right + self.thickening(), ..ink }
    }

    /// Adds the outline of `glyph` to `path`, in pixels from the pen.
    pub(crate) fn outline(&self, glyph: u16, path: &mut Path) {
        let Some(tables) = self.face.tables() else { return };
        for copy in 0..=u8::from(self.thickened) {
            let matrix = self.matrix().then(Matrix::translate(f32::from(copy) * self.thickening(), 0.0));
            tables.outline_glyph(ttf_parser::GlyphId(glyph), &mut Pen { path, matrix });
        }
    }
}

pub(super) struct Pen<'a> {
    pub(super) path: &'a mut Path,
    pub(super) matrix: Matrix,
}

impl Pen<'_> {
    fn map(&self, x: f32, y: f32) -> (f32, f32) {
        let point = self.matrix.map_point(crate::PointF::new(x, y));
        (point.x, point.y)
    }
}

impl ttf_parser::OutlineBuilder for Pen<'_> {
    fn move_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.map(x, y);
        self.path.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        let (x, y) = self.map(x, y);
        self.path.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        let ((x1, y1), (x, y)) = (self.map(x1, y1), self.map(x, y));
        self.path.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        let ((x1, y1), (x2, y2), (x, y)) = (self.map(x1, y1), self.map(x2, y2), self.map(x, y));
        self.path.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.path.close();
    }
}
