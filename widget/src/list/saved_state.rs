//! What a list keeps when its activity is created again: where it is scrolled, and what is selected and checked.

use viewloom_context::Bundle;
use viewloom_view::MAX_SIZE;

use super::arrangement::Snap;
use super::{ListView, Target};

impl ListView {
    pub(super) fn save(&self, state: &mut Bundle) {
        let first_shown =
            self.recycler.rows.first().map(|row| (row.position, row.cell.top - self.content.top));
        let top = match self.target {
            Some(Target::Top(position, offset)) => Some((position, offset)),
            _ if self.arrangement.snap != Snap::None => self.selected.map(|row| (row, 0)),
            _ => first_shown,
        };
        if let Some((position, offset)) = top {
            state.put("first", position);
            state.put("offset", offset);
        }
        if let Some(selected) = self.selected {
            state.put("selected", selected);
        }
        state.put("checked", Vec::from_iter(self.checked_item_positions()));
    }

    pub(super) fn restore(&mut self, state: &Bundle) {
        if let Some(row) = state.get("first") {
            self.set_selection(0);
            self.target = Some(Target::Top(row, state.get("offset").unwrap_or(0).clamp(-MAX_SIZE, MAX_SIZE)));
        }
        self.selected = state.get("selected");
        self.clear_choices();
        for position in state.get::<Vec<usize>>("checked").unwrap_or_default() {
            self.set_item_checked(position, true);
        }
    }
}
