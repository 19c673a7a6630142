//! The trait that an input method implements.

use viewloom_input::KeyEvent;
use viewloom_view::text_input::{Completion, EditorInfo, ImeFlags, ShowMode};
use viewloom_view::{Cx, Handle};

use super::{InputConnection, InputMethodManager, SelectionUpdate};
use crate::ShowError;
use crate::window_cx::sealed::Sealed;

/// A soft keyboard, or anything else that types. Every method has a default.
///
/// It owns its views and their listeners, as an activity does, and is made when an editor first has the focus. Its
/// context has that editor's theme. If it panics, a new one takes its place and the text is untouched.
#[doc(alias = "InputMethodService")]
#[allow(unused_variables)]
pub trait InputMethod: Sized + 'static {
    /// It has been made.
    fn on_create(&mut self, cx: &mut Cx<'_, Self>) {}

    /// It now serves the app.
    fn on_bind_input(&mut self, cx: &mut Cx<'_, Self>) {}

    /// Another view has the focus, or if `restarting`, the same one has changed behind its back. For a view that
    /// takes no text, the input type is null and the connection inactive.
    fn on_start_input(&mut self, cx: &mut Cx<'_, Self>, info: &EditorInfo, restarting: bool) {}

    /// Makes the keys, with no parent. They are kept until the configuration or the theme's colours change.
    fn on_create_input_view(&mut self, cx: &mut Cx<'_, Self>) -> Result<Option<Handle>, ShowError> {
        Ok(None)
    }

    /// Makes the strip above the keys, which is hidden [until it is shown](InputMethodCx::set_candidates_shown).
    fn on_create_candidates_view(&mut self, cx: &mut Cx<'_, Self>) -> Result<Option<Handle>, ShowError> {
        Ok(None)
    }

    /// The keys are about to be seen for this editor.
    fn on_start_input_view(&mut self, cx: &mut Cx<'_, Self>, info: &EditorInfo, restarting: bool) {}

    /// Its window has been shown.
    fn on_window_shown(&mut self, cx: &mut Cx<'_, Self>) {}

    /// The editor's selection, or the region being composed, is elsewhere.
    fn on_update_selection(&mut self, cx: &mut Cx<'_, Self>, update: &SelectionUpdate) {}

    /// The app offers these in place of the input method's own candidates.
    fn on_display_completions(&mut self, cx: &mut Cx<'_, Self>, completions: &[Completion]) {}

    /// Sees a hardware key on its way to an editor. Returning true consumes it. Back, if left, hides the keys.
    #[doc(alias("onKeyDown", "onKeyUp"))]
    fn on_key(&mut self, cx: &mut Cx<'_, Self>, event: &KeyEvent) -> bool {
        false
    }

    /// The keys no longer serve the editor: they are being hidden, or input moves on.
    fn on_finish_input_view(&mut self, cx: &mut Cx<'_, Self>) {}

    /// Its window has been hidden.
    fn on_window_hidden(&mut self, cx: &mut Cx<'_, Self>) {}

    /// Input in the last view has ended, and its connection is inactive.
    fn on_finish_input(&mut self, cx: &mut Cx<'_, Self>) {}

    /// Another input method takes its place, and it is dropped next.
    #[doc(alias = "onDestroy")]
    fn on_unbind_input(&mut self, cx: &mut Cx<'_, Self>) {}

    /// Whether to show. By default an implicit request is refused if the keys would fill the screen, or there is a
    /// hardware keyboard.
    fn on_show_input_requested(&mut self, cx: &mut Cx<'_, Self>, info: &EditorInfo, mode: ShowMode) -> bool {
        mode != ShowMode::Implicit
            || !(cx.has_hardware_keyboard() || self.on_evaluate_fullscreen_mode(cx, info))
    }

    /// Whether the keys show, or only the candidates. By default they do not beside a hardware keyboard.
    fn on_evaluate_input_view_shown(&mut self, cx: &mut Cx<'_, Self>) -> bool {
        !cx.has_hardware_keyboard()
    }

    /// Whether to fill the screen, with a copy of the editor above the keys. By default it does in landscape, unless
    /// the editor forbids it.
    fn on_evaluate_fullscreen_mode(&mut self, cx: &mut Cx<'_, Self>, info: &EditorInfo) -> bool {
        cx.context().resources().configuration().is_landscape()
            && !info.flags.contains(ImeFlags::NO_FULLSCREEN)
    }
}

/// What an input method can do with its [`Cx`]. Changes take effect before the next input or frame.
pub trait InputMethodCx: Sealed {
    /// The connection to the focused editor, which is inactive if there is none.
    #[doc(alias = "getCurrentInputConnection")]
    fn input_connection(&self) -> InputConnection;

    /// Shows or hides the candidates, which can show without the keys.
    #[doc(alias = "setCandidatesViewShown")]
    fn set_candidates_shown(&mut self, shown: bool);

    /// Shows or hides the keys, as the user wants.
    #[doc(alias("requestShowSelf", "requestHideSelf"))]
    fn set_input_view_shown(&mut self, shown: bool);

    /// Whether the keys are on the screen.
    #[doc(alias = "isInputViewShown")]
    fn is_input_view_shown(&self) -> bool;

    /// Whether a keyboard with letters, or something that poses as one, is plugged in.
    fn has_hardware_keyboard(&self) -> bool;
}

impl<M: InputMethod> InputMethodCx for Cx<'_, M> {
    fn input_connection(&self) -> InputConnection {
        InputMethodManager::of(self.context()).map(|manager| manager.connection()).unwrap_or_default()
    }

    fn set_candidates_shown(&mut self, shown: bool) {
        InputMethodManager::of(self.context())
            .inspect(|manager| manager.wish(|wish| wish.candidates = shown));
    }

    fn set_input_view_shown(&mut self, shown: bool) {
        let keys = shown.then_some(ShowMode::Explicit);
        InputMethodManager::of(self.context()).inspect(|manager| manager.wish(|wish| wish.keys = keys));
    }

    fn is_input_view_shown(&self) -> bool {
        InputMethodManager::of(self.context()).is_some_and(|manager| manager.is_showing())
    }

    fn has_hardware_keyboard(&self) -> bool {
        InputMethodManager::of(self.context()).is_some_and(|manager| manager.host.has_hardware_keyboard())
    }
}
