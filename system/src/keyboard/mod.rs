//! The built-in soft keyboard. It uses only what any input method can.

mod languages;
mod pages;

use std::time::Duration;

use viewloom_activity::Error;
use viewloom_graphics::Insets;
use viewloom_input::{KeyAction, KeyCode, KeyEvent, ViewConfiguration};
use viewloom_view::text_input::{EditorAction, EditorInfo, ImeFlags, InputRequest, InputType};
use viewloom_view::{Cx, Handle, LayoutParams, LayoutSize};
use viewloom_widget::events::{KeyHeld, KeyTyped};
use viewloom_widget::framework::R;
use viewloom_widget::{Key, Keyboard, KeyboardView};
use viewloom_window::ShowError;
use viewloom_window::ime::{InputMethod, InputMethodCx, InputMethodManager, InputMethods, SelectionUpdate};

use self::languages::Language;
use self::pages::Page;

/// The most of the screen's height that the keys take.
const TALLEST: f32 = 0.48;
/// How wide the letters and the digits get, in dp.
const WIDEST: [f32; 2] = [960.0, 480.0];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Shift {
    #[default]
    Off,
    Once,
    Locked,
}

#[derive(Default)]
struct SoftKeyboard {
    /// The languages that the app has asked for.
    codes: Vec<String>,
    /// The code of the language that the user has changed to.
    preferred: Option<&'static str>,
    language: Option<&'static Language>,
    view: Option<Handle<KeyboardView>>,
    keys: Keyboard,
    info: EditorInfo,
    page: Page,
    shift: Shift,
    shift_tapped: Option<Duration>,
    /// The last hardware key typed something, so an Enter confirms that, as on a pad of digits.
    follows_typing: bool,
}

/// The soft keyboard alone, for these languages.
pub(crate) fn input_methods(codes: &[String]) -> Result<InputMethods, Error> {
    languages::check(codes).map_err(Error::msg)?;
    let codes = codes.to_vec();
    let make = move || SoftKeyboard { codes: codes.clone(), ..SoftKeyboard::default() };
    Ok(InputMethods::new("viewloom/SoftKeyboard", "viewloom", make))
}

impl SoftKeyboard {
    fn languages(&self, cx: &Cx<'_, Self>) -> Vec<&'static Language> {
        languages::chosen(&self.codes, cx.context().resources().configuration().locale().language())
    }

    fn has_rivals(cx: &Cx<'_, Self>) -> bool {
        let methods =
            InputMethodManager::of(cx.context()).map(|manager| manager.input_methods()).unwrap_or_default();
        methods.iter().filter(|method| method.is_enabled).count() > 1
    }

    fn turn_to(&mut self, cx: &mut Cx<'_, Self>, page: Page) {
        let Some((view, language)) = self.view.zip(self.language) else { return };
        let has_globe = self.languages(cx).len() > 1 || Self::has_rivals(cx);
        match pages::load(cx.context(), page, language, &self.info, has_globe) {
            Ok(keys) => (self.keys, self.page) = (keys, page),
            Err(fault) => log::error!("{fault}"),
        }
        let (screen, edge) = (cx.context().resources().configuration(), cx.dp(4.0));
        let height = (self.keys.height() + 2 * edge).min((screen.height_px() as f32 * TALLEST) as i32);
        let side =
            ((screen.width_px() as i32 - cx.dp(WIDEST[usize::from(page == Page::Digits)])) / 2).max(edge / 2);
        let mut edit = cx.edit(view);
        edit.set_layout_params(LayoutParams::new(LayoutSize::MatchParent, height));
        edit.set_padding(Insets::new(side, edge, side, edge));
        // Someone may be looking over the user's shoulder.
        edit.set_preview_enabled(page != Page::Digits && !self.info.input_type.is_password());
        drop(edit);
        self.set_shift(cx, self.shift);
    }

    fn set_shift(&mut self, cx: &mut Cx<'_, Self>, shift: Shift) {
        self.shift = shift;
        let icon = match shift {
            Shift::Off => R::drawable::key_shift,
            Shift::Once => R::drawable::key_shift_on,
            Shift::Locked => R::drawable::key_shift_locked,
        };
        self.keys.key_mut(Key::SHIFT).into_iter().for_each(|key| key.icon = Some(icon));
        if let Some(mut view) = self.view.and_then(|view| cx.try_edit(view).ok()) {
            if *view.keyboard() != self.keys {
                view.set_keyboard(self.keys.clone());
            }
            view.set_shifted(shift != Shift::Off && self.page == Page::Letters);
        }
    }

    fn shift_for_caret(&mut self, cx: &mut Cx<'_, Self>) {
        let wants_capital =
            !cx.input_connection().cursor_caps_mode(cx, self.info.input_type.caps_mode()).is_empty();
        if self.shift != Shift::Locked {
            self.set_shift(cx, if wants_capital { Shift::Once } else { Shift::Off });
        }
    }

    fn type_key(&mut self, cx: &mut Cx<'_, Self>, key: &KeyTyped) {
        let (connection, tapped) = (cx.input_connection(), self.shift_tapped.take());
        match key.code {
            Key::SHIFT => {
                let is_double =
                    tapped.is_some_and(|then| cx.now() - then <= ViewConfiguration::DOUBLE_TAP_TIMEOUT);
                self.shift_tapped = Some(cx.now()).filter(|_| self.shift != Shift::Locked);
                self.set_shift(
                    cx,
                    if is_double {
                        Shift::Locked
                    } else if self.shift == Shift::Off {
                        Shift::Once
                    } else {
                        Shift::Off
                    },
                );
            }
            Key::MODE_CHANGE => {
                self.turn_to(cx, if self.page == Page::Letters { Page::Symbols } else { Page::Letters })
            }
            Key::ALT => {
                self.turn_to(cx, if self.page == Page::Symbols { Page::MoreSymbols } else { Page::Symbols })
            }
            Key::CANCEL => cx.set_input_view_shown(false),
            Key::DELETE => _ = connection.press_key(cx, KeyCode::Del),
            Key::DONE if pages::breaks_lines(&self.info) => _ = connection.press_key(cx, KeyCode::Enter),
            Key::DONE => {
                let is_custom = self.info.action_label.is_some() && self.info.action_id != 0;
                connection.perform_editor_action(
                    cx,
                    if is_custom { EditorAction::Custom(self.info.action_id) } else { self.info.action },
                );
            }
            Key::LANGUAGE => self.next_language(cx),
            _ if key.text.is_empty() => {}
            _ => {
                connection.commit_text(cx, &key.text, 1);
                self.shift_for_caret(cx);
            }
        }
    }

    fn next_language(&mut self, cx: &mut Cx<'_, Self>) {
        let languages = self.languages(cx);
        if languages.len() == 1 {
            return self.open_picker(cx);
        }
        let now =
            languages.iter().position(|language| Some(language.code) == self.language.map(|own| own.code));
        let next = languages[now.map_or(0, |index| (index + 1) % languages.len())];
        (self.language, self.preferred) = (Some(next), Some(next.code));
        self.turn_to(cx, Page::Letters);
    }

    fn open_picker(&self, cx: &mut Cx<'_, Self>) {
        self.view.inspect(|view| _ = cx.request_input(*view, InputRequest::Picker));
    }
}

impl InputMethod for SoftKeyboard {
    fn on_create_input_view(&mut self, cx: &mut Cx<'_, Self>) -> Result<Option<Handle>, ShowError> {
        let view = *self.view.insert(cx.create::<KeyboardView>());
        cx.on_event(view, Self::type_key);
        cx.on_event(view, |this, cx, held: &KeyHeld| match held.code {
            Key::SHIFT => this.set_shift(cx, Shift::Locked),
            _ if Self::has_rivals(cx) => this.open_picker(cx),
            _ => this.next_language(cx),
        });
        Ok(Some(view.any()))
    }

    fn on_start_input_view(&mut self, cx: &mut Cx<'_, Self>, info: &EditorInfo, restarting: bool) {
        let keeps_page = restarting && self.info.input_type == info.input_type;
        self.info = info.clone();
        if !keeps_page {
            let needs_latin = info.flags.contains(ImeFlags::FORCE_ASCII)
                || matches!(info.input_type.kind(), InputType::EMAIL | InputType::URI);
            let mut fitting =
                self.languages(cx).into_iter().filter(|language| language.is_latin || !needs_latin);
            self.language =
                fitting.clone().find(|language| Some(language.code) == self.preferred).or(fitting.next());
            (self.page, self.shift) = (Page::first_for(info), Shift::Off);
        }
        self.turn_to(cx, self.page);
        self.shift_for_caret(cx);
        let is_steered = !cx.is_in_touch_mode() && !cx.has_hardware_keyboard();
        if let Some(view) = self.view.filter(|_| is_steered || cx.is_in_touch_mode()) {
            cx.edit(view).set_cursor_shown(is_steered);
        }
    }

    fn on_update_selection(&mut self, cx: &mut Cx<'_, Self>, _: &SelectionUpdate) {
        if cx.is_input_view_shown() {
            self.shift_for_caret(cx);
        }
    }

    fn on_key(&mut self, cx: &mut Cx<'_, Self>, event: &KeyEvent) -> bool {
        let is_enter = event.code() == KeyCode::Enter;
        if is_enter && self.follows_typing {
            self.follows_typing = event.action() != KeyAction::Up;
            return false;
        }
        if event.scan_code() != 0 && event.action() == KeyAction::Down {
            self.follows_typing = event.character().is_some_and(char::is_alphanumeric);
        }
        let Some(view) = self.view.filter(|_| cx.is_input_view_shown()) else {
            // On a keypad whose only confirm key is Enter, nothing else could bring up the keys.
            let opens = is_enter && event.scan_code() != 0 && !cx.has_hardware_keyboard();
            if opens && event.action() == KeyAction::Up && !event.is_canceled() {
                cx.set_input_view_shown(true);
            }
            return opens;
        };
        if event.action() == KeyAction::Down
            && event.scan_code() != 0
            && event.character().is_some_and(char::is_alphabetic)
        {
            cx.set_input_view_shown(false);
        }
        let is_keypad = event.scan_code() != 0 && !cx.has_hardware_keyboard();
        (is_keypad || cx.get(view).has_cursor() || event.code() == KeyCode::DpadCenter)
            && KeyboardView::steer(cx, view, event)
    }

    /// A barcode scanner poses as a keyboard, and the user who taps a field still needs keys.
    fn on_evaluate_input_view_shown(&mut self, _: &mut Cx<'_, Self>) -> bool {
        true
    }

    /// The keys leave half of any screen to the app.
    fn on_evaluate_fullscreen_mode(&mut self, _: &mut Cx<'_, Self>, _: &EditorInfo) -> bool {
        false
    }
}
