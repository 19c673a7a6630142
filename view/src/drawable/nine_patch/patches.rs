//! A nine-patch cut into its cells.

use std::ops::Range;

use viewloom_graphics::{Bitmap, Canvas, Color, ImageError, Insets, Paint, PixelFormat, Rect, Size};

use super::border::{self, Band, NinePatchError};
use crate::drawable::image::scaled;

#[derive(Debug)]
pub(super) enum Cell {
    /// Most centres are of one colour, which is far cheaper to fill than to stretch.
    Flat(Color),
    Picture(Bitmap),
}

impl Cell {
    /// Each cell is scaled alone, so that no neighbour bleeds into a thin one that is then stretched.
    fn cut(source: &Bitmap, area: Rect, size: Size) -> Result<Self, ImageError> {
        let color = |x, y| source.pixel(x, y).unwrap_or_default();
        let colors =
            || (area.top..area.bottom).flat_map(|y| (area.left..area.right).map(move |x| color(x, y)));
        let first = color(area.left, area.top);
        if colors().all(|color| color == first) {
            return Ok(Self::Flat(first));
        }
        let format =
            if colors().all(Color::is_opaque) { PixelFormat::Xrgb8888 } else { PixelFormat::Argb8888 };
        let mut picture = Bitmap::new(area.size(), format)?;
        Canvas::new(&mut picture).draw_bitmap(source, -area.left, -area.top, &Paint::default());
        picture.scaled(size).map(Self::Picture)
    }

    pub(super) fn is_opaque(&self) -> bool {
        match self {
            Self::Flat(color) => color.is_opaque(),
            Self::Picture(picture) => picture.is_opaque(),
        }
    }
}

/// The columns or the rows: for each, its length on the screen and whether it stretches.
#[derive(Debug)]
struct Tracks(Vec<(i32, bool)>);

impl Tracks {
    fn new(bands: &[Band], scale: f32) -> Self {
        let mut reached = 0;
        let track = |band: &Band| {
            let length = (scaled(band.pixels.end, scale) - reached).max(1);
            reached += length;
            (length, band.stretches)
        };
        Self(bands.iter().map(track).collect())
    }

    fn total(&self, stretching: bool) -> i64 {
        self.0.iter().filter(|track| track.1 == stretching).map(|track| i64::from(track.0)).sum()
    }

    /// Shares out `span`. Where even the fixed tracks do not fit, they shrink in proportion.
    fn spread(&self, span: Range<i32>) -> impl Iterator<Item = Range<i32>> {
        let room = (i64::from(span.end) - i64::from(span.start)).max(0);
        let totals = [self.total(false).max(1), self.total(true).max(1)];
        let fixed_room = self.total(false).min(room);
        let (mut passed, mut start) = ([0; 2], span.start);
        self.0.iter().map(move |&(length, stretches)| {
            passed[usize::from(stretches)] += i64::from(length);
            let offset = passed[0] * fixed_room / totals[0] + passed[1] * (room - fixed_room) / totals[1];
            let end = (i64::from(span.start) + offset) as i32;
            std::mem::replace(&mut start, end)..end
        })
    }
}

#[derive(Debug)]
pub(in crate::drawable) struct Patches {
    columns: Tracks,
    rows: Tracks,
    /// Row by row.
    cells: Vec<Cell>,
    pub(super) size: Size,
    pub(super) padding: Insets,
}

impl Patches {
    /// `source` has its border, and `scale` leads from its density to the screen's.
    pub(in crate::drawable) fn new(source: &Bitmap, scale: f32) -> Result<Self, NinePatchError> {
        let [across, down] = border::read(source)?;
        let size = Size::new(scaled(source.size().width - 2, scale), scaled(source.size().height - 2, scale));
        let (width, height) = (i64::from(size.width), i64::from(size.height));
        if width.max(height) > Bitmap::MAX_SIDE.into() || (width * height) as u64 > Bitmap::MAX_PIXELS {
            return Err(ImageError::BadSize { width, height }.into());
        }
        let (columns, rows) = (Tracks::new(&across.bands, scale), Tracks::new(&down.bands, scale));
        let mut cells = Vec::new();
        for (Band { pixels: ys, .. }, &(height, _)) in down.bands.iter().zip(&rows.0) {
            for (Band { pixels: xs, .. }, &(width, _)) in across.bands.iter().zip(&columns.0) {
                let area = Rect::new(xs.start, ys.start, xs.end, ys.end).offset(1, 1);
                cells.push(Cell::cut(source, area, Size::new(width, height))?);
            }
        }
        let [[left, right], [top, bottom]] =
            [across.padding, down.padding].map(|sides| sides.map(|side| (side as f32 * scale + 0.5) as i32));
        Ok(Self { columns, rows, cells, size, padding: Insets::new(left, top, right, bottom) })
    }

    pub(in crate::drawable) fn bytes(&self) -> usize {
        let pixels = |cell: &Cell| if let Cell::Picture(picture) = cell { picture.bytes().len() } else { 0 };
        self.cells.iter().map(|cell| size_of::<Cell>() + pixels(cell)).sum()
    }

    /// Each cell with its place in `bounds`.
    pub(super) fn placed(&self, bounds: Rect) -> impl Iterator<Item = (&Cell, Rect)> {
        let places = self.rows.spread(bounds.top..bounds.bottom).flat_map(move |ys| {
            self.columns
                .spread(bounds.left..bounds.right)
                .map(move |xs| Rect::new(xs.start, ys.start, xs.end, ys.end))
        });
        self.cells.iter().zip(places)
    }
}
