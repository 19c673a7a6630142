//! The animations that are running, and moving them on once in each frame.

use std::collections::BTreeSet;
use std::time::Duration;

use super::AnimationId;
use super::properties::Properties;
use super::timing::Timing;
use crate::handle::ViewKey;
use crate::owner::OwnerKey;
use crate::{Edit, Handle, Ui};

type Update = Box<dyn FnMut(&mut Ui, f32)>;
/// Takes the time played, and returns whether that is the end.
type Script = Box<dyn FnMut(&mut Ui, Duration) -> bool>;
type End = Box<dyn FnOnce(&mut Ui)>;

pub(super) struct Running {
    id: AnimationId,
    pub(super) owner: OwnerKey,
    pub(super) view: Option<ViewKey>,
    pub(super) timing: Timing,
    pub(super) properties: Properties,
    /// Also empty while it runs.
    pub(super) update: Option<Update>,
    /// What an animation with a timing of its own has in place of `update`.
    pub(super) script: Option<Script>,
    pub(super) end: Option<End>,
    /// When its delay is over; fixed by its first frame.
    begins: Option<Duration>,
    /// It has given its view a layer, which it must take away again.
    lent_layer: bool,
}

impl Running {
    pub(super) fn new(owner: OwnerKey) -> Self {
        Self {
            id: AnimationId(0),
            owner,
            view: None,
            timing: Timing::default(),
            properties: Properties::default(),
            update: None,
            script: None,
            end: None,
            begins: None,
            lent_layer: false,
        }
    }
}

#[derive(Default)]
pub(crate) struct Animations {
    /// By rising id.
    running: Vec<Running>,
    last_id: u64,
    /// The views that may have a view animation, and the groups that may be animating their children.
    pub(super) posed: BTreeSet<ViewKey>,
}

impl Animations {
    fn index_of(&self, id: AnimationId) -> Option<usize> {
        self.running.binary_search_by_key(&id, |animation| animation.id).ok()
    }
}

impl Ui {
    /// Stops an animation where it is, without calling its end closure. Returns whether it was still running.
    #[doc(alias = "cancel")]
    pub fn cancel_animation(&mut self, animation: AnimationId) -> bool {
        self.enter(|ui| ui.retire(animation).is_some())
    }

    /// Cancels every animation of the view, or tied to it.
    pub fn cancel_animations_of<T>(&mut self, view: Handle<T>) {
        self.clear_animation(view);
        while let Some(found) =
            self.animations.running.iter().rfind(|animation| animation.view == Some(view.key))
        {
            self.cancel_animation(found.id);
        }
    }

    /// Whether an animation has yet to end or be cancelled.
    #[doc(alias("isStarted", "isRunning"))]
    pub fn is_animating(&self, animation: AnimationId) -> bool {
        self.animations
            .index_of(animation)
            .is_some_and(|index| self.is_alive(&self.animations.running[index]))
    }

    pub(super) fn launch(&mut self, mut animation: Running) -> AnimationId {
        self.animations.last_id += 1;
        let id = AnimationId(self.animations.last_id);
        animation.id = id;
        for index in (0..self.animations.running.len()).rev().filter(|_| !animation.properties.is_empty()) {
            let older = &mut self.animations.running[index];
            if older.view == animation.view && older.properties.yield_to(&animation.properties) {
                let older = older.id;
                self.retire(older);
            }
        }
        if self.is_alive(&animation) {
            self.animations.running.push(animation);
        }
        id
    }

    pub(super) fn retire(&mut self, id: AnimationId) -> Option<Running> {
        let animation = self.animations.running.remove(self.animations.index_of(id)?);
        if let Some(view) =
            animation.view.filter(|view| animation.lent_layer && self.nodes.contains_key(*view))
        {
            Edit::<()>::new(self, view).set_layer(false);
        }
        Some(animation)
    }

    fn is_alive(&self, animation: &Running) -> bool {
        self.owners.get(animation.owner).is_some_and(|owner| !owner.removed)
            && animation.view.is_none_or(|view| self.live(view).is_some())
    }

    pub(crate) fn drop_orphaned_animations(&mut self) {
        let mut running = std::mem::take(&mut self.animations.running);
        running.retain(|animation| self.is_alive(animation));
        self.animations.running = running;
        self.drop_finished_poses();
    }

    /// Whether the frames of the tree at `root` move it: it is its view's, or else its owner's first that shows.
    fn is_driven_by(&self, animation: &Running, root: ViewKey) -> bool {
        let shown = || self.trees.iter().filter(|tree| !tree.hidden).map(|tree| tree.root);
        self.is_alive(animation)
            && match animation.view {
                Some(view) => self.root_of(view) == root,
                None => shown().find(|root| self.nodes[*root].owner == animation.owner) == Some(root),
            }
    }

    pub(crate) fn next_animation_frame(&self, root: ViewKey) -> Option<Duration> {
        if self.has_poses_in(root) {
            return Some(Duration::ZERO);
        }
        let driven = self.animations.running.iter().filter(|animation| self.is_driven_by(animation, root));
        driven.map(|animation| animation.begins.unwrap_or(Duration::ZERO)).min()
    }

    /// Closures may start and cancel animations, so each is found by its id. New ones wait for the next frame.
    pub(crate) fn advance_animations(&mut self, root: ViewKey) {
        let (mut done, last) = (AnimationId(0), AnimationId(self.animations.last_id));
        loop {
            let running = &self.animations.running;
            let index = running.partition_point(|animation| animation.id <= done);
            let Some(animation) = running.get(index).filter(|animation| animation.id <= last) else { return };
            done = animation.id;
            if self.is_driven_by(animation, root) {
                self.enter(|ui| ui.advance(index));
            }
        }
    }

    fn advance(&mut self, index: usize) {
        let (now, animation) = (self.frame_time, &mut self.animations.running[index]);
        let begins = *animation.begins.get_or_insert(now.saturating_add(animation.timing.delay));
        let Some(played) = now.checked_sub(begins) else { return };
        let (id, (fraction, mut ended)) = (animation.id, animation.timing.sample(played));
        if let Some(mut script) = animation.script.take() {
            ended = script(self, played);
            if let Some(index) = self.animations.index_of(id) {
                self.animations.running[index].script = Some(script);
            }
        } else if let Some(mut update) = animation.update.take() {
            update(self, fraction);
            if let Some(index) = self.animations.index_of(id) {
                self.animations.running[index].update = Some(update);
            }
        } else if let Some(view) = animation.view {
            self.move_view(index, view, fraction);
        }
        if ended
            && self.is_animating(id)
            && let Some(end) = self.retire(id).and_then(|animation| animation.end)
        {
            end(self);
        }
    }

    fn move_view(&mut self, index: usize, view: ViewKey, fraction: f32) {
        let mut properties = std::mem::take(&mut self.animations.running[index].properties);
        // From a layer the view is not drawn again in each frame. One would cut off an unclipped view.
        let node = &self.nodes[view];
        let lends = !properties.is_empty()
            && !node.has_layer()
            && self.is_clipped(view)
            && !properties.enlarges(node);
        if lends {
            Edit::<()>::new(self, view).set_layer(true);
        }
        properties.apply(&mut Edit::new(self, view), fraction);
        let animation = &mut self.animations.running[index];
        (animation.properties, animation.lent_layer) = (properties, animation.lent_layer || lends);
    }
}
