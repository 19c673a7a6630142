//! App transitions: collecting changes of visibility, waiting for what opens to draw, and playing them together.

use std::time::Duration;

use viewloom_graphics::Size;
use viewloom_graphics::motion::{Pose, Tween};

use super::WindowServer;
use super::stack::{Activity, Phase, Stack};
use crate::animation::Playing;
use crate::transition::Pair;
use crate::{TransitionKind, TransitionState, TransitionStyle, WindowFlags, WindowType, lock};

/// How long a transition waits for activities to draw.
const PATIENCE: Duration = Duration::from_secs(5);
const WALLPAPER_PATIENCE: Duration = Duration::from_millis(500);

#[derive(Debug, Default)]
pub(super) enum Transition {
    #[default]
    Idle,
    Pending(Pending),
    Running {
        kind: TransitionKind,
        /// Of the opening activities and of the closing ones.
        animations: [Option<Playing>; 2],
        end: Duration,
    },
}

#[derive(Debug)]
pub(super) struct Pending {
    kind: TransitionKind,
    style: TransitionStyle,
    custom: Option<Pair>,
    since: Duration,
    is_ready: bool,
}

impl Transition {
    pub(super) fn is_pending(&self) -> bool {
        matches!(self, Self::Pending(_))
    }

    pub(super) fn uncovers(&self) -> bool {
        matches!(self, Self::Pending(Pending { kind, .. }) | Self::Running { kind, .. } if kind.uncovers())
    }

    /// When it ends, if it is running.
    pub(super) fn end(&self) -> Option<Duration> {
        if let Self::Running { end, .. } = self { Some(*end) } else { None }
    }

    /// When it next stops waiting for something.
    pub(super) fn deadline(&self, now: Duration) -> Option<Duration> {
        let Self::Pending(pending) = self else { return None };
        let [soon, last] = [WALLPAPER_PATIENCE, PATIENCE].map(|wait| pending.since.saturating_add(wait));
        Some(if now < soon { soon } else { last })
    }

    pub(super) fn pose(&self, phase: Phase, now: Duration, screen: Size) -> Pose {
        match (self, phase) {
            (Self::Running { animations: [Some(playing), _], .. }, Phase::Opening)
            | (Self::Running { animations: [_, Some(playing)], .. }, Phase::Closing) => {
                playing.pose(now, screen, screen)
            }
            _ => Pose::REST,
        }
    }
}

impl Stack {
    /// Returns whether it started one.
    pub(super) fn start_transition_if_ready(&mut self) -> bool {
        let Transition::Pending(pending) = &self.transition else { return false };
        let waited = self.now.saturating_sub(pending.since);
        let mut opening = self.activities.iter().filter(|activity| activity.phase == Phase::Opening);
        let shows_wallpaper = |phase| {
            self.windows
                .iter()
                .any(|window| window.has(WindowFlags::SHOW_WALLPAPER) && self.phase(window) == phase)
        };
        let waits_for_wallpaper = waited < WALLPAPER_PATIENCE
            && shows_wallpaper(Phase::Opening)
            && self.windows.iter().any(|window| window.is(WindowType::WALLPAPER) && !window.is_drawn());
        let can_start =
            pending.is_ready && !waits_for_wallpaper && opening.all(|activity| self.has_picture(activity));
        if !can_start && waited < PATIENCE {
            return false;
        }
        let kind = pending.kind;
        let variant = kind.over_wallpaper(shows_wallpaper(Phase::Opening), shows_wallpaper(Phase::Closing));
        let chosen = pending.custom.as_ref().or(pending.style.get(variant)).or(pending.style.get(kind));
        let is_seen =
            |activity: &Activity| activity.phase != Phase::Still && !self.is_frozen(activity.display);
        let tweens = chosen.filter(|_| self.activities.iter().any(is_seen)).cloned().unwrap_or_default();
        let animations = tweens.map(|tween| Playing::start(tween, self.now, self.transition_scale));
        let end = animations.iter().flatten().map(|playing| playing.end).max().unwrap_or(self.now);
        self.transition = Transition::Running { kind, animations, end };
        true
    }

    /// Whether an activity has drawn all its windows, or has a placeholder.
    fn has_picture(&self, activity: &Activity) -> bool {
        let own = |starting: bool| {
            self.windows.iter().filter(move |window| {
                window.activity() == Some(activity.token)
                    && window.is_on_screen()
                    && window.is_starting() == starting
            })
        };
        [true, false]
            .into_iter()
            .any(|starting| own(starting).next().is_some() && own(starting).all(|w| w.is_drawn()))
    }

    pub(super) fn finish_transition_if_over(&mut self) {
        if self.transition.end().is_some_and(|end| end <= self.now) {
            self.finish_transition();
        }
    }

    /// Cuts short the transition that is running, if one is.
    pub(super) fn finish_transition(&mut self) {
        if self.transition.end().is_some() {
            self.transition = Transition::Idle;
            for rank in 0..self.activities.len() {
                match self.activities[rank].phase {
                    Phase::Closing => self.hide_activity(rank),
                    _ => self.activities[rank].phase = Phase::Still,
                }
            }
        }
    }
}

/// App transitions.
impl WindowServer {
    /// Begins a transition, and cuts short one that is running. Until it runs, activities that are added or shown
    /// may draw but are not seen, and those that are hidden or removed stay in the picture.
    ///
    /// If one is pending already it keeps its kind and style, unless that is `None` or a close that this reopens.
    /// It runs after [`execute_transition`](Self::execute_transition), or in 5 seconds at the latest.
    #[doc(alias = "prepareAppTransition")]
    pub fn prepare_transition(&self, kind: TransitionKind, style: &TransitionStyle) {
        self.change(|stack| {
            stack.finish_transition();
            let since = stack.now;
            match &mut stack.transition {
                Transition::Pending(pending) if !kind.replaces(pending.kind) => {
                    (pending.since, pending.is_ready) = (since, false);
                }
                other => {
                    let style = style.clone();
                    *other =
                        Transition::Pending(Pending { kind, style, custom: None, since, is_ready: false });
                }
            }
        });
    }

    /// Replaces the animations of the pending transition, if there is one.
    #[doc(alias = "overridePendingTransition")]
    pub fn override_pending_transition(&self, enter: Option<Tween>, exit: Option<Tween>) {
        self.override_pending_style(&TransitionStyle::default().with(TransitionKind::None, enter, exit));
    }

    /// The same, with the animations that `style` has for [`TransitionKind::None`], which is how they can come from
    /// another process.
    pub fn override_pending_style(&self, style: &TransitionStyle) {
        self.change_pending(|pending| {
            pending.custom = Some(style.get(TransitionKind::None).cloned().unwrap_or_default())
        });
    }

    /// Lets the pending transition run, as soon as each opening activity has drawn or has a starting window.
    #[doc(alias = "executeAppTransition")]
    pub fn execute_transition(&self) {
        self.change_pending(|pending| pending.is_ready = true);
    }

    fn change_pending(&self, change: impl FnOnce(&mut Pending)) {
        self.change(|stack| {
            if let Transition::Pending(pending) = &mut stack.transition {
                change(pending);
            }
        });
    }

    /// How far the present transition has come.
    pub fn transition_state(&self) -> TransitionState {
        match &lock(&self.0.shared.state).stack.transition {
            Transition::Idle => TransitionState::Idle,
            Transition::Pending(pending) if pending.is_ready => TransitionState::Ready,
            Transition::Pending(_) => TransitionState::Prepared,
            Transition::Running { .. } => TransitionState::Running,
        }
    }
}
