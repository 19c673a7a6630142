//! A text field's XML attributes.

use viewloom_graphics::Color;
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::text_input::{EditorAction, EditorInfo, ImeFlags, InputClass, InputType};
use viewloom_view::{Attributes, FromAttributes};

use super::EditText;
use crate::TextView;
use crate::framework::R;

impl FromAttributes for EditText {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::editTextStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut base = TextView::from_attributes(attrs);
        base.set_freezes_text(attrs.bool(attr::freezesText).unwrap_or(true));
        let theme = attrs.context().theme();
        let selection = base.selection_mut();
        selection.selects_all_on_focus = attrs.bool(attr::selectAllOnFocus).unwrap_or(false);
        selection.hides_caret = attrs.bool(attr::cursorVisible) == Some(false);
        selection.caret_drawable = attrs.drawable(attr::textCursorDrawable);
        selection.caret_color =
            theme.obtain(None, None, None).color(attr::colorControlActivated).map(Color::from_argb);
        let end = base.text().len();
        base.set_selection(end..end);

        let (mut info, options) = (EditorInfo::default(), attrs.int(attr::imeOptions).unwrap_or(0));
        info.action = EditorAction::from_android(options & 0xff);
        info.flags = ImeFlags::from_bits_truncate(options as u32);
        info.action_label = attrs.string(attr::imeActionLabel);
        info.action_id = attrs.int(attr::imeActionId).unwrap_or(0);
        info.private_options = attrs.string(attr::privateImeOptions).unwrap_or_default();
        let mut field = Self {
            base,
            info,
            filters: Default::default(),
            history: Default::default(),
            error: None,
            error_mark: None,
            changes: Vec::new(),
            needs_restart: false,
            is_enter_down: false,
        };
        field.history.is_off = attrs.bool(attr::allowUndo) == Some(false);
        field.set_input_type(input_type(attrs));
        if !field.is_typable() && attrs.bool(attr::password) == Some(true) {
            field.base.set_secrecy(true, true);
        }
        field.set_max_length(attrs.int(attr::maxLength).and_then(|most| usize::try_from(most).ok()));
        field.filters.allowed = attrs.string(attr::digits);
        field.needs_restart = false;
        field
    }
}

impl EditText {
    pub(super) fn load_error_mark(&mut self) {
        if self.error_mark.is_none() {
            let theme = self.base.context().theme();
            let source = theme.drawable(R::drawable::field_error);
            self.error_mark = Some(viewloom_view::drawable::load(theme, source, &mut Vec::new()));
        }
    }
}

/// `inputType`, or what the attributes that it replaced come to.
fn input_type(attrs: &Attributes) -> InputType {
    let is = |attr: AttrId| attrs.bool(attr) == Some(true);
    let (password, numeric, capitalize) =
        (is(attr::password), attrs.int(attr::numeric), attrs.int(attr::capitalize));
    let (phone, is_fixed) = (is(attr::phoneNumber), attrs.bool(attr::editable) == Some(false));
    let lines = if is(attr::singleLine) { InputType::TEXT } else { InputType::MULTI_LINE };
    match (attrs.int(attr::inputType).filter(|bits| *bits != 0), numeric) {
        (Some(bits), _) => match InputType::from_bits(bits as u32) {
            asked if !password || asked.is_password() => asked,
            asked if asked.class() == InputClass::Number => asked | InputType::NUMBER_PASSWORD,
            _ => InputType::PASSWORD,
        },
        _ if is_fixed => InputType::NULL,
        (_, Some(flags)) => [
            (true, InputType::NUMBER),
            (password, InputType::NUMBER_PASSWORD),
            (flags & 2 != 0, InputType::SIGNED),
            (flags & 4 != 0, InputType::DECIMAL),
        ]
        .into_iter()
        .fold(InputType::NULL, |all, (wanted, part)| if wanted { all | part } else { all }),
        _ if password => InputType::PASSWORD,
        _ if phone => InputType::PHONE,
        _ => match capitalize {
            Some(1) => lines | InputType::CAP_SENTENCES,
            Some(2) => lines | InputType::CAP_WORDS,
            Some(3) => lines | InputType::CAP_CHARACTERS,
            _ => lines,
        },
    }
}
