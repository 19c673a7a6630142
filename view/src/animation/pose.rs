//! View animations, which change how a view is drawn and nothing else.

use std::time::Duration;

use viewloom_graphics::motion::{Pose, Tween};
use viewloom_graphics::{Matrix, Size};

use crate::events::AnimationEvent;
use crate::handle::ViewKey;
use crate::{Edit, Handle, Ui, ViewNode};

/// A tween, and how far it has come.
#[derive(Clone)]
pub(crate) struct Playback {
    tween: Tween,
    /// Fixed by its first frame.
    began: Option<Duration>,
    repeats: u32,
    pub(crate) pose: Pose,
    pub(super) ended: bool,
}

impl Playback {
    pub(super) fn new(tween: Tween) -> Self {
        Self { tween, began: None, repeats: 0, pose: Pose::REST, ended: false }
    }

    /// Moves on to `now`, and returns whether it has started and whether it has repeated.
    pub(super) fn advance(&mut self, now: Duration, size: Size, parent: Size) -> (bool, bool) {
        let started = self.began.is_none();
        let elapsed = now.saturating_sub(*self.began.get_or_insert(now));
        self.pose = self.tween.pose_at(elapsed, size, parent);
        if self.pose.matrix.is_translation() {
            // On whole pixels a view is as sharp, and as quick to draw, as at rest.
            self.pose.matrix = Matrix::translate(self.pose.matrix.tx.round(), self.pose.matrix.ty.round());
        }
        self.ended = elapsed >= self.tween.duration();
        let repeats = self.tween.repeats_at(elapsed);
        (started, std::mem::replace(&mut self.repeats, repeats) != repeats)
    }
}

#[derive(Default)]
pub(crate) struct Posing {
    /// It stays after its end if it fills after.
    pub(super) playback: Option<Playback>,
    fixed: Option<Pose>,
}

impl ViewNode {
    fn posing(&self) -> Option<&Posing> {
        self.extras.as_ref()?.posing.as_deref()
    }

    pub(super) fn playing(&self) -> Option<&Playback> {
        self.posing()?.playback.as_ref().filter(|playback| !playback.ended)
    }

    /// How its view animation, or else its [static pose](Edit::set_static_pose), has it drawn.
    #[inline]
    pub fn pose(&self) -> Option<Pose> {
        let posing = self.posing()?;
        posing.playback.as_ref().map(|playback| playback.pose).or(posing.fixed)
    }

    /// Whether a [view animation](Ui::start_animation) of it has yet to end.
    pub fn has_running_animation(&self) -> bool {
        self.playing().is_some()
    }

    /// A hidden view is still drawn while it animates, which lets it fade or slide away.
    #[inline]
    pub(crate) fn is_drawn(&self) -> bool {
        self.is_visible() || self.has_running_animation()
    }

    #[inline]
    pub(crate) fn drawn_matrix(&self) -> Option<Matrix> {
        match self.pose().map(|pose| pose.matrix).filter(|matrix| !matrix.is_identity()) {
            Some(posed) => Some(self.matrix().map_or(posed, |own| own.then(posed))),
            None => self.matrix(),
        }
    }

    #[inline]
    pub(crate) fn drawn_alpha(&self) -> f32 {
        self.alpha() * self.pose().map_or(1.0, |pose| pose.alpha)
    }
}

impl<T> Edit<'_, T> {
    /// Has the view drawn in `pose`, as a container may want for each child. Touch and layout take no notice,
    /// and a view animation comes first.
    #[doc(alias = "getChildStaticTransformation")]
    pub fn set_static_pose(&mut self, pose: impl Into<Option<Pose>>) {
        let pose = pose.into();
        if self.view().posing().and_then(|posing| posing.fixed) != pose {
            self.ui.repose(self.key, |posing| posing.fixed = pose);
        }
    }
}

impl Ui {
    /// Plays `tween` on the view from its next frame, in place of any other. Only its drawing changes.
    ///
    /// The view reports [`AnimationEvent`]s. If it is hidden or removed meanwhile, it is drawn to the end.
    #[doc(alias("startAnimation", "setAnimation"))]
    pub fn start_animation<T>(&mut self, view: Handle<T>, tween: Tween) {
        if self.contains(view) {
            self.repose(view.key, |posing| posing.playback = Some(Playback::new(tween)));
            self.watch_poses(view.key);
        }
    }

    /// Ends the view's animation, with no event, and draws the view as it was without it.
    #[doc(alias = "clearAnimation")]
    pub fn clear_animation<T>(&mut self, view: Handle<T>) {
        let posing = self.nodes.get(view.key).and_then(ViewNode::posing);
        if posing.is_some_and(|posing| posing.playback.is_some()) {
            self.repose(view.key, |posing| posing.playback = None);
        }
    }

    fn repose<R>(&mut self, key: ViewKey, change: impl FnOnce(&mut Posing) -> R) -> R {
        self.invalidate_in_parent(key);
        let result = change(self.nodes[key].extras_mut().posing.get_or_insert_default());
        self.invalidate_in_parent(key);
        result
    }

    pub(super) fn watch_poses(&mut self, key: ViewKey) {
        self.animations.posed.insert(key);
    }

    fn needs_poses(&self, key: ViewKey) -> bool {
        self.live(key).is_some_and(|node| {
            node.has_running_animation() || node.motion().is_some_and(|motion| motion.is_busy())
        })
    }

    pub(super) fn has_poses_in(&self, root: ViewKey) -> bool {
        self.animations.posed.iter().any(|key| self.needs_poses(*key) && self.root_of(*key) == root)
    }

    /// Runs between layout and drawing, when sizes are known. Nothing here calls app code.
    pub(crate) fn advance_poses(&mut self, root: ViewKey) {
        if self.animations.posed.is_empty() {
            return;
        }
        for step in [Self::begin_layout_animation, Self::advance_pose, Self::advance_group] {
            let mut next = self.animations.posed.first().copied();
            while let Some(key) = next {
                if self.needs_poses(key) && self.root_of(key) == root {
                    step(self, key);
                }
                next = self.animations.posed.range(key..).nth(1).copied();
            }
        }
        self.drop_finished_poses();
    }

    pub(super) fn drop_finished_poses(&mut self) {
        let mut posed = std::mem::take(&mut self.animations.posed);
        posed.retain(|key| self.needs_poses(*key));
        self.animations.posed = posed;
    }

    fn advance_pose(&mut self, key: ViewKey) {
        let (now, node) = (self.frame_time, &self.nodes[key]);
        let Some(mut playback) = node.playing().cloned() else { return };
        let parent = node.parent.map_or(node.size(), |parent| self.nodes[parent].size());
        let (started, repeated) = playback.advance(now, node.size(), parent);
        let ended = playback.ended;
        if ended || node.pose() != Some(playback.pose) {
            self.invalidate_in_parent(key);
        }
        let moved = ended || self.nodes[key].pose() != Some(playback.pose);
        self.nodes[key].extras_mut().posing.get_or_insert_default().playback =
            (!ended || playback.tween.fills_after()).then_some(playback);
        if moved {
            self.invalidate_in_parent(key);
        }
        let events = [
            (started, AnimationEvent::Started),
            (repeated, AnimationEvent::Repeated),
            (ended, AnimationEvent::Ended),
        ];
        for (_, event) in events.into_iter().filter(|(happened, _)| *happened) {
            self.emit(key, event);
        }
    }
}
