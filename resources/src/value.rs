//! Single values, and Android's arithmetic on dimensions.

use std::fmt;

use crate::{AttrId, Configuration, ResourceId};

/// The value of an attribute, an array item or a simple resource.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[doc(alias = "TypedValue")]
pub enum Value {
    /// `@null` or `@empty`.
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// An integer, an enum or flags.
    Int(i32),
    /// A number with a decimal point, or any number where a float is expected.
    Float(f32),
    /// A colour, as ARGB.
    Color(u32),
    /// A length with a unit.
    Dimension(Dimension),
    /// `50%`, as 0.5.
    Fraction(f32),
    /// `50%p`, as 0.5.
    ParentFraction(f32),
    /// Text, without its spans.
    String(String),
    /// A resource. Once resolved, only one that is no single value: an id, a style, an array or a file.
    Reference(ResourceId),
    /// An unresolved `?attr` reference.
    Attribute(AttrId),
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => f.write_str("@null"),
            Self::Bool(value) => write!(f, "{value}"),
            Self::Int(value) => write!(f, "{value}"),
            Self::Float(value) => write!(f, "{value:?}"),
            Self::Color(value) => write!(f, "#{value:08x}"),
            Self::Dimension(value) => write!(f, "{:?}{}", value.value, value.unit.suffix()),
            Self::Fraction(value) => write!(f, "{:?}%", value * 100.0),
            Self::ParentFraction(value) => write!(f, "{:?}%p", value * 100.0),
            Self::String(value) => f.write_str(value),
            Self::Reference(id) => write!(f, "@{id:?}"),
            Self::Attribute(id) => write!(f, "?{:?}", id.0),
        }
    }
}

/// The unit of a [`Dimension`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Unit {
    /// Pixels.
    Px,
    /// Pixels at 160 dpi.
    #[doc(alias = "dip")]
    Dp,
    /// `Dp` times the font scale.
    Sp,
    /// 1/72 inch.
    Pt,
    /// Inches.
    In,
    /// Millimetres.
    Mm,
}

impl Unit {
    pub(crate) fn suffix(self) -> &'static str {
        ["px", "dp", "sp", "pt", "in", "mm"][self as usize]
    }
}

/// A length with a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dimension {
    value: f32,
    unit: Unit,
}

impl Dimension {
    /// `value` of `unit`.
    pub const fn new(value: f32, unit: Unit) -> Self {
        Self { value, unit }
    }

    /// The number, in the dimension's own unit.
    pub fn value(self) -> f32 {
        self.value
    }

    /// The unit.
    pub fn unit(self) -> Unit {
        self.unit
    }

    /// The length in pixels, unrounded.
    #[doc(alias = "applyDimension")]
    pub fn pixels(self, configuration: &Configuration) -> f32 {
        let dpi = configuration.dpi() as f32;
        match self.unit {
            Unit::Px => self.value,
            Unit::Dp => self.value * configuration.density(),
            Unit::Sp => self.value * (configuration.density() * configuration.font_scale()),
            Unit::Pt => self.value * dpi * (1.0 / 72.0),
            Unit::In => self.value * dpi,
            Unit::Mm => self.value * dpi * (1.0 / 25.4),
        }
    }

    /// The nearest whole number of pixels, and at least ±1 unless the length is zero.
    pub fn pixel_size(self, configuration: &Configuration) -> i32 {
        let pixels = self.pixels(configuration);
        match (pixels + 0.5_f32.copysign(pixels)) as i32 {
            0 if self.value != 0.0 => self.value.signum() as i32,
            rounded => rounded,
        }
    }

    /// The length in pixels, truncated.
    pub fn pixel_offset(self, configuration: &Configuration) -> i32 {
        self.pixels(configuration) as i32
    }
}
