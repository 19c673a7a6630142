//! The checks that a window must pass to be added, in Android's order.

use viewloom_graphics::Size;

use super::stack::Stack;
use super::window::{Root, Window};
use crate::ids::next_serial;
use crate::{
    DisplayId, Extent, MAX_WINDOW_SIDE, MAX_WINDOWS, MAX_WINDOWS_PER_SESSION, Permissions, Token,
    WindowError, WindowId, WindowParams, WindowType,
};

fn refuse_if(fault: bool, error: WindowError) -> Result<(), WindowError> {
    if fault { Err(error) } else { Ok(()) }
}

/// Refuses a window that would be too large with content of the `measured` size.
pub(super) fn check_size(params: &WindowParams, measured: Size) -> Result<(), WindowError> {
    let side = params.width.resolve(0, measured.width).max(params.height.resolve(0, measured.height));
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
        refuse_if(params.display != DisplayId::default(), WindowError::InvalidDisplay(params.display))?;
        refuse_if(self.window(id).is_some(), WindowError::AlreadyAdded)?;
        let root = self.root_for(id, params)?;
        refuse_if(kind == WindowType::PRIVATE_PRESENTATION, WindowError::PrivatePresentationOnPublicDisplay)?;
        self.check_token(root, kind)?;
        refuse_if(!self.sessions.contains(&session), WindowError::SessionClosed)?;

        let own = || self.windows.iter().filter(|window| window.session == session);
        let is_alike = |window: &Window| window.is(kind);
        let is_second = self.policy.is_singleton(kind) && self.windows.iter().any(is_alike);
        refuse_if(is_second, WindowError::MultipleSingleton(kind))?;
        refuse_if(kind == WindowType::TOAST && own().any(is_alike), WindowError::DuplicateToast)?;
        check_size(params, Size::default())?;
        refuse_if(
            own().count() >= MAX_WINDOWS_PER_SESSION,
            WindowError::TooManyWindows(MAX_WINDOWS_PER_SESSION),
        )?;
        refuse_if(self.windows.len() >= MAX_WINDOWS, WindowError::TooManyWindows(MAX_WINDOWS))?;
        Ok(root)
    }

    fn root_for(&self, id: WindowId, params: &WindowParams) -> Result<Root, WindowError> {
        if !params.window_type.is_sub_window() {
            return Ok(Root {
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
        let activity = self.activity(root.token);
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
