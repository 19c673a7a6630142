//! A finished frame in ordinary memory, on its way to a display.

/// How a [`Picture`] stores a pixel, as a little-endian word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    /// 5 bits of red at the top, 6 of green and 5 of blue.
    Rgb565 = 2,
    /// `0xXXRRGGBB`.
    Xrgb8888 = 4,
}

/// A rectangle of pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Region {
    /// The first column.
    pub x: u32,
    /// The first row.
    pub y: u32,
    /// The number of columns.
    pub width: u32,
    /// The number of rows.
    pub height: u32,
}

impl Region {
    /// All of any picture.
    pub const EVERYTHING: Self = Self { x: 0, y: 0, width: u32::MAX, height: u32::MAX };

    pub(crate) fn contains(self, other: Self) -> bool {
        let far = |it: Self| (it.x.saturating_add(it.width), it.y.saturating_add(it.height));
        self.x <= other.x && self.y <= other.y && far(other).0 <= far(self).0 && far(other).1 <= far(self).1
    }

    /// The part that lies within an area of this size.
    pub(crate) fn within(self, (width, height): (u32, u32)) -> Self {
        let (x, y) = (self.x.min(width), self.y.min(height));
        Self { x, y, width: self.width.min(width - x), height: self.height.min(height - y) }
    }
}

/// Rows of pixels with no padding between them.
#[derive(Clone, Copy, Debug)]
pub struct Picture<'a> {
    pub(crate) bytes: &'a [u8],
    pub(crate) width: u32,
    pub(crate) height: u32,
    pub(crate) format: PictureFormat,
    pub(crate) quarter_turns: u8,
}

impl<'a> Picture<'a> {
    /// The picture in `bytes`, or `None` if they are too few.
    pub fn new(bytes: &'a [u8], width: u32, height: u32, format: PictureFormat) -> Option<Self> {
        let length = (width as usize).checked_mul(height as usize)?.checked_mul(format as usize)?;
        Some(Self { bytes: bytes.get(..length)?, width, height, format, quarter_turns: 0 })
    }

    /// The same picture, to be shown turned clockwise.
    #[must_use]
    pub fn turned(self, quarter_turns: u8) -> Self {
        Self { quarter_turns: quarter_turns % 4, ..self }
    }

    /// Where a region of the picture lands on the panel.
    pub(crate) fn on_panel(&self, region: Region) -> Region {
        let Region { x, y, width, height } = region.within((self.width, self.height));
        let (from_right, from_bottom) = (self.width - x - width, self.height - y - height);
        match self.quarter_turns {
            0 => Region { x, y, width, height },
            1 => Region { x: from_bottom, y: x, width: height, height: width },
            2 => Region { x: from_right, y: from_bottom, width, height },
            _ => Region { x: y, y: from_right, width: height, height: width },
        }
    }

    /// The index of the pixel shown at a place on the panel, and the step to the one shown to its right.
    pub(crate) fn walk_from(&self, x: u32, y: u32) -> (usize, isize) {
        let (width, height, x, y) = (self.width as usize, self.height as usize, x as usize, y as usize);
        match self.quarter_turns {
            0 => (y * width + x, 1),
            1 => ((height - 1 - x) * width + y, -(width as isize)),
            2 => ((height - 1 - y) * width + width - 1 - x, -1),
            _ => (x * width + width - 1 - y, width as isize),
        }
    }
}
