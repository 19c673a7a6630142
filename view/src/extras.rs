//! The parts of a view that most views lack, kept out of line so that a plain view stays small.

use std::rc::Rc;

use smallvec::SmallVec;
use viewloom_graphics::{Gravity, LayoutDirection, Matrix, Point, PointF, Size};
use viewloom_resources::Id;

use crate::animation::{GroupMotion, Posing, StateListAnimator};
use crate::draw::{FadingEdges, Layer, Scrollbars};
use crate::drawable::Drawable;
use crate::handle::ViewKey;
use crate::listeners::Listener;
use crate::touch::{TouchDelegate, TouchTarget};
use crate::{Axis, DescendantFocusability, Handle};

/// What only a view with children has.
pub(crate) struct Group {
    pub(crate) limit: usize,
    /// Shared with any iterator over it, and copied if it changes meanwhile.
    pub(crate) children: Rc<Vec<Handle>>,
    /// Back to front; worked out again when empty.
    pub(crate) drawing_order: Option<Rc<Vec<Handle>>>,
    pub(crate) focused_child: Option<ViewKey>,
    pub(crate) descendant_focusability: DescendantFocusability,
    /// Oldest first.
    pub(crate) touch_targets: SmallVec<[TouchTarget; 1]>,
    /// Changes when a gesture ends, so that dispatch notices a listener ending it.
    pub(crate) gesture: u32,
    /// The axis along which a descendant shares this gesture's scrolling with its ancestors.
    pub(crate) nested_scroll: Option<Axis>,
    pub(crate) motion: Option<Box<GroupMotion>>,
    /// Whether its `on_draw`, and its `on_draw_over`, may have drawn something that is still to be seen.
    pub(crate) paints_under: bool,
    pub(crate) paints_over: bool,
    /// Its pixels were moved since it was last drawn.
    pub(crate) has_slid: bool,
}

impl Group {
    pub(crate) fn new(limit: usize) -> Self {
        Self {
            limit,
            children: Rc::default(),
            drawing_order: None,
            focused_child: None,
            descendant_focusability: DescendantFocusability::Before,
            touch_targets: SmallVec::new(),
            gesture: 0,
            nested_scroll: None,
            motion: None,
            paints_under: false,
            paints_over: false,
            has_slid: false,
        }
    }

    pub(crate) fn children_mut(&mut self) -> &mut Vec<Handle> {
        // Dropped first: it may share the list, which would then be copied.
        self.drawing_order = None;
        Rc::make_mut(&mut self.children)
    }
}

/// Horizontal padding that depends on the layout direction.
#[derive(Clone, Copy)]
pub(crate) struct RelativePadding {
    pub(crate) start: Option<i32>,
    pub(crate) end: Option<i32>,
    pub(crate) left: i32,
    pub(crate) right: i32,
}

impl RelativePadding {
    pub(crate) fn resolve(self, direction: LayoutDirection) -> (i32, i32) {
        let (left, right) = match direction {
            LayoutDirection::Ltr => (self.start, self.end),
            LayoutDirection::Rtl => (self.end, self.start),
        };
        (left.unwrap_or(self.left), right.unwrap_or(self.right))
    }
}

pub(crate) struct Extras {
    pub(crate) scroll: Point,
    pub(crate) transform: Transform,
    pub(crate) alpha: f32,
    pub(crate) elevation: f32,
    pub(crate) translation_z: f32,
    pub(crate) minimum_size: Size,
    pub(crate) direction: Option<LayoutDirection>,
    pub(crate) relative_padding: Option<RelativePadding>,
    pub(crate) foreground: Option<Box<dyn Drawable>>,
    pub(crate) foreground_gravity: Gravity,
    pub(crate) listeners: Vec<Listener>,
    /// Left, right, up, down and forward.
    pub(crate) next_focus: [Option<Id>; 5],
    pub(crate) content_description: Option<Box<str>>,
    pub(crate) touch_delegate: Option<Box<TouchDelegate>>,
    pub(crate) scrollbars: Option<Box<Scrollbars>>,
    pub(crate) fading_edges: Option<Box<FadingEdges>>,
    pub(crate) layer: Option<Box<Layer>>,
    pub(crate) posing: Option<Box<Posing>>,
    pub(crate) state_animator: Option<Box<StateListAnimator>>,
    /// Its `android:onClick`.
    pub(crate) click_name: Option<Box<str>>,
    /// The stub whose place this view took, which is removed with it.
    pub(crate) replaced_stub: Option<ViewKey>,
}

impl Default for Extras {
    fn default() -> Self {
        Self {
            scroll: Point::default(),
            transform: Transform::default(),
            alpha: 1.0,
            elevation: 0.0,
            translation_z: 0.0,
            minimum_size: Size::default(),
            direction: None,
            relative_padding: None,
            foreground: None,
            foreground_gravity: Gravity::FILL,
            listeners: Vec::new(),
            next_focus: [None; 5],
            content_description: None,
            touch_delegate: None,
            scrollbars: None,
            fading_edges: None,
            layer: None,
            posing: None,
            state_animator: None,
            click_name: None,
            replaced_stub: None,
        }
    }
}

/// How a view is moved, scaled and turned for drawing and touch. Layout takes no notice of it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transform {
    /// The offset from its frame, in pixels.
    pub translation: PointF,
    /// The scale about the pivot; a negative one mirrors.
    pub scale: PointF,
    /// Degrees clockwise about the pivot.
    pub rotation: f32,
    /// The fixed point in the view's own coordinates, or `None` for its centre.
    pub pivot: Option<PointF>,
}

impl Default for Transform {
    fn default() -> Self {
        Self { translation: PointF::new(0.0, 0.0), scale: PointF::new(1.0, 1.0), rotation: 0.0, pivot: None }
    }
}

impl Transform {
    #[inline]
    pub(crate) fn matrix(&self, size: Size) -> Option<Matrix> {
        let PointF { x, y } = self.translation;
        if self.scale == PointF::new(1.0, 1.0) && self.rotation == 0.0 {
            return (x != 0.0 || y != 0.0).then(|| Matrix::translate(x, y));
        }
        let pivot = self.pivot.unwrap_or(PointF::new(size.width as f32 / 2.0, size.height as f32 / 2.0));
        Some(
            Matrix::translate(-pivot.x, -pivot.y)
                .then(Matrix::scale(self.scale.x, self.scale.y))
                .then(Matrix::rotate(self.rotation))
                .then(Matrix::translate(pivot.x + x, pivot.y + y)),
        )
    }
}
