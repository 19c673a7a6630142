//! Finding the view that hides everything beneath it in an area, so that none of that is drawn.

use smallvec::SmallVec;
use viewloom_graphics::{Canvas, Rect};

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Ui, ViewNode};

/// A child is worth filling around from this many pixels, and only so many children are looked at.
const WORTHWHILE_HOLE: u64 = 8192;
const MAX_HOLES: usize = 24;

type Path = SmallVec<[ViewKey; 16]>;

impl ViewNode {
    /// Whether its pixels land on its parent's unchanged.
    #[inline]
    pub(super) fn is_drawn_plainly(&self) -> bool {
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

    /// Fills a group's flat background around the children that will cover it. Returns false if it has no such
    /// background, or too little of it shows.
    pub(super) fn fill_around_children(&mut self, key: ViewKey, canvas: &mut Canvas<'_>) -> bool {
        let (node, now) = (&self.nodes[key], self.frame_time);
        let seen = canvas.clip_bounds().intersect(node.bounds());
        let fades = node.extras.as_ref().is_some_and(|extras| extras.fading_edges.is_some());
        if seen.area() < 8 * WORTHWHILE_HOLE || fades {
            return false;
        }
        let background =
            node.background.as_ref().filter(|own| own.opaque_rect(node.bounds()) == node.bounds());
        let Some(color) = background.and_then(|own| own.flat_color()) else { return false };
        let (mut holes, mut budget) = (SmallVec::new(), MAX_HOLES);
        self.find_holes(key, seen, (0, 0), now, &mut budget, &mut holes);
        canvas.fill_rect_around(seen, &mut holes, color);
        true
    }

    /// Adds the opaque areas within `seen` of the view's children, or of theirs. The view's corner is at `at`.
    fn find_holes(
        &mut self,
        key: ViewKey,
        seen: Rect,
        at: (i32, i32),
        now: std::time::Duration,
        budget: &mut usize,
        holes: &mut SmallVec<[Rect; MAX_HOLES]>,
    ) {
        let node = &self.nodes[key];
        let seen = node.padding_clip().map_or(seen, |clip| seen.intersect(clip.offset(at.0, at.1)));
        let (left, top) = (at.0 - node.scroll().x, at.1 - node.scroll().y);
        for child in node.children().take(*budget) {
            let node = &mut self.nodes[child.key];
            let (frame, bounds) = (node.frame.offset(left, top), node.bounds());
            let fades = node.extras.as_ref().is_some_and(|extras| extras.fading_edges.is_some());
            if *budget == 0
                || frame.intersect(seen).area() < WORTHWHILE_HOLE
                || !node.is_drawn_plainly()
                || fades
            {
                continue;
            }
            *budget -= 1;
            let hole = node.background.as_mut().map_or(Rect::EMPTY, |background| {
                background.animate(now);
                background.opaque_rect(bounds).offset(frame.left, frame.top).intersect(seen)
            });
            if hole.area() >= WORTHWHILE_HOLE {
                holes.push(hole);
            } else {
                self.find_holes(
                    child.key,
                    seen.intersect(frame),
                    (frame.left, frame.top),
                    now,
                    budget,
                    holes,
                );
            }
        }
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
