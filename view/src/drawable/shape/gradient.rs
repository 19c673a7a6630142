//! The `<gradient>` of a shape.

use viewloom_graphics::{Color, Matrix, PointF, RectF, Shader, Size, TileMode};
use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use crate::drawable::attrs::{Attrs, Length};
use crate::drawable::loader::Loader;

#[derive(Clone, Copy, Debug)]
enum Kind {
    /// Eighths of a turn, anticlockwise from left-to-right.
    Linear(usize),
    Radial(Length),
    Sweep,
}

#[derive(Clone, Debug)]
pub(super) struct Gradient {
    kind: Kind,
    colors: Vec<Color>,
    positions: Vec<f32>,
    /// In fractions of the shape.
    center: PointF,
    uses_level: bool,
    /// How much of its full reach it has.
    extent: f32,
    /// One unit long, at the origin. Placing it takes only a matrix.
    unit: Shader,
}

impl Gradient {
    fn new(kind: Kind, colors: Vec<Color>, positions: Vec<f32>, center: PointF) -> Self {
        let unit = unit_shader(kind, &colors, &positions);
        Self { kind, colors, positions, center, uses_level: false, extent: 1.0, unit }
    }

    pub(super) fn linear(degrees: f32, colors: &[Color]) -> Self {
        Self::new(Kind::Linear(eighths(degrees)), colors.to_vec(), Vec::new(), PointF::ZERO)
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let [x, y] =
            [attr::centerX, attr::centerY].map(|axis| attrs.length(axis).map_or(0.5, |at| at.of(1.0)));
        let angle = attrs.float(attr::angle).unwrap_or(0.0);
        let kind = match (attrs.int(attr::r#type), attrs.length(attr::gradientRadius)) {
            (Some(1), Some(radius)) => Kind::Radial(radius),
            (Some(1), None) => return Err(attrs.lacks("android:gradientRadius when it is radial")),
            (Some(2), _) => Kind::Sweep,
            _ => Kind::Linear(eighths(angle)),
        };
        if matches!(kind, Kind::Linear(_)) && angle % 45.0 != 0.0 {
            loader.warn(attrs.location(attr::angle), "android:angle is rounded to a multiple of 45 degrees");
        }
        let [start, end] = [attr::startColor, attr::endColor].map(|end| attrs.color(end).unwrap_or_default());
        let (colors, positions) = match attrs.color(attr::centerColor) {
            Some(middle) => (vec![start, middle, end], vec![0.0, if x == 0.5 { y } else { x }, 1.0]),
            None => (vec![start, end], vec![0.0, 1.0]),
        };
        let uses_level = attrs.bool(attr::useLevel).unwrap_or(false);
        let mut gradient = Self { uses_level, ..Self::new(kind, colors, positions, PointF::new(x, y)) };
        gradient.set_level(0.0);
        Ok(gradient)
    }

    pub(super) fn is_opaque(&self) -> bool {
        !self.colors.is_empty() && self.colors.iter().all(|color| color.is_opaque())
    }

    pub(super) fn set_level(&mut self, share: f32) -> bool {
        if !self.uses_level || self.extent == share {
            return false;
        }
        self.extent = share;
        if let Kind::Sweep = self.kind {
            let positions: Vec<f32> = self.positions.iter().map(|position| position * share).collect();
            self.unit = unit_shader(self.kind, &self.colors, &positions);
        }
        true
    }

    /// `own_size` is the shape's intrinsic size, which a radius in `%` refers to.
    pub(super) fn shader(&self, area: RectF, own_size: Size) -> Shader {
        /// Where a linear gradient starts, in fractions of the shape. It ends opposite.
        const STARTS: [(f32, f32); 8] =
            [(0., 0.5), (0., 1.), (0.5, 1.), (1., 1.), (1., 0.5), (1., 0.), (0.5, 0.), (0., 0.)];
        let (width, height) = (area.width(), area.height());
        let at = |x: f32, y: f32| Matrix::translate(area.left + width * x, area.top + height * y);
        let center = at(self.center.x, self.center.y);
        self.unit.clone().with_matrix(match self.kind {
            Kind::Linear(eighths) => {
                let (x, y) = STARTS[eighths];
                let (dx, dy) =
                    (width * (1.0 - 2.0 * x) * self.extent, height * (1.0 - 2.0 * y) * self.extent);
                Matrix::new(dx, dy, -dy, dx, 0.0, 0.0).then(at(x, y))
            }
            Kind::Radial(radius) => {
                let own = |side: i32, actual: f32| if side < 0 { actual } else { side as f32 };
                let base = match radius {
                    Length::Fraction(_) => own(own_size.width, width).min(own(own_size.height, height)),
                    _ => width.min(height),
                };
                let radius = radius.of(base) * self.extent;
                Matrix::scale(radius, radius).then(center)
            }
            Kind::Sweep => center,
        })
    }
}

fn eighths(degrees: f32) -> usize {
    ((degrees / 45.0).round() as i32).rem_euclid(8) as usize
}

fn unit_shader(kind: Kind, colors: &[Color], positions: &[f32]) -> Shader {
    let (origin, positions) = (PointF::ZERO, Some(positions));
    match kind {
        Kind::Linear(_) => Shader::linear(origin, PointF::new(1.0, 0.0), colors, positions, TileMode::Clamp),
        Kind::Radial(_) => Shader::radial(origin, 1.0, colors, positions, TileMode::Clamp),
        Kind::Sweep => Shader::sweep(origin, colors, positions),
    }
}
