//! `<vector>`: paths that are rasterised once for each size and then drawn as a bitmap.

mod animated;
mod digest;
mod figure;
mod group;
mod ink;

use std::rc::Rc;

pub use animated::AnimatedVectorDrawable;
use digest::Digest;
use group::Group;
use viewloom_graphics::{Bitmap, Canvas, Color, ImageError, Matrix, PixelFormat, Rect, Size};
use viewloom_resources::android::attr;
use viewloom_resources::{Diagnostic, StateSet};

use super::Drawable;
use super::attrs::Attrs;
use super::cache::{self, Key};
use super::finish::Finish;
use super::forward::forward;
use super::loader::Loader;
use super::mirror::Mirror;
use crate::animation::{Sample, Target};

/// A larger picture is stretched from a raster of this side.
const MAX_RASTER_SIDE: i32 = 2048;

#[derive(Debug)]
pub(super) struct VectorDrawable {
    /// It fills the unit square.
    root: Group,
    /// Of all but the colours that can follow the state.
    /// `None` once an animation has made it unlike any other.
    digest: Option<u64>,
    name: Option<String>,
    /// An animation has changed it since it was rasterised.
    changed: bool,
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
        let root = Group::read_root(loader, &mut digest, attrs, [across, down])?;
        let name = attrs.string(attr::name);
        let (size, finish) = (Size::new(width, height), Finish::read(attrs));
        Ok(Self {
            root,
            digest: Some(digest.finish()),
            name,
            changed: false,
            size,
            finish,
            mirror: loader.mirror(),
            raster: None,
        })
    }

    fn part(&mut self, name: &str) -> Option<&mut dyn Target> {
        if self.name.as_deref() == Some(name) { Some(&mut self.finish) } else { self.root.find(name) }
    }

    fn change(&mut self, name: &str, change: impl FnOnce(&mut dyn Target)) {
        if self.part(name).map(change).is_some() {
            (self.digest, self.changed) = (None, true);
        }
    }

    fn paint(&self, raster: &mut Bitmap) {
        let Size { width, height } = raster.size();
        let mut canvas = Canvas::new(raster);
        canvas.clear(Color::TRANSPARENT);
        self.root.draw(&mut canvas, Matrix::scale(width as f32, height as f32));
    }

    fn rasterise(&mut self, size: Size) -> Result<Bitmap, ImageError> {
        if self.digest.is_none() {
            let old = self.raster.take().filter(|raster| raster.size() == size);
            let mut raster = old.map_or_else(|| Bitmap::new(size, PixelFormat::Argb8888), Ok)?;
            self.paint(&mut raster);
            return Ok(raster);
        }
        let mut digest = Digest::default();
        digest.note(self.digest);
        self.root.for_each_color(&mut |color| {
            digest.note(color.now);
        });
        cache::shared(Key::Vector { digest: digest.finish(), size }, || {
            let mut raster = Bitmap::new(size, PixelFormat::Argb8888)?;
            self.paint(&mut raster);
            let bytes = raster.bytes().len();
            Ok((raster, bytes))
        })
    }
}

/// The `<vector>` itself has only its opacity to animate.
impl Target for Finish {
    fn get(&mut self, property: &str) -> Option<Sample> {
        (property == "alpha").then_some(Sample::Number(self.base_alpha))
    }

    fn set(&mut self, property: &Rc<str>, value: Sample) {
        if let ("alpha", Sample::Number(alpha)) = (&**property, value) {
            self.base_alpha = alpha;
        }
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
        if std::mem::take(&mut self.changed)
            || self.raster.as_ref().is_none_or(|raster| raster.size() != size)
        {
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
