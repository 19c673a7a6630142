//! A picture of pixels.

use viewloom_graphics::{
    Bitmap, Canvas, Gravity, LayoutDirection, Matrix, Rect, RectF, Shader, Size, TileMode,
};
use viewloom_resources::android::attr;

use super::Drawable;
use super::attrs::Attrs;
use super::cache::{self, Key};
use super::finish::Finish;
use super::forward::forward;
use super::mirror::Mirror;

/// Past this many pixels, a stretched picture is filtered at each draw and no copy is kept.
pub(super) const MAX_COPY: u64 = 1920 * 1200;

/// A bitmap that is stretched over its bounds, placed in them by a gravity, or tiled.
///
/// It is resampled once for each size that it is drawn at.
#[derive(Debug)]
pub struct BitmapDrawable {
    bitmap: Bitmap,
    gravity: Gravity,
    tiles: Option<[TileMode; 2]>,
    filter: bool,
    finish: Finish,
    mirror: Mirror,
    /// The bitmap at the size last drawn.
    fitted: Bitmap,
}

impl BitmapDrawable {
    /// Stretches `bitmap`, whose size in pixels is the intrinsic size.
    pub fn new(bitmap: Bitmap) -> Self {
        Self::styled(bitmap, Finish::default(), Mirror::default())
    }

    pub(super) fn styled(bitmap: Bitmap, finish: Finish, mirror: Mirror) -> Self {
        Self {
            fitted: bitmap.clone(),
            bitmap,
            gravity: Gravity::FILL,
            tiles: None,
            filter: true,
            finish,
            mirror,
        }
    }

    pub(super) fn with_attrs(self, attrs: &Attrs) -> Self {
        // Every source pixel counts in a resampled copy, which is all that a mipmap is for.
        attrs.bool(attr::mipMap);
        let both = attrs.tile_mode(attr::tileMode);
        let [x, y] = [attr::tileModeX, attr::tileModeY].map(|axis| attrs.tile_mode(axis).or(both));
        Self {
            gravity: attrs.gravity(attr::gravity).unwrap_or(Gravity::FILL),
            tiles: x.or(y).map(|_| [x.unwrap_or_default(), y.unwrap_or_default()]),
            filter: attrs.bool(attr::filter).unwrap_or(true),
            ..self
        }
    }

    /// Places the bitmap in its bounds. The default is [`Gravity::FILL`].
    #[must_use]
    #[doc(alias = "setGravity")]
    pub fn with_gravity(self, gravity: Gravity) -> Self {
        Self { gravity, ..self }
    }

    /// Tiles the bitmap from the top left corner of its bounds, whatever the gravity.
    #[must_use]
    #[doc(alias = "setTileModeXY")]
    pub fn with_tile_modes(self, x: TileMode, y: TileMode) -> Self {
        Self { tiles: Some([x, y]), ..self }
    }

    /// Sets whether a stretched bitmap is smoothed (the default) or shows its pixels.
    #[must_use]
    #[doc(alias = "setFilterBitmap")]
    pub fn with_filter(self, filter: bool) -> Self {
        Self { filter, ..self }
    }

    /// The pixels; those of a resource are already scaled to the screen's density.
    #[doc(alias = "getBitmap")]
    pub fn bitmap(&self) -> &Bitmap {
        &self.bitmap
    }

    fn place(&self, bounds: Rect) -> Rect {
        match self.tiles {
            Some(_) => bounds,
            None => self.gravity.apply(self.bitmap.size(), bounds, self.mirror.direction),
        }
    }

    fn fit(&mut self, place: Rect) {
        let size = if self.filter && place.area() <= MAX_COPY { place.size() } else { self.bitmap.size() };
        if size == self.bitmap.size() {
            self.fitted = self.bitmap.clone();
        } else if size != self.fitted.size() {
            let source = &self.bitmap;
            let key = Key::Scaled { address: source.bytes().as_ptr().addr(), size };
            let scaled = cache::shared(key, || {
                source.scaled(size).map(|copy| {
                    let bytes = copy.bytes().len() + source.bytes().len();
                    ([copy, source.clone()], bytes)
                })
            });
            self.fitted = scaled.map_or_else(|_| source.clone(), |[copy, _]| copy);
        }
    }
}

impl Drawable for BitmapDrawable {
    forward!(finish: set_state, set_alpha, set_tint);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let place = self.place(bounds);
        if self.bitmap.size().is_empty() || canvas.quick_reject(place.intersect(bounds)) {
            return;
        }
        let paint = self.finish.paint().with_filter(self.filter);
        let count = canvas.save();
        if !bounds.contains_rect(place) {
            canvas.clip_rect(bounds);
        }
        self.mirror.begin(canvas, place);
        if let Some([x, y]) = self.tiles {
            let corner = Matrix::translate(place.left as f32, place.top as f32);
            canvas.draw_rect(
                place.into(),
                &paint.with_shader(Shader::bitmap(&self.bitmap, x, y).with_matrix(corner)),
            );
        } else {
            self.fit(place);
            canvas.draw_bitmap_rect(&self.fitted, Rect::from_size(self.fitted.size()), place.into(), &paint);
        }
        canvas.restore_to_count(count);
    }

    fn intrinsic_size(&self) -> Option<Size> {
        Some(self.bitmap.size())
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        let opaque = self.bitmap.is_opaque() && !self.bitmap.size().is_empty() && self.finish.keeps_opaque();
        if opaque { self.place(bounds).intersect(bounds) } else { Rect::EMPTY }
    }

    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        self.bitmap.is_opaque().then(|| (self.place(bounds).intersect(bounds).into(), 0.0))
    }

    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        let moves = self.gravity.absolute(direction) != self.gravity.absolute(self.mirror.direction);
        self.mirror.set_layout_direction(direction) | moves
    }
}
