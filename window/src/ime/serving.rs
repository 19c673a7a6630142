//! Starting and finishing input as the focus moves.

use std::ops::Range;

use viewloom_view::text_input::{EditorInfo, HideMode};
use viewloom_view::{Handle, Ui};
use viewloom_wm::WindowFlags;

use super::registry::Call;
use super::{InputConnection, InputMethodManager, SelectionUpdate};
use crate::Windows;

/// The view that input has been started for.
#[derive(Clone)]
pub(super) struct Served {
    pub(super) view: Handle,
    pub(super) is_editor: bool,
    pub(super) info: EditorInfo,
    pub(super) connection: InputConnection,
    /// The selection, the composing region and the revision that the input method last heard of.
    reported: Option<(Range<usize>, Option<Range<usize>>, u64)>,
}

impl Served {
    pub(super) fn close(&self, ui: &mut Ui) {
        self.connection.finish_composing_text(ui);
        self.connection.deactivate();
    }
}

impl InputMethodManager {
    /// Returns whether the window or the view is another.
    pub(super) fn follow_focus(&self, ui: &mut Ui, windows: &Windows) -> bool {
        let old = self.served.borrow().as_ref().map(|served| served.view);
        // A window that the input method may not serve, such as a menu, leaves things as they are.
        let root = windows.focused().filter(|root| !root.has_flag(WindowFlags::ALT_FOCUSABLE_IM));
        let Some(root) = root.or_else(|| windows.find(self.window.get()?).filter(|root| !root.is_removed()))
        else {
            if self.window.take().is_some() {
                self.serve(ui, None);
                self.hide(HideMode::NotAlways);
            }
            return old.is_some();
        };
        let view = ui.find_focus(root.view());
        let is_new_window = self.window.replace(Some(root.id())) != Some(root.id());
        if view != old {
            self.serve(ui, view);
        }
        if is_new_window {
            self.apply_state(ui, &root);
        }
        if let Some((asker, mode)) = self.waiting.get().filter(|_| is_new_window || view != old) {
            self.waiting.set(None);
            if Some(asker) == view {
                self.show(ui, mode);
            }
        }
        if view != old && !self.served.borrow().as_ref().is_some_and(|served| served.is_editor) {
            self.hide(HideMode::NotAlways);
        }
        is_new_window || view != old
    }

    pub(super) fn serve(&self, ui: &mut Ui, view: Option<Handle>) {
        if let Some(old) = self.served.take() {
            old.close(ui);
            if self.is_showing.take() {
                self.call(ui, Call::FinishInputView);
            }
            self.call(ui, Call::FinishInput);
            self.wish(|wish| wish.candidates = false);
        }
        if let Some(view) = view {
            self.start(ui, view, false);
        }
    }

    pub(super) fn start(&self, ui: &mut Ui, view: Handle, restarting: bool) {
        self.served.take().inspect(|old| old.close(ui));
        let info = ui.editor_info(view);
        let connection = if info.is_some() { InputConnection::new(view) } else { InputConnection::default() };
        let state = connection.state(ui);
        let mut served = Served {
            view,
            is_editor: info.is_some(),
            info: info.unwrap_or_default(),
            reported: state.as_ref().map(|state| (state.selection.clone(), None, state.revision)),
            connection,
        };
        served.info.selection = state.map(|state| SelectionUpdate::of(&state).selection).unwrap_or_default();
        self.served.replace(Some(served.clone()));
        if served.is_editor {
            self.bind(ui);
        }
        self.call(ui, Call::StartInput(&served.info, restarting));
        if self.is_showing() {
            self.call(ui, Call::StartInputView(&served.info, restarting));
        }
        self.is_dirty.set(true);
    }

    pub(super) fn report_selection(&self, ui: &mut Ui) {
        let mut served = self.served.borrow_mut();
        let Some(own) = served.as_mut().filter(|served| served.is_editor && !served.connection.is_in_batch())
        else {
            return;
        };
        let Some(state) = own.connection.state(ui) else { return };
        let now = (state.selection.clone(), state.composing.clone(), state.revision);
        let Some(before) = own.reported.replace(now.clone()).filter(|before| *before != now) else { return };
        let (update, view) = ((before.0, before.1) != (now.0, now.1), own.view);
        let update = update.then(|| SelectionUpdate::of(&state));
        drop(served);
        if let Some(update) = update {
            self.call(ui, Call::UpdateSelection(&update));
            self.crashes.set(0);
        }
        let panel = self.panel.borrow().clone();
        panel.inspect(|panel| panel.mirror(ui, view));
    }
}
