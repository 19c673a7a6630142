//! Adapters, changes of data, and measuring.

use std::cell::Cell;
use std::rc::Rc;

use viewloom_graphics::{Canvas, Color};
use viewloom_input::MotionAction;
use viewloom_view::{LayoutParams, MeasureSpec, PlainView};
use viewloom_widget::framework::R;
use viewloom_widget::{Adapter, Button, ListCx, TextView};

use crate::screen::{HEIGHT, Screen, WIDTH};
use crate::{List, Numbers, PITCH};

const WRAPPING: &str = r#"<ListView a:id="@+id/list" WxW />"#;

#[test]
fn a_vec_of_the_owner_takes_a_layout_and_a_closure() {
    let mut screen = Screen::new(vec!["Milk", "Eggs", "Tea"], WRAPPING);
    let list = screen.view::<viewloom_widget::ListView>("list");
    screen.update(|_, cx| {
        cx.set_list_items(
            list,
            R::layout::simple_list_item_1,
            |notes| notes,
            |note, row, cx| cx.edit(row.text1).set_text(*note),
        );
        cx.on_item_click(list, move |notes, cx, position| {
            notes.remove(position);
            cx.edit(list).notify_data_set_changed();
        });
    });
    screen.tap(100, PITCH + 10);
    let rows = screen.ui.dump(list).children;
    assert_eq!(
        rows.iter().map(|row| row.description.text.as_deref().unwrap()).collect::<Vec<_>>(),
        ["Milk", "Tea"]
    );
    assert_eq!(screen.ui.view(list).size().height, 2 * PITCH - 1);
}

#[test]
fn entries_need_no_owner_and_take_the_theme_of_the_list() {
    let views = r#"<ListView a:id="@+id/list" MxM a:entries="@array/sizes" a:theme="@android:style/Theme" a:background="@android:color/black" />"#;
    let mut screen = Screen::new(Numbers::default(), views);
    let mut list = List { view: screen.view("list"), screen };
    assert_eq!(list.texts(), ["S", "M", "L"]);
    assert!((16..30).any(|x| (10..40).any(|y| list.screen.pixel(x, y).to_argb() & 0xff > 0xc0)));
    let views = list.screen.ui.view_count();
    list.edit(|list| list.set_entries(R::layout::simple_list_item_1, ["XL"]));
    assert_eq!((list.texts(), list.screen.ui.view_count()), (vec!["XL".to_owned()], views - 2));
}

#[test]
fn a_row_that_cannot_be_built_is_an_error_that_names_the_list() {
    let mut list = List::of(0, "");
    list.screen.run(|_, cx| cx.edit(list.view).set_entries(R::layout::list_content, ["A"]));
    let error =
        list.screen.tree.render(&mut list.screen.ui, &mut Canvas::new(&mut list.screen.pixels)).unwrap_err();
    assert!(
        error.to_string().starts_with("ListView \"list\" cannot be laid out: its row cannot be built"),
        "{error}"
    );
}

#[test]
fn each_item_gets_its_type_of_row() {
    let mut list = List::of(0, "");
    let adapter = Adapter::from_vec((0..100).collect())
        .with_row(R::layout::simple_list_item_1, |_: &i32, _, _| {})
        .with_built_row(|cx| (cx.create::<Button>(), ()), |_, _, _| {})
        .when(|number| number % 3 == 0);
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    for _ in 0..20 {
        for position in list.get().visible_positions() {
            let class = list.screen.ui.view(list.get().row_at(position).unwrap()).class_name();
            assert_eq!(class, if position % 3 == 0 { "Button" } else { "TextView" });
        }
        list.edit(|list| list.scroll_list_by(170));
    }
}

#[test]
fn a_notice_keeps_the_scroll_and_a_press_inside_a_row() {
    let mut list = List::of(100, "");
    let adapter = Adapter::from_fn(|this: &Numbers| this.count, |_, position| position).with_built_row(
        |cx| (cx.create::<Button>(), ()),
        |&position, row, cx| cx.on_click(row.root(), move |this, _| this.long_clicks.push(position)),
    );
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    list.edit(|list| list.set_selection_from_top(20, -7));
    list.screen.touch(MotionAction::Down, 50, 20);
    list.change(|this| this.count = 200);
    list.screen.touch(MotionAction::Up, 50, 20);
    assert_eq!(list.first(), (20, -7));
    assert_eq!((list.clicks(), list.screen.run(|this, _| this.long_clicks.clone())), (vec![], vec![20]));
}

#[test]
fn data_that_shrinks_without_notice_is_not_clicked_and_is_noticed() {
    let mut list = List::of(100, "");
    list.edit(|list| list.set_selection(50));
    list.screen.run(|this, _| this.count = 2);
    list.screen.tap(50, 20);
    assert_eq!(list.clicks(), []);
    list.screen.drag((50, 200), (50, 100), 0);
    assert_eq!(list.texts(), ["00000000", "00000001"]);
}

#[test]
fn the_empty_view_stands_in_while_there_are_no_rows() {
    let mut list = List::among(0, r#"<ListView a:id="@+id/list" MxM /><TextView a:id="@+id/empty" MxM />"#);
    let empty = list.screen.view::<TextView>("empty");
    let gone = |list: &List| [list.view.any(), empty.any()].map(|view| list.screen.ui.view(view).is_gone());
    list.edit(|list| list.set_empty_view(empty));
    assert_eq!(gone(&list), [true, false]);
    list.change(|this| this.count = 1);
    assert_eq!((gone(&list), list.texts().len()), ([false, true], 1));
    list.change(|this| this.count = 0);
    assert_eq!(gone(&list), [true, false]);
    list.screen.settle();
}

#[test]
fn wrapping_measures_only_the_rows_that_fit_and_only_once() {
    let (mut list, binds) = (List::among(0, WRAPPING), Rc::new(Cell::new(0)));
    let counter = Rc::clone(&binds);
    let adapter = Adapter::from_fn(|_| 10_000_000, |_, _| ())
        .with_row(R::layout::simple_list_item_1, move |(), _, _| counter.set(counter.get() + 1));
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    assert_eq!((list.screen.ui.view(list.view).size().height, binds.take()), (HEIGHT, 10));
    list.edit(|list| list.scroll_list_by(PITCH));
    assert_eq!(binds.take(), 1);
}

#[test]
fn a_menu_is_as_wide_as_its_widest_row() {
    let mut list = List::among(0, WRAPPING);
    assert_eq!(list.screen.ui.view(list.view).size().width, WIDTH);
    let widths = [vec!["Cut"], vec!["Select all"], vec!["Cut", "Select all", "Copy"]].map(|entries| {
        list.edit(|list| {
            list.set_fits_widest_row(true);
            list.set_entries(R::layout::simple_list_item_1, entries);
        });
        list.screen.ui.view(list.view).size().width
    });
    assert!(widths[0] < widths[1] && widths[1] == widths[2] && widths[2] < WIDTH, "{widths:?}");
}

#[test]
fn a_layout_that_the_owner_asks_for_is_completed_in_the_next_frame() {
    let mut list = List::among(1, WRAPPING);
    let tree = list.screen.tree;
    list.screen.update(|this, cx| {
        this.count = 3;
        cx.edit(list.view).notify_data_set_changed();
        tree.layout(cx, MeasureSpec::Exactly(WIDTH), MeasureSpec::Exactly(HEIGHT)).unwrap();
    });
    assert_eq!(list.last(), (2, 3 * PITCH - 1));
}

#[test]
fn rows_with_no_height_cost_a_bounded_amount() {
    let mut list = List::of(0, r#"a:divider="@null""#);
    let adapter = Adapter::from_fn(|_| usize::MAX, |_, _| ()).with_built_row(
        |cx| {
            let row = cx.adopt(PlainView::default());
            cx.edit(row).set_layout_params(LayoutParams::new(0, 0));
            (row, ())
        },
        |(), _, _| {},
    );
    list.screen.update(|_, cx| cx.set_adapter(list.view, adapter));
    assert_eq!(list.get().visible_positions(), 0..4096);
}

#[test]
fn a_removed_list_leaves_no_rows_behind_and_removed_rows_are_replaced() {
    let mut list = List::of(100, "");
    list.edit(|list| list.set_selection(50));
    list.screen.update(|_, cx| cx.remove_children(list.view));
    assert_eq!(list.texts().len(), 5);
    list.screen.update(|_, cx| cx.remove_view(list.view));
    assert_eq!(list.screen.ui.view_count(), 1);
}

#[test]
fn dividers_lie_between_rows_and_inside_the_padding() {
    let list = List::of(100, r##"a:divider="#F00" a:dividerHeight="4px" a:padding="10px""##);
    let is_red = |x, y| list.screen.pixel(x, y) == Color::rgb(0xFF0000);
    assert_eq!([57, 58, 61, 62].map(|y| is_red(10, y)), [false, true, true, false]);
    assert!(!is_red(9, 58));
    assert_eq!(list.get().visible_positions(), 0..5);
}

#[test]
fn a_press_outlasts_an_insertion_elsewhere() {
    let mut screen = Screen::new(vec!["Milk", "Eggs"], WRAPPING);
    let list = screen.view::<viewloom_widget::ListView>("list");
    screen.update(|_, cx| {
        cx.set_list_items(
            list,
            R::layout::simple_list_item_1,
            |notes| notes,
            |note, row, cx| cx.edit(row.text1).set_text(*note),
        );
        cx.on_item_click(list, |notes, _, position| notes[position] = "Bought");
    });
    screen.touch(MotionAction::Down, 100, 10);
    screen.update(|notes, cx| {
        notes.push("Tea");
        cx.edit(list).notify_item_inserted(2);
    });
    screen.touch(MotionAction::Up, 100, 10);
    screen.settle();
    assert_eq!(screen.run(|notes, _| notes.clone()), ["Bought", "Eggs", "Tea"]);
}
