//! What `AndroidManifest.xml` says about an app.

use crate::android::attr;
use crate::{AttrId, DrawableId, Element, Resources, StyleId, Theme, TypedArray};

/// An app's manifest, with references resolved for the current configuration.
///
/// An app without one has a package name and defaults for the rest.
#[derive(Clone, Debug)]
pub struct Manifest {
    package: String,
    root: Option<Element>,
    application: Option<Element>,
    theme: Theme,
}

impl Manifest {
    pub(crate) fn new(resources: &Resources, package: &str, root: Option<Element>) -> Self {
        let application = root.iter().flat_map(Element::children).find(|child| child.name() == "application");
        Self { package: package.to_owned(), root, application, theme: Theme::new(resources) }
    }

    fn read(&self, element: Option<&Element>) -> TypedArray {
        self.theme.obtain(element, None, None)
    }

    /// The package's name, such as `com.example.app`.
    pub fn package(&self) -> &str {
        &self.package
    }

    /// The application's label.
    pub fn label(&self) -> Option<String> {
        self.read(self.application.as_ref()).string(attr::label)
    }

    /// The application's icon.
    pub fn icon(&self) -> Option<DrawableId> {
        self.read(self.application.as_ref()).resource(attr::icon)
    }

    /// The application's theme.
    pub fn theme(&self) -> Option<StyleId> {
        self.read(self.application.as_ref()).style(attr::theme)
    }

    /// Whether layouts are mirrored in right-to-left locales.
    ///
    /// As on Android, a manifest has to ask for that. An app without a manifest gets it.
    pub fn supports_rtl(&self) -> bool {
        self.read(self.application.as_ref()).bool(attr::supportsRtl).unwrap_or(self.root.is_none())
    }

    /// The declared activities, in order.
    pub fn activities(&self) -> impl Iterator<Item = ActivityInfo> {
        let components = self.application.iter().flat_map(Element::children);
        components
            .filter(|component| component.name() == "activity")
            .map(|element| ActivityInfo { manifest: self.clone(), element })
    }

    /// The `<manifest>` element, for everything else that it declares.
    pub fn element(&self) -> Option<&Element> {
        self.root.as_ref()
    }
}

/// An `<activity>` of the manifest. It inherits its label, icon and theme from the application.
#[derive(Clone, Debug)]
pub struct ActivityInfo {
    manifest: Manifest,
    element: Element,
}

impl ActivityInfo {
    fn get<T>(&self, attr: AttrId, getter: impl Fn(&TypedArray, AttrId) -> Option<T>) -> Option<T> {
        getter(&self.manifest.read(Some(&self.element)), attr)
    }

    /// The full name, such as `com.example.app.Main` for `.Main`.
    pub fn name(&self) -> String {
        let name = self.get(attr::name, TypedArray::string).unwrap_or_default();
        match name.find('.') {
            Some(0) => format!("{}{name}", self.manifest.package),
            None => format!("{}.{name}", self.manifest.package),
            Some(_) => name,
        }
    }

    /// The title.
    pub fn label(&self) -> Option<String> {
        self.get(attr::label, TypedArray::string).or_else(|| self.manifest.label())
    }

    /// The icon.
    pub fn icon(&self) -> Option<DrawableId> {
        self.get(attr::icon, TypedArray::resource).or_else(|| self.manifest.icon())
    }

    /// The theme.
    pub fn theme(&self) -> Option<StyleId> {
        self.get(attr::theme, TypedArray::style).or_else(|| self.manifest.theme())
    }

    /// Whether one of its intent filters has the action `MAIN` and the category `LAUNCHER`.
    pub fn is_launcher(&self) -> bool {
        let lists = |filter: &Element, name: &str| {
            filter
                .children()
                .any(|part| self.manifest.read(Some(&part)).string(attr::name).as_deref() == Some(name))
        };
        self.element.children().any(|filter| {
            lists(&filter, "android.intent.action.MAIN") && lists(&filter, "android.intent.category.LAUNCHER")
        })
    }

    /// The `<activity>` element, for its other attributes and its intent filters.
    pub fn element(&self) -> &Element {
        &self.element
    }
}
