//! Things that paint themselves into a rectangle: backgrounds, icons and dividers.
//!
//! [`load`] builds any of Android's kinds from a resource. The kinds that apps also build or drive in code are
//! public, and [`Drawable`] is the trait for one of your own.
//!
//! ```
//! use viewloom_graphics::{Bitmap, Canvas, Color, PixelFormat, Rect, Size};
//! use viewloom_resources::StateSet;
//! use viewloom_view::drawable::{Drawable, ShapeDrawable, StateListDrawable};
//!
//! let key = |color| ShapeDrawable::rectangle().with_color(color).with_corner_radius(8.0);
//! let mut face = StateListDrawable::new()
//!     .with_state(StateSet::PRESSED, StateSet::empty(), key(Color::rgb(0x1D5FD3)))
//!     .with_default(key(Color::WHITE));
//! face.set_state(StateSet::ENABLED | StateSet::PRESSED);
//!
//! let mut bitmap = Bitmap::new(Size::new(88, 48), PixelFormat::Argb8888)?;
//! face.draw(&mut Canvas::new(&mut bitmap), Rect::new(0, 0, 88, 48));
//! assert_eq!(bitmap.pixel(44, 24), Some(Color::rgb(0x1D5FD3)));
//! # Ok::<(), viewloom_graphics::ImageError>(())
//! ```

mod adaptive_icon;
mod animation;
mod attrs;
mod bitmap;
mod cache;
mod children;
mod clip;
mod color;
mod fade;
mod finish;
mod forward;
mod gauge;
mod image;
mod inset;
mod layer;
mod level_list;
mod loader;
mod metrics;
mod mirror;
mod nine_patch;
mod placeholder;
mod ripple;
mod rotate;
mod scale;
mod shape;
mod state_list;
mod switcher;
mod transition;
mod vector;

use std::any::Any;
use std::fmt::Debug;
use std::time::Duration;

pub use animation::AnimationDrawable;
pub use bitmap::BitmapDrawable;
pub use cache::trim;
pub(crate) use finish::blend_mode;
pub use layer::LayerDrawable;
pub use loader::load;
pub use shape::ShapeDrawable;
pub use state_list::StateListDrawable;
pub use transition::TransitionDrawable;
pub use vector::AnimatedVectorDrawable;
use viewloom_graphics::{
    Bitmap, BlendMode, Canvas, Color, Insets, LayoutDirection, PointF, Rect, RectF, Size,
};
use viewloom_resources::{ColorStateList, StateSet};

/// The level at which a drawable that shows an amount is full.
pub const MAX_LEVEL: u16 = 10_000;

/// Something that paints itself into a rectangle. Only [`draw`](Self::draw) is required.
///
/// A drawable starts enabled, at level 0, left to right and fully visible.
#[allow(unused_variables)]
pub trait Drawable: Any + Debug {
    /// Paints within `bounds`, and leaves the canvas's clip and transform as they were.
    fn draw(&mut self, canvas: &mut Canvas<'_>, bounds: Rect);

    /// The size that it has by nature. A side is -1 where it has none.
    #[doc(alias = "getIntrinsicWidth", alias = "getIntrinsicHeight")]
    fn intrinsic_size(&self) -> Option<Size> {
        None
    }

    /// How far content should keep from its edges.
    #[doc(alias = "getPadding")]
    fn padding(&self) -> Option<Insets> {
        None
    }

    /// A part of `bounds` that it surely covers, so that nothing beneath need be drawn.
    #[doc(alias = "getOpacity")]
    fn opaque_rect(&self, bounds: Rect) -> Rect {
        Rect::EMPTY
    }

    /// Its one colour, if that is all that it draws within its [opaque area](Self::opaque_rect), or if it draws
    /// nothing and this is transparent. Content on such a background scrolls without being drawn again.
    fn flat_color(&self) -> Option<viewloom_graphics::Color> {
        None
    }

    /// Its silhouette as a rectangle and a corner radius, for shadows and `clipToOutline`.
    #[doc(alias = "getOutline")]
    fn outline(&self, bounds: Rect) -> Option<(RectF, f32)> {
        None
    }

    /// Takes on the states of its view, and returns whether it looks different now.
    #[doc(alias = "setState")]
    fn set_state(&mut self, state: StateSet) -> bool {
        false
    }

    /// Sets the amount that it shows, up to [`MAX_LEVEL`], and returns whether it looks different now.
    #[doc(alias = "setLevel")]
    fn set_level(&mut self, level: u16) -> bool {
        false
    }

    /// Sets which side is the start, and returns whether it looks different now.
    #[doc(alias = "setLayoutDirection")]
    fn set_layout_direction(&mut self, direction: LayoutDirection) -> bool {
        false
    }

    /// Sets its opacity.
    #[doc(alias = "setAlpha")]
    fn set_alpha(&mut self, alpha: u8) {}

    /// Blends `tint` onto its colours. `None` goes back to the tint in its resource, if there is one.
    #[doc(alias = "setTint", alias = "setTintList", alias = "setTintMode")]
    fn set_tint(&mut self, tint: Option<ColorStateList>, mode: BlendMode) {}

    /// Says where it is touched, in the coordinates of its bounds.
    #[doc(alias = "setHotspot")]
    fn set_hotspot(&mut self, at: PointF) {}

    /// Moves on to the frame at `now`; called once before each frame's draws.
    ///
    /// Returns when it next looks different: `now` for the very next frame, `None` if it is at rest.
    #[doc(alias = "scheduleSelf")]
    fn animate(&mut self, now: Duration) -> Option<Duration> {
        None
    }
}

impl dyn Drawable {
    /// Starts or stops an [`AnimationDrawable`] or an [`AnimatedVectorDrawable`], and returns whether it is one.
    #[doc(alias = "Animatable")]
    pub fn set_running(&mut self, running: bool) -> bool {
        if let Some(frames) = self.downcast_mut::<AnimationDrawable>() {
            if running { frames.start() } else { frames.stop() }
        } else if let Some(vector) = self.downcast_mut::<AnimatedVectorDrawable>() {
            if running { vector.start() } else { vector.stop() }
        } else {
            return false;
        }
        true
    }

    /// The drawable as a `T`, if it is one.
    pub fn downcast_ref<T: Drawable>(&self) -> Option<&T> {
        (self as &dyn Any).downcast_ref()
    }

    /// The drawable as a `T` to change, if it is one.
    pub fn downcast_mut<T: Drawable>(&mut self) -> Option<&mut T> {
        (self as &mut dyn Any).downcast_mut()
    }
}

impl<T: Drawable> From<T> for Box<dyn Drawable> {
    fn from(drawable: T) -> Self {
        Box::new(drawable)
    }
}

impl From<Color> for Box<dyn Drawable> {
    fn from(color: Color) -> Self {
        color::ColorDrawable::new(color.to_argb().into()).into()
    }
}

impl From<Bitmap> for Box<dyn Drawable> {
    fn from(bitmap: Bitmap) -> Self {
        BitmapDrawable::new(bitmap).into()
    }
}
