//! Drawable state and visibility.

use viewloom_graphics::Color;
use viewloom_input::MotionAction::Down;
use viewloom_resources::StateSet;
use viewloom_view::*;

use crate::support::*;

#[test]
fn a_state_change_is_told_once_and_setting_the_same_does_nothing() {
    // VIEW-1, VIEW-2
    let mut stage = Stage::new();
    let view = stage.spy(stage.root, "spy", |change| change == Change::State);
    stage.log.take();
    stage.ui.edit(view).set_activated(true);
    stage.ui.edit(view).set_activated(true);
    assert_eq!(stage.log.take(), ["spy State"]);
    assert_eq!(
        stage.ui.view(view).state(),
        StateSet::ENABLED | StateSet::ACTIVATED | StateSet::WINDOW_FOCUSED
    );
    stage.tree.set_window_focused(&mut stage.ui, false);
    assert_eq!(stage.ui.view(view).state(), StateSet::ENABLED | StateSet::ACTIVATED);
}

#[test]
fn selected_reaches_every_child_pressed_only_passive_ones_and_enabled_none() {
    // VIEW-4
    let mut stage = Stage::new();
    let group = stage.group(stage.root, [0, 0, 50, 50]);
    let (passive, active) = (stage.leaf(group, [0; 4]), stage.button(group, [0; 4], "active"));
    let mut edit = stage.ui.edit(group);
    edit.set_selected(true);
    edit.set_pressed(true);
    edit.set_enabled(false);
    drop(edit);
    let flags = |ui: &Ui, view| {
        [ViewNode::is_selected, ViewNode::is_pressed, ViewNode::is_enabled].map(|is| is(ui.view(view)))
    };
    assert_eq!((flags(&stage.ui, passive), flags(&stage.ui, active)), ([true; 3], [true, false, true]));
    stage.ui.edit(group).set_selected(false);
    assert_eq!(flags(&stage.ui, passive), [false, false, true]);
}

#[test]
fn states_are_borrowed_from_children_and_parents() {
    // VIEW-5
    let mut stage = Stage::new();
    let group = stage.group(stage.root, [0, 0, 50, 50]);
    let (copy, button) = (stage.leaf(group, [0; 4]), stage.button(group, [0, 0, 20, 20], "button"));
    stage.ui.edit(group).set_add_states_from_children(true);
    stage.ui.edit(copy).set_duplicate_parent_state(true);
    let pressed = |ui: &Ui| [group, copy].map(|view| ui.view(view).state().contains(StateSet::PRESSED));
    stage.touch(Down, 5, 5);
    assert_eq!(pressed(&stage.ui), [true; 2]);
    stage.ui.remove_view(button);
    assert_eq!(pressed(&stage.ui), [false; 2]);
}

#[test]
fn invisible_keeps_its_room_and_gone_does_not() {
    // VIEW-14
    let mut stage = Stage::new();
    let column = stage.add(stage.root, LinearLayout::new(Axis::Vertical), [0, 0, 100, 100]).any();
    let first = stage.block(column, [0, 0, 10, 10], RED);
    stage.block(column, [0, 0, 10, 10], BLUE);
    assert_eq!(stage.pixel(5, 5), RED);
    stage.ui.edit(first).set_visibility(Visibility::Invisible);
    assert!(!stage.ui.view(column).is_layout_requested());
    assert_eq!(stage.pixel(5, 5), Color::WHITE);
    stage.ui.edit(first).set_visibility(Visibility::Gone);
    assert_eq!(stage.pixel(5, 5), BLUE);
}

#[test]
fn descendants_hear_of_a_change_of_visibility_and_keep_their_own() {
    // VIEW-15
    let mut stage = Stage::new();
    let outer = stage.spy(stage.root, "outer", |change| change == Change::Visibility);
    let inner = stage.spy(outer, "inner", |change| change == Change::Visibility);
    stage.ui.edit(outer).set_visibility(Visibility::Gone);
    assert_eq!(stage.log.take(), ["outer Visibility", "inner Visibility"]);
    assert!(stage.ui.view(inner).is_visible());
}
