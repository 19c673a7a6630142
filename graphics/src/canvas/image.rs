use super::Canvas;
use crate::paint::{Brush, Sampler, Source};
use crate::simd::Plane;
use crate::{Bitmap, Matrix, Paint, Rect, RectF, TileMode};

impl Canvas<'_> {
    /// Draws `bitmap` with its top left corner at (`x`, `y`), using the paint's alpha, tint, blend mode and filter.
    #[doc(alias = "drawBitmap")]
    pub fn draw_bitmap(&mut self, bitmap: &Bitmap, x: i32, y: i32, paint: &Paint) {
        let (size, transform) = (bitmap.size(), &self.state.transform);
        if transform.aligned {
            let at = transform.shifted(x, y);
            self.draw_pixels(
                bitmap,
                Rect::from_size(size),
                Rect::from_xywh(at.x, at.y, size.width, size.height),
                paint,
            );
        } else {
            let place = Rect::from_xywh(x, y, size.width, size.height);
            self.draw_bitmap_rect(bitmap, Rect::from_size(size), place.into(), paint);
        }
    }

    /// Stretches the `src` part of `bitmap` over `dst`. No pixel outside `src` is read.
    ///
    /// The filter is bilinear. To shrink to less than half, draw a copy from [`Bitmap::scaled`].
    pub fn draw_bitmap_rect(&mut self, bitmap: &Bitmap, src: Rect, dst: RectF, paint: &Paint) {
        let area = src.intersect(Rect::from_size(bitmap.size()));
        if area.is_empty() || dst.is_empty() {
            return;
        }
        let dst = if area == src { dst } else { Matrix::rect_to_rect(src.into(), dst).map_rect(area.into()) };
        let transform = self.state.transform;
        if let Some(device) =
            transform.exact(dst).filter(|device| transform.aligned && device.size() == area.size())
        {
            return self.draw_pixels(bitmap, area, device, paint);
        }
        let placement = Matrix::rect_to_rect(Rect::from_size(area.size()).into(), dst);
        if let Some(inverse) = placement.then(transform.matrix).invert() {
            let sampler = Sampler { bitmap, area, tiles: [TileMode::Clamp; 2], filter: paint.filter };
            self.cover_rect(
                dst,
                &Brush::with_source(paint, Source::Sampled(sampler, inverse), transform.origin),
            );
        }
    }

    /// `device` must be no larger than `src`.
    fn draw_pixels(&mut self, bitmap: &Bitmap, src: Rect, device: Rect, paint: &Paint) {
        let whole = Plane { bytes: bitmap.bytes(), stride: bitmap.stride() };
        let pixels = whole.skip(src.left as usize * bitmap.format().bytes_per_pixel(), src.top as usize);
        let brush = Brush::with_source(paint, Source::Pixels(pixels, bitmap.format()), device.origin());
        self.painter().paint(device, None, &brush);
    }
}
