//! `autoMirrored`: flipping a picture in right-to-left layouts.

use viewloom_graphics::{Canvas, LayoutDirection, Rect};

use super::metrics::update;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mirror {
    enabled: bool,
    pub(super) direction: LayoutDirection,
}

impl Mirror {
    pub(super) fn new(enabled: bool) -> Self {
        Self { enabled, direction: LayoutDirection::Ltr }
    }

    pub(super) fn is_active(self) -> bool {
        self.enabled && self.direction == LayoutDirection::Rtl
    }

    pub(super) fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        update(&mut self.direction, direction) && self.enabled
    }

    /// Saves the canvas, flips it within `bounds` if that is called for, and returns the count to restore.
    pub(super) fn begin(self, canvas: &mut Canvas<'_>, bounds: Rect) -> usize {
        let count = canvas.save();
        if self.is_active() {
            canvas.translate(bounds.left as f32 + bounds.right as f32, 0.0);
            canvas.scale(-1.0, 1.0);
        }
        count
    }
}
