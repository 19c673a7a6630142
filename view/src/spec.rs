//! The question that a parent asks when it measures a child, and the answer.

use viewloom_graphics::{Insets, Size};

use crate::LayoutSize;

/// The largest size, margin or padding, in pixels. Setters clamp larger ones to it.
pub const MAX_SIZE: i32 = (1 << 24) - 1;

/// A spec has room for more than a view can measure, as on Android.
const MAX_SPEC: i32 = (1 << 30) - 1;

/// Clamps a size, so that a few dozen of them can be added without overflow.
#[inline]
pub(crate) fn clamp_size(size: i32) -> i32 {
    size.clamp(0, MAX_SIZE)
}

/// As [`clamp_size`], for a length that may be negative.
#[inline]
pub(crate) fn clamp_offset(offset: i32) -> i32 {
    offset.clamp(-MAX_SIZE, MAX_SIZE)
}

pub(crate) fn clamp_insets(insets: Insets) -> Insets {
    let [left, top, right, bottom] = [insets.left, insets.top, insets.right, insets.bottom].map(clamp_offset);
    Insets::new(left, top, right, bottom)
}

/// How large a parent allows a child to be along one axis, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MeasureSpec {
    /// This size, whatever the child wants.
    #[doc(alias = "EXACTLY")]
    Exactly(i32),
    /// What the child wants, up to this size.
    #[doc(alias = "AT_MOST")]
    AtMost(i32),
    /// What the child wants. The size is only a hint, such as a scrolling parent's own size.
    #[doc(alias = "UNSPECIFIED")]
    Unspecified(i32),
}

impl MeasureSpec {
    /// The size, whatever the mode.
    #[inline]
    pub fn size(self) -> i32 {
        let (Self::Exactly(size) | Self::AtMost(size) | Self::Unspecified(size)) = self;
        size
    }

    /// Whether the child has no say.
    #[inline]
    pub fn is_exact(self) -> bool {
        matches!(self, Self::Exactly(_))
    }

    /// The size of a view that would like to be `desired`.
    #[doc(alias = "resolveSize")]
    #[inline]
    pub fn resolve(self, desired: i32) -> i32 {
        match self {
            Self::Exactly(size) => size,
            Self::AtMost(size) => desired.min(size),
            Self::Unspecified(_) => desired,
        }
    }

    /// The size of a view that takes all the room that there is, or `minimum` if the room is unlimited.
    #[doc(alias = "getDefaultSize")]
    #[inline]
    pub fn fill(self, minimum: i32) -> i32 {
        match self {
            Self::Exactly(size) | Self::AtMost(size) => size,
            Self::Unspecified(_) => minimum,
        }
    }

    /// The spec for a child that asks for `wish`, when padding, margins and siblings have taken `used`.
    #[doc(alias = "getChildMeasureSpec")]
    #[inline]
    pub fn for_child(self, used: i32, wish: LayoutSize) -> Self {
        let room = self.size().saturating_sub(used).max(0);
        match (self, wish) {
            (_, LayoutSize::Pixels(size)) => Self::Exactly(size),
            (Self::Exactly(_), LayoutSize::MatchParent) => Self::Exactly(room),
            (Self::Exactly(_) | Self::AtMost(_), _) => Self::AtMost(room),
            (Self::Unspecified(_), _) => Self::Unspecified(room),
        }
    }

    #[inline]
    pub(crate) fn pack(self) -> u32 {
        let mode: u32 = match self {
            Self::Unspecified(_) => 0,
            Self::Exactly(_) => 1,
            Self::AtMost(_) => 2,
        };
        mode << 30 | self.size().clamp(0, MAX_SPEC) as u32
    }

    #[inline]
    pub(crate) fn unpack(packed: u32) -> Self {
        let size = packed as i32 & MAX_SPEC;
        match packed >> 30 {
            1 => Self::Exactly(size),
            2 => Self::AtMost(size),
            _ => Self::Unspecified(size),
        }
    }
}

/// The size that a view wants, and where its text sits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Measured {
    size: Size,
    baseline: i32,
}

impl Measured {
    const NO_BASELINE: i32 = -1;

    /// A size with no baseline. As on Android, one beyond [`MAX_SIZE`] wraps around.
    #[doc(alias = "setMeasuredDimension")]
    #[inline]
    pub fn new(width: i32, height: i32) -> Self {
        Self {
            size: Size::new(width.max(0) & MAX_SIZE, height.max(0) & MAX_SIZE),
            baseline: Self::NO_BASELINE,
        }
    }

    /// Adds the distance from the view's top to its first baseline. As on Android, -1 means none.
    #[inline]
    pub fn with_baseline(self, baseline: Option<i32>) -> Self {
        Self { baseline: baseline.map_or(Self::NO_BASELINE, clamp_offset), ..self }
    }

    /// Width and height.
    #[inline]
    pub fn size(self) -> Size {
        self.size
    }

    /// The width.
    #[doc(alias = "getMeasuredWidth")]
    #[inline]
    pub fn width(self) -> i32 {
        self.size.width
    }

    /// The height.
    #[doc(alias = "getMeasuredHeight")]
    #[inline]
    pub fn height(self) -> i32 {
        self.size.height
    }

    /// The distance from the view's top to its first baseline.
    #[doc(alias = "getBaseline")]
    #[inline]
    pub fn baseline(self) -> Option<i32> {
        (self.baseline != Self::NO_BASELINE).then_some(self.baseline)
    }
}

/// One of the screen's two directions.
#[doc(alias = "Orientation")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Axis {
    /// Left and right.
    #[default]
    Horizontal,
    /// Up and down.
    Vertical,
}

impl Axis {
    /// Turns a (horizontal, vertical) pair into (along, across) this axis, and back again.
    #[inline]
    pub fn orient<T>(self, first: T, second: T) -> (T, T) {
        match self {
            Self::Horizontal => (first, second),
            Self::Vertical => (second, first),
        }
    }

    /// Whichever of the two belongs to this axis.
    #[inline]
    pub fn pick<T>(self, horizontal: T, vertical: T) -> T {
        self.orient(horizontal, vertical).0
    }
}
