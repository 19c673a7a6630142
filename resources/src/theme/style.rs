//! Styles with their parents merged in, ready for quick look-ups.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::resources::Stored;
use crate::table::format::{ITEM_SIZE, Kind, Place, Raw};
use crate::{Diagnostic, Location, ResourceError, ResourceId, Resources};

const MAX_PARENTS: usize = 100;
const CACHE_BYTES: usize = 512 * 1024;

/// A set of attrs that may hold a few too many. Most look-ups miss, and this answers them in one step.
#[derive(Clone, Copy, Default)]
pub(super) struct AttrFilter([u64; 32]);

impl AttrFilter {
    fn slot(attr: ResourceId) -> (usize, u64) {
        // An app's attrs count down from the end, away from the framework's.
        let bit = usize::from(if attr.is_framework() { attr.index() } else { !attr.index() });
        (bit / 64 % 32, 1 << (bit % 64))
    }

    pub(super) fn insert(&mut self, attr: ResourceId) {
        let (word, mask) = Self::slot(attr);
        self.0[word] |= mask;
    }

    pub(super) fn may_contain(&self, attr: ResourceId) -> bool {
        let (word, mask) = Self::slot(attr);
        self.0[word] & mask != 0
    }
}

/// One attr's value in a style or a theme.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) attr: ResourceId,
    raw: Raw,
    place: Place,
    layer: u16,
}

impl Item {
    pub(super) fn stored<'a>(&self, resources: &'a Resources) -> Stored<'a> {
        Stored { table: resources.layer_table(self.layer), raw: self.raw }
    }

    pub(super) fn location(&self, resources: &Resources) -> Location {
        resources.layer_table(self.layer).location(self.place)
    }
}

/// Attrs and their values.
#[derive(Default)]
pub(super) struct Style {
    /// Sorted by attr.
    items: Vec<Item>,
    filter: AttrFilter,
    /// Why some of what was asked for is missing.
    pub(super) faults: Vec<Diagnostic>,
}

impl Style {
    /// Of several items for one attr, the first wins.
    fn new(mut items: Vec<Item>, faults: Vec<Diagnostic>) -> Self {
        items.sort_by_key(|item| item.attr);
        items.dedup_by_key(|item| item.attr);
        items.shrink_to_fit();
        let mut filter = AttrFilter::default();
        items.iter().for_each(|item| filter.insert(item.attr));
        Self { items, filter, faults }
    }

    pub(super) fn position(&self, attr: ResourceId) -> Option<usize> {
        if !self.filter.may_contain(attr) {
            return None;
        }
        self.items.binary_search_by_key(&attr, |item| item.attr).ok()
    }

    pub(super) fn get(&self, attr: ResourceId) -> Option<&Item> {
        self.position(attr).map(|at| &self.items[at])
    }

    pub(super) fn items(&self) -> &[Item] {
        &self.items
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    /// This style's items, and `lower`'s where it has none.
    pub(super) fn over(&self, lower: &Self) -> Self {
        let mut faults = [&lower.faults[..], &self.faults].concat();
        faults.dedup();
        Self::new([&self.items[..], &lower.items].concat(), faults)
    }

    fn flatten(resources: &Resources, id: ResourceId) -> Self {
        let (mut items, mut faults) = (Vec::new(), Vec::new());
        let (mut next, mut location) = (Some(id), None);
        for depth in 0.. {
            let Some(current) = next else { break };
            let read = match depth {
                ..=MAX_PARENTS => {
                    let mut read = |style| read_level(resources, style, &mut items, &mut faults);
                    resources.material_layer(current).map(&mut read).transpose().and_then(|_| read(current))
                }
                _ => Err(ResourceError::TooDeep(resources.describe(id))),
            };
            match read {
                Ok((parent, item)) => (next, location) = (parent, Some(item)),
                Err(error) => {
                    faults
                        .push(error.at(location.map(|child| child.location(resources)).unwrap_or_default()));
                    break;
                }
            }
        }
        Self::new(items, faults)
    }
}

/// Adds one style's own items. Gives its parent, and an item that holds the style's own place.
fn read_level(
    resources: &Resources,
    id: ResourceId,
    items: &mut Vec<Item>,
    faults: &mut Vec<Diagnostic>,
) -> Result<(Option<ResourceId>, Item), ResourceError> {
    let mut style = resources.lookup(id, None)?;
    if let (Kind::Name, Some(target)) = (style.raw.kind, style.id) {
        style = resources.lookup(target, None)?;
    }
    if style.raw.kind != Kind::Style {
        return Err(style.mismatch("a style"));
    }
    let mut read = || {
        let (table, layer) = (style.table, resources.layer_of(style.table)?);
        let mut reader = table.at(style.raw.data);
        let (place, parent) = (reader.place()?, reader.raw()?);
        for mut item in reader.list(ITEM_SIZE)? {
            match (item.u32()?, item.raw()?) {
                (0, fault) => faults.push(table.fault(fault.data)?),
                (attr, raw) => {
                    items.push(Item { attr: table.id(attr), raw, place: item.place_in(place.file)?, layer })
                }
            }
        }
        if parent.kind == Kind::Fault {
            faults.push(table.fault(parent.data)?);
        }
        let parent_id = (parent.kind == Kind::Reference).then(|| table.id(parent.data));
        Some((parent_id, Item { attr: id, raw: parent, place, layer }))
    };
    read().ok_or(ResourceError::Damaged)
}

/// The flattened styles of one [`Resources`], and their size in bytes.
#[derive(Default)]
pub(crate) struct StyleCache(Mutex<(BTreeMap<ResourceId, Arc<Style>>, usize)>);

impl StyleCache {
    fn lock(&self) -> MutexGuard<'_, (BTreeMap<ResourceId, Arc<Style>>, usize)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn clear(&self) {
        *self.lock() = Default::default();
    }

    pub(super) fn get(&self, resources: &Resources, id: ResourceId) -> Arc<Style> {
        let (styles, bytes) = &mut *self.lock();
        if let Some(style) = styles.get(&id) {
            return style.clone();
        }
        let style = Arc::new(Style::flatten(resources, id));
        let size = size_of::<Style>() + size_of_val(&style.items[..]);
        if *bytes + size > CACHE_BYTES {
            (*styles, *bytes) = Default::default();
        }
        if size <= CACHE_BYTES {
            *bytes += size;
            styles.insert(id, style.clone());
        }
        style
    }
}
