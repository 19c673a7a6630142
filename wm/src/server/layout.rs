//! From a window's parameters to its frame and insets.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, PointF, Rect, Size};

use super::order::Order;
use super::stack::Stack;
use super::window::Window;
use crate::{Extent, LayoutBounds, SoftInputAdjust, WindowFlags, WindowFrame, WindowParams, WindowType};

/// What the system's bars and the keyboard leave of the screen.
#[derive(Clone, Copy, Debug)]
struct Areas {
    screen: Rect,
    without_navigation: Rect,
    between_bars: Rect,
    /// Between the bars, hidden ones included.
    stable: Rect,
    keyboard: Option<Keyboard>,
    wallpaper_offset: PointF,
}

#[derive(Clone, Copy, Debug)]
struct Keyboard {
    order: Order,
    content_top: i32,
    visible_top: i32,
}

impl Areas {
    /// Takes away a bar's edge. The navigation bar must come first.
    fn reserve(&mut self, window_type: WindowType, bar: Rect, is_visible: bool) {
        let beside = |area: Rect| area.subtract(bar).max_by_key(|part| part.area()).unwrap_or_default();
        self.stable = beside(self.stable);
        if is_visible {
            self.between_bars = beside(self.between_bars);
            if window_type == WindowType::NAVIGATION_BAR {
                self.without_navigation = self.between_bars;
            }
        }
    }

    fn bounds(&self, window: &Window) -> LayoutBounds {
        let (display, content) = match window.params.window_type {
            WindowType::NAVIGATION_BAR | WindowType::WALLPAPER => (self.screen, self.screen),
            WindowType::STATUS_BAR => (self.without_navigation, self.without_navigation),
            _ if !window.has(WindowFlags::LAYOUT_IN_SCREEN) => (self.between_bars, self.between_bars),
            _ if !window.has(WindowFlags::LAYOUT_INSET_DECOR) => {
                (self.without_navigation, self.without_navigation)
            }
            _ if window.has(WindowFlags::DRAWS_SYSTEM_BAR_BACKGROUNDS) => (self.screen, self.between_bars),
            _ => (self.without_navigation, self.between_bars),
        };
        let mut bounds = LayoutBounds { parent: display, display, content, visible: self.between_bars };
        let kind = window.params.window_type;
        let gives_way = window.params.soft_input != SoftInputAdjust::Nothing
            && kind != WindowType::WALLPAPER
            && !kind.is_bar();
        if let Some(keyboard) = self.keyboard.filter(|keyboard| gives_way && window.order < keyboard.order) {
            keyboard.narrow(&mut bounds, window);
        }
        bounds
    }
}

impl Keyboard {
    fn narrow(self, bounds: &mut LayoutBounds, window: &Window) {
        let end_at = |area: &mut Rect, edge: i32| area.bottom = area.bottom.min(edge).max(area.top);
        end_at(&mut bounds.visible, self.visible_top);
        if window.has(WindowFlags::FULLSCREEN) {
            return;
        }
        let floats = !window.has(WindowFlags::LAYOUT_IN_SCREEN);
        if floats {
            end_at(&mut bounds.parent, self.content_top);
        }
        if window.params.soft_input == SoftInputAdjust::Resize {
            end_at(&mut bounds.content, self.content_top);
            if floats {
                end_at(&mut bounds.display, self.content_top);
            }
        }
    }
}

impl Stack {
    /// Places the bars and the keyboard, then top-level windows, then sub-windows.
    pub(super) fn lay_out(&mut self, screen: usize) {
        let areas = self.areas(screen);
        for sub_windows in [false, true] {
            for index in self.range_of(self.screens[screen].info.id) {
                let window = &self.windows[index];
                if window.is_sub_window() == sub_windows && !window.is_ghost {
                    let wraps = [window.params.width, window.params.height].contains(&Extent::WrapContent);
                    let room = wraps.then(|| self.frame(&areas, window, areas.screen.size()).rect.size());
                    self.windows[index].frame =
                        WindowFrame { room, ..self.frame(&areas, window, window.measured) };
                }
            }
        }
    }

    /// The frame that a window would get if its content were as large as the screen.
    pub(super) fn largest_frame(&self, window: &Window) -> WindowFrame {
        let areas = self.areas(self.screen_index(window.display()).unwrap_or(0));
        self.frame(&areas, window, areas.screen.size())
    }

    fn areas(&self, screen: usize) -> Areas {
        let screen = &self.screens[screen];
        let whole = screen.rect();
        let mut areas = Areas {
            screen: whole,
            without_navigation: whole,
            between_bars: whole,
            stable: whole,
            keyboard: None,
            wallpaper_offset: screen.wallpaper_offset,
        };
        let all = |kind| self.windows_on(screen.info.id).filter(move |window| window.is(kind));
        for kind in [WindowType::NAVIGATION_BAR, WindowType::STATUS_BAR] {
            for bar in all(kind) {
                areas.reserve(kind, self.frame(&areas, bar, bar.measured).rect, bar.is_on_screen());
            }
        }
        areas.keyboard = all(WindowType::INPUT_METHOD).find(|window| window.is_on_screen()).map(|window| {
            let top = self.frame(&areas, window, window.measured).rect.top;
            Keyboard {
                order: window.order,
                content_top: top.saturating_add(window.params.content_top),
                visible_top: top.saturating_add(window.params.visible_top),
            }
        });
        areas
    }

    /// The frame of a window whose content measures `measured`.
    fn frame(&self, areas: &Areas, window: &Window, measured: Size) -> WindowFrame {
        let (params, mut bounds) = (&window.params, areas.bounds(window));
        let is_in_parent = !window.has(WindowFlags::LAYOUT_IN_SCREEN)
            && params.window_type != WindowType::APPLICATION_ATTACHED_DIALOG;
        if let Some(parent) = self.parent(window).filter(|_| is_in_parent) {
            bounds.parent = parent.frame.rect;
        }
        self.policy.adjust_bounds(params, &mut bounds);
        let (mut rect, display) = (position(params, measured, bounds.parent), bounds.display);
        if params.window_type == WindowType::WALLPAPER {
            let PointF { x, y } = areas.wallpaper_offset;
            (rect.left, rect.right) = slide(rect.left, rect.width(), display.left, display.right, x);
            (rect.top, rect.bottom) = slide(rect.top, rect.height(), display.top, display.bottom, y);
        } else if !window.has(WindowFlags::LAYOUT_NO_LIMITS) {
            (rect.left, rect.right) = fit(rect.left, rect.width(), display.left, display.right);
            (rect.top, rect.bottom) = fit(rect.top, rect.height(), display.top, display.bottom);
        }
        if params.window_type.is_bar() || params.window_type == WindowType::WALLPAPER {
            return WindowFrame::new(rect);
        }
        WindowFrame {
            rect,
            content_insets: insets(rect, bounds.content),
            visible_insets: insets(rect, bounds.visible),
            stable_insets: insets(rect, areas.stable),
            room: None,
        }
    }
}

fn position(params: &WindowParams, measured: Size, parent: Rect) -> Rect {
    let width = params.width.resolve(parent.width(), measured.width);
    let height = params.height.resolve(parent.height(), measured.height);
    let gravity = params.gravity.absolute(LayoutDirection::Ltr);
    let offset = |pixels: i32, margin: f32, extent: i32, from_far_edge: bool| {
        let offset = pixels.saturating_add((margin * extent as f32) as i32);
        // Far enough to be off any screen, and near enough for the size to survive the addition.
        offset.clamp(-(1 << 24), 1 << 24) * if from_far_edge { -1 } else { 1 }
    };
    gravity.apply(Size::new(width, height), parent, LayoutDirection::Ltr).offset(
        offset(params.x, params.horizontal_margin, parent.width(), gravity.horizontal() == Gravity::RIGHT),
        offset(params.y, params.vertical_margin, parent.height(), gravity.vertical() == Gravity::BOTTOM),
    )
}

/// Shifts a span into `min..max`, and cuts it if it is longer.
fn fit(start: i32, length: i32, min: i32, max: i32) -> (i32, i32) {
    let start = start.min(max - length).max(min);
    (start, (start + length).min(max))
}

/// As [`fit`], but a longer span keeps its length and is shifted by `offset` times the excess.
fn slide(start: i32, length: i32, min: i32, max: i32, offset: f32) -> (i32, i32) {
    let excess = (length - (max - min)).max(0);
    let start = fit(start, length, min, max).0 - (excess as f32 * offset.clamp(0.0, 1.0)).round() as i32;
    (start, start + length)
}

fn insets(frame: Rect, area: Rect) -> Insets {
    let across = |distance: i32| distance.min(frame.width()).max(0);
    let down = |distance: i32| distance.min(frame.height()).max(0);
    Insets::new(
        across(area.left - frame.left),
        down(area.top - frame.top),
        across(frame.right - area.right),
        down(frame.bottom - area.bottom),
    )
}
