//! Device requests whose number is known only at run time, and the opening of device nodes.

use std::ffi::c_void;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::path::Path;

use rustix::fs::{Mode, OFlags};
use rustix::ioctl::{Ioctl, IoctlOutput, Opcode};

/// Opens a node without blocking, and without it becoming the controlling terminal or outliving an `exec`.
pub(crate) fn open_device(path: &Path, access: OFlags) -> io::Result<OwnedFd> {
    Ok(rustix::fs::open(path, access | OFlags::CLOEXEC | OFlags::NOCTTY | OFlags::NONBLOCK, Mode::empty())?)
}

struct Request {
    opcode: Opcode,
    argument: *mut c_void,
}

// SAFETY: only the functions below make a `Request`, and their callers vouch that the argument suits the opcode.
unsafe impl Ioctl for Request {
    type Output = ();
    const IS_MUTATING: bool = true;

    fn opcode(&self) -> Opcode {
        self.opcode
    }

    fn as_ptr(&mut self) -> *mut c_void {
        self.argument
    }

    unsafe fn output_from_ptr(_: IoctlOutput, _: *mut c_void) -> rustix::io::Result<()> {
        Ok(())
    }
}

/// Makes a request that reads or writes `data`.
///
/// # Safety
/// The request must touch no memory but `data`, and leave a valid `T` there.
pub(crate) unsafe fn with_data<T: ?Sized>(device: impl AsFd, opcode: Opcode, data: &mut T) -> io::Result<()> {
    let argument = std::ptr::from_mut(data).cast();
    // SAFETY: passed on to the caller.
    Ok(unsafe { rustix::ioctl::ioctl(device, Request { opcode, argument }) }?)
}

/// Makes a request whose argument is a number.
///
/// # Safety
/// The request must not take its argument as an address.
pub(crate) unsafe fn with_number(device: impl AsFd, opcode: Opcode, number: usize) -> io::Result<()> {
    let argument = std::ptr::without_provenance_mut(number);
    // SAFETY: passed on to the caller.
    Ok(unsafe { rustix::ioctl::ioctl(device, Request { opcode, argument }) }?)
}
