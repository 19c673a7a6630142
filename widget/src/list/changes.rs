//! Items that are inserted, removed and moved: rows and choices follow their items, and the rows animate.

use std::ops::Range;

use viewloom_graphics::{Point, Rect};
use viewloom_view::Ui;

use super::column::Anchor;
use super::{ListView, Target};

/// `removed` rows from `at` on have been replaced by `inserted` others.
#[derive(Clone, Copy, Debug)]
pub(super) struct Splice {
    pub(super) at: usize,
    pub(super) removed: usize,
    pub(super) inserted: usize,
}

impl Splice {
    /// Where a row is afterwards, unless it has been removed.
    fn follow(self, row: usize) -> Option<usize> {
        match row.checked_sub(self.at) {
            None => Some(row),
            Some(past) => (past >= self.removed).then(|| (row - self.removed).saturating_add(self.inserted)),
        }
    }
}

/// Notices that say what has changed. Unlike with [`notify_data_set_changed`](Self::notify_data_set_changed), rows
/// glide and fade, and the selection, the choices and the scroll position stay with their items.
impl ListView {
    /// An item has been inserted at `position`.
    #[doc(alias = "notifyItemInserted")]
    pub fn notify_item_inserted(&mut self, position: usize) {
        self.notify_item_range_inserted(position..position.saturating_add(1));
    }

    /// The item at `position` has been removed.
    #[doc(alias = "notifyItemRemoved")]
    pub fn notify_item_removed(&mut self, position: usize) {
        self.notify_item_range_removed(position..position.saturating_add(1));
    }

    /// The items now at `positions` are new.
    #[doc(alias = "notifyItemRangeInserted")]
    pub fn notify_item_range_inserted(&mut self, positions: Range<usize>) {
        self.splice(Splice { at: self.row_of(positions.start), removed: 0, inserted: positions.len() });
    }

    /// The items that were at `positions` have been removed.
    #[doc(alias = "notifyItemRangeRemoved")]
    pub fn notify_item_range_removed(&mut self, positions: Range<usize>) {
        self.splice(Splice { at: self.row_of(positions.start), removed: positions.len(), inserted: 0 });
    }

    /// The item that was at `from` is now at `to`.
    #[doc(alias = "notifyItemMoved")]
    pub fn notify_item_moved(&mut self, from: usize, to: usize) {
        let (from, to) = (self.row_of(from), self.row_of(to));
        let (out, back) =
            (Splice { at: from, removed: 1, inserted: 0 }, Splice { at: to, removed: 0, inserted: 1 });
        self.spliced_anchor = self.anchor();
        self.renumber(|row| out.follow(row).map_or(Some(to), |row| back.follow(row)));
    }

    /// The item at `position` is different, so its row alone is bound again.
    #[doc(alias = "notifyItemChanged")]
    pub fn notify_item_changed(&mut self, position: usize) {
        let row = self.row_of(position);
        self.recycler.row_mut(row).into_iter().for_each(|slot| slot.outdated = true);
        self.sizes.clear();
        self.needs_layout = true;
    }

    pub(super) fn splice(&mut self, splice: Splice) {
        let count = self.announced_count.unwrap_or(self.count);
        self.announced_count = Some(count.saturating_sub(splice.removed).saturating_add(splice.inserted));
        // What is inserted at the very top of what shows comes into view.
        let stays = |anchor: &Anchor| anchor.position == splice.at && anchor.top >= self.content.top;
        self.spliced_anchor = self.anchor().map(|anchor| Anchor {
            position: splice.follow(anchor.position).filter(|_| !stays(&anchor)).unwrap_or(splice.at),
            ..anchor
        });
        if let Some(Target::Top(row, _) | Target::Reveal(row)) = &mut self.target {
            *row = splice.follow(*row).unwrap_or(splice.at);
        }
        let selected = self.selected.map(|row| splice.follow(row).unwrap_or(splice.at));
        self.renumber(|row| splice.follow(row));
        self.selected = selected;
        self.fresh.iter_mut().for_each(|rows| {
            *rows =
                splice.follow(rows.start).unwrap_or(splice.at)..splice.follow(rows.end).unwrap_or(splice.at);
        });
        self.fresh.truncate(MAX_FRESH);
        self.fresh.push(splice.at..splice.at.saturating_add(splice.inserted));
    }

    fn renumber(&mut self, follow: impl Fn(usize) -> Option<usize>) {
        let flow = self.flow;
        self.recycler.renumber(&follow, |cell| flow.to_view(cell));
        self.choices.checked = self.choices.checked.iter().filter_map(|row| follow(*row)).collect();
        self.selected = self.selected.and_then(&follow);
        self.press = self.press.and_then(|press| press.renumbered(&follow));
        self.selector.forget_row();
        self.notify_data_set_changed();
        self.animates = true;
    }

    /// Starts the rows from where they were before the notices. It runs when their new cells are known, and before
    /// those that no longer show are let go.
    pub(super) fn animate_changes(&mut self, ui: &mut Ui) {
        if !std::mem::take(&mut self.animates) {
            return;
        }
        let travel = |was: Rect, cell: Rect| {
            let now = self.flow.to_view(cell);
            Point::new(was.left - now.left, was.top - now.top)
        };
        let inserted = |row: usize| self.fresh.iter().any(|rows| rows.contains(&row));
        // A row that comes into view or leaves it travels as far as the one before it.
        let mut latest = Point::ZERO;
        for slot in &mut self.recycler.rows {
            let (root, shows) = (slot.holder.root, self.visible.contains(&slot.position));
            match slot.was.take() {
                Some(was) if shows => latest = travel(was, slot.cell),
                Some(_) if latest == Point::ZERO => ui.start_fade(root, false),
                Some(_) => ui.start_glide(root, Point::ZERO, Point::new(-latest.x, -latest.y)),
                None if shows && (inserted(slot.position) || latest == Point::ZERO) => {
                    ui.start_fade(root, true);
                    continue;
                }
                None => {}
            }
            if shows && latest != Point::ZERO {
                ui.start_glide(root, latest, Point::ZERO);
            }
            slot.departs = !shows;
        }
        self.fresh.clear();
    }
}

/// How many insertions between two layouts are remembered, so that their rows fade in.
const MAX_FRESH: usize = 64;
