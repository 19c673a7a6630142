//! Typed adapters: where a list's items come from, and how each becomes a row.

use std::any::Any;
use std::fmt;
use std::ops::Deref;

use viewloom_context::Context;
use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, Handle, InflateError, MeasureCx, Ui};

use super::source::{Holder, Item, RowSource};

/// A row that is being filled in. It derefs to the handles of the row's views.
///
/// Rows are used again for other items, so a binder must set everything that differs between items.
#[doc(alias = "ViewHolder")]
#[derive(Debug)]
pub struct Row<'a, B> {
    views: &'a B,
    root: Handle,
    position: usize,
}

impl<B> Row<'_, B> {
    /// The item's place in the list.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The row's outermost view.
    pub fn root(&self) -> Handle {
        self.root
    }
}

impl<B> Deref for Row<'_, B> {
    type Target = B;

    fn deref(&self) -> &B {
        self.views
    }
}

enum Items<A, T> {
    Borrowed(Lend<A, T>),
    Owned(Vec<T>),
    Computed(Box<dyn Fn(&A) -> usize>, Compute<A, T>),
}

type Lend<A, T> = Box<dyn Fn(&A) -> &[T]>;
type Compute<A, T> = Box<dyn Fn(&A, usize) -> T>;

impl<A, T> Items<A, T> {
    fn count(&self, owner: &A) -> usize {
        match self {
            Self::Borrowed(items) => items(owner).len(),
            Self::Owned(items) => items.len(),
            Self::Computed(count, _) => count(owner),
        }
    }

    /// Gives `None` past the end, so that app code is never asked for an item that it no longer has.
    fn read<R>(&self, owner: &A, position: usize, read: impl FnOnce(&T) -> R) -> Option<R> {
        match self {
            Self::Borrowed(items) => items(owner).get(position).map(read),
            Self::Owned(items) => items.get(position).map(read),
            Self::Computed(count, item) => (position < count(owner)).then(|| read(&item(owner, position))),
        }
    }
}

type Test<T> = Box<dyn Fn(&T) -> bool>;
type Create<A> = Box<dyn FnMut(&mut Cx<'_, A>, Handle, &Context) -> Result<Holder, InflateError>>;
type Bind<A, T> = Box<dyn FnMut(&T, usize, &Holder, &mut Cx<'_, A>)>;

type Name<T> = Box<dyn Fn(&T) -> String>;

pub(super) struct RowType<A, T> {
    condition: Option<Test<T>>,
    pub(super) create: Create<A>,
    pub(super) bind: Bind<A, T>,
}

impl<A: 'static, T: 'static> RowType<A, T> {
    pub(super) fn of_layout<B: Binding + 'static>(
        layout: LayoutId<B>,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        let create: Create<A> = Box::new(move |cx, list, context| {
            let row = cx.inflate_for(list, context, layout)?;
            Ok(Holder { root: row.root(), views: Box::new(row.into_views()) })
        });
        Self::new(create, bind)
    }

    fn new<B: Any>(
        create: Create<A>,
        mut bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        let bind: Bind<A, T> = Box::new(move |item, position, holder, cx| {
            if let Some(views) = holder.views.downcast_ref() {
                bind(item, &Row { views, root: holder.root, position }, cx);
            }
        });
        Self { condition: None, create, bind }
    }
}

/// Items of type `T` for a list whose owner is an `A`, and the types of row that show them.
///
/// Start with where the items are, add at least one type of row, and hand it to
/// [`set_adapter`](crate::ListCx::set_adapter). Only the items that show are ever read.
#[doc(alias("BaseAdapter", "ListAdapter"))]
#[must_use = "an adapter shows nothing until it is given to `set_adapter`"]
pub struct Adapter<A, T> {
    items: Items<A, T>,
    row_types: Vec<RowType<A, T>>,
    enabled: Option<Test<T>>,
    section: Option<Name<T>>,
}

impl<A: 'static, T: 'static> Adapter<A, T> {
    fn new(items: Items<A, T>) -> Self {
        Self { items, row_types: Vec::new(), enabled: None, section: None }
    }

    /// Items that the owner holds.
    pub fn from_state(items: impl Fn(&A) -> &[T] + 'static) -> Self {
        Self::new(Items::Borrowed(Box::new(items)))
    }

    /// Items that the adapter itself holds.
    #[doc(alias = "ArrayAdapter")]
    pub fn from_vec(items: Vec<T>) -> Self {
        Self::new(Items::Owned(items))
    }

    /// Items that are made when needed. `item` is only asked for positions below `count`.
    pub fn from_fn(count: impl Fn(&A) -> usize + 'static, item: impl Fn(&A, usize) -> T + 'static) -> Self {
        Self::new(Items::Computed(Box::new(count), Box::new(item)))
    }

    /// Adds a type of row that is inflated from `layout`, in the list's theme, and filled in by `bind`.
    ///
    /// `bind` runs while the list is laid out, so it can change any view but the list itself.
    #[doc(alias = "getView")]
    pub fn with_row<B: Binding + 'static>(
        mut self,
        layout: LayoutId<B>,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        self.row_types.push(RowType::of_layout(layout, bind));
        self
    }

    /// As [`with_row`](Self::with_row), for rows made in code. `build` returns a row's outermost view, and
    /// the handles that `bind` needs.
    pub fn with_built_row<V, B: 'static>(
        mut self,
        mut build: impl FnMut(&mut Cx<'_, A>) -> (Handle<V>, B) + 'static,
        bind: impl FnMut(&T, &Row<'_, B>, &mut Cx<'_, A>) + 'static,
    ) -> Self {
        let create: Create<A> = Box::new(move |cx, _, _| {
            let (root, views) = build(cx);
            Ok(Holder { root: root.any(), views: Box::new(views) })
        });
        self.row_types.push(RowType::new(create, bind));
        self
    }

    /// Keeps the type of row that was added last for the items that meet `condition`.
    ///
    /// An item gets the first type whose condition it meets, or else the first that has no condition, or
    /// else the first.
    #[doc(alias = "getItemViewType")]
    pub fn when(mut self, condition: impl Fn(&T) -> bool + 'static) -> Self {
        match self.row_types.last_mut() {
            Some(row_type) => row_type.condition = Some(Box::new(condition)),
            None => log::warn!("`Adapter::when` has no effect before `with_row`; call it afterwards"),
        }
        self
    }

    /// Says which items can be clicked and selected; by default all can. How the others look is up to `bind`.
    #[doc(alias = "isEnabled")]
    pub fn with_enabled(self, enabled: impl Fn(&T) -> bool + 'static) -> Self {
        Self { enabled: Some(Box::new(enabled)), ..self }
    }

    /// Names the part of the list that an item is in, such as its first letter, for fast scrolling to show.
    #[doc(alias = "SectionIndexer")]
    pub fn with_section(self, section: impl Fn(&T) -> String + 'static) -> Self {
        Self { section: Some(Box::new(section)), ..self }
    }

    fn row_type_of(&self, item: &T) -> usize {
        let mut conditions = self.row_types.iter().map(|row_type| &row_type.condition);
        let met = conditions.clone().position(|condition| condition.as_ref().is_some_and(|test| test(item)));
        met.or_else(|| conditions.position(Option::is_none)).unwrap_or(0)
    }
}

impl<A: 'static, T: 'static> RowSource for Adapter<A, T> {
    fn is_ready(&self, cx: &mut MeasureCx<'_>) -> bool {
        cx.with_owner(|_: &mut A, _| ()).is_some()
    }

    fn count(&self, ui: &Ui, list: Handle) -> Option<usize> {
        if self.row_types.is_empty() { Some(0) } else { Some(self.items.count(ui.owner_of(list)?)) }
    }

    fn item(&self, ui: &Ui, list: Handle, position: usize) -> Option<Item> {
        self.items.read(ui.owner_of(list)?, position, |item| Item {
            row_type: self.row_type_of(item),
            enabled: self.enabled.as_ref().is_none_or(|enabled| enabled(item)),
        })
    }

    fn create(
        &mut self,
        cx: &mut MeasureCx<'_>,
        context: &Context,
        row_type: usize,
    ) -> Option<Result<Holder, InflateError>> {
        let (list, row_type) = (cx.handle(), self.row_types.get_mut(row_type)?);
        cx.with_owner(|_: &mut A, cx| (row_type.create)(cx, list, context))
    }

    fn section(&self, ui: &Ui, list: Handle, position: usize) -> Option<String> {
        self.items.read(ui.owner_of(list)?, position, self.section.as_ref()?)
    }

    fn bind(&mut self, cx: &mut MeasureCx<'_>, row_type: usize, position: usize, holder: &Holder) {
        let (items, bind) = (&self.items, &mut self.row_types[row_type].bind);
        cx.with_owner(|owner: &mut A, cx| {
            items.read(owner, position, |item| bind(item, position, holder, cx))
        });
    }
}

impl<A, T> fmt::Debug for Adapter<A, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Adapter").field("row_types", &self.row_types.len()).finish_non_exhaustive()
    }
}
