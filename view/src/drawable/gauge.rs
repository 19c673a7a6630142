//! A part of the bounds that grows with the level: what `<clip>` and `<scale>` have in common.

use viewloom_graphics::{Gravity, LayoutDirection, Rect, Size};

use super::MAX_LEVEL;
use super::metrics::update;

#[derive(Debug)]
pub(super) struct Gauge {
    /// How much of the width and of the height is gone at level 0.
    loss: [f32; 2],
    gravity: Gravity,
    direction: LayoutDirection,
    level: u16,
}

impl Gauge {
    pub(super) fn new(loss: [f32; 2], gravity: Option<Gravity>) -> Self {
        Self { loss, gravity: gravity.unwrap_or(Gravity::LEFT), direction: LayoutDirection::Ltr, level: 0 }
    }

    /// The part of `bounds` at the present level. Only what exceeds `least` shrinks, but level 0 leaves nothing.
    pub(super) fn part(&self, bounds: Rect, least: Size) -> Rect {
        if self.level == 0 {
            return Rect::EMPTY;
        }
        let lacking = f64::from(MAX_LEVEL - self.level);
        let side = |length: i32, least: i32, loss: f32| {
            let spare = f64::from(length.saturating_sub(least).max(0));
            length.saturating_sub((spare * lacking * f64::from(loss) / f64::from(MAX_LEVEL)) as i32)
        };
        let (width, height) = (
            side(bounds.width(), least.width, self.loss[0]),
            side(bounds.height(), least.height, self.loss[1]),
        );
        self.gravity.apply(Size::new(width, height), bounds, self.direction).intersect(bounds)
    }

    pub(super) fn set_level(&mut self, level: u16) -> bool {
        update(&mut self.level, level.min(MAX_LEVEL))
    }

    pub(super) fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        let before = std::mem::replace(&mut self.direction, direction);
        self.gravity.absolute(before) != self.gravity.absolute(direction)
    }
}
