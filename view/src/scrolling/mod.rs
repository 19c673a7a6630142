//! What scrolling views share: following a finger, the glow at an end, and passing distance to ancestors.

mod edge_effect;
mod gesture;

pub use self::edge_effect::{EdgeEffect, OverScrollMode};
pub use self::gesture::ScrollGesture;
use crate::handle::ViewKey;
use crate::{Axis, EventCx, View};

/// Nested scrolling.
impl EventCx<'_> {
    /// Tells the ancestors that this view will share the gesture that has just begun, so that they need not take it.
    #[doc(alias = "startNestedScroll")]
    pub fn start_nested_scroll(&mut self, axis: Axis) {
        let mut next = self.parent;
        while let Some(ancestor) = next.map(|key| &mut self.ui.nodes[key]) {
            ancestor.group.iter_mut().for_each(|group| group.nested_scroll = Some(axis));
            next = ancestor.parent;
        }
    }

    /// Whether a descendant will share this gesture's scrolling along `axis`.
    #[doc(alias = "getNestedScrollAxes")]
    pub fn has_nested_scroll(&self, axis: Axis) -> bool {
        self.group.as_ref().is_some_and(|group| group.nested_scroll == Some(axis))
    }

    /// Offers the ancestors a distance before this view scrolls, and returns how much they took.
    #[doc(alias = "dispatchNestedPreScroll")]
    pub fn nested_pre_scroll(&mut self, axis: Axis, distance: i32) -> i32 {
        self.share(distance, |view, cx, left| view.on_nested_pre_scroll(cx, axis, left))
    }

    /// Offers the ancestors a distance that this view cannot scroll, and returns how much they took.
    #[doc(alias = "dispatchNestedScroll")]
    pub fn nested_scroll(&mut self, axis: Axis, distance: i32) -> i32 {
        self.share(distance, |view, cx, left| view.on_nested_scroll(cx, axis, left))
    }

    /// Whether a descendant that the finger is on has more to show along `axis`: towards the right or bottom for a
    /// positive `direction`.
    #[doc(alias("canScrollHorizontally", "canScrollVertically"))]
    pub fn touched_descendant_can_scroll(&self, axis: Axis, direction: i32) -> bool {
        let touched = |key: &ViewKey| Some(self.ui.nodes[*key].group.as_ref()?.touch_targets.first()?.child);
        std::iter::successors(touched(&self.key), touched).map(|key| &self.ui.nodes[key]).any(|node| {
            node.widget.as_ref().map(|widget| widget.scroll_metrics(node, axis)).is_some_and(|metrics| {
                if direction > 0 {
                    metrics.offset < metrics.range - metrics.extent
                } else {
                    metrics.offset > 0 && metrics.range > metrics.extent
                }
            })
        })
    }

    fn share(&mut self, distance: i32, offer: impl Fn(&mut dyn View, &mut EventCx<'_>, i32) -> i32) -> i32 {
        let (mut left, mut next) = (distance, self.parent);
        while let Some(key) = next.filter(|_| left != 0) {
            left -= self.ui.call(key, |view, cx| offer(view, cx, left)).clamp(left.min(0), left.max(0));
            next = self.ui.nodes[key].parent;
        }
        distance - left
    }
}
