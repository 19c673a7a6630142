//! A face at one size and style.

use std::sync::Arc;

use super::TextStyle;
use super::face::Face;
use crate::{Matrix, Path, RectF};

/// How far a synthetic italic leans per unit of height: 12 degrees.
const SLANT: f32 = 0.21;
/// How much wider a synthetic bold makes each stem, in ems.
const THICKENING: f32 = 1.0 / 24.0;

#[derive(Clone, Debug)]
pub(crate) struct Font {
    pub(super) face: Arc<Face>,
    pub(super) size: f32,
    pub(super) slanted: bool,
    pub(super) thickened: bool,
    pub(super) subpixel: bool,
}

impl Font {
    pub(super) fn new(face: &Arc<Face>, style: &TextStyle) -> Self {
        let weight = style.typeface.weight();
        Self {
            face: face.clone(),
            size: style.usable_size(),
            slanted: style.typeface.is_italic() && !face.italic,
            thickened: weight >= 600 && weight - 200 >= face.weight && face.ascii.is_none(),
            subpixel: style.subpixel,
        }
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
    fn matrix(&self) -> Matrix {
        let scale = self.scale();
        Matrix::new(scale, 0.0, if self.slanted { scale * SLANT } else { 0.0 }, -scale, 0.0, 0.0)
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

struct Pen<'a> {
    path: &'a mut Path,
    matrix: Matrix,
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
