//! Making way for the soft keyboard.

use viewloom_view::Ui;
use viewloom_wm::SoftInputAdjust;

use super::ViewRoot;

impl ViewRoot {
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
            let bounds = ui.bounds_in_window(focused).offset(0, earlier);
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
