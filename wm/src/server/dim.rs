//! The black that fades in beneath a dialog.

use std::time::Duration;

use super::order::Order;
use super::stack::{Phase, Stack};
use super::window::Window;
use crate::WindowFlags;
use crate::compositor::SurfaceId;

/// For a window that has no animation to fade with.
const FADE: Duration = Duration::from_millis(200);

#[derive(Clone, Copy, Debug)]
pub(super) struct Dim {
    pub(super) layer: SurfaceId,
    /// It lies just beneath this place in the stack.
    pub(super) order: Order,
    /// The serial of the window that asked for it last.
    owner: Option<u64>,
    from: f32,
    to: f32,
    start: Duration,
    pub(super) end: Duration,
}

impl Dim {
    pub(super) fn new() -> Self {
        let (start, end) = (Duration::ZERO, Duration::ZERO);
        Self {
            layer: SurfaceId::unique(),
            order: Order::default(),
            owner: None,
            from: 0.0,
            to: 0.0,
            start,
            end,
        }
    }

    pub(super) fn level(&self, now: Duration) -> f32 {
        if now >= self.end {
            return self.to;
        }
        let done = now.saturating_sub(self.start).div_duration_f32(self.end - self.start);
        self.from + (self.to - self.from) * done
    }
}

impl Stack {
    pub(super) fn update_dim(&mut self, screen: usize) {
        let (display, mut dim) = (self.screens[screen].info.id, self.screens[screen].dim);
        let is_running = self.transition.end().is_some();
        let top = self.windows_on(display).rfind(|window| {
            window.is_shown() && window.has(WindowFlags::DIM_BEHIND) && !(is_running && window.is_closing)
        });
        dim.owner = top.map(|window| window.serial).or(dim.owner);
        // A removed window's picture has the same serial, and lies lower.
        let owner = top.or_else(|| self.windows_on(display).find(|window| Some(window.serial) == dim.owner));
        dim.order = owner.map_or(dim.order, |owner| owner.order);
        let wanted = top.map(|window| window.params.dim_amount.min(1.0)).filter(|amount| *amount > 0.0);
        if wanted.unwrap_or(0.0) != dim.to {
            let unaided = self.now.saturating_add(FADE.mul_f64(self.window_scale));
            (dim.from, dim.to, dim.start) = (dim.level(self.now), wanted.unwrap_or(0.0), self.now);
            dim.end = owner.and_then(|owner| self.at_rest_from(owner)).unwrap_or(unaided);
        }
        if self.is_frozen(display) {
            dim.end = Duration::ZERO;
        }
        self.screens[screen].dim = dim;
    }

    /// When the animation that moves a window ends.
    fn at_rest_from(&self, window: &Window) -> Option<Duration> {
        let is_in_transition = self.phase(window) != Phase::Still;
        let own = window.animation.as_ref().map(|animation| animation.end);
        own.or(self.transition.end().filter(|_| is_in_transition))
    }
}
