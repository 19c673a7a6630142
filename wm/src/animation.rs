//! How windows come and go.

use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_graphics::motion::{Pose, Tween};

/// No animation runs longer than this, before scaling.
const LONGEST: Duration = Duration::from_secs(10);

/// What the compositor plays as a window comes and goes. Where there is none, the change is immediate.
///
/// A share of the parent is a share of the screen.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
#[doc(alias = "windowAnimations")]
pub struct WindowAnimations {
    /// When it is first shown.
    pub enter: Option<Tween>,
    /// When it is removed. Only its last picture plays this; the window itself is gone at once.
    pub exit: Option<Tween>,
    /// When it is shown again after being hidden. With none, `enter` is played.
    pub show: Option<Tween>,
    /// When it is hidden, by its client or by the policy. With none, `exit` is played.
    pub hide: Option<Tween>,
}

impl WindowAnimations {
    /// One animation for appearing and one for disappearing.
    pub fn new(enter: Tween, exit: Tween) -> Self {
        Self { enter: Some(enter), exit: Some(exit), show: None, hide: None }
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
    tween: Tween,
    scale: f64,
    start: Duration,
    pub(crate) end: Duration,
}

impl Playing {
    /// Nothing, if it would take no time.
    pub(crate) fn start(tween: Option<Tween>, now: Duration, scale: f64) -> Option<Self> {
        let tween = tween?;
        let length = tween.duration().min(LONGEST).mul_f64(scale);
        (!length.is_zero()).then(|| Self { tween, scale, start: now, end: now.saturating_add(length) })
    }

    pub(crate) fn pose(&self, now: Duration, size: Size, parent: Size) -> Pose {
        self.tween.pose_at(now.min(self.end).saturating_sub(self.start).div_f64(self.scale), size, parent)
    }
}
