//! Who may do what.

use viewloom_activity::{Error, Result};

use super::{Declared, Package, Packages};

pub(crate) const INTERNAL_SYSTEM_WINDOW: &str = "android.permission.INTERNAL_SYSTEM_WINDOW";
pub(crate) const KILL_BACKGROUND_PROCESSES: &str = "android.permission.KILL_BACKGROUND_PROCESSES";
pub(crate) const RECEIVE_BOOT_COMPLETED: &str = "android.permission.RECEIVE_BOOT_COMPLETED";
pub(crate) const STATUS_BAR_SERVICE: &str = "android.permission.STATUS_BAR_SERVICE";
pub(crate) const SYSTEM_ALERT_WINDOW: &str = "android.permission.SYSTEM_ALERT_WINDOW";
pub(crate) const WAKE_LOCK: &str = "android.permission.WAKE_LOCK";
pub(crate) const WRITE_SETTINGS: &str = "android.permission.WRITE_SETTINGS";

const OF_THE_PLATFORM: [(&str, Protection); 7] = [
    (INTERNAL_SYSTEM_WINDOW, Protection::Privileged),
    (KILL_BACKGROUND_PROCESSES, Protection::Normal),
    (RECEIVE_BOOT_COMPLETED, Protection::Normal),
    (STATUS_BAR_SERVICE, Protection::Privileged),
    (SYSTEM_ALERT_WINDOW, Protection::Dangerous),
    (WAKE_LOCK, Protection::Normal),
    (WRITE_SETTINGS, Protection::Dangerous),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Protection {
    Normal,
    Dangerous,
    Signature,
    /// As `Signature`, or for a system package that the platform lists.
    Privileged,
}

impl Protection {
    pub(super) fn from_android(level: Option<i32>) -> Self {
        match level.map_or((0, 0), |level| (level & 0xf, level & 0x10)) {
            (0, _) => Self::Normal,
            (1, _) => Self::Dangerous,
            (2, 0) => Self::Signature,
            _ => Self::Privileged,
        }
    }
}

impl Packages {
    /// A permission's level, and the package that defines it unless the platform does.
    pub(super) fn definition(&self, permission: &str) -> Option<(Protection, Option<&Package>)> {
        let of_platform =
            OF_THE_PLATFORM.iter().find(|(name, _)| *name == permission).map(|(_, level)| (*level, None));
        of_platform.or_else(|| {
            self.all.iter().find_map(|package| {
                let (_, level) = package.manifest.defines.iter().find(|(name, _)| name == permission)?;
                Some((*level, Some(package)))
            })
        })
    }

    /// Whether any package with the uid of this one has been granted the permission.
    pub(crate) fn holds(&self, name: &str, permission: &str) -> bool {
        let Some(asker) = self.get(name) else { return false };
        let definition = self.definition(permission);
        let is_granted = |package: &Package| {
            let Some((level, definer)) = definition else { return false };
            let (name, certificate) = (&package.manifest.name, &self.record(package).certificate);
            let is_kin = definer.is_some_and(|definer| {
                definer.manifest.name == *name
                    || (certificate.is_some() && self.record(definer).certificate == *certificate)
            });
            let is_listed = || {
                self.platform.privileged.get(name).is_some_and(|list| list.iter().any(|it| it == permission))
            };
            package.manifest.requests.iter().any(|request| request == permission)
                && match level {
                    Protection::Normal => true,
                    Protection::Dangerous => self.record(package).grants.contains(permission),
                    Protection::Signature => is_kin,
                    Protection::Privileged => is_kin || (package.is_system && is_listed()),
                }
        };
        asker.is_system_ui || self.all.iter().filter(|other| self.share_uid(asker, other)).any(is_granted)
    }

    pub(crate) fn share_uid(&self, a: &Package, b: &Package) -> bool {
        self.record(a).uid == self.record(b).uid
    }

    /// Why `caller` may not use a component, if it may not.
    pub(crate) fn check_access(
        &self,
        caller: &str,
        target: &Declared,
        permission: Option<&String>,
    ) -> Result<(), String> {
        let name = target.component.name();
        let (Some(from), Some(to)) = (self.get(caller), self.get(name.package())) else {
            return Err(format!("{name} is gone"));
        };
        match permission {
            _ if from.is_system_ui || self.share_uid(from, to) => Ok(()),
            _ if !target.component.is_exported() => {
                Err(format!("{name} is not exported; its manifest must say android:exported=\"true\""))
            }
            Some(permission) if !self.holds(caller, permission) => {
                Err(format!("{name} needs the permission {permission}"))
            }
            _ => Ok(()),
        }
    }

    /// Whether the permission is one that the user can give to this package.
    pub(crate) fn can_be_granted(&self, name: &str, permission: &str) -> bool {
        let is_requested =
            self.get(name).is_some_and(|package| package.manifest.requests.iter().any(|it| it == permission));
        is_requested && self.definition(permission).is_some_and(|(level, _)| level == Protection::Dangerous)
    }

    pub(crate) fn set_granted(&mut self, name: &str, permission: &str, granted: bool) -> Result<()> {
        let uid = self.record(self.expect(name)?).uid;
        if !self.can_be_granted(name, permission) {
            return Err(Error::msg(format_args!(
                "{permission:?} is not a dangerous permission that {name} requests"
            )));
        }
        self.commit(|registry| {
            for (owner, record) in registry.packages.iter_mut().filter(|(_, record)| record.uid == uid) {
                record.grants.remove(permission);
                record.grants.extend((granted && owner == name).then(|| permission.to_owned()));
            }
        })
    }
}
