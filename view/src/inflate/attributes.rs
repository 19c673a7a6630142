//! An element's attributes, as a view's constructor reads them.
//!
//! The getters are never inlined: there are hundreds of calls, and none is on the path of a frame.

use std::cell::{Cell, RefCell};
use std::ops::Deref;

use viewloom_context::Context;
use viewloom_graphics::{BlendMode, Color, Gravity};
use viewloom_resources::{AttrId, Diagnostic, Element, Location, ResourceType, StyleId, TypedArray, Value};

use crate::drawable::{self, Drawable};
use crate::{LayoutSize, View};

/// A class of view that a layout file can name.
pub trait FromAttributes: View + Sized {
    /// The theme attribute that names the class's default style, such as `buttonStyle`.
    #[doc(alias = "defStyleAttr")]
    const DEFAULT_STYLE: Option<AttrId> = None;

    /// Builds a view from the attributes of its own class. The common ones, such as `padding`, are applied
    /// afterwards.
    fn from_attributes(attrs: &Attributes) -> Self;
}

/// The values of an element's attributes, from the element, its styles and the theme.
///
/// It derefs to a [`TypedArray`]. A getter gives `None` for a value that is absent or faulty; faults make
/// inflation fail afterwards, so constructors need not handle them. An attribute that nothing reads is
/// reported as having no effect.
#[doc(alias = "AttributeSet")]
#[derive(Debug)]
pub struct Attributes {
    values: TypedArray,
    context: Context,
    element: Option<Element>,
    sizes_required: Cell<bool>,
    faults: RefCell<Vec<Diagnostic>>,
    /// What was drawn as a placeholder, and other faults of drawables.
    drawable_faults: RefCell<Vec<Diagnostic>>,
}

impl Attributes {
    pub(crate) fn new(context: &Context, element: Option<&Element>, default_style: Option<AttrId>) -> Self {
        Self::wrap(context.theme().obtain(element, default_style, None), context, element)
    }

    fn wrap(values: TypedArray, context: &Context, element: Option<&Element>) -> Self {
        Self {
            values,
            context: context.clone(),
            element: element.cloned(),
            sizes_required: Cell::new(true),
            faults: RefCell::default(),
            drawable_faults: RefCell::default(),
        }
    }

    /// The context, with the theme in force at this element.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// The element itself; a view made in code has none.
    pub fn element(&self) -> Option<&Element> {
        self.element.as_ref()
    }

    /// Reads from `style` alone, as for `textAppearance`. Its faults become this element's.
    pub fn with_style<R>(&self, style: StyleId, read: impl FnOnce(&Attributes) -> R) -> R {
        let inner = Self::wrap(self.context.theme().obtain_style(style), &self.context, None);
        let result = read(&inner);
        self.faults.borrow_mut().extend(inner.take_faults());
        self.drawable_faults.borrow_mut().extend(inner.take_drawable_faults());
        result
    }

    /// A colour; for a state list, its default.
    #[inline(never)]
    pub fn color(&self, attr: AttrId) -> Option<Color> {
        self.values.color(attr).map(Color::from_argb)
    }

    /// Text. An id in its place, which Android also lets pass, is a warning.
    #[inline(never)]
    pub fn string(&self, attr: AttrId) -> Option<String> {
        match self.values.value(attr)? {
            Value::String(text) => Some(text),
            Value::Reference(id) if id.resource_type() == ResourceType::Id => {
                self.warn(attr, "an id is not text, so it is ignored");
                None
            }
            _ => self.values.string(attr),
        }
    }

    /// A drawable, or a colour as one. A faulty drawable gives a placeholder.
    #[inline(never)]
    pub fn drawable(&self, attr: AttrId) -> Option<Box<dyn Drawable>> {
        let source = self.values.drawable(attr)?;
        Some(drawable::load(self.context.theme(), source, &mut self.drawable_faults.borrow_mut()))
    }

    /// A drawable with the tint that two other attributes give it.
    #[inline(never)]
    pub fn tinted_drawable(&self, attr: AttrId, tint: AttrId, mode: AttrId) -> Option<Box<dyn Drawable>> {
        let (mut drawable, mode) = (self.drawable(attr)?, self.blend_mode(mode));
        if let Some(tint) = self.color_state_list(tint) {
            drawable.set_tint(Some(tint), mode.unwrap_or(BlendMode::SrcIn));
        }
        Some(drawable)
    }

    /// A tint mode.
    #[inline(never)]
    pub fn blend_mode(&self, attr: AttrId) -> Option<BlendMode> {
        self.int(attr).map(drawable::blend_mode)
    }

    /// A gravity.
    #[inline(never)]
    pub fn gravity(&self, attr: AttrId) -> Option<Gravity> {
        self.int(attr).and_then(|bits| u32::try_from(bits).ok()).map(Gravity::from_bits_retain)
    }

    /// A size that may also be `match_parent` or `wrap_content`.
    #[inline(never)]
    pub fn layout_size(&self, attr: AttrId) -> Option<LayoutSize> {
        self.layout_dimension(attr).map(LayoutSize::unpack)
    }

    /// Makes inflation fail because of the value of `attr`.
    #[inline(never)]
    pub fn reject(&self, attr: AttrId, cause: impl Into<String>) {
        self.faults.borrow_mut().push(Diagnostic::error(self.location(attr), cause.into()));
    }

    /// Warns that the value of `attr` is not acted on in full.
    #[inline(never)]
    pub fn warn(&self, attr: AttrId, cause: impl Into<String>) {
        self.faults.borrow_mut().push(Diagnostic::warning(self.location(attr), cause.into()));
    }

    pub(crate) fn add_fault(&self, fault: Diagnostic) {
        self.faults.borrow_mut().push(fault);
    }

    pub(crate) fn require_sizes(&self, required: bool) {
        self.sizes_required.set(required);
    }

    pub(crate) fn report_missing(&self, name: &str) {
        if !self.sizes_required.get() {
            return;
        }
        let tag = self.element().map_or("view", Element::name);
        let cause = format!("<{tag}> needs an android:{name} attribute, such as \"wrap_content\"");
        self.faults.borrow_mut().push(Diagnostic::error(self.element_location(), cause));
    }

    pub(crate) fn element_location(&self) -> Location {
        self.element().map(Element::location).unwrap_or_default()
    }

    pub(crate) fn take_faults(&self) -> Vec<Diagnostic> {
        let mut faults = self.values.take_diagnostics();
        faults.append(&mut self.faults.borrow_mut());
        faults
    }

    pub(crate) fn take_drawable_faults(&self) -> Vec<Diagnostic> {
        self.drawable_faults.take()
    }
}

impl Deref for Attributes {
    type Target = TypedArray;

    fn deref(&self) -> &TypedArray {
        &self.values
    }
}
