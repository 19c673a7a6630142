//! Where a calendar's parts are, and drawing them.

use std::fmt::Write;

use viewloom_graphics::{Canvas, Cap, Color, LayoutDirection, Paint, PointF, Rect, RectF};
use viewloom_view::{DrawCx, ViewNode};

use super::CalendarView;
use crate::Date;
use crate::paints::Palette;

pub(super) const COLUMNS: i32 = 7;
/// The heading, the days of the week and six weeks.
pub(super) const LINES: i32 = 8;

/// Something that can be tapped.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Spot {
    Day(Date),
    /// It turns this many months.
    Arrow(i32),
}

/// Columns count from the start side.
fn cell(view: &ViewNode, column: i32, line: i32) -> Rect {
    let room = view.content_bounds();
    let column = if view.layout_direction() == LayoutDirection::Rtl { COLUMNS - 1 - column } else { column };
    let (x, y) =
        (|at: i32| room.left + room.width() * at / COLUMNS, |at: i32| room.top + room.height() * at / LINES);
    Rect::new(x(column), y(line), x(column + 1), y(line + 1))
}

impl CalendarView {
    /// Everything on the page that can be tapped if it is within the range.
    fn spots<'a>(&self, view: &'a ViewNode) -> impl Iterator<Item = (Spot, Rect)> + use<'a> {
        let [year, month, _] = self.page.parts();
        let blanks =
            (Date::nearest(year, month, 1).weekday() + 7 - self.choice.names.first_weekday) as i32 % 7;
        let days = (0..self.page.0.days_in_month().into()).map(move |index: i32| {
            (
                Spot::Day(Date::nearest(year, month, index + 1)),
                cell(view, (blanks + index) % 7, 2 + (blanks + index) / 7),
            )
        });
        [(0, -12), (1, -1), (5, 1), (6, 12)]
            .into_iter()
            .map(|(column, months)| (Spot::Arrow(months), cell(view, column, 0)))
            .chain(days)
    }

    fn is_open(&self, spot: Spot) -> bool {
        match spot {
            Spot::Day(date) => (self.choice.min..=self.choice.max).contains(&date),
            Spot::Arrow(months) => self.turned(months).is_some(),
        }
    }

    pub(super) fn spot_at(&self, view: &ViewNode, x: i32, y: i32) -> Option<Spot> {
        self.spots(view).find(|(spot, area)| area.contains(x, y) && self.is_open(*spot)).map(|found| found.0)
    }

    pub(super) fn draw_sheet(&mut self, cx: &DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (palette, names) = (self.palette.when(cx.is_enabled()), self.choice.names);
        let (month, year) = (names.month(self.page.month(), false), self.page.year());
        self.text.clear();
        _ = if month.ends_with('月') {
            write!(self.text, "{year}年{month}")
        } else {
            write!(self.text, "{month} {year}")
        };
        self.labels[0].draw(canvas, &self.text, cell(cx, 1, 0).union(cell(cx, 5, 0)), palette.text);
        for column in 0..COLUMNS {
            let name = names.weekday((names.first_weekday - 1 + column as u32) % 7 + 1, true);
            self.labels[1].draw(canvas, name, cell(cx, column, 1), palette.secondary);
        }
        for (spot, area) in self.spots(cx) {
            let (middle, radius) =
                (RectF::from(area).center(), area.width().min(area.height()) as f32 / 2.0 - 1.0);
            let mut color =
                if self.is_open(spot) { palette.text } else { palette.text.scale_alpha(Palette::DISABLED) };
            if spot == Spot::Day(self.choice.date) {
                canvas.draw_circle(middle, radius, &Paint::fill(palette.accent));
                color = palette.on_accent;
            } else if Some(spot) == self.pressed {
                canvas.draw_circle(middle, radius, &Paint::fill(palette.highlight));
            } else if spot == Spot::Day(self.today) {
                canvas.draw_circle(
                    middle,
                    radius - 1.0,
                    &Paint::stroke(palette.accent, (radius / 14.0).max(1.0)),
                );
            }
            match spot {
                Spot::Day(date) => {
                    self.text.clear();
                    _ = write!(self.text, "{}", date.day());
                    self.labels[2].draw(canvas, &self.text, area, color);
                }
                Spot::Arrow(months) => {
                    let onwards = if cx.layout_direction() == LayoutDirection::Rtl { -1 } else { 1 };
                    let reach = self.labels[0].style.size / 3.0 * (months.signum() * onwards) as f32;
                    let shifts: &[f32] = if months.abs() == 1 { &[0.0] } else { &[-0.6, 0.6] };
                    shifts.iter().for_each(|shift| {
                        chevron(canvas, PointF::new(middle.x + shift * reach, middle.y), reach, color)
                    });
                }
            }
        }
    }
}

/// It points right if `reach` is positive.
fn chevron(canvas: &mut Canvas<'_>, middle: PointF, reach: f32, color: Color) {
    let paint = Paint::stroke(color, reach.abs() / 3.0).with_cap(Cap::Round);
    for side in [-reach, reach] {
        canvas.draw_line(
            PointF::new(middle.x - reach / 2.0, middle.y + side),
            PointF::new(middle.x + reach / 2.0, middle.y),
            &paint,
        );
    }
}
