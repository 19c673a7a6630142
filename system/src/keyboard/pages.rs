//! Which keys the soft keyboard shows for an editor.

use viewloom_context::Context;
use viewloom_resources::{Diagnostic, DrawableId};
use viewloom_view::text_input::{EditorAction, EditorInfo, ImeFlags, InputClass, InputType};
use viewloom_widget::framework::R;
use viewloom_widget::{Key, Keyboard};

use super::languages::Language;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Page {
    #[default]
    Letters,
    Symbols,
    MoreSymbols,
    Digits,
}

impl Page {
    pub(super) fn first_for(info: &EditorInfo) -> Self {
        match info.input_type.class() {
            InputClass::Number | InputClass::Phone | InputClass::DateTime => Self::Digits,
            _ => Self::Letters,
        }
    }
}

/// Whether the action key types a line break.
pub(super) fn breaks_lines(info: &EditorInfo) -> bool {
    info.flags.contains(ImeFlags::NO_ENTER_ACTION) || info.action == EditorAction::None
}

pub(super) fn load(
    context: &Context,
    page: Page,
    language: &Language,
    info: &EditorInfo,
    has_globe: bool,
) -> Result<Keyboard, Diagnostic> {
    let layout = match (page, info.input_type.class()) {
        (Page::Letters, _) => language.letters,
        (Page::Symbols, _) => R::xml::keyboard_symbols,
        (Page::MoreSymbols, _) => R::xml::keyboard_more_symbols,
        (Page::Digits, InputClass::Phone) => R::xml::keyboard_phone,
        (Page::Digits, _) => R::xml::keyboard_number,
    };
    let mut keyboard = Keyboard::load(context, layout, None)?;
    let mut change =
        |code: i32, change: &dyn Fn(&mut Key)| keyboard.key_mut(code).into_iter().for_each(change);
    change(Key::DONE, &|key| match info.action_label.as_ref().filter(|_| !breaks_lines(info)) {
        Some(label) => (key.icon, key.label) = (None, label.clone()),
        None => key.icon = Some(action_icon(info)),
    });
    let kind = info.input_type.kind();
    match page {
        Page::Letters => {
            change(' ' as i32, &|key| {
                key.label = if has_globe { language.name.into() } else { String::new() }
            });
            if let Some((_, character)) =
                [(InputType::EMAIL, '@'), (InputType::URI, '/')].into_iter().find(|(own, _)| *own == kind)
            {
                change(',' as i32, &|key| retype(key, Some(character)));
            }
        }
        Page::Symbols | Page::MoreSymbols => {
            change(Key::MODE_CHANGE, &|key| key.label = language.alphabet.into())
        }
        Page::Digits if info.input_type.class() == InputClass::Phone => {}
        Page::Digits => {
            let (sign, point) = match kind {
                InputType::DATE => (Some('/'), Some('.')),
                InputType::TIME => (None, Some(':')),
                InputType::DATE_TIME => (Some('/'), Some(':')),
                _ => (
                    info.input_type.has(InputType::SIGNED).then_some('-'),
                    info.input_type.has(InputType::DECIMAL).then_some('.'),
                ),
            };
            let separators = if info.input_type.class() == InputClass::DateTime { "-. " } else { "" };
            change('.' as i32, &|key| retype(key, point));
            change('-' as i32, &|key| {
                retype(key, sign);
                key.alternatives = if sign.is_some() { separators.into() } else { String::new() };
            });
        }
    }
    if !has_globe {
        keyboard.remove_key(Key::LANGUAGE);
    }
    Ok(keyboard)
}

/// With no character, the key is left blank, so that the digits keep their places.
fn retype(key: &mut Key, character: Option<char>) {
    (key.code, key.label) = (character.map_or(0, |character| character as i32), String::from_iter(character));
    key.alternatives.clear();
}

fn action_icon(info: &EditorInfo) -> DrawableId {
    match info.action {
        _ if breaks_lines(info) => R::drawable::key_return,
        EditorAction::Go => R::drawable::key_go,
        EditorAction::Search => R::drawable::key_search,
        EditorAction::Send => R::drawable::key_send,
        EditorAction::Next => R::drawable::key_next,
        EditorAction::Previous => R::drawable::key_previous,
        _ => R::drawable::key_done,
    }
}
