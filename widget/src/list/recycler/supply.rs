//! Getting rows, and letting them go.

use super::super::look::Look;
use super::super::source::Holder;
use super::{EXTRA_SPARES, FIXED, MAX_ROWS, Recycler, Slot, show};
use std::ops::Range;
use viewloom_view::{Handle, MeasureCx, Ui, ViewError};

impl Recycler {
    /// The up-to-date row for `position`, which is one of the list's children afterwards.
    pub(in crate::list) fn obtain(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<&mut Slot> {
        let index = match self.index_of(position) {
            Ok(index) if !self.rows[index].outdated || self.rebind(cx, index) => {
                return self.rows.get_mut(index);
            }
            Ok(index) => {
                let slot = self.rows.remove(index);
                cx.edit_children(|cx| self.release(cx.ui(), slot));
                index
            }
            Err(_) if self.rows.len() >= MAX_ROWS => return None,
            Err(index) => index,
        };
        let slot = if let Some(root) = cx.edit_children(|cx| self.fixed(cx, position)) {
            // The same view may still stand for an earlier position.
            self.rows.retain(|slot| slot.holder.root != root);
            cx.edit_children(|cx| show(cx.ui(), root, true));
            Slot::new(Holder { root, views: Box::new(()) }, position, FIXED, Look::default())
        } else {
            // Bound before it is attached, so that its widgets jump to their new state and do not animate.
            let (slot, list) = (self.bound_spare(cx, position)?, cx.handle());
            let place =
                self.headers.len() + self.rows[..index].iter().filter(|slot| !slot.is_fixed()).count();
            if let Err(error) = cx.edit_children(|cx| cx.ui().insert_view(list, place, slot.holder.root)) {
                cx.fail(error);
                return None;
            }
            slot
        };
        let index = self.index_of(position).unwrap_or_else(|index| index);
        self.rows.insert(index, slot);
        self.rows.get_mut(index)
    }

    /// Binds a row where it is, which keeps any touch or focus in it. Fails if the item needs another type.
    fn rebind(&mut self, cx: &mut MeasureCx<'_>, index: usize) -> bool {
        let position = self.rows[index].position;
        let (item, fixed) = cx.edit_children(|cx| (self.item(cx, position), self.fixed(cx, position)));
        let slot = &mut self.rows[index];
        let Some(item) = item.filter(|item| item.row_type == slot.item.row_type) else { return false };
        (slot.item, slot.outdated) = (item, false);
        match (fixed, &mut self.source) {
            (None, Some(source)) => {
                source.bind(cx, item.row_type, position - self.headers.len(), &slot.holder);
                slot.look.doubt_checked();
                true
            }
            _ => fixed == Some(slot.holder.root),
        }
    }

    fn bound_spare(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<Slot> {
        let item = cx.edit_children(|cx| self.item(cx, position))?;
        let source = self.source.as_mut()?;
        let (holder, mut look) =
            match self.spares.iter().rposition(|slot| slot.item.row_type == item.row_type) {
                Some(index) => {
                    let spare = self.spares.remove(index);
                    (spare.holder, spare.look)
                }
                None => match source.create(cx, &self.context, item.row_type)? {
                    Ok(holder) => (holder, Look::default()),
                    Err(error) => {
                        let (view, cause) =
                            (cx.own_name::<crate::ListView>(), format!("its row cannot be built: {error}"));
                        cx.fail(ViewError::InvalidLayout { view, cause });
                        return None;
                    }
                },
            };
        source.bind(cx, item.row_type, position - self.headers.len(), &holder);
        look.doubt_checked();
        Some(Slot::new(holder, position, item, look))
    }

    /// A spare row that shows `position` until the next call, for measuring.
    pub(in crate::list) fn sample(&mut self, cx: &mut MeasureCx<'_>, position: usize) -> Option<Handle> {
        cx.edit_children(|cx| self.fixed(cx, position)).or_else(|| {
            let slot = self.bound_spare(cx, position)?;
            let root = slot.holder.root;
            self.spares.push(slot);
            Some(root)
        })
    }

    pub(super) fn release(&mut self, ui: &mut Ui, mut slot: Slot) {
        let root = slot.holder.root;
        if !slot.departs || slot.is_fixed() {
            ui.clear_animation(root);
        }
        if slot.is_fixed() {
            return show(ui, root, false);
        }
        ui.detach_view(root);
        slot.look.change(ui, root, Look::default());
        self.spares.push(slot);
    }

    /// Makes every row outside `positions` a spare.
    pub(in crate::list) fn keep_only(&mut self, ui: &mut Ui, positions: Range<usize>) {
        for index in (0..self.rows.len()).rev() {
            if !positions.contains(&self.rows[index].position) {
                let slot = self.rows.remove(index);
                self.release(ui, slot);
            }
        }
        self.trim_spares(ui, 2 * self.rows.len() + EXTRA_SPARES);
    }
}
