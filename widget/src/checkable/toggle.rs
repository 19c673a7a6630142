//! A push button that stays in.

use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{Attributes, Change, EventCx, FromAttributes, View};

use super::CompoundButton;
use crate::Text;

/// A button with one label while it is checked and another while it is not. It derefs to a [`CompoundButton`].
#[derive(Debug)]
pub struct ToggleButton {
    button: CompoundButton,
    /// For off and for on.
    labels: [String; 2],
    /// Which of them was put on the button last. Until that changes, a text set directly stays.
    shown: Option<bool>,
}

checkable!(ToggleButton.button: CompoundButton, bool);

impl ToggleButton {
    /// Sets the label for when it is checked.
    #[doc(alias = "setTextOn")]
    pub fn set_text_on<'a>(&mut self, text: impl Into<Text<'a>>) {
        (self.labels[1], self.shown) = (text.into().resolve(self.context()), None);
    }

    /// Sets the label for when it is not checked.
    #[doc(alias = "setTextOff")]
    pub fn set_text_off<'a>(&mut self, text: impl Into<Text<'a>>) {
        (self.labels[0], self.shown) = (text.into().resolve(self.context()), None);
    }

    fn relabel(&mut self) {
        let checked = self.is_checked();
        if self.shown.replace(checked) != Some(checked) {
            self.button.set_text(&self.labels[usize::from(checked)]);
        }
    }
}

impl FromAttributes for ToggleButton {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::buttonStyleToggle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let labels = [attr::textOff, attr::textOn].map(|attr| attrs.string(attr).unwrap_or_default());
        let mut toggle = Self { button: CompoundButton::from_attributes(attrs), labels, shown: None };
        toggle.relabel();
        toggle
    }
}

impl View for ToggleButton {
    base!(button);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.relabel();
        self.button.on_edited(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        self.button.on_change(cx, change);
        if change == Change::Clicked {
            self.on_edited(cx);
        }
    }
}
