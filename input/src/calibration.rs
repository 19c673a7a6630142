//! Correcting a digitiser against its panel.

use std::fmt;
use std::str::FromStr;

use crate::ParseError;

const HEADER: &str = "viewloom-calibration";
const LIBINPUT_KEY: &str = "LIBINPUT_CALIBRATION_MATRIX";

/// What a matrix takes and gives.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Units {
    /// Shares of the device's ranges, and of the panel.
    Fractions,
    /// The device's own values, and pixels of a panel of this size, if that is known.
    Raw(Option<(f32, f32)>),
}

/// Corrects a digitiser that is swapped, mirrored, shifted or scaled against its panel.
///
/// The matrix `[a, b, c, d, e, f]` is libinput's: with both axes scaled to 0..1, a touch at `(x, y)` lies on the
/// unturned panel at `(a·x + b·y + c, d·x + e·y + f)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calibration {
    matrix: [f32; 6],
    units: Units,
}

impl Calibration {
    /// No correction.
    pub const IDENTITY: Self = Self { matrix: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0], units: Units::Fractions };

    /// The calibration with this matrix, or `None` if it is not finite or squashes the panel into a line.
    pub fn new(matrix: [f32; 6]) -> Option<Self> {
        let [a, b, _, d, e, _] = matrix;
        let is_sound = matrix.iter().all(|value| value.abs() < 1e6) && a * e != b * d;
        is_sound.then_some(Self { matrix, units: Units::Fractions })
    }

    /// The calibration that best takes the first point of each pair to the second, by least squares. Both are
    /// fractions. Gives `None` if the first points lie on a line, or one is missed by more than `tolerance`.
    pub fn fit(pairs: &[([f32; 2], [f32; 2])], tolerance: f32) -> Option<Self> {
        let column = |index: usize| {
            let values =
                pairs.iter().map(move |(from, to)| f64::from([from[0], from[1], to[0], to[1]][index]));
            let mean = values.clone().sum::<f64>() / pairs.len() as f64;
            (mean, values.map(move |value| value - mean))
        };
        let dot = |a, b| column(a).1.zip(column(b).1).map(|(a, b)| a * b).sum::<f64>();
        let determinant = dot(0, 0) * dot(1, 1) - dot(0, 1) * dot(0, 1);
        let [[a, b, c], [d, e, f]] = [2, 3].map(|to| {
            let a = (dot(0, to) * dot(1, 1) - dot(1, to) * dot(0, 1)) / determinant;
            let b = (dot(1, to) * dot(0, 0) - dot(0, to) * dot(0, 1)) / determinant;
            [a, b, column(to).0 - a * column(0).0 - b * column(1).0].map(|value| value as f32)
        });
        let fitted = Self::new([a, b, c, d, e, f]).filter(|_| determinant > 1e-3 * dot(0, 0) * dot(1, 1))?;
        let is_hit = |&([x, y], to): &([f32; 2], [f32; 2])| {
            let (x, y) = fitted.transform((x, y));
            (x - to[0]).hypot(y - to[1]) <= tolerance
        };
        pairs.iter().all(is_hit).then_some(fitted)
    }

    /// Where a touch lies, as fractions of the unturned panel.
    pub(crate) fn apply(self, raw: (i32, i32), fractions: (f32, f32), panel: (f32, f32)) -> (f32, f32) {
        let Units::Raw(size) = self.units else { return self.transform(fractions) };
        let ((x, y), (width, height)) = (self.transform((raw.0 as f32, raw.1 as f32)), size.unwrap_or(panel));
        (x / width, y / height)
    }

    fn transform(self, (x, y): (f32, f32)) -> (f32, f32) {
        let [a, b, c, d, e, f] = self.matrix;
        (a * x + b * y + c, d * x + e * y + f)
    }

    fn from_numbers(numbers: &[f64]) -> Option<Self> {
        let matrix: [f64; 6] = *numbers.first_chunk()?;
        let (divisor, units) = match numbers[6..] {
            [] => (1.0, Units::Fractions),
            [divisor] | [divisor, 0.0, 0.0, ..] => (divisor, Units::Raw(None)),
            // A tenth number turns tslib's answers to suit a turned app. The viewport does that here.
            [divisor, width, height] | [divisor, width, height, _] if width >= 1.0 && height >= 1.0 => {
                (divisor, Units::Raw(Some((width as f32, height as f32))))
            }
            _ => return None,
        };
        Some(Self { units, ..Self::new(matrix.map(|value| (value / divisor) as f32))? })
    }
}

impl Default for Calibration {
    fn default() -> Self {
        Self::IDENTITY
    }
}

/// Reads libinput's six numbers, bare or in a udev rule that sets `LIBINPUT_CALIBRATION_MATRIX`; tslib's
/// `pointercal`; or what [`Display`](fmt::Display) writes.
impl FromStr for Calibration {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let lines =
            text.trim_start_matches('\u{feff}').lines().filter(|line| !line.trim_start().starts_with('#'));
        let in_rule = lines.clone().find_map(|line| {
            let value = line.split_once(LIBINPUT_KEY)?.1.split_once('=')?.1;
            value.trim_start().trim_start_matches(['"', '\'']).split(['"', '\'']).next()
        });
        let lines = in_rule.into_iter().chain(lines.filter(|_| in_rule.is_none()));
        let words = lines.flat_map(|line| line.split([' ', '\t', ',', '\r'])).filter(|word| !word.is_empty());
        let words: Vec<_> = words.take(13).collect();
        let numbers =
            words.strip_prefix(&[HEADER, "1"]).unwrap_or(&words).iter().map(|word| word.parse().ok());
        let numbers: Option<Vec<f64>> = numbers.collect();
        let calibration = numbers.and_then(|numbers| Self::from_numbers(&numbers));
        calibration.ok_or_else(|| ParseError::Calibration(text.chars().take(80).collect()))
    }
}

/// Writes the stored form: a line with its version, and one of numbers.
impl fmt::Display for Calibration {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [a, b, c, d, e, g] = self.matrix;
        write!(f, "{HEADER} 1\n{a} {b} {c} {d} {e} {g}")?;
        match self.units {
            Units::Fractions => Ok(()),
            Units::Raw(None) => f.write_str(" 1"),
            Units::Raw(Some((width, height))) => write!(f, " 1 {width} {height}"),
        }
    }
}
