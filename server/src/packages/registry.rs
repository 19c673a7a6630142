//! What must be remembered about packages, and the file that holds it.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use serde::{Deserialize, Serialize};
use viewloom_activity::{Error, Result};
use viewloom_context::ComponentName;

use super::folder::{at, read_json, sync_parent, write_file};
use super::manifest::is_package_name;

const FORMAT: u32 = 1;
const FILE: &str = "registry.json";
const BACKUP: &str = "registry-backup.json";
const FIRST_UID: u32 = 10_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    /// The number of its folder in `packages`. A system package that has not been updated has none.
    pub(crate) code: Option<u64>,
    pub(crate) version: i32,
    /// In seconds since 1970.
    pub(crate) installed: u64,
    pub(crate) updated: u64,
    pub(crate) uid: u32,
    pub(crate) certificate: Option<String>,
    /// The dangerous permissions that the user has given.
    pub(crate) grants: BTreeSet<String>,
    pub(crate) enabled: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Registry {
    format: u32,
    /// No uid is used twice, so nothing that an app left behind falls to another.
    pub(super) next_uid: u32,
    pub(crate) packages: BTreeMap<String, Record>,
    /// The user's lasting choices, by the kind of intent and its candidates.
    pub(crate) preferred: BTreeMap<String, ComponentName>,
    /// Packages that are uninstalled, but whose data may still be there.
    pub(super) doomed: BTreeSet<String>,
}

impl Registry {
    /// A backup is there only if the last write did not finish, so it wins.
    pub(super) fn load(root: &Path) -> Result<Self> {
        let (file, backup) = (root.join(FILE), root.join(BACKUP));
        if backup.exists() {
            at(&file, fs::rename(&backup, &file))?;
        }
        if !file.exists() {
            let (packages, preferred, doomed) = Default::default();
            return Ok(Self { format: FORMAT, next_uid: FIRST_UID, packages, preferred, doomed });
        }
        let registry: Self = read_json(&file)?;
        let has_sound_names =
            registry.packages.keys().chain(&registry.doomed).all(|name| is_package_name(name));
        let has_sound_uids =
            registry.packages.values().all(|record| (FIRST_UID..registry.next_uid).contains(&record.uid));
        if registry.format != FORMAT || !has_sound_names || !has_sound_uids || registry.next_uid < FIRST_UID {
            return Err(Error::msg(format_args!(
                "{file:?} is damaged or from a newer version; mend it or move it away"
            )));
        }
        Ok(registry)
    }

    pub(super) fn save(&self, root: &Path) -> Result<()> {
        let (file, backup) = (root.join(FILE), root.join(BACKUP));
        if file.exists() && !backup.exists() {
            at(&backup, fs::rename(&file, &backup))?;
        }
        write_file(&file, (serde_json::to_string_pretty(self)? + "\n").as_bytes(), 0o600)?;
        if backup.exists() {
            at(&backup, fs::remove_file(&backup))?;
        }
        sync_parent(&file)
    }
}
