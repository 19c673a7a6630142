//! Views that scroll one child that is longer than they are.

mod gesture;
mod keys;
mod variants;

use std::time::Duration;

use viewloom_context::Bundle;
use viewloom_graphics::motion::OverScroller;
use viewloom_graphics::{Canvas, LayoutDirection, Point, Rect};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::{AttrId, android::attr};

pub use self::variants::{HorizontalScrollView, NestedScrollView};
use crate::{
    Attributes, Axis, Change, DescendantFocusability, DrawCx, Edit, EventCx, FrameLayout, FromAttributes,
    Handle, LayoutCx, MeasureCx, MeasureSpec, Measured, OverScrollMode, ScrollGesture, ScrollMetrics, View,
    ViewNode,
};

const SMOOTH_SCROLL: Duration = Duration::from_millis(250);

/// Scrolls its one child up and down, by touch, wheel and keys.
#[derive(Debug)]
pub struct ScrollView {
    axis: Axis,
    frame: FrameLayout,
    fill_viewport: bool,
    /// The child's length at the last layout.
    content_length: i32,
    /// How far it could scroll at the last layout, if there has been one.
    laid_out_range: Option<i32>,
    gesture: ScrollGesture,
    /// For gliding to a destination.
    scroller: OverScroller,
    /// Where app code has asked it to glide to.
    destination: Option<i32>,
}

impl ScrollView {
    fn new(axis: Axis, attrs: &Attributes) -> Self {
        Self {
            axis,
            frame: FrameLayout::from_attributes(attrs),
            fill_viewport: attrs.bool(attr::fillViewport).unwrap_or(false),
            content_length: 0,
            laid_out_range: None,
            gesture: ScrollGesture::new(axis, attrs),
            scroller: OverScroller::new(attrs.context().density()),
            destination: None,
        }
    }

    /// Whether a child that is shorter than the view is stretched to fill it.
    pub fn set_fill_viewport(&mut self, fill: bool) {
        self.fill_viewport = fill;
    }

    /// Glides to `position`, or as near as the content allows, once any pending layout is done.
    #[doc(alias("smoothScrollTo", "fullScroll"))]
    pub fn smooth_scroll_to(&mut self, position: i32) {
        self.destination = Some(position);
    }

    /// Whether it scrolls before an ancestor does, and hands on what is left at its ends.
    #[doc(alias = "setNestedScrollingEnabled")]
    pub fn set_nested_scrolling_enabled(&mut self, enabled: bool) {
        self.gesture.set_nested(enabled);
    }

    /// Sets when it glows at its ends.
    #[doc(alias = "setOverScrollMode")]
    pub fn set_over_scroll_mode(&mut self, mode: OverScrollMode) {
        self.gesture.edges().set_mode(mode);
    }

    fn point(&self, along: i32) -> Point {
        self.axis.pick(Point::new(along, 0), Point::new(0, along))
    }

    fn position(&self, view: &ViewNode) -> i32 {
        self.axis.pick(view.scroll().x, view.scroll().y)
    }

    /// The two ends of `area` along the axis.
    fn ends(&self, area: Rect) -> (i32, i32) {
        self.axis.pick((area.left, area.right), (area.top, area.bottom))
    }

    fn viewport_length(&self, view: &ViewNode) -> i32 {
        let (start, end) = self.ends(view.content_bounds());
        end - start
    }

    fn range(&self, view: &ViewNode) -> i32 {
        (self.content_length - self.viewport_length(view)).max(0)
    }

    /// Scrolls as far as the content allows, and returns whether it moved.
    fn scroll_by(&self, cx: &mut EventCx<'_>, distance: i32) -> bool {
        let from = self.position(cx);
        let to = from.saturating_add(distance).clamp(0, self.range(cx));
        cx.ui.scroll_to(cx.key, self.point(to));
        to != from
    }

    /// The least scroll that brings `area` of the content into view, or fills the view with it.
    fn distance_to(&self, view: &ViewNode, area: Rect) -> i32 {
        let (start, end) = self.ends(area);
        let (first, last) = self.ends(view.content_bounds().offset(view.scroll().x, view.scroll().y));
        let (to_start, to_end) = (start.saturating_sub(first), end.saturating_sub(last));
        0.clamp(to_start.min(to_end), to_start.max(to_end))
    }

    /// The specs for the child, with `along` in place of the one for this view's axis.
    fn child_specs(
        &self,
        cx: &MeasureCx<'_>,
        child: Handle,
        across: MeasureSpec,
        along: MeasureSpec,
    ) -> (MeasureSpec, MeasureSpec) {
        let params = cx.child(child).layout_params();
        let across =
            across.for_child(self.taken(cx, child).1, self.axis.pick(params.height(), params.width()));
        self.axis.orient(along, across)
    }

    /// What padding and margins take, along the axis and across it.
    fn taken(&self, cx: &MeasureCx<'_>, child: Handle) -> (i32, i32) {
        let (padding, margins) = (cx.padding(), cx.child(child).margins());
        self.axis.orient(padding.horizontal() + margins.horizontal(), padding.vertical() + margins.vertical())
    }
}

impl FromAttributes for ScrollView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::scrollViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        Self::new(Axis::Vertical, attrs)
    }
}

impl View for ScrollView {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }

    fn child_limit(&self) -> usize {
        1
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
        view.set_descendant_focusability(DescendantFocusability::After);
        view.set_default_focus_highlight_enabled(false);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        cx.request_layout();
        if self.destination.is_some() {
            cx.request_frame();
        }
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            // Before the first layout there is no range to keep to.
            Change::ScrollWas(_) if self.laid_out_range.is_some() && !cx.is_layout_requested() => {
                _ = self.scroll_by(cx, 0)
            }
            Change::Detached => self.stop(),
            _ => {}
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (along, across) = self.axis.orient(width, height);
        let own = self.frame.measure_with(cx, width, height, |cx, child| {
            let free = MeasureSpec::Unspecified(along.size() - self.taken(cx, child).0);
            let (width, height) = self.child_specs(cx, child, across, free);
            cx.measure(child, width, height)
        });
        let stretches = self.fill_viewport && !matches!(along, MeasureSpec::Unspecified(_));
        if let Some(child) = cx.children().next().filter(|child| stretches && !cx.child(*child).is_gone()) {
            let (room, size) = (
                self.axis.pick(own.width(), own.height()) - self.taken(cx, child).0,
                cx.child(child).measured(),
            );
            if self.axis.pick(size.width(), size.height()) < room {
                let (width, height) = self.child_specs(cx, child, across, MeasureSpec::Exactly(room));
                cx.measure(child, width, height);
            }
        }
        own
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let child = cx.children().next().filter(|child| !cx.child(*child).is_gone());
        let size = child.map(|child| cx.child(child).measured().size()).unwrap_or_default();
        let length = self.axis.pick(size.width, size.height);
        let sideways = self.axis == Axis::Horizontal;
        let overflows =
            child.is_some_and(|child| sideways && length > cx.size().width - self.taken(cx, child).0);
        FrameLayout::place_children(cx, overflows);
        if std::mem::replace(&mut self.content_length, length) != length {
            cx.invalidate();
        }
        let (range, mut position) = (self.range(cx), self.position(cx));
        let previous_range = self.laid_out_range.replace(range);
        if sideways && cx.layout_direction() == LayoutDirection::Rtl {
            // Right-to-left content starts at the right, so it is the distance from there that is kept.
            position = range - previous_range.map_or(position, |previous| previous - position);
        }
        cx.scroll_to(self.point(position.clamp(0, range)));
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        if self.destination.is_some() && cx.is_layout_requested() {
            return cx.request_frame();
        }
        if let Some(destination) = self.destination.take() {
            self.gesture.stop();
            let (from, to) = (self.position(cx), destination.clamp(0, self.range(cx)));
            self.scroller.start_scroll(self.point(from), self.point(to - from), SMOOTH_SCROLL, cx.now());
        }
        if self.scroller.compute_scroll_offset(cx.now()) {
            let Point { x, y } = self.scroller.position();
            self.scroll_by(cx, self.axis.pick(x, y) - self.position(cx));
            cx.request_frame();
        }
        if self.gesture.is_flinging() {
            let distance = self.gesture.glide(cx);
            self.push(cx, distance);
        }
    }

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.gesture.edges().draw(cx, canvas);
    }

    fn on_nested_scroll(&mut self, cx: &mut EventCx<'_>, axis: Axis, distance: i32) -> i32 {
        if axis == self.axis { self.take(cx, distance) } else { 0 }
    }

    fn scroll_metrics(&self, view: &ViewNode, axis: Axis) -> ScrollMetrics {
        let extent = self.viewport_length(view);
        if axis == self.axis {
            ScrollMetrics::new(self.content_length, extent, self.position(view))
        } else {
            ScrollMetrics::new(0, 0, 0)
        }
    }

    fn on_reveal(&mut self, cx: &mut EventCx<'_>, area: Rect) {
        if self.scroll_by(cx, self.distance_to(cx, area)) {
            self.stop();
        }
    }

    fn on_save_state(&self, view: &ViewNode, state: &mut Bundle) {
        let from_right = self.axis == Axis::Horizontal && view.layout_direction() == LayoutDirection::Rtl;
        let range = self.laid_out_range.filter(|_| from_right);
        state.put("scroll", range.map_or(self.position(view), |range| range - self.position(view)));
    }

    fn on_restore_state(&mut self, cx: &mut EventCx<'_>, state: &Bundle) {
        if let Some(position) = state.get::<i32>("scroll") {
            // The next layout is then taken for the first, which counts from where the content starts.
            self.laid_out_range = None;
            cx.ui.scroll_to(cx.key, self.point(position.clamp(0, crate::MAX_SIZE)));
        }
    }

    fn delays_child_press(&self) -> bool {
        true
    }

    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.intercept(cx, event)
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.follow(cx, event)
    }

    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.turn_wheel(cx, event)
    }

    fn on_unhandled_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        self.scroll_for_key(cx, event)
    }
}
