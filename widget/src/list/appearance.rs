//! What a list draws itself, and the states that it puts its rows in.

use viewloom_graphics::motion::Pose;
use viewloom_graphics::{Canvas, Rect};
use viewloom_resources::StateSet;
use viewloom_view::{DrawCx, EventCx};

use super::ListView;
use super::arrangement::Snap;
use super::keys::Entry;
use super::look::Look;
use crate::events::ItemSelected;

impl ListView {
    /// Makes the rows and the selector show what is selected, pressed and checked.
    pub(super) fn show_states(&mut self, cx: &mut EventCx<'_>) {
        let focused = cx.is_focused();
        if focused && !cx.is_layout_requested() && (self.entry.is_some() || self.selected.is_none()) {
            let entry = self.entry.take().unwrap_or(Entry::Resume);
            self.selected = self.selection_on_entry(entry);
        }
        let highlighted = self.selected.filter(|_| focused && !cx.ui().is_in_touch_mode());
        let selected = if self.arrangement.snap == Snap::None { highlighted } else { self.selected };
        let pressed = self.pressed_position();
        for slot in self.recycler.rows.iter_mut().filter(|slot| !slot.is_fixed()) {
            let (here, checked) = (Some(slot.position), self.choices.state_of(slot.position));
            let look = Look { selected: here == selected, pressed: here == pressed, checked };
            slot.look.change(cx.ui(), slot.holder.root, look);
            if self.unselected_alpha < 1.0
                && let Ok(mut row) = cx.ui().try_edit(slot.holder.root)
            {
                row.set_static_pose(
                    (!look.selected).then_some(Pose { alpha: self.unselected_alpha, ..Pose::REST }),
                );
            }
        }
        let mut state = cx.state() & (StateSet::ENABLED | StateSet::WINDOW_FOCUSED);
        state.set(StateSet::FOCUSED, highlighted.is_some());
        state.set(StateSet::PRESSED, pressed.is_some());
        self.selector.show(cx, (&self.recycler, self.flow), pressed.or(highlighted), state);
        // With no row to highlight, a ring around the whole list shows where the focus is.
        let has_highlight = highlighted.is_some() && self.selector.drawable.is_some();
        cx.edit().set_default_focus_highlight_enabled(focused && !has_highlight);
        let position = self.selected_item_position();
        if !cx.is_layout_requested() && std::mem::replace(&mut self.reported_selection, position) != position
        {
            cx.emit(ItemSelected { position });
        }
    }

    fn draw_dividers(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let items = self.row_of(0)..self.row_of(self.count());
        let Some(divider) = self.divider.as_deref_mut().filter(|_| self.divider_height > 0) else { return };
        divider.set_layout_direction(cx.layout_direction());
        for slot in &self.recycler.rows {
            let Rect { left, right, bottom, .. } = slot.cell;
            let is_left_out = (slot.position < items.start && !self.fixed_dividers[0])
                || (slot.position + 1 >= items.end && items.end < self.count && !self.fixed_dividers[1]);
            if !is_left_out && (slot.position + 1 < self.count || bottom < self.content.bottom) {
                let line = self.flow.to_view(Rect::new(left, bottom, right, bottom + self.divider_height));
                // It travels with a row that glides.
                let pose = cx.child(slot.holder.root).pose().unwrap_or(Pose::REST);
                cx.draw_drawable(canvas, divider, line.offset(pose.matrix.tx as i32, pose.matrix.ty as i32));
                if cx.child(slot.holder.root).has_running_animation() {
                    cx.redraw_at(cx.frame_time());
                }
            }
        }
    }

    pub(super) fn draw_under_rows(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.clip_rect(self.flow.to_view(self.flow.window(cx)));
        self.draw_dividers(cx, canvas);
        if !self.selector.on_top {
            self.selector.draw(cx, canvas, (&self.recycler, self.flow));
        }
    }

    pub(super) fn draw_over_rows(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.gesture.edges().draw(cx, canvas);
        self.draw_thumb(cx, canvas);
        if self.selector.on_top {
            canvas.clip_rect(self.flow.to_view(self.flow.window(cx)));
            self.selector.draw(cx, canvas, (&self.recycler, self.flow));
        }
    }
}
