//! Painting a shape.

use viewloom_graphics::{Canvas, Color, CornerRadii, Paint, PointF, Rect, RectF};

use super::{Fill, Form, ShapeDrawable, Stroke};
use crate::drawable::fade::draw_faded;

impl Stroke {
    fn is_solid(&self) -> bool {
        self.color.now.is_opaque() && self.dash.is_none()
    }

    fn paint(&self, width: i32) -> Paint {
        let paint = Paint::stroke(self.color.now, width as f32);
        match self.dash {
            Some(intervals) => paint.with_dash(&intervals, 0.0),
            None => paint,
        }
    }
}

impl ShapeDrawable {
    /// Around a rectangle or an oval, the stroke reaches no further than the middle.
    pub(super) fn stroke_width(&self, bounds: Rect) -> i32 {
        let (width, shorter) =
            (self.stroke.as_ref().map_or(0, |stroke| stroke.width), bounds.width().min(bounds.height()));
        match self.form {
            Form::Rectangle | Form::Oval => width.min(shorter - shorter / 2).max(0),
            Form::Line | Form::Ring(_) => width,
        }
    }

    /// The rectangle that the middle of the stroke follows.
    fn spine(&self, bounds: Rect) -> RectF {
        let half = self.stroke_width(bounds) as f32 / 2.0;
        RectF::from(bounds).inset(half, half)
    }

    /// The radii of the outline at `outwards` pixels from the middle of the stroke, which is where `radii` apply.
    pub(super) fn radii_at(&self, bounds: Rect, outwards: f32) -> CornerRadii {
        let radii = self.radii.fit(self.spine(bounds)).to_array();
        radii.map(|radius| if radius > 0.0 { radius + outwards } else { 0.0 }).into()
    }

    pub(super) fn paint(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if self.paint_in_one_pass(canvas, bounds) {
            return;
        }
        let alpha = self.finish.alpha();
        if self.fill.is_some() && self.stroke.is_some() {
            // The stroke overlaps the fill, so they must fade as one.
            draw_faded(canvas, bounds, f32::from(alpha) / 255.0, |canvas| {
                self.paint_parts(canvas, bounds, u8::MAX)
            });
        } else {
            self.paint_parts(canvas, bounds, alpha);
        }
    }

    /// A rectangle of plain colours.
    fn paint_in_one_pass(&self, canvas: &mut Canvas<'_>, bounds: Rect) -> bool {
        let fill = match &self.fill {
            Some(Fill::Gradient(_)) => return false,
            Some(Fill::Solid(color)) => color.now,
            None => Color::TRANSPARENT,
        };
        let (Form::Rectangle, Some(stroke)) = (&self.form, &self.stroke) else { return false };
        let hides_fill = stroke.is_solid() || (stroke.dash.is_none() && fill.alpha() == 0);
        if hides_fill && self.finish.is_plain() {
            let width = self.stroke_width(bounds) as f32;
            let radii = self.radii_at(bounds, width / 2.0);
            canvas.draw_bordered_round_rect(bounds.into(), radii, fill, width, stroke.color.now);
            return true;
        }
        false
    }

    fn paint_parts(&mut self, canvas: &mut Canvas<'_>, bounds: Rect, alpha: u8) {
        let (spine, width) = (self.spine(bounds), self.stroke_width(bounds));
        let finished = |paint| self.finish.tinted(paint).with_alpha(alpha);
        let stroke = self.stroke.as_ref().map(|stroke| finished(stroke.paint(width)));
        let fill = self.fill.as_ref().map(|fill| match fill {
            Fill::Solid(color) => finished(Paint::fill(color.now)),
            Fill::Gradient(gradient) => {
                finished(Paint::default().with_shader(gradient.shader(spine, self.size)))
            }
        });
        let paints = || fill.iter().chain(&stroke);
        let count = canvas.save();
        if matches!(self.form, Form::Line | Form::Ring(_)) {
            canvas.clip_rect(bounds);
        }
        match &mut self.form {
            Form::Rectangle => {
                if let Some(paint) = &fill {
                    // A fill on whole pixels is cheap. Only a solid hairline could not hide the half pixel more.
                    let hairline = width == 1 && self.stroke.as_ref().is_some_and(Stroke::is_solid);
                    let extra = if width % 2 == 1 && !hairline { 0.5 } else { 0.0 };
                    canvas.draw_round_rect(spine.inset(-extra, -extra), self.radii_at(bounds, extra), paint);
                }
                if let Some(paint) = &stroke {
                    canvas.draw_round_rect(spine, self.radii, paint);
                }
            }
            Form::Oval => paints().for_each(|paint| canvas.draw_oval(spine, paint)),
            Form::Line => {
                // On whole pixels, so that a thin line is sharp.
                let y = (spine.center().y - width as f32 / 2.0).floor() + width as f32 / 2.0;
                if let Some(paint) = &stroke {
                    canvas.draw_line(PointF::new(spine.left, y), PointF::new(spine.right, y), paint);
                }
            }
            Form::Ring(ring) => {
                let path = ring.path(spine);
                paints().for_each(|paint| canvas.draw_path(path, paint));
            }
        }
        canvas.restore_to_count(count);
    }
}
