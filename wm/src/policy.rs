//! The decisions that a product may make differently.

use std::fmt;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use viewloom_graphics::motion::Tween;
use viewloom_graphics::{Canvas, Gravity, Rect};
use viewloom_input::{KeyCode, KeyEvent, Rotation};

use crate::{
    Extent, Occasion, RotationState, ScreenOrientation, StartingWindow, WindowFlags, WindowFrame,
    WindowParams, WindowType,
};

bitflags::bitflags! {
    /// The kinds of system window that a session may add.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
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

/// The rectangles against which one window is laid out, in the screen's coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LayoutBounds {
    /// What it fills, or is placed in by its gravity.
    pub parent: Rect,
    /// What it must stay within.
    pub display: Rect,
    /// What its content should stay within.
    pub content: Rect,
    /// What is not covered.
    pub visible: Rect,
}

/// The decisions of a [`WindowServer`](crate::WindowServer) that a product may make differently. Every method has
/// Android's answer as its default, and [`DefaultPolicy`] gives it to those that override one.
///
/// The methods run with the server locked and must not call it. They may be asked the same thing more than once.
#[doc(alias = "WindowManagerPolicy")]
#[allow(unused_variables)]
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
    /// bottom unless its gravity is left or right. The soft keyboard docks at the bottom, and takes no keys.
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
            WindowType::INPUT_METHOD => {
                (params.gravity, params.width) = (Gravity::BOTTOM, Extent::MatchParent);
                params.flags |= WindowFlags::NOT_FOCUSABLE;
            }
            _ => {}
        }
    }

    /// Corrects the rectangles that Android's rules give a window, as for a cut-out or a bezel that hides an edge.
    #[doc(alias = "layoutWindowLw")]
    fn adjust_bounds(&self, params: &WindowParams, bounds: &mut LayoutBounds) {}

    /// Sees the visible windows from bottom to top once they are placed, and returns whether to place them again
    /// because [`adjust_bounds`](Self::adjust_bounds) would now answer differently. They are placed four times at
    /// most.
    #[doc(alias = "finishPostLayoutPolicyLw")]
    fn repeats_layout(&mut self, placed: &mut dyn Iterator<Item = (&WindowParams, WindowFrame)>) -> bool {
        false
    }

    /// Whether the status bar or the navigation bar is shown. `asked` is the flags of the topmost window that fills
    /// the screen for an application or has `FORCE_NOT_FULLSCREEN`.
    fn shows_bar(&self, bar: WindowType, asked: WindowFlags) -> bool {
        bar != WindowType::STATUS_BAR
            || !asked.contains(WindowFlags::FULLSCREEN)
            || asked.contains(WindowFlags::FORCE_NOT_FULLSCREEN)
    }

    /// Whether a window hides all those beneath it but the wallpaper, the bars and those with `SHOW_WHEN_LOCKED`. By
    /// default none does.
    #[doc(alias = "isKeyguardHostWindow")]
    fn is_lock_screen(&self, params: &WindowParams) -> bool {
        false
    }

    /// What to play as a window comes or goes. By default, what it asked for. A window of another process
    /// has no tweens to give, and plays its own recording unless this gives one.
    #[doc(alias = "selectAnimationLw")]
    fn animation(&self, params: &WindowParams, occasion: Occasion) -> Option<Tween> {
        params.animations.get(occasion).cloned()
    }

    /// Whether an activity gets a starting window. By default it does, unless it lets something show through that a
    /// placeholder would hide, or has asked for none.
    fn wants_starting_window(&self, look: &StartingWindow, wallpaper_is_shown: bool) -> bool {
        let hides_wallpaper = wallpaper_is_shown && look.flags.contains(WindowFlags::SHOW_WALLPAPER);
        !(look.translucent || look.floating || look.disable_preview || hides_wallpaper)
    }

    /// Fills the canvas with a starting window. The bars leave `content` free, and a `density` of 1 is 160 dpi.
    #[doc(alias = "addSplashScreen")]
    fn draw_starting_window(
        &self,
        look: &StartingWindow,
        canvas: &mut Canvas<'_>,
        content: Rect,
        density: f32,
    ) {
        look.draw(canvas, content, density);
    }

    /// How to turn the picture when windows and activities ask for `requested`.
    #[doc(alias = "rotationForOrientationLw")]
    fn rotation(&self, requested: ScreenOrientation, state: &RotationState) -> Rotation {
        requested.rotation(state)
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

    /// Whether Home does nothing while this window has the focus. By default that goes for a lock screen, a system
    /// alert and a system error.
    fn blocks_home(&self, focused: &WindowParams) -> bool {
        self.is_lock_screen(focused)
            || matches!(focused.window_type, WindowType::SYSTEM_ALERT | WindowType::SYSTEM_ERROR)
    }

    /// How long a window may leave input unacknowledged before it counts as not responding.
    fn dispatch_timeout(&self) -> Duration {
        Duration::from_secs(5)
    }

    /// Hears that input has `waited` too long for a window, or for the focused activity to add one (`None`), and
    /// returns how much longer to wait. With zero, the default, the input is given up and the listener is told.
    #[doc(alias = "notifyANR")]
    fn not_responding(&mut self, window: Option<&WindowParams>, waited: Duration) -> Duration {
        Duration::ZERO
    }
}

/// Android's policy.
#[derive(Clone, Copy, Debug, Default)]
pub struct DefaultPolicy;

impl WindowPolicy for DefaultPolicy {}
