//! Positioning a grid's lines: the smallest positions that keep every least and greatest distance between
//! them. Greatest distances that cannot be kept are given up, in the order in which Android gives them up.

use std::ops::Range;

/// Distances are reported up to this, so that a few of them can be added.
const FARTHEST: i32 = 1 << 28;

/// Up to this many rows or columns, the search for a limit to give up is Android's. That takes cubic time,
/// so larger grids give up the first one that is seen to be at fault.
const THOROUGH_UP_TO: usize = 64;

/// Line `to` lies at least `distance` after line `from`. A limit runs backwards, with a negative distance.
#[derive(Clone, Copy, Debug)]
pub(super) struct Constraint {
    pub(super) from: usize,
    pub(super) to: usize,
    pub(super) distance: i32,
}

#[derive(Debug, Default)]
pub(super) struct Lines {
    /// Least distances, in the order of their first lines.
    pub(super) needs: Vec<Constraint>,
    /// Greatest distances, from the last line backwards.
    pub(super) limits: Vec<Constraint>,
    /// Which limits have been given up.
    pub(super) waived: Vec<bool>,
    positions: Vec<i32>,
    /// The line that last pushed each line on.
    pushers: Vec<Option<usize>>,
    visits: Vec<usize>,
}

impl Lines {
    pub(super) fn set_count(&mut self, cells: usize) {
        self.positions.resize(cells + 1, 0);
        self.pushers.resize(cells + 1, None);
    }

    /// Whether the grid is small enough to be solved exactly as Android does.
    pub(super) fn is_thorough(&self) -> bool {
        self.positions.len() <= THOROUGH_UP_TO + 1
    }

    /// Where `line` is, counted from the first line, or else from where that would be if nothing had pushed it.
    pub(super) fn position(&self, line: usize, from_first: bool) -> i32 {
        if from_first { self.length(&(0..line)) } else { self.positions[line].min(FARTHEST) }
    }

    /// The distance between the lines around `cells`.
    pub(super) fn length(&self, cells: &Range<usize>) -> i32 {
        self.exact_length(cells).clamp(-FARTHEST, FARTHEST)
    }

    /// As [`length`](Self::length), however large. A child's measurement keeps its low bits.
    pub(super) fn exact_length(&self, cells: &Range<usize>) -> i32 {
        self.positions[cells.end].wrapping_sub(self.positions[cells.start])
    }

    /// Gives up limits until the rest can be kept.
    pub(super) fn solve(&mut self) {
        while !self.try_solve(self.is_thorough()) {
            let rounds = if self.is_thorough() { self.positions.len() } else { 1 };
            let at_fault = (0..rounds).filter_map(|_| self.push_all().first_limit).min();
            let Some(limit) = at_fault.or_else(|| self.waived.iter().position(|waived| !waived)) else {
                return;
            };
            self.waived[limit] = true;
        }
    }

    /// Returns whether every constraint can be kept. If not, a `patient` attempt leaves the lines where
    /// Android's would be, and any other stops as soon as it knows.
    pub(super) fn try_solve(&mut self, patient: bool) -> bool {
        self.positions.fill(0);
        self.pushers.fill(None);
        for _ in 0..self.positions.len() {
            if !self.push_all().moved {
                return true;
            }
            if !patient && self.some_line_pushes_itself() {
                break;
            }
        }
        false
    }

    fn push_all(&mut self) -> Round {
        let mut round = Round { moved: false, first_limit: None };
        let mut push = |constraint: &Constraint| {
            // Wrapping, as on Android, decides which limit goes in a grid that is smaller than its padding.
            let least = self.positions[constraint.from].wrapping_add(constraint.distance);
            let moves = least > self.positions[constraint.to];
            if moves {
                (self.positions[constraint.to], self.pushers[constraint.to]) = (least, Some(constraint.from));
            }
            moves
        };
        for need in &self.needs {
            round.moved |= push(need);
        }
        for (index, limit) in self.limits.iter().enumerate() {
            if !self.waived[index] && push(limit) {
                round.moved = true;
                round.first_limit.get_or_insert(index);
            }
        }
        round
    }

    fn some_line_pushes_itself(&mut self) -> bool {
        self.visits.clear();
        self.visits.resize(self.positions.len(), usize::MAX);
        (0..self.positions.len()).any(|start| {
            let mut next = Some(start);
            while let Some(line) = next.filter(|line| self.visits[*line] == usize::MAX) {
                self.visits[line] = start;
                next = self.pushers[line];
            }
            next.is_some_and(|line| self.visits[line] == start)
        })
    }
}

struct Round {
    moved: bool,
    /// The first limit that moved a line.
    first_limit: Option<usize>,
}
