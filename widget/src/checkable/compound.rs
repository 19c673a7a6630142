//! The base of the buttons that a click checks, and the check box.

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Gravity};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Change, DrawCx, Edit, EventCx, FromAttributes, MeasureCx, MeasureSpec, Measured, View,
    ViewNode,
};

use super::mark::{Mark, beside, measure_label};
use super::state::CheckState;
use crate::TextView;

/// Keeps the end of a label clear of the focus ring, as the margin of the picture does at its start.
const LABEL_MARGIN_DP: f32 = 8.0;

/// A label with a picture at its start, which a click checks and unchecks. It derefs to a [`TextView`].
///
/// [`CheckBox`], [`RadioButton`](crate::RadioButton), [`Switch`](crate::Switch) and
/// [`ToggleButton`](crate::ToggleButton) extend it.
#[derive(Debug)]
pub struct CompoundButton {
    label: TextView,
    state: CheckState,
    button: Mark,
    label_margin: i32,
    /// What a class that extends this one draws at the end.
    pub(super) end_width: i32,
}

checkable!(CompoundButton.label: TextView, bool);

impl CompoundButton {
    /// Whether it is checked.
    #[doc(alias = "isChecked")]
    pub fn is_checked(&self) -> bool {
        self.state.checked
    }

    /// Checks or unchecks it.
    #[doc(alias = "setChecked")]
    pub fn set_checked(&mut self, checked: bool) {
        self.state.checked = checked;
    }

    /// Checks it if it is unchecked, and the other way round.
    pub fn toggle(&mut self) {
        self.state.checked ^= true;
    }

    /// Sets the picture at its start, or takes it away.
    #[doc(alias = "setButtonDrawable")]
    pub fn set_button_drawable(&mut self, drawable: Option<Box<dyn Drawable>>) {
        self.button.set(drawable);
    }
}

impl FromAttributes for CompoundButton {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self {
            label: TextView::from_attributes(attrs),
            state: CheckState::from_attributes(attrs),
            button: Mark::from_attributes(attrs, [attr::button, attr::buttonTint, attr::buttonTintMode]),
            label_margin: attrs.context().dp(LABEL_MARGIN_DP),
            end_width: 0,
        }
    }
}

impl View for CompoundButton {
    base!(label);

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_clickable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.state.publish(cx);
        self.button.follow(cx);
        self.label.on_edited(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Clicked {
            self.toggle();
        }
        if let Change::Clicked | Change::Attached = change {
            self.state.publish(cx);
        }
        self.button.follow(cx);
        self.label.on_change(cx, change);
    }

    fn on_save_state(&self, view: &ViewNode, state: &mut Bundle) {
        self.label.on_save_state(view, state);
        self.state.save(state);
    }

    fn on_restore_state(&mut self, cx: &mut EventCx<'_>, state: &Bundle) {
        self.label.on_restore_state(cx, state);
        self.state.restore(state);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let button = self.button.size();
        let margin = if button.width > 0 && !self.label.text().is_empty() { self.label_margin } else { 0 };
        self.label.set_gutters(button.width, self.end_width.max(margin));
        measure_label(&mut self.label, cx, (width, height), button.height)
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        // As on Android, the padding lies between the picture and the text.
        let bounds = beside(&self.label, cx, self.button.size(), Gravity::START, cx.bounds());
        self.button.draw(cx, canvas, bounds);
        self.label.on_draw(cx, canvas);
    }
}

/// A box that a click ticks and clears. It derefs to a [`CompoundButton`].
#[derive(Debug)]
pub struct CheckBox(CompoundButton);

checkable!(CheckBox.0: CompoundButton, bool);

impl FromAttributes for CheckBox {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::checkboxStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        Self(CompoundButton::from_attributes(attrs))
    }
}

impl View for CheckBox {
    base!(0);
}
