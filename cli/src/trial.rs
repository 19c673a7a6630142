//! Finding the faults of a res/ folder that only show when its resources are used.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use viewloom::context::Context;
use viewloom::graphics::Size;
use viewloom::resources::{
    Configuration, Diagnostic, Element, Location, ResourceId, ResourceType, Resources, Variant,
};
use viewloom::view::drawable;

use crate::folder::{self, Staged};

pub(crate) type Position = (Option<String>, u32, u32);

pub(crate) fn position(location: &Location) -> Position {
    (location.file().map(str::to_owned), location.line(), location.column())
}

/// Loads every drawable and lays out every layout, to find what only using them shows.
pub(crate) fn try_out(resources: &Resources) -> Vec<Diagnostic> {
    let kinds = [ResourceType::Drawable, ResourceType::Mipmap, ResourceType::Layout];
    let mut by_folder: BTreeMap<&str, Vec<Variant<'_>>> = BTreeMap::new();
    for variant in
        kinds.into_iter().flat_map(|kind| resources.entries(kind)).flat_map(|id| resources.variants(id))
    {
        by_folder.entry(variant.qualifiers()).or_default().push(variant);
    }
    let mut faults = Vec::new();
    for (qualifiers, variants) in by_folder {
        let trial = Trial::new(resources.with_configuration(device_for(qualifiers)));
        variants.iter().for_each(|variant| faults.extend(trial.faults_of(variant)));
    }
    faults
}

/// A device that would choose from the folder with these qualifiers. Any density does, and any version that
/// is not newer than ours.
fn device_for(qualifiers: &str) -> Configuration {
    let is_version = |part: &str| {
        part.strip_prefix('v').is_some_and(|level| level.parse::<u8>().is_ok_and(|level| level < 30))
    };
    let parts: Vec<&str> =
        qualifiers.split('-').filter(|part| !part.ends_with("dpi") && !is_version(part)).collect();
    Configuration::default().with_qualifiers(&parts.join("-")).unwrap_or_default()
}

/// Uses resources in the app's theme, on one device.
struct Trial {
    context: Context,
    warnings: Rc<RefCell<Vec<Diagnostic>>>,
    /// With the gaps of that theme filled from every style, since the app may use any as a theme.
    generous: OnceCell<Context>,
}

impl Trial {
    fn new(resources: Resources) -> Self {
        let warnings = Rc::new(RefCell::new(Vec::new()));
        let sink = Rc::clone(&warnings);
        let context = folder::context(&resources, None, |inflater| {
            inflater.on_warning(move |warning| sink.borrow_mut().push(warning.clone()))
        });
        Self { context, warnings, generous: OnceCell::new() }
    }

    fn generous(&self) -> &Context {
        self.generous.get_or_init(|| {
            let mut theme = self.context.theme().clone();
            for style in self
                .context
                .resources()
                .entries(ResourceType::Style)
                .into_iter()
                .filter_map(ResourceId::typed)
            {
                theme.apply_style(style, false);
            }
            Context::new(theme).with_service(Rc::new(folder::inflater().on_warning(|_| ())))
        })
    }

    fn faults_of(&self, variant: &Variant<'_>) -> Vec<Diagnostic> {
        let mut faults = use_in(&self.context, variant);
        if faults.iter().any(Diagnostic::is_error) {
            let lasting = use_in(self.generous(), variant);
            faults.retain(|fault| !fault.is_error() || lasting.contains(fault));
        }
        let for_unknown_parent = variant.xml().as_ref().map(parent_attributes).unwrap_or_default();
        let warnings = self.warnings.take().into_iter();
        faults.extend(warnings.filter(|warning| !for_unknown_parent.contains(&position(warning.location()))));
        faults
    }
}

fn use_in(context: &Context, variant: &Variant<'_>) -> Vec<Diagnostic> {
    let mut faults = Vec::new();
    if variant.id().resource_type() != ResourceType::Layout {
        drawable::load(context.theme(), variant.drawable(context.theme()), &mut faults);
    } else if let Ok(layout) = variant.xml() {
        faults = Staged::new(context.clone(), &layout, Size::new(800, 480)).err().unwrap_or_default();
    }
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
