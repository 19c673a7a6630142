//! How one activity gives way to another.

use serde::{Deserialize, Serialize};
use viewloom_graphics::motion::Tween;

use crate::recording::Motion;

/// Why activities change places.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum TransitionKind {
    /// They change together, with no animation.
    #[default]
    None,
    /// An activity starts in the same task.
    ActivityOpen,
    /// An activity finishes, and its task goes on.
    ActivityClose,
    /// A new task starts.
    TaskOpen,
    /// A task's last activity finishes.
    TaskClose,
    /// A task comes to the front.
    TaskToFront,
    /// A task goes to the back.
    TaskToBack,
    /// The wallpaper comes into view. The server chooses this and the next three by itself.
    WallpaperOpen,
    /// The wallpaper goes out of view.
    WallpaperClose,
    /// An activity opens, and both show the wallpaper.
    WallpaperIntraOpen,
    /// An activity closes, and both show the wallpaper.
    WallpaperIntraClose,
}

impl TransitionKind {
    /// Whether what closes lay above what opens.
    pub(crate) fn uncovers(self) -> bool {
        matches!(self, Self::ActivityClose | Self::TaskClose | Self::TaskToBack)
    }

    pub(crate) fn replaces(self, pending: Self) -> bool {
        matches!(
            (pending, self),
            (Self::None, _) | (Self::ActivityClose, Self::ActivityOpen) | (Self::TaskClose, Self::TaskOpen)
        )
    }

    /// The variant for activities that do or do not show the wallpaper.
    pub(crate) fn over_wallpaper(self, opening_shows: bool, closing_shows: bool) -> Self {
        match (opening_shows, closing_shows) {
            _ if self == Self::None => self,
            (true, true) if self.uncovers() => Self::WallpaperIntraClose,
            (true, true) => Self::WallpaperIntraOpen,
            (true, false) => Self::WallpaperOpen,
            (false, true) => Self::WallpaperClose,
            (false, false) => self,
        }
    }
}

/// The animations of the opening activities and of the closing ones.
pub(crate) type Pair = [Option<Motion>; 2];

/// The animations for each kind of transition. The default has none.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TransitionStyle(Vec<(TransitionKind, Pair)>);

impl TransitionStyle {
    /// The same, with `enter` for the activities that open in a transition of this kind and `exit` for those that
    /// close. A wallpaper variant that is given neither plays the animations of the kind that was prepared.
    #[must_use]
    pub fn with(mut self, kind: TransitionKind, enter: Option<Tween>, exit: Option<Tween>) -> Self {
        self.0.retain(|entry| entry.0 != kind);
        if enter.is_some() || exit.is_some() {
            self.0.push((kind, [enter, exit].map(|tween| tween.map(Motion::Tween))));
        }
        self
    }

    pub(crate) fn get(&self, kind: TransitionKind) -> Option<&Pair> {
        self.0.iter().find(|entry| entry.0 == kind).map(|entry| &entry.1)
    }
}

/// How far an app transition has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TransitionState {
    /// There is none.
    Idle,
    /// Changes of visibility are being collected.
    Prepared,
    /// It waits for the opening activities to draw.
    Ready,
    /// Its animations are playing.
    Running,
}
