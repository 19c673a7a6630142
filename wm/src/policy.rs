//! The decisions that a product may make differently.

use std::fmt;
use std::time::Duration;

use viewloom_graphics::Gravity;
use viewloom_input::{KeyCode, KeyEvent};

use crate::{Extent, WindowFlags, WindowParams, WindowType};

bitflags::bitflags! {
    /// The kinds of system window that a session may add.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Permissions: u8 {
        /// Application overlays.
        const SYSTEM_ALERT_WINDOW = 1;
        /// The bars, and other windows that are the system's own.
        const INTERNAL_SYSTEM_WINDOW = 1 << 1;
    }
}

impl fmt::Display for Permissions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bitflags::parser::to_writer(self, f)
    }
}

/// The decisions of a [`WindowServer`](crate::WindowServer) that a product may make differently. Every method has
/// Android's answer as its default, and [`DefaultPolicy`] gives it to those that override one.
///
/// The methods run with the server locked and must not call it. They may be asked the same thing more than once.
#[doc(alias = "WindowManagerPolicy")]
pub trait WindowPolicy: Send {
    /// What a session needs in order to add a window of this type.
    #[doc(alias = "checkAddPermission")]
    fn required_permissions(&self, window_type: WindowType) -> Permissions {
        match window_type {
            WindowType::APPLICATION_OVERLAY => Permissions::SYSTEM_ALERT_WINDOW,
            WindowType::PRESENTATION | WindowType::PRIVATE_PRESENTATION => Permissions::empty(),
            _ if window_type.needs_token() || !window_type.is_system() => Permissions::empty(),
            _ => Permissions::INTERNAL_SYSTEM_WINDOW,
        }
    }

    /// Corrects what a client asked for, on adding and on every update. The type and token must stay as they are.
    ///
    /// By default overlays, toasts and placeholders take no input, and the bars are docked: the navigation bar at the
    /// bottom unless its gravity is left or right.
    #[doc(alias = "adjustWindowParamsLw")]
    fn adjust(&self, params: &mut WindowParams) {
        let at_side = [Gravity::LEFT, Gravity::RIGHT].contains(&params.gravity);
        match params.window_type {
            WindowType::SYSTEM_OVERLAY
            | WindowType::SECURE_SYSTEM_OVERLAY
            | WindowType::TOAST
            | WindowType::WALLPAPER
            | WindowType::APPLICATION_STARTING => {
                params.flags |= WindowFlags::NOT_FOCUSABLE | WindowFlags::NOT_TOUCHABLE
            }
            WindowType::STATUS_BAR => (params.gravity, params.width) = (Gravity::TOP, Extent::MatchParent),
            WindowType::NAVIGATION_BAR if at_side => params.height = Extent::MatchParent,
            WindowType::NAVIGATION_BAR => {
                (params.gravity, params.width) = (Gravity::BOTTOM, Extent::MatchParent)
            }
            _ => {}
        }
    }

    /// Whether a display can have only one window of this type.
    fn is_singleton(&self, window_type: WindowType) -> bool {
        window_type.is_bar()
    }

    /// The layer of a top-level window. Higher layers cover lower ones; applications have 2.
    #[doc(alias = "getWindowLayerFromTypeLw")]
    fn layer(&self, window_type: WindowType) -> u8 {
        match window_type {
            WindowType::WALLPAPER => 1,
            WindowType::PHONE => 3,
            WindowType::SEARCH_BAR => 4,
            WindowType::SYSTEM_DIALOG => 7,
            WindowType::TOAST => 8,
            WindowType::APPLICATION_OVERLAY => 12,
            WindowType::SYSTEM_ALERT => 13,
            WindowType::DREAM => 14,
            WindowType::INPUT_METHOD => 15,
            WindowType::INPUT_METHOD_DIALOG => 16,
            WindowType::STATUS_BAR => 17,
            WindowType::STATUS_BAR_PANEL => 18,
            WindowType::KEYGUARD_DIALOG => 20,
            WindowType::VOLUME_OVERLAY => 21,
            WindowType::SYSTEM_OVERLAY => 22,
            WindowType::NAVIGATION_BAR => 23,
            WindowType::SYSTEM_ERROR => 26,
            WindowType::DRAG => 29,
            WindowType::ACCESSIBILITY_OVERLAY => 30,
            WindowType::SECURE_SYSTEM_OVERLAY => 31,
            WindowType::BOOT_PROGRESS => 32,
            WindowType::POINTER => 33,
            _ => 2,
        }
    }

    /// Where a sub-window lies against its parent, which has 0.
    fn sub_layer(&self, window_type: WindowType) -> i8 {
        match window_type {
            WindowType::APPLICATION_MEDIA => -2,
            WindowType::APPLICATION_MEDIA_OVERLAY => -1,
            WindowType::APPLICATION_SUB_PANEL => 2,
            WindowType::APPLICATION_ABOVE_SUB_PANEL => 3,
            _ => 1,
        }
    }

    /// Whether a key goes to the system at once, ahead of any input that is waiting. By default, Power does.
    #[doc(alias = "interceptKeyBeforeQueueing")]
    fn intercepts_before_queueing(&self, key: &KeyEvent) -> bool {
        key.code() == KeyCode::Power
    }

    /// Whether a key and its repeats go to the system in their turn. By default, Home does.
    #[doc(alias = "interceptKeyBeforeDispatching")]
    fn intercepts_before_dispatch(&self, key: &KeyEvent) -> bool {
        key.code() == KeyCode::Home
    }

    /// How long a window may leave input unacknowledged before it counts as not responding.
    fn dispatch_timeout(&self) -> Duration {
        Duration::from_secs(5)
    }
}

/// Android's policy.
#[derive(Clone, Copy, Debug, Default)]
pub struct DefaultPolicy;

impl WindowPolicy for DefaultPolicy {}
