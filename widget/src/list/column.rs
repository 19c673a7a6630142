//! Lines of rows one under another, in flow coordinates. They are placed from a line that shows, never from the
//! top of the whole list, so neither the cost nor any coordinate grows with the count.

use std::ops::Range;

use viewloom_graphics::Rect;
use viewloom_view::{MeasureCx, MeasureSpec, ScrollMetrics};

use super::arrangement::{Arrangement, Lanes};
use super::recycler::{Recycler, Slot};

/// A row, and where the top of its line is in the list.
#[derive(Clone, Copy, Debug)]
pub(super) struct Anchor {
    pub(super) position: usize,
    pub(super) top: i32,
}

/// One layout of a list that has at least one row.
pub(super) struct Column<'a> {
    pub(super) recycler: &'a mut Recycler,
    pub(super) arrangement: Arrangement,
    pub(super) lanes: Lanes,
    pub(super) count: usize,
    /// Where the rows start and end when they are scrolled all the way.
    pub(super) content: Rect,
    /// Where rows can be seen.
    pub(super) window: Rect,
    pub(super) gap: i32,
    pub(super) stack_from_bottom: bool,
}

/// Neighbouring lines, from the top of the first to the bottom of the last.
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
    fn lines(&self) -> usize {
        self.count.div_ceil(self.lanes.count)
    }

    fn line_of(&self, position: usize) -> usize {
        position.min(self.count - 1) / self.lanes.count
    }

    fn rows_of(&self, line: usize) -> Range<usize> {
        let first = line * self.lanes.count;
        first..first.saturating_add(self.lanes.count).min(self.count)
    }

    fn height(&mut self, cx: &mut MeasureCx<'_>, line: usize) -> Option<i32> {
        let (lane, length) = (MeasureSpec::Exactly(self.lanes.width), Some(self.content.height()));
        self.rows_of(line).try_fold(0, |height: i32, position| {
            let root = self.recycler.obtain(cx, position)?.holder.root;
            Some(height.max(self.arrangement.measure(cx, root, lane, length).height))
        })
    }

    /// How far `line` stays from the top and from the bottom, if it is the first or the last.
    fn leads(&mut self, cx: &mut MeasureCx<'_>, line: usize) -> (i32, i32) {
        let height = self.height(cx, line).unwrap_or(0);
        self.arrangement.leads(self.content, height)
    }

    fn fill_down(&mut self, cx: &mut MeasureCx<'_>, run: &mut Run) {
        while run.bottom + self.gap < self.window.bottom
            && run.last + 1 < self.lines()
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

    fn close_gap_below(&mut self, cx: &mut MeasureCx<'_>, run: &mut Run) {
        if run.last + 1 == self.lines() {
            let limit = self.content.bottom - self.leads(cx, run.last).1;
            run.shift((limit - run.bottom).max(0));
        }
    }

    /// Fills the window around `anchor`, as near to it as the two ends allow, and gives each row its cell.
    /// Returns the positions that show.
    pub(super) fn fill(&mut self, cx: &mut MeasureCx<'_>, anchor: Anchor) -> Range<usize> {
        let line = self.line_of(anchor.position);
        let Some(height) = self.height(cx, line) else { return 0..0 };
        let mut run = Run { first: line, last: line, top: anchor.top, bottom: anchor.top + height };
        self.fill_down(cx, &mut run);
        self.close_gap_below(cx, &mut run);
        self.fill_up(cx, &mut run);
        let limit = if run.first == 0 { self.content.top + self.leads(cx, 0).0 } else { i32::MAX };
        if run.top > limit {
            run.shift(limit - run.top);
            self.fill_down(cx, &mut run);
            if self.stack_from_bottom {
                self.close_gap_below(cx, &mut run);
            }
        }
        self.assign_cells(cx, run).unwrap_or(self.rows_of(line))
    }

    fn assign_cells(&mut self, cx: &mut MeasureCx<'_>, run: Run) -> Option<Range<usize>> {
        let (mut top, mut shown) = (run.top, None::<Range<usize>>);
        for line in run.first..=run.last {
            let (rows, bottom) = (self.rows_of(line), top + self.height(cx, line).unwrap_or(0));
            for position in rows.clone() {
                let cell = self.lanes.cell(position, top, bottom);
                self.recycler.row_mut(position).into_iter().for_each(|slot| slot.cell = cell);
            }
            if top < self.window.bottom && (top >= self.window.top || bottom + self.gap > self.window.top) {
                shown = Some(shown.map_or(rows.start, |shown| shown.start)..rows.end);
            }
            top = bottom + self.gap;
        }
        shown
    }

    /// The anchor that puts the last row at the bottom.
    pub(super) fn end(&mut self, cx: &mut MeasureCx<'_>) -> Anchor {
        let height = self.height(cx, self.lines() - 1).unwrap_or(0);
        Anchor {
            position: self.count - 1,
            top: self.content.bottom - self.leads(cx, self.lines() - 1).1 - height,
        }
    }

    /// The anchor that puts a row `offset` below the top, or in a list that snaps, below the middle.
    pub(super) fn at_top(&mut self, cx: &mut MeasureCx<'_>, position: usize, offset: i32) -> Anchor {
        let (reach, line) = (self.content.height().max(0), self.line_of(position));
        Anchor { position, top: self.content.top + self.leads(cx, line).0 + offset.clamp(-reach, reach) }
    }

    /// Moves `anchor` by `distance`. Beyond two screens the lines in between are not built, but taken to be
    /// `pitch` apart.
    pub(super) fn scrolled(&self, anchor: Anchor, distance: i32, pitch: i32) -> Anchor {
        let far = distance.saturating_abs() / 2 > self.window.height().max(pitch);
        let (lines, rest) = if far { (distance / pitch, distance % pitch) } else { (0, distance) };
        match anchor.position.checked_add_signed((lines as isize).saturating_mul(self.lanes.count as isize)) {
            Some(position) if position < self.count => Anchor { position, top: anchor.top - rest },
            _ if distance < 0 => Anchor { position: 0, top: self.content.bottom },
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
        let height = self.height(cx, self.line_of(position)).unwrap_or(0);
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

/// The average distance from one line of `rows` to the next; at least 1.
pub(super) fn pitch(rows: &[Slot], lanes: usize, gap: i32) -> i32 {
    let span = rows.first().zip(rows.last()).map(|(first, last)| last.cell.bottom - first.cell.top + gap);
    span.map_or(1, |span| (span / rows.len().div_ceil(lanes) as i32).max(1))
}

/// Estimates how much lies above and below `rows`, or if `backwards` below and above. It is in pixels near each
/// end, as fading edges need, and squeezed beyond that if the whole would not fit an `i32`.
pub(super) fn metrics(
    rows: &[Slot],
    count: usize,
    lanes: usize,
    content: Rect,
    gap: i32,
    backwards: bool,
) -> ScrollMetrics {
    const EXACT: f64 = 4096.0;
    const LONGEST: f64 = (1 << 30) as f64;
    let extent = content.height().max(0);
    let Some((first, last)) = rows.first().zip(rows.last()) else { return ScrollMetrics::new(0, extent, 0) };
    let hidden = |rows_beyond: usize, overhang: i32| {
        (rows_beyond.div_ceil(lanes) as f64 * f64::from(pitch(rows, lanes, gap)) + f64::from(overhang))
            .max(0.0)
    };
    let above = hidden(first.position, content.top - first.cell.top);
    let below = hidden(count.saturating_sub(last.position + 1), last.cell.bottom - content.bottom);
    let scale = (LONGEST / (above + below)).min(1.0);
    let [above, below] =
        [above, below].map(|length| (length.min(EXACT) + (length - EXACT).max(0.0) * scale) as i32);
    ScrollMetrics::new(above + extent + below, extent, if backwards { below } else { above })
}
