//! Finding the view that hides everything beneath it in an area, so that none of that is drawn.

use smallvec::SmallVec;
use viewloom_graphics::Rect;

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Ui, ViewNode};

type Path = SmallVec<[ViewKey; 16]>;

impl ViewNode {
    /// Whether its pixels land on its parent's unchanged.
    #[inline]
    fn is_drawn_plainly(&self) -> bool {
        let plain = |extras: &crate::extras::Extras| extras.alpha == 1.0 && extras.layer.is_none();
        self.is_visible()
            && !self.has(Flags::CLIP_TO_OUTLINE)
            && self.extras.as_deref().is_none_or(plain)
            && self.matrix().is_none()
            && self.pose().is_none()
    }
}

impl Ui {
    /// The way from `root` down to the frontmost view whose background covers all of `area`; empty if none does.
    pub(super) fn find_cover(&mut self, root: ViewKey, area: Rect) -> Path {
        let mut path = Path::new();
        self.covers(root, area, &mut path);
        path
    }

    /// `area` is in the parent's content coordinates.
    fn covers(&mut self, key: ViewKey, area: Rect, path: &mut Path) -> bool {
        let node = &self.nodes[key];
        if !node.frame.contains_rect(area) || !node.is_drawn_plainly() {
            return false;
        }
        path.push(key);
        let own = area.offset(-node.frame.left, -node.frame.top);
        let fades = node.extras.as_ref().is_some_and(|extras| extras.fading_edges.is_some());
        if !fades && node.padding_clip().is_none_or(|clip| clip.contains_rect(own)) {
            let content = own.offset(node.scroll().x, node.scroll().y);
            if self.drawing_order(key).rev().any(|child| self.covers(child.key, content, path)) {
                return true;
            }
        }
        let (now, node) = (self.frame_time, &mut self.nodes[key]);
        let bounds = node.bounds();
        let covered = node.background.as_mut().is_some_and(|background| {
            // An animation may be about to make it see-through.
            background.animate(now);
            background.opaque_rect(bounds).contains_rect(own)
        });
        if !covered {
            path.pop();
        }
        covered
    }
}
