//! Rows whose cells line up in columns.

mod columns;
mod row;

use std::ops::{Deref, DerefMut};

use viewloom_resources::android::attr;

use self::columns::ColumnSet;
pub use self::row::{TableCell, TableRow};
use super::LinearLayout;
use super::linear::{Variant, add};
use crate::{
    Attributes, Axis, FromAttributes, Handle, LayoutParams, LayoutSize, MeasureCx, MeasureSpec, Measured,
    View,
};

/// A column of [`TableRow`]s, in which each column of cells is as wide as its widest. Any other child spans
/// the whole table.
///
/// It extends a vertical [`LinearLayout`], and derefs to it.
#[derive(Debug)]
pub struct TableLayout {
    rows: LinearLayout,
    stretchable: ColumnSet,
    shrinkable: ColumnSet,
    collapsed: ColumnSet,
    /// From the last measurement.
    widths: Vec<i32>,
}

impl Default for TableLayout {
    fn default() -> Self {
        Self {
            rows: LinearLayout::new(Axis::Vertical),
            stretchable: ColumnSet::default(),
            shrinkable: ColumnSet::default(),
            collapsed: ColumnSet::default(),
            widths: Vec::new(),
        }
    }
}

impl TableLayout {
    /// Whether the column, counted from 0, takes an equal part of any width that is left over.
    pub fn set_column_stretchable(&mut self, column: usize, stretchable: bool) {
        self.stretchable.set(column, stretchable);
    }

    /// Whether the column gives up an equal part of any width that is lacking.
    pub fn set_column_shrinkable(&mut self, column: usize, shrinkable: bool) {
        self.shrinkable.set(column, shrinkable);
    }

    /// Whether the column's cells are gone. Their visibility changes in the next layout.
    pub fn set_column_collapsed(&mut self, column: usize, collapsed: bool) {
        self.collapsed.set(column, collapsed);
    }

    /// Whether every column is stretchable.
    pub fn set_stretch_all_columns(&mut self, all: bool) {
        self.stretchable.all = all;
    }

    /// Whether every column is shrinkable.
    pub fn set_shrink_all_columns(&mut self, all: bool) {
        self.shrinkable.all = all;
    }

    fn size_columns(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) {
        self.widths.clear();
        for_rows(cx, |row, cx| {
            row.survey(cx, width, height, &self.collapsed);
            row.widen(&mut self.widths);
        });
        let extra = width.size() - cx.padding().horizontal() - self.widths.iter().copied().fold(0, add);
        match extra {
            ..0 => self.shrinkable.share(&mut self.widths, extra),
            0 => {}
            1.. => self.stretchable.share(&mut self.widths, extra),
        }
        for_rows(cx, |row, cx| row.fit(cx, &self.widths));
    }
}

fn for_rows(cx: &mut MeasureCx<'_>, mut work: impl FnMut(&mut TableRow, &mut MeasureCx<'_>)) {
    for child in cx.children() {
        if !cx.child(child).is_gone() {
            cx.with_child(child, &mut work);
        }
    }
}

/// Every child is as wide as the table and every row wraps its height, whatever they ask for.
struct FullWidth;

impl Variant for FullWidth {
    fn wishes(&self, cx: &MeasureCx<'_>, child: Handle, params: &LayoutParams) -> (LayoutSize, LayoutSize) {
        let height = if cx.child_is::<TableRow>(child) { LayoutSize::WrapContent } else { params.height() };
        (LayoutSize::MatchParent, height)
    }
}

/// The parameters of a child of a table or a row, which need not state its size.
fn read_params(attrs: &Attributes) -> LayoutParams {
    let width = attrs.layout_size(attr::layout_width).unwrap_or(LayoutSize::MatchParent);
    let height = attrs.layout_size(attr::layout_height).unwrap_or(LayoutSize::WrapContent);
    LinearLayout::read_gravity_and_weight(LayoutParams::new(width, height).with_margins_from(attrs), attrs)
}

impl FromAttributes for TableLayout {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut rows = LinearLayout::from_attributes(attrs);
        rows.set_orientation(Axis::Vertical);
        Self {
            rows,
            stretchable: ColumnSet::from_attribute(attrs, attr::stretchColumns, true),
            shrinkable: ColumnSet::from_attribute(attrs, attr::shrinkColumns, true),
            collapsed: ColumnSet::from_attribute(attrs, attr::collapseColumns, false),
            widths: Vec::new(),
        }
    }
}

impl View for TableLayout {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.rows)
    }

    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.rows)
    }

    fn read_layout_params(&self, attrs: &Attributes) -> LayoutParams {
        let params = read_params(attrs);
        let height = params.height();
        params.with_size(LayoutSize::MatchParent, height)
    }

    fn on_measure(&mut self, cx: &mut MeasureCx<'_>, width: MeasureSpec, height: MeasureSpec) -> Measured {
        self.size_columns(cx, width, height);
        self.rows.set_orientation(Axis::Vertical);
        self.rows.measure(cx, &mut FullWidth, width, height)
    }
}

impl Deref for TableLayout {
    type Target = LinearLayout;

    fn deref(&self) -> &LinearLayout {
        &self.rows
    }
}

impl DerefMut for TableLayout {
    fn deref_mut(&mut self) -> &mut LinearLayout {
        &mut self.rows
    }
}
