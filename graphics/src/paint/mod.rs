//! How shapes are coloured and outlined.

mod blend;
mod brush;
mod gradient;
mod sampler;
mod shader;

pub use blend::BlendMode;
pub(crate) use brush::{Brush, Source};
pub(crate) use sampler::Sampler;
pub use shader::{Shader, TileMode};
use smallvec::SmallVec;

use crate::{Color, pixel};

/// The shape of a stroke's open ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Cap {
    /// Flat, at the end of the path.
    #[default]
    Butt,
    /// A half circle.
    Round,
    /// Flat, half a width past the end of the path.
    Square,
}

/// The shape of a stroke's corners.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Join {
    /// Pointed, unless the point would pass the miter limit.
    #[default]
    Miter,
    /// An arc.
    Round,
    /// Cut off straight.
    Bevel,
}

#[derive(Clone, Debug)]
pub(crate) struct Stroke {
    pub(crate) width: f32,
    pub(crate) cap: Cap,
    pub(crate) join: Join,
    pub(crate) miter: f32,
    pub(crate) dash: SmallVec<[f32; 4]>,
    pub(crate) dash_phase: f32,
}

/// The colour and style of a drawing call. Edges are always anti-aliased. The default is an opaque black fill.
#[derive(Clone, Debug)]
pub struct Paint {
    color: Color,
    pub(crate) stroked: bool,
    pub(crate) stroke: Stroke,
    shader: Option<Shader>,
    blend_mode: BlendMode,
    tint: Option<(Color, BlendMode)>,
    pub(crate) filter: bool,
}

impl Default for Paint {
    fn default() -> Self {
        Self::fill(Color::BLACK)
    }
}

impl Paint {
    /// Fills shapes with `color`.
    #[inline]
    pub fn fill(color: Color) -> Self {
        let stroke = Stroke {
            width: 0.0,
            cap: Cap::Butt,
            join: Join::Miter,
            miter: 4.0,
            dash: SmallVec::new(),
            dash_phase: 0.0,
        };
        Self {
            color,
            stroked: false,
            stroke,
            shader: None,
            blend_mode: BlendMode::SrcOver,
            tint: None,
            filter: true,
        }
    }

    /// Draws a line of `width` centred on the outline of shapes. A width of 0 is one pixel at any scale.
    pub fn stroke(color: Color, width: f32) -> Self {
        let mut paint = Self::fill(color);
        (paint.stroked, paint.stroke.width) = (true, width);
        paint
    }

    /// Multiplies the paint's opacity by `alpha` / 255. It applies to shaders and bitmaps too.
    #[must_use]
    #[doc(alias = "setAlpha")]
    pub fn with_alpha(mut self, alpha: u8) -> Self {
        self.color = self.color.with_alpha(pixel::multiply(self.color.alpha().into(), alpha.into()) as u8);
        self
    }

    /// Sets the shape of a stroke's ends.
    #[must_use]
    #[doc(alias = "setStrokeCap")]
    pub fn with_cap(mut self, cap: Cap) -> Self {
        self.stroke.cap = cap;
        self
    }

    /// Sets the shape of a stroke's corners.
    #[must_use]
    #[doc(alias = "setStrokeJoin")]
    pub fn with_join(mut self, join: Join) -> Self {
        self.stroke.join = join;
        self
    }

    /// Sets how many widths long a mitred corner may be before it is bevelled. The default is 4.
    #[must_use]
    #[doc(alias = "setStrokeMiter")]
    pub fn with_miter(mut self, limit: f32) -> Self {
        self.stroke.miter = limit;
        self
    }

    /// Dashes a stroke: `intervals` are lengths on and off in turn, and the stroke starts `phase` into them.
    ///
    /// The stroke stays solid if an interval is negative, if all are 0, or if it would have over 20,000 dashes.
    #[must_use]
    #[doc(alias = "DashPathEffect")]
    pub fn with_dash(mut self, intervals: &[f32], phase: f32) -> Self {
        (self.stroke.dash, self.stroke.dash_phase) = (SmallVec::from_slice(intervals), phase);
        self
    }

    /// Takes colours from `shader`. Of the paint's own colour only the alpha then counts.
    #[must_use]
    #[doc(alias = "setShader")]
    pub fn with_shader(mut self, shader: Shader) -> Self {
        self.shader = Some(shader);
        self
    }

    /// Sets how the drawing combines with what is beneath.
    #[must_use]
    #[doc(alias = "setXfermode")]
    pub fn with_blend_mode(mut self, mode: BlendMode) -> Self {
        self.blend_mode = mode;
        self
    }

    /// Blends `color` onto each colour before it is drawn. [`BlendMode::SrcIn`] recolours an icon.
    #[must_use]
    #[doc(alias = "PorterDuffColorFilter", alias = "setColorFilter")]
    pub fn with_tint(mut self, color: Color, mode: BlendMode) -> Self {
        self.tint = Some((color, mode));
        self
    }

    /// Sets whether scaled and turned bitmaps are smoothed (the default) or show their pixels.
    #[must_use]
    #[doc(alias = "setFilterBitmap")]
    pub fn with_filter(mut self, filter: bool) -> Self {
        self.filter = filter;
        self
    }
}
