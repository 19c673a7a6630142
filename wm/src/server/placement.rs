//! The pass that follows every change: order, visibility, frames, showing and focus.

use std::mem;

use super::layout::Areas;
use super::stack::Stack;
use super::window::{DrawState, Order, Window};
use crate::compositor::{Placement, SurfaceId};
use crate::{Extent, WindowEvent, WindowFlags, WindowFrame, WindowType};

impl Stack {
    pub(super) fn place(&mut self) {
        self.sort();
        self.update_visibility();
        self.update_frames();
        self.show_what_is_ready();
        self.update_focus();
    }

    /// Every surface from bottom to top, with how to compose it.
    pub(super) fn scene(&self) -> impl Iterator<Item = (SurfaceId, Placement)> + Clone {
        let to_byte = |share: f32| (share * 255.0).round() as u8;
        let dimmer =
            self.windows.iter().rposition(|window| window.is_shown() && window.has(WindowFlags::DIM_BEHIND));
        self.windows.iter().enumerate().filter_map(move |(index, window)| {
            let placement = Placement {
                frame: window.frame.rect,
                visible: window.may_show,
                alpha: to_byte(window.params.alpha),
                dim: if dimmer == Some(index) { to_byte(window.params.dim_amount) } else { 0 },
                translucent: window.params.translucent,
                secure: window.has(WindowFlags::SECURE),
            };
            Some((window.surface?, placement))
        })
    }

    /// The frame that a window would get if its content were as large as the screen.
    pub(super) fn largest_frame(&self, window: &Window) -> WindowFrame {
        self.areas().frame(
            &window.params,
            self.screen.size(),
            self.parent(window).map(|parent| parent.frame.rect),
        )
    }

    fn parent(&self, window: &Window) -> Option<&Window> {
        window.is_sub_window().then(|| self.window(window.root.id))?
    }

    fn sort(&mut self) {
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            let sub_layer =
                if window.is_sub_window() { self.policy.sub_layer(window.params.window_type) } else { 0 };
            self.windows[index].order = Order {
                layer: self.policy.layer(window.root.window_type),
                activity: self.rank(window.activity()).unwrap_or(usize::MAX),
                role: match window.root.window_type {
                    WindowType::BASE_APPLICATION => 0,
                    WindowType::APPLICATION_STARTING => 2,
                    _ => 1,
                },
                root_serial: window.root.serial,
                sub_layer,
                // The newer of two goes further from the parent.
                tie: if sub_layer < 0 { !window.serial } else { window.serial },
            };
        }
        self.windows.sort_unstable_by_key(|window| window.order);
    }

    fn update_visibility(&mut self) {
        let is_decoration = |window: &Window| {
            matches!(window.root.window_type, WindowType::WALLPAPER | WindowType::STATUS_BAR)
        };
        self.set_visibility(|window| !is_decoration(window), true, true);
        let others = || self.windows.iter().filter(|window| window.is_visible && !is_decoration(window));
        let shows_wallpaper = others().any(|window| window.has(WindowFlags::SHOW_WALLPAPER));
        let decides =
            others().rfind(|window| window.has(WindowFlags::FORCE_NOT_FULLSCREEN) || fills_screen(window));
        let hides_bar = decides.is_some_and(|window| {
            window.has(WindowFlags::FULLSCREEN) && !window.has(WindowFlags::FORCE_NOT_FULLSCREEN)
        });
        self.set_visibility(|window| window.root.window_type == WindowType::WALLPAPER, shows_wallpaper, true);
        self.set_visibility(|window| window.root.window_type == WindowType::STATUS_BAR, true, !hides_bar);
    }

    /// `is_wanted` stands in for the visibility of an activity, for windows that have none.
    fn set_visibility(&mut self, chosen: impl Fn(&Window) -> bool, is_wanted: bool, is_allowed: bool) {
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            if !chosen(window) {
                continue;
            }
            let activity = self.activity(window.activity());
            let app_visible = activity.map_or(is_wanted, |activity| activity.is_visible);
            let is_hidden =
                [Some(window), self.parent(window)].iter().flatten().any(|w| w.client_visible == Some(false));
            let window = &mut self.windows[index];
            window.is_visible = app_visible && is_allowed && !is_hidden;
            window.is_paused = activity.is_some_and(|activity| activity.is_paused);
            // A window that is just being added learns this from the answer.
            if mem::replace(&mut window.app_visible, app_visible) != app_visible && window.is_announced {
                self.outbox.send(&window.channel, WindowEvent::AppVisibility(app_visible));
            }
            window.is_announced = true;
        }
    }

    fn areas(&self) -> Areas {
        let mut areas = Areas::new(self.screen);
        for kind in [WindowType::NAVIGATION_BAR, WindowType::STATUS_BAR] {
            for bar in self.windows.iter().filter(|window| window.is(kind)) {
                areas.reserve(kind, areas.frame(&bar.params, bar.measured, None).rect, bar.is_on_screen());
            }
        }
        areas
    }

    fn update_frames(&mut self) {
        let areas = self.areas();
        for sub_windows in [false, true] {
            for index in 0..self.windows.len() {
                let window = &self.windows[index];
                if window.is_sub_window() == sub_windows {
                    let parent = self.parent(window).map(|parent| parent.frame.rect);
                    self.windows[index].frame = areas.frame(&window.params, window.measured, parent);
                }
            }
        }
        for window in &mut self.windows {
            let Some(known) = window.reported.as_mut().filter(|known| **known != window.frame) else {
                continue;
            };
            let frame = window.frame;
            let only_moved =
                known.rect.size() == frame.rect.size() && WindowFrame { rect: frame.rect, ..*known } == frame;
            *known = frame;
            let event = if only_moved {
                WindowEvent::Moved(frame.rect.origin())
            } else {
                WindowEvent::Resized(frame)
            };
            self.outbox.send(&window.channel, event);
        }
    }

    /// An activity's windows first appear together, and take the place of its starting window.
    fn show_what_is_ready(&mut self) {
        for index in 0..self.windows.len() {
            let window = &self.windows[index];
            let is_ready = |other: &Window| other.draw_state >= DrawState::ReadyToShow;
            let waits_for_parent = self.parent(window).is_some_and(|parent| !is_ready(parent));
            let waits_for_activity = !is_starting(window)
                && self.activity(window.activity()).is_some_and(|activity| !activity.has_drawn)
                && self.windows.iter().any(|other| {
                    other.activity() == window.activity()
                        && other.id() != window.id()
                        && other.is_on_screen()
                        && !is_starting(other)
                        && !is_ready(other)
                });
            let window = &mut self.windows[index];
            window.may_show = window.is_visible && !waits_for_parent && !waits_for_activity;
            if window.may_show && is_ready(window) {
                window.draw_state = DrawState::HasDrawn;
                let token = window.activity().filter(|_| !is_starting(window));
                if let Some(activity) = token.and_then(|token| self.activity_mut(token)) {
                    activity.has_drawn = true;
                }
            }
        }
        let is_replaced = |window: &&Window| {
            is_starting(window) && self.activity(window.activity()).is_some_and(|activity| activity.has_drawn)
        };
        if let Some(replaced) = self.windows.iter().find(is_replaced).map(|window| window.root.id) {
            self.remove_where(|window| window.id() == replaced);
            self.place();
        }
    }

    fn update_focus(&mut self) {
        let lowest = self.rank(self.focused_activity);
        let top =
            self.windows.iter().rfind(|window| window.is_visible && !window.has(WindowFlags::NOT_FOCUSABLE));
        let focus = top
            .filter(|top| self.rank(top.activity()).is_none_or(|rank| Some(rank) >= lowest))
            .map(Window::id);
        let earlier = mem::replace(&mut self.focus, focus);
        if earlier != focus {
            for (id, focused) in [(earlier, false), (focus, true)] {
                if let Some(index) = id.and_then(|id| self.index_of(id)) {
                    self.outbox.send(&self.windows[index].channel, WindowEvent::Focus(focused));
                }
            }
        }
    }
}

fn is_starting(window: &Window) -> bool {
    window.root.window_type == WindowType::APPLICATION_STARTING
}

fn fills_screen(window: &Window) -> bool {
    let params = &window.params;
    params.window_type.is_application()
        && (params.width, params.height, params.x, params.y)
            == (Extent::MatchParent, Extent::MatchParent, 0, 0)
}
