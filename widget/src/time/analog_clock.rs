//! A clock with hands.

use jiff::tz::TimeZone;
use viewloom_graphics::{Canvas, Cap, Paint, PointF, Rect, RectF, Size};
use viewloom_resources::android::attr;
use viewloom_view::drawable::Drawable;
use viewloom_view::{
    Attributes, Change, Description, DrawCx, EventCx, FromAttributes, MeasureCx, MeasureSpec, Measured, View,
};

use super::wall_clock::{until_tick, zone};
use super::{Presence, TimeOfDay, WallClock};
use crate::paints::Palette;

const SIDE_DP: f32 = 160.0;

/// A dial with hands for the hour and the minute of the [`WallClock`]. Without drawables it draws its own.
#[derive(Debug)]
pub struct AnalogClock {
    /// The dial, the hour hand and the minute hand. Each is centred, and a hand points up.
    parts: [Option<Box<dyn Drawable>>; 3],
    size: Size,
    palette: Palette,
    zone: Option<TimeZone>,
    clock: WallClock,
    presence: Presence,
    time: TimeOfDay,
}

impl AnalogClock {
    /// See [`TextClock::set_time_zone`](crate::TextClock::set_time_zone).
    #[doc(alias = "setTimeZone")]
    pub fn set_time_zone(&mut self, name: Option<&str>) {
        self.zone = name.and_then(|name| zone(name).inspect_err(|fault| log::warn!("{fault}")).ok());
    }

    fn tick(&mut self, cx: &mut EventCx<'_>) {
        let now = self.clock.local(cx.now(), self.zone.as_ref());
        self.time = TimeOfDay::new(now.hour().unsigned_abs().into(), now.minute().unsigned_abs().into());
        let wait = self.presence.shows(cx).then(|| until_tick(now, false));
        cx.set_timer(wait);
        cx.invalidate();
    }

    /// Draws a part that has no drawable, about the origin.
    fn draw_own(&self, canvas: &mut Canvas<'_>, part: usize, degrees: f32, radius: f32) {
        let ray = |canvas: &mut Canvas<'_>, degrees: f32, from: f32, to: f32, width: f32, color| {
            let (sin, cos) = degrees.to_radians().sin_cos();
            let at = |share: f32| PointF::new(sin * share * radius, -cos * share * radius);
            canvas.draw_line(at(from), at(to), &Paint::stroke(color, width * radius).with_cap(Cap::Round));
        };
        let Palette { accent, text, secondary, .. } = self.palette;
        match part {
            0 => {
                canvas.draw_circle(PointF::ZERO, radius, &Paint::fill(accent.scale_alpha(0.14)));
                for hour in 0..12 {
                    let (from, width) = if hour % 3 == 0 { (0.78, 0.04) } else { (0.85, 0.025) };
                    ray(canvas, 30.0 * hour as f32, from, 0.89, width, secondary);
                }
            }
            1 => ray(canvas, degrees, 0.0, 0.46, 0.085, text),
            _ => {
                ray(canvas, degrees, 0.0, 0.7, 0.055, accent);
                canvas.draw_circle(PointF::ZERO, 0.075 * radius, &Paint::fill(accent));
            }
        }
    }
}

impl FromAttributes for AnalogClock {
    fn from_attributes(attrs: &Attributes) -> Self {
        let parts = [attr::dial, attr::hand_hour, attr::hand_minute].map(|attr| attrs.drawable(attr));
        let (own, side) =
            (parts[0].as_ref().and_then(|dial| dial.intrinsic_size()), attrs.context().dp(SIDE_DP));
        Self {
            size: own.filter(|size| !size.is_empty()).unwrap_or(Size::new(side, side)),
            parts,
            palette: Palette::of(attrs),
            zone: attrs
                .string(attr::timeZone)
                .and_then(|name| zone(&name).map_err(|fault| attrs.warn(attr::timeZone, fault)).ok()),
            clock: WallClock::of(attrs.context()),
            presence: Presence::default(),
            time: TimeOfDay::default(),
        }
    }
}

impl View for AnalogClock {
    fn describe(&self) -> Description {
        Description::of_text(self.time.to_string(), Vec::new())
    }

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.tick(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if self.presence.hears(change) {
            self.tick(cx);
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.tick(cx);
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let padding = cx.padding();
        let (across, down) = (
            self.size.width.saturating_add(padding.horizontal()),
            self.size.height.saturating_add(padding.vertical()),
        );
        let scale =
            (width.resolve(across) as f32 / across as f32).min(height.resolve(down) as f32 / down as f32);
        Measured::new(
            width.resolve((across as f32 * scale) as i32),
            height.resolve((down as f32 * scale) as i32),
        )
    }

    fn on_draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let room = RectF::from(cx.content_bounds());
        let scale = (room.width() / self.size.width as f32).min(room.height() / self.size.height as f32);
        let minute = self.time.minute() as f32;
        canvas.translate(room.center().x.round(), room.center().y.round());
        for (part, degrees) in
            [0.0, self.time.hour() as f32 * 30.0 + minute / 2.0, minute * 6.0].into_iter().enumerate()
        {
            let Some(drawable) = self.parts[part].as_deref_mut() else {
                self.draw_own(canvas, part, degrees, room.width().min(room.height()) / 2.0 - 0.5);
                continue;
            };
            let (saved, size) = (
                canvas.save(),
                drawable.intrinsic_size().filter(|size| !size.is_empty()).unwrap_or(self.size),
            );
            canvas.rotate(degrees);
            canvas.scale(scale, scale);
            drawable.draw(canvas, Rect::from_size(size).offset(-size.width / 2, -size.height / 2));
            canvas.restore_to_count(saved);
        }
    }
}
