//! The Linux framebuffer.

mod driver;
mod mode;
#[cfg(test)]
mod tests;
mod vsync;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use rustix::fs::OFlags;

use crate::blit::Blitter;
use crate::error::is_gone;
use crate::ioctl::open_device;
use crate::mapping::PixelSink;
use crate::panel::Backlog;
use crate::{DeviceError, Panel, PanelOptions, Picture, PictureFormat, Region};
use driver::{Driver, Kernel, VariableInfo};
use vsync::Vsync;

const KIND: &str = "a framebuffer";

/// A framebuffer device at 16, 24 or 32 bits per pixel in any channel order, or in 8-bit grey.
///
/// Its video mode is left as it was found, and its memory is never read.
#[doc(alias = "fbdev")]
pub struct Framebuffer {
    driver: Arc<dyn Driver>,
    name: String,
    memory: Box<dyn PixelSink + Send>,
    blitter: Blitter,
    /// The mode and the page that were found.
    found: VariableInfo,
    /// The same, with the page that is on screen.
    shown: VariableInfo,
    flipping: Option<Flipping>,
    can_pan: bool,
    is_lit: bool,
    is_gone: bool,
}

struct Flipping {
    /// The first row of the page that is not on screen.
    hidden: u32,
    backlog: Backlog,
    vsync: Option<Vsync>,
}

impl Framebuffer {
    /// Opens a node such as `/dev/fb0`. Nothing on screen changes until a picture is presented.
    pub fn open(path: &Path, options: &PanelOptions) -> Result<Self, DeviceError> {
        let node = open_device(path, OFlags::RDWR).map_err(|cause| DeviceError::new(path, KIND, cause))?;
        Self::with_driver(Arc::new(Kernel(node)), path, options)
    }

    fn with_driver(
        driver: Arc<dyn Driver>,
        path: &Path,
        options: &PanelOptions,
    ) -> Result<Self, DeviceError> {
        let failed = |cause| DeviceError::new(path, KIND, cause);
        let (fixed, variable) = driver.info().map_err(failed)?;
        let (page, length) = mode::visible_page(&fixed, &variable, options.bits_per_pixel)
            .map_err(|cause| DeviceError::Mode { path: path.to_owned(), cause })?;
        let memory = driver.map(length).map_err(failed)?;
        let name = String::from_utf8_lossy(&fixed.id).trim_end_matches('\0').to_owned();
        // Some of DRM's stand-in framebuffers accept a pan and do not show it.
        let flips = options.flip.unwrap_or(!name.contains("drm"));
        let flipping = mode::second_page(&fixed, &variable, &page).filter(|_| flips).map(|hidden| Flipping {
            hidden,
            backlog: Backlog::new(),
            vsync: Vsync::start(Arc::clone(&driver)),
        });
        let (found, mut blitter) = (VariableInfo { activate: 0, ..variable }, Blitter::new(page));
        blitter.dither = options.dither;
        let (can_pan, is_lit, is_gone) = (true, false, false);
        Ok(Self { driver, name, memory, blitter, found, shown: found, flipping, can_pan, is_lit, is_gone })
    }

    /// Whether the driver claims 16 bits per pixel for rows that would hold exactly 32. It is believed, since
    /// padding looks the same.
    pub fn depth_is_doubtful(&self) -> bool {
        mode::depth_is_doubtful(&self.blitter.page, &self.found)
    }

    /// Points the blitter at the page that begins at row `to` instead of that at row `from`.
    fn aim(blitter: &mut Blitter, from: u32, to: u32) {
        let page = &mut blitter.page;
        page.origin = page.origin - from as usize * page.stride + to as usize * page.stride;
    }

    /// Returns whether the frame is on its way to the screen. If not, flipping is given up.
    fn flip(&mut self, picture: &Picture<'_>, changed: &[Region]) -> bool {
        let Some(flipping) = &mut self.flipping else { return false };
        flipping.vsync.take_if(|vsync| !vsync.wait());
        let (front, back) = (self.shown.y_offset, flipping.hidden);
        Self::aim(&mut self.blitter, front, back);
        flipping
            .backlog
            .settle(changed, |region| _ = self.blitter.copy(picture, region, self.memory.as_mut()));
        if let Err(error) = self.driver.pan(VariableInfo { y_offset: back, ..self.shown }) {
            log::info!("the framebuffer cannot flip, so one page is used: {error}");
            Self::aim(&mut self.blitter, back, front);
            self.flipping = None;
            return false;
        }
        (self.shown.y_offset, flipping.hidden) = (back, front);
        flipping.vsync.iter_mut().for_each(Vsync::request);
        true
    }
}

impl Panel for Framebuffer {
    fn size(&self) -> (u32, u32) {
        self.blitter.page.size
    }

    fn physical_size(&self) -> Option<(u32, u32)> {
        let size = [self.found.width_mm, self.found.height_mm];
        size.iter().all(|side| (1..u32::MAX).contains(side)).then_some(size.into())
    }

    fn refresh_interval(&self) -> Duration {
        mode::refresh_interval(&self.found)
    }

    fn preferred_format(&self) -> PictureFormat {
        self.blitter.preferred_format()
    }

    fn describe(&self) -> String {
        let page = &self.blitter.page;
        let pages = if self.flipping.is_some() { "flips between two pages" } else { "copies to one page" };
        format!(
            "{:?}, {} bits per pixel, {}-byte rows, {pages}",
            self.name,
            page.layout.bytes * 8,
            page.stride
        )
    }

    fn present(&mut self, picture: &Picture<'_>, changed: &[Region]) {
        if !self.is_lit {
            self.set_power(true);
        }
        if self.is_gone || self.flip(picture, changed) {
            return;
        }
        for &region in changed {
            self.blitter.copy(picture, region, self.memory.as_mut());
        }
        // Some panels update only on a pan, even one to where they already are.
        if self.can_pan
            && let Err(error) = self.driver.pan(self.shown)
        {
            self.can_pan = matches!(error.kind(), io::ErrorKind::ResourceBusy | io::ErrorKind::Interrupted);
            self.is_gone = is_gone(&error);
        }
    }

    fn set_power(&mut self, on: bool) {
        self.is_lit = on;
        if let Err(error) = self.driver.set_power(on) {
            log::debug!("the framebuffer has no control of blanking: {error}");
        }
    }

    fn set_active(&mut self, active: bool) {
        // The other console may use either page, and another mode.
        self.flipping.iter_mut().for_each(|flipping| flipping.backlog = Backlog::new());
        if let Err(error) = self.driver.restore_mode(if active { self.shown } else { self.found }) {
            log::debug!("the framebuffer's mode was not set again: {error}");
        }
    }

    fn probe(&mut self) -> bool {
        let geometry = |mode: &VariableInfo| (mode.width, mode.height, mode.bits_per_pixel);
        self.is_gone |= !self.driver.info().is_ok_and(|(_, now)| geometry(&now) == geometry(&self.found));
        !self.is_gone
    }
}

impl Drop for Framebuffer {
    fn drop(&mut self) {
        if self.shown.y_offset != self.found.y_offset {
            let _ = self.driver.pan(self.found);
        }
        // Only drivers with deferred I/O know this request; the others have shown the last frame already.
        let _ = self.driver.flush();
    }
}

impl fmt::Debug for Framebuffer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Framebuffer").field("page", &self.blitter.page).finish_non_exhaustive()
    }
}
