//! Starting windows that the server draws itself.

use viewloom_graphics::{Canvas, Damage, Rect};

use super::WindowServer;
use super::shared::State;
use super::stack::{OWN_SESSION, Phase, Stack};
use super::window::{DrawState, Window, unheard_channel};
use crate::{Permissions, StartingWindow, Token, WindowError, WindowFlags, WindowParams, WindowType};

/// Starting windows.
impl WindowServer {
    /// Shows a placeholder until the activity has drawn, and returns whether it did: the policy may want none, and
    /// an activity that has drawn needs none.
    #[doc(alias = "addStartingWindow")]
    pub fn show_starting_window(&self, token: Token, look: StartingWindow) -> Result<bool, WindowError> {
        self.change(|stack| {
            let over_wallpaper =
                stack.windows.iter().any(|window| window.is(WindowType::WALLPAPER) && window.is_shown());
            if !stack.policy.wants_starting_window(&look, over_wallpaper) {
                return Ok(false);
            }
            let mut params = WindowParams::new(WindowType::APPLICATION_STARTING)
                .with_token(token)
                .with_flags(look.flags | WindowFlags::LAYOUT_IN_SCREEN | WindowFlags::LAYOUT_INSET_DECOR);
            params.title = look.label.clone();
            stack.policy.adjust(&mut params);
            let channel = unheard_channel();
            let root = match stack.admit(channel.id(), &params, OWN_SESSION, Permissions::all()) {
                Err(WindowError::StartingNotNeeded) => return Ok(false),
                outcome => outcome?,
            };
            let mut window = Window::new(channel, params, OWN_SESSION, root);
            window.placeholder = Some(Box::new(look));
            window.give_surface();
            stack.windows.push(window);
            Ok(true)
        })
    }

    /// Hands an activity's starting window to one that it has launched before drawing. Returns whether there was
    /// one to hand over, and the other activity needed it.
    #[doc(alias = "transferStartingWindow")]
    pub fn transfer_starting_window(&self, from: Token, to: Token) -> bool {
        self.change(|stack| {
            let of = |token| {
                let is_own = |window: &Window| window.root.token == Some(token);
                stack
                    .windows
                    .iter()
                    .position(|window| window.is(WindowType::APPLICATION_STARTING) && is_own(window))
            };
            let (Some(index), None) = (of(from), of(to)) else { return false };
            let Window { root, may_show, .. } = stack.windows[index];
            let Some(heir) =
                stack.activity_mut(to).filter(|heir| !heir.has_drawn && heir.display == root.display)
            else {
                return false;
            };
            // What is on screen already does not open a second time.
            if may_show && heir.phase == Phase::Opening {
                heir.phase = Phase::Still;
            }
            let family = stack.windows.iter_mut().filter(|window| window.root.id == root.id);
            family.for_each(|window| window.root.token = Some(to));
            true
        })
    }
}

impl Stack {
    /// Returns whether there was a starting window whose activity has drawn.
    pub(super) fn remove_replaced_placeholder(&mut self) -> bool {
        let is_replaced = |window: &&Window| {
            window.is(WindowType::APPLICATION_STARTING)
                && self.activity(window.activity()).is_some_and(|activity| activity.has_drawn)
        };
        let replaced = self.windows.iter().find(is_replaced).map(Window::id);
        replaced.inspect(|&id| self.remove_where(|window| window.id() == id)).is_some()
    }
}

impl State {
    /// Draws the placeholders that are new or resized, and returns whether there were any.
    pub(super) fn draw_placeholders(&mut self) -> bool {
        let mut drew = false;
        for (screen, compositor) in self.stack.screens.iter().zip(&mut self.compositors) {
            for window in self.stack.windows.iter_mut().filter(|window| window.display() == screen.info.id) {
                let (Some(look), Some(surface)) = (&window.placeholder, window.surface) else { continue };
                let Ok(Some(mut loan)) = compositor.lend(surface, &Damage::default()) else { continue };
                let content = Rect::from_size(window.frame.rect.size()).inset(window.frame.content_insets);
                let density = screen.info.dpi as f32 / 160.0;
                self.stack.policy.draw_starting_window(
                    look,
                    &mut Canvas::new(&mut loan.bitmap),
                    content,
                    density,
                );
                compositor.take_back(loan, true);
                window.draw_state = window.draw_state.max(DrawState::ReadyToShow);
                drew = true;
            }
        }
        drew
    }
}
