//! An app's view of its own and the framework's resources under one configuration.

mod getters;
mod layer;
mod listing;
mod resolve;

use std::fmt;
use std::sync::Arc;

use layer::Layer;
pub use listing::Variant;
pub(crate) use resolve::{MAX_REFERENCES, Resolved, Stored};

use crate::id::{APP_PACKAGE, FRAMEWORK_PACKAGE};
use crate::table::format::MANIFEST_AT;
use crate::theme::StyleCache;
use crate::{
    Configuration, Element, Manifest, ResourceId, ResourceName, ResourceType, Table, TypedId, framework,
};

/// An app's and the framework's resources under one [`Configuration`]. Cloning is cheap.
///
/// It never changes: [`with_configuration`](Self::with_configuration) and
/// [`with_overlay`](Self::with_overlay) give a new one, with empty caches.
#[derive(Clone)]
pub struct Resources(Arc<Inner>);

struct Inner {
    configuration: Configuration,
    /// The framework and the app, then the overlays in the order that they were added.
    layers: Vec<Layer>,
    styles: StyleCache,
}

impl Resources {
    /// Either table may be left out. Nothing is read until a resource is asked for.
    pub fn new(framework: Option<Table>, app: Option<Table>, configuration: Configuration) -> Self {
        Self::from_layers(framework.into_iter().chain(app).map(Layer::new).collect(), configuration)
    }

    fn from_layers(layers: Vec<Layer>, configuration: Configuration) -> Self {
        Self(Arc::new(Inner { configuration, layers, styles: StyleCache::default() }))
    }

    /// The same resources under another configuration.
    #[must_use]
    #[doc(alias = "updateConfiguration")]
    pub fn with_configuration(&self, configuration: Configuration) -> Self {
        Self::from_layers(self.0.layers.iter().map(Layer::unranked).collect(), configuration)
    }

    /// The same resources, except that those of `overlay` replace the ones of the same type and name.
    ///
    /// The original stays in use wherever no variant of the overlay's fits the configuration.
    #[must_use]
    pub fn with_overlay(&self, overlay: Table) -> Self {
        let mut layers: Vec<_> = self.0.layers.iter().map(Layer::unranked).collect();
        layers.push(Layer::overlay(overlay, self));
        Self::from_layers(layers, self.0.configuration.clone())
    }

    /// The configuration that chooses variants.
    pub fn configuration(&self) -> &Configuration {
        &self.0.configuration
    }

    /// Whether both are clones of one value, and so give the same answers.
    pub fn is_same(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// Frees the cached styles, which are rebuilt on demand.
    pub fn trim_caches(&self) {
        self.0.styles.clear();
    }

    /// The app's manifest.
    pub fn manifest(&self) -> Manifest {
        let table = self.table(APP_PACKAGE);
        let root = table.and_then(|table| Element::read(table, table.header_field(MANIFEST_AT)?));
        Manifest::new(self, table.map_or("android", Table::package_name), root)
    }

    /// A resource's name, or `None` if the id has none.
    #[doc(alias = "getResourceName")]
    pub fn name(&self, id: impl Into<ResourceId>) -> Option<ResourceName> {
        let id = id.into();
        let stored = self
            .0
            .layers
            .iter()
            .find_map(|layer| layer.table.entry_name(id.resource_type(), layer.index(id)?));
        let entry = match stored {
            Some(entry) => entry.to_owned(),
            None => id.is_framework().then(|| framework::public_name(id.resource_type(), id.index()))??,
        };
        Some(ResourceName { id, entry })
    }

    /// Finds a resource by `name`, `android:name`, `type/name` or `@android:type/name`.
    ///
    /// A style of Holo, Material, AppCompat or the like gives the nearest of the framework's.
    #[doc(alias = "getIdentifier")]
    pub fn find<T: TypedId>(&self, name: &str) -> Option<T> {
        let name = name.strip_prefix('@').unwrap_or(name);
        let (is_framework, name) = name.strip_prefix("android:").map_or((false, name), |name| (true, name));
        let (only, name) = name.split_once('/').map_or((None, name), |(only, name)| (Some(only), name));
        let mut types =
            T::TYPES.iter().copied().filter(|candidate| only.is_none_or(|only| only == candidate.name()));
        let package = if is_framework { FRAMEWORK_PACKAGE } else { APP_PACKAGE };
        let found = types.find_map(|resource_type| {
            self.find_in(package, resource_type, name).or_else(|| {
                let is_mapped =
                    resource_type == ResourceType::Style && name.split('.').any(framework::is_family_word);
                is_mapped.then(|| self.nearest_style(name))?
            })
        });
        found.map(T::wrap)
    }

    /// Finds an exact name in a package or its overlays.
    fn find_in(&self, package: u8, resource_type: ResourceType, name: &str) -> Option<ResourceId> {
        self.find_defined(package, resource_type, name).or_else(|| {
            let index =
                (package == FRAMEWORK_PACKAGE).then(|| framework::public_index(resource_type, name))??;
            Some(ResourceId::new(package, resource_type, index))
        })
    }

    fn find_defined(&self, package: u8, resource_type: ResourceType, name: &str) -> Option<ResourceId> {
        let mut layers = self.0.layers.iter().filter(|layer| layer.table.package() == package);
        layers.find_map(|layer| Some(layer.id(resource_type, layer.table.find(resource_type, name)?)))
    }

    fn nearest_style(&self, name: &str) -> Option<ResourceId> {
        let defined = |name: &str| self.find_defined(FRAMEWORK_PACKAGE, ResourceType::Style, name);
        framework::nearest_style(name, self.configuration().is_night(), defined)
    }

    fn table(&self, package: u8) -> Option<&Table> {
        self.0.layers.iter().map(|layer| &layer.table).find(|table| table.package() == package)
    }

    pub(crate) fn styles(&self) -> &StyleCache {
        &self.0.styles
    }

    /// A resource as messages name it.
    pub(crate) fn describe(&self, id: ResourceId) -> String {
        let sign = if id.resource_type() == ResourceType::Attr { '?' } else { '@' };
        self.name(id).map_or_else(|| format!("{} {id:?}", id.resource_type()), |name| format!("{sign}{name}"))
    }
}

impl fmt::Debug for Resources {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Resources")?;
        f.debug_list().entries(self.0.layers.iter().map(|layer| &layer.table)).finish()
    }
}
