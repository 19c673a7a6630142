//! The rows that a list has, in use and spare. It knows nothing of how they are arranged.

use std::any::Any;
use std::fmt::Debug;
use std::ops::Range;

use viewloom_context::Context;
use viewloom_graphics::Rect;
use viewloom_view::{EventCx, Handle, InflateError, MeasureCx, Ui, ViewError};

use super::look::Look;

/// The most rows in use at once. Only rows with no height can reach it, and they would fill no screen.
pub(super) const MAX_ROWS: usize = 4096;

/// Spare rows that are kept beyond twice the number in use.
const EXTRA_SPARES: usize = 8;

/// What must be known of an item before it has a row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Item {
    pub(super) row_type: usize,
    pub(super) enabled: bool,
}

/// A row's views.
#[derive(Debug)]
pub(super) struct Holder {
    pub(super) root: Handle,
    /// The handles that its binder takes.
    pub(super) views: Box<dyn Any>,
}

/// An adapter without its types. A method gives `None` if the owner that it needs is running.
pub(super) trait RowSource: Debug {
    /// Whether rows can be made in this pass. If the owner is running, another pass follows.
    fn is_ready(&self, cx: &mut MeasureCx<'_>) -> bool;
    fn count(&self, ui: &Ui, list: Handle) -> Option<usize>;
    /// Also `None` past the end.
    fn item(&self, ui: &Ui, list: Handle, position: usize) -> Option<Item>;
    fn create(
        &mut self,
        cx: &mut MeasureCx<'_>,
        context: &Context,
        row_type: usize,
    ) -> Option<Result<Holder, InflateError>>;
    fn bind(&mut self, cx: &mut MeasureCx<'_>, row_type: usize, position: usize, holder: &Holder);
}

/// A row, and the item that it shows or showed last.
#[derive(Debug)]
pub(super) struct Slot {
    pub(super) holder: Holder,
    pub(super) position: usize,
    pub(super) item: Item,
    /// The part of the list that is this row's.
    pub(super) cell: Rect,
    pub(super) look: Look,
    outdated: bool,
}

#[derive(Debug)]
pub(super) struct Recycler {
    /// The list's own, so that rows get its theme.
    context: Context,
    source: Option<Box<dyn RowSource>>,
    /// The list's children, by rising position.
    pub(super) rows: Vec<Slot>,
    spares: Vec<Slot>,
    /// Rows of an earlier source, to be removed.
    retired: Vec<Slot>,
}

impl Recycler {
    pub(super) fn new(context: Context) -> Self {
        Self { context, source: None, rows: Vec::new(), spares: Vec::new(), retired: Vec::new() }
    }

    pub(super) fn context(&self) -> &Context {
        &self.context
    }

    pub(super) fn set_source(&mut self, source: Box<dyn RowSource>) {
        self.source = Some(source);
        self.retired.append(&mut self.rows);
        self.retired.append(&mut self.spares);
    }

    pub(super) fn remove_retired(&mut self, ui: &mut Ui) {
        self.retired.drain(..).for_each(|slot| ui.remove_view(slot.holder.root));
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
        let list = cx.handle();
        self.source.as_ref().map_or(Some(0), |source| source.count(cx.ui(), list))
    }

    /// The item as it is now, whatever its row shows.
    pub(super) fn item(&self, cx: &mut EventCx<'_>, position: usize) -> Option<Item> {
        let list = cx.handle();
        self.source.as_ref()?.item(cx.ui(), list, position)
    }

    pub(super) fn row(&self, position: usize) -> Option<&Slot> {
        self.index_of(position).ok().map(|index| &self.rows[index])
    }

    fn index_of(&self, position: usize) -> Result<usize, usize> {
        self.rows.binary_search_by_key(&position, |slot| slot.position)
    }

    /// Has every row bound again when it is next asked for.
    pub(super) fn mark_outdated(&mut self) {
        self.rows.iter_mut().for_each(|slot| slot.outdated = true);
    }

    /// Lets go of the rows that app code has removed or taken elsewhere.
    pub(super) fn forget_lost_rows(&mut self, cx: &mut EventCx<'_>) {
        let (list, ui) = (cx.handle(), cx.ui());
        let is_in =
            |slot: &Slot, parent| ui.try_view(slot.holder.root).is_ok_and(|root| root.parent() == parent);
        self.rows.retain(|slot| is_in(slot, Some(list)));
        self.spares.retain(|slot| is_in(slot, None));
    }

    /// The up-to-date row for `position`, which is one of the list's children afterwards.
    pub(super) fn obtain(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<&mut Slot> {
        let index = match self.index_of(position) {
            Ok(index) if !self.rows[index].outdated || self.rebind(cx, index) => {
                return self.rows.get_mut(index);
            }
            Ok(index) => {
                cx.edit_children(|cx| self.release(cx.ui(), index));
                index
            }
            Err(_) if self.rows.len() >= MAX_ROWS => return None,
            Err(index) => index,
        };
        // Bound before it is attached, so that its widgets jump to their new state and do not animate.
        let slot = self.bound_spare(cx, position)?;
        let list = cx.handle();
        if let Err(error) = cx.edit_children(|cx| cx.ui().insert_view(list, index, slot.holder.root)) {
            cx.fail(error);
            return None;
        }
        self.rows.insert(index, slot);
        self.rows.get_mut(index)
    }

    /// Binds a row where it is, which keeps any touch or focus in it. Fails if the item needs another type.
    fn rebind(&mut self, cx: &mut MeasureCx<'_>, index: usize) -> bool {
        let position = self.rows[index].position;
        let item = cx.edit_children(|cx| self.item(cx, position));
        let slot = &mut self.rows[index];
        let (Some(item), Some(source)) =
            (item.filter(|item| item.row_type == slot.item.row_type), &mut self.source)
        else {
            return false;
        };
        (slot.item, slot.outdated) = (item, false);
        slot.bind(cx, source.as_mut());
        true
    }

    fn bound_spare(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<Slot> {
        let item = cx.edit_children(|cx| self.item(cx, position))?;
        let source = self.source.as_mut()?;
        let (holder, look) = match self.spares.iter().rposition(|slot| slot.item.row_type == item.row_type) {
            Some(index) => {
                let spare = self.spares.remove(index);
                (spare.holder, spare.look)
            }
            None => match source.create(cx, &self.context, item.row_type)? {
                Ok(holder) => (holder, Look::default()),
                Err(error) => {
                    let (view, cause) =
                        (cx.own_name::<super::ListView>(), format!("its row cannot be built: {error}"));
                    cx.fail(ViewError::InvalidLayout { view, cause });
                    return None;
                }
            },
        };
        let mut slot = Slot { holder, position, item, cell: Rect::EMPTY, look, outdated: false };
        slot.bind(cx, source.as_mut());
        Some(slot)
    }

    /// A spare row that shows `position` until the next call, for measuring.
    pub(super) fn sample(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<Handle> {
        let slot = self.bound_spare(cx, position)?;
        let root = slot.holder.root;
        self.spares.push(slot);
        Some(root)
    }

    fn release(&mut self, ui: &mut Ui, index: usize) {
        let mut slot = self.rows.remove(index);
        ui.detach_view(slot.holder.root);
        slot.look.change(ui, slot.holder.root, Look::default());
        self.spares.push(slot);
    }

    /// Makes every row outside `positions` a spare.
    pub(super) fn keep_only(&mut self, ui: &mut Ui, positions: Range<usize>) {
        for index in (0..self.rows.len()).rev() {
            if !positions.contains(&self.rows[index].position) {
                self.release(ui, index);
            }
        }
        self.trim_spares(ui, 2 * self.rows.len() + EXTRA_SPARES);
    }
}

impl Slot {
    fn bind(&mut self, cx: &mut MeasureCx<'_>, source: &mut dyn RowSource) {
        source.bind(cx, self.item.row_type, self.position, &self.holder);
        self.look.doubt_checked();
    }
}
