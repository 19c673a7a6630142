//! Opening and closing, by code and by finger.

use super::{DrawerLayout, DrawerSide, EDGE_DP, is_left, side_of};
use crate::events::DrawerChanged;
use crate::glide::Glide;
use viewloom_graphics::Color;
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_view::{EventCx, Handle, Visibility};

impl DrawerLayout {
    pub(super) fn drawer(&self, cx: &mut EventCx<'_>, side: DrawerSide) -> Option<Handle> {
        let (own, mut children) = (cx.handle(), cx.children());
        let ui = &*cx.ui();
        children.find(|child| side_of(ui.view(own), ui.view(*child)) == Some(side))
    }

    pub(super) fn settle(&mut self, cx: &mut EventCx<'_>) {
        self.wanted = self.wanted.filter(|side| self.drawer(cx, *side).is_some());
        if let Some(side) = self.wanted.filter(|side| *side != self.side) {
            self.openness = Glide::default();
            self.show(cx);
            self.side = side;
        }
        self.openness.aim(cx, f32::from(self.wanted.is_some()));
        self.show(cx);
        // It takes the focus in any mode, so that it hears of Back.
        cx.edit().set_focusable_in_touch_mode(self.wanted.is_some());
        cx.edit().set_focusable(self.wanted.is_some());
        let (own, drawer) = (cx.handle(), self.wanted.and_then(|side| self.drawer(cx, side)));
        if drawer.is_some_and(|drawer| cx.focused_child() != Some(drawer) && !cx.ui().request_focus(drawer)) {
            cx.ui().request_focus(own);
        }
    }

    pub(super) fn show(&mut self, cx: &mut EventCx<'_>) {
        let (openness, shown) =
            (self.openness.value, self.openness.value > 0.0 || self.wanted == Some(self.side));
        let visible = |shown| if shown { Visibility::Visible } else { Visibility::Invisible };
        for side in [DrawerSide::Start, DrawerSide::End] {
            let outwards = if is_left(cx, side) { -1.0 } else { 1.0 };
            let Some(drawer) = self.drawer(cx, side) else { continue };
            let mut drawer = cx.ui().edit(drawer);
            drawer.set_translation(
                (outwards * (1.0 - openness) * drawer.view().size().width as f32).round(),
                0.0,
            );
            drawer.set_visibility(visible(shown && side == self.side));
        }
        if let Some(mut scrim) = self.scrim.and_then(|scrim| cx.ui().try_edit(scrim).ok()) {
            scrim.set_background_color(Color::BLACK.scale_alpha(0.5 * openness));
            scrim.set_visibility(visible(openness > 0.0));
        }
        let (open, at_rest) = (openness == 1.0, !self.openness.is_moving() && !self.gesture.is_dragging());
        if at_rest && std::mem::replace(&mut self.reported, open) != open {
            cx.emit(DrawerChanged { side: self.side, open });
        }
    }

    pub(super) fn drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) {
        if event.action() == MotionAction::Down {
            let (edge, width) = (EDGE_DP * self.density, cx.size().width as f32);
            let is_near = |side: &DrawerSide| {
                if is_left(cx, *side) { event.x() < edge } else { event.x() > width - edge }
            };
            let near = self.drawers.iter().map(|drawer| drawer.0).find(is_near);
            self.grabbed = !self.locked
                && (self.openness.value > 0.0 || near.inspect(|side| self.side = *side).is_some());
        }
        let was_dragging = self.gesture.is_dragging();
        let distance = self.gesture.follow(cx, event, self.grabbed);
        let inwards = if is_left(cx, self.side) { -1 } else { 1 };
        if let Some(drawer) = self.drawer(cx, self.side).filter(|_| distance != 0) {
            let width = cx.ui().view(drawer).size().width.max(1) as f32;
            self.openness =
                Glide::at((self.openness.value + distance as f32 * inwards as f32 / width).clamp(0.0, 1.0));
            self.show(cx);
        }
        if was_dragging && !self.gesture.is_dragging() {
            let push = self.gesture.remaining().signum() * inwards;
            self.gesture.stop();
            self.wanted = (push > 0 || (push == 0 && self.openness.value > 0.5)).then_some(self.side);
            self.settle(cx);
        }
    }
}
