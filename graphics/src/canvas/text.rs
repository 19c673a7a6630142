use super::Canvas;
use crate::paint::Brush;
use crate::text::{GlyphCache, UNIT};
use crate::{BlendMode, Color, Insets, Matrix, PointF, Rect, TextLayout, TextStyle};

impl Canvas<'_> {
    /// Draws the lines of `layout`, with the top left corner of their box at (`x`, `y`).
    pub fn draw_text_layout(&mut self, layout: &TextLayout, x: i32, y: i32, color: Color) {
        self.draw_glyphs(layout, i64::from(x) * UNIT, y, color);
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
        self.draw_glyphs(&layout, (baseline_origin.x.clamp(-2e9, 2e9) * UNIT as f32) as i64, y, color);
        self.work.text = Some(layout);
    }

    /// `x` is in text units.
    fn draw_glyphs(&mut self, layout: &TextLayout, x: i64, y: i32, color: Color) {
        let transform = self.state.transform;
        let Matrix { tx, ty, .. } = transform.matrix;
        if transform.matrix.is_translation() && tx.abs() < 1.0 && ty.abs() < 1.0 && layout.is_cacheable() {
            // Text stays sharp under a fractional translation, by going to the nearest row.
            let x = x + i64::from(transform.origin.x) * UNIT + (tx * UNIT as f32) as i64;
            let y = transform.shifted(0, y).y.saturating_add(i32::from(ty >= 0.5) - i32::from(ty < -0.5));
            let mut painter = self.painter();
            GlyphCache::with(|cache| {
                layout.for_each_glyph(x, y, painter.clip, |font, glyph, pen, baseline| {
                    let (column, bounds, coverage) = cache.get(font, glyph, pen);
                    let (left, top) = (column.wrapping_add(bounds.left), baseline.wrapping_add(bounds.top));
                    painter.stencil(
                        Rect::from_xywh(left, top, bounds.width(), bounds.height()),
                        coverage,
                        color,
                    );
                });
            });
            return;
        }
        let (visible, brush) =
            (self.clip_bounds().inset(Insets::all(-1)), Brush::solid(color, BlendMode::SrcOver));
        self.with_path(|canvas, path| {
            layout.for_each_glyph(x, y, visible, |font, glyph, pen, baseline| {
                font.outline(glyph, path.clear());
                canvas.cover_path(path, Matrix::translate(pen as f32 / UNIT as f32, baseline as f32), &brush);
            });
        });
    }
}
