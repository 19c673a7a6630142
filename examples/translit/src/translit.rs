//! The input method: letters compose a word, which a space or a candidate commits.

use viewloom::prelude::*;
use viewloom::view::text_input::EditorInfo;
use viewloom::widget::events::KeyTyped;
use viewloom::widget::framework::R;
use viewloom::widget::{Key, Keyboard, KeyboardView};
use viewloom::window::ShowError;
use viewloom::window::ime::{InputMethod, InputMethodCx, SelectionUpdate};

use crate::spelling::cyrillic;

#[derive(Default)]
pub(crate) struct Translit {
    /// What has been typed of the word.
    latin: String,
    candidates: Vec<Handle<Button>>,
}

impl Translit {
    fn compose(&mut self, cx: &mut Cx<Self>) {
        let word = cyrillic(&self.latin);
        cx.input_connection().set_composing_text(cx, &word, 1);
        self.offer(cx, [&word, &self.latin]);
    }

    fn offer(&self, cx: &mut Cx<Self>, words: [&str; 2]) {
        self.candidates.iter().zip(words).for_each(|(button, word)| cx.edit(*button).set_text(word));
    }

    fn commit(&mut self, cx: &mut Cx<Self>, text: &str) {
        self.latin.clear();
        cx.input_connection().commit_text(cx, text, 1);
        self.offer(cx, ["", ""]);
    }

    fn type_character(&mut self, cx: &mut Cx<Self>, character: char) {
        if character.is_ascii_lowercase() {
            self.latin.push(character);
            self.compose(cx);
        } else {
            self.commit(cx, &format!("{}{character}", cyrillic(&self.latin)));
        }
    }

    fn type_key(&mut self, cx: &mut Cx<Self>, key: &KeyTyped) {
        match key.code {
            Key::DELETE if self.latin.pop().is_some() => self.compose(cx),
            Key::DELETE => _ = cx.input_connection().press_key(cx, KeyCode::Del),
            Key::DONE => self.type_character(cx, '\n'),
            Key::CANCEL => cx.set_input_view_shown(false),
            _ => key.text.chars().for_each(|character| self.type_character(cx, character)),
        }
    }
}

impl InputMethod for Translit {
    fn on_create_input_view(&mut self, cx: &mut Cx<Self>) -> Result<Option<Handle>, ShowError> {
        let (view, mut keys) =
            (cx.create::<KeyboardView>(), Keyboard::load(cx.context(), R::xml::keyboard_en, None)?);
        [Key::SHIFT, Key::MODE_CHANGE, Key::LANGUAGE].into_iter().for_each(|code| keys.remove_key(code));
        cx.edit(view).set_keyboard(keys);
        cx.on_event(view, Self::type_key);
        Ok(Some(view.any()))
    }

    fn on_create_candidates_view(&mut self, cx: &mut Cx<Self>) -> Result<Option<Handle>, ShowError> {
        let strip = cx.adopt(LinearLayout::new(Axis::Horizontal));
        self.candidates =
            [(); 2].map(|()| cx.create_styled(viewloom::android::attr::borderlessButtonStyle)).into();
        for button in self.candidates.clone() {
            cx.edit(button).set_all_caps(false);
            cx.edit(button).set_layout_params(LayoutParams::new(0, LayoutSize::WrapContent).with_weight(1.0));
            cx.on_click(button, move |this, cx| this.commit(cx, &format!("{} ", cx.get(button).text())));
            cx.add_view(strip, button)?;
        }
        Ok(Some(strip.any()))
    }

    fn on_start_input_view(&mut self, cx: &mut Cx<Self>, _: &EditorInfo, _: bool) {
        cx.set_candidates_shown(true);
    }

    fn on_finish_input_view(&mut self, cx: &mut Cx<Self>) {
        cx.set_candidates_shown(false);
    }

    fn on_update_selection(&mut self, cx: &mut Cx<Self>, update: &SelectionUpdate) {
        // The user has moved the caret away from the word.
        if update.composing.is_none() {
            self.latin.clear();
            self.offer(cx, ["", ""]);
        }
    }

    fn on_key(&mut self, cx: &mut Cx<Self>, event: &KeyEvent) -> bool {
        let is_typing = event.action() == viewloom::input::KeyAction::Down && event.modifiers().is_empty();
        event.character().filter(|_| is_typing).map(|character| self.type_character(cx, character)).is_some()
    }

    fn on_evaluate_fullscreen_mode(&mut self, _: &mut Cx<Self>, _: &EditorInfo) -> bool {
        false
    }

    fn on_evaluate_input_view_shown(&mut self, _: &mut Cx<Self>) -> bool {
        true
    }
}
