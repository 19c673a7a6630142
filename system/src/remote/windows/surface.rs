//! A window's pixels in memory that the server shares.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, TryLockError};

use viewloom_graphics::{Canvas, Damage, Rect};
use viewloom_ui_sys::SharedWriter;
use viewloom_wm::{SurfaceBackend, SurfaceError, SurfaceShape, WindowId};

use super::Link;
use super::protocol::Windows;
use crate::lock;

pub(super) struct Buffer {
    pub(super) memory: SharedWriter,
    pub(super) shape: SurfaceShape,
    /// The server has all of a finished drawing.
    pub(super) is_whole: bool,
}

/// What the clones of one surface share. A relayout leaves a new buffer here without waiting for a draw to end.
#[derive(Default)]
pub(super) struct Slot {
    current: Mutex<Option<Buffer>>,
    pub(super) next: Mutex<Option<Buffer>>,
    is_lost: AtomicBool,
}

impl Slot {
    pub(super) fn lose(&self) {
        self.is_lost.store(true, Ordering::Relaxed);
        lock(&self.next).take();
        drop(self.current.try_lock().map(|mut current| current.take()));
    }
}

pub(super) struct RemoteSurface {
    pub(super) link: Arc<Link>,
    pub(super) window: WindowId,
    pub(super) slot: Arc<Slot>,
}

impl SurfaceBackend for RemoteSurface {
    fn draw(
        &self,
        damage: &Damage,
        paint: &mut dyn FnMut(&mut Canvas<'_>, &Damage),
    ) -> Result<(), SurfaceError> {
        let mut current = match self.slot.current.try_lock() {
            Ok(current) => current,
            Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            Err(TryLockError::WouldBlock) => return Err(SurfaceError::Busy),
        };
        if let Some(next) = lock(&self.slot.next).take() {
            *current = Some(next);
        }
        let buffer = current
            .as_mut()
            .filter(|_| !self.slot.is_lost.load(Ordering::Relaxed))
            .ok_or(SurfaceError::Lost)?;
        let (shape, whole) = (buffer.shape, Rect::from_size(buffer.shape.size));
        let mut damage = if buffer.is_whole { damage.clone() } else { whole.into() };
        damage.clip(whole);
        if damage.is_empty() {
            return Ok(());
        }
        buffer.is_whole = false;
        paint(
            &mut Canvas::from_bytes(buffer.memory.bytes_mut(), shape.size, shape.stride(), shape.format)?,
            &damage,
        );
        let rects =
            damage.rects().iter().map(|rect| [rect.left, rect.top, rect.right, rect.bottom]).collect();
        let has_news =
            self.link.server.post(self.window, shape, rects).ok().flatten().ok_or(SurfaceError::Lost)?;
        buffer.is_whole = true;
        drop(current);
        if has_news {
            self.link.fetch(Vec::new());
        }
        Ok(())
    }
}
