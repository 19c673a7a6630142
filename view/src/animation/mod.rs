//! Values and view properties that change over time.
//!
//! Start one with [`Cx::animate`], [`Cx::animate_value`] or [`Cx::play`]. A view animation, which changes only how
//! a view is drawn, starts with [`Ui::start_animation`]. All run on the frame clock of their window, which rests
//! again when they end.
//!
//! ```
//! use std::time::Duration;
//! use viewloom_view::{Cx, Handle, Visibility};
//!
//! fn dismiss<A: 'static>(cx: &mut Cx<A>, banner: Handle) {
//!     cx.animate(banner)
//!         .alpha(0.0)
//!         .translation(0.0, -48.0)
//!         .duration(Duration::from_millis(200))
//!         .on_end(move |_, cx| cx.edit(banner).set_visibility(Visibility::Gone))
//!         .start();
//! }
//! ```

mod clock;
mod group;
mod layout;
mod play;
mod pose;
mod properties;
mod set;
mod set_xml;
mod timing;
mod value;
mod xml;

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

pub use viewloom_graphics::motion::{Interpolator, Length, Pose, Tween};

pub(crate) use self::clock::Animations;
use self::clock::Running;
pub(crate) use self::group::GroupMotion;
pub use self::layout::{AnimationOrder, LayoutAnimation};
pub use self::play::{OfSet, StateListAnimator};
pub(crate) use self::pose::Posing;
use self::properties::Property;
pub use self::set::AnimatorSet;
pub(crate) use self::set::{Sample, Target};
pub use self::value::Animatable;
pub use self::xml::{load_interpolator, load_tween, read_tween};
use crate::ui::expect;
use crate::{Cx, Handle, Ui};

/// Names an animation that has been started, to [cancel](Ui::cancel_animation) it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AnimationId(u64);

/// Marks an [`Animator`] of a view's properties.
#[derive(Debug)]
pub enum OfView {}

/// Marks an [`Animator`] of a value.
#[derive(Debug)]
pub enum OfValue {}

mod sealed {
    /// An animation whose timing is set on the [`Animator`](super::Animator).
    pub trait Timed {}
    impl Timed for super::OfView {}
    impl Timed for super::OfValue {}
}

/// An animation that is being described. By default it plays once, for 300 ms, slowly at both ends.
#[doc(alias("ValueAnimator", "ViewPropertyAnimator"))]
#[must_use = "an animation does nothing until `start` is called"]
pub struct Animator<'a, A, Of> {
    ui: &'a mut Ui,
    animation: Running,
    types: PhantomData<fn(A, Of)>,
}

impl<A: 'static> Cx<'_, A> {
    /// Describes an animation of the view's properties, from the values that they have when it begins.
    ///
    /// It takes each property over from any earlier animation. One that is left with none is cancelled.
    ///
    /// # Panics
    /// If the view has been removed.
    #[track_caller]
    pub fn animate<T>(&mut self, view: Handle<T>) -> Animator<'_, A, OfView> {
        expect(self.try_view(view));
        let mut animation = Running::new(self.owner.key);
        animation.view = Some(view.key);
        Animator { ui: self.ui, animation, types: PhantomData }
    }

    /// Describes an animation that calls `update` before each frame, with a value on its way between two others.
    #[doc(alias("ofFloat", "ofInt", "ofArgb", "addUpdateListener"))]
    pub fn animate_value<V: Animatable>(
        &mut self,
        from: V,
        to: V,
        mut update: impl FnMut(&mut A, &mut Cx<'_, A>, V) + 'static,
    ) -> Animator<'_, A, OfValue> {
        let owner = self.owner.key;
        let mut animation = Running::new(owner);
        animation.update = Some(Box::new(move |ui, fraction| {
            ui.with_owner(owner, |this, cx| update(this, cx, from.between(to, fraction)));
        }));
        Animator { ui: self.ui, animation, types: PhantomData }
    }
}

impl<A, Of: sealed::Timed> Animator<'_, A, Of> {
    /// Sets how long each play takes. With zero it jumps to its end.
    #[doc(alias = "setDuration")]
    pub fn duration(mut self, duration: Duration) -> Self {
        self.animation.timing.duration = duration;
        self
    }

    /// Sets how its speed changes during a play.
    #[doc(alias = "setInterpolator")]
    pub fn interpolator(mut self, interpolator: Interpolator) -> Self {
        self.animation.timing.interpolator = interpolator;
        self
    }

    /// Plays it `count` more times after the first.
    #[doc(alias = "setRepeatCount")]
    pub fn repeat(mut self, count: u32) -> Self {
        self.animation.timing.repeats = Some(count);
        self
    }

    /// Plays it until it is cancelled.
    #[doc(alias = "INFINITE")]
    pub fn repeat_forever(mut self) -> Self {
        self.animation.timing.repeats = None;
        self
    }

    /// Runs every second play backwards, where by default each starts afresh.
    #[doc(alias("setRepeatMode", "REVERSE"))]
    pub fn reversing(mut self) -> Self {
        self.animation.timing.reverses = true;
        self
    }
}

impl<A: 'static, Of> Animator<'_, A, Of> {
    /// Sets how long it waits before its first play.
    #[doc(alias = "setStartDelay")]
    pub fn delay(mut self, delay: Duration) -> Self {
        self.animation.timing.delay = delay;
        self
    }

    /// Calls `end` after its last value has been applied, unless it is cancelled first.
    #[doc(alias("withEndAction", "onAnimationEnd"))]
    pub fn on_end(mut self, end: impl FnOnce(&mut A, &mut Cx<'_, A>) + 'static) -> Self {
        let owner = self.animation.owner;
        self.animation.end = Some(Box::new(move |ui| _ = ui.with_owner(owner, end)));
        self
    }

    /// Starts it. Its time is counted from the next frame.
    pub fn start(self) -> AnimationId {
        self.ui.launch(self.animation)
    }
}

impl<A> Animator<'_, A, OfView> {
    /// Fades the view to this opacity, from 0 to 1.
    pub fn alpha(mut self, alpha: f32) -> Self {
        self.animation.properties.aim(Property::Alpha, [alpha, 0.0]);
        self
    }

    /// Moves the view to this offset from its frame, in pixels.
    #[doc(alias("translationX", "translationY"))]
    pub fn translation(mut self, x: f32, y: f32) -> Self {
        self.animation.properties.aim(Property::Translation, [x, y]);
        self
    }

    /// Takes the view to this scale.
    #[doc(alias("scaleX", "scaleY"))]
    pub fn scale(mut self, x: f32, y: f32) -> Self {
        self.animation.properties.aim(Property::Scale, [x, y]);
        self
    }

    /// Turns the view to this angle, in degrees clockwise.
    pub fn rotation(mut self, degrees: f32) -> Self {
        self.animation.properties.aim(Property::Rotation, [degrees, 0.0]);
        self
    }
}

impl<A> Animator<'_, A, OfValue> {
    /// Ties it to a view: it runs on the frames of that view's window, and is cancelled when the view is
    /// removed, so its closures never meet a stale handle to it.
    pub fn for_view<T>(mut self, view: Handle<T>) -> Self {
        self.animation.view = Some(view.key);
        self
    }
}

impl<A, Of> fmt::Debug for Animator<'_, A, Of> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Animator").field(&self.animation.timing).finish()
    }
}
