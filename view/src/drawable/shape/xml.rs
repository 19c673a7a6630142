//! Reading a `<shape>`.

use viewloom_graphics::{Color, Insets, Size};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::{Fill, Form, Gradient, Ring, ShapeDrawable, Stroke};
use crate::drawable::attrs::Attrs;
use crate::drawable::finish::Finish;
use crate::drawable::loader::Loader;

impl ShapeDrawable {
    pub(in crate::drawable) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let form = match attrs.int(attr::shape) {
            Some(1) => Form::Oval,
            Some(2) => Form::Line,
            Some(3) => Form::Ring(Box::new(Ring::read(attrs))),
            _ => Form::Rectangle,
        };
        let mut shape = Self { finish: Finish::read(attrs), ..Self::new(form) };
        let parts = ["solid", "gradient", "stroke", "corners", "padding", "size"];
        loader.each(attrs, &parts, |loader, part| shape.read_part(loader, part))?;
        Ok(shape)
    }

    fn read_part(&mut self, loader: &mut Loader<'_>, part: &Attrs) -> Result<(), Diagnostic> {
        match part.tag() {
            "solid" => self.fill = part.state_color(attr::color).map(Fill::Solid),
            "gradient" => self.fill = Some(Fill::Gradient(Box::new(Gradient::read(loader, part)?))),
            "stroke" => {
                let color = part.state_color(attr::color).unwrap_or_else(|| Color::TRANSPARENT.into());
                let dash =
                    [attr::dashWidth, attr::dashGap].map(|length| part.dimension(length).unwrap_or(0.0));
                self.stroke = Stroke::new(part.pixel_size(attr::width).unwrap_or(0), color, dash);
            }
            "corners" => {
                let all = part.pixel_size(attr::radius);
                let corners = [
                    attr::topLeftRadius,
                    attr::topRightRadius,
                    attr::bottomRightRadius,
                    attr::bottomLeftRadius,
                ];
                self.radii = corners.map(|corner| part.pixel_size(corner).or(all).unwrap_or(0) as f32).into();
            }
            "padding" => {
                let side = |side| part.pixel_offset(side).unwrap_or(0);
                self.padding = Some(Insets::new(
                    side(attr::left),
                    side(attr::top),
                    side(attr::right),
                    side(attr::bottom),
                ));
            }
            _ => {
                let side = |side| part.pixel_size(side).map_or(-1, |length| length.max(-1));
                self.size = Size::new(side(attr::width), side(attr::height));
            }
        }
        Ok(())
    }
}
