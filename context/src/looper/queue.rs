//! The messages that a looper and its handlers share.

use std::collections::{BTreeMap, BTreeSet};
use std::io;
use std::os::fd::OwnedFd;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use rustix::event::{EventfdFlags, eventfd};

use super::message::Body;
use super::target::Target;
use crate::{Clock, Message, MessageId};

pub(super) struct Queue {
    pub(super) clock: Clock,
    /// Readable when the sleeping looper should look again.
    pub(super) bell: OwnedFd,
    pub(super) is_main: bool,
    state: Mutex<State>,
}

/// Dropping one runs the app's destructors, which may post. So it is never dropped under the queue's lock.
pub(super) struct Pending {
    pub(super) target: Arc<Target>,
    pub(super) message: Message,
}

#[derive(Clone, Copy)]
pub(super) enum When {
    After(Duration),
    At(Duration),
    Front,
}

#[derive(Default)]
pub(super) struct State {
    ordinary: BTreeMap<MessageId, Pending>,
    /// Kept apart, so that finding one costs the same however many messages a barrier holds back.
    asynchronous: BTreeMap<MessageId, Pending>,
    pub(super) barriers: BTreeSet<MessageId>,
    /// Removed messages whose closures only the looper's thread can drop.
    pub(super) withdrawn: Vec<MessageId>,
    pub(super) sent: i64,
    pub(super) quitting: bool,
    /// Only a sleeping looper needs the bell, which spares a busy one a system call for each message.
    pub(super) sleeping: bool,
    /// The looper should not go to sleep before its owner has had another look.
    pub(super) woken: bool,
}

impl Queue {
    pub(super) fn new(clock: Clock, is_main: bool) -> io::Result<Arc<Self>> {
        let bell = eventfd(0, EventfdFlags::CLOEXEC | EventfdFlags::NONBLOCK)?;
        Ok(Arc::new(Self { clock, bell, is_main, state: Mutex::default() }))
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, State> {
        crate::lock(&self.state)
    }

    /// Releases the lock, and makes the looper look at the queue again.
    pub(super) fn wake(&self, mut state: MutexGuard<'_, State>) {
        state.woken = true;
        let sleeping = std::mem::take(&mut state.sleeping);
        drop(state);
        if sleeping {
            // It fails only if the counter is full, and then the bell is ringing already.
            let _ = rustix::io::write(&self.bell, &1_u64.to_ne_bytes());
        }
    }

    /// The clock is read under the lock, so that due times follow the order of sending.
    pub(super) fn place(&self, state: &mut State, when: When) -> MessageId {
        state.sent += 1;
        match when {
            When::After(delay) => {
                MessageId { due: self.clock.now().saturating_add(delay), order: state.sent }
            }
            When::At(due) => MessageId { due, order: state.sent },
            When::Front => MessageId { due: Duration::ZERO, order: -state.sent },
        }
    }

    pub(super) fn push(&self, when: When, pending: Pending) -> Option<MessageId> {
        let mut state = self.lock();
        if state.quitting {
            return None;
        }
        let id = self.place(&mut state, when);
        match pending.message.asynchronous || pending.target.asynchronous {
            true => state.asynchronous.insert(id, pending),
            false => state.ordinary.insert(id, pending),
        };
        if state.next() == Some(id) {
            self.wake(state);
        }
        Some(id)
    }

    /// Releases the lock, drops the `unwanted` messages, and counts them.
    pub(super) fn withdraw(&self, mut state: MutexGuard<'_, State>, unwanted: &[MessageId]) -> usize {
        let mut removed = Vec::new();
        for &id in unwanted {
            let Some(pending) = state.take(id) else { continue };
            if matches!(pending.message.body, Body::Local) {
                state.withdrawn.push(id);
            }
            removed.push(pending);
        }
        match state.withdrawn.is_empty() {
            true => drop(state),
            false => self.wake(state),
        }
        removed.len()
    }

    /// Refuses further messages, and drops those that are not to run.
    pub(super) fn quit(&self, run_what_is_due: bool) {
        let mut state = self.lock();
        state.quitting = true;
        state.barriers.clear();
        let now = self.clock.now();
        let unwanted = state.iter().map(|(id, _)| id).filter(|id| !run_what_is_due || id.due > now);
        let unwanted: Vec<_> = unwanted.collect();
        self.withdraw(state, &unwanted);
        self.wake(self.lock());
    }
}

impl State {
    /// The first message that no barrier holds back.
    pub(super) fn next(&self) -> Option<MessageId> {
        let unbarred = |id: &&MessageId| self.barriers.first().is_none_or(|barrier| *id < barrier);
        let ordinary = self.ordinary.keys().next().filter(unbarred);
        ordinary.into_iter().chain(self.asynchronous.keys().next()).min().copied()
    }

    pub(super) fn get(&self, id: MessageId) -> Option<&Pending> {
        self.ordinary.get(&id).or_else(|| self.asynchronous.get(&id))
    }

    pub(super) fn take(&mut self, id: MessageId) -> Option<Pending> {
        self.ordinary.remove(&id).or_else(|| self.asynchronous.remove(&id))
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (MessageId, &Pending)> {
        self.ordinary.iter().chain(&self.asynchronous).map(|(id, pending)| (*id, pending))
    }

    pub(super) fn allows_idling(&self) -> bool {
        !self.quitting && self.barriers.is_empty()
    }

    pub(super) fn has_ended(&self) -> bool {
        self.quitting && self.next().is_none()
    }
}
