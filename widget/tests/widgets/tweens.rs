//! View animations, layout animations and animated changes of layout.

use viewloom_graphics::{Color, Matrix};
use viewloom_resources::AnimId;
use viewloom_view::animation::{
    AnimationOrder, Interpolator, LayoutAnimation, Length, Pose, Tween, load_tween,
};
use viewloom_view::events::{AnimationEvent, Clicked, LayoutAnimationEvent};
use viewloom_view::{Axis, FrameLayout, Handle, LinearLayout, PlainView, Visibility};

use crate::{Screen, ms, show};

const RED: Color = Color::rgb(0xFF_0000);
const BLUE: Color = Color::rgb(0x00_00FF);

fn square(id: &str, color: &str) -> String {
    format!(
        r#"<View a:id="@+id/{id}" a:layout_width="40dp" a:layout_height="40dp" a:background="{color}" a:clickable="true" />"#
    )
}

fn stage() -> (Screen, Handle<PlainView>) {
    let mut screen = show(&format!("{}{}", square("red", "#F00"), square("blue", "#00F")));
    let red = screen.view("red");
    (screen, red)
}

fn linear(tween: Tween) -> Tween {
    tween.with_duration(ms(160)).with_interpolator(Interpolator::Linear)
}

fn slide(x: Length, y: Length) -> Tween {
    linear(Tween::translate([Length::ZERO; 2], [x, y]))
}

fn shift<T>(screen: &Screen, view: Handle<T>) -> Option<(f32, f32)> {
    screen.ui.view(view).pose().map(|pose| (pose.matrix.tx, pose.matrix.ty))
}

#[test]
fn a_tween_moves_the_picture_and_leaves_layout_and_touch() {
    // VIEW-57, VIEW-58, VIEW-63
    let (mut screen, red) = stage();
    screen.listen(red, |_: &Clicked| "click");
    screen.ui.start_animation(red, slide(Length::OfParent(0.5), Length::OfSelf(1.0)).with_fill_after(true));
    screen.skip(ms(500));
    assert_eq!(shift(&screen, red), Some((0.0, 0.0)), "the clock starts at the first frame");
    screen.frames(2);
    assert_eq!(shift(&screen, red), Some((32.0, 8.0)));
    assert_eq!([screen.pixel(35, 20), screen.pixel(35, 44)], [RED, BLUE], "it keeps its place in the order");
    assert!(screen.equals_full_redraw());
    screen.settle();
    assert_eq!((screen.pixel(180, 60), screen.ui.view(red).frame().left), (RED, 0));
    screen.tap(180, 60);
    screen.tap(20, 20);
    assert_eq!(screen.heard(), [r#""click""#]);
    screen.ui.clear_animation(red);
    screen.settle();
    assert!(screen.pixel(20, 20) == RED && screen.equals_full_redraw());
}

#[test]
fn fills_decide_what_shows_before_and_after() {
    // VIEW-60
    let (mut screen, red) = stage();
    let away = linear(Tween::translate(
        [Length::Pixels(100.0), Length::ZERO],
        [Length::Pixels(200.0), Length::ZERO],
    ));
    for (fills, x) in [(true, 100.0), (false, 0.0)] {
        screen.ui.start_animation(red, away.clone().with_start_offset(ms(100)).with_fill_before(fills));
        screen.frames(2);
        assert_eq!(shift(&screen, red), Some((x, 0.0)));
        screen.settle();
        assert!(shift(&screen, red).is_none() && screen.pixel(20, 20) == RED && screen.equals_full_redraw());
    }
}

#[test]
fn a_set_from_xml_multiplies_its_parts_and_reports_repeats() {
    // VIEW-61, VIEW-62
    let set = r#"<set a:interpolator="@android:anim/linear_interpolator">
        <alpha a:fromAlpha="1" a:toAlpha="0" a:duration="160" a:repeatCount="1" a:repeatMode="reverse" />
        <alpha a:fromAlpha="0.5" a:toAlpha="0.5" a:duration="16" />
        <translate a:toXDelta="200%" a:duration="160" /></set>"#;
    let mut screen = Screen::with_files(Vec::new(), "", &[("anim/it.xml", set)], &square("red", "#F00"));
    let red = screen.view::<PlainView>("red");
    screen.listen(red, |event: &AnimationEvent| *event);
    screen.update(|_, cx| {
        let tween = load_tween(cx.context().theme(), cx.context().resources().find::<AnimId>("it").unwrap());
        cx.start_animation(red, tween.unwrap());
    });
    screen.frames(5);
    assert_eq!(screen.ui.view(red).pose(), Some(Pose { matrix: Matrix::translate(40.0, 0.0), alpha: 0.25 }));
    screen.frames(14);
    assert_eq!(screen.heard(), ["Started", "Repeated"]);
    screen.frame();
    assert_eq!(screen.heard(), ["Ended"]);
}

#[test]
fn a_removed_view_plays_on_over_its_siblings_and_takes_no_touch() {
    // VIEW-63
    let (mut screen, red) = stage();
    let blue = screen.view::<PlainView>("blue");
    screen.listen(blue, |_: &Clicked| "blue");
    screen.ui.start_animation(red, slide(Length::Pixels(20.0), Length::ZERO));
    screen.ui.remove_view(red);
    screen.frames(3);
    assert_eq!([screen.pixel(2, 20), screen.pixel(20, 20)], [BLUE, RED]);
    screen.tap(20, 20);
    assert!(screen.heard() == [r#""blue""#] && screen.equals_full_redraw());
    screen.settle();
    assert!(screen.pixel(20, 20) == BLUE && screen.equals_full_redraw());
}

#[test]
fn a_static_pose_gives_way_to_a_running_animation() {
    // VIEW-64
    let (mut screen, red) = stage();
    screen.update(|_, cx| {
        cx.edit(red).set_static_pose(Pose { matrix: Matrix::translate(100.0, 0.0), alpha: 1.0 })
    });
    assert_eq!(screen.pixel(120, 20), RED);
    screen.ui.start_animation(red, slide(Length::ZERO, Length::ZERO));
    screen.frame();
    assert!(screen.pixel(20, 20) == RED && screen.equals_full_redraw());
    screen.settle();
    assert!(screen.pixel(120, 20) == RED && screen.equals_full_redraw());
}

/// For each visible child, the frame in which it starts to appear.
fn starts<T>(screen: &mut Screen, group: Handle<T>) -> Vec<usize> {
    let children: Vec<_> =
        screen.ui.view(group).children().filter(|child| screen.ui.view(*child).is_visible()).collect();
    let mut waits = vec![0; children.len()];
    for _ in 0..60 {
        screen.frame();
        for (child, wait) in children.iter().zip(&mut waits) {
            *wait += usize::from(screen.ui.view(*child).pose().is_some_and(|pose| pose.alpha == 0.0));
        }
    }
    waits.iter().map(|wait| wait - 1).collect()
}

#[test]
fn a_layout_animation_starts_the_children_in_turn_and_runs_once() {
    // VIEW-65, VIEW-66, VIEW-67
    let files = [
        ("anim/fade.xml", r#"<alpha a:fromAlpha="0" a:toAlpha="1" a:duration="160" />"#),
        ("anim/enter.xml", r#"<layoutAnimation a:animation="@anim/fade" />"#),
    ];
    let children = ["a", "b", "c", "d"].map(|id| square(id, "#F00")).concat();
    let views = format!(
        r#"<LinearLayout a:id="@+id/row" MxW a:layoutAnimation="@anim/enter">{children}</LinearLayout>"#
    );
    let mut screen = Screen::with_files(Vec::new(), "", &files, &views);
    let (row, second) = (screen.view::<LinearLayout>("row"), screen.view::<PlainView>("b"));
    assert_ne!(screen.pixel(20, 20), RED);
    screen.settle();
    screen.listen(row, |event: &LayoutAnimationEvent| *event);
    screen.update(|_, cx| cx.edit(second).set_visibility(Visibility::Gone));
    assert!(screen.heard().is_empty() && screen.pixel(20, 20) == RED);

    screen.run(|_, cx| cx.edit(row).schedule_layout_animation());
    assert_eq!(starts(&mut screen, row), [0, 5, 10]);
    assert_eq!(screen.heard(), ["Started", "Ended"]);
    screen.update(|_, cx| {
        cx.edit(row).schedule_layout_animation();
        cx.skip_view_animations(row);
    });
    assert_eq!(screen.pixel(20, 20), RED);
    let backwards = LayoutAnimation::new(linear(Tween::alpha(0.0, 1.0)))
        .with_delay(1.0)
        .with_order(AnimationOrder::Reverse);
    screen.run(|_, cx| cx.edit(row).set_layout_animation(backwards));
    assert_eq!(starts(&mut screen, row), [20, 10, 0]);
}

#[test]
fn a_grid_animation_goes_by_rows_and_columns() {
    // VIEW-66
    let cells = ["a", "b", "c", "d"].map(|id| square(id, "#F00")).concat();
    let mut screen =
        show(&format!(r#"<GridLayout a:id="@+id/grid" WxW a:columnCount="2">{cells}</GridLayout>"#));
    let grid = screen.view::<viewloom_view::GridLayout>("grid");
    let plain = LayoutAnimation::new(linear(Tween::alpha(0.0, 1.0))).with_grid_delays(0.2, 0.5);
    for (animation, expected) in [
        (plain.clone(), [0, 2, 5, 7]),
        (plain.clone().with_direction(true, true), [7, 5, 2, 0]),
        (plain.clone().with_priority(Axis::Horizontal), [0, 2, 4, 6]),
        (plain.with_priority(Axis::Vertical), [0, 10, 5, 15]),
    ] {
        screen.run(|_, cx| cx.edit(grid).set_layout_animation(animation));
        assert_eq!(starts(&mut screen, grid), expected);
    }
}

#[test]
fn changes_of_layout_fade_and_glide() {
    let children = format!("{}{}", square("red", "#F00"), square("blue", "#00F"));
    let mut screen = show(&format!(
        r#"<LinearLayout a:id="@+id/row" MxW a:animateLayoutChanges="true">{children}</LinearLayout>"#
    ));
    let (red, blue) = (screen.view::<PlainView>("red"), screen.view::<PlainView>("blue"));
    assert_eq!(screen.tree.next_frame(&screen.ui), None, "the first layout is not a change");
    for (visibility, from) in [(Visibility::Gone, 40.0), (Visibility::Visible, -40.0)] {
        screen.update(|_, cx| cx.edit(red).set_visibility(visibility));
        assert_eq!(shift(&screen, blue), Some((from, 0.0)));
        screen.frames(5);
        assert!(
            screen.ui.view(red).pose().is_some_and(|pose| (0.1..0.9).contains(&pose.alpha))
                && screen.equals_full_redraw()
        );
        screen.settle();
        assert!(shift(&screen, blue).is_none() && screen.equals_full_redraw());
    }
    screen.update(|_, cx| cx.remove_view(red));
    assert_eq!(screen.pixel(20, 20), RED);
    screen.settle();
    assert_eq!(screen.pixel(20, 20), BLUE);
}

#[test]
fn a_layout_names_its_click_listener() {
    let mut screen = show(r#"<FrameLayout a:id="@+id/frame" MxM a:onClick="save" />"#);
    let frame = screen.view::<FrameLayout>("frame");
    screen.run(|_, cx| {
        cx.on_named_click("save", move |heard, _, view| heard.push((view == frame).to_string()))
    });
    screen.tap(5, 5);
    assert_eq!(screen.heard(), ["true"]);
}
