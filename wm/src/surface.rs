//! A window's pixels, as its client sees them.

use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use viewloom_graphics::{Canvas, Damage, ImageError, PixelFormat, Size};

/// Which surface a window has, and the buffer that it needs. For those who keep a client's pixels elsewhere.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SurfaceShape {
    pub(crate) serial: u64,
    /// The buffer's size.
    #[serde(with = "crate::wire::size")]
    pub size: Size,
    /// Its format.
    #[serde(with = "crate::wire::format")]
    pub format: PixelFormat,
}

impl SurfaceShape {
    /// The bytes in a row, which has no padding.
    pub fn stride(&self) -> usize {
        self.size.width.unsigned_abs() as usize * self.format.bytes_per_pixel()
    }

    /// The bytes in the buffer.
    pub fn length(&self) -> usize {
        self.stride().saturating_mul(self.size.height.unsigned_abs() as usize)
    }
}

/// Why pixels could not be reached.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SurfaceError {
    /// The window was hidden or removed.
    #[error("the surface is gone, since its window was hidden or removed; get a new one from relayout")]
    Lost,
    /// Someone is drawing on them.
    #[error("the pixels are being drawn on; wait until that draw has returned")]
    Busy,
    /// No buffer could be made.
    #[error("the surface has no buffer: {0}")]
    Buffer(#[from] ImageError),
}

/// What stands behind a [`Surface`], for those who implement [`WindowManager`](crate::WindowManager).
pub trait SurfaceBackend: Send + Sync {
    /// Calls `paint` at most once, as [`Surface::draw`] describes, and shows the result.
    fn draw(
        &self,
        damage: &Damage,
        paint: &mut dyn FnMut(&mut Canvas<'_>, &Damage),
    ) -> Result<(), SurfaceError>;
}

/// A window's pixels. Clones name the same pixels, and any thread may draw.
///
/// It follows its window's size, and is lost when the window is hidden or removed.
#[derive(Clone)]
pub struct Surface(Arc<dyn SurfaceBackend>);

impl Surface {
    /// A surface served by `backend`.
    pub fn new(backend: impl SurfaceBackend + 'static) -> Self {
        Self(Arc::new(backend))
    }

    /// Lets `paint` repaint the damaged part, and shows the result before returning.
    ///
    /// `paint` gets the damage that it must cover: what was asked for, cut to the surface, or everything if the
    /// surface is new or resized. If that is nothing, it is not called. The canvas is not clipped and holds the
    /// previous frame, so paint only within the damage, and on a translucent surface clear it first.
    #[doc(alias = "lockCanvas", alias = "unlockCanvasAndPost")]
    pub fn draw(
        &self,
        damage: &Damage,
        paint: impl FnOnce(&mut Canvas<'_>, &Damage),
    ) -> Result<(), SurfaceError> {
        let mut paint = Some(paint);
        self.0.draw(damage, &mut |canvas, damage| {
            if let Some(paint) = paint.take() {
                paint(canvas, damage);
            }
        })
    }
}

impl fmt::Debug for Surface {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Surface").finish_non_exhaustive()
    }
}
