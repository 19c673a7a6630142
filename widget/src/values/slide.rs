//! Setting an amount with a finger or with keys, along a horizontal track.

use viewloom_graphics::{LayoutDirection, Rect};
use viewloom_input::{KeyCode, KeyEvent, MotionAction, MotionEvent};
use viewloom_view::{Axis, EventCx, ScrollMetrics};

use crate::events::TrackingChanged;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Slide {
    #[default]
    Idle,
    /// The finger that landed here may yet turn out to scroll.
    Unsure(f32),
    Tracking,
}

impl Slide {
    fn track(&mut self, cx: &mut EventCx<'_>, tracking: bool) {
        if (*self == Self::Tracking) != tracking {
            let view = cx.handle();
            cx.edit().set_pressed(tracking);
            cx.ui().request_disallow_intercept_touch_event(view, tracking);
            cx.emit(TrackingChanged { tracking });
        }
        *self = if tracking { Self::Tracking } else { Self::Idle };
    }

    /// Follows a gesture, and calls `set` with each share of the `track` that it chooses.
    pub(super) fn follow(
        &mut self,
        cx: &mut EventCx<'_>,
        event: &MotionEvent,
        track: Rect,
        set: impl FnOnce(&mut EventCx<'_>, f32),
    ) -> bool {
        let slop = cx.view_configuration().touch_slop() as f32;
        match (event.action(), *self) {
            (action, _) if action == MotionAction::Cancel || !cx.is_enabled() => {
                self.track(cx, false);
                return cx.is_enabled();
            }
            (MotionAction::Down, _) if cx.is_in_scrolling_container() => *self = Self::Unsure(event.x()),
            (MotionAction::Down, _) | (MotionAction::Up, Self::Unsure(_)) => self.track(cx, true),
            (MotionAction::Move, Self::Unsure(x)) if (event.x() - x).abs() > slop => self.track(cx, true),
            _ => {}
        }
        if *self == Self::Tracking {
            let share = ((event.x() - track.left as f32) / track.width().max(1) as f32).clamp(0.0, 1.0);
            set(cx, if cx.layout_direction() == LayoutDirection::Rtl { 1.0 - share } else { share });
        }
        if event.action() == MotionAction::Up {
            self.track(cx, false);
        }
        true
    }
}

/// A bar answers as if it could scroll either way, so that a pager leaves its drags alone.
pub(super) fn metrics(takes_drags: bool, axis: Axis) -> ScrollMetrics {
    if takes_drags && axis == Axis::Horizontal {
        ScrollMetrics::new(3, 1, 1)
    } else {
        ScrollMetrics::new(0, 0, 0)
    }
}

/// 1 for a key that raises the amount, and -1 for one that lowers it.
pub(super) fn key_step(cx: &EventCx<'_>, event: &KeyEvent) -> Option<i32> {
    let right = if cx.layout_direction() == LayoutDirection::Rtl { -1 } else { 1 };
    match (event.code(), event.character()) {
        _ if !cx.is_enabled() => None,
        (KeyCode::DpadRight, _) => Some(right),
        (KeyCode::DpadLeft, _) => Some(-right),
        (_, Some('+' | '=')) => Some(1),
        (_, Some('-')) => Some(-1),
        _ => None,
    }
}
