//! The clock that stamps input, and an alarm on it.

use std::io;
use std::os::fd::OwnedFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use rustix::event::{EventfdFlags, eventfd};
use rustix::time::{self, ClockId, Itimerspec, TimerfdClockId, TimerfdFlags, TimerfdTimerFlags, Timespec};

/// The time on `CLOCK_MONOTONIC`.
pub fn monotonic_now() -> Duration {
    time::clock_gettime(ClockId::Monotonic).try_into().unwrap_or_default()
}

/// Lets any thread time or stop an [`InputMonitor`](crate::InputMonitor) without waking it first.
#[derive(Clone, Debug)]
pub struct Alarm {
    pub(crate) timer: Arc<OwnedFd>,
    /// Readable when a wish has changed.
    pub(crate) poke: Arc<OwnedFd>,
    pub(crate) wishes: Arc<Wishes>,
}

#[derive(Debug, Default)]
pub(crate) struct Wishes {
    pub(crate) stop: AtomicBool,
    pub(crate) share_keys: AtomicBool,
}

impl Alarm {
    pub(crate) fn new() -> io::Result<Self> {
        Ok(Self {
            timer: time::timerfd_create(
                TimerfdClockId::Monotonic,
                TimerfdFlags::CLOEXEC | TimerfdFlags::NONBLOCK,
            )?
            .into(),
            wishes: Arc::default(),
            poke: eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?.into(),
        })
    }

    /// Sets the time of [`monotonic_now`] at which to ring once, replacing any earlier setting. `None` is never.
    pub fn set(&self, deadline: Option<Duration>) {
        // To the kernel, a time of zero means never.
        let at = deadline.and_then(|at| Timespec::try_from(at.max(Duration::from_nanos(1))).ok());
        let setting = Itimerspec { it_interval: Timespec::default(), it_value: at.unwrap_or_default() };
        if let Err(error) = time::timerfd_settime(&self.timer, TimerfdTimerFlags::ABSTIME, &setting) {
            log::warn!("the input timer could not be set: {error}");
        }
    }

    /// Makes the monitor's [`run`](crate::InputMonitor::run) return.
    pub fn stop(&self) {
        self.wish(&self.wishes.stop, true);
    }

    /// Has the monitor give the keyboards back to the console, as while another is on screen, or take them again.
    pub fn share_keyboards(&self, share: bool) {
        self.wish(&self.wishes.share_keys, share);
    }

    fn wish(&self, wish: &AtomicBool, value: bool) {
        wish.store(value, Ordering::SeqCst);
        // This fails only if the counter is full, and then it is readable already.
        let _ = rustix::io::write(&self.poke, &1u64.to_ne_bytes());
    }
}
