//! The ring that shows the temperatures and sets the target.

use std::ops::RangeInclusive;

use viewloom::graphics::{Canvas, Cap, Paint, PointF, RectF, Shader, TileMode};
use viewloom::prelude::*;
use viewloom::view::{Attributes, DrawCx, EventCx, FromAttributes, View, ViewNode};

use crate::R;

pub(crate) const DEGREES: RangeInclusive<f32> = 10.0..=28.0;
/// Clockwise from the right.
const START: f32 = 135.0;
const SWEEP: f32 = 270.0;
const TICKS: u32 = 54;

/// The user has dragged the knob to this temperature.
pub(crate) struct Turned(pub(crate) f32);

pub(crate) struct Dial {
    pub(crate) target: f32,
    pub(crate) measured: f32,
    pub(crate) is_on: bool,
    /// Of the track, and of the arc from cold to hot.
    colors: [Color; 4],
}

fn angle_of(degrees: f32) -> f32 {
    START + SWEEP * (degrees - DEGREES.start()) / (DEGREES.end() - DEGREES.start())
}

/// The middle and the radius of the ring.
fn ring(view: &ViewNode) -> (PointF, f32) {
    let room = RectF::from(view.content_bounds());
    let radius = room.width().min(room.height()) * 0.47;
    (PointF::new(room.center().x, room.center().y + radius * 0.04), radius)
}

impl FromAttributes for Dial {
    fn from_attributes(attrs: &Attributes) -> Self {
        let color = |id| Color::from_argb(attrs.theme().color(id).unwrap_or_default());
        let colors = [R::color::track, R::color::cold, R::color::warm, R::color::hot].map(color);
        Self { target: *DEGREES.start(), measured: *DEGREES.start(), is_on: true, colors }
    }
}

impl View for Dial {
    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        cx.invalidate();
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let ((middle, radius), [track, shades @ ..]) = (ring(cx), self.colors);
        let at = |angle: f32, share: f32| {
            let (sin, cos) = angle.to_radians().sin_cos();
            PointF::new(middle.x + cos * radius * share, middle.y + sin * radius * share)
        };
        let stroke = |color, share: f32| Paint::stroke(color, radius * share).with_cap(Cap::Round);
        let oval = RectF::new(middle.x - radius, middle.y - radius, middle.x + radius, middle.y + radius);
        canvas.draw_arc(oval, START, SWEEP, false, &stroke(track, 0.11));

        // The ticks between the two temperatures are lit.
        let (target, measured) = (angle_of(self.target), angle_of(self.measured));
        for tick in 0..=TICKS {
            let angle = START + SWEEP * tick as f32 / TICKS as f32;
            let is_lit =
                self.is_on && (target.min(measured) - 1.0..=target.max(measured) + 1.0).contains(&angle);
            let (color, inner) =
                if is_lit { (shades[1], 0.79) } else { (Color::WHITE.scale_alpha(0.2), 0.83) };
            canvas.draw_line(at(angle, inner), at(angle, 0.87), &stroke(color, 0.013));
        }
        if self.is_on {
            let shader = Shader::linear(at(160.0, 1.0), at(340.0, 1.0), &shades, None, TileMode::Clamp);
            canvas.draw_arc(
                oval,
                START,
                target - START,
                false,
                &stroke(Color::WHITE, 0.11).with_shader(shader),
            );
            canvas.draw_circle(at(target, 1.0), radius * 0.085, &Paint::fill(Color::WHITE));
        }
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let (middle, radius) = ring(cx);
        let (dx, dy) = (event.x() - middle.x, event.y() - middle.y);
        if !self.is_on || (event.action() == MotionAction::Down && (dx.hypot(dy) / radius - 1.0).abs() > 0.25)
        {
            return false;
        }
        // The gap at the bottom counts for the nearer end.
        let share =
            (((dy.atan2(dx).to_degrees() - 90.0).rem_euclid(360.0) - (START - 90.0)) / SWEEP).clamp(0.0, 1.0);
        if event.action() != MotionAction::Cancel {
            cx.emit(Turned(DEGREES.start() + share * (DEGREES.end() - DEGREES.start())));
        }
        true
    }
}
