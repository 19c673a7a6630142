//! Which view hears what of a gesture.
//!
//! Listeners may change the tree at any call made from here, so nothing is held across one but keys, and a
//! target is forgotten before it is sent the event that ends its gesture.

use smallvec::SmallVec;
use viewloom_input::{MotionAction, MotionEvent, Pointer};

use crate::extras::Group;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::tasks::Callback;
use crate::{Handle, Ui};

const ALL_POINTERS: u32 = u32::MAX;

/// A child that took the first event of some fingers.
#[derive(Clone, Copy)]
pub(crate) struct TouchTarget {
    pub(crate) child: ViewKey,
    pointers: u32,
}

/// The bit of the pointer that lands or lifts in this event.
fn acting_pointer(event: &MotionEvent) -> u32 {
    let index = match event.action() {
        MotionAction::PointerDown(index) | MotionAction::PointerUp(index) => index,
        _ => 0,
    };
    event.pointers().get(index).map_or(0, |pointer| 1 << (pointer.id % 32))
}

impl Ui {
    /// Keeps the view's ancestors from intercepting the rest of this gesture, or lets them again.
    pub fn request_disallow_intercept_touch_event<T>(&mut self, view: Handle<T>, disallow: bool) {
        let mut next = self.live(view.key).and_then(|node| node.parent);
        while let Some(group) = next.map(|key| &mut self.nodes[key])
            && group.has(Flags::DISALLOW_INTERCEPT) != disallow
        {
            group.flags.set(Flags::DISALLOW_INTERCEPT, disallow);
            next = group.parent;
        }
    }

    /// Delivers an event that is in the view's own coordinates.
    pub(crate) fn touch(&mut self, key: ViewKey, event: &MotionEvent) -> bool {
        let node = &self.nodes[key];
        if node.widget.is_none() {
            self.tasks.callbacks.push_back(Callback::Touch(key, Box::new(event.clone())));
            false
        } else if node.has(Flags::FILTER_OBSCURED_TOUCHES) && event.is_obscured() {
            // Whatever is under way must still end.
            if event.action() != MotionAction::Down {
                self.touch(key, &self.cancel_event());
            }
            false
        } else if node.group.is_some() {
            self.touch_group(key, event)
        } else {
            self.touch_own(key, event)
        }
    }

    pub(crate) fn touch_own(&mut self, key: ViewKey, event: &MotionEvent) -> bool {
        let removed = self.nodes[key].has(Flags::REMOVED);
        if self.nodes[key].is_enabled() && self.ask(key, event) {
            return true;
        }
        // A listener that has just removed its view leaves nothing to press or click.
        if !removed && self.nodes[key].has(Flags::REMOVED) {
            return false;
        }
        self.call(key, |widget, cx| widget.on_touch_event(cx, event))
    }

    fn group(&mut self, key: ViewKey) -> &mut Group {
        self.nodes[key].group.as_mut().expect("only groups have touch targets")
    }

    fn touch_group(&mut self, key: ViewKey, event: &MotionEvent) -> bool {
        let action = event.action();
        if action == MotionAction::Down {
            self.cancel_touch_targets(key);
            self.nodes[key].flags.remove(Flags::DISALLOW_INTERCEPT);
            self.group(key).nested_scroll = None;
        }
        let has_targets = !self.group(key).touch_targets.is_empty();
        let intercepted = if action == MotionAction::Down || has_targets {
            !self.nodes[key].has(Flags::DISALLOW_INTERCEPT)
                && self.call(key, |widget, cx| widget.on_intercept_touch_event(cx, event))
        } else {
            true
        };
        let splits = self.nodes[key].has(Flags::SPLIT_TOUCHES);
        let lands =
            action == MotionAction::Down || (splits && matches!(action, MotionAction::PointerDown(_)));
        let taker = if lands && !intercepted { self.assign_pointer(key, event, splits) } else { None };
        let handled = if has_targets || taker.is_some() {
            self.touch_targets(key, event, intercepted, taker) || taker.is_some()
        } else {
            self.touch_own(key, event)
        };
        if matches!(action, MotionAction::Up | MotionAction::Cancel) {
            self.cancel_touch_targets(key);
            self.nodes[key].flags.remove(Flags::DISALLOW_INTERCEPT);
        }
        handled
    }

    /// Finds the child for a finger that lands. Returns it if it is a new target, which has then had the event.
    fn assign_pointer(&mut self, key: ViewKey, event: &MotionEvent, splits: bool) -> Option<ViewKey> {
        let acting = acting_pointer(event);
        let pointer = *event.pointers().iter().find(|pointer| acting >> (pointer.id % 32) & 1 == 1)?;
        let pointers = if splits { acting } else { ALL_POINTERS };
        let gesture = self.group(key).gesture;
        for child in self.drawing_order(key).rev().map(|child| child.key) {
            if !self.is_under(key, child, &pointer) {
                continue;
            }
            if let Some(target) =
                self.group(key).touch_targets.iter_mut().find(|target| target.child == child)
            {
                target.pointers |= pointers;
                return None;
            }
            let accepted = self.touch_child(key, TouchTarget { child, pointers }, event);
            let interrupted = self.group(key).gesture != gesture;
            if accepted && (interrupted || self.nodes[child].parent != Some(key)) {
                self.touch(child, &self.cancel_event());
            } else if accepted {
                self.group(key).touch_targets.push(TouchTarget { child, pointers });
            }
            if accepted || interrupted {
                return accepted.then_some(child);
            }
        }
        if let Some(oldest) = self.group(key).touch_targets.first_mut() {
            oldest.pointers |= pointers;
        }
        None
    }

    pub(super) fn is_under(&self, parent: ViewKey, child: ViewKey, pointer: &Pointer) -> bool {
        let node = &self.nodes[child];
        let mapping = node.mapping_from_parent(self.nodes[parent].scroll());
        node.parent == Some(parent)
            && node.is_visible()
            && mapping.is_some_and(|map| node.contains_point(map(pointer.x, pointer.y), 0.0))
    }

    /// Sends the event to every target but `served`, newest first.
    fn touch_targets(
        &mut self,
        key: ViewKey,
        event: &MotionEvent,
        intercepted: bool,
        served: Option<ViewKey>,
    ) -> bool {
        let cancels = intercepted || event.action() == MotionAction::Cancel;
        let lifted = match event.action() {
            MotionAction::Up => ALL_POINTERS,
            MotionAction::PointerUp(_) if self.nodes[key].has(Flags::SPLIT_TOUCHES) => acting_pointer(event),
            _ => 0,
        };
        let children: SmallVec<[ViewKey; 4]> =
            self.group(key).touch_targets.iter().map(|target| target.child).collect();
        let mut handled = false;
        for child in children.into_iter().rev().filter(|child| Some(*child) != served) {
            let targets = &mut self.group(key).touch_targets;
            let Some(index) = targets.iter().position(|target| target.child == child) else { continue };
            let target = targets[index];
            if !cancels && target.pointers & event.pointer_bits() == 0 {
                continue;
            }
            targets[index].pointers &= !lifted;
            if cancels || targets[index].pointers & event.pointer_bits() == 0 {
                targets.remove(index);
            }
            handled |= match cancels {
                true => self.touch(child, &event.clone().with_action(MotionAction::Cancel)),
                false => self.touch_child(key, target, event),
            };
        }
        handled
    }

    /// Sends the target its own fingers, in its own coordinates.
    fn touch_child(&mut self, parent: ViewKey, target: TouchTarget, event: &MotionEvent) -> bool {
        let Some(own) = event.split(target.pointers) else { return false };
        match self.nodes[target.child].mapping_from_parent(self.nodes[parent].scroll()) {
            Some(map) => self.touch(target.child, &own.mapped(map)),
            None => self.touch(target.child, &own),
        }
    }

    fn cancel_event(&self) -> MotionEvent {
        MotionEvent::new(MotionAction::Cancel, self.now(), self.now(), &[Pointer::new(0, 0.0, 0.0)])
    }

    /// Ends the gesture of every child that has one.
    pub(crate) fn cancel_touch_targets(&mut self, key: ViewKey) {
        let Some(group) = &mut self.nodes[key].group else { return };
        group.gesture = group.gesture.wrapping_add(1);
        while let Some(target) = self.group(key).touch_targets.pop() {
            self.touch(target.child, &self.cancel_event());
        }
    }

    /// Ends the gesture of `child`, if it has one.
    pub(crate) fn cancel_touch_target(&mut self, parent: ViewKey, child: ViewKey) {
        let targets = &mut self.group(parent).touch_targets;
        if let Some(index) = targets.iter().position(|target| target.child == child) {
            targets.remove(index);
            self.touch(child, &self.cancel_event());
        }
    }
}
