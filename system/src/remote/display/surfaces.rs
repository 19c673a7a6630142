//! The shared memory behind clients' surfaces, and how much of it there may be.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, Weak};

use viewloom_context::binder::Fd;
use viewloom_graphics::{Damage, Rect, Size};
use viewloom_ui_sys::SharedReader;
use viewloom_wm::{SurfaceShape, WindowError, WindowId};

use super::{Shared, State};
use crate::lock;
use crate::remote::windows::protocol::Pixels;

/// How much shared memory the surfaces of a server's clients may hold. The compositor keeps as much again.
pub struct SurfaceBudget {
    per_client: usize,
    total: usize,
    used: AtomicUsize,
    clients: Mutex<Vec<Weak<Shared>>>,
    on_exhausted: Box<dyn Fn() + Send + Sync>,
}

impl SurfaceBudget {
    /// For each client a dozen screens of 32-bit pixels and at least 8 MiB, and for all three times that.
    ///
    /// When the total is reached, the memory of surfaces that have gone is freed. If that is not enough,
    /// `on_exhausted` is to have some client killed. It must not wait for that.
    pub fn new(screen: Size, on_exhausted: impl Fn() + Send + Sync + 'static) -> Arc<Self> {
        let pixels = screen.width.unsigned_abs() as usize * screen.height.unsigned_abs() as usize;
        let per_client = pixels.saturating_mul(12 * 4).max(8 << 20);
        let (used, clients) = Default::default();
        Arc::new(Self {
            per_client,
            total: per_client.saturating_mul(3),
            used,
            clients,
            on_exhausted: Box::new(on_exhausted),
        })
    }

    pub(super) fn enrol(&self, client: &Arc<Shared>) {
        let mut clients = lock(&self.clients);
        clients.retain(|client| client.strong_count() > 0);
        clients.push(Arc::downgrade(client));
    }

    fn take(&self, length: usize) -> bool {
        let fits = |used: usize| used.checked_add(length).filter(|sum| *sum <= self.total);
        self.used.fetch_update(Ordering::SeqCst, Ordering::SeqCst, fits).is_ok()
    }

    /// A client that is busy, as the one who asks is, is passed over.
    fn free_leaks(&self) {
        let clients: Vec<_> = lock(&self.clients).iter().filter_map(Weak::upgrade).collect();
        clients
            .iter()
            .filter_map(|client| client.state.try_lock().ok())
            .for_each(|mut state| state.free_leaks());
    }
}

impl std::fmt::Debug for SurfaceBudget {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "SurfaceBudget({:?} of {})", self.used, self.total)
    }
}

/// Bytes that are counted against the budget.
struct Claim(Arc<SurfaceBudget>, usize);

impl Drop for Claim {
    fn drop(&mut self) {
        self.0.used.fetch_sub(self.1, Ordering::SeqCst);
    }
}

pub(super) struct Memory {
    reader: SharedReader,
    shape: SurfaceShape,
    claim: Claim,
}

impl State {
    pub(super) fn surface_bytes(&self) -> usize {
        self.windows.iter().filter_map(|window| Some(window.memory.as_ref()?.claim.1)).sum()
    }

    fn free_leaks(&mut self) {
        for window in &mut self.windows {
            window.memory.take_if(|_| self.session.surface_shape(window.channel.id()).is_none());
        }
    }

    /// Gives a window that has just been placed the memory that its surface needs.
    pub(super) fn provide(
        &mut self,
        name: WindowId,
        budget: &Arc<SurfaceBudget>,
    ) -> Result<Pixels, WindowError> {
        let shape = self.id(name).and_then(|id| self.session.surface_shape(id));
        let memory = &mut self.window(name).ok_or(WindowError::UnknownWindow)?.memory;
        memory.take_if(|memory| Some(memory.shape) != shape);
        let (Some(shape), None) = (shape, memory) else {
            return Ok(shape.map_or(Pixels::None, |_| Pixels::Same));
        };
        self.free_leaks();
        let length = shape.length();
        if self.surface_bytes().saturating_add(length) > budget.per_client {
            return Err(WindowError::OutOfMemory);
        }
        let is_granted = budget.take(length) || {
            budget.free_leaks();
            budget.take(length)
        };
        let claim = is_granted.then(|| Claim(Arc::clone(budget), length));
        let Some((claim, (reader, fd))) =
            claim.and_then(|claim| Some((claim, SharedReader::create(length).ok()?)))
        else {
            (budget.on_exhausted)();
            return Err(WindowError::OutOfMemory);
        };
        self.window(name).ok_or(WindowError::UnknownWindow)?.memory = Some(Memory { reader, shape, claim });
        Ok(Pixels::New(shape, Fd::new(fd)))
    }

    /// Copies the damage to the compositor, which therefore never sees a frame that is being drawn.
    pub(super) fn post(&self, name: WindowId, shape: SurfaceShape, rects: &[[i32; 4]]) -> Option<()> {
        let window = self.windows.iter().find(|window| window.name == name)?;
        let memory = window.memory.as_ref().filter(|memory| memory.shape == shape)?;
        let (mut damage, whole) = (Damage::default(), Rect::from_size(shape.size));
        damage.extend(
            rects
                .iter()
                .map(|&[left, top, right, bottom]| Rect::new(left, top, right, bottom).intersect(whole)),
        );
        let (stride, depth) = (shape.stride(), shape.format.bytes_per_pixel());
        let copied =
            self.session.copy_to_surface(window.channel.id(), shape, &damage, |bitmap, corner, damage| {
                let target_stride = bitmap.stride();
                for rect in damage.rects() {
                    let from = rect.top as usize * stride + rect.left as usize * depth;
                    let to = (corner.y + rect.top) as usize * target_stride
                        + (corner.x + rect.left) as usize * depth;
                    let (rows, length) = (rect.height() as usize, rect.width() as usize * depth);
                    // Whole rows are one run of bytes.
                    let (rows, length) = if [stride, target_stride] == [length; 2] {
                        (1, length * rows)
                    } else {
                        (rows, length)
                    };
                    for row in 0..rows {
                        memory.reader.read(
                            from + row * stride,
                            &mut bitmap.bytes_mut()[to + row * target_stride..][..length],
                        );
                    }
                }
            });
        copied.ok()
    }
}
