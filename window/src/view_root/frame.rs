//! One frame of a window: agree its size, lay it out, and draw what has changed.

use std::error::Error;
use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_view::{MeasureSpec, Ui};
use viewloom_wm::{Extent, SurfaceError, WindowError};

use super::{Overrides, ViewRoot};

/// Just under a sixtieth of a second.
const FRAME_INTERVAL: Duration = Duration::from_millis(16);

impl ViewRoot {
    fn should_be_visible(&self, ui: &Ui) -> bool {
        self.0.app_visible.get() && ui.try_view(self.view()).is_ok_and(|view| view.is_visible())
    }

    pub(crate) fn next_frame(&self, ui: &Ui) -> Option<Duration> {
        let state = &*self.0;
        let due = match state.agreed.get() {
            _ if state.removed.get() => return None,
            Some((_, visible)) if visible == self.should_be_visible(ui) => state.tree.next_frame(ui)?,
            _ => Duration::ZERO,
        };
        Some(state.last_frame.get().map_or(due, |last| due.max(last + FRAME_INTERVAL)))
    }

    pub(crate) fn draw_frame(&self, ui: &mut Ui) {
        self.0.last_frame.set(Some(ui.now()));
        if let Err(error) = self.traverse(ui) {
            self.report(&*error);
        }
    }

    /// A fault that lasts would otherwise be logged in every frame.
    fn report(&self, error: &dyn Error) {
        let message = error.to_string();
        if self.0.last_error.borrow().as_ref() != Some(&message) {
            log::error!("window {:?}: {message}", self.0.params.borrow().title);
            self.0.last_error.replace(Some(message));
        }
    }

    fn traverse(&self, ui: &mut Ui) -> Result<(), Box<dyn Error>> {
        let (state, visible) = (&*self.0, self.should_be_visible(ui));
        let tree = state.tree;
        tree.set_window_visible(ui, visible);
        tree.begin_frame(ui);

        let renegotiated = self.negotiate(ui, visible)?;
        let Size { width, height } = self.frame().size();
        if let Err(error) = tree.layout(ui, MeasureSpec::Exactly(width), MeasureSpec::Exactly(height)) {
            self.report(&error);
        }
        self.pan(ui);
        self.place_surfaces(ui, visible);

        let Some(damage) = tree.take_damage(ui) else { return Ok(()) };
        let Some(surface) = state.surface.borrow().clone().filter(|_| renegotiated || !damage.is_empty())
        else {
            return Ok(());
        };
        match surface.draw(&damage, |canvas, damage| tree.draw_damage(ui, canvas, damage)) {
            // News of why is on its way.
            Ok(()) | Err(SurfaceError::Lost) => Ok(()),
            Err(error) => Err(error.into()),
        }
    }

    /// Agrees size and surface with the window manager if anything has changed, and returns whether it has.
    fn negotiate(&self, ui: &mut Ui, visible: bool) -> Result<bool, WindowError> {
        let (state, mut renegotiated) = (&*self.0, false);
        // An answer may bring news of the keyboard, and then of less room. Each changes the question.
        for _ in 0..3 {
            let is_news = state.agreed.get().is_none() || renegotiated;
            let overrides = Overrides {
                has_holes: self.has_holes(ui),
                resizes: if is_news { self.prefers_resizing(ui) } else { state.overrides.get().resizes },
            };
            if state.overrides.replace(overrides) != overrides && !self.is_removed() {
                self.update(|_| ())?;
            }
            let wish = (self.wished_size(ui), visible);
            if state.agreed.replace(Some(wish)) == Some(wish) || self.is_removed() {
                break;
            }
            let layout = state
                .manager
                .relayout(self.id(), wish.0, visible)
                .inspect_err(|_| _ = state.surface.take())?;
            if layout.frame.visible_insets.bottom > state.frame.replace(layout.frame).visible_insets.bottom {
                ui.reveal_focus(self.view());
            }
            state.room.set(layout.frame.room.unwrap_or(state.room.get()));
            state.surface.replace(layout.surface);
            state.tree.set_insets(ui, layout.frame.content_insets);
            renegotiated = true;
        }
        Ok(renegotiated)
    }

    /// What the content measures, for a window that wraps it.
    fn wished_size(&self, ui: &mut Ui) -> Size {
        let extents = {
            let params = self.0.params.borrow();
            [params.width, params.height]
        };
        if !extents.contains(&Extent::WrapContent) {
            return Size::default();
        }
        let spec = |extent: Extent, room: i32| match extent {
            Extent::MatchParent => MeasureSpec::Exactly(room),
            Extent::WrapContent => MeasureSpec::AtMost(room),
            Extent::Pixels(size) => MeasureSpec::Exactly(size),
        };
        let room = self.0.room.get();
        self.0.tree.measure(ui, spec(extents[0], room.width), spec(extents[1], room.height)).unwrap_or_else(
            |error| {
                self.report(&error);
                room
            },
        )
    }
}
