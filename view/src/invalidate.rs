//! Turning a change to a view into damage to its window.

use std::time::Duration;

use viewloom_graphics::{Insets, Rect};

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{MAX_SIZE, Ui};

/// Where a view that nothing clips may have drawn.
const ANYWHERE: Rect = Rect::new(-MAX_SIZE, -MAX_SIZE, MAX_SIZE, MAX_SIZE);

/// A part of a view that will look different at a known time.
pub(crate) struct Redraw {
    pub(crate) key: ViewKey,
    pub(crate) area: Rect,
    pub(crate) due: Duration,
}

impl Ui {
    /// Whether the view can draw only within its bounds.
    #[inline]
    pub(crate) fn is_clipped(&self, key: ViewKey) -> bool {
        self.nodes[key].parent.is_none_or(|parent| self.nodes[parent].has(Flags::CLIP_CHILDREN))
    }

    /// The view's content has changed.
    #[inline]
    pub(crate) fn invalidate(&mut self, key: ViewKey) {
        self.invalidate_rect(key, ANYWHERE);
    }

    /// Part of the view's content has changed, given in its own coordinates.
    pub(crate) fn invalidate_rect(&mut self, key: ViewKey, area: Rect) {
        if !self.nodes[key].is_attached() {
            return;
        }
        self.nodes[key].spoil_layer();
        let area = if self.is_clipped(key) { area.intersect(self.nodes[key].bounds()) } else { area };
        self.pass_damage_up(key, area);
    }

    /// The view is about to appear, vanish or move, or just has. Its content is as it was.
    pub(crate) fn invalidate_in_parent(&mut self, key: ViewKey) {
        let node = &self.nodes[key];
        if node.is_attached() {
            self.pass_damage_up(key, if self.is_clipped(key) { node.bounds_with_shadow() } else { ANYWHERE });
        }
    }

    /// The view's outline may have changed, and with it its shadow.
    pub(crate) fn invalidate_shadow(&mut self, key: ViewKey) {
        if self.nodes[key].z() > 0.0 {
            self.invalidate_in_parent(key);
        }
    }

    fn pass_damage_up(&mut self, mut key: ViewKey, mut area: Rect) {
        // Under a transform a clip has a soft edge, which lets through a little of what lies just outside
        // it. So once the area is clipped away, the latest area and clip that did not meet are followed on.
        let mut near_miss = None;
        while !area.is_empty() && self.nodes[key].is_drawn() {
            let node = &self.nodes[key];
            area = node.drawn_area_in_parent(area);
            near_miss = near_miss.map(|clip| node.drawn_area_in_parent(clip));
            let Some(parent) = node.parent else {
                if let Some(tree) = self.trees.iter_mut().find(|tree| tree.root == key) {
                    tree.damage.add(near_miss.map_or(area, |clip| area.intersect(clip)));
                }
                return;
            };
            let clipped = self.is_clipped(parent);
            let node = &mut self.nodes[parent];
            node.spoil_layer();
            let unscroll = |area: Rect| area.offset(-node.scroll().x, -node.scroll().y);
            (area, near_miss) = (unscroll(area), near_miss.map(unscroll));
            if clipped && area.intersects(node.bounds()) {
                area = area.intersect(node.bounds());
            } else if clipped {
                near_miss = Some(node.bounds());
            }
            key = parent;
        }
    }

    /// Invalidates `area` of the view in the first frame at or after `due`.
    pub(crate) fn redraw_at(&mut self, key: ViewKey, area: Option<Rect>, due: Duration) {
        let area = area.unwrap_or(ANYWHERE);
        let Some(tree) = self.tree_of_mut(key) else { return };
        match tree.redraws.iter_mut().find(|redraw| redraw.key == key && redraw.area == area) {
            Some(redraw) => redraw.due = redraw.due.min(due),
            None => tree.redraws.push(Redraw { key, area, due }),
        }
    }
}

impl crate::ViewNode {
    /// As [`area_in_parent`](Self::area_in_parent), with room for the filtering that a transform brings.
    #[inline]
    pub(crate) fn drawn_area_in_parent(&self, area: Rect) -> Rect {
        match self.drawn_matrix() {
            None => area.offset(self.frame.left, self.frame.top),
            Some(matrix) => {
                let moved = matrix.map_rect(area.inset(Insets::all(-1)).into()).round_out();
                moved.offset(self.frame.left, self.frame.top).inset(Insets::all(-1))
            }
        }
    }
}
