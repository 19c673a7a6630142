//! Components and filters as `AndroidManifest.xml` declares them.

use viewloom_resources::android::attr;
use viewloom_resources::{AttrId, Diagnostic, Element, Resources, Theme, TypedArray};

use crate::{Component, ComponentName, IntentFilter, Pattern};

const PATHS: [AttrId; 3] = [attr::path, attr::pathPrefix, attr::pathPattern];
const SPECIFIC_PARTS: [AttrId; 3] = [attr::ssp, attr::sspPrefix, attr::sspPattern];

/// Reads `element`'s attributes, and fails if one that was read is faulty.
fn read<T>(
    element: &Element,
    resources: &Resources,
    reader: impl FnOnce(&TypedArray) -> Result<T, Diagnostic>,
) -> Result<T, Diagnostic> {
    let attributes = Theme::new(resources).obtain_attributes(element);
    let result = reader(&attributes);
    attributes.take_diagnostics().into_iter().find(Diagnostic::is_error).map_or(result, Err)
}

fn required_name(element: &Element, resources: &Resources) -> Result<String, Diagnostic> {
    read(element, resources, |attributes| {
        let missing =
            || Diagnostic::error(element.location(), format!("<{}> needs android:name", element.name()));
        attributes.string(attr::name).filter(|name| !name.is_empty()).ok_or_else(missing)
    })
}

fn patterns(attributes: &TypedArray, names: [AttrId; 3]) -> impl Iterator<Item = Pattern> {
    let [literal, prefix, glob] = names.map(|name| attributes.string(name));
    [literal.map(Pattern::Literal), prefix.map(Pattern::Prefix), glob.map(Pattern::Glob)]
        .into_iter()
        .flatten()
}

fn add_data(mut filter: IntentFilter, data: &TypedArray) -> Result<IntentFilter, Diagnostic> {
    let fault = |name, cause: String| Diagnostic::error(data.location(name), cause);
    if let Some(mime_type) = data.string(attr::mimeType) {
        filter = filter.with_type(mime_type).map_err(|error| fault(attr::mimeType, error.to_string()))?;
    }
    if let Some(scheme) = data.string(attr::scheme) {
        filter = filter.with_scheme(scheme);
    }
    if let Some(host) = data.string(attr::host) {
        let port = data.string(attr::port).map(|port| {
            let cause = format!("{port:?} is not a port; write a number up to 65535");
            port.trim().parse().map_err(|_| fault(attr::port, cause))
        });
        filter = filter.with_authority(&host, port.transpose()?);
    }
    filter = patterns(data, SPECIFIC_PARTS).fold(filter, IntentFilter::with_scheme_specific_part);
    Ok(patterns(data, PATHS).fold(filter, IntentFilter::with_path))
}

impl IntentFilter {
    /// Reads an `<intent-filter>`. All its `<data>` elements add to the one filter, as on Android.
    pub fn from_element(element: &Element, resources: &Resources) -> Result<Self, Diagnostic> {
        let priority = read(element, resources, |attributes| Ok(attributes.int(attr::priority)))?;
        element.children().try_fold(Self::default().with_priority(priority.unwrap_or(0)), |filter, part| {
            match part.name() {
                "action" => Ok(filter.with_action(required_name(&part, resources)?)),
                "category" => Ok(filter.with_category(required_name(&part, resources)?)),
                "data" => read(&part, resources, |data| add_data(filter, data)),
                other => {
                    let cause = format!("<{other}> has no effect here; use <action>, <category> or <data>");
                    log::warn!("{}", Diagnostic::warning(part.location(), cause));
                    Ok(filter)
                }
            }
        })
    }
}

impl Component {
    /// Reads an `<activity>`, `<service>`, `<receiver>` or `<provider>` of the manifest in `resources`.
    ///
    /// It is disabled if it or the `<application>` says so.
    pub fn from_element(element: &Element, resources: &Resources) -> Result<Self, Diagnostic> {
        let manifest = resources.manifest();
        let flag = |element: &Element, name| read(element, resources, |attributes| Ok(attributes.bool(name)));
        let mut component =
            Self::new(ComponentName::new(manifest.package(), required_name(element, resources)?));
        if let Some(exported) = flag(element, attr::exported)? {
            component = component.with_exported(exported);
        }
        let declarations = manifest.element().into_iter().flat_map(Element::children);
        for owner in declarations.filter(|child| child.name() == "application").chain([element.clone()]) {
            if flag(&owner, attr::enabled)? == Some(false) {
                component = component.with_enabled(false);
            }
        }
        for filter in element.children().filter(|child| child.name() == "intent-filter") {
            component = component.with_filter(IntentFilter::from_element(&filter, resources)?);
        }
        Ok(component)
    }
}
