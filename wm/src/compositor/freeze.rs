//! Holding the picture still while windows redraw for a turned display.

use viewloom_graphics::{Bitmap, Canvas, Color, Matrix, Paint, PixelFormat, Rect};

use super::{Compositor, SurfaceId};
use crate::{DisplayInfo, SurfaceShape};

#[derive(Debug)]
pub(super) struct Freeze {
    /// Whether a secure layer is part of the still picture.
    has_secrets: bool,
}

impl Freeze {
    pub(super) fn censored(&self, mut picture: Bitmap) -> Bitmap {
        if self.has_secrets {
            Canvas::new(&mut picture).clear(Color::BLACK);
        }
        picture
    }
}

impl Compositor {
    /// Follows the display's rotation and size, and returns whether either has changed. If so, the panel keeps its picture
    /// until [`thaw`](Self::thaw).
    pub(crate) fn turn_to(&mut self, display: &DisplayInfo) -> bool {
        let quarter_turns = display.rotation.quarter_turns();
        if (quarter_turns, display.size) == (self.quarter_turns, self.screen.size()) {
            return false;
        }
        let mut frame = match Bitmap::new(display.size, self.format) {
            Ok(frame) => frame,
            Err(error) => {
                log::error!("the picture cannot be turned: {error}");
                return false;
            }
        };
        self.catch_up();
        // If the old buffer is lent out, it becomes its layer's own when it comes back.
        self.leave_direct();
        if let Some(old) = &self.frame {
            let turn = Matrix::rotate(90.0 * (f32::from(self.quarter_turns) - f32::from(quarter_turns)));
            let place = turn.map_rect(self.screen.into());
            let mut canvas = Canvas::new(&mut frame);
            canvas.concat(turn.then(Matrix::translate(-place.left, -place.top)));
            canvas.draw_bitmap(old, 0, 0, &Paint::default().with_filter(false));
        }
        let has_secrets = match &self.freeze {
            Some(freeze) => freeze.has_secrets,
            None => self.layers.iter().any(|layer| layer.placement.secure && !layer.extent().is_empty()),
        };
        (self.frame, self.screen) = (Some(frame), Rect::from_size(display.size));
        (self.quarter_turns, self.generation) = (quarter_turns, self.generation + 1);
        self.freeze = Some(Freeze { has_secrets });
        true
    }

    pub(crate) fn thaw(&mut self) {
        if self.freeze.take().is_some() {
            self.damage = self.screen.into();
        }
    }

    pub(crate) fn shape_of(&self, surface: SurfaceId) -> Option<SurfaceShape> {
        let wanted = self.layers[self.index_of(surface)?].wanted_shape();
        let format = if wanted.translucent { PixelFormat::Argb8888 } else { self.format };
        Some(SurfaceShape { serial: surface.0, size: wanted.size, format })
    }

    /// Whether a surface has been drawn at the size that it should have.
    pub(crate) fn is_current(&self, surface: SurfaceId) -> bool {
        self.index_of(surface).is_some_and(|index| self.layers[index].is_current())
    }
}
