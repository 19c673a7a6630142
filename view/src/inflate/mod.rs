//! Building views from layout resources.

mod attributes;
mod binding;
mod classes;
mod common;
mod inflation;
mod placeholder;
mod size;
mod stub;

use viewloom_context::Context;
use viewloom_resources::{AttrId, Diagnostic, Element, LayoutId, ResourceError};

pub use self::attributes::{Attributes, FromAttributes};
pub use self::binding::{Binding, Inflated, Layout};
pub use self::classes::{LayoutInflater, Package, ViewClass};
use self::inflation::{Destination, Inflation};
pub use self::stub::ViewStub;
use crate::{Cx, Handle, Ui, ViewError};

/// Why a layout could not be inflated. Nothing of it is left behind.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum InflateError {
    /// The layout has faults, each with its file and line.
    #[error("{}", .0.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))]
    Faults(Vec<Diagnostic>),
    /// The layout could not be loaded.
    #[error(transparent)]
    Resource(#[from] ResourceError),
    /// The parent is gone, or a view is not of the class that the layout's struct expects.
    #[error(transparent)]
    View(#[from] ViewError),
    /// The layout lacks a view that its struct expects, as it may if an overlay has replaced it.
    #[error("the layout has no view with the id {id}, which the app was built to expect")]
    MissingView {
        /// The id.
        id: String,
    },
}

impl Ui {
    /// As [`Cx::inflate_detached`], for a container that makes its own children: they get the owner of
    /// `future_parent`, and the theme of `context`.
    pub fn inflate_for<B: Binding>(
        &mut self,
        future_parent: Handle,
        context: &Context,
        layout: LayoutId<B>,
    ) -> Result<Layout<B>, InflateError> {
        let (owner, element) = (self.try_view(future_parent)?.owner, context.resources().layout(layout)?);
        self.enter(|ui| {
            Inflation::new(ui, owner, context).run(&element, context, Destination::For(future_parent))
        })
    }
}

impl crate::EventCx<'_> {
    /// Makes a part of this view: one with the same owner, no parent yet, and the theme of `context`. It gets the
    /// style that the theme gives to `style`, or else its class's default one.
    pub fn create<T: FromAttributes>(
        &mut self,
        context: &Context,
        style: impl Into<Option<AttrId>>,
    ) -> Handle<T> {
        let (mut class, owner) = (ViewClass::of::<T>(""), self.owner);
        class.default_style = style.into().or(class.default_style);
        Handle::new(Inflation::new(self.ui, owner, context).create_unstated(class, context))
    }

    /// As [`create`](Self::create), for a part that has been built already and takes no style.
    pub fn adopt<T: crate::View>(&mut self, view: T) -> Handle<T> {
        let owner = self.owner;
        Handle::new(self.ui.insert(Box::new(view), owner))
    }
}

impl<A: 'static> Cx<'_, A> {
    /// Makes a view with its class's default style and no parent, as an empty tag would.
    pub fn create<T: FromAttributes>(&mut self) -> Handle<T> {
        self.create_class(ViewClass::of::<T>(""))
    }

    /// As [`create`](Self::create), with the style that the theme gives to `style` in place of the default.
    #[doc(alias = "defStyleAttr")]
    pub fn create_styled<T: FromAttributes>(&mut self, style: AttrId) -> Handle<T> {
        let mut class = ViewClass::of::<T>("");
        class.default_style = Some(style);
        self.create_class(class)
    }

    fn create_class<T>(&mut self, class: ViewClass) -> Handle<T> {
        let context = self.context().clone();
        Handle::new(Inflation::new(self.ui, self.owner.key, &context).create_unstated(class, &context))
    }

    /// Builds a layout and adds it to `parent`.
    pub fn inflate<B: Binding, P>(
        &mut self,
        layout: LayoutId<B>,
        parent: Handle<P>,
    ) -> Result<Layout<B>, InflateError> {
        let element = self.context().resources().layout(layout)?;
        self.inflate_to(&element, Destination::In(parent.any(), usize::MAX))
    }

    /// Builds a layout and adds it to nothing. Its root's `layout_*` attributes are read as `future_parent`
    /// would read them, and without one are discarded.
    pub fn inflate_detached<B: Binding>(
        &mut self,
        layout: LayoutId<B>,
        future_parent: Option<Handle>,
    ) -> Result<Layout<B>, InflateError> {
        let element = self.context().resources().layout(layout)?;
        self.inflate_to(&element, future_parent.map_or(Destination::Nowhere, Destination::For))
    }

    /// As [`inflate`](Self::inflate), for a tool that has picked a layout's variant itself. Returns the root.
    pub fn inflate_element<P>(
        &mut self,
        element: &Element,
        parent: Handle<P>,
    ) -> Result<Handle, InflateError> {
        Ok(self.inflate_to::<()>(element, Destination::In(parent.any(), usize::MAX))?.root())
    }

    fn inflate_to<B: Binding>(
        &mut self,
        element: &Element,
        to: Destination,
    ) -> Result<Layout<B>, InflateError> {
        let context = self.context().clone();
        Inflation::new(self.ui, self.owner.key, &context).run(element, &context, to)
    }
}
