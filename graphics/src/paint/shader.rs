use std::sync::Arc;

use super::gradient::{Gradient, Shape};
use crate::{Bitmap, Color, Matrix, PointF};

/// What a shader shows past its own extent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TileMode {
    /// The colour at its edge.
    #[default]
    Clamp,
    /// Itself again.
    Repeat,
    /// Itself again, reversed every other time.
    Mirror,
}

impl TileMode {
    /// Brings `index` into `0..len`.
    #[inline(always)]
    pub(super) fn fold(self, index: i32, len: i32) -> usize {
        if index.cast_unsigned() < len.cast_unsigned() {
            return index as usize;
        }
        (match self {
            Self::Clamp => index.clamp(0, len - 1),
            Self::Repeat => index.rem_euclid(len),
            Self::Mirror => {
                let index = index.rem_euclid(2 * len);
                index.min(2 * len - 1 - index)
            }
        }) as usize
    }
}

#[derive(Clone, Debug)]
pub(super) enum Pattern {
    Gradient(Arc<Gradient>),
    Bitmap(Bitmap, [TileMode; 2]),
}

/// Colours that vary from place to place, in the coordinates of the shape being drawn.
///
/// A gradient's `positions` run from 0 to 1, one for each colour. Without them, or if the counts differ, the colours
/// are spread evenly. Making a gradient allocates and cloning one does not, so keep it between frames.
#[derive(Clone, Debug)]
pub struct Shader {
    pub(super) pattern: Pattern,
    pub(super) matrix: Matrix,
}

impl Shader {
    /// A gradient along the line between two points.
    #[doc(alias = "LinearGradient")]
    pub fn linear(
        from: PointF,
        to: PointF,
        colors: &[Color],
        positions: Option<&[f32]>,
        tile: TileMode,
    ) -> Self {
        let (dx, dy) = (to.x - from.x, to.y - from.y);
        let placement = Matrix::new(dx, dy, -dy, dx, from.x, from.y);
        Self::gradient(Gradient::new(Shape::Linear, colors, positions, tile), placement)
    }

    /// A gradient from `center` out to `radius`.
    #[doc(alias = "RadialGradient")]
    pub fn radial(
        center: PointF,
        radius: f32,
        colors: &[Color],
        positions: Option<&[f32]>,
        tile: TileMode,
    ) -> Self {
        let placement = Matrix::new(radius, 0.0, 0.0, radius, center.x, center.y);
        Self::gradient(Gradient::new(Shape::Radial, colors, positions, tile), placement)
    }

    /// A gradient once around `center`, clockwise from 3 o'clock.
    #[doc(alias = "SweepGradient")]
    pub fn sweep(center: PointF, colors: &[Color], positions: Option<&[f32]>) -> Self {
        let gradient = Gradient::new(Shape::Sweep, colors, positions, TileMode::Clamp);
        Self::gradient(gradient, Matrix::translate(center.x, center.y))
    }

    /// The pixels of `bitmap`, with its top left corner at the origin.
    #[doc(alias = "BitmapShader")]
    pub fn bitmap(bitmap: &Bitmap, tile_x: TileMode, tile_y: TileMode) -> Self {
        Self { pattern: Pattern::Bitmap(bitmap.clone(), [tile_x, tile_y]), matrix: Matrix::IDENTITY }
    }

    /// Transforms the pattern, after any transform that it has already.
    #[must_use]
    #[doc(alias = "setLocalMatrix")]
    pub fn with_matrix(mut self, matrix: Matrix) -> Self {
        self.matrix = self.matrix.then(matrix);
        self
    }

    fn gradient(gradient: Gradient, matrix: Matrix) -> Self {
        Self { pattern: Pattern::Gradient(Arc::new(gradient)), matrix }
    }
}
