//! Typing on a keyboard.

use viewloom_input::{KeyCode, KeyEvent, Modifiers};
use viewloom_view::EventCx;
use viewloom_view::text_input::{Editor, EditorAction, InputType, ShowMode, TextAction};

use super::EditText;
use crate::text_view::selection::boundaries;

impl EditText {
    /// Returns false for a key that changes no text.
    pub(super) fn edit_by_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let held = |modifier: Modifiers| event.modifiers().contains(modifier);
        let (ctrl, shift) = (held(Modifiers::CTRL) && !held(Modifiers::ALT), held(Modifiers::SHIFT));
        let (text, selection) = (self.base.text(), self.base.selection());
        match event.code() {
            KeyCode::X if ctrl => self.perform(cx, TextAction::Cut),
            KeyCode::ForwardDel if shift => self.perform(cx, TextAction::Cut),
            KeyCode::V if ctrl => self.perform(cx, TextAction::Paste),
            KeyCode::Insert if shift => self.perform(cx, TextAction::Paste),
            KeyCode::Z if ctrl && !shift => _ = self.undo(),
            KeyCode::Z | KeyCode::Y if ctrl => _ = self.redo(),
            code @ (KeyCode::Del | KeyCode::ForwardDel) => {
                let (caret, forwards) = (selection.start, code == KeyCode::ForwardDel);
                let range = match (forwards, ctrl) {
                    _ if !selection.is_empty() => selection,
                    (false, true) if self.base.is_secret() => 0..caret,
                    (true, true) if self.base.is_secret() => caret..text.len(),
                    (false, true) => boundaries::past_word(text, caret, false)..caret,
                    (true, true) => caret..boundaries::past_word(text, caret, true),
                    (false, false) if self.base.is_secret() => boundaries::previous(text, caret)..caret,
                    (false, false) => boundaries::backspace(text, caret)..caret,
                    (true, false) => caret..boundaries::next(text, caret),
                };
                self.type_over(range, "");
            }
            KeyCode::Enter | KeyCode::NumpadEnter
                if self.info.input_type.has(InputType::MULTI_LINE) && !ctrl =>
            {
                self.type_over(selection, "\n");
            }
            KeyCode::Enter | KeyCode::NumpadEnter => self.is_enter_down = true,
            _ => match event.character().filter(|_| !ctrl && !held(Modifiers::META)) {
                Some(character) => self.type_character(character),
                None => return false,
            },
        }
        true
    }

    /// A character that the filters refuse leaves the selection alone.
    fn type_character(&mut self, character: char) {
        let (text, selection, mut bytes) = (self.base.text(), self.base.selection(), [0; 4]);
        let typed = character.encode_utf8(&mut bytes);
        let is_refused = || {
            self.filters
                .apply(self.info.input_type, &text[..selection.start], typed, &text[selection.end..])
                .is_empty()
        };
        if selection.is_empty() || !is_refused() {
            self.type_over(selection, typed);
        }
    }

    /// The action waits for the release, which would otherwise click whatever has the focus by then.
    pub(super) fn finish_key(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let view = cx.handle();
        match event.code() {
            KeyCode::Enter | KeyCode::NumpadEnter => {
                std::mem::take(&mut self.is_enter_down)
                    && !event.is_canceled()
                    && cx.ui().perform_editor_action(view, EditorAction::Unspecified)
            }
            KeyCode::DpadCenter
                if cx.is_pressed() && self.is_typable() && !self.base.selection_mut().shuns_keyboard =>
            {
                cx.ui().show_soft_input(view, ShowMode::Explicit);
                false
            }
            _ => false,
        }
    }
}
