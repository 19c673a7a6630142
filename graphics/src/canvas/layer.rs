//! Off-screen groups that are blended as a whole.

use super::Canvas;
use crate::paint::{Brush, Source};
use crate::simd::{PADDING, Plane};
use crate::{Paint, PixelFormat, Rect};

/// The most memory that the open layers of one canvas may take.
const MAX_LAYER_BYTES: usize = 512 << 20;

pub(super) struct Layer {
    pub(super) pixels: Vec<u8>,
    /// In device pixels.
    pub(super) area: Rect,
    paint: Paint,
}

impl Layer {
    pub(super) fn stride(&self) -> usize {
        self.area.width() as usize * 4
    }
}

impl Canvas<'_> {
    /// Like [`save`](Self::save), but later drawing goes to a transparent layer of `bounds`. The matching restore
    /// blends that layer in with `alpha`; a layer that is never restored is never shown.
    ///
    /// Once the open layers take 512 MiB, a further one only clips.
    #[doc(alias = "saveLayerAlpha")]
    pub fn save_layer(&mut self, bounds: Rect, alpha: u8) -> usize {
        let bounds = if alpha == 0 { Rect::EMPTY } else { bounds };
        self.save_layer_with(bounds, &Paint::default().with_alpha(alpha))
    }

    /// Like [`save_layer`](Self::save_layer), but blends the layer in with the alpha, tint and blend mode of `paint`.
    #[doc(alias = "saveLayer")]
    pub fn save_layer_with(&mut self, bounds: Rect, paint: &Paint) -> usize {
        let count = self.save();
        let (state, work) = (&mut self.state, &mut *self.work);
        state.clip = if bounds.is_empty() {
            Rect::EMPTY
        } else {
            state.clip.intersect(state.transform.touched(bounds.into()))
        };
        let len = state.clip.area() as usize * 4;
        let in_use: usize = work.layers.iter().map(|layer| layer.pixels.len()).sum();
        if len > 0 && in_use + len <= MAX_LAYER_BYTES {
            let mut pixels = work.spare_layers.pop().unwrap_or_default();
            pixels.clear();
            pixels.reserve_exact(len + PADDING);
            pixels.resize(len + PADDING, 0);
            work.layers.push(Layer { pixels, area: state.clip, paint: paint.clone() });
            // A clip mask applies once, when the layer is blended in.
            (state.layers, state.masked) = (work.layers.len(), false);
        }
        count
    }

    pub(super) fn finish_layer(&mut self) {
        let Some(layer) = self.work.layers.pop() else { return };
        let pixels =
            Source::Pixels(Plane { bytes: &layer.pixels, stride: layer.stride() }, PixelFormat::Argb8888);
        let brush = Brush::with_source(&layer.paint, pixels, layer.area.origin());
        self.painter().paint(layer.area, None, &brush);
        self.work.spare_layers.push(layer.pixels);
    }
}
