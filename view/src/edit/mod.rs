//! Changing a view from outside.

mod appearance;
mod interaction;
mod layout;

use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};

use crate::handle::ViewKey;
use crate::node::Flags;
use crate::ui::expect;
use crate::{AnyView, Handle, Ui, View, ViewError, ViewNode};

/// The class of a [`Handle`]: any [`View`], or [`AnyView`].
pub trait Class: sealed::Class {}

impl<T: sealed::Class> Class for T {}

pub(crate) mod sealed {
    use crate::{AnyView, Handle, Ui, View, ViewError};

    pub trait Class: Sized + 'static {
        /// Succeeds if the view exists and can be used as this class.
        fn check(ui: &Ui, view: Handle<Self>) -> Result<(), ViewError>;
    }

    impl<T: View> Class for T {
        fn check(ui: &Ui, view: Handle<Self>) -> Result<(), ViewError> {
            ui.try_get(view).map(drop)
        }
    }

    impl Class for AnyView {
        fn check(ui: &Ui, view: Handle) -> Result<(), ViewError> {
            ui.try_view(view).map(drop)
        }
    }
}

/// A view being changed. It has the setters common to all views, and derefs to the view's own class.
///
/// When it is dropped, whatever went stale is laid out or drawn again in the next frame.
pub struct Edit<'a, T = AnyView> {
    pub(crate) ui: &'a mut Ui,
    pub(crate) key: ViewKey,
    widget_changed: bool,
    class: PhantomData<fn() -> T>,
}

impl Ui {
    /// Opens a view for changing.
    ///
    /// # Panics
    /// If the view has been removed or is running; see [`try_edit`](Self::try_edit).
    #[track_caller]
    pub fn edit<T: Class>(&mut self, view: Handle<T>) -> Edit<'_, T> {
        expect(self.try_edit(view))
    }

    /// As [`edit`](Self::edit), but a stale handle is an error.
    pub fn try_edit<T: Class>(&mut self, view: Handle<T>) -> Result<Edit<'_, T>, ViewError> {
        T::check(self, view)?;
        Ok(Edit::new(self, view.key))
    }
}

impl<'a, T> Edit<'a, T> {
    pub(crate) fn new(ui: &'a mut Ui, key: ViewKey) -> Self {
        ui.depth += 1;
        Self { ui, key, widget_changed: false, class: PhantomData }
    }

    /// The view's common properties as they are now.
    pub fn view(&self) -> &ViewNode {
        &self.ui.nodes[self.key]
    }

    fn node(&mut self) -> &mut ViewNode {
        &mut self.ui.nodes[self.key]
    }

    /// Returns whether that changed anything.
    fn set_flag(&mut self, flag: Flags, on: bool) -> bool {
        let changed = self.node().has(flag) != on;
        self.node().flags.set(flag, on);
        changed
    }
}

const CHECKED: &str = "the class was checked when the edit began, and the edit holds the only access since";

impl<T: View> Deref for Edit<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.view().widget.as_deref().and_then(|widget| widget.as_class()).expect(CHECKED)
    }
}

impl<T: View> DerefMut for Edit<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        self.widget_changed = true;
        self.node().widget.as_deref_mut().and_then(|widget| widget.as_class_mut()).expect(CHECKED)
    }
}

impl<T> Drop for Edit<'_, T> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            self.ui.depth -= 1;
            return;
        }
        if self.widget_changed {
            self.ui.call(self.key, |widget, cx| widget.on_edited(cx));
        }
        self.ui.leave();
    }
}

impl<T> fmt::Debug for Edit<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Edit").field(self.view()).finish()
    }
}
