//! A reference to another process's object.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex};

use super::connection::Link;
use super::wire::Header;
use super::{Binder, Caller, Error, Parcel, Result};
use crate::lock;

type Recipient = Box<dyn FnOnce() + Send>;

pub(super) struct Proxy {
    pub(super) link: Arc<Link>,
    pub(super) id: u64,
    pub(super) received: AtomicU64,
    pub(super) returned: AtomicU64,
    /// `None` once the object is dead.
    recipients: Mutex<Option<Vec<(u64, Recipient)>>>,
}

impl Proxy {
    pub(super) fn new(link: &Arc<Link>, id: u64, is_dead: bool) -> Self {
        let (received, returned) = Default::default();
        Self {
            link: Arc::clone(link),
            id,
            received,
            returned,
            recipients: Mutex::new((!is_dead).then(Vec::new)),
        }
    }

    pub(super) fn call(
        &self,
        origin: Option<Caller>,
        code: u32,
        request: &Parcel,
        one_way: bool,
    ) -> Result<Parcel> {
        let pack = || {
            self.link.pack(request, |references| Header::Call { target: self.id, code, origin, references })
        };
        match one_way {
            false => self.link.call(pack),
            true if self.link.has_room(request, origin.is_some()) => {
                self.link.post(pack()?).map(|()| Parcel::default())
            }
            true => Err(Error::TooLarge),
        }
    }

    pub(super) fn die(&self) {
        let recipients = lock(&self.recipients).take();
        recipients.into_iter().flatten().for_each(|(_, recipient)| recipient());
    }
}

impl Drop for Proxy {
    fn drop(&mut self) {
        let mut references = lock(&self.link.references);
        // The object may have come again since the last reference was dropped.
        if references.imports.get(&self.id).is_some_and(|node| node.strong_count() == 0) {
            references.imports.remove(&self.id);
        }
        drop(references);
        let (received, returned) = (*self.received.get_mut(), *self.returned.get_mut());
        self.link.notify(&Header::Release { id: self.id, received, returned }, Vec::new());
    }
}

/// Waits for an object's death until it is dropped.
#[derive(Debug)]
#[must_use = "dropping the link withdraws it"]
#[doc(alias = "DeathRecipient")]
pub struct DeathLink {
    binder: Binder,
    serial: u64,
}

impl DeathLink {
    pub(super) fn new(binder: &Binder, recipient: Recipient) -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let serial = NEXT.fetch_add(1, Ordering::Relaxed);
        if let Some(proxy) = binder.proxy() {
            let mut recipients = lock(&proxy.recipients);
            if let Some(waiting) = recipients.as_mut() {
                waiting.push((serial, recipient));
                drop(recipients);
                proxy.link.notify(&Header::Watch(proxy.id), Vec::new());
            } else {
                drop(recipients);
                recipient();
            }
        }
        Self { binder: binder.clone(), serial }
    }
}

impl Drop for DeathLink {
    fn drop(&mut self) {
        let Some(proxy) = self.binder.proxy() else { return };
        let mut recipients = lock(&proxy.recipients);
        let _withdrawn =
            recipients.as_mut().and_then(|all| all.extract_if(.., |entry| entry.0 == self.serial).next());
        drop(recipients);
    }
}
