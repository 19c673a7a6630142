use super::{Rect, Size};

/// The side from which a line of content starts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum LayoutDirection {
    /// Left to right.
    #[default]
    Ltr,
    /// Right to left.
    Rtl,
}

bitflags::bitflags! {
    /// Where an object goes inside a container. The bits have Android's values.
    ///
    /// The constants share bits, so compare [`horizontal`](Self::horizontal) or
    /// [`vertical`](Self::vertical) with one rather than asking `contains`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Gravity: u32 {
        /// Stretched both ways.
        const FILL = 0x77;
        /// Stretched to the container's width.
        const FILL_HORIZONTAL = 0x07;
        /// Stretched to the container's height.
        const FILL_VERTICAL = 0x70;
        /// At the side where lines start.
        const START = 0x0080_0003;
        /// At the side where lines end.
        const END = 0x0080_0005;
        /// At the left edge.
        const LEFT = 0x03;
        /// At the right edge.
        const RIGHT = 0x05;
        /// At the top edge.
        const TOP = 0x30;
        /// At the bottom edge.
        const BOTTOM = 0x50;
        /// In the middle both ways.
        const CENTER = 0x11;
        /// Midway between left and right.
        const CENTER_HORIZONTAL = 0x01;
        /// Midway between top and bottom.
        const CENTER_VERTICAL = 0x10;
        /// Cut off at the container's sides.
        const CLIP_HORIZONTAL = 0x08;
        /// Cut off at the container's top and bottom.
        const CLIP_VERTICAL = 0x80;
    }
}

const RELATIVE: u32 = 0x0080_0000;

impl Gravity {
    /// No preference.
    #[doc(alias = "NO_GRAVITY")]
    pub const NONE: Self = Self::empty();

    /// The horizontal placement alone. `START` and `END` stay as they are.
    #[must_use]
    pub const fn horizontal(self) -> Self {
        Self::from_bits_retain(self.bits() & (Self::FILL_HORIZONTAL.bits() | RELATIVE))
    }

    /// The vertical placement alone.
    #[must_use]
    pub const fn vertical(self) -> Self {
        self.intersection(Self::FILL_VERTICAL)
    }

    /// The gravity with `START` and `END` turned into `LEFT` and `RIGHT`.
    #[must_use]
    #[doc(alias = "getAbsoluteGravity")]
    pub const fn absolute(self, direction: LayoutDirection) -> Self {
        let rtl = matches!(direction, LayoutDirection::Rtl);
        let bits = if self.contains(Self::START) {
            self.bits() & !Self::START.bits() | if rtl { Self::RIGHT } else { Self::LEFT }.bits()
        } else if self.contains(Self::END) {
            self.bits() & !Self::END.bits() | if rtl { Self::LEFT } else { Self::RIGHT }.bits()
        } else {
            self.bits() & !RELATIVE
        };
        Self::from_bits_retain(bits)
    }

    /// Places an object of `size` in `container`. An axis with no gravity is centred.
    pub fn apply(self, size: Size, container: Rect, direction: LayoutDirection) -> Rect {
        let bits = self.absolute(direction).bits();
        let (left, right) = place(bits, size.width, container.left, container.right);
        let (top, bottom) = place(bits >> 4, size.height, container.top, container.bottom);
        Rect::new(left, top, right, bottom)
    }
}

/// Both axes use one pattern of four bits: specified, pulled back, pulled forward, clipped.
fn place(axis: u32, length: i32, start: i32, end: i32) -> (i32, i32) {
    let from = match axis & 0b110 {
        0b110 => return (start, end),
        0b010 => start,
        0b100 => end.saturating_sub(length),
        _ => start.saturating_add(end.saturating_sub(start).saturating_sub(length) / 2),
    };
    let to = from.saturating_add(length);
    if axis & 0b1000 == 0 { (from, to) } else { (from.max(start), to.min(end)) }
}
