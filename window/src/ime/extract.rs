//! The copy of the editor that an input method shows when it fills the screen.

use viewloom_graphics::{Color, Gravity, Insets};
use viewloom_resources::{StringId, android::attr};
use viewloom_view::text_input::{EditorAction, ImeFlags, InputClass};
use viewloom_view::{Axis, Cx, Handle, LayoutParams, LayoutSize, LinearLayout, Ui, Visibility};
use viewloom_widget::events::SelectionChanged;
use viewloom_widget::framework::R;
use viewloom_widget::{Button, EditText, Text};

use super::serving::Served;
use crate::ShowError;

#[derive(Clone, Copy)]
pub(super) struct Extract {
    pub(super) area: Handle<LinearLayout>,
    field: Handle<EditText>,
    button: Handle<Button>,
}

fn name_of(action: EditorAction) -> StringId {
    match action {
        EditorAction::Go => R::string::ime_action_go,
        EditorAction::Search => R::string::search_go,
        EditorAction::Send => R::string::ime_action_send,
        EditorAction::Next => R::string::ime_action_next,
        EditorAction::Previous => R::string::ime_action_previous,
        _ => R::string::ime_action_done,
    }
}

impl Extract {
    pub(super) fn add_to(cx: &mut Cx<'_, ()>, column: Handle<LinearLayout>) -> Result<Self, ShowError> {
        let own = Self {
            area: cx.adopt(LinearLayout::new(Axis::Horizontal)),
            field: cx.create(),
            button: cx.create(),
        };
        let (paper, padding) =
            (cx.context().theme().obtain(None, None, None).color(attr::colorBackground), cx.dp(8.0));
        let mut area = cx.edit(own.area);
        area.set_layout_params(LayoutParams::new(LayoutSize::MatchParent, 0).with_weight(1.0));
        area.set_background_color(paper.map_or(Color::BLACK, Color::from_argb));
        area.set_padding(Insets::all(padding));
        area.set_baseline_aligned(false);
        drop(area);
        let mut field = cx.edit(own.field);
        field.set_layout_params(LayoutParams::new(0, LayoutSize::MatchParent).with_weight(1.0));
        field.set_gravity(Gravity::TOP | Gravity::START);
        field.set_show_soft_input_on_focus(false);
        drop(field);
        cx.edit(own.button).set_layout_params(LayoutParams::wrap_content().with_gravity(Gravity::CENTER));
        cx.add_view(own.area, own.field)?;
        cx.add_view(own.area, own.button)?;
        cx.insert_view(column, 0, own.area)?;
        Ok(own)
    }

    /// Stands for the served view from now on, or for none.
    pub(super) fn follow(self, cx: &mut Cx<'_, ()>, served: Option<&Served>) {
        cx.remove_listener::<SelectionChanged>(self.field);
        let Some(Served { view, info, connection, .. }) = served.cloned() else {
            return cx.edit(self.field).set_text("");
        };
        let has_field = !info.flags.contains(ImeFlags::NO_EXTRACT_UI);
        let has_action = info.action != EditorAction::None
            && info.input_type.class() != InputClass::Null
            && !info.flags.contains(ImeFlags::NO_ACCESSORY_ACTION);
        let shown =
            |is_shown: bool| if is_shown && has_field { Visibility::Visible } else { Visibility::Gone };
        let mut field = cx.edit(self.field);
        // The last editor's text may be a password that this type would show.
        if field.input_type() != info.input_type {
            field.set_text("");
            field.set_input_type(info.input_type);
        }
        field.set_hint(&info.hint);
        field.set_visibility(shown(true));
        drop(field);
        let mut button = cx.edit(self.button);
        button.set_text(info.action_label.as_ref().map_or(name_of(info.action).into(), Text::from));
        button.set_visibility(shown(has_action || info.action_label.is_some()));
        drop(button);
        cx.request_focus(self.field);
        self.mirror(cx, view);

        let action = if info.action_id == 0 { info.action } else { EditorAction::Custom(info.action_id) };
        cx.on_click(self.button, move |(), cx| _ = connection.perform_editor_action(cx, action));
        cx.on_event(self.field, move |(), cx, _: &SelectionChanged| {
            let (text, selection) = (cx.get(self.field).text(), cx.get(self.field).selection());
            let state = cx.editor(view).map(|editor| editor.editor_state());
            if state.is_some_and(|state| state.text == text && state.selection != selection) {
                cx.with_editor(view, |editor, _| editor.set_marks(selection, None));
            }
        });
    }

    pub(super) fn mirror(self, ui: &mut Ui, editor: Handle) {
        let Some(state) = ui.editor(editor).map(|editor| editor.editor_state()) else { return };
        let (text, selection, composing) = (state.text.to_owned(), state.selection, state.composing);
        let mut field = ui.edit(self.field);
        field.set_text(text);
        viewloom_view::text_input::Editor::set_marks(&mut *field, selection, composing);
    }
}
