//! When the input method is on the screen.

use std::rc::Rc;

use viewloom_view::text_input::{HideMode, InputRequest, ShowMode, SoftInputResult};
use viewloom_view::{Handle, Ui};

use super::InputMethodManager;
use super::panel::{Panel, Parts};
use super::registry::Call;
use crate::{ViewRoot, Windows};

/// From this size in dp, the longer side first, a screen has room for a keyboard over any window.
const LARGE_SCREEN: [f32; 2] = [640.0, 480.0];

/// What becomes of the soft keyboard when a window gets the keys.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "softInputMode")]
#[non_exhaustive]
pub enum SoftInputState {
    /// If an editor has the focus, and the window resizes or the screen is large, it shows the first time.
    /// Otherwise it hides, unless it was forced.
    #[default]
    Unspecified,
    /// Nothing.
    Unchanged,
    /// It hides the first time.
    Hidden,
    /// It hides.
    AlwaysHidden,
    /// It shows the first time, if an editor has the focus.
    Visible,
    /// It shows, if an editor has the focus.
    AlwaysVisible,
}

impl SoftInputState {
    /// The state part of a value of `android:windowSoftInputMode`.
    pub fn from_android(mode: i32) -> Self {
        let states = [
            Self::Unspecified,
            Self::Unchanged,
            Self::Hidden,
            Self::AlwaysHidden,
            Self::Visible,
            Self::AlwaysVisible,
        ];
        states.get((mode & 0xf) as usize).copied().unwrap_or_default()
    }
}

impl InputMethodManager {
    pub(super) fn apply_state(&self, ui: &mut Ui, root: &ViewRoot) {
        let (state, is_forward) = root.take_soft_input_state();
        let is_editing = self.served.borrow().as_ref().is_some_and(|served| served.is_editor);
        let is_large = || {
            let context = self.host.context();
            let screen = context.resources().configuration();
            let [width, height] =
                [screen.width_px(), screen.height_px()].map(|side| side as f32 / screen.density());
            width.max(height) >= LARGE_SCREEN[0] && width.min(height) >= LARGE_SCREEN[1]
        };
        let shows = match state {
            SoftInputState::Unspecified if is_editing && (root.resizes(ui) || is_large()) => is_forward,
            SoftInputState::Unspecified => return self.hide(HideMode::NotAlways),
            SoftInputState::Hidden if is_forward => return self.hide(HideMode::Always),
            SoftInputState::AlwaysHidden => return self.hide(HideMode::Always),
            SoftInputState::Unchanged | SoftInputState::Hidden => false,
            SoftInputState::Visible => is_editing && is_forward,
            SoftInputState::AlwaysVisible => is_editing,
        };
        if shows {
            // A window that asks by name gets the keys even beside a hardware keyboard.
            self.show(
                ui,
                if state == SoftInputState::Unspecified { ShowMode::Implicit } else { ShowMode::Explicit },
            );
        }
    }

    pub(super) fn show(&self, ui: &mut Ui, mode: ShowMode) {
        let Some(served) =
            self.served.borrow().clone().filter(|served| served.is_editor || mode == ShowMode::Forced)
        else {
            return;
        };
        self.bind(ui);
        if self.call(ui, Call::ShowInputRequested(&served.info, mode)) {
            self.wish(|wish| wish.keys = wish.keys.max(Some(mode)));
        }
    }

    pub(super) fn hide(&self, mode: HideMode) {
        let strongest = match mode {
            HideMode::ImplicitOnly => ShowMode::Implicit,
            HideMode::NotAlways => ShowMode::Explicit,
            HideMode::Always => ShowMode::Forced,
        };
        self.wish(|wish| wish.keys = wish.keys.filter(|shown| *shown > strongest));
    }

    pub(super) fn answer(&self, ui: &mut Ui, windows: &Windows, view: Handle, request: InputRequest) {
        let is_served = self.served.borrow().as_ref().is_some_and(|served| served.view == view);
        let was_showing = self.is_showing();
        match request {
            InputRequest::Show(mode) if is_served => self.show(ui, mode),
            InputRequest::Show(mode) => return self.waiting.set(Some((view, mode))),
            InputRequest::Hide(mode) => {
                self.waiting.set(self.waiting.get().filter(|(asker, _)| *asker != view));
                if windows.root_of(ui, view).is_some_and(|root| Some(root.id()) == self.window.get()) {
                    self.hide(mode);
                }
            }
            InputRequest::Restart if is_served => return self.start(ui, view, true),
            InputRequest::Completions(list) if is_served => {
                self.call(ui, Call::DisplayCompletions(&list));
                return;
            }
            InputRequest::Picker => return self.open_picker(ui, windows),
            _ => return,
        }
        self.arrange_panel(ui, windows);
        let result = match (was_showing, self.is_showing()) {
            (true, true) => SoftInputResult::UnchangedShown,
            (false, false) => SoftInputResult::UnchangedHidden,
            (false, true) => SoftInputResult::Shown,
            (true, false) => SoftInputResult::Hidden,
        };
        ui.send(view, result);
    }

    /// Makes the window match what is wished for.
    pub(super) fn arrange_panel(&self, ui: &mut Ui, windows: &Windows) {
        let (wish, served) = (self.wish.get(), self.served.borrow().clone());
        let has_keys = served.is_some() && wish.keys.is_some() && self.call(ui, Call::EvaluateInputViewShown);
        let was_open = self.panel.borrow().as_ref().is_some_and(|panel| panel.is_open());
        let Some((served, panel)) = served
            .filter(|_| has_keys || wish.candidates)
            .and_then(|served| Some((served.clone(), self.panel_for(ui, served.view)?)))
        else {
            if self.is_showing.take() {
                self.connection().finish_composing_text(ui);
                self.call(ui, Call::FinishInputView);
            }
            let panel = self.panel.borrow().clone();
            if let Some(panel) = panel.filter(|_| was_open) {
                panel.close(ui);
                self.call(ui, Call::WindowHidden);
            }
            return;
        };
        match (self.is_showing.replace(has_keys), has_keys) {
            (false, true) => _ = self.call(ui, Call::StartInputView(&served.info, false)),
            (true, false) => _ = self.call(ui, Call::FinishInputView),
            _ => {}
        }
        let is_fullscreen = has_keys && self.call(ui, Call::EvaluateFullscreenMode(&served.info));
        if self.token.get().is_none() {
            self.token.set(self.host.token());
        }
        let parts = Parts { keys: has_keys, candidates: self.wish.get().candidates, is_fullscreen };
        panel.open(ui, windows, self.token.get(), parts, &served);
        if !was_open {
            self.call(ui, Call::WindowShown);
        }
    }

    /// The views, made again unless they suit the theme and configuration of `editor`.
    fn panel_for(&self, ui: &mut Ui, editor: Handle) -> Option<Rc<Panel>> {
        let (_, bound) = self.bound.borrow().clone()?;
        let theme = ui.context_for(editor)?.theme().clone();
        if let Some(kept) = self.panel.borrow().clone().filter(|panel| panel.suits(&theme)) {
            return Some(kept);
        }
        if self.is_showing.take() {
            self.call(ui, Call::FinishInputView);
        }
        self.panel.take().inspect(|old| old.remove(ui));
        let context = self.context().with_base_theme(theme);
        let views = bound.create_views(ui, context.clone());
        let panel = Rc::new(Panel::new(ui, context, views)?);
        self.panel.replace(Some(Rc::clone(&panel)));
        Some(panel)
    }
}
