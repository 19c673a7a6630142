//! What is made of a client's parameters and requests before the window server sees them.

use viewloom_activity::Change;
use viewloom_context::binder::{Error, Result};
use viewloom_graphics::{PointF, Rect};
use viewloom_wm::{
    DisplayId, Permissions, ScreenOrientation, Token, WindowError, WindowFlags, WindowParams, WindowType,
};

use super::{Shared, State};
use crate::lock;

const MAX_TITLE: usize = 256;
/// Off any screen, and near enough for sums not to overflow.
const FAR: i32 = 1 << 20;

pub(super) fn shortened(text: &str) -> std::sync::Arc<str> {
    text.chars().take(MAX_TITLE).collect::<String>().into()
}

impl Shared {
    pub(super) fn is_system(&self) -> bool {
        lock(&self.rights).windows.contains(Permissions::INTERNAL_SYSTEM_WINDOW)
    }

    pub(super) fn check_params(
        &self,
        state: &State,
        mut params: WindowParams,
    ) -> Result<WindowParams, WindowError> {
        // Checked here and not by the session, since the user may grant it while the app runs.
        let needed = Permissions::SYSTEM_ALERT_WINDOW;
        if params.window_type == WindowType::APPLICATION_OVERLAY
            && !lock(&self.rights).windows.contains(needed)
        {
            return Err(WindowError::PermissionDenied(params.window_type, needed));
        }
        // It needs no permission, and would cover whichever app is in front.
        if params.window_type == WindowType::PRESENTATION
            && params.display == DisplayId::default()
            && !self.is_system()
        {
            return Err(WindowError::InvalidDisplay(params.display));
        }
        if !self.is_system() {
            params.flags -= WindowFlags::SHOW_WHEN_LOCKED;
        }
        if params.window_type == WindowType::TOAST {
            params.flags -=
                WindowFlags::WATCH_OUTSIDE_TOUCH | WindowFlags::DIM_BEHIND | WindowFlags::KEEP_SCREEN_ON;
            params.orientation = ScreenOrientation::Unspecified;
        }
        // A name that the client never registered stays one that the server does not know.
        params.token = params.token.map(|name| state.token(name).unwrap_or(*UNKNOWN));
        params.title = shortened(&params.title);
        for pixels in [&mut params.x, &mut params.y, &mut params.content_top, &mut params.visible_top] {
            *pixels = near(*pixels);
        }
        params.crop =
            params.crop.map(|it| Rect::new(near(it.left), near(it.top), near(it.right), near(it.bottom)));
        let PointF { x, y } = &mut params.wallpaper_offset;
        for share in [
            x,
            y,
            &mut params.alpha,
            &mut params.dim_amount,
            &mut params.horizontal_margin,
            &mut params.vertical_margin,
        ] {
            *share = if share.is_nan() { 0.0 } else { share.clamp(-16.0, 16.0) };
        }
        Ok(params)
    }

    /// The request in the server's tokens, or nothing if it is to have no effect now.
    pub(super) fn check_change(&self, state: &mut State, change: Change) -> Result<Option<Change>> {
        let own = |state: &State, name| {
            let index = state.tokens.iter().position(|owned| owned.name == name);
            index.ok_or_else(|| Error::Denied("the token is not this app's".into()))
        };
        let token = |state: &State, name| own(state, name).map(|index| state.tokens[index].token);
        let change = match change {
            Change::Remove(name) => {
                return Ok(Some(Change::Remove(state.tokens.remove(own(state, name)?).token)));
            }
            Change::PauseInput(name, paused) => {
                return Ok(Some(Change::PauseInput(token(state, name)?, paused)));
            }
            Change::Orientation(name, wish) => {
                return Ok(Some(Change::Orientation(token(state, name)?, wish)));
            }
            Change::Visible(name, visible) => {
                let index = own(state, name)?;
                state.tokens[index].is_visible.iter_mut().for_each(|wish| *wish = visible);
                Change::Visible(state.tokens[index].token, visible)
            }
            Change::ToTop(names) if names.len() <= state.tokens.len() => {
                let tokens = names.iter().map(|name| token(state, *name)).collect::<Result<_>>()?;
                state.tokens.sort_by_cached_key(|owned| names.iter().position(|name| *name == owned.name));
                Change::ToTop(tokens)
            }
            Change::Focus(name) => {
                state.focus = name.map(|name| token(state, name)).transpose()?;
                Change::Focus(state.focus)
            }
            Change::PrepareTransition(..) | Change::OverrideTransition(_) | Change::ExecuteTransition => {
                change
            }
            Change::Rotate(_) | Change::ScreenOn(_) | Change::Timeouts(_) | Change::Brightness(_) => {
                let refusal =
                    || Error::Denied("changing the display needs android.permission.WRITE_SETTINGS".into());
                return lock(&self.rights).settings.then_some(Some(change)).ok_or_else(refusal);
            }
            _ => return Err(Error::Malformed),
        };
        Ok(state.is_in_front.then_some(change))
    }
}

static UNKNOWN: std::sync::LazyLock<Token> = std::sync::LazyLock::new(Token::unique);

fn near(pixels: i32) -> i32 {
    pixels.clamp(-FAR, FAR)
}
