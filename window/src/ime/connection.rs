//! How an input method reads and changes an editor's text.

use std::cell::Cell;
use std::ops::Range;
use std::rc::Rc;

use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_view::text_input::{CapsMode, Completion, Editor, EditorAction, EditorState};
use viewloom_view::{Handle, Ui};

use super::utf16;

/// Where an editor's selection is, in UTF-16 units.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SelectionUpdate {
    /// The selection, which is empty for a caret.
    pub selection: Range<usize>,
    /// What is being composed. When the user moves the caret, that ends.
    pub composing: Option<Range<usize>>,
}

impl SelectionUpdate {
    pub(super) fn of(state: &EditorState<'_>) -> Self {
        let in_units = |bytes: Range<usize>| utf16::range(state.text, bytes);
        Self {
            selection: in_units(state.selection.clone()),
            composing: state.composing.clone().map(in_units),
        }
    }
}

/// A way into one editor. Offsets and lengths count UTF-16 units, and never split a pair of them.
///
/// Once input moves to another editor, the connection ignores edits and answers with `None`. Calls take effect at
/// once and in order; from another thread, [post](viewloom_view::Poster) them. Each edit returns whether the
/// connection was still active.
#[derive(Clone, Debug, Default)]
pub struct InputConnection(Rc<State>);

#[derive(Debug, Default)]
struct State {
    editor: Cell<Option<Handle>>,
    open_batches: Cell<u32>,
}

impl InputConnection {
    /// A connection to `editor` for an app's own keypad, whichever view has the focus.
    pub fn new<T>(editor: Handle<T>) -> Self {
        Self(Rc::new(State { editor: Cell::new(Some(editor.any())), open_batches: Cell::new(0) }))
    }

    pub(super) fn deactivate(&self) {
        self.0.editor.set(None);
    }

    pub(super) fn is_in_batch(&self) -> bool {
        self.0.open_batches.get() > 0
    }

    pub(super) fn state<'a>(&self, ui: &'a Ui) -> Option<EditorState<'a>> {
        Some(ui.editor(self.0.editor.get()?)?.editor_state())
    }

    fn edit(&self, ui: &mut Ui, change: impl FnOnce(&mut dyn Editor)) -> bool {
        let editor =
            self.0.editor.get().filter(|view| ui.try_view(*view).is_ok_and(|view| view.is_enabled()));
        editor.and_then(|view| ui.with_editor(view, |editor, _| change(editor))).is_some()
    }

    /// Replaces what is being composed, or else the selection, with `text`.
    ///
    /// A `cursor` of 1 puts the caret after the text and 0 before it. Each more or less is a unit further away.
    #[doc(alias = "commitText")]
    pub fn commit_text(&self, ui: &mut Ui, text: &str, cursor: i32) -> bool {
        self.edit(ui, |editor| put(editor, text, cursor, false))
    }

    /// As [`commit_text`](Self::commit_text), but the text is underlined and the next call replaces it.
    #[doc(alias = "setComposingText")]
    pub fn set_composing_text(&self, ui: &mut Ui, text: &str, cursor: i32) -> bool {
        self.edit(ui, |editor| put(editor, text, cursor, true))
    }

    /// Marks existing text as being composed. The ends may come in either order, and are held within the text.
    #[doc(alias = "setComposingRegion")]
    pub fn set_composing_region(&self, ui: &mut Ui, start: usize, end: usize) -> bool {
        self.edit(ui, |editor| {
            let state = editor.editor_state();
            let [start, end] =
                [start.min(end), start.max(end)].map(|units| utf16::forwards(state.text, 0, units, false));
            editor.set_marks(state.selection, Some(start..end));
        })
    }

    /// Leaves what was being composed as it is.
    #[doc(alias = "finishComposingText")]
    pub fn finish_composing_text(&self, ui: &mut Ui) -> bool {
        let state = self.state(ui).map(|state| (state.selection, state.composing));
        match state {
            Some((selection, Some(_))) => self.edit(ui, |editor| editor.set_marks(selection, None)),
            _ => state.is_some(),
        }
    }

    /// Deletes up to so many units before and after the selection, which stays, as does what is being composed.
    /// It can take a part of a character, such as an accent; [`KeyCode::Del`] deletes as a user expects.
    #[doc(alias = "deleteSurroundingText")]
    pub fn delete_surrounding_text(&self, ui: &mut Ui, before: usize, after: usize) -> bool {
        self.edit(ui, |editor| {
            let EditorState { text, selection, composing, .. } = editor.editor_state();
            let kept = composing
                .clone()
                .map_or(selection.clone(), |it| it.start.min(selection.start)..it.end.max(selection.end));
            let (start, end) = (
                utf16::backwards(text, kept.start, before, true),
                utf16::forwards(text, kept.end, after, true),
            );
            let mut moved_to = kept.start;
            if end > kept.end {
                editor.replace_text(kept.end..end, "");
            }
            if start < kept.start {
                moved_to = start + editor.replace_text(start..kept.start, "");
            }
            let moved =
                |range: Range<usize>| range.start - kept.start + moved_to..range.end - kept.start + moved_to;
            editor.set_marks(moved(selection), composing.map(moved));
        })
    }

    /// Selects a range, whose ends may come in either order. One outside the text is ignored.
    #[doc(alias = "setSelection")]
    pub fn set_selection(&self, ui: &mut Ui, start: usize, end: usize) -> bool {
        self.edit(ui, |editor| {
            let state = editor.editor_state();
            if start.max(end) <= utf16::length(state.text) {
                let [start, end] = [start.min(end), start.max(end)]
                    .map(|units| utf16::forwards(state.text, 0, units, false));
                editor.set_marks(start..end, state.composing);
            }
        })
    }

    /// Up to `units` of the text before the selection.
    #[doc(alias = "getTextBeforeCursor")]
    pub fn text_before_cursor<'a>(&self, ui: &'a Ui, units: usize) -> Option<&'a str> {
        let EditorState { text, selection, .. } = self.state(ui)?;
        Some(&text[utf16::backwards(text, selection.start, units, false)..selection.start])
    }

    /// Up to `units` of the text after the selection.
    #[doc(alias = "getTextAfterCursor")]
    pub fn text_after_cursor<'a>(&self, ui: &'a Ui, units: usize) -> Option<&'a str> {
        let EditorState { text, selection, .. } = self.state(ui)?;
        Some(&text[selection.end..utf16::forwards(text, selection.end, units, false)])
    }

    /// The text that is selected.
    #[doc(alias = "getSelectedText")]
    pub fn selected_text<'a>(&self, ui: &'a Ui) -> Option<&'a str> {
        self.state(ui).map(|state| &state.text[state.selection])
    }

    /// Which of the `wanted` modes call for a capital at the caret.
    #[doc(alias = "getCursorCapsMode")]
    pub fn cursor_caps_mode(&self, ui: &Ui, wanted: CapsMode) -> CapsMode {
        self.text_before_cursor(ui, 256).map_or(CapsMode::empty(), |before| caps_mode(before) & wanted)
    }

    /// Holds back [`on_update_selection`](super::InputMethod::on_update_selection) until the matching
    /// [`end_batch_edit`](Self::end_batch_edit). Batches nest.
    #[doc(alias = "beginBatchEdit")]
    pub fn begin_batch_edit(&self) {
        self.0.open_batches.set(self.0.open_batches.get().saturating_add(1));
    }

    /// Ends a batch, and returns whether an outer one is still open.
    #[doc(alias = "endBatchEdit")]
    pub fn end_batch_edit(&self) -> bool {
        self.0.open_batches.set(self.0.open_batches.get().saturating_sub(1));
        self.is_in_batch()
    }

    /// Has the editor perform `action`, as its action key would.
    #[doc(alias = "performEditorAction")]
    pub fn perform_editor_action(&self, ui: &mut Ui, action: EditorAction) -> bool {
        self.0.editor.get().is_some_and(|view| ui.perform_editor_action(view, action))
    }

    /// Tells the editor that the user chose one of the app's completions.
    #[doc(alias = "commitCompletion")]
    pub fn commit_completion(&self, ui: &mut Ui, completion: &Completion) -> bool {
        self.0
            .editor
            .get()
            .and_then(|view| ui.with_editor(view, |editor, cx| editor.complete(cx, completion)))
            .is_some()
    }

    /// Delivers a key to the focused view in the editor's window.
    #[doc(alias = "sendKeyEvent")]
    pub fn send_key_event(&self, ui: &mut Ui, event: KeyEvent) -> bool {
        self.0.editor.get().filter(|view| ui.contains(*view)).map(|view| ui.send_key(view, event)).is_some()
    }

    /// Sends a key's press and its release.
    #[doc(alias = "sendDownUpKeyEvents")]
    pub fn press_key(&self, ui: &mut Ui, code: KeyCode) -> bool {
        [KeyAction::Down, KeyAction::Up]
            .into_iter()
            .all(|action| self.send_key_event(ui, KeyEvent::new(action, code, ui.now())))
    }
}

fn put(editor: &mut dyn Editor, text: &str, cursor: i32, composes: bool) {
    let state = editor.editor_state();
    let replaced = state.composing.unwrap_or(state.selection);
    let new = replaced.start..replaced.start + editor.replace_text(replaced, text);
    let (text, units) = (editor.editor_state().text, cursor.unsigned_abs() as usize);
    let caret = if cursor > 0 {
        utf16::forwards(text, new.end, units - 1, false)
    } else {
        utf16::backwards(text, new.start, units, false)
    };
    editor.set_marks(caret..caret, composes.then_some(new));
}

fn caps_mode(before: &str) -> CapsMode {
    let opened = before.trim_end_matches(['"', '\'', '(', '[', '{', '«', '„', '“', '‘', '¿', '¡']);
    let earlier = opened.trim_end_matches([' ', '\t']);
    if earlier.is_empty() || earlier.ends_with('\n') {
        return CapsMode::all();
    }
    if earlier.len() == opened.len() {
        return CapsMode::CHARACTERS;
    }
    let last_word = earlier
        .trim_end_matches(['"', '\'', ')', ']', '}', '»', '”', '’'])
        .rsplit([' ', '\n'])
        .next()
        .unwrap_or_default();
    // A full stop inside the word, as in "e.g.", marks an abbreviation.
    let ends_sentence = last_word.ends_with(['!', '?'])
        || last_word.strip_suffix('.').is_some_and(|word| !word.contains('.'));
    if ends_sentence { CapsMode::all() } else { CapsMode::CHARACTERS | CapsMode::WORDS }
}
