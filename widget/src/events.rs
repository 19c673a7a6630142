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

/// An editor's text was changed, by the user or by code. Offsets count bytes.
#[doc(alias = "TextWatcher")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TextChanged {
    /// What was replaced, in the text as it was.
    pub removed: Range<usize>,
    /// What took its place, in the text as it then became.
    pub inserted: Range<usize>,
}

/// The caret or the selection of a text view is elsewhere.
#[doc(alias = "onSelectionChanged")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SelectionChanged {
    /// Where it is now, in bytes.
    pub selection: Range<usize>,
}

/// A key of a [`KeyboardView`](crate::KeyboardView) was typed, or repeats.
#[doc(alias = "OnKeyboardActionListener")]
#[derive(Clone)]
#[non_exhaustive]
pub struct KeyTyped {
    /// The key's code, or that of the alternative that was chosen.
    pub code: i32,
    /// What it types, with Shift applied. It is empty for a key such as Shift.
    pub text: String,
}

/// It leaves out the key, which may be part of a password.
impl std::fmt::Debug for KeyTyped {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("KeyTyped").finish_non_exhaustive()
    }
}

/// Shift, the language key, or a key with a negative code of the app's own, was held. If it has a listener, letting go types nothing.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct KeyHeld {
    /// The key's code.
    pub code: i32,
}

/// A link in a text view was tapped.
#[doc(alias("ClickableSpan", "URLSpan"))]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LinkClicked {
    /// Where it leads.
    pub url: String,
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
