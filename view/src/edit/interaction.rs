//! The setters that affect touch, keys and focus.

use viewloom_graphics::Rect;
use viewloom_resources::{Id, StateSet};

use crate::node::Flags;
use crate::touch::TouchDelegate;
use crate::{DescendantFocusability, Edit, FocusDirection, Handle};

/// Touch, keys and focus.
impl<T> Edit<'_, T> {
    /// Whether the view reacts to input. Its children are not affected.
    pub fn set_enabled(&mut self, enabled: bool) {
        if !self.ui.set_state(self.key, StateSet::ENABLED, enabled) {
            return;
        }
        if enabled {
            self.ui.offer_focus(self.key);
        } else {
            self.ui.cancel_pending_clicks(self.key);
            self.drop_focus_if_held();
        }
    }

    /// Whether a tap or a confirm key clicks the view.
    pub fn set_clickable(&mut self, clickable: bool) {
        self.set_flag(Flags::CLICKABLE, clickable);
        self.drop_focus_if_held();
    }

    /// Whether holding the view long-clicks it.
    pub fn set_long_clickable(&mut self, long_clickable: bool) {
        self.set_flag(Flags::LONG_CLICKABLE, long_clickable);
    }

    /// Makes the view look pressed or not.
    pub fn set_pressed(&mut self, pressed: bool) {
        self.ui.set_pressed(self.key, pressed);
    }

    /// Sets the words that stand for the view in tests and dumps.
    pub fn set_content_description(&mut self, description: &str) {
        self.node().extras_mut().content_description = (!description.is_empty()).then(|| description.into());
    }

    /// Whether keys can move the focus to the view.
    pub fn set_focusable(&mut self, focusable: bool) {
        self.set_flag(Flags::FOCUSABLE_WHEN_CLICKABLE, false);
        self.set_flag(Flags::FOCUSABLE, focusable);
        if focusable {
            self.ui.offer_focus(self.key);
        } else {
            self.set_flag(Flags::FOCUSABLE_IN_TOUCH_MODE, false);
            self.drop_focus_if_held();
        }
    }

    /// Whether the view can have the focus while touch is in use, as a text field can. True makes it
    /// focusable too.
    pub fn set_focusable_in_touch_mode(&mut self, focusable: bool) {
        self.set_flag(Flags::FOCUSABLE_IN_TOUCH_MODE, focusable);
        if focusable {
            self.set_focusable(true);
        }
    }

    /// Whether the view is the first to get the focus when its window has none.
    pub fn set_focused_by_default(&mut self, default: bool) {
        self.set_flag(Flags::FOCUSED_BY_DEFAULT, default);
    }

    /// Whether the view gets a ring when focused, if its own drawables do not show the focus. On by default.
    pub fn set_default_focus_highlight_enabled(&mut self, enabled: bool) {
        if self.set_flag(Flags::FOCUS_HIGHLIGHT, enabled) {
            self.invalidate();
        }
    }

    /// Names the view that focus moves to from this one. Going backward follows the forward links in
    /// reverse, so [`FocusDirection::Backward`] takes none.
    #[doc(alias("setNextFocusDownId", "setNextFocusForwardId"))]
    pub fn set_next_focus(&mut self, direction: FocusDirection, id: impl Into<Option<Id>>) {
        match direction.link_index() {
            Some(index) => self.node().extras_mut().next_focus[index] = id.into(),
            None => {
                log::warn!("a backward focus link has no effect; link the other view forward to this one")
            }
        }
    }

    /// Sets whether this group or its descendants take the focus first.
    pub fn set_descendant_focusability(&mut self, focusability: DescendantFocusability) {
        if let Some(group) = &mut self.node().group {
            group.descendant_focusability = focusability;
        }
    }

    /// Whether each finger may go to a different child, as by default.
    pub fn set_motion_event_splitting_enabled(&mut self, split: bool) {
        self.set_flag(Flags::SPLIT_TOUCHES, split);
    }

    /// Whether the view ignores touches that another window covers.
    pub fn set_filter_touches_when_obscured(&mut self, filter: bool) {
        self.set_flag(Flags::FILTER_OBSCURED_TOUCHES, filter);
    }

    /// Hands gestures that start in `area` of this view to `target`, which enlarges its touch area.
    pub fn set_touch_delegate<U>(&mut self, area: Rect, target: Handle<U>) {
        self.node().extras_mut().touch_delegate = Some(Box::new(TouchDelegate::new(area, target.key)));
    }

    fn drop_focus_if_held(&mut self) {
        let view = self.view();
        if view.is_focused() && !(view.is_enabled() && view.is_focusable()) {
            self.ui.give_up_focus(self.key);
        }
    }
}
