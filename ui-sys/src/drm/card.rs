//! One DRM device, shared by its outputs because only one open file may steer it.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, Weak};

use rustix::fs::OFlags;

use super::driver::{Connector, Driver, Kernel};
use crate::ioctl::open_device;
use crate::lock;
use crate::panel::FLIP_PATIENCE;

static OPEN: Mutex<Vec<(PathBuf, Weak<Card>)>> = Mutex::new(Vec::new());

#[derive(Debug)]
pub(super) struct Card {
    pub(super) driver: Box<dyn Driver>,
    /// The connector and the CRTC of each output.
    pub(super) claimed: Mutex<Vec<(u32, u32)>>,
    /// The CRTCs with a flip under way.
    flipping: Mutex<Vec<u32>>,
}

impl Card {
    pub(super) fn new(driver: Box<dyn Driver>) -> Arc<Self> {
        Arc::new(Self { driver, claimed: Mutex::default(), flipping: Mutex::default() })
    }

    pub(super) fn open(path: &Path) -> io::Result<Arc<Self>> {
        let (path, mut open) = (path.canonicalize()?, lock(&OPEN));
        open.retain(|(_, card)| card.strong_count() > 0);
        let mut same = open.iter().filter(|(known, _)| *known == path).filter_map(|(_, card)| card.upgrade());
        if let Some(card) = same.find(|card| card.driver.connectors().is_ok()) {
            return Ok(card);
        }
        let card = Self::new(Box::new(Kernel(open_device(&path, OFlags::RDWR)?)));
        open.push((path, Arc::downgrade(&card)));
        Ok(card)
    }

    /// The connectors that no output has, each with the CRTCs that none has.
    pub(super) fn free_connectors(&self) -> io::Result<Vec<Connector>> {
        let (mut connectors, claimed) = (self.driver.connectors()?, lock(&self.claimed));
        connectors.retain_mut(|connector| {
            connector.crtcs.retain(|crtc| claimed.iter().all(|claim| claim.1 != *crtc));
            !connector.crtcs.is_empty() && claimed.iter().all(|claim| claim.0 != connector.id)
        });
        Ok(connectors)
    }

    pub(super) fn flip(&self, crtc: u32, framebuffer: u32) -> io::Result<()> {
        self.driver.flip(crtc, framebuffer).inspect(|()| lock(&self.flipping).push(crtc))
    }

    /// Waits until this CRTC has no flip under way, or is not going to say so.
    pub(super) fn finish_flip(&self, crtc: u32) {
        let mut flipping = lock(&self.flipping);
        while flipping.contains(&crtc)
            && self.driver.wait_for_flips(FLIP_PATIENCE, &mut |done| flipping.retain(|&other| other != done))
        {
        }
        flipping.retain(|&other| other != crtc);
    }
}
