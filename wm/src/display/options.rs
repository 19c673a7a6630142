//! How to open the display and read its input.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::time::Duration;

use viewloom_graphics::{PixelFormat, Size};
use viewloom_input::{Calibration, KeyLayout, Rotation};

use viewloom_ui_sys::{Backlight, PanelOptions};

use super::text_file::read_small_file;
use crate::{DisplayError, DisplaySpec, ScreenTimeouts};

pub(super) const DENSITIES: RangeInclusive<u32> = 10..=2000;

/// How to open the display and read its input. The default finds a display by itself.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DisplayOptions {
    /// `VIEWLOOM_DISPLAY`. With none: a desktop window if there is a desktop, else the first framebuffer or DRM device
    /// that works.
    pub spec: Option<DisplaySpec>,
    /// `VIEWLOOM_ROTATION`: turns the picture clockwise, and touch with it.
    pub rotation: Rotation,
    /// `VIEWLOOM_DENSITY`: dots per inch, from 10 to 2000. With none: the panel's if that is plausible, else 160.
    pub dpi: Option<u32>,
    /// `VIEWLOOM_CALIBRATION`: corrects a board's touch panel. With none: an app takes a stored one, if there is any.
    pub calibration: Option<Calibration>,
    /// `VIEWLOOM_FBDEV_BPP`: the true depth of a framebuffer whose driver misreports it.
    pub bits_per_pixel: Option<u32>,
    /// `VIEWLOOM_DRM_BPP`: the depth to ask of DRM. With none: 16 if the driver prefers that, else 32.
    pub drm_bits_per_pixel: Option<u32>,
    /// `VIEWLOOM_CONNECTOR`: the one DRM connector to use, such as `HDMI-A-1`.
    pub connector: Option<String>,
    /// `VIEWLOOM_MODE`: the width, height and perhaps rate of a DRM mode. With none: the one in use.
    pub mode: Option<(u32, u32, Option<u32>)>,
    /// `VIEWLOOM_FLIP`: whether to flip between two pages where there are two. With none: as suits the driver.
    pub flip: Option<bool>,
    /// `VIEWLOOM_DITHER`: on a 16-bit panel, draws at 32 bits and dithers.
    pub dither: bool,
    /// `VIEWLOOM_HIDE_CURSOR`: draws no pointer for a mouse, as for a touch panel that claims to be one.
    pub hides_cursor: bool,
    /// `VIEWLOOM_LOCK_CONSOLE`: Ctrl+Alt+F*n*, Ctrl+Alt+Backspace and Ctrl+C are keys like any other.
    pub locks_console: bool,
    /// `VIEWLOOM_BACKLIGHT`: a folder of `/sys/class/backlight`. With none: on a board, the likeliest.
    pub backlight: Option<PathBuf>,
    /// `VIEWLOOM_DIM_AFTER` and `VIEWLOOM_OFF_AFTER`, in seconds.
    pub timeouts: ScreenTimeouts,
    /// `VIEWLOOM_KEYBOARD`: what keys mean and type. With none: an app takes its locale's, and a bare server US.
    pub key_layout: Option<KeyLayout>,
    /// `VIEWLOOM_KEYBOARD`, as `NAME=LAYOUT`: layouts for the devices whose names contain these words, in either
    /// case. The first that matches counts.
    pub device_key_layouts: Vec<(String, KeyLayout)>,
    /// The title of a desktop window; `viewloom` if there is none.
    pub title: Option<String>,
}

impl DisplayOptions {
    /// A buffer in memory.
    pub fn headless(size: Size, format: PixelFormat) -> Self {
        Self { spec: Some(DisplaySpec::Headless(size, format)), ..Self::default() }
    }

    /// The same options, overridden by each environment variable that is set and not empty.
    pub fn with_env(self) -> Result<Self, DisplayError> {
        self.with_variables(&|name| std::env::var_os(name).map(|value| value.to_string_lossy().into_owned()))
    }

    fn with_variables(mut self, lookup: Lookup<'_>) -> Result<Self, DisplayError> {
        read(lookup, "VIEWLOOM_KEYBOARD", |list| self.choose_keyboards(list))?;
        let dpi = |text: &str| match text.parse() {
            Ok(dpi) if DENSITIES.contains(&dpi) => Ok(dpi),
            _ => Err(DisplayError::InvalidDensity(text.into())),
        };
        let depth = |text: &str| match text.parse() {
            Ok(bits @ (16 | 24 | 32)) => Ok(bits),
            _ => Err(format!("{text:?} is not a depth; use 16, 24 or 32")),
        };
        let calibration = |text: &str| match Calibration::from_str(text) {
            Err(_) if Path::new(text).exists() || text.contains('/') => load_calibration(Path::new(text)),
            parsed => parsed.map_err(|error| DisplayError::Calibration(error.to_string())),
        };
        let dim = read(lookup, "VIEWLOOM_DIM_AFTER", timeout)?.unwrap_or(self.timeouts.dim);
        let off = read(lookup, "VIEWLOOM_OFF_AFTER", timeout)?.unwrap_or(self.timeouts.off);
        Ok(Self {
            drm_bits_per_pixel: read(lookup, "VIEWLOOM_DRM_BPP", depth)?.or(self.drm_bits_per_pixel),
            connector: read(lookup, "VIEWLOOM_CONNECTOR", String::from_str)?.or(self.connector),
            mode: read(lookup, "VIEWLOOM_MODE", mode)?.or(self.mode),
            flip: read(lookup, "VIEWLOOM_FLIP", switch)?.or(self.flip),
            dither: read(lookup, "VIEWLOOM_DITHER", switch)?.unwrap_or(self.dither),
            hides_cursor: read(lookup, "VIEWLOOM_HIDE_CURSOR", switch)?.unwrap_or(self.hides_cursor),
            locks_console: read(lookup, "VIEWLOOM_LOCK_CONSOLE", switch)?.unwrap_or(self.locks_console),
            backlight: read(lookup, "VIEWLOOM_BACKLIGHT", PathBuf::from_str)?.or(self.backlight),
            timeouts: ScreenTimeouts { dim, off },
            spec: read(lookup, "VIEWLOOM_DISPLAY", DisplaySpec::from_str)?.or(self.spec),
            rotation: read(lookup, "VIEWLOOM_ROTATION", Rotation::from_str)?.unwrap_or(self.rotation),
            dpi: read(lookup, "VIEWLOOM_DENSITY", dpi)?.or(self.dpi),
            calibration: read(lookup, "VIEWLOOM_CALIBRATION", calibration)?.or(self.calibration),
            bits_per_pixel: read(lookup, "VIEWLOOM_FBDEV_BPP", depth)?.or(self.bits_per_pixel),
            ..self
        })
    }

    pub(super) fn panel_options(&self, spec: &DisplaySpec) -> PanelOptions {
        let mut panel = PanelOptions::default();
        let is_drm = matches!(spec, DisplaySpec::Drm(_));
        panel.bits_per_pixel = if is_drm { self.drm_bits_per_pixel } else { self.bits_per_pixel };
        (panel.flip, panel.dither, panel.mode) = (self.flip, self.dither, self.mode);
        panel.connector.clone_from(&self.connector);
        panel
    }

    pub(crate) fn backlight_folder(&self) -> Option<PathBuf> {
        self.backlight.clone().or_else(|| Backlight::find(Path::new("/sys/class/backlight")))
    }
}

/// Reads a stored calibration, tslib's `pointercal`, or a udev rule with libinput's matrix.
pub fn load_calibration(path: &Path) -> Result<Calibration, DisplayError> {
    let text = read_small_file(path).map_err(|cause| cause.to_string());
    let parsed = text.and_then(|text| Calibration::from_str(&text).map_err(|cause| cause.to_string()));
    parsed.map_err(|cause| DisplayError::Calibration(format!("{path:?}: {cause}")))
}

fn switch(text: &str) -> Result<bool, String> {
    match text.to_ascii_lowercase().as_str() {
        "on" | "1" | "true" | "yes" => Ok(true),
        "off" | "0" | "false" | "no" => Ok(false),
        _ => Err(format!("{text:?} is not on or off")),
    }
}

fn timeout(text: &str) -> Result<Option<Duration>, String> {
    let seconds: u32 = text.parse().map_err(|_| format!("{text:?} is not whole seconds, or 0 for never"))?;
    Ok((seconds > 0).then(|| Duration::from_secs(seconds.into())))
}

fn mode(text: &str) -> Result<(u32, u32, Option<u32>), String> {
    let (size, rate) = text.split_once('@').map_or((text, None), |(size, rate)| (size, Some(rate)));
    let parsed = size.split_once(['x', 'X']).and_then(|(width, height)| {
        Some((width.parse().ok()?, height.parse().ok()?, rate.map(str::parse).transpose().ok()?))
    });
    parsed.ok_or_else(|| format!("{text:?} is not a mode such as 1280x720 or 1280x720@60"))
}

type Lookup<'a> = &'a dyn Fn(&str) -> Option<String>;

fn read<T, E: ToString>(
    lookup: Lookup<'_>,
    name: &'static str,
    parse: impl FnOnce(&str) -> Result<T, E>,
) -> Result<Option<T>, DisplayError> {
    let value = lookup(name).filter(|value| !value.trim().is_empty());
    let parsed = value.map(|value| parse(value.trim())).transpose();
    parsed.map_err(|cause| DisplayError::Variable { name, cause: cause.to_string() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn with(name: &str, value: &str) -> Result<DisplayOptions, DisplayError> {
        let in_code = DisplayOptions { dpi: Some(240), ..DisplayOptions::default() };
        in_code.with_variables(&|asked| (asked == name).then(|| value.into()))
    }

    #[test]
    fn variables_override_code_unless_empty() {
        assert_eq!(with("VIEWLOOM_DENSITY", " 120\r").unwrap().dpi, Some(120));
        assert_eq!(with("VIEWLOOM_DENSITY", "").unwrap().dpi, Some(240));
        assert_eq!(with("VIEWLOOM_ROTATION", "270").unwrap().rotation, Rotation::Deg270);
        assert_eq!(with("VIEWLOOM_DISPLAY", "fbdev").unwrap().spec, Some(DisplaySpec::Fbdev(None)));
        assert_eq!(with("VIEWLOOM_FBDEV_BPP", "32").unwrap().bits_per_pixel, Some(32));
        assert_ne!(with("VIEWLOOM_CALIBRATION", "0 1 0 1 0 0").unwrap().calibration, None);
        assert_eq!(with("VIEWLOOM_MODE", "1280x720@50").unwrap().mode, Some((1280, 720, Some(50))));
        assert_eq!(with("VIEWLOOM_OFF_AFTER", "90").unwrap().timeouts.off, Some(Duration::from_secs(90)));
    }

    #[test]
    fn a_bad_value_names_its_variable() {
        for name in [
            "DISPLAY",
            "ROTATION",
            "DENSITY",
            "CALIBRATION",
            "FBDEV_BPP",
            "KEYBOARD",
            "MODE",
            "FLIP",
            "DRM_BPP",
        ]
        .map(|end| format!("VIEWLOOM_{end}"))
        {
            let message = with(&name, "7").unwrap_err().to_string();
            assert!(message.starts_with(&format!("{name}: \"7\" is not")), "{message}");
        }
    }
}
