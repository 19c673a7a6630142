//! What views report to listeners. Listen with [`Cx::on_event`](crate::Cx::on_event).

use viewloom_graphics::{Point, Rect};

use crate::Handle;

/// The view was clicked.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Clicked;

/// The view was pressed or released. Every press is followed by a release, even if the view is removed.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct PressChanged {
    /// Whether it is pressed now.
    pub pressed: bool,
}

/// The view gained or lost the focus.
#[doc(alias = "OnFocusChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct FocusChanged {
    /// Whether it is focused now.
    pub focused: bool,
}

/// The view was laid out.
#[doc(alias = "OnLayoutChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LayoutChanged {
    /// Its frame before.
    pub old: Rect,
    /// Its frame now.
    pub new: Rect,
}

/// The view's content was scrolled.
#[doc(alias = "OnScrollChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ScrollChanged {
    /// Its scroll before.
    pub old: Point,
    /// Its scroll now.
    pub new: Point,
}

/// The view joined or left a tree that is being shown.
#[doc(alias = "OnAttachStateChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct AttachChanged {
    /// Whether it is attached now.
    pub attached: bool,
}

/// The view's whole tree was laid out.
#[doc(alias("ViewTreeObserver", "OnGlobalLayoutListener"))]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct GlobalLayout;

/// Focus moved somewhere in the view's tree.
#[doc(alias = "OnGlobalFocusChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct GlobalFocusChanged {
    /// The view that had it.
    pub old: Option<Handle>,
    /// The view that has it.
    pub new: Option<Handle>,
}

/// The user changed between touch and keys.
#[doc(alias = "OnTouchModeChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TouchModeChanged {
    /// Whether touch is in use now.
    pub in_touch_mode: bool,
}

/// The view's long click, as the key for [`Ui::remove_listener`](crate::Ui::remove_listener).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct LongClicked;

/// The view's tree is about to be drawn, as the key for [`Ui::remove_listener`](crate::Ui::remove_listener).
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct PreDraw;

/// A hover event, as the key for [`Ui::remove_listener`](crate::Ui::remove_listener).
#[derive(Clone, Debug)]
pub struct Hover(pub(crate) viewloom_input::MotionEvent);

/// How far the view's [view animation](crate::Ui::start_animation) has come.
#[doc(alias = "AnimationListener")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnimationEvent {
    /// Its first frame is being drawn.
    Started,
    /// One play is over, and another follows.
    Repeated,
    /// Its last play is over.
    Ended,
}

/// How far the group's [layout animation](crate::Edit::set_layout_animation) has come.
#[doc(alias = "setLayoutAnimationListener")]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LayoutAnimationEvent {
    /// The children have been given their animations.
    Started,
    /// The last of them has ended.
    Ended,
}

/// An [`AnimatorSet`](crate::animation::AnimatorSet) has a new value for a property that views do not have.
#[doc(alias = "AnimatorUpdateListener")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AnimatedValue {
    /// The property's name.
    pub property: std::rc::Rc<str>,
    /// The value, if it is a number; else 0.
    pub number: f32,
    /// The value, if it is a colour.
    pub color: Option<viewloom_graphics::Color>,
}
