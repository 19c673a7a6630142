//! The checks that a window must pass to be added, in Android's order.

use viewloom_graphics::Size;

use super::stack::Stack;
use super::window::{Root, Window};
use crate::ids::next_serial;
use crate::{
    Extent, MAX_WINDOW_SIDE, MAX_WINDOWS, MAX_WINDOWS_PER_SESSION, Permissions, Token, WindowError,
    WindowFlags, WindowId, WindowParams, WindowType,
};

fn refuse_if(fault: bool, error: WindowError) -> Result<(), WindowError> {
    if fault { Err(error) } else { Ok(()) }
}

/// Refuses a window that would be too large with content of the `measured` size.
pub(super) fn check_size(params: &WindowParams, measured: Size) -> Result<(), WindowError> {
    let surface = if params.flags.contains(WindowFlags::SCALED) { measured } else { Size::default() };
    let width = params.width.resolve(0, measured.width).max(surface.width);
    let side = params.height.resolve(0, measured.height).max(surface.height).max(width);
    refuse_if(side > MAX_WINDOW_SIDE, WindowError::TooLarge(side))
}

impl Extent {
    pub(super) fn resolve(self, parent: i32, measured: i32) -> i32 {
        match self {
            Self::MatchParent => parent,
            Self::WrapContent => measured,
            Self::Pixels(pixels) => pixels,
        }
        .max(0)
    }
}

impl Stack {
    /// The root that the window would have, or the first reason why it cannot be added.
    pub(super) fn admit(
        &self,
        id: WindowId,
        params: &WindowParams,
        session: u64,
        permissions: Permissions,
    ) -> Result<Root, WindowError> {
        let kind = params.window_type;
        refuse_if(
            !kind.is_application() && !kind.is_sub_window() && !kind.is_system(),
            WindowError::InvalidType(kind),
        )?;
        let needed = self.policy.required_permissions(kind);
        refuse_if(!permissions.contains(needed), WindowError::PermissionDenied(kind, needed))?;
        let screen = |display| self.screen_index(display).map(|index| &self.screens[index]);
        let is_open = screen(params.display).is_some_and(|screen| self.admits(screen, session, permissions));
        refuse_if(!is_open, WindowError::InvalidDisplay(params.display))?;
        refuse_if(self.window(id).is_some(), WindowError::AlreadyAdded)?;
        let root = self.root_for(id, params)?;
        let is_public = screen(root.display).is_some_and(|screen| !screen.info.is_private);
        refuse_if(
            kind == WindowType::PRIVATE_PRESENTATION && is_public,
            WindowError::PrivatePresentationOnPublicDisplay,
        )?;
        self.check_token(root, kind)?;
        refuse_if(!self.sessions.contains(&session), WindowError::SessionClosed)?;

        let live = || self.windows.iter().filter(|window| !window.is_ghost);
        let own = || live().filter(|window| window.session == session);
        let is_alike = |window: &Window| window.is(kind);
        let is_second = self.policy.is_singleton(kind) && self.windows_on(root.display).any(is_alike);
        refuse_if(is_second, WindowError::MultipleSingleton(kind))?;
        refuse_if(kind == WindowType::TOAST && own().any(is_alike), WindowError::DuplicateToast)?;
        check_size(params, Size::default())?;
        refuse_if(
            own().count() >= MAX_WINDOWS_PER_SESSION,
            WindowError::TooManyWindows(MAX_WINDOWS_PER_SESSION),
        )?;
        refuse_if(live().count() >= MAX_WINDOWS, WindowError::TooManyWindows(MAX_WINDOWS))?;
        Ok(root)
    }

    fn root_for(&self, id: WindowId, params: &WindowParams) -> Result<Root, WindowError> {
        if !params.window_type.is_sub_window() {
            let activity = self.activity(params.token).filter(|_| params.window_type.is_application());
            return Ok(Root {
                display: activity.map_or(params.display, |activity| activity.display),
                id,
                window_type: params.window_type,
                token: params.token,
                serial: next_serial(),
            });
        }
        let parent = self.windows.iter().find(|window| Some(Token::from(window.id())) == params.token);
        let parent = parent.ok_or(WindowError::ParentMissing)?;
        refuse_if(parent.is_sub_window(), WindowError::ParentIsSubWindow)?;
        Ok(parent.root)
    }

    fn check_token(&self, root: Root, kind: WindowType) -> Result<(), WindowError> {
        if !root.window_type.needs_token() {
            return Ok(());
        }
        let activity = self.activity(root.token).filter(|activity| !activity.is_gone);
        let service =
            self.service_tokens.iter().find(|(token, _)| Some(*token) == root.token).map(|entry| entry.1);
        refuse_if(activity.is_none() && service.is_none(), WindowError::UnknownToken(root.window_type))?;
        if !root.window_type.is_application() {
            return refuse_if(
                service != Some(root.window_type),
                WindowError::WrongTokenType(root.window_type),
            );
        }
        let activity = activity.ok_or(WindowError::NotAppToken)?;
        refuse_if(activity.is_exiting, WindowError::AppExiting)?;
        if kind == WindowType::APPLICATION_STARTING {
            let has_one =
                self.windows.iter().any(|window| window.is(kind) && window.root.token == root.token);
            refuse_if(has_one, WindowError::DuplicateStartingWindow)?;
            refuse_if(activity.has_drawn, WindowError::StartingNotNeeded)?;
        }
        Ok(())
    }
}
