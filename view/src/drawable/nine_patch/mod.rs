//! An image with marked parts that stretch.

mod border;
mod patches;

use std::rc::Rc;

use patches::Cell;
pub(super) use patches::Patches;
use viewloom_graphics::{Bitmap, Canvas, Insets, PixelFormat, Rect, Size};

use super::Drawable;
use super::bitmap::MAX_COPY;
use super::finish::Finish;
use super::forward::forward;
use super::mirror::Mirror;

#[derive(Debug)]
pub(super) struct NinePatchDrawable {
    patches: Rc<Patches>,
    finish: Finish,
    mirror: Mirror,
    /// All cells in one picture. Off the pixel grid, drawing them one by one would leave seams.
    joined: Option<Bitmap>,
}

impl NinePatchDrawable {
    pub(super) fn new(patches: Rc<Patches>, finish: Finish, mirror: Mirror) -> Self {
        Self { patches, finish, mirror, joined: None }
    }

    fn draw_cells(&self, canvas: &mut Canvas<'_>, bounds: Rect, finish: &Finish) {
        let paint = finish.paint();
        for (cell, place) in self.patches.placed(bounds) {
            match cell {
                _ if canvas.quick_reject(place) => {}
                Cell::Flat(color) => canvas.draw_rect(place.into(), &finish.fill(*color)),
                Cell::Picture(picture) => {
                    canvas.draw_bitmap_rect(picture, Rect::from_size(picture.size()), place.into(), &paint);
                }
            }
        }
    }

    fn join(&self, size: Size) -> Option<Bitmap> {
        let mut joined = Bitmap::new(size, PixelFormat::Argb8888).ok()?;
        self.draw_cells(&mut Canvas::new(&mut joined), Rect::from_size(size), &Finish::default());
        Some(joined)
    }
}

impl Drawable for NinePatchDrawable {
    forward!(finish: set_state, set_alpha, set_tint);
    forward!(mirror: set_layout_direction);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let matrix = canvas.matrix();
        let on_grid = matrix.is_translation() && matrix.tx.fract() == 0.0 && matrix.ty.fract() == 0.0;
        if on_grid || bounds.area() > MAX_COPY {
            self.joined = None;
        } else if self.joined.as_ref().is_none_or(|joined| joined.size() != bounds.size()) {
            self.joined = self.join(bounds.size());
        }
        let count = self.mirror.begin(canvas, bounds);
        match &self.joined {
            Some(joined) => canvas.draw_bitmap(joined, bounds.left, bounds.top, &self.finish.paint()),
            None => self.draw_cells(canvas, bounds, &self.finish),
        }
        canvas.restore_to_count(count);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        Some(self.patches.size)
    }

    fn padding(&self) -> Option<Insets> {
        let padding = self.patches.padding;
        let flipped = Insets { left: padding.right, right: padding.left, ..padding };
        Some(if self.mirror.is_active() { flipped } else { padding })
            .filter(|&padding| padding != Insets::ZERO)
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        if !self.finish.keeps_opaque() || self.mirror.is_active() {
            return Rect::EMPTY;
        }
        if self.patches.placed(bounds).all(|(cell, _)| cell.is_opaque()) {
            return bounds;
        }
        let opaque = self.patches.placed(bounds).filter(|(cell, _)| cell.is_opaque());
        opaque.map(|(_, place)| place).max_by_key(|place| place.area()).unwrap_or_default()
    }
}
