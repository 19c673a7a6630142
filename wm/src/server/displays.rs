//! Displays that come and go.

use viewloom_graphics::Bitmap;

use super::screen::Screen;
use super::stack::Stack;
use super::{Session, WindowServer};
use crate::{
    DisplayError, DisplayId, DisplayInfo, DisplayOptions, Permissions, SurfaceError, SystemEvent,
    WindowEvent, lock,
};

/// Displays.
impl WindowServer {
    /// The default display as it is now. Its size changes when it is turned.
    pub fn display(&self) -> DisplayInfo {
        lock(&self.0.shared.state).stack.screens[0].info.clone()
    }

    /// Every display, the default one first.
    pub fn displays(&self) -> Vec<DisplayInfo> {
        lock(&self.0.shared.state).stack.screens.iter().map(|screen| screen.info.clone()).collect()
    }

    /// Opens a further display, on which any client may put windows. A board's input devices stay with the default
    /// display.
    pub fn add_display(&self, options: &DisplayOptions) -> Result<DisplayId, DisplayError> {
        self.0.inlet.add_screen(options, None)
    }

    /// Opens a further display that admits only `owner`, the system and the clients that are there already.
    pub fn add_private_display(
        &self,
        options: &DisplayOptions,
        owner: &Session,
    ) -> Result<DisplayId, DisplayError> {
        self.0.inlet.add_screen(options, Some(owner.id))
    }

    /// Closes a display, and returns whether it did: the default one stays.
    ///
    /// Its activities move to the default display, or from a private display are removed and reported as
    /// [evicted](SystemEvent::ActivityEvicted). Its other windows are removed.
    pub fn remove_display(&self, display: DisplayId) -> bool {
        // Dropped with the server unlocked, since that may wait for a thread that delivers input.
        let compositor = self.0.shared.transact(|state| {
            let index = state.stack.screen_index(display).filter(|&index| index > 0)?;
            state.stack.remove_screen(index);
            let compositor = state.compositors.remove(index);
            state.settle();
            Some(compositor)
        });
        compositor.is_some()
    }

    /// The default display's picture, upright, with [`SECURE`](crate::WindowFlags::SECURE) windows in black.
    ///
    /// It waits up to 5 seconds for a draw that is under way, and then fails as busy.
    pub fn screenshot(&self) -> Result<Bitmap, SurfaceError> {
        self.screenshot_of(DisplayId::default())
    }

    /// As [`screenshot`](Self::screenshot), of any display. That of a display which has gone is lost.
    pub fn screenshot_of(&self, display: DisplayId) -> Result<Bitmap, SurfaceError> {
        self.0.shared.with_buffers(display, |compositor| compositor.screenshot())
    }

    /// Lends the bytes of the default display's lasting buffer: unpadded rows of the size and format in
    /// [`display`](Self::display). This is how a headless server's picture gets to a display of your own.
    ///
    /// What `access` changes stays until that part is drawn again. It must not call the server. Waiting is as for
    /// [`screenshot`](Self::screenshot).
    pub fn with_pixels<R>(&self, access: impl FnOnce(&mut [u8]) -> R) -> Result<R, SurfaceError> {
        let mut access = Some(access);
        self.0.shared.with_buffers(DisplayId::default(), |compositor| {
            let frame = compositor.frame_mut()?;
            access.take().map(|access| access(frame.bytes_mut()))
        })
    }
}

impl Stack {
    pub(super) fn admits(&self, screen: &Screen, session: u64, permissions: Permissions) -> bool {
        screen.owner.is_none_or(|owner| owner == session)
            || permissions.contains(Permissions::INTERNAL_SYSTEM_WINDOW)
            || self.windows_on(screen.info.id).any(|window| window.session == session && !window.is_ghost)
    }

    pub(super) fn remove_screen(&mut self, index: usize) {
        let DisplayInfo { id, is_private, .. } = self.screens.remove(index).info;
        self.remove_where(|window| {
            window.display() == id && (is_private || window.is_ghost || window.activity().is_none())
        });
        for window in self.windows.iter_mut().filter(|window| window.display() == id) {
            window.root.display = DisplayId::default();
            window.destroy_surface();
            // Being hidden and shown again is what makes a client ask for a new surface.
            if std::mem::take(&mut window.app_visible) {
                self.outbox.send(&window.channel, WindowEvent::AppVisibility(false));
            }
        }
        for activity in self.activities.iter_mut().filter(|activity| activity.display == id) {
            (activity.display, activity.has_drawn) = (DisplayId::default(), false);
            if is_private && !std::mem::replace(&mut activity.is_gone, true) {
                self.outbox.system.push(SystemEvent::ActivityEvicted(activity.token));
            }
        }
        self.outbox.system.push(SystemEvent::DisplayRemoved(id));
    }
}
