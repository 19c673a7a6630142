//! The registry and the rules of installing, on real folders.

use viewloom_resources::Table;
use viewloom_resources::compiler::Compiler;

use super::permissions::{STATUS_BAR_SERVICE, WAKE_LOCK};
use super::*;

struct Disk(tempfile::TempDir);

impl Disk {
    fn new() -> Self {
        let disk = Self(tempfile::tempdir().unwrap());
        fs::create_dir(disk.path("system")).unwrap();
        fs::write(disk.path("program"), "code").unwrap();
        disk
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    /// In both parts, `a:` stands for `android:`.
    fn table(&self, name: &str, attributes: &str, inside: &str) -> Table {
        let namespace = r#"xmlns:android="http://schemas.android.com/apk/res/android""#;
        let text = format!(r#"<manifest {namespace} package="{name}" {attributes}>{inside}</manifest>"#);
        fs::write(self.path("AndroidManifest.xml"), text.replace(" a:", " android:")).unwrap();
        Compiler::in_memory().manifest(self.path("AndroidManifest.xml")).compile().table()
    }

    fn write(&self, out: &str, table: &Table, key: Option<&str>) -> PathBuf {
        write_package(
            &self.path(out),
            table,
            Some(&self.path("program")),
            key.map(|key| self.path(key)).as_deref(),
        )
        .unwrap();
        self.path(out)
    }

    fn open(&self) -> Packages {
        let ui = SystemUi::OwnProgram(Vec::new(), self.table("t.ui", "", ""));
        Packages::open(&self.path("root"), &ui, Some(&self.path("system")), Configuration::default()).unwrap()
    }

    fn install(
        &self,
        packages: &mut Packages,
        name: &str,
        attributes: &str,
        inside: &str,
        key: Option<&str>,
    ) -> Result<bool, String> {
        install(packages, &self.write("out", &self.table(name, attributes, inside), key))
    }
}

fn install(packages: &mut Packages, folder: &Path) -> Result<bool, String> {
    let staging = packages.stage().unwrap();
    staging
        .fill(folder)
        .and_then(|package| packages.install(staging, package))
        .map_err(|error| error.to_string())
}

fn requests(names: &[&str]) -> String {
    names.iter().map(|name| format!(r#"<uses-permission a:name="{name}"/>"#)).collect()
}

#[test]
fn a_faulty_install_has_no_effect() {
    // PKG-7
    let disk = Disk::new();
    let (mut packages, provider) =
        (disk.open(), r#"<application><provider a:name=".P" a:authorities="t.rows"/></application>"#);
    assert_eq!(disk.install(&mut packages, "t.a", r#"a:versionCode="5""#, provider, Some("key")), Ok(false));
    let before = packages.registry.clone();
    for (name, attributes, inside, key, fault) in [
        ("t.a", r#"a:versionCode="4""#, "", Some("key"), "version 5"),
        ("t.a", r#"a:versionCode="6""#, "", Some("other"), "another certificate"),
        ("t.a", r#"a:versionCode="6""#, "", None, "another certificate"),
        ("t.b", "", provider, None, "belongs to t.a"),
        (
            "t.b",
            "",
            r#"<application><uses-library a:name="maps"/></application>"#,
            None,
            "the library \"maps\"",
        ),
        (
            "t.b",
            "",
            r#"<permission a:name="android.permission.STATUS_BAR_SERVICE"/>"#,
            None,
            "defined already",
        ),
        ("t.ui", "", "", None, "is the system UI"),
    ] {
        let message = disk.install(&mut packages, name, attributes, inside, key).unwrap_err();
        assert!(message.contains(fault), "{message}");
    }
    let out = disk.write("out", &disk.table("t.b", "", ""), Some("key"));
    fs::write(out.join("program"), "changed").unwrap();
    assert!(install(&mut packages, &out).unwrap_err().contains("does not match its signature"));
    fs::write(out.join("package.json"), "\u{feff}{\"format\": 1,\r\n\"executable\": \"../../program\"}")
        .unwrap();
    assert!(install(&mut packages, &out).unwrap_err().contains("cannot name a package's program"));
    fs::write(out.join("package.json"), r#"{"format": 1, "executable": "link"}"#).unwrap();
    std::os::unix::fs::symlink(disk.path("key"), out.join("link")).unwrap();
    assert!(install(&mut packages, &out).unwrap_err().contains("symbolic links"));
    assert!(["../x.y", "plain", "a..b", ".a"].iter().all(|name| !manifest::is_package_name(name)));
    assert_eq!((&packages.registry, folders_in(&disk.path("root/packages")).unwrap().len()), (&before, 1));
    assert_eq!(disk.install(&mut packages, "t.b", "", r#"<uses-feature a:name="camera"/>"#, None), Ok(false));
}

#[test]
fn the_registry_lasts_and_a_backup_wins_over_an_unfinished_write() {
    // PKG-4 PKG-5 PKG-6
    let disk = Disk::new();
    let (mut packages, shared) = (disk.open(), r#"a:sharedUserId="t.shared""#);
    for (name, attributes) in [("t.a", shared), ("t.b", shared), ("t.c", ""), ("t.d", "")] {
        disk.install(&mut packages, name, attributes, "", Some("key")).unwrap();
    }
    assert!(
        disk.install(&mut packages, "t.e", shared, "", Some("other")).unwrap_err().contains("needs the key")
    );
    let uids: Vec<_> = packages.registry.packages.values().map(|record| record.uid).collect();
    assert_eq!(uids, [10_001, 10_001, 10_003, 10_004, 10_000]);
    let mut stored = packages.registry.clone();
    drop(packages);

    fs::rename(disk.path("root/registry.json"), disk.path("root/registry-backup.json")).unwrap();
    fs::write(disk.path("root/registry.json"), "{\"form").unwrap();
    fs::remove_dir_all(disk.path("root/packages/3")).unwrap();
    fs::write(disk.path("root/packages/4/resources.bin"), "damaged").unwrap();
    for unfinished in ["root/packages/9", "system/empty"] {
        fs::create_dir(disk.path(unfinished)).unwrap();
    }
    let packages = disk.open();
    stored.packages.remove("t.c");
    assert_eq!(packages.registry, stored);
    assert_eq!(
        packages.all.iter().map(|it| it.manifest.name.as_str()).collect::<Vec<_>>(),
        ["t.ui", "t.a", "t.b"]
    );
    assert!(!disk.path("root/packages/9").exists());
}

#[test]
fn a_registry_of_format_1_is_read() {
    let disk = Disk::new();
    fs::write(disk.path("registry.json"), include_str!("registry-v1.json")).unwrap();
    let registry = Registry::load(disk.0.path()).unwrap();
    let record = &registry.packages["org.example.app"];
    assert_eq!(
        (record.code, record.version, record.uid, record.grants.len(), registry.preferred.len()),
        (Some(3), 7, 10_001, 1, 1)
    );
}

#[test]
fn a_system_package_only_reverts_and_an_administrator_stays() {
    // PKG-8
    let disk = Disk::new();
    disk.write("system/a", &disk.table("t.a", r#"a:versionCode="1""#, ""), None);
    fs::write(disk.path("system/platform.json"), r#"{"administrators": ["t.admin"]}"#).unwrap();
    let mut packages = disk.open();
    fs::create_dir(packages.data_folder("t.a")).unwrap();
    assert_eq!(disk.install(&mut packages, "t.a", r#"a:versionCode="2""#, "", None), Ok(true));
    disk.install(&mut packages, "t.admin", "", "", None).unwrap();
    drop(packages);
    let mut packages = disk.open();
    let state = |packages: &Packages| {
        packages.get("t.a").map(|it| (it.manifest.version, it.is_system, packages.record(it).uid))
    };
    assert_eq!(state(&packages), Some((2, true, 10_001)));
    assert!(packages.uninstall("t.a").unwrap());
    assert_eq!((state(&packages), packages.data_folder("t.a").exists()), (Some((1, true, 10_001)), true));
    assert!(packages.uninstall("t.a").unwrap_err().to_string().contains("part of the system"));
    assert!(packages.uninstall("t.admin").unwrap_err().to_string().contains("administers"));
}

#[test]
fn permissions_follow_their_level_and_are_held_by_the_uid() {
    // PKG-10 PKG-11
    let disk = Disk::new();
    let all = [WAKE_LOCK, "t.DANGER", "t.KIN", STATUS_BAR_SERVICE, "t.UNDEFINED"];
    disk.write("system/listed", &disk.table("t.listed", "", &requests(&all)), None);
    let platform = format!(
        r#"{{"privileged": {{"t.listed": ["{STATUS_BAR_SERVICE}"], "t.stranger": ["{STATUS_BAR_SERVICE}"]}}}}"#
    );
    fs::write(disk.path("system/platform.json"), platform).unwrap();
    let (mut packages, shared) = (disk.open(), r#"a:sharedUserId="t.shared""#);
    let defines = r#"<permission a:name="t.DANGER" a:protectionLevel="dangerous"/><permission a:name="t.KIN" a:protectionLevel="signature"/>"#;
    disk.install(&mut packages, "t.definer", "", defines, Some("key")).unwrap();
    disk.install(&mut packages, "t.kin", shared, &requests(&all), Some("key")).unwrap();
    disk.install(&mut packages, "t.twin", shared, "", Some("key")).unwrap();
    disk.install(&mut packages, "t.stranger", "", &requests(&all), Some("other")).unwrap();
    packages.set_granted("t.kin", "t.DANGER", true).unwrap();
    assert!(packages.set_granted("t.stranger", "t.KIN", true).is_err());
    for (name, held) in [
        ("t.definer", "-----"),
        ("t.kin", "xxx--"),
        ("t.twin", "xxx--"),
        ("t.stranger", "x----"),
        ("t.listed", "x--x-"),
        ("t.ui", "xxxxx"),
    ] {
        assert_eq!(
            all.map(|permission| if packages.holds(name, permission) { "x" } else { "-" }).concat(),
            held,
            "{name}"
        );
    }
    packages.set_granted("t.kin", "t.DANGER", false).unwrap();
    assert!(!packages.holds("t.twin", "t.DANGER"));
}
