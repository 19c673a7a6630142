//! A window on X11 or Wayland that stands in for a panel.

mod event_loop;

use std::sync::{Arc, Mutex, mpsc};

use winit::event_loop::EventLoopProxy;

use crate::blit::{Blitter, Page};
use crate::layout::PixelLayout;
use crate::{DeviceError, Picture, PictureFormat, Region, lock};

const MAX_SIDE: u32 = 16_384;

/// What the user did to a [`DesktopWindow`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum DesktopEvent {
    /// The mouse moved to this x and y, in the window's pixels.
    MouseMoved(i32, i32),
    /// The main mouse button was pressed (true) or released.
    MouseButton(bool),
    /// The wheel turned by whole notches: to the right, and away from the user.
    Wheel(i32, i32),
    /// A key was pressed or released. The desktop's own repeats are left out.
    Key {
        /// The kernel's number for the key.
        scan_code: u16,
        /// Pressed rather than released.
        pressed: bool,
        /// What it types in the desktop's keyboard layout.
        character: Option<char>,
    },
    /// The window lost the keyboard, or the mouse left it: whatever is held will not be seen to be released.
    InputLost,
    /// The user asked to close the window, or the desktop went away.
    CloseRequested,
}

/// The picture that the window's thread shows.
#[derive(Debug)]
struct Staging {
    /// `Xrgb8888`
    pixels: Vec<u8>,
    /// The rows that changed since they were last shown.
    changed: Option<(u32, u32)>,
}

#[derive(Debug)]
enum Request {
    Show,
    Close,
}

/// A fixed-size window, served by a thread of its own that sleeps while nothing happens.
///
/// A process can open one in its lifetime. The X11 and Wayland libraries are loaded at run time.
#[derive(Debug)]
pub struct DesktopWindow {
    blitter: Blitter,
    staging: Arc<Mutex<Staging>>,
    requests: EventLoopProxy<Request>,
}

impl DesktopWindow {
    /// Opens a window of `size` pixels. `on_event` runs on the window's thread.
    pub fn open(
        title: &str,
        size: (u32, u32),
        on_event: impl FnMut(DesktopEvent) + Send + 'static,
    ) -> Result<Self, DeviceError> {
        let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
        if !["DISPLAY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET"].into_iter().any(is_set) {
            return Err(DeviceError::Desktop("neither DISPLAY nor WAYLAND_DISPLAY is set".into()));
        }
        if ![size.0, size.1].iter().all(|side| (1..=MAX_SIDE).contains(side)) {
            return Err(DeviceError::Desktop(format!("each side must be 1 to {MAX_SIDE} pixels")));
        }
        let stride = size.0 as usize * 4;
        let staging =
            Arc::new(Mutex::new(Staging { pixels: vec![0; stride * size.1 as usize], changed: None }));
        let (opened, outcome) = mpsc::channel();
        let setup = event_loop::Setup { title: title.into(), size, staging: staging.clone(), opened };
        std::thread::Builder::new()
            .name("desktop".into())
            .spawn(move || event_loop::run(setup, Box::new(on_event)))
            .map_err(|error| DeviceError::Desktop(error.to_string()))?;
        // The thread ends without an answer if a library that it loads is missing.
        let missing = |_| Err("a library is missing; install libxkbcommon-x11, libXcursor and libXi".into());
        let requests = outcome.recv().unwrap_or_else(missing).map_err(DeviceError::Desktop)?;
        let page = Page { size, origin: 0, stride, layout: PixelLayout::of(PictureFormat::Xrgb8888) };
        Ok(Self { blitter: Blitter::new(page), staging, requests })
    }

    /// Shows the `changed` regions of `picture`, without waiting for the desktop.
    pub fn present(&mut self, picture: &Picture<'_>, changed: &[Region]) {
        let mut staging = lock(&self.staging);
        let was_shown = staging.changed.is_none();
        for &region in changed {
            let area = self.blitter.copy(picture, region, &mut staging.pixels);
            let (top, bottom) = staging.changed.unwrap_or((u32::MAX, 0));
            staging.changed = Some((top.min(area.y), bottom.max(area.y + area.height)));
        }
        if was_shown {
            // If the desktop has gone, that was reported as a request to close.
            let _ = self.requests.send_event(Request::Show);
        }
    }
}

impl Drop for DesktopWindow {
    fn drop(&mut self) {
        let _ = self.requests.send_event(Request::Close);
    }
}
