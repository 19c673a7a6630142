//! An owner's own window, from its callbacks.

use std::rc::Rc;

use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, Handle};
use viewloom_widget::Text;

use crate::{ShowError, Window};

/// What a [`Cx`] can do with the [`Window`] among its context's services.
pub trait WindowCx: sealed::Sealed {
    /// The window.
    #[doc(alias = "getWindow")]
    fn window(&self) -> Result<Rc<Window>, ShowError>;

    /// Replaces the window's content with a layout, and returns the handles of its views. If the layout is
    /// at fault, the old content stays.
    #[doc(alias = "setContentView")]
    fn set_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError>;

    /// Replaces the window's content with a view built in code, which fills it unless it has parameters.
    fn set_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError>;

    /// Sets the window's title.
    fn set_title<'t>(&mut self, title: impl Into<Text<'t>>);
}

mod sealed {
    pub trait Sealed {}
}

impl<A> sealed::Sealed for Cx<'_, A> {}

impl<A: 'static> WindowCx for Cx<'_, A> {
    fn window(&self) -> Result<Rc<Window>, ShowError> {
        self.context().service().ok_or(ShowError::NoWindow)
    }

    fn set_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError> {
        let content = self.window()?.content(self)?;
        let old = self.try_view(content)?.children();
        let views = self.inflate(layout, content)?.into_views();
        old.for_each(|child| self.remove_view(child));
        Ok(views)
    }

    fn set_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError> {
        let content = self.window()?.content(self)?;
        // It may be part of the old content.
        self.detach_view(view);
        let old = self.try_view(content)?.children();
        self.add_view(content, view)?;
        old.for_each(|child| self.remove_view(child));
        Ok(())
    }

    fn set_title<'t>(&mut self, title: impl Into<Text<'t>>) {
        let title = title.into().resolve(self.context());
        match self.window() {
            Ok(window) => window.set_title(self, &title),
            Err(error) => log::warn!("cannot set the title: {error}"),
        }
    }
}
