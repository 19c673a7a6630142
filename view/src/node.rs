//! What the arena keeps for every view, whatever its class.

use std::fmt;

use viewloom_graphics::{Insets, LayoutDirection, Matrix, Point, Rect, Size};
use viewloom_resources::{Id, StateSet};

use crate::drawable::Drawable;
use crate::extras::{Extras, Group, Transform};
use crate::handle::ViewKey;
use crate::measure::MeasureCache;
use crate::owner::OwnerKey;
use crate::spec::clamp_size;
use crate::{Children, Handle, LayoutParams, Measured, View};

/// Whether a view is drawn and takes up room.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Visibility {
    /// Drawn.
    #[default]
    Visible,
    /// Not drawn, but keeps its place.
    Invisible,
    /// Neither drawn nor given room.
    Gone,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) struct Flags: u32 {
        const ATTACHED = 1;
        /// Stale for app code, and freed once no pass or callback can still name it.
        const REMOVED = 1 << 1;
        const NEEDS_LAYOUT = 1 << 2;
        const LAID_OUT = 1 << 3;
        const RTL = 1 << 4;
        const HAS_PARAMS = 1 << 5;
        const CLICKABLE = 1 << 6;
        const LONG_CLICKABLE = 1 << 7;
        const FOCUSABLE = 1 << 8;
        const FOCUSABLE_WHEN_CLICKABLE = 1 << 9;
        const FOCUSABLE_IN_TOUCH_MODE = 1 << 10;
        const FOCUSED_BY_DEFAULT = 1 << 11;
        const FOCUS_HIGHLIGHT = 1 << 12;
        /// Its own drawables change when it gains focus, so it needs no highlight.
        const SHOWS_FOCUS = 1 << 13;
        const PREPRESSED = 1 << 14;
        const LONG_CLICKED = 1 << 15;
        const HAS_BEEN_RELEASED = 1 << 16;
        const HAS_TIMERS = 1 << 17;
        const DUPLICATE_PARENT_STATE = 1 << 18;
        const ADD_STATES_FROM_CHILDREN = 1 << 19;
        const CLIP_CHILDREN = 1 << 20;
        const CLIP_TO_PADDING = 1 << 21;
        const CLIP_TO_OUTLINE = 1 << 22;
        const SPLIT_TOUCHES = 1 << 23;
        const DISALLOW_INTERCEPT = 1 << 24;
        const FILTER_OBSCURED_TOUCHES = 1 << 25;
        const FITS_SYSTEM_WINDOWS = 1 << 26;
        const WANTS_FRAME = 1 << 27;
        /// Listed to be measured again, in case its size has changed.
        const SUSPECT = 1 << 28;
        const SAVE_DISABLED = 1 << 31;
    }
}

/// The properties that every view has: its place in the tree, its frame and its state.
///
/// Read them through [`Ui::view`](crate::Ui::view) or a pass's context, and change them through
/// [`Ui::edit`](crate::Ui::edit).
pub struct ViewNode {
    /// Empty while one of the widget's methods runs.
    pub(crate) widget: Option<Box<dyn View>>,
    pub(crate) parent: Option<ViewKey>,
    pub(crate) owner: OwnerKey,
    pub(crate) group: Option<Box<Group>>,
    pub(crate) extras: Option<Box<Extras>>,
    pub(crate) background: Option<Box<dyn Drawable>>,
    pub(crate) params: LayoutParams,
    pub(crate) measure: MeasureCache,
    pub(crate) frame: Rect,
    pub(crate) padding: Insets,
    pub(crate) id: Option<Id>,
    pub(crate) flags: Flags,
    pub(crate) own_state: StateSet,
    /// With what it takes from its parent and children.
    pub(crate) drawable_state: StateSet,
    pub(crate) visibility: Visibility,
}

impl ViewNode {
    pub(crate) fn new(widget: Box<dyn View>, owner: OwnerKey) -> Self {
        Self {
            group: (widget.child_limit() > 0).then(|| Box::new(Group::new(widget.child_limit()))),
            widget: Some(widget),
            parent: None,
            owner,
            extras: None,
            background: None,
            params: LayoutParams::wrap_content(),
            measure: MeasureCache::new(),
            frame: Rect::EMPTY,
            padding: Insets::ZERO,
            id: None,
            flags: Flags::NEEDS_LAYOUT
                | Flags::FOCUSABLE_WHEN_CLICKABLE
                | Flags::FOCUS_HIGHLIGHT
                | Flags::CLIP_CHILDREN
                | Flags::CLIP_TO_PADDING
                | Flags::SPLIT_TOUCHES,
            own_state: StateSet::ENABLED,
            drawable_state: StateSet::ENABLED,
            visibility: Visibility::Visible,
        }
    }

    #[inline]
    pub(crate) fn has(&self, flags: Flags) -> bool {
        self.flags.intersects(flags)
    }

    pub(crate) fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    /// From the view's own coordinates to its frame's, unless they are the same.
    #[inline]
    pub(crate) fn matrix(&self) -> Option<Matrix> {
        self.extras.as_ref()?.transform.matrix(self.size())
    }

    /// The name of its class, such as `Button`.
    pub fn class_name(&self) -> &str {
        self.widget.as_ref().map_or("View", |widget| widget.class_name())
    }

    /// Its `android:id`.
    #[inline]
    pub fn id(&self) -> Option<Id> {
        self.id
    }

    /// The group that holds it.
    #[inline]
    pub fn parent(&self) -> Option<Handle> {
        self.parent.map(Handle::new)
    }

    /// Its children in index order, gone ones included.
    #[doc(alias("getChildAt", "getChildCount"))]
    #[inline]
    pub fn children(&self) -> Children {
        self.group.as_ref().map_or_else(Children::default, |group| Children::new(&group.children))
    }

    /// Where it is in its parent, before scrolling and transforms.
    #[doc(alias("getLeft", "getTop", "getRight", "getBottom"))]
    #[inline]
    pub fn frame(&self) -> Rect {
        self.frame
    }

    /// The size of its frame.
    #[doc(alias("getWidth", "getHeight"))]
    #[inline]
    pub fn size(&self) -> Size {
        self.frame.size()
    }

    /// Its frame in its own coordinates, which start at (0, 0).
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::from_size(self.size())
    }

    /// Its bounds less its padding.
    #[inline]
    pub fn content_bounds(&self) -> Rect {
        let (size, padding) = (self.size(), self.padding);
        Rect::new(padding.left, padding.top, size.width - padding.right, size.height - padding.bottom)
    }

    /// The result of its latest measurement.
    #[inline]
    pub fn measured(&self) -> Measured {
        self.measure.result
    }

    /// Its padding, with start and end resolved.
    #[inline]
    pub fn padding(&self) -> Insets {
        self.padding
    }

    /// The larger of its own minimum size and its background's.
    #[doc(alias("getSuggestedMinimumWidth", "getSuggestedMinimumHeight"))]
    #[inline]
    pub fn minimum_size(&self) -> Size {
        let own = self.extras.as_ref().map(|extras| extras.minimum_size).unwrap_or_default();
        let drawn =
            self.background.as_ref().and_then(|drawable| drawable.intrinsic_size()).unwrap_or_default();
        Size::new(clamp_size(own.width.max(drawn.width)), clamp_size(own.height.max(drawn.height)))
    }

    /// What it asks of its parent.
    #[inline]
    pub fn layout_params(&self) -> &LayoutParams {
        &self.params
    }

    /// Its margins, with start and end resolved for its own direction.
    #[inline]
    pub fn margins(&self) -> Insets {
        self.params.margins(self.layout_direction())
    }

    /// Its direction, inherited unless it has one of its own.
    #[inline]
    pub fn layout_direction(&self) -> LayoutDirection {
        if self.has(Flags::RTL) { LayoutDirection::Rtl } else { LayoutDirection::Ltr }
    }

    /// Its own visibility, whatever its ancestors'.
    #[inline]
    pub fn visibility(&self) -> Visibility {
        self.visibility
    }

    /// Whether its own visibility is [`Visibility::Visible`].
    #[inline]
    pub fn is_visible(&self) -> bool {
        self.visibility == Visibility::Visible
    }

    /// Whether layouts should pass it over.
    #[inline]
    pub fn is_gone(&self) -> bool {
        self.visibility == Visibility::Gone
    }

    /// Whether it is in a tree that is being shown.
    #[doc(alias = "isAttachedToWindow")]
    pub fn is_attached(&self) -> bool {
        self.has(Flags::ATTACHED)
    }

    /// Whether its frame may be out of date.
    pub fn is_layout_requested(&self) -> bool {
        self.has(Flags::NEEDS_LAYOUT | Flags::SUSPECT)
    }

    /// The states by which its drawables and colours are chosen.
    #[doc(alias = "getDrawableState")]
    #[inline]
    pub fn state(&self) -> StateSet {
        self.drawable_state
    }

    /// Whether it reacts to input.
    pub fn is_enabled(&self) -> bool {
        self.own_state.contains(StateSet::ENABLED)
    }

    /// Whether a finger or key holds it down.
    pub fn is_pressed(&self) -> bool {
        self.own_state.contains(StateSet::PRESSED)
    }

    /// Whether it is selected.
    pub fn is_selected(&self) -> bool {
        self.own_state.contains(StateSet::SELECTED)
    }

    /// Whether it is the view that gets keys.
    pub fn is_focused(&self) -> bool {
        self.own_state.contains(StateSet::FOCUSED)
    }

    /// Whether it or one of its descendants is focused.
    pub fn has_focus(&self) -> bool {
        self.is_focused() || self.focused_child().is_some()
    }

    /// The child that has or contains the focus.
    pub fn focused_child(&self) -> Option<Handle> {
        self.group.as_ref()?.focused_child.map(Handle::new)
    }

    /// Whether it may take focus. Unless told otherwise, a clickable view may.
    pub fn is_focusable(&self) -> bool {
        self.has(Flags::FOCUSABLE) || self.flags.contains(Flags::FOCUSABLE_WHEN_CLICKABLE | Flags::CLICKABLE)
    }

    /// Whether a tap or a confirm key clicks it.
    pub fn is_clickable(&self) -> bool {
        self.has(Flags::CLICKABLE)
    }

    /// Whether its children are kept out of its padding.
    #[doc(alias = "getClipToPadding")]
    pub fn clips_to_padding(&self) -> bool {
        self.has(Flags::CLIP_TO_PADDING)
    }

    /// How far its content is scrolled.
    #[doc(alias("getScrollX", "getScrollY"))]
    #[inline]
    pub fn scroll(&self) -> Point {
        self.extras.as_ref().map(|extras| extras.scroll).unwrap_or_default()
    }

    /// How it is moved, scaled and turned when drawn.
    pub fn transform(&self) -> Transform {
        self.extras.as_ref().map(|extras| extras.transform).unwrap_or_default()
    }

    /// Its opacity, from 0 to 1.
    #[inline]
    pub fn alpha(&self) -> f32 {
        self.extras.as_ref().map_or(1.0, |extras| extras.alpha)
    }

    /// Its elevation plus its translation in Z.
    #[inline]
    pub fn z(&self) -> f32 {
        self.extras.as_ref().map_or(0.0, |extras| extras.elevation + extras.translation_z)
    }

    /// The words that stand for it in tests and dumps.
    pub fn content_description(&self) -> Option<&str> {
        self.extras.as_ref()?.content_description.as_deref()
    }

    /// What is drawn behind it.
    pub fn background(&self) -> Option<&dyn Drawable> {
        self.background.as_deref()
    }
}

impl fmt::Debug for ViewNode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct(self.class_name())
            .field("frame", &self.frame)
            .field("visibility", &self.visibility)
            .field("state", &self.drawable_state)
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_plain_view_fits_in_256_bytes() {
        // The arena adds a version to each slot, and a plain view has nothing on the heap.
        assert!(size_of::<(super::ViewNode, u32)>() <= 256, "{}", size_of::<super::ViewNode>());
    }
}
