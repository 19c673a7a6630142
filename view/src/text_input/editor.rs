//! A view as its host and an input method see it.

use std::fmt;
use std::ops::Range;

use viewloom_graphics::{Point, Rect};

use super::{EditorAction, ImeFlags, InputType};
use crate::{EventCx, ViewNode};

/// A view with text and a selection. Offsets count bytes, and those that it is given lie between `char`s.
#[doc(alias("BaseInputConnection", "Editable"))]
pub trait Editor {
    /// What it wants of an input method, or `None` if its text can only be selected.
    #[doc(alias = "onCreateInputConnection")]
    fn editor_info(&self) -> Option<EditorInfo>;

    /// Its text and selection now.
    fn editor_state(&self) -> EditorState<'_>;

    /// Replaces `range` with `text`, or with as much as it accepts, and returns the length of that. The selection
    /// and the composing region are set next.
    fn replace_text(&mut self, range: Range<usize>, text: &str) -> usize;

    /// Sets the selection, and the region that an input method is still composing.
    fn set_marks(&mut self, selection: Range<usize>, composing: Option<Range<usize>>);

    /// The user has chosen one of the completions that were [offered](super::InputRequest::Completions). By default
    /// it becomes the whole text.
    #[doc(alias = "onCommitCompletion")]
    fn complete(&mut self, cx: &mut EventCx<'_>, completion: &Completion) {
        let _ = cx;
        let end = self.replace_text(0..self.editor_state().text.len(), &completion.text);
        self.set_marks(end..end, None);
    }

    /// What should float around it while it has the focus.
    fn adornments(&self, view: &ViewNode) -> Adornments {
        let _ = view;
        Adornments::default()
    }

    /// A handle now points at `to`, in the view's coordinates; with `None`, it has been let go.
    fn drag_handle(&mut self, cx: &mut EventCx<'_>, end: SelectionEnd, to: Option<Point>) {
        let _ = (cx, end, to);
    }

    /// The user has chosen `action` in the toolbar.
    #[doc(alias = "onTextContextMenuItem")]
    fn perform(&mut self, cx: &mut EventCx<'_>, action: TextAction) {
        let _ = (cx, action);
    }
}

/// What an editor wants of an input method.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct EditorInfo {
    /// The kind of text.
    pub input_type: InputType,
    /// What the action key does. An input method is never given [`EditorAction::Unspecified`] for an editor.
    pub action: EditorAction,
    /// Further wishes.
    pub flags: ImeFlags,
    /// What to write on the action key, in place of the action's name.
    pub action_label: Option<String>,
    /// If not 0, a button with that label performs [`EditorAction::Custom`] with this number.
    pub action_id: i32,
    /// What the editor shows while it is empty.
    pub hint: String,
    /// Text for one particular input method.
    #[doc(alias = "privateImeOptions")]
    pub private_options: String,
    /// The selection as input starts, in UTF-16 units. The host fills it in.
    pub selection: Range<usize>,
}

/// An editor's text and selection.
#[derive(Clone)]
#[non_exhaustive]
pub struct EditorState<'a> {
    /// The text.
    pub text: &'a str,
    /// The selection, which is empty for a caret.
    pub selection: Range<usize>,
    /// What an input method is still composing.
    pub composing: Option<Range<usize>>,
    /// Differs after every change of the text.
    pub revision: u64,
}

impl<'a> EditorState<'a> {
    /// A state with these parts.
    pub fn new(
        text: &'a str,
        selection: Range<usize>,
        composing: Option<Range<usize>>,
        revision: u64,
    ) -> Self {
        Self { text, selection, composing, revision }
    }
}

/// It leaves out the text, which may be a password.
impl fmt::Debug for EditorState<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EditorState").field("selection", &self.selection).finish_non_exhaustive()
    }
}

/// Text that an app offers for an editor, for an input method to list.
#[derive(Clone, Debug, PartialEq, Eq)]
#[doc(alias = "CompletionInfo")]
#[non_exhaustive]
pub struct Completion {
    /// Its place among the app's suggestions.
    pub position: usize,
    /// The text.
    pub text: String,
}

impl Completion {
    /// A completion with these parts.
    pub fn new(position: usize, text: impl Into<String>) -> Self {
        Self { position, text: text.into() }
    }
}

/// Which end of the selection a handle moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SelectionEnd {
    /// Both: there is only a caret.
    Caret,
    /// The end that is drawn with its handle to the left.
    Left,
    /// The end that is drawn with its handle to the right.
    Right,
}

/// An entry of the toolbar over a selection.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TextAction {
    /// Moves the selection to the clipboard.
    Cut,
    /// Copies it there.
    Copy,
    /// Replaces it with the clipboard's text.
    Paste,
    /// Selects the whole text.
    SelectAll,
}

/// What floats around a focused editor. Places are in the view's coordinates.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Adornments {
    /// Each handle, and the caret from whose foot it hangs.
    pub handles: Vec<(SelectionEnd, Rect)>,
    /// The toolbar's entries; with none there is no toolbar.
    pub actions: Vec<TextAction>,
    /// What the toolbar keeps clear of.
    pub selection: Rect,
    /// Why the text is not acceptable.
    pub error: Option<String>,
}
