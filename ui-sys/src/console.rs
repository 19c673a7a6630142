//! The text console that shares the screen.

use std::ffi::c_int;
use std::io;
use std::os::fd::OwnedFd;
use std::path::Path;
use std::sync::Mutex;

use rustix::fs::OFlags;
use rustix::ioctl::Opcode;

use crate::ioctl::{open_device, with_data, with_number};
use crate::{DeviceError, lock};

const KDSETMODE: Opcode = 0x4b3a;
const KDGETMODE: Opcode = 0x4b3b;
const KD_GRAPHICS: c_int = 1;

#[derive(Debug)]
struct Taken {
    terminal: OwnedFd,
    earlier_mode: c_int,
    holders: usize,
}

/// Kept for the process, so that a signal that ends it can give the console back too.
static TAKEN: Mutex<Option<Taken>> = Mutex::new(None);

/// While one of these lives, the console draws no cursor or kernel text over the picture.
#[derive(Debug)]
pub struct Console(());

impl Console {
    /// Puts the console that is on screen into graphics mode.
    pub fn enter_graphics_mode() -> Result<Self, DeviceError> {
        let mut taken = lock(&TAKEN);
        if let Some(taken) = taken.as_mut() {
            taken.holders += 1;
        } else {
            // Only root may open the first; a user who logged in on the console may open the second.
            let on_screen = Path::new("/dev/tty0");
            let result = take(on_screen).or_else(|error| take(Path::new("/dev/tty")).map_err(|_| error));
            *taken = Some(result.map_err(|cause| DeviceError::new(on_screen, "a console", cause))?);
        }
        Ok(Self(()))
    }
}

impl Drop for Console {
    fn drop(&mut self) {
        lock(&TAKEN).take_if(|taken| {
            taken.holders -= 1;
            taken.holders == 0
        });
    }
}

impl Drop for Taken {
    fn drop(&mut self) {
        if let Err(error) = set_mode(&self.terminal, self.earlier_mode) {
            log::warn!("the console could not be put back into text mode: {error}");
        }
    }
}

/// Gives the console back, whoever holds it.
pub(crate) fn restore() {
    lock(&TAKEN).take();
}

fn take(path: &Path) -> io::Result<Taken> {
    let terminal = open_device(path, OFlags::WRONLY)?;
    let mut earlier_mode: c_int = 0;
    // SAFETY: the request writes one `int`.
    unsafe { with_data(&terminal, KDGETMODE, &mut earlier_mode) }?;
    set_mode(&terminal, KD_GRAPHICS)?;
    Ok(Taken { terminal, earlier_mode, holders: 1 })
}

fn set_mode(terminal: &OwnedFd, mode: c_int) -> io::Result<()> {
    // SAFETY: the argument is the mode's number.
    unsafe { with_number(terminal, KDSETMODE, mode as usize) }
}
