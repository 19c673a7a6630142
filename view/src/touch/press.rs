//! Press, click and long click: what a view does with a touch unless it is told otherwise.

use std::time::Duration;

use viewloom_graphics::PointF;
use viewloom_input::{MotionAction, MotionEvent, ViewConfiguration};

use crate::events::LongClicked;
use crate::handle::ViewKey;
use crate::node::Flags;
use crate::tasks::Alarm;
use crate::{EventCx, FocusDirection, Ui};

impl EventCx<'_> {
    /// Whether an ancestor may yet take a touch for scrolling.
    #[doc(alias = "isInScrollingContainer")]
    pub fn is_in_scrolling_container(&self) -> bool {
        self.ui.is_in_scrolling_container(self.key)
    }

    /// The default of [`View::on_touch_event`](crate::View::on_touch_event): a clickable view is pressed,
    /// clicked and long-clicked.
    pub fn default_touch_event(&mut self, event: &MotionEvent) -> bool {
        let (key, clickable) = (self.key, self.has(Flags::CLICKABLE | Flags::LONG_CLICKABLE));
        if !self.is_enabled() {
            if matches!(event.action(), MotionAction::Up | MotionAction::Cancel) && self.is_pressed() {
                self.ui.set_pressed(key, false);
            }
            return clickable;
        }
        if self.ui.touch_delegate(key, event) {
            return true;
        }
        if clickable {
            self.ui.follow_finger(key, event);
        }
        clickable
    }
}

impl Ui {
    pub(crate) fn view_configuration(&self, key: ViewKey) -> ViewConfiguration {
        ViewConfiguration::new(self.context_of(key).density())
    }

    fn follow_finger(&mut self, key: ViewKey, event: &MotionEvent) {
        let at = PointF::new(event.x(), event.y());
        match event.action() {
            MotionAction::Down => {
                self.nodes[key].flags.remove(Flags::LONG_CLICKED);
                self.set_hotspot(key, at);
                if self.is_in_scrolling_container(key) {
                    self.nodes[key].flags.insert(Flags::PREPRESSED);
                    self.set_alarm(key, Alarm::Tap, ViewConfiguration::TAP_TIMEOUT);
                } else {
                    self.begin_press(key, ViewConfiguration::LONG_PRESS_TIMEOUT);
                }
            }
            MotionAction::Move => {
                self.set_hotspot(key, at);
                let slop = self.view_configuration(key).touch_slop() as f32;
                if !self.nodes[key].contains_point((at.x, at.y), slop) {
                    self.reset_press(key);
                }
            }
            MotionAction::Up => self.release(key),
            MotionAction::Cancel => {
                self.set_pressed(key, false);
                self.reset_press(key);
                self.nodes[key].flags.remove(Flags::LONG_CLICKED);
            }
            _ => {}
        }
    }

    pub(crate) fn set_hotspot(&mut self, key: ViewKey, at: PointF) {
        self.nodes[key].for_drawables(|drawable| {
            drawable.set_hotspot(at);
            false
        });
    }

    pub(crate) fn is_in_scrolling_container(&self, key: ViewKey) -> bool {
        let mut ancestors = self.lineage(key).skip(1).filter_map(|above| self.nodes[above].widget.as_deref());
        ancestors.any(|widget| widget.delays_child_press())
    }

    pub(crate) fn begin_press(&mut self, key: ViewKey, until_long_click: Duration) {
        self.set_pressed(key, true);
        if self.nodes[key].has(Flags::LONG_CLICKABLE) {
            self.nodes[key].flags.remove(Flags::LONG_CLICKED);
            self.set_alarm(key, Alarm::LongPress, until_long_click);
        }
    }

    fn release(&mut self, key: ViewKey) {
        let node = &self.nodes[key];
        let unseen = node.has(Flags::PREPRESSED);
        if !node.is_pressed() && !unseen {
            return;
        }
        let wants_focus = node.has(Flags::FOCUSABLE_IN_TOUCH_MODE) && !node.is_focused();
        let took_focus = wants_focus && self.take_focus(key, FocusDirection::Down, None);
        if unseen {
            self.set_pressed(key, true);
            self.clear_alarms(key, |alarm| alarm == Alarm::Tap);
        }
        if !self.nodes[key].has(Flags::LONG_CLICKED) {
            self.clear_alarms(key, |alarm| alarm == Alarm::LongPress);
            if !took_focus {
                self.set_alarm(key, Alarm::Click, Duration::ZERO);
            }
        }
        // A tap too quick to have shown is shown now, briefly.
        let shown_for = if unseen { ViewConfiguration::PRESSED_STATE_DURATION } else { Duration::ZERO };
        self.set_alarm(key, Alarm::Release, shown_for);
        self.nodes[key].flags.remove(Flags::PREPRESSED);
        self.nodes[key].flags.insert(Flags::HAS_BEEN_RELEASED);
    }

    pub(crate) fn ring(&mut self, key: ViewKey, alarm: Alarm) {
        match alarm {
            Alarm::Tap => {
                self.nodes[key].flags.remove(Flags::PREPRESSED);
                self.begin_press(key, ViewConfiguration::LONG_PRESS_TIMEOUT - ViewConfiguration::TAP_TIMEOUT);
            }
            Alarm::LongPress => {
                let node = &self.nodes[key];
                if node.is_pressed()
                    && node.is_attached()
                    && (self.ask(key, &LongClicked)
                        || self.long_press_for_menu(key)
                        || self.call(key, |widget, cx| widget.on_long_press(cx)))
                {
                    self.nodes[key].flags.insert(Flags::LONG_CLICKED);
                }
            }
            Alarm::Click => _ = self.click(key),
            Alarm::Release => self.set_pressed(key, false),
            Alarm::Widget => self.call(key, |widget, cx| widget.on_timer(cx)),
        }
    }

    pub(crate) fn cancel_pending_clicks(&mut self, key: ViewKey) {
        self.nodes[key].flags.remove(Flags::PREPRESSED);
        self.clear_alarms(key, |alarm| matches!(alarm, Alarm::Tap | Alarm::LongPress | Alarm::Click));
    }

    /// A detached view's release never rings, so it is released now.
    pub(crate) fn abandon_press(&mut self, key: ViewKey) {
        if self.nodes[key].is_pressed() && self.nodes[key].has(Flags::HAS_BEEN_RELEASED) {
            self.set_pressed(key, false);
        }
    }
}
