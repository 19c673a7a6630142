//! Tables and grids that are built and changed in code.

use viewloom_view::{
    FrameLayout, GridCell, GridLayout, GridSpec, LayoutParams, PlainView, Space, TableCell, TableLayout,
    TableRow, Visibility,
};

use crate::stage::{Stage, Text};

#[test]
fn cells_skip_span_and_stretch() {
    let (mut stage, table) = Stage::of(TableLayout::default());
    stage.ui.edit(table).set_column_stretchable(1, true);
    let rows = [(); 3].map(|()| stage.add(table, TableRow::default(), LayoutParams::wrap_content()));
    let cell = |cell: TableCell| LayoutParams::wrap_content().with_extra(cell);
    stage.add(rows[0], Text::new(30, 10), cell(TableCell::default()));
    stage.add(rows[1], Text::new(20, 10), cell(TableCell::default().with_column(1)));
    stage.add(rows[2], Text::new(5, 10), cell(TableCell::default().with_span(2)));
    stage.lay_out(100, 100);
    assert_eq!(rows.map(|row| stage.frames(row)[0]), [[0, 0, 30, 10], [30, 0, 100, 10], [0, 0, 100, 10]]);
}

#[test]
fn a_collapsed_column_comes_back_as_it_was() {
    let (mut stage, table) = Stage::of(TableLayout::default());
    let row = stage.add(table, TableRow::default(), LayoutParams::wrap_content());
    let space = stage.add(row, Space::default(), LayoutParams::new(30, 10));
    stage.add(row, Text::new(20, 10), LayoutParams::wrap_content());
    stage.ui.edit(table).set_column_collapsed(0, true);
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(row), [[0, 0, 20, 10]]);
    stage.ui.edit(table).set_column_collapsed(0, false);
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(row), [[0, 0, 30, 10], [30, 0, 50, 10]]);
    assert_eq!(stage.ui.view(space).visibility(), Visibility::Invisible);
}

#[test]
fn a_row_that_leaves_its_table_leaves_its_columns() {
    let (mut stage, root) = Stage::of(FrameLayout::default());
    let table = stage.add(root, TableLayout::default(), LayoutParams::match_parent());
    stage.ui.edit(table).set_stretch_all_columns(true);
    stage.ui.edit(table).set_column_collapsed(1, true);
    let row = stage.add(table, TableRow::default(), LayoutParams::wrap_content());
    for _ in 0..2 {
        stage.add(row, Text::new(20, 10), LayoutParams::wrap_content());
    }
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(row), [[0, 0, 60, 10]]);
    stage.ui.detach_view(row);
    stage.ui.add_view(root, row).unwrap();
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(row), [[0, 0, 20, 10], [20, 0, 40, 10]]);
}

#[test]
fn a_list_of_columns_may_have_spaces_and_mistakes() {
    let cell = "<View layout_width='10px' layout_height='10px' />";
    let xml = format!(
        "<TableLayout stretchColumns='0 , x,2,' ><TableRow >{cell}{cell}{cell}</TableRow></TableLayout>"
    );
    let (mut stage, table) = Stage::inflate(&xml).unwrap();
    stage.lay_out(50, 10);
    let row = stage.ui.view(table).children().next().unwrap();
    assert_eq!(stage.frames(row), [[0, 0, 20, 10], [20, 0, 30, 10], [30, 0, 50, 10]]);
}

#[test]
fn weights_share_a_grid_evenly() {
    let (mut stage, grid) = Stage::of(GridLayout::default());
    stage.ui.edit(grid).set_column_count(2);
    let share = GridSpec::default().with_weight(1.0);
    for _ in 0..4 {
        stage.add(
            grid,
            PlainView::default(),
            LayoutParams::new(0, 0).with_extra(GridCell::new(share, share)),
        );
    }
    stage.lay_out(100, 60);
    assert_eq!(stage.frames(grid), [[0, 0, 50, 30], [50, 0, 100, 30], [0, 30, 50, 60], [50, 30, 100, 60]]);
}

#[test]
fn default_margins_skip_spaces_and_children_that_decline_them() {
    let (mut stage, grid) = Stage::of(GridLayout::default());
    stage.ui.edit(grid).set_use_default_margins(true);
    let square = || LayoutParams::new(10, 10);
    stage.add(grid, PlainView::default(), square());
    stage.add(grid, Space::default(), square());
    stage.add(grid, PlainView::default(), square().with_extra(GridCell::default().without_default_margins()));
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(grid), [[4, 4, 14, 14], [18, 0, 28, 10], [28, 0, 38, 10]]);
}
