//! One view animation, played by each child of a group in turn.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use viewloom_graphics::Rect;
use viewloom_graphics::motion::{Interpolator, Tween};
use viewloom_resources::android::attr;
use viewloom_resources::{AnimId, Diagnostic, Element, Theme, Value};

use super::xml::{checked, curve, read_tween};
use crate::Axis;

/// Which child of a group enters first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnimationOrder {
    /// The first.
    #[default]
    Normal,
    /// The last.
    Reverse,
    /// Any.
    Random,
}

/// How a group's children enter; see [`Edit::set_layout_animation`](crate::Edit::set_layout_animation).
///
/// Delays are shares of the tween's duration.
#[derive(Clone, Debug)]
#[doc(alias("LayoutAnimationController", "GridLayoutAnimationController"))]
pub struct LayoutAnimation {
    tween: Tween,
    delay: f32,
    order: AnimationOrder,
    interpolator: Interpolator,
    /// The delays from column to column and from row to row.
    grid: Option<[f32; 2]>,
    reversed: [bool; 2],
    priority: Option<Axis>,
}

impl LayoutAnimation {
    /// Each child starts when the one before is half way.
    pub fn new(tween: Tween) -> Self {
        let (order, interpolator) = (AnimationOrder::Normal, Interpolator::Linear);
        Self { tween, delay: 0.5, order, interpolator, grid: None, reversed: [false; 2], priority: None }
    }

    /// Sets the delay from child to child.
    #[must_use]
    pub fn with_delay(self, delay: f32) -> Self {
        Self { delay, ..self }
    }

    /// Sets which child is first.
    #[must_use]
    pub fn with_order(self, order: AnimationOrder) -> Self {
        Self { order, ..self }
    }

    /// Sets how the children's starts are spread.
    #[must_use]
    pub fn with_interpolator(self, interpolator: Interpolator) -> Self {
        Self { interpolator, ..self }
    }

    /// Delays each child by its column and row instead.
    #[must_use]
    pub fn with_grid_delays(self, column: f32, row: f32) -> Self {
        Self { grid: Some([column, row]), ..self }
    }

    /// Has a grid start from its right, or its bottom.
    #[must_use]
    pub fn with_direction(self, right_to_left: bool, bottom_to_top: bool) -> Self {
        Self { reversed: [right_to_left, bottom_to_top], ..self }
    }

    /// Has a grid start all of one row (horizontal) or column (vertical) before the next.
    #[must_use]
    #[doc(alias = "directionPriority")]
    pub fn with_priority(self, lines: Axis) -> Self {
        Self { priority: Some(lines), ..self }
    }

    /// Reads a `<layoutAnimation>` or `<gridLayoutAnimation>`.
    #[doc(alias = "loadLayoutAnimation")]
    pub fn load(theme: &Theme, id: AnimId) -> Result<Self, Diagnostic> {
        Self::read(theme, &theme.resources().xml(id)?)
    }

    pub(crate) fn read(theme: &Theme, element: &Element) -> Result<Self, Diagnostic> {
        let attrs = theme.obtain_attributes(element);
        let is_grid = element.name() == "gridLayoutAnimation";
        let tween = attrs.xml(attr::animation).filter(|_| is_grid || element.name() == "layoutAnimation");
        let tween = tween.ok_or_else(|| {
            let cause =
                "a layout animation is a <layoutAnimation> or <gridLayoutAnimation> with android:animation";
            Diagnostic::error(element.location(), cause)
        })?;
        let share = |attr| match attrs.value(attr) {
            Some(Value::Fraction(share) | Value::ParentFraction(share)) => share,
            _ => attrs.float(attr).unwrap_or(0.5),
        };
        let mut animation = Self::new(read_tween(theme, &tween)?).with_delay(share(attr::delay));
        animation.interpolator = curve(&attrs)?.unwrap_or(Interpolator::Linear);
        animation.order = match attrs.int(attr::animationOrder) {
            Some(1) => AnimationOrder::Reverse,
            Some(2) => AnimationOrder::Random,
            _ => AnimationOrder::Normal,
        };
        if is_grid {
            let direction = attrs.int(attr::direction).unwrap_or(0);
            animation.grid = Some([share(attr::columnDelay), share(attr::rowDelay)]);
            animation.reversed = [direction & 1 != 0, direction & 2 != 0];
            animation.priority = match attrs.int(attr::directionPriority) {
                Some(1) => Some(Axis::Vertical),
                Some(2) => Some(Axis::Horizontal),
                _ => None,
            };
        }
        checked(&attrs, animation)
    }

    fn rank(&self, index: usize, count: usize, reversed: bool, seed: impl Hash) -> f32 {
        let index = match self.order {
            AnimationOrder::Normal => index,
            AnimationOrder::Reverse => count - 1 - index,
            AnimationOrder::Random => {
                let mut hasher = DefaultHasher::new();
                seed.hash(&mut hasher);
                hasher.finish() as usize % count
            }
        };
        (if reversed { count - 1 - index } else { index }) as f32
    }

    /// The tween of each child with one of these frames. Children with the same left or top share a column or row.
    pub(super) fn tweens(&self, frames: &[Rect], now: Duration) -> Vec<Tween> {
        let lines = |edge: fn(&Rect) -> i32| {
            let mut edges: Vec<i32> = frames.iter().map(edge).collect();
            edges.sort_unstable();
            edges.dedup();
            edges
        };
        let edges = [lines(|frame| frame.left), lines(|frame| frame.top)];
        let [columns, rows] = [0, 1].map(|axis| edges[axis].len() as f32);
        let delay_of = |index: usize, frame: &Rect| {
            let Some([across, down]) = self.grid else {
                let rank = self.rank(index, frames.len(), false, (now, index));
                return (rank * self.delay, frames.len() as f32 * self.delay);
            };
            let [column, row] = [(0, frame.left), (1, frame.top)].map(|(axis, edge)| {
                let line = edges[axis].partition_point(|other| *other < edge);
                self.rank(line, edges[axis].len(), self.reversed[axis], (now, index, axis))
            });
            let (across, down) = match self.priority {
                Some(Axis::Vertical) => (rows * down, down),
                Some(Axis::Horizontal) => (across, columns * across),
                None => (across, down),
            };
            (column * across + row * down, columns * across + rows * down)
        };
        let tween = |(index, frame)| {
            let (own, all) = delay_of(index, frame);
            let share = if all > 0.0 { self.interpolator.interpolate(own / all) * all } else { 0.0 };
            let millis = (self.tween.play_duration().as_secs_f32() * 1000.0 * share).round();
            self.tween.clone().with_start_offset(Duration::from_millis(millis as u64))
        };
        frames.iter().enumerate().map(tween).collect()
    }
}
