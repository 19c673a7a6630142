//! The drawing surface and its state.

mod clip;
mod image;
mod layer;
mod painter;
mod round_rect;
mod shadow;
mod shapes;
mod slide;
mod text;
mod text_shadow;
mod transform;
mod workspace;

use painter::Painter;
use transform::Transform;
pub(crate) use workspace::trim;
use workspace::{Lease, Tools};

use crate::{Bitmap, ImageError, Matrix, PixelFormat, Rect, Size};

/// [`Canvas::restore`] was called more often than [`Canvas::save`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the canvas was restored more often than it was saved; pair each restore with an earlier save")]
#[non_exhaustive]
pub struct RestoreError;

/// What `save` records.
#[derive(Clone, Copy, Debug)]
struct State {
    transform: Transform,
    /// In device pixels, and always within the current layer.
    clip: Rect,
    /// How many of the workspace's clip masks are in use, and whether the last of them applies.
    masks: usize,
    masked: bool,
    layers: usize,
}

/// Draws into pixels that it borrows.
///
/// Drawing under a clip rectangle gives exactly the pixels that drawing without it gives there, so a partial redraw
/// equals a full one. A canvas is cheap to make: its buffers come from a pool that belongs to the thread.
pub struct Canvas<'a> {
    bytes: &'a mut [u8],
    size: Size,
    stride: usize,
    format: PixelFormat,
    state: State,
    draws: u32,
    work: Lease,
}

impl<'a> Canvas<'a> {
    /// A canvas on `bitmap`.
    pub fn new(bitmap: &'a mut Bitmap) -> Self {
        let (size, stride, format) = (bitmap.size(), bitmap.stride(), bitmap.format());
        Self::over(bitmap.bytes_mut(), size, stride, format)
    }

    /// A canvas on rows of pixels that start `stride` bytes apart. The limits on `size` are those of [`Bitmap`].
    pub fn from_bytes(
        bytes: &'a mut [u8],
        size: Size,
        stride: usize,
        format: PixelFormat,
    ) -> Result<Self, ImageError> {
        crate::bitmap::checked_area(size.width.into(), size.height.into())?;
        let row = size.width as usize * format.bytes_per_pixel();
        if stride < row {
            return Err(ImageError::BadStride { stride, row });
        }
        let needed = if size.is_empty() {
            0
        } else {
            stride.saturating_mul(size.height as usize - 1).saturating_add(row)
        };
        if bytes.len() < needed {
            return Err(ImageError::BadBuffer { needed, given: bytes.len() });
        }
        Ok(Self::over(bytes, size, stride, format))
    }

    fn over(bytes: &'a mut [u8], size: Size, stride: usize, format: PixelFormat) -> Self {
        let state = State {
            transform: Transform::IDENTITY,
            clip: Rect::from_size(size),
            masks: 0,
            masked: false,
            layers: 0,
        };
        Self { bytes, size, stride, format, state, draws: 0, work: Lease::take() }
    }

    /// The size of the target, whatever the clip and the transform.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The format of the target.
    pub fn format(&self) -> PixelFormat {
        self.format
    }

    /// Records the transform and the clip, and returns the count with which to go back to them.
    #[inline]
    pub fn save(&mut self) -> usize {
        self.work.saved.push(self.state);
        self.work.saved.len()
    }

    /// One more than the number of saves that have not been restored.
    #[doc(alias = "getSaveCount")]
    pub fn save_count(&self) -> usize {
        self.work.saved.len() + 1
    }

    /// Goes back to the last save, and draws its layer if it made one.
    #[inline]
    pub fn restore(&mut self) -> Result<(), RestoreError> {
        self.state = self.work.saved.pop().ok_or(RestoreError)?;
        if self.work.layers.len() > self.state.layers {
            self.finish_layer();
        }
        Ok(())
    }

    /// Restores the save that returned `count`, and every later one.
    #[inline]
    #[doc(alias = "restoreToCount")]
    pub fn restore_to_count(&mut self, count: usize) {
        while self.work.saved.len() >= count && self.restore().is_ok() {}
    }

    /// Moves later drawing.
    #[inline]
    pub fn translate(&mut self, dx: f32, dy: f32) {
        self.state.transform.translate(dx, dy);
    }

    /// As [`translate`](Self::translate), by whole pixels, which is quicker.
    #[inline]
    pub fn offset(&mut self, dx: i32, dy: i32) {
        let transform = &mut self.state.transform;
        if transform.aligned {
            transform.origin = transform.shifted(dx, dy)
        } else {
            transform.translate(dx as f32, dy as f32)
        }
    }

    /// Scales later drawing about the origin.
    pub fn scale(&mut self, sx: f32, sy: f32) {
        self.concat(Matrix::scale(sx, sy));
    }

    /// Turns later drawing clockwise about the origin.
    pub fn rotate(&mut self, degrees: f32) {
        self.concat(Matrix::rotate(degrees));
    }

    /// Applies `matrix` to later drawing, before the present transform.
    pub fn concat(&mut self, matrix: Matrix) {
        self.state.transform.concat(matrix);
    }

    /// The transform from the present coordinates to the target's pixels.
    pub fn matrix(&self) -> Matrix {
        self.state.transform.whole()
    }

    /// The painter for the current layer and clip, and the tools that make coverage for it.
    #[inline]
    fn split(&mut self) -> (Painter<'_>, &mut Tools) {
        self.draws = self.draws.wrapping_add(1);
        let work = &mut *self.work;
        let (bytes, stride, format, corner) = match work.layers.last_mut() {
            None => (&mut *self.bytes, self.stride, self.format, crate::Point::ZERO),
            Some(layer) => {
                let stride = layer.stride();
                (layer.pixels.as_mut_slice(), stride, PixelFormat::Argb8888, layer.area.origin())
            }
        };
        let mask = self.state.masked.then(|| &work.masks[self.state.masks - 1]);
        (
            Painter { bytes, stride, format, corner, clip: self.state.clip, mask, rows: &mut work.rows },
            &mut work.tools,
        )
    }

    #[inline]
    fn painter(&mut self) -> Painter<'_> {
        self.split().0
    }
}

impl std::fmt::Debug for Canvas<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut fields = f.debug_struct("Canvas");
        fields
            .field("size", &self.size)
            .field("format", &self.format)
            .field("state", &self.state)
            .finish_non_exhaustive()
    }
}
