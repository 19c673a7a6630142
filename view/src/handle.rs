//! Names for views in the arena.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::rc::Rc;

slotmap::new_key_type! {
    pub(crate) struct ViewKey;
}

/// The type parameter of a [`Handle`] to a view of any class.
#[derive(Debug)]
pub enum AnyView {}

/// A view of class `T` in a [`Ui`](crate::Ui).
///
/// A handle is only a name: it is `Copy`, keeps nothing alive, and once its view is removed it never
/// reaches another.
pub struct Handle<T = AnyView> {
    pub(crate) key: ViewKey,
    class: PhantomData<fn() -> T>,
}

impl<T> Handle<T> {
    pub(crate) fn new(key: ViewKey) -> Self {
        Self { key, class: PhantomData }
    }

    /// The same view, without its class.
    pub fn any(self) -> Handle {
        Handle::new(self.key)
    }
}

impl<T> Clone for Handle<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Handle<T> {}

impl<T, U> PartialEq<Handle<U>> for Handle<T> {
    fn eq(&self, other: &Handle<U>) -> bool {
        self.key == other.key
    }
}

impl<T> Eq for Handle<T> {}

impl<T> Hash for Handle<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.key.hash(state);
    }
}

impl<T> fmt::Debug for Handle<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Handle<{}>({:?})", short_type_name::<T>(), slotmap::Key::data(&self.key))
    }
}

/// A type's name without its module or parameters.
pub(crate) fn short_type_name<T: ?Sized>() -> &'static str {
    let full = std::any::type_name::<T>();
    let path = full.split_once('<').map_or(full, |(path, _)| path);
    path.rsplit_once("::").map_or(path, |(_, name)| name)
}

/// A group's children as they were when asked for.
///
/// It borrows nothing, so the tree can be measured or changed while it is walked.
#[derive(Clone, Debug, Default)]
pub struct Children {
    list: Option<Rc<Vec<Handle>>>,
    front: usize,
    back: usize,
}

impl Children {
    #[inline]
    pub(crate) fn new(list: &Rc<Vec<Handle>>) -> Self {
        Self { list: Some(Rc::clone(list)), front: 0, back: list.len() }
    }

    /// The children that have not been yielded yet.
    #[inline]
    pub fn as_slice(&self) -> &[Handle] {
        self.list.as_ref().map_or(&[], |list| &list[self.front..self.back])
    }
}

impl Iterator for Children {
    type Item = Handle;

    #[inline]
    fn next(&mut self) -> Option<Handle> {
        let child = *self.as_slice().first()?;
        self.front += 1;
        Some(child)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }
}

impl DoubleEndedIterator for Children {
    #[inline]
    fn next_back(&mut self) -> Option<Handle> {
        let child = *self.as_slice().last()?;
        self.back -= 1;
        Some(child)
    }
}

impl ExactSizeIterator for Children {}
