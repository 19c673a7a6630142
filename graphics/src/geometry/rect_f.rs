use super::{PointF, Rect};

/// A rectangle in fractions of a pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RectF {
    /// The left edge.
    pub left: f32,
    /// The top edge.
    pub top: f32,
    /// The right edge.
    pub right: f32,
    /// The bottom edge.
    pub bottom: f32,
}

impl RectF {
    /// The empty rectangle at the origin.
    pub const EMPTY: Self = Self::new(0.0, 0.0, 0.0, 0.0);

    /// The rectangle with these edges.
    pub const fn new(left: f32, top: f32, right: f32, bottom: f32) -> Self {
        Self { left, top, right, bottom }
    }

    /// A rectangle from its top left corner and its size.
    pub const fn from_xywh(x: f32, y: f32, width: f32, height: f32) -> Self {
        Self::new(x, y, x + width, y + height)
    }

    /// The smallest rectangle around `points`, or [`RectF::EMPTY`] if there is none.
    pub fn around(points: impl IntoIterator<Item = PointF>) -> Self {
        let dots = points.into_iter().map(|p| Self::new(p.x, p.y, p.x, p.y));
        dots.reduce(|a, b| {
            Self::new(a.left.min(b.left), a.top.min(b.top), a.right.max(b.right), a.bottom.max(b.bottom))
        })
        .unwrap_or_default()
    }

    /// Right minus left.
    pub const fn width(self) -> f32 {
        self.right - self.left
    }

    /// Bottom minus top.
    pub const fn height(self) -> f32 {
        self.bottom - self.top
    }

    /// Whether it has no area. A rectangle with a NaN edge is empty.
    pub const fn is_empty(self) -> bool {
        !(self.left < self.right && self.top < self.bottom)
    }

    /// The point in the middle.
    pub const fn center(self) -> PointF {
        PointF::new(self.left * 0.5 + self.right * 0.5, self.top * 0.5 + self.bottom * 0.5)
    }

    /// The corners, clockwise from the top left.
    pub const fn corners(self) -> [PointF; 4] {
        let Self { left, top, right, bottom } = self;
        [
            PointF::new(left, top),
            PointF::new(right, top),
            PointF::new(right, bottom),
            PointF::new(left, bottom),
        ]
    }

    /// The rectangle moved by (`dx`, `dy`).
    #[must_use]
    pub const fn offset(self, dx: f32, dy: f32) -> Self {
        Self::new(self.left + dx, self.top + dy, self.right + dx, self.bottom + dy)
    }

    /// The rectangle with its sides moved inwards by `dx` and its top and bottom by `dy`.
    #[must_use]
    pub const fn inset(self, dx: f32, dy: f32) -> Self {
        Self::new(self.left + dx, self.top + dy, self.right - dx, self.bottom - dy)
    }

    /// The smallest rectangle of whole pixels around this one.
    #[doc(alias = "roundOut")]
    pub fn round_out(self) -> Rect {
        Rect::new(
            self.left.floor() as i32,
            self.top.floor() as i32,
            self.right.ceil() as i32,
            self.bottom.ceil() as i32,
        )
    }

    /// The rectangle with each edge at the nearest pixel boundary; halves go up.
    pub fn round(self) -> Rect {
        let nearest = |edge: f32| (f64::from(edge) + 0.5).floor() as i32;
        Rect::new(nearest(self.left), nearest(self.top), nearest(self.right), nearest(self.bottom))
    }
}

impl From<Rect> for RectF {
    #[inline]
    fn from(rect: Rect) -> Self {
        Self::new(rect.left as f32, rect.top as f32, rect.right as f32, rect.bottom as f32)
    }
}

/// The radius of each corner of a rounded rectangle.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CornerRadii {
    /// The top left corner's.
    pub top_left: f32,
    /// The top right corner's.
    pub top_right: f32,
    /// The bottom right corner's.
    pub bottom_right: f32,
    /// The bottom left corner's.
    pub bottom_left: f32,
}

impl CornerRadii {
    /// Square corners.
    pub const ZERO: Self = Self::all(0.0);

    /// The radii, clockwise from the top left.
    pub const fn new(top_left: f32, top_right: f32, bottom_right: f32, bottom_left: f32) -> Self {
        Self { top_left, top_right, bottom_right, bottom_left }
    }

    /// The same radius at every corner.
    pub const fn all(radius: f32) -> Self {
        Self::new(radius, radius, radius, radius)
    }

    /// The radii, clockwise from the top left.
    pub const fn to_array(self) -> [f32; 4] {
        [self.top_left, self.top_right, self.bottom_right, self.bottom_left]
    }

    /// The radii as they are drawn on `rect`: none negative, and shrunk in proportion until neighbours do not overlap.
    #[must_use]
    pub fn fit(self, rect: RectF) -> Self {
        let [a, b, c, d] = self.to_array().map(|radius| if radius > 0.0 { radius.min(1e30) } else { 0.0 });
        let mut radii = [a, b, c, d];
        let (across, down) = ((a + b).max(c + d), (a + d).max(b + c));
        if across > rect.width() || down > rect.height() {
            let share = |room: f32, wanted: f32| f64::from(room) / f64::from(wanted);
            let scale = share(rect.width(), across).min(share(rect.height(), down)).max(0.0);
            radii = radii.map(|radius| (f64::from(radius) * scale) as f32);
        }
        radii.into()
    }
}

impl From<f32> for CornerRadii {
    fn from(radius: f32) -> Self {
        Self::all(radius)
    }
}

impl From<[f32; 4]> for CornerRadii {
    fn from([top_left, top_right, bottom_right, bottom_left]: [f32; 4]) -> Self {
        Self::new(top_left, top_right, bottom_right, bottom_left)
    }
}
