//! One client's connection to the server.

use std::sync::{Arc, OnceLock};

use viewloom_graphics::{Bitmap, Damage, Point, Size};

use super::WindowServer;
use super::admission::check_size;
use super::shared::ServerSurface;
use super::stack::Stack;
use super::window::Window;
use crate::{
    Added, DisplayInfo, Occasion, Permissions, Relayout, Surface, SurfaceError, SurfaceShape, Token, Waker,
    WindowChannel, WindowError, WindowId, WindowManager, WindowParams, WindowType, lock,
};

/// One client's connection to a [`WindowServer`]. It can change only its own windows, and they all go when it is
/// closed or dropped.
#[derive(Debug)]
#[doc(alias = "WindowManagerImpl")]
pub struct Session {
    pub(super) server: WindowServer,
    pub(super) id: u64,
    pub(super) permissions: Permissions,
    pub(super) toast_token: OnceLock<Token>,
}

impl Session {
    /// Removes all of the client's windows, as when it dies, and refuses any more.
    pub fn close(&self) {
        self.server.change(|stack| {
            stack.sessions.retain(|&session| session != self.id);
            stack.service_tokens.retain(|entry| Some(&entry.0) != self.toast_token.get());
            stack.remove_where(|window| window.session == self.id);
        });
    }

    /// The surface that one of the client's windows has now.
    pub fn surface_shape(&self, window: WindowId) -> Option<SurfaceShape> {
        let state = &mut *lock(&self.server.0.shared.state);
        let window = self.own(&mut state.stack, window).ok()?;
        let (display, surface) = (window.display(), window.surface?);
        state.compositor(display).ok()?.shape_of(surface)
    }

    /// As [`Surface::draw`], for pixels that were drawn elsewhere: `copy` fills in the damage that it is given, in a
    /// bitmap where the surface has this corner. It must not call the server. A surface that no longer has this `shape` counts as lost.
    pub fn copy_to_surface(
        &self,
        window: WindowId,
        shape: SurfaceShape,
        damage: &Damage,
        copy: impl Fn(&mut Bitmap, Point, &Damage),
    ) -> Result<(), SurfaceError> {
        let shared = &self.server.0.shared;
        let mut state = lock(&shared.state);
        let window = self.own(&mut state.stack, window).map_err(|_| SurfaceError::Lost)?;
        let (display, id) = (window.display(), window.surface.ok_or(SurfaceError::Lost)?);
        let compositor = state.compositor(display)?;
        if compositor.shape_of(id) != Some(shape) {
            return Err(SurfaceError::Lost);
        }
        if compositor.write_through(id, damage, &copy) {
            return Ok(());
        }
        let loan = compositor.lend(id, damage)?;
        drop(state);
        ServerSurface { shared: shared.clone(), display, id }
            .fill(loan, |bitmap, damage| copy(bitmap, Point::new(0, 0), damage));
        Ok(())
    }

    fn own<'a>(&self, stack: &'a mut Stack, id: WindowId) -> Result<&'a mut Window, WindowError> {
        stack.window_mut(id).filter(|window| window.session == self.id).ok_or(WindowError::UnknownWindow)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.close();
    }
}

fn adjusted(stack: &Stack, params: &WindowParams) -> WindowParams {
    let mut params = params.clone();
    stack.policy.adjust(&mut params);
    params
}

impl WindowManager for Session {
    fn add(&self, channel: &WindowChannel, params: &WindowParams) -> Result<Added, WindowError> {
        let (id, inlet) = (channel.id(), self.server.0.inlet.clone());
        let acknowledge: Waker =
            Arc::new(move || inlet.transact(|state| state.dispatcher.acknowledge(&mut state.stack, id)));
        self.server.0.shared.transact(|state| {
            let params = adjusted(&state.stack, params);
            let root = state.stack.admit(id, &params, self.id, self.permissions)?;
            // A channel that is added again must not hear of its earlier removal.
            state.stack.outbox.to_drop.push(channel.take_all());
            state
                .stack
                .windows
                .push(Window { acknowledge, ..Window::new(channel.clone(), params, self.id, root) });
            state.settle();
            let stack = &state.stack;
            let window = stack.window(id).ok_or(WindowError::UnknownWindow)?;
            Ok(Added {
                frame: stack.largest_frame(window),
                touch_mode: stack.touch_mode,
                app_visible: window.app_visible,
            })
        })
    }

    fn update(&self, id: WindowId, params: &WindowParams) -> Result<(), WindowError> {
        self.server.change(|stack| {
            let params = adjusted(stack, params);
            let window = self.own(stack, id)?;
            let identity = |params: &WindowParams| (params.window_type, params.token, params.display);
            if identity(&params) != identity(&window.params) {
                return Err(WindowError::IdentityChanged);
            }
            check_size(&params, window.measured)?;
            window.params = params;
            Ok(())
        })
    }

    fn relayout(&self, id: WindowId, measured: Size, visible: bool) -> Result<Relayout, WindowError> {
        let shared = &self.server.0.shared;
        shared.transact(|state| {
            let window = self.own(&mut state.stack, id)?;
            check_size(&window.params, measured)?;
            if !visible {
                window.entrance.get_or_insert(Occasion::Show);
                state.stack.leave_ghost(id, Occasion::Hide);
            }
            let window = self.own(&mut state.stack, id)?;
            // The answer carries the new frame, so no event should.
            (window.measured, window.client_visible, window.reported) = (measured, Some(visible), None);
            if visible {
                window.give_surface()
            } else {
                window.destroy_surface()
            }
            state.settle();
            let window = self.own(&mut state.stack, id)?;
            window.reported = Some(window.frame);
            window.channel.forget_frames();
            let display = window.display();
            let surface =
                window.surface.map(|id| Surface::new(ServerSurface { shared: shared.clone(), display, id }));
            Ok(Relayout::new(window.frame, surface))
        })
    }

    fn remove(&self, id: WindowId) {
        self.server.change(|stack| {
            if self.own(stack, id).is_ok() {
                stack.leave_ghost(id, Occasion::Exit);
                stack.remove_where(|window| window.id() == id);
            }
        });
    }

    fn set_touch_mode(&self, touch_mode: bool) {
        self.server.0.shared.transact(|state| state.stack.set_touch_mode(touch_mode));
    }

    fn toast_token(&self) -> Option<Token> {
        Some(*self.toast_token.get_or_init(|| self.server.add_token(WindowType::TOAST)))
    }

    fn displays(&self) -> Vec<DisplayInfo> {
        let stack = &lock(&self.server.0.shared.state).stack;
        let open = stack.screens.iter().filter(|screen| stack.admits(screen, self.id, self.permissions));
        open.map(|screen| screen.info.clone()).collect()
    }
}
