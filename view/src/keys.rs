//! Key events on their way along the focus chain.

use viewloom_graphics::PointF;
use viewloom_input::{KeyAction, KeyCode, KeyEvent, KeyFlags, ViewConfiguration};

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::tasks::Alarm;
use crate::{EventCx, FocusDirection, Ui};

/// The answer to a key press.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum KeyResponse {
    /// Someone else may have it.
    #[default]
    Ignored,
    /// It goes no further.
    Consumed,
    /// It is consumed, and the same handler wants to hear if it is held, and to know its release.
    #[doc(alias = "startTracking")]
    Tracked,
}

/// Something that handles the keys that a tree's views leave, as an activity does.
#[doc(alias = "KeyEvent.Callback")]
pub trait KeyHandler {
    /// Offers a key to the input method, before all but [`View::on_key_pre_ime`](crate::View::on_key_pre_ime).
    /// Returning true consumes it.
    fn on_input_method_key(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let _ = (ui, event);
        false
    }

    /// Sees a key before the focused view does. Returning true consumes it.
    fn on_intercept_key(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        let _ = (ui, event);
        false
    }

    /// A key went down or repeats.
    fn on_key_down(&mut self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse;
    /// A tracked key is held. If this returns true, its release arrives cancelled.
    fn on_key_long_press(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool;
    /// A key came up.
    fn on_key_up(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool;
}

/// Leaves every key.
impl KeyHandler for () {
    fn on_key_down(&mut self, _: &mut Ui, _: &KeyEvent) -> KeyResponse {
        KeyResponse::Ignored
    }

    fn on_key_long_press(&mut self, _: &mut Ui, _: &KeyEvent) -> bool {
        false
    }

    fn on_key_up(&mut self, _: &mut Ui, _: &KeyEvent) -> bool {
        false
    }
}

struct FocusedView(ViewKey);

impl KeyHandler for FocusedView {
    fn on_key_down(&mut self, ui: &mut Ui, event: &KeyEvent) -> KeyResponse {
        ui.call(self.0, |widget, cx| widget.on_key_down(cx, event))
    }

    fn on_key_long_press(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        ui.call(self.0, |widget, cx| widget.on_key_long_press(cx, event))
    }

    fn on_key_up(&mut self, ui: &mut Ui, event: &KeyEvent) -> bool {
        ui.call(self.0, |widget, cx| widget.on_key_up(cx, event))
    }
}

/// The one key that a tree is tracking.
#[derive(Clone, Copy)]
pub(crate) struct TrackedKey {
    code: KeyCode,
    /// The view that asked, or none for the tree's [`KeyHandler`].
    by: Option<ViewKey>,
    long_pressed: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum MenuKey {
    #[default]
    Up,
    Held,
    /// A view took a shortcut, so the release must not open a menu.
    Spent,
}

impl Ui {
    /// Runs every stage in order, and stops at the first that consumes the key.
    pub(crate) fn key(&mut self, root: ViewKey, event: KeyEvent, fallback: &mut dyn KeyHandler) -> bool {
        let event = self.finish_tracking(root, event);
        let event = &self.follow_menu_key(root, event);
        let focused = self.focused_in(root);
        focused.is_some_and(|key| self.call(key, |widget, cx| widget.on_key_pre_ime(cx, event)))
            || fallback.on_input_method_key(self, event)
            || self.leave_touch_mode_for(root, event)
            || fallback.on_intercept_key(self, event)
            || self.offer_shortcut(root, event)
            || self.key_along_chain(root, root, event)
            || self.handle_key(root, None, fallback, event)
            || FocusDirection::of_key(event).is_some_and(|direction| self.navigate(root, direction))
    }

    pub(crate) fn key_from_input_method(&mut self, root: ViewKey, event: &KeyEvent) -> bool {
        self.key_along_chain(root, root, event)
            || FocusDirection::of_key(event).is_some_and(|direction| self.navigate(root, direction))
    }

    fn finish_tracking(&mut self, root: ViewKey, event: KeyEvent) -> KeyEvent {
        let starts_anew = event.action() == KeyAction::Up || event.repeat_count() == 0;
        let tree = self.tree_of_mut(root);
        let ended =
            tree.and_then(|tree| tree.tracked_key.take_if(|key| starts_anew && key.code == event.code()));
        match ended.filter(|_| event.action() == KeyAction::Up) {
            Some(TrackedKey { long_pressed: true, .. }) => event.with_flags(
                event.flags() | KeyFlags::TRACKING | KeyFlags::CANCELED | KeyFlags::CANCELED_LONG_PRESS,
            ),
            Some(_) => event.with_flags(event.flags() | KeyFlags::TRACKING),
            None => event,
        }
    }

    fn follow_menu_key(&mut self, root: ViewKey, event: KeyEvent) -> KeyEvent {
        let changes =
            event.code() == KeyCode::Menu && (event.action() == KeyAction::Up || is_first_down(&event));
        let Some(tree) = self.tree_of_mut(root).filter(|_| changes) else { return event };
        let next = if event.action() == KeyAction::Up { MenuKey::Up } else { MenuKey::Held };
        match (std::mem::replace(&mut tree.menu_key, next), next) {
            (MenuKey::Spent, MenuKey::Up) => event.with_flags(event.flags() | KeyFlags::CANCELED),
            _ => event,
        }
    }

    fn offer_shortcut(&mut self, root: ViewKey, event: &KeyEvent) -> bool {
        let is_chord = event.code() != KeyCode::Menu
            && is_first_down(event)
            && self.tree_of(root).is_some_and(|tree| tree.menu_key != MenuKey::Up);
        let focused = if is_chord { self.focused_in(root) } else { None };
        let taken = focused.is_some_and(|key| self.call(key, |widget, cx| widget.on_key_shortcut(cx, event)));
        if taken && let Some(tree) = self.tree_of_mut(root).filter(|tree| tree.menu_key == MenuKey::Held) {
            tree.menu_key = MenuKey::Spent;
        }
        taken
    }

    fn key_along_chain(&mut self, root: ViewKey, key: ViewKey, event: &KeyEvent) -> bool {
        let node = &self.nodes[key];
        if !node.has(Flags::LAID_OUT) {
            return false;
        }
        let handled = match node.focused_child() {
            Some(child) => {
                self.call(key, |widget, cx| widget.on_intercept_key(cx, event))
                    || self.key_along_chain(root, child.key, event)
            }
            None if node.is_focused() => {
                (node.is_enabled() && self.ask(key, event))
                    || (self.nodes[key].is_focused()
                        && self.handle_key(root, Some(key), &mut FocusedView(key), event))
            }
            None => return false,
        };
        handled || self.call(key, |widget, cx| widget.on_unhandled_key(cx, event))
    }

    fn handle_key(
        &mut self,
        root: ViewKey,
        by: Option<ViewKey>,
        handler: &mut dyn KeyHandler,
        event: &KeyEvent,
    ) -> bool {
        if event.action() == KeyAction::Up {
            return handler.on_key_up(self, event);
        }
        let response = handler.on_key_down(self, event);
        let tracked = self.tree_of(root).and_then(|tree| tree.tracked_key);
        let is_ours = tracked.is_some_and(|key| key.code == event.code() && key.by == by);
        let long_pressed =
            is_ours && event.flags().contains(KeyFlags::LONG_PRESS) && handler.on_key_long_press(self, event);
        if (long_pressed || (response == KeyResponse::Tracked && event.repeat_count() == 0))
            && let Some(tree) = self.tree_of_mut(root)
        {
            tree.tracked_key = Some(TrackedKey { code: event.code(), by, long_pressed });
        }
        long_pressed || response != KeyResponse::Ignored
    }
}

fn is_first_down(event: &KeyEvent) -> bool {
    event.action() == KeyAction::Down && event.repeat_count() == 0
}

impl EventCx<'_> {
    /// The default of [`View::on_key_down`](crate::View::on_key_down): a confirm key presses a clickable view.
    pub fn default_key_down(&mut self, event: &KeyEvent) -> KeyResponse {
        if !event.code().is_confirm() {
            return KeyResponse::Ignored;
        }
        if !self.is_enabled() {
            return KeyResponse::Consumed;
        }
        if event.repeat_count() > 0 || !self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE) {
            return KeyResponse::Ignored;
        }
        let size = self.size();
        self.ui.set_hotspot(self.key, PointF::new(size.width as f32 / 2.0, size.height as f32 / 2.0));
        self.ui.begin_press(self.key, ViewConfiguration::LONG_PRESS_TIMEOUT);
        KeyResponse::Consumed
    }

    /// The default of [`View::on_key_up`](crate::View::on_key_up): releasing a confirm key clicks a pressed
    /// view, unless the release is cancelled.
    pub fn default_key_up(&mut self, event: &KeyEvent) -> bool {
        if !event.code().is_confirm() {
            return false;
        }
        let (was_pressed, long_clicked) = (self.is_pressed(), self.has(Flags::LONG_CLICKED));
        if was_pressed {
            self.ui.set_pressed(self.key, false);
            self.ui.clear_alarms(self.key, |alarm| alarm == Alarm::LongPress);
        }
        let clicks = was_pressed && self.is_clickable() && !long_clicked && !event.is_canceled();
        !self.is_enabled() || (clicks && self.ui.click(self.key))
    }
}
