//! The order in which a group's children are drawn, and in reverse, touched.

use std::collections::HashSet;
use std::rc::Rc;

use crate::handle::ViewKey;
use crate::{Children, Handle, Ui};

impl Ui {
    /// Back to front: the widget's own order, stably sorted by Z.
    #[inline]
    pub(crate) fn drawing_order(&mut self, key: ViewKey) -> Children {
        match &self.nodes[key].group {
            None => Children::default(),
            Some(group) => match &group.drawing_order {
                Some(order) => Children::new(order),
                None => self.sort_children(key),
            },
        }
    }

    fn sort_children(&mut self, key: ViewKey) -> Children {
        let node = &self.nodes[key];
        let children = node.children();
        let order = &mut self.order_scratch;
        children.as_slice().clone_into(order);
        if let Some(widget) = &node.widget {
            widget.order_children(order);
        }
        if order.as_slice() != children.as_slice() && !is_rearrangement(order, children.as_slice()) {
            log::error!(
                "{} ordered views that are not its children; using their own order",
                node.class_name()
            );
            order.copy_from_slice(children.as_slice());
        }
        let z = |child: &Handle| self.nodes[child.key].z() + 0.0;
        if !order.is_sorted_by_key(z) {
            order.sort_by(|a, b| z(a).total_cmp(&z(b)));
        }
        let Some(group) = &mut self.nodes[key].group else { return children };
        let shared = order.as_slice() == children.as_slice();
        Children::new(group.drawing_order.insert(if shared {
            Rc::clone(&group.children)
        } else {
            Rc::new(order.clone())
        }))
    }
}

fn is_rearrangement(order: &[Handle], children: &[Handle]) -> bool {
    order.iter().collect::<HashSet<_>>() == children.iter().collect()
}
