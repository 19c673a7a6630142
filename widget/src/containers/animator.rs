//! One child at a time, with an animation from each to the next.

use std::time::Duration;

use viewloom_context::Bundle;
use viewloom_graphics::motion::Tween;
use viewloom_resources::android::attr;
use viewloom_view::{Attributes, Change, EventCx, FrameLayout, FromAttributes, Handle, View, ViewNode};

use super::show;
use crate::time::Presence;

/// A [`FrameLayout`] that shows one of its children, and is as large as the largest.
#[derive(Debug)]
pub struct ViewAnimator {
    frame: FrameLayout,
    children: usize,
    displayed: usize,
    /// The child that shows.
    shown: Option<Handle>,
    /// For the child that comes, and for the one that goes.
    tweens: [Option<Tween>; 2],
    animates_first: bool,
    has_switched: bool,
}

deref!(ViewAnimator.frame: FrameLayout);

impl ViewAnimator {
    /// The place of the child that shows.
    #[doc(alias = "getDisplayedChild")]
    pub fn displayed_child(&self) -> usize {
        self.displayed
    }

    /// Shows a child. A place past the end means the first.
    #[doc(alias = "setDisplayedChild")]
    pub fn set_displayed_child(&mut self, index: usize) {
        self.displayed = if index < self.children { index } else { 0 };
    }

    /// Shows the next child, or after the last the first.
    #[doc(alias = "showNext")]
    pub fn show_next(&mut self) {
        self.set_displayed_child(self.displayed + 1);
    }

    /// Shows the child before, or before the first the last.
    #[doc(alias = "showPrevious")]
    pub fn show_previous(&mut self) {
        self.displayed = self.displayed.checked_sub(1).unwrap_or(self.children.saturating_sub(1));
    }

    /// Sets how a child comes, and how one goes.
    #[doc(alias("setInAnimation", "setOutAnimation"))]
    pub fn set_animations(&mut self, entering: impl Into<Option<Tween>>, leaving: impl Into<Option<Tween>>) {
        self.tweens = [entering.into(), leaving.into()];
    }

    fn switch(&mut self, cx: &mut EventCx<'_>, animated: bool) {
        let wanted = cx.children().nth(self.displayed);
        let old = std::mem::replace(&mut self.shown, wanted);
        if old == wanted {
            return;
        }
        let had_focus = cx.focused_child().is_some();
        let animated = animated
            && cx.is_attached()
            && (std::mem::replace(&mut self.has_switched, true) || self.animates_first);
        for (child, tween) in [wanted, old].into_iter().zip(&self.tweens) {
            let Some(child) = child else { continue };
            show(cx.ui(), child, Some(child) == wanted);
            match tween.clone().filter(|_| animated) {
                Some(tween) => cx.ui().start_animation(child, tween),
                None => cx.ui().clear_animation(child),
            }
        }
        wanted.filter(|_| had_focus).into_iter().for_each(|child| _ = cx.ui().request_focus(child));
    }
}

impl FromAttributes for ViewAnimator {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut frame = FrameLayout::default();
        frame.set_measure_all_children(attrs.bool(attr::measureAllChildren).unwrap_or(true));
        Self {
            frame,
            children: 0,
            displayed: 0,
            shown: None,
            tweens: [attr::inAnimation, attr::outAnimation].map(|attr| attrs.tween(attr)),
            animates_first: attrs.bool(attr::animateFirstView).unwrap_or(true),
            has_switched: false,
        }
    }
}

impl View for ViewAnimator {
    base!(frame);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.switch(cx, true);
        cx.request_layout();
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        match change {
            Change::ChildAdded(child) if self.shown != Some(child) => show(cx.ui(), child, false),
            Change::ChildRemoved(child) => _ = self.shown.take_if(|shown| *shown == child),
            _ => return,
        }
        // The same child goes on showing, or else the one that has taken its place.
        self.children = cx.children().len();
        let place = cx.children().position(|child| Some(child) == self.shown);
        self.displayed = place.unwrap_or(self.displayed.min(self.children.saturating_sub(1)));
        self.switch(cx, false);
    }

    fn on_save_state(&self, _: &ViewNode, state: &mut Bundle) {
        state.put("displayed", self.displayed);
    }

    fn on_restore_state(&mut self, cx: &mut EventCx<'_>, state: &Bundle) {
        self.set_displayed_child(state.get("displayed").unwrap_or(self.displayed));
        self.switch(cx, false);
    }
}

/// A [`ViewAnimator`] that can move on by itself. It rests while it is hidden.
#[derive(Debug)]
pub struct ViewFlipper {
    animator: ViewAnimator,
    interval: Duration,
    flipping: bool,
    waiting: bool,
    presence: Presence,
}

deref!(ViewFlipper.animator: ViewAnimator);

impl ViewFlipper {
    /// Starts or stops moving on.
    #[doc(alias("startFlipping", "stopFlipping"))]
    pub fn set_flipping(&mut self, flipping: bool) {
        self.flipping = flipping;
    }

    /// Whether it moves on by itself.
    #[doc(alias = "isFlipping")]
    pub fn is_flipping(&self) -> bool {
        self.flipping
    }

    /// Sets how long each child shows: 3 seconds by default, and at least a frame.
    #[doc(alias = "setFlipInterval")]
    pub fn set_flip_interval(&mut self, interval: Duration) {
        (self.interval, self.waiting) = (interval.max(Duration::from_millis(16)), false);
    }

    fn schedule(&mut self, cx: &mut EventCx<'_>) {
        let runs = self.flipping && self.animator.children > 1 && self.presence.shows(cx);
        if !std::mem::replace(&mut self.waiting, runs) || !runs {
            cx.set_timer(runs.then_some(self.interval));
        }
    }
}

impl FromAttributes for ViewFlipper {
    fn from_attributes(attrs: &Attributes) -> Self {
        let mut flipper = Self {
            animator: ViewAnimator::from_attributes(attrs),
            interval: Duration::ZERO,
            flipping: attrs.bool(attr::autoStart).unwrap_or(false),
            waiting: false,
            presence: Presence::default(),
        };
        flipper.set_flip_interval(Duration::from_millis(
            attrs.int(attr::flipInterval).unwrap_or(3000).max(0) as u64,
        ));
        flipper
    }
}

impl View for ViewFlipper {
    base!(animator);

    fn on_edited(&mut self, cx: &mut EventCx<'_>) {
        self.animator.on_edited(cx);
        self.schedule(cx);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        self.animator.on_change(cx, change);
        if self.presence.hears(change)
            || matches!(change, Change::Detached | Change::ChildAdded(_) | Change::ChildRemoved(_))
        {
            self.schedule(cx);
        }
    }

    fn on_timer(&mut self, cx: &mut EventCx<'_>) {
        self.waiting = false;
        self.animator.show_next();
        self.on_edited(cx);
    }
}
