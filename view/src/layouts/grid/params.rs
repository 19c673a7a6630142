//! What a child of a GridLayout may ask for.

use viewloom_graphics::Insets;
use viewloom_resources::{AttrId, android::attr};

use crate::layouts::read_index;
use crate::{Attributes, LayoutParams, LayoutSize};

/// The rows, or the columns, that a child of a [`GridLayout`](super::GridLayout) takes. By default that is
/// the next free one.
#[doc(alias = "Spec")]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GridSpec {
    pub(super) start: Option<usize>,
    pub(super) span: usize,
    pub(super) weight: f32,
}

impl Default for GridSpec {
    fn default() -> Self {
        Self { start: None, span: 1, weight: 0.0 }
    }
}

impl GridSpec {
    /// The row or column at `index`, counted from 0.
    pub fn at(index: usize) -> Self {
        Self { start: Some(index), ..Self::default() }
    }

    /// Takes this many rows or columns.
    pub fn with_span(self, span: usize) -> Self {
        Self { span, ..self }
    }

    /// Sets the child's share of the room that is left over. Without a gravity, it then fills its cell.
    pub fn with_weight(self, weight: f32) -> Self {
        Self { weight: if weight.is_finite() { weight } else { 0.0 }, ..self }
    }

    fn from_attributes(attrs: &Attributes, [start, span, weight]: [AttrId; 3]) -> Self {
        let (start, span) = (read_count(attrs, start), read_count(attrs, span).unwrap_or(1));
        Self { start, span, weight: 0.0 }.with_weight(attrs.float(weight).unwrap_or(0.0))
    }
}

/// As [`read_index`], but a negative number is a fault, unless it is Android's constant for "undefined".
pub(super) fn read_count(attrs: &Attributes, attr: AttrId) -> Option<usize> {
    if let Some(number @ (-0x7FFF_FFFF..0)) = attrs.int(attr) {
        attrs.reject(
            attr,
            format!("a grid's indices, spans and counts cannot be negative, and this is {number}"),
        );
    }
    read_index(attrs, attr)
}

/// The cells that a child of a [`GridLayout`](super::GridLayout) takes: the
/// [extra](LayoutParams::with_extra) of its parameters. Their gravity aligns it there.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct GridCell {
    pub(super) row: GridSpec,
    pub(super) column: GridSpec,
    /// The left, top, right and bottom margins that count even if they are 0.
    pub(super) stated_margins: [bool; 4],
}

impl GridCell {
    /// These rows and columns.
    pub fn new(row: GridSpec, column: GridSpec) -> Self {
        Self { row, column, stated_margins: [false; 4] }
    }

    /// Keeps the child's margins of 0 in a grid that
    /// [uses default margins](super::GridLayout::set_use_default_margins).
    pub fn without_default_margins(self) -> Self {
        Self { stated_margins: [true; 4], ..self }
    }
}

/// Unlike in other layouts, the margin of one side wins over `layout_margin`.
pub(super) fn read(attrs: &Attributes) -> LayoutParams {
    let [width, height] = [attr::layout_width, attr::layout_height]
        .map(|attr| attrs.layout_size(attr).unwrap_or(LayoutSize::WrapContent));
    let params = LayoutParams::new(width, height).with_gravity(attrs.gravity(attr::layout_gravity));
    let row =
        GridSpec::from_attributes(attrs, [attr::layout_row, attr::layout_rowSpan, attr::layout_rowWeight]);
    let column = [attr::layout_column, attr::layout_columnSpan, attr::layout_columnWeight];
    let column = GridSpec::from_attributes(attrs, column);

    let all = attrs.pixel_size(attr::layout_margin);
    let mut sides = [
        attr::layout_marginLeft,
        attr::layout_marginTop,
        attr::layout_marginRight,
        attr::layout_marginBottom,
    ]
    .map(|attr| attrs.pixel_size(attr).or(all));
    let [start, end] = [attr::layout_marginStart, attr::layout_marginEnd].map(|attr| attrs.pixel_size(attr));
    let relative = all.is_none_or(|all| all < 0) && (start.is_some() || end.is_some());
    if relative {
        (sides[0], sides[2]) = (start.or(Some(0)), end.or(Some(0)));
    }
    let [left, top, right, bottom] = sides.map(|side| side.unwrap_or(0));
    let params = if relative {
        params.with_relative_margins(left, top, right, bottom)
    } else {
        params.with_margins(Insets::new(left, top, right, bottom))
    };
    params.with_extra(GridCell { row, column, stated_margins: sides.map(|side| side.is_some()) })
}
