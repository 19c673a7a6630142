//! The qualifiers in a resource folder's name.

use std::str::FromStr;

use super::Locale;
use crate::ConfigError;

/// The version of Android whose behaviour viewloom has.
pub(crate) const API_LEVEL: u16 = 29;
pub(crate) const DENSITY_ANY: u16 = 0xfffe;
pub(crate) const DENSITY_NONE: u16 = 0xffff;

/// The kinds of qualifier, in the order that a folder's name gives them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Field {
    Mcc,
    Mnc,
    Locale,
    Direction,
    SmallestWidth,
    Width,
    Height,
    Size,
    Aspect,
    Round,
    Gamut,
    Hdr,
    Orientation,
    UiMode,
    Night,
    Density,
    Touchscreen,
    KeysHidden,
    Keyboard,
    NavHidden,
    Navigation,
    LongSide,
    ShortSide,
    Version,
}

const FIELDS: usize = Field::Version as usize + 1;

/// Qualifiers that are plain words. A word's value is its position, from 1.
const WORDS: &[(Field, &str)] = &[
    (Field::Direction, "ldltr ldrtl"),
    (Field::Night, "notnight night"),
    (Field::Orientation, "port land square"),
    (Field::Size, "small normal large xlarge"),
    (Field::Aspect, "notlong long"),
    (Field::Round, "notround round"),
    (Field::Gamut, "nowidecg widecg"),
    (Field::Hdr, "lowdr highdr"),
    (Field::UiMode, "desk car television appliance watch vrheadset"),
    (Field::Touchscreen, "notouch stylus finger"),
    (Field::KeysHidden, "keysexposed keyshidden keyssoft"),
    (Field::Keyboard, "nokeys qwerty 12key"),
    (Field::NavHidden, "navexposed navhidden"),
    (Field::Navigation, "nonav dpad trackball wheel"),
];

const DENSITIES: [(&str, u16); 9] = [
    ("ldpi", 120),
    ("mdpi", 160),
    ("tvdpi", 213),
    ("hdpi", 240),
    ("xhdpi", 320),
    ("xxhdpi", 480),
    ("xxxhdpi", 640),
    ("anydpi", DENSITY_ANY),
    ("nodpi", DENSITY_NONE),
];

/// What a variant of a resource asks of the device.
///
/// It parses from the part of a folder's name after the type: `"fr-land"` for `layout-fr-land`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Qualifiers {
    pub(crate) locale: Option<Locale>,
    /// By `Field`; zero where the variant does not care.
    pub(crate) fields: [u16; FIELDS],
}

impl Qualifiers {
    /// Every qualifier that is a plain word.
    #[cfg(feature = "compiler")]
    pub(crate) fn words<'a>() -> impl Iterator<Item = &'a str> {
        WORDS
            .iter()
            .flat_map(|row| row.1.split(' '))
            .chain(DENSITIES.iter().map(|row| row.0))
            .map(|word| -> &'a str { word })
    }

    pub(crate) fn get(&self, field: Field) -> u16 {
        self.fields[field as usize]
    }

    pub(super) fn set(&mut self, field: Field, value: u16) {
        self.fields[field as usize] = value;
    }

    pub(super) fn set_word(&mut self, word: &str) {
        if let Some((field, value)) = plain_word(word) {
            self.set(field, value);
        }
    }

    pub(super) fn has_word(&self, word: &str) -> bool {
        plain_word(word).is_some_and(|(field, value)| self.get(field) == value)
    }

    /// Parses without adding the version that the qualifiers imply.
    pub(super) fn parse_exactly(text: &str) -> Result<Self, ConfigError> {
        let mut parsed = Self::default();
        let text = text.to_ascii_lowercase();
        let mut parts = text.split('-').filter(|_| !text.is_empty()).peekable();
        let mut previous = None;
        while let Some(part) = parts.next() {
            let field = if let Some((field, value)) = plain_word(part).or_else(|| measure(part)) {
                parsed.set(field, value);
                field
            } else if let Some((long, short)) = screen_pixels(part) {
                parsed.set(Field::LongSide, long);
                parsed.set(Field::ShortSide, short);
                Field::LongSide
            } else {
                let tag = match part.strip_prefix("b+") {
                    Some(tag) => tag.replace('+', "-"),
                    None if part.contains(['_', '.', '@']) || part.len() < 2 || part.len() > 3 => {
                        String::new()
                    }
                    None => match parts.next_if(|next| next.len() == 3 && next.starts_with('r')) {
                        Some(region) => format!("{part}-{}", &region[1..]),
                        None => part.to_owned(),
                    },
                };
                parsed.locale =
                    Some(tag.parse().map_err(|_| ConfigError::UnknownQualifier(part.to_owned()))?);
                Field::Locale
            };
            if let Some((_, earlier)) =
                previous.replace((field, part)).filter(|(earlier, _)| *earlier >= field)
            {
                return Err(ConfigError::Order(part.to_owned(), earlier.to_owned()));
            }
        }
        Ok(parsed)
    }

    /// The first version of Android that understood all of these qualifiers.
    fn implied_version(&self) -> u16 {
        let any = |fields: &[Field]| fields.iter().any(|&field| self.get(field) != 0);
        let introductions = [
            (any(&[Field::Gamut, Field::Hdr]) || self.has_word("vrheadset"), 26),
            (any(&[Field::Round]), 23),
            (self.get(Field::Density) == DENSITY_ANY, 21),
            (any(&[Field::SmallestWidth, Field::Width, Field::Height]), 13),
            (any(&[Field::UiMode, Field::Night]), 8),
            (any(&[Field::Size, Field::Aspect, Field::Density]), 4),
        ];
        introductions.iter().find(|(used, _)| *used).map_or(0, |&(_, version)| version)
    }
}

impl FromStr for Qualifiers {
    type Err = ConfigError;

    fn from_str(text: &str) -> Result<Self, ConfigError> {
        let mut parsed = Self::parse_exactly(text)?;
        parsed.set(Field::Version, parsed.get(Field::Version).max(parsed.implied_version()));
        Ok(parsed)
    }
}

fn plain_word(word: &str) -> Option<(Field, u16)> {
    WORDS.iter().find_map(|(field, words)| {
        words.split(' ').zip(1..).find(|(candidate, _)| *candidate == word).map(|(_, value)| (*field, value))
    })
}

fn digits(text: &str) -> Option<u16> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

/// A qualifier that stands for a number.
fn measure(part: &str) -> Option<(Field, u16)> {
    const PATTERNS: [(&str, &str, Field); 7] = [
        ("mcc", "", Field::Mcc),
        ("mnc", "", Field::Mnc),
        ("sw", "dp", Field::SmallestWidth),
        ("w", "dp", Field::Width),
        ("h", "dp", Field::Height),
        ("", "dpi", Field::Density),
        ("v", "", Field::Version),
    ];
    if let Some(&(_, dpi)) = DENSITIES.iter().find(|(name, _)| *name == part) {
        return Some((Field::Density, dpi));
    }
    PATTERNS.iter().find_map(|&(prefix, suffix, field)| {
        match (field, digits(part.strip_prefix(prefix)?.strip_suffix(suffix)?)?) {
            // Network 00 exists, and zero is taken to mean any.
            (Field::Mnc, 0) => Some((field, u16::MAX)),
            (Field::Mcc | Field::Density, 0) => None,
            measured => Some(measured),
        }
    })
}

fn screen_pixels(part: &str) -> Option<(u16, u16)> {
    let (long, short) = part.split_once('x')?;
    Some((digits(long)?, digits(short)?)).filter(|(long, short)| long >= short)
}
