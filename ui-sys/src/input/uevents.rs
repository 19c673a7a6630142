//! The kernel's own news of displays, which needs no udev.

use std::io;
use std::os::fd::OwnedFd;

use rustix::net::netlink::{KOBJECT_UEVENT, SocketAddrNetlink};
use rustix::net::{AddressFamily, SocketFlags, SocketType, bind, socket_with};

const FROM_KERNEL: u32 = 1;

pub(super) fn listen() -> io::Result<OwnedFd> {
    let flags = SocketFlags::CLOEXEC | SocketFlags::NONBLOCK;
    let socket = socket_with(AddressFamily::NETLINK, SocketType::DGRAM, flags, Some(KOBJECT_UEVENT))?;
    bind(&socket, &SocketAddrNetlink::new(0, FROM_KERNEL))?;
    Ok(socket)
}

/// Reads all that is waiting, and returns whether a display or its device may have come or gone.
pub(super) fn tell_of_displays(socket: &OwnedFd, buffer: &mut [u8]) -> bool {
    let mut changed = false;
    loop {
        match rustix::io::read(socket, &mut *buffer) {
            Ok(length) => {
                let mut fields = buffer[..length].split(|&byte| byte == 0);
                changed |= fields.any(|field| matches!(field, b"SUBSYSTEM=drm" | b"SUBSYSTEM=graphics"));
            }
            // Some news was lost.
            Err(error) => return changed || error == rustix::io::Errno::NOBUFS,
        }
    }
}
