//! Which windows nothing hides.

use std::mem;

use super::stack::{Phase, Stack};
use super::window::Window;
use crate::{Extent, Occasion, WindowEvent, WindowFlags, WindowType};

impl Stack {
    pub(super) fn update_visibility(&mut self, screen: usize) {
        let display = self.screens[screen].info.id;
        let is_lock = |window: &&Window| {
            !window.is_ghost
                && window.client_visible != Some(false)
                && self.policy.is_lock_screen(&window.params)
        };
        let lock = self.windows_on(display).rfind(is_lock).map(|lock| (lock.id(), lock.order));
        for index in self.range_of(display) {
            let window = &self.windows[index];
            if !follows_others(window) {
                let is_locked_out = lock
                    .is_some_and(|(id, order)| window.order < order && window.root.id != id)
                    && !self.parent(window).unwrap_or(window).has(WindowFlags::SHOW_WHEN_LOCKED);
                self.set_visibility(index, true, is_locked_out);
            }
        }

        let others = || self.windows_on(display).filter(|window| !follows_others(window));
        let wallpaper_offset = others()
            .rfind(|window| (window.is_visible || window.is_ghost) && window.has(WindowFlags::SHOW_WALLPAPER))
            .map(|target| target.params.wallpaper_offset);
        let asked = others()
            .rfind(|window| {
                window.takes_input()
                    && (window.has(WindowFlags::FORCE_NOT_FULLSCREEN) || fills_screen(window))
            })
            .map_or(WindowFlags::empty(), |window| window.params.flags);
        for index in self.range_of(display) {
            match self.windows[index].root.window_type {
                WindowType::WALLPAPER => self.set_visibility(index, wallpaper_offset.is_some(), false),
                bar if bar.is_bar() => self.set_visibility(index, true, !self.policy.shows_bar(bar, asked)),
                _ => {}
            }
        }
        if let Some(offset) = wallpaper_offset {
            self.screens[screen].wallpaper_offset = offset;
        }
    }

    /// `is_wanted` stands in for the visibility of an activity, for windows that have none.
    fn set_visibility(&mut self, index: usize, is_wanted: bool, is_banned: bool) {
        let window = &self.windows[index];
        if window.is_ghost {
            return;
        }
        let activity = self.activity(window.activity());
        let app_visible = activity.map_or(is_wanted, |activity| activity.is_visible);
        let is_hidden =
            [Some(window), self.parent(window)].iter().flatten().any(|w| w.client_visible == Some(false));
        if is_banned && !window.is_banned {
            self.windows[index].animation =
                window.is_shown().then(|| self.play(window, Occasion::Hide)).flatten();
            self.windows[index].entrance.get_or_insert(Occasion::Show);
        }
        let window = &mut self.windows[index];
        (window.is_visible, window.is_banned) = (app_visible && !is_banned && !is_hidden, is_banned);
        window.is_paused = activity.is_some_and(|activity| activity.is_paused);
        window.is_closing = activity.is_some_and(|activity| activity.phase == Phase::Closing);
        // A window that is just being added learns this from the answer.
        if mem::replace(&mut window.app_visible, app_visible) != app_visible && window.is_announced {
            self.outbox.send(&window.channel, WindowEvent::AppVisibility(app_visible));
        }
        window.is_announced = true;
    }
}

/// Whether other windows decide if it is visible.
fn follows_others(window: &Window) -> bool {
    window.root.window_type == WindowType::WALLPAPER || window.root.window_type.is_bar()
}

fn fills_screen(window: &Window) -> bool {
    let params = &window.params;
    params.window_type.is_application()
        && (params.width, params.height, params.x, params.y)
            == (Extent::MatchParent, Extent::MatchParent, 0, 0)
}
