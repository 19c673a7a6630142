//! The format strings of Java's `Formatter`, which Android's string resources use.

use crate::Locale;

const MAX_WIDTH: usize = 1000;

/// An argument of a format string. Strings, numbers, booleans and characters convert with `into()`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum FormatArg<'a> {
    /// For `%s`.
    Str(&'a str),
    /// For `%d`, `%x`, `%o` and `%s`.
    Int(i128),
    /// For `%f`, `%e` and `%s`.
    Float(f64),
    /// For `%b` and `%s`.
    Bool(bool),
    /// For `%c` and `%s`.
    Char(char),
}

macro_rules! conversions {
    ($($source:ty),+ => $convert:expr) => {$(
        impl<'a> From<$source> for FormatArg<'a> {
            fn from(value: $source) -> Self {
                $convert(value as _)
            }
        }
    )+};
}

conversions!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize => Self::Int);
conversions!(&'a str, &'a String => Self::Str);
conversions!(f64 => Self::Float);
conversions!(bool => Self::Bool);
conversions!(char => Self::Char);

impl From<f32> for FormatArg<'_> {
    /// Keeps the digits that the number prints with, so that `0.1` stays `0.1`.
    fn from(value: f32) -> Self {
        Self::Float(value.to_string().parse().unwrap_or(value.into()))
    }
}

/// `%[position$][flags][width][.precision]conversion`
struct Specifier<'a> {
    position: Option<usize>,
    flags: &'a str,
    width: usize,
    precision: Option<usize>,
    conversion: char,
}

fn take_number(text: &mut &str) -> Option<usize> {
    let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
    *text = rest;
    (!digits.is_empty()).then(|| digits.parse().unwrap_or(usize::MAX))
}

impl<'a> Specifier<'a> {
    /// Reads what follows a percent sign.
    fn take(text: &mut &'a str) -> Result<Self, String> {
        let mut ahead = *text;
        let position = take_number(&mut ahead).filter(|_| ahead.starts_with('$'));
        let mut rest = if position.is_some() { &ahead[1..] } else { *text };
        let flags;
        (flags, rest) = rest.split_at(rest.bytes().take_while(|byte| b"-#+ 0,(<".contains(byte)).count());
        let width = take_number(&mut rest).unwrap_or(0);
        let precision = rest.strip_prefix('.').and_then(|after| {
            rest = after;
            take_number(&mut rest)
        });
        if width.max(precision.unwrap_or(0)) > MAX_WIDTH {
            return Err(format!("a width or precision is over the limit of {MAX_WIDTH}"));
        }
        let conversion = rest.chars().next().ok_or("it ends in a lone %; write %% for a percent sign")?;
        *text = &rest[conversion.len_utf8()..];
        Ok(Self { position, flags, width, precision, conversion })
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn convert(&self, argument: FormatArg<'_>, locale: Locale) -> Result<String, String> {
        use FormatArg::{Bool, Char, Float, Int, Str};
        let text = match (self.conversion.to_ascii_lowercase(), argument) {
            ('s', _) => {
                let whole = match argument {
                    Str(value) => value.to_owned(),
                    Int(value) => value.to_string(),
                    Float(value) => format!("{value:?}"),
                    Bool(value) => value.to_string(),
                    Char(value) => value.to_string(),
                };
                whole.chars().take(self.precision.unwrap_or(usize::MAX)).collect()
            }
            ('b', _) => (argument != Bool(false)).to_string(),
            ('c', Char(value)) => value.to_string(),
            ('d', Int(value)) => {
                self.signed(value < 0, &self.localised(&value.unsigned_abs().to_string(), locale))
            }
            (radix @ ('x' | 'o'), Int(value)) => {
                let bits = i32::try_from(value).map_or(value as u64, |narrow| narrow.cast_unsigned().into());
                let (prefix, digits) =
                    if radix == 'x' { ("0x", format!("{bits:x}")) } else { ("0", format!("{bits:o}")) };
                self.zero_padded(if self.has('#') { prefix } else { "" }, &digits, "")
            }
            ('f' | 'e', Float(value)) if value.is_nan() => "NaN".to_owned(),
            ('f' | 'e', Float(value)) if value.is_infinite() => self.signed(value < 0.0, "Infinity"),
            ('f', Float(value)) => {
                let digits = rounded(value.abs(), self.precision.unwrap_or(6));
                self.signed(value.is_sign_negative(), &self.localised(&digits, locale))
            }
            ('e', Float(value)) => {
                let digits = format!("{:.*e}", self.precision.unwrap_or(6), value.abs());
                let (mantissa, exponent) = digits.split_once('e').unwrap_or_default();
                let exponent = exponent.parse::<i32>().unwrap_or(0);
                self.signed(
                    value.is_sign_negative(),
                    &format!("{}e{exponent:+03}", self.localised(mantissa, locale)),
                )
            }
            ('f' | 'e', Int(value)) => return self.convert(Float(value as f64), locale),
            ('c' | 'd' | 'x' | 'o' | 'f' | 'e', _) => {
                return Err(format!("%{} cannot show {argument:?}", self.conversion));
            }
            _ => {
                return Err(format!(
                    "{:?} is not a supported conversion; write %% for a percent sign",
                    self.conversion
                ));
            }
        };
        Ok(if self.conversion.is_ascii_uppercase() { text.to_uppercase() } else { text })
    }

    fn localised(&self, digits: &str, locale: Locale) -> String {
        let (point, group) = separators(locale);
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mut text = String::new();
        for (at, digit) in whole.char_indices() {
            if self.has(',') && at > 0 && (whole.len() - at) % 3 == 0 {
                text.push(group);
            }
            text.push(digit);
        }
        if fraction.is_empty() { text } else { format!("{text}{point}{fraction}") }
    }

    fn signed(&self, is_negative: bool, digits: &str) -> String {
        let (before, after) = match is_negative {
            true if self.has('(') => ("(", ")"),
            true => ("-", ""),
            false if self.has('+') => ("+", ""),
            false if self.has(' ') => (" ", ""),
            false => ("", ""),
        };
        self.zero_padded(before, digits, after)
    }

    fn zero_padded(&self, before: &str, digits: &str, after: &str) -> String {
        let width = if self.has('0') { self.width.saturating_sub(before.len() + after.len()) } else { 0 };
        format!("{before}{digits:0>width$}{after}")
    }
}

/// Java rounds the digits that a number prints with, halves up; Rust rounds the binary value, halves to even.
fn rounded(value: f64, places: usize) -> String {
    let shortest = value.to_string();
    let (whole, fraction) = shortest.split_once('.').unwrap_or((&shortest, ""));
    let mut digits: Vec<u8> = format!("0{whole}{fraction:0<places$.places$}").into_bytes();
    if fraction.as_bytes().get(places).is_some_and(|&next| next >= b'5') {
        let last = digits.iter().rposition(|&digit| digit != b'9').unwrap_or(0);
        digits[last] += 1;
        digits[last + 1..].fill(b'0');
    }
    digits.insert(digits.len() - places, b'.');
    digits[usize::from(digits[0] == b'0')..].iter().copied().map(char::from).collect()
}

/// The decimal mark and the thousands separator.
fn separators(locale: Locale) -> (char, char) {
    let among = |languages: &str| languages.split(' ').any(|language| language == locale.language());
    match (locale.language(), locale.region()) {
        ("de" | "it", "CH" | "LI") => ('.', '’'),
        ("es", "419" | "MX" | "US" | "DO" | "GT" | "HN" | "NI" | "PA" | "PE" | "PR" | "SV") => ('.', ','),
        ("fr", _) => (',', '\u{202f}'),
        ("pt", "PT") => (',', '\u{a0}'),
        _ if among("az bs ca da de el es eu gl hr id is it mk nl pt ro sl sr tr vi") => (',', '.'),
        _ if among("af be bg cs et fi hu hy ka kk ky lt lv nb nn pl ru sk sq sv uk uz") => (',', '\u{a0}'),
        _ => ('.', ','),
    }
}

pub(crate) fn format_java(
    pattern: &str,
    arguments: &[FormatArg<'_>],
    locale: Locale,
) -> Result<String, String> {
    let mut text = String::with_capacity(pattern.len());
    let mut rest = pattern;
    let (mut unnumbered, mut previous) = (0, 0);
    while let Some((literal, after)) = rest.split_once('%') {
        text.push_str(literal);
        rest = after;
        let specifier = Specifier::take(&mut rest)?;
        let converted = match specifier.conversion {
            '%' => "%".to_owned(),
            'n' => "\n".to_owned(),
            _ => {
                if !specifier.has('<') {
                    unnumbered += usize::from(specifier.position.is_none());
                    previous = specifier.position.unwrap_or(unnumbered);
                }
                let missing = || format!("it needs argument {previous}, and {} were given", arguments.len());
                specifier.convert(*arguments.get(previous.wrapping_sub(1)).ok_or_else(missing)?, locale)?
            }
        };
        let padding = " ".repeat(specifier.width.saturating_sub(converted.chars().count()));
        text.extend(if specifier.has('-') { [converted, padding] } else { [padding, converted] });
    }
    Ok(text + rest)
}
