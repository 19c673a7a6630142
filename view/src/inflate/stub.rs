//! A layout that is not built until it is needed.

use viewloom_context::Context;
use viewloom_resources::{Diagnostic, Id, LayoutId, Location, android::attr};

use super::inflation::{Destination, Inflation};
use crate::handle::ViewKey;
use crate::{
    Attributes, Change, Edit, EventCx, FromAttributes, Handle, InflateError, MeasureCx, MeasureSpec,
    Measured, Ui, View, Visibility,
};

/// Holds a place for a layout, which replaces it when it is shown or [inflated](Ui::inflate_stub).
///
/// Afterwards the stub has no parent. It passes changes of its visibility on to the layout, and is removed with it.
#[derive(Clone, Debug)]
pub struct ViewStub {
    layout: Option<LayoutId>,
    inflated_id: Option<Id>,
    context: Context,
    location: Location,
    inflated: Option<Handle>,
}

impl ViewStub {
    /// Sets the layout that will replace it.
    #[doc(alias = "setLayoutResource")]
    pub fn set_layout<B>(&mut self, layout: LayoutId<B>) {
        self.layout = Some(layout.untyped());
    }

    /// The root of the layout, once it has replaced the stub.
    pub fn inflated(&self) -> Option<Handle> {
        self.inflated
    }

    fn replace(&self, ui: &mut Ui, key: ViewKey) -> Result<Handle, InflateError> {
        let (stub, node) = (Handle::<()>::new(key), &ui.nodes[key]);
        let (Some(layout), Some(parent)) = (self.layout, node.parent()) else {
            let fault =
                Diagnostic::error(self.location.clone(), "a ViewStub needs a parent and an android:layout");
            return Err(InflateError::Faults(vec![fault]));
        };
        let (owner, params) = (node.owner, node.params.clone());
        let element = self.context.resources().layout(layout)?;
        let built = Inflation::new(ui, owner, &self.context).run::<()>(
            &element,
            &self.context,
            Destination::Nowhere,
        )?;
        let mut root = ui.edit(built.root());
        root.set_layout_params(params);
        self.inflated_id.inspect(|id| root.set_id(*id));
        drop(root);
        let index = ui.view(parent).children().position(|child| child == stub).unwrap_or(usize::MAX);
        ui.detach_view(stub);
        ui.nodes[built.root().key].extras_mut().replaced_stub = Some(key);
        ui.insert_view(parent, index, built.root())?;
        Ok(built.root())
    }
}

impl Ui {
    /// Replaces the stub with its layout, unless that has happened already, and returns the layout's root.
    pub fn inflate_stub(&mut self, stub: Handle<ViewStub>) -> Result<Handle, InflateError> {
        let own = self.try_get(stub)?.clone();
        if let Some(root) = own.inflated {
            return Ok(root);
        }
        self.enter(|ui| {
            let root = own.replace(ui, stub.key)?;
            ui.try_edit(stub)?.inflated = Some(root);
            ui.set_visibility(stub.key, ui.nodes[root.key].visibility);
            Ok(root)
        })
    }
}

impl FromAttributes for ViewStub {
    fn from_attributes(attrs: &Attributes) -> Self {
        Self {
            layout: attrs.layout(attr::layout),
            inflated_id: attrs.id(attr::inflatedId),
            context: attrs.context().clone(),
            location: attrs.element_location(),
            inflated: None,
        }
    }
}

impl View for ViewStub {
    fn on_create(&mut self, view: &mut Edit<'_>) {
        view.set_visibility(Visibility::Gone);
    }

    fn on_change(&mut self, cx: &mut EventCx<'_>, change: Change) {
        if change != Change::Visibility {
            return;
        }
        if self.inflated.is_none() && cx.parent().is_none() && !cx.is_gone() {
            log::warn!(
                "{}: a ViewStub starts gone, whatever its visibility says; show it once it has a parent",
                self.location
            );
            return cx.edit().set_visibility(Visibility::Gone);
        }
        if self.inflated.is_none() && !cx.is_gone() && cx.parent().is_some() {
            self.inflated = self.replace(cx.ui, cx.key).inspect_err(|error| log::error!("{error}")).ok();
        }
        let visibility = cx.visibility();
        if let Some(mut root) = self.inflated.and_then(|root| cx.ui.try_edit(root).ok()) {
            root.set_visibility(visibility);
        }
    }

    fn on_measure(&mut self, _: &mut MeasureCx<'_>, _: MeasureSpec, _: MeasureSpec) -> Measured {
        Measured::new(0, 0)
    }
}
