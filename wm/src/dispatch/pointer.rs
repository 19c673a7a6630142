//! Routing touches, hovering and the wheel.

use std::ops::Range;
use std::time::Duration;

use smallvec::{SmallVec, smallvec};
use viewloom_input::{MotionAction, MotionEvent, Pointer};

use super::{DeviceId, Outcome, deliver};
use crate::server::{Stack, Window};
use crate::{DisplayId, WindowFlags, WindowId, WindowType};

/// How far touches may run ahead of the oldest input that a window has not acknowledged.
const MAX_LEAD: Duration = Duration::from_millis(500);

/// A window and the pointers that it holds.
#[derive(Clone, Copy, Debug)]
struct Target {
    window: WindowId,
    pointer_bits: u32,
    is_obscured: bool,
}

impl Target {
    /// The window at `index` of the stack, holding `pointer`.
    fn new(stack: &Stack, index: usize, pointer: &Pointer) -> Self {
        let top = stack.range_of(stack.windows[index].display()).end;
        let is_obscured =
            stack.windows[index + 1..top].iter().any(|above| above.is_shown() && contains(above, pointer));
        Self { window: stack.windows[index].id(), pointer_bits: bit(pointer), is_obscured }
    }

    /// Sends the target's share of `event`, in its own coordinates.
    fn send(&self, stack: &mut Stack, event: &MotionEvent) {
        if let (Some(window), Some(share)) = (stack.window(self.window), event.split(self.pointer_bits)) {
            let (left, top) = (window.frame.rect.left as f32, window.frame.rect.top as f32);
            deliver(
                stack,
                self.window,
                share.mapped(|x, y| (x - left, y - top)).with_obscured(self.is_obscured).into(),
            );
        }
    }

    fn send_as(&self, stack: &mut Stack, action: MotionAction, event: &MotionEvent) {
        self.send(stack, &event.clone().with_action(action));
    }
}

#[derive(Debug)]
struct Gesture {
    device: DeviceId,
    /// The oldest first; never empty.
    targets: SmallVec<[Target; 2]>,
    latest: MotionEvent,
}

#[derive(Debug, Default)]
pub(super) struct Pointers {
    gesture: Option<Gesture>,
    /// The window under the mouse, and the latest event that it had.
    hover: Option<(Target, MotionEvent)>,
}

impl Pointers {
    pub(super) fn route(
        &mut self,
        stack: &mut Stack,
        device: DeviceId,
        display: DisplayId,
        event: &MotionEvent,
    ) -> Outcome {
        let Some(pointer) = event.action_pointer() else { return Outcome::Done };
        let under = hit_test(stack, display, pointer);
        let taker = under.filter(|&index| !stack.windows[index].is_unresponsive);
        let target = taker.map(|index| Target::new(stack, index, pointer));
        let is_paused = taker.is_some_and(|index| must_wait(stack, &stack.windows[index]));
        match event.action() {
            MotionAction::Down | MotionAction::Scroll if is_paused => return Outcome::Wait,
            MotionAction::Down => {
                self.cancel(stack, |_| true);
                stack.set_touch_mode(true);
                let all = stack.range_of(display);
                tell_watchers(stack, under.map_or(all.start, |index| index + 1)..all.end, event, pointer);
                if let Some(target) = target {
                    stack.focus_display(display);
                    target.send(stack, event);
                    self.gesture =
                        Some(Gesture { device, targets: smallvec![target], latest: event.clone() });
                }
            }
            MotionAction::Scroll => target.into_iter().for_each(|target| target.send(stack, event)),
            MotionAction::HoverEnter | MotionAction::HoverMove if self.gesture.is_none() => {
                self.hover_over(stack, target.filter(|_| !is_paused), event);
            }
            MotionAction::HoverExit => self.hover_over(stack, None, event),
            MotionAction::HoverEnter | MotionAction::HoverMove | MotionAction::Outside => {}
            _ => return self.follow(stack, device, event, target),
        }
        Outcome::Done
    }

    /// Ends the gesture and the hovering in each window that `loses` them, and forgets removed windows.
    pub(super) fn cancel(&mut self, stack: &mut Stack, loses: impl Fn(&Window) -> bool) {
        let is_lost = |stack: &Stack, target: &Target| stack.window(target.window).is_none_or(&loses);
        if let Some((target, latest)) = self.hover.take_if(|(target, _)| is_lost(stack, target)) {
            target.send_as(stack, MotionAction::HoverExit, &latest);
        }
        self.gesture.take_if(|gesture| {
            gesture.targets.retain(|target| {
                let is_lost = is_lost(stack, target);
                if is_lost {
                    target.send_as(stack, MotionAction::Cancel, &gesture.latest);
                }
                !is_lost
            });
            gesture.targets.is_empty()
        });
    }

    /// Sends a later event of the gesture. `under` is the window beneath the pointer that it concerns.
    fn follow(
        &mut self,
        stack: &mut Stack,
        device: DeviceId,
        event: &MotionEvent,
        under: Option<Target>,
    ) -> Outcome {
        let Some(gesture) = self.gesture.as_mut().filter(|gesture| gesture.device == device) else {
            return Outcome::Done;
        };
        let window = |target: &Target| stack.window(target.window);
        if gesture.targets.iter().filter_map(window).any(|window| must_wait(stack, window)) {
            return Outcome::Wait;
        }
        let subject = event.action_pointer().map_or(0, bit);
        if let MotionAction::PointerDown(_) = event.action() {
            let splits =
                |target: &Target| window(target).is_some_and(|window| window.has(WindowFlags::SPLIT_TOUCH));
            let oldest = gesture.targets[0];
            let taker = under.filter(|under| splits(under) && splits(&oldest)).unwrap_or(oldest);
            match gesture.targets.iter_mut().find(|target| target.window == taker.window) {
                Some(target) => target.pointer_bits |= subject,
                None => gesture.targets.push(taker),
            }
        }
        gesture.targets.iter().for_each(|target| target.send(stack, event));
        gesture.latest.clone_from(event);
        let lifted = match event.action() {
            MotionAction::Up | MotionAction::Cancel => u32::MAX,
            MotionAction::PointerUp(_) => subject,
            _ => 0,
        };
        gesture.targets.retain(|target| {
            target.pointer_bits &= !lifted;
            target.pointer_bits != 0
        });
        self.gesture.take_if(|gesture| gesture.targets.is_empty());
        Outcome::Done
    }

    fn hover_over(&mut self, stack: &mut Stack, target: Option<Target>, event: &MotionEvent) {
        let earlier = self.hover.take().map(|(target, _)| target);
        if earlier.map(|earlier| earlier.window) != target.map(|target| target.window) {
            for (target, action) in [(earlier, MotionAction::HoverExit), (target, MotionAction::HoverEnter)] {
                target.into_iter().for_each(|target| target.send_as(stack, action, event));
            }
        }
        if let Some(target) = target {
            target.send_as(stack, MotionAction::HoverMove, event);
            self.hover = Some((target, event.clone()));
        }
    }
}

fn bit(pointer: &Pointer) -> u32 {
    1u32.checked_shl(pointer.id.into()).unwrap_or(0)
}

fn contains(window: &Window, pointer: &Pointer) -> bool {
    let mut area = window.frame.rect;
    if window.is(WindowType::INPUT_METHOD) {
        area.top = area.top.saturating_add(window.params.visible_top.max(0));
    }
    area.contains(pointer.x.floor() as i32, pointer.y.floor() as i32)
}

fn must_wait(stack: &Stack, window: &Window) -> bool {
    stack.is_held(window)
        || window.unacknowledged.front().is_some_and(|sent| stack.now.saturating_sub(*sent) >= MAX_LEAD)
}

/// The index of the topmost window that takes a touch here.
fn hit_test(stack: &Stack, display: DisplayId, pointer: &Pointer) -> Option<usize> {
    stack.windows.iter().rposition(|window| {
        let is_modal =
            !window.params.flags.intersects(WindowFlags::NOT_FOCUSABLE | WindowFlags::NOT_TOUCH_MODAL);
        window.display() == display && window.is_touchable() && (is_modal || contains(window, pointer))
    })
}

/// Tells those of the windows at `indices` that asked, of a down that passed them by.
fn tell_watchers(stack: &mut Stack, indices: Range<usize>, down: &MotionEvent, pointer: &Pointer) {
    for index in indices.rev() {
        let window = &stack.windows[index];
        if window.is_on_screen() && window.has(WindowFlags::WATCH_OUTSIDE_TOUCH) && !window.is_unresponsive {
            Target::new(stack, index, pointer).send_as(stack, MotionAction::Outside, down);
        }
    }
}

/// Whether this begins a gesture on a bar that is not itself behind with its input.
pub(super) fn lands_on_bar(stack: &Stack, display: DisplayId, event: &MotionEvent) -> bool {
    let pointer = event.action_pointer().filter(|_| event.action() == MotionAction::Down);
    let window =
        pointer.and_then(|pointer| hit_test(stack, display, pointer)).map(|index| &stack.windows[index]);
    window.is_some_and(|window| window.params.window_type.is_bar() && !must_wait(stack, window))
}
