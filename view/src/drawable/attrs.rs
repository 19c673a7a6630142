//! The attributes of one element of a drawable's XML.

use std::ops::Deref;
use std::time::Duration;

use viewloom_graphics::{Color, Gravity, TileMode};
use viewloom_resources::{AttrId, Diagnostic, Element, Theme, TypedArray, Value};

use super::finish::StateColor;

/// A distance that may be relative to something.
#[derive(Clone, Copy, Debug)]
pub(super) enum Length {
    /// A dimension or a bare number.
    Pixels(f32),
    /// `50%`.
    Fraction(f32),
    /// `50%p`.
    ParentFraction(f32),
}

impl Length {
    pub(super) fn of(self, base: f32) -> f32 {
        match self {
            Self::Pixels(pixels) => pixels,
            Self::Fraction(share) | Self::ParentFraction(share) => share * base,
        }
    }
}

/// A [`TypedArray`] with getters for the types of drawing.
pub(super) struct Attrs {
    values: TypedArray,
    pub(super) element: Element,
}

impl Attrs {
    pub(super) fn new(theme: &Theme, element: Element) -> Self {
        Self { values: theme.obtain_attributes(&element), element }
    }

    pub(super) fn tag(&self) -> &str {
        self.element.name()
    }

    pub(super) fn error(&self, cause: impl Into<String>) -> Diagnostic {
        Diagnostic::error(self.element.location(), cause)
    }

    pub(super) fn lacks(&self, what: &str) -> Diagnostic {
        self.error(format!("<{}> needs {what}", self.tag()))
    }

    pub(super) fn color(&self, attr: AttrId) -> Option<Color> {
        self.values.color(attr).map(Color::from_argb)
    }

    pub(super) fn state_color(&self, attr: AttrId) -> Option<StateColor> {
        self.color_state_list(attr).map(StateColor::new)
    }

    pub(super) fn gravity(&self, attr: AttrId) -> Option<Gravity> {
        self.int(attr).map(|bits| Gravity::from_bits_retain(bits.cast_unsigned()))
    }

    pub(super) fn millis(&self, attr: AttrId) -> Option<Duration> {
        self.int(attr).map(|millis| Duration::from_millis(millis.try_into().unwrap_or(0)))
    }

    /// `None` for `disabled` too.
    pub(super) fn tile_mode(&self, attr: AttrId) -> Option<TileMode> {
        let index = usize::try_from(self.int(attr)?).ok()?;
        [TileMode::Clamp, TileMode::Repeat, TileMode::Mirror].get(index).copied()
    }

    pub(super) fn length(&self, attr: AttrId) -> Option<Length> {
        match self.value(attr)? {
            Value::Fraction(share) => Some(Length::Fraction(share)),
            Value::ParentFraction(share) => Some(Length::ParentFraction(share)),
            Value::Dimension(_) => self.dimension(attr).map(Length::Pixels),
            _ => self.float(attr).map(Length::Pixels),
        }
    }
}

impl Deref for Attrs {
    type Target = TypedArray;

    fn deref(&self) -> &TypedArray {
        &self.values
    }
}
