//! Dispatching touches and the mouse.

use MotionAction::*;

use super::*;

const LEFT: Rect = Rect::new(0, 0, 50, 80);
const RIGHT: Rect = Rect::new(50, 0, 100, 80);
const NOTHING: [&str; 0] = [];

/// Two windows side by side, which are not touch-modal.
fn halves(desk: &Desk, flags: WindowFlags) -> [Pane; 2] {
    [LEFT, RIGHT]
        .map(|rect| desk.show(placed(desk.app(), rect).with_flags(flags | WindowFlags::NOT_TOUCH_MODAL), RED))
}

fn next_motion(pane: &Pane) -> MotionEvent {
    let motion = std::iter::from_fn(|| pane.channel.receive()).find_map(|event| match &event {
        WindowEvent::Input(input) => match input.event() {
            InputEvent::Motion(motion) => Some(motion.clone()),
            InputEvent::Key(_) => None,
        },
        _ => None,
    });
    motion.unwrap()
}

// INP-15, INP-20, WM-35
#[test]
fn a_gesture_follows_its_down_in_window_coordinates() {
    let desk = Desk::new();
    let [left, right] = halves(&desk, WindowFlags::empty());
    desk.touch(Down, &[(60, 5)]);
    [55, 45, 10].into_iter().for_each(|x| desk.touch(Move, &[(x, 5)]));
    desk.touch(Up, &[(10, 5)]);
    let (down, merged) = (next_motion(&right), next_motion(&right));
    assert_eq!((down.x(), down.raw_x(), down.is_obscured()), (10.0, 60.0, false));
    assert!(merged.history().map(|(_, pointer)| pointer.x).chain([merged.x()]).eq([5.0, -5.0, -40.0]));
    assert_eq!((right.input(), left.input()), (vec!["Up -40,5".into()], vec![]));
    assert!(desk.server.is_input_idle());
}

// INP-19, INP-21, WM-34
#[test]
fn a_modal_window_takes_every_touch_and_a_watcher_hears_of_those_it_misses() {
    let desk = Desk::new();
    let mut dialog = desk.show(placed(desk.app(), RIGHT), RED);
    let watching = WindowFlags::NOT_FOCUSABLE | WindowFlags::WATCH_OUTSIDE_TOUCH;
    let popup = desk.show(placed(desk.app(), Rect::new(90, 0, 100, 10)).with_flags(watching), RED);
    let tap = || [Down, Up].into_iter().for_each(|action| desk.touch(action, &[(10, 5)]));
    tap();
    assert_eq!(dialog.input(), ["Down -40,5", "Up -40,5"]);
    desk.update(&mut dialog, |params| params.flags |= WindowFlags::NOT_TOUCH_MODAL);
    tap();
    assert_eq!(dialog.input(), NOTHING);
    assert_eq!(popup.input(), ["Outside -80,5", "Outside -80,5"]);
}

// WM-10, INP-53
#[test]
fn a_touch_through_an_overlay_is_marked_as_obscured() {
    let desk = Desk::new();
    let main = desk.show(desk.app(), RED);
    desk.show(placed(WindowParams::new(WindowType::SYSTEM_OVERLAY), LEFT), BLUE);
    desk.touch(Down, &[(10, 5)]);
    assert!(next_motion(&main).is_obscured());
}

// INP-20
#[test]
fn fingers_reach_two_windows_only_if_both_split_touch() {
    let two_fingers = |flags| {
        let desk = Desk::new();
        let panes = halves(&desk, flags);
        desk.touch(Down, &[(10, 5)]);
        [PointerDown(1), PointerUp(1)].into_iter().for_each(|action| desk.touch(action, &[(10, 5), (60, 5)]));
        desk.touch(Up, &[(10, 5)]);
        panes.map(|pane| pane.input().join("; "))
    };
    assert_eq!(
        two_fingers(WindowFlags::empty()),
        ["Down 10,5; PointerDown(1) 10,5; PointerUp(1) 10,5; Up 10,5", ""]
    );
    assert_eq!(
        two_fingers(WindowFlags::SPLIT_TOUCH),
        ["Down 10,5; Move 10,5; Up 10,5", "Down 10,5; Up 10,5"]
    );
}

// INP-17
#[test]
fn a_gesture_is_cancelled_when_its_window_hides_or_another_begins() {
    let desk = Desk::new();
    let [left, right] = halves(&desk, WindowFlags::empty());
    desk.touch(Down, &[(10, 5)]);
    desk.touch(Down, &[(60, 5)]);
    desk.session.relayout(right.id(), Size::default(), false).unwrap();
    desk.touch(Up, &[(10, 5)]);
    assert_eq!([left.input(), right.input()], [["Down 10,5", "Cancel 10,5"]; 2]);
}

#[test]
fn hovering_enters_and_leaves_windows_and_the_wheel_goes_where_it_points() {
    let desk = Desk::new();
    let [left, right] = halves(&desk, WindowFlags::empty());
    [(HoverMove, 10), (HoverMove, 60), (Scroll, 60), (Down, 60)]
        .into_iter()
        .for_each(|(action, x)| desk.touch(action, &[(x, 5)]));
    assert_eq!(left.input(), ["HoverEnter 10,5", "HoverMove 10,5", "HoverExit 60,5"]);
    assert_eq!(
        right.input(),
        ["HoverEnter 10,5", "HoverMove 10,5", "Scroll 10,5", "HoverExit 10,5", "Down 10,5"]
    );
}

// WM-33, VIEW-12
#[test]
fn touch_mode_is_shared_and_starts_at_a_down() {
    let desk = Desk::new();
    let [left, right] = halves(&desk, WindowFlags::NOT_FOCUSABLE);
    desk.session.set_touch_mode(false);
    assert!(!desk.server.is_in_touch_mode());
    desk.touch(Down, &[(10, 5)]);
    assert_eq!(left.events(), ["TouchMode(false)", "TouchMode(true)", "Down 10,5"]);
    assert_eq!(right.events(), ["TouchMode(false)", "TouchMode(true)"]);
}
