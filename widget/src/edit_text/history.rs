//! Undo and redo.

use std::collections::VecDeque;
use std::ops::Range;

/// The oldest steps go once there are more than this many, or they hold more than this much text.
const MAX_STEPS: usize = 256;
const MAX_BYTES: usize = 1 << 20;

struct Step {
    at: usize,
    removed: String,
    inserted: String,
}

#[derive(Default)]
pub(super) struct History {
    pub(super) is_off: bool,
    steps: VecDeque<Step>,
    /// How many of the steps are in effect. The others can be redone.
    done: usize,
    /// The last step may still grow.
    is_open: bool,
}

impl History {
    pub(super) fn clear(&mut self) {
        *self = Self { is_off: self.is_off, ..Self::default() };
    }

    pub(super) fn close_step(&mut self) {
        self.is_open = false;
    }

    /// Typing on, up to the end of a word, joins the last step. So do composing and deleting backwards.
    pub(super) fn record(&mut self, at: usize, removed: &str, inserted: &str, is_composing: bool) {
        if self.is_off {
            return;
        }
        self.steps.truncate(self.done);
        let end = at + removed.len();
        match self.steps.back_mut().filter(|last| self.is_open && last.at + last.inserted.len() == end) {
            Some(last)
                if at >= last.at
                    && (is_composing || (removed.is_empty() && !ends_word(&last.inserted, inserted))) =>
            {
                last.inserted.replace_range(at - last.at.., inserted);
            }
            Some(last) if inserted.is_empty() && last.inserted.is_empty() => {
                last.removed.insert_str(0, removed);
                last.at = at;
            }
            _ => {
                self.steps.push_back(Step { at, removed: removed.into(), inserted: inserted.into() });
                let mut bytes: usize = self.steps.iter().map(Step::bytes).sum();
                while self.steps.len() > MAX_STEPS || (bytes > MAX_BYTES && self.steps.len() > 1) {
                    bytes -= self.steps.pop_front().map_or(0, |step| step.bytes());
                }
            }
        }
        (self.done, self.is_open) = (self.steps.len(), true);
    }

    /// What to replace, and with what.
    pub(super) fn undo(&mut self) -> Option<(Range<usize>, String)> {
        (self.done, self.is_open) = (self.done.checked_sub(1)?, false);
        let step = &self.steps[self.done];
        Some((step.at..step.at + step.inserted.len(), step.removed.clone()))
    }

    pub(super) fn redo(&mut self) -> Option<(Range<usize>, String)> {
        let step = self.steps.get(self.done)?;
        (self.done, self.is_open) = (self.done + 1, false);
        Some((step.at..step.at + step.removed.len(), step.inserted.clone()))
    }
}

impl Step {
    fn bytes(&self) -> usize {
        self.removed.len() + self.inserted.len()
    }
}

fn ends_word(before: &str, typed: &str) -> bool {
    before.ends_with(char::is_whitespace) && !typed.starts_with(char::is_whitespace)
}
