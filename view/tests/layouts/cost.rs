//! How much work a layout takes, counted in calls of `on_measure`.

use viewloom_view::{
    Axis, GridLayout, Handle, LayoutParams, LinearLayout, MeasureSpec, TableLayout, TableRow,
};

use crate::model::Kind;
use crate::stage::{Calls, Stage, Text};

fn calls_for_nested_weights(depth: usize) -> usize {
    let calls = Calls::default();
    let (mut stage, root) = Stage::of(LinearLayout::default());
    let weighted = || LayoutParams::wrap_content().with_weight(1.0);
    (0..depth).fold(root.any(), |parent, level| {
        let axis = if level % 2 == 0 { Axis::Vertical } else { Axis::Horizontal };
        stage.add(parent, calls.watch(Text::new(7, 5)), weighted());
        stage.add(parent, calls.watch(LinearLayout::new(axis)), weighted()).any()
    });
    stage.lay_out(800, 480);
    calls.take_count()
}

#[test]
fn nested_weights_take_polynomial_time() {
    // Each level measures its children twice, which uncached would be over a million calls.
    let (shallow, deep) = (calls_for_nested_weights(10), calls_for_nested_weights(20));
    assert!(deep <= 20 * 20 * 20, "{deep} calls");
    assert!(deep <= 10 * shallow, "{shallow} calls became {deep}");
}

/// Adds `depth` levels of three children each, and returns the last leaf.
fn grow(stage: &mut Stage, parent: Handle, depth: usize, calls: &Calls) -> Handle {
    let params = LayoutParams::wrap_content;
    let children = [(); 3].map(|()| match depth {
        1 => stage.add(parent, calls.watch(Text::new(5, 5)), params()).any(),
        _ => {
            let group = stage.add(parent, calls.watch(LinearLayout::new(Axis::Vertical)), params());
            grow(stage, group.any(), depth - 1, calls)
        }
    });
    children[2]
}

// VIEW-27
#[test]
fn one_changed_leaf_measures_only_its_path() {
    let calls = Calls::default();
    let (mut stage, root) = Stage::of(calls.watch(LinearLayout::new(Axis::Vertical)));
    let leaf = grow(&mut stage, root.any(), 5, &calls);
    stage.lay_out(800, 4000);
    assert_eq!(calls.take_count(), 1 + 3 + 9 + 27 + 81 + 243);
    stage.lay_out(800, 4000);
    assert_eq!(calls.take_count(), 0);

    let text = stage.ui.cast::<Text>(leaf).unwrap();
    stage.ui.edit(text).width = 50;
    stage.lay_out(800, 4000);
    // Its five ancestors once, and itself once more to learn that its size has changed.
    assert_eq!(calls.take_count(), 5 + 2);
    assert_eq!(stage.frame(leaf), [0, 10, 50, 15]);
}

#[test]
fn no_layout_measures_the_siblings_of_a_changed_child() {
    for kind in Kind::GROUPS.into_iter().filter(|kind| kind.child_limit() > 1) {
        let (mut stage, siblings) = (Stage::new(), Calls::default());
        let root = kind.make(&mut stage);
        stage.show(root);
        stage.add(root, siblings.watch(Text::new(20, 10)), LayoutParams::wrap_content());
        let changed = stage.add(root, Text::new(20, 10), LayoutParams::wrap_content());
        stage.lay_out(200, 100);
        assert!(siblings.take_count() > 0);
        stage.ui.edit(changed).line_height = 12;
        stage.lay_out(200, 100);
        assert_eq!((siblings.take_count(), stage.ui.view(changed).size().height), (0, 12), "{kind:?}");
    }
}

#[test]
fn a_table_leaves_other_rows_alone_while_its_columns_keep_their_widths() {
    let (calls, params) = (Calls::default(), LayoutParams::wrap_content);
    let (mut stage, table) = Stage::of(TableLayout::default());
    let rows = [(); 20].map(|()| stage.add(table, calls.watch(TableRow::default()), params()));
    let cells = rows.map(|row| stage.add(row, Text::new(40, 10), params()));
    stage.lay_out(200, 400);
    calls.take_count();
    stage.ui.edit(cells[7]).width = 30;
    stage.lay_out(200, 400);
    assert_eq!(calls.take_count(), 1);
    stage.ui.edit(cells[7]).width = 60;
    stage.lay_out(200, 400);
    assert_eq!((calls.take_count(), stage.frame(cells[0])), (20, [0, 0, 60, 10]));
}

#[test]
fn a_plain_grid_is_not_measured_for_a_change_beside_it() {
    let (calls, params) = (Calls::default(), LayoutParams::wrap_content);
    let (mut stage, root) = Stage::of(LinearLayout::new(Axis::Vertical));
    let grid = stage.add(root, calls.watch(GridLayout::default()), LayoutParams::new(100, 100));
    stage.add(grid, Text::new(20, 10), params());
    let clock = stage.add(root, Text::new(20, 10), params());
    stage.try_lay_out(MeasureSpec::Exactly(200), MeasureSpec::AtMost(200)).unwrap();
    assert_eq!(calls.take_count(), 1);
    stage.ui.edit(clock).width = 30;
    stage.try_lay_out(MeasureSpec::Exactly(200), MeasureSpec::AtMost(200)).unwrap();
    assert_eq!(calls.take_count(), 0);
}
