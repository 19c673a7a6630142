//! What a client asks of a window.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use viewloom_graphics::{Gravity, PointF, Rect};

use crate::{DisplayId, ScreenOrientation, Token, WindowAnimations, WindowType};

bitflags::bitflags! {
    /// How a window behaves. The bits have Android's values.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
    pub struct WindowFlags: u32 {
        /// Darkens all that lies behind by [`WindowParams::dim_amount`].
        const DIM_BEHIND = 0x2;
        /// Takes no keys, and lets touches outside it through.
        const NOT_FOCUSABLE = 0x8;
        /// Lets all touches through.
        const NOT_TOUCHABLE = 0x10;
        /// Lets touches outside it through.
        const NOT_TOUCH_MODAL = 0x20;
        /// Keeps the screen from dimming or going off while it is shown.
        const KEEP_SCREEN_ON = 0x80;
        /// Is placed on the whole screen, under the status bar too.
        const LAYOUT_IN_SCREEN = 0x100;
        /// May reach beyond the screen.
        const LAYOUT_NO_LIMITS = 0x200;
        /// Hides the status bar while this is the top full-screen application window.
        const FULLSCREEN = 0x400;
        /// Keeps the status bar although a window beneath has `FULLSCREEN`.
        const FORCE_NOT_FULLSCREEN = 0x800;
        /// Is black in screenshots.
        const SECURE = 0x2000;
        /// Has a surface of the measured size, which is stretched over its frame. Touches are not scaled.
        const SCALED = 0x4000;
        /// With `LAYOUT_IN_SCREEN`: is told of the bars that cover it, as content insets.
        const LAYOUT_INSET_DECOR = 0x1_0000;
        /// Reverses what `NOT_FOCUSABLE` says about whether the input method may serve it.
        const ALT_FOCUSABLE_IM = 0x2_0000;
        /// Hears once of each gesture that passes it by.
        const WATCH_OUTSIDE_TOUCH = 0x4_0000;
        /// Is not hidden by a lock screen above it.
        const SHOW_WHEN_LOCKED = 0x8_0000;
        /// Has the wallpaper shown behind it.
        const SHOW_WALLPAPER = 0x10_0000;
        /// Shares the fingers of one gesture with other windows that have this flag.
        const SPLIT_TOUCH = 0x80_0000;
        /// With `LAYOUT_IN_SCREEN` and `LAYOUT_INSET_DECOR`: extends behind the navigation bar.
        const DRAWS_SYSTEM_BAR_BACKGROUNDS = 0x8000_0000;
    }
}

/// A window's width or height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Extent {
    /// All that there is room for.
    #[default]
    MatchParent,
    /// What the client measured and passed to [`relayout`](crate::WindowManager::relayout).
    WrapContent,
    /// This many pixels.
    Pixels(i32),
}

/// How a window makes way for a soft keyboard above it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "softInputMode")]
pub enum SoftInputAdjust {
    /// A tree of views resizes if it shows something that scrolls. Otherwise this is `Pan`.
    #[default]
    Unspecified,
    /// Its content ends at the keyboard.
    Resize,
    /// It keeps its size and is told what is covered, so that it can shift the focused view into sight.
    Pan,
    /// It is not told of the keyboard.
    Nothing,
}

impl SoftInputAdjust {
    /// The adjust part of a value of `android:windowSoftInputMode`.
    pub fn from_android(mode: i32) -> Self {
        match mode & 0xf0 {
            0x10 => Self::Resize,
            0x20 => Self::Pan,
            0x30 => Self::Nothing,
            _ => Self::Unspecified,
        }
    }
}

/// What a client asks of a window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "LayoutParams")]
pub struct WindowParams {
    /// The name under which the window is listed.
    pub title: Arc<str>,
    /// Its kind. Fixed once it is added.
    pub window_type: WindowType,
    /// What it belongs to. Fixed once it is added.
    pub token: Option<Token>,
    /// The display that shows it, unless it follows an activity or a parent. Fixed once it is added.
    pub display: DisplayId,
    /// How it behaves.
    pub flags: WindowFlags,
    /// Its width.
    pub width: Extent,
    /// Its height.
    pub height: Extent,
    /// Where it goes in its parent rectangle; an axis with none is centred. `START` is taken as left.
    #[serde(with = "crate::wire::gravity")]
    pub gravity: Gravity,
    /// Pixels away from the edge that gravity names, or right of the centre.
    pub x: i32,
    /// Pixels away from the edge that gravity names, or below the centre.
    pub y: i32,
    /// Added to `x`, as a share of the parent's width.
    pub horizontal_margin: f32,
    /// Added to `y`, as a share of the parent's height.
    pub vertical_margin: f32,
    /// Whether its surface has an alpha channel. An opaque one has the display's format and is cheaper to show.
    #[doc(alias = "format")]
    pub translucent: bool,
    /// The opacity of the whole window, from 0 to 1. Changing it needs no redrawing.
    pub alpha: f32,
    /// How dark [`WindowFlags::DIM_BEHIND`] makes things, from 0 to 1.
    pub dim_amount: f32,
    /// The part of it that is shown, in its own coordinates. Changing it needs no redrawing.
    #[serde(with = "crate::wire::optional_rect")]
    pub crop: Option<Rect>,
    /// How it comes and goes.
    pub animations: WindowAnimations,
    /// How it makes way for a soft keyboard.
    pub soft_input: SoftInputAdjust,
    /// The way up that a window outside any activity asks for while it is visible.
    pub orientation: ScreenOrientation,
    /// With [`WindowFlags::SHOW_WALLPAPER`]: which part of a larger wallpaper shows, from 0 to 1 on each axis.
    #[doc(alias = "setWallpaperOffsets")]
    #[serde(with = "crate::wire::point")]
    pub wallpaper_offset: PointF,
    /// For the input method: how far below its top edge the windows that it resizes end.
    #[doc(alias = "contentTopInsets")]
    pub content_top: i32,
    /// For the input method: how far below its top edge it starts to cover other windows and to take touches.
    #[doc(alias = "visibleTopInsets")]
    pub visible_top: i32,
}

impl WindowParams {
    /// An opaque window of this type that fills its parent, with no flags and no token.
    pub fn new(window_type: WindowType) -> Self {
        Self {
            title: Arc::default(),
            window_type,
            token: None,
            display: DisplayId::default(),
            flags: WindowFlags::empty(),
            width: Extent::MatchParent,
            height: Extent::MatchParent,
            gravity: Gravity::NONE,
            x: 0,
            y: 0,
            horizontal_margin: 0.0,
            vertical_margin: 0.0,
            translucent: false,
            alpha: 1.0,
            dim_amount: 1.0,
            crop: None,
            animations: WindowAnimations::default(),
            soft_input: SoftInputAdjust::default(),
            orientation: ScreenOrientation::default(),
            wallpaper_offset: PointF::new(0.5, 0.5),
            content_top: 0,
            visible_top: 0,
        }
    }

    /// The same, belonging to an activity, a service or a parent window.
    #[must_use]
    pub fn with_token(self, token: impl Into<Token>) -> Self {
        Self { token: Some(token.into()), ..self }
    }

    /// The same with these flags added.
    #[must_use]
    #[doc(alias = "addFlags")]
    pub fn with_flags(self, flags: WindowFlags) -> Self {
        Self { flags: self.flags | flags, ..self }
    }
}

/// An [`APPLICATION`](WindowType::APPLICATION) window.
impl Default for WindowParams {
    fn default() -> Self {
        Self::new(WindowType::APPLICATION)
    }
}
