//! What widgets report to listeners. Listen with [`Cx::on_event`](viewloom_view::Cx::on_event).

use std::ops::Range;

/// A button was checked or unchecked, by the user or by code.
#[doc(alias = "OnCheckedChangeListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct CheckedChanged<V = bool> {
    /// Whether it is checked now. For a radio group, which button is.
    pub checked: V,
}

/// A list's row was tapped, or confirmed with a key.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ItemClicked {
    /// Which row.
    pub position: usize,
}

/// A list's row was held.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ItemLongClicked {
    /// Which row.
    pub position: usize,
}

/// The row of a list that keys act on is another.
#[doc(alias = "OnItemSelectedListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ItemSelected {
    /// Which row, if any.
    pub position: Option<usize>,
}

/// A list shows other rows than before, or has another number of them.
#[doc(alias = "OnScrollListener")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct VisibleItemsChanged {
    /// The positions that show, in whole or in part.
    pub visible: Range<usize>,
    /// How many rows there are in all.
    pub count: usize,
}
