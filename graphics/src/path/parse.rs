//! SVG path data, as in a vector drawable's `pathData`.

use super::{Path, Segment};
use crate::PointF;

/// A fault in path data.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("path data needs {expected} at offset {offset}, but {}", describe(*.found))]
pub struct PathError {
    offset: usize,
    expected: &'static str,
    found: Option<char>,
}

impl PathError {
    /// The byte of the data at which the fault lies.
    pub fn offset(&self) -> usize {
        self.offset
    }
}

fn describe(found: Option<char>) -> String {
    found.map_or("ends there".into(), |character| format!("has {character:?}"))
}

impl Path {
    /// Reads SVG path data: the commands `M L H V C S Q T A Z` and their relative, lower-case forms.
    #[doc(alias = "createPathFromPathData", alias = "pathData")]
    pub fn parse(data: &str) -> Result<Self, PathError> {
        let mut reader = Reader { data, at: 0 };
        let mut path = Self::new();
        // The command that further numbers would repeat, and the control point that a smooth curve would mirror.
        let (mut previous, mut control) = (b'Z', PointF::ZERO);
        while let Some(next) = reader.peek() {
            let command = match previous {
                _ if b"MLHVCSQTAZ".contains(&next.to_ascii_uppercase()) => {
                    reader.at += 1;
                    next
                }
                _ if previous.eq_ignore_ascii_case(&b'Z') || next.is_ascii_alphabetic() => {
                    return Err(reader.error("one of the commands M L H V C S Q T A Z"));
                }
                b'M' => b'L',
                b'm' => b'l',
                repeated => repeated,
            };
            let smooth_after: &[u8] = if command.eq_ignore_ascii_case(&b'S') { b"CcSs" } else { b"QqTt" };
            let mirrored =
                if smooth_after.contains(&previous) { control.lerp(path.current, 2.0) } else { path.current };
            control = reader.command(command, mirrored, &mut path)?;
            previous = command;
        }
        Ok(path)
    }
}

impl std::str::FromStr for Path {
    type Err = PathError;

    fn from_str(data: &str) -> Result<Self, PathError> {
        Self::parse(data)
    }
}

struct Reader<'a> {
    data: &'a str,
    at: usize,
}

impl Reader<'_> {
    /// Adds one command to `path`, and returns its last control point.
    fn command(&mut self, command: u8, mirrored: PointF, path: &mut Path) -> Result<PointF, PathError> {
        let current = path.current;
        let base = if command.is_ascii_lowercase() { current } else { PointF::ZERO };
        let mut control = current;
        match command.to_ascii_uppercase() {
            b'M' => path.push(Segment::Move(self.point(base)?)),
            b'L' => path.push(Segment::Line(self.point(base)?)),
            b'H' => path.line_to(base.x + self.number()?, current.y),
            b'V' => path.line_to(current.x, base.y + self.number()?),
            kind @ (b'C' | b'S') => {
                let first = if kind == b'C' { self.point(base)? } else { mirrored };
                control = self.point(base)?;
                path.push(Segment::Cubic([first, control, self.point(base)?]))
            }
            kind @ (b'Q' | b'T') => {
                control = if kind == b'Q' { self.point(base)? } else { mirrored };
                let to = self.point(base)?;
                path.quad_to(control.x, control.y, to.x, to.y)
            }
            b'A' => {
                let radii = self.point(PointF::ZERO)?;
                path.arc_between(radii, self.number()?, self.flag()?, self.flag()?, self.point(base)?);
                path
            }
            _ => path.close(),
        };
        Ok(control)
    }

    /// Skips separators and looks at the next byte.
    fn peek(&mut self) -> Option<u8> {
        let rest = self.data[self.at..].trim_start_matches(|c: char| c == ',' || c.is_whitespace());
        self.at = self.data.len() - rest.len();
        rest.bytes().next()
    }

    fn point(&mut self, base: PointF) -> Result<PointF, PathError> {
        Ok(PointF::new(base.x + self.number()?, base.y + self.number()?))
    }

    fn number(&mut self) -> Result<f32, PathError> {
        const DIGITS: &[u8] = b"0123456789";
        self.peek();
        let start = self.at;
        self.eat(b"+-");
        while self.eat(DIGITS) {}
        self.eat(b".");
        while self.eat(DIGITS) {}
        if self.eat(b"eE") {
            self.eat(b"+-");
            while self.eat(DIGITS) {}
        }
        let expected = match self.data[start..self.at].parse::<f32>() {
            Ok(number) if number.is_finite() => return Ok(number),
            Ok(_) => "a number below 3e38",
            Err(_) => "a number",
        };
        self.at = start;
        Err(self.error(expected))
    }

    /// One digit, which needs no separator after it. Some exporters write `1.0`, with one.
    fn flag(&mut self) -> Result<bool, PathError> {
        let set = self.peek() == Some(b'1');
        if !self.eat(b"01") {
            return Err(self.error("an arc flag, 0 or 1,"));
        }
        if let [b'.', b'0', b',' | b' ', ..] = self.data.as_bytes()[self.at..] {
            self.at += 2;
        }
        Ok(set)
    }

    fn eat(&mut self, any_of: &[u8]) -> bool {
        let found = self.data.as_bytes().get(self.at).is_some_and(|byte| any_of.contains(byte));
        self.at += usize::from(found);
        found
    }

    fn error(&self, expected: &'static str) -> PathError {
        PathError { offset: self.at, expected, found: self.data[self.at..].chars().next() }
    }
}
