//! The state, opacity and tint with which a drawable's own colours are painted.

use viewloom_graphics::{BlendMode, Color, Paint};
use viewloom_resources::android::attr;
use viewloom_resources::{ColorStateList, StateSet};

use super::attrs::Attrs;
use super::metrics::update;

/// The mode that a value of `tintMode` stands for.
pub(crate) fn blend_mode(tint_mode_attr: i32) -> BlendMode {
    match tint_mode_attr {
        3 => BlendMode::SrcOver,
        9 => BlendMode::SrcAtop,
        14 => BlendMode::Multiply,
        15 => BlendMode::Screen,
        16 => BlendMode::Add,
        _ => BlendMode::SrcIn,
    }
}

/// Colours by state, and the one in force.
#[derive(Clone, Debug)]
pub(super) struct StateColor {
    list: ColorStateList,
    pub(super) now: Color,
}

impl StateColor {
    pub(super) fn new(list: ColorStateList) -> Self {
        Self { now: Color::from_argb(list.color_for(StateSet::ENABLED)), list }
    }

    pub(super) fn set_state(&mut self, state: StateSet) -> bool {
        update(&mut self.now, Color::from_argb(self.list.color_for(state)))
    }
}

impl From<Color> for StateColor {
    fn from(color: Color) -> Self {
        Self::new(color.to_argb().into())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Finish {
    state: StateSet,
    alpha: u8,
    /// The resource's own opacity, which `alpha` multiplies.
    pub(super) base_alpha: f32,
    /// The resource's own tint, which `given_tint` hides.
    base_tint: Option<(StateColor, BlendMode)>,
    given_tint: Option<(StateColor, BlendMode)>,
}

impl Default for Finish {
    fn default() -> Self {
        Self { state: StateSet::ENABLED, alpha: u8::MAX, base_alpha: 1.0, base_tint: None, given_tint: None }
    }
}

impl Finish {
    pub(super) fn read(attrs: &Attrs) -> Self {
        let mode = attrs.int(attr::tintMode).map_or(BlendMode::SrcIn, blend_mode);
        Self {
            base_alpha: attrs.float(attr::alpha).map_or(1.0, |alpha| alpha.clamp(0.0, 1.0)),
            base_tint: attrs.state_color(attr::tint).map(|color| (color, mode)),
            ..Self::default()
        }
    }

    pub(super) fn alpha(&self) -> u8 {
        (f32::from(self.alpha) * self.base_alpha + 0.5) as u8
    }

    fn tint(&self) -> Option<(Color, BlendMode)> {
        self.given_tint.as_ref().or(self.base_tint.as_ref()).map(|(color, mode)| (color.now, *mode))
    }

    /// Whether it leaves colours as they are.
    pub(super) fn is_plain(&self) -> bool {
        self.alpha() == u8::MAX && self.tint().is_none()
    }

    /// Whether opaque colours stay opaque.
    pub(super) fn keeps_opaque(&self) -> bool {
        use BlendMode::{Add, Multiply, Screen, SrcAtop, SrcIn, SrcOver};
        self.alpha() == u8::MAX
            && self.tint().is_none_or(|(color, mode)| match mode {
                SrcOver | SrcAtop | Screen | Add => true,
                SrcIn | Multiply => color.is_opaque(),
                _ => false,
            })
    }

    pub(super) fn tinted(&self, paint: Paint) -> Paint {
        match self.tint() {
            Some((color, mode)) => paint.with_tint(color, mode),
            None => paint,
        }
    }

    /// The paint for a bitmap.
    pub(super) fn paint(&self) -> Paint {
        self.tinted(Paint::default()).with_alpha(self.alpha())
    }

    pub(super) fn fill(&self, color: Color) -> Paint {
        self.tinted(Paint::fill(color)).with_alpha(self.alpha())
    }

    pub(super) fn set_state(&mut self, state: StateSet) -> bool {
        let before = self.tint();
        self.state = state;
        for (color, _) in self.base_tint.iter_mut().chain(&mut self.given_tint) {
            color.set_state(state);
        }
        self.tint() != before
    }

    pub(super) fn set_alpha(&mut self, alpha: u8) {
        self.alpha = alpha;
    }

    pub(super) fn set_tint(&mut self, tint: Option<ColorStateList>, mode: BlendMode) {
        self.given_tint = tint.map(|list| (StateColor::new(list), mode));
        self.set_state(self.state);
    }
}
