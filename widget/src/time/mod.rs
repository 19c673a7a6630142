//! Dates and times of day, and the views that show and pick them.

mod analog_clock;
mod calendar;
mod chronometer;
mod civil;
mod date_picker;
mod names;
mod pattern;
mod text_clock;
mod time_picker;
mod wall_clock;

pub use self::analog_clock::AnalogClock;
pub use self::calendar::CalendarView;
pub use self::chronometer::Chronometer;
pub use self::civil::{Date, TimeOfDay};
pub use self::date_picker::DatePicker;
pub use self::text_clock::{DigitalClock, TextClock};
pub use self::time_picker::TimePicker;
pub use self::wall_clock::WallClock;

use viewloom_view::{Change, EventCx};

/// Whether a view that changes with time can be seen, so that it sets no timer while it cannot.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Presence {
    window_hidden: bool,
}

impl Presence {
    /// Returns whether the change may have made a difference.
    pub(crate) fn hears(&mut self, change: Change) -> bool {
        match change {
            Change::WindowVisibility(visible) => self.window_hidden = !visible,
            Change::Attached | Change::Visibility | Change::Inflated => {}
            _ => return false,
        }
        true
    }

    pub(crate) fn shows(self, cx: &mut EventCx<'_>) -> bool {
        let (view, attached) = (cx.handle(), cx.is_attached());
        let ui = &*cx.ui();
        let mut lineage =
            std::iter::successors(ui.try_view(view).ok(), |node| ui.try_view(node.parent()?).ok());
        attached && !self.window_hidden && lineage.all(|node| node.is_visible())
    }
}
