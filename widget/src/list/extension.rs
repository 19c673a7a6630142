//! What an owner's context can do with a list.

use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, Handle, View};

use super::{
    Adapter, ExpandableAdapter, ExpandableListView, Gallery, GridView, ListView, RecyclerView, Row, Spinner,
    ViewPager2,
};
use crate::events::{ChildClicked, ItemClicked, ItemLongClicked, ItemSelected};

/// A class of view that shows an [`Adapter`]'s items.
pub trait AdapterView: View + sealed::Adapted {}

impl<T: View + sealed::Adapted> AdapterView for T {}

mod sealed {
    use super::Adapter;

    pub trait Adapted {
        fn adapt<A: 'static, T: 'static>(&mut self, adapter: Adapter<A, T>);
    }
}

macro_rules! adapted {
    ($($class:ty),*) => {$(
        impl sealed::Adapted for $class {
            fn adapt<A: 'static, T: 'static>(&mut self, adapter: Adapter<A, T>) {
                self.set_source(Box::new(adapter));
            }
        }
    )*};
}

adapted!(Gallery, GridView, ListView, RecyclerView, Spinner, ViewPager2);

/// Fills lists and listens to them. Each method panics if the list has been removed.
pub trait ListCx<A: 'static> {
    /// Shows a row of `layout` for each of the `items` that the owner holds, filled in by `bind`.
    ///
    /// After changing them, call [`ListView::notify_data_set_changed`].
    fn set_list_items<T: 'static, B: Binding + 'static>(
        &mut self,
        list: Handle<impl AdapterView>,
        layout: LayoutId<B>,
        items: impl Fn(&A) -> &[T] + 'static,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    );

    /// Shows the adapter's rows from the start, with none selected or checked.
    #[doc(alias = "setAdapter")]
    fn set_adapter<T: 'static>(&mut self, list: Handle<impl AdapterView>, adapter: Adapter<A, T>);

    /// Gives an open spinner other rows than the closed one has, for the same items.
    #[doc(alias = "getDropDownView")]
    fn set_drop_down_adapter<T: 'static>(&mut self, spinner: Handle<Spinner>, adapter: Adapter<A, T>);

    /// Shows the adapter's groups, all closed.
    fn set_expandable_adapter<G: 'static, C: 'static>(
        &mut self,
        list: Handle<ExpandableListView>,
        adapter: ExpandableAdapter<A, G, C>,
    );

    /// Calls `listener` with the position of each enabled row that is tapped, or confirmed with a key.
    #[doc(alias = "setOnItemClickListener")]
    fn on_item_click(
        &mut self,
        list: Handle<impl View>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    );

    /// Calls `listener` with the position of each enabled row that is held. Its release does not click.
    #[doc(alias = "setOnItemLongClickListener")]
    fn on_item_long_click(
        &mut self,
        list: Handle<impl View>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    );

    /// Calls `listener` with each position that becomes the selected one: a spinner's choice, a gallery's middle
    /// row, a pager's page or a tab.
    #[doc(alias("setOnItemSelectedListener", "onPageSelected", "setOnTabChangedListener"))]
    fn on_item_selected(
        &mut self,
        view: Handle<impl View>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    );

    /// Calls `listener` with the group and the place in it of each child row that is clicked.
    #[doc(alias = "setOnChildClickListener")]
    fn on_child_click(
        &mut self,
        list: Handle<ExpandableListView>,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize, usize) + 'static,
    );
}

impl<A: 'static> ListCx<A> for Cx<'_, A> {
    #[track_caller]
    fn set_list_items<T: 'static, B: Binding + 'static>(
        &mut self,
        list: Handle<impl AdapterView>,
        layout: LayoutId<B>,
        items: impl Fn(&A) -> &[T] + 'static,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) {
        self.set_adapter(list, Adapter::from_state(items).with_row(layout, bind));
    }

    #[track_caller]
    fn set_adapter<T: 'static>(&mut self, list: Handle<impl AdapterView>, adapter: Adapter<A, T>) {
        self.edit(list).adapt(adapter);
    }

    #[track_caller]
    fn set_drop_down_adapter<T: 'static>(&mut self, spinner: Handle<Spinner>, adapter: Adapter<A, T>) {
        self.edit(spinner).set_drop_down_source(Box::new(adapter));
    }

    #[track_caller]
    fn set_expandable_adapter<G: 'static, C: 'static>(
        &mut self,
        list: Handle<ExpandableListView>,
        adapter: ExpandableAdapter<A, G, C>,
    ) {
        self.edit(list).set_adapter(adapter);
    }

    #[track_caller]
    fn on_item_click(
        &mut self,
        list: Handle<impl View>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) {
        self.on_event(list, move |this, cx, click: &ItemClicked| listener(this, cx, click.position));
    }

    #[track_caller]
    fn on_item_long_click(
        &mut self,
        list: Handle<impl View>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) {
        self.on_event(list, move |this, cx, hold: &ItemLongClicked| listener(this, cx, hold.position));
    }

    #[track_caller]
    fn on_item_selected(
        &mut self,
        view: Handle<impl View>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize) + 'static,
    ) {
        self.on_event(view, move |this, cx, selection: &ItemSelected| {
            selection.position.into_iter().for_each(|position| listener(this, cx, position));
        });
    }

    #[track_caller]
    fn on_child_click(
        &mut self,
        list: Handle<ExpandableListView>,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>, usize, usize) + 'static,
    ) {
        self.on_event(list, move |this, cx, click: &ChildClicked| {
            listener(this, cx, click.group, click.child)
        });
    }
}
