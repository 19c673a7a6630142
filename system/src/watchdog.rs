//! Telling systemd that the app is up, and that its UI thread still turns.

use std::os::linux::net::SocketAddrExt;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::net::{SocketAddr, UnixDatagram};
use std::time::Duration;

use viewloom_context::Handler;

/// The service manager that started this process.
#[derive(Debug)]
pub struct Supervisor {
    socket: UnixDatagram,
    address: SocketAddr,
    /// Half of the watchdog's time.
    interval: Option<Duration>,
}

impl Supervisor {
    /// The service manager that `NOTIFY_SOCKET` names, if any.
    pub fn from_env() -> Option<Self> {
        let number = |name| std::env::var(name).ok()?.parse::<u64>().ok();
        let is_ours = number("WATCHDOG_PID").is_none_or(|pid| pid == u64::from(std::process::id()));
        let limit =
            number("WATCHDOG_USEC").filter(|&micros| micros > 0 && is_ours).map(Duration::from_micros);
        let name = std::env::var_os("NOTIFY_SOCKET")?;
        let address = match name.as_bytes().strip_prefix(b"@") {
            Some(name) => SocketAddr::from_abstract_name(name),
            None => SocketAddr::from_pathname(&name),
        };
        let opened = address.and_then(|address| {
            let socket = UnixDatagram::unbound()?;
            socket.set_nonblocking(true)?;
            Ok(Self {
                socket,
                address,
                interval: limit.map(|limit| (limit / 2).max(Duration::from_millis(10))),
            })
        });
        opened.inspect_err(|error| log::warn!("NOTIFY_SOCKET: {error}")).ok()
    }

    /// Says that the app is ready, and then feeds the watchdog from `handler`'s thread.
    pub fn report_ready(self, handler: &Handler) {
        self.send("READY=1");
        self.feed(handler.clone());
    }

    fn feed(self, handler: Handler) {
        if let Some(interval) = self.interval {
            self.send("WATCHDOG=1");
            handler.clone().post_delayed(interval, move || self.feed(handler));
        }
    }

    fn send(&self, message: &str) {
        if let Err(error) = self.socket.send_to_addr(message.as_bytes(), &self.address) {
            log::debug!("the service manager was not told {message}: {error}");
        }
    }
}
