//! Sudden death and full disks. Each test runs itself again, as the child that meets them.

use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use proptest::prelude::*;
use proptest::test_runner::{Config, TestRunner};
use viewloom_context::{Loaded, Storage, StorageError, Store};

const CHILD_DATA: &str = "VIEWLOOM_TEST_CHILD_DATA";

/// This test again, after the shell has run `setup`.
fn child(setup: &str, data: &Path) -> Command {
    let mut command = Command::new("sh");
    command.args(["-c", &format!(r#"{setup} exec "$0" --exact "$1""#)]);
    command.arg(std::env::current_exe().unwrap()).arg(std::thread::current().name().unwrap());
    command.env(CHILD_DATA, data);
    command
}

/// Contents whose length and every part show which step wrote them.
fn filler(step: u64) -> String {
    format!("{step} ").repeat(500 + step as usize % 7 * 900)
}

fn step_of(text: &str) -> u64 {
    let step = text.split(' ').next().unwrap().parse().unwrap();
    assert!(text == filler(step), "step {step} is torn");
    step
}

fn store(storage: &Storage) -> Store {
    Store::new(storage.state().unwrap(), "stack", 1).unwrap()
}

/// The steps that the preferences, the store and the plain file are at.
fn steps(storage: &Storage) -> [u64; 3] {
    let settings = storage.preferences("settings").unwrap();
    assert_eq!(settings.set_aside(), None);
    let committed = step_of(&settings.get::<String>("filler").unwrap());
    assert_eq!(settings.get("step"), Some(committed), "one edit is torn");
    let Loaded::Found(stored) = store(storage).load::<String>().unwrap() else { panic!("the store is lost") };
    let plain = String::from_utf8(storage.files().unwrap().read("plain").unwrap().unwrap()).unwrap();
    [committed, step_of(&stored), step_of(&plain)]
}

fn write(storage: &Storage, place: usize, step: u64) -> Result<(), StorageError> {
    match place {
        0 => storage.preferences("settings")?.edit().put("step", step).put("filler", filler(step)).commit(),
        1 => store(storage).save(&filler(step)).map(drop),
        _ => storage.files()?.write("plain", filler(step)),
    }
}

fn first_step() -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    (0..3).for_each(|place| write(&Storage::new(root.path()), place, 0).unwrap());
    root
}

fn write_until_killed(storage: &Storage) -> ! {
    let mut next = steps(storage);
    loop {
        for (place, step) in next.iter_mut().enumerate() {
            *step += 1;
            storage.preferences("settings").unwrap().edit().put("background", *step).apply();
            write(storage, place, *step).unwrap();
            // One write, so that the acknowledgement is never torn itself.
            std::io::stderr().write_all(format!("{place} {step}\n").as_bytes()).unwrap();
        }
    }
}

#[test]
fn after_kill_9_every_value_is_the_acknowledged_one_or_the_next() {
    if let Some(data) = std::env::var_os(CHILD_DATA) {
        write_until_killed(&Storage::new(data));
    }
    let root = first_step();
    let mut runner = TestRunner::new(Config { cases: 200, max_shrink_iters: 0, ..crate::fixed_seed() });
    let outcome = runner.run(&(1..4_usize, 0..2000_u64), |(writes, micros)| {
        let mut acknowledged = steps(&Storage::new(root.path()));
        let mut writer = child("", root.path()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn()?;
        let mut lines = BufReader::new(writer.stderr.take().unwrap()).lines().map(Result::unwrap);
        let early: Vec<_> = lines.by_ref().take(writes).collect();
        std::thread::sleep(Duration::from_micros(micros));
        writer.kill()?;
        prop_assert_eq!(writer.wait()?.code(), None, "the child ended by itself");
        for line in early.into_iter().chain(lines) {
            let (place, step) = line.split_once(' ').unwrap();
            acknowledged[place.parse::<usize>()?] = step.parse()?;
        }
        for (found, acknowledged) in steps(&Storage::new(root.path())).into_iter().zip(acknowledged) {
            prop_assert!(found == acknowledged || found == acknowledged + 1, "{found} for {acknowledged}");
        }
        Ok(())
    });
    outcome.unwrap();
    for folder in ["shared_prefs", "state", "files"] {
        assert!(std::fs::read_dir(root.path().join(folder)).unwrap().count() <= 2, "litter in {folder}");
    }
}

#[test]
fn a_full_disk_is_an_error_that_keeps_the_old_file() {
    if let Some(data) = std::env::var_os(CHILD_DATA) {
        let storage = Storage::new(data);
        for place in 0..3 {
            let outcome = write(&storage, place, 6);
            assert!(matches!(outcome, Err(StorageError::Full { .. })), "{outcome:?}");
        }
        assert_eq!(steps(&storage), [0; 3]);
        assert_eq!(std::fs::read_dir(storage.files().unwrap().path()).unwrap().count(), 1);
        return write(&storage, 0, 7).expect("a small value still fits");
    }
    let root = first_step();
    let output = child("trap '' XFSZ; ulimit -f 8;", root.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    assert_eq!(steps(&Storage::new(root.path())), [7, 0, 0]);
}
