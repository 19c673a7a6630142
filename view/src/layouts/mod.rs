//! The views that arrange other views.

mod align;
mod frame;
mod linear;
mod scroll;

pub use frame::FrameLayout;
pub use linear::{LinearLayout, ShowDividers};
pub use scroll::{HorizontalScrollView, ScrollView};
