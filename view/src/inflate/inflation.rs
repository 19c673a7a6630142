//! The walk over a layout's elements.

use std::collections::HashMap;
use std::rc::Rc;

use viewloom_context::Context;
use viewloom_resources::{AttrId, Diagnostic, Element, Id, android::attr};

use super::placeholder::Placeholder;
use super::{Attributes, Binding, InflateError, Inflated, Layout, LayoutInflater, ViewClass, common, size};
use crate::handle::ViewKey;
use crate::owner::OwnerKey;
use crate::{Change, Edit, Handle, LayoutParams, MAX_DEPTH, Ui};

/// Where the root of a layout goes.
#[derive(Clone, Copy)]
pub(super) enum Destination {
    /// Into this parent, at this index.
    In(Handle, usize),
    /// Nowhere yet, but with the parameters that this parent would read.
    For(Handle),
    Nowhere,
}

/// Inflation has stopped; the reason is among the faults.
struct Stopped;

pub(super) struct Inflation<'a> {
    ui: &'a mut Ui,
    owner: OwnerKey,
    inflater: Rc<LayoutInflater>,
    ids: HashMap<Id, ViewKey>,
    faults: Vec<Diagnostic>,
    depth: usize,
}

impl<'a> Inflation<'a> {
    pub(super) fn new(ui: &'a mut Ui, owner: OwnerKey, context: &Context) -> Self {
        let inflater = context.service().unwrap_or_default();
        Self { ui, owner, inflater, ids: HashMap::new(), faults: Vec::new(), depth: 0 }
    }

    /// Builds a view that no element describes. Only the theme can be at fault, which is no reason to fail.
    pub(super) fn create_unstated(mut self, class: ViewClass, context: &Context) -> ViewKey {
        let attrs = Attributes::new(context, None, class.default_style);
        let key = self.ui.insert((class.build)(&attrs), self.owner);
        common::apply(&attrs, &mut Edit::new(self.ui, key));
        self.report(&attrs);
        self.faults.iter().for_each(|fault| self.inflater.warn(fault));
        self.ui.notify(key, Change::Inflated);
        key
    }

    pub(super) fn run<B: Binding>(
        mut self,
        element: &Element,
        context: &Context,
        to: Destination,
    ) -> Result<Layout<B>, InflateError> {
        let reader = match to {
            Destination::In(parent, _) | Destination::For(parent) => {
                self.ui.try_view(parent).map(|_| Some(parent.key))?
            }
            Destination::Nowhere => None,
        };
        self.inflater.learn(B::CLASSES);
        size::check(element, context).map_err(|fault| InflateError::Faults(vec![fault]))?;
        let merges = element.name() == "merge";
        // Built apart from the parent, so that a failure leaves it untouched.
        let mut tops = Vec::new();
        let _ = match to {
            Destination::In(..) if merges => self.build_all(element, context, reader, &mut tops),
            _ => self.build(element, context, reader, &mut tops),
        };
        let result = self.finish(&tops, context, to, merges);
        if result.is_err() {
            tops.iter().for_each(|top| self.ui.remove_view(Handle::<()>::new(top.key)));
        }
        result
    }

    fn finish<B: Binding>(
        &mut self,
        tops: &[Built],
        context: &Context,
        to: Destination,
        merges: bool,
    ) -> Result<Layout<B>, InflateError> {
        let root = match (to, tops) {
            _ if !self.faults.is_empty() => {
                return Err(InflateError::Faults(std::mem::take(&mut self.faults)));
            }
            (Destination::In(parent, _), _) if merges => parent,
            (_, [top]) => Handle::new(top.key),
            _ => return Err(InflateError::Faults(vec![Diagnostic::error(Default::default(), NO_ROOT)])),
        };
        let views = B::bind(&Inflated { ui: self.ui, context, views: &self.ids })?;
        if let Destination::In(parent, index) = to {
            for (offset, top) in tops.iter().enumerate() {
                self.ui.insert_view(parent, index.saturating_add(offset), Handle::<()>::new(top.key))?;
            }
        }
        Ok(Layout { root, views })
    }

    fn stop(&mut self, element: &Element, cause: impl Into<String>) -> Stopped {
        self.faults.push(Diagnostic::error(element.location(), cause.into()));
        Stopped
    }

    fn build_all(
        &mut self,
        element: &Element,
        context: &Context,
        reader: Option<ViewKey>,
        built: &mut Vec<Built>,
    ) -> Result<(), Stopped> {
        element.children().try_for_each(|child| self.build(&child, context, reader, built))
    }

    /// Adds to `built` the views that `element` stands for, with the layout parameters that `reader` reads.
    fn build(
        &mut self,
        element: &Element,
        context: &Context,
        reader: Option<ViewKey>,
        built: &mut Vec<Built>,
    ) -> Result<(), Stopped> {
        if self.depth == MAX_DEPTH {
            return Err(self.stop(
                element,
                format!("views and includes are nested over {MAX_DEPTH} deep; flatten the layout"),
            ));
        }
        self.depth += 1;
        let outcome = match element.name() {
            "merge" => {
                Err(self.stop(element, "<merge> must be a layout's root, and be inflated into a parent"))
            }
            "include" => self.build_include(element, context, reader, built),
            "requestFocus" => {
                reader.inspect(|parent| _ = self.ui.request_focus(Handle::<()>::new(*parent)));
                Ok(())
            }
            "tag" => {
                self.inflater.warn(&Diagnostic::warning(
                    element.location(),
                    "<tag> has no effect; keep the value in the activity",
                ));
                Ok(())
            }
            _ => self.build_view(element, context, reader, built),
        };
        self.depth -= 1;
        outcome
    }

    fn build_view(
        &mut self,
        element: &Element,
        context: &Context,
        reader: Option<ViewKey>,
        built: &mut Vec<Built>,
    ) -> Result<(), Stopped> {
        let context = &themed(element, context);
        let key = self.create(element, context, reader);
        built.push(Built { key, element: element.clone() });
        let mut children = Vec::new();
        let outcome = self.build_all(element, context, Some(key), &mut children);
        for child in children {
            let handle = Handle::<()>::new(child.key);
            if let Err(error) = self.ui.add_view(Handle::<()>::new(key), handle) {
                self.stop(&child.element, error.to_string());
                self.ui.remove_view(handle);
            }
        }
        self.ui.notify(key, Change::Inflated);
        outcome
    }

    #[inline(never)]
    fn create(&mut self, element: &Element, context: &Context, reader: Option<ViewKey>) -> ViewKey {
        let tag = element.name();
        let class = self.inflater.class(tag);
        let attrs = Attributes::new(context, Some(element), class.and_then(|class| class.default_style));
        let widget = match class {
            Some(class) => (class.build)(&attrs),
            None => {
                let cause = format!("there is no view class {tag}, so it is drawn as a placeholder");
                self.lenient(Diagnostic::error(element.location(), cause));
                Box::new(Placeholder::new(tag, &attrs))
            }
        };
        let key = self.ui.insert(widget, self.owner);
        common::apply(&attrs, &mut Edit::new(self.ui, key));
        if let Some(id) = self.ui.nodes[key].id {
            self.ids.entry(id).or_insert(key);
        }
        // Without a parent the parameters are discarded, but still count as read. A layout's root may leave
        // them to its parent's defaults.
        let is_root = self.depth == 1;
        let sized = !is_root || attrs.has(attr::layout_width) || attrs.has(attr::layout_height);
        attrs.require_sizes(reader.is_some() && !is_root);
        let params = self.read_params(&attrs, reader);
        if reader.is_some() && sized {
            Edit::<()>::new(self.ui, key).set_layout_params(params);
        }
        self.report(&attrs);
        // Every attribute of a placeholder, or meant for one, has no effect, and one warning has said so.
        let is_known = |key: ViewKey| self.ui.cast::<Placeholder>(Handle::<()>::new(key)).is_none();
        if is_known(key) && reader.is_none_or(is_known) {
            attrs.unread().iter().for_each(|warning| self.inflater.warn(warning));
        }
        key
    }

    fn read_params(&self, attrs: &Attributes, reader: Option<ViewKey>) -> LayoutParams {
        match reader.and_then(|parent| self.ui.nodes[parent].widget.as_ref()) {
            Some(parent) => parent.read_layout_params(attrs),
            // No parent, or one that is in the middle of binding its rows.
            None => LayoutParams::from_attributes(attrs)
                .with_gravity(attrs.gravity(attr::layout_gravity))
                .with_weight(attrs.float(attr::layout_weight).unwrap_or(0.0)),
        }
    }

    fn build_include(
        &mut self,
        element: &Element,
        context: &Context,
        reader: Option<ViewKey>,
        built: &mut Vec<Built>,
    ) -> Result<(), Stopped> {
        let context = &themed(element, context);
        let root = self.included_root(element, context)?;
        if root.name() == "merge" {
            // There is no root for the include's own attributes to apply to.
            self.report_include(&Attributes::new(context, Some(element), None));
            return self.build_all(&root, context, reader, built);
        }
        let sized = states(element, attr::layout_width) && states(element, attr::layout_height);
        let first = built.len();
        self.build(&root, context, reader.filter(|_| !sized), built)?;
        if let Some(top) = built.get(first) {
            self.override_root(top.key, element, context, reader.filter(|_| sized));
        }
        Ok(())
    }

    fn included_root(&mut self, element: &Element, context: &Context) -> Result<Element, Stopped> {
        let layout = context.theme().included_layout(element);
        layout
            .and_then(|id| context.resources().layout(id).map_err(|error| error.at(element.location())))
            .map_err(|fault| {
                self.faults.push(fault);
                Stopped
            })
    }

    /// Applies an include's own id and visibility, and its layout parameters if there is a `reader` for them.
    #[inline(never)]
    fn override_root(
        &mut self,
        root: ViewKey,
        include: &Element,
        context: &Context,
        reader: Option<ViewKey>,
    ) {
        let attrs = Attributes::new(context, Some(include), None);
        let params = reader.map(|_| self.read_params(&attrs, reader));
        let mut view = Edit::<()>::new(self.ui, root);
        if let Some(params) = params {
            view.set_layout_params(params);
        }
        if let Some(visibility) = common::visibility(&attrs) {
            view.set_visibility(visibility);
        }
        if let Some(id) = attrs.id(attr::id) {
            view.set_id(id);
            self.ids.entry(id).or_insert(root);
        }
        drop(view);
        self.report_include(&attrs);
    }

    fn report_include(&mut self, attrs: &Attributes) {
        attrs.style(attr::theme);
        self.report(attrs);
        attrs.unread().iter().for_each(|warning| self.inflater.warn(warning));
    }

    fn report(&mut self, attrs: &Attributes) {
        for fault in attrs.take_faults() {
            if fault.is_error() { self.faults.push(fault) } else { self.inflater.warn(&fault) }
        }
        attrs.take_drawable_faults().into_iter().for_each(|fault| self.lenient(fault));
    }

    /// Reports a fault for which a placeholder stands in.
    fn lenient(&mut self, fault: Diagnostic) {
        if self.inflater.strict && fault.is_error() {
            self.faults.push(fault);
        } else {
            self.inflater.warn(&fault.into_warning());
        }
    }
}

const NO_ROOT: &str = "the layout's root is not a view";

struct Built {
    key: ViewKey,
    element: Element,
}

/// The context for an element and its descendants: with its `android:theme`, if it has one.
pub(super) fn themed(element: &Element, context: &Context) -> Context {
    if !states(element, attr::theme) {
        return context.clone();
    }
    let style = context.theme().obtain(Some(element), None, None).style(attr::theme);
    style.map_or_else(|| context.clone(), |style| context.with_theme(style))
}

fn states(element: &Element, attr: AttrId) -> bool {
    element.attributes().any(|attribute| attribute.id() == Some(attr))
}
