//! What an app keeps from one run to the next.

mod editor;
mod error;
mod folder;
mod preferences;
mod store;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

pub use editor::Editor;
use error::Result;
pub use error::StorageError;
pub use folder::Folder;
pub use preferences::{SharedPreferences, Subscription};
pub use store::{Damage, Loaded, SetAside, Store, Stored};

use crate::lock;

/// An app's data folder. Any thread may use it, and clones share it. Dropping the last one
/// [flushes](Self::flush) it.
#[derive(Clone, Debug)]
pub struct Storage(Arc<Root>);

#[derive(Debug)]
struct Root {
    path: PathBuf,
    preferences: Mutex<BTreeMap<String, SharedPreferences>>,
}

impl Storage {
    /// The storage under `path`. Folders are created when they are first used.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(Arc::new(Root { path: path.into(), preferences: Mutex::default() }))
    }

    /// The data folder.
    #[doc(alias = "getDataDir")]
    pub fn path(&self) -> &Path {
        &self.0.path
    }

    fn folder(&self, name: &str) -> Result<Folder> {
        Folder::at(self.path())?.folder(name)
    }

    /// The folder for the app's files.
    #[doc(alias = "getFilesDir")]
    pub fn files(&self) -> Result<Folder> {
        self.folder("files")
    }

    /// The folder for files that the app can make again. Only the app empties it.
    #[doc(alias = "getCacheDir")]
    pub fn cache(&self) -> Result<Folder> {
        self.folder("cache")
    }

    /// The folder for what the framework keeps about the app, such as its task stack.
    pub fn state(&self) -> Result<Folder> {
        self.folder("state")
    }

    /// The preferences of this name. The first call reads their file; later ones give the same values.
    #[doc(alias = "getSharedPreferences")]
    pub fn preferences(&self, name: &str) -> Result<SharedPreferences> {
        let mut open = lock(&self.0.preferences);
        if let Some(preferences) = open.get(name) {
            return Ok(preferences.clone());
        }
        let preferences = SharedPreferences::open(self.folder("shared_prefs")?, name)?;
        open.insert(name.to_owned(), preferences.clone());
        Ok(preferences)
    }

    /// [Flushes](SharedPreferences::flush) all the preferences, and returns the first failure.
    pub fn flush(&self) -> Result<()> {
        self.0.flush()
    }
}

impl Root {
    fn flush(&self) -> Result<()> {
        let open: Vec<_> = lock(&self.preferences).values().cloned().collect();
        let outcomes: Vec<_> = open.iter().map(SharedPreferences::flush).collect();
        outcomes.into_iter().collect()
    }
}

impl Drop for Root {
    fn drop(&mut self) {
        if let Err(error) = self.flush() {
            log::error!("changed preferences are lost: {error}");
        }
    }
}
