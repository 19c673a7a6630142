use std::sync::Arc;
use std::time::Duration;

use super::Interpolator;
use crate::{Matrix, PointF, Size};

/// A distance in a [`Tween`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Length {
    /// This many pixels.
    Pixels(f32),
    /// A share of the size of what is animated: `50%` in XML.
    OfSelf(f32),
    /// A share of the size of its parent: `50%p` in XML.
    OfParent(f32),
}

impl Length {
    /// No distance.
    pub const ZERO: Self = Self::Pixels(0.0);
    /// Half way across what is animated.
    pub const CENTER: Self = Self::OfSelf(0.5);

    fn resolve(self, own: i32, parent: i32) -> f32 {
        match self {
            Self::Pixels(pixels) => pixels,
            Self::OfSelf(share) => share * own as f32,
            Self::OfParent(share) => share * parent as f32,
        }
    }
}

/// How something is drawn at one moment of a [`Tween`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "Transformation")]
pub struct Pose {
    /// Where it is drawn, about its own top left corner.
    pub matrix: Matrix,
    /// Its opacity, from 0 to 1.
    pub alpha: f32,
}

impl Pose {
    /// Opaque and in place.
    pub const REST: Self = Self { matrix: Matrix::IDENTITY, alpha: 1.0 };

    /// This pose and then `next`. Their alphas multiply.
    #[must_use]
    pub fn then(self, next: Self) -> Self {
        Self { matrix: self.matrix.then(next.matrix), alpha: self.alpha * next.alpha }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Effect {
    Alpha { from: f32, to: f32 },
    Translate { from: [Length; 2], to: [Length; 2] },
    Scale { from: [f32; 2], to: [f32; 2], pivot: [Length; 2] },
    Rotate { from: f32, to: f32, pivot: [Length; 2] },
}

impl Effect {
    fn pose(self, progress: f32, size: Size, parent: Size) -> Pose {
        let mix = |from: f32, to: f32| from * (1.0 - progress) + to * progress;
        let point = |[x, y]: [Length; 2]| {
            PointF::new(x.resolve(size.width, parent.width), y.resolve(size.height, parent.height))
        };
        let matrix = match self {
            Self::Alpha { from, to } => return Pose { alpha: mix(from, to).clamp(0.0, 1.0), ..Pose::REST },
            Self::Translate { from, to } => {
                let (from, to) = (point(from), point(to));
                Matrix::translate(mix(from.x, to.x), mix(from.y, to.y))
            }
            Self::Scale { from, to, pivot } => {
                Matrix::scale(mix(from[0], to[0]), mix(from[1], to[1])).about(point(pivot))
            }
            Self::Rotate { from, to, pivot } => Matrix::rotate(mix(from, to)).about(point(pivot)),
        };
        Pose { matrix, ..Pose::REST }
    }
}

/// One effect and its timing.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Track {
    effect: Effect,
    offset: Duration,
    duration: Duration,
    interpolator: Interpolator,
    repeats: u32,
    reverses: bool,
    /// Whether it has an effect before it starts, and after it ends while other parts play on.
    holds: [bool; 2],
}

impl Track {
    fn end(&self) -> Duration {
        self.offset.saturating_add(self.duration).saturating_mul(self.repeats.saturating_add(1))
    }

    fn applies(&self, elapsed: Duration) -> bool {
        (self.holds[0] || elapsed >= self.offset) && (self.holds[1] || elapsed <= self.end())
    }

    /// As on Android, the offset is waited out before each repeat too.
    fn progress(&self, elapsed: Duration) -> f32 {
        let (round, share) = if elapsed >= self.end() {
            (self.repeats.into(), 1.0)
        } else {
            let period = self.offset.saturating_add(self.duration).as_nanos();
            let into = (elapsed.as_nanos() % period).saturating_sub(self.offset.as_nanos());
            (elapsed.as_nanos() / period, (into as f64 / self.duration.as_nanos().max(1) as f64) as f32)
        };
        self.interpolator.interpolate(if self.reverses && round % 2 == 1 { 1.0 - share } else { share })
    }
}

/// A description of how something fades, moves, grows and turns over time. Clones are cheap.
///
/// A new one takes no time, eases in and out, and holds its first pose until it starts. A window keeps the last
/// pose, and a view only [if asked to](Self::with_fill_after).
///
/// ```
/// use std::time::Duration;
/// use viewloom_graphics::Size;
/// use viewloom_graphics::motion::{Interpolator, Length, Tween};
///
/// let rise = Tween::translate([Length::ZERO, Length::OfSelf(1.0)], [Length::ZERO; 2]);
/// let enter = Tween::set([rise, Tween::alpha(0.0, 1.0)])
///     .with_duration(Duration::from_millis(200))
///     .with_interpolator(Interpolator::Linear);
///
/// let pose = enter.pose_at(Duration::from_millis(50), Size::new(100, 40), Size::new(800, 480));
/// assert_eq!((pose.matrix.ty, pose.alpha), (30.0, 0.25));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[doc(alias = "Animation")]
pub struct Tween {
    tracks: Arc<[Track]>,
    fills_after: bool,
}

impl Tween {
    fn of(effect: Effect) -> Self {
        let track = Track {
            effect,
            offset: Duration::ZERO,
            duration: Duration::ZERO,
            interpolator: Interpolator::default(),
            repeats: 0,
            reverses: false,
            holds: [true; 2],
        };
        Self { tracks: Arc::new([track]), fills_after: false }
    }

    /// Fades between two opacities.
    #[doc(alias = "AlphaAnimation")]
    pub fn alpha(from: f32, to: f32) -> Self {
        Self::of(Effect::Alpha { from, to })
    }

    /// Moves between two offsets, each given as `[x, y]`.
    #[doc(alias = "TranslateAnimation")]
    pub fn translate(from: [Length; 2], to: [Length; 2]) -> Self {
        Self::of(Effect::Translate { from, to })
    }

    /// Grows or shrinks about `pivot`.
    #[doc(alias = "ScaleAnimation")]
    pub fn scale(from: [f32; 2], to: [f32; 2], pivot: [Length; 2]) -> Self {
        Self::of(Effect::Scale { from, to, pivot })
    }

    /// Turns about `pivot`, in degrees clockwise.
    #[doc(alias = "RotateAnimation")]
    pub fn rotate(from: f32, to: f32, pivot: [Length; 2]) -> Self {
        Self::of(Effect::Rotate { from, to, pivot })
    }

    /// Plays all `parts` together, each with its own timing. The first is applied first.
    #[doc(alias = "AnimationSet")]
    pub fn set(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut tracks = Vec::new();
        parts.into_iter().for_each(|part| tracks.extend_from_slice(&part.tracks));
        Self { tracks: tracks.into(), fills_after: false }
    }

    fn changed(mut self, change: impl FnMut(&mut Track)) -> Self {
        Arc::make_mut(&mut self.tracks).iter_mut().for_each(change);
        self
    }

    /// The same, with every part taking this long.
    #[must_use]
    pub fn with_duration(self, duration: Duration) -> Self {
        self.changed(|track| track.duration = duration)
    }

    /// The same, with every part starting this much later.
    #[must_use]
    pub fn with_start_offset(self, offset: Duration) -> Self {
        self.changed(|track| track.offset = track.offset.saturating_add(offset))
    }

    /// The same, with every part following this curve.
    #[must_use]
    pub fn with_interpolator(self, interpolator: Interpolator) -> Self {
        self.changed(|track| track.interpolator = interpolator)
    }

    /// The same, with every part played `count` more times: backwards every other time, if it `reverses`.
    #[must_use]
    pub fn with_repeat(self, count: u32, reverses: bool) -> Self {
        self.changed(|track| (track.repeats, track.reverses) = (count, reverses))
    }

    /// The same, with every part showing its first pose while it waits to start, or not.
    #[must_use]
    #[doc(alias = "setFillBefore")]
    pub fn with_fill_before(self, fill: bool) -> Self {
        self.changed(|track| track.holds[0] = fill)
    }

    /// The same, with a view keeping the last pose. With `false`, a part of a set also lets go when it ends, and
    /// not only when the set does.
    #[must_use]
    #[doc(alias = "setFillAfter")]
    pub fn with_fill_after(self, fill: bool) -> Self {
        Self { fills_after: fill, ..self.changed(|track| track.holds[1] = fill) }
    }

    /// Whether a view keeps its last pose.
    pub fn fills_after(&self) -> bool {
        self.fills_after
    }

    /// How many plays of its longest part are over, `elapsed` after the start, not counting the last.
    pub fn repeats_at(&self, elapsed: Duration) -> u32 {
        self.tracks.iter().max_by_key(|track| track.end()).map_or(0, |track| {
            let period = track.offset.saturating_add(track.duration).as_nanos().max(1);
            (elapsed.as_nanos() / period).min(track.repeats.into()) as u32
        })
    }

    /// How long one play of its longest part takes, without its offset.
    pub fn play_duration(&self) -> Duration {
        self.tracks.iter().map(|track| track.duration).max().unwrap_or_default()
    }

    /// How long it takes until its last part has ended.
    #[doc(alias = "computeDurationHint")]
    pub fn duration(&self) -> Duration {
        self.tracks.iter().map(Track::end).max().unwrap_or_default()
    }

    /// The pose of something of this `size`, in a `parent` of that size, `elapsed` after the start.
    #[doc(alias = "getTransformation")]
    pub fn pose_at(&self, elapsed: Duration, size: Size, parent: Size) -> Pose {
        let tracks = self.tracks.iter().filter(|track| track.applies(elapsed));
        let poses = tracks.map(|track| track.effect.pose(track.progress(elapsed), size, parent));
        poses.fold(Pose::REST, Pose::then)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(tween: &Tween, millis: u64) -> Pose {
        tween.pose_at(Duration::from_millis(millis), Size::new(40, 20), Size::new(200, 100))
    }

    fn linear(tween: Tween) -> Tween {
        tween.with_duration(Duration::from_millis(100)).with_interpolator(Interpolator::Linear)
    }

    #[test]
    fn the_ends_are_held_and_repeats_wait_for_the_offset() {
        let fade = linear(Tween::alpha(0.0, 1.0)).with_start_offset(Duration::from_millis(50));
        assert_eq!([0, 50, 75, 999].map(|time| at(&fade, time).alpha), [0.0, 0.0, 0.25, 1.0]);
        let pulse = fade.with_repeat(1, true);
        assert_eq!(pulse.duration(), Duration::from_millis(300));
        assert_eq!([175, 225, 300].map(|time| at(&pulse, time).alpha), [1.0, 0.75, 0.0]);
    }

    #[test]
    fn a_set_applies_its_parts_in_order() {
        let shift = Tween::translate([Length::ZERO; 2], [Length::OfParent(0.1), Length::OfSelf(0.5)]);
        let grow = Tween::scale([1.0; 2], [2.0; 2], [Length::ZERO; 2]);
        let turn = Tween::rotate(0.0, 180.0, [Length::CENTER; 2]);
        let corner = |parts: [&Tween; 2]| {
            at(&linear(Tween::set(parts.map(Tween::clone))), 100).matrix.map_point(PointF::new(0.0, 0.0))
        };
        assert_eq!(corner([&shift, &grow]), PointF::new(40.0, 20.0));
        assert_eq!(corner([&grow, &shift]), PointF::new(20.0, 10.0));
        assert_eq!(corner([&grow, &turn]), PointF::new(40.0, 20.0));
    }

    #[test]
    fn extreme_times_are_safe() {
        let endless = Tween::alpha(0.0, 1.0).with_duration(Duration::MAX).with_repeat(u32::MAX, false);
        assert_eq!(at(&endless.with_start_offset(Duration::MAX), 5).alpha, 0.0);
        assert_eq!(at(&Tween::alpha(0.0, 1.0), 0).alpha, 1.0);
        assert_eq!(at(&Tween::set([]), 0), Pose::REST);
    }
}
