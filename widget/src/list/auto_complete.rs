//! Text fields that suggest how to go on.

use std::ops::Range;

use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::text_input::{Editor, InputRequest};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, Handle, KeyResponse, LayoutCx, Ui, View};

use super::ChoiceMode;
use super::attributes::entries;
use super::drop_down::DropDown;
use super::entries::Entries;
use super::shared::Shared;
use crate::EditText;
use crate::events::ItemClicked;
use crate::framework::R;

/// The most suggestions that are offered at once.
const MAX_OFFERED: usize = 500;

/// An [`EditText`] with a drop-down list of the suggestions that have a word which starts with what was typed.
///
/// [`on_item_click`](crate::ListCx::on_item_click) hears of the one that is taken, by its place among them all.
#[derive(Debug)]
pub struct AutoCompleteTextView {
    field: EditText,
    suggestions: Vec<String>,
    filters: bool,
    threshold: usize,
    /// It completes each part of a list with commas.
    is_multi: bool,
    drop_down: DropDown,
    /// Places among the suggestions.
    offered: Vec<usize>,
    /// These two are places among those offered.
    highlighted: Option<usize>,
    taken: Option<usize>,
    /// Of the text that the offer is for; `None` if the suggestions have changed.
    revision: Option<u64>,
}

deref!(AutoCompleteTextView.field: EditText);

fn has_word_starting_with(text: &str, start: &str) -> bool {
    let starts = |at: usize| {
        let mut letters = text[at..].chars().flat_map(char::to_lowercase);
        start.chars().all(|wanted| letters.next() == Some(wanted))
    };
    starts(0) || text.match_indices(' ').any(|(at, _)| starts(at + 1))
}

impl AutoCompleteTextView {
    /// Sets what it can suggest.
    #[doc(alias = "setAdapter")]
    pub fn set_suggestions(&mut self, texts: impl IntoIterator<Item = impl Into<String>>) {
        (self.suggestions, self.revision) = (texts.into_iter().map(Into::into).collect(), None);
    }

    /// With `false` all the suggestions are offered, for an app that finds them itself as the text changes.
    #[doc(alias = "Filter")]
    pub fn set_filtering(&mut self, filters: bool) {
        (self.filters, self.revision) = (filters, None);
    }

    /// Sets how many characters must be typed first: 2 by default, and at least 1.
    #[doc(alias = "setThreshold")]
    pub fn set_threshold(&mut self, characters: usize) {
        self.threshold = characters.max(1);
    }

    /// The part of the text that is being completed.
    fn token(&self) -> Range<usize> {
        let (text, end) = (self.field.text(), self.field.selection().end);
        if !self.is_multi {
            return 0..text.len();
        }
        let part = text[..end].rsplit(',').next().unwrap_or_default();
        end - part.trim_start().len()..end
    }

    fn follow_text(&mut self, cx: &mut EventCx<'_>) {
        let revision = Some(self.field.editor_state().revision);
        if std::mem::replace(&mut self.revision, revision) == revision {
            return;
        }
        let typed = self.field.text()[self.token()].to_lowercase();
        let is_due = cx.is_focused() && typed.chars().count() >= self.threshold;
        let fits = |index: &usize| !self.filters || has_word_starting_with(&self.suggestions[*index], &typed);
        self.offered =
            (0..if is_due { self.suggestions.len() } else { 0 }).filter(fits).take(MAX_OFFERED).collect();
        self.highlighted = None;
        if self.offered.is_empty() {
            return self.drop_down.close(cx.ui());
        }
        let texts = self.offered.iter().map(|index| self.suggestions[*index].clone()).collect();
        let source = Shared::new(Box::new(Entries { layout: R::layout::drop_down_item.untyped(), texts }));
        let source = source.reporting_to(cx.handle(), |ui: &mut Ui, field: Handle, position| {
            ui.cast::<Self>(field).into_iter().for_each(|field| ui.edit(field).taken = Some(position));
        });
        if let Some(list) = self.drop_down.show(cx, self.offered.len(), false) {
            let mut list = cx.ui().edit(list);
            list.set_source(Box::new(source));
            list.set_choice_mode(ChoiceMode::Single);
        }
    }

    fn take(&mut self, cx: &mut EventCx<'_>, offer: usize) {
        let position = self.offered.get(offer).copied();
        let Some((position, text)) =
            position.and_then(|position| Some((position, self.suggestions.get(position)?)))
        else {
            return;
        };
        let (token, text) = (self.token(), if self.is_multi { format!("{text}, ") } else { text.clone() });
        let end = token.start + self.field.replace_text(token, &text);
        self.field.set_marks(end..end, None);
        self.revision = Some(self.field.editor_state().revision);
        let field = cx.handle();
        cx.ui().request_input(field, InputRequest::Restart);
        self.drop_down.close(cx.ui());
        cx.emit(ItemClicked { position });
    }
}

impl FromAttributes for AutoCompleteTextView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::autoCompleteTextViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut drop_down = DropDown::new(attrs);
        drop_down.heading = attrs.string(attr::completionHint);
        Self {
            field: EditText::from_attributes(attrs),
            suggestions: entries(attrs).unwrap_or_default(),
            filters: true,
            threshold: attrs.int(attr::completionThreshold).unwrap_or(2).max(1) as usize,
            is_multi: false,
            drop_down,
            offered: Vec::new(),
            highlighted: None,
            taken: None,
            revision: None,
        }
    }
}

impl View for AutoCompleteTextView {
    base!(field);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.taken.take().into_iter().for_each(|offer| self.take(cx, offer));
        self.field.on_edited(cx);
        self.follow_text(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        self.field.on_change(cx, change);
        if matches!(change, Change::FocusLost | Change::Detached | Change::WindowVisibility(false)) {
            self.drop_down.close(cx.ui());
        }
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.field.on_layout(cx);
        if !self.offered.is_empty() {
            cx.edit_children(|cx| cx.request_frame());
        }
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        self.field.on_frame(cx);
        // It has moved, as when the keyboard comes up.
        if self.drop_down.list(cx.ui()).is_some() {
            self.drop_down.show(cx, self.offered.len(), false);
        }
    }

    fn on_key_pre_ime(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        let Some(list) = self.drop_down.list(cx.ui()) else { return self.field.on_key_pre_ime(cx, event) };
        let (is_down, last) = (event.action() == KeyAction::Down, self.offered.len().saturating_sub(1));
        match (event.code(), self.highlighted) {
            (KeyCode::Back | KeyCode::Escape | KeyCode::DpadDown, _) | (KeyCode::DpadUp, Some(_)) => {}
            (KeyCode::Enter | KeyCode::NumpadEnter | KeyCode::DpadCenter | KeyCode::Tab, Some(_)) => {}
            _ => return self.field.on_key_pre_ime(cx, event),
        }
        match (event.code(), is_down) {
            (KeyCode::DpadDown, true) => {
                self.highlighted = Some(self.highlighted.map_or(0, |row| (row + 1).min(last)))
            }
            (KeyCode::DpadUp, true) => self.highlighted = self.highlighted.and_then(|row| row.checked_sub(1)),
            (KeyCode::DpadDown | KeyCode::DpadUp, false) | (_, true) => return true,
            (KeyCode::Back | KeyCode::Escape, false) => self.drop_down.close(cx.ui()),
            (_, false) => {
                self.taken = self.highlighted;
                self.on_edited(cx);
            }
        }
        if let Ok(mut list) = cx.ui().try_edit(list) {
            list.clear_choices();
            if let Some(row) = self.highlighted {
                list.set_item_checked(row, true);
                list.smooth_scroll_to_position(row);
            }
        }
        true
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let response = self.field.on_key_down(cx, event);
        self.follow_text(cx);
        response
    }
}

/// An [`AutoCompleteTextView`] that completes each part of a list with commas. It derefs to one.
#[doc(alias = "CommaTokenizer")]
#[derive(Debug)]
pub struct MultiAutoCompleteTextView(AutoCompleteTextView);

deref!(MultiAutoCompleteTextView.0: AutoCompleteTextView);

impl FromAttributes for MultiAutoCompleteTextView {
    const DEFAULT_STYLE: Option<AttrId> = AutoCompleteTextView::DEFAULT_STYLE;

    fn from_attributes(attrs: &Attributes) -> Self {
        Self(AutoCompleteTextView { is_multi: true, ..AutoCompleteTextView::from_attributes(attrs) })
    }
}

impl View for MultiAutoCompleteTextView {
    base!(0);
}
