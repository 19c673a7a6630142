//! An alert's list of items or choices.

use viewloom_resources::LayoutId;
use viewloom_view::{Cx, Handle};
use viewloom_widget::framework::R;
use viewloom_widget::{ChoiceMode, ListCx, ListView, Text};

use super::{AlertDialog, Dialog};

/// Each of these replaces any list set before.
impl<A: 'static> AlertDialog<A> {
    /// Lists `items`. Choosing one calls `listener` with its position, and dismisses the dialog.
    #[doc(alias = "setItems")]
    pub fn items<'t>(
        self,
        items: impl IntoIterator<Item = impl Into<Text<'t>>>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) -> Self {
        self.list(R::layout::alert_item, items, move |cx, dialog, list| {
            cx.on_item_click(list, move |this, cx, position| {
                listener(this, cx, position);
                dialog.dismiss(cx);
            });
        })
    }

    /// Lists `items` with one `checked`, which is scrolled to. Choosing one calls `listener` with its position,
    /// and leaves the dialog open.
    #[doc(alias = "setSingleChoiceItems")]
    pub fn single_choice<'t>(
        self,
        items: impl IntoIterator<Item = impl Into<Text<'t>>>,
        checked: impl Into<Option<usize>>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) -> Self {
        let checked = checked.into();
        self.list(R::layout::simple_list_item_single_choice, items, move |cx, _, list| {
            cx.on_item_click(list, listener);
            // Part of the row before it shows, so that it does not pass for the first.
            let from_top = cx.dp(64.0);
            let mut list = cx.edit(list);
            list.set_choice_mode(ChoiceMode::Single);
            if let Some(position) = checked {
                list.set_item_checked(position, true);
                list.set_selection_from_top(position, from_top);
            }
        })
    }

    /// Lists `items`, each with its entry in `checked`. Choosing one calls `listener` with its position and
    /// whether it is checked now, and leaves the dialog open.
    #[doc(alias = "setMultiChoiceItems")]
    pub fn multi_choice<'t>(
        self,
        items: impl IntoIterator<Item = impl Into<Text<'t>>>,
        checked: &[bool],
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize, bool) + 'static,
    ) -> Self {
        let checked: Vec<usize> = (0..checked.len()).filter(|position| checked[*position]).collect();
        self.list(R::layout::simple_list_item_multiple_choice, items, move |cx, _, list| {
            cx.on_item_click(list, move |this, cx, position| {
                let is_checked = cx.get(list).is_item_checked(position);
                listener(this, cx, position, is_checked);
            });
            let mut list = cx.edit(list);
            list.set_choice_mode(ChoiceMode::Multiple);
            checked.into_iter().for_each(|position| list.set_item_checked(position, true));
        })
    }

    fn list<'t, B: 'static>(
        mut self,
        row: LayoutId<B>,
        items: impl IntoIterator<Item = impl Into<Text<'t>>>,
        prepare: impl FnOnce(&mut Cx<'_, A>, Dialog, Handle<ListView>) + 'static,
    ) -> Self {
        let texts: Vec<String> = items.into_iter().map(|item| item.into().resolve(&self.context)).collect();
        self.list = Some(Box::new(move |cx, dialog| {
            let list = cx.inflate_detached(R::layout::alert_list, None)?.list;
            let mut view = cx.edit(list);
            view.set_fits_widest_row(true);
            view.set_entries(row, texts);
            drop(view);
            prepare(cx, dialog, list);
            Ok(list.any())
        }));
        self
    }
}
