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

/// A group of an expandable list was clicked.
#[doc(alias("OnGroupClickListener", "OnGroupExpandListener", "OnGroupCollapseListener"))]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct GroupToggled {
    /// Which group.
    pub group: usize,
    /// Whether it is open now.
    pub expanded: bool,
}

/// A child row of an expandable list was clicked.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ChildClicked {
    /// Its group.
    pub group: usize,
    /// Its place in the group.
    pub child: usize,
}

/// A seek bar, a rating bar or a picker has another value.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ValueChanged<V> {
    /// The value.
    pub value: V,
    /// Whether the user set it, and not code.
    pub from_user: bool,
}

/// A finger has taken hold of a seek bar or a rating bar, or let go.
#[doc(alias("onStartTrackingTouch", "onStopTrackingTouch"))]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct TrackingChanged {
    /// Whether it holds it now.
    pub tracking: bool,
}

/// A running chronometer shows another second.
#[doc(alias = "OnChronometerTickListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ticked {
    /// What it shows; below 0 once a countdown is over.
    pub seconds: i64,
}

/// A pager has moved.
#[doc(alias = "onPageScrolled")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct PageScrolled {
    /// How many pages it is from the first, such as 1.25.
    pub position: f32,
}

/// A drawer has come to rest, open or closed.
#[doc(alias = "DrawerListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct DrawerChanged {
    /// Which drawer.
    pub side: crate::DrawerSide,
    /// Whether it is open.
    pub open: bool,
}

/// A toolbar's navigation button was clicked.
#[doc(alias = "setNavigationOnClickListener")]
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct NavigationClicked;
