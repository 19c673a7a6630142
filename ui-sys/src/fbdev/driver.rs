//! The requests that a framebuffer driver answers, as in the kernel's `linux/fb.h`.

use std::ffi::c_ulong;
use std::fmt::Debug;
use std::io;
use std::os::fd::OwnedFd;

use rustix::ioctl::Opcode;

use crate::ioctl::{with_data, with_number};
use crate::mapping::{DeviceMemory, PixelSink};

const FBIOGET_VSCREENINFO: Opcode = 0x4600;
const FBIOPUT_VSCREENINFO: Opcode = 0x4601;
const FBIOGET_FSCREENINFO: Opcode = 0x4602;
const FBIOPAN_DISPLAY: Opcode = 0x4606;
const FBIOBLANK: Opcode = 0x4611;
const FBIO_WAITFORVSYNC: Opcode = rustix::ioctl::opcode::write::<u32>(b'F', 0x20);
const FB_BLANK_UNBLANK: usize = 0;
const FB_BLANK_POWERDOWN: usize = 4;
const FB_ACTIVATE_FORCE: u32 = 128;

/// `fb_fix_screeninfo`
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(super) struct FixedInfo {
    pub(super) id: [u8; 16],
    pub(super) memory_address: c_ulong,
    pub(super) memory_length: u32,
    pub(super) kind: u32,
    pub(super) kind_aux: u32,
    pub(super) visual: u32,
    pub(super) pan_steps: [u16; 3],
    pub(super) line_length: u32,
    pub(super) registers_address: c_ulong,
    pub(super) unused: [u32; 4],
}

/// `fb_bitfield`
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(super) struct BitField {
    pub(super) offset: u32,
    pub(super) length: u32,
    pub(super) msb_right: u32,
}

/// `fb_var_screeninfo`
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(super) struct VariableInfo {
    pub(super) width: u32,
    pub(super) height: u32,
    pub(super) virtual_width: u32,
    pub(super) virtual_height: u32,
    pub(super) x_offset: u32,
    pub(super) y_offset: u32,
    pub(super) bits_per_pixel: u32,
    pub(super) grayscale: u32,
    /// Red, green and blue.
    pub(super) colors: [BitField; 3],
    pub(super) alpha: BitField,
    pub(super) nonstandard: u32,
    pub(super) activate: u32,
    pub(super) height_mm: u32,
    pub(super) width_mm: u32,
    pub(super) acceleration: u32,
    /// Picoseconds per pixel.
    pub(super) pixel_clock: u32,
    pub(super) horizontal_margins: [u32; 2],
    pub(super) vertical_margins: [u32; 2],
    pub(super) horizontal_sync: u32,
    pub(super) vertical_sync: u32,
    pub(super) unused: [u32; 8],
}

const _: () = assert!(size_of::<VariableInfo>() == 160);
const _: () = assert!(size_of::<FixedInfo>() == if size_of::<c_ulong>() == 8 { 80 } else { 68 });

/// All that is asked of a framebuffer, so that a driver's quirks can be imitated.
pub(super) trait Driver: Debug + Send + Sync {
    fn info(&self) -> io::Result<(FixedInfo, VariableInfo)>;
    fn map(&self, length: usize) -> io::Result<Box<dyn PixelSink + Send>>;
    fn set_power(&self, on: bool) -> io::Result<()>;
    fn restore_mode(&self, mode: VariableInfo) -> io::Result<()>;
    fn wait_for_vsync(&self) -> io::Result<()>;
    fn pan(&self, to: VariableInfo) -> io::Result<()>;
    /// Waits until a driver with deferred I/O has sent what was written.
    fn flush(&self) -> io::Result<()>;
}

/// An open `/dev/fbN`.
#[derive(Debug)]
pub(super) struct Kernel(pub(super) OwnedFd);

impl Driver for Kernel {
    fn info(&self) -> io::Result<(FixedInfo, VariableInfo)> {
        let (mut fixed, mut variable) = (FixedInfo::default(), VariableInfo::default());
        // SAFETY: each request fills the structure of plain integers whose size is checked above.
        unsafe {
            with_data(&self.0, FBIOGET_FSCREENINFO, &mut fixed)?;
            with_data(&self.0, FBIOGET_VSCREENINFO, &mut variable)?;
        }
        Ok((fixed, variable))
    }

    fn map(&self, length: usize) -> io::Result<Box<dyn PixelSink + Send>> {
        Ok(Box::new(DeviceMemory::map(&self.0, 0, length)?))
    }

    fn set_power(&self, on: bool) -> io::Result<()> {
        // SAFETY: the argument is a blanking level.
        unsafe { with_number(&self.0, FBIOBLANK, if on { FB_BLANK_UNBLANK } else { FB_BLANK_POWERDOWN }) }
    }

    fn restore_mode(&self, mode: VariableInfo) -> io::Result<()> {
        // SAFETY: the request reads and writes one `fb_var_screeninfo`.
        unsafe {
            with_data(&self.0, FBIOPUT_VSCREENINFO, &mut VariableInfo { activate: FB_ACTIVATE_FORCE, ..mode })
        }
    }

    fn wait_for_vsync(&self) -> io::Result<()> {
        // SAFETY: the request reads one `u32`, the number of the CRTC.
        unsafe { with_data(&self.0, FBIO_WAITFORVSYNC, &mut 0u32) }
    }

    fn pan(&self, mut to: VariableInfo) -> io::Result<()> {
        // SAFETY: the request reads and writes one `fb_var_screeninfo`.
        unsafe { with_data(&self.0, FBIOPAN_DISPLAY, &mut to) }
    }

    fn flush(&self) -> io::Result<()> {
        Ok(rustix::fs::fsync(&self.0)?)
    }
}
