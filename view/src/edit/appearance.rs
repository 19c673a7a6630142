//! The setters that affect only drawing.

use viewloom_graphics::{Color, Gravity, Point, PointF};
use viewloom_resources::StateSet;

use crate::Edit;
use crate::draw::{FadingEdges, Scrollbars};
use crate::drawable::Drawable;
use crate::extras::Extras;
use crate::node::Flags;

/// Stands in `fallback` for a number that is not finite.
fn finite(value: f32, fallback: f32) -> f32 {
    if value.is_finite() { value } else { fallback }
}

/// Appearance.
impl<T> Edit<'_, T> {
    /// Draws the view again in the next frame.
    pub fn invalidate(&mut self) {
        self.ui.invalidate(self.key);
    }

    /// Sets what is drawn behind the view: a drawable, a colour or a bitmap. If it has padding, as a
    /// nine-patch does, that becomes the view's.
    #[doc(alias = "setBackgroundDrawable")]
    pub fn set_background(&mut self, background: impl Into<Box<dyn Drawable>>) {
        let background = self.dressed(background.into());
        if let Some(padding) = background.padding() {
            self.set_padding(padding);
        }
        self.change_background(|slot| *slot = Some(background));
    }

    /// Fills the view with a colour.
    pub fn set_background_color(&mut self, color: Color) {
        self.set_background(color);
    }

    /// Leaves the view with no background. Its padding stays.
    pub fn clear_background(&mut self) {
        self.change_background(|slot| *slot = None);
    }

    /// Changes the background in place, if it is a `D`, and returns what `change` does.
    pub fn edit_background<D: Drawable, R>(&mut self, change: impl FnOnce(&mut D) -> R) -> Option<R> {
        self.change_background(|slot| slot.as_mut()?.downcast_mut().map(change))
    }

    fn change_background<R>(&mut self, change: impl FnOnce(&mut Option<Box<dyn Drawable>>) -> R) -> R {
        // Before as well as after, since its shadow may go with it.
        self.ui.invalidate_shadow(self.key);
        let minimum = self.view().minimum_size();
        let result = change(&mut self.node().background);
        if self.view().minimum_size() != minimum {
            self.request_layout();
        }
        self.invalidate();
        self.ui.invalidate_shadow(self.key);
        result
    }

    /// Sets what is drawn over the view, and where.
    #[doc(alias = "setForegroundGravity")]
    pub fn set_foreground(&mut self, foreground: impl Into<Box<dyn Drawable>>, gravity: Gravity) {
        let foreground = self.dressed(foreground.into());
        let extras = self.node().extras_mut();
        (extras.foreground, extras.foreground_gravity) = (Some(foreground), gravity);
        self.invalidate();
    }

    /// Leaves the view with no foreground.
    pub fn clear_foreground(&mut self) {
        self.node().extras_mut().foreground = None;
        self.invalidate();
    }

    fn dressed(&self, mut drawable: Box<dyn Drawable>) -> Box<dyn Drawable> {
        drawable.set_state(self.view().state());
        drawable.set_layout_direction(self.view().layout_direction());
        drawable
    }

    /// Selects or deselects the view and its descendants.
    pub fn set_selected(&mut self, selected: bool) {
        self.ui.set_inherited_state(self.key, StateSet::SELECTED, selected);
    }

    /// Activates or deactivates the view and its descendants.
    pub fn set_activated(&mut self, activated: bool) {
        self.ui.set_inherited_state(self.key, StateSet::ACTIVATED, activated);
    }

    /// Whether the view looks pressed, focused and so on when its parent does, in place of its own state.
    pub fn set_duplicate_parent_state(&mut self, duplicate: bool) {
        self.set_flag(Flags::DUPLICATE_PARENT_STATE, duplicate);
        self.ui.refresh_state(self.key);
    }

    /// Whether the view also looks pressed, focused and so on when one of its children does.
    pub fn set_add_states_from_children(&mut self, add: bool) {
        self.set_flag(Flags::ADD_STATES_FROM_CHILDREN, add);
        self.ui.refresh_state(self.key);
    }

    /// Fades the view and its descendants as one picture, from 0 (unseen) to 1.
    pub fn set_alpha(&mut self, alpha: f32) {
        self.recompose(|extras| extras.alpha = finite(alpha, 1.0).clamp(0.0, 1.0));
    }

    /// Moves the view from its frame, for drawing and touch.
    #[doc(alias("setTranslationX", "setTranslationY"))]
    pub fn set_translation(&mut self, x: f32, y: f32) {
        self.recompose(|extras| extras.transform.translation = PointF::new(finite(x, 0.0), finite(y, 0.0)));
    }

    /// Scales the view about its pivot.
    #[doc(alias("setScaleX", "setScaleY"))]
    pub fn set_scale(&mut self, x: f32, y: f32) {
        self.recompose(|extras| extras.transform.scale = PointF::new(finite(x, 1.0), finite(y, 1.0)));
    }

    /// Turns the view clockwise about its pivot.
    pub fn set_rotation(&mut self, degrees: f32) {
        self.recompose(|extras| extras.transform.rotation = finite(degrees, 0.0));
    }

    /// Sets the point that scaling and turning leave in place; `None` is the centre.
    #[doc(alias("setPivotX", "setPivotY"))]
    pub fn set_pivot(&mut self, pivot: impl Into<Option<PointF>>) {
        let pivot = pivot.into().filter(|pivot| pivot.x.is_finite() && pivot.y.is_finite());
        self.recompose(|extras| extras.transform.pivot = pivot);
    }

    /// Raises the view over its siblings, by pixels. A raised background casts a shadow.
    pub fn set_elevation(&mut self, elevation: f32) {
        self.recompose(|extras| extras.elevation = finite(elevation, 0.0));
        self.reorder_siblings();
    }

    /// Adds to the view's elevation.
    pub fn set_translation_z(&mut self, z: f32) {
        self.recompose(|extras| extras.translation_z = finite(z, 0.0));
        self.reorder_siblings();
    }

    /// Changes how the view is put into its parent, which leaves its own layer as it is.
    fn recompose(&mut self, change: impl FnOnce(&mut Extras)) {
        self.ui.invalidate_in_parent(self.key);
        change(self.node().extras_mut());
        self.ui.invalidate_in_parent(self.key);
    }

    fn reorder_siblings(&mut self) {
        if let Some(group) = self.view().parent.and_then(|parent| self.ui.nodes[parent].group.as_mut()) {
            group.drawing_order = None;
        }
    }

    /// Whether each child is clipped to its own bounds, as by default.
    pub fn set_clip_children(&mut self, clip: bool) {
        self.set_clip(Flags::CLIP_CHILDREN, clip);
    }

    /// Whether the children are kept out of the padding, as by default.
    pub fn set_clip_to_padding(&mut self, clip: bool) {
        self.set_clip(Flags::CLIP_TO_PADDING, clip);
    }

    /// Whether the view is clipped to its background's rounded corners.
    pub fn set_clip_to_outline(&mut self, clip: bool) {
        self.set_clip(Flags::CLIP_TO_OUTLINE, clip);
    }

    fn set_clip(&mut self, flag: Flags, clip: bool) {
        if self.set_flag(flag, clip) {
            self.invalidate();
        }
    }

    /// Whether the view and its descendants are kept as a bitmap, which makes moving and fading them cheap
    /// and changing them dear. A view larger than its window gets none.
    #[doc(alias("setLayerType", "setDrawingCacheEnabled"))]
    pub fn set_layer(&mut self, keep: bool) {
        if keep != self.view().has_layer() {
            self.recompose(|extras| extras.layer = keep.then(Box::default));
        }
    }

    /// Scrolls the view's content and children. Nothing limits the position.
    pub fn scroll_to(&mut self, x: i32, y: i32) {
        self.ui.scroll_to(self.key, Point::new(x, y));
    }

    /// Scrolls from where the view is now.
    pub fn scroll_by(&mut self, dx: i32, dy: i32) {
        let Point { x, y } = self.view().scroll();
        self.scroll_to(x.saturating_add(dx), y.saturating_add(dy));
    }

    /// Sets the view's scrollbars, or takes them away.
    #[doc(alias("setVerticalScrollBarEnabled", "setHorizontalScrollBarEnabled"))]
    pub fn set_scrollbars(&mut self, scrollbars: impl Into<Option<Scrollbars>>) {
        self.node().extras_mut().scrollbars = scrollbars.into().map(Box::new);
        self.invalidate();
    }

    /// Shows fading scrollbars for a moment, as scrolling does.
    pub fn awaken_scrollbars(&mut self) {
        self.ui.awaken_scrollbars(self.key);
    }

    /// Sets the view's fading edges, or takes them away.
    #[doc(alias("setVerticalFadingEdgeEnabled", "setHorizontalFadingEdgeEnabled"))]
    pub fn set_fading_edges(&mut self, edges: impl Into<Option<FadingEdges>>) {
        self.node().extras_mut().fading_edges = edges.into().map(Box::new);
        self.invalidate();
    }
}
