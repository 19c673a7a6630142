//! Changes to preferences.

use std::collections::BTreeMap;

use super::error::Result;
use crate::{Bundle, SharedPreferences, Value};

/// Changes to [`SharedPreferences`], which take effect together or not at all.
#[derive(Debug)]
#[must_use = "nothing changes until `commit` or `apply` is called"]
pub struct Editor {
    preferences: SharedPreferences,
    clears: bool,
    changes: BTreeMap<String, Option<Value>>,
}

impl Editor {
    pub(super) fn new(preferences: SharedPreferences) -> Self {
        Self { preferences, clears: false, changes: BTreeMap::new() }
    }

    /// Sets the value under `key`: anything that a [`Bundle`] holds.
    #[doc(alias("putBoolean", "putFloat", "putInt", "putLong", "putString", "putStringSet"))]
    pub fn put(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.changes.insert(key.to_owned(), Some(value.into()));
        self
    }

    /// Removes the value under `key`.
    pub fn remove(mut self, key: &str) -> Self {
        self.changes.insert(key.to_owned(), None);
        self
    }

    /// Removes every value but those that this editor puts, whether before or after this call.
    pub fn clear(self) -> Self {
        Self { clears: true, ..self }
    }

    /// Writes the changes to the disk, waits for that, and then makes them in memory. If it fails, the values
    /// are as they were.
    pub fn commit(self) -> Result<()> {
        self.preferences.commit(&self)
    }

    /// Makes the changes in memory now, and writes them on another thread.
    ///
    /// A failure to write is logged. The next edit or [`flush`](SharedPreferences::flush) tries again.
    pub fn apply(self) {
        self.preferences.apply(&self);
    }

    /// Makes the changes in `values`, and returns the keys for which that made a difference.
    pub(super) fn change(&self, values: &mut Bundle) -> Vec<String> {
        let mut changed = Vec::new();
        if self.clears {
            let keys = values.iter().map(|(key, _)| key).filter(|key| !self.changes.contains_key(*key));
            changed.extend(keys.map(str::to_owned));
            changed.iter().for_each(|key| _ = values.remove(key));
        }
        for (key, value) in &self.changes {
            if values.value(key) != value.as_ref() {
                changed.push(key.clone());
                match value {
                    Some(value) => values.put(key, value.clone()),
                    None => _ = values.remove(key),
                }
            }
        }
        changed
    }
}
