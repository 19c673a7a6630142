//! Actions that overlap each other and the window animations.

use std::time::Duration;

use viewloom::input::Rotation;

use crate::support::*;

fn animated(setup: impl Fn(&mut Cx<Screen>) -> Result<()> + 'static) -> TestApp {
    let app = start(setup);
    app.server().set_animation_scales(1.0, 1.0);
    app
}

fn ask(cx: &mut Cx<Screen>) -> Dialog {
    let alert = AlertDialog::new(cx).message("Sure?").positive("Yes", says("yes")).negative("No", says("no"));
    alert.on_dismiss(says("dismissed")).show(cx).expect("it shows")
}

fn menu_of(title: &str) -> Menu {
    let mut menu = Menu::default();
    menu.add(MenuItem::new(android::id::button1, title));
    menu
}

fn with_open_options_menu() -> (TestApp, [f32; 2]) {
    let mut app = animated(|cx| {
        anchor(cx)?;
        Ok(cx.set_options_menu(menu_of("Save"), says_title)?)
    });
    app.keys(&[KeyCode::Menu]);
    let item = app.center_of("Save");
    (app, item)
}

fn assert_at_rest(app: &mut TestApp) {
    app.advance(Duration::from_secs(5));
    assert_eq!(app.windows().len(), 1, "{:#?}", app.windows());
    assert!(app.is_idle() && app.windows()[0].focused);
}

#[test]
fn a_double_tap_on_an_alerts_button_answers_once() {
    let mut app = animated(anchor);
    app.run(ask);
    let [x, y] = app.center_of("Yes");
    (0..2).for_each(|_| app.tap(x, y));
    assert_eq!(app.heard(), ["yes", "dismissed"]);
    assert_at_rest(&mut app);
}

#[test]
fn back_closes_a_dialog_that_is_still_arriving() {
    let mut app = animated(anchor);
    app.update(|_: &mut Screen, cx| ask(cx));
    app.press(KeyCode::Back);
    assert_eq!(app.heard(), ["dismissed"]);
    assert_at_rest(&mut app);
}

#[test]
fn a_dialog_that_is_dismissed_before_its_first_frame_leaves_nothing() {
    let mut app = animated(anchor);
    let before = app.screenshot().unwrap();
    app.run(|cx| ask(cx).dismiss(cx));
    assert_at_rest(&mut app);
    assert!(app.screenshot().unwrap() == before);
}

#[test]
fn a_dismiss_listener_may_show_its_dialog_again() {
    let mut app = animated(anchor);
    app.run(|cx| {
        let dialog = ask(cx);
        dialog.on_dismiss(cx, move |_, cx| dialog.show(cx).unwrap());
    });
    let before = app.screenshot().unwrap();
    app.choose("Yes");
    app.advance(Duration::from_secs(1));
    assert_eq!(app.windows().len(), 2);
    assert!(app.screenshot().unwrap() == before);
}

#[test]
fn a_popup_goes_with_the_dialog_that_it_drops_from() {
    let mut app = animated(anchor);
    let dialog = app.run(ask);
    let yes = app.find("Yes").handle;
    app.run(|cx| {
        let note = button(cx, "Note");
        PopupWindow::new(cx, note).on_dismiss(says("popup")).show(cx, Placement::below(yes))
    });
    app.run(|cx| dialog.dismiss(cx));
    assert_eq!(app.heard(), ["dismissed", "popup"]);
    assert_at_rest(&mut app);
}

#[test]
fn rotating_with_every_kind_of_window_arriving_leaves_nothing() {
    let mut app = animated(anchor);
    let view = app.find("Anchor").handle;
    app.update(|_: &mut Screen, cx| {
        PopupMenu::new(cx, menu_of("Cut"), says_title).show(cx, view);
        ask(cx);
        (0..2).for_each(|_| Toast::text(cx, "Saved").show(cx));
    });
    app.frame();
    [Rotation::Deg90, Rotation::Deg0, Rotation::Deg270].into_iter().for_each(|turn| app.rotate(turn));
    assert_at_rest(&mut app);
}

#[test]
fn replacing_the_options_menu_closes_it() {
    let (mut app, _) = with_open_options_menu();
    app.run(|cx| cx.set_options_menu(menu_of("Erase"), says_title)).unwrap();
    assert_at_rest(&mut app);
}

#[test]
fn an_item_that_is_disabled_or_hidden_while_its_menu_is_open_is_not_chosen() {
    let changes: [fn(&mut MenuItem); 2] = [|item| item.enabled = false, |item| item.visible = false];
    for change in changes {
        let (mut app, [x, y]) = with_open_options_menu();
        app.run(|cx| cx.edit_options_menu(|menu| change(menu.find_mut(android::id::button1).unwrap())));
        app.tap(x, y);
        assert_eq!(app.heard(), NOTHING);
    }
}

#[test]
fn a_menu_closes_when_its_anchor_is_removed_and_cannot_open_there_again() {
    let mut app = animated(anchor);
    let view = app.find("Anchor").handle;
    let show = |cx: &mut Cx<Screen>| PopupMenu::new(cx, menu_of("Cut"), says_title).show(cx, view);
    assert!(app.run(show).is_some());
    app.run(|cx| cx.remove_view(view));
    assert_at_rest(&mut app);
    assert!(app.run(show).is_none());
}

/// An action bar with "Sort", which has a submenu, "Stop", and a clock.
fn with_actions() -> TestApp {
    animated(|cx| {
        anchor(cx)?;
        let mut menu = Menu::default();
        menu.add(MenuItem::new(MenuItem::NO_ID, "Sort")).submenu = Some(menu_of("By name"));
        menu.add(MenuItem::new(MenuItem::NO_ID, "Stop"));
        menu.add(MenuItem::new(android::id::button2, "0:01"));
        let mut actions = Menu::default();
        for item in menu.items() {
            actions.add(item.clone()).show_as_action = viewloom::window::ShowAsAction::Always;
        }
        Ok(cx.set_options_menu(actions, says_title)?)
    })
}

fn tick(cx: &mut Cx<Screen>) {
    cx.edit_options_menu(|menu| menu.find_mut(android::id::button2).unwrap().title = "0:02".into());
}

#[test]
fn changing_one_action_leaves_anothers_submenu_open() {
    let mut app = with_actions();
    app.choose("Sort");
    app.run(tick);
    app.choose("By name");
    assert_eq!(app.heard(), ["Sort", "By name"]);
    assert!(
        app.texts().ends_with(&["Sort", "Stop", "0:02", "Anchor"].map(String::from)),
        "{:?}",
        app.texts()
    );
}

#[test]
fn changing_one_action_does_not_lose_a_tap_on_another() {
    let mut app = with_actions();
    app.run(|cx| cx.post_delayed(Duration::from_millis(100), |_, cx| tick(cx)));
    let stop = app.center_of("Stop");
    app.swipe(stop, stop, Duration::from_millis(200));
    assert_eq!(app.heard(), ["Stop"]);
}

#[test]
fn an_item_of_a_submenu_that_is_disabled_while_open_is_not_chosen() {
    let mut app = animated(|cx| {
        anchor(cx)?;
        let mut menu = Menu::default();
        menu.add(MenuItem::new(android::id::button2, "Send")).submenu = Some(menu_of("By mail"));
        Ok(cx.set_options_menu(menu, says_title)?)
    });
    app.keys(&[KeyCode::Menu]);
    app.choose("Send");
    app.run(|cx| cx.edit_options_menu(|menu| menu.find_mut(android::id::button2).unwrap().enabled = false));
    app.choose("By mail");
    assert_eq!(app.heard(), ["Send"]);
}

#[test]
fn a_change_of_theme_with_windows_open_leaves_a_usable_activity() {
    let mut app = animated(anchor);
    let view = app.find("Anchor").handle;
    app.run(|cx| PopupMenu::new(cx, menu_of("Cut"), says_title).show(cx, view));
    app.update(|_: &mut Screen, cx| {
        ask(cx);
        Toast::text(cx, "Saved").show(cx);
        cx.update_configuration(|configuration| configuration.with_night(true));
    });
    assert_at_rest(&mut app);
    app.choose("Anchor");
    assert_eq!(app.heard(), ["Anchor"]);
}

#[test]
fn finishing_or_panicking_in_an_alerts_listener_leaves_no_window() {
    let endings: [fn(&mut Screen, &mut Cx<Screen>); 2] = [|_, cx| cx.finish(), |_, _| panic!("on purpose")];
    for (index, ending) in endings.into_iter().enumerate() {
        let mut app = animated(anchor);
        app.run(|cx| AlertDialog::new(cx).message("Leave?").positive("Yes", ending).show(cx));
        app.choose("Yes");
        app.advance(Duration::from_secs(2));
        assert_eq!(app.outcome().map(|outcome| outcome.is_ok()), Some(index == 0));
        assert!(app.windows().is_empty(), "{:#?}", app.windows());
    }
}

#[test]
fn dialogs_that_replace_each_other_faster_than_they_fade_all_show() {
    let mut app = start_with(sized(120, 120), anchor);
    app.server().set_animation_scales(1.0, 1.0);
    for _ in 0..300 {
        let dialog = app.update(|_: &mut Screen, cx| {
            let dialog = Dialog::new(cx).unwrap();
            dialog.show(cx).map(|()| dialog).unwrap()
        });
        app.flush();
        app.update(|_: &mut Screen, cx| dialog.dismiss(cx));
    }
    assert_at_rest(&mut app);
}
