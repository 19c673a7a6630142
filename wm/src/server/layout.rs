//! From a window's parameters to its frame and insets.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, Rect, Size};

use crate::{WindowFlags, WindowFrame, WindowParams, WindowType};

/// What the system's bars leave of the screen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Areas {
    screen: Rect,
    without_navigation: Rect,
    between_bars: Rect,
    /// Between the bars, hidden ones included.
    stable: Rect,
}

impl Areas {
    pub(super) fn new(screen: Rect) -> Self {
        Self { screen, without_navigation: screen, between_bars: screen, stable: screen }
    }

    /// Takes away a bar's edge. The navigation bar must come first.
    pub(super) fn reserve(&mut self, window_type: WindowType, bar: Rect, is_visible: bool) {
        let beside = |area: Rect| area.subtract(bar).max_by_key(|part| part.area()).unwrap_or_default();
        self.stable = beside(self.stable);
        if is_visible {
            self.between_bars = beside(self.between_bars);
            if window_type == WindowType::NAVIGATION_BAR {
                self.without_navigation = self.between_bars;
            }
        }
    }

    /// The frame of a window whose content measures `measured`. `parent` is the frame of a sub-window's parent.
    pub(super) fn frame(&self, params: &WindowParams, measured: Size, parent: Option<Rect>) -> WindowFrame {
        let (display, content) = self.bounds(params);
        let is_in_parent = !params.flags.contains(WindowFlags::LAYOUT_IN_SCREEN)
            && params.window_type != WindowType::APPLICATION_ATTACHED_DIALOG;
        let mut rect = position(params, measured, parent.filter(|_| is_in_parent).unwrap_or(display));
        if !params.flags.contains(WindowFlags::LAYOUT_NO_LIMITS) {
            (rect.left, rect.right) = fit(rect.left, rect.width(), display.left, display.right);
            (rect.top, rect.bottom) = fit(rect.top, rect.height(), display.top, display.bottom);
        }
        if params.window_type.is_bar() {
            return WindowFrame::new(rect);
        }
        WindowFrame {
            rect,
            content_insets: insets(rect, content),
            visible_insets: insets(rect, self.between_bars),
            stable_insets: insets(rect, self.stable),
        }
    }

    /// The rectangle that a window must stay in, and the one that its content should.
    fn bounds(&self, params: &WindowParams) -> (Rect, Rect) {
        let has = |flag| params.flags.contains(flag);
        match params.window_type {
            WindowType::NAVIGATION_BAR | WindowType::WALLPAPER => (self.screen, self.screen),
            WindowType::STATUS_BAR => (self.without_navigation, self.without_navigation),
            _ if !has(WindowFlags::LAYOUT_IN_SCREEN) => (self.between_bars, self.between_bars),
            _ if !has(WindowFlags::LAYOUT_INSET_DECOR) => (self.without_navigation, self.without_navigation),
            _ if has(WindowFlags::DRAWS_SYSTEM_BAR_BACKGROUNDS) => (self.screen, self.between_bars),
            _ => (self.without_navigation, self.between_bars),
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
