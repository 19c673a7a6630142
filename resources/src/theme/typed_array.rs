//! Where each of an element's attributes gets its value, and what went wrong on the way.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::sync::Arc;

use super::style::{AttrFilter, Item, Style};
use crate::id::FRAMEWORK_PACKAGE;
use crate::resources::{Resolved, Stored};
use crate::table::format::{Kind, MAX_ATTRIBUTES};
use crate::{AttrId, Attribute, Diagnostic, Element, Location, ResourceError, ResourceId, Theme};

/// An element's attributes, resolved through its styles and a [`Theme`] as they are asked for.
///
/// A getter gives `None` for an absent or `@null` value. It also does for a value of the wrong type or an
/// unresolved reference, and then records why: see [`take_diagnostics`](Self::take_diagnostics).
pub struct TypedArray {
    theme: Theme,
    element: Option<Element>,
    written: AttrFilter,
    /// The element's style, the default style and the theme's values, in order of precedence.
    styles: [Option<Arc<Style>>; 3],
    /// A bit for each of the element's attributes.
    asked: [Cell<u64>; MAX_ATTRIBUTES / 64],
    /// The same for the items of its own style.
    asked_of_style: [Cell<u64>; MAX_ATTRIBUTES / 64],
    diagnostics: RefCell<Vec<Diagnostic>>,
}

enum Source<'a> {
    Written(&'a Element, Attribute<'a>),
    Styled(&'a Item),
}

impl TypedArray {
    pub(super) fn new(
        theme: &Theme,
        element: Option<&Element>,
        default: Option<ResourceId>,
        themed: bool,
    ) -> Self {
        let mut written = AttrFilter::default();
        let (mut own_style, mut diagnostics) = (None, Vec::new());
        for (element, attribute) in
            element.iter().flat_map(|&element| element.attributes().map(move |a| (element, a)))
        {
            match attribute.id() {
                Some(attr) => written.insert(attr.0),
                None if attribute.namespace().is_empty() && attribute.name() == "style" => {
                    match theme.target(Stored { table: element.table(), raw: attribute.raw() }) {
                        Ok(style) => own_style = style,
                        // Android carries on without the style.
                        Err(error @ ResourceError::NotInTheme(_)) => {
                            diagnostics.push(error.at(attribute.location()).into_warning());
                        }
                        Err(error) => diagnostics.push(error.at(attribute.location())),
                    }
                }
                None => diagnostics.extend(attribute.fault()),
            }
        }
        let [own_style, default] = [own_style, default].map(|style| style.map(|id| theme.style(id)));
        for fault in own_style.iter().chain(&default).flat_map(|style| &style.faults) {
            diagnostics.push(match element {
                Some(element) if fault.location().file().is_none() => {
                    Diagnostic::error(element.location(), fault.cause())
                }
                _ => fault.clone(),
            });
        }
        Self {
            theme: theme.clone(),
            element: element.cloned(),
            written,
            styles: [own_style, default, theme.values.clone().filter(|_| themed)],
            asked: Default::default(),
            asked_of_style: Default::default(),
            diagnostics: RefCell::new(diagnostics),
        }
    }

    /// The theme that resolves the references.
    pub fn theme(&self) -> &Theme {
        &self.theme
    }

    /// The element whose attributes these are.
    pub fn element(&self) -> Option<&Element> {
        self.element.as_ref()
    }

    fn source(&self, attr: AttrId) -> Option<Source<'_>> {
        if let Some(at) = self.styles[0].as_ref().and_then(|style| style.position(attr.0))
            && let Some(asked) = self.asked_of_style.get(at / 64)
        {
            asked.update(|bits| bits | 1 << (at % 64));
        }
        if self.written.may_contain(attr.0)
            && let Some(element) = &self.element
            && let Some((at, attribute)) =
                element.attributes().enumerate().find(|(_, a)| a.id() == Some(attr))
        {
            self.asked[at / 64].update(|bits| bits | 1 << (at % 64));
            return Some(Source::Written(element, attribute));
        }
        self.styles.iter().flatten().find_map(|style| style.get(attr.0)).map(Source::Styled)
    }

    pub(super) fn stored(&self, attr: AttrId) -> Option<Stored<'_>> {
        Some(match self.source(attr)? {
            Source::Written(element, attribute) => Stored { table: element.table(), raw: attribute.raw() },
            Source::Styled(item) => item.stored(self.theme.resources()),
        })
    }

    /// The value with references followed; `None` if it is absent or null.
    pub(super) fn resolved(&self, attr: AttrId) -> Option<Result<Resolved<'_>, ResourceError>> {
        let resolved = self.theme.resources().resolve(self.stored(attr)?, Some(&self.theme));
        Some(resolved).filter(|resolved| !resolved.as_ref().is_ok_and(|value| value.raw.kind == Kind::Null))
    }

    pub(super) fn get<'a, T>(
        &'a self,
        attr: AttrId,
        convert: impl FnOnce(Resolved<'a>) -> Result<T, ResourceError>,
    ) -> Option<T> {
        self.resolved(attr)?.and_then(convert).map_err(|error| self.record(attr, error)).ok()
    }

    #[cold]
    pub(super) fn record(&self, attr: AttrId, error: ResourceError) {
        let diagnostic = self.diagnose(attr, error);
        let mut diagnostics = self.diagnostics.borrow_mut();
        if !diagnostics.contains(&diagnostic) {
            diagnostics.push(diagnostic);
        }
    }

    pub(super) fn diagnose(&self, attr: AttrId, error: ResourceError) -> Diagnostic {
        if let ResourceError::Faulty(diagnostic) = error {
            return diagnostic;
        }
        Diagnostic::error(self.location(attr), format!("{}: {error}", self.name_of(attr.0)))
    }

    fn name_of(&self, attr: ResourceId) -> String {
        let package = if attr.is_framework() { "android:" } else { "" };
        let name = self.theme.resources().name(attr);
        format!("{package}{}", name.as_ref().map_or("attribute", |name| name.entry()))
    }

    /// Whether the attribute has a value other than `@null`.
    #[doc(alias = "hasValue")]
    pub fn has(&self, attr: AttrId) -> bool {
        self.resolved(attr).is_some()
    }

    /// Where the attribute's value is written, on the element or in a style; else where the element is.
    #[doc(alias = "getPositionDescription")]
    pub fn location(&self, attr: AttrId) -> Location {
        match self.source(attr) {
            Some(Source::Written(_, attribute)) => attribute.location(),
            Some(Source::Styled(item)) => item.location(self.theme.resources()),
            None => self.element.as_ref().map(Element::location).unwrap_or_default(),
        }
    }

    /// The faults met since the last call, starting with those of the element and its styles.
    pub fn take_diagnostics(&self) -> Vec<Diagnostic> {
        self.diagnostics.take()
    }

    /// A warning for each attribute that the app has written, on the element or in its `style`, and that
    /// nothing has asked for.
    ///
    /// One that failed to compile gives that error instead.
    pub fn unread(&self) -> Vec<Diagnostic> {
        let Some(element) = &self.element else { return Vec::new() };
        let is_unread = |(at, attribute): &(usize, Attribute<'_>)| match attribute.id() {
            Some(_) => self.asked[at / 64].get() & 1 << (at % 64) == 0,
            None if attribute.raw().kind == Kind::Fault => false,
            None => {
                !attribute.namespace().is_empty() || !matches!(attribute.name(), "style" | "layout" | "class")
            }
        };
        let report = |(_, attribute): (usize, Attribute<'_>)| {
            attribute.fault().unwrap_or_else(|| {
                Diagnostic::warning(
                    attribute.location(),
                    format!("{attribute} has no effect on <{}>", element.name()),
                )
            })
        };
        let resources = self.theme.resources();
        let unread_items =
            self.styles[0].iter().flat_map(|style| style.items().iter().enumerate()).filter(|(at, item)| {
                self.asked_of_style.get(at / 64).is_some_and(|asked| asked.get() & 1 << (at % 64) == 0)
                    && item.stored(resources).table.package() != FRAMEWORK_PACKAGE
            });
        let report_item = |(_, item): (usize, &Item)| {
            let cause = format!("{} has no effect on <{}>", self.name_of(item.attr), element.name());
            Diagnostic::warning(item.location(resources), cause)
        };
        element
            .attributes()
            .enumerate()
            .filter(is_unread)
            .map(report)
            .chain(unread_items.map(report_item))
            .collect()
    }
}

impl fmt::Debug for TypedArray {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TypedArray").field("element", &self.element).finish_non_exhaustive()
    }
}
