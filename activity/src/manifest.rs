//! Finding a component in the manifest.

use viewloom_context::{Intent, IntentFilter};
use viewloom_resources::android::attr;
use viewloom_resources::{Element, Resources, Theme, TypedArray};

/// The `<application>`, or one of its components.
pub(crate) struct Entry {
    element: Element,
    attributes: TypedArray,
}

impl Entry {
    fn new(resources: &Resources, element: Element) -> Self {
        Self { attributes: Theme::new(resources).obtain_attributes(&element), element }
    }

    pub(crate) fn application(resources: &Resources) -> Option<Self> {
        let element =
            resources.manifest().element()?.children().find(|child| child.name() == "application")?;
        Some(Self::new(resources, element))
    }

    /// The component with this tag whose class, without its package, is `name`.
    pub(crate) fn find(resources: &Resources, tag: &str, name: &str) -> Option<Self> {
        let components = Self::application(resources)?.element.children().filter(|child| child.name() == tag);
        components.map(|element| Self::new(resources, element)).find(|entry| {
            entry.attributes.string(attr::name).is_some_and(|class| simple_name(&class) == name)
        })
    }

    pub(crate) fn attributes(&self) -> &TypedArray {
        &self.attributes
    }

    pub(crate) fn is_enabled(&self) -> bool {
        self.attributes.bool(attr::enabled).unwrap_or(true)
    }

    /// Whether one of its filters has the action `MAIN` and this category.
    pub(crate) fn is_entry_point(&self, category: &str) -> bool {
        let theme = self.attributes.theme();
        let lists = |filter: &Element, name: &str| {
            filter
                .children()
                .any(|part| theme.obtain_attributes(&part).string(attr::name).as_deref() == Some(name))
        };
        self.element.children().any(|filter| lists(&filter, Intent::ACTION_MAIN) && lists(&filter, category))
    }

    /// Whether one of its filters has this action.
    pub(crate) fn has_action(&self, action: &str) -> bool {
        let theme = self.attributes.theme();
        let mut parts = self.element.children().flat_map(|filter| filter.children());
        parts.any(|part| theme.obtain_attributes(&part).string(attr::name).as_deref() == Some(action))
    }

    /// A filter that is at fault is logged and left out.
    pub(crate) fn filters(&self) -> Vec<IntentFilter> {
        let resources = self.attributes.theme().resources();
        let elements = self.element.children().filter(|child| child.name() == "intent-filter");
        elements
            .filter_map(|element| {
                IntentFilter::from_element(&element, resources)
                    .inspect_err(|fault| log::warn!("{fault}"))
                    .ok()
            })
            .collect()
    }
}

/// A class's name without its package.
pub(crate) fn simple_name(class: &str) -> &str {
    class.rsplit('.').next().unwrap_or(class)
}
