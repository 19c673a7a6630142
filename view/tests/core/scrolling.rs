//! Scrolling views, scrollbars and fading edges.

use viewloom_graphics::{Color, LayoutDirection};
use viewloom_input::KeyCode;
use viewloom_input::MotionAction::{Down, Move, Scroll, Up};
use viewloom_view::*;

use crate::support::*;

/// A window-sized scroll view over blue content `length` long.
fn scroller(length: i32) -> (Stage, Handle<ScrollView>, Handle) {
    let mut stage = Stage::new();
    let view = stage.with(|cx| cx.create::<ScrollView>());
    stage.place(stage.root, view.any(), [0, 0, 100, 100]);
    let content = stage.block(view.any(), [0, 0, 100, 0], BLUE);
    stage.ui.edit(content).set_layout_params(LayoutParams::new(100, LayoutSize::WrapContent));
    stage.leaf(content, [0, 0, 1, length]);
    stage.frame();
    (stage, view, content)
}

fn position<T>(stage: &Stage, view: Handle<T>) -> i32 {
    stage.ui.view(view).scroll().y
}

fn come_to_rest(stage: &mut Stage) {
    for _ in 0..1000 {
        stage.wait(16);
        stage.frame();
    }
    assert_eq!(stage.tree.next_frame(&stage.ui), None);
}

#[test]
fn a_drag_past_the_slop_scrolls_and_clicks_nothing() {
    let (mut stage, view, content) = scroller(1000);
    stage.button(content, [0, 0, 100, 100], "click");
    for (action, y) in
        [(Down, 80), (Move, 73), (Up, 73), (Down, 80), (Move, 70), (Move, 40), (Move, 40), (Up, 40)]
    {
        stage.touch(action, 50, y);
        stage.wait(200);
    }
    come_to_rest(&mut stage);
    assert_eq!((stage.log.take().len(), position(&stage, view)), (1, 30));
}

#[test]
fn a_fling_carries_on_to_the_end_and_a_touch_catches_it() {
    let (mut stage, view, content) = scroller(400);
    stage.button(content, [0, 0, 100, 400], "click");
    let fling = |stage: &mut Stage, ys: [i32; 5]| {
        for (action, y) in [Down, Move, Move, Move, Up].into_iter().zip(ys) {
            stage.wait(8);
            stage.touch(action, 50, y);
        }
    };
    fling(&mut stage, [90, 70, 50, 30, 10]);
    come_to_rest(&mut stage);
    assert_eq!(position(&stage, view), 300);

    fling(&mut stage, [10, 30, 50, 70, 90]);
    stage.wait(32);
    stage.tap(50, 50);
    come_to_rest(&mut stage);
    assert!((1..260).contains(&position(&stage, view)) && stage.log.take().is_empty());
}

#[test]
fn the_wheel_and_code_scroll_within_the_content() {
    let (mut stage, view, _) = scroller(200);
    let down_a_notch = stage.event(Scroll, 50, 50).with_scroll(0.0, -1.0);
    assert_eq!(
        [(); 3].map(|()| (stage.send(&down_a_notch), position(&stage, view))),
        [(true, 64), (true, 100), (false, 100)]
    );
    stage.ui.edit(view).scroll_to(0, -50);
    assert_eq!(position(&stage, view), 0);
    stage.ui.edit(view).smooth_scroll_to(i32::MAX);
    come_to_rest(&mut stage);
    assert_eq!(position(&stage, view), 100);
}

#[test]
fn keys_alone_reach_everything_in_long_content() {
    // INP-4
    let (mut stage, view, content) = scroller(600);
    let [first, last] = [10, 400].map(|top| stage.button(content, [0, top, 50, 20], "click"));
    stage.press(KeyCode::DpadDown);
    assert_eq!(stage.focused(), Some(first));
    let mut visited = Vec::new();
    while stage.press(KeyCode::DpadDown) {
        visited.push(stage.focused().unwrap());
    }
    visited.dedup();
    assert_eq!((visited, position(&stage, view)), (vec![view.any(), last, view.any()], 500));
    stage.ui.request_focus(first);
    assert_eq!(position(&stage, view), 10);
}

#[test]
fn right_to_left_content_starts_at_the_right() {
    let mut stage = Stage::new();
    stage.ui.edit(stage.root).set_layout_direction(LayoutDirection::Rtl);
    let view = stage.with(|cx| cx.create::<HorizontalScrollView>());
    stage.place(stage.root, view.any(), [0, 0, 100, 100]);
    let content = stage.group(view.any(), [0, 0, 0, 100]);
    stage.leaf(content, [0, 0, 300, 1]);
    stage.frame();
    assert_eq!(stage.ui.view(view).scroll().x, 200);
}

fn thumb(stage: &mut Stage) -> Vec<i32> {
    (0..100).filter(|y| stage.pixel(98, *y) == RED).collect()
}

#[test]
fn the_thumb_shows_the_visible_part_and_cannot_be_dragged() {
    // VIEW-44, VIEW-45, VIEW-46
    for (length, scroll, expected) in
        [(100, 0, 0..0), (400, 0, 0..25), (400, 150, 38..63), (10_000, 9900, 92..100)]
    {
        let (mut stage, view, _) = scroller(length);
        stage
            .ui
            .edit(view)
            .set_scrollbars(Scrollbars::new(4).with_bar(Axis::Vertical, RED, None).without_fade());
        stage.ui.edit(view).scroll_to(0, scroll);
        assert_eq!(thumb(&mut stage), expected.collect::<Vec<_>>());
    }
}

#[test]
fn scrollbars_appear_on_a_scroll_and_fade() {
    // VIEW-47
    let (mut stage, view, _) = scroller(400);
    stage.ui.edit(view).set_scrollbars(Scrollbars::new(4).with_bar(Axis::Vertical, RED, None));
    assert_eq!(stage.pixel(98, 10), BLUE);
    stage.ui.edit(view).scroll_to(0, 1);
    let [shown, still, half, gone] = [0, 300, 125, 125].map(|millis| {
        stage.wait(millis);
        stage.pixel(98, 10)
    });
    assert_eq!([shown, still, gone], [RED, RED, BLUE]);
    assert!((half.to_argb() & 0xff).abs_diff(0x80) <= 2, "{half:?}");
    assert_eq!(stage.tree.next_frame(&stage.ui), None);
}

#[test]
fn an_edge_fades_only_where_there_is_more() {
    // VIEW-48, VIEW-49
    let (mut stage, view, _) = scroller(400);
    let redness = |stage: &mut Stage| [0, 50, 99].map(|y| stage.pixel(50, y).to_argb() >> 16 & 0xff > 0xe0);
    assert_eq!(redness(&mut stage), [false; 3]);
    stage.ui.edit(view).set_fading_edges(FadingEdges::new(Axis::Vertical, 500));
    assert_eq!(redness(&mut stage), [false, false, true]);
    stage.ui.edit(view).scroll_to(0, 150);
    assert_eq!(redness(&mut stage), [true, false, true]);
    stage.ui.edit(view).set_fading_edges(FadingEdges::new(Axis::Vertical, 12).with_solid_color(Color::BLACK));
    assert!(stage.pixel(50, 0).to_argb() & 0xff_ffff < 0x20);
}
