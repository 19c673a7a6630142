//! What a vector's path is filled or stroked with.

use viewloom_graphics::{Color, Matrix, Paint, PointF, Shader};
use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Diagnostic, DrawableSource};

use super::digest::Digest;
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::StateColor;
use crate::drawable::loader::Loader;

#[derive(Debug)]
enum Source {
    Color(StateColor),
    Gradient(Shader),
}

#[derive(Debug)]
pub(super) struct Ink {
    source: Option<Source>,
    pub(super) alpha: f32,
}

impl Ink {
    pub(super) fn read(
        loader: &mut Loader<'_>,
        digest: &mut Digest,
        path: &Attrs,
        [color, alpha]: [AttrId; 2],
    ) -> Result<Self, Diagnostic> {
        let alpha = digest.float(path, alpha, 1.0);
        let source = match path.drawable(color) {
            Some(DrawableSource::Xml(element)) if element.name() == "gradient" => {
                Some(Source::Gradient(loader.open(element, |loader, attrs| gradient(loader, digest, attrs))?))
            }
            Some(DrawableSource::Color(colors)) => Some(Source::Color(StateColor::new(colors))),
            Some(_) => path.state_color(color).map(Source::Color),
            None => None,
        };
        digest.note(source.as_ref().map(std::mem::discriminant));
        Ok(Self { source, alpha })
    }

    pub(super) fn set_color(&mut self, color: Color) {
        self.source = Some(Source::Color(color.into()));
    }

    pub(super) fn color_mut(&mut self) -> Option<&mut StateColor> {
        if let Some(Source::Color(color)) = &mut self.source { Some(color) } else { None }
    }

    /// `style` makes the paint for a colour, and `matrix` leads from the path's coordinates to pixels.
    pub(super) fn paint(&self, style: impl FnOnce(Color) -> Paint, matrix: Matrix) -> Option<Paint> {
        let paint = match self.source.as_ref()? {
            Source::Color(color) => style(color.now),
            Source::Gradient(shader) => style(Color::BLACK).with_shader(shader.clone().with_matrix(matrix)),
        };
        Some(paint.with_alpha((self.alpha * 255.0 + 0.5) as u8))
    }
}

fn gradient(loader: &mut Loader<'_>, digest: &mut Digest, attrs: &Attrs) -> Result<Shader, Diagnostic> {
    let (mut offsets, mut colors) = (Vec::new(), Vec::new());
    loader.each(attrs, &["item"], |_, item| {
        offsets.push(item.float(attr::offset).ok_or_else(|| item.lacks("android:offset"))?);
        colors.push(item.color(attr::color).ok_or_else(|| item.lacks("android:color"))?);
        Ok(())
    })?;
    if colors.is_empty() {
        let [start, end] = [attr::startColor, attr::endColor].map(|end| attrs.color(end).unwrap_or_default());
        colors.extend([Some(start), attrs.color(attr::centerColor), Some(end)].into_iter().flatten());
    }
    digest.note((&colors, offsets.iter().map(|offset| offset.to_bits()).collect::<Vec<_>>()));
    let (offsets, tile) =
        (Some(&offsets[..]), digest.note(attrs.tile_mode(attr::tileMode).unwrap_or_default()));
    let kind = digest.note(attrs.int(attr::r#type));
    let mut point = |x, y| PointF::new(digest.float(attrs, x, 0.0), digest.float(attrs, y, 0.0));
    Ok(match kind {
        Some(1) => {
            let center = point(attr::centerX, attr::centerY);
            match digest.float(attrs, attr::gradientRadius, 0.0) {
                radius if radius > 0.0 => Shader::radial(center, radius, &colors, offsets, tile),
                _ => return Err(attrs.lacks("an android:gradientRadius above 0 when it is radial")),
            }
        }
        Some(2) => Shader::sweep(point(attr::centerX, attr::centerY), &colors, offsets),
        _ => Shader::linear(
            point(attr::startX, attr::startY),
            point(attr::endX, attr::endY),
            &colors,
            offsets,
            tile,
        ),
    })
}
