use std::time::Duration;

use viewloom::activity::ActivityState::{Paused, Resumed, Stopped};
use viewloom::activity::{StartError, TrimLevel};
use viewloom::input::{KeyAction, KeyFlags};
use viewloom::prelude::*;

use crate::support::*;

#[test]
fn callbacks_come_in_androids_order() {
    // ACT-1, ACT-9, ACT-10, ACT-12, ACT-13, ACT-17, CTX-62
    let mut app = run(app::<A>());
    assert_eq!(app.all_calls(), "A.create A.start A.post_create A.resume A.post_resume");
    app.push::<A, B>();
    assert_eq!(
        app.all_calls(),
        "A.user_interaction A.user_leave_hint A.pause \
         B.create B.start B.post_create B.resume B.post_resume A.stop A.save"
    );
    assert_eq!(app.states(), [Stopped, Resumed]);
    app.from::<B, _>(|cx| (cx.finish(), cx.finish()));
    assert_eq!(app.all_calls(), "B.pause A.restart A.start A.resume A.post_resume B.stop B.destroy");

    app.go::<A, B>(IntentFlags::NO_USER_ACTION);
    assert!(app.all_calls().starts_with("A.pause B.create"));
    app.finish::<A>();
    assert_eq!(app.all_calls(), "A.destroy");
    app.finish::<B>();
    assert!(app.outcome().unwrap().is_ok());
}

#[test]
fn requests_return_before_any_callback() {
    // ACT-2, CTX-19
    let mut app = run(app::<A>());
    app.calls();
    app.update(|_: &mut A, cx| (cx.start::<B>(7), cx.finish()));
    assert_eq!(app.calls(), "");
    app.flush();
    assert_eq!((app.stack().as_str(), app.number(|b: &B| b.number)), ("B", 7));
}

#[test]
fn one_that_finishes_in_on_create_is_only_destroyed() {
    // ACT-9
    let mut app = run(app::<A>());
    app.calls();
    arrange("B", "create", Trick::Finish);
    app.push::<A, B>();
    assert_eq!(app.calls(), "A.pause B.create A.resume B.destroy");
    app.settle();
    assert!(app.server().windows().iter().all(|window| window.shown && window.focused));
}

#[test]
fn a_floating_activity_leaves_the_one_below_visible_and_without_input() {
    // ACT-14, ACT-15
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.push::<B, Floating>();
    app.settle();
    assert_eq!(app.states(), [Stopped, Paused, Resumed]);
    let shown = |app: &Run| app.server().windows().iter().map(|window| window.shown).collect::<Vec<_>>();
    assert_eq!(shown(&app), [false, true, true]);
    app.calls();
    // The tap outside is the floating one's, which closes on it.
    app.tap(2.0, 2.0);
    assert_eq!(app.calls(), "Floating.pause B.resume Floating.stop Floating.destroy");
}

#[test]
fn the_screen_going_off_stops_the_top_activity() {
    // ACT-18, ACT-46
    let mut app = run(app::<A>());
    app.calls();
    app.press(KeyCode::Power);
    assert_eq!(app.all_calls(), "A.pause A.stop A.save A.trim_memory");
    app.settle();
    assert!(app.is_idle() && !app.server().windows()[0].shown);
    app.act(|cx| cx.set_screen_on(true));
    assert_eq!(app.calls(), "A.restart A.start A.resume");
    assert_eq!(app.text("A"), "A");
}

fn keep_busy<T: Activity>(cx: &mut Cx<T>) {
    cx.post(|_, cx| keep_busy(cx));
}

#[test]
fn a_stop_waits_for_an_idle_thread_but_not_for_ever() {
    // ACT-12, ACT-20
    let mut app = run(app::<A>());
    app.from::<A, _>(|cx| (keep_busy(cx), cx.start::<B>(0)));
    app.advance(Duration::from_secs(9));
    assert_eq!(app.states(), [Paused, Resumed]);
    app.advance(Duration::from_secs(2));
    assert_eq!(app.states(), [Stopped, Resumed]);
}

#[test]
fn more_than_three_do_not_wait() {
    // ACT-21
    let mut app = run(app::<A>());
    app.from::<A, _>(keep_busy);
    (0..3).for_each(|_| app.push::<A, A>());
    assert_eq!(app.states(), [Paused, Paused, Paused, Resumed]);
    app.push::<A, A>();
    assert_eq!(app.states(), [Stopped, Stopped, Stopped, Stopped, Resumed]);
}

#[test]
fn back_acts_on_an_uncancelled_release_after_a_press() {
    // ACT-35, ACT-36
    let mut app = run(app::<A>());
    app.push::<A, B>();
    let key = |action| KeyEvent::new(action, KeyCode::Back, Duration::ZERO);
    app.inject(key(KeyAction::Up));
    app.inject(key(KeyAction::Down));
    app.inject(key(KeyAction::Up).with_flags(KeyFlags::CANCELED));
    assert_eq!(app.stack(), "A B");
    app.press(KeyCode::Back);
    app.press(KeyCode::Back);
    assert_eq!(app.states(), [Resumed]);
}

#[test]
fn a_panic_closes_only_its_activity() {
    // ACT-48
    for callback in ["create", "start", "resume", "pause", "stop", "save"] {
        let mut app = run(app::<A>());
        let views = app.ui().view_count();
        arrange("B", callback, Trick::Panic);
        app.push::<A, B>();
        app.act(|cx| cx.set_screen_on(false));
        app.act(|cx| cx.set_screen_on(true));
        assert_eq!((app.stack().as_str(), app.states()), ("A", vec![Resumed]), "{callback}");
        assert_eq!(app.ui().view_count(), views);
        assert!(!app.calls().contains("B.destroy"));
    }
    let mut app = run(app::<A>());
    app.from::<A, _>(|cx| cx.post(|_, _| fail()));
    assert_eq!(
        app.outcome().unwrap().unwrap_err().to_string(),
        "the activity A failed: it panicked: on purpose"
    );
}

#[test]
fn a_panic_in_a_constructor_or_a_drop_is_not_the_neighbours() {
    struct Fragile(bool);
    impl Start for Fragile {
        type Args = bool;
        fn new(at_once: bool) -> Self {
            if at_once { fail() } else { Self(true) }
        }
    }
    impl Activity for Fragile {
        fn on_create(&mut self, cx: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
            cx.finish();
            Ok(())
        }
    }
    impl Drop for Fragile {
        fn drop(&mut self) {
            if self.0 {
                fail()
            }
        }
    }
    let mut app = run(app::<A>());
    for at_once in [true, false] {
        app.from::<A, _>(|cx| cx.start::<Fragile>(at_once));
        assert_eq!((app.stack().as_str(), app.states()), ("A", vec![Resumed]));
    }
}

#[test]
fn critical_memory_destroys_hidden_activities_and_keeps_their_state() {
    // ACT-46, ACT-47
    let mut app = run(app::<A>());
    app.update(|a: &mut A, _| a.number = 5);
    app.push::<A, B>();
    app.calls();
    app.act(|cx| cx.trim_memory(TrimLevel::Moderate));
    assert_eq!(app.calls(), "A.trim_memory B.trim_memory");
    app.act(|cx| cx.trim_memory(TrimLevel::Critical));
    assert_eq!(app.calls(), "A.trim_memory A.low_memory A.destroy B.trim_memory B.low_memory");
    app.act(|cx| cx.trim_memory(TrimLevel::Critical));
    assert_eq!((app.calls().as_str(), app.stack().as_str()), ("B.trim_memory", "A B"));
    app.advance(Duration::from_secs(60));
    app.act(|cx| cx.trim_memory(TrimLevel::Critical));
    assert_eq!(app.calls(), "B.trim_memory B.low_memory");
    app.press(KeyCode::Back);
    assert_eq!(app.calls(), "B.pause A.create A.start A.restore A.resume B.stop B.destroy");
    assert_eq!(app.number(|a: &A| a.number), 5);
}

#[test]
fn starting_without_end_is_refused() {
    let mut app = run(app::<A>());
    let refusal = app.from::<A, _>(|cx| (0..2000).try_for_each(|n| cx.start_activity(Launch::of::<B>(n))));
    assert_eq!((refusal, app.activities().len()), (Err(StartError::TooMany), 1000));
}

#[test]
fn an_app_at_rest_has_no_deadline() {
    let mut app = run(app::<A>());
    assert!(app.is_idle());
    app.push::<A, B>();
    app.press(KeyCode::Back);
    app.settle();
    assert!(app.is_idle());
}

#[test]
fn the_window_is_added_after_the_first_resume() {
    // WM-5
    #[derive(Default)]
    struct Early;
    impl Activity for Early {
        fn on_create(&mut self, _: &mut Cx<Self>, _: Option<&Bundle>) -> Result<()> {
            Ok(())
        }

        fn on_resume(&mut self, cx: &mut Cx<Self>) {
            note(cx.window().unwrap().view_root().is_some());
        }
    }
    let mut app = run(app::<Early>());
    app.push::<Early, A>();
    app.press(KeyCode::Back);
    assert_eq!(notes(), ["false", "true"]);
}
