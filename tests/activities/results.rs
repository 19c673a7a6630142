use std::any::Any;

use viewloom::activity::{ActivityResult, Instrumentation, ResultCode, StartError};
use viewloom::input::Rotation;
use viewloom::prelude::*;

use crate::support::*;

fn ask(app: &mut Run) {
    app.from::<A, _>(|cx| cx.start_for_result::<B>(0));
    app.calls();
}

#[test]
fn a_typed_result_arrives_once_between_start_and_resume() {
    // ACT-5, ACT-16
    let mut app = run(app::<A>());
    ask(&mut app);
    app.from::<B, _>(|cx| (cx.finish_with("yes".into()), cx.finish_with("again".into())));
    assert_eq!(app.calls(), "B.pause A.restart A.start A.result A.resume B.stop B.destroy");
    assert_eq!(notes(), [r#"A got Some("yes")"#]);
    app.push::<A, B>();
    app.from::<B, _>(|cx| cx.finish_with("unasked".into()));
    assert!(notes().is_empty());
}

#[test]
fn a_result_finds_a_caller_that_was_created_again() {
    let mut app = run(app::<A>());
    ask(&mut app);
    app.rotate(Rotation::Deg90);
    app.from::<B, _>(|cx| cx.finish_with("turned".into()));
    assert!(app.calls().contains("A.destroy A.create A.start A.restore A.result A.resume"));
    assert_eq!(notes(), [r#"A got Some("turned")"#]);
}

#[test]
fn back_and_a_crash_cancel() {
    // ACT-6
    let mut app = run(app::<A>());
    ask(&mut app);
    app.press(KeyCode::Back);
    app.from::<A, _>(|cx| cx.start_activity_for_result(Launch::of::<C>(0), 4)).unwrap();
    app.from::<C, _>(|cx| {
        cx.set_result(ActivityResult::new(ResultCode::Ok, None));
        cx.post(|_, _| fail());
    });
    assert_eq!(notes(), ["A got None", "A got 4 Canceled None"]);
}

#[test]
fn the_last_result_before_finish_counts() {
    // ACT-6
    let mut app = run(app::<A>().declare::<Viewer>());
    app.from::<A, _>(|cx| cx.start_activity_for_result(Intent::new("view"), 9)).unwrap();
    app.from::<Viewer, _>(|cx| {
        cx.set_result(ActivityResult::new(ResultCode::Ok, None));
        cx.set_result(ActivityResult::new(ResultCode::Custom(2), Some(Intent::default().with_extra("n", 3))));
        cx.finish();
        cx.set_result(ActivityResult::default());
    });
    assert_eq!(notes(), ["A got 9 Custom(2) Some(3)"]);
}

#[test]
fn a_new_task_cancels_at_once() {
    // ACT-7
    let mut app = run(app::<A>());
    let launch = Launch::of::<X>(0).with_flags(IntentFlags::NEW_TASK);
    app.from::<A, _>(|cx| cx.start_activity_for_result(launch, 1)).unwrap();
    assert_eq!((notes(), app.stack().as_str()), (vec!["A got 1 Canceled None".to_owned()], "A | X"));
    app.finish::<X>();
    assert!(notes().is_empty());
}

#[test]
fn a_result_can_be_forwarded() {
    // ACT-8
    let mut app = run(app::<A>());
    ask(&mut app);
    let forward = || Launch::of::<C>(0).with_flags(IntentFlags::FORWARD_RESULT);
    let both = app.from::<B, _>(|cx| cx.start_activity_for_result(forward(), 1));
    assert_eq!((both, app.stack().as_str()), (Err(StartError::ForwardsResult), "A B"));
    app.from::<B, _>(|cx| (cx.start_activity(forward()).unwrap(), cx.finish()));
    app.from::<C, _>(|cx| cx.finish_with("from C".into()));
    assert_eq!(notes(), [r#"A got Some("from C")"#]);
}

#[test]
fn instrumentation_can_stand_in_for_an_activity() {
    // CTX-62
    struct Stub;
    impl Instrumentation for Stub {
        fn intercept_start(&self, activity: &str, _: &Intent) -> Option<Box<dyn Any>> {
            (activity == "B").then(|| Box::new("stubbed".to_owned()) as _)
        }
    }
    let mut app = app::<A>().instrument(Stub).test().unwrap();
    app.update(|_: &mut A, cx| cx.start_for_result::<B>(0));
    app.flush();
    assert_eq!((notes(), app.activities().len()), (vec![r#"A got Some("stubbed")"#.to_owned()], 1));
}

/// Two taps that arrive while the app's thread is busy, so that both wait for the same turn.
fn double_tap(app: &mut Run) {
    use viewloom::input::MotionAction::{Down, Up};
    let now = app.ui().now();
    for action in [Down, Up, Down, Up] {
        app.server().inject(viewloom_system::control::touch_event(action, [100.0, 100.0], now, now));
    }
    app.settle();
}

fn set_button<T: Activity>(app: &mut Run, click: fn(&mut Cx<T>)) {
    app.from::<T, _>(|cx| {
        let button = cx.create::<Button>();
        cx.on_click(button, move |_, cx| click(cx));
        cx.set_content(button).unwrap();
    });
    app.settle();
}

#[test]
fn a_double_tap_starts_once_and_finishes_once() {
    // ACT-15
    let mut app = run(app::<A>());
    set_button::<A>(&mut app, |cx| cx.start_for_result::<B>(0));
    for _ in 0..2 {
        double_tap(&mut app);
        assert_eq!(app.stack(), "A B");
        set_button::<B>(&mut app, |cx| {
            note("paid");
            cx.finish_with("done".into());
        });
        double_tap(&mut app);
        assert_eq!(notes(), ["paid", r#"A got Some("done")"#]);
    }
}

#[test]
fn a_key_that_is_pressed_twice_starts_once() {
    let mut app = run(app::<A>());
    set_button::<A>(&mut app, |cx| cx.start::<B>(0));
    app.press(KeyCode::Tab);
    for event in [viewloom_system::control::key_events(KeyCode::Enter, None, app.ui().now()); 2].concat() {
        app.server().inject(event);
    }
    app.settle();
    assert_eq!(app.stack(), "A B");
}
