//! What values an attribute accepts.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use super::literal::parse_int;
use super::suggest::{excerpt, with_nearest};
use super::xml::Node;
use crate::Diagnostic;

bitflags::bitflags! {
    /// A reference is accepted whatever the formats are.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(super) struct Formats: u16 {
        const REFERENCE = 1;
        const STRING = 1 << 1;
        const INTEGER = 1 << 2;
        const BOOLEAN = 1 << 3;
        const COLOR = 1 << 4;
        const FLOAT = 1 << 5;
        const DIMENSION = 1 << 6;
        const FRACTION = 1 << 7;
        const ENUM = 1 << 8;
        const FLAGS = 1 << 9;
        const ANY = 0xff;
    }
}

/// Each format's name in XML and in messages.
const FORMATS: [(Formats, &str, &str); 10] = [
    (Formats::STRING, "string", "a string"),
    (Formats::INTEGER, "integer", "a 32-bit integer"),
    (Formats::BOOLEAN, "boolean", "true or false"),
    (Formats::COLOR, "color", "a colour such as #RRGGBB"),
    (Formats::FLOAT, "float", "a number"),
    (Formats::DIMENSION, "dimension", "a dimension such as 8dp"),
    (Formats::FRACTION, "fraction", "a fraction such as 50%"),
    (Formats::REFERENCE, "reference", "a reference such as @type/name"),
    (Formats::ENUM, "enum", ""),
    (Formats::FLAGS, "flags", ""),
];

impl Formats {
    /// Gives the word that is no format as the error.
    fn parse(text: &str) -> Result<Self, &str> {
        let one = |word| match word {
            "any" => Ok(Self::ANY),
            _ => FORMATS.iter().find(|format| format.1 == word).map(|format| format.0).ok_or(word),
        };
        text.split('|').map(str::trim).map(one).collect()
    }

    /// The `format` attribute of `node`.
    pub(super) fn of(node: &Node, file: &Arc<str>) -> Result<Option<Self>, Diagnostic> {
        node.get("format").map(Self::parse).transpose().map_err(|word| {
            let fault = Diagnostic::error(
                node.position.in_file(file),
                format!("{:?} is not a format", excerpt(word)),
            );
            with_nearest(fault, word, FORMATS.map(|format| format.1))
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct AttrFormat {
    pub(super) formats: Formats,
    /// The names of its enum values or flags.
    pub(super) symbols: BTreeMap<String, i32>,
    pub(super) range: std::ops::RangeInclusive<i32>,
}

impl From<Formats> for AttrFormat {
    fn from(formats: Formats) -> Self {
        Self { formats, symbols: BTreeMap::new(), range: i32::MIN..=i32::MAX }
    }
}

impl AttrFormat {
    /// Reads an `<attr>`; `None` if it only mentions the attribute.
    pub(super) fn read(node: &Node, file: &Arc<str>) -> Result<Option<Self>, Diagnostic> {
        let fault = |node: &Node, cause: &str| Diagnostic::error(node.position.in_file(file), cause);
        let number = |node: &Node, name: &str| {
            let parse =
                |text| parse_int(text).ok_or_else(|| fault(node, &format!("{name} must be an integer")));
            node.get(name).map(parse).transpose()
        };
        let mut format = Self::from(Formats::of(node, file)?.unwrap_or(Formats::empty()));
        format.range = number(node, "min")?.unwrap_or(i32::MIN)..=number(node, "max")?.unwrap_or(i32::MAX);
        for symbol in node.children() {
            format.formats |= match &*symbol.name {
                "enum" => Formats::ENUM,
                "flag" => Formats::FLAGS,
                "skip" | "eat-comment" => continue,
                _ => return Err(fault(symbol, "an <attr> holds only <enum> or <flag> elements")),
            };
            let pair = symbol.get("name").zip(number(symbol, "value")?);
            let (name, value) =
                pair.ok_or_else(|| fault(symbol, "an <enum> or <flag> needs a name and a value"))?;
            if format.symbols.insert(name.to_owned(), value).is_some() {
                return Err(fault(symbol, &format!("{:?} is listed twice", excerpt(name))));
            }
        }
        if format.formats.contains(Formats::ENUM | Formats::FLAGS) {
            return Err(fault(node, "an <attr> cannot have both enum values and flags"));
        }
        Ok((!format.formats.is_empty()).then_some(format))
    }

    /// The format of the framework's public attr at `index`.
    pub(super) fn public(index: u16) -> Option<&'static Self> {
        static PUBLIC: LazyLock<Vec<AttrFormat>> = LazyLock::new(|| {
            let lines = include_str!("../../data/attrs.txt").lines().filter(|line| !line.starts_with('#'));
            lines.map(AttrFormat::from_line).collect()
        });
        PUBLIC.get(usize::from(index))
    }

    fn from_line(line: &str) -> Self {
        let mut words = line.split(' ').skip(1);
        let formats = words.next().and_then(|formats| Formats::parse(formats).ok()).unwrap_or(Formats::ANY);
        let symbols = words.filter_map(|word| word.split_once('='));
        let symbols = symbols.filter_map(|(name, value)| Some((name.to_owned(), value.parse().ok()?)));
        Self { symbols: symbols.collect(), ..formats.into() }
    }

    /// What it accepts, in words.
    pub(super) fn expected(&self) -> String {
        const MAX_SYMBOLS: usize = 16;
        let formats = FORMATS.iter().filter(|format| self.formats.contains(format.0) && !format.2.is_empty());
        let mut choices: Vec<&str> = formats.map(|format| format.2).collect();
        choices.extend(self.symbols.keys().map(String::as_str).take(MAX_SYMBOLS));
        choices.extend((self.symbols.len() > MAX_SYMBOLS).then_some("others"));
        match choices.split_last() {
            Some((last, others @ [_, ..])) => format!("{} or {last}", others.join(", ")),
            _ => choices.concat(),
        }
    }
}
