//! Drawable state and visibility, and how they spread through the tree.

use viewloom_resources::StateSet;

use crate::drawable::Drawable;
use crate::events::PressChanged;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::tasks::Alarm;
use crate::{Change, Ui, ViewNode, Visibility};

impl ViewNode {
    /// Applies `change` to background and foreground, and returns whether it said yes to either.
    pub(crate) fn for_drawables(&mut self, mut change: impl FnMut(&mut dyn Drawable) -> bool) -> bool {
        let foreground = self.extras.as_mut().and_then(|extras| extras.foreground.as_deref_mut());
        self.background
            .as_deref_mut()
            .into_iter()
            .chain(foreground)
            .fold(false, |any, each| change(each) | any)
    }
}

impl Ui {
    /// Returns whether that changed anything.
    pub(crate) fn set_state(&mut self, key: ViewKey, states: StateSet, on: bool) -> bool {
        let node = &mut self.nodes[key];
        let before = node.own_state;
        node.own_state.set(states, on);
        let changed = node.own_state != before;
        if changed {
            self.refresh_state(key);
        }
        changed
    }

    /// Works out the drawable state again, here and wherever it is borrowed.
    pub(crate) fn refresh_state(&mut self, key: ViewKey) {
        let state = self.combined_state(key);
        let node = &mut self.nodes[key];
        let changes = std::mem::replace(&mut node.drawable_state, state) ^ state;
        if changes.is_empty() {
            return;
        }
        let looks_different = node.for_drawables(|drawable| drawable.set_state(state));
        if changes.contains(StateSet::FOCUSED) {
            node.flags.set(Flags::SHOWS_FOCUS, looks_different);
        }
        if looks_different {
            self.invalidate(key);
            self.invalidate_shadow(key);
        }
        self.animate_state(key);
        self.notify(key, Change::State);
        for child in self.nodes[key].children() {
            if self.nodes[child.key].has(Flags::DUPLICATE_PARENT_STATE) {
                self.refresh_state(child.key);
            }
        }
        if let Some(parent) = self.nodes[key].parent {
            self.refresh_state(parent);
        }
    }

    fn combined_state(&self, key: ViewKey) -> StateSet {
        let node = &self.nodes[key];
        if let Some(parent) = node.parent.filter(|_| node.has(Flags::DUPLICATE_PARENT_STATE)) {
            return self.nodes[parent].drawable_state
                | (node.own_state & (StateSet::CHECKED | StateSet::CHECKABLE));
        }
        if !node.has(Flags::ADD_STATES_FROM_CHILDREN) {
            return node.own_state;
        }
        // A child that copies this view adds nothing, and would keep every state on for ever.
        let children = node.children().map(|child| &self.nodes[child.key]);
        children
            .filter(|child| !child.has(Flags::DUPLICATE_PARENT_STATE))
            .fold(node.own_state, |state, child| state | child.drawable_state)
    }

    pub(crate) fn set_pressed(&mut self, key: ViewKey, pressed: bool) {
        if self.nodes[key].is_pressed() != pressed {
            self.emit(key, PressChanged { pressed });
            self.set_state(key, StateSet::PRESSED, pressed);
        }
        for child in self.nodes[key].children() {
            if !pressed || !self.nodes[child.key].has(Flags::CLICKABLE | Flags::LONG_CLICKABLE) {
                self.set_pressed(child.key, pressed);
            }
        }
    }

    /// Unpresses the view without a click.
    pub(crate) fn reset_press(&mut self, key: ViewKey) {
        self.nodes[key].flags.remove(Flags::PREPRESSED);
        self.clear_alarms(key, |alarm| matches!(alarm, Alarm::Tap | Alarm::LongPress));
        if self.nodes[key].is_pressed() {
            self.set_pressed(key, false);
        }
    }

    /// For selected and activated, which children share.
    pub(crate) fn set_inherited_state(&mut self, key: ViewKey, state: StateSet, on: bool) {
        if !self.set_state(key, state, on) {
            return;
        }
        if state == StateSet::SELECTED && !on {
            self.reset_press(key);
        }
        for child in self.nodes[key].children() {
            self.set_inherited_state(child.key, state, on);
        }
    }

    pub(crate) fn set_window_focused(&mut self, key: ViewKey, focused: bool) {
        if self.set_state(key, StateSet::WINDOW_FOCUSED, focused) && !focused {
            self.reset_press(key);
        }
    }

    pub(crate) fn set_visibility(&mut self, key: ViewKey, visibility: Visibility) {
        let before = self.nodes[key].visibility;
        if before == visibility {
            return;
        }
        self.invalidate_in_parent(key);
        self.animate_presence(key, false);
        self.nodes[key].visibility = visibility;
        self.animate_presence(key, true);
        self.invalidate_in_parent(key);
        if [before, visibility].contains(&Visibility::Gone) {
            self.request_layout(key);
        }
        if visibility == Visibility::Gone {
            self.free_layer(key);
        }
        if visibility == Visibility::Visible {
            self.offer_focus(key);
        } else if self.nodes[key].has_focus() {
            self.give_up_focus(key);
        }
        if self.nodes[key].is_attached() {
            self.for_subtree(key, &mut |ui, key| ui.notify(key, Change::Visibility));
        } else {
            self.notify(key, Change::Visibility);
        }
    }
}
