//! One table within a [`Resources`], and the choice among its variants.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use crate::config::{Field, Rank};
use crate::id::APP_PACKAGE;
use crate::table::StoredVariant;
use crate::{Configuration, Qualifiers, ResourceId, ResourceType, Resources, Table};

pub(super) struct Layer {
    pub(super) table: Table,
    /// For an overlay: the index of its entry for each id that it has.
    indices: Option<Arc<HashMap<ResourceId, u16>>>,
    /// For each of the table's qualifiers, filled in when a choice first depends on it.
    fits: OnceLock<Box<[LazyFit]>>,
}

/// `None` inside means that the qualifiers contradict the configuration.
type LazyFit = OnceLock<Option<Box<Fit>>>;

struct Fit {
    rank: Rank,
    density: u16,
}

impl Layer {
    pub(super) fn new(table: Table) -> Self {
        Self { table, indices: None, fits: OnceLock::new() }
    }

    /// Gives each of `table`'s resources the id that `base` has for its name, or else a new one.
    pub(super) fn overlay(table: Table, base: &Resources) -> Self {
        let own_package =
            APP_PACKAGE.saturating_add(u8::try_from(base.0.layers.len() + 1).unwrap_or(u8::MAX));
        let (mut id_map, mut indices) = (HashMap::new(), HashMap::new());
        for &resource_type in ResourceType::ALL {
            for index in table.sorted_indices(resource_type).iter().copied().map(u16::from_le_bytes) {
                let name = table.entry_name(resource_type, index);
                let existing = name.and_then(|name| base.find_in(table.package(), resource_type, name));
                let id = existing.unwrap_or(ResourceId::new(own_package, resource_type, index));
                id_map.insert(ResourceId::new(table.package(), resource_type, index).number(), id);
                indices.insert(id, index);
            }
        }
        Self { indices: Some(Arc::new(indices)), ..Self::new(table.with_id_map(id_map)) }
    }

    /// A copy for use under another configuration.
    pub(super) fn unranked(&self) -> Self {
        Self { indices: self.indices.clone(), ..Self::new(self.table.clone()) }
    }

    /// The index of the entry that this layer would have for `id`.
    pub(super) fn index(&self, id: ResourceId) -> Option<u16> {
        match &self.indices {
            Some(indices) => indices.get(&id).copied(),
            None => (id.package() == self.table.package()).then_some(id.index()),
        }
    }

    pub(super) fn id(&self, resource_type: ResourceType, index: u16) -> ResourceId {
        self.table.id(ResourceId::new(self.table.package(), resource_type, index).number())
    }

    pub(super) fn variants(&self, id: ResourceId) -> impl Iterator<Item = StoredVariant> {
        let entry = self.index(id).and_then(|index| self.table.entry(id.resource_type(), index));
        entry.into_iter().flat_map(|entry| entry.variants())
    }

    /// The variant that fits best, with its density.
    pub(super) fn best(&self, id: ResourceId, configuration: &Configuration) -> Option<(StoredVariant, u16)> {
        let mut variants = self.variants(id);
        let (first, second) = (variants.next()?, variants.next());
        // The compiler puts the empty qualifiers first, and most resources have no other.
        if first.qualifiers == 0 && second.is_none() {
            return Some((first, 0));
        }
        let variants = [first].into_iter().chain(second).chain(variants);
        let fitting =
            variants.filter_map(|variant| Some((variant, self.fit(variant.qualifiers, configuration)?)));
        fitting.max_by_key(|(_, fit)| &fit.rank).map(|(variant, fit)| (variant, fit.density))
    }

    fn fit(&self, index: u16, configuration: &Configuration) -> Option<&Fit> {
        let fits = self.fits.get_or_init(|| self.table.qualifiers().map(|_| OnceLock::new()).collect());
        let fit = fits.get(usize::from(index))?.get_or_init(|| {
            let qualifiers: Qualifiers = self.table.qualifiers().nth(index.into())??.parse().ok()?;
            Some(Box::new(Fit {
                rank: configuration.rank(&qualifiers)?,
                density: qualifiers.get(Field::Density),
            }))
        });
        fit.as_deref()
    }
}
