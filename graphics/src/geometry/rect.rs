use super::{Insets, Point, Size};

/// A rectangle of whole pixels. It holds its left and top edges, but not its right and bottom ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Rect {
    /// The first column inside.
    pub left: i32,
    /// The first row inside.
    pub top: i32,
    /// The first column past the rectangle.
    pub right: i32,
    /// The first row past the rectangle.
    pub bottom: i32,
}

impl Rect {
    /// The empty rectangle at the origin.
    pub const EMPTY: Self = Self::new(0, 0, 0, 0);

    /// The rectangle with these edges.
    pub const fn new(left: i32, top: i32, right: i32, bottom: i32) -> Self {
        Self { left, top, right, bottom }
    }

    /// A rectangle of `size` at the origin.
    pub const fn from_size(size: Size) -> Self {
        Self::new(0, 0, size.width, size.height)
    }

    /// A rectangle from its top left corner and its size.
    pub const fn from_xywh(x: i32, y: i32, width: i32, height: i32) -> Self {
        Self::new(x, y, x.saturating_add(width), y.saturating_add(height))
    }

    /// Right minus left; negative if the edges are crossed.
    pub const fn width(self) -> i32 {
        self.right.saturating_sub(self.left)
    }

    /// Bottom minus top; negative if the edges are crossed.
    pub const fn height(self) -> i32 {
        self.bottom.saturating_sub(self.top)
    }

    /// The width and the height.
    pub const fn size(self) -> Size {
        Size::new(self.width(), self.height())
    }

    /// The top left corner.
    pub const fn origin(self) -> Point {
        Point::new(self.left, self.top)
    }

    /// How many pixels it covers.
    pub const fn area(self) -> u64 {
        if self.is_empty() {
            0
        } else {
            self.right.abs_diff(self.left) as u64 * self.bottom.abs_diff(self.top) as u64
        }
    }

    /// Whether it covers no pixel.
    pub const fn is_empty(self) -> bool {
        self.left >= self.right || self.top >= self.bottom
    }

    /// The rectangle moved by (`dx`, `dy`).
    #[must_use]
    pub const fn offset(self, dx: i32, dy: i32) -> Self {
        Self::new(
            self.left.saturating_add(dx),
            self.top.saturating_add(dy),
            self.right.saturating_add(dx),
            self.bottom.saturating_add(dy),
        )
    }

    /// The rectangle with each edge moved inwards; negative insets grow it.
    #[must_use]
    pub const fn inset(self, insets: Insets) -> Self {
        Self::new(
            self.left.saturating_add(insets.left),
            self.top.saturating_add(insets.top),
            self.right.saturating_sub(insets.right),
            self.bottom.saturating_sub(insets.bottom),
        )
    }

    /// The pixels in both rectangles, or [`Rect::EMPTY`].
    #[must_use]
    #[inline]
    pub fn intersect(self, other: Self) -> Self {
        let common = Self::new(
            self.left.max(other.left),
            self.top.max(other.top),
            self.right.min(other.right),
            self.bottom.min(other.bottom),
        );
        if common.is_empty() { Self::EMPTY } else { common }
    }

    /// Whether some pixel is in both rectangles.
    #[inline]
    pub fn intersects(self, other: Self) -> bool {
        !self.intersect(other).is_empty()
    }

    /// The smallest rectangle around both. An empty one adds nothing.
    #[must_use]
    #[inline]
    pub fn union(self, other: Self) -> Self {
        if other.is_empty() {
            return self;
        }
        if self.is_empty() {
            return other;
        }
        Self::new(
            self.left.min(other.left),
            self.top.min(other.top),
            self.right.max(other.right),
            self.bottom.max(other.bottom),
        )
    }

    /// Whether the pixel at (`x`, `y`) is inside.
    pub const fn contains(self, x: i32, y: i32) -> bool {
        self.left <= x && x < self.right && self.top <= y && y < self.bottom
    }

    /// Whether this rectangle is not empty and no edge of `other` lies outside it.
    pub const fn contains_rect(self, other: Self) -> bool {
        !self.is_empty()
            && self.left <= other.left
            && self.top <= other.top
            && self.right >= other.right
            && self.bottom >= other.bottom
    }

    /// What is left without `hole`, as up to four disjoint rectangles: above, left, right and below.
    pub fn subtract(self, hole: Self) -> impl Iterator<Item = Self> {
        let hole = self.intersect(hole);
        let parts = if hole.is_empty() {
            [self, Self::EMPTY, Self::EMPTY, Self::EMPTY]
        } else {
            [
                Self { bottom: hole.top, ..self },
                Self { left: self.left, right: hole.left, ..hole },
                Self { left: hole.right, right: self.right, ..hole },
                Self { top: hole.bottom, ..self },
            ]
        };
        parts.into_iter().filter(|part| !part.is_empty())
    }
}
