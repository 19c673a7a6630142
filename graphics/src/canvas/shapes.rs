//! Rectangles, ovals, lines and paths.

use super::Canvas;
use super::transform::finite;
use crate::paint::Brush;
use crate::{BlendMode, Color, Matrix, Paint, Path, PointF, Rect, RectF};

impl Canvas<'_> {
    /// Replaces the pixels inside the clip with `color`.
    pub fn clear(&mut self, color: Color) {
        let clip = self.state.clip;
        self.painter().paint(clip, None, &Brush::solid(color, BlendMode::Src));
    }

    /// Blends `color` over everything inside the clip.
    #[doc(alias = "drawColor")]
    pub fn draw_color(&mut self, color: Color) {
        let clip = self.state.clip;
        self.painter().fill(clip, color);
    }

    /// Blends `color` over `rect`.
    pub fn fill_rect(&mut self, rect: Rect, color: Color) {
        if self.state.transform.aligned {
            let device = self.state.transform.place(rect);
            self.painter().fill(device, color);
        } else {
            self.cover_rect(rect.into(), &Brush::solid(color, BlendMode::SrcOver));
        }
    }

    /// Fills or strokes a rectangle. One whose edges are crossed draws nothing.
    #[doc(alias = "drawRect")]
    pub fn draw_rect(&mut self, rect: RectF, paint: &Paint) {
        self.draw_round_rect(rect, 0.0, paint);
    }

    /// Fills or strokes the ellipse that fits in `oval`.
    #[doc(alias = "drawOval")]
    pub fn draw_oval(&mut self, oval: RectF, paint: &Paint) {
        let solid_circle = oval.width() == oval.height() && paint.stroke.dash.is_empty();
        if oval.is_empty() {
            return;
        }
        if !(solid_circle && self.draw_from_corners(oval, (oval.width() / 2.0).into(), paint)) {
            self.with_path(|canvas, path| canvas.draw_path(path.add_oval(oval), paint));
        }
    }

    /// Fills or strokes a circle.
    #[doc(alias = "drawCircle")]
    pub fn draw_circle(&mut self, center: PointF, radius: f32, paint: &Paint) {
        self.draw_oval(RectF::around([center]).inset(-radius, -radius), paint);
    }

    /// Strokes a line, even if the paint is a fill.
    #[doc(alias = "drawLine")]
    pub fn draw_line(&mut self, from: PointF, to: PointF, paint: &Paint) {
        self.with_path(|canvas, path| {
            canvas.stroke_path(path.move_to(from.x, from.y).line_to(to.x, to.y), paint)
        });
    }

    /// Draws `sweep` degrees of the ellipse in `oval`, clockwise from `start` (0 is 3 o'clock).
    /// With `use_center` the shape is a wedge.
    #[doc(alias = "drawArc")]
    pub fn draw_arc(&mut self, oval: RectF, start: f32, sweep: f32, use_center: bool, paint: &Paint) {
        if oval.is_empty() || sweep == 0.0 {
            return;
        }
        self.with_path(|canvas, path| {
            path.add_arc(oval, start, sweep);
            if sweep.abs() >= 360.0 {
                path.close();
            } else if use_center {
                path.line_to(oval.center().x, oval.center().y).close();
            }
            canvas.draw_path(path, paint);
        });
    }

    /// Fills or strokes `path`.
    #[doc(alias = "drawPath")]
    pub fn draw_path(&mut self, path: &Path, paint: &Paint) {
        if paint.stroked {
            self.stroke_path(path, paint);
        } else {
            self.cover_path(path, Matrix::IDENTITY, &self.brush(paint));
        }
    }

    fn stroke_path(&mut self, path: &Path, paint: &Paint) {
        let (transform, brush) = (self.state.transform, self.brush(paint));
        let (mut painter, tools) = self.split();
        let (outline, matrix) = tools.stroker.outline(path, &paint.stroke, transform.matrix);
        if let Some((area, coverage)) = tools.rasterizer.fill(outline, matrix, transform.origin, painter.clip)
        {
            painter.paint(area, Some(coverage), &brush);
        }
    }

    /// Fills `path`, transformed by `placement` and then by the canvas.
    pub(super) fn cover_path(&mut self, path: &Path, placement: Matrix, brush: &Brush<'_>) {
        let (matrix, origin) = (placement.then(self.state.transform.matrix), self.state.transform.origin);
        let (mut painter, tools) = self.split();
        if let Some((area, coverage)) = tools.rasterizer.fill(path, matrix, origin, painter.clip) {
            painter.paint(area, Some(coverage), brush);
        }
    }

    pub(super) fn cover_rect(&mut self, rect: RectF, brush: &Brush<'_>) {
        let rect = finite(rect);
        match self.state.transform.exact(rect) {
            _ if rect.is_empty() => {}
            Some(device) => self.painter().paint(device, None, brush),
            None => {
                self.with_path(|canvas, path| canvas.cover_path(path.add_rect(rect), Matrix::IDENTITY, brush))
            }
        }
    }

    pub(super) fn brush<'p>(&self, paint: &'p Paint) -> Brush<'p> {
        Brush::new(paint, self.state.transform.matrix, self.state.transform.origin)
    }

    /// Lends `draw` an empty path whose memory is kept.
    pub(super) fn with_path(&mut self, draw: impl FnOnce(&mut Self, &mut Path)) {
        let mut path = std::mem::take(&mut self.work.path);
        draw(self, path.clear());
        self.work.path = path;
    }
}
