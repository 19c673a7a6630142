//! What holds after any mixture of input and changes of data.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use viewloom_input::{KeyAction, KeyCode, MotionAction};
use viewloom_widget::ListCx;
use viewloom_widget::framework::R;

use crate::List;
use crate::screen::HEIGHT;

#[derive(Clone, Debug)]
enum Step {
    Touch(MotionAction, i32),
    Key(KeyAction, KeyCode),
    Count { count: usize, notice: bool },
    Select(usize, i32),
    Scroll(i32),
    Wait,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    use KeyCode::{DpadDown, DpadUp, Enter, MoveEnd, MoveHome, PageDown, PageUp};
    use prop::sample::select;
    let counts = || prop_oneof![0..12_usize, Just(10_000_000), Just(usize::MAX)];
    let distances = || prop_oneof![-900..900, Just(i32::MIN), Just(i32::MAX)];
    let actions = vec![
        MotionAction::Down,
        MotionAction::Move,
        MotionAction::Move,
        MotionAction::Up,
        MotionAction::Cancel,
    ];
    let keys = vec![DpadDown, DpadUp, Enter, MoveEnd, MoveHome, PageDown, PageUp];
    let step = prop_oneof![
        4 => (select(actions), 0..HEIGHT).prop_map(|(action, y)| Step::Touch(action, y)),
        3 => (select(vec![KeyAction::Down, KeyAction::Up]), select(keys)).prop_map(|(action, key)| Step::Key(action, key)),
        1 => (counts(), any::<bool>()).prop_map(|(count, notice)| Step::Count { count, notice }),
        1 => (counts(), distances()).prop_map(|(position, offset)| Step::Select(position, offset)),
        1 => distances().prop_map(Step::Scroll),
        1 => Just(Step::Wait),
    ];
    prop::collection::vec(step, 1..40)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 40, rng_seed: RngSeed::Fixed(8), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn rows_stay_adjacent_and_fill_the_list(steps in steps(), stacked: bool) {
        let attributes = format!(r#"a:choiceMode="multipleChoice" a:stackFromBottom="{stacked}""#);
        let mut list = List::of(30, &attributes).with_rows(R::layout::simple_list_item_multiple_choice);
        list.screen.run(|_, cx| cx.on_item_click(list.view, |this, _, position| assert!(position < this.count)));
        for step in steps {
            match step {
                Step::Touch(action, y) => list.screen.touch(action, 100, y),
                Step::Key(action, key) => list.screen.send_key(action, key),
                Step::Count { count, notice: true } => list.change(|this| this.count = count),
                Step::Count { count, .. } => list.screen.run(|this, _| this.count = count),
                Step::Select(position, offset) => list.edit(|list| list.set_selection_from_top(position, offset)),
                Step::Scroll(distance) => list.edit(|list| list.scroll_list_by(distance)),
                Step::Wait => list.screen.frames(8),
            }
            list.screen.frame();
            let (visible, rows) = (list.get().visible_positions(), list.screen.ui.dump(list.view).children);
            prop_assert_eq!(list.texts(), visible.clone().map(|number| format!("{number:08}")).collect::<Vec<_>>());
            prop_assert!(rows.windows(2).all(|pair| pair[0].frame.bottom + 1 == pair[1].frame.top));
            if visible.len() < list.get().count() {
                prop_assert!(list.first().1 <= 0 && list.last().1 + 1 >= HEIGHT);
            }
            prop_assert!(list.screen.ui.view_count() < 40);
            // VIEW-18
            prop_assert!(list.screen.equals_full_redraw());
        }
        list.screen.touch(MotionAction::Cancel, 0, 0);
        list.screen.send_key(KeyAction::Up, KeyCode::Enter);
        list.screen.settle();
        prop_assert!(list.screen.ui.view(list.view).children().all(|row| !list.screen.ui.view(row).is_pressed()));
    }
}
