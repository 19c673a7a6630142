//! The mouse while no button is down: hovering and the wheel.

use viewloom_input::{MotionAction, MotionEvent, Pointer, Source};
use viewloom_resources::StateSet;

use crate::events::Hover;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::{EventCx, Ui};

impl EventCx<'_> {
    /// The default of [`View::on_hover_event`](crate::View::on_hover_event): an enabled, clickable view
    /// looks hovered.
    pub fn default_hover_event(&mut self, event: &MotionEvent) -> bool {
        let hoverable = self.is_enabled() && self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE);
        self.ui.set_state(
            self.key,
            StateSet::HOVERED,
            hoverable && event.action() != MotionAction::HoverExit,
        );
        hoverable
    }
}

/// Offers an event, in the view's coordinates, to one view.
type Offer<'a> = &'a mut dyn FnMut(&mut Ui, ViewKey, &MotionEvent) -> bool;

impl Ui {
    /// Tries the views under the pointer, front to back and children before parents, until one accepts.
    fn offer_under_pointer(&mut self, key: ViewKey, event: &MotionEvent, offer: Offer<'_>) -> bool {
        let Some(pointer) = event.pointers().first() else { return false };
        for child in self.drawing_order(key).rev().map(|child| child.key) {
            if self.is_under(key, child, pointer)
                && let Some(map) = self.nodes[child].mapping_from_parent(self.nodes[key].scroll())
                && self.offer_under_pointer(child, &event.mapped(map), offer)
            {
                return true;
            }
        }
        offer(self, key, event)
    }

    pub(crate) fn wheel(&mut self, root: ViewKey, event: &MotionEvent) -> bool {
        self.offer_under_pointer(root, event, &mut |ui, key, event| {
            ui.call(key, |widget, cx| widget.on_wheel_event(cx, event))
        })
    }

    /// The view that accepts an enter is the hovered one, until it is sent an exit.
    pub(crate) fn hover(&mut self, root: ViewKey, event: &MotionEvent) -> bool {
        let previous = self.tree_of(root).and_then(|tree| tree.hovered);
        let mut hovered = None;
        if event.action() != MotionAction::HoverExit {
            self.offer_under_pointer(root, event, &mut |ui, key, event| {
                let stays = previous == Some(key);
                let action = if stays { MotionAction::HoverMove } else { MotionAction::HoverEnter };
                let accepted = ui.hover_own(key, event.clone().with_action(action)) || stays;
                hovered = (accepted && ui.nodes[key].is_attached()).then_some(key);
                accepted
            });
        }
        if let Some(left) = previous.filter(|_| previous != hovered) {
            self.end_hover(left);
        }
        if let Some(tree) = self.tree_of_mut(root) {
            tree.hovered = hovered;
        }
        hovered.is_some()
    }

    /// Sends the view an exit if it is the hovered one.
    pub(crate) fn end_hover(&mut self, key: ViewKey) {
        if self.trees.iter_mut().any(|tree| tree.hovered.take_if(|hovered| *hovered == key).is_some()) {
            let exit = MotionEvent::new(
                MotionAction::HoverExit,
                self.now(),
                self.now(),
                &[Pointer::new(0, -1.0, -1.0)],
            );
            self.hover_own(key, exit.with_source(Source::Mouse));
            self.set_state(key, StateSet::HOVERED, false);
        }
    }

    fn hover_own(&mut self, key: ViewKey, event: MotionEvent) -> bool {
        let event = Hover(event);
        (self.nodes[key].is_enabled() && self.ask(key, &event))
            || self.call(key, |widget, cx| widget.on_hover_event(cx, &event.0))
    }
}
