//! Two-way calls. Each has a socket to itself while it lasts, and each socket a thread at the far end, so a call
//! passes through no queue and wakes no thread but the two concerned.

use std::os::fd::OwnedFd;
use std::sync::{Arc, PoisonError};
use std::time::{Duration, Instant};

use super::connection::Link;
use super::wire::{self, Header, Inbox, Incoming, Outgoing};
use super::{DEADLINE, Error, Fd, Parcel, Result};
use crate::lock;

/// The calls that may be under way from one process to another.
const MAX_LINES: usize = 8;
/// How long a further call waits for one of those to end.
const PATIENCE: Duration = Duration::from_secs(10);

struct Line {
    socket: Arc<OwnedFd>,
    inbox: Inbox,
}

#[derive(Default)]
pub(super) struct Lines {
    idle: Vec<Line>,
    calling: Vec<Arc<OwnedFd>>,
    serving: Vec<Arc<OwnedFd>>,
    waiting: usize,
    is_closed: bool,
}

impl Link {
    pub(super) fn call(self: &Arc<Self>, request: impl FnOnce() -> Result<Outgoing>) -> Result<Parcel> {
        let deadline = DEADLINE.get();
        let mut line = self.take_line(deadline)?;
        let answer = request()
            .and_then(|mut request| request.send(&line.socket, deadline))
            .and_then(|()| line.inbox.receive(&line.socket, deadline));
        let mut lines = lock(&self.lines);
        if answer.is_ok() && !lines.is_closed {
            lines.idle.push(line);
        } else {
            lines.calling.retain(|socket| !Arc::ptr_eq(socket, &line.socket));
        }
        if lines.waiting > 0 {
            self.line_freed.notify_one();
        }
        drop(lines);
        match answer? {
            Incoming { header: Header::Reply(references), data, fds } => self.unpack(&references?, data, fds),
            _ => Err(Error::Malformed),
        }
    }

    fn take_line(self: &Arc<Self>, deadline: Option<Instant>) -> Result<Line> {
        let mut lines = lock(&self.lines);
        let is_busy =
            |lines: &mut Lines| lines.idle.is_empty() && lines.calling.len() >= MAX_LINES && !lines.is_closed;
        if is_busy(&mut lines) {
            let patience = deadline.map_or(PATIENCE, |at| at.saturating_duration_since(Instant::now()));
            lines.waiting += 1;
            lines = self
                .line_freed
                .wait_timeout_while(lines, patience, is_busy)
                .unwrap_or_else(PoisonError::into_inner)
                .0;
            lines.waiting -= 1;
        }
        match lines.idle.pop() {
            Some(line) => return Ok(line),
            None if lines.is_closed => return Err(Error::DeadObject),
            None if is_busy(&mut lines) => return Err(Error::TimedOut),
            None => {}
        }
        let (ours, theirs) = wire::socket_pair()?;
        let socket = Arc::new(ours);
        lines.calling.push(Arc::clone(&socket));
        drop(lines);
        self.notify(&Header::Line, vec![Fd::new(theirs)]);
        Ok(Line { socket, inbox: Inbox::new() })
    }

    /// Beyond the limit a line is dropped. There is slack for those whose caller has given up.
    pub(super) fn accept_line(self: &Arc<Self>, socket: OwnedFd) -> Result<()> {
        let (link, socket, mut lines) = (Arc::clone(self), Arc::new(socket), lock(&self.lines));
        if lines.is_closed || lines.serving.len() >= 2 * MAX_LINES {
            return Ok(());
        }
        lines.serving.push(Arc::clone(&socket));
        wire::spawn(Box::new(move || {
            if let Err(fault @ (Error::Malformed | Error::TooLarge)) = link.serve(&socket) {
                link.close(&fault);
            }
            lock(&link.lines).serving.retain(|other| !Arc::ptr_eq(other, &socket));
        }))
    }

    fn serve(self: &Arc<Self>, socket: &OwnedFd) -> Result<()> {
        let mut inbox = Inbox::new();
        loop {
            let reply = self.dispatch(inbox.receive(socket, None)?, false)?;
            let packed =
                reply.and_then(|reply| self.pack(&reply, |references| Header::Reply(Ok(references))));
            packed
                .or_else(|error| Outgoing::new(&Header::Reply(Err(error)), &[], Vec::new()))?
                .send(socket, None)?;
        }
    }

    pub(super) fn close_lines(&self) {
        let lines = &mut *lock(&self.lines);
        lines.is_closed = true;
        lines.idle.clear();
        lines.calling.drain(..).chain(lines.serving.drain(..)).for_each(|socket| wire::hang_up(&socket));
        self.line_freed.notify_all();
    }
}
