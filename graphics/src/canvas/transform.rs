use crate::{Matrix, Point, PointF, Rect, RectF};

/// Beyond this an `f32` cannot tell neighbouring pixels apart.
const EXACT: f32 = (1 << 24) as f32;
/// Rectangles are cut to this, far outside any canvas, so that infinite ones have edges.
const FAR: f32 = (1 << 30) as f32;

/// `matrix` and then a move to `origin`.
///
/// Keeping whole pixels apart makes the usual case integer arithmetic. It also keeps them out of the rounding of
/// everything else, so content scrolled by whole pixels is drawn exactly alike.
#[derive(Clone, Copy, Debug)]
pub(super) struct Transform {
    pub(super) matrix: Matrix,
    pub(super) origin: Point,
    /// `matrix` is the identity.
    pub(super) aligned: bool,
}

impl Transform {
    pub(super) const IDENTITY: Self = Self { matrix: Matrix::IDENTITY, origin: Point::ZERO, aligned: true };

    #[inline]
    pub(super) fn translate(&mut self, dx: f32, dy: f32) {
        match (whole(dx), whole(dy)) {
            (Some(dx), Some(dy)) if self.aligned => self.origin = self.shifted(dx, dy),
            _ => self.concat(Matrix::translate(dx, dy)),
        }
    }

    pub(super) fn concat(&mut self, matrix: Matrix) {
        self.matrix = matrix.then(self.matrix);
        let Matrix { tx, ty, .. } = self.matrix;
        if tx.abs() < EXACT && ty.abs() < EXACT {
            self.origin = self.shifted(tx as i32, ty as i32);
            (self.matrix.tx, self.matrix.ty) = (tx - tx as i32 as f32, ty - ty as i32 as f32);
        }
        self.aligned = self.matrix.is_identity();
    }

    #[inline]
    pub(super) fn shifted(&self, dx: i32, dy: i32) -> Point {
        Point::new(self.origin.x.saturating_add(dx), self.origin.y.saturating_add(dy))
    }

    pub(super) fn whole(&self) -> Matrix {
        let origin = PointF::from(self.origin);
        self.matrix.then(Matrix::translate(origin.x, origin.y))
    }

    #[inline]
    pub(super) fn place(&self, rect: Rect) -> Rect {
        rect.offset(self.origin.x, self.origin.y)
    }

    /// The device pixels that `rect` may touch.
    pub(super) fn touched(&self, rect: RectF) -> Rect {
        self.place(self.matrix.map_rect(finite(rect)).round_out())
    }

    /// The device pixels of `rect`, if all its edges fall between pixels.
    #[inline]
    pub(super) fn exact(&self, rect: RectF) -> Option<Rect> {
        let rect = match self.aligned {
            true => rect,
            false if self.matrix.keeps_rects() => self.matrix.map_rect(rect),
            false => return None,
        };
        Some(self.place(Rect::new(
            whole(rect.left)?,
            whole(rect.top)?,
            whole(rect.right)?,
            whole(rect.bottom)?,
        )))
    }

    /// The local rectangle around some device pixels.
    #[inline]
    pub(super) fn to_local(self, device: Rect) -> Rect {
        let moved = device.offset(self.origin.x.saturating_neg(), self.origin.y.saturating_neg());
        match self.aligned {
            _ if device.is_empty() => Rect::EMPTY,
            true => moved,
            false => {
                self.matrix.invert().map_or(Rect::EMPTY, |inverse| inverse.map_rect(moved.into()).round_out())
            }
        }
    }
}

#[inline]
pub(super) fn whole(value: f32) -> Option<i32> {
    // Adding this leaves a small number's nearest integer in the low bits, which is quicker than a saturating cast.
    const SHIFTER: f32 = (3 << 22) as f32;
    if value.abs() < (1 << 22) as f32 {
        let shifted = value + SHIFTER;
        return (shifted - SHIFTER == value).then_some(shifted.to_bits() as i32 - SHIFTER.to_bits() as i32);
    }
    (value as i32 as f32 == value).then_some(value as i32)
}

pub(super) fn finite(rect: RectF) -> RectF {
    let near = |edge: f32| edge.clamp(-FAR, FAR);
    RectF::new(near(rect.left), near(rect.top), near(rect.right), near(rect.bottom))
}
