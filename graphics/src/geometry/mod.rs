//! Points, rectangles and transforms. Integer arithmetic saturates instead of overflowing.

mod damage;
mod gravity;
mod matrix;
mod point;
mod rect;
mod rect_f;

pub use damage::Damage;
pub use gravity::{Gravity, LayoutDirection};
pub use matrix::Matrix;
pub use point::{Insets, Point, PointF, Size};
pub use rect::Rect;
pub use rect_f::{CornerRadii, RectF};
