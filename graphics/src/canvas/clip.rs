//! Clips: a rectangle always, and a coverage mask as well once a path has been used.

use super::painter::{crop, multiply_rows};
use super::transform::finite;
use super::{Canvas, State};
use crate::simd::{PADDING, Plane};
use crate::{CornerRadii, Insets, Path, Rect, RectF};

#[derive(Default)]
pub(super) struct ClipMask {
    area: Rect,
    /// A part that is known to be fully covered, where drawing can ignore the mask.
    pub(super) open: Rect,
    pub(super) coverage: Vec<u8>,
}

impl ClipMask {
    pub(super) fn within(&self, part: Rect) -> Plane<'_> {
        crop(Plane { bytes: &self.coverage, stride: self.area.width() as usize }, 1, self.area.origin(), part)
    }
}

impl Canvas<'_> {
    /// Limits later drawing to `rect`. While it is upright on the target, its edges go to the nearest pixel.
    #[inline]
    #[doc(alias = "clipRect")]
    pub fn clip_rect(&mut self, rect: impl Into<RectF>) {
        let rect = rect.into();
        match self.state.transform.exact(rect) {
            Some(device) if !rect.is_empty() => self.state.clip = self.state.clip.intersect(device),
            _ => self.clip_inexact_rect(finite(rect)),
        }
    }

    /// As [`clip_rect`](Self::clip_rect), for whole pixels, which is quicker.
    #[inline]
    pub fn clip_to_pixels(&mut self, rect: Rect) {
        let State { transform, clip, .. } = &mut self.state;
        if transform.aligned { *clip = clip.intersect(transform.place(rect)) } else { self.clip_rect(rect) }
    }

    fn clip_inexact_rect(&mut self, rect: RectF) {
        let transform = self.state.transform;
        if rect.is_empty() {
            self.state.clip = Rect::EMPTY;
        } else if transform.matrix.keeps_rects() {
            self.state.clip =
                self.state.clip.intersect(transform.place(transform.matrix.map_rect(rect).round()));
        } else {
            self.with_path(|canvas, path| canvas.clip_path(path.add_rect(rect)));
        }
    }

    /// Limits later drawing to a rectangle with round, anti-aliased corners.
    pub fn clip_round_rect(&mut self, rect: RectF, radii: impl Into<CornerRadii>) {
        let (rect, transform) = (finite(rect), self.state.transform);
        let radii = radii.into().fit(rect);
        if radii == CornerRadii::ZERO || rect.is_empty() {
            return self.clip_rect(rect);
        }
        if let Some(device) = transform.exact(rect).filter(|_| transform.aligned) {
            // A small change in the middle of a card or a dialog comes near no corner.
            let (side, seen) = (
                radii.to_array().into_iter().fold(0.0, f32::max).ceil() as i32,
                self.state.clip.intersect(device),
            );
            if [Insets::new(side, 0, side, 0), Insets::new(0, side, 0, side)]
                .into_iter()
                .any(|by| device.inset(by).contains_rect(seen))
            {
                self.state.clip = seen;
                return;
            }
        }
        // A corner's arc passes 0.293 radii from both of its sides.
        let margin = radii.to_array().into_iter().fold(0.0, f32::max) * 0.3;
        let open = match transform.matrix.keeps_rects() {
            true => {
                transform.place(transform.matrix.map_rect(rect.inset(margin, margin)).inset(2.0, 2.0).round())
            }
            false => Rect::EMPTY,
        };
        self.with_path(|canvas, path| canvas.clip_to(path.add_round_rect(rect, radii), open));
    }

    /// Limits later drawing to the inside of `path`, with anti-aliased edges.
    #[doc(alias = "clipPath")]
    pub fn clip_path(&mut self, path: &Path) {
        self.clip_to(path, Rect::EMPTY);
    }

    fn clip_to(&mut self, path: &Path, open: Rect) {
        let (state, work) = (&mut self.state, &mut *self.work);
        let filled =
            work.tools.rasterizer.fill(path, state.transform.matrix, state.transform.origin, state.clip);
        let Some((area, shape)) = filled else {
            state.clip = Rect::EMPTY;
            return;
        };
        if work.masks.len() == state.masks {
            work.masks.push(ClipMask::default());
        }
        let (earlier, unused) = work.masks.split_at_mut(state.masks);
        let (mask, len) = (&mut unused[0], area.area() as usize);
        (mask.area, mask.open) = (area, open);
        mask.coverage.clear();
        mask.coverage.extend_from_slice(&shape.bytes[..len + PADDING]);
        if let Some(outer) = earlier.last().filter(|_| state.masked) {
            mask.open = open.intersect(outer.open);
            for (y, row) in mask.coverage[..len].chunks_exact_mut(shape.stride).enumerate() {
                multiply_rows(row, shape.skip(0, y).bytes, outer.within(area).skip(0, y).bytes);
            }
        }
        (state.clip, state.masks, state.masked) = (area, state.masks + 1, true);
    }

    /// A rectangle, in the present coordinates, outside which nothing can be drawn.
    #[inline]
    #[doc(alias = "getClipBounds")]
    pub fn clip_bounds(&self) -> Rect {
        self.state.transform.to_local(self.state.clip)
    }

    /// Whether `rect` is surely outside the clip, so that drawing it can be skipped.
    #[inline]
    #[doc(alias = "quickReject")]
    pub fn quick_reject(&self, rect: Rect) -> bool {
        let transform = &self.state.transform;
        let device = if transform.aligned { transform.place(rect) } else { transform.touched(rect.into()) };
        rect.is_empty() || !device.intersects(self.state.clip)
    }
}
