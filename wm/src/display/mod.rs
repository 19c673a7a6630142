//! Choosing and opening the display.

#[cfg(feature = "desktop")]
mod desktop;
mod keyboards;
mod options;
mod output;
mod reader;
mod spec;

use std::path::{Path, PathBuf};
use std::time::Duration;

use viewloom_graphics::{Bitmap, PixelFormat, Size};
use viewloom_input::{Rotation, Viewport};
use viewloom_ui_sys::{Console, DeviceError, Framebuffer, PictureFormat};

pub use options::DisplayOptions;
pub(crate) use output::Output;
pub(crate) use reader::Reader;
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
    /// This build has no DRM support.
    #[error("DRM is not supported in this build; use fbdev, which most DRM drivers also offer")]
    DrmNotSupported,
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
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DisplayInfo {
    /// Its name in requests.
    pub id: DisplayId,
    /// Whether it admits only some clients.
    pub is_private: bool,
    /// Which one it is.
    pub spec: DisplaySpec,
    /// The size of the picture, after rotation.
    pub size: Size,
    /// Dots per inch.
    pub dpi: u32,
    /// The format of the picture, and of opaque surfaces.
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

    fn viewport(&self) -> Viewport {
        let panel = turned(self.size, self.rotation);
        Viewport::new(panel.width.unsigned_abs(), panel.height.unsigned_abs()).with_rotation(self.rotation)
    }
}

fn turned(size: Size, rotation: Rotation) -> Size {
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
            let desktop = [DisplaySpec::Desktop(spec::DEFAULT_SIZE)].into_iter();
            open_first(desktop.chain(framebuffers()).chain([DisplaySpec::Drm(None)]), options, inlet)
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
        DisplaySpec::Fbdev(None) => open_first(framebuffers(), options, inlet),
        DisplaySpec::Fbdev(Some(path)) => open_framebuffer(path, options),
        DisplaySpec::Drm(_) => Err(DisplayError::DrmNotSupported),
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

/// The first framebuffer, whose absence is worth reporting, and any others that exist.
fn framebuffers() -> impl Iterator<Item = DisplaySpec> {
    let nodes = (0..32).map(|number| (number, PathBuf::from(format!("/dev/fb{number}"))));
    nodes
        .filter(|(number, path)| *number == 0 || path.exists())
        .map(|(_, path)| DisplaySpec::Fbdev(Some(path)))
}

fn open_framebuffer(path: &Path, options: &DisplayOptions) -> Opened {
    let device = Framebuffer::open(path, options.bits_per_pixel)?;
    if device.depth_is_doubtful() {
        log::warn!(
            "{} claims 16 bits per pixel but its rows fit 32; if the picture is garbled, set VIEWLOOM_FBDEV_BPP=32",
            path.display()
        );
    }
    let (width, height) = device.size();
    let info = DisplayInfo {
        dpi: options
            .dpi
            .or_else(|| plausible_dpi(device.size(), device.physical_size()?))
            .unwrap_or(DEFAULT_DPI),
        format: match device.preferred_format() {
            PictureFormat::Rgb565 => PixelFormat::Rgb565,
            PictureFormat::Xrgb8888 => PixelFormat::Xrgb8888,
        },
        refresh_interval: device.refresh_interval(),
        ..DisplayInfo::new(
            DisplaySpec::Fbdev(Some(path.into())),
            Size::new(width as i32, height as i32),
            options,
        )?
    };
    let _console = match Console::enter_graphics_mode() {
        Ok(console) => Some(console),
        Err(DeviceError::Missing(_)) => None,
        Err(error) => {
            log::warn!(
                "the console may draw over the picture; start from a text console or as root ({error})"
            );
            None
        }
    };
    Ok((info, Output::Framebuffer { device, _console }))
}

/// Drivers report made-up sizes, so the density must be that of some real panel, and much the same both ways.
fn plausible_dpi(pixels: (u32, u32), millimetres: (u32, u32)) -> Option<u32> {
    let dpi = |pixels: u32, millimetres: u32| f64::from(pixels) * 25.4 / f64::from(millimetres);
    let (across, down) = (dpi(pixels.0, millimetres.0), dpi(pixels.1, millimetres.1));
    let mean = (across + down) / 2.0;
    ((70.0..=640.0).contains(&mean) && (across - down).abs() < mean / 5.0).then(|| mean.round() as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_believable_panel_size_gives_the_density() {
        assert_eq!(plausible_dpi((800, 480), (154, 86)), Some(137));
        assert_eq!(plausible_dpi((800, 480), (16, 9)), None);
        assert_eq!(plausible_dpi((800, 480), (800, 480)), None);
        assert_eq!(plausible_dpi((800, 480), (86, 154)), None);
    }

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
        let message = try_all(&["fbdev:/no/fb", "drm"]).unwrap_err().to_string();
        assert!(message.contains("\n  fbdev:/no/fb: /no/fb does not exist"), "{message}");
        assert!(message.contains("\n  drm: DRM is not supported in this build"), "{message}");
    }
}
