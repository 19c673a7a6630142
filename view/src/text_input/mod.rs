//! What passes between a view that edits text and its host, which has the keyboard.
//!
//! A view becomes an editor by returning an [`Editor`] from [`View::as_editor`](crate::View::as_editor). Input
//! methods then type into it, and its host shows the selection handles and the toolbar that it asks for.

mod actions;
mod editor;
mod input_type;
mod requests;

pub use actions::EditorAction;
pub use editor::{Adornments, Completion, Editor, EditorInfo, EditorState, SelectionEnd, TextAction};
pub use input_type::{CapsMode, ImeFlags, InputClass, InputType};
pub use requests::{HideMode, InputRequest, ShowMode, SoftInputResult};

use crate::{Change, EventCx, Handle, Ui};

#[derive(Default)]
pub(crate) struct TextInput {
    clipboard: String,
    clipboard_changes: u64,
    requests: Vec<(Handle, InputRequest)>,
    /// An editor action is being turned into Enter, which must not be turned back.
    pub(crate) is_sending_enter: bool,
}

impl Ui {
    /// The text on the clipboard, which is empty if there is none.
    #[doc(alias("ClipboardManager", "getPrimaryClip"))]
    pub fn clipboard(&self) -> &str {
        &self.text_input.clipboard
    }

    /// Puts `text` on the clipboard.
    #[doc(alias = "setPrimaryClip")]
    pub fn set_clipboard(&mut self, text: impl Into<String>) {
        self.text_input.clipboard = text.into();
        self.text_input.clipboard_changes += 1;
    }

    /// How often the clipboard has been set, so that a host can share it when it is.
    pub fn clipboard_changes(&self) -> u64 {
        self.text_input.clipboard_changes
    }

    /// The view as an editor, if it is one and is not running.
    pub fn editor<T>(&self, view: Handle<T>) -> Option<&dyn Editor> {
        self.live(view.key)?.widget.as_deref()?.as_editor()
    }

    /// Changes the view as an editor, and then calls its [`on_edited`](crate::View::on_edited). Gives `None` if it
    /// is no editor, or is running.
    pub fn with_editor<T, R>(
        &mut self,
        view: Handle<T>,
        change: impl FnOnce(&mut dyn Editor, &mut EventCx<'_>) -> R,
    ) -> Option<R> {
        self.live(view.key)?;
        self.enter(|ui| {
            ui.call(view.key, |widget, cx| {
                let result = change(widget.as_editor_mut()?, cx);
                widget.on_edited(cx);
                Some(result)
            })
        })
    }
}

impl EventCx<'_> {
    /// Has this view, and with it any class that extends it, told of [`Change::Text`].
    pub fn report_text_change(&mut self) {
        self.ui.notify(self.key, Change::Text);
    }
}
