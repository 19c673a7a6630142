//! Reusing pixels, and leaving alone those that are about to be covered.

use smallvec::SmallVec;

use super::Canvas;
use crate::{Color, Rect};

impl Canvas<'_> {
    /// Moves the pixels within `area` of the target, whatever the transform, the clip and any layer. Those that
    /// nothing moves onto stay as they were.
    pub fn move_pixels(&mut self, area: Rect, dx: i32, dy: i32) {
        let area = area.intersect(Rect::from_size(self.size));
        let to = area.intersect(area.offset(dx, dy));
        if to.is_empty() {
            return;
        }
        let (pixel, stride) = (self.format.bytes_per_pixel(), self.stride);
        let start = |x: i32, y: i32| y as usize * stride + x as usize * pixel;
        let (from, length) = (to.offset(-dx, -dy), to.width() as usize * pixel);
        let (source, target, rows) =
            (start(from.left, from.top), start(to.left, to.top), to.height() as usize);
        if length == stride {
            return self.bytes.copy_within(source..source + rows * stride, target);
        }
        for index in 0..rows {
            let row = stride * if dy > 0 { rows - 1 - index } else { index };
            self.bytes.copy_within(source + row..source + row + length, target + row);
        }
    }

    /// As [`fill_rect`](Self::fill_rect), but it may leave out the `holes`, which the caller will cover.
    pub fn fill_rect_around(&mut self, rect: Rect, holes: &mut [Rect], color: Color) {
        if !self.state.transform.aligned || self.state.masked {
            return self.fill_rect(rect, color);
        }
        holes.sort_unstable_by_key(|hole| hole.left);
        let mut top = rect.top;
        while top < rect.bottom {
            let edges = holes.iter().flat_map(|hole| [hole.top, hole.bottom]);
            let bottom = edges.filter(|edge| *edge > top).fold(rect.bottom, i32::min);
            let (mut left, mut gaps) = (rect.left, SmallVec::<[Rect; 8]>::new());
            for hole in holes.iter().filter(|hole| (hole.top..hole.bottom).contains(&top)) {
                gaps.push(Rect::new(left, top, hole.left.min(rect.right), bottom));
                left = left.max(hole.right);
            }
            gaps.into_iter().for_each(|gap| self.fill_rect(gap, color));
            self.fill_rect(Rect::new(left, top, rect.right, bottom), color);
            top = bottom;
        }
    }

    /// A number that differs once anything more has been drawn, inside the clip or not.
    #[inline]
    pub fn draw_count(&self) -> u32 {
        self.draws
    }
}
