//! Which display to use.

use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use viewloom_graphics::{PixelFormat, Size};

use crate::{DisplayError, MAX_WINDOW_SIDE};

pub(super) const DEFAULT_SIZE: Size = Size::new(800, 480);

/// Which display to use. As text: `fbdev[:PATH]`, `drm[:PATH]`, `desktop[:WxH]` or `headless[:WxH]`.
///
/// Sizes are the panel's, before any rotation; the default is 800x480.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum DisplaySpec {
    /// A Linux framebuffer: this one, or the first that works.
    Fbdev(Option<PathBuf>),
    /// A DRM device: this one, or the first that works. Its other connectors become further displays.
    Drm(Option<PathBuf>),
    /// A window on X11 or Wayland. It needs the `desktop` feature.
    Desktop(#[serde(with = "crate::wire::size")] Size),
    /// A buffer in memory, with no input devices. It is `Xrgb8888` unless code asks for `Rgb565`.
    Headless(#[serde(with = "crate::wire::size")] Size, #[serde(with = "crate::wire::format")] PixelFormat),
}

impl DisplaySpec {
    /// Whether it is a board's display, which comes with the board's console and input devices.
    pub fn is_device(&self) -> bool {
        matches!(self, Self::Fbdev(_) | Self::Drm(_))
    }
}

impl FromStr for DisplaySpec {
    type Err = DisplayError;

    fn from_str(text: &str) -> Result<Self, DisplayError> {
        let invalid = || DisplayError::InvalidSpec(text.into());
        let (kind, argument) = text.trim().split_once(':').unwrap_or((text.trim(), ""));
        let path = (!argument.is_empty()).then(|| argument.into());
        let size = || {
            if argument.is_empty() {
                return Ok(DEFAULT_SIZE);
            }
            let (width, height) = argument.split_once(['x', 'X']).ok_or_else(invalid)?;
            let side = |text: &str| text.trim().parse().map_err(|_| invalid());
            checked_size(Size::new(side(width)?, side(height)?))
        };
        match kind.to_ascii_lowercase().as_str() {
            "fbdev" => Ok(Self::Fbdev(path)),
            "drm" => Ok(Self::Drm(path)),
            "desktop" => Ok(Self::Desktop(size()?)),
            "headless" => Ok(Self::Headless(size()?, PixelFormat::Xrgb8888)),
            _ => Err(invalid()),
        }
    }
}

impl fmt::Display for DisplaySpec {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fbdev(None) => f.write_str("fbdev"),
            Self::Fbdev(Some(path)) => write!(f, "fbdev:{}", path.display()),
            Self::Drm(None) => f.write_str("drm"),
            Self::Drm(Some(path)) => write!(f, "drm:{}", path.display()),
            Self::Desktop(size) => write!(f, "desktop:{}x{}", size.width, size.height),
            Self::Headless(size, _) => write!(f, "headless:{}x{}", size.width, size.height),
        }
    }
}

pub(super) fn checked_size(size: Size) -> Result<Size, DisplayError> {
    let fits = [size.width, size.height].iter().all(|side| (1..=MAX_WINDOW_SIDE).contains(side));
    if fits { Ok(size) } else { Err(DisplayError::InvalidSize(size)) }
}
