//! What code can do to a text field.

use std::ops::Range;

use viewloom_view::text_input::{EditorAction, ImeFlags, InputClass, InputType};

use super::EditText;
use crate::Text;
use crate::text_view::selection::boundaries;

impl EditText {
    /// The kind of text that it takes.
    pub fn input_type(&self) -> InputType {
        self.info.input_type
    }

    /// Sets the kind of text, and with it the keyboard, the characters allowed, the number of lines and whether
    /// the text is a password. By default it is [`InputType::MULTI_LINE`].
    pub fn set_input_type(&mut self, input_type: InputType) {
        (self.info.input_type, self.needs_restart) = (input_type, true);
        let is_secret = input_type.is_password();
        self.base.set_secrecy(is_secret, is_secret && input_type.kind() != InputType::VISIBLE_PASSWORD);
        self.base.selection_mut().is_editable = self.is_typable();
        if self.is_typable() {
            self.base.allow_line_breaks(input_type.has(InputType::MULTI_LINE));
        }
        if is_secret {
            self.history.clear();
        }
    }

    /// Keeps the text to one line, where Enter runs the action, or lets it have several.
    #[doc(alias = "setSingleLine")]
    pub fn set_single_line(&mut self, single: bool) {
        let current = self.info.input_type;
        if current.class() == InputClass::Text {
            let one_line = current.bits() & !InputType::MULTI_LINE.bits();
            let lines = if single { InputType::TEXT } else { InputType::MULTI_LINE };
            self.set_input_type(InputType::from_bits(one_line | lines.bits()));
        }
    }

    /// Sets what the keyboard's action key does.
    #[doc(alias = "setImeOptions")]
    pub fn set_ime_action(&mut self, action: EditorAction) {
        (self.info.action, self.needs_restart) = (action, true);
    }

    /// Sets further wishes for the keyboard.
    #[doc(alias = "setImeOptions")]
    pub fn set_ime_flags(&mut self, flags: ImeFlags) {
        (self.info.flags, self.needs_restart) = (flags, true);
    }

    /// Writes `label` on the action key. Unless `id` is 0, the key then performs [`EditorAction::Custom`].
    pub fn set_ime_action_label<'a>(&mut self, label: impl Into<Text<'a>>, id: i32) {
        self.info.action_label = Some(label.into().resolve(self.base.context()));
        (self.info.action_id, self.needs_restart) = (id, true);
    }

    /// Lets the text grow no longer than this many UTF-16 units. No character is cut in two to fit.
    #[doc(alias = "LengthFilter")]
    pub fn set_max_length(&mut self, most: impl Into<Option<usize>>) {
        self.filters.max_length = most.into();
    }

    /// Lets only these characters be typed, or with `None` those that suit the input type.
    #[doc(alias("digits", "DigitsKeyListener"))]
    pub fn set_allowed_characters<'a>(&mut self, characters: impl Into<Option<&'a str>>) {
        self.filters.allowed = characters.into().map(str::to_owned);
    }

    /// Lets `filter` change whatever is typed or pasted. It gets the text before, the new text, and the text after.
    #[doc(alias("setFilters", "InputFilter"))]
    pub fn add_filter(&mut self, filter: impl Fn(&str, &mut String, &str) + 'static) {
        self.filters.own.push(Box::new(filter));
    }

    /// Replaces a range of bytes as typing would, through the filters, and puts the caret after the new text. The
    /// range is widened to whole characters, and cut off at the end of the text.
    #[doc(alias("insert", "append", "delete"))]
    pub fn replace(&mut self, range: Range<usize>, text: &str) {
        self.absorb_set_text();
        let start = boundaries::floor(self.base.text(), range.start);
        let end = if range.is_empty() { start } else { boundaries::ceil(self.base.text(), range.end) };
        self.history.close_step();
        self.type_over(start..end, text);
    }

    /// Takes back the last edit, and returns whether there was one. A password has no history.
    pub fn undo(&mut self) -> bool {
        self.absorb_set_text();
        self.history.undo().map(|(range, text)| self.change(range, &text)).is_some()
    }

    /// Makes the last edit that was undone again, and returns whether there was one.
    pub fn redo(&mut self) -> bool {
        self.absorb_set_text();
        self.history.redo().map(|(range, text)| self.change(range, &text)).is_some()
    }

    /// Why the text is not acceptable, if it has been marked so.
    pub fn error(&self) -> Option<&str> {
        self.error.as_deref()
    }

    /// Marks the field, and shows `error` under it while it has the focus, until the user edits the text.
    pub fn set_error<'a>(&mut self, error: impl Into<Text<'a>>) {
        self.error = Some(error.into().resolve(self.base.context()));
        self.load_error_mark();
        self.base.relayout();
    }

    /// Takes the error away.
    pub fn clear_error(&mut self) {
        if self.error.take().is_some() {
            self.base.relayout();
        }
    }

    /// Whether the whole text is selected when the field takes the focus.
    pub fn set_select_all_on_focus(&mut self, select: bool) {
        self.base.selection_mut().selects_all_on_focus = select;
    }

    /// Whether the caret is drawn, as by default.
    pub fn set_cursor_visible(&mut self, visible: bool) {
        self.base.selection_mut().hides_caret = !visible;
        self.base.relayout();
    }

    /// Whether a tap shows the soft keyboard, as by default. A field for a scanner or an app's own keypad does
    /// without.
    pub fn set_show_soft_input_on_focus(&mut self, show: bool) {
        self.base.selection_mut().shuns_keyboard = !show;
    }
}
