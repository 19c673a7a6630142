//! Wheels of numbers side by side, of which the pickers are made.

mod input;
mod typing;

use std::fmt::{Debug, Write};

use viewloom_graphics::{Canvas, Color, Paint, Rect, RectF};
use viewloom_input::{KeyEvent, MotionEvent};
use viewloom_resources::android::attr;
use viewloom_view::text_input::Editor;
use viewloom_view::{
    Attributes, Axis, Change, Description, DrawCx, Edit, EventCx, KeyResponse, MeasureCx, MeasureSpec,
    Measured, OverScrollMode, ScrollGesture, View, ViewNode,
};

use super::report;
use crate::glide::Glide;
use crate::paints::{Labels, Palette, sp};

/// How many of a wheel's labels, from each end, are measured for its width.
const MEASURED_LABELS: i32 = 32;
const MAX_WHEELS: usize = 3;

/// A value that is made of up to three numbers.
pub(crate) trait Model: Debug + 'static {
    type Value: Copy + PartialEq + Debug + 'static;

    fn value(&self) -> Self::Value;
    fn wheels(&self) -> usize;
    /// The least and the greatest number of a wheel, and whether one follows the other.
    fn range(&self, wheel: usize) -> (i32, i32, bool);
    fn get(&self, wheel: usize) -> i32;
    /// `number` is within the wheel's range.
    fn set(&mut self, wheel: usize, number: i32);
    fn label(&self, wheel: usize, number: i32, out: &mut String);
}

#[derive(Debug)]
pub(crate) struct Wheels<M: Model> {
    pub(crate) model: M,
    reported: M::Value,
    /// The wheel that the finger or the keys turn.
    active: usize,
    /// How many rows past its number the active wheel is turned.
    turn: Glide,
    gesture: ScrollGesture,
    /// The digits typed so far, while more may follow.
    typed: Option<i64>,
    /// While the soft keyboard serves it: the digits that have come from there and are yet to act.
    sent: Option<Vec<u32>>,
    widths: [i32; MAX_WHEELS],
    row_height: i32,
    palette: Palette,
    labels: Labels,
    text: String,
}

impl<M: Model> Wheels<M> {
    pub(crate) fn new(model: M, attrs: &Attributes) -> Self {
        let size = attrs.dimension(attr::textSize).unwrap_or(sp(attrs.context(), 20.0)).clamp(1.0, 1000.0);
        let mut gesture = ScrollGesture::new(Axis::Vertical, attrs);
        gesture.edges().set_mode(OverScrollMode::Never);
        let palette = Palette::of(attrs);
        Self {
            reported: model.value(),
            model,
            active: 0,
            turn: Glide::default(),
            gesture,
            typed: None,
            sent: None,
            widths: [0; MAX_WHEELS],
            row_height: (size * 2.2) as i32,
            palette: Palette { text: attrs.color(attr::textColor).unwrap_or(palette.text), ..palette },
            labels: Labels::new(size, 400),
            text: String::new(),
        }
    }

    /// The number that is `rows` after the wheel's own.
    fn neighbour(&self, wheel: usize, rows: i32) -> Option<i32> {
        let (min, max, wraps) = self.model.range(wheel);
        let (min, max, number) =
            (i64::from(min), i64::from(max), i64::from(self.model.get(wheel)) + i64::from(rows));
        let number = if wraps { min + (number - min).rem_euclid(max - min + 1) } else { number };
        (min..=max).contains(&number).then_some(number as i32)
    }

    fn write(&mut self, wheel: usize, number: i32) {
        self.text.clear();
        self.model.label(wheel, number, &mut self.text);
    }

    /// The wheels share any spare width. Digits read from the left in every language, and so do they.
    fn column(&self, view: &ViewNode, wheel: usize) -> Rect {
        let (room, widths) = (view.content_bounds(), &self.widths[..self.model.wheels()]);
        let sum = |widths: &[i32]| widths.iter().copied().map(i64::from).sum::<i64>();
        let edge = |index: usize| {
            room.left + (i64::from(room.width()) * sum(&widths[..index]) / sum(widths).max(1)) as i32
        };
        Rect::new(edge(wheel), room.top, edge(wheel + 1), room.bottom)
    }

    fn middle(&self, column: Rect) -> Rect {
        Rect::from_xywh(
            column.left,
            column.top + (column.height() - self.row_height) / 2,
            column.width(),
            self.row_height,
        )
    }

    fn draw_wheel(&mut self, cx: &DrawCx<'_>, canvas: &mut Canvas<'_>, wheel: usize) {
        let (column, palette) = (self.column(cx, wheel), self.palette.when(cx.is_enabled()));
        let (middle, gap) = (self.middle(column), self.row_height as f32 / 16.0);
        let (band, radius) = (RectF::from(middle).inset(gap, 0.0), self.row_height as f32 / 4.0);
        canvas.draw_round_rect(band, radius, &Paint::fill(palette.accent.scale_alpha(0.16)));
        if cx.is_focused() && wheel == self.active {
            canvas.draw_bordered_round_rect(
                band,
                radius,
                Color::TRANSPARENT,
                gap.max(2.0).floor(),
                palette.accent,
            );
        }
        let turn = if wheel == self.active { self.turn.value } else { 0.0 };
        let half = column.height() as f32 / 2.0 / self.row_height.max(1) as f32;
        for rows in -(half.min(100.0) as i32) - 2..=half.min(100.0) as i32 + 2 {
            let away = rows as f32 - turn;
            let shown = (half + 0.1 - away.abs()).clamp(0.0, 0.6) / 0.6;
            let Some(number) = self.neighbour(wheel, rows).filter(|_| shown > 0.0) else { continue };
            self.write(wheel, number);
            if let Some(typed) =
                self.typed.filter(|typed| rows == 0 && wheel == self.active && *typed != number.into())
            {
                self.text.clear();
                _ = write!(self.text, "{typed}");
            }
            let color = palette.text.scale_alpha(shown * (1.0 - 0.5 * away.abs().min(1.0)));
            self.labels.draw(
                canvas,
                &self.text,
                middle.offset(0, (away * self.row_height as f32).round() as i32),
                color,
            );
        }
    }
}

impl<M: Model> View for Wheels<M> {
    fn describe(&self) -> Description {
        let label = |wheel| {
            let mut text = String::new();
            self.model.label(wheel, self.model.get(wheel), &mut text);
            text
        };
        Description::of_text((0..self.model.wheels()).map(label).collect::<Vec<_>>().join(" "), Vec::new())
    }

    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
        view.set_default_focus_highlight_enabled(false);
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.active = self.active.min(self.model.wheels() - 1);
        self.sent
            .as_mut()
            .map(std::mem::take)
            .into_iter()
            .flatten()
            .for_each(|digit| self.type_digit(cx, digit));
        if report(cx, &mut self.reported, self.model.value(), false) {
            self.gesture.stop();
            self.turn = Glide::default();
        }
        cx.request_layout();
        cx.invalidate();
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::State => cx.invalidate(),
            Change::FocusLost => self.end_typing(cx),
            _ => {}
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.typed = None;
        cx.invalidate();
    }

    fn as_editor(&self) -> Option<&dyn Editor> {
        self.sent.is_some().then_some(self)
    }

    fn as_editor_mut(&mut self) -> Option<&mut dyn Editor> {
        self.sent.is_some().then_some(self)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.widths = [0; MAX_WHEELS];
        for wheel in 0..self.model.wheels() {
            let (min, max, _) = self.model.range(wheel);
            for number in (0..MEASURED_LABELS)
                .flat_map(|step| [min.saturating_add(step).min(max), max.saturating_sub(step).max(min)])
            {
                self.write(wheel, number);
                let wanted = self.labels.width(&self.text).min(1 << 16) + self.row_height * 2 / 3;
                self.widths[wheel] = self.widths[wheel].max(wanted).max(self.row_height * 3 / 2);
            }
        }
        let (padding, least) = (cx.padding(), cx.minimum_size());
        Measured::new(
            width.resolve((self.widths.iter().sum::<i32>() + padding.horizontal()).max(least.width)),
            height.resolve((3 * self.row_height + padding.vertical()).max(least.height)),
        )
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        canvas.clip_rect(cx.content_bounds());
        (0..self.model.wheels()).for_each(|wheel| self.draw_wheel(cx, canvas, wheel));
    }

    fn on_frame(&mut self, cx: &mut EventCx<'_>) {
        self.spin(cx);
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.follow(cx, event)
    }

    fn on_wheel_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.point_at(cx, event.x());
        cx.is_enabled() && event.scroll().1 != 0.0 && self.step(cx, -event.scroll().1.signum() as i32)
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        if cx.is_enabled() && self.press(cx, event) { KeyResponse::Consumed } else { KeyResponse::Ignored }
    }
}
