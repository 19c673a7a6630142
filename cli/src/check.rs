//! `viewloom check`.

use std::cell::RefCell;
use std::collections::HashSet;
use std::path::PathBuf;
use std::rc::Rc;

use clap::Args;
use viewloom::graphics::Size;
use viewloom::resources::{Configuration, Diagnostic, Element, Location, ResourceType, Resources};
use viewloom::view::drawable;
use viewloom::widget::framework;
use viewloom::{Error, Result};

use crate::folder::{self, Staged};
use crate::output;

#[derive(Debug, Args)]
pub(crate) struct Check {
    /// The res/ folder
    res_dir: PathBuf,
}

impl Check {
    pub(crate) fn run(self) -> Result<()> {
        let compiled = folder::compile(&self.res_dir)?;
        let resources = framework::resources(Some(compiled.table()), Configuration::default())?;
        let mut faults = compiled.diagnostics().to_vec();
        // What the compiler has found at a place, using the resource only finds again in other words.
        let known: HashSet<Position> = faults.iter().map(|fault| position(fault.location())).collect();
        faults.extend(
            try_out(&resources).into_iter().filter(|fault| !known.contains(&position(fault.location()))),
        );
        faults.sort_by_cached_key(|fault| (position(fault.location()), fault.to_string()));
        faults.dedup();

        let line = |fault: &Diagnostic| {
            let severity = if fault.is_error() { "" } else { "warning: " };
            let hint = fault.hint().map(|hint| format!(" ({hint})")).unwrap_or_default();
            viewloom_system::printable(&format!("{}: {severity}{}{hint}", fault.location(), fault.cause()))
                + "\n"
        };
        output::print(faults.iter().map(line).collect::<String>())?;
        match faults.iter().filter(|fault| fault.is_error()).count() {
            0 => Ok(()),
            1 => Err(Error::msg(format_args!("{:?} has 1 error", self.res_dir))),
            errors => Err(Error::msg(format_args!("{:?} has {errors} errors", self.res_dir))),
        }
    }
}

type Position = (Option<String>, u32, u32);

fn position(location: &Location) -> Position {
    (location.file().map(str::to_owned), location.line(), location.column())
}

/// Loads every drawable and lays out every layout, to find what only using them shows.
fn try_out(resources: &Resources) -> Vec<Diagnostic> {
    let warnings = Rc::new(RefCell::new(Vec::new()));
    let sink = Rc::clone(&warnings);
    let context = folder::context(resources, None, |inflater| {
        inflater.on_warning(move |warning| sink.borrow_mut().push(warning.clone()))
    });
    let variants =
        |kind: ResourceType| resources.entries(kind).into_iter().flat_map(|id| resources.variants(id));

    let mut faults = Vec::new();
    for variant in variants(ResourceType::Drawable).chain(variants(ResourceType::Mipmap)) {
        drawable::load(context.theme(), variant.drawable(context.theme()), &mut faults);
    }
    let mut for_unknown_parent = HashSet::new();
    for layout in variants(ResourceType::Layout).filter_map(|variant| variant.xml().ok()) {
        faults.extend(Staged::new(context.clone(), &layout, Size::new(800, 480)).err().unwrap_or_default());
        for_unknown_parent.extend(parent_attributes(&layout));
    }
    faults.extend(
        warnings
            .take()
            .into_iter()
            .filter(|warning| !for_unknown_parent.contains(&position(warning.location()))),
    );
    faults
}

/// Where the `layout_*` attributes are that only the app knows the reader of.
fn parent_attributes(layout: &Element) -> Vec<Position> {
    let tops = if layout.name() == "merge" { layout.children().collect() } else { vec![layout.clone()] };
    let attributes = tops.iter().flat_map(Element::attributes);
    attributes
        .filter(|attribute| attribute.name().starts_with("layout_"))
        .map(|attribute| position(&attribute.location()))
        .collect()
}
