//! The requests of the kernel's `linux/kd.h` and `linux/vt.h`. None allocates, so a forked process may make them.

use std::ffi::c_int;
use std::io;
use std::os::fd::OwnedFd;

use rustix::ioctl::Opcode;
use rustix::termios::{QueueSelector, tcflush};

use crate::ioctl::{with_data, with_number};

const KDSETMODE: Opcode = 0x4b3a;
const KDGETMODE: Opcode = 0x4b3b;
const VT_SETMODE: Opcode = 0x5602;
const VT_RELDISP: Opcode = 0x5605;
const VT_ACTIVATE: Opcode = 0x5606;
const KD_GRAPHICS: c_int = 1;
const VT_PROCESS: u8 = 1;
const VT_ACKACQ: usize = 2;

/// Real-time signals, which leave SIGUSR1 and SIGUSR2 to the app.
pub(super) const LEAVING: c_int = 50;
pub(super) const RETURNING: c_int = 51;

/// `vt_mode`. The default has the kernel switch by itself.
#[derive(Default)]
#[repr(C)]
struct Switching {
    mode: u8,
    wait: u8,
    signals: [i16; 3],
}

#[derive(Debug)]
pub(super) struct Terminal {
    pub(super) node: OwnedFd,
    earlier_mode: c_int,
}

impl Terminal {
    pub(super) fn new(node: OwnedFd) -> io::Result<Self> {
        let mut earlier_mode: c_int = 0;
        // SAFETY: the request writes one `int`.
        unsafe { with_data(&node, KDGETMODE, &mut earlier_mode) }?;
        Ok(Self { node, earlier_mode })
    }

    /// Stops the text, and has the kernel ask before it switches.
    pub(super) fn take(&self) -> io::Result<()> {
        self.request(KDSETMODE, KD_GRAPHICS as usize)?;
        self.set_switching(Switching {
            mode: VT_PROCESS,
            wait: 0,
            signals: [LEAVING as i16, RETURNING as i16, 0],
        })
    }

    pub(super) fn restore(&self) -> io::Result<()> {
        // What was typed before the keyboards were taken must not reach the shell either.
        let _ = tcflush(&self.node, QueueSelector::IFlush);
        self.set_switching(Switching::default()).and(self.request(KDSETMODE, self.earlier_mode as usize))
    }

    pub(super) fn acknowledge(&self, returning: bool) -> io::Result<()> {
        self.request(VT_RELDISP, if returning { VT_ACKACQ } else { 1 })
    }

    pub(super) fn activate(&self, number: u8) -> io::Result<()> {
        self.request(VT_ACTIVATE, number.into())
    }

    fn set_switching(&self, mut switching: Switching) -> io::Result<()> {
        // SAFETY: the request reads one `vt_mode`.
        unsafe { with_data(&self.node, VT_SETMODE, &mut switching) }
    }

    fn request(&self, opcode: Opcode, number: usize) -> io::Result<()> {
        // SAFETY: each request that is made through here takes a number.
        unsafe { with_number(&self.node, opcode, number) }
    }
}
