//! The requests that a DRM driver answers, as in the kernel's `drm/drm_mode.h`.

use std::fmt::Debug;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::time::{Duration, Instant};

use drm_ffi::mode::{self, dumbbuffer};
pub(super) use drm_ffi::{drm_clip_rect as Clip, drm_mode_modeinfo as Mode};
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::mapping::{DeviceMemory, PixelSink};

const CAP_DUMB_PREFERRED_DEPTH: u64 = 3;
const PAGE_FLIP_EVENT: u32 = 1;
const CONNECTED: u32 = 1;
const DISCONNECTED: u32 = 2;
/// The size of a `drm_event_vblank`, which is all that is asked for. Its user data, at byte 8, is the CRTC.
const EVENT_SIZE: usize = 32;
/// The kernel's names, in the order of its numbers.
const KINDS: [&str; 21] = [
    "Unknown",
    "VGA",
    "DVI-I",
    "DVI-D",
    "DVI-A",
    "Composite",
    "SVIDEO",
    "LVDS",
    "Component",
    "DIN",
    "DP",
    "HDMI-A",
    "HDMI-B",
    "TV",
    "eDP",
    "Virtual",
    "DSI",
    "DPI",
    "Writeback",
    "SPI",
    "USB",
];

#[derive(Clone, Debug, Default)]
pub(super) struct Connector {
    pub(super) id: u32,
    pub(super) name: String,
    /// `None` where the hardware cannot tell.
    pub(super) is_connected: Option<bool>,
    pub(super) modes: Vec<Mode>,
    pub(super) millimetres: (u32, u32),
    /// The CRTCs that can drive it, the one that does now first.
    pub(super) crtcs: Vec<u32>,
    /// What it shows now.
    pub(super) current: Option<Scanout>,
}

/// What a CRTC shows.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scanout {
    pub(super) crtc: u32,
    pub(super) framebuffer: u32,
    pub(super) corner: (u32, u32),
    pub(super) mode: Option<Mode>,
}

pub(super) struct Buffer {
    pub(super) handle: u32,
    pub(super) framebuffer: u32,
    pub(super) stride: usize,
    pub(super) memory: Box<dyn PixelSink + Send>,
}

/// All that is asked of a DRM device, so that a driver's quirks can be imitated.
pub(super) trait Driver: Debug + Send + Sync {
    fn name(&self) -> String;
    fn preferred_depth(&self) -> Option<u32>;
    fn connectors(&self) -> io::Result<Vec<Connector>>;
    fn set_master(&self, master: bool) -> io::Result<()>;
    fn create(&self, size: (u32, u32), bits: u32) -> io::Result<Buffer>;
    fn destroy(&self, buffer: Buffer);
    /// With no mode, turns the CRTC off.
    fn set_scanout(&self, connector: u32, scanout: Scanout) -> io::Result<()>;
    fn flip(&self, crtc: u32, framebuffer: u32) -> io::Result<()>;
    /// Waits for flips to finish, and passes on the CRTC of each. Returns false if none did in time.
    fn wait_for_flips(&self, patience: Duration, finished: &mut dyn FnMut(u32)) -> bool;
    fn mark_dirty(&self, framebuffer: u32, clips: &[Clip]) -> io::Result<()>;
}

/// An open `/dev/dri/cardN`.
#[derive(Debug)]
pub(super) struct Kernel(pub(super) OwnedFd);

impl Kernel {
    fn connector(&self, id: u32, all_crtcs: &[u32]) -> io::Result<Connector> {
        let (fd, mut modes, mut encoders) = (self.0.as_fd(), Vec::new(), Vec::new());
        let info = mode::get_connector(fd, id, None, None, Some(&mut modes), Some(&mut encoders), true)?;
        let encoders = encoders.iter().filter_map(|&encoder| mode::get_encoder(fd, encoder).ok());
        let possible = encoders.fold(0, |bits, encoder| bits | encoder.possible_crtcs);
        let crtc =
            mode::get_encoder(fd, info.encoder_id).and_then(|encoder| mode::get_crtc(fd, encoder.crtc_id));
        let current = crtc.ok().filter(|crtc| crtc.mode_valid != 0).map(|crtc| Scanout {
            crtc: crtc.crtc_id,
            framebuffer: crtc.fb_id,
            corner: (crtc.x, crtc.y),
            mode: Some(crtc.mode),
        });
        let others =
            (0..32).zip(all_crtcs).filter(|(bit, _)| possible >> bit & 1 != 0).map(|(_, &crtc)| crtc);
        let kind = KINDS.get(info.connector_type as usize).unwrap_or(&KINDS[0]);
        Ok(Connector {
            id,
            name: format!("{kind}-{}", info.connector_type_id),
            is_connected: matches!(info.connection, CONNECTED | DISCONNECTED)
                .then_some(info.connection == CONNECTED),
            modes,
            millimetres: (info.mm_width, info.mm_height),
            crtcs: current.iter().map(|current| current.crtc).chain(others).collect(),
            current,
        })
    }
}

impl Driver for Kernel {
    fn name(&self) -> String {
        let mut name = Vec::new();
        let _ = drm_ffi::get_version(self.0.as_fd(), Some(&mut name), None, None);
        name.iter().map(|&byte| char::from(byte as u8)).filter(char::is_ascii_graphic).collect()
    }

    fn preferred_depth(&self) -> Option<u32> {
        drm_ffi::get_capability(self.0.as_fd(), CAP_DUMB_PREFERRED_DEPTH).ok()?.value.try_into().ok()
    }

    fn connectors(&self) -> io::Result<Vec<Connector>> {
        let (mut crtcs, mut ids) = (Vec::new(), Vec::new());
        mode::get_resources(self.0.as_fd(), None, Some(&mut crtcs), Some(&mut ids), None)?;
        // One behind a dock may go between the two requests.
        Ok(ids.iter().filter_map(|&id| self.connector(id, &crtcs).ok()).collect())
    }

    fn set_master(&self, master: bool) -> io::Result<()> {
        let request = if master { drm_ffi::auth::acquire_master } else { drm_ffi::auth::release_master };
        request(self.0.as_fd())
    }

    fn create(&self, (width, height): (u32, u32), bits: u32) -> io::Result<Buffer> {
        let fd = self.0.as_fd();
        let dumb = dumbbuffer::create(fd, width, height, bits, 0)?;
        let buffer = dumbbuffer::map(fd, dumb.handle, 0, 0).and_then(|mapped| {
            let memory = Box::new(DeviceMemory::map(fd, mapped.offset, dumb.size as usize)?);
            let added = mode::add_fb(fd, width, height, dumb.pitch, bits, bits.min(24), dumb.handle)?;
            Ok(Buffer { handle: dumb.handle, framebuffer: added.fb_id, stride: dumb.pitch as usize, memory })
        });
        buffer.inspect_err(|_| _ = dumbbuffer::destroy(fd, dumb.handle))
    }

    fn destroy(&self, buffer: Buffer) {
        // These fail only on a device that has gone.
        let _ = mode::rm_fb(self.0.as_fd(), buffer.framebuffer);
        let _ = dumbbuffer::destroy(self.0.as_fd(), buffer.handle);
    }

    fn set_scanout(&self, connector: u32, scanout: Scanout) -> io::Result<()> {
        let Scanout { crtc, framebuffer, corner: (x, y), mode } = scanout;
        let connectors = &[connector][..usize::from(mode.is_some())];
        mode::set_crtc(self.0.as_fd(), crtc, framebuffer, x, y, connectors, mode).map(drop)
    }

    fn flip(&self, crtc: u32, framebuffer: u32) -> io::Result<()> {
        mode::page_flip(self.0.as_fd(), crtc, framebuffer, PAGE_FLIP_EVENT, 0)
    }

    fn wait_for_flips(&self, patience: Duration, finished: &mut dyn FnMut(u32)) -> bool {
        let (until, mut events) = (Instant::now() + patience, [0; 8 * EVENT_SIZE]);
        let _ = rustix::io::retry_on_intr(|| {
            let left =
                Timespec::try_from(until.saturating_duration_since(Instant::now())).unwrap_or_default();
            poll(&mut [PollFd::new(&self.0, PollFlags::IN)], Some(&left))
        });
        let length = rustix::io::read(&self.0, &mut events).unwrap_or(0);
        for event in events[..length].as_chunks::<EVENT_SIZE>().0 {
            finished(u64::from_ne_bytes(event.as_chunks().0[1]) as u32);
        }
        length > 0
    }

    fn mark_dirty(&self, framebuffer: u32, clips: &[Clip]) -> io::Result<()> {
        mode::dirty_fb(self.0.as_fd(), framebuffer, clips).map(drop)
    }
}
