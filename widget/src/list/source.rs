//! An adapter as a list sees it.

use std::any::Any;
use std::fmt::Debug;

use viewloom_context::Context;
use viewloom_view::{EventCx, Handle, InflateError, MeasureCx, Ui};

use super::changes::Splice;
use crate::events::ItemClicked;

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

    /// What the fast scroller calls the part of the list that has this item.
    fn section(&self, _ui: &Ui, _list: Handle, _position: usize) -> Option<String> {
        None
    }

    /// Acts on a click, and returns the items that this has added or taken away.
    fn click(&mut self, cx: &mut EventCx<'_>, position: usize) -> Option<Splice> {
        cx.emit(ItemClicked { position });
        None
    }
}
