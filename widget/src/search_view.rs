//! A field for a query.

use viewloom_graphics::LayoutDirection;
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_resources::{AttrId, DrawableSource, android::attr};
use viewloom_view::text_input::{EditorAction, InputType};
use viewloom_view::{Attributes, EventCx, FromAttributes, KeyResponse, View, drawable};

use crate::{EditText, Side};

/// How much of its end side clears it.
const CLEAR_DP: f32 = 48.0;

/// An [`EditText`] with a magnifier, and a cross that clears it while it has text. It derefs to one: listen with
/// [`on_text_changed`](crate::EditTextCx::on_text_changed), and for [`EditorAction::Search`] with `on_editor_action`.
#[derive(Debug)]
pub struct SearchView {
    field: EditText,
    cross: Option<DrawableSource>,
    shows_cross: bool,
    /// The finger landed on the cross.
    clears: bool,
}

deref!(SearchView.field: EditText);

impl SearchView {
    fn follow_text(&mut self, cx: &mut EventCx<'_>) {
        let has_text = !self.field.text().is_empty();
        if std::mem::replace(&mut self.shows_cross, has_text) != has_text {
            let (theme, mut faults) = (self.field.context().theme(), Vec::new());
            let cross = self
                .cross
                .clone()
                .filter(|_| has_text)
                .map(|source| drawable::load(theme, source, &mut faults));
            faults.iter().for_each(|fault| log::warn!("{fault}"));
            self.field.set_compound_drawable(Side::End, cross);
        }
        self.field.on_edited(cx);
    }
}

impl FromAttributes for SearchView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::searchViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut field = EditText::from_attributes(attrs);
        if !attrs.has(attr::inputType) {
            field.set_input_type(InputType::TEXT);
        }
        if !attrs.has(attr::imeOptions) {
            field.set_ime_action(EditorAction::Search);
        }
        if attrs.bool(attr::iconifiedByDefault) == Some(true) {
            attrs.warn(attr::iconifiedByDefault, "a SearchView is always open");
        }
        attrs.string(attr::queryHint).into_iter().for_each(|hint| field.set_hint(hint));
        field.set_compound_drawable(Side::Start, attrs.drawable(attr::searchIcon));
        Self { field, cross: (**attrs).drawable(attr::closeIcon), shows_cross: false, clears: false }
    }
}

impl View for SearchView {
    base!(field);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.follow_text(cx);
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &viewloom_input::KeyEvent) -> KeyResponse {
        let response = self.field.on_key_down(cx, event);
        self.follow_text(cx);
        response
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let from_end = if cx.layout_direction() == LayoutDirection::Rtl {
            event.x()
        } else {
            cx.size().width as f32 - event.x()
        };
        let is_on_cross = self.shows_cross && cx.is_enabled() && from_end < cx.context().dp(CLEAR_DP) as f32;
        match event.action() {
            MotionAction::Down => self.clears = is_on_cross,
            MotionAction::Up if self.clears && is_on_cross => {
                self.field.set_text("");
                self.follow_text(cx);
            }
            _ => {}
        }
        self.clears || self.field.on_touch_event(cx, event)
    }
}
