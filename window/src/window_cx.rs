//! An owner's own window, from its callbacks.

use std::rc::Rc;

use viewloom_context::Context;
use viewloom_resources::LayoutId;
use viewloom_view::{Binding, Cx, Handle};
use viewloom_widget::Text;

use crate::{Feature, ShowError, Window};

/// What a [`Cx`] can do with the [`Window`] among its context's services.
pub trait WindowCx<A: 'static>: sealed::Sealed {
    /// The window.
    #[doc(alias = "getWindow")]
    fn window(&self) -> Result<Rc<Window>, ShowError>;

    /// Replaces the window's content with a layout, and returns the handles of its views. If the layout is
    /// at fault, the old content stays.
    #[doc(alias = "setContentView")]
    fn set_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError>;

    /// Replaces the window's content with a view built in code, which fills it unless it has parameters.
    fn set_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError>;

    /// Adds a layout over the window's content.
    #[doc(alias = "addContentView")]
    fn add_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError>;

    /// Adds a view built in code over the window's content.
    fn add_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError>;

    /// Calls `listener` after each time that content is set or added.
    #[doc(alias = "onContentChanged")]
    fn on_content_changed(
        &mut self,
        listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Result<(), ShowError>;

    /// Turns on one of the window's features. That must be done before the content is set.
    #[doc(alias = "requestWindowFeature")]
    fn request_feature(&mut self, feature: Feature) -> Result<(), ShowError> {
        self.window()?.request_feature(feature)
    }

    /// Sets the window's title.
    fn set_title<'t>(&mut self, title: impl Into<Text<'t>>);
}

pub(crate) mod sealed {
    pub trait Sealed {}
}

impl<A> sealed::Sealed for Cx<'_, A> {}

struct ContentChanged;

/// Runs `build` with `context` in place of the owner's own.
pub(crate) fn in_context<A: 'static, R>(
    cx: &mut Cx<'_, A>,
    context: &Context,
    build: impl FnOnce(&mut Cx<'_, A>) -> R,
) -> R {
    let outer = cx.context().clone();
    cx.set_context(context.clone());
    let result = build(cx);
    cx.set_context(outer);
    result
}

impl<A: 'static> WindowCx<A> for Cx<'_, A> {
    fn window(&self) -> Result<Rc<Window>, ShowError> {
        self.context().service().ok_or(ShowError::NoWindow)
    }

    fn set_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError> {
        let content = self.window()?.content(self)?;
        let old = self.try_view(content)?.children();
        let views = self.inflate(layout, content)?.into_views();
        old.for_each(|child| self.remove_view(child));
        self.send(content, ContentChanged);
        Ok(views)
    }

    fn set_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError> {
        let content = self.window()?.content(self)?;
        // It may be part of the old content.
        self.detach_view(view);
        let old = self.try_view(content)?.children();
        self.add_view(content, view)?;
        old.for_each(|child| self.remove_view(child));
        self.send(content, ContentChanged);
        Ok(())
    }

    fn add_content_view<B: Binding>(&mut self, layout: LayoutId<B>) -> Result<B, ShowError> {
        let content = self.window()?.content(self)?;
        let views = self.inflate(layout, content)?.into_views();
        self.send(content, ContentChanged);
        Ok(views)
    }

    fn add_content<T>(&mut self, view: Handle<T>) -> Result<(), ShowError> {
        let content = self.window()?.content(self)?;
        self.add_view(content, view)?;
        self.send(content, ContentChanged);
        Ok(())
    }

    fn on_content_changed(
        &mut self,
        mut listener: impl FnMut(&mut A, &mut Cx<'_, A>) + 'static,
    ) -> Result<(), ShowError> {
        let content = self.window()?.content(self)?;
        self.on_event(content, move |this, cx, _: &ContentChanged| listener(this, cx));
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
