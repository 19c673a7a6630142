//! Which objects each side of a connection has given the other.
//!
//! A reference may be on its way, on another socket, while its release is. So both sides count, and an object is
//! forgotten only when the counts agree.

use std::collections::BTreeMap;
use std::os::fd::OwnedFd;
use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};

use super::connection::Link;
use super::parcel::Object;
use super::proxy::{DeathLink, Proxy};
use super::wire::{Header, MAX_OBJECTS, Outgoing, Reference};
use super::{Binder, Error, Fd, MAX_TRANSACTION, Node, Parcel, Result};
use crate::lock;

/// What a connection begins with. It is never released.
pub(super) const ROOT: u64 = 0;
const MAX_EXPORTS: usize = 4096;

struct Export {
    binder: Binder,
    /// Times sent, less those released.
    sent: u64,
    /// Times that it came back, less those that the releases own to.
    returned: u64,
    watch: Option<DeathLink>,
}

#[derive(Default)]
pub(super) struct References {
    exports: BTreeMap<u64, Export>,
    last_id: u64,
    pub(super) imports: BTreeMap<u64, Weak<Node>>,
    pub(super) is_closed: bool,
}

impl References {
    pub(super) fn new(root: Option<Binder>) -> Self {
        let root = root.map(|binder| (ROOT, Export { binder, sent: 0, returned: 0, watch: None }));
        Self { exports: root.into_iter().collect(), ..Self::default() }
    }
}

/// Dropping a reference may take these locks, so each is carried out of them first.
impl Link {
    pub(super) fn pack(
        self: &Arc<Self>,
        parcel: &Parcel,
        header: impl FnOnce(Vec<Reference>) -> Header,
    ) -> Result<Outgoing> {
        let is_full = || lock(&self.references).exports.len() >= MAX_EXPORTS;
        if parcel.unread().len() > MAX_TRANSACTION
            || parcel.objects.len() > MAX_OBJECTS
            || (!parcel.objects.is_empty() && is_full())
        {
            return Err(Error::TooLarge);
        }
        let mut fds = Vec::new();
        let references = parcel.objects.iter().map(|object| match object {
            Object::Binder(binder) => self.export(binder),
            Object::Fd(fd) => {
                fds.push(fd.clone());
                Ok(Reference::Fd)
            }
        });
        Outgoing::new(&header(references.collect::<Result<_>>()?), parcel.unread(), fds)
    }

    pub(super) fn unpack(
        self: &Arc<Self>,
        references: &[Reference],
        data: Vec<u8>,
        fds: Vec<OwnedFd>,
    ) -> Result<Parcel> {
        if references.len() > MAX_OBJECTS {
            return Err(Error::TooLarge);
        }
        let mut fds = fds.into_iter();
        let objects = references.iter().map(|reference| match *reference {
            Reference::Mine(id) => Some(Object::Binder(self.import(id))),
            Reference::Yours(id) => self.settle(id, 0, 1).map(Object::Binder),
            Reference::Fd => fds.next().map(|fd| Object::Fd(Fd::new(fd))),
        });
        Ok(Parcel { data, position: 0, objects: objects.collect::<Option<_>>().ok_or(Error::Malformed)? })
    }

    fn export(self: &Arc<Self>, binder: &Binder) -> Result<Reference> {
        if let Some(proxy) = binder.proxy().filter(|proxy| Arc::ptr_eq(&proxy.link, self)) {
            proxy.returned.fetch_add(1, Ordering::Relaxed);
            return Ok(Reference::Yours(proxy.id));
        }
        let mut references = lock(&self.references);
        if references.is_closed {
            return Err(Error::DeadObject);
        }
        let known = references.exports.iter().find(|(_, export)| export.binder == *binder).map(|(id, _)| *id);
        references.last_id += 1;
        let id = known.unwrap_or(references.last_id);
        let new = || Export { binder: binder.clone(), sent: 0, returned: 0, watch: None };
        let export = references.exports.entry(id).or_insert_with(new);
        export.sent = export.sent.wrapping_add(1);
        Ok(Reference::Mine(id))
    }

    pub(super) fn import(self: &Arc<Self>, id: u64) -> Binder {
        let mut references = lock(&self.references);
        let known = references.imports.get(&id).and_then(Weak::upgrade);
        let binder = Binder(
            known.unwrap_or_else(|| Arc::new(Node::Remote(Proxy::new(self, id, references.is_closed)))),
        );
        references.imports.insert(id, Arc::downgrade(&binder.0));
        binder.proxy().inspect(|proxy| _ = proxy.received.fetch_add(1, Ordering::Relaxed));
        binder
    }

    /// Changes an object's counts, and gives it if it was exported.
    pub(super) fn settle(&self, id: u64, released: u64, returned: u64) -> Option<Binder> {
        let mut references = lock(&self.references);
        let export = references.exports.get_mut(&id)?;
        (export.sent, export.returned) =
            (export.sent.wrapping_sub(released), export.returned.wrapping_add(returned));
        let (binder, is_done) =
            (export.binder.clone(), (export.sent, export.returned) == (0, 0) && id != ROOT);
        let _forgotten = is_done.then(|| references.exports.remove(&id));
        drop(references);
        Some(binder)
    }

    pub(super) fn watch(self: &Arc<Self>, id: u64) {
        let (Some(binder), link) = (self.settle(id, 0, 0), Arc::downgrade(self)) else { return };
        let mut watch = Some(binder.link_to_death(move || {
            _ = link.upgrade().inspect(|link| link.notify(&Header::Dead(id), Vec::new()))
        }));
        if let Some(export) = lock(&self.references).exports.get_mut(&id) {
            std::mem::swap(&mut export.watch, &mut watch);
        }
    }

    /// Tells those who wait for the death of one object, or of all.
    pub(super) fn mourn(&self, id: Option<u64>) {
        let mut references = lock(&self.references);
        let concerned = references.imports.iter().filter(|(known, _)| id.is_none_or(|id| id == **known));
        let dead: Vec<_> = concerned.filter_map(|(_, node)| node.upgrade()).map(Binder).collect();
        references.is_closed |= id.is_none();
        let _exports = id.is_none().then(|| std::mem::take(&mut references.exports));
        drop(references);
        dead.iter().filter_map(Binder::proxy).for_each(Proxy::die);
    }
}
