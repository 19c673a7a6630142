//! Making way for the soft keyboard.

use viewloom_view::Ui;
use viewloom_wm::{SoftInputAdjust, WindowFlags};

use super::ViewRoot;
use crate::ime::SoftInputState;

impl ViewRoot {
    /// Says what becomes of the soft keyboard when the window gets the keys.
    pub fn set_soft_input_state(&self, state: SoftInputState) {
        self.0.soft_input_state.set((state, self.0.soft_input_state.get().1));
    }

    /// The state, and whether this is the first time that it is asked for.
    pub(crate) fn take_soft_input_state(&self) -> (SoftInputState, bool) {
        let (state, has_been_taken) = self.0.soft_input_state.get();
        self.0.soft_input_state.set((state, true));
        (state, !has_been_taken)
    }

    pub(crate) fn has_focus(&self) -> bool {
        self.0.has_focus.get() && !self.is_removed()
    }

    pub(crate) fn has_flag(&self, flag: WindowFlags) -> bool {
        self.0.params.borrow().flags.contains(flag)
    }

    /// Has the views look as if the window had the keys.
    pub(crate) fn look_focused(&self, ui: &mut Ui, focused: bool) {
        self.0.tree.set_window_focused(ui, focused);
    }

    pub(crate) fn resizes(&self, ui: &Ui) -> bool {
        let adjust = self.0.params.borrow().soft_input;
        adjust == SoftInputAdjust::Resize
            || (adjust == SoftInputAdjust::Unspecified && self.0.tree.shows_scroll_container(ui))
    }

    /// Whether a window that has not said how to make way should be resized. Only a covered one is searched.
    pub(super) fn prefers_resizing(&self, ui: &Ui) -> bool {
        let (state, frame) = (&*self.0, self.0.frame.get());
        let is_concerned =
            state.overrides.get().resizes || frame.visible_insets.bottom > frame.stable_insets.bottom;
        is_concerned
            && state.params.borrow().soft_input == SoftInputAdjust::Unspecified
            && state.tree.shows_scroll_container(ui)
    }

    /// Shifts the whole tree up, just far enough for the focused view to clear the keyboard.
    pub(super) fn pan(&self, ui: &mut Ui) {
        let (state, frame) = (&*self.0, self.0.frame.get());
        let covered =
            frame.visible_insets.bottom - frame.content_insets.bottom.max(frame.stable_insets.bottom);
        let earlier = state.pan.get();
        let pan = (covered > 0).then(|| ui.find_focus(self.view())).flatten().map_or(0, |focused| {
            let corner = ui.bounds_in_window(focused).origin();
            let bounds = ui.focused_rect(focused).offset(corner.x, corner.y + earlier);
            let hidden = bounds.bottom.saturating_sub(frame.rect.height() - frame.visible_insets.bottom);
            // Of a view that is taller than the room, the top matters more.
            hidden.min(bounds.top.saturating_sub(frame.visible_insets.top)).clamp(0, covered)
        });
        if state.pan.replace(pan) != pan
            && let Ok(mut root) = ui.try_edit(self.view())
        {
            let at = root.view().transform().translation;
            root.set_translation(at.x, at.y + (earlier - pan) as f32);
        }
    }
}
