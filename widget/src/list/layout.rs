//! A list's measure and layout passes, in which its rows are bound.

use viewloom_graphics::Size;
use viewloom_view::{EventCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Visibility};

use super::column::{self, Anchor, Column};
use super::recycler::MAX_ROWS;
use super::{ListView, Target, TranscriptMode};
use crate::events::VisibleItemsChanged;

/// How much of the next row shows when keys scroll to a row.
pub(super) const PEEK_DP: f32 = 16.0;

/// A parent may ask a few different questions in each pass.
const REMEMBERED_SIZES: usize = 8;

impl ListView {
    /// Reads the count again, so that a change without notice is still noticed.
    pub(super) fn refresh_count(&mut self, cx: &mut EventCx<'_>) {
        let Some(count) = self.recycler.count(cx).filter(|count| *count != self.count) else { return };
        self.notify_data_set_changed();
        self.count = count;
        // The finger may no longer be on the item that it pressed.
        self.cancel_press(cx);
        cx.request_layout();
        cx.request_frame();
    }

    pub(super) fn swap_with_empty_view(&self, cx: &mut EventCx<'_>) {
        let Some(empty) = self.empty_view else { return };
        let shown_if = |shown| if shown { Visibility::Visible } else { Visibility::Gone };
        if cx.ui().try_edit(empty).map(|mut view| view.set_visibility(shown_if(self.count == 0))).is_ok() {
            cx.edit().set_visibility(shown_if(self.count > 0));
        }
    }

    fn prepare(&mut self, cx: &mut MeasureCx<'_>) -> bool {
        cx.edit_children(|cx| {
            self.recycler.forget_lost_rows(cx);
            self.refresh_count(cx);
        });
        self.recycler.is_ready(cx)
    }

    pub(super) fn measure(
        &mut self,
        cx: &mut MeasureCx<'_>,
        width: MeasureSpec,
        height: MeasureSpec,
    ) -> Measured {
        let (padding, minimum) = (cx.padding(), cx.minimum_size());
        let wraps_width =
            matches!(width, MeasureSpec::Unspecified(_)) || (self.fits_widest_row && !width.is_exact());
        let room = (width.size() - padding.horizontal()).max(0);
        let row_width = match width {
            MeasureSpec::Unspecified(_) => MeasureSpec::Unspecified(room),
            _ if wraps_width => MeasureSpec::AtMost(room),
            _ => MeasureSpec::Exactly(room),
        };
        let most = match height {
            MeasureSpec::Unspecified(_) => 0,
            _ => height.size() - padding.vertical(),
        };
        let needs_rows = (wraps_width || !height.is_exact()) && self.prepare(cx);
        let rows = if needs_rows { self.size_of_rows(cx, row_width, most) } else { Size::default() };
        let wanted = (rows.width + padding.horizontal()).max(minimum.width);
        Measured::new(
            if wraps_width { width.resolve(wanted) } else { width.size() },
            height.resolve((rows.height + padding.vertical()).max(minimum.height)),
        )
    }

    /// The size of the first rows, up to the one that reaches the height `most`. It is remembered, because
    /// every step of a scroll asks again.
    fn size_of_rows(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, most: i32) -> Size {
        if let Some((.., size)) = self.sizes.iter().find(|known| (known.0, known.1) == (width, most)) {
            return *size;
        }
        let mut size = Size::default();
        for position in 0..self.count.min(MAX_ROWS) {
            let Some(row) = self.recycler.sample(cx, position) else { break };
            let row = column::measure_row(cx, row, width);
            let gap = if position > 0 { self.divider_height } else { 0 };
            size = Size::new(size.width.max(row.width()), size.height + gap + row.height());
            if size.height >= most {
                break;
            }
        }
        if self.sizes.len() == REMEMBERED_SIZES {
            self.sizes.remove(0);
        }
        self.sizes.push((width, most, size));
        size
    }

    pub(super) fn lay_out(&mut self, cx: &mut LayoutCx<'_>) {
        if !self.prepare(cx) {
            return;
        }
        let before = self.recycler.rows.first().map(|slot| (slot.position, slot.cell.top));
        let scroll = std::mem::take(&mut self.pending_scroll);
        self.follow_new_data();
        self.visible = if self.count == 0 { 0..0 } else { self.fill(cx, scroll) };
        (self.content, self.needs_layout) = (cx.content_bounds(), false);
        cx.edit_children(|cx| {
            self.recycler.keep_only(cx.ui(), self.visible.clone());
            if before != self.recycler.rows.first().map(|slot| (slot.position, slot.cell.top)) {
                cx.edit().awaken_scrollbars();
            }
            if scroll != 0 && !self.can_scroll(scroll) {
                self.motion.stop();
            }
            let now = (self.visible.clone(), self.count);
            if std::mem::replace(&mut self.reported, now.clone()) != now {
                cx.emit(VisibleItemsChanged { visible: now.0, count: now.1 });
            }
            self.show_states(cx);
        });
        for slot in &self.recycler.rows {
            // Its states may have asked for a new measurement.
            column::measure_row(cx, slot.holder.root, MeasureSpec::Exactly(slot.cell.width()));
            cx.set_frame(slot.holder.root, slot.cell);
        }
        cx.invalidate();
    }

    /// Keeps positions within the count, and a transcript at its end.
    fn follow_new_data(&mut self) {
        self.choices.keep_below(self.count);
        self.selected = self.selected.and_then(|position| Some(position.min(self.count.checked_sub(1)?)));
        let follows = match self.transcript_mode {
            TranscriptMode::Disabled => false,
            TranscriptMode::Normal => self.recycler.rows.last().is_none_or(|last| {
                last.position + 1 == self.reported.1 && last.cell.bottom <= self.content.bottom
            }),
            TranscriptMode::AlwaysScroll => true,
        };
        if std::mem::take(&mut self.data_changed) && follows {
            self.target.get_or_insert(Target::End);
        }
    }

    fn fill(&mut self, cx: &mut MeasureCx<'_>, scroll: i32) -> std::ops::Range<usize> {
        let (content, gap) = (cx.content_bounds(), self.divider_height);
        let (pitch, peek) = (column::pitch(&self.recycler.rows, gap), self.recycler.context().dp(PEEK_DP));
        // A list that is stacked from the bottom keeps its bottom row in place when it is resized.
        let moved = if self.stack_from_bottom {
            content.bottom - self.content.bottom
        } else {
            content.top - self.content.top
        };
        let current = self
            .recycler
            .rows
            .first()
            .map(|slot| Anchor { position: slot.position, top: slot.cell.top + moved });
        let mut column = Column {
            recycler: &mut self.recycler,
            count: self.count,
            content,
            window: column::window_of(cx),
            gap,
            stack_from_bottom: self.stack_from_bottom,
        };
        let target = self.target.take();
        let anchor = match (target, current) {
            (Some(Target::Top(position, offset)), _) => {
                let reach = content.height().max(0);
                Anchor { position, top: content.top + offset.clamp(-reach, reach) }
            }
            (Some(Target::End), _) => column.end(cx),
            (_, Some(current)) if current.position < self.count => current,
            (_, None) if !self.stack_from_bottom => Anchor { position: 0, top: content.top },
            _ => column.end(cx),
        };
        let shown = column.fill(cx, column.scrolled(anchor, scroll, pitch));
        let Some(Target::Reveal(position)) = target else { return shown };
        let anchor = column.revealing(cx, &shown, position, peek);
        column.fill(cx, anchor)
    }
}
