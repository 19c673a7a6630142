//! A dial with a needle that a finger or the arrow keys can turn.

use viewloom::android::attr;
use viewloom::graphics::{Canvas, Cap, Join, Paint, Path, PointF, RectF, Shader, TextLayout, TextStyle};
use viewloom::prelude::*;
use viewloom::view::{Attributes, DrawCx, Edit, EventCx, FromAttributes, View, ViewNode};

use crate::R;

/// Degrees clockwise from three o'clock.
const START: f32 = 135.0;
const SWEEP: f32 = 270.0;
const TICKS: f32 = 20.0;
const SCALE_COLORS: [Color; 3] = [Color::rgb(0x3d_d6c4), Color::rgb(0xff_c94d), Color::rgb(0xff_5d6c)];

/// The user has turned the needle to this reading.
#[derive(Debug)]
pub(crate) struct Turned(pub(crate) f32);

/// A dial from zero to `app:maximum`.
#[derive(Debug)]
pub(crate) struct Gauge {
    reading: f32,
    maximum: f32,
    unit: String,
    ink: Color,
    text: TextLayout,
}

/// The dial's centre and radius.
fn dial(view: &ViewNode) -> (PointF, f32) {
    let room = RectF::from(view.content_bounds());
    (room.center(), room.width().min(room.height()) / 2.0)
}

fn circle(radius: f32) -> RectF {
    RectF::new(-radius, -radius, radius, radius)
}

impl Gauge {
    fn turn_to(&mut self, cx: &mut EventCx<'_>, fraction: f32) {
        self.reading = fraction.clamp(0.0, 1.0) * self.maximum;
        cx.emit(Turned(self.reading));
        cx.invalidate();
    }

    /// Draws around the origin, with zero at three o'clock.
    fn draw_scale(&self, canvas: &mut Canvas<'_>, radius: f32) {
        let (width, angle) = (radius * 0.12, SWEEP * self.reading / self.maximum);
        let band = |color: Color| Paint::stroke(color, width).with_cap(Cap::Round);
        canvas.draw_arc(circle(radius - width / 2.0), 0.0, SWEEP, false, &band(self.ink.with_alpha(0x1e)));
        // The gradient comes back to its first colour, for the round cap that reaches behind zero.
        let [low, middle, high] = SCALE_COLORS;
        let heat =
            Shader::sweep(PointF::default(), &[low, middle, high, low], Some(&[0.1, 0.45, 0.75, 0.95]));
        canvas.draw_arc(
            circle(radius - width / 2.0),
            0.0,
            angle,
            false,
            &band(Color::WHITE).with_shader(heat),
        );

        let ring = radius * 0.76;
        let (tick, period) = (radius * 0.016, ring * SWEEP.to_radians() / TICKS);
        let ticks =
            Paint::stroke(self.ink.with_alpha(0x70), radius * 0.06).with_dash(&[tick, period - tick], 0.0);
        canvas.draw_arc(circle(ring), 0.0, SWEEP + 2.0, false, &ticks);

        let mut needle = Path::default();
        needle.move_to(0.0, -radius * 0.035);
        needle.line_to(radius * 0.66, 0.0);
        needle.line_to(0.0, radius * 0.035);
        needle.close();
        canvas.rotate(angle);
        canvas.draw_path(&needle, &Paint::fill(self.ink));
        canvas.draw_path(&needle, &Paint::stroke(self.ink, radius * 0.02).with_join(Join::Round));
        canvas.draw_circle(PointF::default(), radius * 0.085, &Paint::fill(self.ink));
    }

    fn draw_centred(&mut self, canvas: &mut Canvas<'_>, text: &str, at: PointF, size: f32, color: Color) {
        self.text.set_text(text, &TextStyle::new(size));
        canvas.draw_text_layout(&self.text, at.x as i32 - self.text.width() / 2, at.y as i32, color);
    }
}

impl FromAttributes for Gauge {
    fn from_attributes(attrs: &Attributes) -> Self {
        let maximum = attrs.float(R::attr::maximum).unwrap_or(100.0);
        if maximum <= 0.0 {
            attrs.reject(R::attr::maximum, "a gauge's maximum must be above zero");
        }
        Self {
            reading: attrs.float(R::attr::reading).unwrap_or(0.0).min(maximum).max(0.0),
            maximum,
            unit: attrs.string(R::attr::unit).unwrap_or_default(),
            ink: attrs.color(attr::colorForeground).unwrap_or(Color::WHITE),
            text: TextLayout::default(),
        }
    }
}

impl View for Gauge {
    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_focusable(true);
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let (center, radius) = dial(cx);
        let saved = canvas.save();
        canvas.translate(center.x, center.y);
        canvas.rotate(START);
        self.draw_scale(canvas, radius);
        canvas.restore_to_count(saved);

        let below = |fraction: f32| PointF::new(center.x, center.y + radius * fraction);
        let caption = format!("{}, {}", cx.content_description().unwrap_or_default(), self.unit);
        self.draw_centred(canvas, &format!("{:.0}", self.reading), below(0.36), radius * 0.3, self.ink);
        self.draw_centred(canvas, &caption, below(0.78), radius * 0.14, self.ink.with_alpha(0xa0));
    }

    fn on_touch_event(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        if let MotionAction::Down | MotionAction::Move = event.action() {
            let (center, _) = dial(cx);
            // From straight up, so that the gap at the bottom is shared between the two ends.
            let degrees = (event.x() - center.x).atan2(center.y - event.y()).to_degrees();
            self.turn_to(cx, 0.5 + (degrees / 3.0).round() * 3.0 / SWEEP);
        }
        true
    }

    fn on_key_down(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> KeyResponse {
        let ticks = match event.code() {
            KeyCode::DpadLeft => -1.0,
            KeyCode::DpadRight => 1.0,
            _ => return KeyResponse::Ignored,
        };
        self.turn_to(cx, self.reading / self.maximum + ticks / TICKS);
        KeyResponse::Consumed
    }
}
