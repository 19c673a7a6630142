//! Which way a list runs, how many lanes it has, and how a row fills its cell.
//!
//! The rest of the list works in flow coordinates, in which every list runs from top to bottom and its lanes from
//! left to right.

use viewloom_graphics::{Gravity, Insets, LayoutDirection, Rect, Size};
use viewloom_view::{Axis, Handle, LayoutSize, MeasureCx, MeasureSpec, ViewNode};

/// The most columns of a grid.
pub(super) const MAX_LANES: usize = 256;

/// What a [`GridView`](crate::GridView) does with the width that its columns leave over.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum StretchMode {
    /// It stays empty.
    None,
    /// It goes between the columns.
    Spacing,
    /// The columns get wider.
    #[default]
    ColumnWidth,
    /// It goes between the columns and at both sides.
    SpacingUniform,
}

/// Where a [`RecyclerView`](crate::RecyclerView) comes to rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Snap {
    /// Anywhere.
    #[default]
    None,
    /// With a row in the middle, which is then the selected one.
    #[doc(alias = "LinearSnapHelper")]
    Center,
    /// Likewise, and a fling goes no further than the next row.
    #[doc(alias = "PagerSnapHelper")]
    Page,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fit {
    /// As wide as its lane, whatever it asks for.
    Lane,
    /// By its width and height.
    Size,
    /// By its margins too, and `match_parent` along the list is the list's length.
    Params,
    /// As large as the list.
    Page,
}

/// The way between a list's own coordinates and flow coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Flow {
    pub(super) axis: Axis,
    size: Size,
    flips: [bool; 2],
}

impl Flow {
    pub(super) const PLAIN: Self = Self { axis: Axis::Vertical, size: Size::ZERO, flips: [false; 2] };

    fn flip(self, area: Rect) -> Rect {
        let Size { width, height } = self.size;
        let (left, right) =
            if self.flips[0] { (width - area.right, width - area.left) } else { (area.left, area.right) };
        let (top, bottom) =
            if self.flips[1] { (height - area.bottom, height - area.top) } else { (area.top, area.bottom) };
        Rect::new(left, top, right, bottom)
    }

    fn turn(self, area: Rect) -> Rect {
        self.axis.pick(Rect::new(area.top, area.left, area.bottom, area.right), area)
    }

    pub(super) fn to_view(self, area: Rect) -> Rect {
        self.flip(self.turn(area))
    }

    pub(super) fn to_flow(self, area: Rect) -> Rect {
        self.turn(self.flip(area))
    }

    /// Whether the list runs towards the left or the top.
    pub(super) fn is_backwards(self) -> bool {
        self.axis.pick(self.flips[0], self.flips[1])
    }

    /// A distance along the axis, from either kind of coordinates to the other.
    pub(super) fn along(self, distance: i32) -> i32 {
        if self.is_backwards() { distance.saturating_neg() } else { distance }
    }

    /// Where the list's rows can be seen.
    pub(super) fn window(self, list: &ViewNode) -> Rect {
        let (content, bounds) = (self.to_flow(list.content_bounds()), self.to_flow(list.bounds()));
        if list.clips_to_padding() {
            content
        } else {
            Rect::new(content.left, bounds.top, content.right, bounds.bottom)
        }
    }
}

/// The lanes of one layout.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lanes {
    pub(super) count: usize,
    start: i32,
    pub(super) width: i32,
    spacing: i32,
}

impl Lanes {
    pub(super) const ONE: Self = Self { count: 1, start: 0, width: 0, spacing: 0 };

    /// The cell of `row`, in a line between these edges.
    pub(super) fn cell(self, row: usize, top: i32, bottom: i32) -> Rect {
        let left =
            self.start.saturating_add(((row % self.count) as i32).saturating_mul(self.width + self.spacing));
        Rect::new(left, top, left.saturating_add(self.width), bottom)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Arrangement {
    pub(super) axis: Axis,
    pub(super) reversed: bool,
    /// `None` is as many as fit.
    pub(super) lanes: Option<usize>,
    pub(super) lane_width: Option<i32>,
    pub(super) lane_spacing: i32,
    pub(super) stretch: StretchMode,
    pub(super) fit: Fit,
    /// Of a row in a cell that is larger.
    pub(super) gravity: Gravity,
    pub(super) snap: Snap,
}

impl Arrangement {
    pub(super) const COLUMN: Self = Self {
        axis: Axis::Vertical,
        reversed: false,
        lanes: Some(1),
        lane_width: None,
        lane_spacing: 0,
        stretch: StretchMode::ColumnWidth,
        fit: Fit::Lane,
        gravity: Gravity::START.union(Gravity::TOP),
        snap: Snap::None,
    };

    pub(super) fn flow(&self, list: &ViewNode) -> Flow {
        let rtl = list.layout_direction() == LayoutDirection::Rtl;
        let flips = self.axis.pick([rtl != self.reversed, false], [rtl, self.reversed]);
        Flow { axis: self.axis, size: list.size(), flips }
    }

    /// Divides `room` pixels from `start` on.
    pub(super) fn divide(&self, start: i32, room: i32) -> Lanes {
        let (room, spacing) = (room.max(0), self.lane_spacing);
        let fitting = self.lane_width.map_or(2, |width| (room + spacing) / (width + spacing).max(1));
        let count = self.lanes.unwrap_or(fitting as usize).clamp(1, MAX_LANES) as i32;
        let shared = (room.saturating_sub(spacing.saturating_mul(count - 1)) / count).max(0);
        let width = self.lane_width.filter(|_| self.stretch != StretchMode::ColumnWidth).unwrap_or(shared);
        let spare = (shared - width).max(0) * count;
        let (start, spacing) = match self.stretch {
            StretchMode::Spacing if count > 1 => (start, spacing + spare / (count - 1)),
            StretchMode::SpacingUniform => {
                let gap = (spare + spacing.saturating_mul(count - 1)) / (count + 1);
                (start + gap, gap)
            }
            _ => (start, spacing),
        };
        Lanes { count: count as usize, start, width, spacing }
    }

    fn margins(&self, row: &ViewNode) -> Insets {
        if self.fit == Fit::Params { row.margins() } else { Insets::ZERO }
    }

    /// Measures a row for a lane, in a list of this `length` if that is known. Returns the size of its cell in flow
    /// coordinates.
    pub(super) fn measure(
        &self,
        cx: &mut MeasureCx<'_>,
        row: Handle,
        lane: MeasureSpec,
        length: Option<i32>,
    ) -> Size {
        let (params, margins) = (cx.child(row).layout_params(), self.margins(cx.child(row)));
        let (wish_along, wish_across) = self.axis.orient(params.width(), params.height());
        let (taken_along, taken_across) = self.axis.orient(margins.horizontal(), margins.vertical());
        let across = if matches!(self.fit, Fit::Lane | Fit::Page) {
            lane
        } else {
            lane.for_child(taken_across, wish_across)
        };
        let along = match (self.fit, wish_along, length) {
            (Fit::Page, _, Some(length)) | (Fit::Params, LayoutSize::MatchParent, Some(length)) => {
                MeasureSpec::Exactly((length - taken_along).max(0))
            }
            (_, LayoutSize::Pixels(length), _) => MeasureSpec::Exactly(length),
            _ => MeasureSpec::Unspecified(0),
        };
        let (width, height) = self.axis.orient(along, across);
        let size = cx.measure(row, width, height);
        let (along, across) = self.axis.orient(size.width(), size.height());
        Size::new((across + taken_across).max(0), (along + taken_along).max(0))
    }

    /// Where a measured row goes in its cell, both in the list's coordinates.
    pub(super) fn frame(&self, row: &ViewNode, cell: Rect, direction: LayoutDirection) -> Rect {
        match self.fit {
            Fit::Lane | Fit::Page => cell,
            Fit::Size | Fit::Params => {
                self.gravity.apply(row.measured().size(), cell.inset(self.margins(row)), direction)
            }
        }
    }

    /// How far from each end of `content` a line of this height stays when the list is scrolled all the way.
    pub(super) fn leads(&self, content: Rect, height: i32) -> (i32, i32) {
        let spare = if self.snap == Snap::None { 0 } else { (content.height() - height).max(0) };
        (spare / 2, spare - spare / 2)
    }
}
