//! Being checked, and telling the drawables and the listener.

use viewloom_context::Bundle;
use viewloom_resources::{StateSet, android::attr};
use viewloom_view::{Attributes, EventCx};

use crate::events::CheckedChanged;

#[derive(Debug)]
pub(super) struct CheckState {
    pub(super) checked: bool,
    reported: bool,
}

impl CheckState {
    pub(super) fn from_attributes(attrs: &Attributes) -> Self {
        let checked = attrs.bool(attr::checked).unwrap_or(false);
        Self { checked, reported: checked }
    }

    pub(super) fn save(&self, state: &mut Bundle) {
        state.put("checked", self.checked);
    }

    pub(super) fn restore(&mut self, state: &Bundle) {
        self.checked = state.get("checked").unwrap_or(self.checked);
    }

    pub(super) fn publish(&mut self, cx: &mut EventCx<'_>) {
        cx.set_own_state(StateSet::CHECKABLE, true);
        cx.set_own_state(StateSet::CHECKED, self.checked);
        if std::mem::replace(&mut self.reported, self.checked) != self.checked {
            cx.emit(CheckedChanged { checked: self.checked });
        }
    }
}
