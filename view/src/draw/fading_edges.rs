//! Fading a view's content out towards the edges beyond which there is more.

use viewloom_graphics::{BlendMode, Canvas, Color, Paint, PointF, Rect, Shader, TileMode};

use crate::handle::ViewKey;
use crate::spec::clamp_size;
use crate::{Axis, Ui};

/// Which edges of a view fade, and how. An edge fades only while there is more content beyond it.
#[derive(Clone, Copy, Debug)]
pub struct FadingEdges {
    horizontal: bool,
    vertical: bool,
    length: i32,
    solid: Option<Color>,
}

impl FadingEdges {
    /// Fades the two edges at the ends of `axis`, over `length` pixels.
    pub fn new(axis: Axis, length: i32) -> Self {
        let (horizontal, vertical) = axis.orient(true, false);
        Self { horizontal, vertical, length: clamp_size(length), solid: None }
    }

    /// Fades all four edges.
    pub fn on_both_axes(self) -> Self {
        Self { horizontal: true, vertical: true, ..self }
    }

    /// Fades into `color` instead of the background, which is much cheaper to draw.
    #[doc(alias = "getSolidColor")]
    pub fn with_solid_color(self, color: Color) -> Self {
        Self { solid: Some(color), ..self }
    }
}

/// Fading edges between their beginning, before the content is drawn, and their finish.
pub(super) struct Fade {
    area: Rect,
    /// Left, right, top and bottom.
    lengths: [i32; 4],
    solid: Option<Color>,
    saved: usize,
}

impl Ui {
    #[inline]
    pub(super) fn begin_fading_edges(&self, key: ViewKey, canvas: &mut Canvas<'_>) -> Option<Fade> {
        let node = &self.nodes[key];
        let edges = **node.extras.as_ref()?.fading_edges.as_ref()?;
        let area = node.content_bounds();
        let ends = |axis: Axis| {
            let enabled = axis.pick(edges.horizontal, edges.vertical);
            let Some(metrics) = self.scroll_metrics(key, axis).filter(|_| enabled) else { return [0, 0] };
            // An edge grows with the content beyond it, and never meets the opposite one.
            let most = edges.length.min(axis.pick(area.width(), area.height()) / 2).max(0);
            let after = metrics.range.saturating_sub(metrics.extent).saturating_sub(metrics.offset);
            [metrics.offset, after].map(|beyond| beyond.clamp(0, most))
        };
        let ([left, right], [top, bottom]) = (ends(Axis::Horizontal), ends(Axis::Vertical));
        let lengths = [left, right, top, bottom];
        (lengths != [0; 4]).then(|| {
            let saved = if edges.solid.is_some() {
                canvas.save()
            } else {
                canvas.save_layer(canvas.clip_bounds(), u8::MAX)
            };
            Fade { area, lengths, solid: edges.solid, saved }
        })
    }
}

impl Fade {
    pub(super) fn finish(self, canvas: &mut Canvas<'_>) {
        let Rect { left, top, right, bottom } = self.area;
        let [l, r, t, b] = self.lengths;
        let strips = [
            (Rect::new(left, top, left + l, bottom), (left, top), (left + l, top)),
            (Rect::new(right - r, top, right, bottom), (right, top), (right - r, top)),
            (Rect::new(left, top, right, top + t), (left, top), (left, top + t)),
            (Rect::new(left, bottom - b, right, bottom), (left, bottom), (left, bottom - b)),
        ];
        let (color, mode) =
            self.solid.map_or((Color::BLACK, BlendMode::DstOut), |color| (color, BlendMode::SrcOver));
        for (strip, edge, inner) in strips.into_iter().filter(|(strip, ..)| !strip.is_empty()) {
            let [edge, inner] = [edge, inner].map(|(x, y)| PointF::new(x as f32, y as f32));
            let shader = Shader::linear(edge, inner, &[color, color.with_alpha(0)], None, TileMode::Clamp);
            canvas.draw_rect(strip.into(), &Paint::default().with_shader(shader).with_blend_mode(mode));
        }
        canvas.restore_to_count(self.saved);
    }
}
