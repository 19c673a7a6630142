//! A `<path>` with its fill and stroke.

use viewloom_graphics::{Canvas, Cap, FillRule, Join, Matrix, Paint, Path};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::digest::Digest;
use super::ink::Ink;
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::StateColor;
use crate::drawable::loader::Loader;

/// The most memory that a byte of path data can turn into, roughly.
const BYTES_PER_CHARACTER: usize = 16;

#[derive(Debug)]
pub(super) struct Figure {
    path: Path,
    fill: Option<Ink>,
    stroke: Option<Ink>,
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
        let mut path = read_path(loader, digest, attrs)?;
        let (start, end) =
            (digest.float(attrs, attr::trimPathStart, 0.0), digest.float(attrs, attr::trimPathEnd, 1.0));
        let offset = digest.float(attrs, attr::trimPathOffset, 0.0);
        if (end - start).abs() < 1.0 {
            path = path.trim((start + offset).rem_euclid(1.0), (end + offset).rem_euclid(1.0));
        }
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
            fill: Ink::read(loader, digest, attrs, [attr::fillColor, attr::fillAlpha])?,
            stroke: Ink::read(loader, digest, attrs, [attr::strokeColor, attr::strokeAlpha])?,
            width: digest.float(attrs, attr::strokeWidth, 0.0),
            cap: digest.note(cap),
            join: digest.note(join),
            miter: digest.float(attrs, attr::strokeMiterLimit, 4.0),
        })
    }

    pub(super) fn colors_mut(&mut self) -> impl Iterator<Item = &mut StateColor> {
        self.fill.iter_mut().chain(&mut self.stroke).filter_map(Ink::color_mut)
    }

    /// The path is transformed rather than the canvas, so that a stroke keeps one width under an uneven scale.
    pub(super) fn draw(&self, canvas: &mut Canvas<'_>, matrix: Matrix) {
        let mut path = self.path.clone();
        path.transform(matrix);
        if let Some(ink) = &self.fill {
            canvas.draw_path(&path, &ink.paint(Paint::fill, matrix));
        }
        let area_scale = (matrix.sx * matrix.sy - matrix.kx * matrix.ky).abs();
        let width = self.width * area_scale / matrix.sx.hypot(matrix.ky).max(matrix.kx.hypot(matrix.sy));
        if let Some(ink) = self.stroke.as_ref().filter(|_| width > 0.0) {
            let style = |color| {
                Paint::stroke(color, width).with_cap(self.cap).with_join(self.join).with_miter(self.miter)
            };
            canvas.draw_path(&path, &ink.paint(style, matrix));
        }
    }
}
