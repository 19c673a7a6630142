use std::path::{Path, PathBuf};
use std::time::Duration;

use viewloom::prelude::*;

use crate::support::*;

fn boot(data: &Path) -> Run {
    let app = app::<A>().declare::<B>().declare::<X>().persist_tasks();
    run(app.configure(|options| options.data_root = Some(data.into())))
}

fn file(data: &Path) -> PathBuf {
    let folder = data.join("app/state");
    std::fs::create_dir_all(&folder).unwrap();
    folder.join("tasks")
}

/// Leaves `X | A B`, where B has the number 42 and owes A a result.
fn use_and_cut_the_power(data: &Path) {
    let mut app = boot(data);
    app.go::<A, X>(IntentFlags::NEW_TASK);
    app.open().unwrap();
    app.from::<A, _>(|cx| cx.start_for_result::<B>(41));
    app.update(|b: &mut B, _| b.number += 1);
    app.tap(100.0, 100.0);
    app.advance(Duration::from_secs(3));
    assert!(app.is_idle());
}

fn assert_restored(mut app: Run) {
    assert_eq!(
        (app.stack().as_str(), app.calls().as_str()),
        ("X | A B", "B.create B.start B.restore B.resume B.save")
    );
    assert_eq!(app.number(|b: &B| b.number), 42);
    app.from::<B, _>(|cx| cx.finish_with("kept".into()));
    assert_eq!(notes(), [r#"A got Some("kept")"#]);
}

#[test]
fn the_app_comes_back_where_it_was() {
    let data = tempfile::tempdir().unwrap();
    use_and_cut_the_power(data.path());
    assert_restored(boot(data.path()));
}

#[test]
fn a_file_of_version_1_is_still_read() {
    let data = tempfile::tempdir().unwrap();
    std::fs::write(file(data.path()), include_bytes!("tasks-v1.bin")).unwrap();
    assert_restored(boot(data.path()));
}

#[test]
fn a_task_is_kept_up_to_its_first_undeclared_activity() {
    let data = tempfile::tempdir().unwrap();
    let mut app = boot(data.path());
    app.push::<A, C>();
    app.push::<C, B>();
    drop(app);
    let mut app = boot(data.path());
    assert_eq!(app.stack(), "A");
    app.update(|a: &mut A, _| a.number = 9);
    app.push::<A, B>();
    drop(app);

    let later_build = crate::support::app::<A>().persist_tasks();
    let mut app = run(later_build.configure(|options| options.data_root = Some(data.path().into())));
    assert_eq!((app.stack().as_str(), app.number(|a: &A| a.number)), ("A", 9));
    app.finish::<A>();
    assert!(app.outcome().is_some());
    assert_eq!(boot(data.path()).number(|a: &A| a.number), 0);
}

#[test]
fn a_damaged_file_is_set_aside_and_the_app_opens_afresh() {
    let whole = include_bytes!("tasks-v1.bin");
    for damaged in [&whole[..whole.len() - 1], b"rubbish"] {
        let data = tempfile::tempdir().unwrap();
        std::fs::write(file(data.path()), damaged).unwrap();
        assert_eq!(boot(data.path()).stack(), "A");
        let mut files = std::fs::read_dir(data.path().join("app/state")).unwrap();
        assert!(files.any(|entry| std::fs::read(entry.unwrap().path()).unwrap() == damaged));
    }
}

#[test]
fn an_activity_that_cannot_be_kept_is_warned_of_once() {
    let data = tempfile::tempdir().unwrap();
    let mut app = boot(data.path());
    for _ in 0..2 {
        app.push::<A, Top>();
        app.finish::<Top>();
    }
    let warnings = logged("the activity Top, and those above it");
    assert!(matches!(&warnings[..], [only] if only.contains("App::declare")), "{warnings:?}");
}

#[test]
fn an_activity_does_not_come_back_as_another_of_the_same_name() {
    #[derive(Default)]
    struct Page<const NUMBER: u8>;
    impl<const NUMBER: u8> Activity for Page<NUMBER> {
        fn on_create(&mut self, _: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
            Ok(())
        }
    }
    let data = tempfile::tempdir().unwrap();
    let boot = || {
        let app = app::<A>().declare::<Page<1>>().declare::<Page<2>>().persist_tasks();
        run(app.configure(|options| options.data_root = Some(data.path().into())))
    };
    boot().start(viewloom::activity::Blueprint::of(|| Page::<2>)).unwrap();
    assert_eq!(boot().stack(), "A");
    assert!(logged("the activity Page,")[0].contains("rename one"));
}

#[test]
fn a_write_that_failed_is_tried_again() {
    let data = tempfile::tempdir().unwrap();
    drop(boot(data.path()));
    let (mut app, file) = (boot(data.path()), file(data.path()));
    // A folder in the way of the partial file stops every write, even root's.
    let obstacle = file.with_file_name(".viewloom-partial");
    std::fs::create_dir(&obstacle).unwrap();
    app.push::<A, B>();
    app.wait_until(|_| !logged(file.to_str().unwrap()).is_empty());
    std::fs::remove_dir(obstacle).unwrap();
    app.tap(100.0, 100.0);
    app.advance(Duration::from_secs(3));
    drop(app);
    assert_eq!(boot(data.path()).stack(), "A B");
}

#[test]
fn a_panic_while_saving_at_a_shutdown_keeps_the_last_file() {
    struct Fragile;
    impl Application for Fragile {}
    let data = tempfile::tempdir().unwrap();
    let app = app::<A>().declare::<B>().application(Fragile).persist_tasks();
    let mut app = run(app.configure(|options| options.data_root = Some(data.path().into())));
    app.push::<A, B>();
    arrange("B", "save", Trick::Panic);
    // The application's failure shuts the app down as SIGTERM does.
    app.act(|cx| cx.application(|_: &mut Fragile, cx| cx.post(|_, _| fail())));
    assert!(app.outcome().is_some());
    drop(app);
    assert_eq!(boot(data.path()).stack(), "A B");
}
