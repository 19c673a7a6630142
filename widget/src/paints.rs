//! What the widgets that paint themselves share.

use viewloom_context::Context;
use viewloom_graphics::{Canvas, Color, PointF, Rect, RectF, TextLayout, TextStyle};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::Attributes;

/// The theme's colours.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Palette {
    pub(crate) accent: Color,
    pub(crate) on_accent: Color,
    pub(crate) text: Color,
    pub(crate) secondary: Color,
    pub(crate) highlight: Color,
}

impl Palette {
    /// How much of something that is disabled shows.
    pub(crate) const DISABLED: f32 = 0.38;

    pub(crate) fn of(attrs: &Attributes) -> Self {
        let color = |attr: AttrId| attrs.color(attr).unwrap_or(Color::rgb(0x80_8080));
        Self {
            accent: color(attr::colorControlActivated),
            on_accent: color(attr::textColorPrimaryInverse),
            text: color(attr::textColorPrimary),
            secondary: color(attr::textColorSecondary),
            highlight: color(attr::colorControlHighlight),
        }
    }

    /// The colours for a view that is `enabled`, or is not.
    pub(crate) fn when(self, enabled: bool) -> Self {
        let text = self.text.scale_alpha(Self::DISABLED);
        if enabled { self } else { Self { accent: text, text, secondary: text, ..self } }
    }
}

pub(crate) fn sp(context: &Context, size: f32) -> f32 {
    size * context.density() * context.resources().configuration().font_scale()
}

/// Draws short texts in one style, with no allocation once it has seen the longest.
#[derive(Debug)]
pub(crate) struct Labels {
    pub(crate) style: TextStyle,
    layout: TextLayout,
}

impl Labels {
    pub(crate) fn new(size: f32, weight: u16) -> Self {
        let mut style = TextStyle::new(size);
        style.typeface = style.typeface.with_weight(weight);
        Self { style, layout: TextLayout::default() }
    }

    pub(crate) fn width(&mut self, text: &str) -> i32 {
        self.layout.set_text(text, &self.style);
        self.layout.natural_width()
    }

    /// Draws `text` in the middle of `area`.
    pub(crate) fn draw(&mut self, canvas: &mut Canvas<'_>, text: &str, area: Rect, color: Color) {
        /// The height of a digit, in ems.
        const FIGURE: f32 = 0.71;
        if !canvas.quick_reject(area) {
            let (middle, width) = (RectF::from(area).center(), self.width(text) as f32);
            let origin = PointF::new(
                (middle.x - width / 2.0).round(),
                (middle.y + self.style.size * FIGURE / 2.0).round(),
            );
            canvas.draw_text(text, origin, &self.style, color);
        }
    }
}
