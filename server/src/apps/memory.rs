//! Trimming and killing when memory runs short.

use std::fs::File;
use std::io::Write;
use std::sync::Weak;

use rustix::event::{PollFd, PollFlags, poll};
use viewloom_activity::TrimLevel;
use viewloom_system::remote::lifecycle::Order;

use super::ranking::{FOREGROUND_SERVICE, HOME, VISIBLE};
use crate::state::{Core, State};

/// A field of a file of `/proc`, in bytes.
fn bytes_in(path: &str, label: &str) -> Option<u64> {
    let kibibytes: u64 =
        std::fs::read_to_string(path).ok()?.split_once(label)?.1.split_whitespace().next()?.parse().ok()?;
    Some(kibibytes << 10)
}

impl State {
    /// Trims the apps when memory is within half as much again of the limit. Below it, kills those that are not
    /// doing anything; below half of it, services too.
    pub(crate) fn relieve_memory(&mut self) {
        let meminfo = |label| bytes_in("/proc/meminfo", label);
        let Some((mut available, total)) = meminfo("MemAvailable:").zip(meminfo("MemTotal:")) else { return };
        let low = self.options.low_memory.unwrap_or((total / 10).min(256 << 20));
        let (level, lowest) = match available {
            _ if available < low / 2 => (TrimLevel::Critical, FOREGROUND_SERVICE),
            _ if available < low => (TrimLevel::Low, HOME),
            _ if available < low.saturating_add(low / 2) => (TrimLevel::Moderate, i32::MAX),
            _ => return,
        };
        while let Some(package) = self.victim(lowest, |_| available < low) {
            let held = self
                .process(&package)
                .and_then(|it| bytes_in(&format!("/proc/{}/status", it.pid), "RssAnon:"));
            available += held.unwrap_or(0);
            log::info!("{package} is killed for memory");
            self.kill(&package);
        }
        self.processes.iter_mut().for_each(|process| process.order(Order::Trim(level)));
    }

    /// Kills the least important app that holds surfaces and is not in front.
    pub(crate) fn reclaim_surfaces(&mut self) {
        if let Some(package) = self.victim(VISIBLE, |process| process.display.surface_bytes() > 0) {
            log::warn!("{package} is killed for the memory of its windows");
            self.kill(&package);
        }
    }

    /// Whether the user would notice this process going.
    pub(crate) fn is_perceptible(&self, package: &str) -> bool {
        self.process(package).is_some_and(|process| process.score.is_none_or(|score| score <= VISIBLE))
    }
}

/// Has the kernel say when tasks stall for memory. One that cannot leaves it at a check whenever an app starts.
pub(crate) fn watch_pressure(core: Weak<Core>) {
    let watch = move || -> std::io::Result<()> {
        let mut pressure = File::options().read(true).write(true).open("/proc/pressure/memory")?;
        // 100 ms of stalls within 2 s, which is the shortest window that any user may ask for.
        pressure.write_all(b"some 100000 2000000\0")?;
        loop {
            let mut watched = [PollFd::new(&pressure, PollFlags::PRI)];
            rustix::io::retry_on_intr(|| poll(&mut watched, None))?;
            let Some(core) = core.upgrade().filter(|_| !watched[0].revents().contains(PollFlags::ERR)) else {
                return Ok(());
            };
            core.with(State::relieve_memory);
        }
    };
    let report =
        move || watch().unwrap_or_else(|error| log::info!("memory pressure is not watched: {error}"));
    drop(std::thread::Builder::new().name("pressure".into()).spawn(report));
}
