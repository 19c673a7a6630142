//! What a device says that it can report.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::codes::*;

/// The declared ends of an absolute axis. The minimum may exceed the maximum, or equal it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct AxisRange {
    min: i32,
    max: i32,
}

impl AxisRange {
    /// How far along the axis the middle of this step lies, unclamped so that a calibration can mend a wrong range.
    /// An axis with no extent is taken to count `pixels`.
    pub(super) fn position(self, value: i32, pixels: f32) -> f32 {
        let (min, max, value) = (f64::from(self.min), f64::from(self.max), f64::from(value));
        if self.min == self.max {
            return ((value + 0.5) / f64::from(pixels)) as f32;
        }
        (((value - min) * (max - min).signum() + 0.5) / ((max - min).abs() + 1.0)) as f32
    }

    /// The steps from one count to the next, on an axis that may roll over.
    pub(super) fn shortest_turn(self, from: i32, to: i32) -> i64 {
        let (steps, span) =
            (i64::from(to) - i64::from(from), (i64::from(self.max) - i64::from(self.min)).abs());
        // The kernel's encoder declares its number of steps as the maximum, which a rolling count never reaches.
        if span > 2 && steps.abs() * 2 > span { -steps.signum() * (span - steps.abs()).max(1) } else { steps }
    }

    /// A pressure or size as a share of its maximum, if the axis has an extent.
    pub(super) fn share(self, value: i32) -> Option<f32> {
        (self.max > self.min.max(0)).then(|| value.max(0) as f32 / self.max as f32)
    }
}

/// How a device points, if it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pointing {
    None,
    SingleTouch,
    ProtocolA,
    ProtocolB,
    AbsoluteMouse,
    RelativeMouse,
    Rotary,
}

/// The keys and axes that a device declares, from which the decoder works out what it is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DeviceInfo {
    keys: BTreeSet<u16>,
    relative_axes: BTreeSet<u16>,
    axes: BTreeMap<u16, AxisRange>,
    direct: bool,
    is_named_rotary: bool,
}

impl DeviceInfo {
    /// Gives its name, which alone tells a rotary encoder that counts from a sensor.
    #[must_use]
    pub fn with_name(self, name: &str) -> Self {
        let name = name.to_lowercase();
        Self { is_named_rotary: ["rotary", "encoder", "knob"].iter().any(|word| name.contains(word)), ..self }
    }

    /// Declares keys or buttons.
    #[must_use]
    pub fn with_keys(mut self, codes: impl IntoIterator<Item = u16>) -> Self {
        self.keys.extend(codes);
        self
    }

    /// Declares relative axes.
    #[must_use]
    pub fn with_relative_axes(mut self, codes: impl IntoIterator<Item = u16>) -> Self {
        self.relative_axes.extend(codes);
        self
    }

    /// Declares an absolute axis, or overrides its range. A minimum above the maximum inverts the axis; a position
    /// axis whose ends are equal is read as pixels.
    #[must_use]
    pub fn with_axis(mut self, code: u16, min: i32, max: i32) -> Self {
        self.axes.insert(code, AxisRange { min, max });
        self
    }

    /// Declares whether the device lies on the screen.
    #[must_use]
    #[doc(alias = "INPUT_PROP_DIRECT")]
    pub fn with_direct(self, direct: bool) -> Self {
        Self { direct, ..self }
    }

    /// Whether the device is a touch panel or a mouse.
    pub fn is_pointer(&self) -> bool {
        !matches!(self.pointing(), Pointing::None | Pointing::Rotary)
    }

    /// Whether the device has keys other than a pointer's buttons, or is a rotary encoder.
    pub fn has_keys(&self) -> bool {
        self.keys.iter().any(|&code| !is_pointer_button(code)) || self.pointing() == Pointing::Rotary
    }

    /// Whether the device has the letters of a full keyboard, as a barcode scanner also claims to.
    pub fn has_letters(&self) -> bool {
        // Q, A and Z.
        [16, 30, 44].iter().all(|letter| self.keys.iter().any(|code| code == letter))
    }

    /// The one absolute axis of a rotary encoder that counts.
    pub(super) fn counter(&self) -> Option<u16> {
        self.axes.keys().next().copied().filter(|_| self.is_named_rotary && self.axes.len() == 1)
    }

    pub(super) fn range(&self, code: u16) -> AxisRange {
        self.axes.get(&code).copied().unwrap_or_default()
    }

    pub(super) fn pointing(&self) -> Pointing {
        let axis = |code| self.axes.contains_key(&code);
        let key = |code| self.keys.contains(&code);
        let absolute = axis(ABS_X) && axis(ABS_Y);
        let is_touchpad = !self.direct && key(BTN_TOOL_FINGER) && key(BTN_LEFT);
        if is_touchpad {
            Pointing::None
        } else if axis(ABS_MT_POSITION_X) && axis(ABS_MT_POSITION_Y) {
            if axis(ABS_MT_SLOT) { Pointing::ProtocolB } else { Pointing::ProtocolA }
        } else if absolute && key(BTN_LEFT) && !(self.direct && key(BTN_TOUCH)) {
            Pointing::AbsoluteMouse
        } else if absolute && (key(BTN_TOUCH) || axis(ABS_PRESSURE)) {
            Pointing::SingleTouch
        } else if self.relative_axes.contains(&REL_X) && self.relative_axes.contains(&REL_Y) && key(BTN_LEFT)
        {
            Pointing::RelativeMouse
        } else if self.counter().is_some()
            || ROTARY_AXES.iter().filter(|axis| self.relative_axes.contains(axis)).count() == 1
        {
            Pointing::Rotary
        } else {
            Pointing::None
        }
    }
}

/// Says what the decoder takes the device for.
impl fmt::Display for DeviceInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, axes) = match self.pointing() {
            Pointing::None if self.has_keys() => ("keys", None),
            Pointing::None => ("not read, since it is no touch panel, mouse, keys or rotary encoder", None),
            Pointing::SingleTouch => ("single-touch panel", Some([ABS_X, ABS_Y])),
            Pointing::ProtocolA => {
                ("multi-touch panel, protocol A", Some([ABS_MT_POSITION_X, ABS_MT_POSITION_Y]))
            }
            Pointing::ProtocolB => {
                ("multi-touch panel, protocol B", Some([ABS_MT_POSITION_X, ABS_MT_POSITION_Y]))
            }
            Pointing::AbsoluteMouse => ("absolute mouse", Some([ABS_X, ABS_Y])),
            Pointing::RelativeMouse => ("mouse", None),
            Pointing::Rotary => ("rotary encoder", None),
        };
        f.write_str(kind)?;
        let ranges = axes.into_iter().flatten().map(|code| self.range(code));
        ["x", "y"]
            .iter()
            .zip(ranges)
            .try_for_each(|(name, range)| write!(f, ", {name} {}..{}", range.min, range.max))
    }
}
