//! Clicks, choices and keys.

use viewloom_graphics::{Color, Rect};
use viewloom_input::KeyCode::{DpadDown, DpadLeft, DpadRight, DpadUp, Enter, MoveEnd, MoveHome, PageDown};
use viewloom_input::{KeyAction, KeyCode, MotionAction};
use viewloom_resources::StateSet;
use viewloom_view::{LayoutParams, LinearLayout, PlainView};
use viewloom_widget::events::ItemSelected;
use viewloom_widget::framework::R;
use viewloom_widget::{Adapter, Button, ListCx};

use crate::screen::{HEIGHT, WIDTH};
use crate::{List, PITCH};

impl List {
    /// The selection after each key.
    fn after<const N: usize>(&mut self, keys: [KeyCode; N]) -> [usize; N] {
        keys.map(|key| {
            self.screen.press(key);
            self.get().selected_item_position().unwrap()
        })
    }

    fn rows_with(&self, state: StateSet) -> Vec<usize> {
        let has = |position: &usize| {
            self.screen.ui.view(self.get().row_at(*position).unwrap()).state().contains(state)
        };
        self.get().visible_positions().filter(has).collect()
    }
}

#[test]
fn only_enabled_rows_are_clicked() {
    let mut list = List::of(3, "");
    list.change(|this| this.disabled = vec![1]);
    (0..4).for_each(|row| list.screen.tap(50, row * PITCH + 20));
    assert_eq!(list.clicks(), [0, 2]);
}

#[test]
fn a_held_row_shows_the_selector_and_long_clicks_if_anyone_listens() {
    let mut list = List::of(10, r##"a:listSelector="#F00""##);
    for listens in [false, true] {
        if listens {
            list.screen
                .run(|_, cx| cx.on_item_long_click(list.view, |this, _, row| this.long_clicks.push(row)));
        }
        list.screen.touch(MotionAction::Down, 200, 60);
        assert_eq!(list.rows_with(StateSet::PRESSED), []);
        list.screen.frames(40);
        assert_eq!(
            (list.rows_with(StateSet::PRESSED), list.screen.pixel(200, 60)),
            (vec![1], Color::rgb(0xFF0000))
        );
        list.screen.touch(MotionAction::Up, 200, 60);
        assert_eq!(list.screen.pixel(200, 60), list.screen.pixel(200, 10));
        assert_eq!(list.clicks().len(), usize::from(!listens));
    }
    list.screen.press(DpadDown);
    list.screen.send_key(KeyAction::Down, Enter);
    list.screen.frames(40);
    list.screen.send_key(KeyAction::Up, Enter);
    assert_eq!((list.clicks(), list.screen.run(|this, _| this.long_clicks.clone())), (vec![], vec![1, 0]));
}

#[test]
fn a_single_choice_checks_and_activates_one_row() {
    let mut list =
        List::of(100, r#"a:choiceMode="singleChoice""#).with_rows(R::layout::simple_list_item_single_choice);
    [20, 120, 120].into_iter().for_each(|y| list.screen.tap(50, y));
    assert_eq!(list.get().checked_item_position(), Some(2));
    assert_eq!(list.rows_with(StateSet::CHECKED | StateSet::ACTIVATED), [2]);
    // Keys start at the checked row.
    assert_eq!(list.after([DpadDown]), [2]);
}

#[test]
fn choices_belong_to_positions_and_not_to_recycled_rows() {
    let mut list = List::of(100, r#"a:choiceMode="multipleChoice""#)
        .with_rows(R::layout::simple_list_item_multiple_choice);
    [20, 70, 120, 70].into_iter().for_each(|y| list.screen.tap(50, y));
    list.edit(|list| list.set_item_checked(61, true));
    for (position, checked) in [(30, vec![]), (60, vec![61]), (0, vec![0, 2])] {
        list.edit(|list| list.set_selection(position));
        assert_eq!(list.rows_with(StateSet::CHECKED), checked);
    }
    list.change(|this| this.count = 2);
    assert!(list.get().checked_item_positions().eq([0]));
    list.change(|this| this.count = 3);
    list.edit(|list| list.clear_choices());
    assert_eq!(list.rows_with(StateSet::CHECKED), []);
}

#[test]
fn keys_move_the_selection_past_disabled_rows_and_keep_it_in_view() {
    let mut list = List::of(1000, "");
    list.change(|this| this.disabled = vec![0, 3, 999]);
    assert_eq!(list.after([DpadDown; 5]), [1, 2, 4, 5, 6]);
    assert_eq!((list.rows_with(StateSet::SELECTED), list.last().0), (vec![6], 7));
    assert_eq!(list.after([Enter, PageDown, MoveEnd, DpadUp, MoveHome]), [6, 11, 998, 997, 1]);
    assert_eq!(list.after([DpadUp, DpadUp]), [1, 1]);
    assert_eq!((list.first(), list.clicks()), ((0, 0), vec![6]));
    // VIEW-12
    list.screen.tap(50, 120);
    assert_eq!(list.rows_with(StateSet::SELECTED), []);
}

#[test]
fn keys_that_come_faster_than_frames_are_all_counted() {
    let mut list = List::of(1000, "");
    list.screen.press(DpadDown);
    list.screen.run(|_, cx| {
        cx.on_event(list.view, |this, _, now: &ItemSelected| this.long_clicks.extend(now.position))
    });
    for key in [DpadDown; 20].into_iter().chain([Enter]) {
        list.screen.send_key(KeyAction::Down, key);
        list.screen.send_key(KeyAction::Up, key);
    }
    list.screen.frame();
    assert_eq!((list.clicks(), list.rows_with(StateSet::SELECTED)), (vec![20], vec![20]));
    assert_eq!(list.screen.run(|this, _| this.long_clicks.pop()), Some(20));
}

#[test]
fn moving_the_selection_in_view_draws_two_rows() {
    let mut list = List::of(100, "");
    list.after([DpadDown, DpadDown]);
    list.screen.settle();
    list.screen.send_key(KeyAction::Down, DpadDown);
    assert_eq!(list.screen.frame(), Rect::new(0, PITCH, WIDTH, 3 * PITCH - 1));
}

#[test]
fn the_focus_leaves_at_the_ends_and_comes_back_at_the_near_one() {
    let mut list = List::among(2, r#"<Button MxW /><ListView a:id="@+id/list" MxW /><Button MxW />"#);
    let path = [DpadDown, DpadDown, DpadDown, DpadDown, DpadUp, DpadUp, DpadUp].map(|key| {
        list.screen.press(key);
        list.rows_with(StateSet::SELECTED).pop()
    });
    assert_eq!(path, [None, Some(0), Some(1), None, Some(1), Some(0), None]);
}

#[test]
fn keys_reach_a_button_in_a_row_and_leave_it() {
    let mut list = List::of(0, "");
    let adapter = Adapter::from_vec(vec![(); 20]).with_built_row(
        |cx| {
            let (row, button) = (cx.create::<LinearLayout>(), cx.create::<Button>());
            cx.add_view(row, button).unwrap();
            (row, button)
        },
        |(), row, cx| {
            let position = row.position();
            cx.on_click(**row, move |this: &mut crate::Numbers, _| this.clicks.push(100 + position));
        },
    );
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    list.after([DpadDown, DpadRight, Enter, DpadDown, Enter, DpadRight, Enter, DpadLeft, Enter]);
    assert_eq!(list.clicks(), [100, 1, 101, 1]);
}

#[test]
fn keys_scroll_through_a_row_that_is_taller_than_the_list() {
    let mut list = List::of(0, "");
    let adapter = Adapter::from_vec(vec![2 * HEIGHT, 50]).with_built_row(
        |cx| (cx.adopt(PlainView::default()), ()),
        |height, row, cx| cx.edit(row.root()).set_layout_params(LayoutParams::new(10, *height)),
    );
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    assert_eq!(list.after([DpadDown; 4]), [0, 0, 0, 1]);
    assert_eq!(list.last(), (1, HEIGHT));
}
