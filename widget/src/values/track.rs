//! The drawable of a bar, and its layers.

use viewloom_graphics::BlendMode;
use viewloom_resources::android::{attr, id};
use viewloom_resources::{ColorStateList, Id};
use viewloom_view::Attributes;
use viewloom_view::drawable::{Drawable, LayerDrawable};

/// The layer with `id`, if `drawable` has layers.
pub(super) fn layer(drawable: &mut dyn Drawable, id: Id) -> Option<&mut dyn Drawable> {
    let layers = drawable.downcast_mut::<LayerDrawable>()?;
    layers.layer_mut(layers.index_of(id)?)
}

/// Reads `progressDrawable`, with the tints of its layers.
pub(super) fn read_track(attrs: &Attributes) -> Option<Box<dyn Drawable>> {
    let mut track = attrs.drawable(attr::progressDrawable)?;
    for (id, tint, mode) in [
        (id::background, attr::progressBackgroundTint, attr::progressBackgroundTintMode),
        (id::secondaryProgress, attr::secondaryProgressTint, attr::secondaryProgressTintMode),
        (id::progress, attr::progressTint, attr::progressTintMode),
    ] {
        let mode = attrs.blend_mode(mode).unwrap_or(BlendMode::SrcIn);
        attrs
            .color_state_list(tint)
            .into_iter()
            .for_each(|tint| tint_layer(&mut *track, id, Some(tint), mode));
    }
    Some(track)
}

pub(super) fn tint_layer(track: &mut dyn Drawable, id: Id, tint: Option<ColorStateList>, mode: BlendMode) {
    match layer(track, id) {
        Some(layer) => layer.set_tint(tint, mode),
        None if id == id::progress => track.set_tint(tint, mode),
        None => {}
    }
}
