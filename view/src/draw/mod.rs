//! The draw pass.

mod cx;
mod fading_edges;
mod layer;
mod occlusion;
mod order;
mod scrollbars;
mod slide;

use viewloom_graphics::{Canvas, Color, Gravity, Insets, Point, Rect, RectF, Size};
use viewloom_resources::{StateSet, android::attr};

pub use self::cx::DrawCx;
pub use self::fading_edges::FadingEdges;
pub(crate) use self::layer::Layer;
pub use self::scrollbars::{ScrollMetrics, Scrollbars};
pub(crate) use self::slide::Slides;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Ui, View, ViewNode};

impl ViewNode {
    /// Its bounds, and the room that its shadow needs.
    #[inline]
    pub(crate) fn bounds_with_shadow(&self) -> Rect {
        match self.z() {
            z if z > 0.0 && self.background.is_some() => {
                let (reach, size) = (Canvas::shadow_reach(z), self.size());
                Rect::new(-reach.left, -reach.top, size.width + reach.right, size.height + reach.bottom)
            }
            _ => self.bounds(),
        }
    }

    fn outline(&self) -> Option<(RectF, f32)> {
        self.background.as_ref()?.outline(self.bounds())
    }

    /// Whether it is only a background and content, as most views are.
    #[inline]
    fn is_plain_leaf(&self) -> bool {
        self.group.is_none()
            && self.extras.is_none()
            && self.is_visible()
            && !self.has(Flags::CLIP_TO_OUTLINE)
            && !self.is_focused()
    }

    /// Where its children are clipped to, in its own coordinates, if it has padding to keep them out of.
    #[inline]
    fn padding_clip(&self) -> Option<Rect> {
        (self.has(Flags::CLIP_TO_PADDING) && self.padding != Insets::ZERO).then(|| self.content_bounds())
    }
}

#[inline]
fn scroll_canvas(canvas: &mut Canvas<'_>, scroll: Point) {
    if scroll != Point::default() {
        canvas.offset(-scroll.x, -scroll.y);
    }
}

impl Ui {
    pub(crate) fn draw_tree(&mut self, root: ViewKey, canvas: &mut Canvas<'_>, area: Rect) {
        let saved = canvas.save();
        canvas.clip_to_pixels(area);
        let cover = self.find_cover(root, area);
        if cover.is_empty() {
            canvas.clear(Color::TRANSPARENT);
        }
        self.draw_view(root, canvas, true, cover.get(1..).unwrap_or_default());
        canvas.restore_to_count(saved);
    }

    /// Draws a view onto a canvas that is in its parent's content coordinates.
    ///
    /// `cover` leads from one of its children down to a view that hides everything drawn before it.
    fn draw_view(&mut self, key: ViewKey, canvas: &mut Canvas<'_>, clipped: bool, cover: &[ViewKey]) {
        let node = &self.nodes[key];
        let alpha = (node.drawn_alpha() * 255.0 + 0.5) as u8;
        if !node.is_drawn() || alpha == 0 || (clipped && node.frame.is_empty()) {
            return;
        }
        let (saved, bounds) = (canvas.save(), node.bounds());
        canvas.offset(node.frame.left, node.frame.top);
        if let Some(matrix) = node.drawn_matrix() {
            canvas.concat(matrix);
        }
        let fades_by_itself = node.has_layer() && node.z() <= 0.0;
        if alpha < u8::MAX && !fades_by_itself {
            canvas.save_layer(if clipped { node.bounds_with_shadow() } else { canvas.clip_bounds() }, alpha);
        }
        if node.z() > 0.0
            && let Some((outline, radius)) = node.outline()
        {
            canvas.draw_shadow(outline, radius, node.z());
        }
        if clipped {
            canvas.clip_to_pixels(bounds);
        }
        if node.has(Flags::CLIP_TO_OUTLINE)
            && let Some((outline, radius)) = node.outline()
        {
            canvas.clip_round_rect(outline, radius);
        }
        if node.has_layer() {
            self.draw_from_layer(key, canvas, if fades_by_itself { alpha } else { u8::MAX });
        } else {
            self.draw_body(key, canvas, cover);
        }
        canvas.restore_to_count(saved);
    }

    /// As `draw_view`, for a plain leaf that is clipped.
    #[inline]
    fn draw_leaf(&mut self, key: ViewKey, canvas: &mut Canvas<'_>) {
        let (saved, now, node) = (canvas.save(), self.frame_time, &mut self.nodes[key]);
        let bounds = node.bounds();
        canvas.offset(node.frame.left, node.frame.top);
        canvas.clip_to_pixels(bounds);
        if let Some(due) =
            node.background.as_mut().and_then(|drawable| cx::paint(&mut **drawable, canvas, bounds, now))
        {
            self.redraw_at(key, None, due);
        }
        self.lift(key, |widget, ui| widget.on_draw(&mut DrawCx { ui, key }, canvas));
        canvas.restore_to_count(saved);
    }

    /// Draws a view's parts in order, onto a canvas that is in its own coordinates.
    fn draw_body(&mut self, key: ViewKey, canvas: &mut Canvas<'_>, cover: &[ViewKey]) {
        if cover.is_empty()
            && !(self.nodes[key].group.is_some()
                && self.nodes[key].background.is_some()
                && self.fill_around_children(key, canvas))
        {
            let (now, node) = (self.frame_time, &mut self.nodes[key]);
            let bounds = node.bounds();
            if let Some(due) =
                node.background.as_mut().and_then(|drawable| cx::paint(&mut **drawable, canvas, bounds, now))
            {
                self.redraw_at(key, None, due);
            }
        }
        let fade = self.begin_fading_edges(key, canvas);
        let under = cover
            .is_empty()
            .then(|| self.draw_scrolled(key, canvas, |widget, cx, canvas| widget.on_draw(cx, canvas)));
        if self.nodes[key].group.is_some() {
            self.draw_children(key, canvas, cover);
            let over = self.draw_scrolled(key, canvas, |widget, cx, canvas| widget.on_draw_over(cx, canvas));
            if self.nodes[key].note_painting(canvas, under, over) {
                self.invalidate(key);
            }
        }
        if let Some(fade) = fade {
            fade.finish(canvas);
        }
        if self.nodes[key].extras.is_some() {
            self.draw_scrollbars(key, canvas);
            self.draw_foreground(key, canvas);
        }
        if self.nodes[key].is_focused() {
            self.draw_focus_ring(key, canvas);
        }
    }

    /// Returns whether anything was drawn.
    #[inline]
    fn draw_scrolled(
        &mut self,
        key: ViewKey,
        canvas: &mut Canvas<'_>,
        draw: impl FnOnce(&mut dyn View, &mut DrawCx<'_>, &mut Canvas<'_>),
    ) -> bool {
        let (saved, count) = (canvas.save(), canvas.draw_count());
        scroll_canvas(canvas, self.nodes[key].scroll());
        self.lift(key, |widget, ui| draw(widget, &mut DrawCx { ui, key }, canvas));
        canvas.restore_to_count(saved);
        canvas.draw_count() != count
    }

    fn draw_children(&mut self, key: ViewKey, canvas: &mut Canvas<'_>, mut cover: &[ViewKey]) {
        let node = &self.nodes[key];
        let (saved, scroll, clipped) = (canvas.save(), node.scroll(), node.has(Flags::CLIP_CHILDREN));
        if let Some(clip) = node.padding_clip() {
            canvas.clip_to_pixels(clip);
        }
        scroll_canvas(canvas, scroll);
        let visible = canvas.clip_bounds();
        let first = cover.first().copied();
        for child in self.drawing_order(key).skip_while(|child| first.is_some_and(|first| first != child.key))
        {
            let node = &self.nodes[child.key];
            let reach = if node.extras.is_some() {
                node.drawn_area_in_parent(node.bounds_with_shadow())
            } else {
                node.frame
            };
            if clipped && node.is_plain_leaf() && reach.intersects(visible) {
                self.draw_leaf(child.key, canvas);
            } else if !clipped || reach.intersects(visible) {
                self.draw_view(child.key, canvas, clipped, cover.get(1..).unwrap_or_default());
            }
            cover = &[];
        }
        self.nodes[key].draw_ghosts(canvas);
        canvas.restore_to_count(saved);
    }

    fn draw_foreground(&mut self, key: ViewKey, canvas: &mut Canvas<'_>) {
        let (now, node) = (self.frame_time, &mut self.nodes[key]);
        let (bounds, direction) = (node.bounds(), node.layout_direction());
        let extras = node.extras_mut();
        let Some(foreground) = &mut extras.foreground else { return };
        let own = foreground.intrinsic_size().unwrap_or(Size::new(-1, -1));
        let or_all = |own: i32, all: i32| if own < 0 { all } else { own };
        let size = Size::new(or_all(own.width, bounds.width()), or_all(own.height, bounds.height()));
        let place = Gravity::apply(extras.foreground_gravity, size, bounds, direction);
        if let Some(due) = cx::paint(&mut **foreground, canvas, place, now) {
            self.redraw_at(key, None, due);
        }
    }

    /// Shows someone with only keys where the focus is, on a view whose own drawables do not.
    fn draw_focus_ring(&self, key: ViewKey, canvas: &mut Canvas<'_>) {
        let node = &self.nodes[key];
        if self.touch_mode || node.has(Flags::SHOWS_FOCUS) || !node.has(Flags::FOCUS_HIGHLIGHT) {
            return;
        }
        let context = self.context_of(key);
        let accent = context.theme().obtain(None, None, None).color_state_list(attr::colorAccent);
        let color =
            accent.map_or(Color::rgb(0x80_8080), |list| Color::from_argb(list.color_for(StateSet::ENABLED)));
        let (outline, radius) = node.outline().unwrap_or((node.bounds().into(), context.dp(4.0) as f32));
        canvas.draw_bordered_round_rect(outline, radius, Color::TRANSPARENT, context.dp(2.0) as f32, color);
    }
}
