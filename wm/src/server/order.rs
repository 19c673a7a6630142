//! Which window lies above which.

use super::stack::{Phase, Stack};
use super::window::Window;
use crate::{DisplayId, WindowFlags, WindowType};

/// A window's place in the stack; the fields are compared in this order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Order {
    display: u32,
    /// For the input method, its target's.
    rung: Rung,
    /// The input method's own, which puts it just above its target.
    lift: Option<Rung>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Rung {
    layer: u8,
    activity: usize,
    role: u8,
    root_serial: u64,
    sub_layer: i8,
    tie: u64,
    is_live: bool,
}

impl Stack {
    pub(super) fn sort(&mut self) {
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            self.windows[index].order =
                Order { display: window.display().0, rung: self.rung(window), lift: None };
        }
        self.windows.sort_unstable_by_key(|window| window.order);
    }

    fn rung(&self, window: &Window) -> Rung {
        let sub_layer =
            if window.is_sub_window() { self.policy.sub_layer(window.params.window_type) } else { 0 };
        // What closes must be seen to go, even if the activity manager has moved it down already.
        let stays_on_top = self.phase(window) == Phase::Closing && self.transition.uncovers();
        let raise = if stays_on_top { self.activities.len() } else { 0 };
        Rung {
            layer: self.policy.layer(window.root.window_type),
            activity: self.rank(window.activity()).map_or(usize::MAX, |rank| rank + raise),
            role: match window.root.window_type {
                WindowType::BASE_APPLICATION => 0,
                WindowType::APPLICATION_STARTING => 2,
                _ => 1,
            },
            root_serial: window.root.serial,
            sub_layer,
            // The newer of two goes further from the parent.
            tie: if sub_layer < 0 { !window.serial } else { window.serial },
            is_live: !window.is_ghost,
        }
    }

    pub(super) fn input_method_target(&self, display: DisplayId) -> Option<&Window> {
        self.windows_on(display).rfind(|window| {
            window.takes_input()
                && !window.is_input_method()
                && window.has(WindowFlags::NOT_FOCUSABLE) == window.has(WindowFlags::ALT_FOCUSABLE_IM)
        })
    }

    /// Moves the input method from its own layer to just above its target.
    pub(super) fn place_input_method(&mut self) {
        let mut moved = false;
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            if window.is_input_method()
                && let Some(target) = self.input_method_target(window.display())
            {
                self.windows[index].order = Order { lift: Some(window.order.rung), ..target.order };
                moved = true;
            }
        }
        if moved {
            self.windows.sort_unstable_by_key(|window| window.order);
        }
    }
}
