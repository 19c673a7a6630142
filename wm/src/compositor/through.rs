//! Copying another process's pixels straight into the display's buffer, where nothing covers them.
//!
//! The layer's own buffer then lags, and catches up from the display's before anything else is composed.

use viewloom_graphics::{Bitmap, Canvas, Damage, Paint, Point};

use super::{Compositor, SurfaceId};

/// The parts of the screen that hold newer pixels than a layer's buffer, and where that layer was.
#[derive(Debug)]
pub(super) struct Lag {
    surface: SurfaceId,
    corner: Point,
    damage: Damage,
}

impl Compositor {
    /// Has `copy` write `damage` to the display's buffer, at the corner that it is given, and presents that. Returns
    /// false, and does nothing, unless those pixels are all that is to be seen there.
    pub(crate) fn write_through(
        &mut self,
        surface: SurfaceId,
        damage: &Damage,
        copy: &dyn Fn(&mut Bitmap, Point, &Damage),
    ) -> bool {
        let Some(index) = self.index_of(surface) else { return false };
        let (layer, above) = (&self.layers[index], &self.layers[index + 1..]);
        let (corner, mut on_screen) =
            (Point::new(layer.placement.frame.left, layer.placement.frame.top), Damage::default());
        on_screen.extend(damage.rects().iter().map(|rect| rect.offset(corner.x, corner.y)));
        let is_plain = layer.is_current()
            && layer.bitmap.is_some()
            && !layer.is_spoilt
            && layer.placement.stretched.is_none();
        let is_clear = on_screen.rects().iter().all(|&rect| {
            layer.opaque_extent().intersect(self.screen).contains_rect(rect)
                && above.iter().all(|other| !other.reach(self.screen).intersects(rect))
        });
        let is_at_rest = self.damage.is_empty() && self.freeze.is_none() && self.direct.is_none();
        if !is_plain || !is_clear || !is_at_rest || on_screen.is_empty() {
            return false;
        }
        if self.lag.as_ref().is_some_and(|lag| (lag.surface, lag.corner) != (surface, corner)) {
            self.catch_up();
        }
        let Some(frame) = &mut self.frame else { return false };
        copy(frame, corner, damage);
        self.output.present(frame, &on_screen, self.quarter_turns);
        // Rectangles that are joined may take in pixels of other layers, so only what is clear as a whole may lag.
        let lag = self.lag.get_or_insert(Lag { surface, corner, damage: Damage::default() });
        let mut joined = lag.damage.clone();
        joined.extend(on_screen.rects().iter().copied());
        let above = &self.layers[index + 1..];
        if above.iter().any(|other| other.reach(self.screen).intersects(joined.bounds())) {
            self.catch_up();
            joined = on_screen;
        }
        self.lag = Some(Lag { surface, corner, damage: joined });
        true
    }

    /// Comes before any other change to the display's buffer, and any use of a layer's.
    pub(super) fn catch_up(&mut self) {
        let Some(Lag { surface, corner, damage }) = self.lag.take() else { return };
        let bitmap = self.index_of(surface).and_then(|index| self.layers[index].bitmap.as_mut());
        let Some((frame, bitmap)) = self.frame.as_ref().zip(bitmap) else { return };
        for rect in damage.rects() {
            let mut canvas = Canvas::new(bitmap);
            canvas.clip_rect(rect.offset(-corner.x, -corner.y));
            canvas.draw_bitmap(frame, -corner.x, -corner.y, &Paint::default());
        }
    }
}
