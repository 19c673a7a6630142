//! Children in the cells of a grid.

mod flow;
mod group;
mod lines;
mod params;
mod tracks;

use std::ops::Range;

use viewloom_graphics::{LayoutDirection, Rect, Size};
use viewloom_resources::android::attr;

use self::flow::Flow;
use self::group::Alignment;
use self::params::read_count;
pub use self::params::{GridCell, GridSpec};
use self::tracks::{Member, STRETCH_LIMIT, Tracks};
use super::{MAX_GRID_SIZE, Space};
use crate::{
    Attributes, Axis, FromAttributes, Handle, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec,
    Measured, View, ViewError,
};

/// The gap between children under default margins, half of it on each.
const DEFAULT_GAP_DP: f32 = 8.0;

/// What the lines of a [`GridLayout`] line up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum AlignmentMode {
    /// The outer edges of the children's margins.
    #[default]
    Margins,
    /// The children's own edges: those along a line all get the largest of their margins.
    Bounds,
}

/// Puts each child in the rows and columns of its [`GridCell`], or else in the next free cell.
///
/// A row or column stretches if each child in it has a gravity or a weight along that axis.
///
/// ```
/// # use viewloom_view::{GridCell, GridLayout, GridSpec, LayoutParams};
/// let mut keypad = GridLayout::default();
/// keypad.set_column_count(3);
/// let share = GridSpec::default().with_weight(1.0);
/// let wide_key = LayoutParams::new(0, 0).with_extra(GridCell::new(share, share.with_span(2)));
/// ```
#[derive(Debug, Default)]
pub struct GridLayout {
    orientation: Axis,
    use_default_margins: bool,
    alignment_mode: AlignmentMode,
    columns: Tracks,
    rows: Tracks,
    flow: Flow,
    /// The pass in which the limits that are waived were waived.
    pass: Option<u32>,
    /// The size for which the children were placed, unless it has been measured since.
    placed_for: Option<Size>,
}

impl GridLayout {
    /// Whether children that name no cell fill rows, as by default, or columns.
    pub fn set_orientation(&mut self, orientation: Axis) {
        self.orientation = orientation;
    }

    /// Sets the number of columns, after which a horizontal grid starts a new row. With `None` there are as
    /// many as the children need.
    pub fn set_column_count(&mut self, count: impl Into<Option<usize>>) {
        self.columns.stated_count = count.into();
    }

    /// Sets the number of rows, after which a vertical grid starts a new column.
    pub fn set_row_count(&mut self, count: impl Into<Option<usize>>) {
        self.rows.stated_count = count.into();
    }

    /// Whether a side of a child that has no margin gets one of 4 dp. A [`Space`] never does.
    pub fn set_use_default_margins(&mut self, default_margins: bool) {
        self.use_default_margins = default_margins;
    }

    /// Sets what the grid's lines line up.
    pub fn set_alignment_mode(&mut self, mode: AlignmentMode) {
        self.alignment_mode = mode;
    }

    /// Whether the lines between columns stay in order, as by default. If not, children may overlap.
    pub fn set_column_order_preserved(&mut self, preserved: bool) {
        self.columns.may_reorder = !preserved;
    }

    /// Whether the lines between rows stay in order, as by default.
    pub fn set_row_order_preserved(&mut self, preserved: bool) {
        self.rows.may_reorder = !preserved;
    }

    fn tracks(&mut self, axis: Axis) -> &mut Tracks {
        axis.pick(&mut self.columns, &mut self.rows)
    }

    /// Gives every child its cells, or says why it cannot.
    fn assign_cells(&mut self, cx: &MeasureCx<'_>) -> Result<(), String> {
        let counts = [self.columns.stated_count, self.rows.stated_count];
        if counts.iter().flatten().any(|count| *count > MAX_GRID_SIZE) {
            return Err(format!("it has more than the limit of {MAX_GRID_SIZE} rows or columns"));
        }
        self.flow.restart(self.orientation.pick(counts[0], counts[1]));
        let gap = if self.use_default_margins { (DEFAULT_GAP_DP * cx.density()) as i32 } else { 0 };
        for child in cx.children() {
            let cell = cx.child(child).layout_params().extra::<GridCell>().copied().unwrap_or_default();
            let past =
                |count: usize, what: &str| format!("{} reaches past {count} {what}", cx.name_of(child));
            for (spec, count, what) in [(cell.column, counts[0], "columns"), (cell.row, counts[1], "rows")] {
                let count = count.unwrap_or(MAX_GRID_SIZE);
                if spec.start.unwrap_or(0).saturating_add(spec.span) > count {
                    return Err(past(count, what));
                }
            }
            let (slots, lanes) = self.orientation.orient(cell.column, cell.row);
            let (lanes, slots) = self.flow.next(lanes, slots);
            if lanes.end.max(slots.end) > MAX_GRID_SIZE {
                return Err(past(MAX_GRID_SIZE, "rows or columns"));
            }
            let (columns, rows) = self.orientation.orient(slots, lanes);
            let margin = if gap > 0 && !cx.child_is::<Space>(child) { gap / 2 } else { 0 };
            self.columns.members.push(member(cx, child, &cell, Axis::Horizontal, columns, margin));
            self.rows.members.push(member(cx, child, &cell, Axis::Vertical, rows, margin));
        }
        Ok(())
    }

    /// Measures a child as it wishes or, along the axis of `filling`, to fill its cells.
    fn measure_child(
        &mut self,
        cx: &mut MeasureCx<'_>,
        at: (usize, Handle),
        room: [MeasureSpec; 2],
        filling: Option<Axis>,
    ) {
        let (index, child) = at;
        let params = cx.child(child).layout_params();
        let spec = |axis: Axis| {
            let tracks = axis.pick(&self.columns, &self.rows);
            let wish = match filling == Some(axis) {
                // Android passes the room on as a layout size, in which negative numbers have meanings.
                true if tracks.room(index) < -2 => return MeasureSpec::Unspecified(0),
                true => LayoutSize::unpack(tracks.room(index)),
                false => axis.pick(params.width(), params.height()),
            };
            axis.pick(room[0], room[1]).for_child(tracks.members[index].total_margin(), wish)
        };
        let (width, height) = (spec(Axis::Horizontal), spec(Axis::Vertical));
        let size = cx.measure(child, width, height);
        self.columns.members[index].length = size.width();
        let row = &mut self.rows.members[index];
        (row.length, row.baseline) = (size.height(), size.baseline());
    }

    fn measure_tracks(&mut self, axis: Axis, room: [MeasureSpec; 2]) -> i32 {
        let (least, greatest) = match axis.pick(room[0], room[1]) {
            MeasureSpec::Exactly(size) => (size, size),
            MeasureSpec::AtMost(size) => (0, size),
            MeasureSpec::Unspecified(_) => (0, STRETCH_LIMIT),
        };
        self.tracks(axis).refresh();
        self.tracks(axis).fit(least, greatest)
    }

    /// The number of waived limits that could change the outcome for another size.
    fn lasting_waivers(&self) -> usize {
        let intricate = [&self.columns, &self.rows].into_iter().filter(|tracks| tracks.is_intricate());
        intricate.flat_map(|tracks| &tracks.lines.waived).filter(|waived| **waived).count()
    }
}

/// A spec less the grid's padding. As on Android, where the size wraps around, less than no room is all but
/// unlimited.
fn inside(spec: MeasureSpec, padding: i32) -> MeasureSpec {
    let size = (spec.size() - padding).rem_euclid(1 << 30);
    match spec {
        MeasureSpec::Exactly(_) => MeasureSpec::Exactly(size),
        MeasureSpec::AtMost(_) => MeasureSpec::AtMost(size),
        MeasureSpec::Unspecified(_) => MeasureSpec::Unspecified(size),
    }
}

fn member(
    cx: &MeasureCx<'_>,
    child: Handle,
    cell: &GridCell,
    axis: Axis,
    cells: Range<usize>,
    margin: i32,
) -> Member {
    let node = cx.child(child);
    let (own, weight) = (node.margins(), axis.pick(cell.column, cell.row).weight);
    let side = |index: usize, own: i32| if own == 0 && !cell.stated_margins[index] { margin } else { own };
    let stated = node.layout_params().gravity().and_then(|gravity| Alignment::from_gravity(gravity, axis));
    Member {
        cells,
        weight,
        stated,
        alignment: Alignment::resolve(stated, weight, axis, node.layout_direction()),
        margins: axis.pick((side(0, own.left), side(2, own.right)), (side(1, own.top), side(3, own.bottom))),
        gone: node.is_gone(),
        length: 0,
        baseline: None,
    }
}

impl FromAttributes for GridLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut grid = Self::default();
        if attrs.int(attr::orientation) == Some(1) {
            grid.orientation = Axis::Vertical;
        }
        if attrs.int(attr::alignmentMode) == Some(0) {
            grid.alignment_mode = AlignmentMode::Bounds;
        }
        grid.use_default_margins = attrs.bool(attr::useDefaultMargins).unwrap_or(false);
        grid.set_column_count(read_count(attrs, attr::columnCount));
        grid.set_row_count(read_count(attrs, attr::rowCount));
        grid.set_column_order_preserved(attrs.bool(attr::columnOrderPreserved).unwrap_or(true));
        grid.set_row_order_preserved(attrs.bool(attr::rowOrderPreserved).unwrap_or(true));
        grid
    }
}

impl View for GridLayout {
    fn child_limit(&self) -> usize {
        usize::MAX
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        params::read(attrs)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        let (padding, minimum) = (cx.padding(), cx.minimum_size());
        self.placed_for = None;
        self.columns.members.clear();
        self.rows.members.clear();
        if let Err(cause) = self.assign_cells(cx) {
            cx.fail(ViewError::InvalidLayout { view: cx.own_name::<Self>(), cause });
            self.columns.members.clear();
            self.rows.members.clear();
            return Measured::new(width.resolve(minimum.width), height.resolve(minimum.height));
        }
        // Android never takes back a waiver. To end up where its first layout does, they last for one pass.
        let new_pass = self.pass.replace(cx.pass_serial()) != Some(cx.pass_serial());
        for tracks in [&mut self.columns, &mut self.rows] {
            tracks.prepare(self.alignment_mode == AlignmentMode::Bounds);
            if new_pass || !tracks.is_intricate() {
                tracks.lines.waived.fill(false);
            }
        }
        let waivers = self.lasting_waivers();

        let room = [inside(width, padding.horizontal()), inside(height, padding.vertical())];
        let (first, second) = self.orientation.orient(Axis::Horizontal, Axis::Vertical);
        for child in cx.children().enumerate() {
            if !self.rows.members[child.0].gone {
                self.measure_child(cx, child, room, None);
            }
        }
        let along = self.measure_tracks(first, room);
        for child in cx.children().enumerate() {
            if matches!(
                self.tracks(first).members[child.0],
                Member { gone: false, alignment: Alignment::Fill, .. }
            ) {
                self.measure_child(cx, child, room, Some(first));
            }
        }
        let content = first.orient(along, self.measure_tracks(second, room));
        if self.lasting_waivers() != waivers {
            cx.revise_answers();
        }
        Measured::new(
            width.resolve((content.0 + padding.horizontal()).max(minimum.width)),
            height.resolve((content.1 + padding.vertical()).max(minimum.height)),
        )
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        // Fitting again could waive more, so a grid that has only moved keeps what it has.
        if self.placed_for.replace(cx.size()) == Some(cx.size()) {
            return;
        }
        if self.rows.members.is_empty() {
            return cx.children().for_each(|child| cx.set_frame(child, Rect::EMPTY));
        }
        let (room, rtl) = (cx.content_bounds(), cx.layout_direction() == LayoutDirection::Rtl);
        let (width, height) = (room.right - room.left, room.bottom - room.top);
        self.columns.fit(width, width);
        self.rows.fit(height, height);
        for (index, child) in cx.children().enumerate().take(self.rows.members.len()) {
            let (column, row) = (&self.columns.members[index], &self.rows.members[index]);
            if row.gone {
                continue;
            }
            let ((across, width), (down, height)) = (self.columns.place(index), self.rows.place(index));
            let x = if rtl {
                room.right - across - column.margins.1 - width
            } else {
                room.left + across + column.margins.0
            };
            let y = room.top + down + row.margins.0;
            if Size::new(width, height) != cx.child(child).measured().size() {
                cx.measure(child, MeasureSpec::Exactly(width), MeasureSpec::Exactly(height));
            }
            cx.set_frame(child, Rect::new(x, y, x + width, y + height));
        }
    }
}
