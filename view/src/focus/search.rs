//! Finding the view that focus moves to next.

use std::collections::HashSet;

use viewloom_graphics::Rect;

use super::{DescendantFocusability, FocusDirection, directional, tab_order};
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{EventCx, Handle, Ui, ViewNode};

impl EventCx<'_> {
    /// Moves the focus on as an arrow key would, if there is anywhere to go.
    pub fn move_focus(&mut self, direction: FocusDirection) {
        let root = Handle::<()>::new(self.ui.root_of(self.key));
        self.ui.move_focus_within(root, direction);
    }

    /// Whether a move in `direction` from the focused descendant would find another.
    pub fn can_move_focus_within(&self, direction: FocusDirection) -> bool {
        let from = self.ui.focused_in(self.key).filter(|from| *from != self.key);
        from.is_some_and(|from| self.ui.search_within(self.key, from, direction).is_some_and(|to| to != from))
    }
}

impl Ui {
    /// Moves the focus from one of the group's descendants to another, and returns whether it could.
    pub fn move_focus_within<T>(&mut self, group: Handle<T>, direction: FocusDirection) -> bool {
        let Some(from) = self.live(group.key).and_then(|_| self.focused_in(group.key)) else { return false };
        let to = self.search_within(group.key, from, direction).filter(|to| *to != from);
        let area = self.frame_in(from, self.root_of(from));
        to.is_some_and(|to| self.enter(|ui| ui.take_focus(to, direction, Some(area))))
    }

    /// The view that a move in `direction` from `view` would focus.
    pub fn focus_search<T>(&self, view: Handle<T>, direction: FocusDirection) -> Option<Handle> {
        self.live(view.key)?;
        self.search_within(self.root_of(view.key), view.key, direction).map(Handle::new)
    }

    pub(crate) fn search_within(
        &self,
        root: ViewKey,
        from: ViewKey,
        direction: FocusDirection,
    ) -> Option<ViewKey> {
        if let Some(linked) = self.follow_links(root, from, direction) {
            return Some(linked);
        }
        let mut candidates = Vec::new();
        self.collect_focusable(root, &mut candidates);
        if let FocusDirection::Forward | FocusDirection::Backward = direction {
            let link = |key: ViewKey| self.link_of(root, key, FocusDirection::Forward);
            return tab_order::step(candidates, link, from, direction == FocusDirection::Forward);
        }
        let mut origin = self.frame_in(from, root);
        if from == root {
            // From a group into itself, the search starts at the corner that the move comes from.
            origin = match direction.starts_at_first_child() {
                true => Rect::new(origin.left, origin.top, origin.left, origin.top),
                false => Rect::new(origin.right, origin.bottom, origin.right, origin.bottom),
            };
        }
        let others = candidates.into_iter().filter(|key| *key != from && *key != root);
        directional::nearest(origin, direction, others.map(|key| (key, self.frame_in(key, root))))
    }

    /// What the window does with an arrow or Tab that nothing consumed.
    pub(crate) fn navigate(&mut self, root: ViewKey, direction: FocusDirection) -> bool {
        let Some(from) = self.focused_in(root) else { return self.focus_default(root) };
        if self.move_focus_within(Handle::<()>::new(root), direction) {
            return true;
        }
        let chain: Vec<ViewKey> = self.lineage(from).collect();
        chain.into_iter().any(|key| self.call(key, |widget, cx| widget.on_unhandled_move(cx, direction)))
    }

    /// Follows next-focus links past views that are hidden or not focusable.
    fn follow_links(&self, root: ViewKey, from: ViewKey, direction: FocusDirection) -> Option<ViewKey> {
        let mut seen = HashSet::new();
        std::iter::successors(self.link_of(root, from, direction), |key| self.link_of(root, *key, direction))
            .take_while(|key| seen.insert(*key))
            .find(|key| {
                let node = &self.nodes[*key];
                node.is_focusable()
                    && node.is_visible()
                    && (!self.touch_mode || node.has(Flags::FOCUSABLE_IN_TOUCH_MODE))
            })
    }

    fn link_of(&self, root: ViewKey, key: ViewKey, direction: FocusDirection) -> Option<ViewKey> {
        let link = |node: &ViewNode, direction: FocusDirection| {
            node.extras.as_ref()?.next_focus[direction.link_index()?]
        };
        if direction == FocusDirection::Backward {
            let id = self.nodes[key].id?;
            self.find_outward(root, key, &|node| link(node, FocusDirection::Forward) == Some(id))
        } else {
            let id = link(&self.nodes[key], direction)?;
            self.find_outward(root, key, &|node| node.id == Some(id))
        }
    }

    /// The nearest match, so that a link in one row of a list finds that row's view and not the first row's.
    fn find_outward(
        &self,
        root: ViewKey,
        start: ViewKey,
        wanted: &dyn Fn(&ViewNode) -> bool,
    ) -> Option<ViewKey> {
        let mut searched = None;
        for key in self.lineage(start) {
            let found = self.find_below(key, searched, wanted);
            if found.is_some() || key == root {
                return found;
            }
            searched = Some(key);
        }
        None
    }

    /// Lists the views that can take focus, in tab order.
    fn collect_focusable(&self, key: ViewKey, found: &mut Vec<ViewKey>) {
        let node = &self.nodes[key];
        let own = node.can_take_focus(self.touch_mode).then_some(key);
        let policy = node.descendant_focusability();
        if policy != DescendantFocusability::After {
            found.extend(own);
        }
        if policy == DescendantFocusability::Block {
            return;
        }
        let before = found.len();
        let visible = node.children().filter(|child| self.nodes[child.key].is_visible());
        let mut children: Vec<_> = visible.map(|child| (child.key, self.nodes[child.key].frame)).collect();
        tab_order::sort_by_position(&mut children, node.layout_direction());
        for (child, _) in children {
            self.collect_focusable(child, found);
        }
        if policy == DescendantFocusability::After && found.len() == before {
            found.extend(own);
        }
    }
}
