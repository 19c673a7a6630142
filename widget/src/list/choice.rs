//! Which rows of a list are checked.

use std::collections::BTreeSet;

use super::ListView;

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

/// Choices. A checked row is activated, and also checked if it is a [`CheckedTextView`](crate::CheckedTextView)
/// or a [`CompoundButton`](crate::CompoundButton).
impl ListView {
    /// Sets how many rows can be checked. A change unchecks all.
    #[doc(alias = "setChoiceMode")]
    pub fn set_choice_mode(&mut self, mode: ChoiceMode) {
        if std::mem::replace(&mut self.choices.mode, mode) != mode {
            self.clear_choices();
        }
    }

    /// Checks or unchecks a row. It does nothing with [`ChoiceMode::None`].
    #[doc(alias = "setItemChecked")]
    pub fn set_item_checked(&mut self, position: usize, checked: bool) {
        self.choices.set(self.row_of(position), checked);
        // The next layout drops a position that is still past the end then.
        self.needs_layout |= position >= self.count();
    }

    /// Whether a row is checked.
    #[doc(alias = "isItemChecked")]
    pub fn is_item_checked(&self, position: usize) -> bool {
        self.choices.checked.contains(&self.row_of(position))
    }

    /// The checked row of a list with [`ChoiceMode::Single`].
    #[doc(alias = "getCheckedItemPosition")]
    pub fn checked_item_position(&self) -> Option<usize> {
        self.checked_item_positions().next().filter(|_| self.choices.mode == ChoiceMode::Single)
    }

    /// The checked rows, in rising order.
    #[doc(alias("getCheckedItemPositions", "getCheckedItemCount"))]
    pub fn checked_item_positions(&self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator {
        self.choices.checked.iter().map(|row| self.position_of(*row).unwrap_or(0))
    }

    /// Unchecks every row.
    #[doc(alias = "clearChoices")]
    pub fn clear_choices(&mut self) {
        self.choices.checked.clear();
    }
}
