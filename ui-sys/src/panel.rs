//! What every kind of display device can do.

use std::fmt::Debug;
use std::time::Duration;

use crate::{Picture, PictureFormat, Region};

/// A display device. Once it is open, nothing that happens to it is an error: one that has gone shows nothing.
pub trait Panel: Debug + Send {
    /// The visible width and height in pixels.
    fn size(&self) -> (u32, u32);

    /// The width and height in millimetres, if the driver gives any.
    fn physical_size(&self) -> Option<(u32, u32)>;

    /// The time between refreshes; that of 60 Hz if the driver's timings are not believable.
    fn refresh_interval(&self) -> Duration;

    /// The picture format that is cheapest to show.
    fn preferred_format(&self) -> PictureFormat;

    /// Its driver, its mode and how frames reach it, in a line for people.
    fn describe(&self) -> String;

    /// Shows `picture`, which differs from the last one in `changed`. Those are in its own, unturned coordinates.
    ///
    /// With two pages, this first waits until the last frame is on screen, for a tenth of a second at most.
    fn present(&mut self, picture: &Picture<'_>, changed: &[Region]);

    /// Powers the panel up or down, where the driver can.
    fn set_power(&mut self, on: bool);

    /// Leaves the screen to another console (`false`), or takes it again. Present all of the picture after that.
    fn set_active(&mut self, active: bool);

    /// Looks again at what is plugged in, and returns whether the device is still there. Its size may have changed,
    /// so present all of the picture after that.
    fn probe(&mut self) -> bool;
}

/// What to ask of a display device. By default, all is left to it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PanelOptions {
    /// For a framebuffer, its true depth, if the driver misreports that. For DRM, the depth to use.
    pub bits_per_pixel: Option<u32>,
    /// Whether to flip between two pages, rather than write to the one on screen.
    pub flip: Option<bool>,
    /// Whether to dither a 32-bit picture on a 16-bit panel.
    pub dither: bool,
    /// For DRM: a connector, such as `HDMI-A-1`.
    pub connector: Option<String>,
    /// For DRM: the width and height of a mode, and its rate in hertz.
    pub mode: Option<(u32, u32, Option<u32>)>,
}

/// What the page that is not on screen lacks.
#[derive(Debug)]
pub(crate) struct Backlog {
    regions: Vec<Region>,
    /// The frames that must still be copied whole, since a page holds nothing of ours.
    blank_pages: u8,
}

impl Backlog {
    pub(crate) fn new() -> Self {
        Self { regions: Vec::new(), blank_pages: 2 }
    }

    /// Passes `copy` all that the hidden page needs for this frame, on the understanding that the pages then swap.
    pub(crate) fn settle(&mut self, changed: &[Region], mut copy: impl FnMut(Region)) {
        if self.blank_pages > 0 {
            self.blank_pages -= 1;
            copy(Region::EVERYTHING);
        } else {
            let is_new = |old: &&Region| !changed.iter().any(|new| new.contains(**old));
            self.regions.iter().filter(is_new).chain(changed).copied().for_each(copy);
        }
        self.regions.clear();
        self.regions.extend(changed);
    }
}

/// The longest wait for a frame to reach the screen.
pub(crate) const FLIP_PATIENCE: Duration = Duration::from_millis(100);

/// `seconds`, or the interval of 60 Hz if that would be less than 20 Hz or more than 250.
pub(crate) fn believable_interval(seconds: f64) -> Duration {
    Duration::from_secs_f64(if (0.004..=0.05).contains(&seconds) { seconds } else { 1.0 / 60.0 })
}
