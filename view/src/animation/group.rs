//! What a group animates: its children's entrance, changes to its layout, and children that have left.

use std::time::Duration;

use viewloom_graphics::motion::{Interpolator, Length, Tween};
use viewloom_graphics::{Bitmap, Canvas, Insets, Matrix, Paint, Point, Rect, RectF};

use super::LayoutAnimation;
use super::pose::Playback;
use crate::events::LayoutAnimationEvent;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{Edit, Handle, Ui, ViewNode};

/// How long a child takes to appear, leave or move.
const CHANGE: Duration = Duration::from_millis(250);

/// The most pictures of departed children in one group; more than that could not be told apart.
const MAX_GHOSTS: usize = 32;

/// A picture of a child that left while it was animating.
struct Ghost {
    picture: Bitmap,
    frame: Rect,
    /// The child's own transform and opacity.
    matrix: Matrix,
    alpha: f32,
    playback: Playback,
}

impl Ghost {
    /// From its pixels to the group's content coordinates.
    fn placement(&self) -> Matrix {
        let to_frame = Matrix::translate(self.frame.left as f32, self.frame.top as f32);
        self.matrix.then(self.playback.pose.matrix).then(to_frame)
    }

    fn area(&self) -> Rect {
        let bounds = RectF::from(Rect::from_size(self.frame.size()).inset(Insets::all(-1)));
        self.placement().map_rect(bounds).round_out().inset(Insets::all(-1))
    }
}

#[derive(Default)]
pub(crate) struct GroupMotion {
    layout_animation: Option<LayoutAnimation>,
    scheduled: bool,
    /// The children that the layout animation is still moving.
    entering: Option<Vec<Handle>>,
    animates_changes: bool,
    ghosts: Vec<Ghost>,
}

impl GroupMotion {
    pub(super) fn is_busy(&self) -> bool {
        self.scheduled || self.entering.is_some() || !self.ghosts.is_empty()
    }
}

impl ViewNode {
    #[inline]
    pub(super) fn motion(&self) -> Option<&GroupMotion> {
        self.group.as_ref()?.motion.as_deref()
    }

    fn motion_mut(&mut self) -> Option<&mut GroupMotion> {
        Some(self.group.as_mut()?.motion.get_or_insert_default())
    }

    #[inline]
    pub(crate) fn draw_ghosts(&self, canvas: &mut Canvas<'_>) {
        for ghost in self.motion().into_iter().flat_map(|motion| &motion.ghosts) {
            let (saved, alpha) = (canvas.save(), ghost.alpha * ghost.playback.pose.alpha);
            canvas.concat(ghost.placement());
            let paint = Paint::default().with_alpha((alpha * 255.0 + 0.5) as u8).with_filter(true);
            canvas.draw_bitmap(&ghost.picture, 0, 0, &paint);
            canvas.restore_to_count(saved);
        }
    }

    pub(crate) fn has_ghosts(&self) -> bool {
        self.motion().is_some_and(|motion| !motion.ghosts.is_empty())
    }
}

impl<T> Edit<'_, T> {
    /// Sets how a group's children enter, and has them do so in its next frame.
    #[doc(alias = "setLayoutAnimation")]
    pub fn set_layout_animation(&mut self, animation: impl Into<Option<LayoutAnimation>>) {
        if let Some(motion) = self.ui.nodes[self.key].motion_mut() {
            motion.layout_animation = animation.into();
        }
        self.schedule_layout_animation();
    }

    /// Plays the group's layout animation again in its next frame.
    #[doc(alias("scheduleLayoutAnimation", "startLayoutAnimation"))]
    pub fn schedule_layout_animation(&mut self) {
        if let Some(motion) = self.ui.nodes[self.key].motion_mut() {
            motion.scheduled = motion.layout_animation.is_some();
            self.ui.watch_poses(self.key);
        }
    }

    /// Whether a group's children fade in and out when they come and go, and glide when its layout moves them.
    #[doc(alias("setLayoutTransition", "animateLayoutChanges"))]
    pub fn set_animate_layout_changes(&mut self, animate: bool) {
        if let Some(motion) = self.ui.nodes[self.key].motion_mut() {
            motion.animates_changes = animate;
        }
    }
}

fn timed(tween: Tween) -> Tween {
    tween.with_duration(CHANGE).with_interpolator(Interpolator::FAST_OUT_SLOW_IN)
}

impl Ui {
    /// Fades the view in or out, as an animated change of layout does.
    pub fn start_fade<T>(&mut self, view: Handle<T>, appears: bool) {
        let (from, to) = if appears { (0.0, 1.0) } else { (1.0, 0.0) };
        self.start_animation(view, timed(Tween::alpha(from, to)));
    }

    /// Has the view glide between two offsets from its frame, as an animated change of layout does. What is left
    /// of an earlier glide or fade is carried on.
    pub fn start_glide<T>(&mut self, view: Handle<T>, from: Point, to: Point) {
        let Some(node) = self.live(view.key) else { return };
        let left = node.playing().map(|playback| playback.pose);
        let (x, y, alpha) = left.map_or((0.0, 0.0, 1.0), |pose| (pose.matrix.tx, pose.matrix.ty, pose.alpha));
        let from = [from.x as f32 + x, from.y as f32 + y].map(Length::Pixels);
        let glide = Tween::translate(from, [to.x as f32, to.y as f32].map(Length::Pixels));
        self.start_animation(view, timed(Tween::set([glide, Tween::alpha(alpha, 1.0)])));
    }

    #[inline]
    fn has_animated_changes(&self, child: ViewKey) -> bool {
        self.nodes[child].parent.map(|parent| &self.nodes[parent]).is_some_and(|parent| {
            parent.motion().is_some_and(|motion| motion.animates_changes)
                && parent.flags.contains(Flags::LAID_OUT | Flags::ATTACHED)
        })
    }

    /// The child has just been added or shown, or is about to be removed or hidden.
    pub(crate) fn animate_presence(&mut self, child: ViewKey, appears: bool) {
        if self.has_animated_changes(child) && self.nodes[child].is_visible() {
            self.start_fade(Handle::<()>::new(child), appears);
            if appears {
                // Where it was before it was hidden is nowhere to glide from.
                self.nodes[child].flags.remove(Flags::LAID_OUT);
            }
        }
    }

    /// Layout is moving a child that was placed before.
    #[inline]
    pub(crate) fn animate_move(&mut self, child: ViewKey, old: Rect, new: Rect) {
        if old.origin() != new.origin() && self.has_animated_changes(child) {
            let from = Point::new(old.left - new.left, old.top - new.top);
            self.start_glide(Handle::<()>::new(child), from, Point::ZERO);
        }
    }

    /// Leaves a picture of an animating child that is about to go, to play the rest.
    pub(crate) fn leave_ghost(&mut self, parent: ViewKey, child: ViewKey) {
        let node = &self.nodes[child];
        let is_crowded = self.nodes[parent].motion().is_some_and(|motion| motion.ghosts.len() >= MAX_GHOSTS);
        let Some(playback) = node.playing().filter(|_| node.is_attached() && !is_crowded).cloned() else {
            return;
        };
        let (frame, matrix, alpha) = (node.frame, node.matrix().unwrap_or(Matrix::IDENTITY), node.alpha());
        let Some(picture) = self.picture_of(child) else { return };
        if let Some(motion) = self.nodes[parent].motion_mut() {
            motion.ghosts.push(Ghost { picture, frame, matrix, alpha, playback });
            self.watch_poses(parent);
        }
    }

    /// Drops the view animations and the scheduled layout animations at and below `root`, as for a still picture.
    pub fn skip_view_animations<T>(&mut self, root: Handle<T>) {
        if self.contains(root) {
            self.invalidate(root.key);
            self.for_subtree(root.key, &mut |ui, key| {
                ui.stop_posing(key);
                if let Some(motion) = ui.nodes[key].group.as_mut().and_then(|group| group.motion.as_mut()) {
                    motion.scheduled = false;
                }
            });
        }
    }

    /// The view is leaving its tree.
    pub(crate) fn stop_posing(&mut self, key: ViewKey) {
        self.clear_animation(Handle::<()>::new(key));
        if let Some(motion) = self.nodes[key].group.as_mut().and_then(|group| group.motion.as_mut()) {
            motion.ghosts.clear();
        }
    }

    pub(super) fn begin_layout_animation(&mut self, key: ViewKey) {
        let node = &self.nodes[key];
        let scheduled = node.motion().filter(|motion| motion.scheduled);
        let Some(animation) = scheduled.and_then(|motion| motion.layout_animation.clone()) else { return };
        let children: Vec<Handle> =
            node.children().filter(|child| self.nodes[child.key].is_visible()).collect();
        let frames: Vec<Rect> = children.iter().map(|child| self.nodes[child.key].frame).collect();
        for (child, tween) in children.iter().zip(animation.tweens(&frames, self.frame_time)) {
            self.start_animation(*child, tween);
        }
        if let Some(motion) = self.nodes[key].motion_mut() {
            (motion.scheduled, motion.entering) = (false, Some(children));
        }
        self.emit(key, LayoutAnimationEvent::Started);
    }

    pub(super) fn advance_group(&mut self, key: ViewKey) {
        let (now, node) = (self.frame_time, &mut self.nodes[key]);
        let (size, scroll) = (node.size(), node.scroll());
        let Some(mut motion) = node.group.as_mut().and_then(|group| group.motion.take()) else { return };
        for ghost in &mut motion.ghosts {
            let before = ghost.area();
            ghost.playback.advance(now, ghost.frame.size(), size);
            self.invalidate_rect(key, before.union(ghost.area()).offset(-scroll.x, -scroll.y));
        }
        motion.ghosts.retain(|ghost| !ghost.playback.ended);
        let is_moving = |child: &Handle| self.live(child.key).is_some_and(ViewNode::has_running_animation);
        if motion.entering.take_if(|children| !children.iter().any(is_moving)).is_some() {
            self.emit(key, LayoutAnimationEvent::Ended);
        }
        if let Some(group) = &mut self.nodes[key].group {
            group.motion = Some(motion);
        }
    }
}
