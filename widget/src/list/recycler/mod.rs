//! The rows that a list has, in use and spare. It knows nothing of how they are arranged.
//!
//! A position here counts the headers too; a source's own do not.

mod supply;

use viewloom_context::Context;
use viewloom_graphics::Rect;
use viewloom_view::{EventCx, Handle, MeasureCx, Ui, Visibility};

use super::changes::Splice;
use super::look::Look;
use super::source::{Holder, Item, RowSource};

/// The most rows in use at once. Only rows with no height can reach it, and they would fill no screen.
pub(super) const MAX_ROWS: usize = 4096;

/// Spare rows that are kept beyond twice the number in use.
const EXTRA_SPARES: usize = 8;

/// What a header or a footer is.
const FIXED: Item = Item { row_type: usize::MAX, enabled: false };

/// A row, and the item that it shows or showed last.
#[derive(Debug)]
pub(super) struct Slot {
    pub(super) holder: Holder,
    pub(super) position: usize,
    pub(super) item: Item,
    /// The part of the list that is this row's, in flow coordinates.
    pub(super) cell: Rect,
    pub(super) look: Look,
    pub(super) outdated: bool,
    /// Its cell in the list's coordinates, before a change that is to be animated.
    pub(super) was: Option<Rect>,
    /// It is to play its animation to the end although it no longer shows.
    pub(super) departs: bool,
}

impl Slot {
    fn new(holder: Holder, position: usize, item: Item, look: Look) -> Self {
        Self { holder, position, item, cell: Rect::EMPTY, look, outdated: false, was: None, departs: false }
    }

    pub(super) fn is_fixed(&self) -> bool {
        self.item.row_type == FIXED.row_type
    }
}

#[derive(Debug)]
pub(super) struct Recycler {
    /// The list's own, so that rows get its theme.
    context: Context,
    source: Option<Box<dyn RowSource>>,
    /// They are the list's children all the time, and invisible while they are out of view.
    pub(super) headers: Vec<Handle>,
    pub(super) footers: Vec<Handle>,
    /// By rising position.
    pub(super) rows: Vec<Slot>,
    spares: Vec<Slot>,
    /// Rows whose items have been removed, to fade out.
    leaving: Vec<Slot>,
    /// Rows of an earlier source, to be removed.
    retired: Vec<Slot>,
}

fn show(ui: &mut Ui, view: Handle, shown: bool) {
    if let Ok(mut view) = ui.try_edit(view) {
        view.set_visibility(if shown { Visibility::Visible } else { Visibility::Invisible });
    }
}

impl Recycler {
    pub(super) fn new(context: Context) -> Self {
        let [rows, spares, leaving, retired] = Default::default();
        Self {
            context,
            source: None,
            headers: Vec::new(),
            footers: Vec::new(),
            rows,
            spares,
            leaving,
            retired,
        }
    }

    pub(super) fn context(&self) -> &Context {
        &self.context
    }

    pub(super) fn set_source(&mut self, source: Box<dyn RowSource>) {
        self.source = Some(source);
        [&mut self.rows, &mut self.spares, &mut self.leaving]
            .into_iter()
            .for_each(|rows| self.retired.append(rows));
    }

    /// Removes the rows of an earlier source, and takes in new headers and footers.
    pub(super) fn tidy(&mut self, cx: &mut EventCx<'_>) {
        let (list, ui) = (cx.handle(), cx.ui());
        for slot in self.retired.drain(..) {
            if slot.is_fixed() { show(ui, slot.holder.root, false) } else { ui.remove_view(slot.holder.root) }
        }
        let headers = self.headers.iter().zip(0..);
        for (view, index) in headers.chain(self.footers.iter().zip(std::iter::repeat(usize::MAX))) {
            if ui.try_view(*view).is_ok_and(|node| node.parent() != Some(list)) {
                show(ui, *view, false);
                ui.insert_view(list, index, *view).unwrap_or_else(|error| log::error!("{error}"));
            }
        }
    }

    /// Spare rows have no parent, so they would otherwise outlive the list.
    pub(super) fn trim_spares(&mut self, ui: &mut Ui, keep: usize) {
        let excess = self.spares.len().saturating_sub(keep);
        self.spares.drain(..excess).for_each(|slot| ui.remove_view(slot.holder.root));
    }

    pub(super) fn is_ready(&self, cx: &mut MeasureCx<'_>) -> bool {
        self.source.as_ref().is_none_or(|source| source.is_ready(cx))
    }

    pub(super) fn count(&self, cx: &mut EventCx<'_>) -> Option<usize> {
        Some(self.item_count(cx)?.saturating_add(self.headers.len() + self.footers.len()))
    }

    fn item_count(&self, cx: &mut EventCx<'_>) -> Option<usize> {
        let list = cx.handle();
        self.source.as_ref().map_or(Some(0), |source| source.count(cx.ui(), list))
    }

    /// The header or footer at `position`.
    fn fixed(&self, cx: &mut EventCx<'_>, position: usize) -> Option<Handle> {
        match position.checked_sub(self.headers.len()) {
            None => Some(self.headers[position]),
            Some(_) if self.footers.is_empty() => None,
            Some(past) => self.footers.get(past.checked_sub(self.item_count(cx)?)?).copied(),
        }
    }

    /// The item as it is now, whatever its row shows.
    pub(super) fn item(&self, cx: &mut EventCx<'_>, position: usize) -> Option<Item> {
        let list = cx.handle();
        let own = self.fixed(cx, position).map(|_| FIXED);
        own.or_else(|| self.source.as_ref()?.item(cx.ui(), list, position - self.headers.len()))
    }

    pub(super) fn section(&self, cx: &mut EventCx<'_>, position: usize) -> Option<String> {
        let list = cx.handle();
        self.source.as_ref()?.section(cx.ui(), list, position.saturating_sub(self.headers.len()))
    }

    /// Has the source act on a click, and returns the rows that this has added or taken away.
    pub(super) fn click(&mut self, cx: &mut EventCx<'_>, position: usize) -> Option<Splice> {
        let splice = self.source.as_mut()?.click(cx, position.checked_sub(self.headers.len())?)?;
        Some(Splice { at: splice.at + self.headers.len(), ..splice })
    }

    pub(super) fn row(&self, position: usize) -> Option<&Slot> {
        self.index_of(position).ok().map(|index| &self.rows[index])
    }

    pub(super) fn row_mut(&mut self, position: usize) -> Option<&mut Slot> {
        self.index_of(position).ok().map(|index| &mut self.rows[index])
    }

    fn index_of(&self, position: usize) -> Result<usize, usize> {
        self.rows.binary_search_by_key(&position, |slot| slot.position)
    }

    /// Has every row bound again when it is next asked for.
    pub(super) fn mark_outdated(&mut self) {
        self.rows.iter_mut().for_each(|slot| slot.outdated = true);
    }

    /// Gives each row the position that its item has now, and notes where it was.
    pub(super) fn renumber(
        &mut self,
        follow: impl Fn(usize) -> Option<usize>,
        to_view: impl Fn(Rect) -> Rect,
    ) {
        self.leaving.extend(self.rows.extract_if(.., |slot| {
            slot.was.get_or_insert(to_view(slot.cell));
            follow(slot.position).map(|position| slot.position = position).is_none()
        }));
        self.rows.sort_unstable_by_key(|slot| slot.position);
        // Positions that have run into the largest number are all the same.
        while let Some(slot) = self.rows.pop_if(|slot| slot.position == usize::MAX) {
            self.leaving.push(slot);
        }
    }

    pub(super) fn dismiss_leaving(&mut self, ui: &mut Ui) {
        while let Some(slot) = self.leaving.pop() {
            ui.start_fade(slot.holder.root, false);
            self.release(ui, Slot { departs: true, ..slot });
        }
    }

    /// Lets go of the rows that app code has removed or taken elsewhere.
    pub(super) fn forget_lost_rows(&mut self, cx: &mut EventCx<'_>) {
        let (list, ui) = (cx.handle(), cx.ui());
        let is_in = |root: Handle, parent| ui.try_view(root).is_ok_and(|root| root.parent() == parent);
        [&mut self.headers, &mut self.footers]
            .into_iter()
            .for_each(|views| views.retain(|view| is_in(*view, Some(list))));
        [&mut self.rows, &mut self.leaving]
            .into_iter()
            .for_each(|rows| rows.retain(|slot| is_in(slot.holder.root, Some(list))));
        self.spares.retain(|slot| is_in(slot.holder.root, None));
    }
}
