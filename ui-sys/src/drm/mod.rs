//! DRM with dumb buffers.

mod card;
mod choice;
mod driver;
#[cfg(test)]
mod tests;

use std::path::Path;
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

use rustix::io::Errno;

use crate::blit::{Blitter, Page};
use crate::error::is_gone;
use crate::layout::PixelLayout;
use crate::panel::Backlog;
use crate::{DeviceError, Panel, PanelOptions, Picture, PictureFormat, Region, lock};
use card::Card;
use driver::{Buffer, Clip, Connector, Mode, Scanout};

const KIND: &str = "a DRM device";
/// These take damage hints, yet scan out the buffer itself, so that a single one would tear.
const SCAN_OUT_DIRECTLY: [&str; 8] =
    ["amdgpu", "i915", "msm", "nouveau", "omapdrm", "radeon", "rockchip", "xe"];
/// A busy flip is tried this often and this far apart, which spans a refresh at 50 Hz.
const FLIP_TRIES: (u32, Duration) = (8, Duration::from_millis(3));

/// One connector of a DRM device. What it showed before comes back when this is dropped.
///
/// A driver that sends damage to its panel, as SPI, USB and virtual ones do, gets one buffer and hints of what
/// changed. Any other flips between two.
#[doc(alias = "KMS")]
pub struct DrmOutput {
    card: Arc<Card>,
    connector: Connector,
    options: PanelOptions,
    crtc: u32,
    mode: Mode,
    /// The one on screen first.
    buffers: Vec<Buffer>,
    blitter: Blitter,
    backlog: Backlog,
    takes_hints: bool,
    /// When the cirrus driver converts the depth, it misplaces damage that does not begin at the left edge.
    needs_whole_rows: bool,
    clips: Vec<Clip>,
    /// Whether the CRTC shows the first buffer.
    is_set: bool,
    has_shown: bool,
    has_warned: bool,
}

impl DrmOutput {
    /// Opens a connector of a node such as `/dev/dri/card0` that this process does not have open already. Nothing
    /// on screen changes until a picture is presented.
    pub fn open(path: &Path, options: &PanelOptions) -> Result<Self, DeviceError> {
        Self::on_card(Card::open(path).map_err(|cause| DeviceError::new(path, KIND, cause))?, path, options)
    }

    fn on_card(card: Arc<Card>, path: &Path, options: &PanelOptions) -> Result<Self, DeviceError> {
        let unusable = |cause| DeviceError::Mode { path: path.to_owned(), cause };
        let free = card.free_connectors().map_err(|cause| match Errno::from_io_error(&cause) {
            Some(Errno::OPNOTSUPP | Errno::INVAL) => {
                unusable("it only renders, and drives no display".into())
            }
            _ => DeviceError::new(path, KIND, cause),
        })?;
        let connector = choice::connector(&free, options).map_err(unusable)?.clone();
        let mode = choice::mode(&connector, options).map_err(unusable)?;
        let (buffers, blitter, takes_hints) = allocate(&card, &mode, options).map_err(|cause| {
            unusable(match cause.kind() {
                io::ErrorKind::PermissionDenied => "another program is steering it; stop that one".into(),
                _ => format!(
                    "it gives no buffer of {}x{} ({cause}); choose a smaller mode",
                    mode.hdisplay, mode.vdisplay
                ),
            })
        })?;
        let crtc = connector.crtcs[0];
        lock(&card.claimed).push((connector.id, crtc));
        Ok(Self {
            needs_whole_rows: card.driver.name().starts_with("cirrus"),
            card,
            connector,
            options: options.clone(),
            crtc,
            mode,
            buffers,
            blitter,
            backlog: Backlog::new(),
            takes_hints,
            clips: Vec::new(),
            is_set: false,
            has_shown: false,
            has_warned: false,
        })
    }

    fn scan_out(&mut self) -> io::Result<()> {
        let framebuffer = self.buffers[0].framebuffer;
        let scanout = Scanout { crtc: self.crtc, framebuffer, corner: (0, 0), mode: Some(self.mode) };
        self.card.driver.set_scanout(self.connector.id, scanout)?;
        (self.is_set, self.has_shown) = (true, true);
        Ok(())
    }

    fn flip(&mut self) -> io::Result<()> {
        for _ in 0..FLIP_TRIES.0 {
            match self.card.flip(self.crtc, self.buffers[0].framebuffer) {
                Ok(()) => return Ok(()),
                Err(error) if error.kind() == io::ErrorKind::ResourceBusy => std::thread::sleep(FLIP_TRIES.1),
                Err(_) => break,
            }
        }
        // This waits for whatever is in the way, and every driver has it.
        self.scan_out()
    }

    fn show(&mut self, picture: &Picture<'_>, changed: &[Region]) -> io::Result<()> {
        if let [_, back] = &mut self.buffers[..] {
            self.card.finish_flip(self.crtc);
            self.backlog
                .settle(changed, |region| _ = self.blitter.copy(picture, region, back.memory.as_mut()));
            self.buffers.swap(0, 1);
            return if self.is_set { self.flip() } else { self.scan_out() };
        }
        self.clips.clear();
        for &region in changed {
            let Region { x, y, width, height } =
                self.blitter.copy(picture, region, self.buffers[0].memory.as_mut());
            let [x1, y1, x2, y2] =
                [if self.needs_whole_rows { 0 } else { x }, y, x + width, y + height].map(|edge| edge as u16);
            self.clips.extend((x1 < x2 && y1 < y2).then_some(Clip { x1, y1, x2, y2 }));
        }
        match self.is_set {
            false => self.scan_out(),
            true if !self.takes_hints || self.clips.is_empty() => Ok(()),
            true => self.card.driver.mark_dirty(self.buffers[0].framebuffer, &self.clips),
        }
    }
}

/// The buffers for a mode, their blitter, and whether the driver takes damage hints.
fn allocate(card: &Card, mode: &Mode, options: &PanelOptions) -> io::Result<(Vec<Buffer>, Blitter, bool)> {
    let (driver, size) = (&card.driver, choice::size(mode));
    let create = |bits| driver.create(size, bits).map(|buffer| (buffer, bits));
    let (first, bits) = match options.bits_per_pixel {
        Some(bits) => create(bits),
        None if driver.preferred_depth() == Some(16) => create(16).or_else(|_| create(32)),
        None => create(32).or_else(|error| create(16).map_err(|_| error)),
    }?;
    // Only the device's master may ask this, so it also finds out whether another program has the device.
    let takes_hints = match driver.mark_dirty(first.framebuffer, &[Clip { x1: 0, y1: 0, x2: 1, y2: 1 }]) {
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {
            driver.destroy(first);
            return Err(error);
        }
        answer => answer.is_ok(),
    };
    let flips = options.flip.unwrap_or(!takes_hints || SCAN_OUT_DIRECTLY.contains(&driver.name().as_str()));
    let second = flips.then(|| driver.create(size, bits).ok()).flatten();
    let mut blitter =
        Blitter::new(Page { size, origin: 0, stride: first.stride, layout: PixelLayout::usual(bits) });
    blitter.dither = options.dither;
    Ok(([first].into_iter().chain(second).collect(), blitter, takes_hints))
}

impl Panel for DrmOutput {
    fn size(&self) -> (u32, u32) {
        choice::size(&self.mode)
    }

    fn physical_size(&self) -> Option<(u32, u32)> {
        Some(self.connector.millimetres).filter(|&(width, height)| width > 0 && height > 0)
    }

    fn refresh_interval(&self) -> Duration {
        choice::refresh_interval(&self.mode)
    }

    fn preferred_format(&self) -> PictureFormat {
        self.blitter.preferred_format()
    }

    fn describe(&self) -> String {
        let pages = match (self.buffers.len(), self.takes_hints) {
            (2, _) => "flips between two buffers",
            (_, true) => "sends damage from one buffer",
            _ => "copies to one buffer",
        };
        let (name, bits) = (self.card.driver.name(), self.blitter.page.layout.bytes * 8);
        format!("{name:?} on {}, {bits} bits per pixel, {pages}", self.connector.name)
    }

    fn present(&mut self, picture: &Picture<'_>, changed: &[Region]) {
        if let Err(error) = self.show(picture, changed) {
            self.is_set = false;
            if !std::mem::replace(&mut self.has_warned, true) && !is_gone(&error) {
                log::warn!("{} does not show the picture: {error}", self.connector.name);
            }
        }
    }

    fn set_power(&mut self, on: bool) {
        self.card.finish_flip(self.crtc);
        self.is_set = false;
        let off = Scanout { crtc: self.crtc, ..Scanout::default() };
        if let Err(error) =
            if on { self.scan_out() } else { self.card.driver.set_scanout(self.connector.id, off) }
        {
            log::debug!("{} was not switched: {error}", self.connector.name);
        }
    }

    fn set_active(&mut self, active: bool) {
        self.card.finish_flip(self.crtc);
        self.is_set = false;
        // Another output of the card may have done this already.
        let _ = self.card.driver.set_master(active);
    }

    fn probe(&mut self) -> bool {
        let connectors = self.card.driver.connectors().unwrap_or_default();
        let own = connectors.into_iter().find(|connector| connector.id == self.connector.id);
        let Some(mut now) = own.filter(choice::is_usable) else { return false };
        // The mode in use is ours, and says nothing about another monitor.
        now.current.take_if(|_| now.modes != self.connector.modes);
        self.connector.modes.clone_from(&now.modes);
        self.card.finish_flip(self.crtc);
        // A link that was unplugged has to be set up again.
        (self.is_set, self.connector.millimetres) = (false, now.millimetres);
        let any = PanelOptions::default();
        let mode =
            choice::mode(&now, &self.options).or_else(|_| choice::mode(&now, &any)).unwrap_or(self.mode);
        if choice::size(&mode) != self.size() {
            let Ok((buffers, blitter, _)) = allocate(&self.card, &mode, &self.options) else { return false };
            std::mem::replace(&mut self.buffers, buffers)
                .into_iter()
                .for_each(|old| self.card.driver.destroy(old));
            (self.blitter, self.backlog) = (blitter, Backlog::new());
        }
        self.mode = mode;
        true
    }
}

impl Drop for DrmOutput {
    fn drop(&mut self) {
        self.card.finish_flip(self.crtc);
        if let Some(earlier) = self.connector.current.filter(|_| self.has_shown) {
            // If its buffer has gone, the kernel shows the console when the card is closed.
            let _ = self.card.driver.set_scanout(self.connector.id, earlier);
        }
        self.buffers.drain(..).for_each(|buffer| self.card.driver.destroy(buffer));
        lock(&self.card.claimed).retain(|claim| claim.0 != self.connector.id);
    }
}

impl fmt::Debug for DrmOutput {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("DrmOutput").field("connector", &self.connector.name).finish_non_exhaustive()
    }
}
