//! Deep, large and contradictory layouts.

use viewloom_graphics::Gravity;
use viewloom_resources::Id;
use viewloom_view::{
    GridCell, GridLayout, GridSpec, LayoutParams, MAX_DEPTH, MAX_GRID_SIZE, MeasureSpec, RelativeLayout,
    RelativeRules, Rule, TableCell, TableLayout, TableRow, ViewError, Visibility,
};

use crate::model::Kind;
use crate::stage::{Stage, Text};

const ROOM: MeasureSpec = MeasureSpec::Exactly(100);

fn refusal(stage: &mut Stage) -> String {
    stage.try_lay_out(ROOM, ROOM).unwrap_err().to_string()
}

#[test]
fn every_layout_nests_to_the_limit_on_a_small_stack() {
    let nest = |kinds: [Kind; 2]| {
        let mut stage = Stage::new();
        let root = kinds[0].make(&mut stage);
        stage.show(root);
        let innermost = (1..MAX_DEPTH - 1).fold(root, |parent, level| {
            let child = kinds[level % 2].make(&mut stage);
            stage.ui.add_view(parent, child).unwrap();
            child
        });
        let leaf = stage.add(innermost, Text::new(10, 10), LayoutParams::new(10, 10));
        stage.lay_out(100, 100);
        assert_eq!(stage.ui.view(leaf).size().height, 10, "{kinds:?}");
    };
    let pairs = Kind::GROUPS.map(|kind| [kind; 2]).into_iter().chain([[Kind::Table, Kind::Row]]);
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(move || pairs.for_each(nest));
    thread.unwrap().join().unwrap();
}

#[test]
fn a_cycle_names_its_views_and_no_others() {
    let view = |id: &str, rule: &str| {
        format!("<View id='@+id/{id}' {rule} layout_width='9px' layout_height='9px' />")
    };
    let children = [
        view("tail", "layout_below='@+id/a'"),
        view("free", ""),
        view("a", "layout_below='@+id/b' layout_alignTop='@+id/free'"),
        view("b", "layout_above='@+id/c'"),
        view("c", "layout_alignBaseline='@+id/a'"),
    ];
    let (mut stage, root) =
        Stage::inflate(&format!("<RelativeLayout >{}</RelativeLayout>", children.join(" "))).unwrap();
    let views = ["a", "b", "c"].map(|id| format!("View \"{id}\"")).into();
    assert_eq!(stage.try_lay_out(ROOM, ROOM), Err(ViewError::CircularRules { views }));
    assert_eq!(stage.frames(root), [[0, 0, 9, 9]; 5]);
}

#[test]
fn a_long_chain_of_rules_passes_through_gone_views() {
    let (mut stage, root) = Stage::of(RelativeLayout::default());
    let mut previous = Id::generate();
    let views = [(); 20_000].map(|()| {
        let params = LayoutParams::new(1, 1).with_extra(RelativeRules::new([Rule::Below(previous)]));
        let view = stage.add(root, Text::new(1, 1), params);
        previous = Id::generate();
        stage.ui.edit(view).set_id(previous);
        view
    });
    views[2..19_999].iter().for_each(|view| stage.ui.edit(*view).set_visibility(Visibility::Gone));
    stage.lay_out(100, 100);
    assert_eq!(stage.frames(root), [[0, 0, 1, 1], [0, 1, 1, 2], [0, 2, 1, 3]]);
}

#[test]
fn a_grid_refuses_cells_past_its_count_or_the_limit() {
    let next = GridSpec::default();
    for (count, row, column, cause) in [
        (Some(3), next, GridSpec::at(3), "Text reaches past 3 columns"),
        (Some(3), next, next.with_span(4), "Text reaches past 3 columns"),
        (None, GridSpec::at(usize::MAX), next, "Text reaches past 10000 rows"),
        (None, next, next.with_span(MAX_GRID_SIZE), "Text reaches past 10000 rows or columns"),
        (Some(usize::MAX), next, next, "it has more than the limit of 10000 rows or columns"),
    ] {
        let (mut stage, grid) = Stage::of(GridLayout::default());
        stage.ui.edit(grid).set_column_count(count);
        let first = stage.add(grid, Text::new(5, 5), LayoutParams::wrap_content());
        let bad = stage.add(
            grid,
            Text::new(5, 5),
            LayoutParams::wrap_content().with_extra(GridCell::new(row, column)),
        );
        assert_eq!(refusal(&mut stage), format!("GridLayout cannot be laid out: {cause}"));

        stage.ui.remove_view(bad);
        stage.ui.edit(grid).set_column_count(None);
        stage.lay_out(100, 100);
        assert_eq!(stage.frame(first), [0, 0, 5, 5]);
    }
}

#[test]
fn a_negative_span_is_a_fault_of_the_file() {
    let error = Stage::inflate("<GridLayout ><View layout_rowSpan='-2' /></GridLayout>").err().unwrap();
    assert!(error.to_string().contains("cannot be negative, and this is -2"), "{error}");
}

#[test]
fn a_grid_as_long_as_the_limit_is_solved() {
    let (mut stage, grid) = Stage::of(GridLayout::default());
    stage.ui.edit(grid).set_column_count(2);
    // In each row, a rigid label and a taller centred picture contradict each other.
    for _ in 0..MAX_GRID_SIZE {
        stage.add(grid, Text::new(10, 5), LayoutParams::wrap_content());
        stage.add(
            grid,
            Text::new(10, 20),
            LayoutParams::wrap_content().with_gravity(Gravity::CENTER_VERTICAL),
        );
    }
    let size = stage.try_lay_out(ROOM, MeasureSpec::Unspecified(0)).unwrap();
    assert_eq!(size.height, 200_000);
    assert_eq!(stage.frames(grid).last(), Some(&[10, 199_980, 20, 200_000]));
}

#[test]
fn a_row_refuses_columns_past_the_limit() {
    for cell in [TableCell::default().with_column(MAX_GRID_SIZE), TableCell::default().with_span(usize::MAX)]
    {
        let (mut stage, table) = Stage::of(TableLayout::default());
        let row = stage.add(table, TableRow::default(), LayoutParams::wrap_content());
        stage.add(row, Text::new(5, 5), LayoutParams::wrap_content().with_extra(cell));
        assert_eq!(
            refusal(&mut stage),
            "TableRow cannot be laid out: Text reaches past the limit of 10000 columns"
        );
    }
}
