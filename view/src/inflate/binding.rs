//! From a freshly built layout to its struct of typed handles.

use std::collections::HashMap;
use std::ops::Deref;

use viewloom_context::Context;
use viewloom_resources::Id;

use crate::handle::ViewKey;
use crate::{Class, Handle, InflateError, Ui, ViewClass};

/// A struct of handles to a layout's views. The build step writes one for each layout.
pub trait Binding: Sized {
    /// Classes that the layout needs and the context's inflater may not know.
    const CLASSES: &'static [ViewClass] = &[];

    /// Picks the views out.
    fn bind(views: &Inflated<'_>) -> Result<Self, InflateError>;
}

impl Binding for () {
    fn bind(_: &Inflated<'_>) -> Result<(), InflateError> {
        Ok(())
    }
}

/// The views with ids that one inflation has built. Where an id repeats, the first counts.
#[derive(Debug)]
pub struct Inflated<'a> {
    pub(super) ui: &'a Ui,
    pub(super) context: &'a Context,
    pub(super) views: &'a HashMap<Id, ViewKey>,
}

impl Inflated<'_> {
    /// The view with `id`, which must be there and be a `T`.
    pub fn required<T: Class>(&self, id: Id) -> Result<Handle<T>, InflateError> {
        let Some(view) = self.views.get(&id).copied().map(Handle::new) else {
            let name = self.context.resources().name(id);
            return Err(InflateError::MissingView {
                id: name.map_or_else(|| format!("{id:?}"), |name| name.to_string()),
            });
        };
        T::check(self.ui, view)?;
        Ok(view)
    }

    /// The view with `id`, if this variant of the layout has one and it is a `T`.
    pub fn optional<T: Class>(&self, id: Id) -> Option<Handle<T>> {
        self.views.get(&id).copied().map(Handle::new).filter(|view| T::check(self.ui, *view).is_ok())
    }
}

/// An inflated layout. It derefs to the layout's struct of handles.
#[derive(Clone, Copy, Debug)]
pub struct Layout<B> {
    pub(super) root: Handle,
    pub(super) views: B,
}

impl<B> Layout<B> {
    /// The outermost view; for a `<merge>`, the parent that took its children.
    pub fn root(&self) -> Handle {
        self.root
    }

    /// The struct of handles alone.
    pub fn into_views(self) -> B {
        self.views
    }
}

impl<B> Deref for Layout<B> {
    type Target = B;

    fn deref(&self) -> &B {
        &self.views
    }
}
