//! A list's XML attributes.

use viewloom_graphics::Rect;
use viewloom_resources::android::{attr, layout};
use viewloom_resources::{ArrayId, AttrId};
use viewloom_view::{Attributes, FromAttributes, LayoutInflater, ScrollGesture, ViewClass};

use super::arrangement::{Arrangement, Flow, Lanes};
use super::choice::Choices;
use super::fast_scroller::FastScroller;
use super::recycler::Recycler;
use super::selector::Selector;
use super::{ChoiceMode, ListView, TranscriptMode};

impl ListView {
    /// Reads what every kind of list has.
    pub(super) fn arranged(arrangement: Arrangement, attrs: &Attributes) -> Self {
        if let Some(inflater) = attrs.context().service::<LayoutInflater>() {
            // For the framework's rows with a mark.
            inflater.learn(&[ViewClass::of::<crate::CheckedTextView>("CheckedTextView")]);
        }
        let mut list = Self {
            recycler: Recycler::new(attrs.context().clone()),
            arrangement,
            flow: Flow::PLAIN,
            lanes: Lanes::ONE,
            count: 0,
            visible: 0..0,
            reported: (0..0, 0),
            content: Rect::EMPTY,
            sizes: Vec::new(),
            pending_scroll: 0,
            target: None,
            spliced_anchor: None,
            fresh: Vec::new(),
            animates: false,
            needs_layout: false,
            data_changed: false,
            announced_count: None,
            gesture: ScrollGesture::new(arrangement.axis, attrs),
            touched: false,
            seek: None,
            fast_scroller: FastScroller::new(attrs),
            press: None,
            selected: None,
            reported_selection: None,
            entry: None,
            choices: Choices::default(),
            selector: Selector::default(),
            unselected_alpha: 1.0,
            divider: None,
            divider_height: 0,
            fixed_dividers: [true; 2],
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
        list.set_choice_mode(choice_mode(attrs));
        if let Some(texts) = entries(attrs) {
            list.set_entries(layout::simple_list_item_1, texts);
        }
        refuse_children(attrs);
        list
    }

    pub(super) fn read_divider(&mut self, attrs: &Attributes) {
        self.set_divider(attrs.drawable(attr::divider));
        attrs.pixel_size(attr::dividerHeight).inspect(|height| self.set_divider_height(*height));
        self.fixed_dividers = [attr::headerDividersEnabled, attr::footerDividersEnabled]
            .map(|attr| attrs.bool(attr) != Some(false));
    }
}

impl FromAttributes for ListView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::listViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mut list = Self::arranged(Arrangement::COLUMN, attrs);
        list.read_divider(attrs);
        list
    }
}

pub(super) fn refuse_children(attrs: &Attributes) {
    if let Some(list) =
        attrs.element().filter(|list| list.children().any(|child| child.name() != "requestFocus"))
    {
        let cause =
            format!("a {} takes no views inside it; give it an adapter or android:entries", list.name());
        attrs.reject(attr::entries, cause);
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

pub(super) fn entries(attrs: &Attributes) -> Option<Vec<String>> {
    let texts = attrs.context().resources().string_array(attrs.resource::<ArrayId>(attr::entries)?);
    texts.map_err(|error| attrs.reject(attr::entries, error.to_string())).ok()
}
