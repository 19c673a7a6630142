//! Alerts that ask for a date or a time.

use viewloom_graphics::{Gravity, Insets};
use viewloom_view::{Cx, FromAttributes, Handle, LayoutParams};
use viewloom_widget::framework::R;
use viewloom_widget::{Date, DatePicker, TimeOfDay, TimePicker};

use super::AlertDialog;
use crate::window_cx::in_context;

impl<A: 'static> AlertDialog<A> {
    /// An alert with a [`DatePicker`] at `date`. OK calls `listener` with the date that it then shows. The picker is
    /// returned too, to set its range.
    #[doc(alias = "DatePickerDialog")]
    pub fn date_picker(
        cx: &mut Cx<'_, A>,
        date: Date,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, Date) + 'static,
    ) -> (Self, Handle<DatePicker>) {
        let (dialog, picker) = Self::picking(cx, DatePicker::date, listener);
        cx.edit(picker).set_date(date);
        (dialog, picker)
    }

    /// An alert with a [`TimePicker`] at `time`. OK calls `listener` with the time that it then shows.
    #[doc(alias = "TimePickerDialog")]
    pub fn time_picker(
        cx: &mut Cx<'_, A>,
        time: TimeOfDay,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, TimeOfDay) + 'static,
    ) -> (Self, Handle<TimePicker>) {
        let (dialog, picker) = Self::picking(cx, TimePicker::time, listener);
        cx.edit(picker).set_time(time);
        (dialog, picker)
    }

    fn picking<P: FromAttributes, V: 'static>(
        cx: &mut Cx<'_, A>,
        read: fn(&P) -> V,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, V) + 'static,
    ) -> (Self, Handle<P>) {
        let (dialog, side) = (Self::new(cx), cx.dp(12.0));
        let picker = in_context(cx, &dialog.context, |cx| cx.create::<P>());
        let params = LayoutParams::wrap_content()
            .with_gravity(Gravity::CENTER)
            .with_margins(Insets::new(side, side, side, 0));
        cx.edit(picker.any()).set_layout_params(params);
        let dialog = dialog.view(picker).negative(R::string::cancel, |_, _| {}).positive(
            R::string::ok,
            move |this, cx| {
                let value = read(cx.get(picker));
                listener(this, cx, value);
            },
        );
        (dialog, picker)
    }
}
