//! Which view gets the keys, and how that changes.

mod directional;
mod search;
mod tab_order;
mod touch_mode;

use viewloom_graphics::Rect;
use viewloom_input::{KeyAction, KeyCode, KeyEvent, Modifiers};
use viewloom_resources::StateSet;

use crate::events::{FocusChanged, GlobalFocusChanged};
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Change, Handle, Ui, ViewNode};

/// A way for focus to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FocusDirection {
    /// To the left.
    Left,
    /// To the right.
    Right,
    /// Upward.
    Up,
    /// Downward.
    Down,
    /// To the next in tab order.
    Forward,
    /// To the previous in tab order.
    Backward,
}

impl FocusDirection {
    /// The move that a key press asks for: an arrow, Tab or Shift+Tab.
    pub fn of_key(event: &KeyEvent) -> Option<Self> {
        let held = event.modifiers() - Modifiers::CAPS_LOCK;
        match (event.action(), event.code()) {
            (KeyAction::Up, _) => None,
            (_, KeyCode::Tab) if held == Modifiers::SHIFT => Some(Self::Backward),
            _ if !held.is_empty() => None,
            (_, KeyCode::Tab) => Some(Self::Forward),
            (_, KeyCode::DpadLeft) => Some(Self::Left),
            (_, KeyCode::DpadRight) => Some(Self::Right),
            (_, KeyCode::DpadUp) => Some(Self::Up),
            (_, KeyCode::DpadDown) => Some(Self::Down),
            _ => None,
        }
    }

    /// Its place among a view's next-focus links.
    pub(crate) fn link_index(self) -> Option<usize> {
        (self != Self::Backward).then_some(self as usize)
    }

    fn starts_at_first_child(self) -> bool {
        matches!(self, Self::Right | Self::Down | Self::Forward)
    }
}

/// Who takes the focus when a group is asked to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DescendantFocusability {
    /// The group if it can, else a descendant.
    #[default]
    Before,
    /// A descendant if one can, else the group.
    After,
    /// Only ever the group.
    Block,
}

impl ViewNode {
    fn descendant_focusability(&self) -> DescendantFocusability {
        self.group.as_ref().map(|group| group.descendant_focusability).unwrap_or_default()
    }

    /// Whether it could be focused, as far as it alone can tell.
    fn can_take_focus(&self, touch_mode: bool) -> bool {
        let size_known = self.has(Flags::LAID_OUT) && !self.has(Flags::NEEDS_LAYOUT);
        self.is_visible()
            && self.is_enabled()
            && self.is_focusable()
            && (!touch_mode || self.has(Flags::FOCUSABLE_IN_TOUCH_MODE))
            && !(size_known && self.frame.is_empty())
    }
}

impl Ui {
    /// Focuses the view, or for a group perhaps a descendant, and returns whether that worked.
    pub fn request_focus<T>(&mut self, view: Handle<T>) -> bool {
        self.request_focus_towards(view, FocusDirection::Down)
    }

    /// As [`request_focus`](Self::request_focus), for focus that is moving in `direction`: a group tries
    /// its first or its last child first.
    pub fn request_focus_towards<T>(&mut self, view: Handle<T>, direction: FocusDirection) -> bool {
        self.contains(view) && self.enter(|ui| ui.take_focus(view.key, direction, None))
    }

    /// Takes the focus from the view or its descendant. Outside touch mode it goes to the tree's first
    /// focusable view, which may be the same one.
    pub fn clear_focus<T>(&mut self, view: Handle<T>) {
        if self.live(view.key).is_some_and(ViewNode::has_focus) {
            self.enter(|ui| ui.give_up_focus(view.key));
        }
    }

    /// The focused view at or below `view`.
    pub fn find_focus<T>(&self, view: Handle<T>) -> Option<Handle> {
        self.live(view.key).and_then(|_| self.focused_in(view.key)).map(Handle::new)
    }

    pub(crate) fn focused_in(&self, mut key: ViewKey) -> Option<ViewKey> {
        while let Some(child) = self.nodes[key].focused_child() {
            key = child.key;
        }
        self.nodes[key].is_focused().then_some(key)
    }

    /// `from` is where the focus was, in the root's coordinates.
    pub(crate) fn take_focus(&mut self, key: ViewKey, direction: FocusDirection, from: Option<Rect>) -> bool {
        let own = |ui: &mut Ui| ui.focus_own(key, direction, from);
        let below = |ui: &mut Ui| {
            let mut children = ui.nodes[key].children();
            let attempt =
                |child: Handle| ui.nodes[child.key].is_visible() && ui.take_focus(child.key, direction, from);
            if direction.starts_at_first_child() {
                children.any(attempt)
            } else {
                children.rev().any(attempt)
            }
        };
        match self.nodes[key].descendant_focusability() {
            DescendantFocusability::Before => own(self) || below(self),
            DescendantFocusability::After => below(self) || own(self),
            DescendantFocusability::Block => own(self),
        }
    }

    pub(crate) fn focus_own(&mut self, key: ViewKey, direction: FocusDirection, from: Option<Rect>) -> bool {
        let blocks =
            |above: ViewKey| self.nodes[above].descendant_focusability() == DescendantFocusability::Block;
        if !self.nodes[key].can_take_focus(self.touch_mode) || self.lineage(key).skip(1).any(blocks) {
            return false;
        }
        if self.nodes[key].is_focused() {
            return true;
        }
        let root = self.root_of(key);
        let old = self.focused_in(root);
        // The tree is put right before anyone is told, since whoever hears may move the focus again.
        if let Some(old) = old {
            self.mark_focus(old, false);
        }
        self.mark_focus(key, true);
        if let Some(old) = old {
            self.announce_loss(old);
        }
        self.broadcast(root, GlobalFocusChanged { old: old.map(Handle::new), new: Some(Handle::new(key)) });
        let origin = self.frame_in(key, root);
        let from = from.map(|from| from.offset(origin.left.saturating_neg(), origin.top.saturating_neg()));
        self.announce(key, Change::FocusGained { direction, from });
        self.scroll_to_focus(key);
        true
    }

    /// Scrolls to the newly focused view, once it has a place.
    fn scroll_to_focus(&mut self, key: ViewKey) {
        if !self.nodes[self.root_of(key)].has(Flags::NEEDS_LAYOUT) {
            self.reveal(Handle::<()>::new(key), self.focused_rect(Handle::<()>::new(key)));
        } else if let Some(tree) = self.tree_of_mut(key) {
            tree.focus_unrevealed = true;
        }
    }

    /// Sets or clears the view's focus and the trail that leads to it.
    fn mark_focus(&mut self, key: ViewKey, focused: bool) {
        self.nodes[key].own_state.set(StateSet::FOCUSED, focused);
        let mut child = key;
        while let Some(parent) = self.nodes[child].parent {
            if let Some(group) = &mut self.nodes[parent].group {
                group.focused_child = focused.then_some(child);
            }
            child = parent;
        }
    }

    fn announce_loss(&mut self, key: ViewKey) {
        self.reset_press(key);
        self.announce(key, Change::FocusLost);
    }

    fn announce(&mut self, key: ViewKey, change: Change) {
        self.emit(key, FocusChanged { focused: change != Change::FocusLost });
        self.refresh_state(key);
        self.invalidate(key);
        self.notify(key, change);
    }

    /// Leaves the tree with no focus if one of `children` of `parent` holds it, and returns whether one did.
    pub(crate) fn drop_focus(&mut self, parent: ViewKey, children: &[Handle]) -> bool {
        let holder = self.nodes[parent].focused_child().filter(|child| children.contains(child));
        holder.is_some_and(|child| self.unfocus(child.key))
    }

    pub(crate) fn unfocus(&mut self, key: ViewKey) -> bool {
        let Some(focused) = self.focused_in(key) else { return false };
        self.mark_focus(focused, false);
        self.announce_loss(focused);
        self.broadcast(self.root_of(key), GlobalFocusChanged { old: Some(Handle::new(focused)), new: None });
        true
    }

    pub(crate) fn give_up_focus(&mut self, key: ViewKey) {
        if self.unfocus(key) {
            self.refocus(key);
        }
    }

    /// Someone with only keys is never left without a focused view, if the tree has one to offer.
    pub(crate) fn refocus(&mut self, key: ViewKey) {
        let root = self.root_of(key);
        if !self.touch_mode && self.nodes[root].is_attached() && !self.nodes[root].has_focus() {
            self.take_focus(root, FocusDirection::Down, None);
        }
    }

    /// The view may have become able to take the focus, which the next frame looks into.
    pub(crate) fn offer_focus(&mut self, key: ViewKey) {
        if !self.touch_mode
            && let Some(tree) = self.tree_of_mut(key)
        {
            tree.seeks_focus = true;
        }
    }

    /// A subtree with a focused view has joined a tree, whose own focus gives way.
    pub(crate) fn adopt_focus(&mut self, focused: ViewKey, previous: Option<ViewKey>) {
        if let Some(previous) = previous {
            self.mark_focus(previous, false);
        }
        self.mark_focus(focused, true);
        if let Some(previous) = previous {
            self.announce_loss(previous);
        }
        if let Some(tree) = self.tree_of_mut(focused) {
            tree.focus_unrevealed = true;
        }
    }

    /// Focuses the view marked as the default, or else the first that will.
    pub(crate) fn focus_default(&mut self, root: ViewKey) -> bool {
        let marked = self.find_below(root, None, &|node| node.has(Flags::FOCUSED_BY_DEFAULT));
        let shown = marked.filter(|key| self.lineage(*key).all(|above| self.nodes[above].is_visible()));
        shown.into_iter().chain([root]).any(|key| self.take_focus(key, FocusDirection::Down, None))
    }
}
