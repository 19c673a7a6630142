//! The buffers and caches that outlive a canvas, so that the next one need not allocate.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

use super::State;
use super::clip::ClipMask;
use super::layer::Layer;
use super::painter::Rows;
use super::round_rect::Corners;
use super::shadow::Shadows;
use crate::path::{Rasterizer, Stroker};
use crate::{Path, TextLayout};

/// A thread keeps this many workspaces: one for a window, and some for canvases opened while it is drawn.
const POOLED: usize = 4;
/// A workspace that has grown past this is freed instead of kept.
const BUDGET: usize = 32 << 20;

thread_local! {
    #[allow(clippy::vec_box, reason = "lending a box moves a pointer, not a large struct")]
    static POOL: RefCell<Vec<Box<Workspace>>> = const { RefCell::new(Vec::new()) };
}

#[derive(Default)]
pub(super) struct Workspace {
    pub(super) saved: Vec<State>,
    pub(super) masks: Vec<ClipMask>,
    pub(super) layers: Vec<Layer>,
    pub(super) spare_layers: Vec<Vec<u8>>,
    pub(super) rows: Rows,
    pub(super) tools: Tools,
    pub(super) path: Path,
    pub(super) text: Option<Box<TextLayout>>,
}

/// What turns shapes into coverage.
#[derive(Default)]
pub(super) struct Tools {
    pub(super) rasterizer: Rasterizer,
    pub(super) stroker: Stroker,
    pub(super) corners: Corners,
    pub(super) shadows: Shadows,
}

impl Workspace {
    fn buffer_bytes(&self) -> usize {
        let buffers = self.spare_layers.iter().chain(self.masks.iter().map(|mask| &mask.coverage));
        let paths =
            self.tools.rasterizer.heap_bytes() + self.tools.stroker.heap_bytes() + self.path.heap_bytes();
        buffers.map(Vec::capacity).sum::<usize>()
            + paths
            + self.text.as_ref().map_or(0, |text| text.heap_bytes())
    }
}

/// A workspace on loan from the pool. It borrows nothing, so a canvas gives up its target at its last use.
pub(super) struct Lease(Option<Box<Workspace>>);

impl Lease {
    pub(super) fn take() -> Self {
        Self(Some(POOL.try_with(|pool| pool.borrow_mut().pop()).ok().flatten().unwrap_or_default()))
    }
}

const HELD: &str = "a lease holds its workspace until it is dropped";

impl Deref for Lease {
    type Target = Workspace;

    #[inline]
    fn deref(&self) -> &Workspace {
        self.0.as_ref().expect(HELD)
    }
}

impl DerefMut for Lease {
    #[inline]
    fn deref_mut(&mut self) -> &mut Workspace {
        self.0.as_mut().expect(HELD)
    }
}

impl Drop for Lease {
    fn drop(&mut self) {
        self.saved.clear();
        self.layers.clear();
        // This fails only while the thread ends, when there is nothing to keep the workspace for.
        let _ = POOL.try_with(|pool| {
            let mut pool = pool.borrow_mut();
            if pool.len() < POOLED && self.buffer_bytes() <= BUDGET {
                pool.extend(self.0.take());
            }
        });
    }
}

pub(crate) fn trim() {
    POOL.take();
}
