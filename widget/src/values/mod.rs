//! Views that show an amount, or let the user set one.

mod number_picker;
mod progress;
mod rating;
mod seek;
mod slide;
mod track;
pub(crate) mod wheels;

use viewloom_view::{Cx, Handle, View};

pub use self::number_picker::NumberPicker;
pub use self::progress::ProgressBar;
pub use self::rating::RatingBar;
pub use self::seek::SeekBar;
use crate::events::ValueChanged;

/// A class of view that reports [`ValueChanged`].
pub trait HasValue: View {
    /// What it reports.
    type Value: Copy + 'static;
}

/// Listens to seek bars, rating bars and pickers.
pub trait ValueCx<A: 'static> {
    /// Calls `listener` after each change, by the user or by code, in place of any earlier listener. To tell
    /// the two apart, listen for [`ValueChanged`] instead.
    ///
    /// # Panics
    /// If the view has been removed.
    #[doc(alias(
        "setOnSeekBarChangeListener",
        "setOnRatingBarChangeListener",
        "setOnValueChangedListener",
        "setOnDateChangedListener",
        "setOnTimeChangedListener"
    ))]
    fn on_value_change<T: HasValue>(
        &mut self,
        view: Handle<T>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, T::Value) + 'static,
    );
}

impl<A: 'static> ValueCx<A> for Cx<'_, A> {
    #[track_caller]
    fn on_value_change<T: HasValue>(
        &mut self,
        view: Handle<T>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, T::Value) + 'static,
    ) {
        self.on_event(view, move |this, cx, change: &ValueChanged<T::Value>| {
            listener(this, cx, change.value)
        });
    }
}

/// Reports `value` unless it is the one that was `reported` last, and returns whether it is another.
pub(crate) fn report<V: Copy + PartialEq + 'static>(
    cx: &mut viewloom_view::EventCx<'_>,
    reported: &mut V,
    value: V,
    from_user: bool,
) -> bool {
    let changed = std::mem::replace(reported, value) != value;
    if changed {
        cx.emit(ValueChanged { value, from_user });
    }
    changed
}
