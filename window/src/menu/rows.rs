//! The views of a menu's items.

use viewloom_resources::DrawableId;
use viewloom_view::{Cx, Handle, InflateError, LinearLayout, Ui, Visibility};
use viewloom_widget::framework::R;
use viewloom_widget::{ImageView, TextView};

use super::{Checkable, MenuItem};

/// How much of a disabled item's picture shows.
pub(super) const DISABLED_ALPHA: f32 = 0.38;

fn show(ui: &mut Ui, view: Handle<ImageView>, picture: Option<DrawableId>, item: &MenuItem) {
    let mut view = ui.edit(view);
    view.set_visibility(Visibility::Visible);
    picture.into_iter().for_each(|picture| view.set_image_resource(picture));
    if !item.enabled {
        view.set_alpha(DISABLED_ALPHA);
    }
}

fn finish(ui: &mut Ui, row: Handle, title: Handle<TextView>, item: &MenuItem) -> Handle {
    ui.edit(title).set_text(&item.title);
    ui.edit(title).set_enabled(item.enabled);
    let mut view = ui.edit(row);
    view.set_id(Some(item.id).filter(|id| *id != MenuItem::NO_ID));
    view.set_enabled(item.enabled);
    view.set_focusable(true);
    view.set_default_focus_highlight_enabled(false);
    row
}

fn check_mark(item: &MenuItem) -> Option<DrawableId> {
    match (item.checkable, item.checked) {
        (Checkable::No, _) => None,
        (Checkable::Toggle, true) => Some(R::drawable::checkbox_on_background),
        (Checkable::Toggle, false) => Some(R::drawable::checkbox_off_background),
        (Checkable::Exclusive, true) => Some(R::drawable::radiobutton_on_background),
        (Checkable::Exclusive, false) => Some(R::drawable::radiobutton_off_background),
    }
}

/// Adds a row of a list. `icons` leaves room for one, so that the titles line up.
pub(super) fn row<A: 'static>(
    cx: &mut Cx<'_, A>,
    column: Handle<LinearLayout>,
    item: &MenuItem,
    icons: bool,
    opens_submenu: bool,
) -> Result<Handle, InflateError> {
    let views = cx.inflate(R::layout::menu_row, column)?;
    if icons {
        show(cx, views.icon, item.icon, item);
    }
    if let Some(mark) = if opens_submenu { Some(R::drawable::ic_submenu) } else { check_mark(item) } {
        show(cx, views.mark, Some(mark), item);
    }
    Ok(finish(cx, views.root(), views.title, item))
}

/// Adds a cell of the icon grid.
pub(super) fn cell<A: 'static>(
    cx: &mut Cx<'_, A>,
    line: Handle<LinearLayout>,
    item: &MenuItem,
) -> Result<Handle, InflateError> {
    let views = cx.inflate(R::layout::menu_cell, line)?;
    if let Some(picture) = check_mark(item).or(item.icon) {
        show(cx, views.icon, Some(picture), item);
    }
    Ok(finish(cx, views.root(), views.title, item))
}
