//! Every resource's name and id.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::suggest::{Effort, excerpt};
use crate::framework::find_public;
use crate::id::FRAMEWORK_PACKAGE;
use crate::{ResourceId, ResourceType};

const MAX_NAME_BYTES: usize = 255;

/// The framework's public names, by type.
static PUBLIC: LazyLock<Vec<HashMap<String, u16>>> = LazyLock::new(|| {
    let names_of = |&resource_type| {
        let mut names = HashMap::new();
        find_public(resource_type, |index, name| names.insert(name.to_owned(), index));
        names
    };
    ResourceType::ALL.iter().map(names_of).collect()
});

pub(super) fn public_id(resource_type: ResourceType, name: &str) -> Option<ResourceId> {
    PUBLIC[resource_type as usize]
        .get(name)
        .map(|&index| ResourceId::new(FRAMEWORK_PACKAGE, resource_type, index))
}

pub(super) struct Names {
    pub(super) package: u8,
    /// By type.
    indices: Vec<HashMap<String, u16>>,
    /// By type, how many indices are taken. The framework's public names have the first ones.
    taken: Vec<usize>,
    /// Shared by all suggestions among names that the package can add to.
    pub(super) effort: Effort,
}

impl Names {
    pub(super) fn new(package: u8) -> Self {
        let reserved = |public: &HashMap<_, _>| if package == FRAMEWORK_PACKAGE { public.len() } else { 0 };
        let (indices, taken) = (vec![HashMap::new(); PUBLIC.len()], PUBLIC.iter().map(reserved).collect());
        Self { package, indices, taken, effort: Effort::default() }
    }

    pub(super) fn get(&self, resource_type: ResourceType, name: &str) -> Option<ResourceId> {
        self.indices[resource_type as usize]
            .get(name)
            .map(|&index| ResourceId::new(self.package, resource_type, index))
    }

    /// The name's id, which is new if the name is.
    pub(super) fn declare(&mut self, resource_type: ResourceType, name: &str) -> Result<ResourceId, String> {
        if let Some(id) = self.get(resource_type, name) {
            return Ok(id);
        }
        let is_valid = name.starts_with(|c: char| c.is_alphabetic() || c == '_')
            && name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '.' | '-'));
        if !is_valid || name.len() > MAX_NAME_BYTES {
            let rule = "start with a letter or _, and use only letters, digits, _, . and -";
            return Err(format!(
                "{:?} cannot be a resource's name: {rule}, up to {MAX_NAME_BYTES} bytes",
                excerpt(name)
            ));
        }
        let taken = &mut self.taken[resource_type as usize];
        let index = match public_id(resource_type, name).filter(|_| self.package == FRAMEWORK_PACKAGE) {
            Some(public) => public.index(),
            None if *taken == usize::from(u16::MAX) => {
                return Err(format!("over the limit of {} {resource_type} resources", u16::MAX));
            }
            None => std::mem::replace(taken, *taken + 1) as u16,
        };
        self.indices[resource_type as usize].insert(name.to_owned(), index);
        Ok(ResourceId::new(self.package, resource_type, index))
    }

    /// One type's names and indices, sorted by name.
    pub(super) fn sorted(&self, resource_type: ResourceType) -> Vec<(&str, u16)> {
        let mut names: Vec<_> =
            self.indices[resource_type as usize].iter().map(|(name, &index)| (&**name, index)).collect();
        names.sort_unstable();
        names
    }

    /// The name that `name` may be a misspelling of, among the package's own or the framework's public ones.
    pub(super) fn suggest(&self, resource_type: ResourceType, name: &str, is_android: bool) -> Option<&str> {
        let is_framework = self.package == FRAMEWORK_PACKAGE;
        let own = (is_framework || !is_android).then(|| self.indices[resource_type as usize].keys());
        let public = (is_framework || is_android).then(|| PUBLIC[resource_type as usize].keys());
        self.effort.nearest(name, own.into_iter().chain(public).flatten().map(String::as_str))
    }
}
