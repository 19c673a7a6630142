//! The states that a list puts its rows in.

use viewloom_view::{Handle, Ui};

use crate::{CheckedTextView, CompoundButton};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Look {
    pub(super) selected: bool,
    pub(super) pressed: bool,
    /// `None` leaves it to the binder, as in a list with no choice mode.
    pub(super) checked: Option<bool>,
}

impl Look {
    /// A binder may have checked the row, so the next change sets that again.
    pub(super) fn doubt_checked(&mut self) {
        self.checked = None;
    }

    /// Sets only what differs, which leaves alone a press on a button in the row.
    pub(super) fn change(&mut self, ui: &mut Ui, row: Handle, new: Look) {
        let old = std::mem::replace(self, new);
        if old == new {
            return;
        }
        let Ok(mut view) = ui.try_edit(row) else { return };
        if old.selected != new.selected {
            view.set_selected(new.selected);
        }
        if old.pressed != new.pressed {
            view.set_pressed(new.pressed);
        }
        if old.checked != new.checked {
            let checked = new.checked == Some(true);
            view.set_activated(checked);
            drop(view);
            if let Some(text) = ui.cast::<CheckedTextView>(row) {
                ui.edit(text).set_checked(checked);
            } else if let Some(button) = ui.cast::<CompoundButton>(row) {
                ui.edit(button).set_checked(checked);
            }
        }
    }
}
