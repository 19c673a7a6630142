//! The messages that a looper and its handlers share.

use std::collections::BTreeMap;
use std::io;
use std::os::fd::OwnedFd;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustix::event::{EventfdFlags, eventfd};

use crate::{Clock, MessageId};

pub(crate) type Message = Box<dyn FnOnce() + Send>;

pub(crate) struct Queue {
    pub(crate) clock: Clock,
    /// Readable when the sleeping looper should look again.
    pub(crate) bell: OwnedFd,
    state: Mutex<State>,
}

#[derive(Default)]
pub(crate) struct State {
    pub(crate) messages: BTreeMap<MessageId, Message>,
    pub(crate) sent: u64,
    pub(crate) quitting: bool,
    /// Only a sleeping looper needs the bell, which spares a busy one a system call for each message.
    pub(crate) sleeping: bool,
    /// The looper should not go to sleep before its owner has had another look.
    pub(crate) woken: bool,
}

impl Queue {
    pub(crate) fn new(clock: Clock) -> io::Result<Self> {
        let bell = eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?;
        Ok(Self { clock, bell, state: Mutex::default() })
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Releases the lock, and makes the looper look at the queue again.
    pub(crate) fn wake(&self, mut state: MutexGuard<'_, State>) {
        state.woken = true;
        let sleeping = std::mem::take(&mut state.sleeping);
        drop(state);
        if sleeping {
            // It fails only if the counter is full, and then the bell is ringing already.
            let _ = rustix::io::write(&self.bell, &1_u64.to_ne_bytes());
        }
    }
}
