//! A list's measure and layout passes, in which its rows are bound.

use viewloom_graphics::{Point, Size};
use viewloom_view::{EventCx, LayoutCx, MeasureCx, MeasureSpec, Measured, Visibility};

use super::arrangement::{Fit, Snap};
use super::column::{self, Anchor, Column};
use super::recycler::{MAX_ROWS, Slot};
use super::{ListView, Target, TranscriptMode};
use crate::events::VisibleItemsChanged;

/// How much of the next row shows when keys scroll to a row.
pub(super) const PEEK_DP: f32 = 16.0;

/// A parent may ask a few different questions in each pass.
const REMEMBERED_SIZES: usize = 8;

impl ListView {
    /// Reads the count again, so that a change without notice is still noticed.
    pub(super) fn refresh_count(&mut self, cx: &mut EventCx<'_>) {
        let Some(count) = self.recycler.count(cx) else { return };
        let was_announced = self.announced_count.take() == Some(count);
        if count == self.count {
            return;
        }
        self.notify_data_set_changed();
        self.count = count;
        if !was_announced {
            // The finger may no longer be on the item that it pressed.
            self.cancel_press(cx);
        }
        cx.request_layout();
        cx.request_frame();
    }

    pub(super) fn swap_with_empty_view(&self, cx: &mut EventCx<'_>) {
        let Some(empty) = self.empty_view else { return };
        let shown_if = |shown| if shown { Visibility::Visible } else { Visibility::Gone };
        if cx.ui().try_edit(empty).map(|mut view| view.set_visibility(shown_if(self.count() == 0))).is_ok() {
            cx.edit().set_visibility(shown_if(self.count() > 0));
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
        let (axis, padding, minimum) = (self.arrangement.axis, cx.padding(), cx.minimum_size());
        let (along, across) = axis.orient(width, height);
        let (padding_along, padding_across) = axis.orient(padding.horizontal(), padding.vertical());
        let (least_along, least_across) = axis.orient(minimum.width, minimum.height);
        let wraps =
            matches!(across, MeasureSpec::Unspecified(_)) || (self.fits_widest_row && !across.is_exact());
        let room = (across.size() - padding_across).max(0);
        let room = match across {
            MeasureSpec::Unspecified(_) => MeasureSpec::Unspecified(room),
            _ if wraps => MeasureSpec::AtMost(room),
            _ => MeasureSpec::Exactly(room),
        };
        let most = match along {
            // As on Android, only a RecyclerView shows all its rows inside a view that scrolls.
            MeasureSpec::Unspecified(_) if self.arrangement.fit == Fit::Params => i32::MAX / 2,
            MeasureSpec::Unspecified(_) => 0,
            _ => along.size() - padding_along,
        };
        let needs_rows = (wraps || !along.is_exact()) && self.prepare(cx);
        let rows = if needs_rows { self.size_of_rows(cx, room, most) } else { Size::default() };
        let breadth = if wraps {
            across.resolve((rows.width + padding_across).max(least_across))
        } else {
            across.size()
        };
        let length = match self.arrangement.snap {
            Snap::None => along.resolve((rows.height + padding_along).max(least_along)),
            Snap::Center | Snap::Page => along.fill((rows.height + padding_along).max(least_along)),
        };
        let (width, height) = axis.orient(length, breadth);
        Measured::new(width, height)
    }

    /// The size of the first lines, up to the one that reaches the length `most`. It is remembered, because
    /// every step of a scroll asks again.
    fn size_of_rows(&mut self, cx: &mut MeasureCx<'_>, room: MeasureSpec, most: i32) -> Size {
        if let Some((.., size)) = self.sizes.iter().find(|known| (known.0, known.1) == (room, most)) {
            return *size;
        }
        let lanes = self.arrangement.divide(0, room.size());
        let lane = match room {
            MeasureSpec::Unspecified(_) => self.arrangement.lane_width.map_or(room, MeasureSpec::Exactly),
            MeasureSpec::AtMost(_) => MeasureSpec::AtMost(lanes.width),
            MeasureSpec::Exactly(_) => MeasureSpec::Exactly(lanes.width),
        };
        let (mut size, mut top) = (Size::default(), 0);
        for position in 0..self.count.min(MAX_ROWS) {
            if position > 0 && position % lanes.count == 0 {
                if size.height >= most {
                    break;
                }
                top = size.height + self.divider_height;
            }
            let Some(row) = self.recycler.sample(cx, position) else { break };
            let cell = self.arrangement.measure(cx, row, lane, None);
            size = Size::new(size.width.max(cell.width), size.height.max(top + cell.height));
        }
        let spacing = self.arrangement.lane_spacing;
        size.width = (size.width + spacing).saturating_mul(lanes.count as i32).min(i32::MAX / 2) - spacing;
        if self.sizes.len() == REMEMBERED_SIZES {
            self.sizes.remove(0);
        }
        self.sizes.push((room, most, size));
        size
    }

    pub(super) fn lay_out(&mut self, cx: &mut LayoutCx<'_>) {
        if !self.prepare(cx) {
            return;
        }
        cx.edit_children(|cx| self.recycler.dismiss_leaving(cx.ui()));
        let before = self.recycler.rows.first().map(|slot| (slot.position, slot.cell.top));
        let scroll = std::mem::take(&mut self.pending_scroll);
        let is_only_scrolled =
            scroll != 0 && !self.needs_layout && !self.data_changed && self.target.is_none();
        let kept = if is_only_scrolled { self.visible.clone() } else { 0..0 };
        self.follow_new_data();
        self.flow = self.arrangement.flow(cx);
        self.visible = if self.count == 0 { 0..0 } else { self.fill(cx, scroll) };
        (self.content, self.needs_layout) = (self.flow.to_flow(cx.content_bounds()), false);
        cx.edit_children(|cx| {
            self.animate_changes(cx.ui());
            self.recycler.keep_only(cx.ui(), self.visible.clone());
            if before != self.recycler.rows.first().map(|slot| (slot.position, slot.cell.top)) {
                cx.edit().awaken_scrollbars();
                self.fast_scroller.awaken(cx.now());
            }
            self.select_middle();
            let now = (self.visible.clone(), self.count);
            if std::mem::replace(&mut self.reported, now.clone()) != now {
                cx.emit(VisibleItemsChanged { visible: self.visible_positions(), count: self.count() });
            }
            self.show_states(cx);
        });
        self.place_rows(cx, kept);
    }

    /// The one place where the rows of every kind of list get their frames, and so where scrolling moves them.
    /// The rows at the `kept` positions were there before, and nothing has happened but scrolling.
    fn place_rows(&self, cx: &mut LayoutCx<'_>, kept: std::ops::Range<usize>) {
        let (lane, length) = (MeasureSpec::Exactly(self.lanes.width), Some(self.content.height()));
        let frame_of = |cx: &LayoutCx<'_>, slot: &Slot| {
            self.arrangement.frame(
                cx.child(slot.holder.root),
                self.flow.to_view(slot.cell),
                cx.layout_direction(),
            )
        };
        for slot in &self.recycler.rows {
            // Its states may have asked for a new measurement.
            self.arrangement.measure(cx, slot.holder.root, lane, length);
        }
        let mut moves = self.recycler.rows.iter().filter(|slot| kept.contains(&slot.position)).map(|slot| {
            let (old, new) = (cx.child(slot.holder.root).frame(), frame_of(cx, slot));
            (old.size() == new.size()).then(|| Point::new(new.left - old.left, new.top - old.top))
        });
        match moves.next().flatten().filter(|first| moves.all(|other| other == Some(*first))) {
            Some(by) => cx.offset_children(by),
            None => cx.invalidate(),
        }
        for slot in &self.recycler.rows {
            let frame = frame_of(cx, slot);
            cx.set_frame(slot.holder.root, frame);
        }
    }

    /// Keeps positions within the count, and a transcript at its end.
    fn follow_new_data(&mut self) {
        self.choices.keep_below(self.count.saturating_sub(self.recycler.footers.len()));
        self.selected = self.selected.and_then(|position| Some(position.min(self.count.checked_sub(1)?)));
        let follows = match self.transcript_mode {
            TranscriptMode::Disabled => false,
            TranscriptMode::Normal => self.recycler.rows.last().is_none_or(|last| {
                last.position + 1 >= self.reported.1 && last.cell.bottom <= self.content.bottom
            }),
            TranscriptMode::AlwaysScroll => true,
        };
        if std::mem::take(&mut self.data_changed) && follows {
            self.target.get_or_insert(Target::End);
        }
    }

    fn fill(&mut self, cx: &mut MeasureCx<'_>, scroll: i32) -> std::ops::Range<usize> {
        let (content, gap) = (self.flow.to_flow(cx.content_bounds()), self.divider_height);
        let pitch = column::pitch(&self.recycler.rows, self.lanes.count, gap);
        let peek = self.recycler.context().dp(PEEK_DP);
        self.lanes = self.arrangement.divide(content.left, content.width());
        if self.arrangement.snap != Snap::None && content != self.content {
            self.target.get_or_insert(Target::Top(self.selected.unwrap_or(0), 0));
        }
        // A list that is stacked from the bottom keeps its bottom row in place when it is resized.
        let moved = if self.stack_from_bottom {
            content.bottom - self.content.bottom
        } else {
            content.top - self.content.top
        };
        let current = self.anchor().map(|anchor| Anchor { top: anchor.top + moved, ..anchor });
        self.spliced_anchor = None;
        let mut column = Column {
            recycler: &mut self.recycler,
            arrangement: self.arrangement,
            lanes: self.lanes,
            count: self.count,
            content,
            window: self.flow.window(cx),
            gap,
            stack_from_bottom: self.stack_from_bottom,
        };
        let target = self.target.take();
        let anchor = match (target, current) {
            (Some(Target::Top(position, offset)), _) => column.at_top(cx, position, offset),
            (Some(Target::End), _) => column.end(cx),
            (_, Some(current)) if current.position < self.count => current,
            (_, None) if !self.stack_from_bottom => column.at_top(cx, 0, 0),
            _ => column.end(cx),
        };
        let anchor = if scroll == 0 && anchor.position < self.count {
            anchor
        } else {
            column.scrolled(anchor, scroll, pitch)
        };
        let shown = column.fill(cx, anchor);
        let Some(Target::Reveal(position)) = target else { return shown };
        let anchor = column.revealing(cx, &shown, position, peek);
        column.fill(cx, anchor)
    }

    /// The row that keeps its place in the next layout.
    pub(super) fn anchor(&self) -> Option<Anchor> {
        let first =
            self.recycler.rows.first().map(|slot| Anchor { position: slot.position, top: slot.cell.top });
        self.spliced_anchor.or(first)
    }
}
