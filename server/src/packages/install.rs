//! Installing and removing. Each takes effect with one write of the registry, so that being cut off leaves what was
//! there before or what was asked for; the next start clears away the rest.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use viewloom_activity::{Error, Result};
use viewloom_resources::Configuration;

use super::folder::{PackageFolder, at, sync_parent};
use super::registry::{Record, Registry};
use super::{Manifest, Package, Packages, make_folder};

fn refuse_if(fault: bool, cause: impl FnOnce() -> String) -> Result<()> {
    if fault { Err(Error::msg(cause())) } else { Ok(()) }
}

/// A package's files in their final place, which are removed again unless they are installed.
#[derive(Debug)]
pub(crate) struct Staging {
    number: u64,
    path: Option<PathBuf>,
    configuration: Configuration,
}

impl Staging {
    /// Copies and checks a package, which takes long and needs no lock. It is the copy that is checked, since the
    /// source may change.
    pub(crate) fn fill(&self, source: &Path) -> Result<Package> {
        let folder = PackageFolder::open(source)?.copy_to(self.path.as_deref().unwrap_or(source))?;
        folder.verify()?;
        sync_parent(&folder.path)?;
        Package::read(folder, &self.configuration)
    }
}

impl Drop for Staging {
    fn drop(&mut self) {
        self.path.iter().for_each(|path| remove(path));
    }
}

/// What is left is found again at the next start.
pub(super) fn remove(path: &Path) {
    if let Err(error) =
        fs::remove_dir_all(path).or_else(|error| if path.exists() { Err(error) } else { Ok(()) })
    {
        log::warn!("{path:?} was not removed: {error}");
    }
}

impl Packages {
    pub(crate) fn stage(&self) -> Result<Staging> {
        let newest = self.registry.packages.values().filter_map(|record| record.code).max().unwrap_or(0);
        let number = (newest + 1..).find(|number| !self.code_folder(*number).exists()).unwrap_or(0);
        let path = self.code_folder(number);
        make_folder(&path, 0o755)?;
        Ok(Staging { number, path: Some(path), configuration: self.configuration.clone() })
    }

    /// Returns whether it replaced an earlier version.
    pub(crate) fn install(&mut self, mut staging: Staging, mut package: Package) -> Result<bool> {
        let name = package.manifest.name.clone();
        let earlier = self
            .get(&name)
            .map(|earlier| (earlier.is_system, earlier.is_system_ui, self.record(earlier).clone()));
        if let Some((is_system, is_system_ui, record)) = &earlier {
            refuse_if(*is_system_ui, || {
                format!("{name} is the system UI; replace it with `viewloom serve --system-ui`")
            })?;
            refuse_if(
                record.certificate != package.folder.as_ref().and_then(PackageFolder::certificate),
                || {
                    format!(
                        "{name} is installed with another certificate; sign the update with the same key, or uninstall it"
                    )
                },
            )?;
            refuse_if(package.manifest.version < record.version, || {
                format!(
                    "{name} is installed in version {}, which is above {}; uninstall it first",
                    record.version, package.manifest.version
                )
            })?;
            let shared_user = self.get(&name).map(|earlier| &earlier.manifest.shared_user);
            refuse_if(shared_user != Some(&package.manifest.shared_user), || {
                "an update cannot change sharedUserId".into()
            })?;
            package.is_system = *is_system;
        }
        self.check(&package)?;
        self.bury_doomed()?;
        let uid = self.uid_to_share(&package)?;
        self.commit(|registry| registry.enter(&package, Some(staging.number), uid))?;
        staging.path =
            earlier.as_ref().and_then(|(_, _, record)| record.code).map(|old| self.code_folder(old));
        self.put(package);
        Ok(earlier.is_some())
    }

    /// Whether a package can be there beside the others.
    pub(super) fn check(&self, package: &Package) -> Result<()> {
        let Manifest { name, required_libraries, required_features, defines, overlay_of, .. } =
            &package.manifest;
        let certificate = package.folder.as_ref().and_then(PackageFolder::certificate);
        let others = || self.all.iter().filter(|other| other.manifest.name != *name);
        for library in required_libraries {
            refuse_if(!self.platform.libraries.contains(library), || {
                format!("{name} needs the library {library:?}, which the platform lacks")
            })?;
        }
        for feature in required_features.iter().filter(|feature| !self.has_feature(feature)) {
            log::info!("{name} wants the feature {feature:?}, which the platform does not declare");
        }
        for (authority, other) in
            package.manifest.authorities().flat_map(|authority| others().map(move |other| (authority, other)))
        {
            let is_taken = other.manifest.authorities().any(|theirs| theirs == authority);
            refuse_if(is_taken, || {
                format!("the provider authority {authority:?} belongs to {}", other.manifest.name)
            })?;
        }
        for (permission, _) in defines {
            let is_foreign = |definer: &Package| {
                definer.manifest.name != *name
                    && (certificate.is_none() || self.record(definer).certificate != certificate)
            };
            let is_taken =
                self.definition(permission).is_some_and(|(_, definer)| definer.is_none_or(is_foreign));
            refuse_if(is_taken, || format!("the permission {permission:?} is defined already"))?;
        }
        let has_program = package.folder.as_ref().is_none_or(|folder| folder.executable().is_some());
        refuse_if(!has_program && (overlay_of.is_none() || !package.manifest.components.is_empty()), || {
            format!("{name} has no program, so it must be an <overlay> with no components")
        })
    }

    pub(super) fn uid_to_share(&self, package: &Package) -> Result<Option<u32>> {
        let Some(user) = &package.manifest.shared_user else { return Ok(None) };
        let mut others = self.all.iter().filter(|other| other.manifest.name != package.manifest.name);
        let Some(other) = others.find(|other| other.manifest.shared_user.as_ref() == Some(user)) else {
            return Ok(None);
        };
        let certificate = package.folder.as_ref().and_then(PackageFolder::certificate);
        refuse_if(
            certificate.is_none() || certificate != self.record(other).certificate || other.is_system_ui,
            || format!("sharing the user {user:?} needs the key that {} is signed with", other.manifest.name),
        )?;
        Ok(Some(self.record(other).uid))
    }

    /// Why a package cannot be uninstalled, if it cannot.
    pub(crate) fn check_removable(&self, name: &str) -> Result<()> {
        let package = self.expect(name)?;
        refuse_if(self.platform.administrators.iter().any(|it| it == name), || {
            format!("{name} administers this device")
        })?;
        refuse_if(self.record(package).code.is_none(), || {
            format!("{name} is part of the system; it can only be disabled")
        })
    }

    /// Removes a package with its data, or takes a system package back to its factory version and returns true.
    pub(crate) fn uninstall(&mut self, name: &str) -> Result<bool> {
        self.check_removable(name)?;
        let code = self.record(self.expect(name)?).code;
        let factory = self.factory.iter().find(|package| package.manifest.name == name).cloned();
        self.commit(|registry| match &factory {
            Some(factory) => registry.enter(factory, None, None),
            None => {
                registry.packages.remove(name);
                registry.preferred.retain(|_, chosen| chosen.package() != name);
                registry.doomed.insert(name.to_owned());
            }
        })?;
        self.all.retain(|package| package.manifest.name != name);
        self.all.extend(factory.clone());
        code.iter().for_each(|number| remove(&self.code_folder(*number)));
        self.bury_doomed()?;
        Ok(factory.is_some())
    }

    pub(super) fn bury_doomed(&mut self) -> Result<()> {
        for folder in
            self.registry.doomed.iter().map(|name| self.data_folder(name)).filter(|folder| folder.exists())
        {
            at(&folder, fs::remove_dir_all(&folder))?;
        }
        self.commit(|registry| registry.doomed.clear())
    }
}

impl Registry {
    /// A package that is known keeps its uid, grants and first date.
    pub(super) fn enter(&mut self, package: &Package, code: Option<u64>, shared_uid: Option<u32>) {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let (version, certificate) =
            (package.manifest.version, package.folder.as_ref().and_then(PackageFolder::certificate));
        let record = self.packages.entry(package.manifest.name.clone()).or_insert_with(|| {
            let uid = shared_uid.unwrap_or(self.next_uid);
            self.next_uid += 1;
            Record {
                code,
                version,
                installed: now,
                updated: now,
                uid,
                certificate: None,
                grants: Default::default(),
                enabled: true,
            }
        });
        if (record.code, record.version) != (code, version) {
            record.updated = now;
        }
        (record.code, record.version, record.certificate) = (code, version, certificate);
        record.grants.retain(|permission| package.manifest.requests.contains(permission));
    }
}
