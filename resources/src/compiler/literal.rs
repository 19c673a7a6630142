//! The spellings of values and references.

use super::attrs::{AttrFormat, Formats};
use crate::ResourceType;
use crate::table::format::{Kind, Raw};

/// `@[+][*][package:]type/name` or `?[package:][attr/]name`, taken apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reference<'a> {
    pub(super) is_themed: bool,
    pub(super) creates: bool,
    pub(super) is_android: bool,
    /// `Err` holds a word that is no type.
    pub(super) resource_type: Result<ResourceType, &'a str>,
    pub(super) name: &'a str,
}

impl<'a> Reference<'a> {
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let is_themed = text.starts_with('?');
        Self::parse_unsigned(text.strip_prefix(['@', '?'])?, is_themed.then_some(ResourceType::Attr))
            .map(|reference| Self { is_themed, ..reference })
    }

    /// Parses what follows the sign. Without `implied`, the type must be spelt out.
    pub(super) fn parse_unsigned(text: &'a str, implied: Option<ResourceType>) -> Option<Self> {
        let creates = text.starts_with('+');
        let text = text.trim_start_matches(['+', '*']);
        let (head, name) = text.split_once('/').unwrap_or(("", text));
        // The package may come before the type or before the name.
        let ((package, kind), name) = match (head.split_once(':'), name.split_once(':')) {
            (Some(split), _) => (split, name),
            (None, Some((package, name))) => ((package, head), name),
            (None, None) => (("", head), name),
        };
        let resource_type =
            if kind.is_empty() { Ok(implied?) } else { ResourceType::from_name(kind).ok_or(kind) };
        let is_android = package == "android";
        (!name.is_empty()).then_some(Self { is_themed: false, creates, is_android, resource_type, name })
    }
}

pub(super) fn parse_int(text: &str) -> Option<i32> {
    match text.strip_prefix("0x").or_else(|| text.strip_prefix("0X")) {
        Some(hex) => parse_hex(hex).map(u32::cast_signed),
        None => text.parse().ok(),
    }
}

fn parse_hex(digits: &str) -> Option<u32> {
    u32::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))
}

fn parse_color(text: &str) -> Option<u32> {
    let digits = text.strip_prefix('#')?;
    let value = parse_hex(digits)?;
    let doubled =
        (0..4).fold(0, |color, nibble| color | ((value >> (nibble * 4) & 0xf) * 0x11) << (nibble * 8));
    match digits.len() {
        3 => Some(0xff00_0000 | doubled),
        4 => Some(doubled),
        6 => Some(0xff00_0000 | value),
        8 => Some(value),
        _ => None,
    }
}

/// Android keeps dimensions and fractions in 24-bit fixed point, and a pixel can hang on the bits lost.
fn quantised(value: f32) -> Option<f32> {
    let magnitude = value.abs();
    let fraction_bits = match magnitude {
        ..1.0 => 23,
        ..256.0 => 15,
        ..65_536.0 => 7,
        ..8_388_608.0 => 0,
        _ => return None,
    };
    let fixed = (magnitude * 8_388_608.0 + 0.5) as u64 >> (23 - fraction_bits);
    Some((fixed as f32 / (1 << fraction_bits) as f32).copysign(value))
}

/// A float, a dimension or a fraction.
fn parse_number(text: &str, formats: Formats) -> Option<Raw> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
    let value: f32 = number.parse().ok().filter(|value: &f32| value.is_finite())?;
    let (format, kind) = match &text[number.len()..] {
        "" => (Formats::FLOAT, Kind::Float),
        "px" => (Formats::DIMENSION, Kind::Px),
        "dp" | "dip" => (Formats::DIMENSION, Kind::Dp),
        "sp" => (Formats::DIMENSION, Kind::Sp),
        "pt" => (Formats::DIMENSION, Kind::Pt),
        "in" => (Formats::DIMENSION, Kind::In),
        "mm" => (Formats::DIMENSION, Kind::Mm),
        "%" => (Formats::FRACTION, Kind::Fraction),
        "%p" => (Formats::FRACTION, Kind::ParentFraction),
        _ => return None,
    };
    let value = match kind {
        Kind::Float => value,
        Kind::Fraction | Kind::ParentFraction => quantised(value * (1.0 / 100.0))?,
        _ => quantised(value)?,
    };
    formats.contains(format).then_some(Raw::new(kind, value.to_bits()))
}

/// Anything but a string or a reference. `text` is trimmed.
pub(super) fn parse_literal(text: &str, format: &AttrFormat) -> Option<Raw> {
    let accepts = |formats| format.formats.intersects(formats);
    let int = |value: i32| Raw::new(Kind::Int, value.cast_unsigned());
    let symbol = |name: &str| format.symbols.get(name.trim()).copied();
    if accepts(Formats::COLOR)
        && let Some(color) = parse_color(text)
    {
        Some(Raw::new(Kind::Color, color))
    } else if accepts(Formats::BOOLEAN)
        && matches!(text, "true" | "True" | "TRUE" | "false" | "False" | "FALSE")
    {
        Some(Raw::new(Kind::Bool, u32::from(text.len() == 4)))
    } else if accepts(Formats::INTEGER)
        && let Some(value) = parse_int(text)
    {
        format.range.contains(&value).then(|| int(value))
    } else if let Some(number) = parse_number(text, format.formats) {
        Some(number)
    } else if accepts(Formats::FLAGS) {
        let mut flags = text.split('|').filter(|_| !text.is_empty());
        flags.try_fold(0, |all, flag| Some(all | symbol(flag)?)).map(int)
    } else {
        symbol(text).map(int)
    }
}
