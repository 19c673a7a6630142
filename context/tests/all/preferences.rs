//! Shared preferences.

use std::fs;

use viewloom_context::{Bundle, Damage, Folder, Storage, Store};

use crate::{Log, manual_looper, ms};

const SAMPLE: &[u8] = include_bytes!("../samples/settings-v1.prefs");

fn file_of(storage: &Storage) -> Store {
    Store::new(Folder::at(storage.path().join("shared_prefs")).unwrap(), "settings.prefs", 1).unwrap()
}

fn on_disk(storage: &Storage) -> Option<Bundle> {
    file_of(storage).load().unwrap().found()
}

fn storage_holding(root: &tempfile::TempDir, bytes: &[u8]) -> Storage {
    Folder::at(root.path().join("shared_prefs")).unwrap().write("settings.prefs", bytes).unwrap();
    Storage::new(root.path())
}

#[test]
fn the_sample_is_read_and_written_byte_for_byte() {
    let root = tempfile::tempdir().unwrap();
    let settings = storage_holding(&root, SAMPLE).preferences("settings").unwrap();
    let expected = (Bundle::new().with("bool", true).with("bundle", Bundle::new().with("n", 1)))
        .with("bytes", vec![1_u8, 2])
        .with("float", 0.5)
        .with("integer", -300)
        .with("list", vec!["a".to_owned()])
        .with("text", "grüß");
    assert_eq!(settings.all(), expected);
    settings.edit().remove("bool").commit().unwrap();
    settings.edit().put("bool", true).commit().unwrap();
    assert_eq!(fs::read(root.path().join("shared_prefs/settings.prefs")).unwrap(), SAMPLE);
}

#[test]
fn an_edit_takes_effect_as_a_whole_with_its_clear_first() {
    let root = tempfile::tempdir().unwrap();
    let storage = storage_holding(&root, SAMPLE);
    let settings = storage.preferences("settings").unwrap();
    let edit = settings.edit().put("a", 1).clear().put("b", 2).remove("b");
    assert!(!settings.contains("a"));
    edit.commit().unwrap();
    assert_eq!(settings.all(), Bundle::new().with("a", 1));
    assert_eq!(on_disk(&storage), Some(settings.all()));
}

#[test]
fn apply_shows_at_once_and_reaches_the_disk_by_itself() {
    let root = tempfile::tempdir().unwrap();
    let storage = Storage::new(root.path());
    let settings = storage.preferences("settings").unwrap();
    for count in 0..=1000 {
        settings.edit().put("count", count).apply();
        assert_eq!(settings.get("count"), Some(count));
    }
    let arrived = (0..30_000).any(|_| {
        std::thread::sleep(ms(2));
        on_disk(&storage) == Some(settings.all())
    });
    assert!(arrived);

    let file = file_of(&storage);
    settings.edit().put("count", -1).apply();
    drop(storage);
    assert_eq!(file.load().unwrap().found(), Some(settings.all()), "dropping the storage flushes it");
}

#[test]
fn threads_that_each_open_the_file_lose_none_of_each_others_edits() {
    let root = tempfile::tempdir().unwrap();
    let path = root.path();
    std::thread::scope(|scope| {
        for thread in 0..4 {
            scope.spawn(move || {
                let storage = Storage::new(path.join("./".repeat(thread)));
                for number in 0..20 {
                    let edit =
                        storage.preferences("settings").unwrap().edit().put(&format!("{thread}.{number}"), 1);
                    if number % 3 == 0 { edit.commit().unwrap() } else { edit.apply() }
                }
            });
        }
    });
    assert_eq!(on_disk(&Storage::new(path)).unwrap().len(), 80);
}

#[test]
fn listeners_hear_of_real_changes_on_their_looper_until_they_are_dropped() {
    let (root, looper, log) = (tempfile::tempdir().unwrap(), manual_looper(), Log::default());
    let storage = Storage::new(root.path());
    let (settings, heard) = (storage.preferences("settings").unwrap(), log.clone());
    let subscription = settings.on_change(looper.handler(), move |key| heard.add(key));
    settings.edit().put("a", 1).put("b", 1).commit().unwrap();
    settings.edit().put("a", 1).put("b", 2).remove("absent").apply();
    settings.edit().clear().put("b", 2).apply();
    assert_eq!(log.take(), "");
    looper.run_due();
    assert_eq!(log.take(), "a b b a");
    settings.edit().put("c", 1).apply();
    drop(subscription);
    looper.run_due();
    assert_eq!(log.take(), "");
}

#[test]
fn a_damaged_file_is_reported_and_outlives_the_next_commit() {
    let root = tempfile::tempdir().unwrap();
    let settings = storage_holding(&root, &SAMPLE[..30]).preferences("settings").unwrap();
    assert!(settings.all().is_empty());
    settings.edit().put("a", 1).commit().unwrap();
    let file = settings.set_aside().unwrap();
    assert_eq!((file.damage(), fs::read(file.path()).unwrap().as_slice()), (Damage::Corrupt, &SAMPLE[..30]));
}

#[test]
fn a_failed_apply_is_reported_by_flush_and_written_once_that_is_possible() {
    let root = tempfile::tempdir().unwrap();
    let storage = Storage::new(root.path());
    let (settings, obstacle) =
        (storage.preferences("settings").unwrap(), root.path().join("shared_prefs/settings.prefs"));
    fs::create_dir(&obstacle).unwrap();
    settings.edit().put("a", 1).apply();
    assert!(storage.flush().is_err());
    fs::remove_dir(obstacle).unwrap();
    storage.flush().unwrap();
    assert_eq!(on_disk(&storage), Some(Bundle::new().with("a", 1)));
}
