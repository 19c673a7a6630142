//! File descriptors that wake a looper.

use std::cell::{Cell, RefCell};
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::rc::Rc;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use smallvec::SmallVec;

use crate::{Looper, LooperError};

bitflags::bitflags! {
    /// What a watched file descriptor is ready for.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct FdEvents: u8 {
        /// There is something to read, if only the end.
        const INPUT = 1;
        /// There is room to write.
        const OUTPUT = 2;
        /// An error is pending. Reported whether or not it is asked for.
        const ERROR = 4;
        /// The other end has closed. Reported whether or not it is asked for.
        const HANG_UP = 8;
        /// Urgent data, or a change in a sysfs attribute such as a GPIO's value.
        const PRIORITY = 16;
    }
}

const TRANSLATION: [(FdEvents, PollFlags); 5] = [
    (FdEvents::INPUT, PollFlags::IN),
    (FdEvents::OUTPUT, PollFlags::OUT),
    (FdEvents::PRIORITY, PollFlags::PRI),
    (FdEvents::ERROR, PollFlags::ERR.union(PollFlags::NVAL)),
    (FdEvents::HANG_UP, PollFlags::HUP.union(PollFlags::RDHUP)),
];
const BROKEN: FdEvents = FdEvents::ERROR.union(FdEvents::HANG_UP);
const AT_ONCE: Timespec = Timespec { tv_sec: 0, tv_nsec: 0 };

/// Up to this many descriptors are polled without allocating.
type Few<T> = SmallVec<[T; 16]>;

fn reported(polled: &PollFd<'_>) -> FdEvents {
    TRANSLATION.iter().filter(|pair| polled.revents().intersects(pair.1)).map(|pair| pair.0).collect()
}

/// Names a watched file descriptor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WatchId(u64);

pub(super) struct Watch<F: ?Sized = dyn FnMut(FdEvents) -> bool> {
    /// A duplicate, so that the callback can own the source and change it.
    fd: OwnedFd,
    wanted: Cell<FdEvents>,
    callback: RefCell<F>,
}

impl Watch {
    fn request(&self) -> PollFd<'_> {
        let mut wanted = self.wanted.get();
        // A socket whose peer has stopped writing is readable for ever, and says why only if asked.
        if wanted.contains(FdEvents::INPUT) {
            wanted |= FdEvents::HANG_UP;
        }
        let flags = TRANSLATION.iter().filter(|pair| wanted.contains(pair.0)).map(|pair| pair.1);
        PollFd::new(&self.fd, flags.collect())
    }

    fn is_broken(&self) -> bool {
        let mut polled = [self.request()];
        poll(&mut polled, Some(&AT_ONCE)).is_ok() && reported(&polled[0]).intersects(BROKEN)
    }

    fn unread(&self) -> u64 {
        rustix::io::ioctl_fionread(&self.fd).unwrap_or(0)
    }

    /// Calls back, and returns whether to go on watching.
    fn serve(&self, events: FdEvents) -> bool {
        let unread_before = events.intersects(BROKEN).then(|| self.unread());
        // A hang-up is reported for ever, so the watch lasts only while the callback reads what is left.
        (self.callback.borrow_mut())(events)
            && unread_before.is_none_or(|before| self.unread() < before || !self.is_broken())
    }
}

impl Looper {
    /// Calls `callback` on this thread whenever `source` is ready for one of `events`, for as long as it
    /// returns true. A serial port or a socket needs no thread of its own this way.
    ///
    /// The callback is called again while there is more to read, so it may read a little at a time. Make the
    /// source non-blocking if anything else reads from it. A regular file is always ready.
    ///
    /// After a hang-up, or an error that the callback does not clear, the watch ends with the first call that
    /// reads nothing. `source` is dropped when the watch ends.
    ///
    /// ```
    /// use std::io::{Read, Write};
    /// use viewloom_context::{Clock, FdEvents, Looper};
    ///
    /// let looper = Looper::new(Clock::system())?;
    /// let (port, mut device) = std::io::pipe()?;
    /// let handler = looper.handler().clone();
    /// looper.watch_fd(port, FdEvents::INPUT, move |port, _| {
    ///     let mut byte = [0];
    ///     if port.read(&mut byte).is_ok() && byte == *b"q" {
    ///         _ = handler.quit();
    ///     }
    ///     true
    /// })?;
    /// device.write_all(b"abq")?;
    /// looper.run();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "addOnFileDescriptorEventListener")]
    pub fn watch_fd<F: AsFd + 'static>(
        &self,
        mut source: F,
        events: FdEvents,
        mut callback: impl FnMut(&mut F, FdEvents) -> bool + 'static,
    ) -> Result<WatchId, LooperError> {
        let fd = source.as_fd().try_clone_to_owned()?;
        let callback = RefCell::new(move |events| callback(&mut source, events));
        let id = WatchId(super::unique_number());
        self.0.watches.borrow_mut().insert(id, Rc::new(Watch { fd, wanted: Cell::new(events), callback }));
        Ok(id)
    }

    /// Changes what a watch waits for, and returns whether it was there.
    pub fn set_fd_events(&self, id: WatchId, events: FdEvents) -> bool {
        self.0.watches.borrow().get(&id).inspect(|watch| watch.wanted.set(events)).is_some()
    }

    /// Ends a watch, and returns whether it was there.
    #[doc(alias = "removeOnFileDescriptorEventListener")]
    pub fn unwatch_fd(&self, id: WatchId) -> bool {
        let removed = self.0.watches.borrow_mut().remove(&id);
        removed.is_some()
    }

    /// Sleeps until `bell` or a watched descriptor is ready.
    pub(super) fn sleep(&self, bell: BorrowedFd<'_>, timeout: Option<Duration>) {
        let watches = self.0.watches.borrow();
        let mut polled: Few<_> = watches.values().map(|watch| watch.request()).collect();
        polled.push(PollFd::from_borrowed_fd(bell, PollFlags::IN));
        // Older 32-bit kernels take no more than this, and an early end is harmless, as is an interruption.
        let longest = Duration::from_secs(i32::MAX as u64);
        let timeout = timeout.and_then(|timeout| timeout.min(longest).try_into().ok());
        let _ = poll(&mut polled, timeout.as_ref());
    }

    fn ready_watches(&self) -> Few<(WatchId, FdEvents)> {
        let watches = self.0.watches.borrow();
        let mut polled: Few<_> = watches.values().map(|watch| watch.request()).collect();
        let _ = poll(&mut polled, Some(&AT_ONCE));
        watches.keys().copied().zip(polled.iter().map(reported)).filter(|ready| !ready.1.is_empty()).collect()
    }

    pub(super) fn serve_watches(&self) {
        for (id, events) in self.ready_watches() {
            // An earlier callback may have ended or changed this watch.
            let Some(watch) = self.0.watches.borrow().get(&id).cloned() else { continue };
            let events = events & (watch.wanted.get() | BROKEN);
            if !events.is_empty() {
                self.0.dispatched.set(self.0.dispatched.get() + 1);
                super::keep_if(|| watch.serve(events), || self.unwatch_fd(id));
            }
        }
    }
}
