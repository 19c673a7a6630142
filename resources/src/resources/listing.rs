//! Listing resources and their variants, for tools.

use std::collections::HashSet;

use super::Resolved;
use crate::config::Field;
use crate::id::{APP_PACKAGE, FRAMEWORK_PACKAGE};
use crate::table::StoredVariant;
use crate::table::format::Kind;
use crate::{
    DrawableSource, Element, Location, Qualifiers, ResourceError, ResourceId, ResourceType, Resources, Table,
    Theme, Value,
};

impl Resources {
    /// The app's resources of one type, by name; then those that only an overlay has.
    pub fn entries(&self, resource_type: ResourceType) -> Vec<ResourceId> {
        self.entries_of(APP_PACKAGE, resource_type)
    }

    /// The resources of one type that the framework's table defines, by name.
    pub fn framework_entries(&self, resource_type: ResourceType) -> Vec<ResourceId> {
        self.entries_of(FRAMEWORK_PACKAGE, resource_type)
    }

    fn entries_of(&self, package: u8, resource_type: ResourceType) -> Vec<ResourceId> {
        let mut seen = HashSet::new();
        let layers = self.0.layers.iter().filter(|layer| layer.table.package() == package);
        let ids = layers.flat_map(|layer| {
            let indices = layer.table.sorted_indices(resource_type).iter();
            indices.map(move |index| layer.id(resource_type, u16::from_le_bytes(*index)))
        });
        ids.filter(|id| seen.insert(*id)).collect()
    }

    /// Every variant of a resource, whether or not it fits the configuration.
    pub fn variants(&self, id: impl Into<ResourceId>) -> impl Iterator<Item = Variant<'_>> {
        let id = id.into();
        self.0.layers.iter().flat_map(move |layer| {
            layer.variants(id).map(move |stored| Variant { resources: self, table: &layer.table, id, stored })
        })
    }

    /// The variant compiled from a file such as `res/layout-land/main.xml`.
    ///
    /// Only the file's name and its folder's name count.
    pub fn variant_at(&self, path: &str) -> Option<Variant<'_>> {
        let mut parts = path.rsplit('/').filter(|part| !matches!(*part, "" | "."));
        let (file, folder) = (parts.next()?, parts.next()?);
        let resource_type = ResourceType::from_name(folder.split('-').next()?)?;
        let ending = format!("/{folder}/{file}");
        let ids = self.entries(resource_type).into_iter().chain(self.framework_entries(resource_type));
        let mut variants = ids.flat_map(|id| self.variants(id));
        variants.find(|variant| {
            variant.table.string(variant.stored.place.file).is_some_and(|at| at.ends_with(&ending))
        })
    }
}

/// One definition of a resource, which can be read whatever the configuration would choose.
#[derive(Clone, Copy)]
pub struct Variant<'a> {
    resources: &'a Resources,
    table: &'a Table,
    id: ResourceId,
    stored: StoredVariant,
}

impl<'a> Variant<'a> {
    /// The resource that it defines.
    pub fn id(&self) -> ResourceId {
        self.id
    }

    /// Its folder's qualifiers, such as `fr-land`; empty for the default folder.
    pub fn qualifiers(&self) -> &'a str {
        self.table.qualifiers().nth(self.stored.qualifiers.into()).flatten().unwrap_or_default()
    }

    /// Where it is defined.
    pub fn location(&self) -> Location {
        self.table.location(self.stored.place)
    }

    /// The resource that it merely refers to, if it does.
    pub fn alias(&self) -> Option<ResourceId> {
        (self.stored.raw.kind == Kind::Reference).then(|| self.table.id(self.stored.raw.data))
    }

    fn resolve(&self, theme: Option<&'a Theme>) -> Result<Resolved<'a>, ResourceError> {
        let density = self.qualifiers().parse().map_or(0, |parsed: Qualifiers| parsed.get(Field::Density));
        let Self { resources, table, id, stored } = *self;
        Resolved { resources, table, raw: stored.raw, id: Some(id), density }.follow(theme, 1)
    }

    /// Its value, with references followed.
    pub fn value(&self) -> Result<Value, ResourceError> {
        self.resolve(None)?.value()
    }

    /// Its root element, if it is a layout or other XML.
    pub fn xml(&self) -> Result<Element, ResourceError> {
        self.resolve(None)?.xml()
    }

    /// It as a drawable.
    pub fn drawable(&self, theme: &'a Theme) -> DrawableSource {
        let source = self.resolve(Some(theme)).and_then(|resolved| resolved.drawable(theme));
        source.unwrap_or_else(|error| DrawableSource::Missing(error.at(self.location())))
    }
}

impl std::fmt::Debug for Variant<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Variant({} at {})", self.resources.describe(self.id), self.location())
    }
}
