//! A popup that is on screen: its window, and keeping that in place.

use std::cell::Cell;

use viewloom_graphics::{Gravity, Rect, Size};
use viewloom_view::{
    FrameLayout, Handle, LayoutParams, LayoutSize, MeasureCx, MeasureSpec, Measured, Ui, View,
};
use viewloom_wm::{Extent, WindowFlags, WindowParams, WindowType};

use super::placement::{Kind, keep_within};
use super::{Placement, PopupOptions, State};
use crate::{ShowError, ViewRoot};

/// A popup's root. The popup may be larger than its parent window, so it has a limit of its own.
#[derive(Default)]
pub(super) struct PopupRoot {
    frame: FrameLayout,
    limit: Option<Size>,
}

impl View for PopupRoot {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.frame)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.frame)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let Some(limit) = self.limit else { return self.frame.on_measure(cx, width, height) };
        let within =
            |spec: MeasureSpec, limit| if spec.is_exact() { spec } else { MeasureSpec::AtMost(limit) };
        self.frame.on_measure(cx, within(width, limit.width), within(height, limit.height))
    }
}

/// The windows that a placement refers to.
pub(super) struct Site {
    pub(super) placement: Placement,
    /// The window that holds the placement's view.
    pub(super) host: ViewRoot,
    /// That window, or its parent if it is a sub-window itself.
    parent: ViewRoot,
}

impl Site {
    pub(super) fn find(ui: &Ui, state: &State, placement: Placement) -> Result<Self, ShowError> {
        let unattached = || ShowError::NotAttached(ui.name_of(placement.view));
        let host = state.windows.root_of(ui, placement.view).ok_or_else(unattached)?;
        let parent = state.windows.top_level_of(&host).ok_or_else(unattached)?;
        Ok(Self { placement, host, parent })
    }

    pub(super) fn params(&self, state: &State) -> WindowParams {
        let mut params = WindowParams::new(WindowType::APPLICATION_PANEL).with_token(self.parent.id());
        params.title = if state.is_menu.get() { "Menu" } else { "Popup" }.into();
        params.display = self.parent.params().display;
        (params.width, params.height, params.translucent) = (Extent::WrapContent, Extent::WrapContent, true);
        params.animations = state.animations.clone();
        params.flags = flags(state.options.get());
        if let Kind::OnScreen(gravity) = self.placement.kind {
            (params.window_type, params.gravity) = (WindowType::APPLICATION_ATTACHED_DIALOG, gravity);
            (params.flags, params.dim_amount) = (WindowFlags::DIM_BEHIND, 0.3);
        } else {
            params.gravity = Gravity::TOP | Gravity::LEFT;
        }
        params
    }

    fn room(&self, state: &State) -> Rect {
        crate::drop_downs::room(&state.context, &self.parent)
    }

    /// What the popup is placed by, on the screen.
    fn anchor(&self, ui: &Ui) -> Rect {
        let window = self.host.frame();
        match self.placement.kind {
            Kind::Below { .. } => ui.bounds_in_window(self.placement.view).offset(window.left, window.top),
            Kind::Point(at) => Rect::EMPTY.offset(at.x, at.y).offset(window.left, window.top),
            Kind::InWindow(_) | Kind::OnScreen(_) => self.parent.visible_frame(),
        }
    }

    /// Tells the views how large they may be.
    pub(super) fn limit(&self, ui: &mut Ui, state: &State) {
        let (options, margin) = (state.options.get(), ui.view(state.root).padding());
        let (room, anchor) = (self.room(state), self.anchor(ui));
        // A menu keeps its shadow on the screen, which leaves a margin around it.
        let room = if state.is_menu.get() { room.inset(margin) } else { room };
        let mut most = room.size();
        let drops = matches!(self.placement.kind, Kind::Below { .. }) && !state.is_menu.get();
        if drops && options.clipped && !matches!(options.height, LayoutSize::Pixels(_)) {
            let (below, above) = self.placement.space(anchor, room);
            most.height = below.max(above).max(most.height / 3).min(most.height);
        }
        let fixed = |wish: LayoutSize, most: i32| match wish {
            LayoutSize::Pixels(size) if !options.clipped => {
                Some(size.clamp(0, viewloom_wm::MAX_WINDOW_SIDE / 2))
            }
            LayoutSize::Pixels(size) => Some(size.min(most).max(0)),
            LayoutSize::MatchParent => Some(most),
            LayoutSize::WrapContent => None,
        };
        let (width, height) = (fixed(options.width, most.width), fixed(options.height, most.height));
        let [across, down] =
            [width, height].map(|size| size.map_or(LayoutSize::MatchParent, LayoutSize::Pixels));
        let params = ui.view(state.card).layout_params();
        if (params.width(), params.height()) != (across, down) {
            ui.edit(state.card).set_layout_params(LayoutParams::new(across, down));
        }
        let limit = (!matches!(self.placement.kind, Kind::OnScreen(_))).then(|| {
            Size::new(
                width.unwrap_or(most.width) + margin.horizontal(),
                height.unwrap_or(most.height) + margin.vertical(),
            )
        });
        if ui.try_get(state.root).is_ok_and(|root| root.limit != limit) {
            ui.edit(state.root).limit = limit;
        }
    }
}

fn flags(options: PopupOptions) -> WindowFlags {
    // The shadow may reach off the screen, so keeping the rest on it is not left to the window manager.
    let mut flags = WindowFlags::LAYOUT_NO_LIMITS | WindowFlags::SPLIT_TOUCH;
    flags.set(WindowFlags::NOT_FOCUSABLE, !options.focusable);
    flags.set(WindowFlags::NOT_TOUCHABLE, !options.touchable);
    flags.set(WindowFlags::WATCH_OUTSIDE_TOUCH, options.outside_touchable);
    flags
}

pub(super) struct Showing {
    pub(super) site: Site,
    pub(super) window: ViewRoot,
    /// A view in the host's tree, by which the popup hears of each of its frames.
    pub(super) watcher: Handle,
    /// The anchor's container may yet be scrolled to make room.
    pub(super) may_scroll: Cell<bool>,
}

impl Showing {
    /// Brings the window in line with the anchor, the options and the content's size.
    pub(super) fn place(&self, ui: &mut Ui, state: &State) {
        let (site, placement) = (&self.site, self.site.placement);
        site.limit(ui, state);
        if matches!(placement.kind, Kind::OnScreen(_)) {
            return;
        }
        let (margin, size) = (ui.view(state.root).padding(), ui.view(state.card).size());
        let room = if state.is_menu.get() { site.room(state).inset(margin) } else { site.room(state) };
        if matches!(placement.kind, Kind::Below { .. }) && !size.is_empty() && self.may_scroll.take() {
            let (below, _) = placement.space(site.anchor(ui), room);
            if size.height > below {
                let mut wanted = ui.view(placement.view).bounds();
                wanted.bottom += size.height;
                ui.reveal(placement.view, wanted);
            }
        }
        let options = state.options.get();
        let rect = placement.rect(size, site.anchor(ui), room, ui.view(placement.view).layout_direction());
        let rect = if options.clipped { keep_within(rect, room) } else { rect };
        let parent = site.parent.frame();
        let wish = (
            rect.left.saturating_sub(margin.left + parent.left),
            rect.top.saturating_sub(margin.top + parent.top),
            flags(options),
        );
        let now = self.window.params();
        if (now.x, now.y, now.flags) != wish
            && let Err(error) = self.window.update(|params| (params.x, params.y, params.flags) = wish)
        {
            log::warn!("cannot move a popup: {error}");
        }
    }
}
