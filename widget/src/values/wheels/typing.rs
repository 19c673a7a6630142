//! Typing a wheel's number, with keys or with the soft keyboard.

use std::ops::Range;
use std::time::Duration;

use viewloom_view::EventCx;
use viewloom_view::text_input::{
    Editor, EditorAction, EditorInfo, EditorState, HideMode, InputRequest, InputType, ShowMode,
};

use super::{Model, Wheels};

/// After this pause a digit starts a new number.
const PAUSE: Duration = Duration::from_millis(1500);

impl<M: Model> Wheels<M> {
    /// Adds a digit to the number that is being typed. One that no digit could follow ends it.
    pub(super) fn type_digit(&mut self, cx: &mut EventCx<'_>, digit: u32) {
        let (min, most) =
            (i64::from(self.model.range(self.active).0), i64::from(self.model.range(self.active).1));
        let longer = self.typed.unwrap_or(0) * 10 + i64::from(digit);
        let number = if longer <= most { longer } else { digit.into() };
        if (min..=most).contains(&number) {
            self.choose(cx, number as i32);
        }
        self.typed = (number * 10 <= most).then_some(number);
        cx.set_timer(self.typed.map(|_| PAUSE));
        cx.invalidate();
        if self.typed.is_none() {
            self.activate(cx, (self.active + 1).min(self.model.wheels() - 1));
        }
    }

    /// Brings up the soft keyboard, if the active wheel shows numbers.
    pub(super) fn ask_for_digits(&mut self, cx: &mut EventCx<'_>) {
        self.write(self.active, self.model.get(self.active));
        if self.text.starts_with(|first: char| first.is_ascii_digit()) {
            let view = cx.handle();
            self.sent.get_or_insert_default();
            cx.edit().set_focusable_in_touch_mode(true);
            cx.ui().request_focus(view);
            cx.ui().request_input(view, InputRequest::Restart);
            cx.ui().show_soft_input(view, ShowMode::Explicit);
        }
    }

    pub(super) fn end_typing(&mut self, cx: &mut EventCx<'_>) {
        self.typed = None;
        if self.sent.take().is_some() {
            let view = cx.handle();
            cx.edit().set_focusable_in_touch_mode(false);
            cx.ui().hide_soft_input(view, HideMode::NotAlways);
        }
    }
}

/// Its text is always empty: each digit acts at once, as that of a key does.
impl<M: Model> Editor for Wheels<M> {
    fn editor_info(&self) -> Option<EditorInfo> {
        let mut info = EditorInfo::default();
        (info.input_type, info.action) = (InputType::NUMBER, EditorAction::Done);
        Some(info)
    }

    fn editor_state(&self) -> EditorState<'_> {
        EditorState::new("", 0..0, None, 0)
    }

    fn replace_text(&mut self, _: Range<usize>, text: &str) -> usize {
        self.sent
            .get_or_insert_default()
            .extend(text.chars().filter_map(|character| character.to_digit(10)).take(32));
        0
    }

    fn set_marks(&mut self, _: Range<usize>, _: Option<Range<usize>>) {}
}
