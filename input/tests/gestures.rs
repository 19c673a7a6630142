//! Velocity and the gesture detectors.

use std::time::Duration;

use viewloom_input::MotionAction::*;
use viewloom_input::*;

fn at(millis: u64, action: MotionAction, positions: &[(f32, f32)]) -> MotionEvent {
    let pointers: Vec<_> = positions.iter().zip(0..).map(|(&(x, y), id)| Pointer::new(id, x, y)).collect();
    MotionEvent::new(action, Duration::ZERO, Duration::from_millis(millis), &pointers)
}

/// One finger's events, as time, action and x.
fn finger(steps: &[(u64, MotionAction, f32)]) -> Vec<MotionEvent> {
    steps.iter().map(|&(millis, action, x)| at(millis, action, &[(x, 0.0)])).collect()
}

/// The names of the gestures found, with the clock run on afterwards.
fn detect(mut detector: GestureDetector, events: &[MotionEvent]) -> String {
    let mut found: Vec<_> = events.iter().flat_map(|event| detector.on_touch_event(event)).collect();
    while let Some(deadline) = detector.deadline() {
        found.extend(detector.on_timeout(deadline));
    }
    found
        .iter()
        .map(|gesture| format!("{gesture:?}").split(' ').next().unwrap().to_owned())
        .collect::<Vec<_>>()
        .join(" ")
}

fn names(steps: &[(u64, MotionAction, f32)]) -> String {
    detect(GestureDetector::default(), &finger(steps))
}

fn speed(events: &[MotionEvent]) -> f32 {
    let mut tracker = VelocityTracker::default();
    events.iter().for_each(|event| tracker.add_movement(event));
    tracker.velocity(0).0.round()
}

#[test]
fn velocity_is_the_slope_at_the_newest_sample() {
    let path = |x: fn(f32) -> f32| -> Vec<_> {
        (0..=30).map(|n| at(n * 8, Move, &[(x(n as f32 * 0.008), 0.0)])).collect()
    };
    assert_eq!(speed(&path(|t| 500.0 * t)), 500.0);
    let accelerating = path(|t| 1000.0 * t * t);
    assert_eq!(speed(&accelerating), 480.0);
    let mut merged = accelerating[0].clone();
    assert!(accelerating[1..].iter().all(|event| merged.merge(event)));
    assert_eq!(speed(&[merged]), 480.0);
    assert_eq!(speed(&finger(&[(0, Down, 0.0), (10, Move, 10.0), (12, Up, 10.0)])), 1000.0);
}

#[test]
fn a_resting_or_unknown_finger_has_no_velocity() {
    assert_eq!(speed(&[]), 0.0);
    assert_eq!(speed(&finger(&[(0, Down, 0.0), (0, Move, 9.0), (0, Move, 20.0)])), 0.0);
    assert_eq!(speed(&finger(&[(0, Down, 0.0), (10, Move, 10.0), (200, Up, 10.0)])), 0.0);
    assert_eq!(speed(&finger(&[(0, Down, 0.0), (10, Move, f32::INFINITY)])), 0.0);
}

#[test]
fn taps() {
    assert_eq!(
        names(&[(0, Down, 0.0), (20, Move, 8.0), (50, Up, 8.0)]),
        "Down SingleTapUp SingleTapConfirmed"
    );
    assert_eq!(names(&[(0, Down, 0.0), (400, Up, 0.0)]), "Down ShowPress SingleTapUp SingleTapConfirmed");
    assert_eq!(names(&[(0, Down, 0.0), (50, Cancel, 0.0)]), "Down");
}

#[test]
fn a_double_tap_is_near_in_time_and_place() {
    let second =
        |millis, x| finger(&[(0, Down, 0.0), (50, Up, 0.0), (millis, Down, x), (millis + 50, Up, x)]);
    let default = GestureDetector::default;
    assert_eq!(detect(default(), &second(150, 20.0)), "Down SingleTapUp DoubleTap Down");
    for (millis, x) in [(60, 0.0), (150, 120.0), (350, 0.0)] {
        assert!(!detect(default(), &second(millis, x)).contains("DoubleTap"));
    }
    assert_eq!(
        detect(default().with_double_tap(false), &second(150, 0.0)),
        "Down SingleTapUp Down SingleTapUp"
    );
}

#[test]
fn a_long_press_ends_the_gesture() {
    let steps = [(0, Down, 0.0), (600, Move, 50.0), (700, Up, 50.0)];
    assert_eq!(names(&steps), "Down ShowPress LongPress");
    assert_eq!(
        detect(GestureDetector::default().with_long_press(false), &finger(&steps)),
        "Down ShowPress Scroll"
    );
}

#[test]
fn a_drag_scrolls_and_a_quick_one_flings() {
    let mut detector = GestureDetector::default();
    let events = finger(&[(0, Down, 0.0), (10, Move, 100.0), (20, Move, 200.0), (21, Up, 200.0)]);
    let found: Vec<_> = events.iter().flat_map(|event| detector.on_touch_event(event)).skip(1).collect();
    let scroll = Gesture::Scroll { dx: -100.0, dy: 0.0 };
    assert_eq!(found, [scroll, scroll, Gesture::Fling { velocity_x: 8000.0, velocity_y: 0.0 }]);
    assert_eq!(detector.deadline(), None);
}

fn spread(spans: &[f32]) -> Vec<MotionEvent> {
    let pair = |span: f32| [(300.0 - span / 2.0, 50.0), (300.0 + span / 2.0, 50.0)];
    let (first, last) = (pair(spans[0]), pair(spans[spans.len() - 1]));
    let moves = spans[1..].iter().zip(1..).map(|(&span, n)| at(n * 10, Move, &pair(span)));
    let end = spans.len() as u64 * 10;
    let start = [at(0, Down, &first[..1]), at(0, PointerDown(1), &first)];
    start.into_iter().chain(moves).chain([at(end, PointerUp(1), &last), at(end, Up, &last[..1])]).collect()
}

fn scales(events: &[MotionEvent]) -> Vec<ScaleGesture> {
    let mut detector = ScaleGestureDetector::new(ViewConfiguration::default());
    events.iter().flat_map(|event| detector.on_touch_event(event)).collect()
}

#[test]
fn a_pinch_scales_about_its_centre_and_neither_taps_nor_flings() {
    let (focus_x, focus_y) = (300.0, 50.0);
    let scale = |factor| ScaleGesture::Scale { factor, focus_x, focus_y };
    let events = spread(&[200.0, 210.0, 250.0, 500.0]);
    assert_eq!(
        scales(&events),
        [ScaleGesture::Begin { focus_x, focus_y }, scale(1.0), scale(2.0), ScaleGesture::End]
    );
    assert_eq!(detect(GestureDetector::default(), &events), "Down");
    assert_eq!(scales(&spread(&[50.0, 100.0, 160.0])), []);
}

#[test]
fn a_double_tap_dragged_down_enlarges() {
    let steps = [(0, Down, 0.0), (50, Up, 0.0), (150, Down, 0.0), (160, Move, 20.0), (170, Move, 40.0)];
    let found = scales(&steps.map(|(millis, action, y)| at(millis, action, &[(0.0, y)])));
    assert_eq!(found.last(), Some(&ScaleGesture::Scale { factor: 1.5, focus_x: 0.0, focus_y: 0.0 }));
}
