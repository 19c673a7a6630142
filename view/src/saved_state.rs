//! Carrying the state of views, and the focus, over to a tree that is built again.

use viewloom_context::Bundle;
use viewloom_resources::Id;

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Handle, Ui};

/// No id has this name.
const FOCUS: &str = "@focus";

impl Ui {
    /// What each view with an id at or below `root` [saves](crate::View::on_save_state), and which has the focus.
    ///
    /// Views are known by the names of their ids, so the state suits another variant of the layout and a later
    /// build of the app. Those that share an id are told apart by their order.
    #[doc(alias = "saveHierarchyState")]
    pub fn save_hierarchy_state<T>(&self, root: Handle<T>) -> Bundle {
        let mut saved = Bundle::default();
        for (key, name) in self.named_views(root.key) {
            let (node, mut state) = (&self.nodes[key], Bundle::default());
            if let Some(widget) = node.widget.as_ref().filter(|_| !node.has(Flags::SAVE_DISABLED)) {
                widget.on_save_state(node, &mut state);
            }
            if !state.is_empty() {
                saved.put(&name, state);
            }
            if node.is_focused() {
                saved.put(FOCUS, name);
            }
        }
        saved
    }

    /// Gives the views at or below `root` what [`save_hierarchy_state`](Self::save_hierarchy_state) took. State
    /// that finds no view is ignored.
    #[doc(alias = "restoreHierarchyState")]
    pub fn restore_hierarchy_state<T>(&mut self, root: Handle<T>, saved: &Bundle) {
        let focused = saved.get::<String>(FOCUS);
        self.enter(|ui| {
            for (key, name) in ui.named_views(root.key) {
                if let Some(state) = saved.get::<Bundle>(&name) {
                    ui.call(key, |widget, cx| {
                        widget.on_restore_state(cx, &state);
                        widget.on_edited(cx);
                    });
                }
                if focused.as_ref() == Some(&name) {
                    ui.request_focus(Handle::<()>::new(key));
                }
            }
        });
    }

    /// The views with ids, in document order.
    fn named_views(&self, root: ViewKey) -> Vec<(ViewKey, String)> {
        let (mut named, mut seen) = (Vec::new(), Bundle::new());
        let mut unvisited = Vec::from_iter(self.live(root).map(|_| root));
        while let Some(key) = unvisited.pop() {
            let first_child = unvisited.len();
            unvisited.extend(self.nodes[key].children().map(|child| child.key));
            unvisited[first_child..].reverse();
            if let Some(id) = self.nodes[key].id {
                let name = self.stable_name(key, id);
                let earlier = seen.get::<u32>(&name).unwrap_or(0);
                seen.put(&name, earlier + 1);
                named.push((key, if earlier == 0 { name } else { format!("{name}#{earlier}") }));
            }
        }
        named
    }

    fn stable_name(&self, key: ViewKey, id: Id) -> String {
        self.context_of(key).resources().name(id).map_or_else(|| format!("{id:?}"), |name| name.to_string())
    }
}
