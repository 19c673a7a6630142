//! Going between a view's coordinates and its ancestors', and scrolling, which shifts them.

use viewloom_graphics::{Point, PointF, Rect, RectF};

use crate::events::ScrollChanged;
use crate::handle::ViewKey;
use crate::spec::clamp_offset;
use crate::{Change, Handle, Ui, ViewNode};

impl ViewNode {
    /// Takes an area in the view's own coordinates to its parent's content coordinates.
    #[inline]
    pub(crate) fn area_in_parent(&self, area: Rect) -> Rect {
        let moved = self.matrix().map_or(area, |matrix| matrix.map_rect(RectF::from(area)).round_out());
        moved.offset(self.frame.left, self.frame.top)
    }

    /// The way from the own coordinates of a parent scrolled by `scroll` to this view's. There is none if
    /// the view is scaled to nothing.
    pub(crate) fn mapping_from_parent(
        &self,
        scroll: Point,
    ) -> Option<impl Fn(f32, f32) -> (f32, f32) + use<>> {
        let inverse = match self.matrix() {
            Some(matrix) => Some(matrix.invert()?),
            None => None,
        };
        let (dx, dy) = ((scroll.x - self.frame.left) as f32, (scroll.y - self.frame.top) as f32);
        Some(move |x: f32, y: f32| {
            let point = PointF::new(x + dx, y + dy);
            let point = inverse.map_or(point, |inverse| inverse.map_point(point));
            (point.x, point.y)
        })
    }

    /// Whether a point in its own coordinates is on it, or within `slop` of it.
    pub(crate) fn contains_point(&self, (x, y): (f32, f32), slop: f32) -> bool {
        let size = self.size();
        x >= -slop && y >= -slop && x < size.width as f32 + slop && y < size.height as f32 + slop
    }
}

impl Ui {
    /// The smallest rectangle around the view in its window, with every scroll and transform applied.
    ///
    /// # Panics
    /// If the view has been removed.
    #[doc(alias = "getLocationInWindow")]
    #[track_caller]
    pub fn bounds_in_window<T>(&self, view: Handle<T>) -> Rect {
        self.lineage(view.key).fold(self.view(view).bounds(), |area, key| {
            let node = &self.nodes[key];
            let scroll = node.parent.map(|parent| self.nodes[parent].scroll()).unwrap_or_default();
            node.area_in_parent(area).offset(-scroll.x, -scroll.y)
        })
    }

    /// The view's frame in the content coordinates of `ancestor`. Like focus search on Android, it
    /// ignores transforms.
    pub(crate) fn frame_in(&self, key: ViewKey, ancestor: ViewKey) -> Rect {
        if key == ancestor {
            let node = &self.nodes[key];
            return node.bounds().offset(node.scroll().x, node.scroll().y);
        }
        let between = self.lineage(key).skip(1).take_while(|above| *above != ancestor);
        between.fold(self.nodes[key].frame, |area, above| {
            let (frame, scroll) = (self.nodes[above].frame, self.nodes[above].scroll());
            area.offset(frame.left - scroll.x, frame.top - scroll.y)
        })
    }

    /// Scrolls the view's ancestors so that `area`, in the view's own coordinates, can be seen.
    #[doc(alias = "requestRectangleOnScreen")]
    pub fn reveal<T>(&mut self, view: Handle<T>, mut area: Rect) {
        if !self.contains(view) {
            return;
        }
        self.enter(|ui| {
            let mut key = view.key;
            while let Some(parent) = ui.nodes[key].parent {
                area = ui.nodes[key].area_in_parent(area);
                ui.call(parent, |widget, cx| widget.on_reveal(cx, area));
                let scroll = ui.nodes[parent].scroll();
                area = area.offset(-scroll.x, -scroll.y);
                key = parent;
            }
        });
    }

    /// What [`View::focused_rect`](crate::View::focused_rect) gives, or nothing if the view has been removed.
    pub fn focused_rect<T>(&self, view: Handle<T>) -> Rect {
        self.live(view.key).map_or(Rect::EMPTY, |node| {
            node.widget.as_ref().map_or(node.bounds(), |widget| widget.focused_rect(node))
        })
    }

    /// Has the focused view of the tree that shows `view` scrolled into sight, after the next layout.
    pub fn reveal_focus<T>(&mut self, view: Handle<T>) {
        if let Some(tree) = self.contains(view).then(|| self.tree_of_mut(view.key)).flatten() {
            tree.focus_unrevealed = true;
        }
    }

    pub(crate) fn scroll_to(&mut self, key: ViewKey, position: Point) {
        let (old, new) =
            (self.nodes[key].scroll(), Point::new(clamp_offset(position.x), clamp_offset(position.y)));
        if old != new {
            self.nodes[key].extras_mut().scroll = new;
            self.invalidate_scrolled(key, Point::new(old.x - new.x, old.y - new.y));
            self.awaken_scrollbars(key);
            self.notify(key, Change::ScrollWas(old));
            self.emit(key, ScrollChanged { old, new });
        }
    }
}
