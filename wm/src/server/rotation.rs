//! Turning a display while it runs.

use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_input::Rotation;

use super::WindowServer;
use super::stack::{Phase, Stack};
use crate::compositor::Compositor;
use crate::{DisplayId, RotationState, ScreenOrientation, SystemEvent, Token};

/// How long a turned display waits for windows to redraw.
const PATIENCE: Duration = Duration::from_secs(2);

impl Stack {
    fn requested_orientation(&self, display: DisplayId) -> ScreenOrientation {
        let windows =
            self.windows_on(display).rev().filter(|window| window.is_visible && window.activity().is_none());
        let by_window = windows
            .map(|window| window.params.orientation)
            .find(|wish| !matches!(wish, ScreenOrientation::Unspecified | ScreenOrientation::Behind));
        // An activity that another defers to need not be visible.
        let by_activity = (self.activities.iter().rev())
            .filter(|activity| {
                activity.display == display && !activity.is_gone && activity.phase != Phase::Closing
            })
            .skip_while(|activity| !activity.is_visible)
            .map(|activity| activity.orientation)
            .find(|wish| *wish != ScreenOrientation::Behind);
        by_window.or(by_activity).unwrap_or_default()
    }

    /// Returns whether the screen was turned, and frozen.
    pub(super) fn update_rotation(&mut self, index: usize) -> bool {
        let display = self.screens[index].info.id;
        let rotation =
            self.policy.rotation(self.requested_orientation(display), &self.screens[index].rotation);
        let screen = &mut self.screens[index];
        if rotation == screen.info.rotation {
            return false;
        }
        screen.info.turn_to(rotation);
        self.freeze(index);
        true
    }

    /// Follows a panel that was replaced, if that has another size.
    pub(super) fn resize_screen(&mut self, index: usize, panel: Size) {
        let screen = &mut self.screens[index];
        if screen.info.fit_to(panel) {
            screen.rotation.natural_size = crate::display::turned(panel, screen.rotation.natural);
            self.freeze(index);
        }
    }

    fn freeze(&mut self, index: usize) {
        let screen = &mut self.screens[index];
        let display = screen.info.id;
        screen.frozen_until = Some(self.now.saturating_add(PATIENCE));
        self.outbox.system.push(SystemEvent::DisplayChanged(display));
        self.finish_transition();
        self.range_of(display).for_each(|index| self.windows[index].animation = None);
    }

    /// Thaws a frozen screen once every window on it has a picture of its new size.
    pub(super) fn thaw_if_drawn(&mut self, index: usize, compositor: &mut Compositor) {
        let Some(limit) = self.screens[index].frozen_until else { return };
        let has_drawn = self.windows_on(self.screens[index].info.id).all(|window| {
            !window.takes_input() || window.surface.is_some_and(|surface| compositor.is_current(surface))
        });
        if self.now >= limit || (has_drawn && !self.transition.is_pending()) {
            self.screens[index].frozen_until = None;
            compositor.thaw();
        }
    }
}

/// Rotation. Each [`Rotation`] says how the picture is turned on the default display's panel.
impl WindowServer {
    /// Sets the way up that an activity asks for while it is the top one.
    #[doc(alias = "setRequestedOrientation")]
    pub fn set_activity_orientation(&self, token: Token, orientation: ScreenOrientation) {
        self.change_activity(token, |activity| activity.orientation = orientation);
    }

    /// Sets the rotation for when nothing asks for another, and no sensor decides.
    #[doc(alias = "freezeRotation")]
    pub fn set_user_rotation(&self, rotation: Rotation) {
        self.change_rotation(|state| state.user = rotation);
    }

    /// Says whether the sensor outranks the user's rotation. At first it does.
    #[doc(alias = "thawRotation", alias = "ACCELEROMETER_ROTATION")]
    pub fn set_auto_rotate(&self, auto_rotate: bool) {
        self.change_rotation(|state| state.auto_rotate = auto_rotate);
    }

    /// Passes on which rotation a sensor finds upright, or that it cannot tell. The server reads no sensor itself.
    pub fn set_sensor_rotation(&self, rotation: Option<Rotation>) {
        self.change_rotation(|state| state.sensor = rotation);
    }

    fn change_rotation(&self, change: impl FnOnce(&mut RotationState)) {
        self.change(|stack| change(&mut stack.screens[0].rotation));
    }
}
