//! Which rows of a list are checked.

use std::collections::BTreeSet;

/// How many rows of a list can be checked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChoiceMode {
    /// None.
    #[default]
    None,
    /// One: a click checks a row and unchecks the other.
    #[doc(alias = "singleChoice")]
    Single,
    /// Any number: a click checks or unchecks a row.
    #[doc(alias = "multipleChoice")]
    Multiple,
}

#[derive(Debug, Default)]
pub(super) struct Choices {
    pub(super) mode: ChoiceMode,
    pub(super) checked: BTreeSet<usize>,
}

impl Choices {
    pub(super) fn set(&mut self, position: usize, checked: bool) {
        match (self.mode, checked) {
            (ChoiceMode::None, _) => {}
            (ChoiceMode::Single, true) => self.checked = BTreeSet::from([position]),
            (ChoiceMode::Multiple, true) => _ = self.checked.insert(position),
            (_, false) => _ = self.checked.remove(&position),
        }
    }

    pub(super) fn click(&mut self, position: usize) {
        self.set(position, self.mode == ChoiceMode::Single || !self.checked.contains(&position));
    }

    pub(super) fn state_of(&self, position: usize) -> Option<bool> {
        (self.mode != ChoiceMode::None).then(|| self.checked.contains(&position))
    }

    pub(super) fn keep_below(&mut self, count: usize) {
        while self.checked.last().is_some_and(|last| *last >= count) {
            self.checked.pop_last();
        }
    }
}
