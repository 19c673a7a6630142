//! Which way up the picture should be.

use serde::{Deserialize, Serialize};
use viewloom_graphics::Size;
use viewloom_input::Rotation;

/// The way up that a window or an activity asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "screenOrientation")]
pub enum ScreenOrientation {
    /// No request from a window; from an activity, the same as `User`.
    #[default]
    Unspecified,
    /// Wider than tall.
    Landscape,
    /// Taller than wide.
    Portrait,
    /// The sensor's if auto-rotation is on, and otherwise the user's.
    User,
    /// Whatever the activity below asks for.
    Behind,
    /// The sensor's.
    Sensor,
    /// The display's natural one.
    NoSensor,
    /// Either landscape, by the sensor.
    SensorLandscape,
    /// Either portrait, by the sensor.
    SensorPortrait,
    /// Landscape, upside down.
    ReverseLandscape,
    /// Portrait, upside down.
    ReversePortrait,
    /// As it is now.
    Locked,
}

impl ScreenOrientation {
    /// The meaning of a value of `android:screenOrientation`. The `full` and `user` variants count as the plain
    /// and `sensor` ones.
    pub fn from_android(value: i32) -> Self {
        match value {
            0 => Self::Landscape,
            1 => Self::Portrait,
            2 | 13 => Self::User,
            3 => Self::Behind,
            4 | 10 => Self::Sensor,
            5 => Self::NoSensor,
            6 | 11 => Self::SensorLandscape,
            7 | 12 => Self::SensorPortrait,
            8 => Self::ReverseLandscape,
            9 => Self::ReversePortrait,
            14 => Self::Locked,
            _ => Self::Unspecified,
        }
    }

    pub(crate) fn rotation(self, state: &RotationState) -> Rotation {
        let Size { width, height } = state.natural_size;
        let landscape = turned(state.natural, if width >= height { 0 } else { 1 });
        let portrait = turned(state.natural, if height >= width { 0 } else { 3 });
        let either_way = |upright: Rotation| {
            let mut wishes = state.sensor.into_iter().chain([state.current]);
            wishes.find(|wish| [upright, turned(upright, 2)].contains(wish)).unwrap_or(upright)
        };
        match self {
            Self::Unspecified | Self::User | Self::Behind => {
                state.sensor.filter(|_| state.auto_rotate).unwrap_or(state.user)
            }
            Self::Landscape => landscape,
            Self::Portrait => portrait,
            Self::Sensor => state.sensor.unwrap_or(state.current),
            Self::NoSensor => state.natural,
            Self::SensorLandscape => either_way(landscape),
            Self::SensorPortrait => either_way(portrait),
            Self::ReverseLandscape => turned(landscape, 2),
            Self::ReversePortrait => turned(portrait, 2),
            Self::Locked => state.current,
        }
    }
}

fn turned(rotation: Rotation, quarters: u8) -> Rotation {
    [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270]
        [usize::from((rotation.quarter_turns() + quarters) % 4)]
}

/// What the policy chooses a rotation from. Each says how the picture is turned on the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RotationState {
    /// The one with which the display was opened.
    pub natural: Rotation,
    /// The size of the picture in the natural rotation.
    pub natural_size: Size,
    /// The one in force.
    pub current: Rotation,
    /// The one that the user chose; at first the natural one.
    pub user: Rotation,
    /// The one that would be upright, if a sensor has said so.
    pub sensor: Option<Rotation>,
    /// Whether the user lets the sensor decide; at first true.
    pub auto_rotate: bool,
}
