//! Adding, moving and removing views.

use viewloom_graphics::LayoutDirection;

use crate::events::AttachChanged;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::owner::OwnerKey;
use crate::tasks::Alarm;
use crate::{Change, Edit, Handle, LayoutParams, Ui, View, ViewError, ViewNode};

/// How deeply views may be nested. The passes recurse, and this keeps them well inside a thread's stack.
pub const MAX_DEPTH: usize = 300;

const EPITAPHS: usize = 256;

impl Ui {
    /// Makes `child` the last child of `parent`.
    ///
    /// A child with no [layout parameters](Edit::set_layout_params) gets its parent's default ones.
    #[doc(alias = "addView")]
    pub fn add_view<P, C>(&mut self, parent: Handle<P>, child: Handle<C>) -> Result<(), ViewError> {
        self.insert_view(parent, usize::MAX, child)
    }

    /// As [`add_view`](Self::add_view), but before the child at `index`, if there is one.
    pub fn insert_view<P, C>(
        &mut self,
        parent: Handle<P>,
        index: usize,
        child: Handle<C>,
    ) -> Result<(), ViewError> {
        self.check_adoption(parent.any(), child.any())?;
        self.enter(|ui| ui.link(parent.key, index, child.key));
        Ok(())
    }

    /// Takes the view out of its parent and keeps it, to be added again or to go with its owner.
    pub fn detach_view<T>(&mut self, view: Handle<T>) {
        if self.contains(view) {
            self.enter(|ui| ui.unlink(view.key));
        }
    }

    /// Takes the view out of its parent and destroys it with its descendants; their handles become stale.
    /// Does nothing if it has been removed already.
    ///
    /// If that cancels a gesture or takes the focus, the view's listeners still hear of it, and can still
    /// reach the view while they do.
    #[doc(alias = "removeView")]
    pub fn remove_view<T>(&mut self, view: Handle<T>) {
        if self.nodes.get(view.key).is_some_and(|node| !node.has(Flags::REMOVED)) {
            self.enter(|ui| ui.remove(view.key));
        }
    }

    /// Removes every child of `parent`.
    #[doc(alias = "removeAllViews")]
    pub fn remove_children<T>(&mut self, parent: Handle<T>) {
        let Some(children) = self.live(parent.key).map(ViewNode::children) else { return };
        // Last first, so that the list never shifts and focus does not hop from child to child.
        self.enter(|ui| {
            ui.drop_focus(parent.key, children.as_slice());
            children.rev().for_each(|child| ui.remove_view(child));
            ui.refocus(parent.key);
        });
    }

    /// Makes the view its parent's last child, which is drawn over the others.
    #[doc(alias = "bringToFront")]
    pub fn bring_to_front<T>(&mut self, view: Handle<T>) {
        let Some(parent) = self.live(view.key).and_then(|node| node.parent) else { return };
        if let Some(group) = &mut self.nodes[parent].group {
            let children = group.children_mut();
            children.retain(|child| *child != view);
            children.push(view.any());
        }
        self.request_layout(parent);
        self.invalidate_in_parent(view.key);
    }

    pub(crate) fn insert(&mut self, widget: Box<dyn View>, owner: OwnerKey) -> ViewKey {
        let key = self.nodes.insert(ViewNode::new(widget, owner));
        self.lift(key, |widget, ui| widget.on_create(&mut Edit::new(ui, key)));
        key
    }

    fn check_adoption(&self, parent: Handle, child: Handle) -> Result<(), ViewError> {
        for view in [parent, child] {
            if self.try_view(view)?.has(Flags::REMOVED) {
                return Err(self.stale(view));
            }
        }
        let view = || self.name_of(child);
        let (count, limit) =
            self.nodes[parent.key].group.as_ref().map_or((0, 0), |group| (group.children.len(), group.limit));
        if self.nodes[child.key].parent.is_some() || self.nodes[child.key].is_attached() {
            Err(ViewError::AlreadyAdded { view: view() })
        } else if count >= limit {
            Err(ViewError::TooManyChildren { parent: self.name_of(parent), limit })
        } else if self.root_of(parent.key) == child.key {
            Err(ViewError::OwnAncestor { view: view() })
        } else if self.lineage(parent.key).count() + self.height(child.key) > MAX_DEPTH {
            Err(ViewError::TooDeep { view: view() })
        } else {
            Ok(())
        }
    }

    fn height(&self, key: ViewKey) -> usize {
        1 + self.nodes[key].children().map(|child| self.height(child.key)).max().unwrap_or(0)
    }

    fn link(&mut self, parent: ViewKey, index: usize, child: ViewKey) {
        if !self.nodes[child].has(Flags::HAS_PARAMS) {
            let widget = self.nodes[parent].widget.as_ref();
            let params =
                widget.map_or_else(LayoutParams::wrap_content, |widget| widget.default_layout_params());
            self.nodes[child].params = params;
        }
        let brought_focus = self.focused_in(child);
        let previous_focus = brought_focus.and_then(|_| self.focused_in(self.root_of(parent)));
        self.nodes[child].parent = Some(parent);
        if let Some(group) = &mut self.nodes[parent].group {
            let children = group.children_mut();
            children.insert(index.min(children.len()), Handle::new(child));
        }
        if let Some(focused) = brought_focus {
            self.adopt_focus(focused, previous_focus);
        }
        // It may have left its last parent while that was pressed.
        self.reset_press(child);
        self.resolve_direction(child);
        self.request_layout(child);
        if self.nodes[parent].is_attached() {
            self.attach_subtree(child);
            self.invalidate_in_parent(child);
            self.animate_presence(child, true);
            self.offer_focus(child);
            self.redeliver_insets(child);
        }
        self.refresh_state(child);
        self.refresh_state(parent);
        self.notify(parent, Change::ChildAdded(Handle::new(child)));
    }

    fn unlink(&mut self, key: ViewKey) {
        let Some(parent) = self.nodes[key].parent else { return self.close_tree(key) };
        let had_focus = self.drop_focus(parent, &[Handle::new(key)]);
        self.cancel_touch_target(parent, key);
        self.animate_presence(key, false);
        self.leave_ghost(parent, key);
        self.invalidate_in_parent(key);
        self.detach_subtree(key);
        // A view that heard of all this may have moved it already.
        if self.nodes[key].parent != Some(parent) {
            return;
        }
        self.nodes[key].parent = None;
        if let Some(group) = &mut self.nodes[parent].group {
            let children = group.children_mut();
            if let Some(index) = children.iter().rposition(|child| child.key == key) {
                children.remove(index);
            }
        }
        self.request_layout(parent);
        self.refresh_state(parent);
        self.notify(parent, Change::ChildRemoved(Handle::new(key)));
        if had_focus {
            self.refocus(parent);
        }
    }

    pub(crate) fn remove(&mut self, key: ViewKey) {
        self.unlink(key);
        self.for_subtree(key, &mut |ui, key| {
            ui.set_pressed(key, false);
            ui.nodes[key].flags.insert(Flags::REMOVED);
            if let Some(stub) = ui.nodes[key].extras.as_ref().and_then(|extras| extras.replaced_stub) {
                ui.remove_view(Handle::<()>::new(stub));
            }
        });
        self.removed.push(key);
    }

    pub(crate) fn attach_subtree(&mut self, root: ViewKey) {
        let window_focused = self.tree_of(root).is_some_and(|tree| tree.window_focused);
        self.for_subtree(root, &mut |ui, key| {
            if !ui.nodes[key].is_attached() {
                ui.nodes[key].flags.insert(Flags::ATTACHED);
                ui.set_window_focused(key, window_focused);
                ui.notify(key, Change::Attached);
                ui.emit(key, AttachChanged { attached: true });
                ui.resume_frames(key);
                ui.awaken_scrollbars(key);
            }
        });
    }

    pub(crate) fn detach_subtree(&mut self, key: ViewKey) {
        if !self.nodes[key].is_attached() {
            return;
        }
        self.cancel_touch_targets(key);
        for child in self.nodes[key].children() {
            self.detach_subtree(child.key);
        }
        self.end_hover(key);
        self.abandon_press(key);
        self.clear_alarms(key, |alarm| alarm != Alarm::Tap);
        self.stop_posing(key);
        self.free_layer(key);
        self.nodes[key].flags.remove(Flags::ATTACHED | Flags::LAID_OUT);
        self.notify(key, Change::Detached);
        self.emit(key, AttachChanged { attached: false });
    }

    /// Passes a changed direction down to the views that inherit it.
    pub(crate) fn resolve_direction(&mut self, key: ViewKey) {
        let node = &self.nodes[key];
        let own = node.extras.as_ref().and_then(|extras| extras.direction);
        let direction = own.unwrap_or_else(|| match node.parent {
            Some(parent) => self.nodes[parent].layout_direction(),
            None if self.context_of(key).is_rtl() => LayoutDirection::Rtl,
            None => LayoutDirection::Ltr,
        });
        if direction == node.layout_direction() {
            return;
        }
        let node = &mut self.nodes[key];
        node.flags.set(Flags::RTL, direction == LayoutDirection::Rtl);
        if let Some(padding) = node.extras.as_ref().and_then(|extras| extras.relative_padding) {
            (node.padding.left, node.padding.right) = padding.resolve(direction);
        }
        node.for_drawables(|drawable| drawable.set_layout_direction(direction));
        self.request_layout(key);
        self.invalidate(key);
        self.notify(key, Change::LayoutDirection);
        for child in self.nodes[key].children() {
            self.resolve_direction(child.key);
        }
    }

    /// Removes what the owner's last callbacks have made, and frees everything that is removed.
    pub(crate) fn free_views_of(&mut self, owner: OwnerKey) {
        let late = |node: &ViewNode| node.owner == owner && !node.has(Flags::REMOVED);
        let keys: Vec<ViewKey> =
            self.nodes.iter().filter(|(_, node)| late(node)).map(|(key, _)| key).collect();
        for key in keys {
            self.remove_view(Handle::<()>::new(key));
        }
        self.free_removed();
    }

    pub(crate) fn free_removed(&mut self) {
        while let Some(key) = self.removed.pop() {
            let Some(node) = self.nodes.get(key) else { continue };
            self.removed.extend(node.children().map(|child| child.key));
            if node.id.is_some() {
                if self.epitaphs.len() == EPITAPHS {
                    self.epitaphs.pop_front();
                }
                self.epitaphs.push_back((key, self.name_of(Handle::<()>::new(key))));
            }
            self.clear_alarms(key, |_| true);
            self.nodes.remove(key);
        }
        self.observers.retain(|key| self.nodes.contains_key(*key));
        self.drop_orphaned_animations();
    }
}
