//! Lining up the children that share the same rows or columns and the same alignment.

use viewloom_graphics::{Gravity, LayoutDirection};

use crate::Axis;

/// Where a child sits in its cell along one axis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Alignment {
    Leading,
    Trailing,
    /// Left or right, which of the two above depending on the child's direction. Such children form groups
    /// of their own.
    Left,
    Right,
    Center,
    Baseline,
    Fill,
}

impl Alignment {
    /// As on Android, `start` means left here and `end` right.
    pub(super) fn from_gravity(gravity: Gravity, axis: Axis) -> Option<Self> {
        match gravity & axis.pick(Gravity::FILL_HORIZONTAL, Gravity::FILL_VERTICAL) {
            Gravity::LEFT => Some(Self::Left),
            Gravity::RIGHT => Some(Self::Right),
            Gravity::TOP => Some(Self::Leading),
            Gravity::BOTTOM => Some(Self::Trailing),
            Gravity::CENTER_HORIZONTAL | Gravity::CENTER_VERTICAL => Some(Self::Center),
            Gravity::FILL_HORIZONTAL | Gravity::FILL_VERTICAL => Some(Self::Fill),
            _ => None,
        }
    }

    /// The alignment that takes effect, which is never `Left` or `Right`.
    pub(super) fn resolve(stated: Option<Self>, weight: f32, axis: Axis, direction: LayoutDirection) -> Self {
        match (stated, direction) {
            (Some(Self::Left), LayoutDirection::Ltr) | (Some(Self::Right), LayoutDirection::Rtl) => {
                Self::Leading
            }
            (Some(Self::Left | Self::Right), _) => Self::Trailing,
            (Some(stated), _) => stated,
            (None, _) if weight != 0.0 => Self::Fill,
            (None, _) => axis.pick(Self::Leading, Self::Baseline),
        }
    }

    /// The point, in something `length` long, that lines up with the others.
    pub(super) fn point(self, length: i32, baseline: Option<i32>) -> Option<i32> {
        match self {
            Self::Leading | Self::Left => Some(0),
            Self::Trailing | Self::Right => Some(length),
            Self::Center => Some(length >> 1),
            Self::Baseline => baseline,
            Self::Fill => None,
        }
    }
}

/// Stands for a child's having no point to line up. Android lets sums with it wrap around, which cancels out
/// among such children and ranks them below all others; the sizes of groups depend on that.
const NO_POINT: i32 = i32::MIN;

/// How far a group's members reach on either side of the point that they share.
#[derive(Clone, Copy, Debug)]
pub(super) struct Group {
    /// The index of the rows or columns that it spans.
    pub(super) span: usize,
    /// Whether it may be given more room than it needs.
    pub(super) stretches: bool,
    /// Its last member decides whether it is laid out as text is.
    pub(super) by_baseline: bool,
    before: i32,
    after: i32,
    longest: i32,
}

impl Group {
    pub(super) fn new(span: usize) -> Self {
        Self {
            span,
            stretches: true,
            by_baseline: false,
            before: NO_POINT,
            after: NO_POINT,
            longest: NO_POINT,
        }
    }

    pub(super) fn empty(&mut self) {
        (self.before, self.after, self.longest) = (NO_POINT, NO_POINT, NO_POINT);
    }

    pub(super) fn include(&mut self, length: i32, point: Option<i32>) {
        let before = point.unwrap_or(NO_POINT);
        self.before = self.before.max(before);
        self.after = self.after.max(length.wrapping_sub(before));
        self.longest = self.longest.max(length);
    }

    pub(super) fn size(&self) -> i32 {
        let size = self.before.wrapping_add(self.after);
        if self.by_baseline { size.max(self.longest) } else { size }
    }

    /// Where in the group a member with this point starts.
    pub(super) fn offset(&self, point: Option<i32>) -> i32 {
        let offset = point.map_or(0, |point| self.before.wrapping_sub(point));
        if self.by_baseline { offset.max(0) } else { offset }
    }
}
