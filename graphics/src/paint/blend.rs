use crate::pixel::{multiply, scale};

/// How a source colour combines with the destination colour beneath it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "PorterDuff")]
#[non_exhaustive]
pub enum BlendMode {
    /// Nothing remains.
    Clear,
    /// The source replaces the destination.
    Src,
    /// The destination stays.
    Dst,
    /// The source over the destination.
    #[default]
    SrcOver,
    /// The destination over the source.
    DstOver,
    /// The source, where the destination is.
    SrcIn,
    /// The destination, where the source is.
    DstIn,
    /// The source, where the destination is not.
    SrcOut,
    /// The destination, where the source is not.
    DstOut,
    /// The source over the destination, where the destination is.
    SrcAtop,
    /// The destination over the source, where the source is.
    DstAtop,
    /// Each, where the other is not.
    Xor,
    /// The sum, up to white.
    #[doc(alias = "PLUS")]
    Add,
    /// The product of every channel, alpha included, as in `tintMode="multiply"`.
    #[doc(alias = "MODULATE")]
    Multiply,
    /// The inverse of the product of the inverses, which lightens.
    Screen,
    /// Multiplies where the destination is dark and screens where it is light.
    Overlay,
    /// The darker of the two, channel by channel.
    Darken,
    /// The lighter of the two, channel by channel.
    Lighten,
}

impl BlendMode {
    /// Blends two premultiplied colours.
    #[inline]
    pub(crate) fn apply(self, source: u32, destination: u32) -> u32 {
        let (sa, da) = (source >> 24, destination >> 24);
        let shares = |of_source, of_destination| {
            each_channel(scale(source, of_source), scale(destination, of_destination), |s, d| s + d)
        };
        match self {
            Self::Clear => 0,
            Self::Src => source,
            Self::Dst => destination,
            Self::SrcOver => shares(255, 255 - sa),
            Self::DstOver => shares(255 - da, 255),
            Self::SrcIn => scale(source, da),
            Self::DstIn => scale(destination, sa),
            Self::SrcOut => scale(source, 255 - da),
            Self::DstOut => scale(destination, 255 - sa),
            Self::SrcAtop => shares(da, 255 - sa),
            Self::DstAtop => shares(255 - da, sa),
            Self::Xor => shares(255 - da, 255 - sa),
            Self::Add => shares(255, 255),
            Self::Multiply => each_channel(source, destination, multiply),
            Self::Screen => each_channel(source, destination, |s, d| s + d - multiply(s, d)),
            Self::Darken => {
                each_channel(source, destination, |s, d| s + d - multiply(s, da).max(multiply(d, sa)))
            }
            Self::Lighten => {
                each_channel(source, destination, |s, d| s + d - multiply(s, da).min(multiply(d, sa)))
            }
            Self::Overlay => each_channel(source, destination, |s, d| {
                let both = if 2 * d <= da {
                    2 * s * d
                } else {
                    (sa * da).saturating_sub(2 * da.saturating_sub(d) * sa.saturating_sub(s))
                };
                (both + s * (255 - da) + d * (255 - sa) + 127) / 255
            }),
        }
    }
}

#[inline(always)]
fn each_channel(a: u32, b: u32, combine: impl Fn(u32, u32) -> u32) -> u32 {
    let channel = |shift: u32| combine(a >> shift & 255, b >> shift & 255).min(255) << shift;
    channel(24) | channel(16) | channel(8) | channel(0)
}
