//! Which rectangle lies next in a direction.

use viewloom_graphics::Rect;

use super::FocusDirection;

/// Distance along the direction counts this much more than distance across it, when both are squared.
const ALONG_WEIGHT: i128 = 13;

/// A rectangle turned so that travel is towards higher numbers.
#[derive(Clone, Copy)]
struct Span {
    back: i64,
    front: i64,
    low: i64,
    high: i64,
}

impl Span {
    fn new(rect: Rect, direction: FocusDirection) -> Self {
        let [left, top, right, bottom] = [rect.left, rect.top, rect.right, rect.bottom].map(i64::from);
        let [back, front, low, high] = match direction {
            FocusDirection::Left => [-right, -left, top, bottom],
            FocusDirection::Right => [left, right, top, bottom],
            FocusDirection::Up => [-bottom, -top, left, right],
            _ => [top, bottom, left, right],
        };
        Self { back, front, low, high }
    }

    fn middle(self) -> i64 {
        self.low + (self.high - self.low) / 2
    }
}

/// How a rectangle lies relative to the focused one.
#[derive(Clone, Copy)]
struct Bearing {
    in_line: bool,
    wholly_ahead: bool,
    gap: i64,
    reach: i64,
    cost: i128,
}

impl Bearing {
    /// Gives `None` for a rectangle that is not ahead at all.
    fn of(other: Span, from: Span) -> Option<Self> {
        let wholly_ahead = other.back >= from.front;
        let gap = (other.back - from.front).max(0);
        ((other.back > from.back || wholly_ahead) && other.front > from.front).then(|| Self {
            in_line: other.high > from.low && other.low < from.high,
            wholly_ahead,
            gap,
            reach: other.front - from.front,
            cost: ALONG_WEIGHT * i128::from(gap).pow(2) + i128::from(other.middle() - from.middle()).pow(2),
        })
    }

    /// Being in line always wins sideways. Up and down, it does not jump over a whole nearer row.
    fn wins_by_line(self, other: Self, sideways: bool) -> bool {
        self.in_line && !other.in_line && (sideways || !other.wholly_ahead || self.gap < other.reach)
    }

    fn beats(self, other: Self, sideways: bool) -> bool {
        self.wins_by_line(other, sideways) || (!other.wins_by_line(self, sideways) && self.cost < other.cost)
    }
}

/// The best of `candidates` for a move from `from`; the earlier one wins a tie.
pub(super) fn nearest<T>(
    from: Rect,
    direction: FocusDirection,
    candidates: impl Iterator<Item = (T, Rect)>,
) -> Option<T> {
    let sideways = matches!(direction, FocusDirection::Left | FocusDirection::Right);
    let from = Span::new(from, direction);
    candidates
        .filter_map(|(item, rect)| Some((item, Bearing::of(Span::new(rect, direction), from)?)))
        .reduce(|best, next| if next.1.beats(best.1, sideways) { next } else { best })
        .map(|(item, _)| item)
}
