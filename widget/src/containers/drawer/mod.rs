//! Panels that slide in over the content from its sides.

mod sliding;

use viewloom_context::Bundle;
use viewloom_graphics::{Gravity, LayoutDirection, Rect, Size};
use viewloom_input::{KeyAction, KeyCode, KeyEvent, MotionAction, MotionEvent};
use viewloom_view::{
    Attributes, Axis, Change, EventCx, FocusDirection, FrameLayout, FromAttributes, Handle, LayoutCx,
    MeasureCx, MeasureSpec, Measured, OverScrollMode, PlainView, ScrollGesture, View, ViewNode,
};

use crate::glide::Glide;

/// How near to a side a swipe must start, and how much of the content a drawer leaves in sight.
const EDGE_DP: f32 = 24.0;
const MARGIN_DP: f32 = 56.0;

/// Where a drawer is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawerSide {
    /// At the left, or in a right-to-left layout at the right.
    Start,
    /// At the other side.
    End,
}

/// Its children are its content, except that one whose `layout_gravity` is a side is a drawer. A swipe from that
/// side opens it. A swipe back, a tap beside it and Back close it.
///
/// It reports [`DrawerChanged`](crate::events::DrawerChanged).
#[derive(Debug)]
pub struct DrawerLayout {
    frame: FrameLayout,
    /// The drawer that is open, or was last.
    side: DrawerSide,
    wanted: Option<DrawerSide>,
    reported: bool,
    locked: bool,
    openness: Glide,
    gesture: ScrollGesture,
    /// The finger landed where it can move a drawer.
    grabbed: bool,
    scrim: Option<Handle>,
    /// As of the last layout.
    drawers: Vec<(DrawerSide, Handle)>,
    density: f32,
}

fn is_left(view: &ViewNode, side: DrawerSide) -> bool {
    (side == DrawerSide::Start) == (view.layout_direction() == LayoutDirection::Ltr)
}

fn side_of(layout: &ViewNode, child: &ViewNode) -> Option<DrawerSide> {
    let gravity = child.layout_params().gravity()?.absolute(layout.layout_direction()).horizontal();
    let left = [Gravity::RIGHT, Gravity::LEFT].iter().position(|side| *side == gravity)? == 1;
    Some(if left == is_left(layout, DrawerSide::Start) { DrawerSide::Start } else { DrawerSide::End })
}

impl DrawerLayout {
    /// Slides a drawer in.
    #[doc(alias = "openDrawer")]
    pub fn open(&mut self, side: DrawerSide) {
        self.wanted = Some(side);
    }

    /// Slides the open drawer out.
    #[doc(alias("closeDrawer", "closeDrawers"))]
    pub fn close(&mut self) {
        self.wanted = None;
    }

    /// The drawer that is open or opening.
    #[doc(alias = "isDrawerOpen")]
    pub fn open_drawer(&self) -> Option<DrawerSide> {
        self.wanted
    }

    /// Whether only code opens and closes the drawers.
    #[doc(alias = "setDrawerLockMode")]
    pub fn set_locked(&mut self, locked: bool) {
        self.locked = locked;
    }
}

impl FromAttributes for DrawerLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut gesture = ScrollGesture::new(Axis::Horizontal, attrs);
        gesture.edges().set_mode(OverScrollMode::Never);
        Self {
            frame: FrameLayout::default(),
            side: DrawerSide::Start,
            wanted: None,
            reported: false,
            locked: false,
            openness: Glide::default(),
            gesture,
            grabbed: false,
            scrim: None,
            drawers: Vec::new(),
            density: attrs.context().density(),
        }
    }
}

impl View for DrawerLayout {
    base!(frame);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.settle(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::Inflated => {
                let (own, scrim) = (cx.handle(), cx.adopt(PlainView::default()).any());
                cx.ui().edit(scrim).set_clickable(true);
                cx.ui().edit(scrim).set_focusable(false);
                cx.edit().set_default_focus_highlight_enabled(false);
                self.scrim = cx.ui().add_view(own, scrim).ok().map(|()| scrim);
            }
            Change::ChildClicked(child) if Some(child) == self.scrim && !self.locked => self.close(),
            Change::ChildAdded(_) | Change::ChildRemoved(_) => {}
            _ => return,
        }
        self.settle(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let own = Measured::new(width.fill(cx.minimum_size().width), height.fill(cx.minimum_size().height));
        let (width, height) = (MeasureSpec::Exactly(own.width()), MeasureSpec::Exactly(own.height()));
        for child in cx.children() {
            if side_of(cx, cx.child(child)).is_some() {
                let room = (own.width() - (MARGIN_DP * self.density) as i32).max(0);
                let wide = cx.measure_within(child, MeasureSpec::Exactly(room), height, Size::ZERO).width();
                cx.measure(child, MeasureSpec::Exactly(wide.min(room)), height);
            } else if Some(child) == self.scrim {
                cx.measure(child, width, height);
            } else {
                cx.measure_within(child, width, height, Size::ZERO);
            }
        }
        own
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.frame.on_layout(cx);
        self.scrim.filter(|scrim| cx.children().any(|child| child == *scrim)).inspect(|scrim| {
            let whole: Rect = cx.bounds();
            cx.set_frame(*scrim, whole);
        });
        self.drawers.clear();
        self.drawers.extend(cx.children().filter_map(|child| Some((side_of(cx, cx.child(child))?, child))));
        cx.edit_children(|cx| {
            // A drawer keeps touches from the scrim behind it.
            for (_, drawer) in &self.drawers {
                let mut drawer = cx.ui().edit(*drawer);
                let focusable = drawer.view().is_focusable();
                drawer.set_clickable(true);
                drawer.set_focusable(focusable);
            }
            self.show(cx);
            cx.invalidate();
        });
    }

    fn order_children(&self, children: &mut [Handle]) {
        children.sort_by_key(|child| {
            (self.drawers.iter().any(|drawer| drawer.1 == *child), Some(*child) == self.scrim)
        });
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        if self.openness.advance(cx) {
            self.show(cx);
        }
    }

    fn on_intercept_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if self.wanted.is_none() || !self.gesture.belongs_to_descendant(cx, event) {
            self.drag(cx, event);
        }
        self.gesture.is_dragging()
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        // The first event has been seen already, on its way to the children.
        if event.action() != MotionAction::Down {
            self.drag(cx, event);
        }
        true
    }

    fn on_unhandled_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let Some(drawer) = self.wanted.and_then(|side| self.drawer(cx, side)) else { return false };
        if matches!(event.code(), KeyCode::Back | KeyCode::Escape) && !self.locked {
            if event.action() == KeyAction::Up && !event.is_canceled() {
                self.close();
                self.settle(cx);
            }
            return true;
        }
        // The focus stays in the drawer while that covers the content.
        let Some(direction) = FocusDirection::of_key(event).filter(|_| event.action() == KeyAction::Down)
        else {
            return false;
        };
        match cx.focused_child() {
            Some(child) if child == drawer => cx.ui().move_focus_within(drawer, direction),
            _ => cx.ui().request_focus(drawer),
        };
        true
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        // An empty state would not be restored.
        state.put("open", self.wanted.is_some());
        self.wanted.into_iter().for_each(|side| state.put("start", side == DrawerSide::Start));
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.wanted = state.get("start").map(|start| if start { DrawerSide::Start } else { DrawerSide::End });
    }
}
