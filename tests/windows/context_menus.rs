//! The menu of a view that is held.

use viewloom::widget::ListView;

use crate::support::*;

const ON_ANCHOR: [f32; 2] = [250.0, 180.0];

/// Has `view` add one item with an icon, whose choice is heard with `title`'s name.
fn contribute(cx: &mut Cx<Screen>, view: Handle, title: &'static str) {
    let build = move |_: &mut Screen, _: &mut Cx<Screen>, menu: &mut Menu, _: &_| {
        menu.add(MenuItem::new(MenuItem::NO_ID, title)).icon = Some(android::drawable::ic_menu_edit);
    };
    let choose = move |this: &mut Screen, _: &mut Cx<Screen>, item: &MenuItem| {
        this.hear(format!("{title} got {} {:?}", item.title, item.position()));
    };
    cx.register_for_context_menu(view, build, choose).unwrap();
}

fn registered() -> (TestApp, Handle) {
    let mut app = start(anchor);
    let anchor = app.find("Anchor").handle;
    app.run(|cx| contribute(cx, anchor, "Edit"));
    (app, anchor)
}

#[test]
fn a_long_press_opens_it_unless_a_listener_consumes_that() {
    // WIN-45, WIN-47, INP-59
    let (mut app, anchor) = registered();
    app.run(|cx| cx.on_long_click(anchor, |_, _| true));
    app.hold(ON_ANCHOR);
    assert_eq!(app.windows().len(), 1);
    app.run(|cx| cx.on_long_click(anchor, |_, _| false));
    app.hold(ON_ANCHOR);
    assert_eq!(app.texts(), ["Edit"]);
    assert_eq!(app.heard(), NOTHING);
}

#[test]
fn the_view_and_then_its_ancestors_build_it_afresh() {
    // WIN-46
    let (mut app, _) = registered();
    let content = app.find("content").handle;
    app.run(|cx| contribute(cx, content, "Help"));
    for title in ["Edit", "Help"] {
        app.hold(ON_ANCHOR);
        assert_eq!(app.texts(), ["Edit", "Help"]);
        app.choose(title);
        assert_eq!(app.heard(), [format!("{title} got {title} None")]);
    }
    app.hold([600.0, 300.0]);
    assert_eq!(app.texts(), ["Help"]);
}

#[test]
fn in_a_list_an_item_knows_its_row() {
    // WIN-47
    let mut app = start(|cx| {
        let list = cx.create::<ListView>();
        cx.edit(list).set_entries(android::layout::simple_list_item_1, ["One", "Two", "Three"]);
        contribute(cx, list.any(), "Edit");
        Ok(cx.set_content(list)?)
    });
    let row = app.center_of("Three");
    app.hold(row);
    app.choose("Edit");
    assert_eq!(app.heard(), ["Edit got Edit Some(2)"]);
}

#[test]
fn an_empty_one_does_not_open_and_a_second_replaces_the_first() {
    // WIN-48
    let (mut app, anchor) = registered();
    (0..2).for_each(|_| app.run(|cx| cx.open_context_menu(anchor)));
    assert_eq!(app.windows().len(), 2);
    app.run(|cx| {
        cx.close_context_menu();
        cx.set_context_menu(anchor, Menu::default(), says_title).unwrap();
    });
    app.hold(ON_ANCHOR);
    assert_eq!((app.heard(), app.windows().len()), (vec!["Anchor".to_owned()], 1));
}

#[test]
fn it_opens_at_the_finger_or_else_in_the_middle() {
    // WIN-49
    let (mut app, anchor) = registered();
    app.hold(ON_ANCHOR);
    assert_eq!(app.focused().window_type, WindowType::APPLICATION_PANEL);
    assert_eq!((app.card().left, app.card().top), (250, 180));
    assert_eq!(app.rect("Edit").left, 266, "no room is left for an icon");
    app.keys(&[KeyCode::Back, KeyCode::DpadDown]);

    let mut menu = Menu::default();
    menu.set_header("Header");
    menu.add(MenuItem::new(MenuItem::NO_ID, "Copy"));
    app.run(|cx| cx.set_context_menu(anchor, menu, says_title)).unwrap();
    let down = KeyEvent::new(KeyAction::Down, KeyCode::Enter, app.ui().now());
    app.inject(down);
    app.advance(std::time::Duration::from_millis(600));
    app.inject(down.with_action(KeyAction::Up));
    assert_eq!(app.focused().window_type, WindowType::APPLICATION_ATTACHED_DIALOG);
    assert_eq!((app.card().left + app.card().right) / 2, 400);
    assert_eq!(app.texts(), ["Header", "Copy"]);
    app.keys(&[KeyCode::Enter]);
    assert_eq!(app.heard(), ["Copy"]);
}

#[test]
fn it_reports_closing_with_or_without_a_choice() {
    // WIN-50
    let (mut app, _) = registered();
    app.run(|cx| cx.on_menu_closed(|this, _, kind| this.hear(format!("{kind:?}"))));
    app.hold(ON_ANCHOR);
    app.choose("Edit");
    app.hold(ON_ANCHOR);
    app.keys(&[KeyCode::Back]);
    app.hold(ON_ANCHOR);
    app.tap(700.0, 400.0);
    assert_eq!(app.heard(), ["Edit got Edit None", "Context", "Context", "Context"]);
}
