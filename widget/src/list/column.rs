//! Rows one under another. They are placed from a row that shows, never from the top of the whole list, so
//! neither the cost nor any coordinate grows with the count.

use std::ops::Range;

use viewloom_graphics::Rect;
use viewloom_view::{Handle, LayoutSize, MeasureCx, MeasureSpec, Measured, ScrollMetrics, ViewNode};

use super::recycler::{Recycler, Slot};

/// A row, and where its top is in the list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub(super) position: usize,
    pub(super) top: i32,
}

/// One layout of a list that has at least one row.
pub(super) struct Column<'a> {
    pub(super) recycler: &'a mut Recycler,
    pub(super) count: usize,
    /// Where the rows start and end when they are scrolled all the way.
    pub(super) content: Rect,
    /// Where rows can be seen.
    pub(super) window: Rect,
    pub(super) gap: i32,
    pub(super) stack_from_bottom: bool,
}

/// Neighbouring rows, from the top of the first to the bottom of the last.
#[derive(Clone, Copy)]
struct Run {
    first: usize,
    last: usize,
    top: i32,
    bottom: i32,
}

impl Run {
    fn shift(&mut self, by: i32) {
        (self.top, self.bottom) = (self.top + by, self.bottom + by);
    }
}

/// Measures a row of a list whose content has the given width.
pub(super) fn measure_row(cx: &mut MeasureCx<'_>, row: Handle, width: MeasureSpec) -> Measured {
    let height = match cx.child(row).layout_params().height() {
        LayoutSize::Pixels(height) => MeasureSpec::Exactly(height),
        _ => MeasureSpec::Unspecified(0),
    };
    cx.measure(row, width, height)
}

/// Where a list's rows can be seen.
pub(super) fn window_of(list: &ViewNode) -> Rect {
    let content = list.content_bounds();
    if list.clips_to_padding() {
        content
    } else {
        Rect::new(content.left, 0, content.right, list.size().height)
    }
}

/// The least scroll that brings `area` inside `view`, or fills the view with it.
pub(super) fn distance_to(view: Rect, area: Rect) -> i32 {
    let (to_top, to_bottom) = (area.top.saturating_sub(view.top), area.bottom.saturating_sub(view.bottom));
    if to_top.signum() != to_bottom.signum() {
        0
    } else {
        to_top.signum() * to_top.saturating_abs().min(to_bottom.saturating_abs())
    }
}

impl Column<'_> {
    fn height(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<i32> {
        let slot = self.recycler.obtain(cx, position)?;
        Some(measure_row(cx, slot.holder.root, MeasureSpec::Exactly(self.content.width())).height())
    }

    fn fill_down(&mut self, cx: &mut MeasureCx<'_>, run: &mut Run) {
        while run.bottom + self.gap < self.window.bottom
            && run.last + 1 < self.count
            && let Some(height) = self.height(cx, run.last + 1)
        {
            (run.last, run.bottom) = (run.last + 1, run.bottom + self.gap + height);
        }
    }

    fn fill_up(&mut self, cx: &mut MeasureCx<'_>, run: &mut Run) {
        while run.top > self.window.top
            && run.first > 0
            && let Some(height) = self.height(cx, run.first - 1)
        {
            (run.first, run.top) = (run.first - 1, run.top - self.gap - height);
        }
    }

    fn close_gap_below(&self, run: &mut Run) {
        if run.last + 1 == self.count {
            run.shift((self.content.bottom - run.bottom).max(0));
        }
    }

    /// Fills the window around `anchor`, as near to it as the two ends allow, and gives each row its cell.
    /// Returns the positions that show.
    pub(super) fn fill(&mut self, cx: &mut MeasureCx<'_>, anchor: Anchor) -> Range<usize> {
        let position = anchor.position.min(self.count - 1);
        let Some(height) = self.height(cx, position) else { return 0..0 };
        let mut run = Run { first: position, last: position, top: anchor.top, bottom: anchor.top + height };
        self.fill_down(cx, &mut run);
        self.close_gap_below(&mut run);
        self.fill_up(cx, &mut run);
        if run.first == 0 && run.top > self.content.top {
            run.shift(self.content.top - run.top);
            self.fill_down(cx, &mut run);
            if self.stack_from_bottom {
                self.close_gap_below(&mut run);
            }
        }
        self.assign_cells(cx, run).unwrap_or(position..position + 1)
    }

    fn assign_cells(&mut self, cx: &MeasureCx<'_>, run: Run) -> Option<Range<usize>> {
        let (mut top, mut shown) = (run.top, None::<Range<usize>>);
        for slot in
            self.recycler.rows.iter_mut().filter(|slot| (run.first..=run.last).contains(&slot.position))
        {
            let bottom = top + cx.child(slot.holder.root).measured().height();
            slot.cell = Rect::new(self.content.left, top, self.content.right, bottom);
            if top < self.window.bottom && (top >= self.window.top || bottom + self.gap > self.window.top) {
                shown = Some(shown.map_or(slot.position, |shown| shown.start)..slot.position + 1);
            }
            top = bottom + self.gap;
        }
        shown
    }

    /// The anchor that puts the last row at the bottom.
    pub(super) fn end(&mut self, cx: &mut MeasureCx<'_>) -> Anchor {
        let position = self.count - 1;
        Anchor { position, top: self.content.bottom - self.height(cx, position).unwrap_or(0) }
    }

    /// Moves `anchor` by `distance`. Beyond two screens the rows in between are not built, but taken to be
    /// `pitch` apart.
    pub(super) fn scrolled(&self, anchor: Anchor, distance: i32, pitch: i32) -> Anchor {
        let far = distance.saturating_abs() / 2 > self.window.height().max(pitch);
        let (rows, rest) = if far { (distance / pitch, distance % pitch) } else { (0, distance) };
        match anchor.position.checked_add_signed(rows as isize) {
            Some(position) if position < self.count => Anchor { position, top: anchor.top - rest },
            _ if distance < 0 => Anchor { position: 0, top: self.content.top },
            _ => Anchor { position: self.count - 1, top: self.content.top - pitch },
        }
    }

    /// The anchor that shows `position` and `peek` pixels of its neighbours, with the least movement from `shown`.
    pub(super) fn revealing(
        &mut self,
        cx: &mut MeasureCx<'_>,
        shown: &Range<usize>,
        position: usize,
        peek: i32,
    ) -> Anchor {
        let position = position.min(self.count - 1);
        let height = self.height(cx, position).unwrap_or(0);
        let top = match self.recycler.row(position) {
            Some(slot) if shown.contains(&position) => slot.cell.top,
            _ if position < shown.start => self.window.top - height,
            _ => self.window.bottom,
        };
        let peek = peek.min((self.content.height() - height) / 2).max(0);
        Anchor {
            position,
            top: top - distance_to(self.content, Rect::new(0, top - peek, 0, top + height + peek)),
        }
    }
}

/// The average distance from one of `rows` to the next; at least 1.
pub(super) fn pitch(rows: &[Slot], gap: i32) -> i32 {
    let span = rows.first().zip(rows.last()).map(|(first, last)| last.cell.bottom - first.cell.top + gap);
    span.map_or(1, |span| (span / rows.len() as i32).max(1))
}

/// Estimates how much lies above and below `rows`. It is in pixels near each end, as fading edges need, and
/// squeezed beyond that if the whole would not fit an `i32`.
pub(super) fn metrics(rows: &[Slot], count: usize, content: Rect, gap: i32) -> ScrollMetrics {
    const EXACT: f64 = 4096.0;
    const LONGEST: f64 = (1 << 30) as f64;
    let extent = content.height().max(0);
    let Some((first, last)) = rows.first().zip(rows.last()) else { return ScrollMetrics::new(0, extent, 0) };
    let hidden = |rows_beyond: usize, overhang: i32| {
        (rows_beyond as f64 * f64::from(pitch(rows, gap)) + f64::from(overhang)).max(0.0)
    };
    let above = hidden(first.position, content.top - first.cell.top);
    let below = hidden(count.saturating_sub(last.position + 1), last.cell.bottom - content.bottom);
    let scale = (LONGEST / (above + below)).min(1.0);
    let [above, below] =
        [above, below].map(|length| (length.min(EXACT) + (length - EXACT).max(0.0) * scale) as i32);
    ScrollMetrics::new(above + extent + below, extent, above)
}
