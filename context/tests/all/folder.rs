//! Folders that names cannot leave.

use std::fs;
use std::io::Write;
use std::os::unix::fs::{PermissionsExt, symlink};

use viewloom_context::{Folder, Storage, StorageError, Store};

/// What every operation that takes a name makes of `name`.
fn attempts(folder: &Folder, name: &str) -> [Option<StorageError>; 5] {
    [
        folder.write(name, "x").err(),
        folder.read(name).err(),
        folder.append(name).err(),
        folder.folder(name).err(),
        Store::new(folder.clone(), name, 1).and_then(|store| store.save(&1)).err(),
    ]
}

#[test]
fn files_are_written_read_listed_and_removed() {
    let root = tempfile::tempdir().unwrap();
    let files = Storage::new(root.path().join("new/app")).files().unwrap();
    assert_eq!(files.read("log").unwrap(), None);
    files.write("log", "old").unwrap();
    files.write("log", "one").unwrap();
    files.append("log").unwrap().write_all(b" two").unwrap();
    files.folder("ünï code").unwrap().write(&"n".repeat(255), "").unwrap();
    assert_eq!(files.read("log").unwrap().unwrap(), b"one two");
    assert_eq!(fs::metadata(files.path().join("log")).unwrap().permissions().mode() & 0o077, 0);
    assert_eq!(files.list().unwrap(), ["log", "ünï code"]);
    assert!(files.remove("log").unwrap() && !files.remove("log").unwrap());
    files.clear().unwrap();
    assert_eq!(fs::read_dir(files.path()).unwrap().count(), 0);
}

#[test]
fn no_name_leads_out_of_the_folder() {
    let root = tempfile::tempdir().unwrap();
    let storage = Storage::new(root.path().join("app"));
    let (files, absolute) = (storage.files().unwrap(), root.path().join("x"));
    for name in
        ["../x", "../../x", absolute.to_str().unwrap(), "a/b", "..", ".", "", "a\0b", &"n".repeat(256)]
    {
        let others = [files.remove(name).err(), storage.preferences(name).err()];
        for error in attempts(&files, name).into_iter().chain(others) {
            assert!(matches!(error, Some(StorageError::InvalidName { .. })), "{name:?}: {error:?}");
        }
    }
    assert_eq!((fs::read_dir(root.path()).unwrap().count(), files.list().unwrap().len()), (1, 0));
}

#[test]
fn links_are_not_followed() {
    let (root, outside) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (storage, kept) = (Storage::new(root.path()), outside.path().join("kept"));
    let files = storage.files().unwrap();
    fs::write(&kept, "kept").unwrap();
    for (name, target) in
        [("file", &*kept), ("folder", outside.path()), ("dangling", &outside.path().join("new"))]
    {
        symlink(target, files.path().join(name)).unwrap();
        for error in attempts(&files, name) {
            assert!(matches!(error, Some(StorageError::WrongKind { .. })), "{name}: {error:?}");
        }
    }
    symlink(&kept, files.path().join(".viewloom-partial")).unwrap();
    files.write("plain", "x").unwrap();
    symlink(outside.path(), root.path().join("cache")).unwrap();
    assert!(matches!(storage.cache(), Err(StorageError::WrongKind { .. })));
    files.clear().unwrap();
    assert_eq!(fs::read_to_string(kept).unwrap(), "kept");
    assert_eq!((fs::read_dir(outside.path()).unwrap().count(), files.list().unwrap().len()), (1, 0));
}

#[test]
fn a_huge_file_is_not_read_into_memory() {
    let root = tempfile::tempdir().unwrap();
    let folder = Folder::at(root.path()).unwrap();
    folder.append("sparse").unwrap().set_len(Folder::MAX_READ as u64 + 1).unwrap();
    assert!(matches!(folder.read("sparse"), Err(StorageError::TooLarge { .. })));
}

#[test]
fn writers_in_one_folder_do_not_mix_their_files() {
    let root = tempfile::tempdir().unwrap();
    let folder = &Folder::at(root.path()).unwrap();
    std::thread::scope(|scope| {
        for name in ["a", "b", "c"] {
            scope.spawn(move || {
                for length in 1..20 {
                    folder.write(name, name.repeat(length)).unwrap();
                    assert_eq!(folder.read(name).unwrap().unwrap(), name.repeat(length).as_bytes());
                }
            });
        }
    });
}
