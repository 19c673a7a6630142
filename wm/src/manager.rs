//! What a client needs of a window manager.

use serde::{Deserialize, Serialize};
use viewloom_graphics::{Insets, Rect, Size};

use crate::{DisplayInfo, Surface, Token, WindowChannel, WindowError, WindowId, WindowParams};

/// Adds, places and removes windows. [`Session`](crate::Session) is the usual implementation.
///
/// This one gives every window the same bitmap, for a program that drives its own display:
///
/// ```
/// use std::sync::{Arc, Mutex};
/// use viewloom_graphics::{Bitmap, Canvas, Color, Damage, PixelFormat, Rect, Size};
/// use viewloom_wm::*;
///
/// const SCREEN: Rect = Rect::new(0, 0, 128, 64);
///
/// #[derive(Clone)]
/// struct Kiosk(Arc<Mutex<Bitmap>>);
///
/// impl SurfaceBackend for Kiosk {
///     fn draw(&self, _: &Damage, paint: &mut dyn FnMut(&mut Canvas<'_>, &Damage)) -> Result<(), SurfaceError> {
///         let mut bitmap = self.0.lock().map_err(|_| SurfaceError::Lost)?;
///         paint(&mut Canvas::new(&mut bitmap), &SCREEN.into());
///         Ok(())
///     }
/// }
///
/// impl WindowManager for Kiosk {
///     fn add(&self, window: &WindowChannel, _: &WindowParams) -> Result<Added, WindowError> {
///         window.send(WindowEvent::Focus(true));
///         Ok(Added::new(WindowFrame::new(SCREEN)))
///     }
///     fn update(&self, _: WindowId, _: &WindowParams) -> Result<(), WindowError> {
///         Ok(())
///     }
///     fn relayout(&self, _: WindowId, _: Size, visible: bool) -> Result<Relayout, WindowError> {
///         Ok(Relayout::new(WindowFrame::new(SCREEN), visible.then(|| Surface::new(self.clone()))))
///     }
///     fn remove(&self, _: WindowId) {}
/// }
///
/// let kiosk = Kiosk(Arc::new(Mutex::new(Bitmap::new(SCREEN.size(), PixelFormat::Rgb565)?)));
/// let manager: &dyn WindowManager = &kiosk;
/// let window = WindowChannel::new(Arc::new(|| {}));
/// manager.add(&window, &WindowParams::default())?;
/// let surface = manager.relayout(window.id(), SCREEN.size(), true)?.surface.unwrap();
/// surface.draw(&SCREEN.into(), |canvas, _| canvas.clear(Color::WHITE))?;
/// assert_eq!(kiosk.0.lock().unwrap().pixel(5, 5), Some(Color::WHITE));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "IWindowSession")]
pub trait WindowManager: Send + Sync {
    /// Adds a window. It may take focus at once, but has no surface until [`relayout`](Self::relayout).
    #[doc(alias = "addView", alias = "addToDisplay")]
    fn add(&self, window: &WindowChannel, params: &WindowParams) -> Result<Added, WindowError>;

    /// Changes a window's parameters. A new frame arrives as an event.
    #[doc(alias = "updateViewLayout")]
    fn update(&self, window: WindowId, params: &WindowParams) -> Result<(), WindowError>;

    /// Places a window whose content measures `measured`. A visible window gets a surface and a hidden one loses it.
    fn relayout(&self, window: WindowId, measured: Size, visible: bool) -> Result<Relayout, WindowError>;

    /// Removes a window with its sub-windows. An unknown window is ignored.
    #[doc(alias = "removeView")]
    fn remove(&self, window: WindowId);

    /// Enters or leaves touch mode in every window. By default the mode is not shared.
    #[doc(alias = "setInTouchMode")]
    fn set_touch_mode(&self, touch_mode: bool) {
        let _ = touch_mode;
    }

    /// The displays on which this client may put windows, the default one first. By default none is listed.
    #[doc(alias = "getDisplays")]
    fn displays(&self) -> Vec<DisplayInfo> {
        Vec::new()
    }

    /// The token for this client's toasts. By default there is none, which suits a manager that asks for none.
    fn toast_token(&self) -> Option<Token> {
        None
    }
}

/// Where a window is, and how far the system's bars reach into it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WindowFrame {
    /// The window's place on the screen.
    #[serde(with = "crate::wire::rect")]
    pub rect: Rect,
    /// The margins that content should keep clear.
    #[serde(with = "crate::wire::insets")]
    pub content_insets: Insets,
    /// The margins that are covered.
    #[serde(with = "crate::wire::insets")]
    pub visible_insets: Insets,
    /// The margins that would be covered if no bar were hidden.
    #[serde(with = "crate::wire::insets")]
    pub stable_insets: Insets,
    /// For a window that wraps its content, the most that it can get now.
    #[serde(with = "crate::wire::optional_size")]
    pub room: Option<Size>,
}

impl WindowFrame {
    /// A frame with no insets.
    pub fn new(rect: Rect) -> Self {
        Self { rect, ..Self::default() }
    }
}

/// The answer to [`WindowManager::add`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Added {
    /// The largest frame that the window can get, to measure its content against.
    pub frame: WindowFrame,
    /// Whether the user last used touch rather than keys.
    pub touch_mode: bool,
    /// Whether the window's activity is visible; true if it has none.
    pub app_visible: bool,
}

impl Added {
    /// An answer in touch mode, for a visible activity.
    pub fn new(frame: WindowFrame) -> Self {
        Self { frame, touch_mode: true, app_visible: true }
    }
}

/// The answer to [`WindowManager::relayout`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Relayout {
    /// The frame, which is binding.
    pub frame: WindowFrame,
    /// What to draw on, if the window is visible.
    pub surface: Option<Surface>,
}

impl Relayout {
    /// An answer with this frame and surface.
    pub fn new(frame: WindowFrame, surface: Option<Surface>) -> Self {
        Self { frame, surface }
    }
}
