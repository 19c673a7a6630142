//! Finding cells for the children that do not name theirs.

use std::ops::Range;

use super::GridSpec;

/// Fills lanes one after another. In a horizontal grid a lane is a row, and its slots are the columns.
#[derive(Debug, Default)]
pub(super) struct Flow {
    lane: usize,
    slot: usize,
    /// For each slot, the first lane in which it is free. Empty if lanes have no end.
    free_from: Vec<usize>,
}

impl Flow {
    pub(super) fn restart(&mut self, slots: Option<usize>) {
        (self.lane, self.slot) = (0, 0);
        self.free_from.clear();
        self.free_from.resize(slots.unwrap_or(0), 0);
    }

    /// The lanes and slots of the next child, which must not ask for more slots than a lane has.
    pub(super) fn next(&mut self, lanes: GridSpec, slots: GridSpec) -> (Range<usize>, Range<usize>) {
        self.lane = lanes.start.unwrap_or(self.lane);
        self.slot = slots.start.unwrap_or(self.slot);
        if !self.free_from.is_empty() {
            match (lanes.start, slots.start) {
                (Some(_), Some(_)) => {}
                (None, Some(slot)) => self.lane = self.first_free(slot..slot + slots.span),
                (_, None) => self.seek(slots.span),
            }
            self.free_from[self.slot..self.slot + slots.span].fill(self.lane + lanes.span);
        }
        self.slot += slots.span;
        (self.lane..self.lane + lanes.span, self.slot - slots.span..self.slot)
    }

    fn first_free(&self, slots: Range<usize>) -> usize {
        self.free_from[slots].iter().copied().fold(self.lane, usize::max)
    }

    /// Moves on to the next `span` free slots in a row.
    fn seek(&mut self, span: usize) {
        loop {
            let from_start = self.slot == 0;
            while let Some(window) = self.free_from.get(self.slot..self.slot + span) {
                match window.iter().rposition(|free| *free > self.lane) {
                    Some(taken) => self.slot += taken + 1,
                    None => return,
                }
            }
            // If a whole lane had no room, neither has any other until a slot comes free.
            let freed = self.free_from.iter().copied().filter(|free| from_start && *free > self.lane).min();
            (self.lane, self.slot) = (freed.unwrap_or(self.lane + 1), 0);
        }
    }
}
