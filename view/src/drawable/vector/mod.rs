//! `<vector>`: paths that are rasterised once for each size and then drawn as a bitmap.

mod digest;
mod figure;
mod group;
mod ink;

use digest::Digest;
use group::Group;
use viewloom_graphics::{Bitmap, Canvas, ImageError, Matrix, PixelFormat, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{Diagnostic, StateSet};

use super::Drawable;
use super::attrs::Attrs;
use super::cache::{self, Key};
use super::finish::Finish;
use super::forward::forward;
use super::loader::Loader;
use super::mirror::Mirror;

/// A larger picture is stretched from a raster of this side.
const MAX_RASTER_SIDE: i32 = 2048;

#[derive(Debug)]
pub(super) struct VectorDrawable {
    /// It fills the unit square.
    root: Group,
    /// Of all but the colours that can follow the state.
    digest: u64,
    size: Size,
    finish: Finish,
    mirror: Mirror,
    raster: Option<Bitmap>,
}

impl VectorDrawable {
    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let mut digest = Digest::default();
        let [width, height] = [attr::width, attr::height].map(|side| attrs.pixel_size(side).unwrap_or(0));
        let [across, down] =
            [attr::viewportWidth, attr::viewportHeight].map(|side| digest.float(attrs, side, 0.0));
        if width <= 0 || height <= 0 {
            return Err(attrs.lacks("an android:width and an android:height above 0"));
        }
        if across <= 0.0 || down <= 0.0 {
            return Err(attrs.lacks("an android:viewportWidth and an android:viewportHeight above 0"));
        }
        let root = Group::read(loader, &mut digest, attrs, Matrix::scale(1.0 / across, 1.0 / down))?;
        let (size, finish) = (Size::new(width, height), Finish::read(attrs));
        Ok(Self { root, digest: digest.finish(), size, finish, mirror: loader.mirror(), raster: None })
    }

    fn rasterise(&mut self, size: Size) -> Result<Bitmap, ImageError> {
        let mut digest = Digest::default();
        digest.note(self.digest);
        self.root.for_each_color(&mut |color| {
            digest.note(color.now);
        });
        cache::shared(Key::Vector { digest: digest.finish(), size }, || {
            let mut raster = Bitmap::new(size, PixelFormat::Argb8888)?;
            self.root
                .draw(&mut Canvas::new(&mut raster), Matrix::scale(size.width as f32, size.height as f32));
            let bytes = raster.bytes().len();
            Ok((raster, bytes))
        })
    }
}

impl Drawable for VectorDrawable {
    forward!(finish: set_alpha, set_tint);
    forward!(mirror: set_layout_direction);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        if canvas.quick_reject(bounds) {
            return;
        }
        // The raster follows the canvas's scale, so that an enlarged icon stays sharp.
        let Matrix { sx, kx, ky, sy, .. } = canvas.matrix();
        let side = |length: i32, x: f32, y: f32| {
            ((length as f32 * (x * x + y * y).sqrt() + 0.5) as i32).clamp(1, MAX_RASTER_SIDE)
        };
        let size = Size::new(side(bounds.width(), sx, ky), side(bounds.height(), kx, sy));
        if self.raster.as_ref().is_none_or(|raster| raster.size() != size) {
            self.raster = self.rasterise(size).ok();
        }
        if let Some(raster) = &self.raster {
            let count = self.mirror.begin(canvas, bounds);
            canvas.draw_bitmap_rect(raster, Rect::from_size(size), bounds.into(), &self.finish.paint());
            canvas.restore_to_count(count);
        }
    }

    fn intrinsic_size(&self) -> Option<Size> {
        Some(self.size)
    }

    fn set_state(&mut self, state: StateSet) -> bool {
        let mut recoloured = false;
        self.root.for_each_color(&mut |color| recoloured |= color.set_state(state));
        if recoloured {
            self.raster = None;
        }
        self.finish.set_state(state) | recoloured
    }
}
