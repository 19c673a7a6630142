//! What an owner's context can do with a list.

use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, Handle};

use super::{Adapter, ListView, Row};
use crate::events::{ItemClicked, ItemLongClicked};

/// Fills lists and listens to them. Each method panics if the list has been removed.
pub trait ListCx<A: 'static> {
    /// Shows a row of `layout` for each of the `items` that the owner holds, filled in by `bind`.
    ///
    /// After changing them, call [`ListView::notify_data_set_changed`].
    fn set_list_items<T: 'static, B: Binding + 'static>(
        &mut self,
        list: Handle<ListView>,
        layout: LayoutId<B>,
        items: impl Fn(&A) -> &[T] + 'static,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    );

    /// Shows the adapter's rows from the start, with none selected or checked.
    #[doc(alias = "setAdapter")]
    fn set_adapter<T: 'static>(&mut self, list: Handle<ListView>, adapter: Adapter<A, T>);

    /// Calls `listener` with the position of each enabled row that is tapped, or confirmed with a key.
    #[doc(alias = "setOnItemClickListener")]
    fn on_item_click(
        &mut self,
        list: Handle<ListView>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    );

    /// Calls `listener` with the position of each enabled row that is held. Its release does not click.
    #[doc(alias = "setOnItemLongClickListener")]
    fn on_item_long_click(
        &mut self,
        list: Handle<ListView>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    );
}

impl<A: 'static> ListCx<A> for Cx<'_, A> {
    #[track_caller]
    fn set_list_items<T: 'static, B: Binding + 'static>(
        &mut self,
        list: Handle<ListView>,
        layout: LayoutId<B>,
        items: impl Fn(&A) -> &[T] + 'static,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) {
        self.set_adapter(list, Adapter::from_state(items).with_row(layout, bind));
    }

    #[track_caller]
    fn set_adapter<T: 'static>(&mut self, list: Handle<ListView>, adapter: Adapter<A, T>) {
        self.edit(list).set_source(Box::new(adapter));
    }

    #[track_caller]
    fn on_item_click(
        &mut self,
        list: Handle<ListView>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) {
        self.on_event(list, move |this, cx, click: &ItemClicked| listener(this, cx, click.position));
    }

    #[track_caller]
    fn on_item_long_click(
        &mut self,
        list: Handle<ListView>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) {
        self.on_event(list, move |this, cx, hold: &ItemLongClicked| listener(this, cx, hold.position));
    }
}
