use super::{PointF, RectF};

/// An affine transform: `x' = sx·x + kx·y + tx` and `y' = ky·x + sy·y + ty`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Matrix {
    /// Horizontal scale.
    pub sx: f32,
    /// How much x adds to y.
    pub ky: f32,
    /// How much y adds to x.
    pub kx: f32,
    /// Vertical scale.
    pub sy: f32,
    /// Horizontal translation.
    pub tx: f32,
    /// Vertical translation.
    pub ty: f32,
}

impl Default for Matrix {
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl Matrix {
    /// The transform that changes nothing.
    pub const IDENTITY: Self = Self::scale(1.0, 1.0);

    /// A matrix from its values, in the order of SVG's `matrix()`.
    pub const fn new(sx: f32, ky: f32, kx: f32, sy: f32, tx: f32, ty: f32) -> Self {
        Self { sx, ky, kx, sy, tx, ty }
    }

    /// Moves by (`dx`, `dy`).
    pub const fn translate(dx: f32, dy: f32) -> Self {
        Self::new(1.0, 0.0, 0.0, 1.0, dx, dy)
    }

    /// Scales about the origin.
    pub const fn scale(sx: f32, sy: f32) -> Self {
        Self::new(sx, 0.0, 0.0, sy, 0.0, 0.0)
    }

    /// Turns clockwise about the origin. Multiples of 90 degrees are exact.
    pub fn rotate(degrees: f32) -> Self {
        let (sin, cos) = match degrees.rem_euclid(360.0) {
            0.0 => (0.0, 1.0),
            90.0 => (1.0, 0.0),
            180.0 => (0.0, -1.0),
            270.0 => (-1.0, 0.0),
            other => f64::from(other).to_radians().sin_cos(),
        };
        Self::new(cos as f32, sin as f32, -sin as f32, cos as f32, 0.0, 0.0)
    }

    /// Maps `from` onto `to`.
    #[doc(alias = "setRectToRect")]
    pub fn rect_to_rect(from: RectF, to: RectF) -> Self {
        let (sx, sy) = (to.width() / from.width(), to.height() / from.height());
        Self::new(sx, 0.0, 0.0, sy, to.left - from.left * sx, to.top - from.top * sy)
    }

    /// This transform, followed by `next`.
    #[must_use]
    #[doc(alias = "postConcat")]
    pub fn then(self, next: Self) -> Self {
        Self {
            sx: next.sx * self.sx + next.kx * self.ky,
            ky: next.ky * self.sx + next.sy * self.ky,
            kx: next.sx * self.kx + next.kx * self.sy,
            sy: next.ky * self.kx + next.sy * self.sy,
            tx: next.sx * self.tx + next.kx * self.ty + next.tx,
            ty: next.ky * self.tx + next.sy * self.ty + next.ty,
        }
    }

    /// The same transform with `pivot`, not the origin, as its fixed point.
    #[must_use]
    pub fn about(self, pivot: PointF) -> Self {
        Self::translate(-pivot.x, -pivot.y).then(self).then(Self::translate(pivot.x, pivot.y))
    }

    /// The transform that undoes this one, or `None` if it flattens the plane or is not finite.
    pub fn invert(self) -> Option<Self> {
        let [sx, ky, kx, sy, tx, ty] = self.values().map(f64::from);
        let determinant = sx * sy - kx * ky;
        let [sx, ky, kx, sy, tx, ty] = [sy, -ky, -kx, sx, kx * ty - sy * tx, ky * tx - sx * ty]
            .map(|value| (value / determinant) as f32);
        let inverse = Self::new(sx, ky, kx, sy, tx, ty);
        inverse.values().iter().all(|value| value.is_finite()).then_some(inverse)
    }

    /// Where `point` goes.
    #[inline]
    pub fn map_point(self, point: PointF) -> PointF {
        PointF::new(
            self.sx * point.x + self.kx * point.y + self.tx,
            self.ky * point.x + self.sy * point.y + self.ty,
        )
    }

    /// The smallest upright rectangle around where `rect` goes.
    #[inline]
    pub fn map_rect(self, rect: RectF) -> RectF {
        if self.is_translation() {
            return rect.offset(self.tx, self.ty);
        }
        RectF::around(rect.corners().map(|corner| self.map_point(corner)))
    }

    /// Whether it changes nothing.
    #[inline]
    pub fn is_identity(self) -> bool {
        self == Self::IDENTITY
    }

    /// Whether it only moves.
    #[inline]
    pub fn is_translation(self) -> bool {
        self.sx == 1.0 && self.sy == 1.0 && self.kx == 0.0 && self.ky == 0.0
    }

    /// Whether upright rectangles stay upright.
    #[doc(alias = "rectStaysRect")]
    pub fn keeps_rects(self) -> bool {
        (self.kx == 0.0 && self.ky == 0.0) || (self.sx == 0.0 && self.sy == 0.0)
    }

    fn values(self) -> [f32; 6] {
        [self.sx, self.ky, self.kx, self.sy, self.tx, self.ty]
    }
}
