//! The trait that gives a view its behaviour.

use std::any::Any;

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Point, Rect, Size};
use viewloom_input::{KeyEvent, MotionEvent};

use crate::handle::short_type_name;
use crate::text_input::Editor;
use crate::{
    Attributes, Axis, Description, DrawCx, Edit, EventCx, FocusDirection, Handle, KeyResponse, LayoutCx,
    LayoutParams, MeasureCx, MeasureSpec, Measured, ScrollMetrics, ViewNode,
};

/// Hands a call to the view's base, or evaluates the default if it has none.
macro_rules! inherit {
    ($base:expr, $method:ident($($argument:expr),*), $default:expr) => {
        match $base {
            Some(base) => base.$method($($argument),*),
            None => $default,
        }
    };
}

/// The behaviour of a class of view. Every method has a default, so implement only what differs.
///
/// To extend another class, keep one in a field and return it from [`base`](Self::base) and
/// [`base_mut`](Self::base_mut): the defaults then run its methods, and a handle to its class reaches yours.
#[doc(alias = "ViewGroup")]
pub trait View: Any {
    /// The view that this one extends.
    fn base(&self) -> Option<&dyn View> {
        None
    }

    /// The view that this one extends; the same as [`base`](Self::base).
    fn base_mut(&mut self) -> Option<&mut dyn View> {
        None
    }

    /// The name of the class in dumps and errors.
    fn class_name(&self) -> &str {
        short_type_name::<Self>()
    }

    /// What the view shows, for dumps and tests.
    fn describe(&self) -> Description {
        inherit!(self.base(), describe(), Description::default())
    }

    /// How many children it takes: 0 by default, and `usize::MAX` for a layout. Asked once.
    fn child_limit(&self) -> usize {
        inherit!(self.base(), child_limit(), 0)
    }

    /// Sets the class's defaults for the common properties, before any attribute is applied.
    fn on_create(&mut self, view: &mut Edit<'_>) {
        inherit!(self.base_mut(), on_create(view), ());
    }

    /// App code has changed this value. The default lays it out and draws it again; a view that knows
    /// what changed can ask for less.
    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        inherit!(self.base_mut(), on_edited(cx), {
            cx.request_layout();
            cx.invalidate();
        });
    }

    /// One of the common properties has changed.
    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        inherit!(self.base_mut(), on_change(cx, change), ());
    }

    /// The parameters of a child that is added without any.
    #[doc(alias = "generateDefaultLayoutParams")]
    fn default_layout_params(&self) -> LayoutParams {
        inherit!(self.base(), default_layout_params(), LayoutParams::wrap_content())
    }

    /// Reads a child's `layout_*` attributes.
    #[doc(alias = "generateLayoutParams")]
    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        inherit!(self.base(), read_layout_params(attrs), LayoutParams::from_attributes(attrs))
    }

    /// Measures its children and says how large it wants to be.
    ///
    /// The answer is remembered for each pair of specs until layout is requested, so it must depend on
    /// nothing else. The last call before [`on_layout`](Self::on_layout) is always for the specs that count.
    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        inherit!(self.base_mut(), on_measure(cx, width, height), {
            let minimum = cx.minimum_size();
            Measured::new(width.fill(minimum.width), height.fill(minimum.height))
        })
    }

    /// Places its children, now that it has its own frame.
    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        inherit!(self.base_mut(), on_layout(cx), ());
    }

    /// Draws its content, over its background and under its children. The canvas's origin is the view's
    /// top left, less its scroll.
    ///
    /// It may be called several times in a frame with different clips, and must draw the same each time.
    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        inherit!(self.base_mut(), on_draw(cx, canvas), ());
    }

    /// Draws over its children, under its scrollbars and foreground. Only for a view that takes children.
    #[doc(alias = "dispatchDraw")]
    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        inherit!(self.base_mut(), on_draw_over(cx, canvas), ());
    }

    /// Rearranges `children` into the order of drawing, back to front, before Z is considered. Asked again
    /// after the view is edited or invalidates itself.
    #[doc(alias = "getChildDrawingOrder")]
    fn order_children(&self, children: &mut [Handle]) {
        inherit!(self.base(), order_children(children), ());
    }

    /// A frame asked for by [`EventCx::request_frame`] is about to be laid out and drawn.
    #[doc(alias("computeScroll", "postOnAnimation"))]
    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        inherit!(self.base_mut(), on_frame(cx), ());
    }

    /// The time given to [`EventCx::set_timer`] has come.
    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        inherit!(self.base_mut(), on_timer(cx), ());
    }

    /// How much content there is along `axis`, for scrollbars and fading edges.
    #[doc(alias("computeVerticalScrollRange", "computeHorizontalScrollRange"))]
    fn scroll_metrics(&self, view: &ViewNode, axis: Axis) -> ScrollMetrics {
        inherit!(self.base(), scroll_metrics(view, axis), {
            let length = axis.pick(view.size().width, view.size().height);
            ScrollMetrics::new(length, length, axis.pick(view.scroll().x, view.scroll().y))
        })
    }

    /// A descendant wants `area`, in this view's content coordinates, to be seen. A scrolling view
    /// scrolls to it.
    #[doc(alias = "requestChildRectangleOnScreen")]
    fn on_reveal(&mut self, cx: &mut EventCx<'_>, area: Rect) {
        inherit!(self.base_mut(), on_reveal(cx, area), ());
    }

    /// A descendant is about to scroll by `distance`, and offers it here first. Returns how much was taken.
    #[doc(alias = "onNestedPreScroll")]
    fn on_nested_pre_scroll(&mut self, cx: &mut EventCx<'_>, axis: Axis, distance: i32) -> i32 {
        inherit!(self.base_mut(), on_nested_pre_scroll(cx, axis, distance), 0)
    }

    /// A descendant has come to its end with `distance` left of a drag or a fling. Returns how much was taken.
    #[doc(alias = "onNestedScroll")]
    fn on_nested_scroll(&mut self, cx: &mut EventCx<'_>, axis: Axis, distance: i32) -> i32 {
        inherit!(self.base_mut(), on_nested_scroll(cx, axis, distance), 0)
    }

    /// The part of it that must stay in sight while it has the focus, in its own coordinates: by default all.
    #[doc(alias = "getFocusedRect")]
    fn focused_rect(&self, view: &ViewNode) -> Rect {
        inherit!(self.base(), focused_rect(view), view.bounds())
    }

    /// Whether a descendant waits for the tap timeout before it looks pressed, as in a scrolling view.
    #[doc(alias = "shouldDelayChildPressedState")]
    fn delays_child_press(&self) -> bool {
        inherit!(self.base(), delays_child_press(), false)
    }

    /// Sees a touch on its way to a child. Returning true cancels the child's gesture and takes it over.
    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        inherit!(self.base_mut(), on_intercept_touch_event(cx, event), false)
    }

    /// Handles a touch, and returns whether it did. A view that declines the first event of a gesture gets
    /// no more of it. The default presses and clicks.
    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        inherit!(self.base_mut(), on_touch_event(cx, event), cx.default_touch_event(event))
    }

    /// Handles a long press that its listener and any context menu have left, if it is long-clickable. If this
    /// returns true, the release does not click.
    #[doc(alias = "performLongClick")]
    fn on_long_press(&mut self, cx: &mut EventCx<'_>) -> bool {
        inherit!(self.base_mut(), on_long_press(cx), false)
    }

    /// The view as input methods and selection handles see it, if it has text to edit or select.
    #[doc(alias("onCheckIsTextEditor", "onCreateInputConnection"))]
    fn as_editor(&self) -> Option<&dyn Editor> {
        self.base()?.as_editor()
    }

    /// The same as [`as_editor`](Self::as_editor).
    fn as_editor_mut(&mut self) -> Option<&mut dyn Editor> {
        self.base_mut()?.as_editor_mut()
    }

    /// Handles a mouse that enters, moves over or leaves the view. By default a clickable view looks hovered.
    fn on_hover_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        inherit!(self.base_mut(), on_hover_event(cx, event), cx.default_hover_event(event))
    }

    /// Handles a turn of the mouse wheel that no descendant handled.
    #[doc(alias = "onGenericMotionEvent")]
    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        inherit!(self.base_mut(), on_wheel_event(cx, event), false)
    }

    /// Sees a key before anything else does, while it is focused.
    fn on_key_pre_ime(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_key_pre_ime(cx, event), false)
    }

    /// Handles a key pressed with Menu held, while it is focused and unless the menu has that shortcut.
    /// If this returns true, the release of Menu arrives cancelled.
    fn on_key_shortcut(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_key_shortcut(cx, event), false)
    }

    /// Sees a key on its way to a focused descendant. Returning true consumes it.
    #[doc(alias = "dispatchKeyEvent")]
    fn on_intercept_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_intercept_key(cx, event), false)
    }

    /// Sees a key that its focused descendant, or it itself, has left. Returning true consumes it.
    fn on_unhandled_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_unhandled_key(cx, event), false)
    }

    /// Handles a key press or repeat while it is focused. By default a confirm key presses it.
    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        inherit!(self.base_mut(), on_key_down(cx, event), cx.default_key_down(event))
    }

    /// Handles a tracked key that is held. If this returns true, its release arrives cancelled.
    fn on_key_long_press(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_key_long_press(cx, event), false)
    }

    /// Handles a key release while it is focused. By default a confirm key clicks it.
    fn on_key_up(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        inherit!(self.base_mut(), on_key_up(cx, event), cx.default_key_up(event))
    }

    /// Saves what the user would miss if the view were built again, such as a scroll position. Only a view
    /// with an id is asked.
    #[doc(alias = "onSaveInstanceState")]
    fn on_save_state(&self, view: &ViewNode, state: &mut Bundle) {
        inherit!(self.base(), on_save_state(view, state), ());
    }

    /// Takes back what a view with the same id saved. It may not have been laid out yet.
    /// [`on_edited`](Self::on_edited) follows.
    #[doc(alias = "onRestoreInstanceState")]
    fn on_restore_state(&mut self, cx: &mut EventCx<'_>, state: &Bundle) {
        inherit!(self.base_mut(), on_restore_state(cx, state), ());
    }

    /// Focus could not move on from this view or its focused descendant.
    #[doc(alias = "dispatchUnhandledMove")]
    fn on_unhandled_move(&mut self, cx: &mut EventCx<'_>, direction: FocusDirection) -> bool {
        inherit!(self.base_mut(), on_unhandled_move(cx, direction), false)
    }
}

impl dyn View {
    /// This view or the first of its bases that is a `T`.
    pub(crate) fn as_class<T: View>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref().or_else(|| self.base()?.as_class())
    }

    pub(crate) fn as_class_mut<T: View>(&mut self) -> Option<&mut T> {
        if (self as &dyn Any).is::<T>() {
            (self as &mut dyn Any).downcast_mut()
        } else {
            self.base_mut()?.as_class_mut()
        }
    }
}

/// What [`View::on_change`] is told.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Change {
    /// It is now in a tree that is being shown. Parents hear before their children.
    #[doc(alias = "onAttachedToWindow")]
    Attached,
    /// It has left such a tree. Children hear before their parents.
    #[doc(alias = "onDetachedFromWindow")]
    Detached,
    /// Its [state](ViewNode::state) differs.
    #[doc(alias = "drawableStateChanged")]
    State,
    /// Its visibility or an ancestor's differs.
    #[doc(alias = "onVisibilityChanged")]
    Visibility,
    /// Its window was shown (true) or hidden.
    #[doc(alias = "onWindowVisibilityChanged")]
    WindowVisibility(bool),
    /// It took the focus.
    #[doc(alias = "onFocusChanged")]
    #[non_exhaustive]
    FocusGained {
        /// The way that focus was moving.
        direction: FocusDirection,
        /// Where it came from, in this view's coordinates.
        from: Option<Rect>,
    },
    /// It lost the focus.
    FocusLost,
    /// Its frame no longer has this size.
    #[doc(alias = "onSizeChanged")]
    SizeWas(Size),
    /// Its scroll is no longer this.
    #[doc(alias = "onScrollChanged")]
    ScrollWas(Point),
    /// Its layout direction differs.
    #[doc(alias = "onRtlPropertiesChanged")]
    LayoutDirection,
    /// It was clicked. Its click listener hears next.
    #[doc(alias = "performClick")]
    Clicked,
    /// This child was clicked. Its click listener hears next.
    ChildClicked(Handle),
    /// It was made from a layout or a style, and now has all its attributes and children.
    #[doc(alias = "onFinishInflate")]
    Inflated,
    /// It is an editor, and its text differs.
    #[doc(alias = "onTextChanged")]
    Text,
    /// It has a new child.
    #[doc(alias = "onViewAdded")]
    ChildAdded(Handle),
    /// It no longer has this child.
    #[doc(alias = "onViewRemoved")]
    ChildRemoved(Handle),
}

/// The `View` tag: a background and nothing else.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct PlainView;

impl View for PlainView {
    fn class_name(&self) -> &str {
        "View"
    }
}

impl crate::FromAttributes for PlainView {
    fn from_attributes(_: &Attributes) -> Self {
        Self
    }
}
