//! From a position on a touch panel to a pixel of the picture.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{Calibration, ParseError};

/// How far the picture is turned clockwise on its panel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Rotation {
    /// Not turned.
    #[default]
    Deg0,
    /// The picture's top is at the panel's right edge.
    Deg90,
    /// Upside down.
    Deg180,
    /// The picture's top is at the panel's left edge.
    Deg270,
}

impl Rotation {
    /// 0 to 3.
    pub fn quarter_turns(self) -> u8 {
        self as u8
    }
}

/// Reads `0`, `90`, `180` or `270`.
impl FromStr for Rotation {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        match text.trim() {
            "0" => Ok(Self::Deg0),
            "90" => Ok(Self::Deg90),
            "180" => Ok(Self::Deg180),
            "270" => Ok(Self::Deg270),
            _ => Err(ParseError::Rotation(text.into())),
        }
    }
}

/// The screen that a pointing device points at.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    panel: (f32, f32),
    rotation: Rotation,
    calibration: Calibration,
}

impl Viewport {
    /// A panel of this size in pixels, before any rotation.
    pub fn new(width: u32, height: u32) -> Self {
        let panel = (width.max(1) as f32, height.max(1) as f32);
        Self { panel, rotation: Rotation::Deg0, calibration: Calibration::IDENTITY }
    }

    /// The same panel with its picture turned.
    #[must_use]
    pub fn with_rotation(self, rotation: Rotation) -> Self {
        Self { rotation, ..self }
    }

    /// The same panel with its digitiser corrected.
    #[must_use]
    pub fn with_calibration(self, calibration: Calibration) -> Self {
        Self { calibration, ..self }
    }

    pub(crate) fn panel_size(&self) -> (f32, f32) {
        self.panel
    }

    pub(crate) fn picture_size(&self) -> (f32, f32) {
        match self.rotation {
            Rotation::Deg0 | Rotation::Deg180 => self.panel,
            Rotation::Deg90 | Rotation::Deg270 => (self.panel.1, self.panel.0),
        }
    }

    /// The point of the picture under a touch, given as the device's values and as fractions of its ranges.
    pub(crate) fn locate_touch(&self, raw: (i32, i32), fractions: (f32, f32)) -> (f32, f32) {
        let (x, y) = self.calibration.apply(raw, fractions, self.panel);
        self.locate(x, y)
    }

    /// The point of the picture at these fractions of the unturned panel.
    pub(crate) fn locate(&self, x: f32, y: f32) -> (f32, f32) {
        let (x, y) = match self.rotation {
            Rotation::Deg0 => (x, y),
            Rotation::Deg90 => (y, 1.0 - x),
            Rotation::Deg180 => (1.0 - x, 1.0 - y),
            Rotation::Deg270 => (1.0 - y, x),
        };
        let (width, height) = self.picture_size();
        self.confine(x * width, y * height)
    }

    /// The nearest point that lies within a pixel of the picture.
    pub(crate) fn confine(&self, x: f32, y: f32) -> (f32, f32) {
        let (width, height) = self.picture_size();
        (x.clamp(0.0, width - 0.5), y.clamp(0.0, height - 0.5))
    }
}
