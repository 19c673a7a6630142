//! Pages side by side.

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, LayoutDirection, Point};
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_view::{
    Attributes, Axis, Change, DescendantFocusability, DrawCx, Edit, EventCx, FocusDirection, FromAttributes,
    LayoutCx, MeasureCx, MeasureSpec, Measured, ScrollGesture, View, ViewNode, Visibility,
};

use crate::events::{ItemSelected, PageScrolled};
use crate::glide::Glide;

/// Shows one of its children at a time, each as large as itself. A swipe turns the page, and so do Left and Right
/// where the focus can go no further. For pages from an adapter, use a [`ViewPager2`](crate::ViewPager2).
///
/// Listen with [`on_item_selected`](crate::ListCx::on_item_selected), and for [`PageScrolled`].
#[derive(Debug)]
pub struct ViewPager {
    current: usize,
    /// A page that was chosen before there were any.
    awaited: Option<usize>,
    reported: usize,
    jumps: bool,
    /// In pages from the first.
    position: Glide,
    gesture: ScrollGesture,
}

/// How far to the right each page is from the one before.
fn pitch(view: &ViewNode) -> i32 {
    let width = view.content_bounds().width().max(1);
    if view.layout_direction() == LayoutDirection::Rtl { -width } else { width }
}

fn last(view: &ViewNode) -> usize {
    view.children().len().saturating_sub(1)
}

impl ViewPager {
    /// The page that shows, or that it is on its way to.
    #[doc(alias = "getCurrentItem")]
    pub fn current_item(&self) -> usize {
        self.current
    }

    /// Turns to a page, gliding there if `smooth`. One past the end means the last.
    #[doc(alias = "setCurrentItem")]
    pub fn set_current_item(&mut self, page: usize, smooth: bool) {
        (self.current, self.jumps) = (page, !smooth);
    }

    fn turn_to(&mut self, cx: &mut EventCx<'_>, page: usize) {
        let is_early = cx.children().len() == 0 || self.awaited == Some(page);
        self.awaited = (is_early && page > last(cx)).then_some(page);
        self.current = page.min(last(cx));
        if std::mem::take(&mut self.jumps) {
            self.position = Glide::at(self.current as f32);
        }
        self.position.aim(cx, self.current as f32);
        self.follow_position(cx);
        if std::mem::replace(&mut self.reported, self.current) != self.current {
            cx.emit(ItemSelected { position: Some(self.current) });
        }
    }

    /// Scrolls, and hides the pages that are out of sight so that the focus cannot go there.
    fn follow_position(&self, cx: &mut EventCx<'_>) {
        let (position, had_focus) = (self.position.value, cx.focused_child().is_some());
        let x = (position * pitch(cx) as f32).round() as i32;
        if cx.scroll().x != x {
            cx.edit().scroll_to(x, 0);
            cx.emit(PageScrolled { position });
        }
        for shown in [true, false] {
            for (index, page) in cx.children().enumerate() {
                if shown == (index == self.current || (index as f32 - position).abs() < 1.0) {
                    cx.ui().edit(page).set_visibility(if shown {
                        Visibility::Visible
                    } else {
                        Visibility::Invisible
                    });
                }
            }
        }
        if had_focus && !cx.has_focus() {
            let own = cx.handle();
            cx.ui().request_focus(own);
        }
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, intercepts: bool) {
        let (turns, was_dragging) = (cx.is_enabled() && last(cx) > 0, self.gesture.is_dragging());
        let distance = if intercepts {
            self.gesture.intercept(cx, event, turns)
        } else {
            self.gesture.follow(cx, event, turns)
        };
        if distance != 0 {
            let wanted = self.position.value + distance as f32 / pitch(cx) as f32;
            self.position = Glide::at(wanted.clamp(0.0, last(cx) as f32));
            self.gesture.overflow(cx, if wanted == self.position.value { 0 } else { distance }, turns);
            self.follow_position(cx);
        }
        if was_dragging && !self.gesture.is_dragging() {
            let page = match self.gesture.remaining().signum() * pitch(cx).signum() {
                1 => self.position.value.ceil(),
                -1 => self.position.value.floor(),
                _ => self.position.value.round(),
            };
            self.gesture.stop();
            self.turn_to(cx, page as usize);
        }
    }
}

impl FromAttributes for ViewPager {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self {
            current: 0,
            awaited: None,
            reported: 0,
            jumps: false,
            position: Glide::default(),
            gesture: ScrollGesture::new(Axis::Horizontal, attrs),
        }
    }
}

impl View for ViewPager {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
        view.set_descendant_focusability(DescendantFocusability::After);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.turn_to(cx, self.current);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if matches!(change, Change::ChildAdded(_) | Change::ChildRemoved(_)) {
            self.jumps = true;
            self.turn_to(cx, self.awaited.unwrap_or(self.current));
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (padding, least) = (cx.padding(), cx.minimum_size());
        let across = width.fill(least.width);
        let page_width = MeasureSpec::Exactly((across - padding.horizontal()).max(0));
        let free = height.for_child(padding.vertical(), viewloom_view::LayoutSize::WrapContent);
        let pages = cx.children().filter(|_| !height.is_exact());
        let tallest = pages.map(|page| cx.measure(page, page_width, free).height()).max().unwrap_or(0);
        let down = height.resolve((tallest + padding.vertical()).max(least.height));
        cx.children().for_each(|page| {
            _ = cx.measure(page, page_width, MeasureSpec::Exactly((down - padding.vertical()).max(0)))
        });
        Measured::new(across, down)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        let (room, pitch) = (cx.content_bounds(), pitch(cx));
        cx.children().zip(0..).for_each(|(page, index)| {
            cx.place(page, room.left.saturating_add(pitch.saturating_mul(index)), room.top)
        });
        cx.scroll_to(Point::new((self.position.value * pitch as f32).round() as i32, 0));
    }

    fn on_draw_over(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.gesture.edges().draw(cx, canvas);
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        if self.position.advance(cx) {
            self.follow_position(cx);
        }
    }

    fn delays_child_press(&self) -> bool {
        true
    }

    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if !self.gesture.belongs_to_descendant(cx, event) {
            self.drag(cx, event, true);
        }
        self.gesture.is_dragging()
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        // The first event has been seen already, on its way to the page.
        if event.action() != MotionAction::Down {
            self.drag(cx, event, false);
        }
        true
    }

    fn on_unhandled_key(&mut self, cx: &mut EventCx<'_>, event: &viewloom_input::KeyEvent) -> bool {
        let direction =
            FocusDirection::of_key(event).filter(|_| event.action() == viewloom_input::KeyAction::Down);
        let Some(direction @ (FocusDirection::Left | FocusDirection::Right)) = direction else {
            return false;
        };
        let step = if (direction == FocusDirection::Right) == (pitch(cx) > 0) { 1 } else { -1 };
        let page = self.current.checked_add_signed(step).filter(|page| cx.is_enabled() && *page <= last(cx));
        let Some(page) = page.filter(|_| !cx.can_move_focus_within(direction)) else { return false };
        self.turn_to(cx, page);
        let (own, page) = (cx.handle(), cx.children().nth(page));
        page.is_some_and(|page| cx.ui().request_focus_towards(page, direction))
            || cx.ui().request_focus(own)
            || cx.has_focus()
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("page", self.current);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.set_current_item(state.get("page").unwrap_or(self.current), false);
    }
}
