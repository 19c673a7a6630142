//! Serving one client's calls.

use std::sync::atomic::Ordering;
use std::sync::{Arc, Weak};

use viewloom_activity::Change;
use viewloom_context::binder::{Error, Result};
use viewloom_graphics::Size;
use viewloom_wm::{
    Added, DisplayInfo, MAX_WINDOWS_PER_SESSION, StartingWindow, SurfaceShape, Token, WindowChannel,
    WindowError, WindowFlags, WindowFrame, WindowId, WindowManager, WindowParams, WindowType,
};

use super::checks::shortened;
use super::{Owned, Shared, State, Window};
use crate::lock;
use crate::remote::windows::protocol::{BellProxy, News, Pixels, Windows};

/// As many as an app may have activities, and a few for its services.
const MAX_TOKENS: usize = 1024;
const MAX_DAMAGE: usize = 256;
/// The server draws these itself, outside the client's budget.
const MAX_STARTING_WINDOWS: usize = 4;

fn serve<T>(client: &Weak<Shared>, request: impl FnOnce(&Shared, &mut State) -> T) -> Result<T> {
    let client = client.upgrade().ok_or(Error::DeadObject)?;
    Ok(request(&client, &mut *client.state()?))
}

impl Windows for Weak<Shared> {
    fn listen(&self, bell: BellProxy) -> Result<()> {
        serve(self, |client, _| {
            *lock(&client.bell.bell) = Some(bell);
            client.bell.has_rung.store(false, Ordering::SeqCst);
        })
    }

    fn news(&self, done: Vec<WindowId>) -> Result<Vec<News>> {
        serve(self, |client, state| {
            // What the acknowledgements let through goes with this answer, and needs no ring.
            client.bell.has_rung.store(true, Ordering::SeqCst);
            done.into_iter().for_each(|name| drop(state.window(name).map(|window| window.input.pop_front())));
            state.gather_news(&client.bell)
        })
    }

    fn add(&self, name: WindowId, params: WindowParams) -> Result<Result<Added, WindowError>> {
        serve(self, |client, state| {
            let params = client.check_params(state, params)?;
            let bell = Arc::clone(&client.bell);
            let known = state.window(name).map(|window| window.channel.clone());
            // Those whose removal the client has not fetched count too.
            if known.is_none() && state.windows.len() >= 2 * MAX_WINDOWS_PER_SESSION {
                return Err(WindowError::TooManyWindows(MAX_WINDOWS_PER_SESSION));
            }
            let channel = known.unwrap_or_else(|| WindowChannel::new(Arc::new(move || bell.ring())));
            let added = state.session.add(&channel, &params)?;
            state.windows.retain(|window| window.name != name);
            let is_keyboard = params.window_type == WindowType::INPUT_METHOD && !client.is_system();
            state.windows.push(Window {
                name,
                channel,
                is_keyboard,
                input: Default::default(),
                memory: None,
            });
            Ok(added)
        })
    }

    fn update(&self, name: WindowId, params: WindowParams) -> Result<Result<(), WindowError>> {
        serve(self, |client, state| {
            let id = state.id(name).ok_or(WindowError::UnknownWindow)?;
            state.session.update(id, &client.check_params(state, params)?)
        })
    }

    fn relayout(
        &self,
        name: WindowId,
        [width, height]: [i32; 2],
        visible: bool,
    ) -> Result<Result<(WindowFrame, Pixels), WindowError>> {
        serve(self, |client, state| {
            let (id, measured) =
                (state.id(name).ok_or(WindowError::UnknownWindow)?, Size::new(width.max(0), height.max(0)));
            let is_out_of_place =
                !state.is_in_front && state.window(name).is_some_and(|window| window.is_keyboard);
            let frame = state.session.relayout(id, measured, visible && !is_out_of_place)?.frame;
            // A window with no memory must not hold up the others of its activity, or take touches unseen.
            let pixels = state
                .provide(name, &client.budget)
                .inspect_err(|_| drop(state.session.relayout(id, measured, false)));
            Ok((frame, pixels?))
        })
    }

    fn post(&self, name: WindowId, shape: SurfaceShape, damage: Vec<[i32; 4]>) -> Result<Option<bool>> {
        if damage.len() > MAX_DAMAGE {
            return Err(Error::TooLarge);
        }
        serve(self, |client, state| {
            state.post(name, shape, &damage).map(|()| client.bell.has_rung.load(Ordering::SeqCst))
        })
    }

    fn remove(&self, name: WindowId) -> Result<()> {
        serve(self, |_, state| state.id(name).into_iter().for_each(|id| state.session.remove(id)))
    }

    fn touch_mode(&self, wanted: Option<bool>) -> Result<bool> {
        serve(self, |client, state| {
            wanted
                .filter(|_| state.is_in_front || client.is_system())
                .inspect(|wanted| state.session.set_touch_mode(*wanted));
            client.server.is_in_touch_mode()
        })
    }

    fn displays(&self) -> Result<Vec<DisplayInfo>> {
        serve(self, |_, state| state.session.displays())
    }

    fn focused_window(&self) -> Result<Option<WindowId>> {
        serve(self, |client, state| {
            let focused = client.server.windows().into_iter().find(|window| window.focused)?;
            state.windows.iter().find(|window| window.channel.id() == focused.id).map(|window| window.name)
        })
    }

    fn add_token(&self, name: Token, window_type: Option<WindowType>) -> Result<()> {
        serve(self, |client, state| {
            if state.tokens.len() >= MAX_TOKENS || state.token(name).is_some() {
                return Err(Error::Denied(format!(
                    "a token is registered once, and an app has at most {MAX_TOKENS}"
                )));
            }
            let token = match window_type {
                Some(kind)
                    if matches!(kind, WindowType::TOAST | WindowType::INPUT_METHOD) || client.is_system() =>
                {
                    client.server.add_token(kind)
                }
                Some(kind) => return Err(Error::Denied(format!("only the system may have {kind} windows"))),
                None if state.is_in_front => client.server.add_activity(),
                None => client.server.add_hidden_activity(),
            };
            state.tokens.push(Owned { name, token, is_visible: window_type.is_none().then_some(true) });
            Ok(())
        })?
    }

    fn change(&self, change: Change) -> Result<()> {
        serve(self, |client, state| {
            client.check_change(state, change)?.into_iter().for_each(|change| change.apply(&client.server));
            Ok(())
        })?
    }

    fn show_starting_window(&self, name: Token, mut look: StartingWindow) -> Result<bool> {
        serve(self, |client, state| {
            let shown = client
                .server
                .windows()
                .iter()
                .filter(|it| it.window_type == WindowType::APPLICATION_STARTING)
                .count();
            look.label = shortened(&look.label);
            look.flags &= WindowFlags::FULLSCREEN | WindowFlags::SHOW_WALLPAPER;
            let token = state.token(name).filter(|_| state.is_in_front && shown < MAX_STARTING_WINDOWS);
            token.is_some_and(|token| client.server.show_starting_window(token, look).unwrap_or(false))
        })
    }

    fn transfer_starting_window(&self, from: Token, to: Token) -> Result<bool> {
        serve(self, |client, state| {
            state
                .token(from)
                .zip(state.token(to))
                .is_some_and(|(from, to)| client.server.transfer_starting_window(from, to))
        })
    }

    fn keep_awake(&self, wanted: bool) -> Result<()> {
        serve(self, |client, state| {
            if wanted && !lock(&client.rights).wake_lock {
                return Err(Error::Denied("a wake lock needs android.permission.WAKE_LOCK".into()));
            }
            state.wake_lock = wanted.then(|| client.server.wake_lock());
            Ok(())
        })?
    }

    fn has_keyboard(&self) -> Result<bool> {
        serve(self, |client, _| client.server.has_keyboard())
    }

    fn brightness(&self) -> Result<Option<f32>> {
        serve(self, |client, _| client.server.brightness())
    }
}
