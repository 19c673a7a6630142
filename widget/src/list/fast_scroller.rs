//! The thumb that drags a long list to any place, with the name of the section that it has come to.

use std::time::Duration;

use viewloom_graphics::{Canvas, LayoutDirection, Paint, Rect};
use viewloom_input::{MotionAction, MotionEvent};
use viewloom_resources::android::attr;
use viewloom_view::{Attributes, Axis, DrawCx, EventCx, ViewNode};

use super::{ListView, Target};
use crate::paints::{Labels, Palette, sp};

/// A list needs this many screens of rows for the thumb to appear by itself.
const MIN_PAGES: usize = 4;
const LINGER: Duration = Duration::from_millis(1500);
const FADE: Duration = Duration::from_millis(250);
const REACH_DP: f32 = 32.0;
const LENGTH_DP: f32 = 48.0;

#[derive(Debug)]
pub(super) struct FastScroller {
    pub(super) enabled: bool,
    pub(super) always_visible: bool,
    palette: Palette,
    labels: Labels,
    last_moved: Option<Duration>,
    /// While it is held: how far below its top, and how far along its track it is.
    grip: Option<(i32, f32)>,
    section: Option<String>,
}

impl FastScroller {
    pub(super) fn new(attrs: &Attributes) -> Self {
        let always_visible = attrs.bool(attr::fastScrollAlwaysVisible).unwrap_or(false);
        Self {
            enabled: attrs.bool(attr::fastScrollEnabled).unwrap_or(false) | always_visible,
            always_visible,
            palette: Palette::of(attrs),
            labels: Labels::new(sp(attrs.context(), 28.0), 500),
            last_moved: None,
            grip: None,
            section: None,
        }
    }

    pub(super) fn awaken(&mut self, now: Duration) {
        self.last_moved = Some(now);
    }

    pub(super) fn is_held(&self) -> bool {
        self.grip.is_some()
    }

    fn opacity(&self, now: Duration) -> f32 {
        let faded = |moved: Duration| now.saturating_sub(moved + LINGER).div_duration_f32(FADE).min(1.0);
        if self.always_visible || self.is_held() { 1.0 } else { 1.0 - self.last_moved.map_or(1.0, faded) }
    }
}

impl ListView {
    /// The strip along the list's end edge, and the part of it that holds the thumb.
    fn thumb(&self, view: &ViewNode) -> Option<(Rect, Rect)> {
        let (fast, context) = (&self.fast_scroller, self.recycler.context());
        let (shown, runs_down) =
            (self.visible.len(), self.flow.axis == Axis::Vertical && !self.flow.is_backwards());
        let is_long = self.count > if fast.always_visible { shown } else { shown * MIN_PAGES };
        let first = self.recycler.rows.first().filter(|_| fast.enabled && runs_down && is_long)?;
        let passed = f64::from(self.content.top - first.cell.top) / f64::from(first.cell.height().max(1));
        let share = (first.position as f64 + passed * self.lanes.count as f64) / (self.count - shown) as f64;
        let share = fast
            .grip
            .map_or(if self.can_scroll(1) { share.clamp(0.0, 1.0) as f32 } else { 1.0 }, |grip| grip.1);
        let (reach, length) = (context.dp(REACH_DP), context.dp(LENGTH_DP));
        let left =
            if view.layout_direction() == LayoutDirection::Rtl { 0 } else { view.size().width - reach };
        let strip = Rect::new(left, self.content.top, left + reach, self.content.bottom);
        let top = strip.top + ((strip.height() - length).max(0) as f32 * share) as i32;
        Some((strip, Rect::from_xywh(left, top, reach, length)))
    }

    /// Returns whether the touch is the thumb's.
    pub(super) fn drag_thumb(&mut self, cx: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        let (thumb, y) = (self.thumb(cx), event.y() as i32);
        let fast = &mut self.fast_scroller;
        match (event.action(), fast.grip, thumb) {
            (MotionAction::Down, _, Some((strip, thumb)))
                if cx.is_enabled() && fast.opacity(cx.now()) > 0.5 && thumb.contains(event.x() as i32, y) =>
            {
                let share = (thumb.top - strip.top) as f32 / (strip.height() - thumb.height()).max(1) as f32;
                (fast.grip, fast.section) = (Some((y - thumb.top, share)), None);
                let list = cx.handle();
                cx.ui().request_disallow_intercept_touch_event(list, true);
                self.stop();
            }
            (MotionAction::Move, Some((held, _)), Some((strip, thumb))) => {
                let share = y.saturating_sub(held + strip.top) as f32
                    / (strip.height() - thumb.height()).max(1) as f32;
                let share = share.clamp(0.0, 1.0);
                let row = ((self.count - self.visible.len()) as f64 * f64::from(share)) as usize;
                (fast.grip, fast.section) = (Some((held, share)), self.recycler.section(cx, row));
                (self.target, self.pending_scroll) =
                    (Some(if share < 1.0 { Target::Top(row, 0) } else { Target::End }), 0);
                cx.request_layout();
            }
            (_, None, _) => return false,
            (MotionAction::Up | MotionAction::Cancel | MotionAction::Down, ..) => {
                (fast.grip, fast.last_moved) = (None, Some(cx.now()));
            }
            _ => {}
        }
        cx.invalidate();
        self.fast_scroller.is_held() || event.action() != MotionAction::Down
    }

    pub(super) fn draw_thumb(&mut self, cx: &mut DrawCx<'_>, canvas: &mut Canvas<'_>) {
        let Some((strip, thumb)) = self.thumb(cx) else { return };
        let (context, fast, now) = (self.recycler.context(), &mut self.fast_scroller, cx.frame_time());
        let opacity = fast.opacity(now);
        if opacity <= 0.0 {
            return;
        }
        if let Some(moved) = fast.last_moved.filter(|_| !fast.always_visible && !fast.is_held()) {
            cx.redraw_rect_at(thumb, now.max(moved + LINGER));
        }
        let (width, is_left) = (context.dp(8.0), strip.left == 0);
        let bar =
            Rect::from_xywh(if is_left { 0 } else { strip.right - width }, thumb.top, width, thumb.height());
        let paint = Paint::fill(fast.palette.accent.scale_alpha(opacity));
        canvas.draw_round_rect(bar.into(), width as f32 / 2.0, &paint);
        if let Some(section) = fast.section.as_deref().filter(|_| fast.grip.is_some()) {
            let height = context.dp(64.0);
            let width = height.max(fast.labels.width(section) + height / 2);
            let top = (thumb.top + (thumb.height() - height) / 2).min(strip.bottom - height).max(strip.top);
            let bubble =
                Rect::from_xywh(if is_left { strip.right } else { strip.left - width }, top, width, height);
            canvas.draw_round_rect(bubble.into(), height as f32 / 2.0, &paint);
            fast.labels.draw(canvas, section, bubble, fast.palette.on_accent);
        }
    }
}
