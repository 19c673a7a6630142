//! Placing the caret, selecting and scrolling with a finger or a mouse.

use std::ops::Range;
use std::time::Duration;

use viewloom_graphics::Point;
use viewloom_input::{MotionAction, MotionEvent, Source, ViewConfiguration};
use viewloom_view::EventCx;
use viewloom_view::text_input::ShowMode;

use super::boundaries;
use crate::TextView;

#[derive(Clone, Default)]
pub(super) struct Gesture {
    pub(super) kind: Kind,
    /// In the view's coordinates.
    down: Point,
    last: Point,
    /// How many presses have followed each other quickly, and when the last one ended.
    presses: u32,
    released: Option<Duration>,
}

#[derive(Clone, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    None,
    Tap,
    Scrolling,
    /// What the gesture first selected stays selected.
    Selecting(Range<usize>),
    /// A handle is held: whether it has moved the caret.
    Handle(bool),
}

impl Gesture {
    pub(super) fn is_selecting(&self) -> bool {
        matches!(&self.kind, Kind::Selecting(first) if !first.is_empty())
    }

    pub(super) fn holds_handle(&self) -> bool {
        matches!(self.kind, Kind::Handle(_))
    }
}

impl TextView {
    pub(in crate::text_view) fn touch_text(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        self.refresh_layout();
        let (at, had_focus) = (Point::new(event.x() as i32, event.y() as i32), cx.is_focused());
        cx.default_touch_event(event);
        match event.action() {
            MotionAction::Down => self.press(cx, event, at),
            MotionAction::Move => self.drag(cx, event, at),
            MotionAction::Up => self.release(cx, event, had_focus),
            MotionAction::Cancel => self.selection_mut().gesture = Gesture::default(),
            _ => {}
        }
        self.publish_selection(cx);
        true
    }

    fn press(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, at: Point) {
        let (slop, view) = (cx.view_configuration().double_tap_slop() / 4, cx.handle());
        let gesture = &mut self.selection_mut().gesture;
        let is_repeat = gesture
            .released
            .is_some_and(|then| event.event_time() <= then + ViewConfiguration::DOUBLE_TAP_TIMEOUT)
            && at.x.abs_diff(gesture.down.x).max(at.y.abs_diff(gesture.down.y)) <= slop.unsigned_abs();
        let presses = if is_repeat { gesture.presses + 1 } else { 1 };
        *gesture = Gesture { kind: Kind::Tap, down: at, last: at, presses, released: None };
        let offset = self.offset_at(self.in_layout(cx, event.x(), event.y()));
        let selected = match presses {
            1 => (event.source() == Source::Mouse).then_some(offset..offset),
            2 => self.word_at(offset),
            _ => Some(boundaries::paragraph_at(&self.text, offset)),
        };
        let scrolls = cx.is_focused()
            && self.layout.line_count() > 1
            && self.layout.height() > self.text_box(cx).0.height();
        cx.ui().request_disallow_intercept_touch_event(view, scrolls || selected.is_some());
        if let Some(range) = selected {
            self.begin_selecting(cx, range);
        }
    }

    /// A password is one word.
    fn word_at(&self, offset: usize) -> Option<Range<usize>> {
        if self.is_masked() { Some(0..self.text.len()) } else { boundaries::word_at(&self.text, offset) }
    }

    fn begin_selecting(&mut self, cx: &mut EventCx<'_>, range: Range<usize>) {
        let view = cx.handle();
        cx.ui().request_focus(view);
        cx.ui().request_disallow_intercept_touch_event(view, true);
        self.select(range.start, range.end);
        let own = self.selection_mut();
        (own.gesture.kind, own.has_handles, own.has_toolbar) = (Kind::Selecting(range), false, false);
    }

    fn drag(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, at: Point) {
        let (slop, view) = (cx.view_configuration().touch_slop().unsigned_abs(), cx.handle());
        let Gesture { kind, down, last, .. } = self.selection_mut().gesture.clone();
        let has_moved = at.x.abs_diff(down.x).max(at.y.abs_diff(down.y)) > slop;
        match kind {
            Kind::Tap | Kind::Scrolling if has_moved || kind == Kind::Scrolling => {
                // Text that cannot move that way leaves the gesture to the view around it.
                if !self.scroll_text_by(cx, last.x.saturating_sub(at.x), last.y.saturating_sub(at.y))
                    && kind == Kind::Tap
                {
                    cx.ui().request_disallow_intercept_touch_event(view, false);
                }
                cx.edit().set_pressed(false);
                let gesture = &mut self.selection_mut().gesture;
                (gesture.kind, gesture.last) = (Kind::Scrolling, at);
            }
            Kind::Selecting(first) if has_moved || last != down || event.source() == Source::Mouse => {
                let offset = self.offset_at(self.in_layout(cx, event.x(), event.y()));
                if offset < first.start {
                    self.select(first.end, offset)
                } else {
                    self.select(first.start, offset.max(first.end))
                }
                self.selection_mut().gesture.last = at;
            }
            _ => {}
        }
    }

    fn release(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent, had_focus: bool) {
        let (view, by_finger) = (cx.handle(), event.source() != Source::Mouse);
        let gesture = &mut self.selection_mut().gesture;
        let kind = std::mem::take(&mut gesture.kind);
        gesture.released = Some(event.event_time());
        match kind {
            Kind::Tap if cx.is_focused() => {
                let offset = self.offset_at(self.in_layout(cx, event.x(), event.y()));
                self.select(offset, offset);
                let has_text = !self.text.is_empty();
                let own = self.selection_mut();
                let takes_all = own.selects_all_on_focus && !had_focus;
                (own.has_handles, own.has_toolbar) =
                    (own.is_editable && !own.hides_caret && has_text && !takes_all, false);
            }
            Kind::Selecting(_) if by_finger => self.offer_toolbar(),
            Kind::Selecting(_) => {}
            _ => return,
        }
        let own = self.selection_mut();
        if own.is_editable && !own.shuns_keyboard {
            cx.ui().show_soft_input(view, ShowMode::Explicit);
        }
    }

    pub(super) fn offer_toolbar(&mut self) {
        let has_range = !self.selection().is_empty();
        let own = self.selection_mut();
        (own.has_handles, own.has_toolbar) = (has_range || own.is_editable, true);
    }

    /// Returns false unless a finger is resting on the text.
    pub(in crate::text_view) fn select_under_finger(&mut self, cx: &mut EventCx<'_>) -> bool {
        let Some(gesture) = self.selection.as_ref().map(|own| own.gesture.clone()) else { return false };
        if gesture.kind == Kind::Tap {
            self.refresh_layout();
            let offset = self.offset_at(self.in_layout(cx, gesture.down.x as f32, gesture.down.y as f32));
            self.begin_selecting(cx, self.word_at(offset).unwrap_or(offset..offset));
            self.publish_selection(cx);
        }
        gesture.kind != Kind::None
    }
}
