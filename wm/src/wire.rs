//! How serde writes the plain types of the graphics crate. Each module is for `#[serde(with)]`.

use viewloom_graphics::{Color, Gravity, Insets, PixelFormat, PointF, Rect, Size};

macro_rules! written_as {
    ($($name:ident: $kind:ty => $plain:ty, $to:expr, $from:expr;)*) => {$(
        pub(crate) mod $name {
            use serde::{Deserialize, Deserializer, Serialize, Serializer};

            use super::*;

            pub(crate) fn serialize<S: Serializer>(value: &$kind, to: S) -> Result<S::Ok, S::Error> {
                let plain: fn($kind) -> $plain = $to;
                plain(*value).serialize(to)
            }

            pub(crate) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<$kind, D::Error> {
                <$plain>::deserialize(from).map($from)
            }
        }
    )*};
}

const FORMATS: [PixelFormat; 3] = [PixelFormat::Rgb565, PixelFormat::Xrgb8888, PixelFormat::Argb8888];

fn edges(rect: Rect) -> [i32; 4] {
    [rect.left, rect.top, rect.right, rect.bottom]
}

fn from_edges([left, top, right, bottom]: [i32; 4]) -> Rect {
    Rect::new(left, top, right, bottom)
}

written_as! {
    rect: Rect => [i32; 4], edges, from_edges;
    optional_rect: Option<Rect> => Option<[i32; 4]>, |it| it.map(edges), |it| it.map(from_edges);
    size: Size => [i32; 2], |it| [it.width, it.height], |[width, height]| Size::new(width, height);
    optional_size: Option<Size> => Option<[i32; 2]>, |it| it.map(|it| [it.width, it.height]), |it| it.map(|[w, h]| Size::new(w, h));
    insets: Insets => [i32; 4], |it| [it.left, it.top, it.right, it.bottom], |[l, t, r, b]| Insets::new(l, t, r, b);
    point: PointF => [f32; 2], |it| [it.x, it.y], |[x, y]| PointF::new(x, y);
    gravity: Gravity => u32, |it| it.bits(), Gravity::from_bits_retain;
    color: Color => u32, Color::to_argb, Color::from_argb;
    format: PixelFormat => u8, |it| it as u8, |index| FORMATS[usize::from(index).min(2)];
}
