//! One-way calls and notices, which never make their sender wait.

use std::collections::VecDeque;
use std::sync::Arc;

use super::connection::Link;
use super::wire::{self, Header, Outgoing};
use super::{Error, Fd, MAX_TRANSACTION, Parcel, Result};
use crate::lock;

/// What a waiting descriptor counts as, so that a process which does not read holds up only so many.
const FD_COST: usize = 32 << 10;
const MESSAGE_COST: usize = 128;

/// What the socket had no room for.
#[derive(Default)]
pub(super) struct Outbox {
    waiting: VecDeque<Outgoing>,
    /// Also of the message that is being written. While it is not 0, a thread is writing.
    cost: usize,
}

fn cost(message: &Outgoing) -> usize {
    MESSAGE_COST + message.bytes.len() + FD_COST * message.fds.len()
}

impl Link {
    /// Calls that are passed on for others get half of the room, so that they cannot crowd out this process's own.
    pub(super) fn has_room(&self, request: &Parcel, is_passed_on: bool) -> bool {
        let waiting = lock(&self.outbox).cost;
        waiting == 0 || waiting + request.unread().len() <= MAX_TRANSACTION >> u32::from(is_passed_on)
    }

    pub(super) fn notify(self: &Arc<Self>, header: &Header, fds: Vec<Fd>) {
        if Outgoing::new(header, &[], fds).and_then(|message| self.post(message)).is_err() {
            // The reading thread then closes the rest.
            wire::hang_up(&self.socket);
        }
    }

    pub(super) fn post(self: &Arc<Self>, mut message: Outgoing) -> Result<()> {
        let mut outbox = lock(&self.outbox);
        let is_idle = outbox.cost == 0;
        if is_idle && message.try_send(&self.socket)? {
            return Ok(());
        }
        if outbox.cost > 2 * MAX_TRANSACTION {
            return Err(Error::TooLarge);
        }
        outbox.cost += cost(&message);
        outbox.waiting.push_back(message);
        let link = Arc::clone(self);
        if is_idle {
            wire::spawn(Box::new(move || link.drain())).inspect_err(|_| wire::hang_up(&self.socket))
        } else {
            Ok(())
        }
    }

    fn drain(&self) {
        let mut done = 0;
        loop {
            let mut outbox = lock(&self.outbox);
            outbox.cost -= done;
            let Some(mut message) = outbox.waiting.pop_front() else { return };
            drop(outbox);
            done = cost(&message);
            if message.send(&self.socket, None).is_err() {
                wire::hang_up(&self.socket);
            }
        }
    }
}
