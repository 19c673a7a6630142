//! Settings that are read from memory and kept on disk.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, Weak};

use super::error::Result;
use super::folder::check_name;
use super::store::LONGEST_NAME;
use crate::{Bundle, BundleValue, Editor, Folder, Handler, Loaded, SetAside, Store, lock};

const VERSION: u32 = 1;

type Listener = dyn Fn(&str) + Send + Sync;
type FileIdentity = ((u64, u64), String);

/// The preferences that are open in this process. Two copies of one file would undo each other's changes.
static OPEN: Mutex<BTreeMap<FileIdentity, Weak<Shared>>> = Mutex::new(BTreeMap::new());

/// Named values that last from one run to the next. Any thread may use them, and clones share them.
///
/// ```
/// # let temporary = tempfile::tempdir()?;
/// # let storage = viewloom_context::Storage::new(temporary.path());
/// let settings = storage.preferences("settings")?;
/// settings.edit().put("volume", 7).put("unit", "kg").commit()?;
/// assert_eq!(settings.get("volume").unwrap_or(5), 7);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct SharedPreferences(Arc<Shared>);

struct Shared {
    /// Held for the whole of a write, and taken before `memory`. So readers never wait for the disk.
    file: Mutex<Store>,
    memory: Mutex<Memory>,
}

#[derive(Default)]
struct Memory {
    values: Bundle,
    /// Counts the applied edits; `saved` of them are on the disk.
    applied: u64,
    saved: u64,
    has_writer: bool,
    set_aside: Option<SetAside>,
    listeners: Vec<(Handler, Weak<Listener>)>,
}

/// Keeps a [change listener](SharedPreferences::on_change) registered. Once it is dropped, no call begins.
#[must_use = "dropping the subscription removes the listener"]
#[doc(alias = "unregisterOnSharedPreferenceChangeListener")]
pub struct Subscription {
    _listener: Arc<Listener>,
}

impl SharedPreferences {
    pub(super) fn open(folder: Folder, name: &str) -> Result<Self> {
        check_name(name, LONGEST_NAME)?;
        let identity = (folder.identity()?, name.to_owned());
        let mut open = lock(&OPEN);
        if let Some(shared) = open.get(&identity).and_then(Weak::upgrade) {
            return Ok(Self(shared));
        }
        let store = Store { folder, name: format!("{name}.prefs"), version: VERSION };
        let memory = match store.load()? {
            Loaded::Missing => Memory::default(),
            Loaded::Found(values) => Memory { values, ..Memory::default() },
            Loaded::SetAside(file) => Memory { set_aside: Some(file), ..Memory::default() },
        };
        let shared = Arc::new(Shared { file: Mutex::new(store), memory: Mutex::new(memory) });
        open.retain(|_, shared| shared.strong_count() > 0);
        open.insert(identity, Arc::downgrade(&shared));
        Ok(Self(shared))
    }

    /// The value under `key`, if there is one and it fits in a `T`.
    #[doc(alias("getBoolean", "getFloat", "getInt", "getLong", "getString", "getStringSet"))]
    pub fn get<T: BundleValue>(&self, key: &str) -> Option<T> {
        lock(&self.0.memory).values.get(key)
    }

    /// Whether there is a value under `key`.
    pub fn contains(&self, key: &str) -> bool {
        lock(&self.0.memory).values.contains(key)
    }

    /// A copy of all the values, as they are at one moment.
    #[doc(alias = "getAll")]
    pub fn all(&self) -> Bundle {
        lock(&self.0.memory).values.clone()
    }

    /// Starts a set of changes, which take effect together.
    pub fn edit(&self) -> Editor {
        Editor::new(self.clone())
    }

    /// The last file of these preferences that this run had to set aside, with the values that were in it.
    pub fn set_aside(&self) -> Option<SetAside> {
        lock(&self.0.memory).set_aside.clone()
    }

    /// Calls `listener` on `handler`'s thread with each key whose value is added, changed or removed.
    #[doc(alias = "registerOnSharedPreferenceChangeListener")]
    pub fn on_change(
        &self,
        handler: &Handler,
        listener: impl Fn(&str) + Send + Sync + 'static,
    ) -> Subscription {
        let listener: Arc<Listener> = Arc::new(listener);
        let mut memory = lock(&self.0.memory);
        let _ended: Vec<_> = memory.listeners.extract_if(.., |entry| entry.1.strong_count() == 0).collect();
        memory.listeners.push((handler.clone(), Arc::downgrade(&listener)));
        drop(memory);
        Subscription { _listener: listener }
    }

    /// Writes what has been [applied](Editor::apply) and is not on the disk yet, and waits for that.
    pub fn flush(&self) -> Result<()> {
        self.commit(&self.edit())
    }

    pub(super) fn commit(&self, edit: &Editor) -> Result<()> {
        let file = lock(&self.0.file);
        let memory = lock(&self.0.memory);
        let (mut values, applied, saved) = (memory.values.clone(), memory.applied, memory.saved);
        drop(memory);
        if edit.change(&mut values).is_empty() && applied == saved {
            return Ok(());
        }
        let set_aside = file.save(&values)?;

        let mut memory = lock(&self.0.memory);
        memory.saved = applied;
        memory.set_aside = set_aside.or(memory.set_aside.take());
        // What was applied during the write stays, and is still due to be written.
        memory.publish(edit);
        Ok(())
    }

    pub(super) fn apply(&self, edit: &Editor) {
        let mut memory = lock(&self.0.memory);
        if memory.publish(edit) {
            memory.applied += 1;
        }
        if memory.applied == memory.saved || std::mem::replace(&mut memory.has_writer, true) {
            return;
        }
        drop(memory);
        let preferences = self.clone();
        let writer = std::thread::Builder::new().name("preferences".into());
        if writer.spawn(move || preferences.write_until_current()).is_err() {
            self.write_until_current();
        }
    }

    /// Edits that come during a write share the next one. A failure is not retried until there is another.
    fn write_until_current(&self) {
        let mut tried = None;
        loop {
            let mut memory = lock(&self.0.memory);
            if tried.replace(memory.applied) == Some(memory.applied) {
                memory.has_writer = false;
                return;
            }
            drop(memory);
            if let Err(error) = self.flush() {
                log::error!("changed preferences are only in memory: {error}");
            }
        }
    }
}

impl Memory {
    /// Makes the edit and tells the listeners. Returns whether anything changed.
    fn publish(&mut self, edit: &Editor) -> bool {
        let keys = edit.change(&mut self.values);
        for (handler, listener) in self.listeners.iter().filter(|entry| entry.1.strong_count() > 0) {
            for key in &keys {
                let (listener, key) = (Weak::clone(listener), key.clone());
                handler.post(move || listener.upgrade().into_iter().for_each(|listener| listener(&key)));
            }
        }
        !keys.is_empty()
    }
}

impl fmt::Debug for SharedPreferences {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SharedPreferences").field("len", &lock(&self.0.memory).values.len()).finish()
    }
}

impl fmt::Debug for Subscription {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subscription").finish_non_exhaustive()
    }
}
