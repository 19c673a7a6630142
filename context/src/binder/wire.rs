//! Messages on a `SOCK_SEQPACKET` socket: a length, a header and a parcel's data, cut into packets.

use std::io::{IoSlice, IoSliceMut};
use std::mem::MaybeUninit;
use std::os::fd::{AsFd, OwnedFd};
use std::time::Instant;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::net::{self, AddressFamily, RecvAncillaryBuffer, RecvAncillaryMessage, RecvFlags, ReturnFlags};
use rustix::net::{SendAncillaryBuffer, SendAncillaryMessage, SendFlags, SocketFlags, SocketType};
use serde::{Deserialize, Serialize};

use super::{Caller, Error, Fd, MAX_TRANSACTION, Result};

/// Changes whenever a message does.
pub(super) const VERSION: u32 = 1;
pub(super) const MAX_OBJECTS: usize = 64;
const PACKET: usize = 32 << 10;
const CONTROL: usize = rustix::cmsg_space!(ScmRights(MAX_OBJECTS));

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) enum Reference {
    /// An object of the sender's.
    Mine(u64),
    /// One that the receiver gave it.
    Yours(u64),
    /// The message's next descriptor.
    Fd,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) enum Header {
    /// The first message each way. It stays as it is in every version.
    Hello(u32),
    Call {
        target: u64,
        code: u32,
        origin: Option<Caller>,
        references: Vec<Reference>,
    },
    Reply(Result<Vec<Reference>>),
    /// The descriptor is a socket on which two-way calls will come.
    Line,
    /// The sender has dropped an object that it had been sent, and had sent back, so many times.
    Release {
        id: u64,
        received: u64,
        returned: u64,
    },
    /// Asks for a `Dead` when the object's own process has gone.
    Watch(u64),
    Dead(u64),
}

#[derive(Debug)]
pub(super) struct Outgoing {
    pub(super) bytes: Vec<u8>,
    pub(super) fds: Vec<Fd>,
    sent: usize,
}

impl Outgoing {
    pub(super) fn new(header: &Header, data: &[u8], fds: Vec<Fd>) -> Result<Self> {
        let mut bytes = Vec::with_capacity(32 + data.len());
        bytes.extend([0; 4]);
        let mut bytes = postcard::to_extend(header, bytes).map_err(|_| Error::Malformed)?;
        bytes.extend_from_slice(data);
        let length = bytes.len() as u32;
        bytes[..4].copy_from_slice(&length.to_le_bytes());
        Ok(Self { bytes, fds, sent: 0 })
    }

    /// Sends what the socket has room for, and returns whether that was all.
    pub(super) fn try_send(&mut self, socket: &OwnedFd) -> Result<bool> {
        while self.sent < self.bytes.len() {
            let packet = &self.bytes[self.sent..self.bytes.len().min(self.sent + PACKET)];
            let fds: Vec<_> = self.fds.iter().filter(|_| self.sent == 0).map(Fd::as_fd).collect();
            let mut space = [MaybeUninit::uninit(); CONTROL];
            let mut control = SendAncillaryBuffer::new(&mut space);
            if !fds.is_empty() {
                control.push(SendAncillaryMessage::ScmRights(&fds));
            }
            match net::sendmsg(
                socket,
                &[IoSlice::new(packet)],
                &mut control,
                SendFlags::NOSIGNAL | SendFlags::DONTWAIT,
            ) {
                Ok(length) => self.sent += length,
                Err(Errno::AGAIN) => return Ok(false),
                Err(Errno::INTR) => {}
                Err(_) => return Err(Error::DeadObject),
            }
        }
        Ok(true)
    }

    pub(super) fn send(&mut self, socket: &OwnedFd, deadline: Option<Instant>) -> Result<()> {
        while !self.try_send(socket)? {
            wait(socket, PollFlags::OUT, deadline)?;
        }
        Ok(())
    }
}

#[derive(Debug)]
pub(super) struct Incoming {
    pub(super) header: Header,
    pub(super) data: Vec<u8>,
    pub(super) fds: Vec<OwnedFd>,
}

/// Reads messages, with a buffer that is kept between them.
#[derive(Debug)]
pub(super) struct Inbox(Vec<u8>);

impl Inbox {
    pub(super) fn new() -> Self {
        Self(vec![0; PACKET])
    }

    pub(super) fn receive(&mut self, socket: &OwnedFd, deadline: Option<Instant>) -> Result<Incoming> {
        let mut fds = Vec::new();
        let first = self.packet(socket, deadline, &mut fds)?;
        let length = u32::from_le_bytes(*first.first_chunk().ok_or(Error::Malformed)?) as usize;
        // A header has room beside the largest parcel.
        if length > MAX_TRANSACTION + 4096 {
            return Err(Error::TooLarge);
        }
        let mut data = first.to_vec();
        while data.len() < length && fds.len() <= MAX_OBJECTS {
            data.extend_from_slice(self.packet(socket, deadline, &mut fds)?);
        }
        let whole = data.get(4..).filter(|_| data.len() == length).ok_or(Error::Malformed)?;
        let (header, rest) = postcard::take_from_bytes(whole).map_err(|_| Error::Malformed)?;
        data.drain(..length - rest.len());
        Ok(Incoming { header, data, fds })
    }

    fn packet(
        &mut self,
        socket: &OwnedFd,
        deadline: Option<Instant>,
        fds: &mut Vec<OwnedFd>,
    ) -> Result<&[u8]> {
        if deadline.is_some() {
            wait(socket, PollFlags::IN, deadline)?;
        }
        let mut space = [MaybeUninit::uninit(); CONTROL];
        let mut control = RecvAncillaryBuffer::new(&mut space);
        let received = rustix::io::retry_on_intr(|| {
            net::recvmsg(socket, &mut [IoSliceMut::new(&mut self.0)], &mut control, RecvFlags::CMSG_CLOEXEC)
        });
        for message in control.drain() {
            if let RecvAncillaryMessage::ScmRights(rights) = message {
                fds.extend(rights);
            }
        }
        match received {
            Ok(packet) if packet.flags.intersects(ReturnFlags::TRUNC | ReturnFlags::CTRUNC) => {
                Err(Error::TooLarge)
            }
            Ok(packet) if packet.bytes > 0 => Ok(&self.0[..packet.bytes]),
            _ => Err(Error::DeadObject),
        }
    }
}

fn wait(socket: &OwnedFd, events: PollFlags, deadline: Option<Instant>) -> Result<()> {
    let ready = rustix::io::retry_on_intr(|| {
        let left =
            deadline.and_then(|at| Timespec::try_from(at.saturating_duration_since(Instant::now())).ok());
        poll(&mut [PollFd::new(socket, events)], left.as_ref())
    });
    if ready.map_err(Error::failed)? == 0 { Err(Error::TimedOut) } else { Ok(()) }
}

pub(super) fn socket_pair() -> Result<(OwnedFd, OwnedFd)> {
    net::socketpair(AddressFamily::UNIX, SocketType::SEQPACKET, SocketFlags::CLOEXEC, None)
        .map_err(Error::failed)
}

/// Ends every wait on a socket, at both ends.
pub(super) fn hang_up(socket: &OwnedFd) {
    // This fails only if it is hung up already.
    let _ = net::shutdown(socket, net::Shutdown::Both);
}

pub(super) fn spawn(work: Box<dyn FnOnce() + Send>) -> Result<()> {
    std::thread::Builder::new().name("binder".into()).spawn(work).map(drop).map_err(Error::failed)
}
