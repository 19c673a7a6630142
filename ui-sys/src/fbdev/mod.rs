//! The Linux framebuffer.

mod driver;
mod mode;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::time::Duration;
use std::{fmt, io};

use rustix::fs::OFlags;

use crate::blit::Blitter;
use crate::ioctl::open_device;
use crate::mapping::PixelSink;
use crate::{DeviceError, Picture, PictureFormat, Region};
use driver::{Driver, Kernel, VariableInfo};

const KIND: &str = "a framebuffer";

/// A framebuffer device at 16, 24 or 32 bits per pixel, in any channel order.
///
/// Its video mode is left as it was found, and its memory is never read.
#[doc(alias = "fbdev")]
pub struct Framebuffer {
    driver: Box<dyn Driver>,
    memory: Box<dyn PixelSink + Send>,
    blitter: Blitter,
    variable: VariableInfo,
    can_pan: bool,
}

impl Framebuffer {
    /// Opens a node such as `/dev/fb0`. `bits_per_pixel` overrides the depth of a driver that misreports it.
    pub fn open(path: &Path, bits_per_pixel: Option<u32>) -> Result<Self, DeviceError> {
        let node = open_device(path, OFlags::RDWR).map_err(|cause| DeviceError::new(path, KIND, cause))?;
        Self::with_driver(Box::new(Kernel(node)), path, bits_per_pixel)
    }

    fn with_driver(
        driver: Box<dyn Driver>,
        path: &Path,
        true_depth: Option<u32>,
    ) -> Result<Self, DeviceError> {
        let failed = |cause| DeviceError::new(path, KIND, cause);
        let (fixed, variable) = driver.info().map_err(failed)?;
        let (page, length) = mode::visible_page(&fixed, &variable, true_depth)
            .map_err(|cause| DeviceError::Mode { path: path.to_owned(), cause })?;
        let memory = driver.map(length).map_err(failed)?;
        if let Err(error) = driver.unblank() {
            log::debug!("{} has no control of blanking: {error}", path.display());
        }
        let variable = VariableInfo { activate: 0, ..variable };
        Ok(Self { driver, memory, blitter: Blitter::new(page), variable, can_pan: true })
    }

    /// The visible width and height in pixels.
    pub fn size(&self) -> (u32, u32) {
        self.blitter.page.size
    }

    /// The width and height in millimetres, if the driver gives any.
    pub fn physical_size(&self) -> Option<(u32, u32)> {
        let size = [self.variable.width_mm, self.variable.height_mm];
        size.iter().all(|side| (1..u32::MAX).contains(side)).then_some(size.into())
    }

    /// The time between refreshes of the panel; that of 60 Hz if the driver's timings are not believable.
    pub fn refresh_interval(&self) -> Duration {
        mode::refresh_interval(&self.variable)
    }

    /// The picture format that is cheapest to show.
    pub fn preferred_format(&self) -> PictureFormat {
        if self.blitter.page.layout.bytes == 2 { PictureFormat::Rgb565 } else { PictureFormat::Xrgb8888 }
    }

    /// Whether the driver claims 16 bits per pixel for rows that would hold exactly 32. It is believed, since
    /// padding looks the same.
    pub fn depth_is_doubtful(&self) -> bool {
        mode::depth_is_doubtful(&self.blitter.page, &self.variable)
    }

    /// Shows the `changed` regions of `picture`. They are given in the picture's own, unturned coordinates.
    pub fn present(&mut self, picture: &Picture<'_>, changed: impl IntoIterator<Item = Region>) {
        for region in changed {
            self.blitter.copy(picture, region, self.memory.as_mut());
        }
        // Some panels update only on a pan, even one to where they already are.
        if self.can_pan
            && let Err(error) = self.driver.pan(self.variable)
        {
            self.can_pan = matches!(error.kind(), io::ErrorKind::ResourceBusy | io::ErrorKind::Interrupted);
        }
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        // Only drivers with deferred I/O know this request; the others have shown the last frame already.
        let _ = self.driver.flush();
    }
}

impl fmt::Debug for Framebuffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Framebuffer").field("page", &self.blitter.page).finish_non_exhaustive()
    }
}
