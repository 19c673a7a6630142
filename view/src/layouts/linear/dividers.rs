//! The lines between a LinearLayout's children.

use viewloom_graphics::{Canvas, LayoutDirection, Rect};

use crate::drawable::Drawable;
use crate::spec::{clamp_offset, clamp_size};
use crate::{Axis, DrawCx};

bitflags::bitflags! {
    /// Where a [`LinearLayout`](super::LinearLayout) draws dividers.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct ShowDividers: u8 {
        /// Before the first child.
        const BEGINNING = 1;
        /// Between children.
        const MIDDLE = 2;
        /// After the last child.
        const END = 4;
    }
}

impl ShowDividers {
    /// The place before a child, given how many that are not gone precede it.
    pub(super) fn before(shown_so_far: usize) -> Self {
        if shown_so_far == 0 { Self::BEGINNING } else { Self::MIDDLE }
    }
}

#[derive(Debug)]
pub(super) struct Dividers {
    drawable: Box<dyn Drawable>,
    show: ShowDividers,
    padding: i32,
}

impl Dividers {
    pub(super) fn new(drawable: Box<dyn Drawable>, show: ShowDividers, padding: i32) -> Self {
        Self { drawable, show, padding: clamp_offset(padding) }
    }

    pub(super) fn length(&self, axis: Axis, place: ShowDividers) -> i32 {
        let size = self.drawable.intrinsic_size().filter(|_| self.show.contains(place)).unwrap_or_default();
        clamp_size(axis.pick(size.width, size.height))
    }

    pub(super) fn draw(&mut self, axis: Axis, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let backwards = axis == Axis::Horizontal && cx.layout_direction() == LayoutDirection::Rtl;
        let mut shown = 0;
        let mut last_edge = None;
        for child in cx.children() {
            let node = cx.child(child);
            if node.is_gone() {
                continue;
            }
            let (frame, margins) = (node.frame(), node.margins());
            let (low, high) = axis.pick(
                (frame.left - margins.left, frame.right + margins.right),
                (frame.top - margins.top, frame.bottom + margins.bottom),
            );
            let (leading, trailing) = if backwards { (high, low) } else { (low, high) };
            self.draw_at(axis, ShowDividers::before(shown), (leading, backwards), cx, canvas);
            last_edge = Some(trailing);
            shown += 1;
        }
        if let Some(edge) = last_edge {
            self.draw_at(axis, ShowDividers::END, (edge, !backwards), cx, canvas);
        }
    }

    /// Draws the divider for `place` against `edge`, on its higher side or its lower one.
    fn draw_at(
        &mut self,
        axis: Axis,
        place: ShowDividers,
        (edge, higher): (i32, bool),
        cx: &mut DrawCx<'_>,
        canvas: &mut Canvas<'_>,
    ) {
        let (length, room) = (self.length(axis, place), cx.content_bounds());
        let start = if higher { edge } else { edge - length };
        let bounds = axis.pick(
            Rect::new(start, room.top + self.padding, start + length, room.bottom - self.padding),
            Rect::new(room.left + self.padding, start, room.right - self.padding, start + length),
        );
        if !bounds.is_empty() {
            cx.draw_drawable(canvas, &mut *self.drawable, bounds);
        }
    }
}
