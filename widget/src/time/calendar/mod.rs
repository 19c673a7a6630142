//! A month of days to choose from.

mod sheet;

use viewloom_context::Bundle;
use viewloom_graphics::{Canvas, LayoutDirection};
use viewloom_input::{KeyCode, KeyEvent, MotionAction, MotionEvent};
use viewloom_resources::{AttrId, android::attr};
use viewloom_view::{
    Attributes, Change, Description, DrawCx, Edit, EventCx, FocusDirection, FromAttributes, KeyResponse,
    MeasureCx, MeasureSpec, Measured, View, ViewNode,
};

use self::sheet::{COLUMNS, LINES, Spot};
use super::date_picker::Choice;
use super::{Date, WallClock};
use crate::HasValue;
use crate::paints::{Labels, Palette, sp};
use crate::values::report;

/// A month, with arrows to other months and years. It starts at [today](WallClock).
///
/// The arrow keys move the date, Page Up and Page Down turn the month, and Enter moves the focus on. Listen with
/// [`on_value_change`](crate::ValueCx::on_value_change).
#[derive(Debug)]
pub struct CalendarView {
    pub(super) choice: Choice,
    reported: Date,
    /// A day of the month that shows.
    page: Date,
    today: Date,
    clock: WallClock,
    pressed: Option<Spot>,
    cell: (i32, i32),
    palette: Palette,
    /// For the heading, the days of the week and the days.
    labels: [Labels; 3],
    text: String,
}

impl HasValue for CalendarView {
    type Value = Date;
}

impl CalendarView {
    /// The chosen date.
    #[doc(alias = "getDate")]
    pub fn date(&self) -> Date {
        self.choice.date
    }

    /// Chooses a date, or the nearest within the range, and shows its month.
    #[doc(alias = "setDate")]
    pub fn set_date(&mut self, date: Date) {
        self.choice.choose(date);
    }

    /// Sets the first and the last date that can be chosen. A `max` before `min` is moved to it.
    #[doc(alias("setMinDate", "setMaxDate"))]
    pub fn set_range(&mut self, min: Date, max: Date) {
        self.choice.limit(min, max);
    }

    fn follow_choice(&mut self, cx: &mut EventCx<'_>, from_user: bool) -> bool {
        self.page = self.choice.date;
        cx.invalidate();
        report(cx, &mut self.reported, self.choice.date, from_user)
    }

    /// The page that is `months` on, if it is another within the range.
    fn turned(&self, months: i32) -> Option<Date> {
        let page = self.page.plus_months(months).clamp(self.choice.min, self.choice.max);
        (page.parts()[..2] != self.page.parts()[..2]).then_some(page)
    }
}

impl FromAttributes for CalendarView {
    const DEFAULT_STYLE: Option<AttrId> = Some(attr::calendarViewStyle);

    fn from_attributes(attrs: &Attributes) -> Self {
        let (mut choice, context) = (Choice::read(attrs), attrs.context());
        // Android counts from Sunday.
        if let Some(day) = attrs.int(attr::firstDayOfWeek).filter(|day| (1..=7).contains(day)) {
            choice.names.first_weekday = (day as u32 + 5) % 7 + 1;
        }
        Self {
            reported: choice.date,
            page: choice.date,
            today: choice.date,
            choice,
            clock: WallClock::of(context),
            pressed: None,
            cell: (context.dp(42.0), context.dp(38.0)),
            palette: Palette::of(attrs),
            labels: [(15.0, 500), (12.0, 400), (14.0, 400)]
                .map(|(size, weight)| Labels::new(sp(context, size), weight)),
            text: String::new(),
        }
    }
}

impl View for CalendarView {
    fn describe(&self) -> Description {
        Description::of_text(self.choice.date.to_string(), Vec::new())
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.follow_choice(cx, false);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if matches!(change, Change::Inflated | Change::State) {
            self.today = self.clock.date_and_time(cx.now()).0;
            cx.invalidate();
        }
        if change == Change::Inflated {
            self.choice.choose(self.today);
            self.follow_choice(cx, false);
        }
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let padding = cx.padding();
        Measured::new(
            width.resolve(COLUMNS * self.cell.0 + padding.horizontal()),
            height.resolve(LINES * self.cell.1 + padding.vertical()),
        )
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        self.draw_sheet(cx, canvas);
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let spot = self.spot_at(cx, event.x() as i32, event.y() as i32).filter(|_| cx.is_enabled());
        let pressed = match (event.action(), self.pressed.filter(|pressed| Some(*pressed) == spot)) {
            (MotionAction::Down, _) => spot,
            (MotionAction::Up, Some(Spot::Day(date))) => {
                self.choice.choose(date);
                self.follow_choice(cx, true);
                None
            }
            (MotionAction::Up, Some(Spot::Arrow(months))) => {
                self.page = self.turned(months).unwrap_or(self.page);
                None
            }
            (action, still) => still.filter(|_| action == MotionAction::Move),
        };
        if std::mem::replace(&mut self.pressed, pressed) != pressed {
            cx.invalidate();
        }
        cx.is_enabled()
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let (date, right) =
            (self.choice.date, if cx.layout_direction() == LayoutDirection::Rtl { -1 } else { 1 });
        self.choice.choose(match event.code() {
            KeyCode::DpadRight => date.plus_days(right),
            KeyCode::DpadLeft => date.plus_days(-right),
            KeyCode::DpadDown => date.plus_days(7),
            KeyCode::DpadUp => date.plus_days(-7),
            KeyCode::PageDown => date.plus_months(1),
            KeyCode::PageUp => date.plus_months(-1),
            code if code.is_confirm() => {
                cx.move_focus(FocusDirection::Down);
                return KeyResponse::Consumed;
            }
            _ => return KeyResponse::Ignored,
        });
        if self.follow_choice(cx, true) { KeyResponse::Consumed } else { KeyResponse::Ignored }
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        self.choice.save(state);
    }

    fn on_restore_state(&mut self, _: &mut EventCx<'_>, state: &Bundle) {
        self.choice.restore(state);
    }
}
