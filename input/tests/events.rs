//! Events, key codes, layouts and constants.

use std::time::Duration;

use viewloom_input::MotionAction::*;
use viewloom_input::*;

fn event(action: MotionAction, millis: u64, ids: &[u8]) -> MotionEvent {
    let pointers: Vec<_> =
        ids.iter().map(|&id| Pointer::new(id, f32::from(id) * 10.0, millis as f32)).collect();
    MotionEvent::new(action, Duration::ZERO, Duration::from_millis(millis), &pointers)
}

#[test]
fn splitting_gives_each_receiver_a_gesture_of_its_own() {
    let split = |action, bits| event(action, 0, &[0, 2, 5]).split(bits).map(|event| event.action());
    assert_eq!(split(PointerDown(1), 0b000100), Some(Down));
    assert_eq!(split(PointerUp(1), 0b000100), Some(Up));
    assert_eq!(split(PointerDown(1), 0b100001), Some(Move));
    assert_eq!(split(PointerDown(2), 0b100100), Some(PointerDown(1)));
    assert_eq!(split(PointerUp(1), 0b100100), Some(PointerUp(0)));
    assert_eq!(split(PointerUp(9), 0b100100), Some(Move));
    assert_eq!(split(Cancel, 0b1), Some(Cancel));
    assert_eq!(split(Move, 0b10), None);
}

// INP-12
#[test]
fn mapping_and_splitting_keep_screen_positions() {
    let shifted = event(Move, 7, &[0, 2]).mapped(|x, y| (x - 5.0, y * 2.0)).split(0b100).unwrap();
    assert_eq!((shifted.x(), shifted.y(), shifted.raw_x(), shifted.raw_y()), (15.0, 14.0, 20.0, 7.0));
    assert_eq!(shifted.pointer_bits(), 0b100);
    assert_eq!((event(Move, 0, &[]).x(), event(Move, 0, &[200]).pointer_bits()), (0.0, 0));
}

// INP-15
#[test]
fn merged_moves_keep_a_bounded_history() {
    let mut merged = event(Move, 0, &[0, 1]);
    assert!(!merged.merge(&event(Up, 1, &[0, 1])) && !merged.merge(&event(Move, 1, &[0])));
    assert!((1..=100).all(|millis| merged.merge(&event(Move, millis, &[0, 1]))));
    let own = merged.split(0b10).unwrap().mapped(|x, y| (x, y + 0.5));
    assert!(own.history().map(|(_, pointer)| pointer.y).eq((36..100).map(|millis| millis as f32 + 0.5)));
    assert_eq!((own.y(), own.event_time().as_millis()), (100.5, 100));
}

// INP-7
#[test]
fn key_codes_have_androids_names_and_numbers() {
    for (name, number) in
        [("HOME", 3), ("keycode_back", 4), (" DPAD_CENTER", 23), ("ENTER", 66), ("MENU", 82), ("7", 14)]
    {
        assert_eq!(name.parse::<KeyCode>().unwrap() as u16, number);
    }
    assert!("BCAK".parse::<KeyCode>().unwrap_err().to_string().starts_with("\"BCAK\" is not a key"));
    assert!(KeyCode::Enter.is_confirm() && KeyCode::Tab.is_navigation() && KeyCode::AltRight.is_modifier());
    assert!(!KeyCode::Back.is_confirm() && !KeyCode::A.is_navigation() && !KeyCode::A.is_modifier());
}

#[test]
fn the_default_layout_types_all_of_ascii_and_can_be_changed() {
    let us = KeyLayout::default();
    assert_eq!((' '..='~').find(|&character| us.key_for(character).is_none()), None);
    assert_eq!(us.key_for('?'), Some((KeyCode::Slash, Modifiers::SHIFT)));
    assert_eq!(us.character(KeyCode::Digit1, Modifiers::CAPS_LOCK), Some('1'));
    assert_eq!(us.character(KeyCode::C, Modifiers::CTRL), None);
    let german = us.with_characters(KeyCode::Semicolon, 'ö', 'Ö');
    assert_eq!(german.character(KeyCode::Semicolon, Modifiers::CAPS_LOCK), Some('Ö'));
}

// INP-1
#[test]
fn distances_scale_with_density() {
    assert_eq!(
        [0.75, 1.0, 1.5, f32::NAN].map(|density| ViewConfiguration::new(density).touch_slop()),
        [6, 8, 12, 8]
    );
    assert_eq!(ViewConfiguration::new(2.0).max_fling_velocity(), 16_000.0);
}

#[test]
fn bad_calibrations_are_refused() {
    assert_eq!("1, 0, 0,\t0 1 0\n".parse(), Ok(Calibration::IDENTITY));
    for text in
        ["", "1 0 0 0 1", "1 0 0 0 1 0 0", "0 0 0 0 0 0", "NaN 0 0 0 1 0", "1 0 inf 0 1 0", "a b c d e f"]
    {
        assert_eq!(text.parse::<Calibration>(), Err(ParseError::Calibration(text.into())));
    }
}
