//! How windows come and go.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use viewloom_graphics::Size;
use viewloom_graphics::motion::{Pose, Tween};

use crate::recording::Motion;

/// No animation runs longer than this, before scaling.
pub(crate) const LONGEST: Duration = Duration::from_secs(10);

/// What the compositor plays as a window comes and goes. Where there is none, the change is immediate.
///
/// A share of the parent is a share of the screen.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
#[doc(alias = "windowAnimations")]
#[serde(from = "[Option<Motion>; 4]", into = "[Option<Motion>; 4]")]
pub struct WindowAnimations {
    /// When it is first shown.
    pub enter: Option<Tween>,
    /// When it is removed. Only its last picture plays this; the window itself is gone at once.
    pub exit: Option<Tween>,
    /// When it is shown again after being hidden. With none, `enter` is played.
    pub show: Option<Tween>,
    /// When it is hidden, by its client or by the policy. With none, `exit` is played.
    pub hide: Option<Tween>,
    /// Those four, as they came from another process.
    recorded: Option<Box<[Option<Motion>; 4]>>,
}

impl From<[Option<Motion>; 4]> for WindowAnimations {
    fn from(recorded: [Option<Motion>; 4]) -> Self {
        Self { recorded: Some(Box::new(recorded)), ..Self::default() }
    }
}

impl From<WindowAnimations> for [Option<Motion>; 4] {
    fn from(WindowAnimations { enter, exit, show, hide, recorded }: WindowAnimations) -> Self {
        recorded.map_or_else(
            || [enter, exit, show, hide].map(|tween| tween.map(Motion::Tween)),
            |recorded| *recorded,
        )
    }
}

impl WindowAnimations {
    /// One animation for appearing and one for disappearing.
    pub fn new(enter: Tween, exit: Tween) -> Self {
        Self { enter: Some(enter), exit: Some(exit), ..Self::default() }
    }

    pub(crate) fn recorded(&self, occasion: Occasion) -> Option<Motion> {
        let [enter, exit, show, hide] = self.recorded.as_deref()?.each_ref().map(Option::as_ref);
        match occasion {
            Occasion::Enter => enter,
            Occasion::Exit => exit,
            Occasion::Show => show.or(enter),
            Occasion::Hide => hide.or(exit),
        }
        .cloned()
    }

    /// The animation for `occasion`.
    pub fn get(&self, occasion: Occasion) -> Option<&Tween> {
        match occasion {
            Occasion::Enter => self.enter.as_ref(),
            Occasion::Exit => self.exit.as_ref(),
            Occasion::Show => self.show.as_ref().or(self.enter.as_ref()),
            Occasion::Hide => self.hide.as_ref().or(self.exit.as_ref()),
        }
    }
}

/// Why a window is animated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Occasion {
    /// It is shown for the first time.
    Enter,
    /// It was removed.
    Exit,
    /// It is shown again.
    Show,
    /// It was hidden.
    Hide,
}

/// An animation that has started.
#[derive(Clone, Debug)]
pub(crate) struct Playing {
    tween: Motion,
    scale: f64,
    start: Duration,
    pub(crate) end: Duration,
}

impl Playing {
    /// Nothing, if it would take no time.
    pub(crate) fn start(tween: Option<Motion>, now: Duration, scale: f64) -> Option<Self> {
        let tween = tween?;
        let length = tween.duration().min(LONGEST).mul_f64(scale);
        (!length.is_zero()).then(|| Self { tween, scale, start: now, end: now.saturating_add(length) })
    }

    pub(crate) fn pose(&self, now: Duration, size: Size, parent: Size) -> Pose {
        self.tween.pose_at(now.min(self.end).saturating_sub(self.start).div_f64(self.scale), size, parent)
    }
}
