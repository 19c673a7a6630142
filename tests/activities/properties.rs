//! Whatever is started, finished, pressed, turned or made to panic, lifecycles stay legal and nothing leaks.

use std::collections::BTreeMap;
use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};
use viewloom::activity::{ActivityState, Call, TrimLevel};
use viewloom::input::Rotation;
use viewloom::prelude::*;

use crate::support::*;

macro_rules! cast {
    ($($name:ident),*) => {
        const NAMES: &[&str] = &[$(stringify!($name)),*];

        fn launch(name: &str) -> Launch {
            match name {
                $(stringify!($name) => Launch::of::<$name>(0),)*
                _ => unreachable!(),
            }
        }

        fn perform_in(app: &mut Run, name: &str, deed: Deed) {
            match name {
                $(stringify!($name) => app.update(|_: &mut $name, cx| perform(cx, deed)),)*
                _ => unreachable!(),
            }
        }
    };
}

cast!(A, B, D, Top, Task, Alone, X, Rover, Brief, Floating, Home, Flexible, Upright);

#[derive(Clone, Copy, Debug)]
enum Deed {
    Start(&'static str, IntentFlags, bool),
    Finish,
    Recreate,
    ToBack,
    Panic,
}

fn perform<T: Activity>(cx: &mut Cx<T>, deed: Deed) {
    match deed {
        Deed::Start(name, flags, true) => _ = cx.start_activity_for_result(launch(name).with_flags(flags), 0),
        Deed::Start(name, flags, false) => _ = cx.start_activity(launch(name).with_flags(flags)),
        Deed::Finish => cx.finish(),
        Deed::Recreate => cx.recreate(),
        Deed::ToBack => cx.move_task_to_back(),
        Deed::Panic => _ = cx.post(|_, _| fail()),
    }
}

#[derive(Clone, Debug)]
enum Step {
    /// By any of the activities that can be seen, within one turn.
    Deeds(Vec<(usize, Deed)>),
    Key(KeyCode),
    Rotate(Rotation),
    Arrange(&'static str, &'static str, Trick),
    Trim,
    Open,
    Wait,
}

fn step() -> impl Strategy<Value = Step> {
    let flags = (any::<u32>(), any::<u32>()).prop_map(|(a, b)| IntentFlags::from_bits_truncate(a & b));
    let deed = prop_oneof![
        6 => (select(NAMES), flags, any::<bool>()).prop_map(|(name, flags, asks)| Deed::Start(name, flags, asks)),
        3 => select(&[Deed::Finish, Deed::Finish, Deed::Recreate, Deed::ToBack, Deed::Panic][..]),
    ];
    let callbacks = select(&["create", "start", "resume", "pause", "stop", "save", "destroy"][..]);
    let tricks = select(&[Trick::Panic, Trick::Finish, Trick::StartD][..]);
    prop_oneof![
        8 => prop::collection::vec((0..8_usize, deed), 1..3).prop_map(Step::Deeds),
        3 => select(&[KeyCode::Back, KeyCode::Back, KeyCode::Back, KeyCode::Home, KeyCode::Power][..]).prop_map(Step::Key),
        1 => select(&[Rotation::Deg0, Rotation::Deg90, Rotation::Deg180][..]).prop_map(Step::Rotate),
        3 => (select(NAMES), callbacks, tricks).prop_map(|(name, callback, trick)| Step::Arrange(name, callback, trick)),
        2 => select(&[Step::Trim, Step::Open, Step::Wait][..]),
    ]
}

/// The last of the main callbacks that each value has had, and the value that was resumed last.
#[derive(Default)]
struct Lives(BTreeMap<u64, &'static str>, Option<u64>);

impl Lives {
    fn follow(&mut self, call: Call) {
        let last = self.0.get(&call.instance).copied().unwrap_or("nothing");
        let (allowed_after, is_main): (&[&str], _) = match call.callback {
            "on_create" => (&["nothing"], true),
            "on_start" => (&["on_create", "on_restart"], true),
            "on_resume" => (&["on_start", "on_pause"], true),
            "on_pause" => (&["on_resume"], true),
            "on_stop" => (&["on_start", "on_pause"], true),
            "on_restart" => (&["on_stop"], true),
            "on_destroy" => (&["on_create", "on_stop", "on_restart"], true),
            "on_restore_instance_state" | "on_post_create" => (&["on_start"], false),
            "on_post_resume" | "on_user_interaction" | "on_user_leave_hint" => (&["on_resume"], false),
            "on_save_instance_state" => (&["on_stop"], false),
            "on_new_intent" | "on_activity_result" => (&["on_start", "on_pause"], false),
            _ => (&["on_create", "on_start", "on_resume", "on_pause", "on_stop"], false),
        };
        assert!(allowed_after.contains(&last), "{call} came after {last}");
        if call.callback == "on_resume" {
            self.1 = Some(call.instance);
        }
        // One that was resumed when another resumed has crashed, and so gets no further calls.
        assert!(
            last != "on_resume" || self.1 == Some(call.instance),
            "{call} came while another was resumed"
        );
        if is_main {
            self.0.insert(call.instance, call.callback);
        }
    }
}

fn check_rest(app: &Run) {
    let activities = app.activities();
    let resumed: Vec<_> =
        (0..activities.len()).filter(|at| activities[*at].state == ActivityState::Resumed).collect();
    assert!(resumed.is_empty() || resumed == [activities.len() - 1], "{activities:?}");
    let mut tasks: Vec<_> = activities.iter().map(|activity| activity.task).collect();
    tasks.dedup();
    assert!(
        tasks.iter().all(|task| tasks.iter().filter(|other| *other == task).count() == 1),
        "{activities:?}"
    );
    for alone in activities.iter().filter(|activity| activity.name == "Alone") {
        assert_eq!(
            activities.iter().filter(|it| it.task == alone.task || it.name == "Alone").count(),
            1,
            "{activities:?}"
        );
    }
    let windows = app.server().windows();
    for name in NAMES {
        let count = windows.iter().filter(|window| &*window.title == *name).count();
        assert!(
            count <= activities.iter().filter(|it| it.name == *name).count(),
            "{windows:?} {activities:?}"
        );
    }
    if let Some(top) = resumed.first() {
        let focused = windows.iter().find(|window| window.focused).map(|window| &*window.title);
        assert_eq!(focused, Some(activities[*top].name), "{windows:?} {activities:?}");
    }
}

fn play_all(steps: Vec<Step>, has_home: bool) {
    let app = if has_home { app::<A>().declare::<Home>() } else { app::<A>() };
    let mut app = run(app);
    let mut lives = Lives::default();
    for step in steps {
        match step {
            Step::Deeds(deeds) => {
                // These certainly have a value.
                let seen = app.activities().into_iter().rev().filter(|it| it.state > ActivityState::Stopped);
                let names: Vec<_> = seen.map(|activity| activity.name).collect();
                for (index, deed) in deeds.into_iter().filter(|_| !names.is_empty()) {
                    perform_in(&mut app, names[index % names.len()], deed);
                }
            }
            Step::Key(key) => app.press(key),
            Step::Rotate(rotation) => app.rotate(rotation),
            Step::Arrange(name, callback, trick) => arrange(name, callback, trick),
            Step::Trim => app.act(|cx| cx.trim_memory(TrimLevel::Critical)),
            Step::Open => app.open().unwrap(),
            Step::Wait => {
                app.advance(Duration::from_secs(1));
                let shown = app.server().windows().iter().filter(|window| window.shown).count();
                assert_eq!(
                    shown,
                    app.states().iter().filter(|state| **state > ActivityState::Stopped).count()
                );
            }
        }
        app.flush();
        app.journal.take().into_iter().for_each(|call| lives.follow(call));
        check_rest(&app);
    }
    while let Some(last) = app.activities().pop() {
        // Home goes last, or it would be started again.
        let task = app.activities().iter().find(|it| it.name != "Home").map_or(last.task, |it| it.task);
        assert!(app.act(|cx| cx.remove_task(task)));
    }
    app.journal.take().into_iter().for_each(|call| lives.follow(call));
    app.settle();
    assert!(app.outcome().is_some() && app.is_idle());
    assert_eq!((app.ui().view_count(), app.server().windows().len()), (0, 0));
}

proptest! {
    #![proptest_config(Config { cases: 150, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_use_keeps_the_rules(steps in prop::collection::vec(step(), 1..40), has_home in any::<bool>()) {
        // ACT-1, ACT-9, WM-19
        play_all(steps, has_home);
    }
}
