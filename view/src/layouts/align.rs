//! Gravity along one axis, as the layouts apply it to a child with margins.

use viewloom_graphics::{Gravity, LayoutDirection};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    /// Left or top.
    Start,
    Center,
    /// Right or bottom.
    End,
}

impl Align {
    #[inline]
    pub(crate) fn horizontal(gravity: Gravity, direction: LayoutDirection) -> Self {
        match gravity.absolute(direction) & Gravity::FILL_HORIZONTAL {
            Gravity::CENTER_HORIZONTAL => Self::Center,
            Gravity::RIGHT => Self::End,
            _ => Self::Start,
        }
    }

    #[inline]
    pub(crate) fn vertical(gravity: Gravity) -> Self {
        match gravity & Gravity::FILL_VERTICAL {
            Gravity::CENTER_VERTICAL => Self::Center,
            Gravity::BOTTOM => Self::End,
            _ => Self::Start,
        }
    }

    /// Where something `length` long starts between the two ends of `room`.
    #[inline]
    pub(crate) fn place(self, room: (i32, i32), length: i32, margins: (i32, i32)) -> i32 {
        match self {
            Self::Start => room.0 + margins.0,
            Self::Center => room.0 + (room.1 - room.0 - length) / 2 + margins.0 - margins.1,
            Self::End => room.1 - length - margins.1,
        }
    }
}

/// Adds start and top to a gravity that says nothing about that axis.
pub(crate) fn with_defaults(mut gravity: Gravity) -> Gravity {
    if gravity.horizontal().is_empty() {
        gravity |= Gravity::START;
    }
    if gravity.vertical().is_empty() {
        gravity |= Gravity::TOP;
    }
    gravity
}
