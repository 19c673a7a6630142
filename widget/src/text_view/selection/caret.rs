//! Showing the caret and the selection, and keeping them in sight.

use std::ops::Range;
use std::time::Duration;

use viewloom_graphics::{Canvas, Color, Insets, Point, Rect};
use viewloom_resources::StateSet;
use viewloom_view::{Change, DrawCx, EventCx, ViewNode};

use super::make_interactive;
use crate::TextView;
use crate::events::SelectionChanged;
use crate::stale::Stale;

const BLINK: Duration = Duration::from_millis(500);
/// After this many blinks the caret stays on, so that a form that is left alone lets the processor sleep.
const MAX_BLINKS: u32 = 20;
/// After this many, the handle under a caret goes.
const HANDLE_BLINKS: u32 = 8;

/// The rows that hold both.
pub(super) fn span(a: &Range<i32>, b: &Range<i32>) -> Range<i32> {
    if a.is_empty() { b.clone() } else { a.start.min(b.start)..a.end.max(b.end) }
}

impl TextView {
    /// Acts on what has changed of the selection and the text.
    pub(crate) fn publish_selection(&mut self, cx: &mut EventCx<'_>) {
        let (range, composing) = (self.selection(), self.composing());
        let Some(own) = self.selection.as_mut().filter(|own| own.needs_publishing) else { return };
        if std::mem::take(&mut own.needs_view_flags) {
            make_interactive(&mut cx.edit(), !own.is_withdrawn);
        }
        if own.is_withdrawn {
            self.selection = None;
            return cx.edit().scroll_to(0, 0);
        }
        (own.needs_publishing, own.blinks) = (false, 0);
        if std::mem::replace(&mut own.published.0, range.clone()) != range {
            cx.emit(SelectionChanged { selection: range.clone() });
        }
        self.wind_up_blinking(cx);
        if self.needs_shaping || self.stale == Stale::Layout {
            self.selection_mut().changed_rows = None;
            return self.stale.request(cx);
        }
        let rows = self.marked_rows(
            composing.map_or(range.clone(), |it| it.start.min(range.start)..it.end.max(range.end)),
        );
        let own = self.selection_mut();
        let (changed, before) =
            (own.changed_rows.take(), std::mem::replace(&mut own.published.1, rows.clone()));
        let top = self.text_box(cx).1.y;
        for rows in [before, rows].into_iter().chain(changed) {
            let across = cx.bounds().offset(cx.scroll().x, 0);
            cx.invalidate_rect(Rect { top: rows.start, bottom: rows.end, ..across }.offset(0, top));
        }
        self.follow_caret(cx);
    }

    fn marked_rows(&self, range: Range<usize>) -> Range<i32> {
        let (range, layout) = (self.shown_range(range), self.shown_layout());
        let [first, last] =
            [range.start, range.end].map(|offset| layout.line_bounds(layout.line_at_offset(offset)));
        first.top..last.bottom.saturating_add(self.style.size as i32 / 4)
    }

    /// Scrolls the text to the caret if that has moved, and any scrolling view around it too.
    pub(in crate::text_view) fn follow_caret(&mut self, cx: &mut EventCx<'_>) {
        let marked = self
            .composing()
            .into_iter()
            .fold(self.selection(), |a, b| a.start.min(b.start)..a.end.max(b.end));
        self.selection_mut().published.1 = self.marked_rows(marked);
        let own = self.selection_mut();
        let (offset, reveals) = (own.caret, own.needs_revealing && cx.is_focused());
        own.needs_revealing &= !reveals;
        if !reveals {
            self.scroll_text_by(cx, 0, 0);
            return;
        }
        let ((room, origin), scroll) = (self.text_box(cx), cx.scroll());
        let caret = self.caret_at(offset).offset(origin.x, origin.y);
        let seen = caret.offset(-scroll.x, -scroll.y);
        let dx = (seen.left - room.left).min((seen.right - room.right).max(0));
        self.scroll_text_by(cx, dx, (seen.top - room.top).min((seen.bottom - room.bottom).max(0)));
        let view = cx.handle();
        cx.ui().reveal_focus(view);
    }

    /// The caret's line with the padding around it, so that a field of one line comes into sight whole.
    pub(in crate::text_view) fn caret_surroundings(&self, view: &ViewNode) -> Option<Rect> {
        let own = self.selection.as_ref().filter(|_| !self.needs_shaping && self.layout.line_count() > 1)?;
        let (room, origin) = self.text_box(view);
        let line = self.caret_at(own.caret).offset(0, origin.y - view.scroll().y);
        let around = Insets::new(0, -room.top, 0, room.bottom - view.size().height);
        Some(Rect { left: 0, right: view.size().width, ..line }.inset(around).intersect(view.bounds()))
            .filter(|area| !area.is_empty())
    }

    /// Scrolls no further than the text goes, and returns whether that moved it.
    pub(in crate::text_view) fn scroll_text_by(&mut self, cx: &mut EventCx<'_>, dx: i32, dy: i32) -> bool {
        let (room, scroll) = (self.text_box(cx).0, cx.scroll());
        let wraps = self.selection.as_ref().is_none_or(|own| own.options.wrap);
        let wide = if wraps { 0 } else { (self.layout.width() - room.width()).max(0) };
        let (least, most) = if self.layout.line_is_rtl(0) { (-wide, 0) } else { (0, wide) };
        let tall =
            if self.layout.line_count() > 1 { (self.layout.height() - room.height()).max(0) } else { 0 };
        let to = Point::new(
            scroll.x.saturating_add(dx).clamp(least, most),
            scroll.y.saturating_add(dy).clamp(0, tall),
        );
        if to != scroll {
            cx.edit().scroll_to(to.x, to.y);
        }
        to != scroll
    }

    pub(in crate::text_view) fn selection_follows(&mut self, cx: &mut EventCx<'_>, change: Change) {
        let own = self.selection_mut();
        match change {
            Change::FocusGained { .. } if own.selects_all_on_focus && !own.gesture.is_selecting() => {
                self.select_all()
            }
            Change::FocusGained { .. } | Change::SizeWas(_) => own.needs_revealing = true,
            Change::FocusLost => (own.composing, own.has_handles, own.has_toolbar) = (None, false, false),
            Change::State => {}
            _ => return,
        }
        if matches!(change, Change::SizeWas(_)) {
            return;
        }
        self.selection_mut().needs_publishing = true;
        self.publish_selection(cx);
    }

    fn has_caret(&self, view: &ViewNode) -> bool {
        let is_active =
            view.state().contains(StateSet::FOCUSED | StateSet::WINDOW_FOCUSED | StateSet::ENABLED);
        is_active
            && self
                .selection
                .as_ref()
                .is_some_and(|own| own.is_editable && !own.hides_caret && own.anchor == own.caret)
    }

    fn wind_up_blinking(&mut self, cx: &mut EventCx<'_>) {
        let blinks = self.has_caret(cx) && self.selection_mut().blinks < MAX_BLINKS;
        cx.set_timer(blinks.then_some(BLINK));
    }

    pub(in crate::text_view) fn blink(&mut self, cx: &mut EventCx<'_>) {
        let Some(own) = &mut self.selection else { return };
        own.blinks += 1;
        own.has_handles &= own.blinks < HANDLE_BLINKS || own.has_toolbar || own.gesture.holds_handle();
        if !self.needs_shaping {
            let (origin, scroll) = (self.text_box(cx), cx.scroll());
            cx.invalidate_rect(self.caret_bounds(origin.0.offset(scroll.x, scroll.y), origin.1));
        }
        self.wind_up_blinking(cx);
    }

    fn caret_bounds(&self, room: Rect, origin: Point) -> Rect {
        let Some(own) = &self.selection else { return Rect::EMPTY };
        let own_width =
            own.caret_drawable.as_ref().and_then(|drawable| drawable.intrinsic_size()).map(|size| size.width);
        let width = own_width.filter(|width| *width > 0).unwrap_or(self.context.dp(2.0));
        let caret = self.caret_at(own.caret).offset(origin.x, origin.y);
        if caret.left < room.left || caret.left > room.right {
            return Rect::EMPTY;
        }
        let left = caret.left - width / 2;
        Rect { left, right: left + width, ..caret }
    }

    pub(in crate::text_view) fn draw_selection(
        &self,
        view: &ViewNode,
        canvas: &mut Canvas<'_>,
        origin: Point,
    ) {
        if view.is_focused() && !self.selection().is_empty() {
            self.fill_range(canvas, self.shown_range(self.selection()), origin, self.highlight);
        }
    }

    pub(in crate::text_view) fn draw_caret(
        &mut self,
        cx: &mut DrawCx<'_>,
        canvas: &mut Canvas<'_>,
        clip: Rect,
        origin: Point,
        text_color: Color,
    ) {
        if !self.has_caret(cx) || self.selection_mut().blinks % 2 == 1 {
            return;
        }
        let bounds = self.caret_bounds(clip, origin);
        let bounds = Rect { top: bounds.top.max(clip.top), bottom: bounds.bottom.min(clip.bottom), ..bounds };
        let own = self.selection_mut();
        match &mut own.caret_drawable {
            _ if bounds.is_empty() => {}
            Some(drawable) => cx.draw_drawable(canvas, &mut **drawable, bounds),
            None => canvas.fill_rect(bounds, own.caret_color.unwrap_or(text_color)),
        }
    }
}
