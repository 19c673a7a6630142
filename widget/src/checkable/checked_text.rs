//! The row of a list of choices.

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, Gravity};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Change, DrawCx, EventCx, FromAttributes, MeasureCx, MeasureSpec, Measured, View, ViewNode,
};

use super::mark::{Mark, beside, measure_label};
use super::state::CheckState;
use crate::TextView;

/// Text with a check mark at its end. A click does not check it: the list that it is a row of does. It derefs
/// to a [`TextView`].
#[derive(Debug)]
pub struct CheckedTextView {
    label: TextView,
    state: CheckState,
    mark: Mark,
}

checkable!(CheckedTextView.label: TextView, bool);

impl CheckedTextView {
    /// Whether the mark shows it as checked.
    #[doc(alias = "isChecked")]
    pub fn is_checked(&self) -> bool {
        self.state.checked
    }

    /// Sets or clears the mark.
    #[doc(alias = "setChecked")]
    pub fn set_checked(&mut self, checked: bool) {
        self.state.checked = checked;
    }

    /// Sets the mark if it is clear, and the other way round.
    pub fn toggle(&mut self) {
        self.state.checked ^= true;
    }

    /// Sets the picture at its end, or takes it away.
    #[doc(alias = "setCheckMarkDrawable")]
    pub fn set_check_mark_drawable(&mut self, drawable: Option<Box<dyn Drawable>>) {
        self.mark.set(drawable);
    }
}

impl FromAttributes for CheckedTextView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::checkedTextViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let mark =
            Mark::from_attributes(attrs, [attr::checkMark, attr::checkMarkTint, attr::checkMarkTintMode]);
        Self { label: TextView::from_attributes(attrs), state: CheckState::from_attributes(attrs), mark }
    }
}

impl View for CheckedTextView {
    base!(label);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.state.publish(cx);
        self.mark.follow(cx);
        self.label.on_edited(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change == Change::Attached {
            self.state.publish(cx);
        }
        self.mark.follow(cx);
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
        let (mark, padding) = (self.mark.size(), cx.padding());
        self.label.set_gutters(0, mark.width);
        measure_label(&mut self.label, cx, (width, height), mark.height + padding.vertical())
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let bounds = beside(&self.label, cx, self.mark.size(), Gravity::END, cx.content_bounds());
        self.mark.draw(cx, canvas, bounds);
        self.label.on_draw(cx, canvas);
    }
}
