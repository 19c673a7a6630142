//! Arithmetic on sizes, paddings and levels that cannot overflow.

use viewloom_graphics::{Insets, Size};

use super::{Drawable, MAX_LEVEL};

/// The intrinsic size of what has none.
pub(super) const NO_SIZE: Size = Size::new(-1, -1);

pub(super) fn size_of(drawable: &dyn Drawable) -> Size {
    drawable.intrinsic_size().unwrap_or(NO_SIZE)
}

pub(super) fn if_any(size: Size) -> Option<Size> {
    (size.width >= 0 || size.height >= 0).then_some(size)
}

pub(super) fn larger(a: Size, b: Size) -> Size {
    Size::new(a.width.max(b.width), a.height.max(b.height))
}

/// Adds `insets` around `size`. A missing side stays missing.
pub(super) fn grown(size: Size, insets: Insets) -> Size {
    let side = |length: i32, extra| if length < 0 { -1 } else { length.saturating_add(extra).max(0) };
    Size::new(side(size.width, insets.horizontal()), side(size.height, insets.vertical()))
}

pub(super) fn combine(a: Insets, b: Insets, side: fn(i32, i32) -> i32) -> Insets {
    Insets::new(side(a.left, b.left), side(a.top, b.top), side(a.right, b.right), side(a.bottom, b.bottom))
}

pub(super) fn sum(a: Insets, b: Insets) -> Insets {
    combine(a, b, i32::saturating_add)
}

/// A level as a fraction from 0 to 1.
pub(super) fn share(level: u16) -> f32 {
    f32::from(level.min(MAX_LEVEL)) / f32::from(MAX_LEVEL)
}

/// Stores `value`, and returns whether that changed anything.
pub(super) fn update<T: PartialEq>(place: &mut T, value: T) -> bool {
    let changed = *place != value;
    *place = value;
    changed
}
