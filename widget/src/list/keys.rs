//! Moving a list's selection with keys.

use viewloom_graphics::{Insets, Rect};
use viewloom_input::{KeyAction, KeyCode, KeyEvent};
use viewloom_view::{EventCx, FocusDirection};

use super::arrangement::Snap;
use super::layout::PEEK_DP;
use super::{ListView, Target};

/// How many disabled rows in a row one key passes over. Past that it scrolls instead.
const MAX_SKIPPED: usize = 1000;

/// Where the selection should appear, once the rows are in place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Entry {
    Top,
    Bottom,
    /// Where it was, or on the checked row, if either shows.
    Resume,
}

impl ListView {
    /// The same direction in flow coordinates.
    pub(super) fn in_flow(&self, direction: FocusDirection) -> FocusDirection {
        use FocusDirection::{Down, Left, Right, Up};
        let steps = [(Left, (-1, 0)), (Right, (1, 0)), (Up, (0, -1)), (Down, (0, 1))];
        let Some((_, (x, y))) = steps.into_iter().find(|step| step.0 == direction) else { return direction };
        let [from, to] = [(0, 0), (x, y)].map(|(x, y)| self.flow.to_flow(Rect::EMPTY.offset(x, y)));
        steps
            .into_iter()
            .find(|step| step.1 == (to.left - from.left, to.top - from.top))
            .map_or(direction, |step| step.0)
    }

    pub(super) fn selection_on_entry(&self, entry: Entry) -> Option<usize> {
        let enabled = self.recycler.rows.iter().filter(|slot| slot.item.enabled);
        let mut whole =
            enabled.clone().filter(|slot| self.content.contains_rect(slot.cell)).map(|slot| slot.position);
        let mut partial = enabled.map(|slot| slot.position);
        let shows = |position: &usize| self.recycler.row(*position).is_some_and(|slot| slot.item.enabled);
        let resumed = self.selected.filter(shows).or(self.checked_item_position().filter(shows));
        match entry {
            _ if self.arrangement.snap != Snap::None => self.selected,
            Entry::Resume if resumed.is_some() => resumed,
            Entry::Bottom => whole.next_back().or(partial.next_back()),
            _ => whole.next().or(partial.next()),
        }
    }

    /// Selects a row, and scrolls to it unless it is well within view.
    pub(super) fn select(&mut self, cx: &mut EventCx<'_>, position: usize) {
        self.cancel_press(cx);
        self.stop();
        (self.selected, self.entry) = (Some(position), None);
        let peek = Insets::new(0, cx.context().dp(PEEK_DP), 0, cx.context().dp(PEEK_DP));
        let cell = self.recycler.row(position).map(|slot| slot.cell);
        if self.arrangement.snap != Snap::None {
            self.seek(position);
            cx.request_frame();
        } else if cx.is_layout_requested()
            || !cell.is_some_and(|cell| self.content.inset(peek).contains_rect(cell))
        {
            (self.target, self.pending_scroll) = (Some(Target::Reveal(position)), 0);
            cx.request_layout();
        }
        if let Some(cell) = cell {
            let list = cx.handle();
            cx.ui().reveal(list, self.flow.to_view(cell.intersect(self.content)));
        }
        self.show_states(cx);
    }

    /// The nearest enabled row from `start` on, going down or up its lane.
    fn enabled_from(&self, cx: &mut EventCx<'_>, start: usize, down: bool) -> Option<usize> {
        (0..=MAX_SKIPPED)
            .map(|lines| lines * self.lanes.count)
            .map_while(|step| if down { start.checked_add(step) } else { start.checked_sub(step) })
            .take_while(|position| *position < self.count)
            .find(|position| self.is_enabled_now(cx, *position))
    }

    /// Handles a key that the list, or a focused view in one of its rows, has left.
    pub(super) fn navigate(&mut self, cx: &mut EventCx<'_>, event: &KeyEvent) -> bool {
        if event.action() != KeyAction::Down {
            return false;
        }
        self.refresh_count(cx);
        let focused_row = self.recycler.rows.iter().find(|slot| cx.focused_child() == Some(slot.holder.root));
        self.selected = focused_row.map(|slot| slot.position).or(self.selected);
        let (from, page) = (
            self.selected.unwrap_or(self.visible.start),
            self.visible.len().saturating_sub(self.lanes.count).max(self.lanes.count),
        );
        let moved =
            match (FocusDirection::of_key(event).map(|direction| self.in_flow(direction)), event.code()) {
                (Some(FocusDirection::Down), _) => self.step(cx, true),
                (Some(FocusDirection::Up), _) => self.step(cx, false),
                (Some(FocusDirection::Right), _) if self.lanes.count > 1 => self.change_lane(cx, true),
                (Some(FocusDirection::Left), _) if self.lanes.count > 1 => self.change_lane(cx, false),
                (Some(FocusDirection::Right), _) if cx.is_focused() => return self.enter_row(cx),
                (_, KeyCode::PageDown) => self.jump(cx, from.saturating_add(page), true),
                (_, KeyCode::PageUp) => self.jump(cx, from.saturating_sub(page), false),
                (_, KeyCode::MoveEnd) => self.jump(cx, usize::MAX, true),
                (_, KeyCode::MoveHome) => self.jump(cx, 0, false),
                _ => false,
            };
        if moved {
            self.leave_row(cx);
        }
        moved
    }

    /// Moves to the next enabled row. What cannot be selected, or is taller than the list, is scrolled through.
    fn step(&mut self, cx: &mut EventCx<'_>, down: bool) -> bool {
        let half = (self.content.height() / 2).max(1);
        let unread = self.selected.and_then(|position| self.recycler.row(position)).map_or(0, |slot| {
            let overhang =
                if down { slot.cell.bottom - self.content.bottom } else { self.content.top - slot.cell.top };
            if slot.cell.height() > self.content.height() { overhang.clamp(0, half) } else { 0 }
        });
        // A selection that has been scrolled past moves on to what shows.
        let passed =
            |position: usize| if down { position < self.visible.start } else { position >= self.visible.end };
        let (lanes, is_on_its_way) = (self.lanes.count, self.target.is_some() || self.seek.is_some());
        let start = match self.selected.filter(|position| is_on_its_way || !passed(*position)) {
            // The last line may be too short to have this lane.
            Some(position) if down => {
                let has_next_line = (position / lanes + 1).saturating_mul(lanes) < self.count;
                has_next_line.then(|| position.saturating_add(lanes).min(self.count - 1))
            }
            Some(position) => position.checked_sub(lanes),
            None if down => Some(self.visible.start),
            None => self.visible.end.checked_sub(1),
        };
        if let Some(next) = start.filter(|_| unread == 0).and_then(|start| self.enabled_from(cx, start, down))
        {
            self.select(cx, next);
            return true;
        }
        let distance = if unread > 0 { unread } else { half };
        self.arrangement.snap == Snap::None && self.scroll(cx, if down { distance } else { -distance })
    }

    fn change_lane(&mut self, cx: &mut EventCx<'_>, onwards: bool) -> bool {
        let Some(from) = self.selected else { return false };
        let first = from - from % self.lanes.count;
        let line_end = first.saturating_add(self.lanes.count).min(self.count);
        let next = match onwards {
            true => (from + 1..line_end).find(|row| self.is_enabled_now(cx, *row)),
            false => (first..from).rfind(|row| self.is_enabled_now(cx, *row)),
        };
        next.inspect(|row| self.select(cx, *row)).is_some()
    }

    fn jump(&mut self, cx: &mut EventCx<'_>, to: usize, down: bool) -> bool {
        let Some(to) = self.count.checked_sub(1).map(|last| to.min(last)) else { return false };
        let next = self.enabled_from(cx, to, down).or_else(|| self.enabled_from(cx, to, !down));
        match next.filter(|next| Some(*next) != self.selected) {
            Some(next) => self.select(cx, next),
            None => {
                self.target = Some(Target::Reveal(to));
                cx.request_layout();
            }
        }
        true
    }

    /// Focuses the first control in the selected row, if it has one.
    fn enter_row(&self, cx: &mut EventCx<'_>) -> bool {
        let row = self.selected.and_then(|position| self.recycler.row(position));
        row.is_some_and(|slot| cx.ui().request_focus(slot.holder.root))
    }

    /// Takes the focus back from a control in a row, and returns whether one had it.
    pub(super) fn leave_row(&self, cx: &mut EventCx<'_>) -> bool {
        let list = cx.handle();
        cx.focused_child().is_some() && cx.ui().request_focus(list) && cx.is_focused()
    }
}
