//! Which Rust type each tag stands for.

use std::cell::RefCell;
use std::collections::HashSet;
use std::fmt;

use viewloom_resources::{AttrId, Diagnostic, Table, TableError};

use crate::{Attributes, FromAttributes, View};

/// A tag, and how to build the view that it names.
#[derive(Clone, Copy, Debug)]
pub struct ViewClass {
    tag: &'static str,
    pub(super) default_style: Option<AttrId>,
    pub(super) build: fn(&Attributes) -> Box<dyn View>,
}

impl ViewClass {
    /// Makes `tag` stand for a `T`.
    pub const fn of<T: FromAttributes>(tag: &'static str) -> Self {
        Self { tag, default_style: T::DEFAULT_STYLE, build: |attrs| Box::new(T::from_attributes(attrs)) }
    }
}

/// An app's compiled resources, and the classes that its layouts use. The build step makes one as `R::PACKAGE`.
#[derive(Clone, Copy)]
pub struct Package {
    name: &'static str,
    table: &'static [u8],
    classes: &'static [ViewClass],
}

impl Package {
    #[doc(hidden)]
    pub const fn new(name: &'static str, table: &'static [u8], classes: &'static [ViewClass]) -> Self {
        Self { name, table, classes }
    }

    /// The manifest's package name.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The compiled resources.
    pub fn table(&self) -> Result<Table, TableError> {
        Table::from_static(self.table)
    }

    /// The classes that its layouts name. No others are linked into the app.
    pub fn classes(&self) -> &'static [ViewClass] {
        self.classes
    }
}

impl fmt::Debug for Package {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Package").field(&self.name).finish()
    }
}

/// The service of a context that knows the view classes, and hears of what is wrong with a layout.
///
/// A tag that it does not know becomes a labelled placeholder, and so does a drawable that cannot be loaded.
/// Both are warnings, as is an attribute that has no effect; each is logged once.
#[derive(Default)]
pub struct LayoutInflater {
    classes: RefCell<Vec<ViewClass>>,
    pub(super) strict: bool,
    on_warning: Option<Box<Report>>,
    warned: RefCell<HashSet<String>>,
}

type Report = dyn Fn(&Diagnostic);

impl LayoutInflater {
    /// Adds classes. A later one replaces an earlier one with the same tag.
    pub fn with_classes(mut self, classes: &[ViewClass]) -> Self {
        self.classes.get_mut().extend_from_slice(classes);
        self
    }

    /// Adds those of `classes` whose tags it does not know yet. A view calls this for the layouts that it may
    /// be given, so that their classes are linked only into apps that use that view.
    pub fn learn(&self, classes: &[ViewClass]) {
        for class in classes.iter().filter(|class| self.class(class.tag).is_none()) {
            self.classes.borrow_mut().push(*class);
        }
    }

    /// Makes placeholders errors.
    pub fn strict(self, strict: bool) -> Self {
        Self { strict, ..self }
    }

    /// Sends warnings to `report` instead of the log.
    pub fn on_warning(self, report: impl Fn(&Diagnostic) + 'static) -> Self {
        Self { on_warning: Some(Box::new(report)), ..self }
    }

    pub(super) fn class(&self, tag: &str) -> Option<ViewClass> {
        let short = ["android.widget.", "android.view."].iter().find_map(|package| tag.strip_prefix(package));
        self.classes.borrow().iter().rfind(|class| class.tag == tag || Some(class.tag) == short).copied()
    }

    pub(super) fn warn(&self, warning: &Diagnostic) {
        if self.warned.borrow_mut().insert(warning.to_string()) {
            match &self.on_warning {
                Some(report) => report(warning),
                None => log::warn!("{warning}"),
            }
        }
    }
}

impl fmt::Debug for LayoutInflater {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LayoutInflater").field("classes", &self.classes).finish_non_exhaustive()
    }
}
