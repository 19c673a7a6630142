//! A list's XML attributes.

use viewloom_graphics::Rect;
use viewloom_resources::android::{attr, layout};
use viewloom_resources::{ArrayId, AttrId};
use viewloom_view::{Attributes, FromAttributes, LayoutInflater, ViewClass};

use super::choice::Choices;
use super::motion::Motion;
use super::recycler::Recycler;
use super::selector::Selector;
use super::{ChoiceMode, ListView, TranscriptMode};

impl FromAttributes for ListView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::listViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        if let Some(inflater) = attrs.context().service::<LayoutInflater>() {
            // For the framework's rows with a mark.
            inflater.learn(&[ViewClass::of::<crate::CheckedTextView>("CheckedTextView")]);
        }
        let mut list = Self {
            recycler: Recycler::new(attrs.context().clone()),
            count: 0,
            visible: 0..0,
            reported: (0..0, 0),
            content: Rect::EMPTY,
            sizes: Vec::new(),
            pending_scroll: 0,
            target: None,
            needs_layout: false,
            data_changed: false,
            motion: Motion::new(attrs.context().density()),
            press: None,
            selected: None,
            reported_selection: None,
            entry: None,
            choices: Choices::default(),
            selector: Selector::default(),
            divider: None,
            divider_height: 0,
            empty_view: None,
            stack_from_bottom: attrs.bool(attr::stackFromBottom).unwrap_or(false),
            fits_widest_row: false,
            transcript_mode: match attrs.int(attr::transcriptMode) {
                Some(1) => TranscriptMode::Normal,
                Some(2) => TranscriptMode::AlwaysScroll,
                _ => TranscriptMode::Disabled,
            },
        };
        list.set_selector(attrs.drawable(attr::listSelector));
        list.set_draw_selector_on_top(attrs.bool(attr::drawSelectorOnTop).unwrap_or(false));
        list.set_divider(attrs.drawable(attr::divider));
        attrs.pixel_size(attr::dividerHeight).inspect(|height| list.set_divider_height(*height));
        list.set_choice_mode(choice_mode(attrs));
        if let Some(texts) = entries(attrs) {
            list.set_entries(layout::simple_list_item_1, texts);
        }
        if attrs.element().is_some_and(|list| list.children().any(|child| child.name() != "requestFocus")) {
            attrs.reject(
                attr::entries,
                "a ListView takes no views inside it; give it an adapter or android:entries",
            );
        }
        list
    }
}

fn choice_mode(attrs: &Attributes) -> ChoiceMode {
    match attrs.int(attr::choiceMode) {
        Some(1) => ChoiceMode::Single,
        Some(2) => ChoiceMode::Multiple,
        Some(3) => {
            attrs.warn(attr::choiceMode, "there is no action mode, so this acts as multipleChoice");
            ChoiceMode::Multiple
        }
        _ => ChoiceMode::None,
    }
}

fn entries(attrs: &Attributes) -> Option<Vec<String>> {
    let texts = attrs.context().resources().string_array(attrs.resource::<ArrayId>(attr::entries)?);
    texts.map_err(|error| attrs.reject(attr::entries, error.to_string())).ok()
}
