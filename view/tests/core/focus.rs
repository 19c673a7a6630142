//! Taking, losing and moving the focus.

use viewloom_input::KeyCode;
use viewloom_resources::Id;
use viewloom_view::events::{FocusChanged, GlobalFocusChanged, TouchModeChanged};
use viewloom_view::*;

use crate::support::*;

/// Three buttons in a column, outside touch mode, with the first focused.
fn column() -> (Stage, Handle, [Handle; 3]) {
    let mut stage = Stage::new();
    stage.ui.set_touch_mode(false);
    let group = stage.group(stage.root, [0, 0, 100, 100]);
    let buttons = [0, 30, 60].map(|top| stage.button(group, [0, top, 20, 20], "click"));
    stage.frame();
    assert_eq!(stage.focused(), Some(buttons[0]));
    (stage, group, buttons)
}

#[test]
fn a_request_fails_unless_the_view_can_take_focus() {
    // VIEW-6, VIEW-9
    let (mut stage, group, [first, second, third]) = column();
    let plain = stage.leaf(group, [50, 0, 20, 20]);
    stage.ui.edit(second).set_visibility(Visibility::Invisible);
    assert!(!stage.ui.request_focus(plain) && !stage.ui.request_focus(second));
    assert!(stage.ui.view(group).has_focus() && !stage.ui.view(group).is_focused());
    assert_eq!((stage.ui.view(stage.root).focused_child(), stage.focused()), (Some(group), Some(first)));

    stage.ui.set_touch_mode(true);
    assert!(!stage.ui.request_focus(third));
    stage.ui.edit(third).set_focusable_in_touch_mode(true);
    assert!(stage.ui.request_focus(third));
}

#[test]
fn a_group_takes_focus_before_after_or_instead_of_its_children() {
    // VIEW-7
    let (mut stage, group, [first, second, _]) = column();
    stage.ui.edit(group).set_focusable(true);
    for (policy, taker) in [
        (DescendantFocusability::Before, group),
        (DescendantFocusability::After, first),
        (DescendantFocusability::Block, group),
    ] {
        stage.ui.edit(group).set_descendant_focusability(policy);
        assert!(stage.ui.request_focus(group));
        assert_eq!(stage.focused(), Some(taker));
    }
    assert!(!stage.ui.request_focus(second));
}

#[test]
fn a_move_is_heard_by_the_old_view_the_tree_and_the_new_view() {
    // VIEW-8
    let (mut stage, group, [first, second, _]) = column();
    stage.with(|cx| {
        for (view, name) in [(first, "first"), (second, "second")] {
            cx.on_event(view, move |log, _, change: &FocusChanged| {
                log.push(format!("{name} {}", change.focused))
            });
        }
        cx.on_event(group, move |log, _, change: &GlobalFocusChanged| {
            log.push(format!("global {}", (change.old, change.new) == (Some(first), Some(second))));
        });
    });
    stage.ui.edit(first).set_pressed(true);
    stage.ui.request_focus(second);
    stage.ui.request_focus(second);
    assert_eq!(stage.log.take(), ["first false", "global true", "second true"]);
    assert!(!stage.ui.view(first).is_pressed());
}

#[test]
fn a_link_beats_position_and_being_in_line_beats_being_near() {
    // VIEW-10, INP-34
    let (mut stage, group, [first, second, third]) = column();
    let far_in_line = stage.button(group, [80, 0, 20, 20], "far");
    stage.button(group, [25, 25, 20, 20], "near");
    stage.press(KeyCode::DpadRight);
    assert_eq!(stage.focused(), Some(far_in_line));
    assert!(!stage.press(KeyCode::DpadRight));

    assert_eq!(stage.ui.focus_search(first, FocusDirection::Down), Some(second));
    let id = Id::generate();
    stage.ui.edit(third).set_id(id);
    stage.ui.edit(first).set_next_focus(FocusDirection::Down, id);
    assert_eq!(stage.ui.focus_search(first, FocusDirection::Down), Some(third));
}

#[test]
fn focus_moves_on_from_a_view_that_can_no_longer_have_it() {
    // VIEW-11
    let losses: [fn(&mut Ui, Handle); 5] = [
        |ui, view| ui.edit(view).set_visibility(Visibility::Gone),
        |ui, view| ui.edit(view).set_focusable(false),
        |ui, view| ui.edit(view).set_enabled(false),
        |ui, view| ui.remove_view(view),
        |ui, view| ui.detach_view(view),
    ];
    for lose in losses {
        let (mut stage, _, [first, second, _]) = column();
        lose(&mut stage.ui, first);
        assert_eq!(stage.focused(), Some(second));
    }
}

#[test]
fn a_touch_takes_the_focus_away_or_hands_it_to_a_group_that_wants_it() {
    // VIEW-12
    let (mut stage, group, _) = column();
    stage.tap(90, 90);
    assert_eq!((stage.ui.is_in_touch_mode(), stage.focused()), (true, None));

    stage.ui.edit(group).set_focusable_in_touch_mode(true);
    stage.ui.edit(group).set_descendant_focusability(DescendantFocusability::After);
    stage.ui.set_touch_mode(false);
    stage.tap(90, 90);
    assert_eq!(stage.focused(), Some(group));
}

#[test]
fn the_first_key_after_a_touch_only_brings_the_focus_back() {
    // VIEW-13
    let (mut stage, group, [first, _, third]) = column();
    stage.ui.request_focus(third);
    stage.tap(90, 90);
    stage.with(|cx| {
        cx.on_event(group, |log, _, _: &TouchModeChanged| log.push("mode"));
        cx.on_event(first, |log, _, _: &FocusChanged| log.push("focus"));
    });
    assert!(stage.press(KeyCode::DpadDown));
    assert_eq!(
        (stage.focused(), stage.log.take()),
        (Some(first), vec!["mode".to_owned(), "focus".to_owned()])
    );
}

#[test]
fn a_view_whose_drawables_do_not_show_focus_gets_a_ring() {
    let (mut stage, _, [_, second, _]) = column();
    let plain = stage.pixel(10, 30);
    assert_ne!(stage.pixel(10, 0), plain);
    stage.ui.request_focus(second);
    assert_eq!(stage.pixel(10, 0), plain);
}
