//! What is installed.

mod folder;
mod install;
mod manifest;
pub(crate) mod permissions;
mod registry;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use viewloom_activity::{Error, Result};
use viewloom_context::{ComponentName, IntentResolver};
use viewloom_resources::Configuration;

pub use folder::write_package;
use folder::{PackageFolder, at, read_json};
pub(crate) use manifest::{Declared, Kind, Manifest};
use registry::{Record, Registry};

use crate::SystemUi;

/// What `platform.json`, beside the system's packages, says.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Platform {
    features: Vec<String>,
    libraries: Vec<String>,
    /// The privileged permissions that each system package may have.
    privileged: BTreeMap<String, Vec<String>>,
    /// Packages that cannot be uninstalled.
    administrators: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Package {
    pub(crate) manifest: Manifest,
    /// The server's own program has none.
    pub(crate) folder: Option<PackageFolder>,
    pub(crate) is_system: bool,
    pub(crate) is_system_ui: bool,
}

impl Package {
    fn read(folder: PackageFolder, configuration: &Configuration) -> Result<Self> {
        let manifest = Manifest::read(folder.table()?, configuration.clone())?;
        Ok(Self { manifest, folder: Some(folder), is_system: false, is_system_ui: false })
    }

    pub(crate) fn is_persistent(&self) -> bool {
        self.is_system_ui || self.manifest.is_persistent
    }
}

/// Every package here has a record in the registry.
#[derive(Debug)]
pub(crate) struct Packages {
    root: PathBuf,
    configuration: Configuration,
    platform: Platform,
    pub(crate) registry: Registry,
    /// The system UI first.
    pub(crate) all: Vec<Package>,
    /// The system's packages as they came.
    factory: Vec<Package>,
    _lock: File,
}

fn make_folder(path: &Path, mode: u32) -> Result<()> {
    at(
        path,
        fs::create_dir_all(path).and_then(|()| fs::set_permissions(path, fs::Permissions::from_mode(mode))),
    )
}

fn folders_in(path: &Path) -> Result<Vec<PathBuf>> {
    let mut folders: Vec<_> = at(path, fs::read_dir(path))?
        .flatten()
        .map(|entry| entry.path())
        .filter(|path| path.is_dir())
        .collect();
    folders.sort();
    Ok(folders)
}

impl Packages {
    /// Reads the platform and the registry, scans the system's packages and then the user's, and saves the outcome.
    pub(crate) fn open(
        root: &Path,
        system_ui: &SystemUi,
        system: Option<&Path>,
        configuration: Configuration,
    ) -> Result<Self> {
        for folder in [root, &root.join("packages"), &root.join("data")] {
            make_folder(folder, 0o711)?;
        }
        let (root, _lock) = (at(root, root.canonicalize())?, at(root, File::open(root))?);
        _lock.try_lock().map_err(|_| {
            Error::msg(format_args!("another server is using {root:?}; give this one its own VIEWLOOM_DATA"))
        })?;
        let platform = system.map(|folder| folder.join("platform.json")).filter(|file| file.exists());
        let platform = platform.map(|file| read_json(&file)).transpose()?.unwrap_or_default();
        let read = |path: &Path| {
            Package::read(PackageFolder::open(&at(path, path.canonicalize())?)?, &configuration)
        };
        let ui = match system_ui {
            SystemUi::Package(folder) => read(folder)?,
            SystemUi::OwnProgram(_, table) => Package {
                manifest: Manifest::read(table.clone(), configuration.clone())?,
                folder: None,
                is_system: true,
                is_system_ui: true,
            },
        };
        let mut factory = vec![Package { is_system: true, is_system_ui: true, ..ui }];
        for folder in system.map(folders_in).transpose()?.unwrap_or_default() {
            let package =
                read(&folder).inspect_err(|error| log::warn!("a system package is skipped: {error}"));
            factory.extend(package.map(|package| Package { is_system: true, ..package }));
        }
        let mut packages = Self {
            registry: Registry::load(&root)?,
            root,
            configuration,
            platform,
            all: Vec::new(),
            factory,
            _lock,
        };
        packages.scan()?;
        Ok(packages)
    }

    fn scan(&mut self) -> Result<()> {
        let stored = self.registry.clone();
        let updates = stored.packages.iter().filter_map(|(name, record)| {
            let path = self.code_folder(record.code?);
            let package =
                PackageFolder::open(&path).and_then(|folder| Package::read(folder, &self.configuration));
            let package = package.inspect_err(|error| log::warn!("{name} is skipped: {error}")).ok()?;
            (package.manifest.name == *name).then_some((package, record.code))
        });
        let found: Vec<_> =
            self.factory.iter().map(|package| (package.clone(), None)).chain(updates).collect();
        for (mut package, code) in found {
            if let Some(factory) = self.get(&package.manifest.name) {
                if factory.is_system_ui
                    || code.is_none()
                    || factory.manifest.version > package.manifest.version
                {
                    continue;
                }
                package.is_system = true;
            }
            match self.check(&package).and_then(|()| self.uid_to_share(&package)) {
                Ok(uid) => {
                    self.registry.enter(&package, code, uid);
                    self.put(package);
                }
                Err(error) => log::warn!("a package is skipped: {error}"),
            }
        }
        // One that was skipped keeps its files and its uid, in case it can be read again. Data always stays.
        let mut registry = std::mem::replace(&mut self.registry, stored);
        registry.packages.retain(|name, record| {
            self.get(name).is_some() || record.code.is_some_and(|it| self.code_folder(it).exists())
        });
        self.commit(|stored| *stored = registry)?;
        let used: Vec<_> = self
            .registry
            .packages
            .values()
            .filter_map(|record| Some(self.code_folder(record.code?)))
            .collect();
        folders_in(&self.root.join("packages"))?
            .iter()
            .filter(|folder| !used.contains(folder))
            .for_each(|folder| install::remove(folder));
        self.bury_doomed()
    }

    fn put(&mut self, package: Package) {
        self.all.retain(|other| other.manifest.name != package.manifest.name);
        self.all.push(package);
    }

    /// Changes the registry on disk, and in memory if that worked.
    pub(crate) fn commit(&mut self, change: impl FnOnce(&mut Registry)) -> Result<()> {
        let mut changed = self.registry.clone();
        change(&mut changed);
        if changed != self.registry {
            changed.save(&self.root)?;
            self.registry = changed;
        }
        Ok(())
    }

    fn code_folder(&self, number: u64) -> PathBuf {
        self.root.join("packages").join(number.to_string())
    }

    pub(crate) fn data_folder(&self, name: &str) -> PathBuf {
        self.root.join("data").join(name)
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Package> {
        self.all.iter().find(|package| package.manifest.name == name)
    }

    pub(crate) fn expect(&self, name: &str) -> Result<&Package> {
        self.get(name).ok_or_else(|| {
            Error::msg(format_args!("{name:?} is not installed; see `viewloom dump packages`"))
        })
    }

    pub(crate) fn record(&self, package: &Package) -> &Record {
        &self.registry.packages[&package.manifest.name]
    }

    pub(crate) fn enabled(&self) -> impl Iterator<Item = &Package> {
        self.all.iter().filter(|package| self.record(package).enabled)
    }

    pub(crate) fn has_feature(&self, name: &str) -> bool {
        self.platform.features.iter().any(|feature| feature == name)
    }

    pub(crate) fn declared(&self, kind: Kind, name: &ComponentName) -> Option<&Declared> {
        self.get(name.package())?.manifest.find(kind, name)
    }

    /// Finds the components of one kind that `is_offered` lets through.
    pub(crate) fn resolver(&self, kind: Kind, is_offered: &dyn Fn(&Declared) -> bool) -> IntentResolver {
        let mut resolver = IntentResolver::default();
        for package in self.enabled() {
            let declared = package.manifest.components.iter().filter(|it| it.kind == kind && is_offered(it));
            declared.for_each(|it| resolver.add(it.component.clone().with_system(package.is_system)));
        }
        resolver
    }

    /// The overlays of a package: the system's, and those with its own certificate or, like it, with none.
    pub(crate) fn overlays_of(&self, target: &Package) -> impl Iterator<Item = &PackageFolder> {
        let applies = move |overlay: &&Package| {
            overlay.manifest.overlay_of.as_ref() == Some(&target.manifest.name)
                && (overlay.is_system || self.record(overlay).certificate == self.record(target).certificate)
        };
        self.enabled().filter(applies).filter_map(|overlay| overlay.folder.as_ref())
    }
}
