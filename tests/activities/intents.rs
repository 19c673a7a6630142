use viewloom::activity::{ActivityResult, ResultCode, StartError};
use viewloom::context::ComponentName;
use viewloom::prelude::*;

use crate::support::*;

fn start(app: &mut Run, intent: Intent) -> Result<(), StartError> {
    app.from::<A, _>(|cx| cx.start_activity(intent))
}

#[test]
fn an_intent_finds_its_component_or_a_filter_or_fails() {
    // ACT-3, PKG-19
    let mut app = run(app::<A>().declare::<B>().declare::<Viewer>());
    let error = start(&mut app, Intent::new("dial").with_data("tel:1")).unwrap_err().to_string();
    assert!(
        error.starts_with(r#"no activity matches the action "dial" and the data "tel:1"; declare"#),
        "{error}"
    );
    for (package, class) in [("app", "C"), ("other", "B")] {
        assert!(start(&mut app, Intent::for_component(ComponentName::new(package, class))).is_err());
    }
    assert_eq!(app.stack(), "A");
    start(&mut app, Intent::for_component(ComponentName::new("app", ".B"))).unwrap();
    start(&mut app, Intent::new("view").with_extra("page", 3)).unwrap();
    assert_eq!(app.stack(), "A B Viewer");
    assert_eq!(app.from::<Viewer, _>(|cx| cx.intent().extra("page")), Some(3));
}

#[test]
fn anything_may_start_an_activity_with_a_new_task() {
    // ACT-4, CTX-31
    let mut app = run(app::<A>());
    assert!(matches!(app.act(|cx| cx.start_activity(Launch::of::<B>(0))), Err(StartError::NeedsNewTask(_))));
    app.act(|cx| cx.set_screen_on(false));
    app.act(|cx| cx.start_activity(Launch::of::<B>(0).with_flags(IntentFlags::NEW_TASK))).unwrap();
    assert_eq!(app.stack(), "A B");
}

#[test]
fn the_chooser_forwards_the_result_and_remembers_until_there_is_a_new_candidate() {
    // PKG-19
    let data = tempfile::tempdir().unwrap();
    let two = || {
        let root = Some(data.path().to_owned());
        app::<A>().declare::<Viewer>().declare::<Reader>().configure(|options| options.data_root = root)
    };
    let mut app = run(two());
    app.from::<A, _>(|cx| cx.start_activity_for_result(Intent::new("view"), 1)).unwrap();
    app.click("Reader");
    assert_eq!(app.stack(), "A Reader");
    app.from::<Reader, _>(|cx| (cx.set_result(ActivityResult::new(ResultCode::Ok, None)), cx.finish()));
    assert_eq!(notes(), ["A got 1 Ok None"]);

    start(&mut app, Intent::new("view")).unwrap();
    app.click("Always use it");
    app.click("Viewer");
    drop(app);

    let mut app = run(two());
    start(&mut app, Intent::new("view")).unwrap();
    assert_eq!(app.stack(), "A Viewer");
    drop(app);

    let mut app = run(two().declare::<Pager>());
    start(&mut app, Intent::new("view")).unwrap();
    assert_eq!(app.stack(), "A Chooser");
    app.press(KeyCode::Back);
    assert_eq!(app.stack(), "A");
    app.act(|cx| cx.clear_preferred_activities());
    drop(app);

    let mut app = run(two());
    start(&mut app, Intent::new("view")).unwrap();
    assert_eq!(app.stack(), "A Chooser");
}

#[test]
fn the_user_chooses_among_homes() {
    // CTX-58, CTX-59
    let mut app = run(App::without_resources().declare::<Home>().declare::<OtherHome>());
    app.click("OtherHome");
    assert_eq!(app.stack(), "OtherHome");
    let error = App::without_resources().declare::<A>().test().unwrap_err().to_string();
    assert!(error.contains("LAUNCHER"), "{error}");
}

#[test]
fn the_manifest_declares_activities() {
    // PKG-1, PKG-2, PKG-3, CTX-29
    let manifest = r#"<application android:label="Tests" android:theme="@android:style/Theme.Dialog">
        <activity android:name=".A" android:theme="@android:style/Theme.Light">
            <intent-filter>
                <action android:name="android.intent.action.MAIN" />
                <category android:name="android.intent.category.LAUNCHER" />
            </intent-filter>
        </activity>
        <activity android:name="org.test.ui.B" android:label="Bee" android:launchMode="singleTop"
            android:configChanges="uiMode">
            <intent-filter>
                <action android:name="open" />
                <category android:name="android.intent.category.DEFAULT" />
                <data android:scheme="note" />
            </intent-filter>
        </activity>
        <activity android:name=".C" android:enabled="false" />
    </application>"#;
    let mut app = run(App::new(package(manifest, &[])).declare::<B>().declare::<A>().declare::<C>());
    (0..2).for_each(|_| start(&mut app, Intent::new("open").with_data("note:7")).unwrap());
    assert_eq!(app.stack(), "A B");
    let windows = app.server().windows();
    assert_eq!([&*windows[0].title, &*windows[1].title], ["Tests", "Bee"]);
    assert!(windows[0].frame.rect.height() == 240 && windows[1].frame.rect.height() < 240);
    assert_eq!(app.from::<B, _>(|cx| cx.start_activity(Launch::of::<C>(0))), Err(StartError::Disabled("C")));
    app.calls();
    app.act(|cx| cx.update_configuration(|configuration| configuration.with_night(true)));
    assert!(app.calls().starts_with("B.configuration_changed A.stop A.save A.destroy A.create"));
}
