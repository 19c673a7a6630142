//! Touch, hover and the wheel. The conformance vectors cover the same rules in far more combinations.

use viewloom_graphics::Rect;
use viewloom_input::MotionAction::{self, *};
use viewloom_input::{MotionEvent, Pointer};
use viewloom_resources::StateSet;
use viewloom_view::*;

use crate::support::*;

/// Logs the view's touches with their positions, and answers `consumes`.
fn listen(stage: &mut Stage, view: Handle, name: &'static str, consumes: bool) {
    stage.with(|cx| {
        cx.on_touch(view, move |log, _, event| {
            let at = if event.action() == Cancel {
                String::new()
            } else {
                format!(" {},{}", event.x().round(), event.y().round())
            };
            log.push(format!("{name} {:?}{at}", event.action()));
            consumes
        });
    });
}

/// A frame that intercepts one kind of event.
struct Interceptor(FrameLayout, Option<MotionAction>, bool);

impl View for Interceptor {
    fn base(&self) -> Option<&dyn View> {
        Some(&self.0)
    }
    fn base_mut(&mut self) -> Option<&mut dyn View> {
        Some(&mut self.0)
    }
    fn on_intercept_touch_event(&mut self, _: &mut EventCx<'_>, event: &MotionEvent) -> bool {
        Some(event.action()) == self.1
    }
    fn delays_child_press(&self) -> bool {
        self.2
    }
}

#[test]
fn the_topmost_view_that_consumes_the_down_gets_the_gesture_wherever_it_goes() {
    // INP-45, INP-47, INP-50
    let mut stage = Stage::new();
    let [lower, upper, hidden] = [(); 3].map(|()| stage.leaf(stage.root, [10, 10, 20, 20]));
    stage.ui.edit(hidden).set_visibility(Visibility::Invisible);
    for (view, name, consumes) in [
        (stage.root, "root", true),
        (lower, "lower", true),
        (upper, "upper", false),
        (hidden, "hidden", true),
    ] {
        listen(&mut stage, view, name, consumes);
    }
    stage.touch(Down, 10, 10);
    listen(&mut stage, lower, "lower", false);
    assert!(!stage.touch(Up, 90, 90));
    assert_eq!(stage.log.take(), ["upper Down 0,0", "lower Down 0,0", "lower Up 80,80"]);
}

#[test]
fn coordinates_undo_scroll_and_transform() {
    // INP-46, VIEW-41
    let mut stage = Stage::new();
    let view = stage.leaf(stage.root, [20, 20, 40, 20]);
    listen(&mut stage, view, "view", true);
    stage.ui.edit(stage.root).scroll_to(10, 0);
    stage.ui.edit(view).set_rotation(90.0);
    assert!(!stage.touch(Down, 12, 30));
    assert!(stage.touch(Down, 35, 12));
    assert_eq!(stage.log.take(), ["view Down 2,5"]);
}

#[test]
fn intercepting_cancels_the_child_unless_it_has_forbidden_that_in_this_gesture() {
    // INP-44, INP-48, INP-49, INP-51
    let mut stage = Stage::new();
    let group =
        stage.add(stage.root, Interceptor(FrameLayout::default(), Some(Move), false), [0, 0, 50, 50]).any();
    let child = stage.leaf(group, [0, 0, 50, 50]);
    listen(&mut stage, group, "group", true);
    listen(&mut stage, child, "child", true);
    stage.touch(Down, 1, 1);
    stage.ui.request_disallow_intercept_touch_event(child, true);
    for action in [Move, Down, Move, Move] {
        stage.touch(action, 1, 1);
    }
    let expected = [
        "child Down 1,1",
        "child Move 1,1",
        "child Cancel",
        "child Down 1,1",
        "child Cancel",
        "group Move 1,1",
    ];
    assert_eq!(stage.log.take(), expected);
}

#[test]
fn each_finger_goes_to_its_own_view_unless_splitting_is_off() {
    // INP-52
    for (split, second) in [(true, "right Down 10,5"), (false, "left PointerDown(1) 5,5")] {
        let mut stage = Stage::new();
        stage.ui.edit(stage.root).set_motion_event_splitting_enabled(split);
        for (x, name) in [(0, "left"), (50, "right")] {
            let view = stage.leaf(stage.root, [x, 0, 50, 50]);
            listen(&mut stage, view, name, true);
        }
        stage.touch(Down, 5, 5);
        let now = stage.clock.now();
        stage.send(&MotionEvent::new(
            PointerDown(1),
            now,
            now,
            &[Pointer::new(0, 5.0, 5.0), Pointer::new(1, 60.0, 5.0)],
        ));
        assert_eq!(stage.log.take()[1], second);
    }
}

#[test]
fn a_disabled_or_obscured_view_does_not_react() {
    // INP-53, INP-54
    let mut stage = Stage::new();
    let button = stage.button(stage.root, [0, 0, 50, 50], "click");
    listen(&mut stage, button, "listener", false);
    stage.ui.edit(button).set_filter_touches_when_obscured(true);
    assert!(!stage.send(&stage.event(Down, 5, 5).with_obscured(true)));
    stage.ui.edit(button).set_enabled(false);
    assert!(stage.touch(Down, 5, 5));
    stage.tap(5, 5);
    assert!(stage.log.take().is_empty());
}

#[test]
fn a_delegate_enlarges_a_touch_area() {
    // INP-55
    let mut stage = Stage::new();
    let small = stage.button(stage.root, [20, 20, 4, 4], "click");
    stage.ui.edit(stage.root).set_touch_delegate(Rect::new(0, 0, 50, 50), small);
    stage.tap(45, 45);
    stage.tap(55, 45);
    stage.touch(Down, 45, 45);
    stage.touch(Move, 70, 45);
    stage.touch(Up, 70, 45);
    stage.wait(100);
    assert_eq!(stage.log.take(), ["click"]);
}

#[test]
fn in_a_scrolling_container_a_press_shows_late_and_a_quick_tap_briefly() {
    // INP-1, INP-56, INP-58
    let mut stage = Stage::new();
    let scroller =
        stage.add(stage.root, Interceptor(FrameLayout::default(), None, true), [0, 0, 50, 50]).any();
    let button = stage.button(scroller, [0, 0, 50, 50], "click");
    let mut pressed_after = |action: Option<MotionAction>, millis| {
        action.map(|action| stage.touch(action, 5, 5));
        stage.wait(millis);
        stage.ui.view(button).is_pressed()
    };
    assert_eq!(
        [pressed_after(Some(Down), 99), pressed_after(None, 1), pressed_after(Some(Up), 0)],
        [false, true, false]
    );
    assert_eq!(
        [pressed_after(Some(Down), 10), pressed_after(Some(Up), 63), pressed_after(None, 1)],
        [false, true, false]
    );
    assert_eq!(stage.log.take(), ["click", "click"]);
}

#[test]
fn sliding_past_the_slop_ends_the_press_for_good() {
    // INP-56, INP-57
    for (furthest, clicks) in [(57, 1), (58, 0)] {
        let mut stage = Stage::new();
        stage.button(stage.root, [0, 0, 50, 50], "click");
        for (action, x) in [(Down, 5), (Move, furthest), (Move, 5), (Up, 5)] {
            stage.touch(action, x, 5);
        }
        stage.wait(0);
        assert_eq!(stage.log.take().len(), clicks);
    }
}

#[test]
fn a_view_that_takes_focus_on_a_tap_does_not_click_on_it() {
    // INP-58, INP-43
    let mut stage = Stage::new();
    let field = stage.button(stage.root, [0, 0, 50, 50], "click");
    stage.ui.edit(field).set_focusable_in_touch_mode(true);
    stage.tap(5, 5);
    assert_eq!((stage.focused(), stage.log.take().len()), (Some(field), 0));
    stage.tap(5, 5);
    assert_eq!(stage.log.take(), ["click"]);
}

#[test]
fn a_long_click_replaces_the_click_only_if_consumed_and_is_cancelled_with_its_view() {
    // INP-59, INP-60
    let interruptions: [fn(&mut Stage, Handle); 4] = [
        |_, _| (),
        |stage, view| stage.ui.edit(view).set_enabled(false),
        |stage, view| stage.ui.detach_view(view),
        |stage, _| stage.tree.set_window_focused(&mut stage.ui, false),
    ];
    for (consumes, interruption, expected) in
        [(true, 0, "long"), (false, 0, "long click"), (true, 1, ""), (true, 2, ""), (true, 3, "")]
    {
        let mut stage = Stage::new();
        let button = stage.button(stage.root, [0, 0, 50, 50], "click");
        stage.with(|cx| {
            cx.on_long_click(button, move |log, _| {
                log.push("long");
                consumes
            });
        });
        stage.touch(Down, 5, 5);
        stage.wait(499);
        interruptions[interruption](&mut stage, button);
        stage.wait(1);
        stage.touch(Up, 5, 5);
        stage.wait(0);
        assert_eq!(stage.log.take().join(" "), expected);
    }
}

#[test]
fn hover_follows_the_mouse_and_ends_with_its_view() {
    let mut stage = Stage::new();
    let buttons = [0, 50].map(|x| stage.button(stage.root, [x, 0, 50, 50], "click"));
    let hovered = |stage: &Stage| buttons.map(|view| stage.ui.view(view).state().contains(StateSet::HOVERED));
    for (action, x, y, expected) in [
        (HoverEnter, 5, 5, [true, false]),
        (HoverMove, 55, 5, [false, true]),
        (HoverMove, 55, 90, [false; 2]),
        (HoverMove, 5, 5, [true, false]),
    ] {
        stage.touch(action, x, y);
        assert_eq!(hovered(&stage), expected);
    }
    stage.ui.detach_view(buttons[0]);
    assert_eq!(hovered(&stage), [false; 2]);
}

#[test]
fn a_view_disabled_before_its_press_shows_is_never_pressed() {
    // INP-60
    let mut stage = Stage::new();
    let scroller =
        stage.add(stage.root, Interceptor(FrameLayout::default(), None, true), [0, 0, 50, 50]).any();
    let button = stage.button(scroller, [0, 0, 50, 50], "click");
    stage.touch(Down, 5, 5);
    stage.ui.edit(button).set_enabled(false);
    stage.touch(Up, 5, 5);
    stage.wait(1000);
    assert!(!stage.ui.view(button).is_pressed() && stage.log.take().is_empty());
}
