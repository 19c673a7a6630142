//! Calls between processes, after Android's Binder, over Unix sockets.
//!
//! [`interface!`](crate::interface) declares a trait and its proxy. Arguments and results are anything that serde
//! can write, and may hold proxies, [`Binder`]s and [`Fd`]s.
//!
//! ```
//! use viewloom_context::binder::{Connection, Result};
//!
//! viewloom_context::interface! {
//!     /// Does sums.
//!     pub trait Adder as AdderProxy = "org.example.Adder" {
//!         /// A method with a result blocks its caller. One with no arrow would be one-way.
//!         fn add(a: i32, b: i32) -> i32;
//!     }
//! }
//!
//! struct Sums;
//!
//! impl Adder for Sums {
//!     fn add(&self, a: i32, b: i32) -> Result<i32> {
//!         Ok(a + b)
//!     }
//! }
//!
//! let (client, _server) = Connection::pair(AdderProxy::new(Sums).into())?;
//! assert_eq!(AdderProxy::from(client.root()).add(2, 3)?, 5);
//! # Ok::<(), viewloom_context::binder::Error>(())
//! ```

mod connection;
mod interface;
mod lines;
mod outbox;
mod parcel;
mod proxy;
mod references;
mod wire;

use std::cell::Cell;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

pub use connection::{Connection, Peer, Server};
pub use parcel::{Fd, Parcel};
pub use proxy::DeathLink;
#[doc(hidden)]
pub use serde as __serde;

use crate::Finally;
use proxy::Proxy;

/// The most bytes in one call or reply, and in all the one-way calls that a process has yet to read.
pub const MAX_TRANSACTION: usize = 1 << 20;

/// Why a call failed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
#[doc(alias = "RemoteException")]
pub enum Error {
    /// The object's process has ended, or hung up.
    #[error("the other process has gone")]
    DeadObject,
    /// The call does not fit [`MAX_TRANSACTION`], or has too many references.
    #[error("the call is too large, or the other process is not reading; pass bulk data in a file")]
    TooLarge,
    /// The interface has no method with this code.
    #[error("there is no method {0}; the two sides were built with different interfaces")]
    UnknownMethod(u32),
    /// The object has this interface, and not the one that was asked for.
    #[error("the object is a {0}, which is not what was asked for")]
    WrongInterface(String),
    /// A parcel does not hold what was to be read.
    #[error("the message is malformed")]
    Malformed,
    /// The time given to [`within`] has passed, or too many calls are under way.
    #[error("the other process did not answer in time")]
    TimedOut,
    /// The caller may not do that.
    #[error("{0}")]
    #[doc(alias = "SecurityException")]
    Denied(String),
    /// The method, or the connection, failed for this reason.
    #[error("{0}")]
    Failed(String),
}

impl Error {
    /// A method's own failure.
    pub fn failed(cause: impl fmt::Display) -> Self {
        Self::Failed(cause.to_string())
    }
}

/// The outcome of a call.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Who made a call, as the kernel has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Caller {
    /// The process.
    pub pid: u32,
    /// Its user.
    pub uid: u32,
}

thread_local! {
    static CALLER: Cell<Option<Caller>> = const { Cell::new(None) };
    static DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Who made the call that this thread is serving; otherwise this process.
#[doc(alias = "getCallingUid", alias = "getCallingPid")]
pub fn caller() -> Caller {
    CALLER
        .get()
        .unwrap_or_else(|| Caller { pid: std::process::id(), uid: rustix::process::geteuid().as_raw() })
}

/// Runs `calls`, of which any that is still unanswered after `patience` fails as timed out.
pub fn within<R>(patience: Duration, calls: impl FnOnce() -> R) -> R {
    let earlier = DEADLINE.replace(Instant::now().checked_add(patience));
    let _back = Finally(|| DEADLINE.set(earlier));
    calls()
}

/// The serving side of an object. [`interface!`](crate::interface) writes this.
pub trait Stub: Send + Sync + 'static {
    /// The name with which each request must begin.
    fn interface(&self) -> &'static str;

    /// Reads the rest of a request, runs the method, and writes its result.
    #[doc(alias = "onTransact")]
    fn on_transact(&self, code: u32, request: &mut Parcel) -> Result<Parcel>;
}

enum Node {
    Local(Box<dyn Stub>),
    Remote(Proxy),
}

/// A reference to an object in this process or another. References to one object are equal, however they came.
///
/// It cannot be forged, so it also serves as a token. Calls from other processes run on threads of a pool.
#[derive(Clone)]
#[doc(alias = "IBinder")]
pub struct Binder(Arc<Node>);

impl Binder {
    /// An object of this process.
    pub fn new(stub: impl Stub) -> Self {
        Self(Arc::new(Node::Local(Box::new(stub))))
    }

    /// Makes a call and waits for its reply. One to an object of this process runs on this thread.
    pub fn transact(&self, code: u32, request: Parcel) -> Result<Parcel> {
        self.call(None, code, request, false)
    }

    /// Makes a call without ever waiting for another process. Those to one process run in order, one at a time.
    #[doc(alias = "FLAG_ONEWAY")]
    pub fn transact_one_way(&self, code: u32, request: Parcel) -> Result<()> {
        self.call(None, code, request, true).map(drop)
    }

    /// Runs `recipient` once, on any thread, when the object's process has gone, unless the link is dropped first.
    #[doc(alias = "linkToDeath")]
    pub fn link_to_death(&self, recipient: impl FnOnce() + Send + 'static) -> DeathLink {
        DeathLink::new(self, Box::new(recipient))
    }

    fn proxy(&self) -> Option<&Proxy> {
        if let Node::Remote(proxy) = &*self.0 { Some(proxy) } else { None }
    }

    /// `origin` is the caller, unless that is this process. A call to a third process is passed on.
    fn call(&self, origin: Option<Caller>, code: u32, mut request: Parcel, one_way: bool) -> Result<Parcel> {
        let stub = match &*self.0 {
            Node::Remote(proxy) => return proxy.call(origin, code, &request, one_way),
            Node::Local(stub) => stub,
        };
        if !request.read_name(stub.interface())? {
            return Err(Error::WrongInterface(stub.interface().into()));
        }
        let earlier = CALLER.replace(origin);
        let outcome = catch_unwind(AssertUnwindSafe(|| stub.on_transact(code, &mut request)));
        CALLER.set(earlier);
        outcome.unwrap_or_else(|_| Err(Error::failed("the method panicked")))
    }
}

impl PartialEq for Binder {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Binder {}

impl fmt::Debug for Binder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &*self.0 {
            Node::Local(stub) => write!(f, "Binder({})", stub.interface()),
            Node::Remote(proxy) => write!(f, "Binder({} of process {})", proxy.id, proxy.link.peer.pid),
        }
    }
}
