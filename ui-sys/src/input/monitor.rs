//! Sleeps until an input device has data, comes or goes, or an alarm rings.

use std::collections::BTreeSet;
use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;

use rustix::event::{PollFd, PollFlags, poll};
use rustix::fs::inotify::{self, CreateFlags, WatchFlags};
use rustix::io::Errno;

use super::{InputDevice, uevents};
use crate::Alarm;

/// A whole number of records of either size.
const READ_SIZE: usize = 48 * 64;

/// Receives what an [`InputMonitor`] finds.
pub trait InputHandler {
    /// What the handler keeps for each device.
    type Device;

    /// A device was found. Returning `None` closes it.
    fn added(&mut self, device: &InputDevice) -> Option<Self::Device>;
    /// A device reported these whole records.
    fn data(&mut self, state: &mut Self::Device, device: &InputDevice, bytes: &[u8]);
    /// A device went away.
    fn removed(&mut self, state: Self::Device);
    /// A display or its device may have come or gone.
    fn displays_changed(&mut self);
    /// The [`Alarm`] rang.
    fn alarm(&mut self);
}

/// Reads every input device of a directory, also those that appear later. It never wakes without cause.
///
/// Keyboards are taken from the console, so that the shell never sees what is typed.
#[derive(Debug)]
pub struct InputMonitor<D> {
    alarm: Alarm,
    directory: Option<Directory>,
    uevents: Option<OwnedFd>,
    devices: Vec<(InputDevice, D)>,
}

impl<D> InputMonitor<D> {
    /// A monitor with no devices, which serves only its alarm.
    pub fn new() -> io::Result<Self> {
        Ok(Self { alarm: Alarm::new()?, directory: None, uevents: None, devices: Vec::new() })
    }

    /// The handle by which other threads time and stop this monitor.
    pub fn alarm(&self) -> Alarm {
        self.alarm.clone()
    }

    /// Opens the devices in a directory such as `/dev/input`, and watches for more. It need not exist yet.
    pub fn watch(&mut self, path: &Path, handler: &mut impl InputHandler<Device = D>) {
        let changes = inotify::init(CreateFlags::CLOEXEC | CreateFlags::NONBLOCK)
            .inspect_err(|error| {
                log::warn!("input devices that are plugged in later will be missed: {error}")
            })
            .ok();
        self.directory =
            Some(Directory { path: path.into(), changes, parent_watch: None, reported: BTreeSet::new() });
        self.scan(handler);
    }

    /// Listens for the kernel's news of displays.
    pub fn watch_displays(&mut self) {
        let failed =
            |error: &io::Error| log::warn!("displays that are plugged in later will be missed: {error}");
        self.uevents = uevents::listen().inspect_err(failed).ok();
    }

    /// Serves `handler` until [`Alarm::stop`] is called.
    pub fn run(&mut self, handler: &mut impl InputHandler<Device = D>) -> io::Result<()> {
        let mut buffer = [0; READ_SIZE];
        loop {
            self.sleep()?;
            if rustix::io::read(&self.alarm.poke, &mut buffer).is_ok()
                && self.alarm.wishes.stop.load(Ordering::SeqCst)
            {
                return Ok(());
            }
            let shares_keys = self.alarm.wishes.share_keys.load(Ordering::SeqCst);
            let mut changed = false;
            for index in (0..self.devices.len()).rev() {
                let (device, state) = &mut self.devices[index];
                if shares_keys {
                    device.set_grabbed(false)
                } else {
                    device.grab_when_released()
                }
                match rustix::io::read(&device.node, &mut buffer) {
                    Ok(length @ 1..) => handler.data(state, device, &buffer[..length]),
                    Err(Errno::AGAIN | Errno::INTR) => {}
                    Ok(0) | Err(_) => {
                        handler.removed(self.devices.remove(index).1);
                        changed = true;
                    }
                }
            }
            // After the devices, so that a release that is already waiting stops a key from repeating.
            if rustix::io::read(&self.alarm.timer, &mut buffer).is_ok() {
                handler.alarm();
            }
            if changed | self.changes().is_some_and(|changes| rustix::io::read(changes, &mut buffer).is_ok())
            {
                self.scan(handler);
            }
            if self.uevents.as_ref().is_some_and(|socket| uevents::tell_of_displays(socket, &mut buffer)) {
                handler.displays_changed();
            }
        }
    }

    fn changes(&self) -> Option<&OwnedFd> {
        self.directory.as_ref()?.changes.as_ref()
    }

    fn sleep(&self) -> io::Result<()> {
        let own = [self.alarm.poke.as_ref(), self.alarm.timer.as_ref()].into_iter().chain(self.changes());
        let all = own.chain(&self.uevents).chain(self.devices.iter().map(|(device, _)| &device.node));
        let mut watched: Vec<_> = all.map(|fd| PollFd::from_borrowed_fd(fd.as_fd(), PollFlags::IN)).collect();
        rustix::io::retry_on_intr(|| poll(&mut watched, None))?;
        Ok(())
    }

    fn scan(&mut self, handler: &mut impl InputHandler<Device = D>) {
        let Some(directory) = &mut self.directory else { return };
        directory.renew_watch();
        for path in directory.nodes() {
            if self.devices.iter().any(|(device, _)| device.path() == path) {
                continue;
            }
            match InputDevice::open(&path) {
                Ok(device) => {
                    if let Some(state) = handler.added(&device) {
                        device.set_grabbed(!self.alarm.wishes.share_keys.load(Ordering::SeqCst));
                        self.devices.push((device, state));
                    }
                }
                Err(error) if directory.reported.insert(path) => log::warn!("{error}"),
                Err(_) => {}
            }
        }
    }
}

#[derive(Debug)]
struct Directory {
    path: PathBuf,
    changes: Option<OwnedFd>,
    parent_watch: Option<i32>,
    /// Nodes whose failure to open has been logged.
    reported: BTreeSet<PathBuf>,
}

impl Directory {
    /// The kernel keeps the directory only while it has a device, so without it the parent is watched.
    fn renew_watch(&mut self) {
        let Some(changes) = &self.changes else { return };
        // A node's permissions may be set after it is made.
        let watch =
            |path: &Path| inotify::add_watch(changes, path, WatchFlags::CREATE | WatchFlags::ATTRIB).ok();
        if watch(&self.path).is_none() {
            self.parent_watch = self.path.parent().and_then(watch);
        }
        // Asked again, in case it was made just before the parent was watched.
        if watch(&self.path).is_some()
            && let Some(parent) = self.parent_watch.take()
        {
            let _ = inotify::remove_watch(changes, parent);
        }
    }

    fn nodes(&self) -> BTreeSet<PathBuf> {
        let entries = std::fs::read_dir(&self.path).into_iter().flatten().flatten();
        entries
            .filter(|entry| entry.file_name().as_encoded_bytes().starts_with(b"event"))
            .map(|e| e.path())
            .collect()
    }
}
