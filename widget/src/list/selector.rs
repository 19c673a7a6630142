//! The highlight on a list's pressed or selected row.

use viewloom_graphics::{Canvas, PointF, Rect};
use viewloom_resources::StateSet;
use viewloom_view::drawable::Drawable;
use viewloom_view::{DrawCx, EventCx};

use super::arrangement::Flow;
use super::recycler::Recycler;

#[derive(Debug, Default)]
pub(super) struct Selector {
    pub(super) drawable: Option<Box<dyn Drawable>>,
    pub(super) on_top: bool,
    /// The row that it is on, or was on last.
    position: Option<usize>,
    /// Otherwise it only shows while it fades.
    lit: bool,
}

impl Selector {
    pub(super) fn set_hotspot(&mut self, at: PointF) {
        if let Some(drawable) = &mut self.drawable {
            drawable.set_hotspot(at);
        }
    }

    /// Its row has another position now.
    pub(super) fn forget_row(&mut self) {
        self.position = None;
    }

    fn cell(&self, (recycler, flow): (&Recycler, Flow)) -> Option<Rect> {
        Some(flow.to_view(recycler.row(self.position?)?.cell))
    }

    /// Moves it to `position`, or with `None` puts it out, and redraws only the rows concerned.
    pub(super) fn show(
        &mut self,
        cx: &mut EventCx<'_>,
        recycler: (&Recycler, Flow),
        position: Option<usize>,
        state: StateSet,
    ) {
        let Some(drawable) = &mut self.drawable else { return };
        let restyled = drawable.set_state(state) | drawable.set_layout_direction(cx.layout_direction());
        if restyled || position != self.position.filter(|_| self.lit) {
            let before = self.cell(recycler);
            (self.position, self.lit) = (position.or(self.position), position.is_some());
            before.into_iter().chain(self.cell(recycler)).for_each(|cell| cx.invalidate_rect(cell));
        }
    }

    pub(super) fn draw(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>, recycler: (&Recycler, Flow)) {
        let (Some(cell), Some(drawable)) = (self.cell(recycler), &mut self.drawable) else { return };
        let next_change = drawable.animate(cx.frame_time());
        if self.lit || next_change.is_some() {
            drawable.draw(canvas, cell);
        }
        if let Some(due) = next_change {
            cx.redraw_rect_at(cell, due);
        }
    }
}
