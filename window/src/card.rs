//! The raised surface of a dialog or a popup.

use viewloom_context::Context;
use viewloom_graphics::Canvas;
use viewloom_input::MotionEvent;
use viewloom_resources::DrawableSource;
use viewloom_view::drawable::{self, Drawable};
use viewloom_view::{Handle, Ui};

/// Loads a drawable, and logs its faults.
pub(crate) fn load(context: &Context, source: DrawableSource) -> Box<dyn Drawable> {
    let mut faults = Vec::new();
    let drawable = drawable::load(context.theme(), source, &mut faults);
    faults.iter().for_each(|fault| log::warn!("{fault}"));
    drawable
}

/// Raises `card` inside `root`, whose padding becomes the room for the shadow.
pub(crate) fn raise(ui: &mut Ui, root: Handle, card: Handle, elevation: f32) {
    let mut root = ui.edit(root);
    root.set_padding(Canvas::shadow_reach(elevation));
    root.set_clip_to_padding(false);
    drop(root);
    let mut card = ui.edit(card);
    card.set_elevation(elevation);
    card.set_clip_to_outline(true);
}

/// Whether a touch, in the coordinates of the card's window, misses the card.
pub(crate) fn is_outside(ui: &Ui, card: Handle, event: &MotionEvent) -> bool {
    ui.contains(card)
        && !ui.bounds_in_window(card).contains(event.x().floor() as i32, event.y().floor() as i32)
}
