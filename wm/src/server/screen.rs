//! What the server knows of one display.

use std::time::Duration;

use viewloom_graphics::{PointF, Rect};

use super::dim::Dim;
use crate::{DisplayInfo, RotationState};

pub(super) struct Screen {
    pub(super) info: DisplayInfo,
    /// The session that a private display belongs to.
    pub(super) owner: Option<u64>,
    pub(super) rotation: RotationState,
    /// When it gives up waiting for windows to redraw after a rotation.
    pub(super) frozen_until: Option<Duration>,
    pub(super) dim: Dim,
    /// That of the last window that showed the wallpaper.
    pub(super) wallpaper_offset: PointF,
}

impl Screen {
    pub(super) fn new(info: DisplayInfo, owner: Option<u64>) -> Self {
        let rotation = RotationState {
            natural: info.rotation,
            natural_size: info.size,
            current: info.rotation,
            user: info.rotation,
            sensor: None,
            auto_rotate: true,
        };
        let wallpaper_offset = PointF::new(0.5, 0.5);
        Self { info, owner, rotation, frozen_until: None, dim: Dim::new(), wallpaper_offset }
    }

    pub(super) fn rect(&self) -> Rect {
        Rect::from_size(self.info.size)
    }
}
