//! Buttons of which one at a time is checked.

use viewloom_resources::{AttrId, Id, android::attr};
use viewloom_view::{
    Attributes, Axis, Change, EventCx, FromAttributes, Handle, LayoutParams, LayoutSize, LinearLayout, View,
};

use super::CompoundButton;
use crate::events::CheckedChanged;

/// A button that a click checks and never unchecks. In a [`RadioGroup`] it unchecks the others. It derefs to a
/// [`CompoundButton`].
#[derive(Debug)]
pub struct RadioButton(CompoundButton);

checkable!(RadioButton.0: CompoundButton, bool);

impl RadioButton {
    /// A group that is itself making the change is running, and so is not found.
    fn tell_group(&self, cx: &mut EventCx<'_>) {
        let Some(group) = cx.parent().and_then(|parent| cx.ui().cast::<RadioGroup>(parent)) else { return };
        let (own, ui) = (cx.handle(), cx.ui());
        if self.is_checked() != (ui.get(group).wanted == Some(own)) {
            ui.edit(group).wanted = self.is_checked().then_some(own);
        }
    }
}

impl FromAttributes for RadioButton {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::radioButtonStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        Self(CompoundButton::from_attributes(attrs))
    }
}

impl View for RadioButton {
    base!(0);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.0.on_edited(cx);
        self.tell_group(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Clicked {
            self.set_checked(true);
            self.on_edited(cx);
        } else {
            self.0.on_change(cx, change);
        }
    }
}

/// A column or row in which at most one [`RadioButton`] is checked. Only its direct children count. It derefs
/// to a [`LinearLayout`].
#[derive(Debug)]
pub struct RadioGroup {
    layout: LinearLayout,
    buttons: Vec<Handle<RadioButton>>,
    wanted: Option<Handle>,
    /// What the buttons and the listener have been told.
    applied: Option<Handle<RadioButton>>,
    /// `android:checkedButton`, until that button is added.
    initial: Option<Id>,
}

checkable!(RadioGroup.layout: LinearLayout, Option<Handle<RadioButton>>);

impl RadioGroup {
    /// The button that is checked.
    #[doc(alias = "getCheckedRadioButtonId")]
    pub fn checked_button(&self) -> Option<Handle<RadioButton>> {
        self.buttons.iter().copied().find(|button| Some(button.any()) == self.wanted)
    }

    /// Checks one of its buttons and unchecks the others. Any other button unchecks them all.
    pub fn check(&mut self, button: Handle<RadioButton>) {
        self.wanted = Some(button.any());
    }

    /// Unchecks every button.
    #[doc(alias = "clearCheck")]
    pub fn clear_check(&mut self) {
        self.wanted = None;
    }

    fn apply(&mut self, cx: &mut EventCx<'_>) {
        let checked = self.checked_button();
        let before = std::mem::replace(&mut self.applied, checked);
        if before == checked {
            return;
        }
        for (button, on) in [(before.filter(|button| self.buttons.contains(button)), false), (checked, true)]
        {
            // The button that told the group is running, and is right already.
            if let Some(mut button) = button.and_then(|button| cx.ui().try_edit(button).ok()) {
                button.set_checked(on);
            }
        }
        cx.emit(CheckedChanged { checked });
    }

    fn adopt(&mut self, cx: &mut EventCx<'_>, child: Handle) {
        let ui = cx.ui();
        let Some(button) = ui.cast::<RadioButton>(child) else { return };
        self.buttons.push(button);
        if self.initial.take_if(|id| ui.view(button).id() == Some(*id)).is_some()
            || ui.get(button).is_checked()
        {
            self.check(button);
        }
    }
}

impl FromAttributes for RadioGroup {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut layout = LinearLayout::from_attributes(attrs);
        if attrs.int(attr::orientation).is_none() {
            layout.set_orientation(Axis::Vertical);
        }
        Self {
            layout,
            buttons: Vec::new(),
            wanted: None,
            applied: None,
            initial: attrs.id(attr::checkedButton),
        }
    }
}

impl View for RadioGroup {
    base!(layout);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.apply(cx);
        self.layout.on_edited(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::ChildAdded(child) => self.adopt(cx, child),
            Change::ChildRemoved(child) => {
                self.buttons.retain(|button| *button != child);
                self.wanted.take_if(|wanted| *wanted == child);
            }
            _ => return self.layout.on_change(cx, change),
        }
        self.apply(cx);
    }

    fn default_layout_params(&self) -> LayoutParams {
        LayoutParams::wrap_content()
    }

    /// As on Android, a child need not state its size.
    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        let size = |attr| attrs.layout_size(attr).unwrap_or(LayoutSize::WrapContent);
        LayoutParams::new(size(attr::layout_width), size(attr::layout_height))
            .with_margins_from(attrs)
            .with_gravity(attrs.gravity(attr::layout_gravity))
            .with_weight(attrs.float(attr::layout_weight).unwrap_or(0.0))
    }
}
