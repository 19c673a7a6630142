//! The lists that extend ListView, and what they all have: headers, fast scrolling and animated changes.

use proptest::prelude::*;
use viewloom_graphics::Rect;
use viewloom_input::{KeyCode, MotionAction};
use viewloom_view::{Handle, LayoutParams, LayoutSize, PlainView};
use viewloom_widget::framework::R;
use viewloom_widget::{ExpandableAdapter, ExpandableListView, ListCx, ListView};

use crate::screen::Screen;
use crate::{List, PITCH};

const RECYCLER: &str = "androidx.recyclerview.widget.RecyclerView";

fn kind(tag: &str, count: usize, attributes: &str) -> List {
    List::among(count, &format!(r#"<{tag} a:id="@+id/list" MxM {attributes} />"#))
}

impl List {
    fn frame_of(&self, position: usize) -> Rect {
        self.screen.ui.view(self.get().row_at(position).unwrap()).frame()
    }

    fn keys(&mut self, keys: &[KeyCode]) -> Option<usize> {
        keys.iter().for_each(|key| self.screen.press(*key));
        self.screen.settle();
        self.get().selected_item_position()
    }

    fn add_fixed(&mut self, add: fn(&mut ListView, Handle<PlainView>)) -> Handle<PlainView> {
        self.screen.update(|_, cx| {
            let view = cx.create::<PlainView>();
            cx.edit(view).set_layout_params(LayoutParams::new(LayoutSize::MatchParent, 100));
            add(&mut cx.edit(self.view), view);
            view
        })
    }
}

#[test]
fn a_grid_divides_its_width_as_its_stretch_mode_says() {
    let columns =
        r#"a:numColumns="auto_fit" a:columnWidth="90dp" a:horizontalSpacing="10dp" a:verticalSpacing="4dp""#;
    for (more, sides) in [
        ("", (110, 210)),
        (r#"a:stretchMode="none""#, (100, 190)),
        (r#"a:stretchMode="spacingWidth""#, (115, 205)),
        (r#"a:stretchMode="spacingWidthUniform""#, (114, 204)),
        (r#"a:stretchMode="none" a:layoutDirection="rtl""#, (130, 220)),
    ] {
        let grid = kind("GridView", 10_000_000, &format!("{columns} {more}"));
        assert_eq!(
            (grid.frame_of(4), grid.get().visible_positions()),
            (Rect::new(sides.0, 52, sides.1, 100), 0..15),
            "{more}"
        );
    }
}

#[test]
fn keys_cross_a_grid_and_reach_its_short_last_line() {
    use KeyCode::{DpadDown as Down, DpadLeft as Left, DpadRight as Right, Enter, MoveEnd};
    let mut grid = kind("GridView", 7, r#"a:numColumns="3""#);
    assert_eq!(grid.keys(&[Down, Right, Right, Right, Down]), Some(5));
    assert_eq!(grid.keys(&[Down, Left, Enter]), Some(6));
    grid.screen.tap(160, 60);
    assert_eq!(grid.clicks(), [6, 4]);
    grid.change(|this| this.count = 10_000_000);
    assert_eq!((grid.keys(&[Down, MoveEnd]), grid.last()), (Some(9_999_999), (9_999_999, 240)));
}

#[test]
fn a_recycler_view_runs_sideways_and_backwards() {
    for (more, start, key) in
        [("", 1, KeyCode::DpadRight), (r#"a:layoutDirection="rtl""#, 319, KeyCode::DpadLeft)]
    {
        let mut list = kind(RECYCLER, 100, &format!(r#"a:orientation="horizontal" {more}"#));
        assert_eq!(list.frame_of(0), Rect::new(0, 0, 320, 48), "match_parent is the list's length");
        list.screen.drag((320 - start, 20), (start, 20), 12);
        assert_eq!(list.frame_of(1).left.abs(), 10);
        assert_eq!(list.keys(&[key, key, key]), Some(2));
    }
    let mut chat = kind(RECYCLER, 100, r#"app:reverseLayout="true""#);
    assert_eq!((chat.frame_of(0).bottom, chat.keys(&[KeyCode::DpadUp; 3])), (240, Some(2)));
}

#[test]
fn a_gallery_and_a_pager_come_to_rest_on_a_row() {
    let centre = |list: &List| {
        let frame = list.frame_of(list.get().selected_item_position().unwrap());
        (frame.left + frame.right + 1) / 2
    };
    let mut gallery = kind("Gallery", 50, "");
    assert_eq!((gallery.get().selected_item_position(), centre(&gallery)), (Some(0), 160));
    gallery.screen.tap(260, 120);
    assert_eq!((gallery.keys(&[]), centre(&gallery), gallery.clicks()), (Some(1), 160, vec![1]));
    gallery.screen.drag((300, 120), (20, 120), 0);
    let flung = gallery.keys(&[]).unwrap();
    assert!(flung > 4 && centre(&gallery) == 160);
    assert_eq!(gallery.keys(&[KeyCode::DpadLeft; 3]), Some(flung - 2));

    let mut pager = kind("androidx.viewpager2.widget.ViewPager2", 50, "");
    for (pause, page) in [(12, 0), (0, 1), (0, 2)] {
        pager.screen.drag((220, 120), (100, 120), pause);
        assert_eq!((pager.keys(&[]), pager.frame_of(page)), (Some(page), Rect::new(0, 0, 320, 240)));
    }
}

#[test]
fn headers_and_footers_scroll_with_the_rows_and_have_no_positions() {
    let mut list = List::of(20, r#"a:choiceMode="singleChoice""#);
    let (header, footer) =
        (list.add_fixed(ListView::add_header_view), list.add_fixed(ListView::add_footer_view));
    list.screen.settle();
    assert_eq!((list.first(), list.get().count()), ((0, 101), 20));
    [50, 120].into_iter().for_each(|y| list.screen.tap(50, y));
    assert_eq!((list.clicks(), list.get().checked_item_position()), (vec![0], Some(0)));
    list.edit(|list| list.set_selection(99));
    assert_eq!((list.last(), list.screen.ui.view(footer).frame().bottom), ((19, 139), 240));
    assert!(!list.screen.ui.view(header).is_visible());
    list.screen.update(|_, cx| cx.remove_view(header));
    list.change(|this| this.count = 1);
    assert_eq!((list.first(), list.screen.ui.view(footer).frame().top), ((0, 0), PITCH));
}

#[test]
fn rows_glide_and_fade_and_choices_follow_their_items() {
    let mut list = List::of(100, r#"a:choiceMode="multipleChoice""#);
    list.edit(|list| [1, 3].into_iter().for_each(|position| list.set_item_checked(position, true)));
    let (third, before) = (list.get().row_at(2).unwrap(), list.screen.pixels.clone());
    let pose = |list: &List, position| {
        list.screen
            .ui
            .view(list.get().row_at(position).unwrap())
            .pose()
            .map(|pose| (pose.matrix.ty, pose.alpha))
    };
    list.screen.run(|this, _| this.count -= 1);
    list.edit(|list| list.notify_item_removed(1));
    assert_eq!(
        (list.get().row_at(1), pose(&list, 0), pose(&list, 4)),
        (Some(third), None, Some((49.0, 1.0)))
    );
    assert_eq!(list.screen.pixel(5, 70), before.pixel(5, 70).unwrap(), "the removed row is yet to fade");
    list.screen.frames(6);
    assert!(list.screen.equals_full_redraw());
    list.screen.settle();
    list.screen.run(|this, _| this.count += 2);
    list.edit(|list| list.notify_item_range_inserted(0..2));
    assert_eq!([pose(&list, 0), pose(&list, 2)], [Some((0.0, 0.0)), Some((-98.0, 1.0))]);
    list.edit(|list| list.notify_item_moved(4, 0));
    list.screen.settle();
    assert!(list.get().checked_item_positions().eq([0]) && list.screen.equals_full_redraw());

    list.edit(|list| list.set_selection(50));
    list.screen.run(|this, _| this.count += 5);
    list.edit(|list| list.notify_item_range_inserted(10..15));
    assert_eq!(list.first(), (55, 0), "what shows stays in place");
}

#[test]
fn a_smooth_scroll_arrives_however_far_it_goes() {
    let mut list = List::of(10_000_000, "");
    for (position, top) in [(8, 192), (9_000_000, 192), (3, 0)] {
        list.edit(|list| list.smooth_scroll_to_position(position));
        assert!(list.get().row_at(position).is_none());
        list.screen.settle();
        assert_eq!(list.frame_of(position).top, top);
    }
}

#[test]
fn the_fast_scroller_is_only_there_while_it_shows() {
    let mut list = List::of(1_000_000, r#"a:fastScrollEnabled="true""#);
    list.screen.settle();
    list.screen.drag((310, 20), (310, 116), 12);
    assert_eq!(list.first().0, 0);
    list.edit(|list| list.scroll_list_by(1));
    list.screen.drag((310, 20), (310, 116), 0);
    assert_eq!((list.first().0, list.clicks()), (499_997, vec![]));
    list.screen.drag((310, 120), (310, 239), 0);
    list.screen.settle();
    assert!(list.last() == (999_999, 240) && list.screen.equals_full_redraw());
}

#[test]
fn groups_open_and_close_and_report_their_children() {
    type Groups = Vec<Vec<String>>;
    let groups: Groups = vec![vec!["a".into(), "b".into()], vec![], vec!["c".into()]];
    let mut screen = Screen::new((groups, Vec::new()), r#"<ExpandableListView a:id="@+id/list" MxM />"#);
    let list = screen.view::<ExpandableListView>("list");
    let adapter = ExpandableAdapter::new(|this: &(Groups, Vec<_>)| &this.0, |group| group)
        .with_group_row(R::layout::simple_expandable_list_item_1, |_, row, cx| {
            cx.edit(row.text1).set_text(row.position().to_string())
        })
        .with_child_row(R::layout::simple_list_item_1, |name, row, cx| cx.edit(row.text1).set_text(name));
    screen.update(|_, cx| {
        cx.set_expandable_adapter(list, adapter);
        cx.on_child_click(list, |this, _, group, child| this.1.push((group, child)));
    });
    for (row, shown) in [(2, "012c"), (0, "0ab12"), (2, "0ab12"), (0, "012c"), (3, "012c")] {
        screen.tap(100, row * PITCH + 20);
        screen.settle();
        assert_eq!(screen.ui.view(list).children().map(|row| screen.text(row)).collect::<String>(), shown);
    }
    assert_eq!(screen.run(|this, _| this.1.clone()), [(0, 1), (2, 0)]);
    screen.run(|this, _| this.0.truncate(1));
    screen.tap(100, 3 * PITCH + 20);
    screen.update(|_, cx| cx.edit(list).set_group_expanded(usize::MAX, true));
    assert_eq!(screen.ui.get(list).count(), 1);
}

fn position() -> impl Strategy<Value = usize> {
    prop_oneof![4 => 0..12_usize, 1 => 0..400_usize, 1 => Just(usize::MAX)]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 96, rng_seed: proptest::test_runner::RngSeed::Fixed(8), ..ProptestConfig::default() })]

    #[test]
    fn false_notices_and_silent_changes_do_no_harm(which in 0..5_usize, steps in prop::collection::vec((0..13, position(), position()), 1..30)) {
        let (tag, attributes) = [
            ("ListView", r#"a:fastScrollAlwaysVisible="true" a:choiceMode="multipleChoice""#),
            ("GridView", r#"a:numColumns="3" a:stackFromBottom="true""#),
            (RECYCLER, r#"a:orientation="horizontal" app:spanCount="2" a:layoutDirection="rtl""#),
            ("Gallery", ""),
            ("androidx.viewpager2.widget.ViewPager2", ""),
        ][which];
        let mut list = kind(tag, 30, attributes);
        for (step, a, b) in steps {
            let (x, y) = ((a % 13 * 26) as i32, (b % 12 * 20) as i32);
            match step {
                0 => list.screen.run(|this, _| this.count = a % 1000),
                1 => list.screen.ui.edit(list.view).notify_item_range_inserted(a..b),
                2 => list.screen.ui.edit(list.view).notify_item_range_removed(a..b),
                3 => list.edit(|list| list.notify_item_moved(a, b)),
                4 => list.edit(|list| list.smooth_scroll_to_position(a)),
                5 => list.edit(|list| list.set_selection(a)),
                6 => list.screen.drag((x, y), (320 - x, 240 - y), 0),
                7 => list.screen.tap(x, y),
                8 => list.screen.press([KeyCode::DpadDown, KeyCode::DpadRight, KeyCode::PageDown, KeyCode::Enter][a % 4]),
                9 => _ = list.add_fixed(ListView::add_header_view),
                10 => _ = list.add_fixed(ListView::add_footer_view),
                11 => list.screen.touch(MotionAction::Cancel, x, y),
                _ => list.screen.frames(a % 5),
            }
        }
        list.change(|_| ());
        list.screen.settle();
        prop_assert!(list.screen.equals_full_redraw());
        for position in list.get().visible_positions() {
            prop_assert_eq!(list.screen.text(list.get().row_at(position).unwrap()), format!("{position:08}"));
        }
    }
}
