//! Working out the two edges of a RelativeLayout's child along one axis.

use super::order::Anchor;
use super::rules::{AFTER, ALIGN_HIGH, ALIGN_LOW, AxisRules, BEFORE, RELATIONS};
use crate::spec::clamp_offset;
use crate::{LayoutSize, MeasureSpec};

/// A child along one axis, whose low end is the left or top.
#[derive(Clone, Copy, Debug)]
pub(super) struct Extent {
    pub(super) wish: LayoutSize,
    pub(super) margins: (i32, i32),
    pub(super) rules: AxisRules,
    pub(super) parent_if_missing: bool,
    pub(super) low: i32,
    pub(super) high: i32,
}

impl Extent {
    pub(super) fn outer_low(&self) -> i32 {
        self.low - self.margins.0
    }

    pub(super) fn outer_high(&self) -> i32 {
        self.high + self.margins.1
    }

    pub(super) fn put(&mut self, low: i32, length: i32) {
        self.low = clamp_offset(low);
        self.high = self.low + length;
    }

    pub(super) fn shift(&mut self, by: i32) {
        (self.low, self.high) = (self.low + by, self.high + by);
    }
}

/// The edges that a child's rules have fixed.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pins {
    pub(super) low: Option<i32>,
    pub(super) high: Option<i32>,
}

/// The layout along one axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Room {
    /// The size that children are placed against, if there is a limit.
    pub(super) size: Option<i32>,
    pub(super) padding: (i32, i32),
    /// The layout's real size is known only once its children are placed.
    pub(super) wraps: bool,
    /// A child that nothing pins goes to the high end.
    pub(super) reversed: bool,
}

impl Room {
    fn low_for(&self, child: &Extent) -> i32 {
        self.padding.0 + child.margins.0
    }

    fn high_for(&self, child: &Extent) -> Option<i32> {
        Some(self.size? - self.padding.1 - child.margins.1)
    }

    /// On each edge, the layout's own edge wins over lining up with a sibling, which wins over adjoining one.
    pub(super) fn pins(&self, index: usize, anchors: &[Anchor; RELATIONS], all: &[Extent]) -> Pins {
        let child = &all[index];
        let follow =
            |relation: usize, edge: fn(&Extent) -> i32, margin: i32, parent: Option<i32>| match anchors
                [relation]
            {
                Anchor::Sibling(sibling) => Some(clamp_offset(edge(&all[sibling]) + margin)),
                Anchor::Missing if child.parent_if_missing => parent,
                _ => None,
            };
        let (low, high) = (Some(self.low_for(child)), self.high_for(child));
        Pins {
            low: low
                .filter(|_| child.rules.parent[0])
                .or_else(|| follow(ALIGN_LOW, |sibling| sibling.low, child.margins.0, low))
                .or_else(|| follow(AFTER, Extent::outer_high, child.margins.0, low)),
            high: high
                .filter(|_| child.rules.parent[1])
                .or_else(|| follow(ALIGN_HIGH, |sibling| sibling.high, -child.margins.1, high))
                .or_else(|| follow(BEFORE, Extent::outer_low, -child.margins.1, high)),
        }
    }

    /// The spec for a child between its pins, or the layout's edges where it has none.
    pub(super) fn spec(&self, child: &Extent, pins: Pins) -> MeasureSpec {
        if let Pins { low: Some(low), high: Some(high) } = pins {
            return MeasureSpec::Exactly(high - low);
        }
        let Some(edge) = self.high_for(child) else { return unlimited(child.wish) };
        let room = pins.high.unwrap_or(edge) - pins.low.unwrap_or(self.low_for(child));
        match child.wish {
            LayoutSize::MatchParent => MeasureSpec::Exactly(room),
            _ if room < 0 => unlimited(child.wish),
            LayoutSize::Pixels(size) => MeasureSpec::Exactly(size.min(room)),
            LayoutSize::WrapContent => MeasureSpec::AtMost(room),
        }
    }

    /// The spec for a child whose rules on this axis have not been looked at yet.
    pub(super) fn provisional_spec(&self, child: &Extent) -> MeasureSpec {
        match (self.high_for(child), child.wish) {
            (None, wish) => unlimited(wish),
            (Some(high), LayoutSize::MatchParent) => MeasureSpec::Exactly(high - self.low_for(child)),
            (Some(high), _) => MeasureSpec::AtMost(high - self.low_for(child)),
        }
    }

    /// Fixes the edges that `pins` leaves open, and returns whether the child is to be centred.
    pub(super) fn settle(&self, child: &mut Extent, pins: Pins, length: i32) -> bool {
        match (pins.low, pins.high) {
            (Some(low), Some(high)) => (child.low, child.high) = (low, high),
            (Some(low), None) => child.put(low, length),
            (None, Some(high)) => child.put(high - length, length),
            (None, None) => {
                let low = match (self.size, self.high_for(child)) {
                    (Some(size), _) if child.rules.centered && !self.wraps => (size - length) / 2,
                    (_, Some(high)) if self.reversed => high - length,
                    _ => self.low_for(child),
                };
                child.put(low, length);
                return child.rules.centered;
            }
        }
        false
    }

    /// How large the layout must be to hold the child, but for the padding at its high end.
    pub(super) fn reach(&self, child: &Extent) -> i32 {
        match self.size {
            Some(size) if self.reversed => size - child.outer_low(),
            _ => child.outer_high(),
        }
    }

    /// Moves a child that depends on the size of a wrapping layout, now that it is known to be `size`.
    pub(super) fn readjust(&self, child: &mut Extent, length: i32, size: i32) {
        if child.rules.centered {
            child.put((size - length) / 2, length);
        } else if child.rules.parent[1] {
            child.put(size - self.padding.1 - length, length);
        }
    }
}

fn unlimited(wish: LayoutSize) -> MeasureSpec {
    MeasureSpec::Unspecified(0).for_child(0, wish)
}
