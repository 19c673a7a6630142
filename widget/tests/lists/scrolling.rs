//! Dragging, flinging, the wheel, and very long lists.

use viewloom_graphics::Color;
use viewloom_input::MotionAction;
use viewloom_widget::events::VisibleItemsChanged;

use crate::screen::{HEIGHT, WIDTH};
use crate::{List, PITCH};

#[test]
fn a_drag_moves_the_rows_with_the_finger_and_clicks_nothing() {
    let mut list = List::of(100, "");
    list.screen.drag((50, 200), (50, 200 - 8 - 2 * PITCH - 5), 12);
    list.screen.settle();
    assert_eq!(list.first(), (2, -5));
    list.screen.drag((50, 10), (50, 230), 12);
    assert_eq!((list.first(), list.clicks()), ((0, 0), vec![]));
}

#[test]
fn a_fling_glides_on_until_it_is_caught_or_reaches_the_end() {
    let mut list = List::of(12, "");
    list.screen.drag((50, 230), (50, 10), 0);
    list.screen.tap(50, 100);
    let caught = list.first();
    list.screen.settle();
    assert_eq!((list.first(), list.clicks()), (caught, vec![]));
    list.screen.drag((50, 10), (50, 200), 0);
    assert_ne!(list.first(), (0, 0));
    list.screen.settle();
    assert_eq!(list.first(), (0, 0));
}

#[test]
fn a_fling_allocates_nothing() {
    let mut list = List::of(10_000_000, "");
    let allocations = [(); 4].map(|()| {
        list.edit(|list| list.set_selection(0));
        list.screen.drag((50, 230), (50, 10), 0);
        let before = list.first().0;
        let allocations = allocation_counter::measure(|| list.screen.frames(30)).count_total;
        assert!(list.first().0 > before + 5);
        allocations
    });
    // The first flings fill the pool of rows and the cache of glyphs.
    assert_eq!(allocations[2..], [0, 0]);
}

#[test]
fn the_wheel_scrolls_and_is_passed_on_at_the_end() {
    let mut list = List::of(100, "");
    let mut turn = |notches: f32| {
        let event = list.screen.motion(MotionAction::Scroll, 50, 50).with_scroll(0.0, notches);
        let consumed = list.screen.tree.dispatch_motion(&mut list.screen.ui, &event);
        list.screen.frame();
        (consumed, list.first())
    };
    assert_eq!(
        [turn(1.0), turn(-1.0), turn(f32::MAX)],
        [(false, (0, 0)), (true, (1, PITCH - 64)), (true, (0, 0))]
    );
}

#[test]
fn the_longest_lists_have_as_few_views_as_a_short_one_and_an_end() {
    let views = [100, 10_000_000, usize::MAX].map(|count| {
        let mut list = List::of(count, "");
        list.edit(|list| list.set_selection(count / 2));
        assert_eq!((list.first(), list.last()), ((count / 2, 0), (count / 2 + 4, 5 * PITCH - 1)));
        list.edit(|list| list.set_selection(usize::MAX));
        assert_eq!(list.last(), (count - 1, HEIGHT));
        list.screen.ui.view_count()
    });
    assert_eq!(views, [views[0]; 3]);
}

#[test]
fn a_far_scroll_skips_the_rows_between() {
    let mut list = List::of(10_000_000, "");
    list.edit(|list| list.scroll_list_by(5_000_000 * PITCH + 3));
    assert_eq!(list.first(), (5_000_000, -3));
    list.edit(|list| list.scroll_list_by(i32::MAX));
    assert_eq!(list.last(), (9_999_999, HEIGHT));
    list.edit(|list| list.scroll_list_by(i32::MIN));
    assert_eq!(list.first(), (0, 0));
}

#[test]
fn stacked_rows_sit_at_the_bottom_and_a_transcript_follows_only_from_there() {
    let mut list = List::of(2, r#"a:stackFromBottom="true" a:transcriptMode="normal""#);
    assert_eq!(list.last(), (1, HEIGHT));
    list.change(|this| this.count = 50);
    assert_eq!(list.last(), (49, HEIGHT));
    list.edit(|list| list.set_selection(10));
    list.change(|this| this.count = 60);
    assert_eq!(list.first(), (10, 0));
    assert_eq!(List::of(50, r#"a:stackFromBottom="true""#).last(), (49, HEIGHT));
}

#[test]
fn unclipped_padding_is_filled_with_rows() {
    let mut list = List::of(100, r#"a:paddingTop="60px" a:clipToPadding="false""#);
    assert_eq!(list.first(), (0, 60));
    list.edit(|list| list.set_selection(10));
    assert_eq!(list.first(), (8, 60 - 2 * PITCH));
}

#[test]
fn the_listener_hears_which_rows_show() {
    let mut list = List::of(100, "");
    list.screen.run(|_, cx| {
        cx.on_event(list.view, |this, _, now: &VisibleItemsChanged| this.clicks.push(now.visible.end))
    });
    for distance in [1, 10, 1, PITCH] {
        list.edit(|list| list.scroll_list_by(distance));
    }
    assert_eq!(list.clicks(), [6, 7]);
}

#[test]
fn the_scrollbar_and_fading_edges_say_where_there_is_more() {
    const RED: Color = Color::rgb(0xFF0000);
    let attributes = r##"a:fadeScrollbars="false" a:scrollbarThumbVertical="@android:color/black" a:divider="#F00"
        a:dividerHeight="1px" a:requiresFadingEdge="vertical" a:fadingEdgeLength="100px""##;
    for (direction, x) in [("ltr", WIDTH - 2), ("rtl", 1)] {
        let mut list = List::of(usize::MAX, &format!(r#"{attributes} a:layoutDirection="{direction}""#));
        // VIEW-46, VIEW-49
        let thumb =
            |list: &List| [2, HEIGHT / 2, HEIGHT - 2].map(|y| list.screen.pixel(x, y) == Color::BLACK);
        assert_eq!(thumb(&list), [true, false, false]);
        assert_eq!([48, 195].map(|y| list.screen.pixel(150, y) == RED), [true, false]);
        list.edit(|list| list.set_selection(usize::MAX / 2));
        assert_eq!(thumb(&list), [false, true, false]);
        list.edit(|list| list.set_selection(usize::MAX));
        assert_eq!(thumb(&list), [false, false, true]);
        assert_eq!([44, 191].map(|y| list.screen.pixel(150, y) == RED), [false, true]);
    }
}
