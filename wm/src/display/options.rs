//! How to open the display and read its input.

use std::ops::RangeInclusive;
use std::str::FromStr;

use viewloom_graphics::{PixelFormat, Size};
use viewloom_input::{Calibration, KeyLayout, Rotation};

use crate::{DisplayError, DisplaySpec};

pub(super) const DENSITIES: RangeInclusive<u32> = 10..=2000;

/// How to open the display and read its input. The default finds a display by itself.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct DisplayOptions {
    /// `VIEWLOOM_DISPLAY`. With none: a desktop window if there is a desktop, else the first framebuffer that works.
    pub spec: Option<DisplaySpec>,
    /// `VIEWLOOM_ROTATION`: turns the picture clockwise, and touch with it.
    pub rotation: Rotation,
    /// `VIEWLOOM_DENSITY`: dots per inch, from 10 to 2000. With none: the panel's if that is plausible, else 160.
    pub dpi: Option<u32>,
    /// `VIEWLOOM_CALIBRATION`: corrects a board's touch panel.
    pub calibration: Calibration,
    /// `VIEWLOOM_FBDEV_BPP`: the true depth of a framebuffer whose driver misreports it.
    pub bits_per_pixel: Option<u32>,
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
        Ok(Self {
            spec: read(lookup, "VIEWLOOM_DISPLAY", DisplaySpec::from_str)?.or(self.spec),
            rotation: read(lookup, "VIEWLOOM_ROTATION", Rotation::from_str)?.unwrap_or(self.rotation),
            dpi: read(lookup, "VIEWLOOM_DENSITY", dpi)?.or(self.dpi),
            calibration: read(lookup, "VIEWLOOM_CALIBRATION", Calibration::from_str)?
                .unwrap_or(self.calibration),
            bits_per_pixel: read(lookup, "VIEWLOOM_FBDEV_BPP", depth)?.or(self.bits_per_pixel),
            ..self
        })
    }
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
        assert_ne!(with("VIEWLOOM_CALIBRATION", "0 1 0 1 0 0").unwrap().calibration, Calibration::IDENTITY);
    }

    #[test]
    fn a_bad_value_names_its_variable() {
        for name in ["DISPLAY", "ROTATION", "DENSITY", "CALIBRATION", "FBDEV_BPP", "KEYBOARD"]
            .map(|end| format!("VIEWLOOM_{end}"))
        {
            let message = with(&name, "7").unwrap_err().to_string();
            assert!(message.starts_with(&format!("{name}: \"7\" is not")), "{message}");
        }
    }
}
