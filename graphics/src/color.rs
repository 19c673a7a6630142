use crate::pixel;

/// An sRGB colour with straight (not premultiplied) alpha. The default is transparent.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Color(u32);

impl Color {
    /// Opaque black.
    pub const BLACK: Self = Self::rgb(0);
    /// Opaque white.
    pub const WHITE: Self = Self::rgb(0xFF_FFFF);
    /// No colour at all.
    pub const TRANSPARENT: Self = Self(0);

    /// The colour `0xAARRGGBB`.
    pub const fn from_argb(argb: u32) -> Self {
        Self(argb)
    }

    /// The opaque colour `0xRRGGBB`.
    pub const fn rgb(rgb: u32) -> Self {
        Self(rgb | pixel::OPAQUE)
    }

    /// The colour as `0xAARRGGBB`.
    pub const fn to_argb(self) -> u32 {
        self.0
    }

    /// The opacity, from 0 (transparent) to 255.
    pub const fn alpha(self) -> u8 {
        (self.0 >> 24) as u8
    }

    /// The red channel.
    pub const fn red(self) -> u8 {
        (self.0 >> 16) as u8
    }

    /// The green channel.
    pub const fn green(self) -> u8 {
        (self.0 >> 8) as u8
    }

    /// The blue channel.
    pub const fn blue(self) -> u8 {
        self.0 as u8
    }

    /// The same colour with another opacity.
    #[must_use]
    pub const fn with_alpha(self, alpha: u8) -> Self {
        Self(self.0 & !pixel::OPAQUE | (alpha as u32) << 24)
    }

    /// The same colour with its opacity multiplied by `factor`.
    #[must_use]
    pub const fn scale_alpha(self, factor: f32) -> Self {
        self.with_alpha((self.alpha() as f32 * factor + 0.5) as u8)
    }

    /// Whether it hides what is beneath.
    pub const fn is_opaque(self) -> bool {
        self.alpha() == u8::MAX
    }

    #[inline]
    pub(crate) const fn premultiplied(self) -> u32 {
        pixel::scale(self.0 | pixel::OPAQUE, self.0 >> 24)
    }

    pub(crate) fn from_premultiplied(argb: u32) -> Self {
        let [alpha, red, green, blue] = argb.to_be_bytes();
        match u32::from(alpha) {
            0 => Self::TRANSPARENT,
            255 => Self(argb),
            a => {
                let [r, g, b] = [red, green, blue].map(|c| ((u32::from(c) * 255 + a / 2) / a).min(255) as u8);
                Self(u32::from_be_bytes([alpha, r, g, b]))
            }
        }
    }
}

impl std::fmt::Debug for Color {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "#{:08X}", self.0)
    }
}
