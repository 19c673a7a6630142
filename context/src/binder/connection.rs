//! Two processes that can call each other's objects.

use std::fmt;
use std::os::fd::OwnedFd;
use std::sync::{Arc, Condvar, Mutex};
use std::time::{Duration, Instant};

use rustix::net::{self, AddressFamily, SocketAddrUnix, SocketFlags, SocketType};

use super::lines::Lines;
use super::outbox::Outbox;
use super::references::{ROOT, References};
use super::wire::{self, Header, Inbox, Incoming, Outgoing, VERSION};
use super::{Binder, Caller, Error, Parcel, Result};

const HANDSHAKE: Duration = Duration::from_secs(10);

pub(super) struct Link {
    /// Carries one-way calls and notices.
    pub(super) socket: OwnedFd,
    pub(super) peer: Caller,
    /// A server is believed about whose calls it passes on. A client is not.
    peer_is_server: bool,
    pub(super) outbox: Mutex<Outbox>,
    pub(super) lines: Mutex<Lines>,
    pub(super) line_freed: Condvar,
    pub(super) references: Mutex<References>,
}

impl Link {
    fn new(socket: OwnedFd, root: Option<Binder>) -> Result<Arc<Self>> {
        let (peer, peer_is_server) = (credentials(&socket)?, root.is_none());
        let (outbox, lines, line_freed) = Default::default();
        let references = Mutex::new(References::new(root));
        Outgoing::new(&Header::Hello(VERSION), &[], Vec::new())?.send(&socket, None)?;
        Ok(Arc::new(Self { socket, peer, peer_is_server, outbox, lines, line_freed, references }))
    }

    fn start(self: Arc<Self>) -> Result<Connection> {
        let (mut inbox, connection) = (Inbox::new(), Connection(Arc::clone(&self)));
        match inbox.receive(&self.socket, Instant::now().checked_add(HANDSHAKE))?.header {
            Header::Hello(VERSION) => {}
            Header::Hello(other) => {
                let cause = format!(
                    "the other process speaks version {other} and this one {VERSION}; build both alike"
                );
                return Err(Error::Failed(cause));
            }
            _ => return Err(Error::Malformed),
        }
        wire::spawn(Box::new(move || {
            let fault = std::iter::repeat_with(|| self.take(inbox.receive(&self.socket, None)?))
                .find_map(Result::err);
            self.close(&fault.unwrap_or(Error::DeadObject));
        }))?;
        Ok(connection)
    }

    fn take(self: &Arc<Self>, mut message: Incoming) -> Result<()> {
        match message.header {
            Header::Line => self.accept_line(message.fds.pop().ok_or(Error::Malformed)?)?,
            Header::Release { id, received, returned } => {
                drop(self.settle(id, received, returned.wrapping_neg()))
            }
            Header::Watch(id) => self.watch(id),
            Header::Dead(id) => self.mourn(Some(id)),
            _ => {
                _ = self
                    .dispatch(message, true)?
                    .inspect_err(|error| log::debug!("a one-way call failed: {error}"))
            }
        }
        Ok(())
    }

    /// The outer error is the peer's fault, and the inner one the call's.
    pub(super) fn dispatch(self: &Arc<Self>, message: Incoming, one_way: bool) -> Result<Result<Parcel>> {
        let Header::Call { target, code, origin, references } = message.header else {
            return Err(Error::Malformed);
        };
        let request = self.unpack(&references, message.data, message.fds)?;
        let caller = origin.filter(|_| self.peer_is_server).unwrap_or(self.peer);
        let target = self.settle(target, 0, 0).ok_or(Error::DeadObject);
        Ok(target.and_then(|target| target.call(Some(caller), code, request, one_way)))
    }

    pub(super) fn close(&self, cause: &Error) {
        if *cause != Error::DeadObject {
            log::warn!("process {} was disconnected: {cause}", self.peer.pid);
        }
        wire::hang_up(&self.socket);
        self.close_lines();
        self.mourn(None);
    }
}

fn credentials(socket: &OwnedFd) -> Result<Caller> {
    let peer = net::sockopt::socket_peercred(socket).map_err(Error::failed)?;
    Ok(Caller { pid: peer.pid.as_raw_nonzero().get().unsigned_abs(), uid: peer.uid.as_raw() })
}

fn socket_for(name: &str) -> Result<(OwnedFd, SocketAddrUnix)> {
    let socket = net::socket_with(AddressFamily::UNIX, SocketType::SEQPACKET, SocketFlags::CLOEXEC, None);
    Ok((
        socket.map_err(Error::failed)?,
        SocketAddrUnix::new_abstract_name(name.as_bytes()).map_err(Error::failed)?,
    ))
}

/// A client's tie to a server, or the server's to it. Dropping it hangs up, and each side's objects are then dead to
/// the other.
///
/// A reference that one client gets from another, through the server, is called through the server too. Whoever
/// sends what cannot be read is disconnected.
pub struct Connection(Arc<Link>);

impl Connection {
    /// Connects to the [`Server`] with this name.
    pub fn connect(name: &str) -> Result<Self> {
        let (socket, address) = socket_for(name)?;
        net::connect(&socket, &address)
            .map_err(|error| Error::Failed(format!("no server answers to {name:?}: {error}")))?;
        Link::new(socket, None)?.start()
    }

    /// A client and its server, both in this process.
    pub fn pair(root: Binder) -> Result<(Self, Self)> {
        let (client, server) = wire::socket_pair()?;
        let (client, server) = (Link::new(client, None)?, Link::new(server, Some(root))?);
        Ok((client.start()?, server.start()?))
    }

    /// The object that the server gave this client to begin with.
    pub fn root(&self) -> Binder {
        self.0.import(ROOT)
    }

    /// The other process.
    pub fn peer(&self) -> Caller {
        self.0.peer
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        // The reading thread does the rest, so no death recipient runs within the caller's locks.
        wire::hang_up(&self.0.socket);
        self.0.close_lines();
    }
}

impl fmt::Debug for Connection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Connection").field(&self.0.peer).finish()
    }
}

/// Listens under a name in the kernel's abstract namespace, where any local process can knock.
#[derive(Debug)]
pub struct Server(OwnedFd);

impl Server {
    /// Begins to listen.
    pub fn bind(name: &str) -> Result<Self> {
        let (socket, address) = socket_for(name)?;
        net::bind(&socket, &address).and_then(|()| net::listen(&socket, 64)).map_err(Error::failed)?;
        Ok(Self(socket))
    }

    /// Waits for a process to knock. After [`close`](Self::close), the error is that of a dead object.
    pub fn accept(&self) -> Result<Peer> {
        match rustix::io::retry_on_intr(|| net::accept_with(&self.0, SocketFlags::CLOEXEC)) {
            Ok(socket) => Ok(Peer { caller: credentials(&socket)?, socket }),
            Err(rustix::io::Errno::INVAL) => Err(Error::DeadObject),
            Err(error) => Err(Error::failed(error)),
        }
    }

    /// Stops listening.
    pub fn close(&self) {
        wire::hang_up(&self.0);
    }
}

/// A process that has knocked. Dropping this refuses it.
#[derive(Debug)]
pub struct Peer {
    caller: Caller,
    socket: OwnedFd,
}

impl Peer {
    /// Who it is.
    pub fn caller(&self) -> Caller {
        self.caller
    }

    /// Lets it call `root`. This waits up to 10 seconds for it to say which version it speaks.
    pub fn admit(self, root: Binder) -> Result<Connection> {
        Link::new(self.socket, Some(root))?.start()
    }
}
