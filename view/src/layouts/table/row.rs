//! One row of a table.

use std::collections::HashMap;
use std::ops::{Deref, DerefMut, Range};

use viewloom_resources::android::attr;

use super::columns::ColumnSet;
use crate::layouts::align::Align;
use crate::layouts::linear::{Placing, Variant, add};
use crate::layouts::{LinearLayout, MAX_GRID_SIZE, read_index};
use crate::spec::clamp_offset;
use crate::{
    Attributes, Axis, FromAttributes, Handle, LayoutCx, LayoutParams, LayoutSize, MeasureCx, MeasureSpec,
    Measured, View, ViewError, Visibility,
};

/// The columns that a child of a [`TableRow`] takes: the [extra](LayoutParams::with_extra) of its
/// parameters. By default it takes the next one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TableCell {
    column: usize,
    span: usize,
}

impl TableCell {
    /// Skips ahead to this column, counted from 0. A cell never goes back before its predecessor.
    #[doc(alias = "layout_column")]
    pub fn with_column(self, column: usize) -> Self {
        Self { column, ..self }
    }

    /// Takes this many columns. A cell that spans several has no say in their widths.
    #[doc(alias = "layout_span")]
    pub fn with_span(self, span: usize) -> Self {
        Self { span, ..self }
    }
}

#[derive(Debug)]
struct Cell {
    columns: Range<usize>,
    /// The width that it would like its column to have.
    wish: i32,
    /// The width of its columns.
    room: i32,
    placing: Placing,
}

/// A row's children, once a table has given them their columns.
#[derive(Debug, Default)]
struct Cells(Vec<Cell>);

impl Variant for Cells {
    fn placing(&self, index: usize) -> Placing {
        self.0.get(index).map_or(Placing::PLAIN, |cell| cell.placing)
    }

    fn measure_first(
        &mut self,
        cx: &mut MeasureCx<'_>,
        index: usize,
        child: Handle,
        height: MeasureSpec,
    ) -> Option<Measured> {
        let (cell, node) = (self.0.get_mut(index)?, cx.child(child));
        let room = cell.room - node.margins().horizontal();
        let Some(gravity) = node.layout_params().gravity().filter(|gravity| !gravity.horizontal().is_empty())
        else {
            return Some(cx.measure(child, MeasureSpec::Exactly(room), height));
        };
        let size = cx.measure(child, MeasureSpec::AtMost(room), height);
        cell.placing.slack = cell.room - size.width();
        cell.placing.offset =
            Align::horizontal(gravity, cx.layout_direction()).place((0, cell.room), size.width(), (0, 0));
        Some(size)
    }
}

/// A row of a [`TableLayout`](super::TableLayout). A cell fills its columns unless it has a horizontal
/// `layout_gravity`.
///
/// It extends a horizontal [`LinearLayout`] and derefs to it, and outside a table it behaves as one.
#[derive(Debug, Default)]
pub struct TableRow {
    line: LinearLayout,
    cells: Cells,
    /// The table that `cells` were worked out for, and the specs that it had.
    survey: Option<(Handle, MeasureSpec, MeasureSpec)>,
    /// The cells of collapsed columns, with their own visibility.
    hidden: HashMap<Handle, Visibility>,
}

impl TableRow {
    /// Finds out which columns the cells take, and how wide they would like them.
    pub(super) fn survey(
        &mut self,
        cx: &mut MeasureCx<'_>,
        width: MeasureSpec,
        height: MeasureSpec,
        collapsed: &ColumnSet,
    ) {
        let survey = cx.parent().map(|table| (table, width, height));
        let unchanged = cx.is_unchanged() && self.survey == survey;
        if !unchanged {
            self.assign_columns(cx);
        }
        if !self.collapse(cx, collapsed) && unchanged {
            return;
        }
        self.survey = survey;
        for (cell, child) in self.cells.0.iter_mut().zip(cx.children()) {
            let node = cx.child(child);
            cell.wish = 0;
            if cell.columns.len() == 1 && !node.is_gone() {
                let spec = match node.layout_params().width() {
                    LayoutSize::MatchParent => MeasureSpec::Unspecified(height.size()),
                    wish => width.for_child(0, wish),
                };
                cell.wish = node.margins().horizontal() + cx.measure(child, spec, spec).width();
            }
        }
        cx.forget_measurements();
    }

    fn assign_columns(&mut self, cx: &mut MeasureCx<'_>) {
        self.cells.0.clear();
        let mut next = 0;
        for child in cx.children() {
            let asked = cx.child(child).layout_params().extra::<TableCell>().copied().unwrap_or_default();
            let (first, span) = (asked.column.max(next), asked.span.max(1));
            next = first.saturating_add(span);
            if next > MAX_GRID_SIZE {
                let cause =
                    format!("{} reaches past the limit of {MAX_GRID_SIZE} columns", cx.name_of(child));
                cx.fail(ViewError::InvalidLayout { view: cx.own_name::<Self>(), cause });
                return self.cells.0.clear();
            }
            self.cells.0.push(Cell { columns: first..next, wish: 0, room: 0, placing: Placing::PLAIN });
        }
    }

    /// Hides the cells of collapsed columns and brings back the others. Returns whether any changed.
    fn collapse(&mut self, cx: &mut MeasureCx<'_>, collapsed: &ColumnSet) -> bool {
        let mut changed = false;
        for (index, child) in cx.children().enumerate() {
            let visibility = cx.child(child).visibility();
            let wanted =
                if self.cells.0.get(index).is_some_and(|cell| collapsed.lists_any(cell.columns.clone())) {
                    if visibility != Visibility::Gone {
                        self.hidden.insert(child, visibility);
                    }
                    Visibility::Gone
                } else {
                    self.hidden
                        .remove(&child)
                        .filter(|_| visibility == Visibility::Gone)
                        .unwrap_or(visibility)
                };
            if wanted != visibility {
                cx.set_child_visibility(child, wanted);
                changed = true;
            }
        }
        self.hidden.retain(|cell, _| cx.is_child(*cell));
        changed
    }

    /// Raises `widths` to what this row would like.
    pub(super) fn widen(&self, widths: &mut Vec<i32>) {
        let mut column = 0;
        for cell in &self.cells.0 {
            while column < cell.columns.end {
                let wish = if column == cell.columns.start { cell.wish } else { 0 };
                match widths.get_mut(column) {
                    Some(width) => *width = wish.max(*width),
                    None => widths.push(wish),
                }
                column += 1;
            }
        }
    }

    /// Takes on the table's column widths.
    pub(super) fn fit(&mut self, cx: &mut MeasureCx<'_>, widths: &[i32]) {
        let sum = |columns: Range<usize>| clamp_offset(widths[columns].iter().copied().fold(0, add));
        let mut next = 0;
        for cell in &mut self.cells.0 {
            let (gap, room) = (sum(next..cell.columns.start), sum(cell.columns.clone()));
            if (gap, room) != (cell.placing.gap, cell.room) {
                cx.forget_measurements();
            }
            (cell.placing.gap, cell.placing.span, cell.room) = (gap, cell.columns.len(), room);
            next = cell.columns.end;
        }
    }
}

impl FromAttributes for TableRow {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self { line: LinearLayout::from_attributes(attrs), ..Self::default() }
    }
}

impl View for TableRow {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.line)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.line)
    }

    fn default_layout_params(&self) -> LayoutParams {
        LayoutParams::new(LayoutSize::MatchParent, LayoutSize::WrapContent)
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        let [column, span] =
            [attr::layout_column, attr::layout_span].map(|attr| read_index(attrs, attr).unwrap_or(0));
        super::read_params(attrs).with_extra(TableCell { column, span })
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        if self.survey.take_if(|(table, ..)| cx.parent() != Some(*table)).is_some() {
            self.cells.0.clear();
            self.collapse(cx, &ColumnSet::default());
        }
        for cell in &mut self.cells.0 {
            (cell.placing.offset, cell.placing.slack) = (0, 0);
        }
        self.line.set_orientation(Axis::Horizontal);
        self.line.measure(cx, &mut self.cells, width, height)
    }

    fn on_layout(&mut self, cx: &mut LayoutCx<'_>) {
        self.line.place(cx, &self.cells);
    }
}

impl Deref for TableRow {
    type Target = LinearLayout;

    fn deref(&self) -> &LinearLayout {
        &self.line
    }
}

impl DerefMut for TableRow {
    fn deref_mut(&mut self) -> &mut LinearLayout {
        &mut self.line
    }
}
