//! Scrolling by moving the pixels that are already drawn.
//!
//! That is right where the content lies on one flat colour. Whatever is drawn over it, and whatever comes into sight,
//! is damaged. In any doubt the view is drawn anew.

use smallvec::SmallVec;
use viewloom_graphics::{Canvas, Damage, Point, Rect};

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Ui, ViewNode};

/// A tree moves at most this many areas in a frame.
const MAX_SLIDES: usize = 4;

/// An area of the window whose pixels move.
#[derive(Clone, Copy)]
pub(crate) struct Slide {
    area: Rect,
    by: Point,
}

/// A tree's moves that are yet to be made.
#[derive(Default)]
pub(crate) struct Slides {
    /// Since the damage was last taken.
    asked: SmallVec<[Slide; MAX_SLIDES]>,
    /// For the frame being drawn, and what it must draw besides.
    taken: SmallVec<[Slide; MAX_SLIDES]>,
    rest: Damage,
}

impl Slides {
    /// Adds the areas that will move to `damage`, which is all that differs in the next frame.
    pub(crate) fn take_into(&mut self, damage: &mut Damage) {
        self.taken.clear();
        if !self.asked.is_empty() {
            std::mem::swap(&mut self.asked, &mut self.taken);
            self.rest.clone_from(damage);
            damage.extend(self.taken.iter().map(|slide| slide.area));
            damage.set_incremental(true);
        }
    }

    /// Moves the pixels if they are those of the last frame, and then gives what is left to draw of `damage`.
    pub(crate) fn apply(&mut self, canvas: &mut Canvas<'_>, damage: &Damage) -> Option<Damage> {
        let applies = damage.is_incremental() && !self.taken.is_empty();
        for Slide { area, by } in self.taken.drain(..).filter(|_| applies) {
            canvas.move_pixels(area, by.x, by.y);
        }
        applies.then(|| self.rest.clone())
    }
}

impl ViewNode {
    /// Whether it puts nothing over its children but scrollbars, and nothing of theirs strays or changes on the way.
    fn shows_children_as_they_are(&self, touch_mode: bool) -> bool {
        let has_ring = self.is_focused()
            && !touch_mode
            && !self.has(Flags::SHOWS_FOCUS)
            && self.has(Flags::FOCUS_HIGHLIGHT);
        self.is_drawn_plainly()
            && !has_ring
            && self.has(Flags::CLIP_CHILDREN)
            && !self.has_ghosts()
            && self.group.as_ref().is_some_and(|group| !group.paints_over)
            && self
                .extras
                .as_ref()
                .is_none_or(|extras| extras.foreground.is_none() && extras.fading_edges.is_none())
    }

    /// Notes whether its own two drawing methods have drawn. Only when all of it was drawn can that show that
    /// nothing of theirs is left. Returns whether they began to with a slide, which has then left their work out.
    #[inline]
    pub(super) fn note_painting(&mut self, canvas: &Canvas<'_>, under: Option<bool>, over: bool) -> bool {
        let bounds = self.bounds();
        let Some(group) = &mut self.group else { return false };
        let has_begun = (over && !group.paints_over) || (under == Some(true) && !group.paints_under);
        let stays = (group.paints_under || group.paints_over) && !canvas.clip_bounds().contains_rect(bounds);
        group.paints_under = under.map_or(group.paints_under, |now| now || (stays && group.paints_under));
        group.paints_over = over || (stays && group.paints_over);
        std::mem::take(&mut group.has_slid) && has_begun
    }

    fn paints_under(&self) -> bool {
        self.group.as_ref().is_none_or(|group| group.paints_under)
    }
}

impl Ui {
    /// The view's scroll has changed, which moves its children by `by`.
    pub(crate) fn invalidate_scrolled(&mut self, key: ViewKey, by: Point) {
        if self.nodes[key].paints_under() { self.invalidate(key) } else { self.slide(key, by) }
    }

    /// The view's children, and all that it draws under them, have moved by `by`.
    pub(crate) fn slide(&mut self, key: ViewKey, by: Point) {
        let mut overlays = SmallVec::new();
        let Some((area, corner)) = self.slidable_area(key, &mut overlays) else {
            return self.invalidate(key);
        };
        if let Some(group) = &mut self.nodes[key].group {
            group.has_slid = true;
        }
        let (moved, bounds) =
            (|rect: Rect| rect.intersect(area).offset(by.x, by.y).intersect(area), self.nodes[key].bounds());
        let Some(tree) = self.tree_of_mut(key) else { return };
        let is_worthwhile = 2 * moved(area).area() > area.area()
            && !tree.damage.rects().iter().any(|due| due.contains_rect(area));
        let is_full = tree.slides.asked.len() == MAX_SLIDES;
        match tree.slides.asked.last_mut() {
            _ if !is_worthwhile => return self.invalidate(key),
            Some(last) if last.area == area => last.by = Point::new(last.by.x + by.x, last.by.y + by.y),
            _ if is_full => return self.invalidate(key),
            _ => tree.slides.asked.push(Slide { area, by }),
        }
        // What was wrong before is wrong where it goes, too.
        for stale in tree.damage.clone().rects().iter().chain(&overlays) {
            tree.damage.extend([stale.intersect(area), moved(*stale)]);
        }
        tree.damage.extend(area.subtract(moved(area)));
        let drawn = if self.nodes[key].paints_under() {
            bounds
        } else {
            self.nodes[key].padding_clip().unwrap_or(bounds)
        };
        for rest in drawn.subtract(area.offset(-corner.x, -corner.y)) {
            self.invalidate_rect(key, rest);
        }
    }

    /// The part of the window in which the view's content is seen on one colour, and the view's corner there.
    fn slidable_area(&mut self, key: ViewKey, overlays: &mut SmallVec<[Rect; 8]>) -> Option<(Rect, Point)> {
        let (mut area, mut corner, mut has_backdrop) = (self.nodes[key].bounds(), Point::ZERO, false);
        let (mut current, mut child) = (key, None);
        loop {
            let node = &self.nodes[current];
            if !node.is_attached() || !node.shows_children_as_they_are(self.touch_mode) {
                return None;
            }
            area = area.intersect(node.padding_clip().unwrap_or(node.bounds()));
            if let Some(child) = child {
                let (scroll, mut is_above) = (node.scroll(), false);
                for sibling in self.drawing_order(current) {
                    let other = &self.nodes[sibling.key];
                    let reach =
                        other.drawn_area_in_parent(other.bounds_with_shadow()).offset(-scroll.x, -scroll.y);
                    match (sibling.key == child, other.is_drawn() && reach.intersects(area)) {
                        (true, _) => is_above = true,
                        (_, true) if is_above => overlays.push(reach),
                        (_, true) if !has_backdrop => return None,
                        _ => {}
                    }
                }
            }
            let node = &self.nodes[current];
            if !has_backdrop && child.is_some() && node.paints_under() {
                return None;
            }
            match node.background.as_ref().filter(|_| !has_backdrop).map(|own| (own, own.flat_color())) {
                Some((_, Some(color))) if color.alpha() == 0 => {}
                Some((own, Some(_))) => {
                    (area, has_backdrop) = (area.intersect(own.opaque_rect(node.bounds())), true)
                }
                Some((_, None)) => return None,
                None => {}
            }
            overlays.extend(node.scrollbar_tracks());
            let scroll = node.parent.map_or(Point::ZERO, |parent| self.nodes[parent].scroll());
            let (dx, dy) = (node.frame.left - scroll.x, node.frame.top - scroll.y);
            (area, corner) = (area.offset(dx, dy), Point::new(corner.x + dx, corner.y + dy));
            overlays.iter_mut().for_each(|overlay| *overlay = overlay.offset(dx, dy));
            let Some(parent) = node.parent else { return Some((area, corner)).filter(|_| !area.is_empty()) };
            (current, child) = (parent, Some(current));
        }
    }
}
