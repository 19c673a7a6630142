//! Nothing outlives its use.

use std::time::Duration;

use viewloom::resources::MenuId;

use crate::support::*;

fn census(app: &mut TestApp) -> [usize; 4] {
    app.advance(Duration::from_secs(4));
    [app.windows().len(), app.ui().view_count(), app.ui().owner_count(), app.ui().task_count()]
}

fn open_and_close_a_dialog(app: &mut TestApp) {
    let alert = |cx: &mut Cx<Screen>| {
        let alert = AlertDialog::new(cx).title("Title").message("Message").positive("OK", |_, _| {});
        alert.single_choice(["One", "Two"], 0, |_, _, _| {}).try_show(cx).unwrap()
    };
    app.update(|_: &mut Screen, cx| alert(cx));
    app.frame();
    app.click("OK");
    app.frame();
    app.server().run_timers(app.ui().now());
}

#[test]
fn destroying_an_activity_takes_its_windows_and_logs_the_leaks() {
    // WIN-16
    let mut app = start(anchor);
    let (before, anchor) = (census(&mut app), app.find("Anchor").handle);
    app.run(|cx| {
        let view = button(cx, "Popup");
        PopupWindow::new(cx, view)
            .on_dismiss(|_, _| panic!("its activity has gone"))
            .show(cx, Placement::below(anchor));
        PopupMenu::new(cx, named::<MenuId>(cx, "main"), says_title).show(cx, anchor);
        AlertDialog::new(cx).title("Forgotten").show(cx);
    });
    assert_eq!(app.windows().len(), 4);
    app.run(|cx| cx.recreate());
    assert_eq!(census(&mut app), before);
    let mut leaks = logged();
    leaks.sort();
    assert_eq!(leaks.len(), 2, "{leaks:?}");
    assert!(leaks[0].starts_with("a popup has leaked") && leaks[1].contains("\"Forgotten\" has leaked"));
}

#[test]
fn an_activitys_menus_and_their_listeners_go_with_it() {
    let mut app = start(anchor);
    let (witness, anchor) = (std::rc::Rc::new(()), app.find("Anchor").handle);
    let listener = || {
        let witness = witness.clone();
        move |_: &mut Screen, _: &mut Cx<Screen>, _: &MenuItem| _ = witness.clone()
    };
    app.run(|cx| {
        cx.set_options_menu(named::<MenuId>(cx, "main"), listener()).unwrap();
        cx.set_context_menu(anchor, named::<MenuId>(cx, "main"), listener()).unwrap();
        cx.open_options_menu();
        cx.open_context_menu(anchor);
    });
    app.run(|cx| cx.recreate());
    assert_eq!(std::rc::Rc::strong_count(&witness), 1);
}

#[test]
fn hundreds_of_dialogs_menus_and_toasts_leave_nothing_behind() {
    let mut app = start_with(sized(240, 320), anchor);
    let (before, anchor) = (census(&mut app), app.find("Anchor").handle);
    for round in 0..200 {
        open_and_close_a_dialog(&mut app);
        if round % 10 == 0 {
            app.run(|cx| {
                Toast::text(cx, "Toast").show(cx);
                PopupMenu::new(cx, named::<MenuId>(cx, "main"), says_title).show(cx, anchor)
            });
            app.keys(&[KeyCode::Back]);
            app.advance(Duration::from_secs(2));
        }
    }
    assert_eq!(census(&mut app), before);
    assert!(app.is_idle());
    assert_eq!(logged(), NOTHING);
}
