//! The basic rules of measuring and placing.

use std::cell::RefCell;
use std::rc::Rc;

use viewloom_graphics::{Gravity, Insets, LayoutDirection, Rect, Size};
use viewloom_resources::Id;
use viewloom_view::LayoutSize::{MatchParent, Pixels, WrapContent};
use viewloom_view::MeasureSpec::{AtMost, Exactly, Unspecified};
use viewloom_view::events::LayoutChanged;
use viewloom_view::{
    AbsoluteLayout, AbsolutePosition, Axis, Change, EventCx, FrameLayout, LayoutCx, LayoutParams,
    LinearLayout, MAX_SIZE, PlainView, RelativeLayout, RelativeRules, Rule, Space, View,
};

use crate::stage::{Calls, Stage, Text};

// VIEW-24
#[test]
fn a_spec_reaches_its_view_with_its_mode_and_a_size_within_bounds() {
    let calls = Calls::default();
    let (mut stage, _) = Stage::of(calls.watch(Text::new(1, 1)));
    stage.try_lay_out(AtMost(MAX_SIZE), Unspecified(7)).unwrap();
    assert_eq!(calls.specs(), Some((AtMost(MAX_SIZE), Unspecified(7))));
    stage.try_lay_out(Exactly(i32::MAX), AtMost(-1)).unwrap();
    assert_eq!(calls.specs(), Some((Exactly((1 << 30) - 1), AtMost(0))));
}

// VIEW-25
#[test]
fn a_root_measured_as_a_child_of_its_window_fills_wraps_or_keeps_its_size() {
    let (mut stage, _) = Stage::of(Text::new(30, 10));
    for (wish, width) in [(MatchParent, 100), (WrapContent, 30), (Pixels(150), 150)] {
        assert_eq!(stage.try_lay_out(Exactly(100).for_child(0, wish), AtMost(50)), Ok(Size::new(width, 10)));
    }
}

// VIEW-26
#[test]
fn a_childs_spec_follows_its_parents_less_padding_and_margins() {
    for (parent, expected) in [
        (Exactly(100), [Exactly(500), Exactly(70), AtMost(70)]),
        (AtMost(100), [Exactly(500), AtMost(70), AtMost(70)]),
        (Unspecified(100), [Exactly(500), Unspecified(70), Unspecified(70)]),
        (Exactly(20), [Exactly(500), Exactly(0), AtMost(0)]),
    ] {
        for (wish, expected) in [Pixels(500), MatchParent, WrapContent].into_iter().zip(expected) {
            let (calls, (mut stage, root)) = (Calls::default(), Stage::of(FrameLayout::default()));
            stage.ui.edit(root).set_padding(Insets::all(10));
            stage.add(
                root,
                calls.watch(Text::new(1, 1)),
                LayoutParams::new(wish, 1).with_margins(Insets::all(5)),
            );
            stage.try_lay_out(parent, Exactly(50)).unwrap();
            assert_eq!(calls.specs(), Some((expected, Exactly(1))));
        }
    }
}

// VIEW-28
#[test]
fn a_plain_view_takes_all_the_room_and_a_space_only_its_minimum() {
    let (mut stage, plain) = Stage::of(PlainView::default());
    stage.ui.edit(plain).set_minimum_size(Size::new(8, 9));
    assert_eq!(stage.try_lay_out(AtMost(40), Unspecified(40)), Ok(Size::new(40, 9)));
    let (mut stage, space) = Stage::of(Space::default());
    stage.ui.edit(space).set_minimum_size(Size::new(8, 9));
    assert_eq!(stage.try_lay_out(AtMost(40), AtMost(5)), Ok(Size::new(8, 5)));
    assert!(!stage.ui.view(space).is_visible());
}

fn weighted_widths(room: i32, weight_sum: f32, widths: [i32; 2]) -> Vec<i32> {
    let (mut stage, row) = Stage::of(LinearLayout::default());
    stage.ui.edit(row).set_weight_sum(weight_sum);
    for width in widths {
        stage.add(row, PlainView::default(), LayoutParams::new(width, 1).with_weight(1.0));
    }
    stage.lay_out(room, 1);
    stage.frames(row).iter().map(|frame| frame[2] - frame[0]).collect()
}

// VIEW-29
#[test]
fn leftover_room_is_shared_by_weight() {
    assert_eq!(weighted_widths(100, 0.0, [60, 0]), [80, 20]);
    assert_eq!(weighted_widths(100, 4.0, [60, 0]), [70, 10]);
    assert_eq!(weighted_widths(100, 0.0, [150, 10]), [120, 0]);
}

// VIEW-29
#[test]
fn a_child_is_measured_against_the_room_that_remains() {
    let (calls, (mut stage, row)) = (Calls::default(), Stage::of(LinearLayout::default()));
    let first = stage.add(row, PlainView::default(), LayoutParams::new(60, 1));
    stage.add(row, calls.watch(Text::new(10, 1)), LayoutParams::wrap_content());
    stage.lay_out(100, 1);
    assert_eq!(calls.specs(), Some((AtMost(40), AtMost(1))));
    stage.ui.edit(first).set_layout_params(LayoutParams::new(60, 1).with_weight(1.0));
    stage.lay_out(100, 1);
    assert_eq!(calls.specs(), Some((AtMost(100), AtMost(1))));
}

// VIEW-30
#[test]
fn a_weighted_child_of_no_size_wraps_first_unless_the_parent_is_exact() {
    let (mut stage, row) = Stage::of(LinearLayout::default());
    for width in [50, 10] {
        stage.add(row, Text::new(width, 1), LayoutParams::new(0, 1).with_weight(1.0));
    }
    stage.lay_out(100, 1);
    assert_eq!(stage.frames(row), [[0, 0, 50, 1], [50, 0, 100, 1]]);
    assert_eq!(stage.try_lay_out(AtMost(100), Exactly(1)), Ok(Size::new(60, 1)));
    assert_eq!(stage.frames(row), [[0, 0, 30, 1], [30, 0, 60, 1]]);
}

// VIEW-31
#[test]
fn a_frame_starts_empty_and_is_relative_to_the_parent() {
    let (mut stage, root) = Stage::of(AbsoluteLayout::default());
    let at = |x, y| LayoutParams::new(20, 10).with_extra(AbsolutePosition::new(x, y));
    let outer = stage.add(root, AbsoluteLayout::default(), at(30, 40));
    let inner = stage.add(outer, PlainView::default(), at(1, 2));
    assert_eq!(stage.ui.view(inner).frame(), Rect::EMPTY);
    stage.lay_out(100, 100);
    assert_eq!([stage.frame(outer), stage.frame(inner)], [[30, 40, 50, 50], [1, 2, 21, 12]]);
}

struct Diary(Rc<RefCell<Vec<&'static str>>>);

impl View for Diary {
    fn on_change(&mut self, _: &mut EventCx<'_>, change: Change) {
        if let Change::SizeWas(_) = change {
            self.0.borrow_mut().push("size");
        }
    }

    fn on_layout(&mut self, _: &mut LayoutCx<'_>) {
        self.0.borrow_mut().push("layout");
    }
}

// VIEW-32
#[test]
fn a_new_frame_is_redrawn_and_announced_in_order() {
    let (mut stage, root) = Stage::of(FrameLayout::default());
    let diary = Rc::new(RefCell::default());
    let view =
        stage.add(root, Diary(Rc::clone(&diary)), LayoutParams::new(10, 10).with_gravity(Gravity::RIGHT));
    let listener = Rc::clone(&diary);
    stage.ui.update(stage.owner, |_, cx| {
        cx.on_event(view, move |_, _, _: &LayoutChanged| listener.borrow_mut().push("listener"));
    });
    stage.lay_out(100, 100);
    assert_eq!(diary.take(), ["size", "layout", "listener"]);

    stage.tree().take_damage(&mut stage.ui);
    stage.ui.edit(view).set_layout_params(LayoutParams::new(10, 10));
    stage.lay_out(100, 100);
    assert_eq!(diary.take(), ["layout", "listener"]);
    let mut damage = stage.tree().take_damage(&mut stage.ui).unwrap().rects().to_vec();
    damage.sort_by_key(|area| area.left);
    assert_eq!(damage, [Rect::new(0, 0, 10, 10), Rect::new(90, 0, 100, 10)]);

    stage.ui.edit(root).request_layout();
    stage.lay_out(100, 100);
    assert!(diary.take().is_empty());
}

// VIEW-33
#[test]
fn the_parent_supplies_and_interprets_parameters() {
    let (mut stage, column) = Stage::of(LinearLayout::new(Axis::Vertical));
    let bare = stage.make(Text::new(10, 10));
    stage.ui.add_view(column, bare).unwrap();
    let absolute = stage.add(column, AbsoluteLayout::default(), LayoutParams::new(50, 50));
    stage.ui.edit(absolute).set_padding(Insets::all(2));
    let spaced =
        stage.add(absolute, Text::new(10, 10), LayoutParams::wrap_content().with_margins(Insets::all(7)));
    stage.lay_out(100, 100);
    assert_eq!([stage.frame(bare), stage.frame(spaced)], [[0, 0, 100, 10], [2, 2, 12, 12]]);

    let (stage, root) = Stage::inflate("<View layout_width='5px' layout_height='5px' />").unwrap();
    assert_eq!(stage.ui.view(root).layout_params().width(), WrapContent);
}

// VIEW-34
#[test]
fn gravity_defaults_to_top_and_start_and_centres_in_whole_pixels() {
    let (mut stage, root) = Stage::of(FrameLayout::default());
    stage.ui.edit(root).set_padding(Insets::new(10, 0, 0, 0));
    for gravity in [None, Some(Gravity::CENTER), Some(Gravity::BOTTOM | Gravity::END)] {
        stage.add(root, PlainView::default(), LayoutParams::new(5, 5).with_gravity(gravity));
    }
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(root), [[10, 0, 15, 5], [52, 47, 57, 52], [95, 95, 100, 100]]);
    stage.ui.edit(root).set_layout_direction(LayoutDirection::Rtl);
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(root), [[95, 0, 100, 5], [52, 47, 57, 52], [10, 95, 15, 100]]);
}

// VIEW-35
#[test]
fn a_child_overrides_a_linear_layouts_gravity_only_across_it() {
    let (mut stage, column) = Stage::of(LinearLayout::new(Axis::Vertical));
    stage.ui.edit(column).set_gravity(Gravity::BOTTOM | Gravity::RIGHT);
    for gravity in [None, Some(Gravity::TOP | Gravity::LEFT)] {
        stage.add(column, PlainView::default(), LayoutParams::new(10, 10).with_gravity(gravity));
    }
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(column), [[90, 80, 100, 90], [0, 90, 10, 100]]);
}

#[test]
fn relative_rules_can_be_given_in_code() {
    let (mut stage, root) = Stage::of(RelativeLayout::default());
    let (icon, rules) = (Id::generate(), |rules: &[Rule]| RelativeRules::new(rules.iter().copied()));
    let label = rules(&[Rule::StartOf(icon), Rule::AlignParentStart, Rule::AlignBottom(icon)]);
    stage.add(root, Text::new(10, 8), LayoutParams::wrap_content().with_extra(label));
    // A rule that names the view itself has no effect.
    let own = rules(&[Rule::AlignParentEnd, Rule::CenterVertical, Rule::Below(icon)]);
    let view = stage.add(root, PlainView::default(), LayoutParams::new(20, 20).with_extra(own));
    stage.ui.edit(view).set_id(icon);
    stage.lay_out(100, 50);
    assert_eq!(stage.frames(root), [[0, 27, 80, 35], [80, 15, 100, 35]]);
    stage.ui.edit(root).set_layout_direction(LayoutDirection::Rtl);
    stage.lay_out(100, 50);
    assert_eq!(stage.frames(root), [[20, 27, 100, 35], [0, 15, 20, 35]]);
}
