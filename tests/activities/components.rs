//! The application, providers, storage and watched descriptors.

use std::io::{Read, Write};
use std::time::Duration;

use viewloom::activity::ContentError;
use viewloom::prelude::*;

use crate::support::*;

#[derive(Default)]
struct Shared(u32);

impl Application for Shared {}

#[derive(Default)]
struct Words(Vec<String>);

impl ContentProvider for Words {
    type Row = String;
    const AUTHORITY: &str = "words";

    fn mime_type(_: &Uri) -> Option<String> {
        Some("text/word".into())
    }

    fn query(&mut self, _: &mut Cx<Self>, _: &Uri) -> Result<Vec<String>> {
        Ok(self.0.clone())
    }

    fn insert(&mut self, _: &mut Cx<Self>, uri: &Uri, word: String) -> Result<Uri> {
        self.0.push(word);
        Ok(uri.with_appended_path(&self.0.len().to_string()))
    }
}

#[test]
fn providers_come_first_and_the_application_lasts_longest() {
    // CTX-24, CTX-26, CTX-56, CTX-57, CTX-61
    let mut app = run(app::<A>().application(Shared(1)).provider(Words::default()));
    assert_eq!(app.calls(), "Words.create Shared.create A.create A.start A.resume");
    app.push::<A, B>();
    app.from::<A, _>(|cx| cx.application(|shared: &mut Shared, _| shared.0 += 1));
    // The panic is the activity's, and the shared state survives it.
    app.from::<B, _>(|cx| cx.post(|_, cx| cx.application(|_: &mut Shared, _| fail())));
    assert_eq!(
        (app.act(|cx| cx.application(|shared: &mut Shared, _| shared.0)), app.stack().as_str()),
        (2, "A")
    );
    app.finish::<A>();
    assert!(app.outcome().unwrap().is_ok() && app.calls().ends_with("A.destroy Shared.terminate"));
}

#[test]
fn the_applications_own_panic_ends_the_app() {
    let mut app = run(app::<A>().application(Shared(1)));
    app.act(|cx| cx.application(|_: &mut Shared, cx| cx.post(|_, _| fail())));
    assert_eq!(app.outcome().unwrap().unwrap_err().to_string(), "Shared panicked: on purpose");
    assert!(app.calls().ends_with("A.destroy"));
    let twice = crate::support::app::<A>().provider(Words::default()).provider(Words::default()).test();
    assert!(twice.unwrap_err().to_string().starts_with("two providers"));
}

#[test]
fn a_provider_serves_typed_rows_and_tells_observers() {
    let mut app = run(app::<A>().provider(Words::default()));
    let all = Uri::parse("content://words/all");
    app.from::<A, _>(|cx| {
        cx.observe(&all, |_, _| note("all"));
        cx.observe(&Uri::parse("content://words/other"), |_, _| note("other"));
    });
    let second =
        app.act(|cx| cx.insert_row(&all, "a".to_owned()).and_then(|_| cx.insert_row(&all, "b".to_owned())));
    assert_eq!((second.unwrap().as_str(), notes()), ("content://words/all/2", vec!["all".to_owned()]));
    assert_eq!(app.act(|cx| cx.query::<String>(&all)).unwrap(), ["a", "b"]);

    let cause = |error: viewloom::Error| error.downcast_ref::<ContentError>().cloned().unwrap();
    assert!(matches!(cause(app.act(|cx| cx.query::<u8>(&all)).unwrap_err()), ContentError::WrongType(..)));
    assert!(matches!(cause(app.act(|cx| cx.delete_rows(&all)).unwrap_err()), ContentError::ReadOnly(_)));
    for uri in ["content://none/all", "file://words/all", ""] {
        assert!(matches!(
            cause(app.act(|cx| cx.query::<String>(&uri.into())).unwrap_err()),
            ContentError::NoProvider(_)
        ));
    }
    assert!(notes().is_empty());

    // PKG-16: the type comes from the provider.
    let by_type = IntentFilter::new("show").with_type("text/*").unwrap();
    app.from::<A, _>(|cx| cx.register_receiver(by_type, |_, _, _| note("typed")));
    app.act(|cx| cx.send_broadcast(Intent::new("show").with_data(all)));
    assert_eq!(notes(), ["typed"]);
}

#[test]
fn preferences_and_files_outlast_the_app() {
    // CTX-23, CTX-25
    let data = tempfile::tempdir().unwrap();
    let start = || run(app::<A>().configure(|options| options.data_root = Some(data.path().into())));
    let _still_held = start().from::<A, _>(|cx| {
        cx.preferences("settings").unwrap().edit().put("volume", 7).apply();
        cx.files_dir().unwrap().write("log", "kept").unwrap();
        assert!(cx.files_dir().unwrap().write("../escape", "no").is_err());
        cx.context().storage().unwrap()
    });
    start().act(|cx| {
        assert_eq!(cx.preferences("settings").unwrap().get("volume"), Some(7));
        assert_eq!(cx.files_dir().unwrap().read("log").unwrap().unwrap(), b"kept");
        assert_eq!(cx.data_dir().unwrap(), data.path().join("app"));
    });
    assert!(run(app::<A>()).act(|cx| cx.preferences("settings")).is_err());
}

#[test]
fn a_descriptor_is_watched_until_its_activity_goes() {
    // CTX-7
    let mut app = run(app::<A>());
    app.push::<A, B>();
    let (port, mut device) = std::io::pipe().unwrap();
    let read = |b: &mut B, _: &mut Cx<B>, port: &mut std::io::PipeReader| {
        let mut byte = [0];
        port.read_exact(&mut byte).inspect(|()| b.number += u32::from(byte[0])).is_ok()
    };
    app.from::<B, _>(|cx| cx.watch_fd(port, FdEvents::INPUT, read)).unwrap();
    device.write_all(&[1, 2, 3]).unwrap();
    app.wait_until(|app| app.update(|b: &mut B, _| b.number == 6));
    app.finish::<B>();
    assert_eq!(device.write(&[1]).unwrap_err().kind(), std::io::ErrorKind::BrokenPipe);

    app.push::<A, B>();
    let (port, mut device) = std::io::pipe().unwrap();
    app.from::<B, _>(|cx| cx.watch_fd(port, FdEvents::INPUT, |_, _, _| fail())).unwrap();
    device.write_all(&[1]).unwrap();
    app.flush();
    assert_eq!((app.stack().as_str(), app.text("A").as_str()), ("A", "A"));
}

#[test]
fn posts_reach_a_stopped_activity_but_not_a_destroyed_one() {
    // CTX-18, CTX-20, CTX-21
    let mut app = run(app::<A>());
    let poster = app.from::<A, _>(|cx| {
        cx.post_delayed(Duration::from_secs(1), |_, _| note("late"));
        cx.poster()
    });
    app.push::<A, B>();
    let (ui_thread, sender) = (std::thread::current().id(), poster.clone());
    std::thread::spawn(move || sender.post(move |_, _| note(std::thread::current().id() == ui_thread)))
        .join()
        .unwrap();
    app.finish::<A>();
    app.advance(Duration::from_secs(2));
    assert_eq!(notes(), ["true"]);
    assert!(!poster.post(|_, _| ()));
}

#[test]
fn a_package_name_cannot_lead_out_of_the_data_folder() {
    let table = viewloom::resources::compiler::Compiler::in_memory().compile();
    let table: &[u8] = table.table().as_bytes().to_vec().leak();
    for name in ["../x", "..", ".", "", "x/y"] {
        let app = App::new(viewloom::view::Package::new(name, table, &[])).activity::<A>();
        assert!(app.test().unwrap_err().to_string().contains("cannot name a data folder"), "{name}");
    }
}

#[test]
fn an_activity_is_found_by_the_type_of_a_content_uri() {
    // PKG-16
    #[derive(Default)]
    struct Speller;
    impl Activity for Speller {
        fn declare(it: &mut Declaration) {
            let filter = IntentFilter::new("spell").with_category(Intent::CATEGORY_DEFAULT);
            it.filters.push(filter.with_type("text/word").unwrap());
        }

        fn on_create(&mut self, _: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
            Ok(())
        }
    }
    let mut app = run(app::<A>().declare::<Speller>().provider(Words::default()));
    assert!(app.start(Intent::new("spell").with_data("content://none/1")).is_err());
    app.start(Intent::new("spell").with_data("content://words/1")).unwrap();
    assert_eq!(app.stack(), "A Speller");
}

#[test]
fn a_panic_in_any_listener_closes_only_its_activity() {
    type Act<T> = fn(&mut Cx<T>);
    fn all() -> Uri {
        Uri::parse("content://words/all")
    }
    let cases: [(Act<B>, Act<C>); 4] = [
        (|cx| _ = cx.observe(&all(), |_, _| fail()), |cx| _ = cx.insert_row(&all(), String::new())),
        (|cx| _ = cx.post_delayed(Duration::from_secs(1), |_, _| fail()), |_| ()),
        (|cx| _ = cx.poster().post(|_, _| fail()), |_| ()),
        (|cx| cx.on_result::<C>(|_, _, _| fail()), |cx| cx.finish()),
    ];
    for ((listen, provoke), left) in cases.into_iter().zip(["A C", "A C", "A C", "A"]) {
        let mut app = run(app::<A>().provider(Words::default()));
        app.push::<A, B>();
        app.from::<B, _>(|cx| cx.start_for_result::<C>(0));
        app.from::<B, _>(listen);
        app.from::<C, _>(provoke);
        app.advance(Duration::from_secs(5));
        assert_eq!((app.stack().as_str(), app.is_idle()), (left, true));
    }
}
