//! Groups that show one child at a time, or dress their children.

mod animator;
mod card;
mod drawer;
mod pager;
mod switchers;
mod tab_host;
mod tab_widget;
mod toolbar;

pub use self::animator::{ViewAnimator, ViewFlipper};
pub use self::card::CardView;
pub use self::drawer::{DrawerLayout, DrawerSide};
pub use self::pager::ViewPager;
pub use self::switchers::{ImageSwitcher, TextSwitcher, ViewSwitcher};
pub use self::tab_host::{Tab, TabHost};
pub use self::tab_widget::TabWidget;
pub use self::toolbar::Toolbar;

use viewloom_view::{Handle, Ui, Visibility};

/// Makes a view visible or gone, if it still exists.
fn show(ui: &mut Ui, view: Handle, shown: bool) {
    if let Ok(mut view) = ui.try_edit(view) {
        view.set_visibility(if shown { Visibility::Visible } else { Visibility::Gone });
    }
}
