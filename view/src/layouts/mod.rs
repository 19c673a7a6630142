//! The views that arrange other views.

mod absolute;
mod align;
mod frame;
mod grid;
mod linear;
mod relative;
mod scroll;
mod space;
mod table;

pub use absolute::{AbsoluteLayout, AbsolutePosition};
pub use frame::FrameLayout;
pub use grid::{AlignmentMode, GridCell, GridLayout, GridSpec};
pub use linear::{LinearLayout, ShowDividers};
pub use relative::{RelativeLayout, RelativeRules, Rule};
pub use scroll::{HorizontalScrollView, NestedScrollView, ScrollView};
pub use space::Space;
pub use table::{TableCell, TableLayout, TableRow};

/// The most rows, and the most columns, in a [`GridLayout`], and the most columns in a [`TableRow`]. Past it
/// the layout pass fails with [`ViewError::InvalidLayout`](crate::ViewError::InvalidLayout).
pub const MAX_GRID_SIZE: usize = 10_000;

/// A number that counts from 0. Android writes a negative one for "none".
fn read_index(attrs: &crate::Attributes, attr: viewloom_resources::AttrId) -> Option<usize> {
    attrs.int(attr)?.try_into().ok()
}
