//! The clock that stamps input, and an alarm on it.

use std::io;
use std::os::fd::OwnedFd;
use std::sync::Arc;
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
    pub(crate) stop: Arc<OwnedFd>,
}

impl Alarm {
    pub(crate) fn new() -> io::Result<Self> {
        Ok(Self {
            timer: time::timerfd_create(
                TimerfdClockId::Monotonic,
                TimerfdFlags::CLOEXEC | TimerfdFlags::NONBLOCK,
            )?
            .into(),
            stop: eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?.into(),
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
        // This fails only if the counter is full, and then it is readable already.
        let _ = rustix::io::write(&self.stop, &1u64.to_ne_bytes());
    }
}
