//! Touch mode: while the user touches, only views that need the focus keep it.

use viewloom_input::{KeyAction, KeyEvent};

use super::{DescendantFocusability, FocusDirection};
use crate::Ui;
use crate::events::TouchModeChanged;
use crate::handle::ViewKey;
use crate::node::Flags;

impl Ui {
    /// Whether the user last touched the screen, as opposed to pressing a key.
    pub fn is_in_touch_mode(&self) -> bool {
        self.touch_mode
    }

    /// Enters or leaves touch mode in every tree. A touch or a key does this by itself.
    pub fn set_touch_mode(&mut self, touch_mode: bool) {
        if std::mem::replace(&mut self.touch_mode, touch_mode) == touch_mode {
            return;
        }
        self.enter(|ui| {
            let roots: Vec<ViewKey> = ui.trees.iter().map(|tree| tree.root).collect();
            for root in &roots {
                ui.broadcast(*root, TouchModeChanged { in_touch_mode: touch_mode });
            }
            for root in roots {
                if let Some(focused) = ui.focused_in(root) {
                    // Its focus ring comes or goes.
                    ui.invalidate(focused);
                }
                if touch_mode { ui.focus_for_touch(root) } else { ui.focus_for_keys(root) }
            }
        });
    }

    fn focus_for_touch(&mut self, root: ViewKey) {
        let keeps_focus = |ui: &Ui, key: ViewKey| ui.nodes[key].has(Flags::FOCUSABLE_IN_TOUCH_MODE);
        let Some(focused) = self.focused_in(root).filter(|key| !keeps_focus(self, *key)) else { return };
        let heir = self.lineage(focused).skip(1).find(|above| {
            keeps_focus(self, *above)
                && self.nodes[*above].descendant_focusability() == DescendantFocusability::After
        });
        if !heir.is_some_and(|heir| self.take_focus(heir, FocusDirection::Down, None)) {
            self.unfocus(focused);
        }
    }

    /// A group that held the focus for its descendants hands it back to them.
    fn focus_for_keys(&mut self, root: ViewKey) {
        match self.focused_in(root) {
            None => _ = self.focus_default(root),
            Some(group) if self.nodes[group].descendant_focusability() == DescendantFocusability::After => {
                self.take_focus(group, FocusDirection::Down, None);
            }
            Some(_) => {}
        }
    }

    /// Returns whether the key is used up: a navigation key that has only made the focus appear.
    pub(crate) fn leave_touch_mode_for(&mut self, root: ViewKey, event: &KeyEvent) -> bool {
        let navigates = event.code().is_navigation() || event.code().is_confirm();
        if !self.touch_mode
            || event.action() != KeyAction::Down
            || !(navigates || event.character().is_some())
        {
            return false;
        }
        let before = self.focused_in(root);
        self.set_touch_mode(false);
        navigates && self.focused_in(root) != before
    }
}
