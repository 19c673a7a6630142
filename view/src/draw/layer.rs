//! Keeping a subtree's pixels, so that it can be moved and faded without being drawn again.

use viewloom_graphics::{Bitmap, Canvas, Color, Paint, PixelFormat, Size};

use crate::handle::ViewKey;
use crate::{Ui, ViewNode};

#[derive(Default)]
pub(crate) struct Layer {
    pixels: Option<Bitmap>,
    up_to_date: bool,
}

impl ViewNode {
    #[inline]
    pub(crate) fn has_layer(&self) -> bool {
        self.extras.as_ref().is_some_and(|extras| extras.layer.is_some())
    }

    #[inline]
    fn layer_mut(&mut self) -> Option<&mut Layer> {
        self.extras.as_mut()?.layer.as_deref_mut()
    }

    #[inline]
    pub(crate) fn spoil_layer(&mut self) {
        if let Some(layer) = self.layer_mut() {
            layer.up_to_date = false;
        }
    }
}

impl Ui {
    pub(crate) fn free_layer(&mut self, key: ViewKey) {
        if let Some(layer) = self.nodes[key].layer_mut() {
            *layer = Layer::default();
        }
    }

    /// Gives back the memory of every layer and shared cache. They fill again as they are needed.
    #[doc(alias = "onTrimMemory")]
    pub fn trim_memory(&mut self) {
        for layer in self.nodes.values_mut().filter_map(ViewNode::layer_mut) {
            *layer = Layer::default();
        }
        crate::drawable::trim();
        viewloom_graphics::trim_caches();
    }

    pub(super) fn draw_from_layer(&mut self, key: ViewKey, canvas: &mut Canvas<'_>, alpha: u8) {
        let Some(Layer { pixels, up_to_date }) = self.nodes[key].layer_mut().map(std::mem::take) else {
            return;
        };
        let Some(mut pixels) = pixels.or_else(|| self.new_layer_bitmap(key)) else {
            // The view is restored to its parent's canvas state after this, which closes the layer.
            canvas.save_layer(self.nodes[key].bounds(), alpha);
            return self.draw_body(key, canvas, &[]);
        };
        if !up_to_date {
            let mut own = Canvas::new(&mut pixels);
            own.clear(Color::TRANSPARENT);
            self.draw_body(key, &mut own, &[]);
        }
        canvas.draw_bitmap(&pixels, 0, 0, &Paint::default().with_alpha(alpha).with_filter(true));
        if let Some(layer) = self.nodes[key].layer_mut() {
            *layer = Layer { pixels: Some(pixels), up_to_date: true };
        }
    }

    /// The view as it looks now, unless it is larger than a layer may be.
    pub(crate) fn picture_of(&mut self, key: ViewKey) -> Option<Bitmap> {
        let mut picture = self.new_layer_bitmap(key)?;
        self.draw_body(key, &mut Canvas::new(&mut picture), &[]);
        Some(picture)
    }

    /// A layer may take no more memory than a 32-bit copy of its window.
    fn new_layer_bitmap(&self, key: ViewKey) -> Option<Bitmap> {
        let area = |size: Size| i64::from(size.width) * i64::from(size.height);
        let size = self.nodes[key].size();
        let fits = area(size) <= area(self.nodes[self.root_of(key)].size());
        fits.then(|| Bitmap::new(size, PixelFormat::Argb8888).ok())?
    }
}
