//! Rectangles, ovals, lines and rings.

mod draw;
mod gradient;
mod ring;
mod xml;

use gradient::Gradient;
use ring::Ring;
use viewloom_graphics::{Canvas, Color, CornerRadii, Insets, Rect, RectF, Size};
use viewloom_resources::{ColorStateList, StateSet};

use super::Drawable;
use super::finish::{Finish, StateColor};
use super::forward::forward;
use super::metrics::{self, NO_SIZE};

#[derive(Clone, Debug)]
enum Form {
    Rectangle,
    Oval,
    Line,
    Ring(Box<Ring>),
}

#[derive(Clone, Debug)]
enum Fill {
    Solid(StateColor),
    Gradient(Box<Gradient>),
}

#[derive(Clone, Debug)]
struct Stroke {
    width: i32,
    color: StateColor,
    /// The lengths on and off.
    dash: Option<[f32; 2]>,
}

impl Stroke {
    fn new(width: i32, color: StateColor, dash: [f32; 2]) -> Option<Self> {
        (width > 0).then(|| Self {
            width,
            color,
            dash: dash.iter().all(|&length| length > 0.0).then_some(dash),
        })
    }
}

/// A shape with a fill and a stroke, as `<shape>` describes it. All lengths are in pixels.
#[doc(alias = "GradientDrawable")]
#[derive(Clone, Debug)]
pub struct ShapeDrawable {
    form: Form,
    fill: Option<Fill>,
    stroke: Option<Stroke>,
    radii: CornerRadii,
    size: Size,
    padding: Option<Insets>,
    finish: Finish,
}

impl ShapeDrawable {
    fn new(form: Form) -> Self {
        let (radii, finish) = (CornerRadii::ZERO, Finish::default());
        Self { form, fill: None, stroke: None, radii, size: NO_SIZE, padding: None, finish }
    }

    /// A rectangle with neither fill nor stroke.
    pub fn rectangle() -> Self {
        Self::new(Form::Rectangle)
    }

    /// An ellipse with neither fill nor stroke.
    pub fn oval() -> Self {
        Self::new(Form::Oval)
    }

    /// Fills it with `color`.
    #[must_use]
    #[doc(alias = "setColor")]
    pub fn with_color(self, color: Color) -> Self {
        self.with_colors(color.to_argb().into())
    }

    /// Fills it with a colour that follows the state.
    #[must_use]
    pub fn with_colors(self, colors: ColorStateList) -> Self {
        Self { fill: Some(Fill::Solid(StateColor::new(colors))), ..self }
    }

    /// Fills it with evenly spread `colors`. The angle is rounded to a multiple of 45 degrees:
    /// 0 runs from left to right and 90 from bottom to top.
    #[must_use]
    pub fn with_linear_gradient(self, degrees: f32, colors: &[Color]) -> Self {
        Self { fill: Some(Fill::Gradient(Box::new(Gradient::linear(degrees, colors)))), ..self }
    }

    /// Rounds a rectangle's corners, by one radius or four. They are measured in the middle of the stroke.
    #[must_use]
    #[doc(alias = "setCornerRadius", alias = "setCornerRadii")]
    pub fn with_corner_radius(self, radii: impl Into<CornerRadii>) -> Self {
        Self { radii: radii.into(), ..self }
    }

    /// Draws a line just inside its edge.
    #[must_use]
    #[doc(alias = "setStroke")]
    pub fn with_stroke(self, width: i32, color: Color) -> Self {
        self.with_dashed_stroke(width, color, 0.0, 0.0)
    }

    /// Draws a line just inside its edge, in pieces of length `dash` that are `gap` apart.
    #[must_use]
    pub fn with_dashed_stroke(self, width: i32, color: Color, dash: f32, gap: f32) -> Self {
        Self { stroke: Stroke::new(width, color.into(), [dash, gap]), ..self }
    }

    /// Gives it an intrinsic size.
    #[must_use]
    #[doc(alias = "setSize")]
    pub fn with_size(self, size: Size) -> Self {
        Self { size: metrics::larger(size, NO_SIZE), ..self }
    }

    /// Gives it a padding, which a view takes over from its background.
    #[must_use]
    #[doc(alias = "setPadding")]
    pub fn with_padding(self, padding: Insets) -> Self {
        Self { padding: Some(padding), ..self }
    }
}

impl Drawable for ShapeDrawable {
    forward!(finish: set_alpha, set_tint);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if !canvas.quick_reject(bounds) {
            self.paint(canvas, bounds);
        }
    }

    fn intrinsic_size(&self) -> Option<Size> {
        metrics::if_any(self.size)
    }

    fn padding(&self) -> Option<Insets> {
        self.padding
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        let opaque = self.fill.as_ref().is_some_and(|fill| match fill {
            Fill::Solid(color) => color.now.is_opaque(),
            Fill::Gradient(gradient) => gradient.is_opaque(),
        });
        if !opaque || !matches!(self.form, Form::Rectangle) || !self.finish.keeps_opaque() {
            return Rect::EMPTY;
        }
        let inner = bounds.inset(Insets::all(self.stroke_width(bounds)));
        let corner = self.radii_at(bounds, 0.0).to_array().into_iter().fold(0.0, f32::max).ceil() as i32;
        let [wide, tall] =
            [Insets::new(0, corner, 0, corner), Insets::new(corner, 0, corner, 0)].map(|by| inner.inset(by));
        std::cmp::max_by_key(wide, tall, |band| band.area()).intersect(bounds)
    }

    fn flat_color(&self) -> Option<Color> {
        let Some(Fill::Solid(color)) = &self.fill else { return None };
        (color.now.is_opaque() && self.finish.is_plain()).then_some(color.now)
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        let radii = match self.form {
            // A bare frame casts no shadow, and must not stand for the layers that it surrounds.
            _ if self.fill.is_none() && self.stroke.is_some() => return None,
            Form::Rectangle => self.radii_at(bounds, self.stroke_width(bounds) as f32 / 2.0),
            Form::Oval => CornerRadii::all(bounds.width().min(bounds.height()) as f32 / 2.0),
            Form::Line | Form::Ring(_) => return None,
        };
        Some((bounds.into(), radii.to_array().into_iter().fold(f32::MAX, f32::min)))
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        let fill = if let Some(Fill::Solid(color)) = &mut self.fill { color.set_state(state) } else { false };
        let stroke = self.stroke.as_mut().is_some_and(|stroke| stroke.color.set_state(state));
        self.finish.set_state(state) | fill | stroke
    }

    fn set_level(&mut self, level: u16) -> bool {
        let share = metrics::share(level);
        let ring = if let Form::Ring(ring) = &mut self.form { ring.set_level(share) } else { false };
        let fill = if let Some(Fill::Gradient(gradient)) = &mut self.fill {
            gradient.set_level(share)
        } else {
            false
        };
        ring | fill
    }
}
