//! `<transition>`.

use std::time::Duration;

use viewloom_graphics::{Canvas, Insets, Rect};
use viewloom_resources::Diagnostic;

use super::attrs::Attrs;
use super::fade::{Fade, sooner};
use super::forward::forward;
use super::loader::Loader;
use super::{Drawable, LayerDrawable};

/// Fades a second drawable in over a first, and out again.
#[derive(Debug)]
pub struct TransitionDrawable {
    layers: LayerDrawable,
    /// The opacity of the second.
    progress: Fade,
    cross_fade: bool,
}

impl TransitionDrawable {
    /// Shows `first` until the transition is started.
    pub fn new(first: impl Into<Box<dyn Drawable>>, second: impl Into<Box<dyn Drawable>>) -> Self {
        Self::of(LayerDrawable::new().with_layer(first, Insets::ZERO).with_layer(second, Insets::ZERO))
    }

    fn of(layers: LayerDrawable) -> Self {
        Self { layers, progress: Fade::at(0.0), cross_fade: false }
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let layers = LayerDrawable::read(loader, attrs)?;
        if layers.count() == 2 { Ok(Self::of(layers)) } else { Err(attrs.lacks("exactly two items")) }
    }

    /// Fades the second drawable in, from the beginning.
    #[doc(alias = "startTransition")]
    pub fn start_transition(&mut self, duration: Duration) {
        self.progress = Fade::at(0.0).towards(1.0, duration);
    }

    /// Heads for the other end from where it is, at the pace of the whole way in `duration`.
    #[doc(alias = "reverseTransition")]
    pub fn reverse_transition(&mut self, duration: Duration) {
        self.progress = self.progress.towards(1.0 - self.progress.target(), duration);
    }

    /// Shows the first drawable alone, at once.
    #[doc(alias = "resetTransition")]
    pub fn reset_transition(&mut self) {
        self.progress = Fade::at(0.0);
    }

    /// Sets whether the first drawable fades out as the second fades in. By default it stays.
    #[doc(alias = "setCrossFadeEnabled")]
    pub fn set_cross_fade_enabled(&mut self, enabled: bool) {
        self.cross_fade = enabled;
    }

    fn opacities(&self) -> [f32; 2] {
        let second = self.progress.value();
        [if self.cross_fade { 1.0 - second } else { 1.0 }, second]
    }
}

impl Drawable for TransitionDrawable {
    forward!(layers: intrinsic_size, padding, outline);
    forward!(layers: set_state, set_level, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect) {
        let opacities = self.opacities();
        self.layers.draw_with(canvas, bounds, |index| opacities[index]);
    }

    fn opaque_rect(&self, bounds: Rect) -> Rect {
        self.layers.opaque_rect_of(bounds, |index| self.opacities()[index] >= 1.0)
    }

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        sooner(self.progress.animate(now), self.layers.animate(now))
    }
}
