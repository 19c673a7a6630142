//! An image with marked parts that stretch.

mod border;
mod patches;

use std::rc::Rc;

use patches::Cell;
pub(super) use patches::Patches;
use viewloom_graphics::{BlendMode, Canvas, Insets, Rect, Size};

use super::Drawable;
use super::finish::Finish;
use super::forward::forward;
use super::mirror::Mirror;

#[derive(Debug)]
pub(super) struct NinePatchDrawable {
    pub(super) patches: Rc<Patches>,
    pub(super) finish: Finish,
    pub(super) mirror: Mirror,
}

impl Drawable for NinePatchDrawable {
    forward!(finish: set_state, set_alpha, set_tint);
    forward!(mirror: set_layout_direction);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let matrix = canvas.matrix();
        let on_grid = matrix.is_translation() && matrix.tx.fract() == 0.0 && matrix.ty.fract() == 0.0;
        let count = self.mirror.begin(canvas, bounds);
        // Off the pixel grid, neighbours each cover part of a pixel. Adding them up in a layer leaves no seam.
        if !on_grid {
            canvas.save_layer(bounds, u8::MAX);
        }
        let mode = if on_grid { BlendMode::SrcOver } else { BlendMode::Add };
        let paint = self.finish.paint().with_blend_mode(mode);
        for (cell, place) in self.patches.placed(bounds) {
            match cell {
                _ if canvas.quick_reject(place) => {}
                Cell::Flat(color) => {
                    canvas.draw_rect(place.into(), &self.finish.fill(*color).with_blend_mode(mode))
                }
                Cell::Picture(picture) => {
                    canvas.draw_bitmap_rect(picture, Rect::from_size(picture.size()), place.into(), &paint);
                }
            }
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
