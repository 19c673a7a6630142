//! What stands in for a drawable that cannot be loaded.

use viewloom_graphics::{Canvas, Color, Matrix, Path, PointF, Rect, RectF, Size};

use super::Drawable;
use super::finish::Finish;
use super::forward::forward;

/// A mid grey shows on light and dark alike.
const GREY: Color = Color::rgb(0x858C99);
/// The side of the emblem's grid, and its natural size in dp.
const GRID: f32 = 32.0;

/// A grey plate with hills and a sun.
#[derive(Debug)]
pub(super) struct Placeholder {
    density: f32,
    emblem: Path,
    finish: Finish,
}

impl Placeholder {
    pub(super) fn new(density: f32) -> Self {
        let mut emblem = Path::new();
        emblem
            .move_to(6.0, 24.0)
            .line_to(13.0, 13.0)
            .line_to(18.0, 20.5)
            .line_to(21.0, 17.0)
            .line_to(26.0, 24.0);
        emblem.close().add_circle(PointF::new(21.5, 10.5), 2.5);
        Self { density, emblem, finish: Finish::default() }
    }
}

impl Drawable for Placeholder {
    forward!(finish: set_alpha);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if bounds.is_empty() {
            return;
        }
        let plate = RectF::from(bounds);
        canvas.draw_round_rect(plate, 4.0 * self.density, &self.finish.fill(GREY.with_alpha(0x38)));
        let half = plate.width().min(plate.height()).min(2.0 * GRID * self.density) / 2.0;
        let place = RectF::around([plate.center()]).inset(-half, -half);
        let count = canvas.save();
        canvas.concat(Matrix::rect_to_rect(RectF::new(0.0, 0.0, GRID, GRID), place));
        canvas.draw_path(&self.emblem, &self.finish.fill(GREY.with_alpha(0xC0)));
        canvas.restore_to_count(count);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        let side = (GRID * self.density).round() as i32;
        Some(Size::new(side, side))
    }
}
