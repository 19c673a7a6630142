//! Rows of plain strings, which need nothing of the list's owner.

use viewloom_context::Context;
use viewloom_resources::{LayoutId, android};
use viewloom_view::{Handle, InflateError, MeasureCx, Ui};

use super::source::{Holder, Item, RowSource};
use crate::TextView;

#[derive(Debug)]
pub(super) struct Entries {
    pub(super) layout: LayoutId,
    pub(super) texts: Vec<String>,
}

impl Entries {
    fn inflate(&self, ui: &mut Ui, list: Handle, context: &Context) -> Result<Holder, InflateError> {
        let root = ui.inflate_for(list, context, self.layout)?.root();
        let Some(label) = ui.cast::<TextView>(ui.find_view(root, android::id::text1).unwrap_or(root)) else {
            ui.remove_view(root);
            return Err(InflateError::MissingView { id: "@android:id/text1".into() });
        };
        Ok(Holder { root, views: Box::new(label) })
    }
}

impl RowSource for Entries {
    fn is_ready(&self, _: &mut MeasureCx<'_>) -> bool {
        true
    }

    fn count(&self, _: &Ui, _: Handle) -> Option<usize> {
        Some(self.texts.len())
    }

    fn item(&self, _: &Ui, _: Handle, position: usize) -> Option<Item> {
        (position < self.texts.len()).then_some(Item { row_type: 0, enabled: true })
    }

    fn create(
        &mut self,
        cx: &mut MeasureCx<'_>,
        context: &Context,
        _: usize,
    ) -> Option<Result<Holder, InflateError>> {
        let list = cx.handle();
        Some(cx.edit_children(|cx| self.inflate(cx.ui(), list, context)))
    }

    fn section(&self, _: &Ui, _: Handle, position: usize) -> Option<String> {
        Some(self.texts.get(position)?.chars().next()?.to_uppercase().collect())
    }

    fn bind(&mut self, cx: &mut MeasureCx<'_>, _: usize, position: usize, holder: &Holder) {
        if let Some(label) = holder.views.downcast_ref::<Handle<TextView>>() {
            cx.edit_children(|cx| {
                _ = cx.ui().try_edit(*label).map(|mut label| label.set_text(&self.texts[position]))
            });
        }
    }
}
