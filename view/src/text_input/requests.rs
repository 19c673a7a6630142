//! What views and apps ask of the input method.

use super::Completion;
use crate::{Handle, Ui};

/// How strongly the soft keyboard is asked for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum ShowMode {
    /// As a side effect, which the input method may refuse.
    Implicit,
    /// Because the user wants it.
    #[default]
    Explicit,
    /// Until it is [always](HideMode::Always) hidden.
    Forced,
}

/// Which ways of showing the soft keyboard a request undoes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum HideMode {
    /// Only [`ShowMode::Implicit`].
    ImplicitOnly,
    /// All but [`ShowMode::Forced`].
    NotAlways,
    /// All.
    #[default]
    Always,
}

/// What came of showing or hiding the soft keyboard. The view's [listener](crate::Cx::on_event) hears it. The
/// numbers are Android's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SoftInputResult {
    /// It was shown, and still is.
    UnchangedShown = 0,
    /// It was hidden, and still is.
    UnchangedHidden = 1,
    /// It has been shown.
    Shown = 2,
    /// It has been hidden.
    Hidden = 3,
}

/// A request that waits for the host.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InputRequest {
    /// Show the soft keyboard.
    Show(ShowMode),
    /// Hide it.
    Hide(HideMode),
    /// The editor's text or [info](super::EditorInfo) has changed behind the input method's back.
    #[doc(alias = "restartInput")]
    Restart,
    /// Offer these in place of the input method's own candidates.
    #[doc(alias = "displayCompletions")]
    Completions(Vec<Completion>),
    /// Let the user choose another input method.
    #[doc(alias = "showInputMethodPicker")]
    Picker,
}

/// Without a host nothing takes the requests, so only the latest are kept.
const MAX_WAITING: usize = 64;

impl Ui {
    /// Asks for the soft keyboard, and returns false unless `view` has the focus in its window. If that window has
    /// yet to get the keys, the request waits for them.
    #[doc(alias = "showSoftInput")]
    pub fn show_soft_input<T>(&mut self, view: Handle<T>, mode: ShowMode) -> bool {
        self.live(view.key).is_some_and(|node| node.is_focused())
            && self.request_input(view, InputRequest::Show(mode))
    }

    /// Asks for the soft keyboard to be hidden from the window that shows `view`.
    #[doc(alias = "hideSoftInputFromWindow")]
    pub fn hide_soft_input<T>(&mut self, view: Handle<T>, mode: HideMode) -> bool {
        self.request_input(view, InputRequest::Hide(mode))
    }

    /// Passes `request` to the host in this turn of the loop, and returns false if `view` has been removed.
    pub fn request_input<T>(&mut self, view: Handle<T>, request: InputRequest) -> bool {
        let exists = self.contains(view);
        let requests = &mut self.text_input.requests;
        if exists {
            requests.drain(..requests.len().saturating_sub(MAX_WAITING - 1));
            requests.push((view.any(), request));
        }
        exists
    }

    /// For the host: the requests made since the last call, in order.
    pub fn take_input_requests(&mut self) -> Vec<(Handle, InputRequest)> {
        std::mem::take(&mut self.text_input.requests)
    }

    /// For the host: whether any request is waiting.
    pub fn has_input_requests(&self) -> bool {
        !self.text_input.requests.is_empty()
    }
}
