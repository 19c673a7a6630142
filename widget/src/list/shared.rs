//! One adapter for a view and its drop-down.

use super::changes::Splice;
use super::source::{Holder, Item, RowSource};
use std::cell::RefCell;
use std::rc::Rc;
use viewloom_context::Context;
use viewloom_view::{EventCx, Handle, InflateError, MeasureCx, Ui};

/// A source that several lists show. Its clicks go to `choose`.
#[derive(Clone, Debug)]
pub(super) struct Shared {
    source: Rc<RefCell<Box<dyn RowSource>>>,
    choose: Option<(Handle, Choose)>,
}

type Choose = fn(&mut Ui, Handle, usize);

impl Shared {
    pub(super) fn new(source: Box<dyn RowSource>) -> Self {
        Self { source: Rc::new(RefCell::new(source)), choose: None }
    }

    pub(super) fn reporting_to(&self, view: Handle, choose: Choose) -> Self {
        Self { choose: Some((view, choose)), ..self.clone() }
    }
}

impl RowSource for Shared {
    fn is_ready(&self, cx: &mut MeasureCx<'_>) -> bool {
        self.source.try_borrow().is_ok_and(|source| source.is_ready(cx))
    }

    fn count(&self, ui: &Ui, list: Handle) -> Option<usize> {
        self.source.try_borrow().ok()?.count(ui, list)
    }

    fn item(&self, ui: &Ui, list: Handle, position: usize) -> Option<Item> {
        self.source.try_borrow().ok()?.item(ui, list, position)
    }

    fn create(
        &mut self,
        cx: &mut MeasureCx<'_>,
        context: &Context,
        row_type: usize,
    ) -> Option<Result<Holder, InflateError>> {
        self.source.try_borrow_mut().ok()?.create(cx, context, row_type)
    }

    fn bind(&mut self, cx: &mut MeasureCx<'_>, row_type: usize, position: usize, holder: &Holder) {
        if let Ok(mut source) = self.source.try_borrow_mut() {
            source.bind(cx, row_type, position, holder);
        }
    }

    fn click(&mut self, cx: &mut EventCx<'_>, position: usize) -> Option<Splice> {
        self.choose.into_iter().for_each(|(view, choose)| choose(cx.ui(), view, position));
        None
    }
}
