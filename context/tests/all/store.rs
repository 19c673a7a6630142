//! Files with a version and a checksum.

use std::fs;

use tempfile::TempDir;
use viewloom_context::{ComponentName, Damage, Folder, Intent, IntentFlags, Loaded, StorageError, Store};

const SAMPLE: &[u8] = include_bytes!("../samples/intent-v1.store");

fn holding(bytes: &[u8], version: u32) -> (TempDir, Store) {
    let root = tempfile::tempdir().unwrap();
    fs::write(root.path().join("value"), bytes).unwrap();
    let store = Store::new(Folder::at(root.path()).unwrap(), "value", version).unwrap();
    (root, store)
}

fn assert_set_aside(store: &Store, bytes: &[u8], damage: Damage) {
    let Loaded::SetAside(file) = store.load::<Intent>().unwrap() else { panic!("{bytes:?} was accepted") };
    assert_eq!((file.damage(), fs::read(file.path()).unwrap().as_slice()), (damage, bytes));
    assert_eq!(store.load::<Intent>().unwrap(), Loaded::Missing);
}

#[test]
fn the_sample_is_read_and_written_byte_for_byte() {
    let intent = (Intent::new("view").with_data("app:1").with_type("text/plain").with_category("c"))
        .with_component(ComponentName::new("p", ".Main"))
        .with_flags(IntentFlags::NEW_TASK)
        .with_extra("n", 1);
    let (root, store) = holding(SAMPLE, 3);
    assert_eq!(store.load().unwrap(), Loaded::Found(intent.clone()));
    assert_eq!(store.remove().unwrap(), None);
    assert_eq!(store.load::<Intent>().unwrap(), Loaded::Missing);
    assert_eq!(store.save(&intent).unwrap(), None);
    assert_eq!(fs::read(root.path().join("value")).unwrap(), SAMPLE);
}

#[test]
fn every_cut_and_every_changed_byte_is_noticed_and_kept() {
    let (root, store) = holding(b"", 3);
    for at in 0..SAMPLE.len() {
        let mut changed = SAMPLE.to_vec();
        changed[at] ^= 0x10;
        let in_container_version = (4..8).contains(&at);
        let seen_as = if in_container_version { Damage::LaterVersion } else { Damage::Corrupt };
        for (bytes, damage) in [(&SAMPLE[..at], Damage::Corrupt), (&changed, seen_as)] {
            fs::write(root.path().join("value"), bytes).unwrap();
            assert_set_aside(&store, bytes, damage);
        }
    }
    assert_eq!(fs::read_dir(root.path()).unwrap().count(), 2 * SAMPLE.len());
}

#[test]
fn another_version_or_type_is_set_aside() {
    assert_set_aside(&holding(SAMPLE, 2).1, SAMPLE, Damage::LaterVersion);
    assert_set_aside(&holding(SAMPLE, 4).1, SAMPLE, Damage::Unreadable);
    assert!(matches!(holding(SAMPLE, 3).1.load::<u8>().unwrap(), Loaded::SetAside(_)));
}

#[test]
fn saving_or_removing_without_loading_destroys_nothing_either() {
    for bytes in [SAMPLE, b"notes of the user's"] {
        let (saved, removed) = (holding(bytes, 2), holding(bytes, 2));
        for file in [saved.1.save(&7).unwrap(), removed.1.remove().unwrap()] {
            assert_eq!(fs::read(file.unwrap().path()).unwrap(), bytes);
        }
        assert_eq!(saved.1.load().unwrap(), Loaded::Found(7));
    }
}

#[test]
fn a_value_past_the_limit_is_refused_and_the_old_one_kept() {
    let (root, store) = holding(SAMPLE, 3);
    assert!(matches!(store.save(&"x".repeat(Store::MAX_SIZE)), Err(StorageError::TooLarge { .. })));
    assert_eq!(fs::read(root.path().join("value")).unwrap(), SAMPLE);
}
