//! Popup menus and the options menu.

use viewloom::input::Modifiers;
use viewloom::resources::{Id, MenuId};

use crate::support::*;

const OVERFLOW: [&str; 5] = ["Grid", "Save", "Sort", "Print", "About"];

fn with_menu(cx: &mut Cx<Screen>) -> Result<()> {
    anchor(cx)?;
    cx.on_menu_opened(|this, _, _| this.hear("opened"));
    cx.on_menu_closed(|this, _, _| this.hear("closed"));
    Ok(cx.set_options_menu(named::<MenuId>(cx, "main"), says_title)?)
}

fn without_title(cx: &mut Cx<Screen>) -> Result<()> {
    cx.request_feature(Feature::NoTitle)?;
    with_menu(cx)
}

fn is_checked(app: &mut TestApp, name: &str) -> bool {
    app.run(|cx| {
        let (id, mut checked) = (named(cx, name), false);
        cx.edit_options_menu(|menu| checked = menu.find(id).unwrap().checked);
        checked
    })
}

#[test]
fn items_are_sorted_and_only_enabled_visible_ones_can_be_chosen() {
    // WIN-43
    let mut app = start(anchor);
    let anchor = app.find("Anchor").handle;
    app.run(|cx| PopupMenu::new(cx, named::<MenuId>(cx, "main"), says_title).show(cx, anchor));
    assert_eq!(app.texts(), ["Search", "Share", "Grid", "Save", "Sort", "Print", "About"]);
    app.choose("Print");
    app.choose("Save");
    assert_eq!((app.heard(), app.windows().len()), (vec!["Save".to_owned()], 1));
    assert_eq!(logged(), NOTHING);
}

#[test]
fn an_items_own_listener_comes_first_and_a_submenu_opens_in_place() {
    // WIN-44
    let mut app = start(with_menu);
    app.run(|cx| {
        cx.on_menu_item(named(cx, "by_size"), |this, _, item| this.hear(format!("own {}", item.checked)))
    });
    app.choose("More options");
    app.choose("Sort");
    assert_eq!(app.texts(), ["Sort", "By name", "By size"]);
    app.choose("By size");
    assert_eq!(app.heard(), ["opened", "Sort", "own true", "closed"]);
    assert!(is_checked(&mut app, "by_size") && !is_checked(&mut app, "by_name"));

    let nested = app.run(|cx| named::<MenuId>(cx, "nested").into_menu(cx.context())).unwrap_err().to_string();
    assert!(nested.contains("nested.xml:5") && nested.contains("do not nest"), "{nested}");
}

#[test]
fn a_menu_that_is_too_long_is_refused() {
    let mut app = start(anchor);
    let (anchor, views, mut menu) = (app.find("Anchor").handle, app.ui().view_count(), Menu::default());
    (0..=Menu::MAX_ITEMS).for_each(|_| _ = menu.add(MenuItem::new(MenuItem::NO_ID, "Item")));
    let refused = app.run(|cx| PopupMenu::new(cx, menu, says_title).try_show(cx, Placement::below(anchor)));
    assert!(matches!(refused, Err(ShowError::TooManyItems)));
    assert_eq!(app.ui().view_count(), views);
}

#[test]
fn actions_are_in_the_bar_as_far_as_there_is_room() {
    let mut wide = start(with_menu);
    assert_eq!(wide.texts(), ["Screen", "Search", "Share", "More options", "Anchor"]);
    wide.choose("Share");
    assert_eq!(wide.heard(), ["Share"]);
    wide.choose("More options");
    assert_eq!(wide.texts(), OVERFLOW);
    assert!(wide.card().right > 780);

    let mut narrow = start_with(sized(240, 320), with_menu);
    assert_eq!(narrow.texts(), ["Screen", "Search", "More options", "Anchor"]);
    narrow.choose("More options");
    assert!(Rect::new(0, 0, 240, 320).contains_rect(narrow.focused().frame.rect));
    narrow.choose("Share");
    assert_eq!(narrow.heard(), ["opened", "Share", "closed"]);

    let mut mirrored = start_with(in_arabic, with_menu);
    assert!(mirrored.rect("Search").right < 400);
    mirrored.keys(&[KeyCode::Menu]);
    assert!(mirrored.card().left < 20);
    assert!(mirrored.rect("mark").right < mirrored.rect("Grid").left);
}

#[test]
fn the_menu_key_prepares_on_press_and_toggles_on_release() {
    // WIN-51, INP-41
    let mut app = start(with_menu);
    app.run(|cx| {
        cx.on_prepare_options_menu(|this, _, _| {
            this.hear("prepare");
            true
        });
    });
    app.heard();
    let down = KeyEvent::new(KeyAction::Down, KeyCode::Menu, app.ui().now());
    app.inject(down);
    assert_eq!(app.heard(), ["prepare"]);
    app.inject(down.with_action(KeyAction::Up));
    assert_eq!(app.heard(), ["opened"]);
    app.keys(&[KeyCode::Menu]);
    assert_eq!(app.heard(), ["closed"]);
    app.run(|cx| (0..2).for_each(|_| cx.open_options_menu()));
    assert_eq!(app.texts(), OVERFLOW);
    app.run(|cx| cx.close_options_menu());
    assert_eq!(app.heard(), ["prepare", "opened", "closed"]);
}

#[test]
fn preparing_can_change_the_menu_or_keep_it_shut_and_a_panel_replaces_it() {
    // WIN-52
    let mut app = start(with_menu);
    app.run(|cx| cx.on_prepare_options_menu(|_, _, _| false));
    app.keys(&[KeyCode::Menu]);
    app.run(|cx| {
        cx.on_prepare_options_menu(|_, _, menu| {
            *menu = Menu::default();
            true
        });
    });
    app.keys(&[KeyCode::Menu]);
    assert_eq!(app.heard(), NOTHING);
    assert_eq!(app.texts(), ["Screen", "Anchor"]);

    app.run(|cx| {
        let panel = button(cx, "Panel");
        cx.set_options_panel(panel).unwrap();
    });
    app.keys(&[KeyCode::Menu; 3]);
    app.choose("Panel");
    assert_eq!(app.heard(), ["opened", "closed", "opened", "Panel"]);
}

#[test]
fn the_menu_keeps_its_state_until_it_is_invalidated() {
    // WIN-53
    let mut app = start(with_menu);
    app.choose("More options");
    app.choose("Grid");
    app.run(|cx| {
        let share = named(cx, "share");
        cx.edit_options_menu(|menu| menu.remove(share));
    });
    app.keys(&[KeyCode::Menu, KeyCode::Menu]);
    assert!(is_checked(&mut app, "grid") && !app.texts().contains(&"Share".to_owned()));
    app.run(|cx| cx.invalidate_options_menu());
    assert!(!is_checked(&mut app, "grid") && app.texts().contains(&"Share".to_owned()));
}

#[test]
fn without_an_action_bar_it_is_a_grid_at_the_bottom() {
    // WIN-54
    let mut app = start(without_title);
    app.keys(&[KeyCode::Menu]);
    let window = app.focused();
    assert_eq!(
        (window.window_type, window.frame.rect.bottom),
        (WindowType::APPLICATION_ATTACHED_DIALOG, 480)
    );
    assert_eq!(app.texts(), ["Search", "Share", "Grid", "Save", "Sort", "More"]);
    app.choose("More");
    assert_eq!(app.texts(), ["More", "Print", "About"]);
    // INP-41
    app.keys(&[KeyCode::Back]);
    assert_eq!(app.texts().len(), 6);
    app.keys(&[KeyCode::Back]);

    app.run(|cx| {
        let print: Id = named(cx, "print");
        cx.edit_options_menu(|menu| menu.find_mut(print).unwrap().visible = false);
    });
    app.keys(&[KeyCode::Menu]);
    app.choose("About");
    assert_eq!(app.heard(), ["opened", "closed", "opened", "About", "closed"]);
}

#[test]
fn back_or_a_tap_outside_closes_it_and_goes_no_further() {
    // WIN-55
    for setup in [with_menu, without_title] {
        let mut app = start(setup);
        let [x, y] = app.center_of("Anchor");
        app.keys(&[KeyCode::Menu, KeyCode::Back, KeyCode::Menu]);
        app.tap(x, y);
        assert_eq!(app.heard(), ["opened", "closed", "opened", "closed"]);
    }
}

#[test]
fn keys_alone_reach_every_item() {
    use KeyCode::{Back, DpadDown, Enter, Menu};
    let mut app = start_with(sized(320, 240), with_menu);
    app.keys(&[DpadDown, Menu, DpadDown, DpadDown, DpadDown, Enter, DpadDown, Enter]);
    assert_eq!(app.heard(), ["opened", "Sort", "By size", "closed"]);
    // Back returns to the submenu's item, and the disabled one after it is passed over.
    app.keys(&[Menu, DpadDown, DpadDown, DpadDown, Enter, Back, DpadDown, Enter]);
    assert_eq!(app.heard(), ["opened", "Sort", "About", "closed"]);
}

#[test]
fn shortcuts_need_menu_or_control_unless_the_menu_is_open() {
    // INP-33
    let mut app = start(with_menu);
    let key = |action, code| KeyEvent::new(action, code, std::time::Duration::ZERO);
    app.keys(&[KeyCode::S]);
    assert_eq!(app.heard(), NOTHING);
    app.inject(key(KeyAction::Down, KeyCode::Menu));
    app.keys(&[KeyCode::P, KeyCode::S]);
    app.inject(key(KeyAction::Up, KeyCode::Menu));
    assert_eq!(app.heard(), ["Save"]);
    for action in [KeyAction::Down, KeyAction::Up] {
        app.inject(key(action, KeyCode::S).with_modifiers(Modifiers::CTRL));
    }
    assert_eq!(app.heard(), ["Save"]);
    app.keys(&[KeyCode::Menu, "KEYCODE_1".parse().unwrap()]);
    assert_eq!(app.heard(), ["opened", "Save", "closed"]);
}

#[test]
fn an_action_with_a_submenu_drops_it_from_its_button() {
    let mut app = start(with_menu);
    app.run(|cx| {
        let sort = named(cx, "sort");
        cx.edit_options_menu(|menu| {
            menu.find_mut(sort).unwrap().show_as_action = viewloom::window::ShowAsAction::Always;
        });
    });
    let button = app.rect("Sort");
    app.choose("Sort");
    assert_eq!(app.card().right, button.right);
    app.choose("By size");
    assert_eq!(app.heard(), ["Sort", "opened", "By size", "closed"]);
    assert!(is_checked(&mut app, "by_size"));
}

#[test]
fn groups_can_be_changed_together_and_divided() {
    let (mut app, group) = (start(anchor), Id::generate());
    let (anchor, mut menu) = (app.find("Anchor").handle, Menu::default());
    for (title, group) in [("Cut", Some(group)), ("Copy", Some(group)), ("Quit", None)] {
        menu.add(MenuItem::new(MenuItem::NO_ID, title)).group = group;
    }
    menu.edit_group(group, |item| item.enabled = false);
    menu.set_group_dividers(true);
    app.run(|cx| PopupMenu::new(cx, menu, says_title).show(cx, anchor));
    let [cut, copy, quit] = ["Cut", "Copy", "Quit"].map(|title| app.rect(title).top);
    assert_eq!((copy - cut, quit - copy), (48, 57));
    ["Cut", "Copy", "Quit"].into_iter().for_each(|title| app.choose(title));
    assert_eq!(app.heard(), ["Quit"]);
}
