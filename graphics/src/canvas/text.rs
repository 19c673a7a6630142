use std::ops::Range;

use super::Canvas;
use crate::paint::Brush;
use crate::text::{self, GlyphCache, Role, UNIT};
use crate::{BlendMode, Color, Insets, Matrix, Paint, PointF, Rect, TextLayout, TextStyle};

impl Canvas<'_> {
    /// Draws the lines of `layout`, with the top left corner of their box at (`x`, `y`).
    pub fn draw_text_layout(&mut self, layout: &TextLayout, x: i32, y: i32, color: Color) {
        self.draw_text_range(layout, 0..usize::MAX, x, y, color);
    }

    /// As [`draw_text_layout`](Self::draw_text_layout), for the characters that start within `bytes`.
    pub fn draw_text_range(
        &mut self,
        layout: &TextLayout,
        bytes: Range<usize>,
        x: i32,
        y: i32,
        color: Color,
    ) {
        self.draw_glyphs(layout, bytes, i64::from(x) * UNIT, y, color);
    }

    /// Draws `text` from a point on its baseline, which goes to the nearest whole pixel in height.
    ///
    /// The text is shaped again unless it is the last that was drawn this way; a [`TextLayout`] avoids that.
    #[doc(alias = "drawText")]
    pub fn draw_text(&mut self, text: &str, baseline_origin: PointF, style: &TextStyle, color: Color) {
        if !baseline_origin.is_finite() {
            return;
        }
        let mut layout = self.work.text.take().unwrap_or_default();
        layout.set_text(text, style);
        let y = ((baseline_origin.y + 0.5).floor() as i32).saturating_sub(layout.line_baseline(0));
        self.draw_glyphs(
            &layout,
            0..usize::MAX,
            (baseline_origin.x.clamp(-2e9, 2e9) * UNIT as f32) as i64,
            y,
            color,
        );
        self.work.text = Some(layout);
    }

    /// `x` is in text units.
    fn draw_glyphs(&mut self, layout: &TextLayout, bytes: Range<usize>, x: i64, y: i32, color: Color) {
        if layout.has_pictures() {
            self.draw_pictures(layout, bytes.clone(), x, y, color.alpha());
        }
        let transform = self.state.transform;
        let Matrix { tx, ty, .. } = transform.matrix;
        if transform.matrix.is_translation() && tx.abs() < 1.0 && ty.abs() < 1.0 && layout.is_cacheable() {
            // Text stays sharp under a fractional translation, by going to the nearest row.
            let x = x + i64::from(transform.origin.x) * UNIT + (tx * UNIT as f32) as i64;
            let y = transform.shifted(0, y).y.saturating_add(i32::from(ty >= 0.5) - i32::from(ty < -0.5));
            let mut painter = self.painter();
            GlyphCache::with(|cache| {
                layout.for_each_glyph(
                    (x, y),
                    painter.clip,
                    (bytes, Role::Ink),
                    |font, glyph, pen, baseline| {
                        let (column, bounds, coverage) = cache.get(font, glyph, pen);
                        let (left, top) =
                            (column.wrapping_add(bounds.left), baseline.wrapping_add(bounds.top));
                        painter.stencil(
                            Rect::from_xywh(left, top, bounds.width(), bounds.height()),
                            coverage,
                            color,
                        );
                    },
                );
            });
            return;
        }
        let (visible, brush) =
            (self.clip_bounds().inset(Insets::all(-1)), Brush::solid(color, BlendMode::SrcOver));
        self.with_path(|canvas, path| {
            layout.for_each_glyph((x, y), visible, (bytes, Role::Ink), |font, glyph, pen, baseline| {
                font.outline(glyph, path.clear());
                canvas.cover_path(path, Matrix::translate(pen as f32 / UNIT as f32, baseline as f32), &brush);
            });
        });
    }

    #[cold]
    fn draw_pictures(&mut self, layout: &TextLayout, bytes: Range<usize>, x: i64, y: i32, alpha: u8) {
        let (visible, paint) =
            (self.clip_bounds().inset(Insets::all(-1)), Paint::fill(Color::BLACK).with_alpha(alpha));
        layout.for_each_glyph((x, y), visible, (bytes, Role::Picture), |font, glyph, pen, baseline| {
            if let Some((bitmap, area)) = text::picture(font, glyph) {
                let place = area.offset((pen + UNIT / 2).div_euclid(UNIT) as i32, baseline);
                self.draw_bitmap_rect(&bitmap, Rect::from_size(bitmap.size()), place.into(), &paint);
            }
        });
    }
}
