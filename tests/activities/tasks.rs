use viewloom::prelude::*;

use crate::support::*;

const NEW_TASK: IntentFlags = IntentFlags::NEW_TASK;

fn abcd() -> Run {
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.push::<B, C>();
    app.push::<C, D>();
    app.calls();
    app
}

#[test]
fn flags_within_a_task() {
    // ACT-24, ACT-31, ACT-32
    let (single, clear, reorder) =
        (IntentFlags::SINGLE_TOP, IntentFlags::CLEAR_TOP, IntentFlags::REORDER_TO_FRONT);
    for (flags, stack, calls) in [
        (IntentFlags::empty(), "A B C D B", "D.pause B.create B.start B.resume D.stop D.save"),
        (single, "A B C D B", "D.pause B.create B.start B.resume D.stop D.save"),
        (clear, "A B", "D.pause B.create B.start B.resume D.stop D.destroy C.destroy B.destroy"),
        (clear | reorder, "A B", "D.pause B.create B.start B.resume D.stop D.destroy C.destroy B.destroy"),
        (clear | single, "A B", "D.pause B.restart B.start B.new_intent B.resume D.stop D.destroy C.destroy"),
        (reorder, "A C D B", "D.pause B.restart B.start B.new_intent B.resume D.stop D.save"),
    ] {
        let mut app = abcd();
        app.go::<D, B>(flags);
        assert_eq!((app.stack().as_str(), app.calls().as_str()), (stack, calls), "{flags:?}");
        assert_eq!(app.text("B"), "B");
    }
    let mut app = abcd();
    app.go::<D, D>(single);
    assert_eq!((app.stack().as_str(), app.calls().as_str()), ("A B C D", "D.pause D.new_intent D.resume"));
    app.go::<D, Top>(clear);
    app.push::<Top, C>();
    app.calls();
    app.go::<C, Top>(clear);
    assert!(app.calls().contains("Top.new_intent"));
}

#[test]
fn single_top_reuses_only_the_top() {
    // ACT-16, ACT-25
    let mut app = run(app::<A>());
    app.push::<A, Top>();
    app.from::<Top, _>(|cx| cx.start_activity(Launch::of::<Top>(8).with_flags(IntentFlags::NO_ANIMATION)))
        .unwrap();
    assert_eq!((app.stack().as_str(), app.number(|top: &Top| top.number)), ("A Top", 8));
    assert!(app.from::<Top, _>(|cx| cx.intent().flags().is_empty()));
    app.push::<Top, B>();
    app.push::<B, Top>();
    assert_eq!(app.stack(), "A Top B Top");
}

#[test]
fn single_task_and_single_instance() {
    // ACT-26, ACT-27
    let mut app = run(app::<A>());
    app.push::<A, Task>();
    app.push::<Task, B>();
    app.push::<B, Alone>();
    assert_eq!(app.stack(), "A Task B | Alone");
    app.push::<Alone, C>();
    assert_eq!(app.stack(), "Alone | A Task B C");
    app.calls();
    app.push::<C, Alone>();
    assert!(app.calls().contains("Alone.new_intent"));
    app.push::<Alone, Task>();
    assert_eq!(app.stack(), "Alone | A Task");
    assert!(app.calls().contains("Task.new_intent"));
}

#[test]
fn tasks_are_chosen_by_root_and_affinity_and_move_whole() {
    // ACT-22, ACT-23, ACT-28, ACT-29, ACT-30, ACT-32, ACT-37
    let mut app = run(app::<A>());
    app.push::<A, B>();
    app.go::<B, X>(NEW_TASK);
    app.push::<X, C>();
    app.go::<C, Y>(NEW_TASK);
    assert_eq!(app.stack(), "A B | X C | Y");
    app.go::<Y, X>(NEW_TASK);
    assert_eq!(app.stack(), "A B | Y | X C");
    app.go::<C, D>(NEW_TASK);
    assert_eq!(app.stack(), "Y | X C | A B D");
    app.go::<D, X>(NEW_TASK | IntentFlags::CLEAR_TOP);
    assert_eq!(app.stack(), "Y | A B D | X");
    app.go::<X, X>(NEW_TASK | IntentFlags::MULTIPLE_TASK);
    app.go::<X, C>(NEW_TASK | IntentFlags::CLEAR_TASK);
    assert_eq!(app.stack(), "Y | X | X | C");
    app.finish::<C>();
    app.go::<X, Loose>(NEW_TASK);
    assert_eq!(app.stack(), "Y | X | X | Loose");
    let mut ids: Vec<_> = app.activities().iter().map(|activity| activity.task).collect();
    ids.dedup();
    assert_eq!(ids.len(), 4);
}

#[test]
fn no_history_is_skipped_by_back() {
    // ACT-33
    let mut app = run(app::<A>());
    app.push::<A, Brief>();
    app.push::<Brief, Floating>();
    assert_eq!(app.stack(), "A Brief Floating");
    app.go::<Floating, C>(IntentFlags::NO_HISTORY);
    app.from::<C, _>(|cx| cx.start_for_result::<B>(0));
    app.from::<B, _>(|cx| cx.finish_with("lost".into()));
    assert_eq!((app.stack().as_str(), notes().len()), ("A Floating", 0));
}

#[test]
fn only_a_launcher_resets_a_task() {
    // ACT-34
    let mut app = run(app::<Tidy>());
    app.push::<Tidy, B>();
    app.advance(std::time::Duration::from_secs(86_400));
    assert_eq!(app.stack(), "Tidy B");
    app.open().unwrap();
    assert_eq!(app.stack(), "Tidy");

    let mut app = run(crate::support::app::<A>());
    app.push::<A, Once>();
    app.push::<Once, B>();
    app.push::<B, Rover>();
    app.open().unwrap();
    assert_eq!(app.stack(), "Rover | A B");
    app.push::<B, Rover>();
    app.go::<Rover, X>(NEW_TASK | IntentFlags::RESET_TASK_IF_NEEDED);
    assert_eq!(app.stack(), "A B | Rover Rover");
}

#[test]
fn home_keeps_the_task_and_back_never_removes_home() {
    // ACT-36, ACT-37, ACT-38
    let mut app = run(app::<A>().declare::<Home>());
    app.push::<A, B>();
    app.calls();
    app.press(KeyCode::Home);
    assert_eq!(app.stack(), "A B | Home");
    assert!(app.all_calls().starts_with("B.user_interaction B.user_leave_hint B.pause Home.create"));
    app.press(KeyCode::Back);
    assert_eq!(app.stack(), "A B | Home");
    app.open().unwrap();
    app.press(KeyCode::Back);
    app.press(KeyCode::Back);
    assert_eq!(app.stack(), "A | Home");

    let mut app = run(crate::support::app::<A>().declare::<Home>());
    app.finish::<A>();
    assert_eq!(app.stack(), "Home");
    app.finish::<Home>();
    assert!(app.outcome().is_some());
}

#[test]
fn the_home_key_does_nothing_without_a_home() {
    let mut app = abcd();
    app.press(KeyCode::Home);
    assert_eq!((app.stack().as_str(), app.calls().as_str()), ("A B C D", ""));
}

#[test]
fn recent_tasks_are_listed_chosen_and_removed() {
    // ACT-40, ACT-41, ACT-49
    let mut app = run(app::<A>().declare::<Home>());
    app.go::<A, X>(NEW_TASK);
    app.push::<X, B>();
    app.go::<B, Y>(NEW_TASK);
    app.go::<Y, Loose>(NEW_TASK | IntentFlags::EXCLUDE_FROM_RECENTS);
    let labels = |app: &mut Run| {
        app.act(|cx| cx.recent_tasks()).into_iter().map(|task| task.label).collect::<Vec<_>>()
    };
    assert_eq!(labels(&mut app), ["Loose", "Y", "X", "A"]);
    app.finish::<Y>();
    app.press(KeyCode::Home);
    assert_eq!(labels(&mut app), ["Y", "X", "A"]);

    let [y, x, _] = app.act(|cx| cx.recent_tasks()).try_into().unwrap();
    assert_eq!((y.activities.len(), &x.activities[..]), (0, &["X", "B"][..]));
    assert!(app.act(|cx| cx.move_task_to_front(x.id)));
    assert_eq!(app.stack(), "A | Loose | Home | X B");
    assert!(app.act(|cx| cx.move_task_to_front(y.id)));
    assert!(app.from::<Y, _>(|cx| cx.intent().flags().contains(IntentFlags::LAUNCHED_FROM_HISTORY)));
    assert!(app.act(|cx| cx.remove_task(x.id) && !cx.move_task_to_front(x.id)));
    assert_eq!((app.stack().as_str(), labels(&mut app).len()), ("A | Loose | Home | Y", 2));

    let another = || Launch::of::<C>(0).with_flags(NEW_TASK | IntentFlags::MULTIPLE_TASK);
    app.act(|cx| (0..60).try_for_each(|_| cx.start_activity(another()))).unwrap();
    assert_eq!(labels(&mut app), ["C"; 48]);
}
