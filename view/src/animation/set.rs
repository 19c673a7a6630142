//! Descriptions of how named properties change, alone or in sets.

use std::rc::Rc;
use std::time::Duration;

use viewloom_graphics::motion::Interpolator;
use viewloom_graphics::{Color, Path};

use super::Animatable;
use super::timing::Timing;

/// The value of a property at one moment.
#[derive(Clone, Debug)]
pub(crate) enum Sample {
    Number(f32),
    Color(Color),
    Path(Rc<Path>),
}

impl Sample {
    fn between(&self, to: &Self, fraction: f32) -> Self {
        let nearer = || if fraction < 0.5 { self.clone() } else { to.clone() };
        match (self, to) {
            (Self::Number(from), Self::Number(to)) => Self::Number(from.between(*to, fraction)),
            (Self::Color(from), Self::Color(to)) => Self::Color(from.between(*to, fraction)),
            (Self::Path(from), Self::Path(to)) => {
                from.morph(to, fraction).map_or_else(nearer, |path| Self::Path(Rc::new(path)))
            }
            _ => nearer(),
        }
    }
}

/// What an animator moves.
pub(crate) trait Target {
    fn get(&mut self, property: &str) -> Option<Sample>;
    fn set(&mut self, property: &Rc<str>, value: Sample);
}

#[derive(Clone, Debug)]
pub(super) struct Keyframe {
    pub(super) fraction: f32,
    /// `None` is what the property has when its animator begins.
    pub(super) value: Option<Sample>,
    /// For the way here from the one before.
    pub(super) interpolator: Interpolator,
}

#[derive(Clone, Debug)]
pub(super) struct Track {
    pub(super) property: Rc<str>,
    /// At least two.
    pub(super) keyframes: Vec<Keyframe>,
    pub(super) timing: Timing,
    done: bool,
}

impl Track {
    pub(super) fn new(property: &str, keyframes: Vec<Keyframe>) -> Self {
        Self { property: property.into(), keyframes, timing: Timing::default(), done: false }
    }

    /// Through `values` at equal steps. A lone one is reached from the present value.
    pub(super) fn through(property: &str, values: impl IntoIterator<Item = Option<Sample>>) -> Self {
        let mut values: Vec<_> = values.into_iter().collect();
        while values.len() < 2 {
            values.insert(0, None);
        }
        let steps = (values.len() - 1) as f32;
        let keyframe = |(index, value)| Keyframe {
            fraction: index as f32 / steps,
            value,
            interpolator: Interpolator::Linear,
        };
        Self::new(property, values.into_iter().enumerate().map(keyframe).collect())
    }

    fn end(&self) -> Duration {
        let plays = self.timing.repeats.map(|repeats| repeats.saturating_add(1));
        plays.map_or(Duration::MAX, |plays| {
            self.timing.duration.saturating_mul(plays).saturating_add(self.timing.delay)
        })
    }

    fn apply(&mut self, target: &mut dyn Target, elapsed: Duration) {
        let Some(played) = elapsed.checked_sub(self.timing.delay).filter(|_| !self.done) else { return };
        for keyframe in self.keyframes.iter_mut().filter(|keyframe| keyframe.value.is_none()) {
            keyframe.value = target.get(&self.property).or(Some(Sample::Number(0.0)));
        }
        let fraction;
        (fraction, self.done) = self.timing.sample(played);
        let next = self.keyframes.partition_point(|keyframe| keyframe.fraction <= fraction);
        let next = next.clamp(1, self.keyframes.len() - 1);
        let (from, to) = (&self.keyframes[next - 1], &self.keyframes[next]);
        let share = if to.fraction > from.fraction {
            (fraction - from.fraction) / (to.fraction - from.fraction)
        } else {
            1.0
        };
        if let Some((start, end)) = from.value.as_ref().zip(to.value.as_ref()) {
            target.set(&self.property, start.between(end, to.interpolator.interpolate(share)));
        }
    }
}

/// How some properties of a view change over time. Play it with [`Cx::play`](crate::Cx::play).
///
/// A view has the properties `alpha`, `x`, `y`, `translationX`, `translationY`, `translationZ`, `elevation`,
/// `scaleX`, `scaleY`, `rotation`, `pivotX`, `pivotY`, `scrollX`, `scrollY` and `backgroundColor`. The values of
/// any other are reported as [`AnimatedValue`](crate::events::AnimatedValue).
///
/// ```
/// use std::time::Duration;
/// use viewloom_view::animation::AnimatorSet;
///
/// let shake = AnimatorSet::of("translationX", [0.0, -12.0, 12.0, 0.0]).with_repeat(2, false);
/// let leave = AnimatorSet::of("alpha", [0.0]).with_duration(Duration::from_millis(100));
/// assert_eq!(AnimatorSet::sequence([shake, leave]).duration(), Duration::from_secs(1));
/// ```
#[derive(Clone, Debug, Default)]
#[doc(alias("ObjectAnimator", "PropertyValuesHolder"))]
pub struct AnimatorSet {
    /// By rising delay, so that a later one has the last word on a property.
    pub(super) tracks: Vec<Track>,
}

impl AnimatorSet {
    /// Takes a property through `values` in 300 ms. A lone value is reached from the present one.
    #[doc(alias = "ofFloat")]
    pub fn of(property: &str, values: impl IntoIterator<Item = f32>) -> Self {
        Self { tracks: vec![Track::through(property, values.into_iter().map(Sample::Number).map(Some))] }
    }

    /// As [`of`](Self::of), for colours.
    #[doc(alias = "ofArgb")]
    pub fn of_colors(property: &str, values: impl IntoIterator<Item = Color>) -> Self {
        Self { tracks: vec![Track::through(property, values.into_iter().map(Sample::Color).map(Some))] }
    }

    /// Starts all `parts` at once.
    #[doc(alias = "playTogether")]
    pub fn together(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut all = Self::default();
        for track in parts.into_iter().flat_map(|part| part.tracks) {
            let index = all.tracks.partition_point(|other| other.timing.delay <= track.timing.delay);
            all.tracks.insert(index, track);
        }
        all
    }

    /// Starts each of `parts` when the one before has ended.
    #[doc(alias = "playSequentially")]
    pub fn sequence(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut start = Duration::ZERO;
        Self::together(parts.into_iter().map(|part| {
            let part = part.with_delay(start);
            start = start.max(part.duration());
            part
        }))
    }

    pub(super) fn changed(mut self, mut change: impl FnMut(&mut Timing)) -> Self {
        self.tracks.iter_mut().for_each(|track| change(&mut track.timing));
        self
    }

    /// The same, with each play of each part taking this long. The parts start when they did.
    #[must_use]
    pub fn with_duration(self, duration: Duration) -> Self {
        self.changed(|timing| timing.duration = duration)
    }

    /// The same, starting this much later.
    #[must_use]
    pub fn with_delay(self, delay: Duration) -> Self {
        self.changed(|timing| timing.delay = timing.delay.saturating_add(delay))
    }

    /// The same, with every part following this curve.
    #[must_use]
    pub fn with_interpolator(self, interpolator: Interpolator) -> Self {
        self.changed(|timing| timing.interpolator = interpolator)
    }

    /// The same, with every part played `count` more times, or with `None` endlessly: backwards every other time,
    /// if it `reverses`.
    #[must_use]
    pub fn with_repeat(self, count: impl Into<Option<u32>>, reverses: bool) -> Self {
        let repeats = count.into();
        self.changed(|timing| (timing.repeats, timing.reverses) = (repeats, reverses))
    }

    /// How long it takes until its last part has ended; [`Duration::MAX`] if it never does.
    #[doc(alias = "getTotalDuration")]
    pub fn duration(&self) -> Duration {
        self.tracks.iter().map(Track::end).max().unwrap_or_default()
    }

    pub(crate) fn properties(&self) -> impl Iterator<Item = &str> {
        self.tracks.iter().map(|track| &*track.property)
    }

    /// Brings `target` to the moment `elapsed` after the start, and returns whether that is the end. This uses
    /// the set up, so play a clone.
    pub(crate) fn apply(&mut self, target: &mut dyn Target, elapsed: Duration) -> bool {
        self.tracks.iter_mut().for_each(|track| track.apply(target, elapsed));
        self.tracks.iter().all(|track| track.done)
    }
}
