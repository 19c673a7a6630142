//! `<animation-list>`.

use std::time::Duration;

use viewloom_resources::Diagnostic;
use viewloom_resources::android::attr;

use super::Drawable;
use super::attrs::Attrs;
use super::fade::sooner;
use super::forward::forward;
use super::loader::Loader;
use super::switcher::Switcher;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Playback {
    #[default]
    Stopped,
    /// It starts with the next frame.
    Waiting,
    Since(Duration),
}

/// Shows frames one after another. It rests on the first until it is [started](Self::start).
#[doc(alias = "animation-list")]
#[derive(Debug, Default)]
pub struct AnimationDrawable {
    /// When each frame ends, from the start of a round.
    ends: Vec<Duration>,
    frames: Switcher,
    one_shot: bool,
    playback: Playback,
}

impl AnimationDrawable {
    /// An animation that repeats, with no frames yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a frame that shows for `duration`.
    #[must_use]
    #[doc(alias = "addFrame")]
    pub fn with_frame(mut self, frame: impl Into<Box<dyn Drawable>>, duration: Duration) -> Self {
        self.push(frame.into(), duration);
        self
    }

    /// Sets whether it plays once and rests on its last frame.
    #[must_use]
    #[doc(alias = "setOneShot")]
    pub fn with_one_shot(self, one_shot: bool) -> Self {
        Self { one_shot, ..self }
    }

    /// Plays from the first frame, unless it is running.
    pub fn start(&mut self) {
        if !self.is_running() {
            self.playback = Playback::Waiting;
        }
    }

    /// Rests on the present frame.
    pub fn stop(&mut self) {
        self.playback = Playback::Stopped;
    }

    /// Whether it has been started and has neither been stopped nor come to its end.
    #[doc(alias = "isRunning")]
    pub fn is_running(&self) -> bool {
        self.playback != Playback::Stopped
    }

    fn push(&mut self, frame: Box<dyn Drawable>, duration: Duration) {
        self.frames.push(frame);
        self.frames.select(self.frames.selected().or(Some(0)));
        self.ends.push(self.ends.last().map_or(duration, |end| end.saturating_add(duration)));
    }

    pub(super) fn read(loader: &mut Loader<'_>, attrs: &Attrs) -> Result<Self, Diagnostic> {
        let one_shot = attrs.bool(attr::oneshot).unwrap_or(false);
        let mut animation = Self { frames: Switcher::read(attrs), one_shot, ..Self::default() };
        loader.each(attrs, &["item"], |loader, item| {
            let duration = item.millis(attr::duration).ok_or_else(|| item.lacks("android:duration"))?;
            loader.content(item).map(|frame| animation.push(frame, duration))
        })?;
        Ok(animation)
    }

    /// Shows the frame for `now`, and returns when the next is due.
    fn advance(&mut self, now: Duration) -> Option<Duration> {
        let start = match self.playback {
            Playback::Stopped => return None,
            Playback::Waiting => now,
            Playback::Since(start) => start,
        };
        let (elapsed, round) = (now.saturating_sub(start), self.ends.last().copied().unwrap_or_default());
        if round.is_zero() || self.ends.len() == 1 || (self.one_shot && elapsed >= round) {
            self.frames.select(self.ends.len().checked_sub(1));
            self.stop();
            return None;
        }
        self.playback = Playback::Since(start);
        let position = Duration::from_nanos((elapsed.as_nanos() % round.as_nanos()) as u64);
        let index = self.ends.partition_point(|&end| end <= position);
        self.frames.select(Some(index));
        Some(now.saturating_add(self.ends[index] - position))
    }
}

impl Drawable for AnimationDrawable {
    forward!(frames: draw, intrinsic_size, padding, opaque_rect, outline);
    forward!(frames: set_state, set_level, set_layout_direction, set_alpha, set_tint, set_hotspot);

    fn animate(&mut self, now: Duration) -> Option<Duration> {
        sooner(self.advance(now), self.frames.animate(now))
    }
}
