//! Choosing and opening the display.

mod cursor;
#[cfg(feature = "desktop")]
mod desktop;
mod device;
mod doctor;
mod keyboards;
mod options;
mod output;
mod reader;
mod spec;
mod text_file;

use std::time::Duration;

use serde::{Deserialize, Serialize};
use viewloom_graphics::{Bitmap, PixelFormat, Size};
use viewloom_input::{Rotation, Viewport};
use viewloom_ui_sys::DeviceError;

pub use doctor::Diagnosis;
pub use options::{DisplayOptions, load_calibration};
pub(crate) use output::Output;
pub(crate) use reader::{News, Reader};
pub use spec::DisplaySpec;

use crate::compositor::Compositor;
use crate::server::Inlet;
use crate::{DisplayId, MAX_WINDOW_SIDE};

const DEFAULT_DPI: u32 = 160;

/// Why no display was opened.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum DisplayError {
    /// The text is no [`DisplaySpec`].
    #[error("{0:?} is not a display; use fbdev[:PATH], drm[:PATH], desktop[:WxH] or headless[:WxH]")]
    InvalidSpec(String),
    /// The size is out of range.
    #[error("a display cannot be {}x{}; keep each side within 1 to {MAX_WINDOW_SIDE}", .0.width, .0.height)]
    InvalidSize(Size),
    /// The density is out of range, or no whole number.
    #[error("{0:?} is not a density; give whole dots per inch from 10 to 2000, such as 160")]
    InvalidDensity(String),
    /// A touch calibration cannot be read.
    #[error("{0}")]
    Calibration(String),
    /// An environment variable has a bad value.
    #[error("{name}: {cause}")]
    Variable {
        /// The variable.
        name: &'static str,
        /// What is wrong with it.
        cause: String,
    },
    /// The display's device refused.
    #[error(transparent)]
    Device(#[from] DeviceError),
    /// This build has no desktop support.
    #[error("this build has no desktop window; turn on the `desktop` feature")]
    DesktopNotBuilt,
    /// Every display was passed over, each for its reason.
    #[error("no display can be used:{}\nSet VIEWLOOM_DISPLAY=headless to run without a screen.", list(.0))]
    NoneUsable(Vec<(DisplaySpec, DisplayError)>),
    /// The thread that reads input could not be started.
    #[error("input cannot be read: {0}; raise the limits on threads and open files")]
    Input(#[source] std::io::Error),
}

fn list(passed_over: &[(DisplaySpec, DisplayError)]) -> String {
    passed_over.iter().map(|(spec, cause)| format!("\n  {spec}: {cause}")).collect()
}

/// A display that is open.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct DisplayInfo {
    /// Its name in requests.
    pub id: DisplayId,
    /// Whether it admits only some clients.
    pub is_private: bool,
    /// Which one it is.
    pub spec: DisplaySpec,
    /// The size of the picture, after rotation.
    #[serde(with = "crate::wire::size")]
    pub size: Size,
    /// Dots per inch.
    pub dpi: u32,
    /// The format of the picture, and of opaque surfaces.
    #[serde(with = "crate::wire::format")]
    pub format: PixelFormat,
    /// How the picture is turned on the panel.
    pub rotation: Rotation,
    /// The time between the panel's refreshes, by which to pace frames.
    pub refresh_interval: Duration,
}

impl DisplayInfo {
    fn new(spec: DisplaySpec, panel: Size, options: &DisplayOptions) -> Result<Self, DisplayError> {
        Ok(Self {
            id: DisplayId::default(),
            is_private: false,
            spec,
            size: turned(spec::checked_size(panel)?, options.rotation),
            dpi: options.dpi.unwrap_or(DEFAULT_DPI),
            format: PixelFormat::Xrgb8888,
            rotation: options.rotation,
            refresh_interval: Duration::from_secs(1) / 60,
        })
    }

    pub(crate) fn turn_to(&mut self, rotation: Rotation) {
        (self.size, self.rotation) = (turned(turned(self.size, self.rotation), rotation), rotation);
    }

    /// Follows a panel of another size, and returns whether it is one.
    pub(crate) fn fit_to(&mut self, panel: Size) -> bool {
        let size = turned(panel, self.rotation);
        std::mem::replace(&mut self.size, size) != size
    }

    pub(crate) fn viewport(&self) -> Viewport {
        let panel = turned(self.size, self.rotation);
        Viewport::new(panel.width.unsigned_abs(), panel.height.unsigned_abs()).with_rotation(self.rotation)
    }
}

pub(crate) fn turned(size: Size, rotation: Rotation) -> Size {
    if rotation.quarter_turns() % 2 == 1 { Size::new(size.height, size.width) } else { size }
}

type Opened = Result<(DisplayInfo, Output), DisplayError>;

/// Opens the display that `options` name, or the first that works, as the display of `inlet`.
pub(crate) fn open_composed(
    options: &DisplayOptions,
    inlet: &Inlet,
) -> Result<(DisplayInfo, Compositor), DisplayError> {
    let (info, output) = open(options, inlet)?;
    let info = DisplayInfo { id: inlet.display, ..info };
    let frame = Bitmap::new(info.size, info.format).map_err(|_| DisplayError::InvalidSize(info.size))?;
    let compositor = Compositor::new(&info, frame, output);
    Ok((info, compositor))
}

/// A desktop window sends its input to `inlet`.
fn open(options: &DisplayOptions, inlet: &Inlet) -> Opened {
    if let Some(dpi) = options.dpi.filter(|dpi| !options::DENSITIES.contains(dpi)) {
        return Err(DisplayError::InvalidDensity(dpi.to_string()));
    }
    match &options.spec {
        Some(spec) => open_spec(spec, options, inlet),
        None => {
            let kinds =
                [DisplaySpec::Desktop(spec::DEFAULT_SIZE), DisplaySpec::Fbdev(None), DisplaySpec::Drm(None)];
            open_first(kinds.iter().flat_map(device::candidates), options, inlet)
        }
    }
}

fn open_first(
    candidates: impl Iterator<Item = DisplaySpec>,
    options: &DisplayOptions,
    inlet: &Inlet,
) -> Opened {
    let mut passed_over = Vec::new();
    for spec in candidates {
        match open_spec(&spec, options, inlet) {
            Err(cause) => passed_over.push((spec, cause)),
            opened => return opened,
        }
    }
    Err(DisplayError::NoneUsable(passed_over))
}

fn open_spec(spec: &DisplaySpec, options: &DisplayOptions, inlet: &Inlet) -> Opened {
    match spec {
        DisplaySpec::Fbdev(None) | DisplaySpec::Drm(None) => {
            open_first(device::candidates(spec).into_iter(), options, inlet)
        }
        DisplaySpec::Fbdev(_) | DisplaySpec::Drm(_) => device::open(spec, options, inlet),
        #[cfg(feature = "desktop")]
        DisplaySpec::Desktop(size) => desktop::open(*size, options, inlet.clone()),
        #[cfg(not(feature = "desktop"))]
        DisplaySpec::Desktop(_) => Err(DisplayError::DesktopNotBuilt),
        DisplaySpec::Headless(size, format) => {
            let format = if *format == PixelFormat::Rgb565 { *format } else { PixelFormat::Xrgb8888 };
            Ok((DisplayInfo { format, ..DisplayInfo::new(spec.clone(), *size, options)? }, Output::Nowhere))
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_display_is_tried_and_the_last_error_gives_each_cause() {
        let try_all = |texts: &[&str]| {
            open_first(
                texts.iter().map(|text| text.parse().unwrap()),
                &DisplayOptions::default(),
                &Inlet::default(),
            )
        };
        assert_eq!(try_all(&["fbdev:/no/fb", "headless:4x3"]).unwrap().0.size, Size::new(4, 3));
        let message = try_all(&["fbdev:/no/fb", "drm:/no/card"]).unwrap_err().to_string();
        assert!(message.contains("\n  fbdev:/no/fb: /no/fb does not exist"), "{message}");
        assert!(message.contains("\n  drm:/no/card: /no/card does not exist"), "{message}");
    }
}
