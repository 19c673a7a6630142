//! The one-pixel border of a `.9.png`, whose black marks say what stretches and where content goes.

use std::ops::Range;

use viewloom_graphics::{Bitmap, Color, ImageError};

/// The most marks on one side.
const MAX_MARKS: usize = 32;
/// Marks optical bounds, which no layout uses.
const RED: Color = Color::rgb(0xFF0000);

#[derive(Debug, thiserror::Error)]
pub(in crate::drawable) enum NinePatchError {
    #[error("a nine-patch needs at least 3x3 pixels, its border included")]
    TooSmall,
    #[error(
        "the nine-patch's border is {color:?} at ({x}, {y}); make each border pixel transparent or solid black"
    )]
    BadColor { x: i32, y: i32, color: Color },
    #[error("the nine-patch's {0} border has no black mark; mark the part that may stretch")]
    NoStretch(&'static str),
    #[error("the nine-patch's {0} border has over {MAX_MARKS} marks; join some of them")]
    TooManyMarks(&'static str),
    #[error(transparent)]
    Image(#[from] ImageError),
}

/// A run of columns or rows, counted from inside the border.
#[derive(Clone, Debug)]
pub(super) struct Band {
    pub(super) pixels: Range<i32>,
    pub(super) stretches: bool,
}

/// What the border says about one direction.
pub(super) struct Axis {
    pub(super) bands: Vec<Band>,
    /// Before and after the content.
    pub(super) padding: [i32; 2],
}

/// Reads the columns and the rows.
pub(super) fn read(source: &Bitmap) -> Result<[Axis; 2], NinePatchError> {
    let (right, bottom) = (source.size().width - 1, source.size().height - 1);
    if right < 2 || bottom < 2 {
        return Err(NinePatchError::TooSmall);
    }
    let row = |y| bands(source, (1..right).map(|x| (x, y)));
    let column = |x| bands(source, (1..bottom).map(|y| (x, y)));
    Ok([axis(row(0)?, &row(bottom)?, "top")?, axis(column(0)?, &column(right)?, "left")?])
}

fn bands(source: &Bitmap, side: impl Iterator<Item = (i32, i32)>) -> Result<Vec<Band>, NinePatchError> {
    let mut bands: Vec<Band> = Vec::new();
    for (index, (x, y)) in (0..).zip(side) {
        let stretches = match source.pixel(x, y).unwrap_or_default() {
            Color::BLACK => true,
            color if color.alpha() == 0 || color == Color::WHITE || color == RED => false,
            color => return Err(NinePatchError::BadColor { x, y, color }),
        };
        match bands.last_mut() {
            Some(band) if band.stretches == stretches => band.pixels.end += 1,
            _ => bands.push(Band { pixels: index..index + 1, stretches }),
        }
    }
    Ok(bands)
}

fn axis(bands: Vec<Band>, content: &[Band], side: &'static str) -> Result<Axis, NinePatchError> {
    if bands.iter().filter(|band| band.stretches).count() > MAX_MARKS {
        return Err(NinePatchError::TooManyMarks(side));
    }
    let around_stretch = margins(&bands).ok_or(NinePatchError::NoStretch(side))?;
    Ok(Axis { padding: margins(content).unwrap_or(around_stretch), bands })
}

/// The pixels before the first mark and after the last.
fn margins(bands: &[Band]) -> Option<[i32; 2]> {
    let (first, last) =
        (bands.iter().find(|band| band.stretches)?, bands.iter().rfind(|band| band.stretches)?);
    Some([first.pixels.start, bands.last()?.pixels.end - last.pixels.end])
}

#[cfg(test)]
mod tests {
    use viewloom_graphics::Size;

    use super::*;

    // The resource compiler refuses these too, but a table need not have come from it.
    #[test]
    fn a_border_that_says_nothing_is_refused() {
        let fault = |side: i32, rgba: [u8; 4]| {
            read(&Bitmap::from_rgba(Size::new(side, side), &rgba.repeat((side * side) as usize)).unwrap())
                .err()
        };
        assert!(matches!(fault(2, [0, 0, 0, 255]), Some(NinePatchError::TooSmall)));
        assert!(matches!(fault(3, [0; 4]), Some(NinePatchError::NoStretch("top"))));
        assert!(matches!(fault(3, [0, 0, 0, 128]), Some(NinePatchError::BadColor { x: 1, y: 0, .. })));
        assert!(fault(3, [0, 0, 0, 255]).is_none());
    }
}
