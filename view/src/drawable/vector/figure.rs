//! A `<path>` with its fill and stroke.

use std::rc::Rc;

use viewloom_graphics::{Canvas, Cap, Color, FillRule, Join, Matrix, Paint, Path};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::digest::Digest;
use super::ink::Ink;
use crate::animation::{Sample, Target};
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::StateColor;
use crate::drawable::loader::Loader;

/// The most memory that a byte of path data can turn into, roughly.
const BYTES_PER_CHARACTER: usize = 16;

#[derive(Debug)]
pub(super) struct Figure {
    path: Path,
    /// Where the part that is drawn starts and ends, and its offset.
    trim: [f32; 3],
    fill: Ink,
    stroke: Ink,
    width: f32,
    cap: Cap,
    join: Join,
    miter: f32,
}

/// The `pathData` and `fillType` of a `<path>` or a `<clip-path>`.
pub(super) fn read_path(
    loader: &mut Loader<'_>,
    digest: &mut Digest,
    attrs: &Attrs,
) -> Result<Path, Diagnostic> {
    let data = digest.note(attrs.string(attr::pathData).unwrap_or_default());
    loader.spend(data.len().saturating_mul(BYTES_PER_CHARACTER))?;
    let mut path = Path::parse(&data).map_err(|error| {
        Diagnostic::error(attrs.location(attr::pathData), format!("android:pathData: {error}"))
    })?;
    if digest.note(attrs.int(attr::fillType) == Some(1)) {
        path.set_fill_rule(FillRule::EvenOdd);
    }
    Ok(path)
}

impl Figure {
    pub(super) fn read(
        loader: &mut Loader<'_>,
        digest: &mut Digest,
        attrs: &Attrs,
    ) -> Result<Self, Diagnostic> {
        let path = read_path(loader, digest, attrs)?;
        let trim = [(attr::trimPathStart, 0.0), (attr::trimPathEnd, 1.0), (attr::trimPathOffset, 0.0)]
            .map(|(attr, default)| digest.float(attrs, attr, default));
        let cap = match attrs.int(attr::strokeLineCap) {
            Some(1) => Cap::Round,
            Some(2) => Cap::Square,
            _ => Cap::Butt,
        };
        let join = match attrs.int(attr::strokeLineJoin) {
            Some(1) => Join::Round,
            Some(2) => Join::Bevel,
            _ => Join::Miter,
        };
        Ok(Self {
            path,
            trim,
            fill: Ink::read(loader, digest, attrs, [attr::fillColor, attr::fillAlpha])?,
            stroke: Ink::read(loader, digest, attrs, [attr::strokeColor, attr::strokeAlpha])?,
            width: digest.float(attrs, attr::strokeWidth, 0.0),
            cap: digest.note(cap),
            join: digest.note(join),
            miter: digest.float(attrs, attr::strokeMiterLimit, 4.0),
        })
    }

    pub(super) fn colors_mut(&mut self) -> impl Iterator<Item = &mut StateColor> {
        [&mut self.fill, &mut self.stroke].into_iter().filter_map(Ink::color_mut)
    }

    /// The path is transformed rather than the canvas, so that a stroke keeps one width under an uneven scale.
    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, matrix: Matrix) {
        let [start, end, offset] = self.trim;
        let mut path = match (end - start).abs() < 1.0 {
            true => self.path.trim((start + offset).rem_euclid(1.0), (end + offset).rem_euclid(1.0)),
            false => self.path.clone(),
        };
        path.transform(matrix);
        if let Some(paint) = self.fill.paint(Paint::fill, matrix) {
            canvas.draw_path(&path, &paint);
        }
        let area_scale = (matrix.sx * matrix.sy - matrix.kx * matrix.ky).abs();
        let width = self.width * area_scale / matrix.sx.hypot(matrix.ky).max(matrix.kx.hypot(matrix.sy));
        let style = |color| {
            Paint::stroke(color, width).with_cap(self.cap).with_join(self.join).with_miter(self.miter)
        };
        if let Some(paint) = self.stroke.paint(style, matrix).filter(|_| width > 0.0) {
            canvas.draw_path(&path, &paint);
        }
    }

    fn number(&mut self, property: &str) -> Option<&mut f32> {
        Some(match property {
            "trimPathStart" => &mut self.trim[0],
            "trimPathEnd" => &mut self.trim[1],
            "trimPathOffset" => &mut self.trim[2],
            "strokeWidth" => &mut self.width,
            "fillAlpha" => &mut self.fill.alpha,
            "strokeAlpha" => &mut self.stroke.alpha,
            _ => return None,
        })
    }

    fn ink(&mut self, property: &str) -> Option<&mut Ink> {
        match property {
            "fillColor" => Some(&mut self.fill),
            "strokeColor" => Some(&mut self.stroke),
            _ => None,
        }
    }
}

impl Target for Figure {
    fn get(&mut self, property: &str) -> Option<Sample> {
        if let Some(ink) = self.ink(property) {
            return Some(Sample::Color(ink.color_mut().map_or(Color::TRANSPARENT, |color| color.now)));
        }
        self.number(property).map(|number| Sample::Number(*number)).or_else(|| self.path.get(property))
    }

    fn set(&mut self, property: &Rc<str>, value: Sample) {
        match value {
            Sample::Number(value) => self.number(property).into_iter().for_each(|number| *number = value),
            Sample::Color(color) => self.ink(property).into_iter().for_each(|ink| ink.set_color(color)),
            Sample::Path(_) => self.path.set(property, value),
        }
    }
}
